"""GeoTIFF: read for terrain, and written for a field over longitude and latitude."""

from pathlib import Path

import numpy as np

from isocol.arrays import Floats
from isocol.formats import files
from isocol.formats.filetypes.base import RasterReader
from isocol.formats.gis.rasters import WHOLE_DEFINITION, gdal_definition
from isocol.geodesy.bounds import Bounds
from isocol.systems.base import Geodetic
from isocol.systems.crs import with_shift_kept
from isocol.systems.datums import Datum

# What a GIS keeps beside a raster: statistics, overviews, a mask, and georeferencing that overrides the file's own.
_AFTER_THE_NAME = (".aux.xml", ".ovr", ".msk")
_IN_PLACE_OF_THE_ENDING = (".tfw", ".tifw", ".aux", ".rrd")
_FLOATING_POINT_PREDICTOR = 3
_SAME_MERIDIAN = 1e-8  # degrees
_SAME_SHIFT = 1e-6  # metres, seconds or ppm


def _definition(datum: Datum) -> str:
    return datum.definition if datum.is_registered else with_shift_kept(datum.crs.to_wkt())


def _is_same(datum: Datum, read: Geodetic) -> bool:
    if (
        read.datum.ellipsoid != datum.ellipsoid
        or abs(read.prime_meridian - datum.frame.prime_meridian) > _SAME_MERIDIAN
    ):
        return False
    if read.datum == datum:
        return True
    stated, found = datum.stated_shift, read.datum.stated_shift
    return bool(stated and found and np.allclose(stated, found, atol=_SAME_SHIFT))


class GeoTiff(RasterReader):
    key = "tif"
    title = "GeoTIFF"
    endings = (".tif", ".tiff")
    driver = "GTiff"

    def as_held(self, datum: Datum) -> Geodetic | None:
        """B, L on the datum as they are read back from a GeoTIFF; None if its keys cannot hold that datum."""
        from rasterio import Affine, Env, MemoryFile

        with Env(**WHOLE_DEFINITION), MemoryFile() as memory:
            one_cell = {"width": 1, "height": 1, "count": 1, "dtype": "uint8", "transform": Affine.scale(2, -2)}
            memory.open(driver=self.driver, crs=_definition(datum), **one_cell).close()
            with memory.open() as dataset:
                read = self.declared_system(Path(memory.name), gdal_definition(dataset))
        return read if isinstance(read, Geodetic) and _is_same(datum, read) else None

    def save_field(
        self, path: Path, values: Floats, box: Bounds, datum: Datum, filed: Geodetic, title: str, unit: str
    ) -> None:
        """`values` fill the box in rows from the north. `filed` is the datum `as_held`, whose axes the file gets."""
        from rasterio import Affine, MemoryFile

        rows, columns = values.shape
        (left, top), (right, bottom) = filed.layer_axes.write(
            np.array([box.north, box.south]), np.array([box.west, box.west + box.width]) - filed.prime_meridian
        )
        with MemoryFile() as memory:
            with memory.open(
                driver=self.driver,
                width=columns,
                height=rows,
                count=1,
                dtype="float32",
                nodata=np.nan,
                compress="deflate",
                predictor=_FLOATING_POINT_PREDICTOR,
                crs=_definition(datum),
                transform=Affine((right - left) / columns, 0, left, 0, (bottom - top) / rows, top),
            ) as dataset:
                dataset.write(values.astype(np.float32), 1)
                dataset.set_band_description(1, title)
                dataset.set_band_unit(1, unit)
            files.write_bytes(path, memory.read())
        files.remove_leftovers(path.with_name(path.name + ending) for ending in _AFTER_THE_NAME)
        files.remove_leftovers(map(path.with_suffix, _IN_PLACE_OF_THE_ENDING))
