"""Territories and parcels from users' files."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby
from pathlib import Path

import numpy as np
import shapely

from isocol.arrays import Floats
from isocol.errors import IsocolError, Question
from isocol.formats.gis.datasets import SUFFIXES
from isocol.formats.gis.gdal_reader import Features, own_system, read_features
from isocol.formats.tables.point_reader import Batch, PointReader
from isocol.formats.tables.text_tables import InputTable, Options, open_table
from isocol.geodesy.angles import wrap_longitude
from isocol.i18n import tr
from isocol.survey.parcels import Parcel, Vertex
from isocol.systems.base import Coordinates, Geocentric, Geodetic, Grid, System
from isocol.systems.conversion import Conversion
from isocol.systems.datums import Datum
from isocol.systems.zoned import Zoned
from isocol.territories.territory import Shape, Territory, assemble, polygons, unwrap_polygon

_RING_HEADINGS = ("ring", "part", "contour", "контур", "кольцо", "часть")
_PLANE_STEP = 10_000  # metres: a side that is straight in a plane is followed in such steps


@dataclass(frozen=True)
class Selection:
    """What the user has settled about a boundary file. `width` is in metres, and makes lines a corridor."""

    features: tuple[str, ...] = ()
    system: System | None = None
    width: float = 0.0
    options: Options = field(default_factory=Options)


def vertex_rings(reader: PointReader, batch: Batch) -> list[Floats]:
    """The rings in a table of vertices. A ring ends where it comes back to its first vertex, where a ring column
    changes, or at a blank line if the table has no more of those than could part rings."""
    vertices = np.column_stack([batch.points.a, batch.points.b, batch.points.c])
    labels = [
        cells
        for index, cells in zip(reader.layout.others, batch.others, strict=True)
        if reader.layout.heading(index).casefold() in _RING_HEADINGS
    ]
    if labels:
        groups = [
            [row for row, _ in group] for _, group in groupby(enumerate(labels[0]), key=lambda item: item[1].strip())
        ]
    else:
        groups = [
            group.tolist() for group in np.split(np.arange(len(vertices)), np.flatnonzero(np.diff(batch.lines) > 1) + 1)
        ]
        groups = groups if min(map(len, groups)) >= 3 else [list(range(len(vertices)))]
    rings = []
    for group in groups:
        start = 0
        for index in range(3, len(group)):
            if index - start >= 3 and (vertices[group[index], :2] == vertices[group[start], :2]).all():
                rings.append(vertices[group[start:index]])
                start = index + 1
        rings += [vertices[group[start:]]] if group[start:] else []
    return rings


def _table_features(table: InputTable, selection: Selection, datum: Datum) -> tuple[Features, System]:
    system = selection.system or Geodetic(datum)
    ask = Question(tr("{} does not say which coordinate system it is in.").format(table.name), "system")
    try:
        reader = PointReader(table, system, selection.options)
    except Question as question:
        raise (
            ask if question.option == "columns" and not question.choices and not selection.system else question
        ) from None
    rings = [system.layer_axes.write(ring[:, 0], ring[:, 1]) for ring in vertex_rings(reader, reader.whole())]
    if not selection.system and max(np.abs(ring).max() for ring in rings) > 360:
        raise ask
    if min(map(len, rings)) < (2 if selection.width else 3):
        raise IsocolError(tr("A polygon needs at least three vertices."))
    notes = reader.notes + ([] if selection.system else [tr("B and L were taken to be on {}.").format(datum.title)])
    shape = shapely.MultiLineString(rings) if selection.width else _nest([shapely.Polygon(ring) for ring in rings])
    return Features(table.name, None, [shape], notes=notes), system


def _nest(rings: list[Shape]) -> Shape:
    """A ring inside another is its hole; any other is an island."""
    groups: list[list[Shape]] = []
    for ring in rings:
        owner = next(
            (group for group in groups if shapely.make_valid(group[0]).contains(shapely.make_valid(ring))), None
        )
        groups.append([ring]) if owner is None else owner.append(ring)
    return shapely.MultiPolygon(
        [shapely.Polygon(shell.exterior, [hole.exterior for hole in holes]) for shell, *holes in groups]
    )


def to_datum(features: Features, system: System, datum: Datum) -> tuple[Callable[[Shape], Shape], list[str]]:
    """A function that takes the file's shapes to (longitude, latitude) on a datum, and what to tell the user."""
    if isinstance(system, Geocentric):
        raise IsocolError(tr("{} is in geocentric coordinates, which cannot outline an area.").format(features.source))
    geodetic = isinstance(system, Geodetic)

    def points(vertices: Floats) -> Coordinates:
        a, b = system.layer_axes.read(vertices)
        return Coordinates(a, wrap_longitude(b) if geodetic else b, np.zeros(len(vertices)))

    everything = points(shapely.get_coordinates(features.shapes))
    conversion = Conversion.rough(system, Geodetic(datum), [everything])

    def move(vertices: Floats) -> Floats:
        given = points(vertices)
        result = conversion.run(given)
        for index in np.flatnonzero(result.failed):
            raise IsocolError(f"{features.source}: {conversion.explain(given.row(int(index)))}")
        lon = result.points.b
        if isinstance(system, Geodetic):  # keep each longitude on the side of 180° that the file has it
            as_filed = system.layer_axes.read(vertices)[1] + system.prime_meridian
            lon = lon + 360 * np.rint((as_filed - lon) / 360)
        return np.column_stack([lon, result.points.a])

    def moved(shape: Shape) -> Shape:
        step = _PLANE_STEP / getattr(system, "unit", 1)
        return shapely.transform(shape if geodetic or shape.length > 1e5 * step else shape.segmentize(step), move)

    outside = conversion.run(everything).outside
    warning = [conversion.explain(everything.row(0))] if outside.size and outside.all() else []
    return moved, conversion.remarks + warning


def _lines(shape: Shape) -> list[Floats]:
    if shape.geom_type in ("LineString", "LinearRing"):
        return [shapely.get_coordinates(shape)] if len(shape.coords) > 1 else []
    return [line for part in getattr(shape, "geoms", ()) for line in _lines(part)]


def _chosen(features: Features, wanted: Sequence[str]) -> list[tuple[str, Shape]]:
    named = list(zip(features.names, features.shapes, strict=True))
    if wanted:
        keys = {item.casefold() for item in wanted}
        known = {name.casefold() for name, _ in named} | {f"#{number + 1}" for number in range(len(named))}
        for missing in sorted(keys - known):
            raise IsocolError(
                tr("{} has no feature “{}”. It has: {}.").format(
                    features.source, missing, ", ".join(features.names[:30])
                )
            )
        named = [item for number, item in enumerate(named) if keys & {item[0].casefold(), f"#{number + 1}"}]
    return [(name, shape) for name, shape in named if shape is not None and not shape.is_empty]


def open_features(path: Path, selection: Selection, datum: Datum) -> tuple[Features, System]:
    if path.suffix.lower() not in SUFFIXES:
        return _table_features(open_table(path, selection.options), selection, datum)
    features = read_features(
        path, selection.options.layer, selection.options.encoding, "Line Polygon" if selection.width else "Polygon Line"
    )
    return features, own_system(path.name, features.declared, selection.system)


def read_territory(path: Path, selection: Selection, datum: Datum) -> tuple[Territory, list[str]]:
    """The territory in B and L on `datum`, and notes for the user."""
    features, system = open_features(path, selection, datum)
    move, notes = to_datum(features, system, datum)
    chosen = [(name, move(shapely.force_2d(shape))) for name, shape in _chosen(features, selection.features)]
    notes, parts, repaired = features.notes + notes, [], []
    lines = [line for _, shape in chosen for line in _lines(shape)]
    title = chosen[0][0] if len(chosen) == 1 and features.name_field else path.stem
    if lines and selection.width:
        return replace(Territory.corridor(title, lines, selection.width), source=path.name), notes
    for name, shape in chosen:
        pieces = [unwrap_polygon(piece) for piece in polygons(shape)]
        if not shapely.is_valid(pieces).all():
            repaired.append(name)
            pieces = [
                p
                for piece in shapely.make_valid(pieces, method="structure", keep_collapsed=False)
                for p in polygons(piece)
            ]
        if pieces:
            parts.append(Territory(name, assemble(pieces)))
    if not parts and lines:
        raise Question(
            tr("{} has lines but no polygons. Give the width of a corridor along them.").format(path.name), "width"
        )
    if not parts:
        raise IsocolError(tr("{} has no polygons: only points, or nothing with an area.").format(path.name))
    if repaired:
        notes.append(tr("Invalid rings were repaired in: {}.").format(", ".join(repaired[:10])))
    return replace(Territory.union(parts), name=title, source=path.name), notes


def _table_rings(path: Path, system: System, options: Options) -> tuple[list[Floats], System, list[str]]:
    reader = PointReader(open_table(path, options), system, options)
    batch = reader.whole()
    points = batch.points
    if isinstance(system, Zoned) and points.zones is not None:  # a parcel lies in one plane: its first vertex's
        grid = system.grid_of(points.row(0))
        carried = grid.from_geodetic(system.to_geodetic(points))
        x, y = np.where(points.zones == points.zones[0], points.horizontal, carried.horizontal)
        batch, system = replace(batch, points=Coordinates(x, y, points.c)), grid
    return vertex_rings(reader, batch), system, reader.notes


def read_parcel_rings(path: Path, system: System, options: Options) -> tuple[list[Floats], System, list[str]]:
    """The outer ring and the holes of the one parcel in a file, as (north, east); the system that they are in, which
    is one zone of `system` if its coordinates do not show their zone; and notes."""
    if path.suffix.lower() not in SUFFIXES:
        return _table_rings(path, system, options)
    features = read_features(path, options.layer, options.encoding, "Polygon")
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


def read_parcel(path: Path, grid: Grid, options: Options) -> tuple[Parcel, list[str]]:
    """From a vector file, or from a table of the grid's X, Y or of B, L, whichever it turns out to hold."""
    try:
        rings, _, notes = read_parcel_rings(path, Geodetic(grid.datum), options)
        plane = path.suffix.lower() in SUFFIXES or bool(np.abs(rings[0][:, :2]).max() > 360)
    except IsocolError:
        plane = True
    if plane:
        rings, _, notes = read_parcel_rings(path, grid, options)
    if not all(np.isfinite(ring).all() for ring in rings):
        raise IsocolError(tr("This place is outside the part of the plane that the projection covers."))
    vertices = (Vertex(a, b, number) for number, ring in enumerate(rings, 1) for a, b in ring[:, :2].tolist())
    return Parcel(path.stem, tuple(vertices), plane), notes
