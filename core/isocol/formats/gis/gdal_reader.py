"""Features from GIS files, through pyogrio."""

import codecs
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from isocol.errors import IsocolError, Question
from isocol.formats import files
from isocol.formats.encodings import checked_encoding, detect_encoding
from isocol.formats.gis.datasets import companion, datasets_in
from isocol.formats.gis.field_text import Values, field_text
from isocol.formats.gis.layer_systems import declared_system
from isocol.i18n import tr
from isocol.offline import GDAL_OPTIONS
from isocol.systems.base import System
from isocol.territories.territory import Shape, check_vertices

_NAME_FIELDS = ("name", "имя", "название", "наименование", "name_ru", "name_en", "title", "label")
_IN_CODE_PAGES = (".shp", ".mif", ".tab")
_GPX_VERTICES = ("track_points", "route_points")  # GDAL's layers for the vertices of the tracks and routes


@dataclass(frozen=True)
class Features:
    """Shapes are as the file holds them: the `layer_axes` of their system read them.

    `declared` is the file's own system, or why its definition is refused, or None if it has none.
    """

    source: str
    declared: System | IsocolError | None
    shapes: list[Shape]
    fields: dict[str, list[str]] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)

    @cached_property
    def name_field(self) -> str | None:
        filled = [key for key, values in self.fields.items() if any(values)]
        ranked = [key for wanted in _NAME_FIELDS for key in filled if key.casefold() == wanted]
        ranked += [key for key in filled if "name" in key.casefold()]
        ranked += [key for key in filled if re.search(r"[^\W\d]", "".join(self.fields[key][:20]))]
        return next(iter(ranked), None)

    @property
    def names(self) -> list[str]:
        names = self.fields[self.name_field] if self.name_field else [""] * len(self.shapes)
        return [name or str(number) for number, name in enumerate(names, 1)]

    def place(self, index: int) -> str:
        """Which feature it is, as a message says it."""
        if self.name_field and (name := self.fields[self.name_field][index]):
            return tr("feature {} (“{}”)").format(index + 1, name)
        return tr("feature {}").format(index + 1)

    def has(self, kind: str) -> bool:
        return any(kind in shape.geom_type for shape in self.shapes if shape is not None)


def own_system(name: str, declared: System | IsocolError | None, stated: System | None) -> System:
    """The system that the user states for a file, or else the one that it declares."""
    if stated:
        return stated
    if isinstance(declared, IsocolError):
        raise Question(f"{name}: {declared}", "system")
    if not declared:
        raise Question(tr("{} does not say which coordinate system it is in.").format(name), "system")
    return declared


@contextmanager
def _gdal(name: str) -> Iterator[Any]:
    import pyogrio

    pyogrio.set_gdal_config_options(GDAL_OPTIONS)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # open rings and the like: we repair them, and say so ourselves
            yield pyogrio
    except (
        pyogrio.errors.DataSourceError,
        pyogrio.errors.DataLayerError,
        shapely.errors.GEOSException,
        ValueError,
    ) as error:
        raise IsocolError(tr("{} is damaged: {}").format(name, str(error).split("; It might")[0][:300])) from None


def _layers(datasets: list[Path], name: str) -> dict[str, tuple[Path, str]]:
    found = {}
    for dataset in datasets:
        encoding = "latin1" if dataset.suffix.lower() in _IN_CODE_PAGES else None
        with _gdal(name) as pyogrio:
            for layer, kind in pyogrio.list_layers(dataset):
                if kind and pyogrio.read_info(dataset, layer, encoding=encoding, force_feature_count=True)["features"]:
                    found[layer if layer not in found else f"{dataset.stem}/{layer}"] = dataset, layer
    if not found:
        raise IsocolError(tr("{} has no features.").format(name))
    return found


def _code_page_in(cpg: Path) -> str:
    """The encoding that a .cpg file names, as programs write it; empty if it names none, as `System` does not."""
    text = files.read_head(cpg, 100).decode("ascii", "ignore").strip().lower()
    if iso := re.fullmatch(r"(?:iso)?[ _-]?8859[ _-]?(\d+)", text):
        text = f"iso8859-{iso[1]}"
    elif page := re.fullmatch(r"(?:ansi|oem|cp|windows|win|ibm)?[ _-]?(\d+)", text):
        text = {"65001": "utf-8", "20866": "koi8-r"}.get(page[1], f"cp{page[1]}")
    try:
        return checked_encoding(codecs.lookup(text).name)
    except (LookupError, ValueError, IsocolError):
        return ""


def _gdal_decodes(dataset: Path) -> bool:
    """Whether the file states its encoding in a way that GDAL can be left to follow."""
    suffix = dataset.suffix.lower()
    if suffix == ".shp":
        if (cpg := companion(dataset, ".cpg")) and _code_page_in(cpg):
            return False
        language = files.read_head(table, 30)[29:] if (table := companion(dataset, ".dbf")) else b""
        # 0x57 and 0x03 say "ANSI", which programs write whatever the machine's code page is.
        return not cpg and language not in (b"", b"\0", b"\x57", b"\x03")
    return suffix not in _IN_CODE_PAGES or not re.search(rb'(?i)charset\s+"?neutral', files.read_head(dataset, 2000))


def _decoded(fields: dict[str, list[str]], dataset: Path, encoding: str, notes: list[str]) -> dict[str, list[str]]:
    """Text that was read byte for byte, in the user's encoding, the one that the file states, or the one it shows."""
    sample = "\n".join([*fields, *(v for values in fields.values() for v in values)]).encode("latin1", "replace")
    page = checked_encoding(encoding) if encoding else ""
    if not page and (cpg := companion(dataset, ".cpg")):
        page = _code_page_in(cpg)
        beyond_ascii = re.sub(r"[\x00-\x7f]", "", sample.decode(page or "ascii", "replace"))
        if beyond_ascii.count("\ufffd") > len(beyond_ascii) / 2:  # it says UTF-8, say, of text that is not
            page = ""
    if not page:
        page = detect_encoding([sample])
        if not sample.isascii():
            notes.append(tr("The text was read as {}.").format(page))

    def decoded(text: str) -> str:
        return text.encode("latin1", "replace").decode(page, "replace")

    return {decoded(key): list(map(decoded, values)) for key, values in fields.items()}


def _read(dataset: Path, layer: str, name: str, encoding: str) -> Features:
    raw_text = dataset.suffix.lower() in _IN_CODE_PAGES and (bool(encoding) or not _gdal_decodes(dataset))
    # Left alone, GDAL takes a Shapefile's whole numbers for floats if their field is wider than 18 digits.
    options = {"ADJUST_TYPE": "YES"} if dataset.suffix.lower() == ".shp" else {}
    notes: list[str] = []
    with _gdal(name) as pyogrio:
        read = partial(pyogrio.raw.read, dataset, layer, encoding="latin1" if raw_text else None, **options)
        meta, ids, geometry, columns = read(return_fids=True, datetime_as_string=True)

        def read_filled(key: str, values: Values) -> Values:
            return np.asarray(read(columns=[key], read_geometry=False, fids=ids[~np.isnan(values)])[3][0])

        fields = {
            str(key): field_text(key, values, dtype, partial(read_filled, key, values), notes)
            for key, values, dtype in zip(meta["fields"], columns, meta["dtypes"], strict=True)
        }
        shapes = shapely.from_wkb(geometry, on_invalid="fix")
    vertices = shapely.get_coordinates(shapes)
    check_vertices(len(vertices))
    if not np.isfinite(vertices).all():
        raise IsocolError(tr("{} is damaged: {}").format(name, tr("some coordinates are not numbers")))
    declared: System | IsocolError | None
    try:
        declared = declared_system(dataset, layer, meta["crs"] or "", notes)
    except IsocolError as refusal:
        declared = refusal
    return Features(
        name, declared, list(shapes), _decoded(fields, dataset, encoding, notes) if raw_text else fields, notes
    )


def read_features(path: Path, layer: str = "", encoding: str = "", prefer: str = "") -> Features:
    """One layer. Of several, the only one with the `prefer`red kind of geometry is taken without a question."""
    notes: list[str] = []
    with datasets_in(path, encoding, notes) as datasets:
        layers = _layers(datasets, path.name)
        if layer and layer not in layers:
            raise Question(tr("{} has no layer “{}”.").format(path.name, layer), "layer", list(layers))
        names = [layer] if layer else list(layers)
        if not layer and (prefer != "Point" or "waypoints" in layers):
            names = [name for name in names if name not in _GPX_VERTICES] or names
        read = {name: _read(*layers[name], path.name, encoding) for name in names}
    for kind in prefer.split():
        if suited := {name: features for name, features in read.items() if features.has(kind)}:
            read = suited
            break
    if len(read) > 1:
        raise Question(tr("Which layer of {} is meant?").format(path.name), "layer", list(read))
    ((chosen, features),) = read.items()
    if not layer and prefer == "Point" and (others := [name for name in layers if name != chosen]):
        notes.append(tr("The layer “{}” was read. The file also has: {}.").format(chosen, ", ".join(others)))
    return replace(features, notes=notes + features.notes)
