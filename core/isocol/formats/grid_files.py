"""A system's distortion as a raster, and its coordinates at the nodes of a graticule as a table."""

import math
from pathlib import Path

import numpy as np

from isocol.arrays import Floats
from isocol.errors import IsocolError
from isocol.formats import files
from isocol.formats.gis.gdal_writer import remove_files
from isocol.formats.gis.layer_systems import raster_system
from isocol.formats.gis.rasters import WHOLE_DEFINITION
from isocol.formats.tables.writers import OutputColumn, number_cells, write_csv_file, write_xlsx
from isocol.geodesy.angles import wrap_longitude
from isocol.i18n import tr
from isocol.project.project import Project
from isocol.systems.base import Coordinates, Geodetic, System
from isocol.systems.conversion import Conversion
from isocol.systems.crs import with_shift_kept
from isocol.systems.datums import WGS84_DATUM, Datum
from isocol.zones.fields import MapField
from isocol.zones.zone import Zone, ZoneSet

MOST_GRID_POINTS = 1_000_000
# What a GIS keeps beside a raster: statistics, overviews, a mask, and georeferencing that overrides the file's own.
_AFTER_THE_NAME, _IN_PLACE_OF_THE_ENDING = (".aux.xml", ".ovr", ".msk"), (".tfw", ".tifw", ".aux", ".rrd")


def _as_geotiff_holds(datum: Datum) -> System | None:
    """B, L on the datum as they are read back from a GeoTIFF, if its keys can hold that datum."""
    from rasterio import Affine, Env, MemoryFile

    with Env(**WHOLE_DEFINITION), MemoryFile() as memory:
        size = {"width": 1, "height": 1, "count": 1, "dtype": "uint8"}
        memory.open(driver="GTiff", crs=_definition(datum), transform=Affine.scale(2, -2), **size).close()
        with memory.open() as dataset:
            read = raster_system(Path("in-memory.tif"), dataset.crs.to_wkt(version="WKT2_2019"))
    if not isinstance(read, Geodetic) or abs(read.prime_meridian - datum.frame.prime_meridian) > 1e-8:
        return None
    same_shift = datum.stated_shift and np.allclose(datum.stated_shift, read.datum.stated_shift or np.nan, atol=1e-6)
    return read if read.datum.ellipsoid == datum.ellipsoid and (read.datum == datum or same_shift) else None


def _definition(datum: Datum) -> str:
    return datum.definition if datum.is_registered else with_shift_kept(datum.crs.to_wkt())


def export_raster(project: Project, path: Path, cells: int = 1000) -> list[str]:
    """The distortion in ppm, as a GeoTIFF in longitude and latitude: on the system's datum if the format can say
    what that is, and otherwise on WGS 84. Returns notes."""
    from rasterio import Affine, MemoryFile

    box, datum, field = project.system.bounds, project.system.datum, MapField("length", project.system, project.surface)
    step = max(box.north - box.south, box.width) / cells
    rows, columns = (max(round(span / step), 2) for span in (box.north - box.south, box.width))
    down, across = (box.north - box.south) / rows, box.width / columns
    lat, lon = np.meshgrid(
        box.north - (np.arange(rows) + 0.5) * down, box.west + (np.arange(columns) + 0.5) * across, indexing="ij"
    )
    filed, notes = _as_geotiff_holds(datum), list[str]()
    if not isinstance(filed, Geodetic):
        filed, nodes = Geodetic(WGS84_DATUM), Coordinates(lat.ravel(), wrap_longitude(lon.ravel()), np.zeros(lat.size))
        conversion = Conversion.rough(filed, Geodetic(datum), [nodes])
        lat, lon = (values.reshape(lat.shape) for values in conversion.run(nodes).points.horizontal)
        notes = [tr("A GeoTIFF cannot name the datum {}, so the raster is on WGS 84.").format(datum.title)]
        notes, datum = notes + conversion.remarks, WGS84_DATUM
    axes = filed.layer_axes
    (left, top), (right, bottom) = axes.write(
        np.array([box.north, box.south]), np.array([box.west, box.west + box.width]) - filed.prime_meridian
    )
    with MemoryFile() as memory:
        with memory.open(
            driver="GTiff",
            width=columns,
            height=rows,
            count=1,
            dtype="float32",
            nodata=np.nan,
            compress="deflate",
            predictor=3,
            crs=_definition(datum),
            transform=Affine((right - left) / columns, 0, left, 0, (bottom - top) / rows, top),
        ) as dataset:
            dataset.write((field.at(lat, lon) * 1e6).astype(np.float32), 1)
            dataset.set_band_description(1, field.title)
            dataset.set_band_unit(1, "ppm")
        files.write_bytes(path, memory.read())
    remove_files(path.with_name(path.name + ending) for ending in _AFTER_THE_NAME)
    remove_files(map(path.with_suffix, _IN_PLACE_OF_THE_ENDING))
    return notes


def grid_points(system: Zone | ZoneSet, step: float) -> tuple[Floats, Floats]:
    """The nodes inside the territory of a graticule with this step in degrees."""
    west, south, east, north = system.region.shape.bounds
    if not step > 0 or (north - south) * (east - west) / step**2 > MOST_GRID_POINTS:
        raise IsocolError(tr("The step must be positive, and give at most {} points.").format(MOST_GRID_POINTS))
    axes = (
        np.arange(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1) * step
        for low, high in ((south, north), (west, east))
    )
    lat, lon = (grid.ravel().round(10) for grid in np.meshgrid(*axes, indexing="ij"))
    inside = system.region.contains(lat, lon)
    return lat[inside], wrap_longitude(lon[inside])


def export_grid(system: Zone | ZoneSet, path: Path, step: float) -> None:
    lat, lon = grid_points(system, step)
    if not lat.size:
        raise IsocolError(tr("No node of this grid is inside the territory. Take a smaller step."))
    nodes = Coordinates(lat, lon, np.zeros_like(lat))
    plane, factors = system.from_geodetic(nodes), system.factors(nodes)
    values = {
        "lat": (lat, 10),
        "lon": (lon, 10),
        "x": (plane.a, 4),
        "y": (plane.b, 4),
        "scale": (factors.scale, 10),
        "convergence": (factors.convergence, 10),
    }
    columns = [OutputColumn(heading, number_cells(*item), numeric=True) for heading, item in values.items()]
    if plane.zones is not None:
        columns.append(OutputColumn("zone", list(map(str, plane.zones.tolist()))))
    with files.writing(path) as scratch:
        (write_xlsx if path.suffix.lower() == ".xlsx" else write_csv_file)(scratch, [columns])
