import numpy as np
import pyproj
import pytest

from isocol import IsocolError, parse_angle
from isocol.errors import Question
from isocol.formats.definitions.importing import import_zone
from isocol.formats.names import system_named
from isocol.formats.saved.library import keep_in_library, library_path
from isocol.projections.family import Family
from isocol.systems import register
from isocol.systems.base import Coordinates, Geodetic
from isocol.systems.conversion import Conversion
from isocol.systems.datums import DATUMS, datum_named
from isocol.systems.foreign import foreign_system
from isocol.systems.local import CommonPoint, FittedSystem, Key, KeyedSystem
from isocol.systems.operations import Helmert
from tests.support import OUTSIDE, load_library, needs_outside, rows

VORONEZH = parse_angle("51 40 19"), parse_angle("39 11 03")
IN_FEET = "+proj=tmerc +lat_0=40 +lon_0=-74 +x_0=150000 +ellps=GRS80 +units=us-ft"


def plan(source, target, *point, choice=""):
    given = Coordinates.single(*point)
    return Conversion.plan(system_named(source), system_named(target), [given], choice), given


def convert(source, target, *point, choice=""):
    conversion, given = plan(source, target, *point, choice=choice)
    return conversion.single(given).first()


def test_the_assignment():
    assert convert("sk42", "sk42-gk", *VORONEZH)[:2] == pytest.approx((5726959.356, 7512740.654), abs=1e-3)
    assert convert("sk42-gk", "sk42-gk:6", 5726959.3565, 7512740.6545)[:2] == pytest.approx(
        (5745078.501, 6927628.546), abs=1e-3
    )
    assert convert("sk42", "sk42-xyz", *VORONEZH, 156) == pytest.approx(
        (3072433.995, 2504402.529, 4980458.996), abs=1e-3
    )
    assert convert("sk42", "wgs84", *VORONEZH)[:2] == pytest.approx((51.671947185, 39.182514384), abs=1e-9)
    assert str(plan("sk42", "wgs84", *VORONEZH)[0].operation) == "Pulkovo 1942 to WGS 84 (20) (EPSG:5044, accuracy 3 m)"


@pytest.mark.parametrize(
    ("system", "code", "lat", "lon"),
    [
        ("sk42-gk", 28432, 66, -171),
        ("sk42-gk3", 2528, 50, 36.5),
        ("wgs84-utm", 32719, -39, -70),
        ("lgd2006-ltm", 3194, 30, 17.4),
        ("gsk2011-gk", 20907, 55, 37),
    ],
)
def test_state_zones_are_the_registered_ones(system, code, lat, lon):
    east, north = pyproj.Proj(f"EPSG:{code}")(lon, lat)
    for name in (system, f"EPSG:{code}"):
        assert convert(system.split("-")[0], name, lat, lon)[:2] == pytest.approx((north, east), abs=1e-6)


@pytest.mark.parametrize("name", ["EPSG:32719", "wgs84-utm"])
def test_factors_in_the_south(name):
    factors = system_named(name).factors(Coordinates.single(-39, -70))
    assert (factors.convergence[0], factors.scale[0]) == pytest.approx((0.62935946, 0.99969233), abs=1e-8)


def test_seven_parameters_in_either_convention():
    for sign, convention in ((1, "coordinate-frame"), (-1, "position-vector")):
        shift = Helmert(23.57, -140.95, -79.8, 0, -0.35 * sign, -0.79 * sign, -0.22, convention)
        assert convert("sk42", "wgs84", 55.75, 37.6, choice=shift)[:2] == pytest.approx(
            (55.750042269, 37.598125510), abs=1e-9
        )


def test_heights_are_ellipsoidal_and_move_with_the_datum():
    shift = pyproj.Transformer.from_pipeline(
        "+proj=helmert +x=23.57 +y=-140.95 +z=-79.8 +ry=-0.35 +rz=-0.79 +s=-0.22 +convention=coordinate_frame"
    )
    assert convert("sk42", "wgs84-xyz", *VORONEZH, 156) == pytest.approx(
        shift.transform(3072433.995, 2504402.529, 4980458.996), abs=1e-3
    )


def test_one_operation_covers_all_the_points():
    both = Coordinates(np.array([55.75, 38.5]), np.array([37.6, 68.8]), np.zeros(2))  # Dushanbe is south of EPSG:5044
    operation = Conversion.plan(system_named("sk42"), system_named("wgs84"), [both]).operation
    assert (operation.code, "EPSG:5044 is more accurate" in operation.remark) == ("EPSG:15865", True)
    assert plan("sk42", "wgs84", 55.75, 37.6, choice="EPSG:1267")[0].operation.code == "EPSG:1267"
    with pytest.raises(Question, match="does not lead"):
        plan("sk42", "wgs84", 55.75, 37.6, choice="EPSG:1314")


@pytest.mark.parametrize("source", sorted(DATUMS.keys() - {"lgd2006"}))
def test_every_pair_of_our_datums_is_linked(source):
    for target in DATUMS.keys() - {source, "lgd2006"}:
        there = convert(source, target, 42.5, 74.6)
        assert there[:2] == pytest.approx((42.5, 74.6), abs=2e-3)
        assert convert(target, source, *there) == pytest.approx((42.5, 74.6, 0), abs=2e-3)


@pytest.mark.parametrize(("source", "point"), [("+proj=longlat +ellps=bessel", (50, 10)), ("sk42", (-30, -60))])
def test_an_unknown_shift_is_refused_until_accepted(source, point):
    with pytest.raises(Question, match="No operation"):
        convert(source, "wgs84", *point)
    assert convert(source, "wgs84", *point, choice="none")[:2] == point


def test_a_shift_in_a_proj_string_is_used():
    bound = "+proj=longlat +ellps=krass +towgs84=23.57,-140.95,-79.8,0,0.35,0.79,-0.22"
    assert convert(bound, "wgs84", 55.75, 37.6)[:2] == pytest.approx((55.750042269, 37.598125510), abs=1e-9)
    assert convert(bound, "sk42", 55.75, 37.6)[:2] == (55.75, 37.6)


@pytest.mark.parametrize(
    ("code", "lat", "lon"), [(27572, 47, 2), (2264, 35.5, -79), (3413, 75, -40), (2193, -41, 174), (3035, 50, 12)]
)
def test_x_is_north_whatever_the_system_declares(code, lat, lon):
    east, north = pyproj.Transformer.from_crs(4326, code, always_xy=True).transform(lon, lat)
    assert convert("wgs84", f"EPSG:{code}", lat, lon)[:2] == pytest.approx((north, east), abs=5)


@pytest.mark.parametrize(
    ("source", "target", "point", "words"),
    [
        ("sk42-gk", "sk42", (6181724.276, 412088.836), "Which zone"),
        ("sk42-gk:7", "sk42", (6181724.276, 8412088.836), "prefix of zone 8"),
        ("sk42-gk:7", "sk42", (7412088.836, 6181724.276), "X and Y are probably swapped"),
        ("EPSG:28407", "sk42", (6181724.276, 412088.836), "lacks the zone prefix 7"),
        ("sk42", "sk42-gk:7", (37.6, 55.75), "Latitude and longitude are probably swapped"),
        ("sk42", "sk42-gk", (6181724.276, 7412088.836), "look like metres"),
        ("belarus", "sk42", (53.9, 27.5), "look like degrees"),
        ("sk42", "sk42-gk:7", (53, 50), "another zone"),
        ("wgs84-utm", "wgs84", (6e6, 5e5), "do not show their zone"),
    ],
)
def test_slips_are_named_and_never_corrected(source, target, point, words):
    conversion, given = plan(source, target, *point)
    result = conversion.run(given)
    assert result.failed[0] or result.outside[0]
    assert words in conversion.explain(given)


def test_a_key():
    local = KeyedSystem("town", DATUMS["sk42"], Key(39.2, 20000, 30000, 90, 1, 638.3, 5726000, 100))
    lon, lat = pyproj.Proj("+proj=tmerc +lon_0=39.2 +ellps=krass")(100, 5727000, inverse=True)
    assert local.projection.forward(lat, lon) == pytest.approx((20000, 31000.1), abs=1e-4)  # north has become east


def test_a_fit_finds_the_similarity_and_shows_a_blunder():
    known = np.array([5726000 + 7512000j, 5729000 + 7512500j, 5727000 + 7516000j, 5724000 + 7515000j])
    local = (known - known[0]) * 1.00002 * np.exp(0.01j) + 1000 + 2000j + [0, 0, 0, 0.5]
    points = [
        CommonPoint(str(i), k.real, k.imag, v.real, v.imag, used=i < 3)
        for i, (k, v) in enumerate(zip(known, local, strict=True))
    ]
    fitted = FittedSystem("site", system_named("sk42-gk:7"), points)
    assert (fitted.projection.similarity.scale, fitted.projection.similarity.angle) == pytest.approx(
        (1.00002, np.degrees(0.01)), abs=1e-9
    )
    assert fitted.residuals == pytest.approx([0, 0, 0, 0.5], abs=1e-6)
    with pytest.raises(IsocolError, match="mirror"):
        FittedSystem("site", fitted.base, [CommonPoint(p.name, p.x, p.y, p.local_y, p.local_x) for p in points[:3]])
    keep_in_library(fitted)
    assert convert("sk42-gk", "Site", 5729000, 7512500)[:2] == pytest.approx((local[1].real, local[1].imag), abs=1e-6)


def test_a_damaged_library_is_not_overwritten():
    keep_in_library(Geodetic(DATUMS["sk42"]))
    library_path().write_text("{")
    for act in (load_library, lambda: keep_in_library(Geodetic(DATUMS["sk95"]))):
        with pytest.raises(IsocolError, match="damaged"):
            act()
    assert library_path().read_text() == "{"


def test_the_register_is_searched_by_name_code_and_place():
    assert register.search("7694")[0].name == "Kyrg-06 / zone 3"
    for text in ("kyrg-06 zone", "Kyrgyzstan", "42.8, 74.6"):
        assert "EPSG:7694" in [entry.code for entry in register.search(text)]
    assert datum_named("EPSG:28407") == datum_named("4284") == DATUMS["sk42"]


def gigs_sets():
    found = {}
    for row in rows(OUTSIDE / "gigs.csv") if OUTSIDE.is_dir() else ():
        if row["proj_ok"] == "1" and "pipeline" not in row["proj"]:
            found.setdefault(row["proj"], []).append(row)
    return list(found.items())


@needs_outside
@pytest.mark.parametrize(
    ("definition", "cases"), gigs_sets(), ids=lambda value: value[0]["set"] if isinstance(value, list) else ""
)
def test_gigs(definition, cases):
    """Through the converter, and through our own family where we have one."""
    systems = [system_named(definition)]
    if (
        any(f"={method} " in definition for method in ("tmerc", "utm", "lcc", "sterea", "omerc", "somerc", "aea"))
        and "axis" not in definition
    ):
        systems.append(zone := import_zone(definition)[0])
        assert isinstance(zone.projection, Family)
    for chosen in systems:
        for row in cases:
            given, wanted = ([float(row[f"{side}{n}"] or 0) for n in (1, 2, 3)] for side in ("in", "out"))
            (lon, lat, h), plane = (given, wanted) if row["direction"] == "forward" else (wanted, given)
            plane = plane if "cart" in definition else [plane[1], plane[0], 0]
            if row["direction"] == "forward":
                found = chosen.from_geodetic(Coordinates.single(lat, lon, h)).first()
                miss = np.hypot(found[0] - plane[0], found[1] - plane[1])
            else:
                found = chosen.to_geodetic(Coordinates.single(*plane)).first()
                miss = pyproj.Geod(ellps="WGS84").inv(lon, lat, found[1], found[0])[2]
            assert miss <= float(row["tolerance"]), row


def test_convergence_in_a_turned_local_system():
    """γ is the azimuth less the bearing, here of a short step due north."""
    local = KeyedSystem("town", DATUMS["sk42"], Key(39.2, 20000, 30000, rotation=2.5))
    (x1, y1), (x2, y2) = (local.projection.forward(51.7 + step, 39.5) for step in (-1e-4, 1e-4))
    unturned = pyproj.Proj("+proj=tmerc +lon_0=39.2 +ellps=krass").get_factors(39.5, 51.7).meridian_convergence
    found = local.projection.factors(51.7, 39.5).convergence
    assert found == pytest.approx(-np.degrees(np.arctan2(y2 - y1, x2 - x1)), abs=1e-7)
    assert found == pytest.approx(unturned - 2.5, abs=1e-7)


def test_a_fits_rms_counts_four_unknowns():
    """No similarity can take up a shear of the square, so each of the eight coordinates is left 0.1 m off."""
    corners = [(-1, -1), (-1, 1), (1, 1), (1, -1)]
    points = [CommonPoint("", 5726000 + 500 * i, 7512000 + 500 * j, 500.1 * i, 499.9 * j) for i, j in corners]
    assert FittedSystem("site", system_named("sk42-gk:7"), points).rms == pytest.approx((8 * 0.1**2 / (8 - 4)) ** 0.5)


def test_a_keys_reference_height_takes_the_radius_at_its_latitude():
    """The scale is 1 + H / R, with R = √(MN) = a·√(1 - e²) / (1 - e²·sin²B)."""
    shape = pyproj.Geod(ellps="krass")
    radius = shape.a * np.sqrt(1 - shape.es) / (1 - shape.es * np.sin(np.radians(43)) ** 2)
    east, north = pyproj.Proj(f"+proj=tmerc +lon_0=75 +k={1 + 1600 / radius} +ellps=krass")(75.3, 42.9)
    local = KeyedSystem("town", DATUMS["sk42"], Key(75, height=1600, latitude=43))
    assert local.projection.forward(42.9, 75.3) == pytest.approx((north, east), abs=1e-6)


def test_a_point_that_is_switched_off_stays_out_of_a_fits_rms():
    """The square is sheared, which leaves each of its eight coordinates 0.1 m off."""
    corners = [(-1, -1), (-1, 1), (1, 1), (1, -1)]
    points = [CommonPoint("", 5726000 + 500 * i, 7512000 + 500 * j, 500.1 * i, 499.9 * j) for i, j in corners]
    blunder = CommonPoint("", 5726000, 7512000, 30, 40, used=False)
    fitted = FittedSystem("site", system_named("sk42-gk:7"), [*points, blunder])
    assert fitted.rms == pytest.approx((8 * 0.1**2 / (8 - 4)) ** 0.5, abs=1e-8)


@pytest.mark.parametrize(
    ("base", "plane", "lat", "lon"),
    [
        pytest.param("sk42-gk:7", "+proj=tmerc +lon_0=39 +x_0=500000 +ellps=krass", 51.7, 39.2, id="no prefix"),
        pytest.param(IN_FEET, IN_FEET, 40.7, -73.5, id="feet"),
    ],
)
def test_a_fit_reads_known_points_as_their_system_does(base, plane, lat, lon):
    """The local system is the known one in metres, counted from the first point. The last point is the check."""
    lats, lons = lat + np.array([0, 0.02, 0.01, 0.015]), lon + np.array([0, 0.01, 0.03, 0.02])
    east, north = pyproj.Proj(plane)(lons, lats)
    y, x = (metres - metres[0] for metres in pyproj.Proj(plane, preserve_units=False)(lons, lats))
    points = [CommonPoint(str(i), north[i], east[i], x[i], y[i]) for i in range(3)]
    fitted = FittedSystem("site", system_named(base), points)
    assert fitted.projection.forward(lats[3], lons[3]) == pytest.approx((x[3], y[3]), abs=1e-6)


@pytest.mark.parametrize(("code", "lat"), [(32661, 85), (5041, 85), (32761, -85), (5042, -85)])
def test_x_is_the_northing_by_a_pole_in_either_order_of_axes(code, lat):
    east, north = pyproj.Proj(f"+proj=ups +ellps=WGS84 {'+south' if lat < 0 else ''}")(30, lat)
    assert convert("wgs84", f"EPSG:{code}", lat, 30)[:2] == pytest.approx((north, east), abs=1e-6)


@pytest.mark.parametrize(("system", "zone", "meridian"), [("wgs84-gk", 60, -3), ("wgs84-gk3", 120, 0)])
def test_the_prefix_of_the_last_zone_is_read(system, zone, meridian):
    east, north = pyproj.Proj(f"+proj=tmerc +lon_0={meridian} +x_0={zone}500000 +ellps=WGS84")(-1, 52)
    assert convert(system, "wgs84", north, east)[:2] == pytest.approx((52, -1), abs=1e-10)


@pytest.mark.parametrize("dialect", ["WKT1_ESRI", "WKT1_GDAL", "WKT2_2019"])
@pytest.mark.parametrize(("code", "lat"), [(32661, 85), (5041, 85), (32761, -85), (5042, -85)])
def test_a_polar_definition_keeps_its_axes_though_the_register_has_them_the_other_way(code, lat, dialect):
    east, north = pyproj.Proj(f"+proj=ups +ellps=WGS84 {'+south' if lat < 0 else ''}")(30, lat)
    projection = foreign_system(pyproj.CRS(code).to_wkt(dialect)).projection
    assert projection.forward(lat, 30) == pytest.approx((north, east), abs=1e-6)
