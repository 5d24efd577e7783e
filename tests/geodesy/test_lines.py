import math

import numpy as np
import pyproj
import pytest

from isocol import KRASOVSKY, WGS84, Ellipsoid, GaussKruger, IsocolError, parse_angle
from isocol.geodesy import ellipsoid
from isocol.geodesy.geocentric import from_geocentric, to_geocentric
from isocol.geodesy.plane import solve_direct, solve_inverse, textbook_arc_to_chord
from isocol.geodesy.reductions import reduce_slope, restore_slope
from tests.papers import LIBYA_LINES, LIBYA_POINTS

LIBYA = GaussKruger(26.5, 17.25)


@pytest.mark.parametrize(("name", "distance", "bearing", "geodesic"), LIBYA_LINES)
def test_libya_lines(name, distance, bearing, geodesic):
    start, end = (LIBYA_POINTS[letter][2:] for letter in name)
    line = solve_inverse(LIBYA, *start, *end)
    exact = (LIBYA.forward(*map(parse_angle, LIBYA_POINTS[letter][:2])) for letter in name)
    assert solve_inverse(LIBYA, *next(exact), *next(exact)).geodesic_length == pytest.approx(geodesic, abs=1e-3)
    assert line.distance == pytest.approx(distance, abs=1e-3)
    assert line.start.bearing == pytest.approx(parse_angle(bearing), abs=0.0002 / 3600)
    for again in (
        solve_direct(LIBYA, *start, distance, parse_angle(bearing)),
        solve_direct(LIBYA, *start, line.geodesic_length, line.start.azimuth, True),
    ):
        assert (again.end.x, again.end.y) == pytest.approx(end, abs=2e-3)


def test_angles_at_a_towards_d():
    start = solve_inverse(LIBYA, *LIBYA_POINTS["A"][2:], *LIBYA_POINTS["D"][2:]).start
    assert (start.azimuth, start.convergence) == pytest.approx((131.97604908, -3.05451752), abs=2e-7)
    assert start.arc_to_chord == pytest.approx(-360.613, abs=1e-3)


def test_textbook_correction_is_near_the_exact_one_on_a_short_line():
    line = solve_inverse(GaussKruger(0, 39), 5.7e6, 150e3, 5.72e6, 160e3)
    for end, other in ((line.start, line.end), (line.end, line.start)):
        assert textbook_arc_to_chord(end, other, 0, 6.383e6) == pytest.approx(end.arc_to_chord, abs=0.005)
    assert line.start.arc_to_chord < -7 < 7 < line.end.arc_to_chord


@pytest.mark.parametrize(
    ("solve", "cause"),
    [
        (lambda: solve_inverse(LIBYA, 3e6, 0, 3e6, 0), "zero length"),
        (lambda: solve_direct(LIBYA, 3e6, 0, 0, 10), "greater than zero"),
        (lambda: solve_direct(LIBYA, 3e6, 0, 1.9e7, 90, True), "far side"),
        (lambda: solve_direct(LIBYA, 3e6, 0, 5e7, 0), "outside"),
    ],
)
def test_bad_lines(solve, cause):
    with pytest.raises(IsocolError, match=cause):
        solve()


@pytest.mark.parametrize("end", [(51.7, 39.3), (51.9, 39.18), (51.67, 39.7)])
def test_a_straight_line_in_space_reduces_to_the_plane_distance(end):
    zone, cartesian = GaussKruger(0, 39, KRASOVSKY), pyproj.Transformer.from_pipeline("+proj=cart +ellps=krass")
    slope = math.dist(cartesian.transform(39.18, 51.67, 156), cartesian.transform(end[1], end[0], 1400))
    line = solve_inverse(zone, *zone.forward(51.67, 39.18), *zone.forward(*end))
    assert reduce_slope(KRASOVSKY, line, slope, 156, 1400).plane == pytest.approx(line.distance, abs=1e-4)
    assert restore_slope(KRASOVSKY, line, line.distance, 156, 1400).slope == pytest.approx(slope, abs=1e-4)


def test_geocentric_both_ways():
    point = parse_angle("51 40 19"), parse_angle("39 11 03"), 156
    assert to_geocentric(KRASOVSKY, *point) == pytest.approx((3072433.995, 2504402.529, 4980458.996), abs=5e-4)
    for lat, h in ((90, 0), (-33, 2e7), (0, -9000)):
        assert from_geocentric(WGS84, *to_geocentric(WGS84, lat, 10, h))[::2] == pytest.approx((lat, h), abs=1e-8)
    assert np.isnan(from_geocentric(WGS84, 100.0, 200.0, 300.0)[0])


@pytest.mark.parametrize(
    ("ours", "code"),
    list(zip(ellipsoid.ELLIPSOIDS, (7030, 7019, 7024, 1025, 7054, 7004, 7012, 7022, 7035), strict=True)),
)
def test_ellipsoids_are_the_registered_ones(ours, code):
    registered = pyproj.crs.Ellipsoid.from_epsg(code)
    assert (ours.a, ours.b) == pytest.approx((registered.semi_major_metre, registered.semi_minor_metre), abs=1e-6)


@pytest.mark.parametrize("values", [(0, 298), (6e6, -3), (6e6, 0.0033), (math.nan, 298), ("6e6", 298)])
def test_impossible_ellipsoids(values):
    with pytest.raises(IsocolError):
        Ellipsoid(*values)
