"""Which columns of a table hold what: from the user's word, the header, or the look of the cells."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import zip_longest

from isocol.errors import IsocolError, Question
from isocol.formats.headings import (
    PARTS,
    UNITS,
    column_cells,
    header_roles,
    heading_role,
    hemisphere_columns,
    is_bare_axis,
    is_whole,
    mostly,
    swapped,
)
from isocol.formats.tables import EAST_NORTH, Options, Row, Table, is_numeric
from isocol.geodesy.angles import parse_longitude, read_angle
from isocol.geodesy.numbers import TWO_READINGS
from isocol.i18n import tr


@dataclass(frozen=True)
class Layout:
    """`roles` has a role or "" for each column; an angle split over several columns has its role in each."""

    roles: tuple[str, ...]
    header: tuple[str, ...]
    first_line: int
    decimal: str = ""
    """The mark that other cells show to be the decimal one; `?` if they leave a cell like 412,088 open."""
    guessed: bool = False
    axes_assumed: bool = False
    """Whether nothing but our convention says which coordinate is north."""

    def columns(self, role: str) -> list[int]:
        return [index for index, found in enumerate(self.roles) if found == role]

    @property
    def others(self) -> list[int]:
        return self.columns("")

    def angle_form(self, axis: str) -> tuple[bool, str]:
        """What a heading says of its angles: whether they are packed as DD.MMSS, and a southern or western letter."""
        heading = self.heading(self.columns(axis)[0])
        letter, words = ("S", r"\(s\)|south|ю\.? ?ш") if axis == "lat" else ("W", r"\(w\)|west|з\.? ?д")
        one_side = re.search(words, heading, re.IGNORECASE) and not re.search(
            r"(?i)north|east|neg|posit|[-+−]", heading
        )
        return bool(re.search(r"(?i)d[.,]mm\.?ss|г[.,]ммсс", heading)), letter if one_side else ""

    def heading(self, index: int) -> str:
        return self.header[index] if index < len(self.header) else f"column{index + 1}"


def _named_roles(text: str, header: Row, width: int, axes: tuple[str, ...]) -> list[str]:
    """`name,lat,lon,-,h` gives each column's role in turn; `lat=2,lon=Longitude` picks by number or heading."""
    items = [item.strip() for item in text.split(",")]
    if all("=" in item for item in items):
        roles, headings = [""] * width, [cell.strip().casefold() for cell in header]
        for role, _, places in (item.partition("=") for item in items):
            for place in places.casefold().split("+"):
                if place not in headings and place not in map(str, range(1, width + 1)):
                    raise IsocolError(tr("There is no column “{}”.").format(place))
                roles[headings.index(place) if place in headings else int(place) - 1] = role.strip().lower()
    else:
        roles = ["" if item in ("-", "_", "skip", "other") else item.lower() for item in items]
        roles += [""] * (width - len(roles))
    allowed = ["name", *axes, *(["h"] if "z" not in axes else []), "zone"]
    repeated = any(roles.count(role) > (4 if role in ("lat", "lon") else 1) for role in allowed)
    if not set(axes) <= set(roles) <= {"", *allowed} or repeated:
        raise IsocolError(
            tr("The columns must include {}. The roles are {}, and - for any other column.").format(
                ", ".join(axes), ", ".join(allowed)
            )
        )
    return roles


def _fits(roles: list[str], row: Row) -> bool:
    """Whether split angles are angles, in either order."""
    try:
        for role in ("lat", "lon"):
            if len(cells := [cell for cell, found in zip(row, roles, strict=False) if found == role]) > 1:
                parse_longitude(" ".join(cells))
    except IsocolError:
        return False
    return True


def _readings(data: list[Row], axes: tuple[str, ...]) -> list[list[str]]:
    """The plausible roles of a table with no header: those that leave the fewest numbers unexplained."""
    width = Counter(map(len, data)).most_common(1)[0][0]
    data = [row for row in data if len(row) == width]
    letters = hemisphere_columns(data, range(width), []) if "lat" in axes else {}
    data = [[cell for index, cell in enumerate(row) if index not in letters] for row in data]
    axes = tuple(letters[index] for index in sorted(letters)) or axes
    columns = [column_cells(data, index) for index in range(width - len(letters))]
    numeric = [mostly(cells, is_numeric) for cells in columns]
    whole = [all(is_whole(cell) for cell in cells if is_numeric(cell)) for cells in columns]
    digits = [max((len(re.split(r"[.,]\d*$", cell)[0]) for cell in cells), default=0) for cells in columns]
    found = []
    for start in range(min(len(columns), 3)):
        if any(numeric[i] and not whole[i] and all(map(is_numeric, columns[i])) for i in range(start)):
            continue
        for parts in (3, 2, 1) if "lat" in axes else (1,):
            end = start + parts * len(axes)
            if end > len(columns) or not all(numeric[start:end]):
                continue
            if not all(whole[i] for i in range(start, end) if (i - start + 1) % parts):
                continue
            height = end < len(columns) and numeric[end] and "z" not in axes
            roles = [*["name", ""][:start], *(axis for axis in axes for _ in range(parts)), *["h"] * height]
            if sum(_fits(roles, row) for row in data) > len(data) / 2:
                # The two coordinates of a point are written alike; a point's number beside one is not.
                first, second = start + parts - 1, start + 2 * parts - 1
                unlike = parts == 1 and (
                    whole[first] != whole[second] or (whole[first] and abs(digits[first] - digits[second]) > 2)
                )
                padded = not start and parts == 1 and any(re.fullmatch(r"0\d+", cell) for cell in columns[0])
                unexplained = sum(numeric[end + height :]) + (start == 2 and numeric[1]) * (whole[first] or parts > 1)
                found.append(((unlike, unexplained, padded), roles + [""] * (len(columns) - len(roles))))
    best = [roles for flaws, roles in found if flaws == min(flaws for flaws, _ in found)]
    for roles in best:
        for index in sorted(letters):
            roles.insert(index, letters[index])
    return best


def angle_text(cells: Sequence[str]) -> str:
    """The cells of a split angle as one text, with the hemisphere last."""
    return cells[0] if len(cells) == 1 else " ".join(sorted(cells, key=lambda cell: not re.search(r"\d", cell)))


def _by_hemisphere(roles: list[str], row: Row) -> list[str] | None:
    """The roles as the hemisphere letters have them, if there are any."""
    try:
        axis = read_angle(angle_text([cell for cell, role in zip(row, roles, strict=False) if role == "lat"] or [""]))[
            1
        ]
    except IsocolError:
        return None
    return (
        [{"lat": "lon", "lon": "lat"}.get(role, role) for role in roles] if axis == "lon" else roles if axis else None
    )


def _decimal_mark(roles: list[str], data: list[Row], separator: str) -> str:
    cells = [
        cell.strip()
        for row in data
        for cell, role in zip(row, roles, strict=False)
        if role in ("x", "y", "z", "h", "lat", "lon")
    ]
    open_cells = [cell for cell in cells if TWO_READINGS.fullmatch(cell)]
    marks = {
        found[1]
        for cell in cells
        if cell not in open_cells and (found := re.search(r"([.,])\d+\D*$", cell)) and cell.count(found[1]) == 1
    }
    marks |= {"." if mark == "," else "," for cell in cells for mark in ".," if cell.count(mark) > 1}
    if "lat" in roles:
        marks |= {
            mark
            for row in data
            for cell, role in zip(row, roles, strict=False)
            if role == "lat"
            for mark in ".,"
            if mark in cell
        }
    if len(marks) == 1:
        return marks.pop()
    return "?" if separator != ";" and any("," in cell for cell in open_cells) else ""


def is_comment(row: Row) -> bool:
    return row[0].lstrip().startswith(("#", "//", ";", "%")) if row else False


def detect_layout(table: Table, axes: tuple[str, ...], options: Options) -> Layout:
    lines, rows = table.head()

    def is_data(row: Row) -> bool:
        return sum(map(is_numeric, row[:60])) >= 2 and not (is_comment(row) and not re.match(r"#\d", row[0]))

    def is_header(row: Row) -> bool:
        found = {heading_role(cell) for cell in row[:60]}
        return {"lat", "lon"} <= found or ("y" in found and bool({"x", "n"} & found))

    data = [row for row in rows if is_data(row)][:100]
    start = next((index for index, row in enumerate(rows) if is_data(row)), len(rows))
    known = [index for index, row in enumerate(rows[: start + 20]) if is_header(row) and not is_data(row)]
    top = next((index for index in reversed(known) if index < start), known[0] if known else None)
    if top is None and not data:
        raise IsocolError(tr("{} has no rows of coordinates.").format(table.name))
    width = Counter(map(len, data)).most_common(1)[0][0] if data else 0
    if top is not None:
        data = [row for row in rows[top + 1 :] if is_data(row)][:100]
    elif (
        start
        and sum(bool(cell.strip()) for cell in rows[start - 1]) >= max(width - 1, 2)
        and len(rows[start - 1]) <= width
    ):
        above = rows[start - 1]
        top = None if is_comment(above) or any(map(is_numeric, above)) else start - 1
    header = [cell.strip() for cell in rows[top]] if top is not None else []
    if header and table.spaced and header[0] in ("#", "//") and len(header) > width:
        header = header[1:]
    if top is None:  # rows just above the first good one that look like points are bad rows, not a title
        while (
            start
            and len(rows[start - 1]) == width
            and any(map(is_numeric, rows[start - 1][1:]))
            and not is_comment(rows[start - 1])
        ):
            start -= 1
        first_line = lines[start]
    else:
        units = top + 1 < len(rows) and all(
            re.fullmatch(rf"[(\[]?({UNITS}|{'|'.join(PARTS)}|)[)\].]?", c.strip().casefold()) for c in rows[top + 1]
        )
        numbered = (
            top + 1 < len(rows)
            and len(rows[top + 1]) > 2
            and [c.strip() for c in rows[top + 1]] == [str(n + 1) for n in range(len(rows[top + 1]))]
        )
        first_line = lines[top + (units or numbered)] + 1
        data = data[numbered:]
    guessed = order_open = False
    if header and not table.spaced:
        above = rows[top - 1] if top and sum(map(bool, rows[top - 1])) > 1 else []
        # Two rows of headings: "Coordinates" above "X" and "Y", and the others in the upper row alone.
        header = [
            own or upper.strip()
            for own, upper in zip_longest(header, above if "" in header or len(header) < width else [], fillvalue="")
        ]
    if options.columns or table.columns:
        roles = _named_roles(options.columns or table.columns, header, max(width, len(header)), axes)
    elif (
        by_header := header_roles(header, axes, data, options)
        if not (table.spaced and data and len(header) != width)
        else None
    ) is not None:
        roles = by_header
        order_open = all(is_bare_axis(cell) for cell, role in zip(header, roles, strict=True) if role in axes)
        if "name" not in roles and not roles[0] and not header[0] and any(row[0].strip() for row in data):
            roles[0] = "name"
    else:
        readings = _readings(data, axes) if data else []
        if len(readings) != 1 or (header and not table.spaced):
            choices = [",".join(role or "-" for role in reading) for reading in readings]
            raise Question(
                tr("It is unclear which columns of {} hold {}.").format(table.name, ", ".join(axes)), "columns", choices
            )
        roles = readings[0]
        order = [role for cell in header if (role := heading_role(cell)) in axes[:2]]
        if order[:1] == [axes[1]]:
            roles = swapped(roles, axes)
        lettered = _by_hemisphere(roles, data[0]) if "lat" in axes else None
        order_open = not lettered and all(is_bare_axis(cell) for cell in header if heading_role(cell) in axes[:2])
        if order_open and options.axes == EAST_NORTH and "z" not in axes:
            roles = swapped(roles, axes)
        roles, guessed, header = lettered or roles, not (lettered or order), []
    decimal = options.decimal or _decimal_mark(roles, data, table.separator)
    if decimal == "?":
        raise Question(
            tr("In a number such as 412,088 the comma may mark decimals or thousands. Which is the decimal mark?"),
            "decimal",
            [",", "."],
        )
    while (
        roles
        and not roles[-1]
        and not any(len(row) >= len(roles) and row[len(roles) - 1].strip() for row in [header, *rows[start:]])
    ):
        roles.pop()
    return Layout(
        tuple(roles), tuple(header), first_line, decimal, guessed, order_open and not options.axes and "z" not in axes
    )
