"""The coordinate system that a vector file declares, taken from the file itself.

pyogrio gives only the code of a definition that has one, even if its parameters were edited; and GDAL drops a stated
datum shift, and falls back on WGS 84 for what it does not know.
"""

import json
import re
import sqlite3
import struct
from contextlib import closing, suppress
from pathlib import Path

import numpy as np

from isocol.errors import IsocolError
from isocol.formats import files
from isocol.formats.definitions import mapinfo
from isocol.formats.encodings import detect_encoding
from isocol.formats.gis.datasets import LARGEST, companion
from isocol.i18n import tr
from isocol.systems.base import Coordinates, System
from isocol.systems.crs import area_of, read_crs
from isocol.systems.datums import WGS84_DATUM
from isocol.systems.foreign import foreign_system

_NOT_ON_EARTH = re.compile(r"(?i)LOCAL_CS|ENGCRS|undefined|GEOG(CS|CRS)\[\"Undefined")
# The header of a TAB's .map file, from byte 0x104: version; datum, projection, ellipsoid and unit numbers; six
# parameters of the projection; eight of the datum; whether there is an affine step, its unit and its six values.
_MAP_HEADER = struct.Struct("<260xh100xhxBBB32x6d8dBB6x6d48xd")


def _mif_definition(dataset: Path) -> str:
    head = files.read_head(dataset, 100_000).decode("latin1")
    head = re.split(r"(?im)^\s*columns\b", head)[0]
    clause = re.search(
        r"(?ims)^\s*(coordsys\b.*?)(?=^\s*(?:transform|version|charset|delimiter|unique|index)\b|\Z)", head
    )
    return mapinfo.read_coordsys(clause[1]) if clause else ""


def _tab_definition(dataset: Path) -> str:
    if not (geometry := companion(dataset, ".map")):
        return ""
    header = files.read_head(geometry, _MAP_HEADER.size).ljust(_MAP_HEADER.size, b"\0")
    version, number, method, ellipsoid, unit, *values = _MAP_HEADER.unpack(header)
    if not method:
        return ""
    parameters, shift, (has_affine, affine_unit, *affine) = [*values[:6], values[-1]], values[6:14], values[14:-1]
    if version >= 500 and number and number in mapinfo.numbered_datums():
        datum = mapinfo.numbered_datums()[number]
    elif ellipsoid == 29:  # that of datum 0, which is no datum
        datum = mapinfo.numbered_datums()[0]
    else:
        datum = mapinfo.custom_datum(ellipsoid, shift if version > 200 else shift[:3])
    metres = 1.0 if method == mapinfo.LONGITUDE_LATITUDE else mapinfo.unit_length(unit)
    return mapinfo.CoordSys(
        method,
        datum,
        metres,
        tuple(parameters[: len(mapinfo.parameter_names(method))]),
        mapinfo.checked_affine(metres, affine_unit, affine) if version >= 500 and has_affine else (),
    ).to_wkt()


def _geojson_definition(dataset: Path) -> str:
    """WGS 84, unless it has the `crs` member of the specification of 2008."""
    data = files.read_bytes(dataset, LARGEST)
    member = None
    if b'"crs"' in data:
        with suppress(ValueError, RecursionError):
            member = json.loads(data, strict=False).get("crs")
    if not member:
        return WGS84_DATUM.definition
    stated = member.get("properties") if isinstance(member, dict) else member
    if isinstance(stated, dict):
        stated = f"EPSG:{stated['code']}" if "code" in stated else stated.get("name") or stated.get("urn")
    return str(stated)


def _prj_text(dataset: Path) -> str:
    data = files.read_bytes(prj, 1_000_000) if (prj := companion(dataset, ".prj")) else b""
    return data.decode(detect_encoding([data]), "replace").strip()


def _geopackage_text(dataset: Path, layer: str) -> str:
    query = "SELECT s.* FROM gpkg_spatial_ref_sys s JOIN gpkg_geometry_columns USING (srs_id) WHERE table_name = ?"
    with suppress(sqlite3.Error), closing(sqlite3.connect(f"{dataset.as_uri()}?mode=ro&immutable=1", uri=True)) as base:
        base.row_factory = sqlite3.Row
        record = dict(base.execute(query, (layer,)).fetchone() or {})
        texts = (str(record.get(key) or "undefined").strip() for key in ("definition_12_063", "definition"))
        return next((text for text in texts if text != "undefined"), "")
    return ""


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
    return bool(np.allclose(first, second, rtol=0, atol=1e-9 if "lat" in own.axes else 1e-4, equal_nan=True))


def _from_text(text: str, notes: list[str]) -> System:
    """Older GDALs wrote PROJ's list of grid files into every definition on NAD27 and the like. The datum's name then
    says all that the file's author meant, so the lack of those files is no reason to refuse it."""
    try:
        return foreign_system(text)
    except IsocolError:
        grids = re.search(r',\s*EXTENSION\["PROJ4_GRIDS",\s*"([^"]*)"\]', text)
        if not grids or not (named := foreign_system(text.replace(grids[0], ""))).datum.is_registered:
            raise
    note = tr("The grid files that the definition names ({}) are not installed, so its datum is taken by name: {}.")
    notes.append(note.format(grids[1], named.datum.title))
    return named


def _text_or_code(text: str, from_gdal: str, notes: list[str]) -> System | None:
    """The file's own text counts. The code, which also brings an area of use, stands in where it says the same."""
    if _NOT_ON_EARTH.match(text):
        return None
    if not re.match(r"\w+\s*[\[(]|\+", text):  # ArcInfo's list of keywords, or only a code
        return foreign_system(from_gdal) if from_gdal else None
    own = _from_text(text, notes)
    if not re.fullmatch(r"\w+:\w+", from_gdal):
        return own
    try:
        coded = foreign_system(from_gdal)
    except IsocolError:  # a code that is newer than our register
        return own
    if _agree(own, coded):
        return coded
    if not own.datum.crs.is_bound and re.search(rf"\b{from_gdal.partition(':')[2]}\"?\s*\]\s*\]$", text):
        note = tr("The file's definition carries the code {}, but differs from that system. It was used as it stands.")
        notes.append(note.format(from_gdal))
    return own


def declared_system(dataset: Path, layer: str, from_gdal: str, notes: list[str]) -> System | None:
    """None if the file has none. What the user should know is added to `notes`."""
    suffix = dataset.suffix.lower()
    from_gdal = "" if _NOT_ON_EARTH.match(from_gdal) else from_gdal
    if suffix == ".shp":
        return _text_or_code(_prj_text(dataset), from_gdal, notes)
    if suffix == ".gpkg":
        return _text_or_code(_geopackage_text(dataset, layer), from_gdal, notes)
    if suffix in (".kml", ".gpx"):
        return foreign_system(WGS84_DATUM.definition)
    definition = {".mif": _mif_definition, ".tab": _tab_definition}.get(suffix, _geojson_definition)(dataset)
    return foreign_system(definition) if definition else None


def raster_system(path: Path, from_gdal: str) -> System | None:
    """An ASCII grid's .prj is read like a Shapefile's."""
    text = _prj_text(path) if path.suffix.lower() == ".asc" else ""
    return _text_or_code(text, "" if _NOT_ON_EARTH.match(from_gdal) else from_gdal, [])
