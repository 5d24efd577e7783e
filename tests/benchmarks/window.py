import math
import sys
import time

import numpy as np

from tests.benchmarks.timing import process

BARE = """
import os, pyqtgraph as pg
app = pg.mkQApp(); plot = pg.PlotWidget(); plot.plot([0, 1], [0, 1]); plot.resize(1366, 740); plot.show()
plot.scene().sigPrepareForPaint.connect(lambda: pg.QtCore.QTimer.singleShot(0, lambda: os._exit(0)))
app.exec()
"""
OURS = """
import os
from PySide6.QtCore import QTimer
from isocol_gui import app
from isocol_gui.map.view import MapView
paint = MapView.paint_map
MapView.paint_map = lambda *arguments: (paint(*arguments), QTimer.singleShot(0, lambda: os._exit(0)))
app.main([])
"""


def frames(app, steps):
    """Milliseconds from each input until the window has been repainted: the median and the worst in twenty."""
    times = []
    for step in steps:
        start = time.perf_counter()
        step()
        for _ in range(2):
            app.processEvents()
        times.append((time.perf_counter() - start) * 1e3)
    return float(np.median(times)), float(np.quantile(times, 0.95))


def run(folder):
    ours, bare = (process(sys.executable, "-c", code, count=5)[0] for code in (OURS, BARE))
    yield "launch to first map", f"{ours:.2f} s", f"bare pyqtgraph {bare:.2f} s", "2 × the peer", ours <= 2 * bare

    from PySide6.QtCore import QEvent, QPointF
    from PySide6.QtTest import QTest

    from isocol.survey.points import Point
    from isocol_gui.shell.startup import application, open_window
    from tests.gui.user import LEFT, mouse, on_map

    app, window = application("en"), open_window(None)
    window.showNormal()
    window.resize(1366, 740)
    view, document = window.map.view, window.document
    for name in ("Algeria", "Russia", "Canada"):
        window.zone.territory.search.setText(name)
        window.zone.territory.search.editingFinished.emit()
        QTest.qWait(500)
        start, pictures = on_map(view, document.zone.projection.lat0, document.zone.projection.lon0), set()

        def move(k, start=start, pictures=pictures):
            pictures.add(view.picture.cacheKey())
            mouse(view, QEvent.Type.MouseMove, start + QPointF(25 * math.sin(k / 5), 20 * math.cos(k / 7)), LEFT)

        mouse(view, QEvent.Type.MouseMove, start)
        mouse(view, QEvent.Type.MouseButtonPress, start, LEFT)
        median, worst = frames(app, [lambda k=k: move(k) for k in range(200)])
        if not (document.dragging and len(pictures) > 180):
            raise RuntimeError(f"the drag drew only {len(pictures)} frames")
        mouse(view, QEvent.Type.MouseButtonRelease, start)
        yield (
            f"drag frame, {name}",
            f"median {median:.0f} ms, worst in twenty {worst:.0f} ms",
            "",
            "33 ms, 60 ms",
            median <= 33 and worst <= 60,
        )

    places = np.random.default_rng(1).uniform((50, -120), (65, -70), (100_000, 2)).tolist()
    document.edit("", points=tuple(Point(str(n), *place) for n, place in enumerate(places)))
    QTest.qWait(500)
    bar = window.panel("points").table.verticalScrollBar()
    median, worst = frames(app, [lambda k=k: bar.setValue(k * 499) for k in range(1, 200)])
    yield (
        "scrolling 100,000 points",
        f"median {median:.0f} ms, worst in twenty {worst:.0f} ms",
        "",
        "33 ms, 60 ms",
        median <= 33 and worst <= 60,
    )
    document.undo.setClean()
    window.close()
