"""Features from boundary files, through pyogrio: local files and a fixed list of formats only."""

import re
import tempfile
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import Any

import numpy as np
import shapely

from isocol.errors import IsocolError, Question
from isocol.formats import files
from isocol.formats.encodings import checked_encoding, detect_encoding
from isocol.i18n import tr
from isocol.offline import GDAL_OPTIONS
from isocol.zones.territory import Shape, check_vertices

LARGEST = 200_000_000  # bytes
# A mark that a text format has for each vertex, so that too many are refused before GDAL parses them all.
_VERTEX_MARKS = {
    ".geojson": (b"[", 1.3),
    ".json": (b"[", 1.3),
    ".kml": (b",", 2),
    ".gpx": (b"lat=", 1),
    ".mif": (b"\n", 2),
}
# GDAL picks a driver by a file's content, and some drivers follow links; so the content must match the ending.
_SIGNATURES = {
    ".geojson": rb"\s*\{",
    ".json": rb"\s*\{",
    ".shp": rb"\x00\x00\x27\x0a",
    ".gpkg": rb"SQLite format 3",
    ".kml": rb"(?s)\s*<.*<(\w+:)?kml\b",
    ".gpx": rb"(?s)\s*<.*<gpx\b",
    ".mif": rb"(?i)\s*version\b",
    ".tab": rb"(?is)\s*!table.*type\s+native",
}
_LINKS = re.compile(
    rb"(?i)<OGRVRT|<OGRWFS|<WFS_Cap|<VRTDataset|gdal_streamed_alg|IsSeamless|create view|exceededTransferLimit"
)
_COMPANIONS = {".shx", ".dbf", ".prj", ".cpg", ".mid", ".dat", ".map", ".id"}
SUFFIXES = (*_SIGNATURES, ".zip", ".kmz")
_NAME_FIELDS = ("name", "имя", "название", "наименование", "name_ru", "name_en", "title", "label")


@dataclass(frozen=True)
class Features:
    """Shapes are (east, north) in `crs`, which is empty if the file has none."""

    source: str
    crs: str
    shapes: list[Shape]
    fields: dict[str, list[str]]
    notes: list[str]

    @property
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


@contextmanager
def _datasets(path: Path) -> Iterator[list[Path]]:
    """The file itself, or those in an archive, unpacked under plain names."""
    if path.suffix.lower() not in (".zip", ".kmz"):
        yield [path.absolute()]
        return
    with tempfile.TemporaryDirectory() as folder:
        with files.open_archive(path) as archive:
            for member in archive.infolist():
                name = member.filename
                if not member.flag_bits & 0x800 and not name.isascii():  # a Russian Windows writes DOS names
                    name = name.encode("cp437", "replace").decode("cp866")
                inner = PurePosixPath(name.replace("\\", "/"))
                if inner.suffix.lower() in {*_SIGNATURES, *_COMPANIONS} and not inner.name.startswith("."):
                    flat = re.sub(r"[^\w .-]", "_", "_".join(inner.with_suffix(inner.suffix.lower()).parts))
                    (Path(folder) / flat).write_bytes(archive.read(member))
        yield sorted(item for item in Path(folder).iterdir() if item.suffix in _SIGNATURES)


def _check(path: Path) -> None:
    files.check_size(path, LARGEST)
    suffix, head = path.suffix.lower(), files.read_head(path, 20_000).removeprefix(b"\xef\xbb\xbf")
    if suffix not in _SIGNATURES:
        raise files.unknown_format(path, SUFFIXES)
    if not head.strip():
        raise IsocolError(tr("{} is empty.").format(path.name))
    if not re.match(_SIGNATURES[suffix], head) or (suffix != ".gpkg" and _LINKS.search(head)):
        raise IsocolError(
            tr("{} is damaged, or is not the plain {} file that its name says.").format(path.name, suffix)
        )
    data = files.read_bytes(path, LARGEST) if suffix in _VERTEX_MARKS else b""
    if data:
        mark, most_each = _VERTEX_MARKS[suffix]
        check_vertices(int(data.count(mark) / most_each))
    if (
        suffix in (".geojson", ".json")
        and b'"crs"' in data.lower()
        and re.search(
            rb'(?i)"type"\s*:\s*"(link|url)"\s*,\s*"properties"|"(href|url)"\s*:[^}]*"(proj4|ogcwkt|esriwkt)"',
            data,
        )
    ):
        raise IsocolError(
            tr("{} links to its coordinate system instead of naming it. Links are not followed.").format(path.name)
        )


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
        _check(dataset)
        with _gdal(name) as pyogrio:
            for layer, kind in pyogrio.list_layers(dataset):
                if (
                    kind
                    and pyogrio.read_info(
                        dataset,
                        layer,
                        encoding="latin1" if dataset.suffix.lower() in (".shp", ".mif", ".tab") else None,
                        force_feature_count=True,
                    )["features"]
                ):
                    found[layer if layer not in found else f"{dataset.stem}/{layer}"] = dataset, layer
    if not found:
        raise IsocolError(tr("{} has no features.").format(name))
    return found


def _states_encoding(dataset: Path) -> bool:
    suffix = dataset.suffix.lower()
    if suffix == ".shp":
        tables = [item for item in map(dataset.with_suffix, (".dbf", ".DBF")) if item.exists()]
        language = files.read_head(tables[0], 30)[29:] if tables else b""
        # 0x57 and 0x03 say "ANSI", which programs write whatever the machine's code page is.
        return any(dataset.with_suffix(s).exists() for s in (".cpg", ".CPG")) or language not in (
            b"",
            b"\0",
            b"\x57",
            b"\x03",
        )
    return suffix not in (".mif", ".tab") or not re.search(rb'(?i)charset\s+"?neutral', files.read_head(dataset, 2000))


def read_features(path: Path, layer: str = "", encoding: str = "", prefer: str = "") -> Features:
    """One layer. Of several, the only one with the `prefer`red kind of geometry is taken without a question."""
    with _datasets(path) as datasets:
        layers = _layers(datasets, path.name)
        if layer and layer not in layers:
            raise Question(tr("{} has no layer “{}”.").format(path.name, layer), "layer", list(layers))
        names = (
            [layer]
            if layer
            else [name for name in layers if len(layers) == 1 or name not in ("track_points", "route_points")]
        )
        read = {name: _read(*layers[name], path.name, encoding) for name in names}
    if len(read) > 1:
        for kind in prefer.split():
            if suited := {
                name: f for name, f in read.items() if any(kind in s.geom_type for s in f.shapes if s is not None)
            }:
                read = suited
                break
    if len(read) > 1:
        raise Question(tr("Which layer of {} is meant?").format(path.name), "layer", list(read))
    return next(iter(read.values()))


def _read(dataset: Path, layer: str, name: str, encoding: str) -> Features:
    raw_text = dataset.suffix.lower() in (".shp", ".mif", ".tab") and (bool(encoding) or not _states_encoding(dataset))
    with _gdal(name) as pyogrio:
        meta, _, geometry, columns = pyogrio.raw.read(
            dataset, layer, encoding="latin1" if raw_text else None, datetime_as_string=True
        )
        shapes = shapely.from_wkb(geometry, on_invalid="fix")
    vertices = shapely.get_coordinates(shapes)
    check_vertices(len(vertices))
    if not np.isfinite(vertices).all():
        raise IsocolError(tr("{} is damaged: {}").format(name, tr("some coordinates are not numbers")))
    fields = {
        str(key): ["" if v is None or v != v else str(v) for v in values]
        for key, values in zip(meta["fields"], columns, strict=True)
    }
    notes = []
    if raw_text:
        sample = "\n".join([*fields, *(v for values in fields.values() for v in values)]).encode("latin1", "replace")
        page = checked_encoding(encoding) if encoding else detect_encoding([sample])
        if not sample.isascii() and not encoding:
            notes.append(tr("The text was read as {}.").format(page))

        def decoded(text: str) -> str:
            return text.encode("latin1", "replace").decode(page, "replace")

        fields = {decoded(key): list(map(decoded, values)) for key, values in fields.items()}
    crs = meta["crs"] or ""
    if re.match(r"LOCAL_CS|ENGCRS|GEOG(CS|CRS)\[\"Undefined", crs):
        crs = ""
    return Features(name, crs, list(shapes), fields, notes)
