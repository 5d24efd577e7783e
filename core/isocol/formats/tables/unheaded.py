"""The roles of columns that no header names, from the look of their cells."""

import re
from itertools import pairwise
from typing import NamedTuple

from isocol.errors import IsocolError
from isocol.formats.tables.cells import (
    Row,
    angle_text,
    column_cells,
    hemisphere_columns,
    is_numeric,
    is_whole,
    mostly,
    usual_width,
)
from isocol.formats.tables.zone_labels import UTM_LABEL
from isocol.geodesy.angles import parse_angle, read_angle

_MOST_LEADING_COLUMNS = 2  # before the coordinates: a name and a code
_UNLIKE_DIGITS = 2  # whole numbers whose lengths differ by more are not the two coordinates of a point
_ZENITH_RANGES = ((75, 115), (255, 315))  # near the horizon, on either face, in degrees or gons


class _Flaws(NamedTuple):
    """What speaks against a reading, the gravest first."""

    unlike_coordinates: bool
    unexplained_numbers: int
    begins_with_zeros: bool


def _cells_of(role: str, roles: list[str], row: Row) -> list[str]:
    return [cell for cell, found in zip(row, roles, strict=False) if found == role]


def _fits(roles: list[str], row: Row) -> bool:
    """Whether split angles are angles, in either order."""
    try:
        for role in ("lat", "lon"):
            cells = _cells_of(role, roles, row)
            if len(cells) > 1 and not -180 <= parse_angle(" ".join(cells)) <= 360:
                return False
    except IsocolError:
        return False
    return True


def _begins_with_labels(columns: list[list[str]]) -> bool:
    """S1, 4E and 2-14 could be angles, but are names unless just one other column is written in that way."""

    def is_label(cell: str) -> bool:
        return bool(re.fullmatch(r"[^\W\d]\d+|\d+[^\W\d]\d*|\d+-\d+", cell))

    def is_alike(cell: str) -> bool:
        return is_numeric(cell) and bool(re.search(r"[^\W\dmм]|\d-\d", cell))

    return mostly(columns[0], is_label) and sum(mostly(cells, is_alike) for cells in columns[1:]) != 1


def _begins_with_numbering(columns: list[list[str]], axes: tuple[str, ...]) -> bool:
    """1.0, 2.0, 3.0 before three more numbers; or 1.1, 1.2 where the third column is too large to be a height."""
    counted = [int(found[1]) for cell in columns[0] if (found := re.fullmatch(r"(\d{1,9})[.,]0", cell))]
    counts_up = len(counted) == len(columns[0]) > 1 and all(b == a + 1 for a, b in pairwise(counted))
    if counts_up and len(columns) > 3 and all(mostly(cells, is_numeric) for cells in columns[1:4]):
        return counted[0] <= 1 or "lat" not in axes
    if axes != ("x", "y") or len(columns) < 3:
        return False
    short = all(re.fullmatch(r"\d{1,3}[.,]\d+", cell) for cell in columns[0])
    return short and all(mostly(cells, re.compile(r"-?\d{5}").match) for cells in columns[1:3])


class _Looks:
    """What each column of a sample looks like."""

    def __init__(self, columns: list[list[str]], axes: tuple[str, ...]) -> None:
        self.columns, self.axes = columns, axes
        self.numeric = [self._is_numeric(cells) for cells in columns]
        if columns and (_begins_with_labels(columns) or _begins_with_numbering(columns, axes)):
            self.numeric[0] = False
        self.whole = [all(is_whole(cell) for cell in cells if is_numeric(cell)) for cells in columns]
        self.digits = [max((len(re.split(r"[.,]\d*$", cell)[0]) for cell in cells), default=0) for cells in columns]

    def _is_numeric(self, cells: list[str]) -> bool:
        """Beside plane coordinates, 37N is a zone and no angle."""
        return mostly(cells, is_numeric) and ("lat" in self.axes or not mostly(cells, UTM_LABEL.fullmatch))

    def _has_fractions(self, index: int) -> bool:
        return self.numeric[index] and not self.whole[index] and all(map(is_numeric, self.columns[index]))

    def roles(self, start: int, parts: int) -> list[str] | None:
        """Up to the last number that is used, if the coordinates can begin at `start` with `parts` columns each."""
        end = start + parts * len(self.axes)
        if end > len(self.columns) or not all(self.numeric[start:end]) or any(map(self._has_fractions, range(start))):
            return None
        last_parts = range(start + parts - 1, end, parts)
        if not all(self.whole[index] for index in range(start, end) if index not in last_parts):
            return None
        roles = [*["name", ""][:start], *(axis for axis in self.axes for _ in range(parts))]
        if end < len(self.columns) and self.numeric[end] and "z" not in self.axes:
            roles.append("h")
        return roles

    def flaws(self, start: int, parts: int, used: int) -> _Flaws:
        """The two coordinates of a point are written alike; a point's number beside one is not."""
        first, second = start + parts - 1, start + 2 * parts - 1
        unlike_lengths = self.whole[first] and abs(self.digits[first] - self.digits[second]) > _UNLIKE_DIGITS
        unlike = self.whole[first] != self.whole[second] or unlike_lengths
        padded = start == 0 and any(re.fullmatch(r"0\d+", cell) for cell in self.columns[0])
        unexplained = self.numeric[used:].count(True)
        if start == 2 and self.numeric[1] and (self.whole[first] or parts > 1):  # the code could be a coordinate
            unexplained += 1
        return _Flaws(unlike and parts == 1, unexplained, padded and parts == 1)


def _least_flawed(data: list[Row], axes: tuple[str, ...]) -> list[list[str]]:
    width = len(data[0])
    looks = _Looks([column_cells(data, index) for index in range(width)], axes)
    found = []
    for start in range(_MOST_LEADING_COLUMNS + 1):
        for parts in (3, 2, 1) if "lat" in axes else (1,):
            roles = looks.roles(start, parts)
            if roles and sum(_fits(roles, row) for row in data) > len(data) / 2:
                found.append((looks.flaws(start, parts, len(roles)), roles + [""] * (width - len(roles))))
    least = min((flaws for flaws, _ in found), default=None)
    return [roles for flaws, roles in found if flaws == least]


def readings(data: list[Row], axes: tuple[str, ...]) -> list[list[str]]:
    """The plausible roles: those that leave the fewest numbers unexplained."""
    if not data:
        return []
    width = usual_width(data)
    data = [row for row in data if len(row) == width]
    # Columns of hemisphere letters give the order of the angles. They are set aside, and put back at the end.
    letters = hemisphere_columns(data, range(width), []) if "lat" in axes else {}
    data = [[cell for index, cell in enumerate(row) if index not in letters] for row in data]
    best = _least_flawed(data, tuple(letters[index] for index in sorted(letters)) or axes)
    best = [roles for roles in best if _has_both_hemispheres(roles, data[0])] or best
    for roles in best:
        for index in sorted(letters):
            roles.insert(index, letters[index])
    return best


def lettered_axis(roles: list[str], row: Row, role: str = "lat") -> str | None:
    """What a hemisphere letter shows the cells of a role to be, if they have one."""
    try:
        return read_angle(angle_text(_cells_of(role, roles, row) or [""]))[1]
    except IsocolError:
        return None


def _has_both_hemispheres(roles: list[str], row: Row) -> bool:
    return {lettered_axis(roles, row, role) for role in ("lat", "lon")} == {"lat", "lon"}


def _circle_readings(cells: list[str]) -> list[float]:
    """The values, if all could be read off an instrument's circle: under 400, with four decimals or more."""
    if not all(re.fullmatch(r"[0-3]?\d?\d[.,]\d{4,}", cell) for cell in cells):
        return []
    return [float(cell.replace(",", ".")) for cell in cells]


def _is_zenith(angle: float) -> bool:
    return any(low < angle < high for low, high in _ZENITH_RANGES)


def looks_measured(roles: list[str], data: list[Row]) -> bool:
    """Whether what would be plane coordinates look more like angles and distances."""
    columns = [column_cells(data, index) for index in range(len(roles))]
    circles = [_circle_readings(cells) for cells in columns]
    to_millimetres = [all(re.fullmatch(r"\d{1,4}[.,]\d{1,3}", cell) for cell in cells) and cells for cells in columns]
    x, y = roles.index("x"), roles.index("y")
    if not all(circles[index] or to_millimetres[index] for index in (x, y)):
        return False
    if len(data) > 2 and bool(circles[x]) != bool(circles[y]):  # a direction and a length
        return True
    has_angles = any(across and up and all(map(_is_zenith, up)) for across, up in pairwise(circles))
    return has_angles and any(to_millimetres)


def looks_like_mgrs(data: list[Row]) -> bool:
    """Whether the numbers are those of references such as 31U DQ 48251 11932, which count from a square's corner."""
    reference = re.compile(r"\b\d\d? ?[C-HJ-NP-X] ?[A-HJ-NP-Z][A-HJ-NP-V] \d{2,5} \d{2,5}(?: |$)")
    return mostly([" ".join(cell.strip() for cell in row) for row in data], reference.search)


def looks_torn(roles: list[str], data: list[Row], separator: str) -> bool:
    """Whether the separator is also the numbers' decimal comma, or the space between their thousands."""
    torn = {" ": r"\d{1,3}(?: \d{3})+[.,]\d+", ",": r"\d{5,},\d{1,4}"}.get(separator)
    if not torn or "x" not in roles:
        return False
    two_torn = re.compile(rf"(?:^|{separator}){torn}{separator}{torn}(?:{separator}|$)")
    return mostly([separator.join(row) for row in data], two_torn.search)
