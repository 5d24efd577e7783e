import json
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
import rasterio
import shapely

from isocol import WGS84, IsocolError
from isocol.errors import Question
from isocol.formats.names import system_named
from isocol.formats.raster_files import footprint
from isocol.formats.saved.project_file import load_example
from isocol.formats.terrain_files import read_terrain
from isocol.formats.weight_files import read_weights
from isocol.geodesy.bounds import Bounds
from isocol.optimiser.goal import Goal
from isocol.optimiser.optimise import optimise
from isocol.optimiser.split import split
from isocol.optimiser.split_job import Unreachable
from isocol.projections.families import FAMILIES
from isocol.systems.base import Coordinates
from isocol.systems.datums import DATUMS
from isocol.territories.surface import ELLIPSOID, Surface
from isocol.territories.terrain import GridHeights, LevelHeights
from isocol.territories.territory import Territory
from isocol.zones.distortion import statistics
from isocol.zones.zone import Zone
from tests.support import DATA, country, dense_distortion

DATUM = DATUMS["wgs84"]
SITE = Zone.over(Territory.box(Bounds(44, 45, 10, 11)), DATUM)


def raster(name, heights, west=10.0, north=45.0, size=0.01, crs="EPSG:4326", unit=None, driver="GTiff", **profile):
    place = rasterio.Affine(size, 0, west, 0, -size, north)
    with rasterio.open(
        name, "w", driver, heights.shape[1], heights.shape[0], 1, crs, place, heights.dtype, **profile
    ) as dataset:
        dataset.write(heights, 1)
        if unit:
            dataset.set_band_unit(1, unit)
    return Path(name)


def terrain(*paths, **options):
    return read_terrain(paths, SITE.region, DATUM, **options)[0]


@pytest.mark.parametrize("family", FAMILIES)
def test_a_constant_height_raises_m0_by_h_over_r(family):
    low, high = (
        optimise(SITE, Goal(family, "airy"), surface).projection.scale
        for surface in (ELLIPSOID, Surface(True, LevelHeights(1500)))
    )
    assert high - low == pytest.approx(1500 / 6378000, abs=3e-7)


def test_on_a_slope_the_axis_moves_to_cancel_it():
    """m - 1 = (y - y0)²/2R² - slope·y/R is level at the middle when the axis is R·slope downhill."""
    metres = np.radians(np.linspace(-0.495, 0.495, 100)) * WGS84.parallel_radius(44.5)
    surface = Surface(True, GridHeights("slope", SITE.bounds, np.tile(1000 + 0.005 * metres, (100, 1))))
    best = optimise(SITE, Goal("gauss-kruger", "airy"), surface)
    assert np.radians(best.projection.lon0 - 10.5) * WGS84.parallel_radius(44.5) == pytest.approx(
        -0.005 * 6378000, rel=0.02
    )


def test_jacksboro():
    path = DATA / "jacksboro_3sec.tif"
    zone = Zone.over(footprint(path, None, DATUM)[0], DATUM)
    surface = Surface(True, read_terrain([path], zone.region, DATUM)[0])
    assert statistics(zone, surface).rms * 1e6 == pytest.approx(87, abs=1.5)
    best = optimise(zone, Goal("composite", "airy"), surface)
    with rasterio.open(path) as dataset:
        heights = dataset.read(1).ravel()
        lon, lat = rasterio.transform.xy(dataset.transform, *np.indices(dataset.shape).reshape(2, -1))
    radius = WGS84.mean_radius(lat)
    ppm = (best.projection.factors(lat, lon).scale * radius / (radius + heights) - 1) * 1e6
    shown = statistics(best, surface).as_ppm()
    assert (shown["min_ppm"], shown["max_ppm"], shown["rms_ppm"]) == pytest.approx(
        (ppm.min(), ppm.max(), np.sqrt(np.mean(ppm**2))), rel=0.01
    )
    assert shown["rms_ppm"] <= 24
    example = load_example("jacksboro")
    assert statistics(example.zone, example.surface).rms <= 24e-6


def test_voids_are_never_heights_and_their_share_is_known():
    heights = np.full((100, 100), 500, dtype="int16")
    heights[:20], heights[20:30] = -1, -32768
    found = statistics(SITE, Surface(True, terrain(raster("a.tif", heights, nodata=-1)), geoid=40))
    assert found.without_heights == pytest.approx(0.3, abs=0.01)
    assert found.minimum == pytest.approx(-540 / 6378000, abs=2e-7)


def test_tiles_formats_and_systems():
    tiles = [
        raster("west.asc", np.full((100, 50), 100, dtype="int16"), driver="AAIGrid"),
        raster("utm.tif", np.full((60, 40), 200, dtype="float32"), 6.3e5, 4.99e6, 1000, "EPSG:32632"),
        Path("N44E010.hgt"),
    ]
    tiles[2].write_bytes(np.full((1201, 1201), 300, dtype=">i2").tobytes())
    assert terrain(*tiles).at(np.array([44.5, 44.8, 44.1]), np.array([10.2, 10.8, 10.8])).tolist() == [100, 200, 300]


def test_questions_about_terrain():
    flat = np.full((100, 100), 1000, dtype="int16")
    with pytest.raises(Question, match="which coordinate system"):
        terrain(raster("bare.tif", flat, crs=None))
    assert np.nanmax(terrain(Path("bare.tif"), system=system_named("wgs84")).heights) == 1000
    with pytest.raises(IsocolError, match="no heights in the territory"):
        terrain(raster("far.tif", flat, west=50))
    with pytest.raises(Question, match="feet"):
        terrain(raster("high.tif", flat * 12))
    assert np.nanmax(terrain(raster("feet.tif", flat, unit="ft")).heights) == pytest.approx(304.8)


def test_a_table_of_heights():
    Path("h.csv").write_text("lat,lon,h\n44,10,100\n45,10,100\n44,11,300\n45,11,300\n")
    assert terrain(Path("h.csv")).at(np.array([44.3]), np.array([10.25]))[0] == pytest.approx(150)


def test_weights_pull_the_zone_to_the_people():
    Path("towns.csv").write_text(
        "name,lat,lon,population\nbig,52.1,23.9,900000\nsmall,55.5,28.6,1000\nabroad,10,10,5\n"
    )
    surface = Surface(weights=read_weights(Path("towns.csv"), DATUM)[0])
    best = optimise(country("Belarus"), Goal("lambert", "airy", locked={"lat0": 53.5}), surface)
    assert best.projection.factors(52.1, 23.9).scale == pytest.approx(1, abs=1e-6)
    shares = statistics(best, surface).within(20e-6)
    assert (shares.places, shares.people) == pytest.approx((0.5, 900 / 901))
    Path("towns.csv").write_text("name,lat,lon,population\na,52,24,5\nb,53,25,-3\n")
    with pytest.raises(IsocolError, match=r"line 3.*negative"):
        read_weights(Path("towns.csv"), DATUM)


def test_polygons_of_priority():
    ring = shapely.to_geojson(shapely.box(10, 44, 11, 44.2))
    Path("p.geojson").write_text(
        f'{{"type": "FeatureCollection", "features": [{{"type": "Feature", '
        f'"properties": {{"priority": 5}}, "geometry": {ring}}}]}}'
    )
    best = optimise(SITE, Goal("lambert", "airy"), Surface(weights=read_weights(Path("p.geojson"), DATUM)[0]))
    assert best.projection.lat0 == pytest.approx(44.1, abs=0.01)


@pytest.mark.parametrize(
    ("method", "family", "ppm", "most"),
    [
        ("parallels", "lambert", 100, 2),
        ("meridians", "gauss-kruger", 100, 4),
        ("districts", "oblique-mercator", 150, 4),
    ],
)
def test_splitting_kyrgyzstan(method, family, ppm, most):
    zone = country("Kyrgyzstan", "sk42")
    found = split(zone, Goal(family), ELLIPSOID, ppm / 1e6, method)
    assert 1 < len(found.zones) <= most
    assert sum(part.region.shape.area for part in found.zones) == pytest.approx(zone.region.shape.area, rel=1e-6)
    for part in found.zones:
        assert np.abs(dense_distortion(part, 300)[:2]).max() <= ppm * 1.001
    towns = Coordinates(np.array([42.87, 40.06]), np.array([74.6, 70.82]), np.zeros(2))
    plane = found.from_geodetic(towns)
    assert plane.zones[0] != plane.zones[1]
    assert found.to_geodetic(plane).b == pytest.approx(towns.b)


def test_stretches_of_a_corridor():
    zone = Zone.over(
        Territory.corridor("railway", [np.array([[30.0, 50], [34, 53], [38, 50], [42, 53]])], 10_000), DATUM
    )
    found = split(zone, Goal("oblique-mercator"), ELLIPSOID, 5e-6, "corridor")
    assert len(found.zones) == 3
    assert sum(part.region.shape.area for part in found.zones) == pytest.approx(zone.region.shape.area, rel=1e-6)


def test_steep_terrain_says_where_and_why():
    heights = np.zeros((100, 100))
    heights[40:60, 40:60] = 2000
    with pytest.raises(Unreachable, match=r"band from 44°2.*heights there span 200\d m"):
        split(
            replace(SITE),
            Goal("lambert"),
            Surface(True, GridHeights("cliff", SITE.bounds, heights)),
            50e-6,
            "parallels",
        )


@pytest.mark.parametrize("heights", [["--height", 1000], ["--dem", "level.csv"]])
def test_the_command_line_adds_the_geoid_and_saves_it(isocol, heights):
    """On the central meridian at 45°, m·R / (R + h) - 1 with R = 6378.1 km and h = 1000 m + 50 m."""
    Path("level.csv").write_text("lat,lon,h\n44,38,1000\n44,40,1000\n46,40,1000\n46,38,1000\n")
    Path("site.csv").write_text("lat,lon\n44.999,38.999\n44.999,39.001\n45.001,39.001\n45.001,38.999\n")
    site = ["--territory", "site.csv", "--system", "wgs84", "--dem-system", "wgs84", *heights, "--geoid", 50]
    status, out, err = isocol(
        "design", "--projection", "lambert", "--lock", "scale=1", *site, "--json", "-o", "z.isocol"
    )
    assert status == 0, err
    assert json.loads(out)["mean_ppm"] == pytest.approx(-1050 / 6379.15 * 1000, abs=0.01)
    assert "the geoid is 50 m above the ellipsoid" in err
    assert json.loads(Path("z.isocol").read_bytes())["surface"]["geoid"] == 50
