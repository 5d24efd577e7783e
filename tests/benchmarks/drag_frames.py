"""Prints the milliseconds of a drag frame for each country named: the median, and the worst in twenty.

It is run with this checkout on the path and with the first release there, so it uses only what both have.
"""

import importlib.util
import math
import os
import sys
import time

import numpy as np
from PySide6.QtCore import QEvent, QPointF, Qt
from PySide6.QtGui import QMouseEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

_LEFT, _NONE = Qt.MouseButton.LeftButton, Qt.MouseButton.NoButton


def frames(steps):
    """Milliseconds from each input until the window has been repainted: the median and the worst in twenty."""
    times = []
    for step in steps:
        start = time.perf_counter()
        step()
        for _ in range(2):
            QApplication.processEvents()
        times.append((time.perf_counter() - start) * 1e3)
    return float(np.median(times)), float(np.quantile(times, 0.95))


def _mouse(view, kind, position, held):
    view.scene()._lastMoveEventTime = 0  # noqa: SLF001, RUF100 (pyqtgraph drops moves that come too soon)
    button, far = _NONE if kind == QEvent.Type.MouseMove else _LEFT, view.viewport().mapToGlobal(position)
    event = QMouseEvent(kind, position, far, button, held, Qt.KeyboardModifier.NoModifier)
    QApplication.sendEvent(view.viewport(), event)


def _drag(window):
    view, projection = window.map.view, window.document.zone.projection
    pixel = view.viewport_now.pixels(np.array(projection.lat0, float), np.array(projection.lon0, float))
    start, paint, painted = QPointF(view.mapFromScene(view.box.mapToScene(QPointF(*pixel)))), view.paint_map, []
    view.paint_map = lambda painter: painted.append(paint(painter))

    def move(k):
        _mouse(view, QEvent.Type.MouseMove, start + QPointF(25 * math.sin(k / 5), 20 * math.cos(k / 7)), _LEFT)

    _mouse(view, QEvent.Type.MouseMove, start, _NONE)
    _mouse(view, QEvent.Type.MouseButtonPress, start, _LEFT)
    found = frames([lambda k=k: move(k) for k in range(200)])
    if not (window.document.dragging and len(painted) > 180):
        raise RuntimeError(f"the drag drew only {len(painted)} frames")
    _mouse(view, QEvent.Type.MouseButtonRelease, start, _NONE)
    view.paint_map = paint
    return found


def main(countries):
    is_first_release = importlib.util.find_spec("isocol_gui.shell") is None
    startup = importlib.import_module("isocol_gui.startup" if is_first_release else "isocol_gui.shell.startup")
    gazetteer = importlib.import_module(f"isocol.{'zones' if is_first_release else 'territories'}.gazetteer")
    startup.application("en")
    window = startup.open_window(None)
    window.showNormal()
    window.resize(1366, 740)
    for name in countries:
        window.document.set_territory(gazetteer.territory_named(name))
        QTest.qWait(500)
        print(*_drag(window), flush=True)
    os._exit(0)  # without the question about unsaved work


if __name__ == "__main__":
    main(sys.argv[1:])
