"""What the window shows is what it saves and exports."""

import gc
import sys
import threading
from pathlib import Path

import pytest
from pyproj import CRS, Proj
from PySide6.QtCore import QLocale, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QMessageBox

from isocol.formats.files import user_folder
from isocol.formats.names import system_named
from isocol.formats.saved.project_file import load_project
from isocol.systems.datums import DATUMS
from isocol_gui import app
from isocol_gui.pickers import system_picker
from isocol_gui.shell import crash, self_test
from isocol_gui.shell.definitions import DefinitionsDialog
from isocol_gui.state.tasks import Tasks
from tests.support import DATA

ZONE_13 = "SK-42, Gauss-Krüger 6°, zone 13"
SPLIT = DATA / "saved" / "v1" / "split.isocol"


def open_example(user, name):
    user.document.undo.setClean()
    user.window.files.open(str(name))


def import_zone_13(user):
    open_example(user, "kek")
    user.window.exchange.import_definition(system_named("sk42-gk:13"))


def save(user):
    user.answers = ["saved.isocol"]
    assert user.window.files.save_as()
    return load_project(Path("saved.isocol"))


def test_the_sheet_follows_its_point(user):
    """39°25′03″ is in the same 1:100,000 sheet, but in its south-east quarter and that quarter's south-east."""
    open_example(user, "voronezh")
    sheets = user.window.panel("sheets")
    user.type(sheets.point, "")
    user.type(sheets.point, "1")
    assert sheets.name.text() == "M-37-7-В-г-3"
    user.enter(user.window.panel("points").table, 0, lon="39°25′03″", name="Репер")
    user.window.panel("sheets")
    assert (sheets.point.text(), sheets.name.text()) == ("Репер", "M-37-7-Г-г-3")
    assert save(user).sheet == "M-37-7-Г-г-3"
    user.answers = ["report.html"]
    user.window.exchange.export_solutions()
    user.wait()
    assert "Sheet M-37-7-Г-г-3" in Path("report.html").read_text("utf-8")
    user.type(sheets.point, "no such point")
    open_example(user, "libya")
    assert (sheets.point.text(), sheets.name.text(), sheets.point.problem) == ("", "", "")


ACTIONS = {
    "balance": lambda user, panel: user.click(panel.balance),
    "round": lambda user, panel: user.click(panel.round),
    "datum": lambda user, panel: user.choose(panel.datum, DATUMS["gsk2011"]),
    "family": lambda user, panel: user.choose(panel.projection, "roussilhe"),
    "meridian": lambda user, panel: user.type(panel.fields["lon0"], "74"),
}


@pytest.mark.parametrize("action", ACTIONS)
def test_a_published_system_is_locked(user, action):
    import_zone_13(user)
    panel = user.window.zone
    assert panel.system.name.text() == f"{ZONE_13} (published, locked)"
    ACTIONS[action](user, panel)
    assert panel.system.name.text() == f"Modified copy of {ZONE_13}"
    assert panel.remark.isVisible()
    assert "is a published system" in panel.remark.text()
    assert panel.fields["y0"].text().startswith("13") == (action not in ("meridian", "round"))
    user.document.undo.undo()
    assert (user.document.zone.name, panel.remark.text()) == (ZONE_13, "")


def test_dragging_the_principal_point_of_a_published_system_makes_a_copy(user):
    user.window.exchange.import_definition(system_named("EPSG:30791"))
    before = user.document.zone
    user.drag_map((before.projection.lat0, before.projection.lon0), (35.5, 4))
    assert user.document.zone.name == f"Modified copy of {before.name}"
    assert "is a published system" in user.window.zone.remark.text()


def test_picking_a_territory_keeps_a_published_system_in_one_step(user):
    import_zone_13(user)
    steps, search = user.document.undo.count(), user.window.zone.territory.search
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


def test_adopting_from_the_comparison_gives_the_right_name(user, monkeypatch):
    open_example(user, "voronezh")
    panel = user.window.panel("compare")
    user.click(panel.start)
    monkeypatch.setattr(system_picker, "pick_system", lambda *_: system_named("sk42-gk3:13"))
    user.click(panel.add_existing)
    for title, name in (("Lambert", "New zone"), ("SK-42, Gauss-Krüger 3°, zone 13",) * 2, ("Roussilhe", "New zone")):
        user.select(panel.table, [row.title for row in panel.rows].index(title), "0")
        user.click(panel.adopt)
        assert user.document.zone.name == name
        assert user.document.zone.published == (name != "New zone")


@pytest.mark.parametrize("heights", ["one height", "terrain"])
def test_the_geoid_is_applied_whenever_it_is_typed_and_is_saved(user, heights):
    open_example(user, "jacksboro")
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
    assert save(user).surface.geoid == -31
    open_example(user, "libya")
    assert ground.geoid.text() == "0"


def test_another_territory_says_that_its_heights_are_missing(user):
    open_example(user, "jacksboro")
    user.type(user.window.zone.territory.search, "Tennessee")
    assert "read for the old territory, and 99." in user.window.zone.remark.text()
    user.type(user.window.zone.territory.search, "Estonia")
    assert "do not reach this territory" in user.window.zone.remark.text()
    assert "Territory without heights: 100.0 %" in user.window.panel("ground").heights.text()


def test_the_edit_of_an_opened_zone_belongs_to_the_split(user):
    open_example(user, SPLIT)
    panel = user.window.panel("split")
    user.select(panel.table, 1, "0")
    user.click(panel.open)
    user.click(user.window.zone.round)
    shown = {name: field.value() for name, field in user.window.zone.fields.items() if field.isVisible()}
    assert save(user).second is None
    conic = Proj(proj="lcc", lat_0=shown["lat0"], lat_1=shown["lat0"], lon_0=shown["lon0"], ellps="krass")
    east, north = conic(39, 53)
    expected = (shown["x0"] + shown["scale"] * north, shown["y0"] + shown["scale"] * east)
    assert shown["lat0"] == pytest.approx(52 + 38 / 60)
    assert system_named("saved.isocol:2").projection.forward(53, 39) == pytest.approx(expected, abs=1e-6, rel=0)
    assert system_named("saved.isocol:1").projection.lat0 == 50.8777679


def test_points_in_a_split_and_the_way_back(user):
    open_example(user, SPLIT)
    table = user.window.panel("points").table
    user.enter(table, 0, lat=53, lon=39)
    north = user.row(table, 0)
    user.enter(table, 1, x=north["x"], y=north["y"])
    assert (north["zone"], user.row(table, 1)["zone"], user.row(table, 1)["note"]) == ("2", "1", "Outside the zone")
    user.enter(table, 1, zone=2)
    for number in (2, 1):
        user.choose(user.window.zone.system.zone, number)
        assert user.row(table, 1)["lat"] == "53°00′00.00000″"
    lines = user.window.panel("lines").table
    user.enter(lines, 0, start=f"X={north['x']} Y={north['y']} (2)", end="51 39")
    assert (user.row(lines, 0)["zone"], user.row(lines, 0)["azimuth"]) == ("2", "180°00′00.0000″")
    user.click(user.window.panel("split").join)
    user.window.panel("points")
    assert user.document.project.split is None
    assert (user.row(table, 1)["lat"], user.row(table, 1)["lon"]) == ("53°00′00.00000″", "39°00′00.00000″")


def test_the_exports_of_a_split(user):
    open_example(user, SPLIT)
    dialog = DefinitionsDialog(user.window, user.document)
    dialog.show()
    user.choose(dialog.zone, 2)
    user.wait(dialog.tasks)
    assert CRS(dialog.text.toPlainText()).name == "Two districts 2"
    user.answers = ["zone.wkt"]
    dialog.save_all.click()
    user.wait(dialog.tasks)
    assert [CRS(Path(f"zone_{n}.wkt").read_text("utf-8")).name for n in (1, 2)] == [f"Two districts {n}" for n in "12"]
    dialog.reject()
    user.answers = ["map.svg"]
    user.window.exchange.export_map()
    user.wait()
    assert "Lambert, zones: 2" in Path("map.svg").read_text("utf-8")


def test_a_warning_stays_in_sight_however_wide_the_table(user):
    open_example(user, "voronezh")
    points = user.window.panel("points")
    user.enter(points.table, 1, lon=41)
    points.table.horizontalScrollBar().setValue(0)
    assert points.warnings.text() == "Row 2: Outside the zone."
    assert points.warnings.visibleRegion().boundingRect().size() == points.warnings.size()
    assert [points.model.headerData(row, Qt.Orientation.Vertical) for row in range(3)] == ["1", "2 !", "+"]
    assert user.window.panel("lines").warnings.text() == "Row 1: Outside the zone."


def test_a_unit_scale_has_a_minimum_of_zero(user):
    assert user.window.zone.distortion.figures["minimum"].text() == "0.000 ppm"
    user.choose(user.window.zone.projection, "gauss-kruger")
    assert user.window.zone.distortion.figures["minimum"].text() == "0.000 ppm"


def test_albers_has_m_along_the_meridian_and_n_along_the_parallel(user):
    open_example(user, "kek")
    table = user.window.panel("points").table
    user.enter(table, 0, lat=42.87, lon=74.6, h=0)
    ellipsoid = user.document.zone.datum.ellipsoid
    albers = Proj(proj="aea", lat_1=40 + 16 / 60, lat_2=42 + 14 / 60, a=ellipsoid.a, rf=ellipsoid.inverse_flattening)
    factors, shown = albers.get_factors(74.6, 42.87), user.row(table, 0)
    assert float(shown["m"]) == float(shown["combined"]) == pytest.approx(factors.meridional_scale, abs=1e-9)
    assert float(shown["n"]) == float(shown["combined n"]) == pytest.approx(factors.parallel_scale, abs=1e-9)
    user.map.hovered.emit(42.87, 74.6)
    assert f"m {factors.meridional_scale:.8f}     n {factors.parallel_scale:.8f}" in user.window.map.readout.text()


def test_the_combined_factor(user):
    """At 51°40′ on Krasovsky's ellipsoid R = 6383.1 km, and 100 km from the meridian m = 1.000122719."""
    open_example(user, "voronezh")
    table = user.window.panel("points").table
    user.enter(table, 0, x=5_727_000, y=7_600_000, h=1000)
    assert float(user.row(table, 0)["combined"]) == pytest.approx(1.000122719 * 6383.1 / 6384.1, abs=5e-9)


@pytest.mark.parametrize(
    ("field", "text", "step"),
    [("length", "1 000", 1000e-6), ("length", "2,5", 2.5e-6), ("angle", "0,5", 0.5), ("convergence", "0 30", 0.5)],
)
def test_the_step_is_an_angle_only_for_convergence(user, field, text, step):
    user.choose(user.window.map.field, field)
    user.type(user.window.map.step, text)
    assert user.document.project.view.step == pytest.approx(step)


@pytest.mark.parametrize("name", ["sk42-gk:13", "EPSG:28413"])
def test_a_state_zone_is_listed_once(user, name):
    open_example(user, "kek")
    user.window.exchange.import_definition(system_named(name))
    lines, areas = user.window.panel("lines"), user.window.panel("areas")
    user.paste(areas.table, 0, "a", "4650000 13450000\n4650000 13450100\n4650100 13450100")
    assert sum("zone 13" in row[0] for row in areas.results.texts.rows) == 1
    user.enter(user.window.panel("lines").table, 0, start="42 74.5", end="42.1 74.6")
    lines.pages.setCurrentIndex(1)
    assert [row[0][-7:] for row in lines.details[0].table.texts.rows][1:] == ["zone 13", "zone 12", "one 43N"]


@pytest.fixture
def russian_locale():
    QLocale.setDefault(QLocale("ru_RU"))
    yield
    QLocale.setDefault(QLocale.system())


def test_copied_cells_have_the_locales_comma_and_paste_back(user, russian_locale):
    open_example(user, "voronezh")
    table = user.window.panel("points").table
    user.enter(table, 0, name="1.5")
    user.select(table, 0, "name")
    user.press(Qt.Key.Key_A)
    user.press(Qt.Key.Key_C)
    copied = QApplication.clipboard().text()
    assert copied.startswith("1.5\t51°40′19,00000″\t39°11′03,00000″\t5726959,3565\t7512740,6545\t156,000\t")
    user.paste(table, 2, "name", copied)
    assert user.document.project.points[2:] == user.document.project.points[:2]
    user.paste(table, 4, "x", "5726959,3565\t7512740,6545\t156,000")
    point = user.document.project.points[4]
    assert (point.a, point.b, point.h) == (5726959.3565, 7512740.6545, 156)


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


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["missing.isocol", "--export", "a.png"], "no such file"),
        (["--exprot"], "--exprot"),
        (["--self-test"], "FAILED a check"),
    ],
)
def test_with_no_console_an_error_is_shown_and_logged(qapp, monkeypatch, arguments, cause):
    shown = []
    monkeypatch.setattr(sys, "stderr", None)
    monkeypatch.setattr(crash, "_UNSEEN", ())
    monkeypatch.setattr(self_test, "_CHECKS", {"a check": lambda _: False})
    monkeypatch.setattr(QMessageBox, "exec", lambda box: shown.append(box.text()))
    try:
        status = app.main([*arguments, "--language", "en"])
    except SystemExit as stop:
        status = stop.code
    assert status == (1 if "--self-test" in arguments else 2)
    assert cause in shown[0]
    assert cause in (user_folder() / "errors.log").read_text("utf-8")
