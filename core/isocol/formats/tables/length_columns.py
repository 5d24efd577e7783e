"""How each column of lengths in a table writes its decimals and thousands."""

import re
from functools import reduce
from operator import or_

from isocol.errors import Question
from isocol.formats.tables.cells import Row, cells_in_column, column_cells
from isocol.formats.tables.decimal_marks import MARKS, OTHER_MARK, Evidence, Reading, column_reading, evidence_in
from isocol.formats.tables.header_rows import Top
from isocol.formats.tables.text_tables import InputTable
from isocol.geodesy.numbers import TWO_READINGS
from isocol.i18n import tr

_LENGTHS = ("x", "y", "z", "h")
_NOTHING_SHOWN = re.compile(rf"(?:(?:{TWO_READINGS.pattern}|-?\d*)\n)*+")


def _cells_of(wanted: tuple[str, ...], roles: list[str], data: list[Row]) -> list[str]:
    return [cell for row in data for cell, role in zip(row, roles, strict=False) if role in wanted]


def _evidence_in_angles(roles: list[str], data: list[Row]) -> Evidence:
    """No angle is as large as a thousand, so any mark in one is decimal."""
    cells = _cells_of(("lat", "lon"), roles, data)
    shown = evidence_in(cells)
    in_seconds = re.findall(r"[°'′ :]\d+([.,])\d", "\n".join(cells))
    return Evidence(shown.decimal | shown.open | set(in_seconds))


def _evidence_further_down(table: InputTable, first_line: int, places: dict[str, int]) -> dict[str, Evidence]:
    """Reads on until some number shows a decimal mark."""
    found = dict.fromkeys(places, Evidence())
    for lines, rows in table.chunks():
        for role, index in places.items():
            cells = cells_in_column(lines, rows, index, first_line)
            if not _NOTHING_SHOWN.fullmatch("\n".join(cells) + "\n"):
                found[role] |= evidence_in(cells)
        if any(evidence.decimal for evidence in found.values()):
            break
    return found


def _customary_marks(separator: str, has_commas: bool) -> frozenset[str]:
    """The decimal marks of a file whose coordinates show none."""
    if has_commas:
        return frozenset("," if separator == ";" else "")
    return MARKS if separator == ";" else frozenset(".")


def _ask_about(mark: str) -> Question:
    text = tr("In a number such as {} the “{}” may mark decimals or thousands. Which is the decimal mark?")
    return Question(text.format(f"412{mark}088", mark), "decimal", sorted(MARKS))


def length_readings(
    table: InputTable, roles: list[str], top: Top, stated: str
) -> tuple[dict[str, Reading], frozenset[str]]:
    """The reading for each role that is a length, and the file's decimal marks as far as they are known."""
    places = {role: roles.index(role) for role in _LENGTHS if role in roles}
    columns = {role: evidence_in(column_cells(top.data, index)) for role, index in places.items()}
    shown = reduce(or_, columns.values(), _evidence_in_angles(roles, top.data))
    is_plain_csv = table.separator == "," and shown.open == {"."}
    if shown.open and not (shown.decimal or stated or is_plain_csv):
        further = _evidence_further_down(table, top.first_line, places)
        columns = {role: columns[role] | further[role] for role in places}
        shown = reduce(or_, columns.values(), shown)

    if stated:
        expected, grouped = frozenset(stated), frozenset(OTHER_MARK[stated])
    elif shown.decimal:
        expected, grouped = shown.decimal - shown.grouping, shown.grouping - shown.decimal
    else:
        has_commas = "," in shown.open | evidence_in(_cells_of(("",), roles, top.data)).decimal
        expected, grouped = _customary_marks(table.separator, has_commas), frozenset()

    readings = {}
    for role, column in columns.items():
        # Among decimal points, a quoted coordinate in a comma-separated file has been grouped by a spreadsheet.
        quoted = table.separator == "," and role != "h" and shown.decimal == expected == {"."}
        reading = column_reading(column, expected, grouped | {","} if quoted else grouped)
        if table.columns:  # a layer's numbers, which were written with a point
            reading = Reading(reading.decimal | {"."}, reading.thousands - {"."})
        if not stated and (in_doubt := column.open & reading.doubtful):
            raise _ask_about(min(in_doubt))
        readings[role] = reading
    return readings, frozenset(stated) or shown.decimal
