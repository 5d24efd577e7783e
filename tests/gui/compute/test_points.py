import pytest
from pyproj import Proj
from PySide6.QtCore import QLocale, Qt
from PySide6.QtWidgets import QApplication


def test_a_point_remembers_which_pair_was_typed(user):
    table = user.window.panel("points").table
    user.enter(table, 4, x=3e6, y=1e5)
    before = user.row(table, 0), user.row(table, 4)
    user.type(user.design.zone.fields["lon0"], "3")
    user.window.panel("points")
    after = user.row(table, 0), user.row(table, 4)
    assert (after[0]["lon"], after[1]["y"]) == (before[0]["lon"], before[1]["y"])
    assert after[0]["y"] != before[0]["y"]
    assert after[1]["lon"] != before[1]["lon"]


def test_bad_points_and_lines_are_refused(user):
    before, points = user.document.project, user.window.panel("points")
    user.enter(points.table, 0, lon=-178)
    assert "far side" in points.notice.text()
    assert user.row(points.table, 0)["lon"] == "-178"
    assert user.document.project is before
    lines = user.window.panel("lines")
    user.enter(lines.table, 0, start="1", end="1")
    assert "zero length" in lines.notice.text()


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


def test_a_warning_stays_in_sight_however_wide_the_table(user):
    user.open("voronezh")
    points = user.window.panel("points")
    user.enter(points.table, 1, lon=41)
    points.table.horizontalScrollBar().setValue(0)
    assert points.warnings.text() == "Row 2: Outside the zone."
    assert points.warnings.visibleRegion().boundingRect().size() == points.warnings.size()
    assert [points.model.headerData(row, Qt.Orientation.Vertical) for row in range(3)] == ["1", "2 !", "+"]
    assert user.window.panel("lines").warnings.text() == "Row 1: Outside the zone."


def test_albers_has_m_along_the_meridian_and_n_along_the_parallel(user):
    user.open("kek")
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
    user.open("voronezh")
    table = user.window.panel("points").table
    user.enter(table, 0, x=5_727_000, y=7_600_000, h=1000)
    assert float(user.row(table, 0)["combined"]) == pytest.approx(1.000122719 * 6383.1 / 6384.1, abs=5e-9)


@pytest.fixture
def russian_locale():
    QLocale.setDefault(QLocale("ru_RU"))
    yield
    QLocale.setDefault(QLocale.system())


def test_copied_cells_have_the_locales_comma_and_paste_back(user, russian_locale):
    user.open("voronezh")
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
