"""The user's points, lines, traverses and parcels."""
