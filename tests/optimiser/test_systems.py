"""A split as a deliverable: mixed families, rounding, false origins, and the export of every zone."""

import json
from dataclasses import replace
from itertools import combinations
from pathlib import Path

import numpy as np
import pytest
import shapely
from pyproj import CRS, Proj, Transformer

from isocol.errors import IsocolError
from isocol.formats.saved.project_file import load_project, save_project
from isocol.optimiser.goal import Goal
from isocol.optimiser.rounding import Steps, rounded, rounded_together
from isocol.optimiser.split import ordinary_families, over_tolerance, split
from isocol.optimiser.split_job import Unreachable
from isocol.project import editing
from isocol.project.project import Project
from isocol.projections.oblique_mercator import ObliqueMercator
from isocol.reports.zone_files import save_zones
from isocol.systems.base import Coordinates
from isocol.systems.datums import WGS84_DATUM
from isocol.territories.surface import ELLIPSOID
from isocol.territories.territory import Territory
from isocol.zones.distortion import statistics
from isocol.zones.zone import Zone, ZoneSet

US_FOOT = 1200 / 3937
TALL, WIDE = (-80.3, 34.02, -79.7, 39), (-79.7, 34.02, -73, 34.6)  # together they make an L
PLAIN = [Goal("gauss-kruger"), Goal("lambert")]


def districts(**boxes):
    parts = tuple(Territory(name, shapely.MultiPolygon([shapely.box(*box)])) for name, box in boxes.items())
    shape = shapely.MultiPolygon(list(shapely.get_parts(shapely.union_all([part.shape for part in parts]))))
    return Zone.over(Territory("State", shape, districts=parts), WGS84_DATUM)


@pytest.fixture(scope="module")
def mixed():
    return split(districts(Tall=TALL, Wide=WIDE).with_unit(US_FOOT), PLAIN, ELLIPSOID, 10e-6, "districts")


@pytest.fixture(scope="module")
def neat(mixed):
    return rounded_together(mixed, steps=Steps(origin=5 / 60, scale=1e-5))


def border(zone):
    return shapely.get_coordinates(zone.region.shape.segmentize(0.05)).T


def by_proj(zone):
    """From the parameters as a table would print them, in the zone's unit."""
    p, method = zone.projection, {"gauss-kruger": "tmerc", "lambert": "lcc"}[zone.projection.family]
    lat0, lon0, x0, y0 = round(p.lat0 * 12) / 12, round(p.lon0 * 12) / 12, p.x0 / US_FOOT, p.y0 / US_FOOT
    origin = {"y_0": round(x0, -5) * US_FOOT, "x_0": round(y0, -5) * US_FOOT}
    terms = {"lat_0": lat0, "lat_1": lat0, "lon_0": lon0, "k_0": round(p.scale, 5), "units": "us-ft"}
    return Proj(proj=method, ellps="WGS84", **terms, **origin)


def test_each_zone_takes_the_best_family(mixed):
    assert {zone.region.name: zone.projection.family for zone in mixed.zones} == {
        "Tall": "gauss-kruger",
        "Wide": "lambert",
    }
    # y² / 4R², for half-widths of 27.7 and 32.2 km
    assert [statistics(zone).worst for zone in mixed.zones] == pytest.approx([4.73e-6, 6.37e-6], rel=0.01)
    assert over_tolerance(mixed, ELLIPSOID, 10e-6) == []


def test_a_split_that_opens_with_a_rational_zone_has_a_whole(mixed):
    assert mixed.with_zone(1, mixed.zones[0].with_family("rational")).whole.region.name == "State"


def test_the_ordinary_families():
    assert ordinary_families() == ["gauss-kruger", "lambert", "stereographic", "oblique-mercator"]
    with pytest.raises(IsocolError, match="cannot mix equal-area"):
        split(districts(Tall=TALL, Wide=WIDE), [Goal("albers"), *PLAIN], ELLIPSOID, 10e-6, "districts")


def test_a_district_just_over_is_reported_and_one_far_over_fails():
    zone = districts(Tall=TALL, Wide=WIDE)
    (note,) = over_tolerance(split(zone, PLAIN, ELLIPSOID, 6e-6, "districts"), ELLIPSOID, 6e-6)
    assert "(Wide) reaches 6.4 ppm" in note
    with pytest.raises(Unreachable, match=r"“Wide” alone has ±6\.4 ppm"):
        split(zone, PLAIN, ELLIPSOID, 4e-6, "districts")


def test_a_zone_is_in_one_piece_but_for_islands():
    """One cone would hold West and East, but Tall lies between them."""
    strips = {name: (west, 50, west + 1, 50.3) for name, west in (("West", 10), ("East", 12), ("Isle", 14))}
    found = split(districts(Tall=(11, 50.2, 12, 51.1), **strips), Goal("lambert"), ELLIPSOID, 17e-6, "districts")
    assert [part.region.name for part in found.zones] == ["West", "Tall", "East, Isle"]


def test_rounded_zones_are_given_by_their_round_numbers(neat):
    for zone in neat.zones:
        lon, lat = border(zone)
        x, y = zone.projection.forward(lat, lon)
        assert np.array(by_proj(zone)(lon, lat)) == pytest.approx(np.array([y, x]) / US_FOOT, abs=1e-5, rel=0)


def test_no_two_ranges_of_coordinates_overlap(neat):
    ranges = [(min(values), max(values)) for zone in neat.zones for values in by_proj(zone)(*border(zone))]
    assert min(low for low, _ in ranges) > 0
    for first, second in combinations(sorted(ranges), 2):
        assert first[1] // 1e5 < second[0] // 1e5


def test_coordinates_that_are_apart_show_their_zone(neat, mixed):
    places = (-80, 37), (-75, 34.3)
    (y1, x1), (y2, x2) = (by_proj(zone)(*place) for zone, place in zip(neat.zones, places, strict=True))
    found = neat.to_geodetic(Coordinates(np.array([x1, x2, x1, y1]), np.array([y1, y2, y2, x1]), np.zeros(4)))
    assert np.column_stack([found.b, found.a])[:2] == pytest.approx(np.array(places), abs=1e-10, rel=0)
    assert np.isnan(found.a[2:]).all()
    unrounded = replace(mixed.from_geodetic(found.row(0)), zones=None)
    assert np.isnan(mixed.to_geodetic(unrounded).a).all()


def test_one_zone_has_its_northings_apart_from_its_eastings():
    zone = rounded(districts(Alps=(5.96, 45.82, 10.49, 47.81)), Goal("lambert"))
    x, y = zone.projection.forward(*zone.bounds.frame())
    assert (zone.projection.x0, zone.projection.y0) == (200_000, 600_000)
    assert 0 < x.min() < x.max() < y.min()


def test_the_steps_of_the_azimuth_and_the_false_origin():
    zone = districts(Wide=WIDE)
    zone = replace(zone, projection=ObliqueMercator(34.31, -76.37, azimuth=88.8))
    (found,) = rounded_together(ZoneSet("", (zone,)), steps=Steps(azimuth=2, false_origin=250_000)).zones
    assert found.projection.azimuth == 90  # the nearest is 88°, but the territory runs due east
    assert (found.projection.x0, found.projection.y0) == (250_000, 1_000_000)


@pytest.mark.parametrize("step", [{"origin": 0}, {"azimuth": -1}, {"scale": 6}, {"false_origin": 0}])
def test_impossible_steps(step):
    with pytest.raises(IsocolError, match="The step of"):
        Steps(**step)


def test_an_edit_that_brings_ranges_together_says_so(neat):
    edit = editing.change_zone(Project(neat), neat.zones[0].adjusted(x0=neat.zones[1].projection.x0))
    assert any("now overlap" in note for note in edit.notes)


def test_it_reopens_with_the_same_coordinates(neat):
    save_project(Project(neat), Path("s.isocol"))
    again = load_project(Path("s.isocol")).split
    assert again.unit == US_FOOT
    for old, new in zip(neat.zones, again.zones, strict=True):
        lon, lat = border(old)
        assert np.array_equal(old.projection.forward(lat, lon), new.projection.forward(lat, lon))
        assert new.region.name == old.region.name


@pytest.mark.parametrize("kind", ["wkt2", "proj", "esri"])
def test_every_zone_is_exported_at_once(neat, isocol, kind):
    save_project(Project(neat), Path("s.isocol"))
    Path("z_3.txt").write_text("older")
    _, out, notes = isocol("export", "s.isocol", "--format", kind, "-o", "z.txt")
    assert out.split() == ["z_1.txt", "z_2.txt"]
    assert "z_3.txt is left from an export with more zones" in notes
    for name, zone in zip(out.split(), neat.zones, strict=True):
        crs = CRS(Path(name).read_text("utf-8"))
        found = Transformer.from_crs(crs.geodetic_crs, crs, always_xy=True).transform(*border(zone))
        assert np.array(found) == pytest.approx(np.array(by_proj(zone)(*border(zone))), abs=1e-4, rel=0)


def test_every_zone_is_exported_as_a_grid(neat):
    curved = neat.with_zone(2, neat.zones[1].with_family("roussilhe"))
    saved = save_zones(curved, "ntv2", Path("z.gsb"))
    assert {"z_1.gsb", "z_1.prj", "z_2.gsb", "z_2.prj"} <= {path.name for path in saved.paths}
    for number, zone in enumerate(curved.zones, 1):
        lon, lat = border(zone)
        shifted = Transformer.from_pipeline(f"+proj=hgridshift +grids=./z_{number}.gsb").transform(lon, lat)
        found = Proj(CRS(Path(f"z_{number}.prj").read_text("utf-8")))(*shifted)
        expected = np.array(zone.projection.forward(lat, lon)[::-1]) / US_FOOT
        assert np.array(found) == pytest.approx(expected, abs=0.001 / US_FOOT, rel=0)


def test_no_zone_is_exported_unless_all_are(neat):
    curved = neat.with_zone(2, neat.zones[1].with_family("composite"))
    before = set(Path().iterdir())
    with pytest.raises(IsocolError, match=r"Zone 2: ESRI \.prj cannot hold"):
        save_zones(curved, "esri", Path("z.prj"))
    assert set(Path().iterdir()) == before


def test_the_command(isocol):
    Path("l.csv").write_text("lat,lon\n34,-80\n34,-77\n35.6,-77\n35.6,-80\n")
    options = "--projection gauss-kruger,lambert --json --tolerance 20 --unit us-ft"
    options += " --origin-step 0:05 --scale-step 0.00001"
    found = json.loads(isocol("split", "--territory", "l.csv", *options.split())[1])
    assert (found["count"], found["by"], found["unit"]) == (2, "parallels", "us-ft")
    for zone in found["zones"]:
        assert zone["projection"] == "lambert"
        assert (zone["x0"] % 1e5, zone["y0"] % 1e5, zone["scale"]) == (0, 0, 0.99999)
        assert zone["lat0"] * 12 == pytest.approx(round(zone["lat0"] * 12))
