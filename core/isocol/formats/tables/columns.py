"""A table's layout: the role of each column, and all that its header and titles say of how to read it."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from itertools import zip_longest

from isocol.errors import IsocolError, Question
from isocol.formats.tables.angle_forms import AngleForm, forms_by_captions, forms_by_phrases, heading_notes, with_doubts
from isocol.formats.tables.cells import Row, cells_in_column, column_cells, is_numeric, mostly
from isocol.formats.tables.column_roles import FoundRoles, as_option, find_roles, lines_up, loose_headings, rejoined
from isocol.formats.tables.decimal_marks import Reading
from isocol.formats.tables.header_rows import Top, find_top, is_comment, is_data, is_numbering
from isocol.formats.tables.headings import (
    heading_height_kind,
    heading_role,
    is_unit,
    names_coordinates,
    settled_roles,
    title_height_kind,
)
from isocol.formats.tables.length_columns import length_readings
from isocol.formats.tables.text_tables import GRADS, NMEA, InputTable, Options
from isocol.i18n import tr

_LINES_LISTED = 10  # in a note
_GRAD = 0.9  # degrees
_NMEA_DIGITS = {"lat": 4, "lon": 5}  # before the point
_NMEA_LATITUDE, _NMEA_LONGITUDE = (re.compile(rf"\D?\d{{{count}}}[.,]\d+ ?\D?") for count in _NMEA_DIGITS.values())
_NMEA_WITHOUT_ZEROS = re.compile(r"\D?[1-8]?\d[0-5]\d[.,]\d+ ?\D?")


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
    margin: int = 0
    """How many empty columns stand before the table."""

    def columns(self, role: str) -> list[int]:
        return [index for index, found in enumerate(self.roles) if found == role]

    @property
    def others(self) -> list[int]:
        return [index for index in self.columns("") if index >= self.margin]

    def heading(self, index: int) -> str:
        return self.header[index] if index < len(self.header) else f"column{index + 1}"


def _loose_height_heading(top: Top) -> str:
    """What follows the last heading of a coordinate, in a header that does not line up with the columns."""
    headings = rejoined(top.header)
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
    words = rejoined(top.header)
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
        return forms_by_phrases(" ".join(loose_headings(top)))
    captions = _captions_by_column(roles, top)
    return forms_by_captions({axis: captions[axis] for axis in ("lat", "lon")})


def _looks_like_nmea(table: InputTable, roles: list[str], data: list[Row]) -> bool:
    """By its fixed widths, with a leading zero or hemispheres. Near 0°, 0° its 0012.3000 would pass for 12.3°."""
    columns = {
        axis: [cell for i, role in enumerate(roles) if role == axis for cell in column_cells(data, i)]
        for axis in ("lat", "lon")
    }
    lat, lon = ([cell for cell in cells if re.search(r"\d", cell)] for cells in columns.values())
    has_letters = mostly(columns["lat"], re.compile("[NS]").search)
    if mostly(lat, _NMEA_LATITUDE.fullmatch) and mostly(lon, _NMEA_LONGITUDE.fullmatch):
        return has_letters or any(cell.startswith("0") for cell in lon)
    if has_letters and mostly(lat, _NMEA_WITHOUT_ZEROS.fullmatch):
        text = tr("The angles in {} look like NMEA's ddmm.mmmm. If they are, set the form so (--input-angles nmea).")
        raise IsocolError(text.format(table.name))
    return False


def _settled_forms(
    table: InputTable, roles: list[str], top: Top, aligned: bool, stated: str
) -> tuple[dict[str, AngleForm], list[str]]:
    """By the user's word, or else by the headings, or else by the look of the cells; and notes."""
    if "lat" not in roles or table.columns:
        unused = tr("The form of the angles was not used: it is only for a table's latitudes and longitudes.")
        return _angle_forms(roles, top, aligned) if "lat" in roles else {}, [unused] if stated else []
    forms, notes = _angle_forms(roles, top, aligned), []
    if not stated and not any(form.packing for form in forms.values()) and _looks_like_nmea(table, roles, top.data):
        forms = {axis: replace(form, packing=NMEA, whole_digits=_NMEA_DIGITS[axis]) for axis, form in forms.items()}
        notes = [tr("The angles were read as NMEA's degrees and minutes, ddmm.mmmm.")]
    elif stated == GRADS:
        forms = {axis: replace(form, packing="", unit=_GRAD) for axis, form in forms.items()}
    elif stated:
        forms = {axis: replace(form, packing=stated) for axis, form in forms.items()}
    return forms, notes


def _unread_units(top: Top, sample: dict[int, Row]) -> list[str]:
    """The row under the header, if it is all words: it may be one of units that we do not know."""
    row = next((row for line, row in sample.items() if line >= top.first_line), [])
    return [] if any(map(is_numeric, row)) else [" ".join(row).strip()]


def _refuse_doubtful_angles(forms: dict[str, AngleForm], roles: list[str], data: list[Row]) -> None:
    for axis, form in forms.items():
        cells = column_cells(data, roles.index(axis))
        if mostly(cells, form.doubt_about):
            raise IsocolError(next(filter(None, map(form.doubt_about, cells))))


def _notes_on_angle_headings(
    forms: dict[str, AngleForm], captions: dict[str, list[str]], roles: list[str], data: list[Row]
) -> list[str]:
    """An angle that is split into degrees, minutes and seconds needs none."""
    notes = []
    for axis, form in forms.items():
        columns = [column_cells(data, index) for index, role in enumerate(roles) if role == axis]
        numbers = [cells for cells in columns if mostly(cells, is_numeric)]
        if len(numbers) == 1:
            notes += heading_notes(form, " ".join(captions.get(axis, [])).strip(), numbers[0])
    return notes


def _margin(table: InputTable, top: Top) -> int:
    """How many columns stand empty to the left of the table, all the way down."""
    rows = [*top.data, top.header] if top.header else top.data
    margin = min((next((i for i, cell in enumerate(row) if cell.strip()), 0) for row in rows), default=0)
    if margin:
        for lines, chunk in table.chunks():
            for index in range(margin):
                cells = cells_in_column(lines, chunk, index, top.first_line)
                if "".join(cells).strip():
                    margin = min(margin, index)
    return margin


def _roles_beside_margin(
    table: InputTable, top: Top, axes: tuple[str, ...], options: Options, margin: int
) -> FoundRoles:
    if options.columns or not margin:
        return find_roles(table, top, axes, options)
    inner = replace(
        top, data=[row[margin:] for row in top.data], header=top.header[margin:], captions=top.captions[margin:]
    )
    try:
        found = find_roles(table, inner, axes, options)
    except Question as question:
        if question.option != "columns":
            raise
        raise Question(str(question), "columns", ["-," * margin + choice for choice in question.choices]) from None
    return replace(found, roles=[""] * margin + found.roles)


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
    listed = ", ".join(map(str, sorted(lines)[:_LINES_LISTED])) + ("…" if len(lines) > _LINES_LISTED else "")
    return strays, [tr("These lines were passed over as titles or comments: {}.").format(listed)]


def _without_empty_end(roles: list[str], rows: list[Row]) -> list[str]:
    """A separator at the end of every line makes no column."""
    count = len(roles)
    while count and not roles[count - 1] and not column_cells(rows, count - 1):
        count -= 1
    return roles[:count]


def detect_layout(table: InputTable, axes: tuple[str, ...], options: Options) -> Layout:
    lines, rows = table.head()
    sample, top = dict(zip(lines, rows, strict=True)), find_top(table, lines, rows)
    margin = 0 if table.columns else _margin(table, top)
    found = _roles_beside_margin(table, top, axes, options, margin)
    header = [] if found.by_look else top.header
    aligned = lines_up(table, top) and not found.by_look
    roles = _without_empty_end(found.roles, [header, *(row for line, row in sample.items() if line >= top.first_line)])

    angle_forms, angle_notes = _settled_forms(table, roles, top, aligned, options.angles)
    captions = _captions_by_column(roles, top) if aligned else _captions_by_phrase(top, axes)
    titles = () if table.columns else _titles(top, sample, aligned)
    if angle_forms and not options.angles and not table.columns:
        angle_forms = with_doubts(angle_forms, captions, [*titles, *_unread_units(top, sample)])
        _refuse_doubtful_angles(angle_forms, roles, top.data)
        angle_notes += _notes_on_angle_headings(angle_forms, captions, roles, top.data)
    number_readings, decimal_marks = length_readings(table, roles, top, options.decimal)
    strays, notes = _passed_over(table, roles, top, sample)
    if found.guessed:
        notes.insert(0, tr("There is no header, so the columns were read as {}.").format(as_option(roles)))
    if top.units_line:
        notes.append(tr("Line {} was read as the columns' units.").format(top.units_line))
    return Layout(
        tuple(roles),
        tuple(header),
        top,
        found.guessed,
        axes_assumed=found.order_open and not options.axes and "z" not in axes,
        height_kind=_height_kind(roles, top, aligned),
        angle_forms=angle_forms,
        number_readings=number_readings,
        decimal_marks=decimal_marks,
        strays=strays,
        notes=(*notes, *angle_notes),
        captions=captions,
        titles=titles,
        margin=margin,
    )
