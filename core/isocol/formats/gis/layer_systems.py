"""The coordinate system that a GIS file declares, taken from the file's own text.

pyogrio gives only the code of a definition that has one, even if its parameters were edited; and GDAL drops a stated
datum shift, and falls back on WGS 84 for what it does not know.
"""

import re
from pathlib import Path

import numpy as np

from isocol.errors import IsocolError
from isocol.formats import files
from isocol.formats.encodings import detect_encoding
from isocol.formats.gis.datasets import companion
from isocol.i18n import tr
from isocol.systems.base import Coordinates, Geodetic, System
from isocol.systems.crs import area_of, read_crs, read_whole_crs
from isocol.systems.foreign import foreign_system

_NOT_ON_EARTH = re.compile(r"(?i)LOCAL_CS|ENGCRS|undefined|GEOG(CS|CRS)\[\"Undefined")
_WKT_OR_PROJ = re.compile(r"\w+\s*[\[(]|\+")
_CODE = re.compile(r"\w+:\w+")
_SAME_DEGREES, _SAME_METRES = 1e-9, 1e-4  # about 0.1 mm
_LARGEST_DEFINITION = 1_000_000  # bytes


def read_definition_file(path: Path) -> str:
    data = files.read_bytes(path, _LARGEST_DEFINITION)
    return data.decode(detect_encoding([data]), "replace").strip()


def prj_text(path: Path) -> str:
    """That of the .prj beside a file; empty if there is none."""
    prj = companion(path, ".prj")
    return read_definition_file(prj) if prj else ""


def _agree(own: System, coded: System) -> bool:
    """Whether the two have one datum and one kind of height, and give the same coordinates over the code's area."""
    if own.datum.ellipsoid != coded.datum.ellipsoid or own.axes != coded.axes or own.datum.crs.is_bound:
        return False
    if own.datum.is_registered and own.datum.crs.datum != coded.datum.crs.datum:
        return False
    if own.vertical.kind and own.vertical != coded.vertical:
        return False
    area = area_of(read_crs(coded.definition))
    lat, lon = area.frame(2) if area else (np.zeros(1), np.zeros(1))
    points = Coordinates(lat, lon, np.zeros_like(lat))
    first, second = (system.layer_axes.write(*system.from_geodetic(points).horizontal) for system in (own, coded))
    tolerance = _SAME_DEGREES if isinstance(own, Geodetic) else _SAME_METRES
    return bool(np.allclose(first, second, rtol=0, atol=tolerance, equal_nan=True))


def _is_the_codes_own_wkt1(own: System, code: str) -> bool:
    """WKT1 cannot say all of some systems, such as that a projection is taken on a sphere. A text that loses just
    that much was not edited."""
    try:
        return _agree(own, foreign_system(read_whole_crs(code).to_wkt("WKT1_GDAL")))
    except (IsocolError, RuntimeError):  # pyproj's errors: it has no such form
        return False


def _from_text(text: str, notes: list[str]) -> System:
    """Older GDALs wrote PROJ's list of grid files into every definition on NAD27 and the like. The datum's name then
    says all that the file's author meant, so the lack of those files is no reason to refuse it."""
    try:
        return foreign_system(text)
    except IsocolError:
        grids = re.search(r',\s*EXTENSION\["PROJ4_GRIDS",\s*"([^"]*)"\]', text)
        if not grids:
            raise
        named = foreign_system(text.replace(grids[0], ""))
        if not named.datum.is_registered:
            raise
    note = tr("The grid files that the definition names ({}) are not installed, so its datum is taken by name: {}.")
    notes.append(note.format(grids[1], named.datum.title))
    return named


def text_or_code(text: str, from_gdal: str, notes: list[str]) -> System | None:
    """The file's own text counts. GDAL's code, which also brings an area of use, stands in where it says the same.

    None if the file is not placed on the Earth. What the user should know is added to `notes`.
    """
    if _NOT_ON_EARTH.match(text):
        return None
    if not _WKT_OR_PROJ.match(text):  # nothing, ArcInfo's list of keywords, or only a code
        return foreign_system(from_gdal) if from_gdal and not _NOT_ON_EARTH.match(from_gdal) else None
    own = _from_text(text, notes)
    if not _CODE.fullmatch(from_gdal):
        return own
    try:
        coded = foreign_system(from_gdal)
    except IsocolError:  # a code that is newer than our register
        return own
    number = from_gdal.partition(":")[2]
    ends_with_the_code = re.search(rf"\b{number}\"?\s*\]\s*\]$", text)
    if _agree(own, coded) or (ends_with_the_code and _is_the_codes_own_wkt1(own, from_gdal)):
        return coded
    if ends_with_the_code and not own.datum.crs.is_bound:
        note = tr("The file's definition carries the code {}, but differs from that system. It was used as it stands.")
        notes.append(note.format(from_gdal))
    return own
