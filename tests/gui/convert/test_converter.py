from pathlib import Path

import pyogrio
import pyproj
import pytest
import shapely

from isocol.formats.names import system_named
from isocol_gui.convert import route
from isocol_gui.pickers.operation import OperationDialog
from isocol_gui.widgets import ask
from tests.support import INPUTS, write_shapes
from tests.systems.test_shift_grids import POINT, SHIFTED, write_ntv2

SK42_ZONE_7_TO_WGS84 = (
    "+proj=pipeline +step +inv +proj=tmerc +lon_0=39 +x_0=7500000 +ellps=krass +step +proj=cart +ellps=krass "
    "+step +proj=helmert +x=23.57 +y=-140.95 +z=-79.8 +ry=-0.35 +rz=-0.79 +s=-0.22 +convention=coordinate_frame "
    "+step +inv +proj=cart +ellps=WGS84"
)


def test_the_converter_asks_about_heights_and_takes_the_order_of_the_axes(user):
    converter = user.window.workspaces.enter("convert")
    converter.set_systems(system_named("sk42-gk:7"), system_named("wgs84"))
    user.answers = ["Above sea level: keep them"]
    converter.load("x,y,h\n6181703.26,7412088.84,150\n")
    user.qtbot.waitUntil(lambda: converter.job is not None)
    lon, lat, height = pyproj.Transformer.from_pipeline(SK42_ZONE_7_TO_WGS84).transform(7412088.84, 6181703.26, 150)
    assert [float(user.row(converter.table, 0)[key]) for key in "012"] == pytest.approx([lat, lon, 150], abs=1e-7)
    user.choose(converter.heights.given, "ellipsoidal")
    user.wait()
    assert float(user.row(converter.table, 0)["2"]) == pytest.approx(height, abs=1e-3)
    converter.load("x,y\n7412088.84,6181703.26\n")
    user.choose(converter.axes, "east-north")
    user.wait()
    assert float(user.row(converter.table, 0)["0"]) == pytest.approx(lat, abs=1e-7)


def test_the_converter(user):
    converter = user.window.workspaces.enter("convert")
    converter.load(INPUTS / "points-excel-ru.csv")
    converter.set_systems(system_named("sk42"), system_named("sk42-gk"))
    user.wait()
    assert [choice.key for choice in converter.preview.choices] == ["name", "lat", "lon"]
    assert list(user.row(converter.table, 1).values())[:4] == ["5", "007", "5894731.5429", "9459994.5590"]
    converter.grab()
    user.answers = ["out.csv"]
    converter.save.click()
    user.wait()
    assert Path("out.csv").read_text("utf-8").splitlines()[2] == "007,5894731.5429,9459994.5590"
    converter.load("x,y\n37.6,55.75\n")
    user.wait()
    assert converter.job is None
    assert "each column's role is above it" in converter.notice.text()
    for index, role in enumerate(("lon", "lat")):
        user.choose(converter.preview.choices[index], role)
        user.wait()
    assert user.row(converter.table, 0)["1"] == "7412088.8357"


def test_a_new_job_asks_for_both_systems(user, monkeypatch):
    Path("omsk.csv").write_text("name,B,L\nA,51.67194444444,39.18416666667\n")
    systems = [system_named("sk42"), system_named("sk42-gk")]
    monkeypatch.setattr("isocol_gui.convert.route.pick_system", lambda *_: systems.pop(0))
    converter = user.window.workspaces.enter("convert")
    user.answers = [Path("omsk.csv")]
    converter.start_job()
    user.wait()
    assert [item.title for item in converter.model.columns[1:4]] == ["Name", "X north", "Y east"]
    assert converter.model.text(0, 2).startswith("5726959.356")


def test_a_drawing_shows_its_layers_and_is_saved_whole(user):
    road = shapely.LineString([(37.5, 55.7), (37.6, 55.8)])
    write_shapes("in.gpkg", "EPSG:4284", [road, shapely.LineString([(37, 55), (37, 95)])], layer="roads")
    write_shapes("in.gpkg", "EPSG:4284", [shapely.Point(37.5, 55.7)], layer="wells")
    converter = user.window.workspaces.enter("convert")
    converter.route.choose(system_named("sk42-gk"))
    converter.load(Path("in.gpkg"))
    user.wait()
    assert [converter.layers.cell(0, key).text for key in ("layer", "0", "1", "vertices")] == ["roads", "0", "2", "4"]
    assert "Latitude 95" in converter.features.cell(0, "note").text
    assert "Features: 3. Failed: 1." in converter.remarks.text()
    assert next(iter(converter.drawing_job.formats)) == "gpkg"
    converter.grab()
    user.answers = ["out.gpkg"]
    converter.save.click()
    user.wait()
    east, north = pyproj.Transformer.from_crs(4284, 28407, always_xy=True).transform(37.5, 55.7)
    assert shapely.from_wkb(pyogrio.raw.read("out.gpkg", "roads")[2][0]).coords[0] == pytest.approx(
        (east, north), abs=1e-4
    )
    user.answers = ["wells", "wells.shp"]
    converter.layer.click()
    user.wait()
    assert converter.job.rows == 1
    converter.save.click()
    user.wait()
    assert shapely.from_wkb(pyogrio.raw.read("wells.shp")[2][0]).x == pytest.approx(east, abs=1e-4)


def test_heights_by_the_geoid_and_into_the_project(user):
    user.open("algeria")
    converter = user.window.workspaces.enter("convert")
    converter.set_systems(system_named("wgs84"), system_named("wgs84"))
    converter.load("lat,lon,h\n55.75,37.62,150\n")
    user.choose(converter.heights.wanted, "sea-level")
    user.wait()
    assert float(user.row(converter.table, 0)["2"]) == pytest.approx(135.542, abs=5e-4)
    assert "Baltic" in converter.remarks.text()
    converter._add_points()
    assert user.document.project.points[-1].h == pytest.approx(150, abs=1e-6)


def test_a_grid_from_a_file(user, monkeypatch):
    monkeypatch.setattr(ask, "open_file", lambda *_: Path(write_ntv2()))
    dialog = OperationDialog(user.window, system_named("EPSG:4314").datum, system_named("EPSG:4258").datum, "", True)
    dialog.entries.setCurrentRow(dialog.entries.count() - 1)
    dialog.accept()
    monkeypatch.setattr(route, "pick_operation_or_grid", lambda *_: dialog.choice)
    converter = user.window.workspaces.enter("convert")
    converter.set_systems(system_named("EPSG:4314"), system_named("EPSG:4258"))
    converter.load(POINT)
    converter.route.shift.click()
    user.wait()
    assert [float(user.row(converter.table, 0)[key]) for key in "01"] == pytest.approx(SHIFTED, abs=1e-9)


def test_packed_angles(user):
    converter = user.window.workspaces.enter("convert")
    converter.set_systems(system_named("wgs84"), system_named("wgs84"))
    converter.load("lat,lon\n55.4500,37.3600\n")
    user.choose(converter._settings["angles"], "dd.mmss")
    user.wait()
    assert [float(user.row(converter.table, 0)[key]) for key in "01"] == pytest.approx([55.75, 37.6], abs=1e-9)


def test_a_drawing_that_names_no_system_does_not_take_the_last_files(user):
    import ezdxf

    drawing = ezdxf.new()
    drawing.modelspace().add_line((7412088, 6181703), (7412188, 6181803))
    drawing.saveas("plan.dxf")
    converter = user.window.workspaces.enter("convert")
    converter.set_systems(system_named("sk42-gk:7"), system_named("wgs84"))
    converter.load(Path("plan.dxf"))
    user.wait()
    assert not converter.save.isEnabled()
    converter.set_systems(system_named("sk42-gk:7"), converter.route.target)
    user.wait()
    assert converter.save.isEnabled()
