from isocol.formats.names import system_named
from isocol_gui.pickers import system_picker


def test_adopting_from_the_comparison_gives_the_right_name(user, monkeypatch):
    user.open("voronezh")
    panel = user.window.panel("compare")
    user.click(panel.start)
    monkeypatch.setattr(system_picker, "pick_system", lambda *_: system_named("sk42-gk3:13"))
    user.click(panel.add_existing)
    for title, name in (("Lambert", "New zone"), ("SK-42, Gauss-Krüger 3°, zone 13",) * 2, ("Roussilhe", "New zone")):
        user.select(panel.table, [row.title for row in panel.rows].index(title), "0")
        user.click(panel.adopt)
        assert user.document.zone.name == name
        assert user.document.zone.published == (name != "New zone")


def test_compare_preview_and_adopt(user):
    user.window.files.open("belarus")
    panel = user.window.panel("compare")
    user.click(panel.start)
    assert "±166." in panel.caption.text()
    panel.sort(6)
    titles = [row[0] for row in panel.table.texts.rows]
    assert titles[:2] == ["Gauss-Krüger 3° zones", "Chebyshev 20"]
    user.select(panel.table, 1, "0")
    assert (user.map.scene_shown.system.kind, user.document.zone.kind) == ("Chebyshev 20", "Composite")
    user.window.grab()
    user.click(panel.adopt)
    assert user.window.zone.distortion.figures["maximum"].text().startswith("+192.")
    user.type(user.window.zone.territory.search, "Libya")
    assert panel.rows == []
