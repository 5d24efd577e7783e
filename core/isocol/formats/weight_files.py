"""Weights from tables of places and from polygons."""

import re
from collections.abc import Sequence
from pathlib import Path

import numpy as np
import shapely

from isocol.arrays import Floats
from isocol.errors import IsocolError
from isocol.formats import registry
from isocol.formats.feature_files import POINTS, POLYGONS, read_features
from isocol.formats.gis.features import Features, own_system
from isocol.formats.gis.placing import Placing
from isocol.formats.point_files import located_points
from isocol.formats.tables.decimal_marks import MARKS, Reading, StoredNumber, column_reading, evidence_in
from isocol.formats.tables.text_tables import Options
from isocol.i18n import tr
from isocol.systems.base import System
from isocol.systems.datums import Datum
from isocol.territories.surface import Places, Priorities
from isocol.territories.territory import Territory, assemble, polygons, unwrap_polygon

_PEOPLE = re.compile(r"(?i)pop(ulation)?(_max)?|people|inhabitants|население|жител\w+|численность.*")
_WEIGHT = re.compile(_PEOPLE.pattern + r"|weight|priority|вес|приоритет")
_POINT = frozenset(".")  # the decimal mark of a layer's numeric fields


def _reading(heading: str, cells: Sequence[str], decimal_marks: frozenset[str]) -> Reading:
    """Unless the column shows otherwise, people are whole, and other weights have the file's `decimal_marks`."""
    if _PEOPLE.fullmatch(heading):
        return column_reading(evidence_in(cells), frozenset(), MARKS)
    expected = decimal_marks or _POINT
    return column_reading(evidence_in(cells), expected, frozenset(",") - expected)


def _weights(name: str, cells: Sequence[str], places: Sequence[str], reading: Reading) -> Floats:
    values = []
    for place, cell in zip(places, cells, strict=True):
        try:
            if reading.is_in_doubt(cell):
                text = tr("“{}” may hold decimals or thousands. Write the column without a mark between thousands.")
                raise IsocolError(text.format(cell.strip()))
            values.append(reading.parse(cell) if cell.strip() else 0.0)
            if values[-1] < 0:
                raise IsocolError(tr("The weight {} is negative.").format(cell))
        except IsocolError as error:
            raise IsocolError(f"{name}, {place}: {error}") from None
    return np.array(values)


def _all_equal(name: str) -> str:
    return tr("{} has no column headed population, weight or priority, so everything in it counts equally.").format(
        name
    )


def _priorities(features: Features, system: System, datum: Datum) -> tuple[Priorities, list[str]]:
    """From the features that are polygons."""
    placing, source = Placing(features, system, datum), features.source
    indices = [index for index, shape in enumerate(features.shapes) if polygons(shape)]
    areas = []
    for index in indices:
        parts = polygons(placing.place(features.shapes[index]))
        shape = assemble([shapely.make_valid(unwrap_polygon(part)) for part in parts])
        areas.append(Territory(features.names[index], shape))
    column = next((values for key, values in features.fields.items() if _WEIGHT.fullmatch(key)), None)
    if not column:
        return Priorities(source, tuple(areas), np.ones(len(areas))), [*placing.notes, _all_equal(source)]
    cells = [column[index] for index in indices]
    weights = _weights(source, cells, [area.name for area in areas], _reading("", cells, _POINT))
    return Priorities(source, tuple(areas), weights), placing.notes


def _places(path: Path, system: System | None, datum: Datum) -> tuple[Places, list[str]]:
    reader, batch, points, notes = located_points(path, system, datum)
    layout = reader.layout
    columns = [(layout.heading(index), cells) for index, cells in zip(layout.others, batch.others, strict=True)]
    heading, cells = next((column for column in columns if _WEIGHT.fullmatch(column[0])), ("", []))
    if not cells and not layout.header and reader.has_heights:  # name, B, L and one more number
        cells = [StoredNumber(value) for value in points.c.tolist()]
    if not cells:
        return Places(path.name, points.a, points.b, np.ones(len(points.a))), [*notes, _all_equal(path.name)]
    is_layer = bool(reader.table.columns)
    reading = _reading("", cells, _POINT) if is_layer else _reading(heading, cells, layout.decimal_marks)
    weights = _weights(path.name, cells, [reader.table.place(line) for line in batch.lines], reading)
    return Places(path.name, points.a, points.b, weights), notes


def read_weights(path: Path, datum: Datum, system: System | None = None) -> tuple[Places | Priorities, list[str]]:
    """Places with a population, or polygons with a priority; with no such column each counts as 1."""
    if registry.holds_features(path):
        features = read_features(path, Options(), POLYGONS, POINTS)
        if any(polygons(shape) for shape in features.shapes):
            return _priorities(features, own_system(path.name, features.declared, system), datum)
    return _places(path, system, datum)
