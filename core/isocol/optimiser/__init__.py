"""The search for the best zone: the fits, the comparison, splitting and rounding."""
