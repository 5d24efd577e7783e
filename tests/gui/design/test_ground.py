import pytest

from tests.support import DATA


@pytest.mark.parametrize("heights", ["one height", "terrain"])
def test_the_geoid_is_applied_whenever_it_is_typed_and_is_saved(user, heights):
    user.open("jacksboro")
    ground = user.window.panel("ground")
    if heights == "one height":
        user.type(ground.level, "500")
    else:
        user.window.take_files([DATA / "jacksboro_3sec.tif"])
        user.wait()
    before = user.document.statistics.mean
    user.type(ground.geoid, "-31")
    assert user.document.statistics.mean - before == pytest.approx(31 / 6_372_000, rel=1e-3)
    assert "the geoid is -31 m above the ellipsoid" in ground.heights.text()
    assert user.save().surface.geoid == -31
    user.open("libya")
    assert ground.geoid.text() == "0"


def test_another_territory_says_that_its_heights_are_missing(user):
    user.open("jacksboro")
    user.type(user.design.zone.territory.search, "Tennessee")
    assert "read for the old territory, and 99." in user.design.zone.remark.text()
    user.type(user.design.zone.territory.search, "Estonia")
    assert "do not reach this territory" in user.design.zone.remark.text()
    assert "Territory without heights: 100.0 %" in user.window.panel("ground").heights.text()


def test_ground_and_split(user):
    user.window.files.open("jacksboro")
    user.choose(user.window.panel("ground").surface, False)
    assert user.document.statistics.rms > 50e-6
    assert user.map.scene_shown.field.title.endswith("ellipsoid")
    user.window.take_files([DATA / "jacksboro_3sec.tif"])
    user.wait()
    assert user.document.statistics.rms < 24e-6
    assert user.map.scene_shown.field.title.endswith("ground")
    user.type(user.window.panel("ground").level, "1500")
    table = user.window.panel("points").table
    user.enter(table, 0, lat=36.5, lon=-84.2)
    assert float(user.row(table, 0)["lift"]) == pytest.approx(1 - 235e-6, abs=1e-6)
    user.answers = [1]
    user.window.files.open("kek")
    panel = user.window.panel("split")
    user.click(panel.start)
    assert len(panel.table.texts.rows) == 2
    assert user.document.statistics.worst <= 100e-6
    user.window.grab()
    user.select(panel.table, 1, "0")
    user.click(panel.open)
    assert user.document.zone is user.document.project.system.zones[1]
