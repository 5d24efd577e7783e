"""Lines and polygons with their attributes, from any format to any other. PROJ gives the expected coordinates."""

import json
from pathlib import Path

import ezdxf
import numpy as np
import pyogrio
import pyproj
import pytest
import shapely

from tests.support import write_shapes

SHELL = [(37.5, 55.7), (37.52, 55.7), (37.52, 55.71), (37.5, 55.71), (37.5, 55.7)]
HOLE = [(37.505, 55.702), (37.505, 55.705), (37.51, 55.705), (37.505, 55.702)]
PARCEL = shapely.MultiPolygon([(SHELL, [HOLE]), (np.add(SHELL, (0.1, 0)), [])])
ROAD = shapely.LineString([(37.5, 55.7, 150), (37.51, 55.72, 160)])
UTM = "EPSG:32637"


def geojson(*features):
    items = [
        {"type": "Feature", "geometry": shape and shapely.geometry.mapping(shape), "properties": values}
        for shape, values in features
    ]
    Path("in.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": items}))
    return "in.geojson"


def read(path, layer=None):
    meta, _, shapes, columns = pyogrio.raw.read(path, layer, datetime_as_string=True)
    return shapely.from_wkb(shapes), dict(zip(meta["fields"], map(list, columns), strict=True)), meta


def by_proj(shape, target=UTM, source=4326):
    transformer = pyproj.Transformer.from_crs(source, target, always_xy=True)
    return shapely.transform(shape, transformer.transform, interleaved=False)


@pytest.mark.parametrize("ending", ["gpkg", "shp", "mif", "tab", "geojson", "kml"])
def test_parts_holes_and_typed_attributes_are_kept(isocol, ending):
    values = {"owner": "Иванов", "number": 7, "area": 0.25, "since": "2020-03-01", "code": "007"}
    path = geojson((PARCEL, values), (shapely.Polygon(SHELL), values | {"number": 8}))
    target = "EPSG:4326" if ending in ("geojson", "kml") else UTM
    status, _, err = isocol("convert", path, "--to", target, "-o", f"out.{ending}")
    assert status == 0, err
    shapes, fields, meta = read(f"out.{ending}")
    assert shapely.equals_exact(shapes[0], by_proj(PARCEL, target), 1e-4 if target == UTM else 1e-9, normalize=True)
    assert {key: fields[key][0] for key in values} == values
    assert np.asarray(fields["number"]).dtype.kind == "i"
    if ending != "kml":
        assert meta["ogr_types"][list(fields).index("since")] == "OFTDate"
    assert by_proj(shapes[0], 4326, meta["crs"]).hausdorff_distance(PARCEL) < 1e-8
    assert isocol("convert", f"out.{ending}", "--to", "wgs84", "-o", "back.gpkg")[0] == 0
    assert read("back.gpkg")[0][0].hausdorff_distance(PARCEL) < 1e-8


def test_empty_values_long_numbers_and_time_zones_are_kept(isocol):
    full = {"fid": "a", "big": 2**60 + 1, "yes": True, "text": "", "when": "2020-03-01T10:00:00+03:00"}
    path = geojson((ROAD, full), (ROAD, dict.fromkeys(full)))
    assert isocol("convert", path, "--to", UTM, "-o", "out.gpkg")[0] == 0
    assert isocol("convert", "out.gpkg", "--to", "wgs84", "-o", "out.geojson")[0] == 0
    found = [item["properties"] for item in json.loads(Path("out.geojson").read_text())["features"]]
    assert found == [full, dict.fromkeys(full)]


@pytest.mark.parametrize("ending", ["gpkg", "shp", "mif", "tab"])
def test_another_datum_is_written_with_its_shift(isocol, ending):
    status, _, err = isocol("convert", geojson((PARCEL, {})), "--to", "sk42-gk", "-o", f"out.{ending}")
    assert status == 0, err
    assert "one zone" in err
    shapes, _, meta = read(f"out.{ending}")
    shift = pyproj.Transformer.from_pipeline("EPSG:5044")
    lon, lat = shapely.get_coordinates(PARCEL).T
    lat, lon = shift.transform(lat, lon, direction="INVERSE")
    wanted = by_proj(shapely.MultiPoint(np.column_stack([lon, lat])), 28407, 4284)
    assert shapely.extract_unique_points(shapes[0]).hausdorff_distance(wanted) < 2e-3
    if ending in ("mif", "tab"):
        assert by_proj(shapes[0], 4326, meta["crs"]).hausdorff_distance(PARCEL) < 1e-7


def test_z_follows_the_rule_for_heights(isocol):
    path = geojson((ROAD, {"h": 150}))
    err = isocol("convert", path, "--to", "sk42-gk", "--heights", "sea-level", "-o", "kept.shp")[2]
    assert "copied without conversion: h." in err
    assert [z for *_, z in read("kept.shp")[0][0].coords] == [150, 160]
    err = isocol("convert", path, "--to", "sk42-gk", "-o", "shifted.gpkg")[2]
    assert "--heights sea-level" in err
    assert 1 < abs(read("shifted.gpkg")[0][0].coords[0][2] - 150) < 10
    assert "no Z" in isocol("convert", path, "--to", UTM, "-o", "flat.mif")[2]


def test_every_layer_is_carried_and_a_shapefile_is_split_by_kind(isocol):
    write_shapes("in.gpkg", "EPSG:4326", [PARCEL], layer="parcels")
    write_shapes("in.gpkg", "EPSG:4326", [shapely.force_2d(ROAD)], layer="roads")
    for ending in ("gpkg", "kml"):
        assert isocol("convert", "in.gpkg", "--to", "wgs84", "-o", f"out.{ending}")[0] == 0
        assert list(pyogrio.list_layers(f"out.{ending}")[:, 0]) == ["parcels", "roads"]
    isocol("convert", "in.gpkg", "--to", "wgs84", "-o", "out.geojson")
    assert read("out.geojson")[1]["layer"] == ["parcels", "roads"]
    path = geojson((shapely.GeometryCollection([PARCEL, ROAD]), {"кадастровый номер": "50:1"}))
    err = isocol("convert", path, "--to", UTM, "-o", "out.shp")[2]
    assert "out_in_lines.shp, out_in_polygons.shp" in err
    assert "кадастровый номер → кадастровы" in err
    assert read("out_in_lines.shp")[1] == {"кадастровы": ["50:1"]}


def test_a_feature_with_a_bad_vertex_is_named_and_has_no_shape(isocol):
    path = geojson((shapely.LineString([(37, 55), (37, 95)]), {"name": "bad"}), (ROAD, {"name": "good"}))
    status, _, err = isocol("convert", path, "--to", UTM, "-o", "out.gpkg")
    assert status == 1
    assert "feature 1 (“bad”): vertex 2: Latitude 95" in err
    assert "1 of 2 features failed." in err
    shapes, fields, _ = read("out.gpkg")
    assert shapes[0] is None
    assert fields["name"] == ["bad", "good"]


def test_a_drawing_over_two_zones_needs_one_named(isocol):
    line = shapely.LineString([(35, 55), (37, 55)])
    write_shapes("in.gpkg", "EPSG:4284", [line])
    status, _, err = isocol("convert", "in.gpkg", "--to", "sk42-gk", "-o", "out.gpkg")
    assert status == 2
    assert "zones 6, 7" in err
    err = isocol("convert", "in.gpkg", "--to", "sk42-gk:7", "-o", "out.gpkg")[2]
    plane, middle = by_proj(line, 28407, 4284), by_proj(line.centroid, 28407, 4284)
    assert read("out.gpkg")[0][0].hausdorff_distance(plane) < 1e-4
    assert f"up to {plane.distance(middle):.1f}"[:-1] in err


def test_a_shape_across_180_is_not_torn(isocol):
    line = shapely.LineString([(179.9, 66), (-179.9, 66)])
    write_shapes(
        "in.gpkg", "EPSG:32660", [by_proj(line, 32660), by_proj(shapely.Point(179, 66).buffer(0.1).boundary, 32660)]
    )
    isocol("convert", "in.gpkg", "--to", "wgs84", "-o", "out.gpkg")
    assert read("out.gpkg")[0][0].length == pytest.approx(0.2)
    isocol("convert", "in.gpkg", "--to", "wgs84", "-o", "out.geojson")
    assert [part.length for part in read("out.geojson")[0][0].geoms] == pytest.approx([0.1, 0.1])
    assert "would be torn" in isocol("convert", "in.gpkg", "--to", "EPSG:3395", "-o", "torn.gpkg")[2]


@pytest.mark.parametrize("ending", ["geojson", "kml"])
@pytest.mark.parametrize("target", [UTM, "sk42-gk"])
def test_formats_of_wgs84_stay_in_it_and_say_so(isocol, ending, target):
    status, _, err = isocol("convert", geojson((ROAD, {})), "--to", target, "-o", f"out.{ending}")
    assert status == 0
    assert "only WGS 84" in err
    written = shapely.get_coordinates(shapely.from_wkb(pyogrio.raw.read(f"out.{ending}")[2]))
    assert written == pytest.approx(shapely.get_coordinates(ROAD), abs=1e-8)


@pytest.mark.parametrize("ending", ["shp", "mif", "tab", "dxf", "gpkg"])
def test_a_designed_zone_is_written_even_where_it_cannot_be_named(isocol, converted, ending):
    line = shapely.LineString([(3, 28), (3.01, 28.01)])
    status, _, err = isocol(
        "convert", geojson((line, {})), "--to", "algeria", "--operation", "none", "-o", f"out.{ending}"
    )
    assert status == 0, err
    assert ("does not name it" in err) == (ending != "gpkg")
    x, y = converted("lat,lon\n28,3\n", "--from", "wgs84", "--to", "algeria", "--operation", "none").point
    assert read(f"out.{ending}")[0][0].coords[0][:2] == pytest.approx((y, x), abs=1e-3)
    stated = [] if ending == "gpkg" else ["--from", "algeria"]
    assert (
        isocol("convert", f"out.{ending}", *stated, "--to", "wgs84", "--operation", "none", "-o", "back.gpkg")[0] == 0
    )
    assert read("back.gpkg")[0][0].hausdorff_distance(line) < 1e-8


@pytest.mark.parametrize("ending", ["gpkg", "shp", "mif", "tab"])
def test_a_table_becomes_a_layer_in_the_target_system(isocol, ending):
    Path("in.csv").write_text("name,lat,lon\nA,55.7,37.5\nB,95,37\n")
    assert isocol("convert", "in.csv", "--from", "wgs84", "--to", "wgs84-utm", "-o", f"out.{ending}")[0] == 1
    shapes, fields, meta = read(f"out.{ending}")
    assert by_proj(shapes[0], 4326, meta["crs"]).distance(shapely.Point(37.5, 55.7)) < 1e-9
    assert fields["name"] == ["A", "B"]


@pytest.mark.parametrize("target", ["EPSG:5514", "EPSG:2065", "EPSG:4807", "EPSG:2263"])
def test_axes_and_units_are_those_of_the_definition(isocol, target):
    datum = pyproj.CRS(target).geodetic_crs
    west, south, *_ = pyproj.CRS(target).area_of_use.bounds
    start = f"+proj=longlat +a={datum.ellipsoid.semi_major_metre} +b={datum.ellipsoid.semi_minor_metre}"
    line = shapely.LineString([(west + 1, south + 0.5), (west + 1.01, south + 0.5)])
    write_shapes("in.gpkg", start, [line])
    status, _, err = isocol("convert", "in.gpkg", "--to", target, "--operation", "none", "-o", "out.gpkg")
    assert status == 0, err
    assert read("out.gpkg")[0][0].hausdorff_distance(by_proj(line, target, start)) < 1e-3


def test_a_layer_of_points_goes_row_by_row_to_geojson_and_whole_to_a_shapefile(isocol):
    path = geojson((shapely.Point(37, 55), {"name": "A", "code": None}), (shapely.MultiPoint(SHELL), {"code": "x"}))
    assert isocol("convert", path, "--to", UTM, "-o", "out.geojson")[0] == 0
    first = json.loads(Path("out.geojson").read_text())["features"][0]
    assert first["geometry"]["coordinates"] == [37, 55]
    assert first["properties"]["code"] == ""
    assert isocol("convert", path, "--to", UTM, "-o", "out.shp")[0] == 0
    assert [len(shape.geoms) for shape in read("out.shp")[0]] == [1, 5]


def features_of(path):
    return json.loads(Path(path).read_text(encoding="utf-8"))["features"]


def test_kml_data_keeps_its_names(isocol):
    values = {"Кадномер": "50:20:1:1", "Владелец": "Иванов", "a b": "x", "A B": "y", "name": "z"}
    data = "".join(f'<Data name="{key}"><value>{value}</value></Data>' for key, value in values.items())
    Path("in.kml").write_text(
        f'<kml xmlns="http://www.opengis.net/kml/2.2"><Document><Placemark><name>own</name><ExtendedData>{data}'
        "</ExtendedData><LineString><coordinates>37,55 38,55</coordinates></LineString></Placemark></Document></kml>",
        encoding="utf-8",
    )
    assert isocol("convert", "in.kml", "--to", "wgs84", "-o", "out.geojson")[0] == 0
    expected = {"Name": "own", "Кадномер": "50:20:1:1", "Владелец": "Иванов", "a b": "x", "A B_1": "y", "name_1": "z"}
    assert features_of("out.geojson")[0]["properties"] == expected


@pytest.mark.parametrize("charset", ["WindowsCyrillic", "Neutral"])
def test_mapinfo_text_objects_keep_their_text(isocol, charset):
    Path("in.mif").write_text(
        f'Version 300\nCharset "{charset}"\nCoordSys Earth Projection 1, 104\nColumns 1\n  n Integer\nData\n'
        'Line 37 55 38 55\nText\n  "Участок \\"Берёзка\\""\n  37 55 37.1 55.1\nPoint 37 55\n',
        encoding="cp1251",
    )
    Path("in.mid").write_text("1\n2\n3\n")
    status, _, err = isocol("convert", "in.mif", "--to", "wgs84", "-o", "out.geojson")
    assert status == 0, err
    assert [item["properties"]["text"] for item in features_of("out.geojson")] == [None, 'Участок "Берёзка"', None]
    Path("in.mif").write_text(Path("in.mif").read_text("cp1251").replace("Integer", "Char(9)"), "cp1251")
    Path("in.mid").write_text('"road"\n"label"\n"well"\n')
    assert isocol("convert", "in.mif", "--to", "wgs84-utm:37n", "-o", "out.dxf")[0] == 0
    assert [text.dxf.text for text in ezdxf.readfile("out.dxf").query("TEXT")] == ["road", 'Участок "Берёзка"', "well"]


@pytest.mark.parametrize("ids", [[107, 0, 107], ["a", "b"], [2**60 + 1, -1]])
@pytest.mark.parametrize("values", [{}, {"id": 5}])
def test_geojson_features_keep_their_ids(isocol, ids, values):
    shape = shapely.geometry.mapping(ROAD)
    items = [{"type": "Feature", "id": own, "geometry": shape, "properties": values} for own in ids]
    Path("in.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": items}))
    assert isocol("convert", "in.geojson", "--to", "wgs84", "-o", "out.geojson")[0] == 0
    assert [(item.get("id"), item["properties"]) for item in features_of("out.geojson")] == [
        (own, values) for own in ids
    ]


def test_no_id_is_made_up_for_a_feature_that_has_none(isocol):
    feature = {"type": "Feature", "geometry": shapely.geometry.mapping(ROAD), "properties": None}
    Path("in.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": [feature | {"id": 7}, feature]}))
    assert isocol("convert", "in.geojson", "--to", "wgs84", "-o", "out.geojson")[0] == 0
    assert [item["properties"] for item in features_of("out.geojson")] == [{"id": 7}, {"id": None}]


def test_a_system_named_in_each_geometry_is_followed(isocol):
    def convert(*names):
        shape = shapely.geometry.mapping(by_proj(PARCEL, 3857))
        shapes = [shape | {"crs": {"type": "name", "properties": {"name": name}}} for name in names]
        items = [{"type": "Feature", "geometry": shape, "properties": {}} for shape in shapes]
        Path("in.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": items}))
        return isocol("convert", "in.geojson", "--to", "wgs84", "-o", "out.gpkg")

    assert "different systems" in convert("EPSG:3857", UTM)[2]
    assert convert("EPSG:3857", "urn:ogc:def:crs:EPSG::3857")[0] == 0
    assert read("out.gpkg")[0][1].hausdorff_distance(PARCEL) < 1e-8


@pytest.mark.parametrize("ending", ["mif", "tab"])
def test_mapinfo_in_unicode_is_noted(isocol, ending):
    err = isocol("convert", geojson((PARCEL, {"area": "пять м²"})), "--to", UTM, "-o", f"out.{ending}")[2]
    assert "MapInfo 15.2 or later, because its text has these signs: ²" in err


def test_a_raster_tab_is_named_as_one(isocol):
    Path("in.tab").write_text('!table\n!version 300\n\nDefinition Table\n  File "a.jpg"\n  Type "RASTER"\n')
    assert "raster image" in isocol("convert", "in.tab", "--to", UTM, "-o", "out.gpkg")[2]
