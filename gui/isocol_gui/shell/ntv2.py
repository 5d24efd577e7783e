"""Saving a zone as an NTv2 grid, from the menu or from the dialog of definitions."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QWidget

from isocol.errors import IsocolError
from isocol.formats.definitions.exporting import NTV2
from isocol.formats.definitions.ntv2.making import zone_for_grid
from isocol.formats.definitions.ntv2.texts import fit_for_proj
from isocol.i18n import tr
from isocol.reports.ntv2_set import check_ntv2_path, ntv2_paths, save_ntv2
from isocol.systems.base import System
from isocol.zones.zone import ZoneSet
from isocol_gui.shell.zone_files import GRID_FILES, may_replace, save_all_zones, tell_saved
from isocol_gui.state.tasks import Tasks
from isocol_gui.widgets import ask


def save_grid(parent: QWidget, tasks: Tasks, system: System, failed: Callable[[IsocolError], None]) -> None:
    """A split gives a grid for each of its zones."""
    if isinstance(system, ZoneSet):
        save_all_zones(parent, tasks, system, NTV2, failed)
        return
    try:
        zone = zone_for_grid(system)
        if not (chosen := ask.save_file(parent, fit_for_proj(zone.name), GRID_FILES)):
            return
        path = chosen[0]
        check_ntv2_path(path)
    except IsocolError as error:
        failed(error)
        return
    # Whoever agreed to replace an older grid means its companions too.
    if not (path.exists() or may_replace(parent, ntv2_paths(path))):
        return
    title, done = tr("Making the NTv2 grid…"), partial(tell_saved, parent)
    tasks.start(f"export {path}", title, lambda progress: save_ntv2(zone, path, progress), done, failed)
