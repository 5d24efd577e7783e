"""A system's distortion as a raster, and its coordinates at the nodes of a graticule as a table."""

import math
from pathlib import Path

import numpy as np

from isocol.arrays import Floats
from isocol.errors import IsocolError
from isocol.formats import registry
from isocol.formats.filetypes.base import TableWriter
from isocol.formats.filetypes.delimited import Csv
from isocol.formats.filetypes.geotiff import GeoTiff
from isocol.formats.gis.rasters import cell_centres
from isocol.formats.tables.writers import OutputColumn, number_cells
from isocol.geodesy.angles import wrap_longitude
from isocol.geodesy.numbers import PPM
from isocol.geodesy.units import unit_of
from isocol.i18n import tr
from isocol.project.project import Project
from isocol.systems.base import Coordinates, Geodetic
from isocol.systems.conversion import Conversion
from isocol.systems.datums import WGS84_DATUM
from isocol.zones.fields import MapField
from isocol.zones.zone import Zone, ZoneSet

MOST_GRID_POINTS = 1_000_000
_ON_THE_BORDER = 1e-9  # steps: a node that rounding has put this far outside the box is in it


def export_raster(project: Project, path: Path, cells: int = 1000) -> list[str]:
    """The distortion in ppm, as a GeoTIFF in longitude and latitude with `cells` along its longer side: on the system's
    datum if the format can say what that is, and otherwise on WGS 84. Returns notes."""
    box, datum, geotiff = project.system.bounds, project.system.datum, GeoTiff()
    step = max(box.north - box.south, box.width) / cells
    rows, columns = (max(round(span / step), 2) for span in (box.north - box.south, box.width))
    lat, lon = cell_centres(box, rows, columns)
    filed, notes = geotiff.as_held(datum), list[str]()
    if not filed:
        filed = Geodetic(WGS84_DATUM)
        centres = Coordinates(lat.ravel(), wrap_longitude(lon.ravel()), np.zeros(lat.size))
        conversion = Conversion.rough(filed, Geodetic(datum), [centres])
        lat, lon = (values.reshape(rows, columns) for values in conversion.run(centres).points.horizontal)
        notes.append(tr("A GeoTIFF cannot name the datum {}, so the raster is on WGS 84.").format(datum.title))
        notes += conversion.remarks
        datum = WGS84_DATUM
    field = MapField("length", project.system, project.surface)
    geotiff.save_field(path, field.at(lat, lon) * PPM, box, datum, filed, field.title, "ppm")
    return notes


def _multiples(step: float, low: float, high: float) -> Floats:
    first, last = math.ceil(low / step - _ON_THE_BORDER), math.floor(high / step + _ON_THE_BORDER)
    return np.asarray(np.round(np.arange(first, last + 1) * step, 10), dtype=float)


def grid_points(system: Zone | ZoneSet, step: float) -> tuple[Floats, Floats]:
    """The nodes inside the territory of a graticule with this step in degrees."""
    west, south, east, north = system.region.shape.bounds
    if not step > 0 or (north - south) * (east - west) / step**2 > MOST_GRID_POINTS:
        raise IsocolError(tr("The step must be positive, and give at most {} points.").format(MOST_GRID_POINTS))
    nodes = np.meshgrid(_multiples(step, south, north), _multiples(step, west, east), indexing="ij")
    lat, lon = (values.ravel() for values in nodes)
    inside = system.region.contains(lat, lon)
    return lat[inside], wrap_longitude(lon[inside])


def grid_writers() -> list[TableWriter]:
    """One for each ending, since the file's name alone decides the format."""
    by_ending: dict[str, TableWriter] = {}
    for writer in registry.table_writers():
        by_ending.setdefault(writer.endings[0], writer)
    return list(by_ending.values())


def export_grid(system: Zone | ZoneSet, path: Path, step: float) -> None:
    """In the format that the name asks for, or else as CSV."""
    lat, lon = grid_points(system, step)
    if not lat.size:
        raise IsocolError(tr("No node of this grid is inside the territory. Take a smaller step."))
    nodes = Coordinates(lat, lon, np.zeros_like(lat))
    plane, factors = system.from_geodetic(nodes), system.factors(nodes)
    unit = unit_of(system.unit)
    values_and_decimals = {
        "lat": (lat, 10),
        "lon": (lon, 10),
        unit.heading("x"): (plane.a, 4),
        unit.heading("y"): (plane.b, 4),
        "scale": (factors.scale, 10),
        "convergence": (factors.convergence, 10),
    }
    columns = [
        OutputColumn(heading, number_cells(*item), numeric=True) for heading, item in values_and_decimals.items()
    ]
    if plane.zones is not None:
        columns.append(OutputColumn("zone", list(map(str, plane.zones.tolist()))))
    writer = next((item for item in grid_writers() if item.is_written_to(path)), Csv())
    writer.save_table(path, [columns])
