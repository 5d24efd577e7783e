"""Opening a raster in any format."""

import math
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from isocol.errors import IsocolError
from isocol.formats import files, registry
from isocol.formats.filetypes.base import RasterReader
from isocol.formats.gis.features import Declared, own_system
from isocol.formats.gis.rasters import WHOLE_DEFINITION, Raster, gdal_definition
from isocol.i18n import tr
from isocol.offline import GDAL_OPTIONS
from isocol.systems.base import System
from isocol.systems.datums import Datum
from isocol.territories.territory import Territory

_GDAL_CACHE = 32 * 2**20  # bytes
_LARGEST_BLOCK = 200_000_000  # cells: GDAL reads a block whole


def _placed(path: Path, reader: RasterReader, dataset: Any, stated: System | None) -> Raster:
    if dataset.transform.is_identity:
        raise IsocolError(tr("{} is not placed on the Earth: it has no georeferencing.").format(path.name))
    if math.prod(dataset.block_shapes[0]) > _LARGEST_BLOCK:
        raise IsocolError(tr("{} is stored in blocks too large to read. Save it tiled.").format(path.name))
    declared: Declared
    try:
        declared = reader.declared_system(path, gdal_definition(dataset))
    except IsocolError as refusal:
        declared = refusal
    return Raster(path.name, dataset, own_system(path.name, declared, stated))


@contextmanager
def open_raster(path: Path, stated: System | None) -> Iterator[Raster]:
    import rasterio

    files.check_readable(path)
    reader = registry.raster_reader(path)
    if not reader:
        raise files.unknown_format(path, registry.raster_endings())
    try:
        with (
            warnings.catch_warnings(action="ignore"),
            rasterio.Env(GDAL_CACHEMAX=_GDAL_CACHE, **GDAL_OPTIONS, **WHOLE_DEFINITION),
            rasterio.open(path.absolute(), driver=reader.driver) as dataset,
        ):
            yield _placed(path, reader, dataset, stated)
    except rasterio.errors.RasterioError as error:
        raise IsocolError(tr("{} is damaged: {}").format(path.name, error.__cause__ or error)) from None


def footprint(path: Path, stated: System | None, datum: Datum) -> tuple[Territory, list[str]]:
    with open_raster(path, stated) as raster:
        outline, notes = raster.outline(datum)
    return Territory(path.stem, outline.shape, path.stem), notes
