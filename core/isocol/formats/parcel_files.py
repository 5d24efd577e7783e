"""One parcel from a user's file."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import shapely

from isocol.arrays import Floats
from isocol.errors import IsocolError
from isocol.formats import registry
from isocol.formats.feature_files import POLYGONS, read_features
from isocol.formats.gis.rings import could_be_degrees, vertex_rings
from isocol.formats.tables.point_reader import PointReader
from isocol.formats.tables.text_tables import Options
from isocol.i18n import tr
from isocol.survey.parcels import Parcel, Vertex
from isocol.systems.base import Coordinates, Geodetic, Grid, System
from isocol.systems.conversion import Conversion
from isocol.systems.zoned import Zoned
from isocol.territories.territory import polygons


def _table_rings(path: Path, system: System, options: Options) -> tuple[list[Floats], System, list[str]]:
    reader = PointReader(registry.table_reader(path).read_table(path, options), system, options)
    batch = reader.whole()
    points = batch.points
    if isinstance(system, Zoned) and points.zones is not None:  # a parcel lies in one plane: its first vertex's
        grid = system.grid_of(points.row(0))
        carried = grid.from_geodetic(system.to_geodetic(points))
        x, y = np.where(points.zones == points.zones[0], points.horizontal, carried.horizontal)
        batch, system = replace(batch, points=Coordinates(x, y, points.c)), grid
    return vertex_rings(reader, batch), system, reader.notes


def _polygon_rings(path: Path, system: System, options: Options) -> tuple[list[Floats], System, list[str]]:
    features = read_features(path, options, POLYGONS)
    found = [polygon for shape in features.shapes for polygon in polygons(shape)]
    if len(found) != 1:
        raise IsocolError(tr("{} has {} polygons, where a parcel is one.").format(path.name, len(found)))
    if isinstance(features.declared, IsocolError):
        raise IsocolError(f"{path.name}: {features.declared}")
    source = features.declared or system
    rings = [shapely.get_coordinates(ring)[:-1] for ring in shapely.get_rings(found[0])]
    parts = [Coordinates(*source.layer_axes.read(ring), np.zeros(len(ring))) for ring in rings]
    conversion = Conversion.plan(source, system, parts)
    if isinstance(system, Zoned) and system.needs_zone_column:
        conversion = replace(conversion, target=system.grid_of(conversion.single(parts[0].row(0))))
    moved = [np.column_stack(conversion.run(part).points.horizontal) for part in parts]
    return moved, conversion.target, features.notes + conversion.remarks


def read_parcel_rings(path: Path, system: System, options: Options) -> tuple[list[Floats], System, list[str]]:
    """The outer ring and the holes of the one parcel in a file, as (north, east); the system that they are in, which
    is one zone of `system` if its coordinates do not show their zone; and notes."""
    if registry.holds_features(path):
        return _polygon_rings(path, system, options)
    return _table_rings(path, system, options)


def read_parcel(path: Path, grid: Grid, options: Options) -> tuple[Parcel, list[str]]:
    """From a vector file, or from a table of the grid's X, Y or of B, L, whichever it turns out to hold."""
    try:
        rings, _, notes = read_parcel_rings(path, Geodetic(grid.datum), options)
        plane = registry.holds_features(path) or not could_be_degrees(rings[0])
    except IsocolError:
        plane = True
    if plane:
        rings, _, notes = read_parcel_rings(path, grid, options)
    if not all(np.isfinite(ring).all() for ring in rings):
        raise IsocolError(tr("This place is outside the part of the plane that the projection covers."))
    vertices = (Vertex(a, b, number) for number, ring in enumerate(rings, 1) for a, b in ring[:, :2].tolist())
    return Parcel(path.stem, tuple(vertices), plane), notes
