"""`isocol.design`, `isocol.load`, and the zone that they give."""

import json
from dataclasses import asdict
from pathlib import Path

import numpy as np
import pyproj
import pytest
import shapely

from isocol import IsocolError, IsocolWarning, convert, design, load
from tests.support import write_shapes

BOX = shapely.box(70, 40, 78, 43)


@pytest.fixture(scope="module")
def zone():
    return design(BOX, "lambert", datum="sk42")


def test_a_zone_agrees_with_proj_through_its_wkt(zone):
    reference = pyproj.Proj(zone.to_wkt())
    lat, lon = np.meshgrid(np.linspace(40, 43, 61), [70, 75, 78])
    x, y = zone.forward(lat, lon)
    np.testing.assert_allclose((y, x), reference(lon, lat), rtol=0, atol=1e-4)
    np.testing.assert_allclose(zone.inverse(x, y), (lat, lon), rtol=0, atol=1e-11)
    expected, found = reference.get_factors(lon, lat), zone.factors(lat, lon)
    np.testing.assert_allclose(found.scale, expected.parallel_scale, rtol=0, atol=1e-9)
    np.testing.assert_allclose(found.convergence, expected.meridian_convergence, rtol=0, atol=1e-7)
    ppm, distortion = (expected.parallel_scale - 1) * 1e6, zone.distortion()
    assert (distortion.min_ppm, distortion.max_ppm) == pytest.approx((ppm.min(), ppm.max()), abs=0.2)
    assert distortion.max_ppm == pytest.approx(-distortion.min_ppm, abs=0.2)


def test_the_criterion_counts(zone):
    airy = design(BOX, "lambert", criterion="airy", datum=4284).distortion()
    assert airy.rms_ppm < zone.distortion().rms_ppm
    assert airy.max_ppm > zone.distortion().max_ppm


def test_a_file_is_the_same_territory_as_its_shape(zone):
    write_shapes("box.gpkg", "EPSG:4284", [BOX])
    assert design(Path("box.gpkg"), "lambert", datum="sk42").forward(41, 72) == pytest.approx(zone.forward(41, 72))


def test_a_shape_across_180_degrees():
    across = design(shapely.Polygon([(178, -18), (-179, -18), (-179, -16), (178, -16)]), "lambert")
    assert across.distortion().max_ppm < 80


def test_the_command_line_gives_the_same_zone(isocol):
    arguments = "--territory", "Kyrgyzstan", "--projection", "chebyshev", "--degree", 4, "--criterion", "airy"
    printed = json.loads(isocol("design", *arguments, "--datum", "sk42", "--json", "-o", "cli.isocol")[1])
    designed = design("Kyrgyzstan", "chebyshev", degree=np.int64(4), criterion="airy", datum="sk42")
    assert asdict(designed.distortion()).items() <= printed.items()
    designed.save(Path("script.isocol"))
    assert Path("script.isocol").read_bytes() == Path("cli.isocol").read_bytes()
    assert load("script.isocol").forward(42, 75) == designed.forward(42, 75)


def test_a_point_outside_is_a_warning_and_one_that_fails_an_error(zone):
    for method in (zone.forward, zone.factors):
        with pytest.warns(IsocolWarning, match="probably swapped"):
            method(72, 41)
        with pytest.raises(IsocolError, match="point 2 of 2"):
            method([41, 141], 72)
    with pytest.warns(IsocolWarning, match="outside the area"):
        zone.inverse(0, 5000)


def test_a_split(isocol):
    isocol("split", "--territory", "Kyrgyzstan", "--projection", "lambert", "--tolerance", 100, "-o", "bands.isocol")
    split = load("bands.isocol")
    x, y, number = convert(42.87, 74.59, source="wgs84", target=split, return_zone=True)
    assert split.forward(42.87, 74.59) == (x, y)
    assert split.zones[int(number) - 1].inverse(x, y) == pytest.approx((42.87, 74.59))
    assert split.distortion().max_ppm <= 100
    with pytest.warns(IsocolWarning, match="different zones"):
        split.forward([42.87, 39.7], [74.59, 72.5])
    with pytest.raises(IsocolError, match="several zones"):
        split.inverse(x, y)


def test_files_that_cannot_be_saved_or_loaded(zone):
    Path("points.csv").write_text("1,2")
    for path in ("points.csv", "no/such/folder.isocol", "x" * 300, ".", "", None, 3):
        with pytest.raises(IsocolError):
            zone.save(path)
        with pytest.raises(IsocolError):
            load(path)
    assert Path("points.csv").read_text() == "1,2"


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"criterion": "Airy"}, "minimax, airy"),
        ({"criterion": ["airy"]}, "minimax, airy"),
        ({"projection": "lambret"}, '"lambert"'),
        ({"datum": "sk-42"}, "wgs84, sk42"),
        ({"datum": None}, "datum must be"),
        ({"degree": 6.5}, "whole number"),
        ({"projection": "chebyshev", "degree": 99}, "from 2 to"),
        ({"territory": "Lilliput"}, "Lilliput"),
        ({"territory": Path("missing.shp")}, "missing.shp"),
        ({"territory": [(70, 40), (78, 43), (70, 43)]}, "shapely polygon"),
        ({"territory": BOX.exterior}, "LinearRing"),
        ({"territory": shapely.GeometryCollection([BOX, shapely.Point(0, 0)])}, "GeometryCollection"),
        ({"territory": shapely.Polygon()}, "empty"),
        ({"territory": shapely.box(40, 100, 43, 108)}, "in that order"),
        ({"territory": shapely.box(5e5, 6e6, 6e5, 7e6)}, "in degrees"),
        ({"territory": shapely.Polygon([(70, 40), (72, 42), (72, 40), (70, 42)])}, "Self-intersection"),
    ],
)
def test_bad_arguments(options, message):
    with pytest.raises(IsocolError, match=message):
        design(**{"territory": BOX, "projection": "lambert"} | options)


def test_a_territory_found_by_a_town_is_named(caplog):
    design("Atlantis + Namibia", "lambert")
    assert caplog.messages == ["“Atlantis” is taken to mean Western Cape, South Africa."]


def test_an_edge_that_could_run_either_way_round_the_earth(isocol):
    wide = shapely.box(-10, 40, 175, 60)
    with pytest.raises(IsocolError, match="either way round"):
        design(wide, "lambert")
    Path("wide.geojson").write_text(shapely.to_geojson(wide))
    assert "taken the short way" in isocol("design", "--territory", "wide.geojson", "--projection", "lambert")[2]


def test_a_datum_from_another_part_of_the_world(caplog):
    design("Nepal", "lambert", datum=6207)
    assert not caplog.text
    design("Nepal", "lambert", datum=4207)
    assert "Lisbon is meant for" in caplog.text


def test_a_project_is_known_by_its_content_and_a_crs_by_its_wkt(zone):
    zone.save("no-ending")
    crs = pyproj.CRS(zone.to_wkt())
    lon, lat = crs.area_of_use.west + 0.5, crs.area_of_use.south + 0.5
    east, north = pyproj.Proj(crs)(lon, lat)
    assert convert(lat, lon, source=crs.geodetic_crs, target="no-ending") == pytest.approx((north, east), abs=1e-4)
