"""Autosave, and the work that a killed program left behind."""

import uuid
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QTimer

from isocol.formats import files
from isocol.formats.saved.project_file import load_project, save_project
from isocol.i18n import tr
from isocol_gui.state.document import Document
from isocol_gui.state.tasks import Tasks

DELAY = 2000  # milliseconds from an edit to its autosave


def _folder() -> Path:
    return files.user_folder() / "autosave"


def _lock(path: Path) -> QLockFile:
    lock = QLockFile(str(path.with_suffix(".lock")))
    lock.setStaleLockTime(0)  # stale only when its program is gone
    return lock


def discard(path: Path) -> None:
    for item in (path, path.with_suffix(".origin")):
        with suppress(OSError):
            item.unlink()


def abandoned() -> list[Path]:
    """Autosaves whose program is no longer running, the newest first."""
    with suppress(OSError):
        return sorted(
            (path for path in _folder().glob("*.isocol") if _lock(path).tryLock(0)), key=lambda p: -p.stat().st_mtime
        )
    return []


class Autosave(QObject):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document, self._tasks = document, Tasks(self)
        self.path = _folder() / f"{uuid.uuid4().hex}.isocol"
        self._lock = _lock(self.path)
        self._timer = QTimer(self, singleShot=True, interval=DELAY)
        self._timer.timeout.connect(self.save)
        document.undo.indexChanged.connect(self._schedule)
        document.undo.cleanChanged.connect(self._schedule)

    def _schedule(self) -> None:
        if not self._document.modified:
            self._tasks.shut_down()
            discard(self.path)
        elif not self._timer.isActive():
            self._timer.start()

    def _write(self) -> None:
        files.make_folder(self.path.parent)
        files.write_bytes(self.path.with_suffix(".origin"), str(self._document.path or "").encode("utf-8", "replace"))
        if not self._lock.isLocked():
            self._lock.tryLock(0)
        save_project(self._document.project, self.path)

    def save(self) -> None:
        if self._tasks.busy:
            self._timer.start()
        elif self._document.modified:
            self._tasks.start("autosave", "", lambda _: self._write(), lambda _: None, self._complain)

    def _complain(self, error: Exception) -> None:
        self._document.said.emit(tr("Autosave failed. {}").format(error))

    def recover(self, path: Path) -> None:
        origin = ""
        with suppress(OSError):
            origin = path.with_suffix(".origin").read_text("utf-8", "replace")
        self._document.load(load_project(path), Path(origin) if origin else None)
        self._document.undo.resetClean()
        self._write()
        discard(path)

    def close(self) -> None:
        self._timer.stop()
        self._document.undo.indexChanged.disconnect(self._schedule)
        self._document.undo.cleanChanged.disconnect(self._schedule)
        self._tasks.shut_down()
        discard(self.path)
        self._lock.unlock()
