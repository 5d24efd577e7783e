"""A layer's attributes come through as they are, and a feature that is no point is named with its cause."""

import json
import zipfile
from pathlib import Path

import numpy as np
import pyogrio.raw
import pytest
import shapely

from isocol import IsocolError
from isocol.formats.weight_files import read_weights
from isocol.systems.datums import WGS84_DATUM
from tests.support import rows, write_points

POINT = {"type": "Point", "coordinates": [37.6, 55.75]}
RING = [[37, 55, 9], [38, 55, 9], [38, 56, 9], [37, 55, 9]]


def write_geojson(*features):
    """Each feature is its geometry and its properties."""
    listed = [{"type": "Feature", "geometry": shape, "properties": properties} for shape, properties in features]
    Path("a.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": listed}))
    return Path("a.geojson")


@pytest.mark.parametrize("suffix", ["gpkg", "geojson", "shp"])
def test_whole_numbers_stay_whole_beside_empty_cells(converted, suffix):
    fields = {
        "class": np.array([7, 0, -3], "int32"),
        "номер": np.array([1234567890123456789, 0, 9007199254740993]),
        "share": np.array([7.0, 0, 0.25]),
    }
    pyogrio.raw.write(
        f"a.{suffix}",
        shapely.to_wkb(shapely.points([(37.6, 55.75)] * 3)),
        list(fields.values()),
        list(fields),
        field_mask=[np.array([False, True, False])] * 3,
        geometry_type="Point",
        crs="EPSG:4326",
    )
    found = converted(Path(f"a.{suffix}"), "--to", "wgs84").rows
    assert [row["class"] for row in found] == ["7", "", "-3"]
    assert [row["номер"] for row in found] == ["1234567890123456789", "", "9007199254740993"]
    assert [row["share"] for row in found] == ["7.0", "", "0.25"]


def test_names_flags_and_lists_beside_empty_cells(converted):
    path = write_geojson((POINT, {"name": 101, "found": True, "visits": [1998, 2004]}), (POINT, {}))
    first = converted(path, "--to", "wgs84").rows[0]
    assert (first["name"], first["found"], first["visits"]) == ("101", "True", "[1998, 2004]")


def test_a_number_that_gdal_cannot_hold_is_noted(converted):
    path = write_geojson((POINT, {"name": "a", "code": 123456789012345678901234}))
    assert "“code” are too long to keep all their digits" in converted(path, "--to", "wgs84").notes


def test_a_feature_that_is_no_point_is_named_with_its_cause(isocol):
    path = write_geojson(
        (None, {"name": "lost"}),
        ({"type": "MultiPoint", "coordinates": [[37, 55], [38, 56]]}, {"name": "pair", "h": 120}),
        ({"type": "LineString", "coordinates": RING}, {"name": "road"}),
        ({"type": "Polygon", "coordinates": [RING]}, {}),
        ({"type": "GeometryCollection", "geometries": [POINT]}, {"name": "wrapped"}),
        ({"type": "Point", "coordinates": [37, 95]}, {"name": "far"}),
    )
    status, out, err = isocol("convert", path, "--to", "wgs84", "--decimals", "0")
    assert status == 1
    assert [line for line in err.splitlines() if not line.startswith("note")] == [
        "feature 1 (“lost”): It has no geometry.",
        "feature 3 (“road”): It is a line, not a point.",
        "feature 4: It is a polygon, not a point.",
        "feature 6 (“far”): Latitude 95 is beyond ±90°. Latitude and longitude are probably swapped.",
        "4 of 7 rows failed.",
    ]
    assert [(row["name"], row["lat"], row["h"]) for row in rows(out) if row["lat"]] == [
        ("pair", "55.000000", "120"),
        ("pair", "56.000000", "120"),
        ("wrapped", "55.750000", ""),
    ]


def test_a_warning_names_the_feature_too(isocol):
    write_points("a.gpkg", "EPSG:4284", [(39, 55), (49, 55)], names=["near", "far"])
    assert "warning: feature 2 (“far”): " in isocol("convert", "a.gpkg", "--to", "EPSG:28407")[2]


def test_a_file_that_is_read_whole_names_the_feature():
    path = write_geojson((POINT, {"name": "town"}), (None, {"name": "lost"}))
    with pytest.raises(IsocolError, match=r"a.geojson, feature 2 \(“lost”\): It has no geometry"):
        read_weights(path, WGS84_DATUM)


@pytest.mark.parametrize("name", ["a.kmz", "a.zip"])
def test_kml_heights_are_above_sea_level_in_any_archive(converted, name):
    point = "<Point><altitudeMode>absolute</altitudeMode><coordinates>37.6,55.75,150</coordinates></Point>"
    with zipfile.ZipFile(name, "w") as archive:
        archive.writestr("doc.kml", f"<kml><Placemark><name>A</name>{point}</Placemark></kml>")
    assert converted(Path(name), "--to", "sk42").point[2] == 150
