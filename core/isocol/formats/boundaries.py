"""Territories and parcels from users' files."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby
from pathlib import Path

import numpy as np
import shapely

from isocol.arrays import Floats
from isocol.errors import IsocolError, Question
from isocol.formats.headings import heading_role
from isocol.formats.point_reader import PointReader
from isocol.formats.tables import ListTable, Options, Table, open_table
from isocol.formats.vector_reader import SUFFIXES, Features, read_features
from isocol.geodesy.angles import wrap_longitude
from isocol.i18n import tr
from isocol.systems.base import Coordinates, Geocentric, Geodetic, Grid, System
from isocol.systems.conversion import Conversion
from isocol.systems.datums import Datum
from isocol.systems.foreign import foreign_system
from isocol.zones.items import Parcel, Vertex
from isocol.zones.territory import Shape, Territory, assemble, polygons, unwrap_polygon

_RING_HEADINGS = ("ring", "part", "contour", "контур", "кольцо", "часть")


@dataclass(frozen=True)
class Selection:
    """What the user has settled about a boundary file. `width` is in metres, and makes lines a corridor."""

    features: tuple[str, ...] = ()
    system: System | None = None
    width: float = 0.0
    options: Options = field(default_factory=Options)


def vertex_rings(reader: PointReader) -> list[Floats]:
    """The rings in a table of vertices. A ring ends where it comes back to its first vertex, where a ring column
    changes, or at a blank line if the table has no more of those than could part rings."""
    batch = reader.whole()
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


def _table_features(table: Table, selection: Selection, datum: Datum) -> tuple[Features, System]:
    system = selection.system or Geodetic(datum)
    ask = Question(tr("{} does not say which coordinate system it is in.").format(table.name), "system")
    try:
        reader = PointReader(table, system, selection.options)
    except Question as question:
        raise (
            ask if question.option == "columns" and not question.choices and not selection.system else question
        ) from None
    rings = [ring[:, 1::-1] for ring in vertex_rings(reader)]
    if not selection.system and max(np.abs(ring).max() for ring in rings) > 360:
        raise ask
    if min(map(len, rings)) < (2 if selection.width else 3):
        raise IsocolError(tr("A polygon needs at least three vertices."))
    notes = reader.notes + ([] if selection.system else [tr("B and L were taken to be on {}.").format(datum.title)])
    shape = shapely.MultiLineString(rings) if selection.width else _nest([shapely.Polygon(ring) for ring in rings])
    return Features(table.name, "", [shape], {}, notes), system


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


def own_system(features: Features, stated: System | None) -> System:
    if stated:
        return stated
    if not features.crs:
        raise Question(tr("{} does not say which coordinate system it is in.").format(features.source), "system")
    return foreign_system(features.crs)


def to_datum(features: Features, system: System, datum: Datum) -> tuple[Callable[[Shape], Shape], list[str]]:
    """A function that takes the file's shapes to (longitude, latitude) on a datum, and what to tell the user."""

    def points(vertices: Floats) -> Coordinates:
        return Coordinates(
            vertices[:, 1],
            vertices[:, 0] if not isinstance(system, Geodetic) else wrap_longitude(vertices[:, 0]),
            np.zeros(len(vertices)),
        )

    conversion = Conversion.rough(system, Geodetic(datum), [points(shapely.get_coordinates(features.shapes))])

    def move(vertices: Floats) -> Floats:
        given = points(vertices)
        result = conversion.run(given)
        for index in np.flatnonzero(result.failed):
            raise IsocolError(f"{features.source}: {conversion.explain(given.row(int(index)))}")
        lon = result.points.b
        if isinstance(system, Geodetic):  # keep each longitude on the side of 180° that the file has it
            lon = lon + 360 * np.rint((vertices[:, 0] - lon) / 360)
        return np.column_stack([lon, result.points.a])

    step = np.inf if isinstance(system, Geodetic) else 10_000
    return (
        lambda shape: shapely.transform(
            shapely.segmentize(shape, step) if step < np.inf and shape.length < 1e9 else shape, move
        )
    ), conversion.remarks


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
    return features, own_system(features, selection.system)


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


def read_parcel_rings(path: Path, system: System, options: Options) -> tuple[list[Floats], list[str]]:
    """The outer ring and the holes of the one parcel in a file, as (north, east) in `system`; and notes."""
    if path.suffix.lower() not in SUFFIXES:
        reader = PointReader(open_table(path, options), system, options)
        return vertex_rings(reader), reader.notes
    features = read_features(path, options.layer, options.encoding, "Polygon")
    found = [polygon for shape in features.shapes for polygon in polygons(shape)]
    if len(found) != 1:
        raise IsocolError(tr("{} has {} polygons, where a parcel is one.").format(path.name, len(found)))
    rings = [shapely.get_coordinates(ring)[:-1] for ring in shapely.get_rings(found[0])]
    parts = [Coordinates(ring[:, 1], ring[:, 0], np.zeros(len(ring))) for ring in rings]
    conversion = Conversion.plan(own_system(features, None if features.crs else system), system, parts)
    moved = [conversion.run(part).points for part in parts]
    return [np.column_stack([part.a, part.b]) for part in moved], conversion.remarks


def points_table(
    path: Path, options: Options, system: System | None, fallback: System | None = None
) -> tuple[Table, System | None]:
    """Any file of points as a table, with its system: the one stated, or else the one that the file declares."""
    if path.suffix.lower() not in SUFFIXES:
        return open_table(path, options), system
    features = read_features(path, options.layer, options.encoding, "Point")
    declared = foreign_system(features.crs) if features.crs else None
    system = system or (None if declared else fallback)
    axes = list(own_system(features, system or declared).axes[:2])
    if not any(shape is not None and "Point" in shape.geom_type for shape in features.shapes):
        raise IsocolError(tr("{} has no points.").format(path.name))
    fields = {key: values for key, values in features.fields.items() if any(values) and key != features.name_field}
    if path.suffix.lower() in (".kml", ".kmz"):
        fields = {
            key: values for key, values in fields.items() if key not in ("tessellate", "extrude", "visibility", "id")
        }
    solid = bool(shapely.has_z(features.shapes).any())
    roles = ["name", *axes, *["z" if isinstance(system or declared, Geocentric) else "h"] * solid]
    rows = [roles + list(fields)]
    heights = [] if solid else [key for key in fields if heading_role(key) == "h"][:1]
    roles += ["h" if key in heights else "-" for key in fields]
    for index, (name, shape) in enumerate(zip(features.names, features.shapes, strict=True)):
        vertices = (
            shapely.get_coordinates(shape, include_z=solid).tolist()
            if shape is not None and "Point" in shape.geom_type
            else []
        )
        for east, north, *up in vertices or [[np.nan] * (2 + solid)]:
            rows.append(
                [
                    name,
                    *("" if v != v else repr(v) for v in (north, east, *up)),
                    *(values[index] for values in fields.values()),
                ]
            )
    table = ListTable(path.name, rows)
    table.columns = ",".join(roles)
    overruled = system and declared and (system.datum != declared.datum or system.axes != declared.axes)
    warning = tr("The file says that it is in {}, but it is read as {}.")
    table.notes = (
        *features.notes,
        *([warning.format(declared.title, system.title)] if system and declared and overruled else []),
    )
    return table, system or declared


def read_parcel(path: Path, grid: Grid, options: Options) -> tuple[Parcel, list[str]]:
    """From a vector file, or from a table of the grid's X, Y or of B, L, whichever it turns out to hold."""
    try:
        rings, notes = read_parcel_rings(path, Geodetic(grid.datum), options)
        plane = path.suffix.lower() in SUFFIXES or bool(np.abs(rings[0][:, :2]).max() > 360)
    except IsocolError:
        plane = True
    if plane:
        rings, notes = read_parcel_rings(path, grid, options)
    if not all(np.isfinite(ring).all() for ring in rings):
        raise IsocolError(tr("This place is outside the part of the plane that the projection covers."))
    vertices = (Vertex(a, b, number) for number, ring in enumerate(rings, 1) for a, b in ring[:, :2].tolist())
    return Parcel(path.stem, tuple(vertices), plane), notes
