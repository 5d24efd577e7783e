"""What a passport prints, read as a stranger would and checked against PROJ."""

import math
from dataclasses import replace

import mpmath
import pytest
from pyproj import CRS, Proj, Transformer

from isocol import KRASOVSKY, parse_angle
from isocol.formats.definitions.importing import import_zone
from isocol.formats.names import system_named
from isocol.formats.saved.project_file import load_example, load_project
from isocol.geodesy.bounds import Bounds
from isocol.optimiser.goal import Goal
from isocol.optimiser.optimise import optimise
from isocol.optimiser.rounding import rounded as round_zone
from isocol.project.paperwork import Paperwork
from isocol.project.project import Project, View
from isocol.projections import families
from isocol.reports import coursework
from isocol.reports import passport as passport_module
from isocol.reports.distortion_tables import comparison_header
from isocol.reports.document import Code, Heading, Paragraph
from isocol.reports.measurements import area_table, line_table
from isocol.reports.passport import passport
from isocol.survey.lines import Line
from isocol.survey.parcels import Parcel, Vertex
from isocol.survey.points import Point
from isocol.systems.datums import DATUMS
from isocol.territories.surface import Surface
from isocol.territories.terrain import LevelHeights
from isocol.zones.zone import Zone
from tests.reports.reader import Line as Printed
from tests.reports.reader import calculate, number, parts
from tests.reports.solved import at, results, tables, worked
from tests.support import DATA, country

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


def paragraphs(report):
    return " ".join(block.text for block in report.blocks if isinstance(block, Paragraph))


def proj(definition):
    """x + iy from B, L."""
    east_north = Proj(f"{definition} +ellps=krass")
    return lambda lat=LAT, lon=LON: complex(*east_north(lon, lat)[::-1])


def numerical(text):
    return float(number(text))


def by_the_passport(report, lat, lon):
    """Every result of its formulas for a point, from nothing but what it prints."""
    values = {"B": mpmath.radians(lat)}
    for part in parts(report):
        if isinstance(part, list) and part[0][1:] == ["Value", "Meaning"]:
            values |= {row[0]: number(row[1]) for row in part[1:]}
            values["f"] = 1 / values["1/f"]
            values["L"] = values["L0"] + mpmath.radians((lon - mpmath.degrees(values["L0"]) + 180) % 360 - 180)
        elif isinstance(part, list) and part[0][:2] == ["j", "Re\u2061cj"]:
            terms = (mpmath.mpc(number(real), number(imag)) * values["u"] ** int(j) for j, real, imag in part[1:])
            values["P"] = sum(terms)
        elif isinstance(part, list) and part[0][:2] == ["k", "Re\u2061pk"]:
            pairs = ([mpmath.mpc(*map(number, pair)) for pair in (row[1:3], row[3:5])] for row in part[1:])
            values["F"] = sum(strength / (values["u"] - pole) for pole, strength in pairs)
        elif isinstance(part, Printed) and not part.text(1).startswith("Σ"):
            values[part.name] = calculate(part.sides[1], values)
            if part.name == "Y":
                return {name: complex(value) for name, value in values.items()}
    raise AssertionError("the formulas never reach Y")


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
    found = by_the_passport(passport(Project(zone_of(family, **values))), LAT, LON)
    assert (found["X"], found["Y"]) == pytest.approx(projection.forward(LAT, LON), abs=1e-6, rel=0)
    expected = (1e5 + 0.9997 * z.real, 3e5 + 0.9997 * z.imag)
    assert (found["X"], found["Y"]) == pytest.approx(expected, abs=tolerance, rel=0)


def test_the_oblique_conic_formulas_give_krovaks_projection():
    """The axis of Krovak's cone is 30°17′17.30311″ from the pole of Gauss's sphere, on the central meridian."""
    a, e2 = 6377397.155, 0.006674372230614  # Bessel's, which PROJ takes for Krovak whatever it is told
    stretch = math.sqrt(1 + e2 * math.cos(math.radians(41)) ** 4 / (1 - e2))
    on_sphere = math.degrees(math.asin(math.sin(math.radians(41)) / stretch))
    p = zone_of("oblique-lambert", azimuth=90, cone_lat=on_sphere + 30.2881397527778).projection
    datum = import_zone(f"+proj=tmerc +lon_0=75 +a={a} +es={e2}")[0].datum
    zone = Zone("Z", datum, replace(p, ellipsoid=datum.ellipsoid), BOX)
    krovak = proj(f"+proj=krovak {CENTRE} +alpha=30.2881397527778 +k=1")
    found = by_the_passport(passport(Project(zone)), LAT, LON)
    # PROJ fixes the parallel of true scale at 78.5°, so the cones differ by a power about their apex.
    power = math.sin(math.radians(p.cone_lat)) / math.sin(math.radians(78.5))
    apex = found["R"] / math.tan(math.radians(p.cone_lat))
    expected = apex * (1 - (krovak() / krovak(41, 75)) ** power)
    assert found["z"] == pytest.approx(expected, abs=1e-3)


def control_points(table):
    header, *rows = table
    for row in rows:
        cells = dict(zip(header, (cell.replace("−", "-") for cell in row), strict=True))
        yield parse_angle(cells["B"]), parse_angle(cells["L"]), cells


def control_tables(report):
    return [part for part in parts(report) if isinstance(part, list) and part[0][:2] == ["B", "L"]]


@pytest.mark.parametrize("rounded", [False, True])
@pytest.mark.parametrize("family", families.FAMILIES)
def test_the_control_points_follow_from_the_printed_parameters_and_formulas_alone(family, rounded):
    zone = optimise(country("Fiji" if family == "lambert" else "Kyrgyzstan"), Goal(family))
    report = passport(Project(round_zone(zone, Goal(family)) if rounded else zone))
    (table,) = control_tables(report)
    assert len(table) == 10
    for lat, lon, cells in control_points(table):
        found = by_the_passport(report, lat, lon)
        printed = float(cells["X, m"]), float(cells["Y, m"])
        assert (found["X"], found["Y"]) == pytest.approx(printed, abs=6e-5, rel=0)


def test_existing_grids_and_the_collar_stand_in_the_comparison():
    zone = optimise(country("Switzerland"), Goal("lambert"))
    report = passport(Project(zone, rivals=(system_named("EPSG:2056"),), view=View(collar=10e3)))
    own, national = tables(report, *comparison_header())[0]
    assert "a belt 10 km wide" in paragraphs(report)
    assert (own[0], national[0].split(" (")[0]) == ("This zone", "CH1903+ / LV95")
    assert numerical(national[7].split()[0].lstrip("±")) > numerical(national[2].split()[0].lstrip("+")) > 150


def test_parameters_are_printed_as_they_were_rounded():
    report = passport(Project(zone_of("composite", lat0=41 + 7 / 60, lon0=74 + 59 / 60, k1=0.307)))
    assert {row[0]: row[1].replace("\u00a0", " ") for row in tables(report, "", "Value")[0]} == {
        "a": "6378245 m",
        "1/f": "298.3",
        "B0": "41°07′",
        "L0": "74°59′",
        "k1": "0.307",
        "m0": "0.9997",
        "x0": "100000 m",
        "y0": "300000 m",
    }


def test_it_has_a_place_to_sign():
    report = passport(Project(zone_of("lambert"), paperwork=Paperwork(agency="Survey", approver="The head")))
    assert report.issuer == "Survey"
    assert report.blocks[-1].rows == [["Designed by", "", "", ""], ["Approved by", "The head", "", ""]]


@pytest.mark.parametrize(
    ("family", "values", "definition"),
    [
        ("gauss-kruger", {}, "+proj=tmerc +k=0.9997"),
        ("albers", {"lat1": 39, "lat2": 43, "scale": 1}, "+proj=aea +lat_1=39 +lat_2=43"),
    ],
)
def test_control_points(family, values, definition):
    (table,) = control_tables(passport(Project(zone_of(family, **values))))
    reference = Proj(f"{definition} {CENTRE} +x_0=3e5 +y_0=1e5 +ellps=krass")
    assert len(table) == 10
    for lat, lon, cells in control_points(table):
        (east, north), factors = reference(lon, lat), reference.get_factors(lon, lat)
        assert (float(cells["X, m"]), float(cells["Y, m"])) == pytest.approx((north, east), abs=6e-5, rel=0)
        assert float(cells["m"]) == pytest.approx(factors.meridional_scale, abs=1e-9)
        assert float(cells["n" if family == "albers" else "m"]) == pytest.approx(factors.parallel_scale, abs=1e-9)
        assert parse_angle(cells["γ"]) == pytest.approx(factors.meridian_convergence, abs=1e-7)


def test_the_printed_series_gives_the_coordinates():
    (table,) = tables(passport(Project(zone_of("gauss-kruger"))), "j")
    mercator = proj("+proj=merc")
    w = (mercator() - mercator(41, 75)) / A
    assert sum(numerical(c) * w ** int(j) for j, c, _ in table) == pytest.approx(GAUSS, abs=1e-5)
    assert sum(numerical(c) * GAUSS ** int(j) for j, _, c in table) == pytest.approx(w, abs=1e-12)


def test_longitudes_are_said_to_count_from_greenwich_where_the_datum_has_another_meridian():
    report = passport(Project(import_zone("EPSG:27572")[0]))
    assert "count from Greenwich" in paragraphs(report)
    assert "Greenwich" not in paragraphs(passport(Project(zone_of("lambert"))))


def test_a_split_has_every_zone_in_its_passport():
    report = passport(load_project(DATA / "saved" / "v1" / "split.isocol"))
    headings = [block.text for block in report.blocks if isinstance(block, Heading)]
    assert report.title == "Passport of a system of zones: Two districts"
    assert [headings.count(text) for text in ("Zone 2 of 2: Two districts 2", "Parameters", "Formulas")] == [1, 2, 2]
    saved = [(50.8777679, 38.75, 0.999941845679), (52.6279451, 39.15, 0.999941833859)]
    texts = [block.text for block in report.blocks if isinstance(block, Code)]
    for (lat0, lon0, scale), table, text in zip(saved, control_tables(report), texts, strict=True):
        conic = proj(f"+proj=lcc +lat_0={lat0} +lat_1={lat0} +lon_0={lon0} +k_0={scale}")
        arc = scale * proj("+proj=tmerc")(lat0, 0)
        defined = Transformer.from_crs(CRS(text).geodetic_crs, CRS(text), always_xy=True)
        for lat, lon, cells in control_points(table):
            printed = complex(float(cells["X, m"]), float(cells["Y, m"]))
            assert printed == pytest.approx(arc + conic(lat, lon), abs=1e-4)
            assert printed == pytest.approx(complex(*defined.transform(lon, lat)[::-1]), abs=2e-4)
    assert [row[2:4] for row in tables(report, "Zone")[1]] == [["−58.2 ppm", "+58.2 ppm"]] * 2
    assert tables(report, "Minimum")[0][0][:2] == ["−58.2 ppm", "+58.2 ppm"]
    assert tables(report, "Zone")[0][0][:5] == ["1", "Lambert", "50°52′39.96444″", "38°45′", "0.999941845679"]
    for text in ("The same as for zone 1", "Every zone is within the tolerance", "The zones' coordinates overlap"):
        assert text in paragraphs(report)


def test_the_geoid_is_applied_and_named():
    zone = zone_of("gauss-kruger", scale=1, lat0=0)
    zone = replace(zone, bounds=Bounds(44.999, 45.001, 74.999, 75.001))
    report = passport(Project(zone, surface=Surface(True, LevelHeights(1000), geoid=-40)))
    assert "one height, 1000 m; the geoid is -40 m above the ellipsoid" in paragraphs(report)
    assert tables(report, "Minimum")[0][0][0] == "−150.5 ppm"  # 960 m over R = 6378209 m + 960 m


def test_the_share_within_a_tolerance():
    """m - 1 = y² / 2R² is within 100 ppm for 90.2 km either side of the meridian, out of 3° or 334.0 km."""
    zone = replace(zone_of("gauss-kruger", scale=1, lat0=0), bounds=Bounds(-1, 1, 72, 78))
    shares = dict(tables(passport(Project(zone)), "Within")[0])
    assert float(shares["±100 ppm"].removesuffix(" %")) == pytest.approx(27, abs=0.5)


def test_albers_working_has_m_along_the_meridian():
    project = replace(load_example("kek"), points=(Point("A", 42.87, 74.6),))
    found = results(worked(coursework.point_working, project, project.points[0]))
    ellipsoid = project.zone.datum.ellipsoid
    reference = Proj(proj="aea", lat_1=40 + 16 / 60, lat_2=42 + 14 / 60, a=ellipsoid.a, rf=ellipsoid.inverse_flattening)
    factors = reference.get_factors(74.6, 42.87)
    assert float(found["m"][0]) == pytest.approx(factors.meridional_scale, abs=2e-9)
    assert float(found["n"][0]) == pytest.approx(factors.parallel_scale, abs=2e-9)


def test_worked_solutions_of_a_split_are_in_each_points_own_zone():
    project = load_project(DATA / "saved" / "v1" / "split.isocol")
    project = replace(project, points=(Point("S", 50.5, 39), Point("N", 53, 39)), lines=(Line("N", "S"),))
    report = coursework.project_report(project)
    south, north = tables(report, "Point")[0]
    expected = proj("+proj=lcc +lat_0=52.6279451 +lat_1=52.6279451 +lon_0=39.15 +k_0=0.999941833859")(53, 39)
    expected += 0.999941833859 * proj("+proj=tmerc")(52.6279451, 0)
    assert south[-1] == "1"
    assert north[3:] == [f"{expected.real:.3f}", f"−{-expected.imag:.3f}", "—", "2"]
    assert "Worked in the zone of its start, Two districts 2." in paragraphs(report)
    assert "point S in “Two districts 1”" in paragraphs(report)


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


def test_a_series_that_fails_within_the_zone_is_left_out():
    """A state zone's principal point is on the equator."""
    report = passport(at(55, 83))
    assert tables(report, "j") == []
    assert "EPSG:5044" in str(parts(report))
