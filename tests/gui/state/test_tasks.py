import gc
import threading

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
