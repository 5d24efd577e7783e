import json
import zipfile
from pathlib import Path

import pytest
import shapely

from isocol import IsocolError
from isocol.errors import Question
from isocol.formats import layer_files
from isocol.formats.boundary_files import Selection, read_territory
from isocol.formats.names import system_named
from isocol.formats.saved.project_file import load_example
from isocol.formats.tables.text_tables import Options
from isocol.systems.datums import WGS84_DATUM
from tests.support import OUTSIDE, country, needs_outside


def geojson(*shapes):
    features = [
        {"type": "Feature", "properties": {"name": f"n{i}"}, "geometry": json.loads(shapely.to_geojson(s))}
        for i, s in enumerate(shapes)
    ]
    Path("t.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    return Path("t.geojson")


def read(path, **selection):
    return read_territory(Path(path), Selection(**selection), WGS84_DATUM)


def overlap(a, b):
    return a.shape.intersection(b.shape).area / a.shape.union(b.shape).area


@needs_outside
@pytest.mark.parametrize(
    ("name", "place", "count"),
    [
        ("belarus_sk42_gk5_cp1251.zip", "Belarus", 7),
        ("belarus_sk42_gk5_cp1251_nocpg.zip", "Belarus", 7),
        ("kyrgyzstan_sk42_gk13.mif", "Kyrgyzstan", 8),
    ],
)
def test_files_in_state_zones_with_cyrillic_names(name, place, count):
    territory, _ = read(OUTSIDE / name)
    assert overlap(territory, country(place).territory) > 0.97
    assert len(territory.districts) == count
    assert all("А" <= district.name[0] <= "Я" and district.name[1].islower() for district in territory.districts)


@needs_outside
def test_the_other_sample_files():
    assert overlap(read(OUTSIDE / "nc.gpkg")[0], country("North Carolina").territory) > 0.9
    assert read(OUTSIDE / "nc.gpkg", features=("Ashe", "alleghany"))[0].bounds.width < 1
    states = read(OUTSIDE / "cb_2018_us_nation_20m.kml")[0].bounds
    assert (round(states.west), round(states.east)) == (172, -65)
    with pytest.raises(Question, match="width"):
        read(OUTSIDE / "cerknicko-jezero.gpx")
    assert read(OUTSIDE / "cerknicko-jezero.gpx", width=500)[0].bounds.contains(45.77, 14.35)


def test_holes_islands_180_and_repair():
    ring = [(179, 10), (-179, 10), (-179, 12), (179, 12)]
    territory, notes = read(
        geojson(
            shapely.Polygon(ring, [[(-179.8, 11), (-179.3, 11), (-179.3, 11.5), (-179.8, 11.5)]]),
            shapely.box(-178, 10, -177, 11),
        )
    )
    assert (territory.shape.area, territory.bounds.width, notes) == (pytest.approx(4.75), 4, [])
    territory, notes = read(geojson(shapely.Polygon([(0, 0), (2, 2), (2, 0), (0, 2)])))
    assert (territory.shape.area, notes) == (2, ["Invalid rings were repaired in: n0."])


def test_layers_archives_and_a_missing_system():
    project = load_example("libya")
    for name in ("libya.gpkg", "libya.shp", "libya.kml"):
        layer_files.export_layers(project, Path(name))
    with pytest.raises(Question, match="Which layer"):
        read("libya.gpkg")
    assert overlap(read("libya.gpkg", options=Options(layer="territory"))[0], project.zone.region) > 0.9999
    with zipfile.ZipFile("libya.kmz", "w") as archive:
        archive.write("libya.kml", "doc.kml")
    assert read("libya.kmz")[0].bounds.contains(26, 17)
    Path("libya_territory.prj").unlink()
    with pytest.raises(Question, match="which coordinate system"):
        read("libya_territory.shp")
    assert overlap(read("libya_territory.shp", system=system_named("libya"))[0], project.zone.region) > 0.9999


def test_a_table_of_vertices():
    Path("v.csv").write_text("lat,lon\n0,0\n0,4\n4,4\n4,0\n0,0\n1,1\n1,2\n2,2\n2,1\n")
    assert read("v.csv")[0].shape.area == 15
    Path("v.csv").write_text("x,y\n6e6,7.4e6\n6e6,7.5e6\n6.1e6,7.5e6\n")
    with pytest.raises(Question, match="which coordinate system"):
        read("v.csv")
    assert read("v.csv", system=system_named("sk42-gk"))[0].contains(54.3, 38.8)


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("t.geojson", "", "empty"),
        ("t.geojson", '{"type": "FeatureCollection", "features": []}', "no features"),
        ("t.geojson", '{"type": "Point", "coordinates": [1, 2]}', "only points"),
        ("t.geojson", '{"type": "Polygon", "coordinates": [[[1, 2], [', "damaged"),
        ("t.geojson", "[" * 100_000, "damaged"),
        (
            "t.geojson",
            '{"type": "Point", "crs": {"type": "link", "properties": {"href": "crs.wkt"}}, "coordinates": [1, 2]}',
            "not followed",
        ),
        ("t.kml", "<OGRVRTDataSource><kml/></OGRVRTDataSource>", "not the plain"),
        ("t.zip", "PK\3\4 no", "damaged"),
        ("t.gpkg", "SQLite format 3\0 no", "damaged"),
    ],
    ids=range(9),
)
def test_bad_files(name, content, cause):
    Path(name).write_text(content)
    with pytest.raises(IsocolError, match=cause):
        read(name)
