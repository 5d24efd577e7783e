"""New, open, save and recent files, with a prompt before work is lost."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QApplication, QMenu, QWidget

from isocol.errors import IsocolError
from isocol.formats.saved.project_file import open_project
from isocol.i18n import tr
from isocol.project.project import Project
from isocol_gui.state import preferences, recovery
from isocol_gui.state.document import Document
from isocol_gui.state.tasks import Tasks
from isocol_gui.widgets import ask
from isocol_gui.widgets.basics import add_action

_MOST_RECENT = 8


def recent() -> list[str]:
    return [line for line in preferences.recall("recent").split("\n") if line]


def _finish_typing() -> None:
    """Whatever is half typed in a field or a cell goes into the document."""
    if focused := QApplication.focusWidget():
        focused.clearFocus()
        focused.setFocus()


class ProjectFiles(QObject):
    saved = Signal()
    opened = Signal()

    def __init__(self, window: QWidget, document: Document, tasks: Tasks, autosave: recovery.Autosave) -> None:
        super().__init__(window)
        self._window, self._document, self._tasks, self._autosave = window, document, tasks, autosave

    def may_discard(self) -> bool:
        _finish_typing()
        if not self._document.modified:
            return True
        save, discard = range(2)
        answer = ask.decide(self._window, tr("The project has changes that are not saved."), tr("Save"), tr("Discard"))
        return self.save() if answer == save else answer == discard

    def _load(self, project: Project, path: Path | None) -> None:
        self._tasks.cancel()
        self._document.load(project, path)

    def start(self, project: Project) -> bool:
        """Whether the work in hand gave way to it."""
        if allowed := self.may_discard():
            self._load(project, None)
        return allowed

    def choose(self) -> None:
        if path := ask.open_file(self._window, tr("Isocol projects (*.isocol)")):
            self.open(str(path))

    def open(self, name: str) -> None:
        """A file or an example. One that cannot be opened leaves the work in hand as it is."""
        try:
            if self.may_discard():
                self._load(*open_project(name))
                self._note_recent()
                self.opened.emit()
        except IsocolError as error:
            ask.tell(self._window, error)

    def save(self) -> bool:
        return self._save_to(self._document.path) if self._document.path else self.save_as()

    def save_as(self) -> bool:
        chosen = ask.save_file(self._window, self._document.project.system.name, tr("Isocol projects (*.isocol)"))
        return bool(chosen and self._save_to(chosen[0]))

    def _save_to(self, path: Path) -> bool:
        _finish_typing()
        try:
            self._document.save(path)
        except IsocolError as error:
            ask.tell(self._window, error)
            return False
        self._note_recent()
        self.saved.emit()
        self._document.said.emit(tr("Saved {}.").format(path.name))
        return True

    def _note_recent(self) -> None:
        if self._document.path:
            newest_first = list(dict.fromkeys([str(self._document.path), *recent()]))
            preferences.remember("recent", "\n".join(newest_first[:_MOST_RECENT]))

    def fill_recent(self, menu: QMenu) -> None:
        menu.clear()
        for name in recent():
            add_action(menu, name.replace("&", "&&"), partial(self.open, name))
        if menu.isEmpty():
            menu.addAction(tr("None yet")).setEnabled(False)

    def offer_recovery(self) -> None:
        """Cancel keeps the autosave for the next start."""
        question = tr("Isocol was stopped with work that was not saved. Recover it?")
        recover, discard = range(2)
        for path in recovery.abandoned():
            answer = ask.decide(self._window, question, tr("Recover"), tr("Discard"))
            if answer == discard:
                recovery.discard(path)
                continue
            if answer == recover:
                self._recover(path)
            return

    def _recover(self, path: Path) -> None:
        try:
            self._autosave.recover(path)
        except IsocolError as error:
            ask.tell(self._window, error)
