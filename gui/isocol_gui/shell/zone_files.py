"""Saving the definitions or the NTv2 grids of all the zones of a split."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QWidget

from isocol.errors import IsocolError
from isocol.formats.definitions.exporting import DEFINITION_FILES, NTV2, NeedsGrid, grid_offer
from isocol.formats.definitions.ntv2.texts import fit_for_proj
from isocol.i18n import tr
from isocol.reports.ntv2_set import SavedGrid
from isocol.reports.zone_files import SavedZones, save_zones, zone_paths
from isocol.zones.zone import ZoneSet
from isocol_gui.state.tasks import Tasks
from isocol_gui.widgets import ask

GRID_FILES = "NTv2 (*.gsb)"
_MOST_LISTED = 10  # files in a question


def _listed(names: list[str]) -> str:
    rest = len(names) - _MOST_LISTED
    return ", ".join(names if rest <= 1 else [*names[:_MOST_LISTED], tr("and {} more").format(rest)])


def may_replace(parent: QWidget, paths: list[Path]) -> bool:
    """Asks, if any of them exists."""
    taken = _listed([path.name for path in paths if path.exists()])
    return not taken or ask.confirm(parent, tr("These files exist already: {}.").format(taken), tr("Replace"))


def tell_saved(parent: QWidget, saved: SavedGrid | SavedZones) -> None:
    names = ", ".join(path.name for path in saved.paths)
    ask.tell(parent, "\n\n".join([tr("Saved {}.").format(names), *saved.notes]))


def save_all_zones(
    parent: QWidget, tasks: Tasks, split: ZoneSet, kind: str, failed: Callable[[IsocolError], None]
) -> None:
    name, kinds = (fit_for_proj(split.title), GRID_FILES) if kind == NTV2 else (split.title, DEFINITION_FILES[kind])
    if not (chosen := ask.save_file(parent, name, kinds)):
        return
    path = chosen[0]
    if not may_replace(parent, zone_paths(split, kind, path)):
        return

    def refused(error: IsocolError) -> None:
        failed(IsocolError(f"{error} {grid_offer()}") if isinstance(error, NeedsGrid) else error)

    done = partial(tell_saved, parent)
    tasks.start(
        f"export {path}", tr("Saving…"), lambda progress: save_zones(split, kind, path, progress), done, refused
    )
