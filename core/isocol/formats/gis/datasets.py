"""A GIS file made ready for GDAL: checked, unpacked, in UTF-8 if it is XML or JSON, and under a plain path.

Only local files of a fixed list of formats get through.
"""

import re
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path, PurePosixPath

from isocol.errors import IsocolError
from isocol.formats import files
from isocol.formats.encodings import checked_encoding, detect_encoding
from isocol.i18n import tr
from isocol.territories.territory import check_vertices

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
    ".kml": rb"(?s)\s*(<.*)?<(\w+:)?kml\b",
    ".gpx": rb"(?s)\s*(<.*)?<gpx\b",
    ".mif": rb"(?i)\s*version\b",
    ".tab": rb"(?is)\s*!table.*type\s+native",
}
_LINKS = re.compile(
    rb"(?i)<OGRVRT|<OGRWFS|<WFS_Cap|<VRTDataset|gdal_streamed_alg|IsSeamless|create view|exceededTransferLimit"
)
_UNICODE_TEXT = (".geojson", ".json", ".kml", ".gpx")
_COMPANIONS = {".shx", ".dbf", ".prj", ".cpg", ".mid", ".dat", ".map", ".id", ".gpkg-wal"}
SUFFIXES = (*_SIGNATURES, ".zip", ".kmz")


def companion(dataset: Path, suffix: str) -> Path | None:
    return next((item for item in map(dataset.with_suffix, (suffix, suffix.upper())) if item.is_file()), None)


def reads_as_uri(path: Path) -> bool:
    """pyogrio takes `!` and `;` for an archive's and a URI's syntax, and drops the host of a network path."""
    return bool(re.search(r"[!;\t\r\n]|^[/\\]{2}", str(path)))


def _plain(name: str) -> str:
    return re.sub(r"[^\w .-]", "_", name)


def _unpack(path: Path, folder: Path) -> list[Path]:
    with files.open_archive(path) as archive:
        for member in archive.infolist():
            name = member.filename
            if not member.flag_bits & 0x800 and not name.isascii():  # a Russian Windows writes DOS names
                name = name.encode("cp437", "replace").decode("cp866")
            inner = PurePosixPath(name.replace("\\", "/"))
            if inner.suffix.lower() in {*_SIGNATURES, *_COMPANIONS} and not inner.name.startswith("."):
                flat = _plain("_".join(inner.with_suffix(inner.suffix.lower()).parts))
                (folder / flat).write_bytes(archive.read(member))
    return sorted(item for item in folder.iterdir() if item.suffix in _SIGNATURES)


def _copy(dataset: Path, folder: Path) -> Path:
    for part in filter(None, (dataset, *(companion(dataset, suffix) for suffix in _COMPANIONS))):
        with files.reading(part):
            shutil.copyfile(part, folder / _plain(part.name))
    return folder / _plain(dataset.name)


def _text_encoding(data: bytes, stated: str) -> str:
    """The user's, or else the one that XML declares if the bytes bear that out, or else the one that they show."""
    if stated:
        return checked_encoding(stated)
    if declared := re.match(rb"\s*<\?xml[^>]*encoding\s*=\s*[\"']([\w-]+)", data):
        try:
            data.decode("utf-8")
        except UnicodeError:
            if not declared[1].lower().startswith(b"utf"):
                return checked_encoding(declared[1].decode())
    return detect_encoding(data[start : start + 2**20] for start in range(0, len(data), 2**20))


def _without_ground_heights(kml: str) -> str:
    """The third coordinate of a KML point is a height only if its altitude mode is `absolute`."""

    def flattened(point: re.Match[str]) -> str:
        if re.search(r"altitudeMode>\s*absolute", point[0]):
            return point[0]
        return re.sub(r"(coordinates>\s*[^,<]+,[^,<]+),[^,<]*", r"\1", point[0])

    return re.sub(r"<(\w+:)?Point\b.*?</(\w+:)?Point>", flattened, kml, flags=re.DOTALL)


def _in_utf8(dataset: Path, folder: Path, encoding: str, notes: list[str]) -> Path:
    data = files.read_bytes(dataset, LARGEST)
    page = _text_encoding(data, encoding)
    if not (encoding or page.lower().startswith("utf")):
        notes.append(tr("The text was read as {}.").format(page))
    text = re.sub(r"^\s*(<\?xml[^>]*?)\s+encoding\s*=\s*[\"'][^\"']*[\"']", r"\1", data.decode(page, "replace"))
    if dataset.suffix.lower() == ".kml":
        text = _without_ground_heights(text)
    if (recoded := text.encode()) == data:
        return dataset
    (copy := folder / _plain(dataset.name)).write_bytes(recoded)
    return copy


def _check(path: Path) -> None:
    suffix, head = path.suffix.lower(), files.read_head(path, 20_000).removeprefix(b"\xef\xbb\xbf")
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
def datasets_in(path: Path, encoding: str, notes: list[str]) -> Iterator[list[Path]]:
    """The file itself or a copy of it, or those in an archive. What the user should know is added to `notes`."""
    if path.suffix.lower() not in SUFFIXES:
        raise files.unknown_format(path, SUFFIXES)
    with tempfile.TemporaryDirectory() as name:
        folder, ready = Path(name), []
        for dataset in _unpack(path, folder) if path.suffix.lower() in (".zip", ".kmz") else [path.absolute()]:
            files.check_size(dataset, LARGEST)
            if dataset.suffix.lower() in _UNICODE_TEXT:
                dataset = _in_utf8(dataset, folder, encoding, notes)
            if dataset.parent != folder and reads_as_uri(dataset):
                dataset = _copy(dataset, folder)
            _check(dataset)
            ready.append(dataset)
        yield ready
