"""Which columns of a table hold what: from the user's word, the header, or the look of the cells."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import zip_longest

from isocol.errors import IsocolError, Question
from isocol.formats.tables.angle_forms import AngleForm, forms_by_captions, forms_by_phrases
from isocol.formats.tables.decimal_marks import Reading
from isocol.formats.tables.header_rows import Top, find_top, is_comment, is_data, is_numbering
from isocol.formats.tables.headings import (
    column_cells,
    header_roles,
    heading_height_kind,
    heading_role,
    is_bare_axis,
    is_measurement,
    is_unit,
    names_coordinates,
    settled_roles,
    swapped,
    title_height_kind,
)
from isocol.formats.tables.length_columns import length_readings
from isocol.formats.tables.text_tables import EAST_NORTH, InputTable, Options, Row, is_numeric
from isocol.formats.tables.unheaded import lettered_axis, looks_like_mgrs, looks_measured, looks_torn, readings
from isocol.i18n import tr


@dataclass(frozen=True)
class Layout:
    """`roles` has a role or "" for each column; an angle split over several columns has its role in each."""

    roles: tuple[str, ...]
    header: tuple[str, ...]
    top: Top
    guessed: bool = False
    axes_assumed: bool = False
    """Whether nothing but our convention says which coordinate is north."""
    height_kind: str = ""
    angle_forms: Mapping[str, AngleForm] = field(default_factory=dict)
    number_readings: Mapping[str, Reading] = field(default_factory=dict)
    decimal_marks: frozenset[str] = frozenset()
    """Those that the coordinates show."""
    strays: frozenset[int] = frozenset()
    """Lines above the header that look like points."""
    notes: tuple[str, ...] = ()
    captions: Mapping[str, list[str]] = field(default_factory=dict)
    """By role, all that the header says of its columns."""
    titles: tuple[str, ...] = ()
    """The lines of text about the table: those above its points, and comments among the first of them."""

    def columns(self, role: str) -> list[int]:
        return [index for index, found in enumerate(self.roles) if found == role]

    @property
    def others(self) -> list[int]:
        return self.columns("")

    def heading(self, index: int) -> str:
        return self.header[index] if index < len(self.header) else f"column{index + 1}"


@dataclass(frozen=True)
class _Roles:
    """The columns' roles, and what they rest on."""

    roles: list[str]
    by_look: bool = False
    guessed: bool = False
    """Whether nothing in the table tells the order of its coordinates."""
    order_open: bool = False
    """Whether the table leaves open which coordinate is north."""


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


def _as_option(roles: list[str]) -> str:
    return ",".join(role or "-" for role in roles)


def _loose_headings(top: Top) -> Row:
    """The words of the last rows above the points, for a header that does not line up with the columns."""
    rows = [row for row in list(top.above.values())[-2:] if not any(map(is_numeric, row))]
    return [cell.strip() for row in rows for cell in row if cell.strip()]


def _refuse_measurements(table: InputTable, top: Top) -> None:
    headings = top.header or _loose_headings(top)
    measured = [cell for cell in headings if is_measurement(cell)]
    if len(measured) >= 2 and not names_coordinates(headings):
        text = tr("{} holds measurements ({}), and no column is headed as a coordinate.")
        raise Question(text.format(table.name, ", ".join(measured)), "columns")


def _roles_by_look(table: InputTable, top: Top, axes: tuple[str, ...]) -> list[str]:
    """With north first, or as columns of hemisphere letters have it."""
    _refuse_measurements(table, top)
    if looks_like_mgrs(top.data):
        raise IsocolError(tr("{} holds MGRS references, which Isocol does not read.").format(table.name))
    found = readings(top.data, axes)
    choices = [_as_option(roles) for roles in found]
    if len(found) != 1 or (top.header and not table.spaced):
        text = tr("It is unclear which columns of {} hold {}.")
        raise Question(text.format(table.name, ", ".join(axes)), "columns", choices)
    if "x" in axes and not names_coordinates(top.header) and looks_measured(found[0], top.data):
        text = tr("{} has no header, and its numbers look like angles and distances, not coordinates.")
        raise Question(text.format(table.name), "columns", choices)
    if looks_torn(found[0], top.data, table.separator):
        text = tr("The numbers in {} seem to be cut at their own commas or spaces. Save it with another separator.")
        raise Question(text.format(table.name), "columns", choices)
    return found[0]


def _named_axes(words: Row, axes: tuple[str, ...]) -> list[tuple[str, str]]:
    """The words that name the first two axes, in their order, each with its role."""
    return [(word, role) for word, role in zip(words, settled_roles(words), strict=True) if role in axes[:2]]


def _rejoined(words: Row) -> Row:
    """Headings that were cut at their spaces, with what follows in brackets or after a comma put back."""
    return re.findall(r"\S+?(?:, \S+|(?: ?[(\[].*?[)\]])+)?(?= |$)", " ".join(words))


def _in_order(roles: list[str], top: Top, axes: tuple[str, ...], options: Options) -> _Roles:
    """Roles that were found by the cells' look, in the order that letters, headings or the user give."""
    if lettered := lettered_axis(roles, top.data[0]):
        return _Roles(swapped(roles, axes) if lettered == "lon" else roles, by_look=True)
    headings = _rejoined(top.header)
    if names_coordinates(headings):  # for the question that it asks if they are another system's
        header_roles(headings, axes, [], options)
    named = _named_axes(headings, axes)
    if "lat" in axes and not named:
        named = [(word, {"x": "lat", "y": "lon"}[role]) for word, role in _named_axes(headings, ("x", "y"))]
    if named and named[0][1] == axes[1]:
        roles = swapped(roles, axes)
    is_open = all(is_bare_axis(word) for word, _ in named)
    if is_open and options.axes == EAST_NORTH and "z" not in axes:
        roles = swapped(roles, axes)
    return _Roles(roles, by_look=True, guessed=not named, order_open=is_open)


def _loose_height_heading(top: Top) -> str:
    """What follows the last heading of a coordinate, in a header that does not line up with the columns."""
    headings = _rejoined(top.header)
    last = max((i for i, cell in enumerate(headings) if heading_role(cell) in ("x", "y", "n", "lat", "lon")), default=0)
    return " ".join(headings[last + 1 :]) if last else ""


def _height_kind(roles: list[str], top: Top, aligned: bool) -> str:
    """From the column's heading, or else from a title such as “Система высот: Балтийская”."""
    if "h" not in roles:
        return ""
    captions = top.captions + [""] * len(roles)
    heading = captions[roles.index("h")] if aligned else _loose_height_heading(top)
    titles = [" ".join(row) for row in top.above.values() if not names_coordinates(row)]
    return heading_height_kind(heading) or title_height_kind(titles)


def _captions_by_column(roles: list[str], top: Top) -> dict[str, list[str]]:
    captions: dict[str, list[str]] = {}
    for role, caption in zip_longest(roles, top.captions[: len(roles)], fillvalue=""):
        captions.setdefault(role, []).append(caption)
    return captions


def _captions_by_phrase(top: Top, axes: tuple[str, ...]) -> dict[str, list[str]]:
    """For a header that does not line up with the columns: each heading with the words of units that follow it."""
    words = _rejoined(top.header)
    captions: dict[str, list[str]] = {}
    owner = ""
    for word, role in zip(words, settled_roles(words), strict=True):
        if role:
            owner = "h" if role == "z" and "z" not in axes else role
            captions.setdefault(owner, [word])
        elif owner and (is_unit(word) or word.casefold() in ("us", "survey")):
            captions[owner][0] += f" {word}"
        else:
            owner = ""
    return captions


def _titles(top: Top, sample: dict[int, Row], aligned: bool) -> tuple[str, ...]:
    rows = [row for line, row in sample.items() if line in top.above or is_comment(row)]
    filled = ([cell.strip() for cell in row if cell.strip()] for row in rows)
    header = [cell for cell in top.header if cell] if aligned else []
    return tuple(" ".join(cells) for cells in filled if cells != header and not (aligned and names_coordinates(cells)))


def _angle_forms(roles: list[str], top: Top, aligned: bool) -> dict[str, AngleForm]:
    if not aligned:
        return forms_by_phrases(" ".join(_loose_headings(top)))
    captions = _captions_by_column(roles, top)
    return forms_by_captions({axis: captions[axis] for axis in ("lat", "lon")})


def _refuse_packed_minutes(table: InputTable, roles: list[str], data: list[Row]) -> None:
    """Near 0°, 0° a receiver's 0012.3000 would pass for 12.3°."""
    for axis, digits in (("lat", 4), ("lon", 5)):
        cells = [cell for index, role in enumerate(roles) if role == axis for cell in column_cells(data, index)]
        numbers = [cell for cell in cells if re.search(r"\d", cell)]
        if not numbers or not all(re.fullmatch(rf"\D?\d{{{digits}}}\.\d+ ?\D?", cell) for cell in numbers):
            return
    if any(cell.startswith("0") for cell in numbers):
        text = tr("The angles in {} are packed as NMEA's ddmm.mmmm. Put a space between the degrees and the minutes.")
        raise IsocolError(text.format(table.name))


def _looks_like_point(row: Row, roles: list[str]) -> bool:
    cells = [
        row[index] if index < len(row) else "" for index, role in enumerate(roles) if role in ("x", "y", "lat", "lon")
    ]
    numbers = [cell for cell in cells if is_numeric(cell)]
    return len(numbers) >= 2 and len(numbers) >= len(cells) - 2 and not any(cell.strip() for cell in row[len(roles) :])


def _passed_over(
    table: InputTable, roles: list[str], top: Top, sample: dict[int, Row]
) -> tuple[frozenset[int], list[str]]:
    """The lines above the header that look like points, and a note on other lines that might be."""
    numeric = {line: row for line, row in top.above.items() if is_data(row) and not is_numbering(row)}
    strays = frozenset(line for line, row in numeric.items() if _looks_like_point(row, roles))
    lines = set(numeric) - strays
    if not top.header and not table.spaced:  # a title, or a first point with nothing but its name
        lines |= {line for line, row in top.above.items() if len(row) == top.width and not is_comment(row)}
    if not table.columns:
        lines |= {line for line, row in sample.items() if is_comment(row) and _looks_like_point(row, roles)}
    if not lines:
        return strays, []
    listed = ", ".join(map(str, sorted(lines)[:10])) + ("…" if len(lines) > 10 else "")
    return strays, [tr("These lines were passed over as titles or comments: {}.").format(listed)]


def _without_empty_end(roles: list[str], rows: list[Row]) -> list[str]:
    """A separator at the end of every line makes no column."""
    count = len(roles)
    while count and not roles[count - 1] and not column_cells(rows, count - 1):
        count -= 1
    return roles[:count]


def _lines_up(table: InputTable, top: Top) -> bool:
    """Whether there is a header with one heading over each column. Spaces may have cut its headings into words."""
    return bool(top.header) and not (table.spaced and top.data and len(top.header) != top.width)


def _find_roles(table: InputTable, top: Top, axes: tuple[str, ...], options: Options) -> _Roles:
    if named := options.columns or table.columns:
        return _Roles(_named_roles(named, top.header, max(top.width, len(top.header)), axes))
    if _lines_up(table, top) and (roles := header_roles(top.captions, axes, top.data, options)):
        if "name" not in roles and not roles[0] and not top.header[0] and column_cells(top.data, 0):
            roles[0] = "name"
        coordinates = [caption for caption, role in zip(top.captions, roles, strict=True) if role in axes]
        return _Roles(roles, order_open=all(map(is_bare_axis, coordinates)))
    return _in_order(_roles_by_look(table, top, axes), top, axes, options)


def detect_layout(table: InputTable, axes: tuple[str, ...], options: Options) -> Layout:
    lines, rows = table.head()
    sample, top = dict(zip(lines, rows, strict=True)), find_top(table, lines, rows)
    found = _find_roles(table, top, axes, options)
    header = [] if found.by_look else top.header
    aligned = _lines_up(table, top) and not found.by_look
    roles = _without_empty_end(found.roles, [header, *(row for line, row in sample.items() if line >= top.first_line)])

    if "lat" in axes:
        _refuse_packed_minutes(table, roles, top.data)
    number_readings, decimal_marks = length_readings(table, roles, top, options.decimal)
    strays, notes = _passed_over(table, roles, top, sample)
    if found.guessed:
        notes.insert(0, tr("There is no header, so the columns were read as {}.").format(_as_option(roles)))
    return Layout(
        tuple(roles),
        tuple(header),
        top,
        found.guessed,
        axes_assumed=found.order_open and not options.axes and "z" not in axes,
        height_kind=_height_kind(roles, top, aligned),
        angle_forms=_angle_forms(roles, top, aligned) if "lat" in axes else {},
        number_readings=number_readings,
        decimal_marks=decimal_marks,
        strays=strays,
        notes=tuple(notes),
        captions=_captions_by_column(roles, top) if aligned else _captions_by_phrase(top, axes),
        titles=() if table.columns else _titles(top, sample, aligned),
    )
