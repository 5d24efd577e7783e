import subprocess
from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np
import pyogrio.raw
import pyproj
import pytest
import rasterio
import shapely

from isocol import IsocolError, Roussilhe
from isocol.formats import grid_files, layer_files
from isocol.formats.definitions.exporting import CannotHold, export_definition, nearest
from isocol.formats.definitions.importing import import_zone
from isocol.formats.names import definition_text, system_named
from isocol.formats.saved.project_file import load_example
from isocol.geodesy.bounds import Bounds
from isocol.optimiser.goal import Goal
from isocol.optimiser.optimise import optimise
from isocol.project.project import Project
from isocol.projections.families import FAMILIES
from isocol.projections.family import Family
from isocol.systems.datums import DATUMS
from isocol.zones.distortion import statistics
from isocol.zones.zone import Zone
from tests.support import country, rows


@cache
def designed(family, name="Kyrgyzstan", datum="sk42"):
    zone = optimise(country(name, datum), Goal(family, degree=20))
    nodes = statistics(zone).samples
    lat, lon = nodes.lat[::97], (nodes.lon[::97] + 180) % 360 - 180
    return zone, lat, lon, *zone.projection.forward(lat, lon)


def through_proj(text):
    if text.startswith("+proj=pipeline"):
        return pyproj.Transformer.from_pipeline(text)
    return pyproj.Transformer.from_crs(pyproj.CRS(text).geodetic_crs, pyproj.CRS(text), always_xy=True)


IN_PROJ = [family for family in FAMILIES if family != "rational"]  # that one goes out as a grid


@pytest.mark.parametrize("family", IN_PROJ)
@pytest.mark.parametrize("place", [("Kyrgyzstan", "sk42"), ("Fiji", "wgs84")])
def test_every_family_works_in_proj_and_comes_back(family, place):
    zone, lat, lon, x, y = designed(family, *place)
    for kind in ("wkt2", "proj"):
        text = export_definition(zone, kind).text
        assert "rouss " not in text
        assert np.abs(np.subtract(through_proj(text).transform(lon, lat), (y, x))).max() < 1e-4
        assert np.abs(np.subtract(through_proj(text).transform(y, x, direction="INVERSE"), (lon, lat))).max() < 1e-9
        back = import_zone(text, zone.territory)[0]
        assert np.abs(np.subtract(back.projection.forward(lat, lon), (x, y))).max() < 1e-4
        assert kind == "proj" or (back.projection.family, back.datum) == (family, zone.datum)


@pytest.mark.parametrize("family", IN_PROJ)
def test_the_systems_own_gdal(family):
    zone, lat, lon, x, y = designed(family)
    Path("zone.wkt").write_text(export_definition(zone, "wkt2").text, "utf-8")
    for source, target, given, wanted, tolerance in (
        ("EPSG:4284", "zone.wkt", (lon, lat), (y, x), 1e-4),
        ("zone.wkt", "EPSG:4284", (y, x), (lon, lat), 1e-9),
    ):
        text = "\n".join(f"{a} {b}" for a, b in zip(*given, strict=True))
        out = subprocess.check_output(
            ["gdaltransform", "-s_srs", source, "-t_srs", target, "-output_xy"], input=text, text=True
        )
        assert np.abs(np.loadtxt(out.splitlines()).T - wanted).max() < tolerance


@pytest.mark.parametrize(
    ("family", "kind"),
    [(f, k) for f in ("gauss-kruger", "lambert", "stereographic", "albers") for k in ("esri", "mapinfo")]
    + [("oblique-mercator", "esri")],
)
def test_older_formats(family, kind):
    zone, lat, lon, x, y = designed(family)
    definition = export_definition(zone, kind)
    assert np.abs(np.subtract(through_proj(definition_text(definition.text)).transform(lon, lat), (y, x))).max() < 1e-4
    assert ("drops the datum shift" in " ".join(definition.notes)) == (kind == "esri")


def test_roussilhe_is_never_passed_off_as_another():
    zone = load_example("algeria").zone
    with pytest.raises(CannotHold):
        export_definition(zone, "esri")
    _, distance, definition = nearest(zone, "esri")
    lon, lat = shapely.get_coordinates(zone.region.shape).T
    found = np.hypot(
        *np.subtract(through_proj(definition.text).transform(lon, lat), zone.projection.forward(lat, lon)[::-1])
    ).max()
    assert (found, "approximate" in definition.text) == (pytest.approx(distance, rel=0.02), True)
    assert not isinstance(import_zone("+proj=rouss +lat_0=28 +lon_0=1.5 +ellps=WGS84")[0].projection, Family)


def test_what_cannot_be_verified_is_refused():
    zone = replace(load_example("algeria").zone, projection=Roussilhe(28, 1.5), territory=None)
    with pytest.raises(IsocolError, match="refused"):
        export_definition(replace(zone.with_family("composite"), bounds=Bounds(-60, 88, -55, 55)), "wkt2")


def test_a_local_system_and_a_name_with_markup():
    local = load_example("voronezh").systems[0]
    assert through_proj(export_definition(local, "wkt2").text).transform(39.2, 51.7) == pytest.approx(
        local.projection.forward(51.7, 39.2)[::-1], abs=1e-4
    )
    name = 'Зона "А"],ID["x",1] <b>'
    assert pyproj.CRS(export_definition(replace(load_example("algeria").zone, name=name), "wkt2").text).name == name


@pytest.mark.parametrize(
    ("code", "editable"),
    [
        (28407, True),
        (2154, True),
        (28992, True),
        (2056, True),
        (2264, True),
        (27572, True),
        (27200, False),
        (3035, False),
    ],
)
def test_an_existing_grid_becomes_a_zone(code, editable):
    zone, crs = import_zone(f"EPSG:{code}")[0], pyproj.CRS(code)
    lat, lon = zone.bounds.centre
    east, north = pyproj.Proj(crs, preserve_units=False)(lon, lat)
    assert isinstance(zone.projection, Family) == editable
    assert zone.projection.forward(lat, lon) == pytest.approx((north, east), abs=1e-3)
    assert statistics(zone).worst < 0.1
    assert system_named(export_definition(zone, "wkt2").text).projection.forward(lat, lon) == pytest.approx(
        (north, east), abs=1e-3
    )


@pytest.mark.parametrize("suffix", ["gpkg", "geojson", "shp", "kml", "dxf"])
@pytest.mark.parametrize("example", ["algeria", "voronezh"])
def test_layers_read_back_with_the_right_axes(example, suffix):
    project = load_example(example)
    layer_files.export_layers(project, Path(f"out.{suffix}"))
    meta, _, shapes, fields = pyogrio.raw.read(
        "out_points.shp" if suffix == "shp" else f"out.{suffix}", "points" if suffix == "gpkg" else None
    )
    shapes = shapes[fields[0] == "points"] if suffix == "dxf" else shapes
    east, north = next(s for s in shapely.from_wkb(shapes) if s.geom_type == "Point").coords[0][:2]
    point = project.points[0]
    if suffix == "dxf":
        assert (north, east) == pytest.approx(project.zone.projection.forward(point.a, point.b), abs=1e-6)
    else:
        back = pyproj.Transformer.from_crs(meta["crs"], project.zone.datum.definition, always_xy=True).transform(
            east, north
        )
        assert back == pytest.approx((point.b, point.a), abs=5e-5 if suffix in ("geojson", "kml") else 1e-9)


def test_isocols_carry_their_values_and_are_cut_at_180():
    zone = designed("roussilhe", "Fiji", "wgs84")[0]
    layer_files.export_layers(Project(zone), Path("out.geojson"))
    meta, _, shapes, fields = pyogrio.raw.read("out.geojson")
    lines = [
        (s, v)
        for s, v in zip(shapely.from_wkb(shapes), fields[list(meta["fields"]).index("ppm")], strict=True)
        if v == v
    ]
    assert len(lines) > 5
    for line, ppm in lines:
        lon, lat = shapely.get_coordinates(line).T
        assert (zone.projection.factors(lat, lon).scale - 1) * 1e6 == pytest.approx(ppm, abs=0.1)
        assert np.abs(lon).max() <= 180
        assert line.length < 40


def test_the_raster_and_the_grid():
    project = load_example("belarus")
    grid_files.export_raster(project, Path("m.tif"))
    with rasterio.open("m.tif") as dataset:
        lon, lat = dataset.xy(*dataset.index(24, 55.5))
        assert next(dataset.sample([(24, 55.5)]))[0] == pytest.approx(
            (project.zone.projection.factors(lat, lon).scale - 1) * 1e6, abs=1e-3
        )
        assert dataset.crs.to_epsg() == 4284
    grid_files.export_grid(project.zone, Path("grid.csv"), 0.5)
    table = {(float(row["lat"]), float(row["lon"])): row for row in rows(Path("grid.csv"))}
    assert (table[53.5, 28]["scale"], (56, 23.5) in table) == ("0.9996600000", False)


@pytest.mark.parametrize("azimuth", [90, -90, 270])
@pytest.mark.parametrize("kind", ["esri", "wkt2"])
def test_an_oblique_mercator_that_runs_due_east_is_native(azimuth, kind):
    box = Bounds(35, 36, -84, -76)
    zone = Zone("East", DATUMS["wgs84"], FAMILIES["oblique-mercator"](35.5, -80, azimuth=azimuth), box)
    text = export_definition(zone, kind).text
    assert "horner" not in text
    assert through_proj(text).transform(-77, 35.9)[::-1] == pytest.approx(
        zone.projection.forward(35.9, -77), abs=1e-6, rel=0
    )
