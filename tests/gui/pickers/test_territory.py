import json
from pathlib import Path

import pytest
import shapely
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from tests.gui.user import ZONE_13


def test_picking_a_territory_keeps_a_published_system_in_one_step(user):
    user.import_zone_13()
    steps, search = user.document.undo.count(), user.design.zone.territory.search
    search.setFocus()
    search.selectAll()
    user.keys(search, "naryn")
    popup = search.completer().popup()
    QTest.keyClick(popup, Qt.Key.Key_Down)
    QTest.keyClick(popup, Qt.Key.Key_Return)
    zone = user.document.zone
    assert zone.territory.name.startswith("Naryn")
    assert (zone.name, zone.projection.lon0, zone.projection.y0) == (ZONE_13, 75, 13_500_000)
    assert user.document.undo.count() == steps + 1
    user.window.activateWindow()
    user.qtbot.waitUntil(search.hasFocus)
    user.press(Qt.Key.Key_Z)
    search.clearFocus()
    assert (search.text(), user.document.undo.index()) == ("Kyrgyzstan", steps)


def test_a_country_is_proposed_without_its_far_parts_which_one_click_brings_back(user):
    box, cayenne = user.design.zone.territory, (4.8, -52.4)
    user.type(box.search, "France")
    assert "Guyane" in box.left_out.text()
    assert not user.document.zone.territory.contains(*cayenne)
    user.click(box.take_all)
    assert user.document.zone.territory.contains(*cayenne)
    assert not box.take_all.isVisible()
    user.document.undo.undo()
    assert box.take_all.isVisible()
    user.save()
    user.open("libya")
    user.open("saved.isocol")
    assert "Guyane" in box.left_out.text()
    user.click(box.take_all)
    assert user.document.zone.territory.contains(*cayenne)


def test_a_region_found_by_its_town_is_named(user):
    box = user.design.zone.territory
    user.type(box.search, "Sochi")
    assert box.left_out.text() == "“Sochi” is taken to mean Krasnodar Krai, Russia."
    assert not box.take_all.isVisible()


def test_only_the_opening_examples_own_points_stay_behind(user):
    user.document.sample = user.document.project
    user.type(user.design.zone.territory.search, "Tunisia")
    assert user.document.project.points == ()
    user.document.undo.undo()
    user.enter(user.window.panel("points").table, 0, name="mine")
    user.type(user.design.zone.territory.search, "Libya")
    assert user.document.project.points[0].name == "mine"


def test_drawing_joining_and_dropping_territories(user):
    user.map.tools.choose("polygon")
    for place in ((25, 0), (30, 0), (30, 6)):
        user.click_map(*place)
    user.press(Qt.Key.Key_Return, Qt.KeyboardModifier.NoModifier)
    assert user.document.zone.territory.shape.area == pytest.approx(15, rel=0.05)
    user.type(user.design.zone.territory.search, "Estonia + Latvia")
    assert [part.name for part in user.document.zone.territory.districts] == ["Estonia", "Latvia"]
    user.map.tools.choose("island")
    user.click_map(58.4, 22.5)
    assert not user.document.zone.territory.contains(58.4, 22.5)
    features = [
        {"type": "Feature", "properties": {}, "geometry": json.loads(shapely.to_geojson(shapely.box(k, 40, k + 1, 41)))}
        for k in (10, 20)
    ]
    Path("two.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    user.answers = [0, [1]]
    user.window.take_files([Path("two.geojson")])
    user.wait()
    assert user.document.zone.territory.shape.bounds == (20, 40, 21, 41)
