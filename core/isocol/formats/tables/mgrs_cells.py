"""Which cells of a row make its MGRS reference, which may be cut into several."""

import re

from isocol.errors import IsocolError
from isocol.formats.tables.cells import MGRS_REFERENCE, Row
from isocol.formats.tables.headings import heading_role, is_bare_axis
from isocol.formats.tables.mgrs import digit_halves
from isocol.i18n import tr

_USUAL_HALF = 5  # digits of each coordinate in a reference to the metre
_MOST_CELLS = 5  # 37 U DB 13795 79130
_SQUARE_HEADING = re.compile(r"(?i)mgrs|usng|gzd|square|\bsq|100 ?k|квадрат")
_PART_HEADING = re.compile(r"(?i)mgrs|usng|\b(?:ref|reference|grid|digits|location|coord\w*|координаты)\b")


def _as_text(row: Row) -> str:
    return "\t".join(cell.strip() for cell in row)


def _match_in(row: Row) -> re.Match[str] | None:
    found = list(MGRS_REFERENCE.finditer(_as_text(row)))
    return found[0] if len(found) == 1 else None


def has_reference(row: Row) -> bool:
    """Exactly one."""
    return bool(_match_in(row))


def _heading_over(match: re.Match[str], place: int, header: Row) -> str:
    index = match.string.count("\t", 0, place)
    return header[index].strip() if index < len(header) else ""


def _is_foreign(heading: str) -> bool:
    """Whether a heading gives its column another meaning than a part of the reference."""
    return bool(heading) and heading_role(heading) not in ("x", "y", "n") and not _PART_HEADING.search(heading)


def _doubt(text: str) -> IsocolError:
    doubt = tr(
        "“{}” may be one MGRS reference, or a reference and a number. "
        "Write the reference without gaps, and give every column a heading, such as “MGRS” and “h”."
    )
    return IsocolError(doubt.format(text))


def _headed_halves(match: re.Match[str], header: Row) -> tuple[str, str] | None:
    """The easting's digits and the northing's, if each has a column with such a heading."""
    halves = match[5].split("\t")
    if len(halves) != 2 or match.string[match.start(5) - 1] != "\t":
        return None
    headings = [_heading_over(match, place, header) for place in (match.start(5), match.end())]
    if any(map(is_bare_axis, headings)):
        return None
    by_role = dict(zip(map(heading_role, headings), halves, strict=True))
    east, north = by_role.get("y"), by_role.get("x") or by_role.get("n")
    return (east, north) if east and north else None


def headed_digits(rows: list[Row], header: Row) -> int:
    """How many the columns of easting and northing have, if they count within a square. Otherwise 0."""
    if not any(map(_SQUARE_HEADING.search, header)):  # point 12 with the code CAB is not in zone 12C
        return 0
    pairs = (_headed_halves(match, header) for match in map(_match_in, rows) if match)
    digits = max((len(half) for pair in pairs if pair for half in pair), default=0)
    return digits if digits <= _USUAL_HALF else 0


def settled_reference(row: Row, header: Row, spaced: bool, digits: int) -> str:
    """Without the next columns, whose whole numbers could pass for its digits. `digits` is from `headed_digits`."""
    match = _match_in(row)
    if not match:
        return " ".join(row)
    joined, square = match[0].replace("\t", " "), "{}{} {}{}".format(*match.groups())
    if digits and (halves := _headed_halves(match, header)):
        if set(map(len, halves)) != {digits}:  # a spreadsheet drops leading zeros
            text = tr("“{}” does not have {} digits in each coordinate, as other rows do. Were leading zeros lost?")
            raise IsocolError(text.format(joined, digits))
        return " ".join((square, *halves))
    stands_apart = match.string[match.start(5) - 1] == "\t"  # from its letters
    if stands_apart and _is_foreign(_heading_over(match, match.start(5), header)):
        return square
    first, cut, second = match[5].partition("\t")
    if not cut:
        return joined
    alone, heading = joined.removesuffix(f" {second}"), _heading_over(match, match.end(), header)
    role = heading_role(heading)
    if role in ("h", "z", "name") or (len(first) > _USUAL_HALF > len(second) and len(first) % 2 == 0):
        return alone
    if _is_foreign(heading) and (stands_apart or not spaced):
        return alone
    if stands_apart or role in ("x", "n") or len(first) % 2:
        return joined
    if len(first) != len(second):
        return alone
    raise _doubt(joined)


def with_reference_joined(row: Row, index: int, width: int) -> Row:
    """A row that spaces have cut into more cells than its `width` headings, with its reference whole at `index`."""
    if len(row) <= width:
        return row
    ends = range(index + 1, min(index + _MOST_CELLS, len(row)) + 1)
    rows = [[*row[:index], " ".join(row[index:end]), *row[end:]] for end in ends]
    readings = [cells for cells in rows if digit_halves(cells[index])]
    if len(readings) > 1 and len(readings[-1]) < width:  # the last number may belong to the next column
        raise _doubt(readings[-1][index])
    return readings[-1] if readings else row
