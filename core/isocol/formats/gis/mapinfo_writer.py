"""Layers as MIF or TAB. GDAL writes the shapes and we the system, since GDAL would choose a datum shift of its own."""

import re
import struct
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import numpy as np
import shapely

from isocol.errors import IsocolError
from isocol.formats.definitions import mapinfo
from isocol.formats.gis.fitting import CODE_PAGES, by_kind, code_page, letters_of, stem_endings, with_short_fields
from isocol.formats.gis.gdal_writer import under_plain_name, write_layer
from isocol.formats.gis.layer import Layer
from isocol.formats.gis.packed import Packed
from isocol.formats.gis.shape_lists import traits, vertices_of
from isocol.i18n import tr

_LONGEST_NAME = 31  # bytes, of a field
_SIGNS_SHOWN = 10
_STEPS = 2e9  # a TAB holds coordinates as whole numbers, so many across its bounds
_LEAST_MARGIN = 0.01  # round the shapes, in their unit
_NUMBERS_AT, _NUMBERS = 362, struct.Struct("<h x B B B")  # in a .map: the datum, projection, ellipsoid and unit
_VALUES_AT, _VALUES = 400, struct.Struct("<6d 8d")  # the parameters of the projection and of the datum
_WGS84_ELLIPSOID, _DEGREES = 28, 13
_Box = tuple[float, float, float, float]


def _bounds(layer: Layer) -> _Box:
    """With room to draw more: half the shapes' size on each side."""
    vertices = vertices_of(layer.shapes)
    low, high = (vertices.min(axis=0), vertices.max(axis=0)) if len(vertices) else np.zeros((2, 2))
    margin = max((high - low).max() / 2, _LEAST_MARGIN)
    (west, south), (east, north) = (low - margin).tolist(), (high + margin).tolist()
    return west, south, east, north


def _unit_number(name: str) -> int:
    for number in range(256):
        with suppress(IsocolError):
            if mapinfo.unit_length(number) == mapinfo.unit_length(name):
                return number
    raise AssertionError(name)


def _name_system_in_map(path: Path, coordsys: str) -> None:
    """`coordsys` is as we export it: the projection, the datum, and for a plane its unit and parameters."""
    before, *after = coordsys.partition("Projection")[2].split('"')
    method, datum, *own_datum = (float(word) for word in before.split(",") if word.strip())
    unit = _unit_number(after[0]) if after else _DEGREES
    parameters = [float(word) for word in after[1].split(",") if word.strip()] if after else []
    ellipsoid, *shift = own_datum or [_WGS84_ELLIPSOID, *[0.0] * 8]
    with path.open("r+b") as file:
        file.seek(_NUMBERS_AT)
        file.write(_NUMBERS.pack(0 if own_datum else int(datum), int(method), int(ellipsoid), unit))
        file.seek(_VALUES_AT)
        file.write(_VALUES.pack(*(parameters + [0.0] * 6)[:6], *shift))


def _name_system_in_mif(path: Path, coordsys: str, bounds: _Box) -> None:
    """A MIF with no system would be taken for degrees, so one that has none is said to be off the Earth."""
    clause = coordsys or 'CoordSys NonEarth Units "m"'
    if '"' in clause:
        clause += " Bounds ({:.3f}, {:.3f}) ({:.3f}, {:.3f})".format(*np.add(bounds, (-1, -1, 1, 1)))
    head, columns, rest = path.read_bytes().partition(b"\nColumns ")
    head = re.sub(rb"\nCoordSys.*", b"", head)
    path.write_bytes(head + f"\n{clause}".encode() + columns + rest)


def _narrowed(layer: Layer) -> Layer:
    """Whole numbers of 32 bits where they fit: only recent versions of MapInfo have longer ones. It needs a field."""
    if not layer.fields:
        return replace(
            layer, fields={"id": Packed(str(row + 1) for row in range(len(layer.shapes)))}, types={"id": "int32"}
        )
    small = {
        key: "int32"
        for key, kind in layer.types.items()
        if kind == "int64" and all(abs(int(value or 0)) < 2**31 for value in layer.fields.get(key, ()))
    }
    return replace(layer, types=layer.types | small)


def _losses(layer: Layer) -> list[str]:
    notes = []
    if traits(layer.shapes)["has_z"].any():
        notes.append(tr("MapInfo's shapes have no Z, so the heights of the vertices are not carried over."))
    if (traits(layer.shapes)["type"] == shapely.GeometryType.MULTIPOINT).any():
        notes.append(tr("Each point of a multipoint is written as a feature of its own."))
    if empty := [key for key, kind in layer.types.items() if "date" not in kind and not all(layer.fields.get(key, ()))]:
        notes.append(tr("MapInfo has no empty numbers, and reads them as 0 in: {}.").format(", ".join(empty)))
    return notes


def _unicode_note(layer: Layer) -> str:
    letters = letters_of(layer)
    beyond = min(([sign for sign in letters if not sign.encode(page, "ignore")] for page in CODE_PAGES), key=len)
    text = tr("The file is in UTF-8, which needs MapInfo 15.2 or later, because its text has these signs: {}")
    return text.format(" ".join(beyond[:_SIGNS_SHOWN]))


def write_mapinfo(path: Path, layers: list[Layer], ending: str) -> list[str]:
    """`ending` is .mif or .tab. Returns notes."""
    notes, plain_layers = list[str](), list[Layer]()
    for layer in layers:
        has_collections = (traits(layer.shapes)["type"] == shapely.GeometryType.GEOMETRYCOLLECTION).any()
        plain_layers += by_kind(layer) if has_collections else [layer]
    with under_plain_name(path, ending) as plain:
        for layer, stem_ending in zip(plain_layers, stem_endings(plain_layers), strict=True):
            own, encoding, bounds = plain.with_stem(plain.stem + stem_ending), code_page(layer), _bounds(layer)
            notes += _losses(layer)
            if encoding == "utf-8":
                notes.append(_unicode_note(layer))
            fitted = with_short_fields(_narrowed(layer), _LONGEST_NAME, encoding, notes)
            options = {"ENCODING": encoding.upper(), "BOUNDS": ",".join(map(repr, bounds))}
            write_layer(own, replace(fitted, crs=""), "MapInfo File", geometry_type="Unknown", layer_options=options)
            if ending == ".mif":
                _name_system_in_mif(own, layer.crs, bounds)
                continue
            if layer.crs:
                _name_system_in_map(own.with_suffix(".map"), layer.crs)
            step = max(bounds[2] - bounds[0], bounds[3] - bounds[1]) / _STEPS
            if step > (1e-9 if layer.crs and '"' not in layer.crs else 1e-4):
                notes.append(tr("A TAB file rounds coordinates, here to steps of {:.1g} of their unit.").format(step))
    return notes
