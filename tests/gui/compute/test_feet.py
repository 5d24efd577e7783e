"""A project in feet, through the window. The place is Raleigh, whose X and Y in EPSG:2264 are PROJ's."""

import pyproj
import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel

from isocol.formats.names import system_named

X, Y = pyproj.Transformer.from_crs(4269, 2264, always_xy=True).transform(-78.64, 35.78)[::-1]
US_FOOT = 1200 / 3937


@pytest.fixture
def carolina(user):
    user.new("design", "North Carolina")
    user.window.exchange.import_definition(system_named("EPSG:2264"))
    table = user.window.panel("points").table
    user.enter(table, 0, lat="35.78", lon="-78.64")
    return table


def titles(widget):
    return {label.text() for label in widget.findChildren(QLabel)}


def test_points_lines_and_traverses_are_typed_and_shown_in_feet(user, carolina):
    assert [float(user.row(carolina, 0)[axis]) for axis in "xy"] == pytest.approx([X, Y], abs=1e-4)
    assert "X north, ftUS" in [column.title for column in carolina.content.columns]
    direct = user.window.panel("direct")
    for key, text in {"start": "1", "length": "1000", "direction": "90"}.items():
        user.type(direct.fields[key], text)
    assert float(direct.fields["start x"].text()) == pytest.approx(X, abs=1e-4)
    assert float(direct.results["y"].text()) == pytest.approx(Y + 1000, abs=1e-4)
    assert {"Distance d, ftUS", "End Y east, ftUS"} <= titles(direct)
    user.click(direct.keep_end)
    assert user.document.project.points[1].b == pytest.approx(Y + 1000, abs=1e-6)
    user.type(direct.fields["length"], "300 m")
    assert "not in metres" in direct.fields["length"].problem
    lines = user.window.panel("lines").table
    user.enter(lines, 0, distance="250")
    assert float(user.row(lines, 0)["y"]) == pytest.approx(Y + 250, abs=1e-4)
    traverse = user.window.panel("traverse")
    user.type(traverse.ends["start"], "1")
    user.type(traverse.ends["close"], "2")
    user.enter(traverse.table, 0, length="1000.1", angle="90")
    assert "fy = 0.100 ftUS" in traverse.verdict.text()
    assert user.row(traverse.table, 0)["vy"] == "-100"


def test_choosing_the_unit_converts_everything_in_one_step(user, carolina):
    user.enter(carolina, 1, x=X, y=Y + 1000)
    place = user.row(carolina, 1)["lon"]
    zone = user.design.zone
    user.click(zone.origin.heading)
    assert zone.fields["y0"].text() == "2000000"
    assert user.map.getAxis("left").labelText == "X (north), 10³ ftUS"
    user.choose(zone.unit, 1.0)
    assert float(zone.fields["y0"].text()) == pytest.approx(2e6 * US_FOOT, abs=1e-4)
    assert user.map.getAxis("left").labelText == "X (north), km"
    row = user.row(user.window.panel("points").table, 1)
    assert (float(row["y"]), row["lon"]) == (pytest.approx((Y + 1000) * US_FOOT, abs=1e-4), place)
    user.press(Qt.Key.Key_Z)
    user.type(user.design.zone.fields["y0"], "3000000")
    assert user.save().zone.projection.y0 == pytest.approx(3e6 * US_FOOT, abs=1e-9)
