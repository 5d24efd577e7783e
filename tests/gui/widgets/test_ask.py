from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from isocol_gui.state import preferences
from isocol_gui.widgets import ask


def test_a_saved_file_gets_a_safe_name_and_the_ending_of_its_kind(qapp):
    def choose_svg():
        dialog = QApplication.activeModalWidget()
        dialog.selectNameFilter("SVG (*.svg)")
        dialog.filterSelected.emit("SVG (*.svg)")
        dialog.accept()

    preferences.remember("folder", Path.cwd())
    QTimer.singleShot(0, choose_svg)
    assert ask.save_file(None, "zone 1/2", "PDF (*.pdf)", "SVG (*.svg)") == (Path.cwd() / "zone 1_2.svg", 1)
