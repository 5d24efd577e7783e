"""The rows that a cadastral catalogue has between and under its vertices: sides, captions and totals."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import chain

from isocol.formats.tables.cells import Row
from isocol.formats.tables.columns import Layout
from isocol.formats.tables.spaced_sides import WithoutSides
from isocol.formats.tables.text_tables import InputTable
from isocol.i18n import tr

_DASHES = "-–—−"  # which stand for an empty cell
_SIDE_HEADING = re.compile(r"(?i)bearing|azimuth|length|distance|дир|румб|азимут|угол|длин|расст|мер[аы] лин|пролож")
_SIDE_NAME = re.compile(r"(\w+\s*[-–—]\s*\w+)?")  # none, or such as 1-2

_TOTAL_WORD = r"(?:общая |total )?(?:площадь|периметр|area|perimeter)\b|[SP]\s*="
_TOTAL = re.compile(rf"(?i){_TOTAL_WORD}")
_UNIT = r"(?:кв\.? ?м|sq\.? ?m|[мm][2²]?|га|ha)\.?"
_WHOLE_TOTAL = re.compile(rf"(?i)(?:{_TOTAL_WORD})\D*\d+(?: \d{{3}})*(?:[.,]\d+)?(?: ?± ?[\d.,]+)? ?{_UNIT}")
_CONTOUR_WORD = (
    r"(?:(?:внешн|внутренн|наружн)\w\w (?:контур|граница)|контур|(?:outer|inner) (?:contour|ring)|contour)\b"
)
_CONTOUR = re.compile(rf"(?i){_CONTOUR_WORD}")
_WHOLE_CONTOUR = re.compile(rf"(?i)(?:{_CONTOUR_WORD} ?(?:№ ?)?\d{{0,3}}|\(\d{{1,3}}\))[.:]?")
# A cadastral number, whole or from its last colon, or a new parcel's designation. A part, after a slash, is no contour.
_NUMBER = r"(?:(?:\d+:\d+:\d{6,7})?(?::\d+)?:?ЗУ ?\d+|(?:\d+:\d+:\d{6,7})?:\d+)(?:/(?:чзу)?\d+)?"
_PARCEL_WORD = r"(?:земельный )?участок|parcel"
_PARCEL = re.compile(
    rf"(?i)(?:(?:{_PARCEL_WORD}|{_CONTOUR_WORD}|(?:кадастровый номер|обозначение)[^\d:]*):? (?:№ ?)?)?({_NUMBER})"
    rf" ?(?:\(\d+\))?|((?:{_PARCEL_WORD}) ?(?:№ ?)?\d{{1,4}})(?: ?\(\d+\))?[.:]?"
)
_LAST_WORDS = re.compile(r"площадь|периметр|area|perimeter|\b[sp]\s*=")


@dataclass(frozen=True)
class CatalogueRows:
    """By their lines. None has coordinates."""

    sides: frozenset[int] = frozenset()
    captions: frozenset[int] = frozenset()
    parcels: dict[int, str] = field(default_factory=dict)
    """The number of the parcel that a caption begins."""
    names_contours: bool = False

    @cached_property
    def lines(self) -> frozenset[int]:
        return self.sides | self.captions

    @property
    def notes(self) -> list[str]:
        text = tr("Rows of sides, captions or totals, which were passed over: {}.")
        return [text.format(len(self.lines))] if self.lines else []


def _parcel_number(text: str) -> str:
    """Without the contour's, which follows it in brackets."""
    found = _PARCEL.fullmatch(text)
    return found[1] or found[2] if found else ""


def _is_caption(text: str, name: str, beside_name: dict[int, str], has_place: bool) -> bool:
    if _WHOLE_TOTAL.fullmatch(text) or _WHOLE_CONTOUR.fullmatch(text) or _parcel_number(text):
        return True
    if not text.startswith(name) or (has_place and (len(beside_name) > 1 or name[-1:].isdigit())):
        return False
    if _TOTAL.match(text):
        return bool(re.search(r"\d|[:=]$", text))  # Площадь Ленина is a place
    return bool(_CONTOUR.match(text)) and not (name and has_place)


def _pattern(name: str) -> str:
    return re.sub(r"\d+", "0", name.casefold())


def _sorted_out(layout: Layout, rows: Iterable[tuple[int, Row]]) -> CatalogueRows:
    """A vertex that lacks its coordinates must not pass for a side or a caption. So a side has a value in a column that
    the vertices leave empty, and no other row since the last vertex has one there; and no vertex is named as a caption.
    """
    places = [index for index, role in enumerate(layout.roles) if role in ("x", "y", "z", "lat", "lon")]
    name_columns = layout.columns("name")
    of_vertices, since_vertex, of_sides = set[int](), set[int](), dict[int, set[int]]()
    vertex_names, captions, parcels = set[str](), dict[int, str](), dict[int, str]()
    for line, row in rows:
        cells = {index: cell.strip() for index, cell in enumerate(row) if cell.strip().strip(_DASHES)}
        text = " ".join(" ".join(cells.values()).split())
        if line < layout.top.first_line or not cells:
            if number := _parcel_number(text):
                parcels[line] = number
            continue
        name = " ".join("".join(cells.pop(index, "") for index in name_columns).split())
        has_place = not cells.keys().isdisjoint(places)
        if _is_caption(text, name, cells, has_place):
            captions[line] = text
        elif has_place:
            of_vertices.update(cells)
            vertex_names.add(_pattern(name))
            since_vertex.clear()
        elif _SIDE_NAME.fullmatch(name) and since_vertex.isdisjoint(cells):
            since_vertex.update(cells)
            of_sides[line] = {i for i, cell in cells.items() if "°" in cell or _SIDE_HEADING.search(layout.heading(i))}
    captions = {line: text for line, text in captions.items() if _pattern(text) not in vertex_names}
    numbers = {line: number for line, text in captions.items() if (number := _parcel_number(text))}
    sides = frozenset(line for line, columns in of_sides.items() if columns - of_vertices)
    names_contours = any(_CONTOUR.match(text) or _WHOLE_CONTOUR.fullmatch(text) for text in captions.values())
    return CatalogueRows(sides, frozenset(captions), parcels | numbers if numbers else {}, names_contours)


def _spaced_sides(table: InputTable) -> frozenset[int]:
    return table.sides if isinstance(table, WithoutSides) else frozenset()


def catalogue_rows(table: InputTable, layout: Layout) -> CatalogueRows:
    """From a pass through the whole table."""
    found = _sorted_out(layout, chain.from_iterable(zip(*chunk, strict=True) for chunk in table.chunks()))
    return replace(found, sides=found.sides | _spaced_sides(table))


def evident_catalogue_rows(table: InputTable, layout: Layout) -> CatalogueRows:
    """Likewise, but only if the table's beginning or end has such rows, so that a plain list is not read twice."""
    if table.columns:
        return CatalogueRows()
    is_catalogue = (
        _spaced_sides(table)
        or _sorted_out(layout, zip(*table.head(), strict=True)).lines
        or (table.may_end_with(_LAST_WORDS) and _sorted_out(layout, zip(*table.last_rows(), strict=True)).lines)
    )
    return catalogue_rows(table, layout) if is_catalogue else CatalogueRows()
