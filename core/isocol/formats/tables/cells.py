"""Rows of text cells, and what a cell or a column of them looks like."""

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any

from isocol.errors import IsocolError
from isocol.formats.tables.decimal_marks import StoredNumber
from isocol.geodesy.angles import read_angle
from isocol.geodesy.numbers import parse_number

Row = list[str]

_HEMISPHERE_HEADING = re.compile(r"(?i)^(n/?s|e/?w|)$|hem|dir|полуш|^lat|^lon")


LABELLED = re.compile(r"\s*([^\W\d][^=:\d]{0,20}?)\s*[=:]\s*(\D{0,3}\d.*?)\s*")
"""A word and a number, such as X=5000.1."""
IN_GONS = re.compile(r"\s*-?\d+(?:[.,]\d+)? ?gon\s*")
DOTTED_ANGLE = re.compile(r"([^\d.,]*\d{1,3})\.(\d\d?)\.(\d\d?(?:[.,]\d+)?[^\d.,]*)")
"""Such as 55.45.30. Only a heading tells it from a date."""
MGRS_REFERENCE = re.compile(
    r"(?<![^\t])(\d\d?)[ \t]?([C-HJ-NP-X])[ \t]?([A-HJ-NP-Z])([A-HJ-NP-V])[ \t]?"
    r"(\d{1,8}[ \t]\d{1,8}|\d{2,16})(?![^\t])",
    re.ASCII | re.IGNORECASE,
)
"""In a cell, or in several that are joined by tabs."""


class ByColumns(Sequence[Row]):
    """Rows of equal length, kept as columns: making a list for each row costs more than all the geodesy."""

    def __init__(self, columns: Sequence[Sequence[str]]) -> None:
        self.columns = columns

    def __len__(self) -> int:
        return len(self.columns[0])

    def __getitem__(self, index: Any) -> Any:
        cells: list[Any] = [column[index] for column in self.columns]
        return type(self)(cells) if isinstance(index, slice) else cells

    def __iter__(self) -> Iterator[Row]:
        return map(list, zip(*self.columns, strict=True))


def trimmed(row: Row) -> Row:
    """Without the empty cells at its end."""
    while row and not row[-1]:
        row.pop()
    return row


class SheetColumns(ByColumns):
    """A worksheet's rows end at their last filled cell."""

    def __getitem__(self, index: Any) -> Any:
        found = super().__getitem__(index)
        return found if isinstance(index, slice) else trimmed(found)

    def __iter__(self) -> Iterator[Row]:
        return map(trimmed, super().__iter__())


def cells_in_column(lines: list[int], rows: Sequence[Row], index: int, first_line: int) -> Sequence[str]:
    """One column of a chunk, from `first_line` on."""
    if isinstance(rows, ByColumns) and index < len(rows.columns):
        return rows.columns[index][bisect_left(lines, first_line) :]
    return [row[index] for line, row in zip(lines, rows, strict=True) if line >= first_line and index < len(row)]


def is_numeric(cell: str) -> bool:
    """Whether a cell could be a coordinate."""
    for parse in (parse_number, read_angle):
        try:
            parse(cell)
        except IsocolError:
            continue
        return True
    return bool(IN_GONS.fullmatch(cell))


def has_dotted_angles(row: Row) -> bool:
    return sum(bool(DOTTED_ANGLE.fullmatch(cell)) for cell in row) > 1


def holds_position(row: Row) -> bool:
    """Whether a row has two numbers, bare or after labels, two dotted angles, or an MGRS reference."""
    if sum(map(is_numeric, row)) > 1 or has_dotted_angles(row):
        return True
    bare = (labelled[2] if (labelled := LABELLED.fullmatch(cell)) else "" for cell in row)
    return sum(map(is_numeric, filter(None, bare))) > 1 or any(MGRS_REFERENCE.fullmatch(cell.strip()) for cell in row)


def column_cells(data: list[Row], index: int) -> list[str]:
    """Those that are not empty, without spaces round them."""
    cells = (row[index] for row in data if index < len(row))
    return [cell if isinstance(cell, StoredNumber) else cell.strip() for cell in cells if cell.strip()]


def mostly(cells: list[str], test: Callable[[str], object]) -> bool:
    """So that a bad row does not change how the good ones are read."""
    return bool(cells) and sum(bool(test(cell)) for cell in cells) >= len(cells) / 2


def is_whole(cell: str) -> bool:
    return bool(re.fullmatch(r"[+\-−NSEW]?\d+[°º˚'′’]?", cell))


def _hemisphere_axis(cell: str) -> str | None:
    try:
        return None if re.search(r"\d", cell) else read_angle("1 " + cell)[1]
    except IsocolError:
        return None


def usual_width(rows: list[Row]) -> int:
    return Counter(map(len, rows)).most_common(1)[0][0] if rows else 0


def angle_text(cells: Sequence[str]) -> str:
    """The cells of a split angle as one text, with the hemisphere last."""
    return cells[0] if len(cells) == 1 else " ".join(sorted(cells, key=lambda cell: not re.search(r"\d", cell)))


def hemisphere_columns(data: list[Row], free: Iterable[int], header: Row) -> dict[int, str]:
    """Columns of N, S and of E, W. One of them alone may be a code, unless its heading says otherwise."""
    found = {}
    for index in free:
        axes = [_hemisphere_axis(cell) or "" for cell in column_cells(data, index)]
        for axis in ("lat", "lon"):
            if axes and axes.count(axis) >= len(axes) / 2:
                found[index] = axis
    last_of_each = {axis: index for index, axis in found.items()}
    if len(last_of_each) == 2:
        return {index: axis for axis, index in last_of_each.items()}
    return {i: axis for i, axis in found.items() if i < len(header) and _HEMISPHERE_HEADING.search(header[i])}
