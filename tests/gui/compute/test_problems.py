import pytest
from PySide6.QtCore import Qt

from isocol import parse_angle

START = {"start x": "5726000", "start y": "7512000"}


def fill(user, panel, texts):
    for key, text in texts.items():
        user.type(panel.fields[key], text)


def test_the_inverse_problem_goes_into_the_list_of_lines(user):
    user.new("compute", "Voronezh")
    panel = user.window.panel("inverse")
    assert "type X and Y" in panel.status.text()
    fill(user, panel, START | {"end x": "5725700"})
    assert (user.document.project.lines, panel.results["distance"].text()) == ((), "—")
    fill(user, panel, {"end y": "7512400"})
    assert panel.results["distance"].text() == "500.0000"
    assert parse_angle(panel.results["bearing"].text()) == pytest.approx(126.869897646, abs=1e-7)  # 180° - atan(4/3)
    assert panel.sketch.bearing == pytest.approx(126.87, abs=0.01)
    user.click(panel.new)
    fill(user, panel, START | {"end x": "5726100", "end y": "7512000"})
    table = user.window.panel("lines").table
    assert [user.row(table, row)["distance"] for row in (0, 1)] == ["500.0000", "100.0000"]
    user.press(Qt.Key.Key_Z)
    assert user.window.panel("inverse").results["distance"].text() == "500.0000"


def test_the_direct_problem_and_its_end_as_a_point(user):
    user.new("compute", "Voronezh")
    panel = user.window.panel("direct")
    fill(user, panel, START | {"length": "200", "direction": "30"})
    assert (panel.results["x"].text(), panel.results["y"].text()) == ("5726173.2051", "7512100.0000")
    user.click(panel.keep_end)
    assert user.document.project.points[0].b == pytest.approx(7512100)


def test_no_result_stands_beside_a_refused_or_cleared_field(user):
    user.new("compute", "Voronezh")
    panel = user.window.panel("direct")
    fill(user, panel, START | {"length": "200", "direction": "30"})
    for text in ("30 75", ""):
        fill(user, panel, {"direction": text})
        assert panel.results["x"].text() == "—"
    fill(user, panel, {"direction": "90"})
    assert panel.results["y"].text() == "7512200.0000"
    assert len(user.document.project.lines) == 1


def test_a_cyrillic_letter_finds_the_point_with_the_latin_one(user):
    user.open("libya")
    panel = user.window.panel("inverse")
    user.click(panel.new)
    fill(user, panel, {"start": "\N{CYRILLIC CAPITAL LETTER A}", "end": "\N{CYRILLIC CAPITAL LETTER ES}"})
    line = user.document.project.lines[-1]
    assert (line.start, line.end) == ("A", "C")


def test_new_names_go_with_the_coordinates_typed_under_them(user):
    user.new("compute", "Voronezh")
    panel = user.window.panel("inverse")
    fill(user, panel, {"start": "Rp 7"} | START | {"end": "M", "end x": "5725700", "end y": "7512400"})
    assert (user.document.project.lines[0].title, panel.results["distance"].text()) == ("Rp 7–M", "500.0000")
    assert panel.fields["start"].text() == "Rp 7"
    assert user.save().lines[0].title == "Rp 7–M"
    assert user.row(user.window.panel("lines").table, 0)["start"] == "Rp 7: X=5726000 Y=7512000"


def test_the_reason_stays_while_a_field_is_marked(user):
    user.new("compute", "Voronezh")
    panel = user.window.panel("direct")
    fill(user, panel, {"direction": "30 75", "length": "200"})
    assert "minutes must be under 60" in panel.notice.text()
