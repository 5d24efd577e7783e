"""MapInfo's MIF and TAB. We read their systems ourselves, since GDAL drops or garbles parts of them."""

import re
import struct
from dataclasses import replace
from pathlib import Path

from isocol.errors import IsocolError
from isocol.formats import files
from isocol.formats.definitions import mapinfo
from isocol.formats.filetypes.base import DrawingWriter, Placement, head_of
from isocol.formats.filetypes.gdal_vector import GdalVector
from isocol.formats.gis.datasets import Dataset, companion
from isocol.formats.gis.features import Features
from isocol.formats.gis.fitting import free_name
from isocol.formats.gis.gdal_reader import label_texts
from isocol.formats.gis.layer import Layer
from isocol.formats.gis.mapinfo_writer import write_mapinfo
from isocol.i18n import tr
from isocol.systems.base import System
from isocol.systems.foreign import foreign_system

_LONGEST_MIF_HEADER = 100_000  # bytes
_CHARSET_WITHIN = 2_000  # bytes from the start
_COORDSYS_CLAUSE = re.compile(
    r"(?ims)^\s*(coordsys\b.*?)(?=^\s*(?:transform|version|charset|delimiter|unique|index)\b|\Z)"
)
_RASTER = re.compile(rb'(?im)^\s*type\s+"?raster\b')

# The header of a TAB's .map file.
_MAP_HEADER = struct.Struct(
    "<260x h"  # the version
    "100x h x B B B"  # the numbers of the datum, the projection, the ellipsoid and the unit
    "32x 6d 8d"  # six parameters of the projection, and eight of the datum
    "B B 6x 6d"  # whether there is an affine step, its unit, and its six values
    "48x d"  # the projection's seventh parameter
)
_WITH_THREE_SHIFTS = 200  # up to this version a datum has no rotations, scale or meridian
_WITH_DATUM_NUMBERS = 500  # from this version on there are a datum's number and an affine step
_NO_ELLIPSOID = 29  # that of datum 0, which is no datum


class _MapInfo(GdalVector, DrawingWriter):
    uses_code_pages = True
    placement = Placement.DEFINED
    definition_kind = "mapinfo"
    file_for_each_layer = True

    def write_drawing(self, path: Path, layers: list[Layer]) -> list[str]:
        return write_mapinfo(path, layers, self.endings[0])

    def completed(self, features: Features, dataset: Dataset, layer: str, encoding: str | None) -> Features:
        if not features.has("Point"):
            return features
        texts = label_texts(dataset.path, layer, dataset.name, encoding)
        if not any(texts):
            return features
        key = free_name("text", features.fields)
        note = tr("Text objects that become points, with their text in the field “{}”: {}.")
        omissions = [*features.omissions, note.format(key, sum(map(bool, texts)))]
        return replace(features, fields={**features.fields, key: texts}, omissions=omissions, text_field=key)

    def gdal_decodes(self, path: Path) -> bool:
        return not re.search(rb'(?i)charset\s+"?neutral', files.read_head(path, _CHARSET_WITHIN))


class Mif(_MapInfo):
    key = "mif"
    title = "MapInfo MIF"
    endings = (".mif",)
    signature = rb"(?i)\s*version\b"
    companions = (".mid", ".cpg")
    vertex_mark = (b"\n", 2)

    def leftovers(self, layer_names: str) -> str:
        return rf"(_{layer_names})?\.(mif|mid)"

    def declared_system(self, path: Path, layer: str, from_gdal: str, notes: list[str]) -> System | None:
        head = files.read_head(path, _LONGEST_MIF_HEADER).decode("latin1")
        clause = _COORDSYS_CLAUSE.search(re.split(r"(?im)^\s*columns\b", head)[0])
        definition = mapinfo.read_coordsys(clause[1]) if clause else ""
        return foreign_system(definition) if definition else None


def _map_coordsys(path: Path) -> mapinfo.CoordSys | None:
    """None for a plan that is not on the Earth."""
    header = files.read_head(path, _MAP_HEADER.size).ljust(_MAP_HEADER.size, b"\0")
    version, datum_number, method, ellipsoid, unit, *values = _MAP_HEADER.unpack(header)
    if not method:
        return None
    parameters, shift = [*values[:6], values[-1]], values[6:14]
    has_affine, affine_unit, *affine = values[14:-1]
    if version < _WITH_DATUM_NUMBERS:
        datum_number = has_affine = 0

    if datum_number and datum_number in mapinfo.numbered_datums():
        datum = mapinfo.numbered_datums()[datum_number]
    elif ellipsoid == _NO_ELLIPSOID:
        datum = mapinfo.numbered_datums()[0]
    else:
        datum = mapinfo.custom_datum(ellipsoid, shift[:3] if version <= _WITH_THREE_SHIFTS else shift)
    metres = 1.0 if method == mapinfo.LONGITUDE_LATITUDE else mapinfo.unit_length(unit)
    return mapinfo.CoordSys(
        method,
        datum,
        metres,
        tuple(parameters[: len(mapinfo.parameter_names(method))]),
        mapinfo.checked_affine(metres, affine_unit, affine) if has_affine else (),
    )


class Tab(_MapInfo):
    key = "tab"
    title = "MapInfo TAB"
    endings = (".tab",)
    signature = rb"(?is)\s*!table.*type\s+native"
    companions = (".dat", ".dbf", ".map", ".id", ".cpg")

    def check(self, path: Path) -> None:
        if _RASTER.search(head_of(path)):
            text = tr("{} places a raster image on the map, and has no shapes. Only a vector TAB is read.")
            raise IsocolError(text.format(path.name))
        super().check(path)

    def leftovers(self, layer_names: str) -> str:
        return rf"(_{layer_names})?\.(tab|map|id|ind)"

    def declared_system(self, path: Path, layer: str, from_gdal: str, notes: list[str]) -> System | None:
        geometry = companion(path, ".map")
        coordsys = _map_coordsys(geometry) if geometry else None
        return foreign_system(coordsys.to_wkt()) if coordsys else None
