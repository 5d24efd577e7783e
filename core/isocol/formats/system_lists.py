"""An office's list of local systems, imported into the library: MAPINFOW.PRJ, a table of names and PROJ strings, or a
folder of .prj files."""

import csv
import re
import unicodedata
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from isocol.errors import IsocolError, Progress, unwatched
from isocol.formats import files
from isocol.formats.definitions import mapinfo
from isocol.formats.encodings import detect_encoding
from isocol.formats.saved.library import Entry, entries, save_library
from isocol.formats.saved.library_names import spelt_as_known
from isocol.i18n import tr
from isocol.systems.crs import read_whole_crs
from isocol.systems.foreign import ForeignGrid, foreign_system

_LARGEST_LIST, _MOST_SYSTEMS = 20_000_000, 10_000  # bytes, and systems in one import
_LONGEST_LINE = 100_000  # characters
_MOST_NAMED = 10  # of the entries that were passed over
_DEFINITION_ENDINGS = (".prj", ".wkt")
_AS_TYPED = str.maketrans("\u00a0\u202f−", "  -")  # what a web page or a word processor makes of spaces and minuses
_MAPINFO_LINE = re.compile(r'"([^"]*)"\s*,\s*(\d.*)')
_CATEGORY = re.compile(r'"[^"]*"\s*,?')
_DEFINITION = re.compile(
    r"(?i)\+(?:proj|init|title|ellps|datum|towgs84|units|zone|a|k|\w+_\w+)=|\b(?:PROJCS|PROJCRS|BOUNDCRS|GEOGCS|COMPD_CS)\s*\[|CoordSys\s|\bEPSG:\d+\W*$"
)
_MORE_PARAMETERS = re.compile(r"\s*\+[a-z]")
_WHOLE_PROJ = re.compile(r"\+(?:proj|init)=")
_REGION_CODE = re.compile(r"(\d{1,4}(?:[._]\d+)?)(?:_([^\W\d_]+))?")


class _NotPlane(IsocolError):
    """Latitude and longitude, or a drawing's own plane: every MAPINFOW.PRJ has some."""


@dataclass(frozen=True)
class _Listed:
    """`place` is where it stands, for messages. With no `definition` it is a line that was not understood."""

    place: str
    name: str
    definition: str = ""


@dataclass
class Imported:
    added: list[Entry] = field(default_factory=list)
    known: int = 0
    not_plane: int = 0
    renamed: list[str] = field(default_factory=list)
    refused: list[str] = field(default_factory=list)

    @property
    def notes(self) -> list[str]:
        notes = [tr("Systems added to the library: {}.").format(len(self.added))]
        if self.known:
            notes.append(tr("Already there: {}.").format(self.known))
        if self.not_plane:
            notes.append(tr("Left out, as they are not projections: {}.").format(self.not_plane))
        if self.renamed:
            text = tr("{} have the name of another system, and were added under a new one, such as “{}”.")
            notes.append(text.format(len(self.renamed), self.renamed[0]))
        if len({entry.datum for entry in self.added}) > 1:
            notes.append(
                tr("They do not all have the same datum shift, and shifts in such lists differ by tens of metres.")
            )
        if self.refused:
            notes += [tr("Passed over: {}.").format(len(self.refused)), *self.refused[:_MOST_NAMED]]
        return notes


def _name_from(cells: list[str]) -> str:
    """A region's bare code, as in `50;2` or `23_ГОСТ;1`, is that of an МСК."""
    *parts, last = cells
    if not (parts and re.fullmatch(r"\d\d?", last)):
        return " ".join(cells[1:] if parts and cells[0].isdecimal() and len(cells[0]) > 2 else cells)
    region, variant = " ".join(parts), ""
    if code := _REGION_CODE.fullmatch(region):
        region, variant = f"МСК-{code[1]}", f" ({code[2]})" if code[2] else ""
    return f"{region} зона {int(last)}{variant}"


def _cells(text: str, separator: str) -> list[str]:
    """Those that are not empty."""
    cells = [text] if separator in " =:" else next(csv.reader([text], delimiter=separator), [])
    return [cell.strip(' "=:') for cell in cells if cell.strip(' "=:')]


def _table_row(line: str) -> tuple[str, str]:
    """The name and the definition. Later cells hold more parameters, a comment, or the name if none came first."""
    if len(line) > _LONGEST_LINE or not (start := _DEFINITION.search(line)):
        return "", ""
    before, rest = line[: start.start()], line[start.start() :]
    is_quoted = before.endswith('"')
    before = before.removesuffix('"').rstrip(" ")
    if not before:
        separator = next((sign for sign in ";\t|" if sign in rest), "," if is_quoted else " ")
    else:
        separator = before[-1] if before[-1] in ";\t,|=:" else " "
    if is_quoted:
        definition, *after = next(csv.reader(['"' + rest], delimiter=separator))
    else:
        definition, *after = rest.split(separator) if separator in ";\t|" else [rest]
    parameters = [cell for cell in after if _MORE_PARAMETERS.match(cell)]
    cells = _cells(before, separator) or [cell.strip(' "') for cell in after if cell.strip() and cell not in parameters]
    return (_name_from(cells) if cells else ""), " ".join([definition, *parameters]).strip(" ,")


def _whole_lines(text: str) -> list[tuple[int, str]]:
    """With their numbers. A PROJ string that was wrapped onto further lines is joined again."""
    lines: list[tuple[int, str]] = []
    for number, line in enumerate(map(str.strip, text.splitlines()), 1):
        if not line.strip(',;|\t "'):
            continue
        if lines and _MORE_PARAMETERS.match(line) and not _WHOLE_PROJ.search(line):
            lines[-1] = (lines[-1][0], f"{lines[-1][1]} {line}")
        else:
            lines.append((number, line))
    return lines


def _lines_of(path: Path) -> Iterator[_Listed]:
    data = files.read_bytes(path, _LARGEST_LIST)
    text = data.decode(detect_encoding([data]), "replace").lstrip("\ufeff")
    text = unicodedata.normalize("NFC", text).translate(_AS_TYPED)
    if path.suffix.lower() in _DEFINITION_ENDINGS and _DEFINITION.match(text.lstrip()):
        yield _Listed(path.name, path.stem, text.strip())
        return
    has_begun = False
    for number, line in _whole_lines(text):
        place = tr("line {}").format(number)
        if line.startswith(("#", "//")) or _CATEGORY.fullmatch(line):
            continue
        if (found := _MAPINFO_LINE.fullmatch(line)) and not _DEFINITION.search(found[2]):
            name = re.sub(r"\\p\d+$", "", found[1])  # MapInfo keeps an EPSG code there
            listed = _Listed(place, name.strip(), f"CoordSys Earth Projection {found[2]}")
        else:
            listed = _Listed(place, *_table_row(line))
        has_begun = has_begun or bool(listed.definition)
        if has_begun:  # what stands before the first system is a title or a header
            yield listed


def _listed_in(path: Path) -> list[_Listed]:
    if not path.is_dir():
        return list(_lines_of(path))
    found = sorted(item for item in path.rglob("*") if item.suffix.lower() in _DEFINITION_ENDINGS and item.is_file())
    return [item for file in found[: _MOST_SYSTEMS + 1] for item in _in_folder(file)]


def _in_folder(file: Path) -> list[_Listed]:
    """A file that gives nothing is named among those passed over, and does not stop the rest."""
    with suppress(IsocolError):
        if listed := list(_lines_of(file)):
            lines = (item for item in listed if item.place != file.name)
            return [replace(item, place=f"{file.name}, {item.place}") for item in lines] or listed
    return [_Listed(file.name, file.stem)]


def _named(definition: str, name: str) -> str:
    """As WKT that carries the name, and no code: it is no longer the register's entry."""
    import pyproj

    whole = read_whole_crs(definition).to_json_dict()
    for crs in (whole, whole.get("source_crs", whole)):
        crs.pop("id", None)
        crs["name"] = name
    return str(pyproj.CRS.from_json_dict(whole).to_wkt())


def _entry(listed: _Listed, name: str) -> Entry:
    definition = listed.definition
    if not (definition and name):
        raise IsocolError(tr("It is not a name followed by a definition."))
    if definition.lower().startswith("coordsys"):
        definition = mapinfo.read_coordsys(definition)
    system = foreign_system(definition) if definition else None
    if not isinstance(system, ForeignGrid) or system.projection.is_pipeline:
        raise _NotPlane(tr("{} is not a plane system.").format(name))
    return Entry.of(ForeignGrid(_named(definition, name)))


def _add(listed: _Listed, source: str, library: dict[str, Entry], result: Imported) -> None:
    """Nothing in the library is replaced: a namesake that differs gets the list's name after its own."""
    for number in range(100):
        mark = ("", f" ({source})", f" ({source} {number})")[min(number, 2)]
        name = spelt_as_known(listed.name + mark, library)
        entry = _entry(listed, name)
        if name not in library:
            library[name] = entry
            result.added.append(entry)
            result.renamed += [name] if mark else []
            return
        if library[name].record == entry.record:
            result.known += 1
            return
    raise IsocolError(tr("The library has a system named “{}” already.").format(listed.name))


def import_list(path: Path, progress: Progress = unwatched) -> Imported:
    listed, before, result = _listed_in(path), entries(), Imported()
    if len(listed) > _MOST_SYSTEMS:
        raise IsocolError(
            tr("{} lists over {} systems, which is more than can be imported at once.").format(path.name, _MOST_SYSTEMS)
        )
    library = {entry.title: entry for entry in before}
    for number, item in enumerate(listed):
        progress(number / len(listed))
        try:
            _add(item, path.stem, library, result)
        except _NotPlane:
            result.not_plane += 1
        except IsocolError as error:
            result.refused.append(f"{item.place}{f' ({item.name})' if item.name else ''}: {error}")
    if not (result.added or result.known):
        text = tr(
            "{} holds no plane system that can be imported. A list is a MAPINFOW.PRJ, a text table of names and "
            "PROJ strings, or a folder of .prj files."
        )
        raise IsocolError(" ".join([text.format(path.name), *result.refused[:3]]))
    save_library([*before, *result.added])
    return result
