import json
import threading
from pathlib import Path

import pyproj
import pytest
import shapely
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from isocol.formats.names import system_named
from isocol.formats.saved.library import load_library
from isocol.systems.operations import Helmert
from isocol_gui.convert.converter import Converter
from isocol_gui.design.formulas import FormulasDialog
from isocol_gui.map.printing.report_viewer import ReportViewer
from isocol_gui.pickers.local_systems import FitDialog, KeyDialog
from isocol_gui.pickers.operation import OperationDialog
from isocol_gui.pickers.system_picker import SystemPicker
from isocol_gui.shell.definitions import DefinitionsDialog
from isocol_gui.shell.help import HelpDialog
from tests.support import DATA, INPUTS

SK42_ZONE_7_TO_WGS84 = (
    "+proj=pipeline +step +inv +proj=tmerc +lon_0=39 +x_0=7500000 +ellps=krass +step +proj=cart +ellps=krass "
    "+step +proj=helmert +x=23.57 +y=-140.95 +z=-79.8 +ry=-0.35 +rz=-0.79 +s=-0.22 +convention=coordinate_frame "
    "+step +inv +proj=cart +ellps=WGS84"
)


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


def test_optimise_with_a_lock_then_round(user):
    zone = user.window.zone
    zone.lock.set_locked("lat0", True)
    user.click(zone.optimise)
    assert user.document.zone.projection.lat0 == 28
    assert user.document.statistics.worst < 0.0040
    user.click(zone.round)
    assert zone.notice.text().startswith("Rounding changed")
    assert len(zone.fields["scale"].text()) <= 8


def test_a_stale_or_cancelled_result_is_dropped(user):
    user.window.zone.optimise.click()
    user.document.adjust("", lat0=20)
    user.wait()
    assert user.document.zone.projection.lat0 == 20
    assert "dropped" in user.window.zone.notice.text()
    results, gate = [], threading.Event()
    user.window.tasks.start("kind", "old", lambda _: gate.wait(), results.append)
    user.window.tasks.start("kind", "new", lambda _: "new", results.append)
    user.window.tasks.start("other", "long", lambda _: gate.wait(), results.append)
    user.qtbot.waitUntil(lambda: bool(results))
    user.window.progress.cancel.click()
    gate.set()
    user.wait()
    assert results == ["new"]


def test_drawing_joining_and_dropping_territories(user):
    user.map.tools.choose("polygon")
    for place in ((25, 0), (30, 0), (30, 6)):
        user.click_map(*place)
    user.press(Qt.Key.Key_Return, Qt.KeyboardModifier.NoModifier)
    assert user.document.zone.territory.shape.area == pytest.approx(15, rel=0.05)
    user.type(user.window.zone.territory.search, "Estonia + Latvia")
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


def test_ground_and_split(user):
    user.window.files.open("jacksboro")
    user.choose(user.window.zone.surface, False)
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


def test_the_coursework_tabs(user):
    user.window.files.open("voronezh")
    points = user.window.panel("points")
    assert (user.row(points.table, 0)["y"], user.row(points.table, 0)["lon2"][:9]) == ("7512740.6545", "39°10′57.")
    user.enter(points.table, 0, name="Репер")
    lines = user.window.panel("lines")
    assert user.row(lines.table, 0)["start"] == "Репер"
    lines.pages.setCurrentIndex(1)
    assert [row[0][-7:] for row in lines.details[0].table.texts.rows][1:4] == ["oronezh", " zone 8", "one 37N"]
    lines.pages.setCurrentIndex(2)
    user.type(lines.details[1].fields["plane"], "1000")
    assert user.document.project.lines[0].slope == pytest.approx((1000.023**2 + 26**2) ** 0.5, abs=2e-3)
    lines.pages.setCurrentIndex(3)
    exact, textbook = map(float, lines.details[2].table.texts.rows[0][1:])
    assert exact == pytest.approx(textbook, abs=0.002)

    traverse = user.window.panel("traverse")
    user.type(traverse.ends["start"], "2")
    user.paste(traverse.table, 0, "length", "100\t0\n100\t90\n100\t180\n100,04\t270")
    assert "f = 0.040 m" in traverse.misclosure.text()

    areas = user.window.panel("areas")
    areas.new_parcel()
    user.paste(areas.table, 0, "a", "5726000 7512000\n5726000 7512100\n5726100 7512100\n5726100 7512000")
    assert areas.results.texts.rows[2][1:3] == ["10000.00", "1.0000"]
    user.enter(areas.table, 3, b=7512200, a=5726050)
    assert "crosses itself" in areas.verdict.text()
    assert areas.parcel.crossing is not None
    user.choose(areas.choice, 0)

    sheets = user.window.panel("sheets")
    user.type(sheets.point, "Репер")
    user.choose(sheets.scale, 100_000)
    assert sheets.name.text() == "M-37-7"
    for name in ("points", "lines", "areas", "sheets", "series"):
        user.click(user.window.panel(name).working)
        viewer = user.window.panel(name).findChild(ReportViewer)
        viewer.copy.click()
        assert "<table" in QApplication.clipboard().mimeData().html()
        QApplication.clipboard().clear()
        viewer.close()


def test_the_converter_asks_about_heights_and_takes_the_order_of_the_axes(user):
    dialog = Converter(user.window, user.document)
    dialog.show()
    dialog.set_systems(system_named("sk42-gk:7"), system_named("wgs84"))
    user.answers = ["Above sea level: keep them"]
    dialog.load("x,y,h\n6181703.26,7412088.84,150\n")
    user.qtbot.waitUntil(lambda: dialog.job is not None)
    lon, lat, height = pyproj.Transformer.from_pipeline(SK42_ZONE_7_TO_WGS84).transform(7412088.84, 6181703.26, 150)
    assert [float(user.row(dialog.table, 0)[key]) for key in "012"] == pytest.approx([lat, lon, 150], abs=1e-7)
    user.choose(dialog.heights, "ellipsoidal")
    user.wait(dialog.tasks)
    assert float(user.row(dialog.table, 0)["2"]) == pytest.approx(height, abs=1e-3)
    dialog.load("x,y\n7412088.84,6181703.26\n")
    user.choose(dialog.axes, "east-north")
    user.wait(dialog.tasks)
    assert float(user.row(dialog.table, 0)["0"]) == pytest.approx(lat, abs=1e-7)
    dialog.reject()


def test_the_converter(user):
    dialog = Converter(user.window, user.document)
    dialog.show()
    dialog.load(INPUTS / "points-excel-ru.csv")
    dialog.set_systems(system_named("sk42"), system_named("sk42-gk"))
    user.wait(dialog.tasks)
    assert [choice.key for choice in dialog.preview.choices] == ["name", "lat", "lon"]
    assert list(user.row(dialog.table, 1).values())[:4] == ["5", "007", "5894731.5429", "9459994.5590"]
    dialog.grab()
    user.answers = ["out.csv"]
    dialog.save.click()
    user.wait(dialog.tasks)
    assert Path("out.csv").read_text("utf-8").splitlines()[2] == "007,5894731.5429,9459994.5590"
    dialog.load("x,y\n37.6,55.75\n")
    user.wait(dialog.tasks)
    assert dialog.job is None
    assert "set the roles" in dialog.notice.text()
    for index, role in enumerate(("lon", "lat")):
        user.choose(dialog.preview.choices[index], role)
        user.wait(dialog.tasks)
    assert user.row(dialog.table, 0)["1"] == "7412088.8357"
    dialog.reject()


def test_local_systems_and_the_picker(user):
    user.window.files.open("voronezh")
    fit = FitDialog(user.window, user.document, None, lambda *_: None)
    fit.show()
    fit.model.paste(
        "a\t5726000\t7512000\t0\t0\nb\t5727000\t7512000\t1000\t0\nc\t5726000\t7513000\t0\t1000\nd\t5727000\t7513000\t1000\t1003",
        0,
        0,
    )
    fit.model.setData(fit.model.index(3, 0), Qt.CheckState.Unchecked.value, Qt.ItemDataRole.CheckStateRole)
    assert user.row(fit.table, 3)["vy"] == "3.0000"
    assert "scale 1.000000000" in fit.summary.text()
    key = KeyDialog(user.window, user.document, user.document.project.systems[0])
    key.accept()
    assert key.system.key == user.document.project.systems[0].key
    picker = SystemPicker(user.window, user.document, None)
    picker.keep(fit.system)
    assert [system.title for system in load_library()] == ["Local system"]
    picker.tabs.setCurrentIndex(1)
    picker.search.setText("28407")
    picker.accept()
    user.window.exchange.import_definition(picker.system)
    assert (user.document.zone.kind, user.window.zone.fields["y0"].text()) == ("Gauss-Krüger", "7500000")
    shift = Helmert(1, 2, 3, 0.1, 0.2, 0.3, 4, "position-vector")
    operation = OperationDialog(user.window, user.document.zone.datum, system_named("wgs84").datum, shift)
    operation.accept()
    assert operation.choice == shift
    fit.reject()


def test_definitions_formulas_and_help(user):
    dialog = DefinitionsDialog(user.window, user.document)
    user.wait(dialog.tasks)
    dialog.copy.click()
    assert QApplication.clipboard().text().startswith('DERIVEDPROJCRS["Algeria"')
    user.choose(dialog.format, "esri")
    user.wait(dialog.tasks)
    assert dialog.text.toPlainText() == ""
    assert "differs by up to 3." in dialog.notice.text()
    dialog.use_nearest.click()
    assert "Double_Stereographic" in dialog.text.toPlainText()
    formulas = FormulasDialog(user.window, user.document.zone)
    user.wait(formulas.tasks)
    assert len(formulas.table.texts.rows) == 64
    user.press(Qt.Key.Key_F1, Qt.KeyboardModifier.NoModifier)
    assert user.window.findChild(HelpDialog).contents.count() == 4
