"""The cells of an XLSX workbook as text.

The sheets are read here and not by openpyxl, which shows a formula that was never calculated as an empty cell, and
rounds an angle kept as a time to 0.001″.
"""

import posixpath
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, timedelta
from functools import cache
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from isocol.errors import IsocolError
from isocol.formats import files
from isocol.formats.tables.decimal_marks import StoredNumber
from isocol.formats.tables.number_formats import labelled, time_parts
from isocol.i18n import tr

_MOST_ROWS, _MOST_COLUMNS = 1_048_576, 16_384  # the format's own limits
_FULL_CIRCLE = 360 / 24  # in days, when hours stand for degrees
_SECONDS_IN_A_DAY = 86_400
_TICKS = 10**8  # to a second: as fine as the sixteen digits of a stored time allow

# The formats of dates and times that a workbook names only by number.
_BUILT_IN_FORMATS = (
    dict.fromkeys(("14", "15", "16", "17"), "yyyy-mm-dd")
    | dict.fromkeys(("18", "19", "20", "21"), "h:mm:ss")
    | {"22": "yyyy-mm-dd h:mm", "45": "mm:ss", "46": "[h]:mm:ss", "47": "mm:ss.0"}
)


class Uncalculated(str):
    """The text of a formula whose value the workbook does not hold."""


def _tag(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _string(element: Element | None) -> str:
    """Plain or in runs of several fonts, without the phonetic guides."""
    if element is None:
        return ""
    parts = [*element.iterfind("{*}t"), *element.iterfind("{*}r/{*}t")]
    return "".join(part.text or "" for part in parts).replace("_x000D_", "").replace("_x005F_", "_")


@cache
def _column_index(letters: str) -> int:
    number = 0
    for letter in letters.upper():
        number = number * 26 + ord(letter) - ord("A") + 1
    if not 0 < number <= _MOST_COLUMNS:
        raise ValueError(letters[:10])
    return number - 1


def _clock(days: float) -> str:
    """Hours, minutes and seconds, which are also degrees, minutes and seconds."""
    seconds, ticks = divmod(round(abs(days) * _SECONDS_IN_A_DAY * _TICKS), _TICKS)
    sign = "-" if days < 0 else ""
    fraction = f".{ticks:08d}".rstrip("0") if ticks else ""
    return f"{sign}{seconds // 3600:02d}:{seconds // 60 % 60:02d}:{seconds % 60:02d}{fraction}"


class Book:
    def __init__(self, archive: ZipFile) -> None:
        self._archive = archive
        main = next((part for kind, part in self._links("").values() if kind == "officeDocument"), "xl/workbook.xml")
        is_xml = main.endswith(".xml") and main in archive.namelist()
        if not is_xml or _tag(root := self._xml(main)) != "workbook":
            name = Path(archive.filename or "").name
            raise IsocolError(tr("{} is not a text file or an XLSX workbook.").format(name))
        links = self._links(main)
        self.sheets: dict[str, str] = {}
        """The part of the archive for each sheet's name."""
        for sheet in root.iterfind("{*}sheets/{*}sheet"):
            kind, part = links[next(value for key, value in sheet.items() if key.endswith("}id"))]
            if kind == "worksheet":
                self.sheets[sheet.attrib["name"]] = part
        parts = dict(links.values())
        self._strings = [_string(item) for item in self._elements(parts.get("sharedStrings"), "si")]
        self._formats = self._number_formats(parts["styles"]) if "styles" in parts else {}
        self._from_1904 = self._is_set(root, "workbookPr", "date1904")
        # Libraries that write formulas without calculating them store a 0, and ask the spreadsheet to calculate.
        self._awaits_calculation = self._is_set(root, "calcPr", "fullCalcOnLoad")
        self.share_read = 0.0

    @staticmethod
    def _is_set(root: Element, group: str, flag: str) -> bool:
        return any(item.get(flag) in ("1", "true") for item in root.iterfind("{*}" + group))

    def _xml(self, part: str) -> Element:
        return ElementTree.fromstring(self._archive.read(part))

    def _links(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and the name of each part that this one refers to, by the reference's id."""
        folder, name = posixpath.split(part)
        listing = posixpath.join(folder, "_rels", name + ".rels")
        if listing not in self._archive.namelist():
            return {}
        return {
            link.attrib["Id"]: (
                posixpath.basename(link.attrib["Type"]),
                posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/"),
            )
            for link in self._xml(listing)
        }

    def _elements(self, part: str | None, tag: str) -> Iterator[Element]:
        """One at a time, so that a long part is never in memory whole."""
        if part not in self._archive.namelist():
            return
        size, ending = self._archive.getinfo(part).file_size, "}" + tag
        with self._archive.open(part) as stream:
            for _, element in ElementTree.iterparse(stream):
                if element.tag.endswith(ending):
                    self.share_read = stream.tell() / size
                    yield element
                    element.clear()

    def _number_formats(self, part: str) -> dict[str, str]:
        """By the number of a cell's style."""
        styles = self._xml(part)
        own = {item.get("numFmtId"): item.get("formatCode", "") for item in styles.iterfind("{*}numFmts/{*}numFmt")}
        codes = [style.get("numFmtId", "") for style in styles.iterfind("{*}cellXfs/{*}xf")]
        return {str(style): own.get(code) or _BUILT_IN_FORMATS.get(code, "") for style, code in enumerate(codes)}

    def rows(self, sheet: str) -> Iterator[list[str]]:
        """From the first row, with the empty ones."""
        done = 0
        for row in self._elements(self.sheets[sheet], "row"):
            number = int(float(row.get("r", done + 1)))
            if number > _MOST_ROWS:
                raise ValueError(number)
            for _ in range(done + 1, number):
                yield []
            done = number
            yield self._row(row)

    def _row(self, row: Element) -> list[str]:
        cells: list[str] = []
        namespace = row.tag.removesuffix("row")
        for cell in row.findall(namespace + "c"):
            place = cell.get("r")
            index = _column_index(place.rstrip("0123456789")) if place else len(cells)
            cells += [""] * (index + 1 - len(cells))
            cells[index] = self._text(cell, namespace)
        while cells and not cells[-1]:
            cells.pop()
        return cells

    def _text(self, cell: Element, namespace: str) -> str:
        kind, value, formula = cell.get("t", "n"), cell.findtext(namespace + "v"), cell.findtext(namespace + "f")
        if kind == "inlineStr":
            return _string(cell.find(namespace + "is"))
        if formula is not None:
            empty_text = kind == "str" and value == ""
            if not (value or empty_text) or (value == "0" and self._awaits_calculation):
                return Uncalculated("=" + formula)
        if not value:
            return ""
        if kind == "s":
            return self._strings[int(value)]
        if kind == "b":
            return str(value == "1")
        if kind == "d":
            return value.replace("T", " ").removesuffix(" 00:00:00")
        if kind != "n":
            return value
        number_format = self._formats.get(cell.get("s", "0"), "")
        return labelled(self._number(value, number_format), float(value), number_format)

    def _number(self, value: str, number_format: str) -> str:
        if shown := time_parts(number_format):
            return self._time(float(value), shown)
        if any(sign in value for sign in ".eE"):
            return StoredNumber(float(value))
        width = len(number_format) if set(number_format) == {"0"} else 0  # 7 shown as 007
        return str(int(value)).zfill(width)

    def _time(self, days: float, shown: str) -> str:
        """A spreadsheet takes 51:40:19 for a duration, and may show it as a time on the 2nd of January 1900."""
        if shown == "ms" and abs(days) < 1 / 24:  # typed as 51:40.5 or as 0:51:40.5: written so as not to be an angle
            return _clock(days).replace("00:", "", 1).replace(":", " min ") + " s"
        if shown == "H" or (abs(days) <= _FULL_CIRCLE and ("h" in shown or "s" in shown)):
            return _clock(days)
        # The calendar of 1900 counts a 29th of February that never was.
        start = datetime(1904, 1, 1) if self._from_1904 else datetime(1899, 12, 31 if days < 60 else 30)
        try:
            return str(start + timedelta(milliseconds=round(days * (_SECONDS_IN_A_DAY * 1000)))).removesuffix(
                " 00:00:00"
            )
        except OverflowError:
            return "#VALUE!"


@contextmanager
def open_book(path: Path) -> Iterator[Book]:
    with files.open_archive(path) as archive:
        try:
            yield Book(archive)
        except (ElementTree.ParseError, LookupError, ValueError, OverflowError, StopIteration) as error:
            raise IsocolError(tr("{} is damaged: {}").format(path.name, error)) from None
