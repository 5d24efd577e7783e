"""An unexpected exception is logged and shown, and the program goes on so that the work can be saved."""

import platform
import traceback
from contextlib import suppress
from datetime import datetime
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QMessageBox

from isocol import IsocolError, __version__
from isocol.formats.files import user_folder
from isocol.i18n import tr

_NAME = "unexpected-error"
_UNSEEN = ("offscreen", "minimal")
_LARGEST_LOG = 1_000_000  # bytes; a longer one is begun again
_kept_alive: list[QMessageBox] = []  # the box may have no parent


def log(text: str) -> Path:
    path = user_folder() / "errors.log"
    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        mode = "a" if path.exists() and path.stat().st_size < _LARGEST_LOG else "w"
        with path.open(mode, encoding="utf-8", errors="replace") as file:
            file.write(f"{datetime.now():%Y-%m-%d %H:%M:%S} {text}\n")
    return path


def show_and_wait(message: str) -> None:
    """For a run that has no window of its own. Off the screen nobody could close the box, so there is none."""
    app = QApplication.instance() or QApplication(["isocol"])
    assert isinstance(app, QApplication)
    if app.platformName() not in _UNSEEN:
        box = QMessageBox(QMessageBox.Icon.Critical, "Isocol", message)
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.exec()


def report(kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
    details = f"Isocol {__version__}, Python {platform.python_version()}, {platform.platform()}\n"
    details += "".join(traceback.format_exception(kind, error, trace))
    path = log(details)
    if any(widget.objectName() == _NAME and widget.isVisible() for widget in QApplication.topLevelWidgets()):
        return  # a fault in painting would otherwise open dialogs without end
    text = tr(
        "Something went wrong that Isocol did not expect. Your work is still here: save it now. "
        "The details are also in {}."
    )
    box = QMessageBox(
        QMessageBox.Icon.Critical,
        "Isocol",
        str(error) if isinstance(error, IsocolError) else text.format(path),
        parent=QApplication.activeWindow(),
    )
    box.setObjectName(_NAME)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setDetailedText(details)
    box.addButton(tr("Copy the details"), QMessageBox.ButtonRole.ActionRole).clicked.connect(
        lambda: QApplication.clipboard().setText(details)
    )
    box.addButton(QMessageBox.StandardButton.Close)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    _kept_alive[:] = [box]
    box.show()
