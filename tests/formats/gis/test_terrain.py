"""Terrain in other units, and the sea floor."""

import json
from pathlib import Path

import numpy as np
import pyproj
import pytest
import rasterio

from isocol.errors import Question
from isocol.formats.names import system_named
from isocol.formats.terrain_files import read_terrain
from isocol.geodesy.bounds import Bounds
from isocol.systems.datums import WGS84_DATUM
from isocol.territories.territory import Territory
from tests.support import OUTSIDE, needs_outside


def terrain(values, box, crs="EPSG:4326", unit="", scale=1.0, offset=0.0, tags=None):
    """The values, written over a box and read back."""
    values = np.asarray(values, dtype="float32")
    rows, columns = values.shape
    place = rasterio.transform.from_bounds(box.west, box.south, box.east, box.north, columns, rows)
    size = {"width": columns, "height": rows, "count": 1, "dtype": "float32"}
    with rasterio.open("t.tif", "w", driver="GTiff", crs=crs, transform=place, **size) as dataset:
        dataset.write(values, 1)
        dataset.scales, dataset.offsets = [scale], [offset]
        dataset.update_tags(**tags or {})
        if unit:
            dataset.units = [unit]
    return read_terrain([Path("t.tif")], Territory.box(box), WGS84_DATUM)


def height_at(found, lat, lon):
    return float(found[0].at(np.array([lat]), np.array([lon]))[0])


INLAND = Bounds(42, 43, 74, 75)


@pytest.mark.parametrize(
    ("value", "options", "metres"),
    [
        (8000, {"unit": "dm"}, 800),
        (8000, {"unit": "cm"}, 80),
        (1_500_000, {"unit": "millimetre"}, 1500),
        (1_500_000, {"scale": 0.001}, 1500),
        (3000, {"scale": 0.5, "offset": -200}, 1300),
        (3000, {"scale": 0.5, "offset": -500, "unit": "ft"}, 304.8),
        (1000, {"unit": "US survey foot"}, 304.8006),
        (1000, {"unit": "metre"}, 1000),
        (1000, {"crs": "EPSG:4326+8228"}, 304.8),
        (100, {"crs": "EPSG:4326+5715"}, -100),
        (100, {"tags": {"positive": "down"}}, -100),
    ],
)
def test_units_and_depths(value, options, metres):
    found = terrain(np.full((4, 4), value), INLAND, **options)
    assert height_at(found, 42.5, 74.5) == pytest.approx(metres, abs=1e-4)


def test_an_unknown_unit_is_a_question():
    with pytest.raises(Question, match="arshin"):
        terrain(np.ones((4, 4)), INLAND, unit="arshin")


def test_a_table_in_a_system_of_feet():
    Path("h.csv").write_text("x,y,h\n500000,1200000,1000\n510000,1200000,2000\n500000,1210000,1000\n")
    found, _ = read_terrain([Path("h.csv")], Territory.box(INLAND), WGS84_DATUM, system=system_named("EPSG:2927+6360"))
    assert found.heights == pytest.approx([304.8006, 609.6012, 304.8006], abs=1e-4)


def test_depths_in_a_table_stay_depths_when_their_unit_is_given():
    Path("h.csv").write_text("lat,lon,h\n42.2,74.2,100\n42.8,74.2,200\n42.2,74.8,100\n")
    found, _ = read_terrain(
        [Path("h.csv")], Territory.box(INLAND), WGS84_DATUM, unit="ft", system=system_named("EPSG:4326+5715")
    )
    assert found.heights == pytest.approx([-30.48, -60.96, -30.48], abs=1e-9)


def test_a_raster_whose_longitudes_run_past_180():
    place = rasterio.Affine(1, 0, 250, 0, -1, 42)  # 250° is 110° W
    size = {"width": 4, "height": 4, "count": 1, "dtype": "float32"}
    with rasterio.open("t.tif", "w", driver="GTiff", crs="EPSG:4326", transform=place, **size) as dataset:
        dataset.write(np.arange(16, dtype="float32").reshape(4, 4) + 100, 1)
    found = read_terrain([Path("t.tif")], Territory.box(Bounds(38, 42, -110, -106)), WGS84_DATUM)
    assert height_at(found, 40.5, -107.5) == 106  # row 1, column 2


def test_a_raster_in_grads_from_paris():
    lon, lat = pyproj.Transformer.from_crs(4326, 4807, always_xy=True).transform(3.2, 45.45)
    values = np.arange(25.0).reshape(5, 5) + 100
    terrain_box = Bounds(lat - 0.15, lat + 0.35, lon - 0.05, lon + 0.45)  # the point is in row 3, column 0
    with pytest.raises(Exception, match="no heights in the territory"):
        terrain(values, terrain_box, "EPSG:4807")
    found = read_terrain([Path("t.tif")], Territory.box(Bounds(45.44, 45.46, 3.19, 3.21)), WGS84_DATUM)
    assert height_at(found, 45.45, 3.2) == 115


@pytest.mark.parametrize(
    ("box", "given", "ground"),
    [
        (Bounds(32.6, 32.9, -17.3, -16.6), -834, 0),  # Madeira
        (Bounds(52.2, 52.7, 4.4, 5.1), -5, -5),  # Dutch polders
        (Bounds(45.5, 47.5, 47, 49), -22, -22),  # the Volga's delta, by the Caspian
        (Bounds(39.8, 40.9, 49.2, 50.4), -300, -28),  # Baku, where a coarse cell is mostly the Caspian's floor
        (Bounds(31.7, 31.9, 35.4, 35.6), -400, -400),  # the Dead Sea
        (Bounds(50.85, 50.95, 6.45, 6.55), -290, -290),  # an open-cast mine
    ],
)
def test_the_sea_floor_is_not_ground_and_a_depression_is(box, given, ground):
    found = terrain(np.full((9, 9), given), box)
    assert height_at(found, *box.centre) == ground


@needs_outside
def test_madeira_is_not_designed_for_the_sea_floor(isocol):
    design = "design", "--territory", "Madeira", "--projection", "lambert", "--json"
    _, out, err = isocol(*design, "--dem", OUTSIDE / "etopo5_10min.tif")
    assert "sea floor" in err
    at_sea_level = json.loads(isocol(*design, "--height", 0)[1])
    assert json.loads(out)["scale"] == pytest.approx(at_sea_level["scale"], abs=1e-6)  # -834 m would be 131 ppm
