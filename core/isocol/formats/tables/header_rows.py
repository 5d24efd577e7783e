"""Where a table's header is, and where its points begin."""

import re
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import dropwhile, zip_longest

from isocol.errors import IsocolError
from isocol.formats.tables.cells import Row, has_dotted_angles, is_numeric, trimmed, usual_width
from isocol.formats.tables.headings import heading_role, is_measurement, is_unit, names_coordinates, qualifies_heading
from isocol.formats.tables.sheet_cells import Uncalculated
from isocol.formats.tables.text_tables import InputTable
from isocol.formats.tables.unit_words import UNIT_WORD, units_in_title
from isocol.formats.tables.words import mentions, words_of
from isocol.geodesy.angles import parse_position
from isocol.i18n import tr

_SPREADSHEET_ERROR = re.compile(r"#(N/A|Н/Д|[^\W\d]+(/0)?[!?]|##+)")
_LONGEST_PREAMBLE = 20  # rows with numbers that may stand above a header
_LOOKED_AT = 60  # cells of a row
_DATA_ROWS = 100  # that the columns are judged by


@dataclass(frozen=True)
class Top:
    """The beginning of a table."""

    first_line: int
    data: list[Row]
    """A sample of the rows with numbers."""
    above: dict[int, Row]
    """Every row before `first_line`, by its line."""
    header: Row = field(default_factory=list)
    captions: Row = field(default_factory=list)
    """Each heading, followed in brackets by what the rows over and under it add."""
    units_line: int = 0
    """That of the row of units under the header, if there is one."""

    @property
    def width(self) -> int:
        return usual_width(self.data)


def is_comment(row: Row) -> bool:
    """A name may be #1, and a spreadsheet may have left #REF! in its place."""
    first = row[0].strip() if row else ""
    if re.match(r"#\d", first) or (_SPREADSHEET_ERROR.fullmatch(first) and any(cell.strip() for cell in row[1:])):
        return False
    return first.startswith(("#", "//", ";", "%"))


def is_data(row: Row) -> bool:
    return sum(map(is_numeric, row[:_LOOKED_AT])) >= 2 and not is_comment(row)


def is_numbering(row: Row) -> bool:
    """1, 2, 3… under the headings of a printed table."""
    cells = trimmed(list(dropwhile(lambda cell: not cell.strip(), row)))
    return len(cells) > 2 and all(cell.strip() == str(number) for number, cell in enumerate(cells, 1))


def is_known_header(row: Row) -> bool:
    """Whether a row has two or more headings of coordinates or of measurements."""
    known = [
        cell for cell in row[:_LOOKED_AT] if heading_role(cell) not in ("", "name", "zone") or is_measurement(cell)
    ]
    return len(known) >= 2 and not any(map(is_numeric, row[:_LOOKED_AT]))


def _filled(row: Row) -> int:
    return sum(bool(cell.strip()) for cell in row)


def _has_failed_formula(row: Row) -> bool:
    return any(isinstance(cell, Uncalculated) or _SPREADSHEET_ERROR.fullmatch(cell.strip()) for cell in row)


def _header_index(rows: list[Row], start: int, width: int) -> int | None:
    """The row that names coordinates; failing that, a row of words as wide as the table, just above its numbers."""
    known = [
        index
        for index, row in enumerate(rows[: start + _LONGEST_PREAMBLE])
        if names_coordinates(row[:_LOOKED_AT]) and not is_data(row)
    ]
    if known:
        return max((index for index in known if index < start), default=known[0])
    if not start or not width:
        return None
    above = rows[start - 1]
    is_as_wide = _filled(above) >= max(width - 1, 2) and len(above) <= width
    is_words = not (is_comment(above) or any(map(is_numeric, above)) or _has_failed_formula(above))
    is_title = bool(units_in_title(" ".join(above))) and mentions(" ".join(above), UNIT_WORD)
    return start - 1 if is_as_wide and is_words and not is_title else None


def _is_bad_point(row: Row, width: int, spaced: bool) -> bool:
    """Whether a row above the first good one is a point with a fault, and not a title."""
    if is_comment(row):
        return False
    if _has_failed_formula(row) and _filled(row) > 1:
        return True
    has_fraction = any(is_numeric(cell) and re.search(r"\d[.,°]\d", cell) for cell in row)
    if len(row) == width:
        return has_fraction or any(map(is_numeric, row[1:]))
    return has_fraction and not spaced


def _caption(heading: str, *additions: str) -> str:
    added = [re.sub(r"[()\[\]]", " ", text).strip() for text in additions if text.strip() not in ("", heading)]
    return heading + "".join(f" ({text})" for text in added) if heading else ""


def _with_units_rejoined(header: Row, width: int) -> Row:
    """“X, m” without quotes, in a comma-separated file, is cut in two."""
    joined: Row = []
    for cell in header:
        if joined and cell and is_unit(cell) and not heading_role(cell) and heading_role(joined[-1]):
            joined[-1] += f", {cell}"
        else:
            joined.append(cell)
    return joined if len(header) > len(joined) >= width else header


def _row_over(rows: list[Row], header_index: int) -> Row:
    """The row over the header, if its cells may speak of the columns under them as “Units | feet” does not."""
    row = rows[header_index - 1] if header_index else []
    is_statement = _filled(row) == 2 and mentions(" ".join(row), UNIT_WORD)
    return row if _filled(row) > 1 and not is_data(row) and not is_statement else []


def _units_under(rows: list[Row], header_index: int) -> Row:
    """The row under the header, if it is one of units."""
    row = [cell.strip() for cell in rows[header_index + 1]] if header_index + 1 < len(rows) else []
    if row and re.fullmatch(UNIT_WORD, words_of(row[0])):
        row[0] = ""
    return row if all(map(is_unit, row)) else []


def _header_cells(table: InputTable, row: Row, width: int) -> Row:
    header = [cell.strip() for cell in row]
    if table.spaced and header[0] in ("#", "//") and len(header) > width:
        return header[1:]
    return _with_units_rejoined(header, width) if table.separator == "," and width else header


def _with_last_span(header: Row, width: int) -> Row:
    """A worksheet's row ends at its last filled cell, though both angles' headings span as many columns."""
    angles = [index for index, cell in enumerate(header) if heading_role(cell) in ("lat", "lon")]
    if len(angles) != 2 or angles[1] != len(header) - 1 or any(header[angles[0] + 1 : angles[1]]):
        return header
    return header + [""] * min(angles[1] - angles[0] - 1, width - len(header))


def _header_and_captions(table: InputTable, rows: list[Row], header_index: int, width: int) -> tuple[Row, Row]:
    header = _header_cells(table, rows[header_index], width)
    upper, lower = _row_over(rows, header_index), _units_under(rows, header_index)
    if table.spaced:  # cells stand under one another only in rows of one length
        upper, lower = (row if len(row) == len(header) else [] for row in (upper, lower))
    elif "" in header or len(header) < width:
        # Two rows of headings: "Coordinates" above "X" and "Y", and the others in the upper row alone.
        header = _with_last_span(header, width)
        header = [own or over.strip() for own, over in zip_longest(header, upper, fillvalue="")]
    captions = [
        _caption(own, over if qualifies_heading(over) else "", under)
        for own, over, under in zip_longest(header, upper[: len(header)], lower[: len(header)], fillvalue="")
    ]
    return header, captions


def _last_of_header(rows: list[Row], header_index: int) -> int:
    """A row of units and a row of the columns' numbers belong to it."""
    last = header_index + 1 if _units_under(rows, header_index) else header_index
    return last + 1 if last + 1 < len(rows) and is_numbering(rows[last + 1]) else last


def _is_whole_position(cell: str) -> bool:
    with suppress(IsocolError):
        parse_position(cell)
        return bool(re.search(r"\d[.,°]\d.*\d[.,°]\d", cell))
    return bool(re.match(r"(?i)\s*POINT ?Z? ?\(", cell))


def _why_no_points(name: str, rows: list[Row]) -> IsocolError:
    if not rows:
        return IsocolError(tr("{} is empty.").format(name))
    for cell in (cell for row in rows[:_LONGEST_PREAMBLE] for cell in row[:_LOOKED_AT]):
        if _is_whole_position(cell):
            text = tr("{} has both coordinates in one cell, as in “{}”. Give each a column of its own.")
            return IsocolError(text.format(name, cell[:60]))
    return IsocolError(tr("{} has no rows of coordinates.").format(name))


def _data_indices(rows: list[Row]) -> list[int]:
    """Under a header, a row with two angles such as 55.45.30 is one too."""
    dotted = [index for index, row in enumerate(rows) if has_dotted_angles(row[:_LOOKED_AT]) and not is_comment(row)]
    headers = (index for index in range(max(dotted, default=0)) if names_coordinates(rows[index][:_LOOKED_AT]))
    header = next(headers, len(rows))
    return [index for index, row in enumerate(rows) if is_data(row) or (index > header and index in dotted)]


def find_top(table: InputTable, lines: list[int], rows: list[Row]) -> Top:
    """From the table's first rows that are not blank."""
    numeric = _data_indices(rows)
    start = numeric[0] if numeric else len(rows)
    data = [rows[index] for index in numeric[:_DATA_ROWS]]
    width = usual_width(data)
    header_index = _header_index(rows, start, width)
    if header_index is None:
        if not numeric:
            raise _why_no_points(table.name, rows)
        while start and _is_bad_point(rows[start - 1], width, table.spaced):
            start -= 1
        return Top(lines[start], data, dict(zip(lines[:start], rows[:start], strict=True)))

    # A source that knows its columns has a header of one row, however empty a bad record under it is.
    heads = rows[: header_index + 1] if table.columns else rows
    last = _last_of_header(heads, header_index)
    data = [rows[index] for index in numeric if index > last][:_DATA_ROWS]
    above = dict(zip(lines[: last + 1], rows[: last + 1], strict=True))
    units_line = lines[header_index + 1] if _units_under(heads, header_index) else 0
    return Top(lines[last] + 1, data, above, *_header_and_captions(table, heads, header_index, width), units_line)
