"""KML. A KMZ is read as an archive that holds one."""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import chain, count
from pathlib import Path

from isocol.formats.filetypes.base import DrawingWriter, LayerWriter, Placement
from isocol.formats.filetypes.gdal_vector import GdalDocument
from isocol.formats.gis.datasets import Dataset
from isocol.formats.gis.features import Features
from isocol.formats.gis.fitting import free_name
from isocol.formats.gis.gdal_reader import check_layer_size
from isocol.formats.gis.gdal_writer import Frame, layer_text
from isocol.formats.gis.kml_pieces import layer_pieces
from isocol.formats.gis.kml_writer import kml_text
from isocol.formats.gis.layer import Layer, merged
from isocol.formats.gis.packed import Packed
from isocol.formats.gis.shape_lists import PackedShapes, traits
from isocol.i18n import tr
from isocol.systems.base import System
from isocol.systems.datums import WGS84_DATUM
from isocol.systems.foreign import foreign_system
from isocol.systems.heights import ELLIPSOIDAL, SEA_LEVEL

_STYLE_FIELDS = ("tessellate", "extrude", "visibility", "id", "altitudeMode")
_SHAPE = re.compile(r"<(?:\w+:)?(Point|LineString|Polygon)\b.*?</(?:\w+:)?\1>", re.DOTALL)
_TRIPLE = re.compile(r"([\s>][-+\d.eE]+\s*,\s*[-+\d.eE]+)\s*,\s*[-+\d.eE]+(?=[\s<])")
_DATA_NAME = re.compile(r"""(<(?:\w+:)?Data\s[^>]*?\bname\s*=\s*(["']))(.*?)(?=\2)""")
_PLACEMARK = re.compile(r"<(?:\w+:)?Placemark\b.*?</(?:\w+:)?Placemark>", re.DOTALL)
_FRAME = Frame(b"</name>\n", b"</Folder>")
_NUMBERED = re.compile(rb'(<Placemark id="[^"]*\.)\d+')
_OWN_TEXT = re.compile(r"<(?:\w+:)?(name|description)>")


def _with_distinct_data(text: str) -> str:
    """GDAL puts in one field all whose names differ only in case, a placemark's own name and description among them."""
    given = dict.fromkeys(found[3] for found in _DATA_NAME.finditer(text))
    if not given:
        return text
    taken = {tag for placemark in _PLACEMARK.finditer(text) for tag in _OWN_TEXT.findall(placemark[0])}
    names = {}
    for name in given:
        names[name] = free_name(name, [*taken, *given]) if name.encode().lower().decode() in taken else name
        taken.add(names[name].encode().lower().decode())  # only ASCII's case is ignored
    return _DATA_NAME.sub(lambda found: found[1] + names[found[3]], text)


def _without_ground_height(shape: re.Match[str]) -> str:
    """The third coordinate of a vertex is a height only if its altitude mode is `absolute`."""
    if re.search(r"altitudeMode>\s*absolute", shape[0]):
        return shape[0]
    if shape[1] != "Point":
        return _TRIPLE.sub(r"\1", shape[0])
    return re.sub(r"(coordinates>\s*[^,<]+,[^,<]+),[^,<]*", r"\1", shape[0])


class Kml(GdalDocument, LayerWriter, DrawingWriter):
    key = "kml"
    title = "KML"
    endings = (".kml",)
    signature = rb"(?s)\s*(<.*)?<(\w+:)?kml\b"
    vertex_mark = (b",", 2)
    placement = Placement.WGS84
    holds_heights = False  # the points that we write lie on the ground

    def amended(self, text: str) -> str:
        return _with_distinct_data(_SHAPE.sub(_without_ground_height, text))

    def declared_system(self, path: Path, layer: str, from_gdal: str, notes: list[str]) -> System | None:
        return foreign_system(WGS84_DATUM.definition)

    def read(self, dataset: Dataset, layer: str) -> Features:
        return replace(super().read(dataset, layer), z_kind=SEA_LEVEL, style_fields=_STYLE_FIELDS)

    def readers(self, dataset: Dataset) -> dict[str, Callable[[], Features]]:
        pieces = layer_pieces(dataset)
        if not pieces:
            return super().readers(dataset)
        return {name: partial(self._read_in_pieces, dataset, name, paths) for name, paths in pieces.items()}

    def _read_in_pieces(self, dataset: Dataset, layer: str, paths: list[Path]) -> Features:
        """GDAL finds a layer's fields in its placemarks, so if the pieces differ in them, it has to see the whole."""
        parts = [self.read(replace(dataset, path=path), layer) for path in paths]
        first = parts[0]
        if any(list(part.fields) != list(first.fields) or part.field_types != first.field_types for part in parts):
            return self.read(dataset, layer)
        shapes = PackedShapes(chain.from_iterable(part.shapes for part in parts))
        check_layer_size(dataset.name, traits(shapes)["vertices"].sum())
        fields = {key: Packed(chain.from_iterable(part.fields[key] for part in parts)) for key in first.fields}
        notes = list(dict.fromkeys(note for part in parts for note in part.notes))
        return replace(first, shapes=shapes, fields=fields, notes=notes)

    def write_layers(self, path: Path, layers: list[Layer]) -> None:
        numbers = count(1)  # GDAL's start again in each piece
        with path.open("wb") as file:
            for piece in layer_text(merged(layers), "KML", _FRAME):
                file.write(_NUMBERED.sub(lambda found: b"%b%d" % (found[1], next(numbers)), piece))

    def write_drawing(self, path: Path, layers: list[Layer]) -> list[str]:
        with path.open("w", encoding="utf-8") as file:
            file.writelines(kml_text(layers))
        if layers[0].height_kind == ELLIPSOIDAL:
            return [tr("KML's heights are above sea level and these are ellipsoidal, so the shapes lie on the ground.")]
        return []
