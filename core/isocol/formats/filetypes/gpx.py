"""GPX: the waypoints, routes and tracks of a navigator."""

from dataclasses import replace
from pathlib import Path

from isocol.formats.filetypes.gdal_vector import GdalDocument
from isocol.formats.gis.datasets import Dataset
from isocol.formats.gis.features import Features
from isocol.systems.base import System
from isocol.systems.datums import WGS84_DATUM
from isocol.systems.foreign import foreign_system
from isocol.systems.heights import SEA_LEVEL


class Gpx(GdalDocument):
    key = "gpx"
    title = "GPX"
    endings = (".gpx",)
    signature = rb"(?s)\s*(<.*)?<gpx\b"
    vertex_mark = (b"lat=", 1)

    def declared_system(self, path: Path, layer: str, from_gdal: str, notes: list[str]) -> System | None:
        return foreign_system(WGS84_DATUM.definition)

    def read(self, dataset: Dataset, layer: str) -> Features:
        return replace(super().read(dataset, layer), z_kind=SEA_LEVEL, field_kinds={"ele": SEA_LEVEL})
