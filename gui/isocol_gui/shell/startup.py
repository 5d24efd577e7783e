"""Making the application and its window."""

import sys
from typing import TYPE_CHECKING

from PySide6.QtCore import QTimer
from PySide6.QtGui import QFont, QFontDatabase, QIcon
from PySide6.QtWidgets import QApplication

from isocol.formats.saved.project_file import load_example
from isocol_gui.shell import crash
from isocol_gui.state import preferences
from isocol_resources import ROOT

if TYPE_CHECKING:
    from isocol_gui.shell.window import MainWindow


def application(language: str = "") -> QApplication:
    app = QApplication.instance() or QApplication(["isocol"])
    assert isinstance(app, QApplication)
    app.setApplicationName("Isocol")
    app.setDesktopFileName("isocol")
    app.setStyle("Fusion")
    app.setWindowIcon(QIcon(str(ROOT / "icons" / "isocol.svg")))
    if fonts := sorted(ROOT.glob("fonts/*.ttf")):  # the bundle carries its own, for a machine that has none
        bare = not QFontDatabase.families()
        for font in fonts:
            QFontDatabase.addApplicationFont(str(font))
        if bare:
            app.setFont(QFont("DejaVu Sans", 9))
    preferences.set_language(language)
    if theme := preferences.recall("theme"):
        preferences.set_theme(theme)
    return app


def open_window(project: str | None) -> "MainWindow":
    from isocol_gui.shell.window import MainWindow
    from isocol_gui.state.document import Document
    from isocol_gui.state.recovery import Autosave

    sys.excepthook = crash.report
    document = Document(load_example("algeria"))
    document.sample = document.project
    window = MainWindow(document, Autosave(document))
    window.show()
    if project:
        window.files.open(project)
    QTimer.singleShot(0, window.files.offer_recovery)
    return window
