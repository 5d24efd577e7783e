"""Points from the clipboard."""

import re

import numpy as np

from isocol.errors import IsocolError
from isocol.formats.tables.headings import heading_role
from isocol.formats.tables.point_reader import PointReader
from isocol.formats.tables.text_tables import Options, is_numeric, text_table
from isocol.i18n import tr
from isocol.survey.points import Point, parse_end
from isocol.systems.base import Geodetic, Grid


def is_plain_cells(text: str, column: int) -> bool:
    """Whether to paste cell by cell: a single column, a block put past the name column, or our own whole rows."""
    rows = [line.split("\t") for line in text.splitlines()[:50] if line.strip()]
    if not rows or any(
        heading_role(cell) in ("lat", "lon", "x", "y")
        for cell in rows[0]
        if len(rows) > 1 and not any(map(is_numeric, rows[0]))
    ):
        return False
    if all(len(row) == 1 for row in rows):
        return (
            all(is_numeric(row[0]) for row in rows)
            if column
            else not any(re.search(r"\d.*[\s,;].*\d", row[0]) for row in rows)
        )
    return bool(column and is_numeric(rows[0][0])) or (
        len(rows[0]) > 4 and "°" in rows[0][1] and is_numeric(rows[0][3])
    )


def pasted_points(text: str, grid: Grid, plane: bool | None = None) -> tuple[list[Point], list[str]]:
    """B, L or X, Y, whichever the header or the size of the numbers shows, unless `plane` says; and notes."""
    if not text.strip():
        raise IsocolError(tr("The clipboard has no text."))
    lines = [line for line in text.splitlines() if line.strip()]
    try:  # bare pairs, such as a web map gives
        pairs = (
            [parse_end(line, {}) for line in lines]
            if not plane and len(lines) < 1000 and len(re.split(r"[;\t]", lines[0])) < 3
            else []
        )
        if pairs:
            return [pair for pair in pairs if isinstance(pair, Point)], []
    except IsocolError:
        pass
    table, problems = text_table(text), []
    for in_plane in (False, True) if plane is None else (plane,):
        try:
            reader = PointReader(table, grid if in_plane else Geodetic(grid.datum), Options())
            batch = reader.whole()
        except IsocolError as error:
            problems.append(error)
            continue
        a, b, h = batch.points.a, batch.points.b, np.where(batch.has_height, batch.points.c, np.nan)
        if in_plane or plane is not None or np.median(np.maximum(np.abs(a), np.abs(b))) <= 360:
            rows = zip(batch.names, a.tolist(), b.tolist(), h.tolist(), strict=True)
            return [Point(name.strip(), x, y, in_plane, None if z != z else z) for name, x, y, z in rows], reader.notes
    raise next((error for error in problems if type(error) is IsocolError), problems[0])
