"""Wrong zones, swapped axes and clashing columns."""

import json
import math
from pathlib import Path

import pyproj
import pytest

from tests.support import FAULTS, INPUTS


def test_every_added_column_moves_its_namesake_aside(converted):
    found = converted(FAULTS / "zone-column.csv", "--from", "wgs84", "--to", "wgs84-utm")
    assert list(found.rows[0].items())[3:] == [("source_zone", "36N"), ("zone", "37N")]
    assert converted(found.text, "--from", "wgs84-utm", "--to", "wgs84").point == pytest.approx((55.75, 37.6), abs=1e-8)
    table = "lat,lon,Scale,source_scale,x_overlap,convergence\n55.75,37.6,a,b,c,d"
    found = converted(table, "--from", "sk42", "--to", "sk42-gk", "--factors", "--overlap")
    assert found.text.splitlines()[0] == (
        "x,y,source_source_Scale,source_scale,source_x_overlap,source_convergence,scale,convergence,x_overlap,y_overlap"
    )


def test_a_zone_column_in_russian_is_not_read_back_for_ours(converted):
    found = converted("lat,lon,Зона\n55.75,37.6,36N", "--from", "wgs84", "--to", "wgs84-utm")
    assert converted(found.text, "--from", "wgs84-utm", "--to", "wgs84").point == pytest.approx((55.75, 37.6), abs=1e-8)


def test_a_system_with_no_stated_area_has_a_plausible_one(converted):
    table, first, second = (FAULTS / name for name in ("local-zone-2.csv", "local-zone-1.prj", "local-zone-2.prj"))
    right = converted(table, "--from", second, "--to", "wgs84")
    assert right.point == pytest.approx((55.7690810, 38.1644132), abs=1e-7)
    assert "warning" not in right.notes
    assert "another zone" in converted(table, "--from", first, "--to", "wgs84").notes
    assert "probably swapped" in converted("x,y\n2230100,470100", "--from", second, "--to", "wgs84").notes
    assert "another zone" in converted("lat,lon\n55,50", "--from", "wgs84", "--to", second).notes


def test_a_system_that_puts_east_first(converted):
    arguments = FAULTS / "gis-xy.csv", "--from", "EPSG:27700", "--to", "wgs84"
    assert "--axes east-north" in converted(*arguments).notes
    assert converted(*arguments, "--axes", "east-north").point == pytest.approx(
        pyproj.Transformer.from_crs(27700, 4326).transform(529393.498863391, 181020.577869497), abs=1e-9
    )


def test_swapped_axes_are_named_and_the_datum_is_not_blamed(isocol, converted):
    arguments = FAULTS / "east-first.csv", "--from", "EPSG:23700", "--to", "wgs84"
    status, _, err = isocol("convert", *arguments)
    assert status == 2
    assert "probably swapped" in err
    assert '--axes "east-north"' in err
    assert "operation" not in err
    assert converted(*arguments, "--axes", "east-north").point[:2] == pytest.approx((47.48157, 19.05467), abs=1e-5)


def test_russian_excel_on_standard_output(isocol):
    out = isocol("convert", INPUTS / "points.csv", "--from", "sk42", "--to", "sk42-gk", "--format", "excel-ru")[1]
    assert out.startswith("\ufeffname;x;y\r\n")


def test_a_parcel_in_a_system_of_zones(isocol):
    Path("p.csv").write_text("x,y,zone\n6e6,5e5,37N\n6e6,500100,37N\n6000100,500100,37N\n6000100,5e5,37N\n")
    found = json.loads(isocol("area", "p.csv", "--system", "wgs84-utm", "--json")[1])
    assert (found["plane_area"], found["ellipsoid_area"]) == pytest.approx((10_000, 10_000 / 0.9996**2), abs=1e-3)
    status, _, err = isocol("area", "p.csv", "--system", "wgs84-utm", "--height", "1e9")
    assert status == 2
    assert "height" in err


@pytest.mark.parametrize(("y1", "y2"), [(412_000, 413_000), (7_412_000, 413_000), (412_000, 7_413_000)])
def test_the_zone_prefix_is_restored_in_the_inverse_problem(isocol, y1, y2):
    found = json.loads(isocol("inverse", "--system", "sk42-gk:7", 6_181_000, y1, 6_182_000, y2, "--json")[1])
    ends = [pyproj.Proj("EPSG:28407")(y, x, inverse=True) for x, y in ((6_181_000, 7_412_000), (6_182_000, 7_413_000))]
    azimuth, _, length = pyproj.Geod(ellps="krass").inv(*ends[0], *ends[1])
    assert (found["distance"], found["bearing"]) == pytest.approx((1000 * math.sqrt(2), 45), abs=1e-9)
    assert (found["geodesic_length"], found["azimuth"]) == pytest.approx((length, azimuth), abs=1e-6)


@pytest.mark.parametrize(
    ("system", "table", "cause"),
    [
        ("EPSG:2048", "x,y\n-3754000,-53000", "signs of X and Y are probably reversed"),
        ("EPSG:2048", "x,y\n-53000,-3754000", "swapped, and their signs reversed"),
        ("EPSG:5513", "x,y\n-1043000,-743000", "signs of X and Y are probably reversed"),
        ("EPSG:5514", "x,y\n1043000,743000", "signs of X and Y are probably reversed"),
        ("EPSG:4148", "lat,lon\n33.9,18.4", "south and west are negative"),
        ("EPSG:4267", "lat,lon\n40,100", "south and west are negative"),
    ],
)
def test_wrong_signs_are_named_and_the_datum_is_not_blamed(isocol, system, table, cause):
    Path("p.csv").write_text(table)
    status, _, err = isocol("convert", "p.csv", "--from", system, "--to", "wgs84")
    assert status != 0
    assert cause in err
    assert "operation" not in err


def test_a_south_oriented_table_with_its_own_signs(converted):
    found = converted("x,y\n3754000,53000", "--from", "EPSG:2048", "--to", "wgs84")
    assert found.point == pytest.approx(pyproj.Transformer.from_crs(2048, 4326).transform(53000, 3754000), abs=1e-9)


def test_points_outside_their_own_system_are_named_before_the_datum(isocol):
    Path("p.csv").write_text("x,y\n1000000,53000")
    err = isocol("convert", "p.csv", "--from", "EPSG:2048", "--to", "wgs84")[2]
    assert err.index("outside the area of Hartebeesthoek94 / Lo19") < err.index("No operation")
