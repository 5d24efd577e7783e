"""GIS files are read in their own system's axes, units and encoding, wherever they lie."""

import json
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pyproj
import pytest
import shapely

from isocol.formats.boundary_files import Selection, read_territory
from isocol.systems.datums import WGS84_DATUM
from tests.support import FAULTS, through_proj, write_points, write_shapes

EDITED = pyproj.CRS(28407).to_wkt("WKT1_GDAL").replace('"central_meridian",39', '"central_meridian",38.55')


def test_an_edited_prj_counts_and_not_the_code_that_it_still_carries(converted):
    found = converted(FAULTS / "edited-prj.zip", "--to", "sk42")
    assert found.point[1] == pytest.approx(37.17, abs=1e-7)
    assert "EPSG:28407" in found.notes


def test_an_edited_definition_in_a_geopackage(converted):
    write_points("a.gpkg", "EPSG:28407", [(7500000, 6e6)])
    with closing(sqlite3.connect("a.gpkg")) as base, base:
        base.execute("UPDATE gpkg_spatial_ref_sys SET definition = ? WHERE srs_id = 28407", (EDITED,))
    assert converted(Path("a.gpkg"), "--to", "sk42").point[1] == 38.55


def test_a_shift_in_a_prj_is_used(converted):
    write_points("a.shp", "EPSG:4284", [(131.9, 43.1)])
    stated = pyproj.CRS(4284).to_wkt("WKT1_GDAL").replace('"7024"]],', '"7024"]],TOWGS84[28,-130,-95,0,0,0,0],')
    Path("a.prj").write_text(stated)
    lon, lat = pyproj.Transformer.from_crs(stated, 4326, always_xy=True).transform(131.9, 43.1)
    assert converted(Path("a.shp"), "--to", "wgs84").point == pytest.approx((lat, lon), abs=1e-9)


def test_grads_from_paris(converted):
    found = converted(FAULTS / "paris-grads.gpkg", "--to", "wgs84")
    assert found.point == pytest.approx((45.45, 3.2), abs=1e-7)
    assert "Tables are in degrees" in found.notes


def test_axes_that_run_south_and_west(converted):
    assert converted(FAULTS / "krovak.gpkg", "--to", "EPSG:5514").point == pytest.approx(
        (-1048448.751, -774041.311), abs=1e-3
    )


def test_a_geocentric_layer(converted):
    write_points("a.gpkg", "EPSG:4978", [pyproj.Transformer.from_crs(4979, 4978).transform(52, 40, 100)])
    assert converted(Path("a.gpkg"), "--to", "wgs84").point == pytest.approx((52, 40, 100), abs=1e-8)


@pytest.mark.parametrize(
    ("code", "lat", "lon"), [(4807, 46, 2), (5513, 50, 14), (4805, 47, 14), (2053, -26, 29), (2263, 40.8, -73)]
)
def test_a_territory_and_a_parcel_go_through_the_same_door(isocol, code, lat, lon):
    square = shapely.box(lon, lat, lon + 0.01, lat + 0.01)
    to_file = pyproj.Transformer.from_crs(4326, code, always_xy=True)
    write_shapes("a.gpkg", f"EPSG:{code}", [shapely.transform(square, to_file.transform, interleaved=False)])
    territory, _ = read_territory(Path("a.gpkg"), Selection(), WGS84_DATUM)
    assert territory.shape.bounds == pytest.approx(square.bounds, abs=1e-6)
    found = json.loads(isocol("area", "a.gpkg", "--system", "wgs84-utm", "--json")[1])
    wanted = pyproj.Geod(ellps="WGS84").geometry_area_perimeter(square)[0]
    assert found["ellipsoid_area"] == pytest.approx(wanted, rel=1e-6)


def test_a_layer_that_holds_north_first(converted):
    write_points("a.shp", "EPSG:28407", [through_proj("EPSG:28407", 55.75, 37.6)])
    found = converted(Path("a.shp"), "--to", "wgs84", "--axes", "north-east")
    assert found.point == pytest.approx((55.75, 37.6), abs=1e-7)


def test_a_system_that_geojson_names_is_never_replaced_by_wgs84(isocol, converted):
    def write(name):
        crs = {"type": "name", "properties": {"name": name}}
        Path("a.geojson").write_text(json.dumps({"type": "Point", "coordinates": [37.6, 55.75], "crs": crs}))

    write("urn:ogc:def:crs:EPSG::4284")
    assert converted(Path("a.geojson"), "--to", "sk42").point == (55.75, 37.6)
    write("SK-42")
    status, _, err = isocol("convert", "a.geojson", "--to", "sk42")
    assert status == 2
    assert "“SK-42” is not a coordinate system" in err
    assert converted(Path("a.geojson"), "--from", "sk42", "--to", "sk42").point == (55.75, 37.6)


def test_another_zone_than_the_file_declares_is_noted(converted):
    write_points("a.gpkg", "EPSG:32637", [(5e5, 6e6)])
    assert "but it is read as" in converted(Path("a.gpkg"), "--from", "wgs84-utm:36N", "--to", "wgs84").notes
    assert "but it is read as" not in converted(Path("a.gpkg"), "--from", "wgs84-utm:37N", "--to", "wgs84").notes


@pytest.mark.parametrize(
    ("cpg", "encoding"),
    [
        ("", "cp1251"),
        ("", "utf-8"),
        ("65001", "utf-8"),
        ("System", "cp1251"),
        ("OEM 866", "cp866"),
        ("ANSI 1251", "cp1251"),
        ("88595", "iso8859-5"),
        ("UTF-8", "cp1251"),
    ],
)
def test_code_pages_as_programs_name_them(converted, cpg, encoding):
    write_points("a.shp", "EPSG:4326", [(37.6, 55.75)], names=["Репер северный"], encoding=encoding)
    Path("a.cpg").write_text(cpg)
    assert converted(Path("a.shp"), "--to", "wgs84").rows[0]["name"] == "Репер северный"


@pytest.mark.parametrize(
    ("declared", "encoding"),
    [("windows-1251", "cp1251"), ("UTF-8", "cp1251"), ("UTF-16", "utf-16"), ("cp866", "cp866")],
)
def test_kml_in_other_encodings(converted, declared, encoding):
    Path("a.kml").write_text(
        f'<?xml version="1.0" encoding="{declared}"?><kml xmlns="http://www.opengis.net/kml/2.2"><Placemark>'
        "<name>Репер северный</name><Point><coordinates>37.6,55.75</coordinates></Point></Placemark></kml>",
        encoding,
    )
    assert converted(Path("a.kml"), "--to", "wgs84").rows[0]["name"] == "Репер северный"


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "mif", "geojson"])
@pytest.mark.parametrize("name", ["new!zone", "a;b", "50% #1?"])
def test_paths_that_look_like_uris(converted, name, suffix):
    write_points(f"plain.{suffix}", "EPSG:4326", [(37.6, 55.75)])
    (folder := Path(name)).mkdir()
    for part in Path().glob("plain.*"):
        shutil.move(part, folder / f"{name}{part.suffix}")
    assert converted(folder / f"{name}.{suffix}", "--to", "wgs84").point == (55.75, 37.6)
    assert converted(Path(f"/{folder.absolute()}/{name}.{suffix}"), "--to", "wgs84").point == (55.75, 37.6)


def test_the_points_of_a_track(converted):
    found = converted(FAULTS / "standing-still.gpx", "--to", "wgs84")
    assert [float(row["lat"]) for row in found.rows] == [47.44, 47.44, 47.44, 47.68]
