"""Saving a zone as an NTv2 grid, from the menu or from the dialog of definitions."""

from collections.abc import Callable

from PySide6.QtWidgets import QWidget

from isocol.errors import IsocolError
from isocol.formats.definitions.ntv2.making import zone_for_grid
from isocol.formats.definitions.ntv2.texts import fit_for_proj
from isocol.i18n import tr
from isocol.reports.ntv2_set import SavedGrid, check_ntv2_path, ntv2_paths, save_ntv2
from isocol.reports.zone_files import NTV2
from isocol.systems.base import System
from isocol.zones.zone import ZoneSet
from isocol_gui.shell.zone_files import save_all_zones
from isocol_gui.state.tasks import Tasks
from isocol_gui.widgets import ask


def save_grid(parent: QWidget, tasks: Tasks, system: System, failed: Callable[[IsocolError], None]) -> None:
    """A split gives a grid for each of its zones."""
    if isinstance(system, ZoneSet):
        save_all_zones(parent, tasks, system, NTV2, failed)
        return
    try:
        zone = zone_for_grid(system)
        if not (chosen := ask.save_file(parent, fit_for_proj(zone.name), "NTv2 (*.gsb)")):
            return
        path = chosen[0]
        check_ntv2_path(path)
    except IsocolError as error:
        failed(error)
        return
    # Whoever agreed to replace an older grid means its companions too.
    taken = "" if path.exists() else ", ".join(item.name for item in ntv2_paths(path) if item.exists())
    if taken and not ask.confirm(parent, tr("These files exist already: {}.").format(taken), tr("Replace")):
        return

    def done(saved: SavedGrid) -> None:
        names = ", ".join(item.name for item in saved.paths)
        ask.tell(parent, "\n\n".join([tr("Saved {}.").format(names), *saved.notes]))

    title = tr("Making the NTv2 grid…")
    tasks.start(f"export {path}", title, lambda progress: save_ntv2(zone, path, progress), done, failed)
