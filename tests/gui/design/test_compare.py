from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from isocol.formats.names import system_named
from isocol_gui.pickers import system_picker
from tests.gui.user import LEFT

ZONE_13 = "SK-42, Gauss-Krüger 3°, zone 13"


def select(panel, title):
    row = panel.chart.row_rect([row.title for row in panel.rows].index(title))
    QTest.mouseClick(panel.chart, LEFT, pos=row.center().toPoint())


def test_adopting_from_the_comparison_gives_the_right_name(user, monkeypatch):
    user.open("voronezh")
    panel = user.window.panel("compare")
    user.click(panel.start)
    monkeypatch.setattr(system_picker, "pick_grid", lambda *_: system_named("sk42-gk3:13"))
    user.click(panel.add_existing)
    for title, name in (("Lambert", "New zone"), (ZONE_13, ZONE_13), ("Roussilhe", "New zone")):
        select(panel, title)
        user.click(panel.adopt)
        assert user.document.zone.name == name
        assert user.document.zone.published == (name != "New zone")


def test_an_existing_grid_stays_in_the_comparison_and_in_the_project(user, monkeypatch):
    user.open("voronezh")
    panel = user.window.panel("compare")
    monkeypatch.setattr(system_picker, "pick_grid", lambda *_: system_named("sk42-gk3:13"))
    user.click(panel.add_existing)
    user.save()
    user.open("algeria")
    assert [row.title for row in panel.rows] == ["This zone"]
    user.open("saved.isocol")
    user.type(user.design.zone.territory.search, "Lipetsk")
    assert ZONE_13 in [row.title for row in panel.rows]
    select(panel, ZONE_13)
    user.click(panel.remove)
    assert user.document.project.rivals == ()


def test_compare_preview_and_adopt(user):
    user.window.files.open("belarus")
    panel = user.window.panel("compare")
    user.click(panel.start)
    chart = panel.chart
    assert "±166." in chart.mark[1]
    assert [row.title for row in panel.rows][:2] == ["Gauss-Krüger 3° zones", "Rational"]
    lengths = [bar.length for bar in chart.bars]
    assert (len(lengths), lengths) == (18, sorted(lengths))
    assert chart.row_rect(17).bottom() <= chart.height() + 1e-6
    assert chart.row_rect(17).height() >= chart.fontMetrics().height()
    assert all(bar.aside for bar in chart.bars)
    assert 3 < float(chart.bars[1].aside) / 182 <= 4
    chart.setFocus()
    for _ in range(3):
        user.press(Qt.Key.Key_Down, Qt.KeyboardModifier.NoModifier)
    assert (user.map.scene_shown.system.kind, user.document.zone.kind) == ("Chebyshev 20", "Composite")
    user.window.grab()
    user.click(panel.adopt)
    assert user.design.distortion.figures["maximum"].text().startswith("+192.")
    user.type(user.design.zone.territory.search, "Libya")
    assert [row.title for row in panel.rows] == ["This zone"]
