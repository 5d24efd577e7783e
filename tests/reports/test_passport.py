"""What a passport prints, read as a stranger would and checked against PROJ."""

import ast
import math
import re
from dataclasses import replace

import numpy as np
import pytest
from pyproj import CRS, Proj, Transformer

from isocol import KRASOVSKY, parse_angle
from isocol.formats.definitions.importing import import_zone
from isocol.formats.saved.project_file import load_example, load_project
from isocol.geodesy.bounds import Bounds
from isocol.project.project import Project
from isocol.projections import families
from isocol.projections.steps import Given
from isocol.reports import coursework
from isocol.reports import passport as passport_module
from isocol.reports.document import Code, Equation, Heading, Paragraph, Table
from isocol.reports.family_steps import to_plane
from isocol.reports.formula import symbol, typeset
from isocol.reports.measurements import area_table, line_table
from isocol.reports.passport import passport
from isocol.survey.lines import Line
from isocol.survey.parcels import Parcel, Vertex
from isocol.survey.points import Point
from isocol.systems.datums import DATUMS
from isocol.territories.surface import Surface
from isocol.territories.terrain import LevelHeights
from isocol.zones.zone import Zone
from tests.support import DATA

BOX = Bounds(38, 44, 70, 80)
LAT, LON = 43.1, 78.3
A, F = 6378245.0, 1 / 298.3


@pytest.fixture(autouse=True)
def no_comparison(monkeypatch):
    """It takes seconds, and has tests of its own."""
    monkeypatch.setattr(passport_module, "compare", lambda *_: [])


def zone_of(family, **values):
    values = {"lat0": 41, "lon0": 75, "scale": 0.9997, "x0": 1e5, "y0": 3e5} | values
    return Zone("Z", DATUMS["sk42"], families.create(family, BOX, ellipsoid=KRASOVSKY, **values), BOX)


def tables(report, first_heading):
    return [block for block in report.blocks if isinstance(block, Table) and list(block.header[:1]) == [first_heading]]


def paragraphs(report):
    return " ".join(block.text for block in report.blocks if isinstance(block, Paragraph))


def proj(definition):
    """x + iy from B, L."""
    east_north = Proj(f"{definition} +ellps=krass")
    return lambda lat=LAT, lon=LON: complex(*east_north(lon, lat)[::-1])


def formulas(p):
    return {step.symbol: step.expression for step in to_plane(p) if not isinstance(step, Given)}


def computed(p, a=A, f=F):
    """The passport's formulas, worked by Python's own arithmetic from the values that they take as known."""
    e2 = f * (2 - f)
    known = {name: getattr(np, name) for name in ("sin", "cos", "tan", "sinh", "exp", "sqrt", "arctan", "arcsin", "pi")}
    known |= {"ln": np.log, "artanh": np.arctanh, "Re": np.real, "Im": np.imag, "i": 1j}
    known |= {"a": a, "f": f, "e2": e2, "e": math.sqrt(e2), "b": a * (1 - f), "m_0": p.scale, "x_0": p.x0, "y_0": p.y0}
    known |= {"L": math.radians(LON), "L_0": math.radians(p.lon0), "k_1": getattr(p, "k1", None)}
    for index, lat in (("", LAT), ("_0", p.lat0), ("_1", getattr(p, "lat1", 0)), ("_2", getattr(p, "lat2", 0))):
        known[f"B{index}"] = math.radians(lat)
    for name, attribute in (("A_0", "azimuth"), ("theta", "skew"), ("phi", "cone_lat")):
        known[name] = math.radians(getattr(p, attribute, 0))
    known["varrho"] = getattr(p, "radius", None)
    known |= {f"c_{j}": c for j, c in enumerate(getattr(p, "coefficients", ()), 2)}
    for name, expression in formulas(p).items():
        known[name] = eval(compile(ast.parse(expression, mode="eval"), name, "eval"), known)
    return known


CENTRE = "+lat_0=41 +lon_0=75"
GAUSS, CONIC = proj(f"+proj=tmerc {CENTRE}")(), proj(f"+proj=lcc +lat_1=41 {CENTRE}")()
STEREOGRAPHIC, OBLIQUE = proj(f"+proj=sterea {CENTRE}")(), "+proj=omerc +lat_0=41 +lonc=75 +alpha=60"
AT_UNIT_SCALE = [
    ("gauss-kruger", {}, GAUSS, 1e-6),
    ("roussilhe", {}, proj(f"+proj=rouss {CENTRE}")(), 0.1),  # PROJ's short series is good to that here
    ("lambert", {}, CONIC, 1e-6),
    ("lambert", {"lat0": 0}, proj("+proj=merc +lon_0=75")(), 1e-6),
    ("composite", {"k1": 0.3}, 0.3 * GAUSS + 0.7 * CONIC, 1e-6),
    ("stereographic", {}, STEREOGRAPHIC, 1e-6),
    ("oblique-mercator", {"azimuth": 60, "skew": 5}, proj(f"{OBLIQUE} +gamma=65")(), 1e-6),
    ("oblique-lambert", {"azimuth": 60, "cone_lat": 0}, proj(f"{OBLIQUE} +gamma=60")(), 1e-6),
    (
        "chebyshev",
        {"radius": 5e5, "coefficients": (1e-4j, 2e-4 + 0j)},
        STEREOGRAPHIC + 1e-4j * STEREOGRAPHIC**2 / 5e5 + 2e-4 * STEREOGRAPHIC**3 / 5e5**2,
        1e-6,
    ),
    ("albers", {"lat1": 39, "lat2": 43}, proj(f"+proj=aea +lat_1=39 +lat_2=43 {CENTRE}")(), 1e-6),
    ("albers", {"lat1": 40, "lat2": 40}, proj(f"+proj=aea +lat_1=40 +lat_2=40 {CENTRE}")(), 1e-6),
    ("albers", {"lat0": 0, "lat1": -30, "lat2": 30}, proj("+proj=cea +lat_ts=30 +lon_0=75")(), 1e-6),
]


@pytest.mark.parametrize(("family", "values", "z", "tolerance"), AT_UNIT_SCALE, ids=[c[0] for c in AT_UNIT_SCALE])
def test_the_formulas_give_what_proj_gives(family, values, z, tolerance):
    projection = zone_of(family, **values).projection
    found = computed(projection)
    assert (found["X"], found["Y"]) == pytest.approx(projection.forward(LAT, LON), abs=1e-6, rel=0)
    expected = (1e5 + 0.9997 * z.real, 3e5 + 0.9997 * z.imag)
    assert (found["X"], found["Y"]) == pytest.approx(expected, abs=tolerance, rel=0)


def test_the_oblique_conic_formulas_give_krovaks_projection():
    """The axis of Krovak's cone is 30°17′17.30311″ from the pole of Gauss's sphere, on the central meridian."""
    a, e2 = 6377397.155, 0.006674372230614  # Bessel's, which PROJ takes for Krovak whatever it is told
    stretch = math.sqrt(1 + e2 * math.cos(math.radians(41)) ** 4 / (1 - e2))
    on_sphere = math.degrees(math.asin(math.sin(math.radians(41)) / stretch))
    p = zone_of("oblique-lambert", azimuth=90, cone_lat=on_sphere + 30.2881397527778).projection
    krovak, found = proj(f"+proj=krovak {CENTRE} +alpha=30.2881397527778 +k=1"), computed(p, a, 1 - math.sqrt(1 - e2))
    # PROJ fixes the parallel of true scale at 78.5°, so the cones differ by a power about their apex.
    power = math.sin(math.radians(p.cone_lat)) / math.sin(math.radians(78.5))
    apex = found["R"] / math.tan(math.radians(p.cone_lat))
    expected = apex * (1 - (krovak() / krovak(41, 75)) ** power)
    assert found["z"] == pytest.approx(expected, abs=1e-3)


@pytest.mark.parametrize("family", families.FAMILIES)
def test_the_passport_prints_those_formulas_and_exact_parameters(family):
    zone = zone_of(family, lat0=41.123456789)
    report = passport(Project(zone))
    printed = [block.lines for block in report.blocks if isinstance(block, Equation)]
    stated = [typeset(symbol(name), expression) for name, expression in formulas(zone.projection).items()]
    assert [lines for lines in printed if lines in stated] == stated
    assert "give these points to 0.0000" in paragraphs(report)
    rows = {re.split("[:]", row[0])[0]: row[1] for row in next(b for b in report.blocks if isinstance(b, Table)).rows}
    assert rows["B0"].startswith("41.123456789°")
    assert rows["L0"].startswith("75.0°")
    assert (rows["m0"], rows["x0"], rows["y0"]) == ("0.9997", "100000.000000 m", "300000.000000 m")
    assert rows["Ellipsoid"] == "Krasovsky: a = 6378245 m, 1/f = 298.3"


def control_points(table):
    for row in table.rows:
        cells = dict(zip(table.header, (cell.replace("−", "-") for cell in row), strict=True))
        yield parse_angle(cells["B"]), parse_angle(cells["L"]), cells


@pytest.mark.parametrize(
    ("family", "values", "definition"),
    [
        ("gauss-kruger", {}, "+proj=tmerc +k=0.9997"),
        ("albers", {"lat1": 39, "lat2": 43, "scale": 1}, "+proj=aea +lat_1=39 +lat_2=43"),
    ],
)
def test_control_points(family, values, definition):
    (table,) = tables(passport(Project(zone_of(family, **values))), "B")
    reference = Proj(f"{definition} {CENTRE} +x_0=3e5 +y_0=1e5 +ellps=krass")
    assert len(table.rows) == 9
    for lat, lon, cells in control_points(table):
        (east, north), factors = reference(lon, lat), reference.get_factors(lon, lat)
        assert (float(cells["X north, m"]), float(cells["Y east, m"])) == pytest.approx((north, east), abs=6e-5, rel=0)
        assert float(cells["m"]) == pytest.approx(factors.meridional_scale, abs=1e-9)
        assert float(cells["n" if family == "albers" else "m"]) == pytest.approx(factors.parallel_scale, abs=1e-9)
        assert parse_angle(cells["γ"]) == pytest.approx(factors.meridian_convergence, abs=1e-7)


def test_the_printed_series_gives_the_coordinates():
    (table,) = tables(passport(Project(zone_of("gauss-kruger"))), "j")
    mercator = proj("+proj=merc")
    w = (mercator() - mercator(41, 75)) / A
    assert sum(float(c) * w ** int(j) for j, c, _ in table.rows) == pytest.approx(GAUSS, abs=1e-5)
    assert sum(float(c) * GAUSS ** int(j) for j, _, c in table.rows) == pytest.approx(w, abs=1e-12)


def test_the_printed_polynomial_is_the_zones():
    report = passport(Project(zone_of("chebyshev", radius=512345.678, coefficients=(1e-4j, 2e-4 + 0j))))
    assert tables(report, "j")[0].rows == [["1", "1.0", "0.0"], ["2", "0.0", "0.0001"], ["3", "0.0002", "0.0"]]
    assert Equation([["<i>ρ</i> = 512345.678 m"]]) in report.blocks


def test_longitudes_are_said_to_count_from_greenwich_where_the_datum_has_another_meridian():
    report = passport(Project(import_zone("EPSG:27572")[0]))
    assert "count from Greenwich" in paragraphs(report)
    assert "Greenwich" not in paragraphs(passport(Project(zone_of("lambert"))))


def test_a_split_has_every_zone_in_its_passport():
    report = passport(load_project(DATA / "saved" / "v1" / "split.isocol"))
    headings = [block.text for block in report.blocks if isinstance(block, Heading)]
    assert report.title == "Zone passport: Two districts"
    assert [headings.count(text) for text in ("Zone 2 of 2: Two districts 2", "Parameters", "Formulas")] == [1, 2, 2]
    saved = [(50.8777679, 38.75, 0.999941845679), (52.6279451, 39.15, 0.999941833859)]
    texts = [block.text for block in report.blocks if isinstance(block, Code)]
    for (lat0, lon0, scale), table, text in zip(saved, tables(report, "B"), texts, strict=True):
        conic = proj(f"+proj=lcc +lat_0={lat0} +lat_1={lat0} +lon_0={lon0} +k_0={scale}")
        arc = scale * proj("+proj=tmerc")(lat0, 0)
        defined = Transformer.from_crs(CRS(text).geodetic_crs, CRS(text), always_xy=True)
        for lat, lon, cells in control_points(table):
            printed = complex(float(cells["X north, m"]), float(cells["Y east, m"]))
            assert printed == pytest.approx(arc + conic(lat, lon), abs=1e-4)
            assert printed == pytest.approx(complex(*defined.transform(lon, lat)[::-1]), abs=2e-4)
    assert [row[2:4] for row in tables(report, "Zone")[0].rows] == [["−58.2 ppm", "+58.2 ppm"]] * 2
    assert tables(report, "Minimum")[0].rows[0][:2] == ["−58.2 ppm", "+58.2 ppm"]


def test_the_geoid_is_applied_and_named():
    zone = zone_of("gauss-kruger", scale=1, lat0=0)
    zone = replace(zone, bounds=Bounds(44.999, 45.001, 74.999, 75.001))
    report = passport(Project(zone, surface=Surface(True, LevelHeights(1000), geoid=-40)))
    assert "one height, 1000 m; the geoid is -40 m above the ellipsoid" in paragraphs(report)
    assert tables(report, "Minimum")[0].rows[0][0] == "−150.5 ppm"  # 960 m over R = 6378209 m + 960 m


def test_the_share_within_a_tolerance():
    """m - 1 = y² / 2R² is within 100 ppm for 90.2 km either side of the meridian, out of 3° or 334.0 km."""
    zone = replace(zone_of("gauss-kruger", scale=1, lat0=0), bounds=Bounds(-1, 1, 72, 78))
    shares = dict(tables(passport(Project(zone)), "Within")[0].rows)
    assert float(shares["±100 ppm"].removesuffix(" %")) == pytest.approx(27, abs=0.5)


def test_albers_working_has_m_along_the_meridian():
    project = replace(load_example("kek"), points=(Point("A", 42.87, 74.6),))
    blocks = coursework.single("", lambda work: coursework.point_working(work, project, project.points[0])).blocks
    results = {block.lines[0][0]: block.result for block in blocks if isinstance(block, Equation)}
    ellipsoid = project.zone.datum.ellipsoid
    reference = Proj(proj="aea", lat_1=40 + 16 / 60, lat_2=42 + 14 / 60, a=ellipsoid.a, rf=ellipsoid.inverse_flattening)
    factors = reference.get_factors(74.6, 42.87)
    assert float(results["<i>m</i> = "]) == pytest.approx(factors.meridional_scale, abs=2e-9)
    assert float(results["<i>n</i> = "]) == pytest.approx(factors.parallel_scale, abs=2e-9)


def test_worked_solutions_of_a_split_are_in_each_points_own_zone():
    project = load_project(DATA / "saved" / "v1" / "split.isocol")
    project = replace(project, points=(Point("S", 50.5, 39), Point("N", 53, 39)), lines=(Line("N", "S"),))
    report = coursework.project_report(project)
    south, north = tables(report, "Point")[0].rows
    expected = proj("+proj=lcc +lat_0=52.6279451 +lat_1=52.6279451 +lon_0=39.15 +k_0=0.999941833859")(53, 39)
    expected += 0.999941833859 * proj("+proj=tmerc")(52.6279451, 0)
    assert south[-1] == "1"
    assert north[3:] == [f"{expected.real:.3f} m", f"−{-expected.imag:.3f} m", "2"]
    assert "Worked in the zone of its start, Two districts 2." in paragraphs(report)
    assert Heading("From B, L to X, Y: Two districts 2", 3) in report.blocks


def test_a_line_and_a_parcel_in_each_system():
    """At y = 100 km from the meridian, at B = 51.7°, m - 1 = y² / 2R² = 122.7 ppm."""
    project = load_example("voronezh")
    corners = [(5_730_000 + north, 7_599_950 + east) for north, east in ((0, 0), (100, 0), (100, 100), (0, 100))]
    line = Line(*(Point("", *corner, plane=True) for corner in corners[::3]))
    rows = line_table(project, project.zone, line.solve(project.zone, {})).rows
    assert rows[0][1] == "99.9877"
    assert rows[1][:3] == ["Voronezh", "100.0000", "+12.3"]
    assert float(rows[1][3]) == pytest.approx(122.7, abs=0.05)
    rows = area_table(project, Parcel("", tuple(Vertex(*corner) for corner in corners), height=638.3)).rows
    assert [row[1] for row in rows[:3]] == ["9997.55", "9999.55", "10000.00"]
    assert rows[2][2:6] == ["1.0000", "+2.45", "+245.4", "400.000"]
