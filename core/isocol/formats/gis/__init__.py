"""What the GIS formats share: features, layers and rasters, their coordinate systems, and the calls to GDAL."""
