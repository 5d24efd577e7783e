"""Routes between datums, against parameters as they are published."""

from pathlib import Path

import numpy as np
import pyproj
import pytest

from tests.support import through_proj

MOSCOW = "lat,lon,h\n55.75,37.62,150"
SHAPES = {
    "sk42": "+ellps=krass",
    "sk95": "+ellps=krass",
    "wgs84": "+ellps=WGS84",
    "gsk2011": "+a=6378136.5 +rf=298.2564151",
    "pz90.11": "+a=6378136 +rf=298.257839303",
    "EPSG:9474": "+a=6378136 +rf=298.257839303",
    "EPSG:4740": "+a=6378136 +rf=298.257839303",
}
ZONE = "+proj=tmerc +lon_0=39 +x_0=7500000 +ellps=krass +towgs84="


def shifted(source, target, values):
    """Moscow by the textbook's formula, with coordinate-frame rotations."""
    point = np.array(pyproj.Transformer.from_pipeline(f"+proj=cart {SHAPES[source]}").transform(37.62, 55.75, 150))
    turn = np.radians(values[3:6]) / 3600
    moved = values[:3] + (1 + values[6] / 1e6) * (point - np.cross(turn, point))
    lon, lat, h = pyproj.Transformer.from_pipeline(f"+inv +proj=cart {SHAPES[target]}").transform(*moved)
    return lat, lon, h


@pytest.mark.parametrize(
    ("source", "target", "values"),
    [
        ("sk42", "gsk2011", (23.557, -140.858, -79.770, -0.001738, -0.346441, -0.794263, -0.2274)),
        ("sk95", "gsk2011", (24.457, -130.798, -81.530, -0.001738, 0.003559, -0.134263, -0.2274)),
        ("wgs84", "gsk2011", (-0.013, 0.092, 0.030, -0.001738, 0.003559, -0.004263, -0.0074)),
        ("wgs84", "pz90.11", (-0.013, 0.106, 0.022, -0.0023, 0.00354, -0.00421, -0.008)),
        ("sk42", "pz90.11", (23.557, -140.844, -79.778, -0.0023, -0.34646, -0.79421, -0.228)),
        ("EPSG:9474", "wgs84", (-0.36, 0.08, 0.18, 0, 0, 0, 0)),
        ("EPSG:4740", "wgs84", (-1.43, 0.05, 0.20, 0, 0, -0.13, -0.22)),
        ("sk42", "wgs84", (23.57, -140.95, -79.8, 0, -0.35, -0.79, -0.22)),
    ],
)
def test_the_standards_routes_both_ways(converted, source, target, values):
    lat, lon, h = shifted(source, target, np.array(values))
    there = converted(MOSCOW, "--from", source, "--to", target).point
    assert there[:2] == pytest.approx((lat, lon), abs=3e-9)
    assert there[2] == pytest.approx(h, abs=3e-4)
    back = converted(f"lat,lon,h\n{lat},{lon},{h}", "--from", target, "--to", source).point
    assert back[:2] == pytest.approx((55.75, 37.62), abs=5e-9)


def test_sk42_to_gsk2011_in_the_plane(converted):
    found = converted(MOSCOW, "--from", "sk42", "--to", "gsk2011-gk")
    assert found.point[:2] == pytest.approx((6181597.466, 7413228.666), abs=1e-3)
    assert "GOST 32453-2017" in found.notes


def test_a_chain_of_two_shifts(converted):
    """The register links LGD2006 to WGS 84 alone, and the definition has a shift of its own."""
    target = "+proj=longlat +ellps=intl +towgs84=-87,-98,-121"
    by_hand = pyproj.Transformer.from_pipeline(
        "+proj=pipeline +step +proj=cart +ellps=intl +step +proj=helmert +x=-121.4058 +y=-11.8777 +z=118.4236 "
        "+step +inv +proj=cart +ellps=intl"
    )
    lon, lat, h = by_hand.transform(17, 27, 100)
    assert converted("lat,lon,h\n27,17,100", "--from", "lgd2006", "--to", target).point == pytest.approx(
        (lat, lon, round(h, 4)), abs=2e-9
    )


def test_a_third_datum_reaches_gsk2011_by_the_standard(converted):
    on_wgs84 = converted("lat,lon,h\n42.87,74.6,800", "--from", "kyrg06", "--to", "wgs84-xyz").point
    turn = np.radians([-0.001738, 0.003559, -0.004263]) / 3600
    wanted = np.array([-0.013, 0.092, 0.030]) + (1 - 0.0074e-6) * (on_wgs84 - np.cross(turn, on_wgs84))
    found = converted("lat,lon,h\n42.87,74.6,800", "--from", "kyrg06", "--to", "gsk2011-xyz")
    assert found.point == pytest.approx(wanted, abs=3e-4)


def test_a_stated_shift_is_reached_as_through_wgs84(converted):
    target = "+proj=tmerc +lon_0=39 +ellps=bessel +towgs84=582,105,414,1.04,0.35,-3.08,8.3"
    found = converted(MOSCOW, "--from", "sk42", "--to", target)
    lat, lon, h = shifted("sk42", "wgs84", np.array((23.57, -140.95, -79.8, 0, -0.35, -0.79, -0.22)))
    assert found.point[:2] == pytest.approx(through_proj(target, lat, lon, h), abs=1e-3)
    back = converted("x,y,h\n{},{},{}".format(*found.point), "--from", target, "--to", "sk42")
    assert "EPSG:5044" in found.notes
    assert "EPSG:5044" in back.notes


@pytest.mark.parametrize(
    "shift",
    [
        "23.92,-141.27,-80.9,0,0.35,0.82,-0.12",
        "28,-130,-95",
        "24,-123,-94,0.02,-0.25,-0.13,1.1",
        "25,-141,-78.5,0,0.35,0.736,0",
    ],
)
def test_another_published_shift_is_still_sk42(converted, shift):
    unmoved = pyproj.Proj("EPSG:28407")(37.62, 55.75)[::-1]
    found = converted(MOSCOW, "--from", "sk42", "--to", ZONE + shift)
    assert found.point == pytest.approx((*unmoved, 150), abs=1e-4)
    assert "Both systems are on SK-42" in found.notes


def test_a_shift_of_sk95_is_not_taken_for_sk42(converted):
    found = converted(MOSCOW, "--from", "sk42", "--to", ZONE + "24.47,-130.89,-81.56,0,0,0.13,-0.22")
    assert found.point == pytest.approx(converted(MOSCOW, "--from", "sk42", "--to", "sk95-gk").point, abs=1e-3)
    assert abs(found.point[0] - pyproj.Proj("EPSG:28407")(37.62, 55.75)[1]) > 1


@pytest.mark.parametrize("kind", ["esri", "proj", "mapinfo", "wkt2"])
@pytest.mark.parametrize("datum", ["gsk2011", "sk95", "pz90.11", "sk42"])
def test_our_own_definitions_are_recognised(isocol, converted, datum, kind):
    assert isocol("export", f"{datum}-gk:7", "--format", kind, "-o", "zone.prj")[0] == 0
    unmoved = pyproj.Proj(f"+proj=tmerc +lon_0=39 +x_0=7500000 {SHAPES[datum]}")(37.62, 55.75)[::-1]
    assert converted(MOSCOW, "--from", datum, "--to", "zone.prj").point == pytest.approx((*unmoved, 150), abs=1e-4)
    by_name = converted(MOSCOW, "--from", "wgs84", "--to", f"{datum}-gk").point
    assert converted(MOSCOW, "--from", "wgs84", "--to", "zone.prj").point == pytest.approx(by_name, abs=1e-3)


def test_the_epoch_that_is_assumed_is_named(converted):
    found = converted("lat,lon,h\n50,10,100", "--from", "EPSG:7912", "--to", "EPSG:7931")  # ITRF2014 to ETRF2000
    epoch = float(found.notes.partition("is ignored, and ")[2].split()[0])
    at_that_epoch = pyproj.Transformer.from_crs(7912, 7931).transform(50, 10, 100, epoch)
    assert found.point[:2] == pytest.approx(at_that_epoch[:2], abs=1e-9)


def test_a_shift_about_a_pivot_is_exported_as_one_about_the_centre(isocol, converted):
    """La Canoa's shift, EPSG:1096, is a Molodensky-Badekas one."""
    text = isocol("export", "EPSG:4247", "--format", "proj")[1]
    wanted = pyproj.Transformer.from_pipeline("EPSG:1096").transform(8, -66, direction="INVERSE")
    assert through_proj(text, 8, -66) == pytest.approx(wanted, abs=1e-8)


def test_a_chain_whose_areas_only_touch_serves_no_point(isocol):
    Path("sea.csv").write_text("lat,lon\n-37.4,-90.9")
    status, _, err = isocol("convert", "sea.csv", "--from", "EPSG:20040", "--to", "wgs84")
    assert status == 2
    assert "No operation" in err


def test_a_point_beyond_the_chosen_operation_is_marked(converted):
    """Dushanbe is within SK-42's area, but south of Russia, which EPSG:5044 is for."""
    assert pyproj.CRS(4284).area_of_use.south < 38.5 < pyproj.crs.CoordinateOperation.from_epsg(5044).area_of_use.south
    found = converted("lat,lon\n55.75,37.62\n38.5,68.8", "--from", "sk42", "--to", "wgs84", "--operation", "EPSG:5044")
    (warning,) = (line for line in found.notes.splitlines() if "warning" in line)
    assert "line 3" in warning
    assert "outside the area of Pulkovo 1942 to WGS 84 (20)" in warning


@pytest.mark.parametrize("rest", ["0,0,1.5,0", "0,0,0,4"])
def test_shifts_that_differ_only_in_rotation_or_scale_are_two_datums(converted, rest):
    source, target = (f"+proj=longlat +ellps=bessel +towgs84=500,100,400,{values}" for values in ("0,0,0,0", rest))
    by_hand = pyproj.Transformer.from_pipeline(
        "+proj=pipeline +step +proj=cart +ellps=bessel "
        "+step +inv +proj=helmert +rx={} +ry={} +rz={} +s={} +convention=position_vector "
        "+step +inv +proj=cart +ellps=bessel".format(*rest.split(","))
    )
    lon, lat, h = by_hand.transform(37.62, 55.75, 150)
    found = converted(MOSCOW, "--from", source, "--to", target).point
    assert found[:2] == pytest.approx((lat, lon), abs=2e-9)
    assert found[2] == pytest.approx(h, abs=1e-4)
