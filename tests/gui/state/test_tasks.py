import gc
import threading
from pathlib import Path

import ezdxf

from isocol.formats.feature_files import read_drawing
from isocol.formats.tables.text_tables import Options
from isocol_gui.state.tasks import Tasks


def test_garbage_is_not_collected_while_any_worker_runs(user):
    gate, other = threading.Event(), Tasks(user.window)
    user.window.tasks.start("long", "", lambda _: gate.wait(), lambda _: None)
    other.start("short", "", lambda _: None, lambda _: None)
    user.wait(other)
    other.shut_down()
    collecting = gc.isenabled()
    gate.set()
    user.wait()
    assert not collecting
    assert gc.isenabled()


def test_reading_a_dxf_collects_no_garbage_on_the_workers_thread(user, monkeypatch):
    drawing, collectors, read = ezdxf.new(), set(), []
    drawing.modelspace().add_line((0, 0), (1, 1))
    drawing.saveas("plan.dxf")
    monkeypatch.setattr(gc, "collect", lambda: collectors.add(threading.current_thread()))
    user.window.tasks.start("read", "", lambda _: read_drawing(Path("plan.dxf"), Options()), read.append)
    user.wait()
    assert len(read) == 1
    assert collectors <= {threading.current_thread()}
