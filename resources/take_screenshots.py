"""Retakes the pictures of the help and the READMEs: python resources/take_screenshots.py"""

import os
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from isocol.formats.names import system_named
from isocol_gui.shell.startup import application, open_window
from isocol_gui.shell.window import MainWindow

HERE = Path(__file__).resolve().parent
HELP_WIDTH = 880  # pixels
CATALOGUE = {
    "en": "Point;B;L\nBM 12;51°40′19″;39°11′03″\nBM 47;53°10′42″;50°07′05″\nBM 305;55°45′00″;37°36′00″\n",
    "ru": "Пункт;B;L\nРп 12;51°40′19″;39°11′03″\nРп 47;53°10′42″;50°07′05″\nРп 305;55°45′00″;37°36′00″\n",
}


def settle(window: MainWindow) -> None:
    """Until nothing has been computed for half a second."""
    quiet_since = time.monotonic()
    while time.monotonic() - quiet_since < 0.5:
        QApplication.processEvents()
        time.sleep(0.01)
        if window.tasks.busy:
            quiet_since = time.monotonic()


def design(window: MainWindow, language: str) -> None:
    window.files.open("algeria" if language == "en" else "kek")
    comparison = window.panel("compare")
    comparison.start.click()
    settle(window)
    wanted = "roussilhe" if language == "en" else "chebyshev"
    comparison.chart.chosen.emit(next(n for n, row in enumerate(comparison.rows) if row.key.startswith(wanted)))
    comparison.adopt.click()


def compute(window: MainWindow, language: str) -> None:
    window.files.open("voronezh")
    window.panel("inverse")


def convert(window: MainWindow, language: str) -> None:
    converter = window.workspaces.enter("convert")
    converter.set_systems(system_named("sk42"), system_named("sk42-gk"))
    converter.load(CATALOGUE[language])


def take(language: str, scenes: list[Callable[[MainWindow, str], None]]) -> None:
    application(language)
    window = open_window(None)
    window.showNormal()
    window.resize(1366, 740)
    for scene in scenes:
        scene(window, language)
        settle(window)
        picture = window.grab()
        if scene is design:
            picture.save(str(HERE.parent / "docs" / ("screenshot.png" if language == "en" else "screenshot-ru.png")))
        small = picture.scaledToWidth(HELP_WIDTH, Qt.TransformationMode.SmoothTransformation)
        small.save(str(HERE / "isocol_resources" / "help" / language / f"{scene.__name__}.png"))
        window.document.undo.setClean()
    window.close()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home:
        os.environ["ISOCOL_HOME"] = home
        for code in ("en", "ru"):
            take(code, [design, compute, convert])
