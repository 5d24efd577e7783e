"""Zones in US survey feet and in international feet, against PROJ's North Carolina and Oregon North."""

import csv
import json
from dataclasses import replace
from pathlib import Path

import ezdxf
import numpy as np
import pyogrio
import pyproj
import pytest
import shapely

import isocol as library
from isocol.formats.definitions.importing import zone_from_system
from isocol.formats.grid_files import export_grid
from isocol.formats.layer_files import export_layers
from isocol.formats.names import system_named
from isocol.formats.saved.project_file import load_project, save_project
from isocol.formats.tables.pasted import pasted_points
from isocol.project.editing import change_system, change_unit
from isocol.project.project import Project
from isocol.project.worked import stations
from isocol.reports.measurements import area_table
from isocol.survey.lines import Line
from isocol.survey.parcels import Parcel, Vertex
from isocol.survey.points import Point
from isocol.survey.traverses import Leg, Traverse
from isocol.zones.inverse_polynomials import fit_formulas

US_FOOT, FOOT = 1200 / 3937, 0.3048


class Known:
    """A state plane zone, and a place in it by PROJ alone."""

    def __init__(self, code, key, symbol, metres, lat, lon):
        self.code, self.key, self.symbol, self.metres, self.lat, self.lon = code, key, symbol, metres, lat, lon
        self.proj = pyproj.Transformer.from_crs(4269, code, always_xy=True)
        self.x, self.y = self.forward(lat, lon)

    def forward(self, lat, lon):
        return self.proj.transform(lon, lat)[::-1]

    def project(self):
        """With a point, a line of 500 feet, a square acre and a traverse."""
        zone, _ = zone_from_system(system_named(f"EPSG:{self.code}"), None)
        x, y = self.x, self.y
        acre = tuple(Vertex(x + north, y + east) for north, east in ((0, 0), (660, 0), (660, 66), (0, 66)))
        return Project(
            zone,
            points=(Point("A", x, y, plane=True), Point("B", x + 300, y + 400, plane=True)),
            lines=(Line("A", "B"),),
            parcels=(Parcel("1", acre),),
            traverses=(Traverse("A", legs=(Leg(100 * self.metres, 90),), adjusted=False),),
        )


@pytest.fixture(
    params=[(2264, "us-ft", "ftUS", US_FOOT, 35.78, -78.64), (2269, "ft", "ift", FOOT, 45.52, -122.68)],
    ids=["2264", "2269"],
)
def known(request):
    return Known(*request.param)


def test_a_zone_defined_in_feet_is_north_carolinas(isocol):
    definition = "--parallels 34:20 36:10 --origin 33:45 -79 --x0 0 --y0 2000000 --unit us-ft --datum 4269"
    status, _, err = isocol(
        *f"zone --projection lambert --bounds 33.8 36.6 -84.4 -75.4 {definition} -o nc.isocol".split()
    )
    assert status == 0, err
    zone = library.load("nc.isocol")
    assert zone.unit == "us-ft"
    assert zone.forward(35.78, -78.64) == pytest.approx(
        Known(2264, "", "", 0, 35.78, -78.64).forward(35.78, -78.64), abs=1e-5
    )


def test_a_designed_zone_has_a_round_origin_in_its_unit_and_exports_so(isocol, known):
    bounds = known.lat - 0.5, known.lat + 0.5, known.lon - 1, known.lon + 1
    arguments = "--territory", "United States of America", "--bounds", *bounds, "--projection", "lambert"
    assert isocol("design", *arguments, "--round", "--unit", known.key, "-o", "z.isocol")[0] == 0
    zone = load_project(Path("z.isocol")).zone
    origin = np.array([zone.projection.x0, zone.projection.y0]) / known.metres
    assert origin == pytest.approx(origin.round(-3), abs=1e-6)
    wanted = library.load("z.isocol").forward(known.lat, known.lon)
    for kind in ("wkt2", "esri", "proj"):
        crs = pyproj.CRS(isocol("export", "z.isocol", "--format", kind)[1])
        plane = crs.source_crs if crs.is_bound else crs
        assert plane.axis_info[0].unit_conversion_factor == pytest.approx(known.metres, rel=1e-12)
        found = pyproj.Transformer.from_crs(plane.geodetic_crs, plane, always_xy=True).transform(known.lon, known.lat)
        assert found[::-1] == pytest.approx(wanted, abs=1e-4)


def test_design_in_python(known):
    box = shapely.box(known.lon - 1, known.lat - 1, known.lon + 1, known.lat + 1)
    in_metres, in_feet = (library.design(box, "lambert", unit=unit) for unit in ("m", known.key))
    place = known.lat + 0.3, known.lon + 0.4
    assert np.multiply(in_feet.forward(*place), known.metres) == pytest.approx(in_metres.forward(*place), abs=1e-7)
    with pytest.raises(library.IsocolError, match="us-ft"):
        library.design(box, "lambert", unit="feet")


def test_a_split_keeps_the_unit(isocol):
    arguments = "split --territory Oregon --projection lambert --tolerance 200 --by parallels --unit ft -o s.isocol"
    status, _, err = isocol(*arguments.split())
    assert status == 0, err
    assert {zone.unit for zone in library.load("s.isocol").zones} == {"ft"}


def test_another_unit_moves_nothing(known):
    before = known.project()
    for unit in (1.0, FOOT, US_FOOT):
        after = change_unit(before, unit).project
        assert after.points[0].on_ellipsoid(after.system) == pytest.approx((known.lat, known.lon), abs=1e-10)
        assert after.parcels[0].vertices[0].b * unit == pytest.approx(known.y * known.metres, abs=1e-8)
        (station,) = stations(after, after.traverses[0])
        assert station.b * unit == pytest.approx((known.y + 100) * known.metres, abs=1e-8)


def test_another_system_keeps_the_typed_numbers_and_says_in_what(known):
    before = known.project()
    edit = change_system(before, zone_from_system(system_named("EPSG:32119"), None)[0])
    (station,) = stations(edit.project, edit.project.traverses[0])
    assert (station.a, station.b) == pytest.approx((known.x, known.y + 100), abs=1e-8)
    assert any(note.endswith("now count in metres.") for note in edit.notes)


def test_an_acre(known):
    project = known.project()
    table = area_table(project, project.parcels[0])
    assert table.header[1:3] == [f"Area, {known.symbol}²", "Area, acres"]
    assert (table.rows[2][1:3], table.rows[2][5]) == (["43560.00", "1.0000"], "1452.000")


def test_a_converted_table_names_its_unit_and_is_read_back_by_it(known, converted):
    save_project(known.project(), Path("z.isocol"))
    there = converted(f"lat,lon\n{known.lat},{known.lon}\n", "--from", "EPSG:4269", "--to", "z.isocol")
    found = [float(there.rows[0][f"{axis}_{known.symbol}"]) for axis in "xy"]
    assert found == pytest.approx([known.x, known.y], abs=1e-4)
    in_metres = f"x (m),y (m)\n{known.x * known.metres},{known.y * known.metres}\n"
    other, size = ("ift", FOOT) if known.key == "us-ft" else ("ftUS", US_FOOT)
    in_other_feet = f"x_{other},y_{other}\n{known.x * known.metres / size},{known.y * known.metres / size}\n"
    for table in (there.text, in_metres, in_other_feet):
        back = converted(table, "--from", "z.isocol", "--to", "EPSG:4269")
        assert back.point == pytest.approx((known.lat, known.lon), abs=1e-9)


def test_pasted_metres_do_not_pass_for_feet(known):
    zone = known.project().zone
    x, y = known.x * known.metres, known.y * known.metres
    (point,), _ = pasted_points(f"name\tX, m\tY, m\nA\t{x}\t{y}", zone)
    assert (point.a, point.b) == pytest.approx((known.x, known.y), abs=1e-6)
    with pytest.raises(library.IsocolError, match="not in metres"):
        pasted_points(f"X={x:.2f} m Y={y:.2f} m", zone)


def test_problems_on_the_command_line(isocol, known):
    save_project(known.project(), Path("z.isocol"))
    _, out, err = isocol("direct", "--system", "z.isocol", known.x, known.y, 1000, 90, "--json")
    found = json.loads(out)
    assert (found["y"], found["distance"]) == pytest.approx((known.y + 1000, 1000), abs=1e-4)
    geodesic = pyproj.Geod(ellps="GRS80").inv(known.lon, known.lat, found["lon"], found["lat"])[2]
    assert found["geodesic_length"] == pytest.approx(geodesic / known.metres, abs=1e-3)
    assert "feet" in err.splitlines()[-1]
    Path("p.csv").write_text("x,y\n" + "".join(f"{v.a},{v.b}\n" for v in known.project().parcels[0].vertices))
    _, out, err = isocol("area", "p.csv", "--system", "z.isocol", "--json")
    assert json.loads(out)["plane_area"] == pytest.approx(43560)
    assert "areas in square" in err


@pytest.mark.parametrize("name", ["out.gpkg", "out.shp"])
def test_layers_hold_feet_and_say_so(known, name):
    export_layers(known.project(), Path(name))

    def read(layer):
        path, options = (
            (name, {"layer": layer}) if name == "out.gpkg" else (next(Path().glob(f"*{layer}{name[3:]}")), {})
        )
        meta, _, shapes, values = pyogrio.raw.read(path, **options)
        return (
            pyproj.CRS(meta["crs"]),
            shapely.from_wkb(shapes[0]),
            {k: v[0] for k, v in zip(meta["fields"], values, strict=True)},
        )

    crs, point, fields = read("points")
    assert crs.axis_info[0].unit_conversion_factor == pytest.approx(known.metres, rel=1e-9)
    assert (point.y, point.x, fields["x_north"]) == pytest.approx((known.x, known.y, known.x), abs=1e-3)
    assert "foot" in fields["xy_unit"]
    assert (read("lines")[2]["distance"], read("parcels")[2]["area"]) == pytest.approx((500, 43560), rel=3e-4)


def test_a_drawing_is_in_feet(known):
    notes = export_layers(known.project(), Path("out.dxf"))
    drawing = ezdxf.readfile("out.dxf")
    point = drawing.modelspace().query("POINT")[0].dxf.location
    assert (point.y, point.x) == pytest.approx((known.x, known.y), abs=1e-5)
    assert any("feet" in note for note in notes)


def test_the_grid_of_points_and_the_inverse_formulas(known):
    zone = known.project().zone
    export_grid(zone, Path("grid.csv"), 1.0)
    row = next(csv.DictReader(Path("grid.csv").read_text("utf-8-sig").splitlines()))
    found = [float(row[f"{axis}_{known.symbol}"]) for axis in "xy"]
    assert found == pytest.approx(known.forward(float(row["lat"]), float(row["lon"])), abs=1e-4)
    formulas = fit_formulas(replace(zone, published=False))
    u, v = (known.x - formulas.x) / formulas.unit, (known.y - formulas.y) / formulas.unit
    assert np.polynomial.polynomial.polyval2d(u, v, formulas.lat.coefficients) == pytest.approx(known.lat, abs=1e-8)
    assert formulas.spreadsheet().startswith(f"X, {known.symbol}\t")
