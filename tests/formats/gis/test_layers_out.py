"""What we write for other programs is whole, and GDAL or PROJ alone puts it in the right place."""

import json
import subprocess
from dataclasses import replace
from pathlib import Path

import pyogrio.raw
import pyproj
import pytest
import rasterio
import shapely

from isocol.formats import grid_files, layer_files
from isocol.formats.definitions.importing import import_zone
from isocol.formats.raster_files import footprint
from isocol.formats.saved.project_file import load_example, load_project
from isocol.project.project import Project
from isocol.survey.points import Point
from tests.support import DATA, rows, through_proj

SK42_SHIFT = "+towgs84=23.57,-140.95,-79.8,0,0.35,0.79,-0.22"


@pytest.mark.parametrize(
    ("system", "code", "lat", "lon"),
    [
        ("lgd2006-ltm:7", 3192, 30, 13),
        ("sk42-gk:7", 28407, 55.75, 37.6),
        ("EPSG:28407", 28407, 55.75, 37.6),
        ("EPSG:4805", 4805, 47.5, 14),
        ("EPSG:31281", 31281, 47.2, 10.5),
        ("EPSG:27700", 27700, 52, -1),
        ("EPSG:2263", 2263, 40.7, -73.5),
        ("sk42", 4284, 55.75, 37.6),
    ],
)
def test_a_proj_string_carries_the_shift_the_meridian_and_the_unit(isocol, system, code, lat, lon):
    text = isocol("export", system, "--format", "proj")[1]
    tolerance = 1e-8 if "longlat" in text else 1e-3
    assert through_proj(text, lat, lon) == pytest.approx(through_proj(f"EPSG:{code}", lat, lon), abs=tolerance)


@pytest.mark.parametrize(
    ("system", "clause"),
    [
        ("lgd2006-ltm:7", '8, 9999, 4, -208.4058, -109.8777, -2.5764, 0, 0, 0, 0, 0, "m", 13, 0, 0.99995, 200000, 0'),
        ("sk42-gk:7", '8, 9999, 3, 23.57, -140.95, -79.8, 0, -0.35, -0.79, -0.22, 0, "m", 39, 0, 1, 7500000, 0'),
        ("EPSG:2236", '8, 9999, 0, 0, 0, 0, 0, 0, 0, 0, 0, "survey ft", -81, 24.3333333333333, 0.999941177, 656166.66'),
        ("EPSG:4805", ", -17.6666666666667\n"),
    ],
)
def test_mapinfo_lines_have_coordinate_frame_rotations(isocol, system, clause):
    assert clause in isocol("export", system, "--format", "mapinfo")[1]


def test_mapinfo_is_never_told_that_an_unknown_shift_is_zero(isocol):
    status, out, err = isocol("export", "EPSG:4490", "--format", "mapinfo")
    assert (status, out) == (2, "")
    assert "seven parameters" in err


@pytest.mark.parametrize("kind", ["wkt2", "esri", "proj"])
@pytest.mark.parametrize("method", ["+proj=tmerc +lon_0=39", "+proj=longlat"])
def test_a_stated_shift_survives_every_format(isocol, method, kind):
    definition = f"{method} +ellps=krass {SK42_SHIFT}"
    text = isocol("export", definition, "--format", kind)[1]
    assert through_proj(text, 55.75, 37.6) == pytest.approx(through_proj(definition, 55.75, 37.6), abs=1e-8, rel=1e-11)


def test_a_vertical_system_is_kept_or_its_loss_is_noted(isocol):
    assert "NAVD88" in isocol("export", "EPSG:2927+6360")[1]
    assert "VERTCS" in isocol("export", "EPSG:2927+6360", "--format", "esri")[1]
    assert "kind of height" in isocol("export", "EPSG:2927+6360", "--format", "proj")[2]


def test_export_to_a_file(isocol):
    status, out, _ = isocol("export", "kek", "-o", "зона.wkt")
    assert (status, out) == (0, "")
    assert Path("зона.wkt").read_bytes() == isocol("export", "kek")[1].encode()
    assert "also an input" in isocol("export", "зона.wkt", "-o", "зона.wkt")[2]


def with_a_point(definition):
    zone = import_zone(definition)[0]
    return Project(zone, points=(Point("p", *zone.bounds.centre),))


def greenwich_degrees(crs, first, second):
    """B, L on the same datum, by PROJ alone."""
    crs = pyproj.CRS(crs)
    base = (crs.source_crs if crs.is_bound else crs).geodetic_crs
    lon, lat = pyproj.Transformer.from_crs(crs, base, always_xy=True).transform(first, second)
    unit, meridian = base.axis_info[0].unit_conversion_factor / 0.017453292519943295, base.prime_meridian
    return lat * unit, lon * unit + meridian.longitude * meridian.unit_conversion_factor / 0.017453292519943295


@pytest.mark.parametrize("family", [None, "roussilhe"])
@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
@pytest.mark.parametrize("code", [31281, 27562, 5513, 2314])
def test_layers_keep_the_meridian_the_unit_and_the_axes(code, suffix, family):
    project = with_a_point(f"EPSG:{code}")
    if family:  # which a Shapefile cannot hold, so that it gets B and L
        project = replace(project, system=project.zone.with_family(family))
    layer_files.export_layers(project, Path(f"out.{suffix}"))
    meta, _, shapes, _ = pyogrio.raw.read(*(["out_points.shp"] if suffix == "shp" else ["out.gpkg", "points"]))
    found = greenwich_degrees(meta["crs"], *shapely.from_wkb(shapes[0]).coords[0])
    assert found == pytest.approx(project.zone.bounds.centre, abs=1e-8)


@pytest.mark.parametrize("code", [31281, 27562])
def test_the_raster_keeps_them_too(code):
    project = with_a_point(f"EPSG:{code}")
    box = project.zone.bounds
    grid_files.export_raster(project, Path("m.tif"), 20)
    with rasterio.open("m.tif") as dataset:
        corner = greenwich_degrees(dataset.crs.to_wkt(), dataset.bounds.left, dataset.bounds.top)
    assert corner == pytest.approx((box.north, box.west), abs=1e-8)
    outline, _ = footprint(Path("m.tif"), None, project.zone.datum)
    assert outline.shape.bounds == pytest.approx((box.west, box.south, box.east, box.north), abs=1e-8)


def test_a_stated_shift_goes_into_a_shapefile_and_a_raster():
    project = with_a_point(f"+proj=tmerc +lat_0=55 +lon_0=39 +ellps=krass {SK42_SHIFT}")
    layer_files.export_layers(project, Path("out.shp"))
    grid_files.export_raster(project, Path("m.tif"), 20)
    placed = subprocess.check_output(
        ["ogr2ogr", "-f", "GeoJSON", "-t_srs", "EPSG:4326", "/vsistdout/", "out_points.shp"]
    )
    wanted = pyproj.Transformer.from_crs(4284, 4326, always_xy=True).transform(39, 55)
    assert json.loads(placed)["features"][0]["geometry"]["coordinates"] == pytest.approx(wanted, abs=1e-8)
    with rasterio.open("m.tif") as dataset:
        assert through_proj(dataset.crs.to_wkt(), *wanted[::-1]) == pytest.approx((55, 39), abs=1e-8)


def test_gdal_does_not_take_a_zone_with_a_stated_shift_for_its_namesake():
    wkt = pyproj.CRS(22208).to_wkt("WKT1_GDAL").replace('"7019"]]', '"7019"]],TOWGS84[-87,98,121,0,0,0,0]')
    layer_files.export_layers(with_a_point(wkt), Path("out.gpkg"))
    written = pyogrio.read_info("out.gpkg", layer="points")["crs"]
    assert through_proj(written, 60, -135) == pytest.approx(through_proj(wkt, 60, -135), abs=1e-3)


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson"])
@pytest.mark.parametrize("name", ["new!zone", "a;b"])
def test_a_path_that_looks_like_a_uri(name, suffix):
    (folder := Path(name)).mkdir()
    layer_files.export_layers(load_example("voronezh"), folder / f"{name}.{suffix}")
    assert list(Path().iterdir()) == [folder]
    assert (folder / f"{name}{'_points' if suffix == 'shp' else ''}.{suffix}").is_file()


def test_nothing_is_left_of_an_older_export():
    layer_files.export_layers(load_example("voronezh"), Path("out.shp"))
    older = ["out_frame.qix", "out_isocols.sbn", "out.gpkg-wal", "m.tif.aux.xml", "m.tif.ovr", "m.tfw"]
    others = ["out_roads.shp", "out.qgz", "out_frame.qml"]
    for name in older + others:
        Path(name).write_text("old")
    project = replace(load_example("belarus"), points=(), lines=())
    for name in ("out.shp", "out.gpkg"):
        layer_files.export_layers(project, Path(name))
    grid_files.export_raster(project, Path("m.tif"), 20)
    parts = [
        f"out_{layer}.{end}"
        for layer in ("frame", "isocols", "territory")
        for end in ("shp", "shx", "dbf", "prj", "cpg")
    ]
    assert sorted(path.name for path in Path().iterdir()) == sorted([*parts, *others, "out.gpkg", "m.tif"])


def test_a_split_is_exported_zone_by_zone():
    project = load_project(DATA / "saved" / "v1" / "split.isocol")
    project = replace(project, points=(Point("south", 51, 38), Point("north", 52.5, 38)))
    layer_files.export_layers(project, Path("out.gpkg"))
    grid_files.export_grid(project.system, Path("grid.csv"), 0.5)
    table = {(float(row["lat"]), float(row["lon"])): row for row in rows(Path("grid.csv"))}
    for number, lat, lat0 in ((1, 51, 50.8777679), (2, 52.5, 52.6279451)):
        meta, _, (shape,), _ = pyogrio.raw.read("out.gpkg", f"points_{number}")
        east, north = shapely.from_wkb(shape).coords[0]
        assert pyproj.CRS(meta["crs"]).coordinate_operation.params[0].value == pytest.approx(lat0)
        assert greenwich_degrees(meta["crs"], east, north) == pytest.approx((lat, 38), abs=1e-9)
        assert [table[lat, 38][key] for key in ("x", "y", "zone")] == [f"{north:.4f}", f"{east:.4f}", str(number)]


def test_a_geocentric_proj_string_keeps_its_unit(isocol):
    text = isocol("export", "+proj=geocent +datum=WGS84 +units=km", "--format", "proj")[1]
    found = pyproj.Transformer.from_crs(4979, text.strip()).transform(0, 90, 1000)
    assert found == pytest.approx((0, 6378.137 + 1, 0), abs=1e-9)


def test_dxf_points_keep_their_heights(isocol):
    Path("in.csv").write_text("lat,lon,h\n55.75,37.6,151.25\n")
    assert isocol("convert", "in.csv", "--from", "sk42", "--to", "sk42-gk", "-o", "out.dxf")[0] == 0
    point = shapely.from_wkb(pyogrio.raw.read("out.dxf")[2][0])
    assert point.coords[0] == pytest.approx((*pyproj.Proj("EPSG:28407")(37.6, 55.75), 151.25), abs=1e-6)


def test_every_column_of_the_grid():
    grid_files.export_grid(import_zone("EPSG:28407")[0], Path("grid.csv"), 2)
    row = next(row for row in rows(Path("grid.csv")) if (float(row["lat"]), float(row["lon"])) == (56, 38))
    plane = pyproj.Proj("EPSG:28407")
    factors = plane.get_factors(38, 56)
    assert (float(row["y"]), float(row["x"])) == pytest.approx(plane(38, 56), abs=1e-4)
    assert float(row["scale"]) == pytest.approx(factors.parallel_scale, abs=1e-9)
    assert float(row["convergence"]) == pytest.approx(factors.meridian_convergence, abs=1e-8)


def test_a_raster_on_a_datum_that_geotiff_cannot_name_is_moved_to_wgs84():
    """IGN's own entry for ED50 has no EPSG code. Its shift changes the value in a corner cell by about 0.5 ppm."""
    notes = grid_files.export_raster(with_a_point("IGNF:ED50UTM31"), Path("m.tif"), 20)
    assert "the raster is on WGS 84" in " ".join(notes)
    with rasterio.open("m.tif") as dataset:
        assert dataset.crs.to_epsg() == 4326
        (lon, lat), found = dataset.xy(0, 0), dataset.read(1)[0, 0]
    lat, lon = through_proj("+proj=longlat +ellps=intl +towgs84=-84,-97,-117", lat, lon)
    scale = pyproj.Proj("+proj=utm +zone=31 +ellps=intl").get_factors(lon, lat).parallel_scale
    assert found == pytest.approx((scale - 1) * 1e6, abs=1e-3)


def drawn_point(name):
    """The first shape on a drawing's layer of points, as GDAL reads it."""
    _, _, shapes, (layer_names, *_) = pyogrio.raw.read(name)
    return shapely.from_wkb(shapes[layer_names == "points"][0]).coords[0]


KROVAK = "+proj=krovak +ellps=bessel +towgs84=589,76,480"
# A system, its twin whose axes run east and north, and what the note says.
TURNED_AXES = [
    ("EPSG:2065", "EPSG:5221", "X = -westing and Y = -southing"),
    ("EPSG:5513", "EPSG:5514", "X = -westing and Y = -southing"),
    ("EPSG:2053", "+proj=tmerc +lon_0=29 +ellps=WGS84", "X = -westing and Y = -southing"),
    ("+proj=tmerc +lon_0=9 +ellps=intl +axis=wnu", "+proj=tmerc +lon_0=9 +ellps=intl", "X = -westing and Y = northing"),
    ("+proj=tmerc +lon_0=9 +ellps=intl +axis=seu", "+proj=tmerc +lon_0=9 +ellps=intl", "X = easting and Y = -southing"),
    (f"{KROVAK} +czech", KROVAK, "X = -westing and Y = -southing"),
]


@pytest.mark.parametrize(("system", "twin", "note"), TURNED_AXES)
def test_a_drawing_has_north_up_and_east_to_the_right(isocol, system, twin, note):
    zone = import_zone(system)[0]
    lat, lon = (degrees + 0.3 for degrees in zone.bounds.centre)  # off both axes
    project = Project(zone, points=(Point("p", lat, lon),))
    plane = pyproj.Proj(twin)
    meridian = {"EPSG:5221": -17 - 40 / 60}.get(twin, 0)
    wanted = pyproj.Transformer.from_crs(plane.crs.geodetic_crs, plane.crs, always_xy=True).transform(
        lon - meridian, lat
    )

    assert note in " ".join(layer_files.export_layers(project, Path("layers.dxf")))
    assert drawn_point("layers.dxf")[:2] == pytest.approx(wanted, abs=1e-3)

    x, y = project.zone.projection.forward(lat, lon)
    Path("in.csv").write_text(f"x,y\n{float(x):.5f},{float(y):.5f}\n")
    assert note in isocol("convert", "in.csv", "--from", system, "--to", system, "-o", "points.dxf")[2]
    assert drawn_point("points.dxf")[:2] == pytest.approx(wanted, abs=1e-3)
