"""A DXF from one Gauss-Krüger zone to the next, which turns it by 5°. PROJ gives the expected places."""

import cmath
import math
from pathlib import Path

import ezdxf
import pyogrio
import pyproj
import pytest
import shapely
from ezdxf.math import Vec2, Vec3, bulge_to_arc

from isocol.formats.gis import dxf_document
from tests.support import write_shapes

HERE = Vec3(7_320_000, 6_180_000)
ZONES = ("--from", "sk42-gk:7", "--to", "sk42-gk:6")
_PROJ = pyproj.Transformer.from_crs(28407, 28406, always_xy=True)


def image(point):
    return Vec2(_PROJ.transform(point[0], point[1]))


def miss(found, given):
    return Vec2(found).distance(image(given))


FACTOR = complex(*(image(HERE + Vec3(1, 0)) - image(HERE - Vec3(1, 0)))) / 2
TURN = math.degrees(cmath.phase(FACTOR))


@pytest.fixture
def drawing():
    return ezdxf.new("R2000", units=6)


@pytest.fixture
def moved(isocol, drawing):
    def run(status=0):
        drawing.saveas("in.dxf")
        found, _, err = isocol("convert", "in.dxf", *ZONES, "-o", "out.dxf")
        assert found == status, err
        result = ezdxf.readfile("out.dxf")
        assert not result.audit().has_errors
        return result.modelspace(), err

    return run


def test_text_layers_code_page_and_header(drawing, moved):
    drawing.encoding = "cp1251"
    drawing.layers.add("Дороги", color=3)
    model = drawing.modelspace()
    model.add_text("Ёлка", height=2, rotation=30, dxfattribs={"layer": "Дороги", "insert": HERE})
    model.add_mtext("Дом", {"insert": HERE, "char_height": 3})
    model.add_line(HERE + Vec3(0, 0, 150), HERE + Vec3(9000, 0, 160))
    (text, mtext, line), _ = model, _ = moved()
    assert "Ёлка".encode("cp1251") in Path("out.dxf").read_bytes()
    assert model.doc.layers.get(text.dxf.layer).color == 3
    assert miss(text.dxf.insert, HERE) < 1e-4
    assert (text.dxf.rotation, text.dxf.height) == pytest.approx((30 + TURN, 2 * abs(FACTOR)))
    assert mtext.get_rotation() == pytest.approx(TURN)
    assert miss(line.dxf.end, HERE + Vec3(9000, 0)) < 1e-4
    assert line.dxf.end.z == pytest.approx(160)
    assert model.doc.units == 6
    assert model.doc.header["$EXTMAX"][0] == pytest.approx(line.dxf.end.x)


@pytest.mark.parametrize("side", [1, -1])
def test_large_curves_end_in_the_right_places_also_in_a_mirror(drawing, moved, side):
    model, plane, centre = drawing.modelspace(), {"extrusion": (0, 0, side)}, Vec3(side * HERE.x, HERE.y)
    arc = model.add_arc(centre, 5000, 10, 130, dxfattribs=plane)
    circle = model.add_circle(centre, 5, plane)
    line = model.add_lwpolyline([(*centre.vec2, 1), (centre.x + 4000, centre.y, 0)], "xyb", dxfattribs=plane)
    ellipse = model.add_ellipse(HERE, (3000, 0), 0.5, 0.3, 2, plane)
    spline = model.add_spline([HERE, HERE + Vec3(2000, 500), HERE + Vec3(4000, 0)])
    (arc2, circle2, line2, ellipse2, spline2), err = moved()
    pairs = [(arc2.start_point, arc.start_point), (arc2.end_point, arc.end_point)]
    pairs += [(ellipse2.start_point, ellipse.start_point), (ellipse2.end_point, ellipse.end_point)]
    pairs += [
        (circle2.ocs().to_wcs(circle2.dxf.center), HERE),
        *zip(spline2.fit_points, spline.fit_points, strict=True),
    ]
    pairs += zip(line2.vertices_in_wcs(), line.vertices_in_wcs(), strict=True)
    assert max(miss(*pair) for pair in pairs) < 1e-4
    assert circle2.dxf.radius == pytest.approx(circle.dxf.radius * abs(FACTOR))
    on_arc = image(next(iter(arc.vertices([40]))))
    assert on_arc.distance(arc2.ocs().to_wcs(arc2.dxf.center).vec2) == pytest.approx(arc2.dxf.radius, abs=1e-3)
    (*start, bulge), end = line2.get_points("xyb")[0], line2.get_points("xy")[1]
    middle, *_, radius = bulge_to_arc(start, end, bulge)
    lowest = image(line.ocs().to_wcs(centre + Vec3(2000, -2000)))
    assert lowest.distance(line2.ocs().to_wcs(Vec3(middle)).vec2) == pytest.approx(radius, abs=1e-3)
    assert "ELLIPSE × 1" in err


def test_a_symbol_stays_a_block_and_a_whole_plan_is_exploded(drawing, moved):
    drawing.blocks.new("well").add_circle((0, 0), 1)
    drawing.blocks.new("plan").add_line(HERE, HERE + Vec3(8000, 8000))
    drawing.blocks.new("house").add_line(HERE, HERE + Vec3(8, 8))
    model = drawing.modelspace()
    model.add_blockref("well", HERE, {"xscale": -2}).add_attrib("N", "17", HERE + Vec3(3, 0))
    model.add_blockref("house", (0, 0))
    model.add_blockref("plan", (0, 0), {"layer": "base"})
    (well, house, line), err = moved()
    assert miss(well.dxf.insert, HERE) < 1e-4
    assert (well.dxf.xscale, well.dxf.rotation) == pytest.approx((-2 * abs(FACTOR), TURN))
    assert miss(well.get_attrib("N").dxf.insert, HERE + Vec3(3, 0)) < 1e-4
    assert miss(next(house.virtual_entities()).dxf.end, HERE + Vec3(8, 8)) < 1e-4
    assert miss(line.dxf.end, HERE + Vec3(8000, 8000)) < 1e-4
    assert line.dxf.layer == "base"
    assert "too large to move in one piece: 1." in err


def test_hatches_dimensions_and_viewports(drawing, moved):
    model, corners = drawing.modelspace(), [HERE, HERE + Vec3(3000, 0), HERE + Vec3(0, 3000)]
    hatch = model.add_hatch()
    hatch.set_pattern_fill("ANSI31")
    hatch.paths.add_polyline_path([corner.vec2 for corner in corners])
    edges = hatch.paths.add_edge_path()
    edges.add_arc((HERE + Vec3(500, 500)).vec2, 100, 0, 180, ccw=False)
    edges.add_line((HERE + Vec3(400, 500)).vec2, (HERE + Vec3(600, 500)).vec2)
    model.add_linear_dim(HERE + Vec3(0, 5), HERE, corners[1]).render()
    drawing.paperspace().add_viewport((100, 100), (50, 50), HERE.vec2, 200).dxf.id = 2
    (hatch, dimension), _ = model, _ = moved()
    assert max(map(miss, hatch.paths[0].vertices, corners)) < 1e-4
    assert miss(hatch.paths[1].edges[0].start_point, HERE + Vec3(600, 500)) < 1e-4
    assert miss(dimension.dxf.defpoint3, corners[1]) < 1e-4
    assert min(miss(point.dxf.location, corners[1]) for point in dimension.get_geometry_block().query("POINT")) < 1e-4
    assert miss(model.doc.paperspace().query("VIEWPORT")[-1].dxf.view_target_point, HERE) < 1e-4


def test_what_cannot_be_moved_is_counted_and_left_out(drawing, moved):
    model = drawing.modelspace()
    model.add_point(HERE)
    model.add_line(HERE, (1e12, 0))
    model.add_3dsolid().sat = ["400 0 1 0"]
    model.add_image(drawing.add_image_def("absent.png", (10, 10)), HERE, (5, 5))
    model, err = moved(status=1)
    assert [entity.dxftype() for entity in model] == ["POINT", "IMAGE"]
    for words in ("Not carried over: 3DSOLID × 1.", "frames moved: IMAGE × 1.", "LINE #", "1 of 4 features failed."):
        assert words in err


def test_a_drawing_becomes_layers_and_layers_a_drawing(isocol, drawing):
    model = drawing.modelspace()
    drawing.blocks.new("well").add_circle((0, 0), 10)
    model.add_blockref("well", HERE, {"layer": "wells"}).add_attrib("N", "17", HERE)
    model.add_lwpolyline([(*HERE.vec2, 1), (HERE.x + 20, HERE.y, 0)], "xyb", close=True)
    drawing.saveas("in.dxf")
    assert "--from" in isocol("convert", "in.dxf", *ZONES[2:], "-o", "out.gpkg")[2]
    assert isocol("convert", "in.dxf", *ZONES, "-o", "out.gpkg")[0] == 0
    meta, _, shapes, columns = pyogrio.raw.read("out.gpkg", "wells")
    point, circle = shapely.from_wkb(shapes)
    assert miss(point.coords[0], HERE) < 1e-4
    assert columns[list(meta["fields"]).index("N")][0] == "17"
    half = shapely.from_wkb(pyogrio.raw.read("out.gpkg", "0")[2][0])
    assert (circle.area, 2 * half.area) == pytest.approx([math.pi * 100 * abs(FACTOR) ** 2] * 2, rel=2e-4)
    assert half.centroid.y < point.y

    write_shapes("in.gpkg", "EPSG:28407", [shapely.LineString([HERE + Vec3(0, 0, 5), HERE + Vec3(9, 0, 6)])], ["Река"])
    assert isocol("convert", "in.gpkg", *ZONES[2:], "-o", "out.dxf")[0] == 0
    line, label = ezdxf.readfile("out.dxf").modelspace()
    assert line.is_3d_polyline
    assert miss(line[1].dxf.location, HERE + Vec3(9, 0)) < 1e-4
    assert (line.get_xdata("ISOCOL")[0].value, label.dxf.text) == ("name=Река", "Река")


def test_limits_and_damage_are_named(isocol, drawing):
    drawing.blocks.new("loop").add_blockref("loop", (0, 0))
    drawing.modelspace().add_blockref("loop", HERE)
    drawing.saveas("in.dxf")
    whole = Path("in.dxf").read_bytes()
    many = b"0\nSECTION\n2\nENTITIES\n" + b"0\nPOINT\n" * 2 * dxf_document.MOST_ENTITIES
    for data, words in ((whole, "into itself"), (whole[:9000], "damaged"), (b"AC1032\0", "DWG"), (many, "more than")):
        Path("in.dxf").write_bytes(data)
        status, _, err = isocol("convert", "in.dxf", *ZONES, "-o", "out.dxf")
        assert status == 2
        assert words in err


@pytest.mark.parametrize("base", [Vec3(), Vec3(12, -7), HERE + Vec3(3000, 0)])
@pytest.mark.parametrize("nested", [False, True])
def test_a_reference_is_fitted_where_it_shows(drawing, moved, base, nested):
    drawing.add_xref_def("topo.dwg", "topo")
    drawing.blocks.new("outer").add_blockref("topo", (0, 0))
    drawing.modelspace().add_blockref("outer" if nested else "topo", base)
    drawing.modelspace().add_line(HERE, HERE + Vec3(1, 0))
    shown = base if base.x > 1000 else HERE
    model, _ = moved()
    (insert,) = model.query("INSERT")
    assert miss(insert.matrix44().transform(shown - base), shown) < 1e-3


def test_what_a_gis_file_lacks_is_counted_and_repeated_tags_are_kept(isocol, drawing):
    drawing.appids.add("GEO")
    drawing.blocks.new("mark")
    insert = drawing.modelspace().add_blockref("mark", HERE)
    for tag, text in (("N", "first"), ("N", "second"), ("handle", "brass")):
        insert.add_attrib(tag, text, HERE)
    insert.set_xdata("GEO", [(1000, "50:20:1:1")])
    drawing.layout("Layout1").add_text("stamp")
    drawing.saveas("in.dxf")
    status, _, err = isocol("convert", "in.dxf", *ZONES, "-o", "out.gpkg")
    assert status == 0, err
    meta, _, _, columns = pyogrio.raw.read("out.gpkg")
    found = {key: column[0] for key, column in zip(meta["fields"], columns, strict=True)}
    assert (found["N"], found["N_1"], found["handle_1"]) == ("first", "second", "brass")
    assert "GEO × 1" in err
    assert "sheets: TEXT × 1" in err


def test_a_change_of_datum_does_not_guess_what_z_is(isocol, drawing):
    drawing.modelspace().add_point(HERE + Vec3(0, 0, 150))
    drawing.saveas("in.dxf")
    command = ("convert", "in.dxf", "--from", "sk42-gk:7", "--to", "EPSG:32637", "-o", "out.dxf")
    status, _, err = isocol(*command)
    assert status == 2
    assert "--heights" in err
    assert not Path("out.dxf").exists()
    assert isocol(*command, "--heights", "sea-level")[0] == 0
    assert ezdxf.readfile("out.dxf").modelspace()[0].dxf.location.z == pytest.approx(150)


def test_a_drawing_of_nothing_but_a_reference(isocol, drawing):
    drawing.add_xref_def("base.dxf", "base")
    drawing.modelspace().add_blockref("base", (0, 0))
    drawing.saveas("in.dxf")
    assert "XREF × 1" in isocol("convert", "in.dxf", *ZONES, "-o", "out.dxf")[2]
