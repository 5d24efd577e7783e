"""The steps that all vector formats read by GDAL share. Only a local file that is what its name says gets through."""

import re
from abc import abstractmethod
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import ClassVar

from isocol.errors import IsocolError
from isocol.formats import files
from isocol.formats.filetypes.base import FeatureReader, head_of
from isocol.formats.gis.code_pages import BYTE_FOR_BYTE, decoded_fields, document_text
from isocol.formats.gis.datasets import LARGEST_VECTOR_FILE, Dataset, copy_with_companions, plain_name, reads_as_uri
from isocol.formats.gis.features import Declared, Features
from isocol.formats.gis.gdal_reader import check_layer_size, feature_counts, read_layer
from isocol.i18n import tr
from isocol.systems.base import System

# GDAL picks a driver by a file's content, and these lead it to drivers that follow links.
_LINKS = re.compile(
    rb"(?i)<OGRVRT|<OGRWFS|<WFS_Cap|<VRTDataset|gdal_streamed_alg|IsSeamless|create view|exceededTransferLimit"
)


class GdalVector(FeatureReader):
    open_options: ClassVar[dict[str, str]] = {}
    uses_code_pages: ClassVar[bool] = False
    vertex_mark: ClassVar[tuple[bytes, float] | None] = None
    """For a text format, a mark and the most times that it stands for each vertex. Too many vertices are then refused
    before GDAL parses them all."""

    @abstractmethod
    def declared_system(self, path: Path, layer: str, from_gdal: str, notes: list[str]) -> System | None:
        """None if the file has none. What the user should know is added to `notes`."""

    def gdal_decodes(self, path: Path) -> bool:
        """For a format that uses code pages, whether the file states its own in a way that GDAL follows rightly."""
        return True

    def completed(self, features: Features, dataset: Dataset, layer: str, encoding: str | None) -> Features:
        """With any fields that GDAL does not give as such. `encoding` is the one that the others were read in."""
        return features

    def recognises(self, head: bytes) -> bool:
        return super().recognises(head) and not _LINKS.search(head)

    def prepared(self, dataset: Dataset) -> Path:
        """The file that GDAL is to read: this one, or a copy."""
        if dataset.path.parent != dataset.scratch and reads_as_uri(dataset.path):
            return copy_with_companions(dataset.path, self.companions, dataset.scratch)
        return dataset.path

    def check(self, path: Path) -> None:
        head = head_of(path)
        if not head.strip():
            raise IsocolError(tr("{} is empty.").format(path.name))
        if not self.recognises(head):
            text = tr("{} is damaged, or is not the plain {} file that its name says.")
            raise IsocolError(text.format(path.name, path.suffix.lower()))
        if self.vertex_mark:
            mark, most_each = self.vertex_mark
            check_layer_size(path.name, int(files.read_bytes(path, LARGEST_VECTOR_FILE).count(mark) / most_each))

    def layers(self, dataset: Dataset) -> dict[str, Callable[[], Features]]:
        files.check_size(dataset.path, LARGEST_VECTOR_FILE)
        dataset = replace(dataset, path=self.prepared(dataset))
        self.check(dataset.path)
        return self.readers(dataset)

    def readers(self, dataset: Dataset) -> dict[str, Callable[[], Features]]:
        """As `layers`, for a file that is prepared and checked."""
        counts = feature_counts(dataset.path, dataset.name, BYTE_FOR_BYTE if self.uses_code_pages else None)
        return {name: partial(self.read, dataset, name) for name, count in counts.items() if count}

    def read(self, dataset: Dataset, layer: str) -> Features:
        we_decode = self.uses_code_pages and (dataset.encoding or not self.gdal_decodes(dataset.path))
        encoding = BYTE_FOR_BYTE if we_decode else None
        features, from_gdal = read_layer(dataset.path, layer, dataset.name, encoding, self.open_options)
        features = self.completed(features, dataset, layer, encoding)
        declared: Declared
        try:
            declared = self.declared_system(dataset.path, layer, from_gdal, features.notes)
        except IsocolError as refusal:
            declared = refusal
        fields = decoded_fields(features.fields, dataset, features.notes) if we_decode else features.fields
        names = dict(zip(features.fields, fields, strict=False))
        types = {names[key]: kind for key, kind in features.field_types.items() if key in names}
        return replace(features, declared=declared, fields=fields, field_types=types)


class GdalDocument(GdalVector):
    """XML or JSON. GDAL is given it in UTF-8."""

    def amended(self, text: str) -> str:
        """The text with anything put right that GDAL would misread."""
        return text

    def prepared(self, dataset: Dataset) -> Path:
        data = files.read_bytes(dataset.path, LARGEST_VECTOR_FILE)
        recoded = self.amended(document_text(data, dataset)).encode()
        if recoded == data:
            return super().prepared(dataset)
        copy = dataset.scratch / plain_name(dataset.path.name)
        copy.write_bytes(recoded)
        return copy
