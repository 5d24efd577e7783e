"""The features of one layer or of all, from a file in any format or from an archive of such files."""

import tempfile
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from isocol.errors import IsocolError, Question
from isocol.formats import files, registry
from isocol.formats.filetypes import rosreestr_archives
from isocol.formats.gis.datasets import Dataset, unpack
from isocol.formats.gis.features import Features
from isocol.formats.gis.gdal_reader import check_layer_size
from isocol.formats.gis.shape_lists import traits
from isocol.formats.tables.text_tables import Options
from isocol.formats.unread_files import nothing_to_read, unread_members
from isocol.i18n import tr
from isocol.systems.base import System

POINTS, LINES, POLYGONS = "Point", "Line", "Polygon"
# GDAL's names for the layers of a GPX, which they keep in any format that it is converted to.
_WAYPOINTS = "waypoints"
_VERTICES_OF_TRACKS = ("track_points", "route_points")


def _members(path: Path, scratch: Path) -> list[Path]:
    """The file itself, or those in an archive."""
    if not registry.holds_features(path):
        raise files.unknown_format(path, registry.feature_endings())
    if path.suffix.lower() not in registry.ARCHIVE_ENDINGS:
        return [path.absolute()]
    endings = {ending for reader in registry.feature_readers() for ending in (*reader.endings, *reader.companions)}
    return unpack(path, endings, scratch)


def _layers(
    path: Path, options: Options, stated: System | None, scratch: Path, notes: list[str], omissions: list[str]
) -> dict[str, Callable[[], Features]]:
    found: dict[str, Callable[[], Features]] = {}
    for member in _members(path, scratch):
        if reader := registry.feature_reader(member):
            dataset = Dataset(member, path.name, options.encoding, scratch, notes, omissions, options.layer, stated)
            for name, read in reader.layers(dataset).items():
                found[f"{member.stem}/{name}" if name in found else name] = read
    is_archive = path.suffix.lower() in registry.ARCHIVE_ENDINGS
    if not found:
        raise nothing_to_read(path) if is_archive else IsocolError(tr("{} has no features.").format(path.name))
    if is_archive:
        notes += unread_members(path)
    return found


def _worth_reading(names: list[str], only_points: bool) -> list[str]:
    """The vertices of tracks count only where points are wanted and there are no waypoints."""
    if only_points and _WAYPOINTS not in names:
        return names
    return [name for name in names if name not in _VERTICES_OF_TRACKS] or names


def _suited(layers: dict[str, Features], preferred: Sequence[str]) -> dict[str, Features]:
    """Those that have the first kind of geometry that any has."""
    for kind in preferred:
        if with_kind := {name: features for name, features in layers.items() if features.has(kind)}:
            return with_kind
    return layers


def read_features(path: Path, options: Options, *preferred: str, stated: System | None = None) -> Features:
    """One layer. Of several, the only one with a `preferred` kind of geometry is taken without a question."""
    only_points, notes = preferred == (POINTS,), list[str]()
    with tempfile.TemporaryDirectory() as scratch:
        layers = _layers(path, options, stated, Path(scratch), notes, [])
        if options.layer and options.layer not in layers:
            raise Question(tr("{} has no layer “{}”.").format(path.name, options.layer), "layer", list(layers))
        names = [options.layer] if options.layer else _worth_reading(list(layers), only_points)
        suited = _suited({name: layers[name]() for name in names}, preferred)
    if len(suited) > 1:
        raise Question(tr("Which layer of {} is meant?").format(path.name), "layer", list(suited))
    chosen, features = suited.popitem()
    others = [name for name in layers if name != chosen]
    if only_points and others and not options.layer:
        notes.append(tr("The layer “{}” was read. The file also has: {}.").format(chosen, ", ".join(others)))
    return replace(features, notes=notes + features.notes)


@dataclass(frozen=True)
class Drawing:
    """A whole file. `omissions` are notes on what it has and its layers lack."""

    path: Path
    options: Options
    layers: dict[str, Features]
    notes: list[str]
    omissions: list[str]
    stated: System | None = None
    """The system that the user had stated when it was read."""

    def is_read_as(self, options: Options, stated: System | None) -> bool:
        """Whether reading it again would give the same. Only Rosreestr's layers depend on the stated system."""
        return options == self.options and (
            stated is self.stated or self.path.suffix.lower() not in rosreestr_archives.ENDINGS
        )

    @property
    def is_point_list(self) -> bool:
        """Whether it is one layer of nothing but points, or a navigator's file with no layer asked for."""
        if self.path.suffix.lower() == ".gpx" and not self.options.layer:
            return True
        first, *others = self.layers.values()
        return not (others or first.is_drawing) and traits(first.shapes)["dimension"].max() <= 0


def read_drawing(path: Path, options: Options, stated: System | None = None) -> Drawing:
    """Every layer, or the one that `options` name."""
    notes, omissions, layers, vertices = list[str](), list[str](), {}, 0
    with tempfile.TemporaryDirectory() as scratch:
        readers = _layers(path, options, stated, Path(scratch), notes, omissions)
        if options.layer and options.layer not in readers:
            raise Question(tr("{} has no layer “{}”.").format(path.name, options.layer), "layer", list(readers))
        for name in [options.layer] if options.layer else _worth_reading(list(readers), only_points=False):
            features = layers[name] = readers[name]()
            vertices += int(traits(features.shapes)["vertices"].sum())
            check_layer_size(path.name, vertices)
            notes += features.notes
            omissions += features.omissions
    return Drawing(path, options, layers, notes, omissions, stated)
