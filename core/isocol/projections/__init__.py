"""Map projections: one file a family."""
