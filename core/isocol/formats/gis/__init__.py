"""Vector files, rasters and drawings."""
