"""What a file format says of itself. A format derives from one class here for each thing that it can do."""

import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable
from contextlib import suppress
from enum import Enum, auto
from pathlib import Path
from typing import ClassVar

from isocol.formats import files
from isocol.formats.gis.datasets import Dataset
from isocol.formats.gis.features import Features
from isocol.formats.gis.layer import Layer
from isocol.formats.gis.layer_systems import text_or_code
from isocol.formats.tables.text_tables import InputTable, Options
from isocol.formats.tables.writers import OutputColumn
from isocol.i18n import tr
from isocol.systems.base import System

_HEAD = 20_000  # bytes, by which a format is recognised
_BYTE_ORDER_MARK = b"\xef\xbb\xbf"


def head_of(path: Path) -> bytes:
    return files.read_head(path, _HEAD).removeprefix(_BYTE_ORDER_MARK)


class FileFormat:
    key: ClassVar[str]
    """Its name for `--format`."""
    title: ClassVar[str]
    """Its name for people. Mark it with `QT_TR_NOOP` if it has words to translate."""
    endings: ClassVar[tuple[str, ...]]
    """In small letters, the usual one first."""
    signature: ClassVar[bytes] = b""
    """A pattern that such a file begins with, if there is one."""

    def recognises(self, head: bytes) -> bool:
        return bool(self.signature and re.match(self.signature, head))

    def is_written_to(self, path: Path) -> bool:
        """Whether an output with this name is meant to be in this format."""
        return path.suffix.lower() in self.endings

    @property
    def file_filter(self) -> str:
        """For a dialog that saves."""
        return f"{tr(self.title)} (*{self.endings[0]})"


class TableReader(FileFormat, ABC):
    """A file of rows: points, or the vertices of a boundary. If it has a signature it is known by that, whatever its
    name, since offices call anything `.txt`; otherwise by its ending."""

    @abstractmethod
    def read_table(self, path: Path, options: Options) -> InputTable: ...


class TableWriter(FileFormat, ABC):
    @abstractmethod
    def write_table(self, path: Path, blocks: Iterable[list[OutputColumn]]) -> None:
        """Each block has the same columns, with further rows."""

    def save_table(self, path: Path, blocks: Iterable[list[OutputColumn]]) -> None:
        """Leaves either the old file or the whole new one."""
        with files.writing(path) as scratch:
            self.write_table(scratch, blocks)


class FeatureReader(FileFormat, ABC):
    """A file of shapes with attributes, known by its ending. It may come in a zip archive."""

    companions: ClassVar[tuple[str, ...]] = ()
    """The endings of the files that go with it."""

    @abstractmethod
    def layers(self, dataset: Dataset) -> dict[str, Callable[[], Features]]:
        """By name, a function that reads each layer that has features."""


class Placement(Enum):
    """The coordinates in which a format holds shapes."""

    DEFINED = auto()
    """Those of any system whose definition the file can carry."""
    WGS84 = auto()
    """WGS 84 longitude and latitude, always."""
    DRAWING = auto()
    """A plane's, with X to the east and Y to the north, and no word of what the plane is."""


class ShapeWriter(FileFormat):
    """What any format that is written with shapes says of their coordinates."""

    placement: ClassVar[Placement]
    definition_kind: ClassVar[str] = ""
    """The form of the definition that it carries, as `export_definition` names it."""
    holds_heights: ClassVar[bool] = True
    height_kind: ClassVar[str] = ""
    """The kind of height that its Z is meant to be, if the format defines that."""

    def stored(self, definition: str) -> str:
        """The definition as other programs will read it from the file."""
        return definition

    def leftovers(self, layer_names: str) -> str:
        """A pattern for what follows the stem in the names of files that an older export may have left, and that would
        now mislead. `layer_names` is a pattern for the layers that it may have had."""
        return ""

    def remove_leftovers(self, path: Path, made: set[str], layer_names: str) -> None:
        """`made` are the names of the new files, in small letters."""
        if leftovers := self.leftovers(layer_names):
            target = path.resolve()
            pattern = re.compile(f"{re.escape(target.stem)}(?i:{leftovers})")
            with suppress(OSError):  # a folder that cannot be listed
                older = [item for item in target.parent.iterdir() if pattern.fullmatch(item.name)]
                files.remove_leftovers(item for item in older if item.name.casefold() not in made)


class LayerWriter(ShapeWriter, ABC):
    """For layers that Isocol makes itself."""

    @abstractmethod
    def write_layers(self, path: Path, layers: list[Layer]) -> None:
        """It may write further files beside `path`."""

    def save_layers(self, path: Path, layers: list[Layer], older_layer_names: str = "") -> None:
        """Leaves either the old files or the whole new ones, with nothing of an older export among them."""
        with files.writing(path) as scratch:
            self.write_layers(scratch, layers)
            made = {item.name.casefold() for item in scratch.parent.iterdir()}
        self.remove_leftovers(path, made, older_layer_names)


class DrawingWriter(ShapeWriter, ABC):
    """For anybody's layers: shapes of any kind, and fields of any name and type."""

    file_for_each_layer: ClassVar[bool] = False
    """Whether several layers become several files, each with its layer's name after the output's stem."""

    @abstractmethod
    def write_drawing(self, path: Path, layers: list[Layer]) -> list[str]:
        """Returns a note for all that the format changes or drops. It may write further files beside `path`."""

    def save_drawing(self, path: Path, layers: list[Layer], source: Path | None = None) -> list[str]:
        """As `save_layers`. No file that it makes may replace `source`."""
        with files.writing(path) as scratch:
            notes = self.write_drawing(scratch, layers)
            made = sorted(scratch.parent.iterdir()) if scratch != path else []
            for item in made:
                files.refuse_overwriting(path.resolve().with_name(item.name), source)
        own = [item for item in made if item.suffix.lower() in self.endings]
        if len(own) > 1:
            text = tr("The format holds one layer to a file, so there are several: {}.")
            notes.append(text.format(", ".join(item.name for item in own)))
        names = "|".join(re.escape(item.stem.removeprefix(f"{path.stem}_")) for item in own if len(own) > 1)
        if not (source and source.stem == path.stem and len(own) > 1):  # its own parts would pass for leftovers
            self.remove_leftovers(path, {item.name.casefold() for item in made}, f"({names or '(?!)'})")
        return notes


class RasterReader(FileFormat):
    """A raster that GDAL reads, known by its ending."""

    driver: ClassVar[str]
    """No other driver is tried, so a file cannot lead GDAL to further files or to the network."""

    def declared_system(self, path: Path, from_gdal: str) -> System | None:
        return text_or_code("", from_gdal, [])
