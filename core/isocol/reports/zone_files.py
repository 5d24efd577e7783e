"""The definitions of all the zones of a split, saved in one go with each zone's number in its file's name."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from isocol.errors import IsocolError, Progress, part_of, unwatched
from isocol.formats import files
from isocol.formats.definitions.exporting import NTV2, Definition, NeedsGrid, export_definition
from isocol.i18n import tr
from isocol.reports.ntv2_set import check_ntv2_path, ntv2_paths, save_ntv2
from isocol.zones.zone import Zone, ZoneSet


@dataclass(frozen=True)
class SavedZones:
    paths: list[Path]
    notes: list[str]


def _numbered(path: Path, number: int) -> Path:
    return path.with_stem(f"{path.stem}_{number}")


def zone_paths(split: ZoneSet, kind: str, path: Path) -> list[Path]:
    """Every file that `save_zones` may replace."""
    numbered = [_numbered(path, number) for number in range(1, len(split.zones) + 1)]
    return [item for grid in numbered for item in ntv2_paths(grid)] if kind == NTV2 else numbered


def _merged(notes: list[list[str]]) -> list[str]:
    """What is said of every zone is said once."""
    shared = [text for text in notes[0] if all(text in own for own in notes)]
    apart = ((number, text) for number, own in enumerate(notes, 1) for text in own if text not in shared)
    return [*(tr("Zone {}: {}").format(number, text) for number, text in apart), *shared]


def save_zones(
    split: ZoneSet,
    kind: str,
    path: Path,
    progress: Progress = unwatched,
    define: Callable[[Zone, str], Definition] = export_definition,
) -> SavedZones:
    """In one of the formats of definitions, or as NTv2 grids. All of them or none: a set with a zone missing would be
    taken for the whole."""
    count, notes = len(split.zones), []
    if kind == NTV2:
        check_ntv2_path(path)
        for number in range(1, count + 1):
            check_ntv2_path(_numbered(path, number))

    def write(zone: Zone, file: Path, watched: Progress) -> list[str]:
        watched(0)
        if kind == NTV2:
            return save_ntv2(zone, file, watched).notes
        definition = define(zone, kind)
        file.write_bytes(f"{definition.text}\n".encode())
        return list(filter(None, [definition.check, *definition.notes]))

    planned = zone_paths(split, kind, path)
    with files.writing_several(planned) as folder:
        for number, zone in enumerate(split.zones, 1):
            try:
                notes.append(write(zone, folder / _numbered(path, number).name, part_of(progress, number - 1, count)))
            except IsocolError as error:
                refusal = NeedsGrid if isinstance(error, NeedsGrid) else IsocolError
                raise refusal(tr("Zone {}: {}").format(number, error)) from None
        written = [item for item in planned if (folder / item.name).exists()]
    files.remove_leftovers(set(planned) - set(written))
    said = _merged(notes)
    if (stale := _numbered(path, count + 1)).exists():
        said.append(tr("{} is left from an export with more zones, and is not part of this system.").format(stale.name))
    return SavedZones(written, said)
