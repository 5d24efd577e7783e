"""Systems and territories from the text that names them."""

import os
import re
from pathlib import Path

from isocol.errors import IsocolError
from isocol.formats import files
from isocol.formats.boundary_files import Selection, read_territory
from isocol.formats.definitions import mapinfo
from isocol.formats.encodings import detect_encoding
from isocol.formats.gis.rasters import SUFFIXES as TERRAIN_SUFFIXES
from isocol.formats.gis.rasters import footprint
from isocol.formats.saved.library import load_library
from isocol.formats.saved.project_file import EXAMPLES, is_example, load_example, load_project
from isocol.i18n import tr
from isocol.systems.base import Geocentric, Geodetic, System
from isocol.systems.datums import DATUMS, Datum, datum_named
from isocol.systems.foreign import foreign_system
from isocol.systems.state_zones import SCHEMES, StateZones
from isocol.territories import gazetteer
from isocol.territories.territory import Territory
from isocol.zones.zone import ZoneSet


def _is_file(text: str) -> bool:
    return os.path.isfile(text)  # noqa: PTH113 (Path.is_file raises on a long WKT)


def definition_text(text: str) -> str:
    """A definition as PROJ reads it, from itself, from a file that holds it, or from a MapInfo CoordSys line."""
    if _is_file(text):
        data = files.read_bytes(Path(text), 1_000_000)
        text = data.decode(detect_encoding([data]), "replace")
    text = text.strip()
    if text.lower().startswith("coordsys"):
        if definition := mapinfo.read_coordsys(text):
            return definition
        raise IsocolError(tr("“{}” is not tied to an ellipsoid, so it cannot be used here.").format(text[:60]))
    return f"EPSG:{text}" if text.isdigit() else text


def _from_project(text: str) -> System | None:
    """A project's own system, or after a colon a zone of its split or one of its other systems by name."""
    for path, part in ((text, ""), text.rpartition(":")[::2]):
        if is_example(path) or path.lower().endswith(".isocol"):
            project = load_example(path.lower()) if is_example(path) else load_project(Path(path))
            if not part:
                return project.system
            split = project.split or next((s for s in reversed(project.systems) if isinstance(s, ZoneSet)), None)
            named = any(system.title == part for system in project.systems)
            if split and part.isdigit() and (project.split or not named):
                return split.grid(split.parse_label(part))
            return _by_title(part, list(project.systems))
    return None


def _by_title(title: str, systems: list[System]) -> System:
    for system in systems:
        if system.title.casefold() == title.casefold():
            return system
    raise IsocolError(
        tr(
            "There is no system “{}”. Use a datum ({}) alone or with -xyz, -gk, -gk:N, -gk3, -utm or -ltm; "
            "EPSG:n; a PROJ string; a WKT, .prj or .isocol file; or one of: {}."
        ).format(title[:100], ", ".join(DATUMS), ", ".join([*(system.title for system in systems), *EXAMPLES]))
    )


def system_named(text: str) -> System:
    text = text.strip()
    if text.lower() in DATUMS:
        return Geodetic(DATUMS[text.lower()])
    datums = "|".join(map(re.escape, DATUMS))
    if match := re.fullmatch(rf"({datums}|(?:epsg:)?[0-9]+)-(xyz|{'|'.join(SCHEMES)})(?::(.+))?", text.lower()):
        datum = datum_named(match[1])
        if match[2] == "xyz":
            return Geocentric(datum)
        zones = StateZones(datum, SCHEMES[match[2]])
        return zones.grid(zones.scheme.parse(match[3])) if match[3] else zones
    if system := _from_project(text):
        return system
    if _is_file(text) or re.match(
        r"(?i)[0-9]{4,6}$|(epsg|esri|ignf|urn):|\+?(proj|init)=|\+\w+=|\w+\s*\[|\{|coordsys ", text
    ):
        return foreign_system(definition_text(text))
    if text.lower().endswith((".prj", ".wkt")):
        files.read_head(Path(text), 1)
    return _by_title(text, load_library())


def territory_named(text: str, selection: Selection, datum: Datum) -> tuple[Territory, list[str]]:
    """From a file, or from the bundled places; with notes for the user."""
    path = Path(text)
    if not _is_file(text):
        return gazetteer.territory_named(text), []
    if path.suffix.lower() in TERRAIN_SUFFIXES:
        return footprint(path, selection.system, datum)
    if path.suffix.lower() == ".isocol":
        return load_project(path).whole.region, []
    return read_territory(path, selection, datum)
