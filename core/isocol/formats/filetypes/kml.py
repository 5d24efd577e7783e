"""KML. A KMZ is read as an archive that holds one."""

import re
from dataclasses import replace
from pathlib import Path

from isocol.formats.filetypes.base import LayerWriter, Placement
from isocol.formats.filetypes.gdal_vector import GdalDocument
from isocol.formats.gis.datasets import Dataset
from isocol.formats.gis.features import Features
from isocol.formats.gis.gdal_writer import write_as_one_layer
from isocol.formats.gis.layer import Layer
from isocol.systems.base import System
from isocol.systems.datums import WGS84_DATUM
from isocol.systems.foreign import foreign_system
from isocol.systems.heights import SEA_LEVEL

_STYLE_FIELDS = ("tessellate", "extrude", "visibility", "id", "altitudeMode")
_POINT = re.compile(r"<(\w+:)?Point\b.*?</(\w+:)?Point>", re.DOTALL)


def _without_ground_height(point: re.Match[str]) -> str:
    """The third coordinate of a point is a height only if its altitude mode is `absolute`."""
    if re.search(r"altitudeMode>\s*absolute", point[0]):
        return point[0]
    return re.sub(r"(coordinates>\s*[^,<]+,[^,<]+),[^,<]*", r"\1", point[0])


class Kml(GdalDocument, LayerWriter):
    key = "kml"
    title = "KML"
    endings = (".kml",)
    signature = rb"(?s)\s*(<.*)?<(\w+:)?kml\b"
    vertex_mark = (b",", 2)
    placement = Placement.WGS84
    holds_heights = False  # what we write lies on the ground

    def amended(self, text: str) -> str:
        return _POINT.sub(_without_ground_height, text)

    def declared_system(self, path: Path, layer: str, from_gdal: str, notes: list[str]) -> System | None:
        return foreign_system(WGS84_DATUM.definition)

    def read(self, dataset: Dataset, layer: str) -> Features:
        return replace(super().read(dataset, layer), z_kind=SEA_LEVEL, style_fields=_STYLE_FIELDS)

    def write_layers(self, path: Path, layers: list[Layer]) -> None:
        write_as_one_layer(path, layers, "KML")
