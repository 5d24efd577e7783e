"""A large KML as several small ones, since GDAL holds a whole document in eight times its size."""

import tempfile
from collections.abc import Iterator
from pathlib import Path
from xml.parsers import expat

from isocol.formats import files
from isocol.formats.gis.datasets import LARGEST_VECTOR_FILE, Dataset
from isocol.formats.gis.gdal_reader import feature_counts

PIECE = 8_000_000  # bytes of features
_FEATURES = ("Placemark", "GroundOverlay")


class _Spans:
    """Where the features are in a document: each from its first tag to the first tag that follows it."""

    def __init__(self, data: bytes) -> None:
        self.found: list[range] = []
        self._depth = 0  # within a feature
        self._start: int | None = None
        self._parser = expat.ParserCreate()
        self._parser.StartElementHandler, self._parser.EndElementHandler = self._opened, self._closed
        self._parser.Parse(data, True)

    def _end_span(self) -> None:
        if self._start is not None:
            self.found.append(range(self._start, self._parser.CurrentByteIndex))
            self._start = None

    def _opened(self, tag: str, _attributes: dict[str, str]) -> None:
        if self._depth:
            self._depth += 1
            return
        self._end_span()
        if tag.rpartition(":")[2] in _FEATURES:
            self._start, self._depth = self._parser.CurrentByteIndex, 1

    def _closed(self, _tag: str) -> None:
        if self._depth:
            self._depth -= 1
        else:
            self._end_span()


def _groups(spans: list[range]) -> Iterator[range]:
    """The numbers of the features in each piece."""
    first = size = 0
    for number, span in enumerate(spans, 1):
        size += len(span)
        if size >= PIECE or number == len(spans):
            yield range(first, number)
            first, size = number, 0


def _written(data: bytes, spans: list[range], kept: range, dataset: Dataset) -> Path:
    """The document with only these features. It keeps its name, which a layer may go by."""
    path, start = Path(tempfile.mkdtemp(dir=dataset.scratch), dataset.path.name), 0
    with path.open("wb") as file:
        for number, span in enumerate(spans):
            if number not in kept:
                file.write(data[start : span.start])
                start = span.stop
        file.write(data[start:])
    return path


def _divided(dataset: Dataset) -> list[Path]:
    """The document with no features, and then the pieces; or nothing if there is no gain, or it is not plain XML."""
    if dataset.path.stat().st_size <= PIECE:
        return []
    data = files.read_bytes(dataset.path, LARGEST_VECTOR_FILE)
    if b"<!ENTITY" in data:
        return []
    try:
        spans = _Spans(data).found
    except expat.ExpatError:  # GDAL says what is wrong
        return []
    groups = list(_groups(spans))
    if len(groups) < 2 or sum(map(len, spans)) < len(data) / 2:
        return []
    return [_written(data, spans, kept, dataset) for kept in (range(0), *groups)]


def layer_pieces(dataset: Dataset) -> dict[str, list[Path]]:
    """For each layer that has features, the files that have them. Each has all the folders, styles and schemas.

    Empty if the document is to be read whole: so it is unless GDAL finds the same layers in every piece, and no feature
    in what they all share.
    """
    paths = _divided(dataset)
    if not paths:
        return {}
    shared, *counts = (feature_counts(path, dataset.name, None) for path in paths)
    if any(shared.values()) or len({tuple(own) for own in counts}) > 1:
        return {}
    found = {name: [path for path, own in zip(paths[1:], counts, strict=True) if own[name]] for name in counts[0]}
    return {name: own for name, own in found.items() if own}
