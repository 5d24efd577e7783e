"""The ellipsoid, angles, and the classical problems on it."""
