"""New, open, save and recent files, with a prompt before work is lost."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QMenu

from isocol.errors import IsocolError
from isocol.formats.saved.project_file import open_project
from isocol.geodesy.bounds import Bounds
from isocol.i18n import tr
from isocol.project.project import Project
from isocol.projections.gauss_kruger import GaussKruger
from isocol.systems.datums import WGS84_DATUM
from isocol.zones.zone import Zone
from isocol_gui.state import preferences, recovery
from isocol_gui.widgets import ask
from isocol_gui.widgets.basics import add_action

if TYPE_CHECKING:
    from isocol_gui.shell.window import MainWindow


def recent() -> list[str]:
    return [line for line in preferences.recall("recent").split("\n") if line]


class ProjectFiles:
    def __init__(self, window: "MainWindow") -> None:
        self._window, self._document = window, window.document

    def may_discard(self) -> bool:
        self._window.finish_typing()
        if not self._document.modified:
            return True
        answer = ask.decide(self._window, tr("The project has changes that are not saved."), tr("Save"), tr("Discard"))
        return answer == 1 or (answer == 0 and self.save())

    def _load(self, project: Project, path: Path | None) -> None:
        self._window.tasks.cancel()
        self._document.load(project, path)

    def new(self) -> None:
        if self.may_discard():
            self._load(Project(Zone(tr("New zone"), WGS84_DATUM, GaussKruger(52, 39), Bounds(48, 56, 36, 42))), None)

    def choose(self) -> None:
        if path := ask.open_file(self._window, tr("Isocol projects (*.isocol)")):
            self.open(str(path))

    def open(self, name: str) -> None:
        """A file or an example. One that cannot be opened leaves the work in hand as it is."""
        try:
            if self.may_discard():
                self._load(*open_project(name))
                self._note_recent()
        except IsocolError as error:
            ask.tell(self._window, error)

    def save(self) -> bool:
        return self._save_to(self._document.path) if self._document.path else self.save_as()

    def save_as(self) -> bool:
        chosen = ask.save_file(self._window, self._document.project.system.name, tr("Isocol projects (*.isocol)"))
        return bool(chosen and self._save_to(chosen[0]))

    def _save_to(self, path: Path) -> bool:
        self._window.finish_typing()
        try:
            self._document.save(path)
        except IsocolError as error:
            ask.tell(self._window, error)
            return False
        self._note_recent()
        self._window.show_title()
        self._document.said.emit(tr("Saved {}.").format(path.name))
        return True

    def _note_recent(self) -> None:
        if self._document.path:
            preferences.remember("recent", "\n".join(list(dict.fromkeys([str(self._document.path), *recent()]))[:8]))

    def fill_recent(self, menu: QMenu) -> None:
        menu.clear()
        for name in recent():
            add_action(menu, name.replace("&", "&&"), partial(self.open, name))
        if menu.isEmpty():
            menu.addAction(tr("None yet")).setEnabled(False)

    def offer_recovery(self) -> None:
        """Cancel keeps the autosave for the next start."""
        for path in recovery.abandoned():
            answer = ask.decide(
                self._window,
                tr("Isocol was stopped with work that was not saved. Recover it?"),
                tr("Recover"),
                tr("Discard"),
            )
            if answer == 1:
                recovery.discard(path)
                continue
            try:
                if answer == 0:
                    self._window.autosave.recover(path)
            except IsocolError as error:
                ask.tell(self._window, error)
            return
