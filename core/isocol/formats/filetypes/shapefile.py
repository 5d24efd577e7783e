"""Esri's Shapefile."""

from pathlib import Path
from typing import ClassVar

from isocol.formats import files
from isocol.formats.filetypes.base import DrawingWriter, LayerWriter, Placement
from isocol.formats.filetypes.gdal_vector import GdalVector
from isocol.formats.gis.datasets import companion
from isocol.formats.gis.fitting import by_kind, code_page, stem_endings, with_short_fields
from isocol.formats.gis.gdal_writer import common_type, under_plain_name, write_layer
from isocol.formats.gis.layer import Layer
from isocol.formats.gis.layer_systems import prj_text, text_or_code
from isocol.formats.gis.shape_lists import traits
from isocol.i18n import tr
from isocol.systems.base import System

# Its parts, and the indexes and metadata that programs keep beside them.
_PARTS = r"\.(shp|shx|dbf|prj|cpg|qix|sbn|sbx|fbn|fbx|ain|aih|atx|ixs|mxs|idm|ind|qpj|shp\.xml)"
_LONGEST_NAME = 10  # bytes, of a field
_LANGUAGE_BYTE = 29  # in the header of the .dbf
# No language, and two marks for "ANSI", which programs write whatever the machine's code page is.
_VAGUE_LANGUAGES = (b"", b"\0", b"\x57", b"\x03")


class Shapefile(GdalVector, LayerWriter, DrawingWriter):
    key = "shp"
    title = "Shapefile"
    endings = (".shp",)
    signature = rb"\x00\x00\x27\x0a"
    companions = (".shx", ".dbf", ".prj", ".cpg")
    # Left alone, GDAL takes whole numbers for floats if their field is wider than 18 digits.
    open_options: ClassVar[dict[str, str]] = {"ADJUST_TYPE": "YES"}
    uses_code_pages = True
    placement = Placement.DEFINED
    definition_kind = "esri"
    file_for_each_layer = True

    def gdal_decodes(self, path: Path) -> bool:
        table = companion(path, ".dbf")
        if not table or companion(path, ".cpg"):
            return False
        language = files.read_head(table, _LANGUAGE_BYTE + 1)[_LANGUAGE_BYTE:]
        return language not in _VAGUE_LANGUAGES

    def declared_system(self, path: Path, layer: str, from_gdal: str, notes: list[str]) -> System | None:
        return text_or_code(prj_text(path), from_gdal, notes)

    def write_layers(self, path: Path, layers: list[Layer]) -> None:
        """Of several layers each gets files of its own, named after it."""
        with under_plain_name(path, ".shp") as plain:
            for layer in layers:
                own = plain.with_stem(f"{plain.stem}_{layer.name}") if len(layers) > 1 else plain
                write_layer(own, layer, "ESRI Shapefile")
                own.with_suffix(".prj").write_text(layer.crs, "utf-8")  # as it was checked, and not as GDAL rewords it

    def write_drawing(self, path: Path, layers: list[Layer]) -> list[str]:
        """Text is in UTF-8, unless that would halve the names of the fields."""
        layers, notes = [part for layer in layers for part in by_kind(layer)], list[str]()
        with under_plain_name(path, ".shp") as plain:
            for layer, ending in zip(layers, stem_endings(layers), strict=True):
                own, kind = plain.with_stem(plain.stem + ending), common_type(layer)
                encoding = "utf-8" if "".join(layer.fields).isascii() else code_page(layer)
                fitted = with_short_fields(layer, _LONGEST_NAME, encoding, notes)
                options = {"promote_to_multi": kind.startswith("Multi"), "encoding": encoding.upper()}
                write_layer(own, fitted, "ESRI Shapefile", geometry_type=kind, **options)
                if layer.crs:
                    own.with_suffix(".prj").write_text(layer.crs, "utf-8")
                found = traits(layer.shapes)
                if kind.endswith("Z") and not found["has_z"][found["type"] >= 0].all():
                    notes.append(tr("In a Shapefile with heights, a shape that had none has Z = 0."))
        return notes

    def leftovers(self, layer_names: str) -> str:
        return f"(_{layer_names})?{_PARTS}"
