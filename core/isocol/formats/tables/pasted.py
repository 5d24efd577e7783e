"""Points from the clipboard."""

import re

import numpy as np

from isocol.errors import IsocolError, Question
from isocol.formats.tables.cells import Row, is_numeric
from isocol.formats.tables.headings import heading_role
from isocol.formats.tables.point_reader import Batch, PointReader
from isocol.formats.tables.text_tables import Options, text_table
from isocol.geodesy.units import unit_of
from isocol.i18n import tr
from isocol.survey.points import Point, parse_end
from isocol.systems.base import Geodetic, Grid

_ROWS_JUDGED = 50
_MOST_PAIRS = 1000  # longer text is read as a table
_LARGEST_ANGLE = 360


def _is_header(row: Row) -> bool:
    return not any(map(is_numeric, row)) and any(heading_role(cell) in ("lat", "lon", "x", "y") for cell in row)


def _is_our_own_row(row: Row) -> bool:
    """Name, B, L, X, Y and more, as the table of points copies it."""
    return len(row) > 4 and "°" in row[1] and is_numeric(row[3])


def is_plain_cells(text: str, column: int) -> bool:
    """Whether to paste cell by cell: a single column, a block put past the name column, or our own whole rows."""
    rows = [line.split("\t") for line in text.splitlines()[:_ROWS_JUDGED] if line.strip()]
    if not rows or (len(rows) > 1 and _is_header(rows[0])):
        return False
    is_past_names = column > 0
    if any(len(row) > 1 for row in rows):
        return (is_past_names and is_numeric(rows[0][0])) or _is_our_own_row(rows[0])
    if is_past_names:
        return all(is_numeric(cell) for (cell,) in rows)
    return not any(re.search(r"\d.*[\s,;].*\d", cell) for (cell,) in rows)  # names, and not pairs of numbers


def _bare_pairs(text: str) -> list[Point] | None:
    """One position to a line, such as a web map gives."""
    lines = [line for line in text.splitlines() if line.strip()]
    if len(lines) >= _MOST_PAIRS or len(re.split(r"[;\t]", lines[0])) > 2:
        return None
    try:
        ends = [parse_end(line, {}) for line in lines]
    except IsocolError:
        return None
    return [end for end in ends if isinstance(end, Point)]


def _could_be_angles(batch: Batch) -> bool:
    return bool(np.median(np.maximum(np.abs(batch.points.a), np.abs(batch.points.b))) <= _LARGEST_ANGLE)


def _points(batch: Batch, in_plane: bool) -> list[Point]:
    points = batch.points
    rows = zip(batch.names, points.a.tolist(), points.b.tolist(), points.c.tolist(), batch.has_height, strict=True)
    return [Point(name.strip(), a, b, in_plane, h if has_height else None) for name, a, b, h, has_height in rows]


def pasted_points(text: str, grid: Grid, plane: bool | None = None) -> tuple[list[Point], list[str]]:
    """B, L or X, Y, whichever the header or the size of the numbers shows, unless `plane` says; and notes."""
    if not text.strip():
        raise IsocolError(tr("The clipboard has no text."))
    pairs = None if plane else _bare_pairs(text)
    if pairs is not None:
        if any(point.plane for point in pairs):
            unit_of(grid.unit).check_typed(text)
        return pairs, []
    table, problems = text_table(text), []
    for in_plane in (False, True) if plane is None else (plane,):
        try:
            reader = PointReader(table, grid if in_plane else Geodetic(grid.datum), Options())
            batch = reader.whole()
        except IsocolError as error:
            problems.append(error)
            continue
        if in_plane or plane is not None or _could_be_angles(batch):
            return _points(batch, in_plane), reader.notes
    # A question about the columns mostly comes from trying the wrong kind of coordinates.
    raise next((error for error in problems if not isinstance(error, Question)), problems[0])
