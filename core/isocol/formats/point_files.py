"""Any file of points as a table, whether it is one or a GIS layer."""

import re
from dataclasses import replace
from pathlib import Path

import numpy as np
import shapely

from isocol.errors import IsocolError, Question
from isocol.formats.gis.datasets import SUFFIXES
from isocol.formats.gis.vector_reader import Features, own_system, read_features
from isocol.formats.tables.headings import heading_height_kind, heading_role
from isocol.formats.tables.point_reader import Batch, PointReader
from isocol.formats.tables.text_tables import NORTH_EAST, InputTable, ListTable, Options, open_table
from isocol.i18n import tr
from isocol.systems.base import Coordinates, Geocentric, Geodetic, System
from isocol.systems.conversion import Conversion
from isocol.systems.datums import Datum
from isocol.systems.heights import SEA_LEVEL

_KML_STYLE = ("tessellate", "extrude", "visibility", "id", "altitudeMode")
_ABOVE_THE_SEA = (".kml", ".kmz", ".gpx")  # formats that define their heights so


def _overruled(features: Features, system: System) -> list[str]:
    """A note, if the user's word is not what the file says."""
    declared = features.declared
    if not isinstance(declared, System) or declared is system:
        return []
    if declared.datum == system.datum and declared.axes == system.axes:
        a, b = declared.layer_axes.read(shapely.get_coordinates(features.shapes)[:1])
        point = Coordinates(a, b, np.zeros_like(a))
        if np.allclose(declared.to_geodetic(point).horizontal, system.to_geodetic(point).horizontal, 0, 1e-8, True):
            return []
    return [tr("The file says that it is in {}, but it is read as {}.").format(declared.title, system.title)]


def _layer_table(features: Features, system: System, suffix: str, options: Options) -> InputTable:
    fields = {key: values for key, values in features.fields.items() if any(values) and key != features.name_field}
    if suffix in (".kml", ".kmz"):
        fields = {key: values for key, values in fields.items() if key not in _KML_STYLE}
    solid, geocentric = bool(shapely.has_z(features.shapes).any()), isinstance(system, Geocentric)
    if geocentric and not solid:
        raise IsocolError(tr("{} has no Z, which geocentric coordinates need.").format(features.source))
    roles = ["name", *system.axes[:2]]
    if solid:
        roles.append("z" if geocentric else "h")
    rows = [roles + list(fields)]
    height_field = None if solid else next((key for key in fields if heading_role(key) == "h"), None)
    axes = system.layer_axes
    if options.axes and not geocentric:
        axes = replace(axes, b_first=options.axes != NORTH_EAST)
    for index, (name, shape) in enumerate(zip(features.names, features.shapes, strict=True)):
        is_point = shape is not None and "Point" in shape.geom_type and not shape.is_empty
        vertices = shapely.get_coordinates(shape, include_z=solid) if is_point else np.full((1, 2 + solid), np.nan)
        others = [values[index] for values in fields.values()]
        for numbers in np.column_stack([*axes.read(vertices), vertices[:, 2:]]).tolist():
            rows.append([name, *("" if value != value else repr(value) for value in numbers), *others])
    table = ListTable(features.source, rows)
    table.columns = ",".join(roles + ["h" if key == height_field else "-" for key in fields])
    if height_field:
        table.height_kind = heading_height_kind(height_field)
    if (solid and suffix in _ABOVE_THE_SEA) or (suffix == ".gpx" and height_field == "ele"):
        table.height_kind = SEA_LEVEL
    table.notes = (*features.notes, *_overruled(features, system))
    return table


def points_table(
    path: Path, options: Options, system: System | None, fallback: System | None = None
) -> tuple[InputTable, System | None]:
    """The table with its system: the one stated, or else the one that the file declares."""
    if path.suffix.lower() not in SUFFIXES:
        return open_table(path, options), system
    features = read_features(path, options.layer, options.encoding, "Point")
    system = own_system(path.name, features.declared or fallback, system)
    if not features.has("Point"):
        raise IsocolError(tr("{} has no points.").format(path.name))
    return _layer_table(features, system, path.suffix.lower(), options), system


def located_points(
    path: Path, stated: System | None, datum: Datum, unit: str = ""
) -> tuple[PointReader, Batch, Coordinates, list[str]]:
    """A whole file's points as B, L on a datum, with their heights as they stand; and notes for the user."""
    table, known = points_table(path, Options(), stated)
    system = known or Geodetic(datum)
    try:
        reader = PointReader(table, system, Options(any_height_unit=bool(unit)))
    except Question as question:
        if question.option != "columns":
            raise
        if question.choices or stated:
            advice = tr("Give the table a header, such as name, lat, lon, h, population.")
            raise IsocolError(f"{question} {advice}") from None
        named = re.search(r"(?i)\b(ft|feet|foot|[dcm]m)\b", str(question))
        raise Question(
            str(question), *(("height-unit", ["ft", "dm", "cm", "mm"]) if named else ("system", []))
        ) from None
    batch = reader.whole()
    conversion = Conversion.rough(system, Geodetic(datum), [batch.points])
    result = conversion.run(batch.points)
    for row in np.flatnonzero(result.failed).tolist():
        cause = conversion.explain(batch.points.row(row))
        raise IsocolError(tr("{}, line {}: {}").format(path.name, batch.lines[row], cause))
    return reader, batch, Coordinates(*result.points.horizontal, batch.points.c), reader.notes + conversion.remarks
