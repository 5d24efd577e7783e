"""An unexpected exception is logged and shown, and the program goes on so that the work can be saved."""

import platform
import traceback
from contextlib import suppress
from datetime import datetime
from types import TracebackType

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QMessageBox

from isocol import IsocolError, __version__
from isocol.formats.files import user_folder
from isocol.i18n import tr

_NAME = "unexpected-error"


def report(kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
    details = f"Isocol {__version__}, Python {platform.python_version()}, {platform.platform()}\n"
    details += "".join(traceback.format_exception(kind, error, trace))
    log = user_folder() / "errors.log"
    with suppress(OSError):
        log.parent.mkdir(parents=True, exist_ok=True)
        with log.open(
            "a" if log.exists() and log.stat().st_size < 1e6 else "w", encoding="utf-8", errors="replace"
        ) as file:
            file.write(f"{datetime.now():%Y-%m-%d %H:%M:%S} {details}\n")
    if any(widget.objectName() == _NAME and widget.isVisible() for widget in QApplication.topLevelWidgets()):
        return  # a fault in painting would otherwise open dialogs without end
    text = tr(
        "Something went wrong that Isocol did not expect. Your work is still here: save it now. "
        "The details are also in {}."
    )
    box = QMessageBox(
        QMessageBox.Icon.Critical,
        "Isocol",
        str(error) if isinstance(error, IsocolError) else text.format(log),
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
    _open[:] = [box]
    box.show()


_open: list[QMessageBox] = []
