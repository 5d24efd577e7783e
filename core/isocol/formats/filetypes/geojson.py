"""GeoJSON, by RFC 7946 and by the specification of 2008."""

import re
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from isocol.errors import IsocolError
from isocol.formats import files
from isocol.formats.filetypes.base import DrawingWriter, LayerWriter, Placement
from isocol.formats.filetypes.gdal_vector import GdalDocument
from isocol.formats.gis.datasets import LARGEST_VECTOR_FILE, Dataset
from isocol.formats.gis.features import Features
from isocol.formats.gis.fitting import free_name
from isocol.formats.gis.gdal_writer import Frame, layer_text
from isocol.formats.gis.geojson_members import ID_PROPERTY, crs_name, outline, with_members_in_reach
from isocol.formats.gis.layer import Layer, merged, united
from isocol.i18n import tr
from isocol.systems.base import System
from isocol.systems.datums import WGS84_DATUM
from isocol.systems.foreign import foreign_system
from isocol.systems.heights import ELLIPSOIDAL, SEA_LEVEL
from isocol.territories.territory import MOST_VERTICES

_BRACKETS_TO_A_VERTEX = 1.3
_FRAME = Frame(b'"features": [\n', b"\n]", b",\n")
_LINKED_SYSTEM = re.compile(
    rb'(?i)"type"\s*:\s*"(link|url)"\s*,\s*"properties"|"(href|url)"\s*:[^}]*"(proj4|ogcwkt|esriwkt)"'
)


def _definition(path: Path) -> str:
    """WGS 84, unless it has the `crs` member of the specification of 2008."""
    data = files.read_bytes(path, LARGEST_VECTOR_FILE)
    member = None
    if b'"crs"' in data:
        with suppress(ValueError, RecursionError):
            member = outline(data).get("crs")
    if not member:
        return WGS84_DATUM.definition
    return crs_name(member)


class GeoJson(GdalDocument, LayerWriter, DrawingWriter):
    key = "geojson"
    title = "GeoJSON"
    endings = (".geojson", ".json")
    signature = rb"\s*\{"
    vertex_mark = (b"[", _BRACKETS_TO_A_VERTEX)
    placement = Placement.WGS84
    height_kind = ELLIPSOIDAL

    def amended(self, text: str) -> str:
        is_refused = text.count("[") > _BRACKETS_TO_A_VERTEX * MOST_VERTICES  # by `check`, before it is parsed
        return text if is_refused else with_members_in_reach(text)

    def completed(self, features: Features, dataset: Dataset, layer: str, encoding: str | None) -> Features:
        if ID_PROPERTY not in features.fields:
            return features
        names = {ID_PROPERTY: free_name("id", features.fields)}
        fields = {names.get(key, key): values for key, values in features.fields.items()}
        types = {names.get(key, key): kind for key, kind in features.field_types.items()}
        return replace(features, fields=fields, field_types=types, id_field=names[ID_PROPERTY])

    def check(self, path: Path) -> None:
        super().check(path)
        data = files.read_bytes(path, LARGEST_VECTOR_FILE)
        if b'"crs"' in data.lower() and _LINKED_SYSTEM.search(data):
            text = tr("{} links to its coordinate system instead of naming it. Links are not followed.")
            raise IsocolError(text.format(path.name))

    def declared_system(self, path: Path, layer: str, from_gdal: str, notes: list[str]) -> System | None:
        definition = _definition(path)
        return foreign_system(definition) if definition else None

    def write_layers(self, path: Path, layers: list[Layer]) -> None:
        options = {"RFC7946": "YES", "COORDINATE_PRECISION": "10"}
        key = layers[0].id_field
        if len(layers) == 1 and key and all(layers[0].fields[key]):  # GDAL would make up those that are missing
            options["ID_FIELD"] = key
        with path.open("wb") as file:
            file.writelines(layer_text(merged(layers), "GeoJSON", _FRAME, **options))

    def write_drawing(self, path: Path, layers: list[Layer]) -> list[str]:
        self.write_layers(path, [united(layers)])
        notes = []
        if len(layers) > 1:
            notes.append(tr("GeoJSON has one layer, so a field says which layer each feature is from."))
        if layers[0].height_kind == SEA_LEVEL:
            text = tr("The points' third coordinate is above sea level, where {} expects it ellipsoidal.")
            notes.append(text.format(self.title))
        return notes
