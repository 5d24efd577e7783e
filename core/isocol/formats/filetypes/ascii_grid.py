"""Esri's ASCII grid."""

from pathlib import Path

from isocol.formats.filetypes.base import RasterReader
from isocol.formats.gis.layer_systems import prj_text, text_or_code
from isocol.systems.base import System


class AsciiGrid(RasterReader):
    key = "asc"
    title = "Esri ASCII grid"
    endings = (".asc",)
    driver = "AAIGrid"

    def declared_system(self, path: Path, from_gdal: str) -> System | None:
        return text_or_code(prj_text(path), from_gdal, [])
