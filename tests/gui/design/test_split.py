import pytest
from pyproj import Proj

from isocol.formats.names import system_named
from tests.gui.user import SPLIT


def test_the_edit_of_an_opened_zone_belongs_to_the_split(user):
    user.open(SPLIT)
    panel = user.window.panel("split")
    user.select(panel.table, 1, "0")
    user.click(panel.open)
    user.click(user.design.zone.round)
    user.click(user.design.zone.origin.heading)
    shown = {name: field.value() for name, field in user.design.zone.fields.items() if field.isVisible()}
    assert user.save().second is None
    conic = Proj(proj="lcc", lat_0=shown["lat0"], lat_1=shown["lat0"], lon_0=shown["lon0"], ellps="krass")
    east, north = conic(39, 53)
    expected = (shown["x0"] + shown["scale"] * north, shown["y0"] + shown["scale"] * east)
    assert shown["lat0"] == pytest.approx(52 + 38 / 60)
    assert system_named("saved.isocol:2").projection.forward(53, 39) == pytest.approx(expected, abs=1e-6, rel=0)
    assert system_named("saved.isocol:1").projection.lat0 == 50.8777679


def test_points_in_a_split_and_the_way_back(user):
    user.open(SPLIT)
    table = user.window.panel("points").table
    user.enter(table, 0, lat=53, lon=39)
    north = user.row(table, 0)
    user.enter(table, 1, x=north["x"], y=north["y"])
    assert (north["zone"], user.row(table, 1)["zone"], user.row(table, 1)["note"]) == ("2", "1", "Outside the zone")
    user.enter(table, 1, zone=2)
    for number in (2, 1):
        user.choose(user.design.zone.system.zone, number)
        assert user.row(table, 1)["lat"] == "53°00′00.00000″"
    lines = user.window.panel("lines").table
    user.enter(lines, 0, start=f"X={north['x']} Y={north['y']} (2)", end="51 39")
    assert (user.row(lines, 0)["zone"], user.row(lines, 0)["azimuth"]) == ("2", "180°00′00.0000″")
    user.click(user.window.panel("split").join)
    user.window.panel("points")
    assert user.document.project.split is None
    assert (user.row(table, 1)["lat"], user.row(table, 1)["lon"]) == ("53°00′00.00000″", "39°00′00.00000″")
