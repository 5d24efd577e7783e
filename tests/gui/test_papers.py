"""The papers' tables, from a new project, by typing and clicking."""

import pytest

from isocol import parse_angle
from isocol.geodesy.bounds import Bounds
from tests.papers import ALGERIA, LIBYA_LINES, LIBYA_POINTS


def set_zone(user, territory, family, **fields):
    user.new("design", territory)
    assert user.document.project.points == ()
    user.choose(user.design.zone.projection, family)
    for name, text in fields.items():
        user.type(user.design.zone.fields[name], text)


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
