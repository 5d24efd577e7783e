"""The kinds of height, and the vertical part of a coordinate system."""

ELLIPSOIDAL, SEA_LEVEL = "ellipsoidal", "sea-level"
KINDS = (ELLIPSOIDAL, SEA_LEVEL)
