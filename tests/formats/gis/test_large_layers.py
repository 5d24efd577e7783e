"""Layers that are held, read and written in parts come out whole and in order. PROJ gives the expected coordinates."""

import json
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pyogrio
import pyproj
import pytest
import shapely

from isocol.formats.feature_files import read_drawing
from isocol.formats.gis import gdal_writer, kml_pieces, vertices
from isocol.formats.gis.datasets import Dataset
from isocol.formats.gis.field_text import NULL
from isocol.formats.gis.packed import Packed
from isocol.formats.tables.text_tables import Options
from tests.support import write_shapes

COUNT = 4_500  # more than two packed runs
UTM = "EPSG:32637"
PLACES = np.linspace((37, 55), (38, 56), COUNT)
NAMES = [f"т{number}" for number in range(COUNT)]


@pytest.fixture(autouse=True)
def small_parts(monkeypatch):
    monkeypatch.setattr(gdal_writer, "FEATURES_AT_ONCE", 1_100)
    monkeypatch.setattr(vertices, "BLOCK", 1_300)
    monkeypatch.setattr(kml_pieces, "PIECE", 500)


def test_a_packed_list_reads_as_the_list_does():
    items = [*NAMES, "", NULL]
    packed = Packed(items[:7])
    packed.extend(items[7:])
    assert list(packed) == items
    for index in (0, 4_000, 6, 7, -1, -len(items), slice(1_990, 2_020), slice(4_499, 9_999)):
        assert packed[index] == items[index]
    assert packed[-1] is NULL
    assert packed[-2] is not NULL
    with pytest.raises(IndexError):
        packed[len(items)]


@pytest.mark.parametrize("ending", ["gpkg", "shp", "geojson"])
def test_each_shape_keeps_its_vertices_and_its_name(isocol, ending):
    lines = [shapely.LineString(place + np.outer(range(2 + row % 3), (1e-3, 2e-3))) for row, place in enumerate(PLACES)]
    lines[3_000] = shapely.LineString([(37, 55), (37, 95)])
    write_shapes("in.gpkg", "EPSG:4326", lines, NAMES)
    status, _, err = isocol("convert", "in.gpkg", "--to", UTM, "-o", f"out.{ending}")
    assert status == 1
    assert "feature 3001 (“т3000”)" in err
    meta, _, shapes, (names,) = pyogrio.raw.read(f"out.{ending}")
    assert list(names) == NAMES
    assert shapes[3_000] is None
    lines[3_000] = None
    by_proj = pyproj.Transformer.from_crs(4326, meta["crs"], always_xy=True).transform
    expected = shapely.transform(lines, by_proj, interleaved=False)
    same = shapely.equals_exact(shapely.from_wkb(shapes), expected, 1e-9 if ending == "geojson" else 1e-4)
    assert np.flatnonzero(~same).tolist() == [3_000]


def test_a_list_of_points_is_one_geojson(isocol):
    write_shapes("in.shp", "EPSG:4326", shapely.points(PLACES), NAMES)
    assert isocol("convert", "in.shp", "--to", UTM, "-o", "out.geojson")[0] == 0
    features = json.loads(Path("out.geojson").read_text("utf-8"))["features"]
    assert [item["properties"]["name"] for item in features] == NAMES
    np.testing.assert_allclose([item["geometry"]["coordinates"] for item in features], PLACES, rtol=0, atol=1e-9)


def test_a_list_of_points_is_one_kml(isocol):
    write_shapes("in.shp", "EPSG:4326", shapely.points(PLACES), NAMES)
    assert isocol("convert", "in.shp", "--to", UTM, "-o", "out.kml")[0] == 0
    placemarks = ElementTree.parse("out.kml").findall("{*}Document/{*}Folder/{*}Placemark")
    assert [item.findtext("{*}name") for item in placemarks] == NAMES
    assert [item.get("id") for item in placemarks] == [f"points.{row + 1}" for row in range(COUNT)]


def placemarks(first, count, key="owner", tag="Placemark"):
    return "\n".join(
        f"<{tag}><name>т{number}</name><description><![CDATA[</Placemark>]]></description><ExtendedData>"
        f'<Data name="{key}"><value>{number}</value></Data></ExtendedData>'
        f"<Point><coordinates>37.{number},55</coordinates></Point></{tag}>"
        for number in range(first, first + count)
    )


def folder(name, content):
    return f"<Folder><name>{name}</name>{content}</Folder>"


OLD_SCHEMA = '<Schema name="Well" parent="Placemark"><SimpleField name="depth" type="int"/></Schema>'
DOCUMENTS = {
    "one layer": (placemarks(0, 9), True),
    "folders": (folder("a", placemarks(0, 5) + folder("a", placemarks(5, 5)) + placemarks(10, 3)), True),
    "odd tags": (placemarks(0, 4) + f"<Placemark/><!-- {placemarks(4, 1)} -->" + placemarks(5, 4), True),
    "fields that come late": (placemarks(0, 5) + placemarks(5, 5, key="area"), True),
    "a layer that some pieces lack": (placemarks(0, 2) + folder("a", placemarks(2, 7)), False),
    "placemarks by another name": (OLD_SCHEMA + placemarks(0, 8) + placemarks(8, 1, tag="Well"), False),
}


@pytest.mark.parametrize(("content", "is_divided"), DOCUMENTS.values(), ids=DOCUMENTS)
def test_a_kml_in_pieces_is_what_gdal_reads_of_the_whole(tmp_path, content, is_divided):
    path = tmp_path / "in.kml"
    path.write_text(f'<kml xmlns="http://www.opengis.net/kml/2.2"><Document>{content}</Document></kml>', "utf-8")
    assert bool(kml_pieces.layer_pieces(Dataset(path, path.name, "", tmp_path, []))) == is_divided
    layers = read_drawing(path, Options()).layers
    assert list(layers) == [name for name, _ in pyogrio.list_layers(path)]
    for name, features in layers.items():
        meta, _, shapes, columns = pyogrio.raw.read(path, name, datetime_as_string=True)
        assert list(features.shapes) == list(shapely.force_2d(shapely.from_wkb(shapes)))
        assert list(features.fields) == list(meta["fields"])
        for key, values in zip(meta["fields"], columns, strict=True):
            if key in ("Name", "owner", "area"):
                assert list(features.fields[key]) == [value or "" for value in values]
