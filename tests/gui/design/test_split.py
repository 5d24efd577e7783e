from pathlib import Path

import pytest
from pyproj import Proj

from isocol.formats.names import system_named
from isocol_gui.design.parameters import ParametersDialog
from isocol_gui.widgets import ask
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


def test_all_the_zones_are_rounded_at_once_in_feet(user):
    user.open(SPLIT)
    dialog = ParametersDialog(user.window, user.document, {})
    dialog.show()
    assert "Rounding sets them apart" in dialog.remarks.text()
    user.choose(dialog.unit, 1200 / 3937)
    for step, parallels in (("1", ["51°", "53°"]), ("0 05", ["50°55′", "52°40′"])):  # each from 50°52.7′ and 52°37.7′
        dialog.steps["origin"].setText(step)
        dialog.round.click()
        user.wait(dialog.tasks)
        assert [row[2] for row in dialog.parameters.texts.rows] == parallels
        assert ("over the tolerance" in dialog.excess.text()) == (step == "1")
    assert dialog.remarks.text() == "No two ranges of X and Y overlap."
    scale, x0, y0 = map(float, dialog.parameters.texts.rows[1][4:])
    assert (x0 % 1e5, y0 % 1e5) == (0, 0)
    dialog.steps["scale"].setText("6")
    dialog.round.click()
    assert "The step of the scale" in dialog.notice.text()
    dialog.reject()
    zone = user.save().split.zones[1]
    conic = Proj(proj="lcc", lat_0=52 + 2 / 3, lat_1=52 + 2 / 3, lon_0=39 + 1 / 6, ellps="krass", units="us-ft")
    east, north = conic(39, 53)
    found = [value * 3937 / 1200 for value in zone.projection.forward(53, 39)]
    assert found == pytest.approx([x0 + scale * north, y0 + scale * east], abs=1e-5, rel=0)
    user.choose(user.design.zone.system.zone, 2)
    user.click(user.design.zone.round)
    assert user.document.zone.projection.origin == zone.projection.origin


def test_a_mix_of_chosen_families(user):
    user.open(SPLIT)
    panel = user.window.panel("split")
    user.answers = [[0, 2]]
    user.choose(panel.family, "chosen")
    user.choose(panel.method, "meridians")
    user.type(panel.tolerance, "40")
    user.click(panel.start)
    assert {zone.kind for zone in user.document.project.split.zones} == {"Gauss-Krüger"}


def test_grids_are_offered_for_all_the_zones(user, monkeypatch):
    user.open(SPLIT)
    Path("z_2.prj").touch()
    asked = []
    monkeypatch.setattr(ask, "confirm", lambda _, question, action: asked.append(question))
    user.answers = ["z.gsb"]
    user.window.exchange.export_ntv2()
    assert asked == ["These files exist already: z_2.prj."]
    assert not list(Path().glob("*.gsb"))
