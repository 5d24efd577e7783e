import io
import math
import os
import subprocess
import sys
import tempfile
import zipfile
from contextlib import suppress

import numpy as np

from tests.benchmarks.timing import process
from tests.support import ROOT

FIRST_RELEASE = "9edb882"
COUNTRIES = ("Algeria", "Russia", "Canada")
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
from isocol_gui.shell import startup
def open_window(project, opening=startup.open_window):
    view = opening(project).map.view
    paint = view.paint_map
    view.paint_map = lambda painter: (paint(painter), QTimer.singleShot(0, lambda: os._exit(0)))
startup.open_window = open_window
app.main([])
"""


def _first_release(folder):
    """Its folders for the path; none if git or the history is not here."""
    with suppress(OSError, subprocess.CalledProcessError):
        archive = subprocess.check_output(["git", "archive", "--format=zip", FIRST_RELEASE], cwd=ROOT)
        zipfile.ZipFile(io.BytesIO(archive)).extractall(folder / "released")
        return [folder / "released" / part for part in ("core", "gui", "resources")]
    return []


def _drag_frames(folder, paths):
    """The median and the worst in twenty for each country, with nothing remembered from another run."""
    settings = {"PYTHONPATH": os.pathsep.join(map(str, paths)), "ISOCOL_HOME": tempfile.mkdtemp(dir=folder)}
    command = [sys.executable, "-P", ROOT / "tests" / "benchmarks" / "drag_frames.py", *COUNTRIES]
    return np.loadtxt(subprocess.check_output(command, env=os.environ | settings, text=True).splitlines())


def _drags(folder):
    """Ours and the first release's take turns, and each keeps its best of three."""
    trees = [[ROOT / part for part in ("core", "gui", "resources")], *filter(None, [_first_release(folder)])]
    ours, *peer = np.min([[_drag_frames(folder, paths) for paths in trees] for _ in range(3)], axis=0)
    for index, (name, (median, worst)) in enumerate(zip(COUNTRIES, ours, strict=True)):
        released = peer[0][index][0] if peer else math.nan
        yield (
            f"drag frame, {name}",
            f"median {median:.0f} ms, worst in twenty {worst:.0f} ms",
            f"first release {released:.0f} ms" if peer else "",
            "1.5 × the peer",
            bool(median <= 1.5 * released) if peer else None,
        )


def run(folder):
    turns = [[process(sys.executable, "-c", code)[0] for code in (OURS, BARE)] for _ in range(8)]
    ours, bare = np.min(turns, axis=0).tolist()
    yield "launch to first map", f"{ours:.2f} s", f"bare pyqtgraph {bare:.2f} s", "2 × the peer", ours <= 2 * bare

    yield from _drags(folder)

    from PySide6.QtTest import QTest

    from isocol.survey.points import Point
    from isocol.territories import gazetteer
    from isocol_gui.shell.startup import application, open_window
    from tests.benchmarks.drag_frames import frames

    application("en")
    window = open_window(None)
    window.showNormal()
    window.resize(1366, 740)
    document = window.document
    document.set_territory(gazetteer.territory_named("Canada"))
    places = np.random.default_rng(1).uniform((50, -120), (65, -70), (100_000, 2)).tolist()
    document.edit("", points=tuple(Point(str(n), *place) for n, place in enumerate(places)))
    bar = window.panel("points").table.verticalScrollBar()
    QTest.qWait(1500)
    median, worst = frames([lambda k=k: bar.setValue(k * 499) for k in range(1, 200)])
    yield (
        "scrolling 100,000 points",
        f"median {median:.0f} ms, worst in twenty {worst:.0f} ms",
        "",
        "33 ms, 60 ms",
        median <= 33 and worst <= 60,
    )
    document.undo.setClean()
    window.close()
