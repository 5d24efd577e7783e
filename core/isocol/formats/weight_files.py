"""Weights from tables of places and from polygons."""

import re
from collections.abc import Sequence
from pathlib import Path

import numpy as np
import shapely

from isocol.arrays import Floats
from isocol.errors import IsocolError
from isocol.formats.boundary_files import to_datum
from isocol.formats.gis.datasets import SUFFIXES as VECTOR_SUFFIXES
from isocol.formats.gis.gdal_reader import own_system, read_features
from isocol.formats.point_files import located_points
from isocol.formats.tables.decimal_marks import MARKS, Reading, StoredNumber, column_reading, evidence_in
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


def _weights(name: str, cells: Sequence[str], places: Sequence[object], reading: Reading) -> Floats:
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


def read_weights(path: Path, datum: Datum, system: System | None = None) -> tuple[Places | Priorities, list[str]]:
    """Places with a population, or polygons with a priority; with no such column each counts as 1."""
    equal = [
        tr("{} has no column headed population, weight or priority, so everything in it counts equally.").format(
            path.name
        )
    ]
    if path.suffix.lower() in VECTOR_SUFFIXES:
        features = read_features(path, prefer="Polygon Point")
        if areas := [index for index, shape in enumerate(features.shapes) if polygons(shape)]:
            move, notes = to_datum(features, own_system(path.name, features.declared, system), datum)
            shapes = [
                [shapely.make_valid(unwrap_polygon(p)) for p in polygons(move(shapely.force_2d(features.shapes[i])))]
                for i in areas
            ]
            names = [features.names[index] for index in areas]
            cells = next((values for key, values in features.fields.items() if _WEIGHT.fullmatch(key)), None)
            chosen = [cells[index] if cells else "1" for index in areas]
            weights = _weights(path.name, chosen, names, _reading("", chosen, _POINT))
            territories = tuple(Territory(name, assemble(parts)) for name, parts in zip(names, shapes, strict=True))
            return Priorities(path.name, territories, weights), notes + ([] if cells else equal)
    reader, batch, points, notes = located_points(path, system, datum)
    layout = reader.layout
    columns = [(layout.heading(index), cells) for index, cells in zip(layout.others, batch.others, strict=True)]
    heading, cells = next((column for column in columns if _WEIGHT.fullmatch(column[0])), ("", []))
    if not cells and not layout.header and reader.has_heights:  # name, B, L and one more number
        cells = [StoredNumber(value) for value in points.c.tolist()]
    is_layer = bool(reader.table.columns)
    reading = _reading("", cells, _POINT) if is_layer else _reading(heading, cells, layout.decimal_marks)
    lines = [reader.table.place(line) for line in batch.lines]
    weights = _weights(path.name, cells or ["1"] * len(lines), lines, reading)
    return Places(path.name, points.a, points.b, weights), notes + ([] if cells else equal)
