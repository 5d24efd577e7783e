"""The papers' tables, from a new project, by typing and clicking."""

from itertools import combinations

import numpy as np
import pytest
import shapely
from PySide6.QtCore import QEvent, Qt
from PySide6.QtWidgets import QApplication

from isocol import IsocolError, parse_angle
from isocol.geodesy.bounds import Bounds
from isocol_gui.map.field_layer import FieldLayer
from tests.gui.user import mouse, on_map
from tests.papers import ALGERIA, LIBYA_LINES, LIBYA_POINTS
from tests.support import INPUTS, rows


def set_zone(user, territory, family, **fields):
    user.press(Qt.Key.Key_N)
    assert user.document.project.points == ()
    user.type(user.window.zone.territory.search, territory)
    user.choose(user.window.zone.projection, family)
    for name, text in fields.items():
        user.type(user.window.zone.fields[name], text)


def test_algeria(user):
    set_zone(user, "Алжир", "roussilhe", south="18", north="38 N", west="9° з.д.", east="12", lat0="28", lon0="1 30")
    assert user.document.zone.bounds == Bounds(18, 38, -9, 12)
    table = user.window.panel("points").table
    for row, (lat, x, y, m, gamma) in enumerate(ALGERIA):
        user.enter(table, row, lat=lat, lon="12°00′")
        shown = user.row(table, row)
        assert (float(shown["x"]), float(shown["y"])) == pytest.approx((x, y), abs=0.01)
        assert float(shown["m"]) == pytest.approx(m, abs=5e-8)
        assert parse_angle(shown["gamma"]) == pytest.approx(gamma, abs=4e-6)


def test_libya(user):
    set_zone(user, "libya", "gauss-kruger", lat0="26:30", lon0="17,25")
    table = user.window.panel("points").table
    for row, (name, (lat, lon, x, y)) in enumerate(LIBYA_POINTS.items()):
        user.enter(table, row, name=name, lat=lat, lon=lon)
        assert [float(user.row(table, row)[key]) for key in "xy"] == pytest.approx((x, y), abs=5e-3)
        user.enter(table, row, x=x, y=y)
        assert parse_angle(user.row(table, row)["lon"]) == pytest.approx(parse_angle(lon), abs=1e-7)
    lines = user.window.panel("lines")
    for row, (name, distance, bearing, geodesic) in enumerate(LIBYA_LINES):
        user.enter(lines.table, row, start=name[0], end=name[1])
        shown = user.row(lines.table, row)
        assert float(shown["distance"]) == pytest.approx(distance, abs=1e-3)
        assert float(shown["geodesic"]) == pytest.approx(geodesic, abs=0.01)  # each printed end is good to 5 mm
        assert parse_angle(shown["bearing"]) == pytest.approx(parse_angle(bearing), abs=0.00025 / 3600)
    user.enter(lines.table, 4, start="A", distance=LIBYA_LINES[0][1], bearing=LIBYA_LINES[0][2])
    user.click(lines.keep_end)
    end = user.document.project.points[-1]
    assert (end.a, end.b) == pytest.approx(LIBYA_POINTS["D"][2:], abs=2e-3)


def test_a_point_remembers_which_pair_was_typed(user):
    table = user.window.panel("points").table
    user.enter(table, 4, x=3e6, y=1e5)
    before = user.row(table, 0), user.row(table, 4)
    user.type(user.window.zone.fields["lon0"], "3")
    after = user.row(table, 0), user.row(table, 4)
    assert (after[0]["lon"], after[1]["y"]) == (before[0]["lon"], before[1]["y"])
    assert after[0]["y"] != before[0]["y"]
    assert after[1]["lon"] != before[1]["lon"]


def test_angle_fields_take_every_form(user):
    field = user.window.zone.fields["lat0"]
    for row in rows(INPUTS / "angles.csv"):
        field = user.window.zone.fields["lon0" if row["text"].endswith(("W", "д.")) else "lat0"]
        user.type(field, row["text"])
        assert bool(field.problem) == row["degrees"].startswith("error")
        assert field.problem or field.value() == pytest.approx(float(row["degrees"]), abs=1e-9)


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [("south", "40", "south bound"), ("lat0", "90", "pole"), ("scale", "0", "m0"), ("lon0", "179", "far side")],
)
def test_bad_input_is_marked_and_changes_nothing(user, name, text, cause):
    before, field = user.document.project, user.window.zone.fields[name]
    user.type(field, text)
    assert cause in user.window.zone.notice.text()
    assert field.text() == text
    assert user.document.project is before
    user.press(Qt.Key.Key_Escape, Qt.KeyboardModifier.NoModifier)
    assert (field.problem, user.window.zone.notice.text()) == ("", "")


def test_bad_points_and_lines_are_refused(user):
    before, points = user.document.project, user.window.panel("points")
    user.enter(points.table, 0, lon=-178)
    assert "far side" in points.notice.text()
    assert user.row(points.table, 0)["lon"] == "-178"
    assert user.document.project is before
    lines = user.window.panel("lines")
    user.enter(lines.table, 0, start="1", end="1")
    assert "zero length" in lines.notice.text()


def test_a_drag_holds_the_plane_and_is_one_step(user):
    plane, worst = user.map.plane, user.window.zone.distortion.figures["maximum"].text()
    user.drag_map((28, 1.5), (31, 5), release=False)
    assert (user.map.plane, user.document.undo.count()) == (plane, 0)
    assert user.window.zone.distortion.figures["maximum"].text() != worst
    mouse(user.map, QEvent.Type.MouseButtonRelease, on_map(user.map, 31, 5))
    moved = user.document.zone.projection
    assert ((moved.lat0, moved.lon0), user.document.undo.count()) == (pytest.approx((31, 5), abs=0.1), 1)
    user.drag_map((18, 4), (22, 4))
    assert user.document.zone.bounds.south == pytest.approx(22, abs=0.1)
    for _ in range(2):
        user.press(Qt.Key.Key_Z)
    assert (user.document.zone.projection.lat0, user.document.modified) == (28, False)
    user.press(Qt.Key.Key_Y)
    assert user.document.zone.projection == moved


def test_clicking_and_the_read_out(user):
    user.click(user.window.panel("points").add)
    user.click_map(25, 3)
    point = user.document.project.points[-1]
    assert (point.name, point.a, point.b) == ("5", pytest.approx(25, abs=0.1), pytest.approx(3, abs=0.1))
    assert "X north 27" in user.window.map.readout.text()


@pytest.mark.parametrize(
    ("key", "text", "first"),
    [
        ("name", "59,8480011, 3,0122868", (59.8480011, 3.0122868, False)),
        ("name", "A\t30\t2\nB\t31\t3\n", (30, 2, False)),
        ("name", "Пункт;Y;X\nA;1000;3 000 000,5", (3000000.5, 1000, True)),
        ("lat", "30°30′\t2\n31\t3", (30.5, 2, False)),
        ("x", "3e6\t1e5\n3.1e6\t1e5", (3e6, 1e5, True)),
    ],
)
def test_pasting(user, key, text, first):
    user.paste(user.window.panel("points").table, 4, key, text)
    point = user.document.project.points[4]
    assert (point.a, point.b, point.plane, user.document.undo.count()) == (*first, 1)


def test_copied_rows_paste_back(user):
    table = user.window.panel("points").table
    user.select(table, 0, "name")
    user.press(Qt.Key.Key_A)
    user.press(Qt.Key.Key_C)
    user.paste(table, 4, "name", QApplication.clipboard().text())
    assert user.document.project.points[4:] == user.document.project.points[:4]


def test_labels_lie_on_their_isocols_and_never_overlap(user):
    user.click(user.window.zone.balance)
    assert user.document.statistics.maximum == pytest.approx(-user.document.statistics.minimum)
    user.window.grab()
    boxes = [(text, shapely.Polygon(corners)) for text, corners in user.map.labels.boxes]
    assert not [(a, b) for (a, one), (b, other) in combinations(boxes, 2) if one.intersects(other)]
    levels = [
        (float(text.replace("−", "-")), box.centroid)
        for text, box in boxes
        if text == "0" or (text[0] in "+−" and text.endswith("00"))
    ]
    assert {-3000, 0, 3000} <= {level for level, _ in levels}
    for level, centre in levels:
        place = user.map.viewport_now.geodetic(np.array(centre.x), np.array(centre.y))
        assert (user.document.zone.projection.factors(*place).scale - 1) * 1e6 == pytest.approx(level, abs=150)


def test_the_step_and_the_other_fields(user):
    user.type(user.window.map.step, "2500")
    assert user.map.scene_shown.levels(-1e-6, 0.006) == [0, 0.0025, 0.005]
    for kind, corner in (("area", 1.01485432**2 - 1), ("convergence", 4.127688598), ("series", np.log10(3e-4))):
        user.choose(user.window.map.field, kind)
        assert user.map.scene_shown.field.at(np.array([18.0]), np.array([12.0]))[0] == pytest.approx(
            corner, rel=0.1 if kind == "series" else 1e-5
        )
        assert not FieldLayer(user.map.scene_shown, user.map.viewport_now, user.map.colours, 8).empty
    series = user.window.panel("series")
    assert series.table.texts.rows[0][1].startswith("5635719.8998")
    series.degree.setValue(8)
    assert len(series.table.texts.rows) == 8
    assert "e-03 m" in series.summary.text()
    with pytest.raises(IsocolError):
        user.document.set_view("", step=-1)
