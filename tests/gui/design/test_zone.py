import threading

import pytest
from PySide6.QtCore import Qt

from isocol.systems.datums import DATUMS
from tests.gui.user import ZONE_13
from tests.support import INPUTS, rows


def test_angle_fields_take_every_form(user):
    field = user.design.zone.fields["lat0"]
    for row in rows(INPUTS / "angles.csv"):
        field = user.design.zone.fields["lon0" if row["text"].endswith(("W", "д.")) else "lat0"]
        user.type(field, row["text"])
        assert bool(field.problem) == row["degrees"].startswith("error")
        assert field.problem or field.value() == pytest.approx(float(row["degrees"]), abs=1e-9)


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [("south", "40", "south bound"), ("lat0", "90", "pole"), ("scale", "0", "m0"), ("lon0", "179", "far side")],
)
def test_bad_input_is_marked_and_changes_nothing(user, name, text, cause):
    before, field = user.document.project, user.design.zone.fields[name]
    user.type(field, text)
    assert cause in user.design.zone.notice.text()
    assert field.text() == text
    assert user.document.project is before
    user.press(Qt.Key.Key_Escape, Qt.KeyboardModifier.NoModifier)
    assert (field.problem, user.design.zone.notice.text()) == ("", "")


ACTIONS = {
    "balance": lambda user, panel: user.click(panel.balance),
    "round": lambda user, panel: user.click(panel.round),
    "datum": lambda user, panel: user.choose(panel.datum, DATUMS["gsk2011"]),
    "family": lambda user, panel: user.choose(panel.projection, "roussilhe"),
    "meridian": lambda user, panel: user.type(panel.fields["lon0"], "74"),
}


@pytest.mark.parametrize("action", ACTIONS)
def test_a_published_system_is_locked(user, action):
    user.import_zone_13()
    panel = user.design.zone
    assert panel.system.name.text() == f"{ZONE_13} (published, locked)"
    ACTIONS[action](user, panel)
    assert panel.system.name.text() == f"Modified copy of {ZONE_13}"
    assert panel.remark.isVisible()
    assert "is a published system" in panel.remark.text()
    assert panel.fields["y0"].text().startswith("13") == (action not in ("meridian", "round"))
    user.document.undo.undo()
    assert (user.document.zone.name, panel.remark.text()) == (ZONE_13, "")


def test_a_unit_scale_has_a_minimum_of_zero(user):
    assert user.design.distortion.figures["minimum"].text() == "0.000"
    user.choose(user.design.zone.projection, "gauss-kruger")
    assert user.design.distortion.figures["minimum"].text() == "0.000"


def test_optimise_with_a_lock_then_round(user):
    zone = user.design.zone
    zone.lock.set_locked("lat0", True)
    user.click(zone.optimise)
    assert user.document.zone.projection.lat0 == 28
    assert user.document.statistics.worst < 0.0040
    user.click(zone.round)
    assert zone.notice.text().startswith("Rounding changed")
    assert len(zone.fields["scale"].text()) <= 8


def test_a_stale_or_cancelled_result_is_dropped(user):
    user.design.zone.optimise.click()
    user.document.adjust("", lat0=20)
    user.wait()
    assert user.document.zone.projection.lat0 == 20
    assert "dropped" in user.design.zone.notice.text()
    results, gate = [], threading.Event()
    user.window.tasks.start("kind", "old", lambda _: gate.wait(), results.append)
    user.window.tasks.start("kind", "new", lambda _: "new", results.append)
    user.window.tasks.start("other", "long", lambda _: gate.wait(), results.append)
    user.qtbot.waitUntil(lambda: bool(results))
    user.window.progress.cancel.click()
    gate.set()
    user.wait()
    assert results == ["new"]
