import struct
import subprocess
from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np
import pyproj
import pytest
import shapely

from isocol import IsocolError
from isocol.errors import Cancelled, unwatched
from isocol.formats.definitions.exporting import NeedsGrid, export_definition
from isocol.formats.definitions.mapinfo import read_coordsys
from isocol.formats.definitions.ntv2 import layout, making
from isocol.formats.definitions.ntv2.gsb import Subgrid
from isocol.formats.definitions.ntv2.shifts import Shifts
from isocol.formats.definitions.ntv2.texts import fit_for_proj
from isocol.formats.names import system_named
from isocol.geodesy.bounds import Bounds
from isocol.optimiser.goal import Goal
from isocol.optimiser.optimise import optimise
from isocol.projections import families
from isocol.reports import ntv2_page
from isocol.reports.ntv2_set import ntv2_paths, save_ntv2
from isocol.systems.datums import DATUMS, datum_named
from isocol.zones.zone import Zone
from tests.support import country, rows

KRASOVSKY_SHIFTED = "+proj=longlat +ellps=krass +towgs84=23.57,-140.95,-79.8,0,0.35,0.79,-0.22"


def roussilhe(bounds, datum="wgs84", **values):
    datum = datum_named(datum)
    return Zone("Test", datum, families.create("roussilhe", bounds, ellipsoid=datum.ellipsoid, **values), bounds)


@cache
def chebyshev(name, degree):
    return optimise(country(name), Goal("chebyshev", degree=degree))


def places(zone, count=3000):
    """At random within the area of use, and on its edge."""
    shape = zone.area_of_use.shape
    lon, lat = np.random.default_rng(1).uniform(shape.bounds[:2], shape.bounds[2:], (count, 2)).T
    inside = shapely.contains_xy(shape, lon, lat)
    lon, lat = np.vstack([np.column_stack([lon, lat])[inside], shapely.get_coordinates(shape)]).T
    return lat, (lon + 180) % 360 - 180


def piped(command, *columns):
    lines = "".join(" ".join(f"{value:.12f}" for value in row) + "\n" for row in zip(*columns, strict=True))
    return np.loadtxt(subprocess.check_output(command, input=lines, text=True).splitlines(), usecols=(0, 1)).T


def miss_in_cs2cs(zone, wkt, chosen=None):
    """In metres, forward and back."""
    lat, lon = chosen or places(zone)
    x, y = np.array(zone.projection.forward(lat, lon)) / zone.unit
    east, north = piped(["cs2cs", "-d", "6", zone.datum.definition, wkt], lat, lon)
    lat1, lon1 = piped(["cs2cs", "-d", "12", wkt, zone.datum.definition], y, x)
    back = pyproj.Geod(ellps="WGS84").inv(lon, lat, lon1, lat1)[2]
    return max(np.hypot(north - x, east - y).max() * zone.unit, back.max())


@pytest.mark.parametrize(
    "make",
    [
        pytest.param(lambda: chebyshev("Fiji", 6), id="tiles, in the south, across 180°"),
        pytest.param(lambda: roussilhe(Bounds(33, 37, -85, -75), scale=1.0004).with_unit(1200 / 3937), id="feet"),
        pytest.param(lambda: roussilhe(Bounds(39, 44, 69, 81), "sk42", y0=13_500_000), id="prefix"),
    ],
)
def test_every_definition_gives_the_zone_to_a_millimetre(make):
    zone = make()
    saved = save_ntv2(zone, Path("z.gsb"))
    assert sorted(saved.paths) == sorted(Path().glob("z*")) == sorted(ntv2_paths(Path("z.gsb")))
    assert saved.miss < 1e-3
    assert miss_in_cs2cs(zone, Path("z-ntv2.wkt").read_text("utf-8")) < 1e-3

    lat, lon = places(zone)
    wanted, zeros = np.array(zone.projection.forward(lat, lon))[::-1] / zone.unit, np.zeros_like(lat)
    found = [
        piped(["gdaltransform", "-s_srs", zone.datum.definition, "-t_srs", "z-ntv2.wkt"], lon, lat),
        piped(["cct", "-d", "6", *Path("z-proj.txt").read_text().split()], lon, lat, zeros, zeros),
    ]
    moved = piped(["cct", "-d", "12", "+proj=hgridshift", "+grids=./z.gsb"], lon, lat, zeros, zeros)
    for text in (Path("z.prj").read_text(), read_coordsys(Path("z-mapinfo.txt").read_text())):
        alone = pyproj.CRS(text)
        found.append(pyproj.Transformer.from_crs(alone.geodetic_crs, alone, always_xy=True).transform(*moved))
    assert max(np.hypot(*(wanted - item)).max() for item in found) * zone.unit < 1e-3

    lat, lon, x, y = np.array([list(row.values())[1:] for row in rows(Path("z-control.csv"))], dtype=float).T
    assert np.abs(np.array(zone.projection.forward(lat, lon)) / zone.unit - (x, y)).max() < 1e-4
    page = Path("z-setup.html").read_text("utf-8")
    assert "holds only within the area of use" in page
    assert "not tried in ArcGIS" in page


def test_a_rational_zone_has_no_other_definition_and_holds_through_its_collar():
    zone = optimise(country("Switzerland"), Goal("rational"))
    for kind in ("wkt2", "proj", "esri", "mapinfo"):
        with pytest.raises(NeedsGrid, match=r"cannot hold this zone's projection\.$"):
            export_definition(zone, kind)
    assert zone.area_of_use.shape.area > 1.4 * zone.region.shape.area
    save_ntv2(zone, Path("z.gsb"))
    assert miss_in_cs2cs(zone, Path("z-ntv2.wkt").read_text("utf-8")) < 1e-3


def test_the_datum_shift_is_applied_once():
    zone = roussilhe(Bounds(51, 56, 23, 33), KRASOVSKY_SHIFTED)
    save_ntv2(zone, Path("z.gsb"))
    lon, lat = [24.0, 28.0, 32.0], [52.0, 54.0, 55.5]
    own = pyproj.Transformer.from_crs(4326, KRASOVSKY_SHIFTED, always_xy=True).transform(lon, lat)
    wanted = np.array(zone.projection.forward(own[1], own[0]))[::-1]
    by_proj = piped(["cs2cs", "-d", "6", "EPSG:4326", Path("z-ntv2.wkt").read_text()], lat, lon)
    by_gdal = piped(["gdaltransform", "-s_srs", "EPSG:4326", "-t_srs", "z-ntv2.wkt"], lon, lat)
    assert np.abs([by_proj - wanted, by_gdal - wanted]).max() < 1e-3
    prj = pyproj.CRS(Path("z.prj").read_text())
    assert not prj.is_bound
    assert prj.geodetic_crs.to_epsg() is None


def test_longitudes_count_from_greenwich_whatever_the_datum():
    zone = roussilhe(Bounds(44, 49, -1, 6), "4807")  # NTF (Paris), in grads
    save_ntv2(zone, Path("z.gsb"))
    east, north = piped(["gdaltransform", "-s_srs", "EPSG:4807", "-t_srs", "z-ntv2.wkt"], [0, 2], [50, 53])
    x, y = zone.projection.forward([45, 47.7], [2.33722917, 4.13722917])
    assert np.hypot(north - x, east - y).max() < 1e-3


def test_a_grid_that_may_not_be_large_enough_says_what_it_holds_to():
    zone = replace(system_named("belarus"), territory=None)
    grid = making.make_grid(zone, "z", unwatched, most_bytes=800_000)
    assert len(grid.data) <= 800_000 < grid.bytes_wanted
    Path("z.gsb").write_bytes(grid.data)
    assert 1e-3 < miss_in_cs2cs(zone, grid.texts.wkt("z.gsb", "remark")) <= grid.miss * 1.01
    assert "and not to 1 mm. It is kept within 60 MB, and 1 mm would take" in ntv2_page.notes(grid, "z.gsb")[1]
    assert struct.unpack_from("<i", grid.data, 40) == (len(grid.subgrids),)


def test_tiles_do_not_overlap_and_proj_finds_its_way_back_across_them(monkeypatch):
    monkeypatch.setattr(layout, "_SMALL", 0)
    zone = chebyshev("Italy", 12)
    grid = making.make_grid(zone, "z", unwatched)
    boxes = [shapely.box(item.west, item.south, item.east, item.north) for item in grid.subgrids]
    assert shapely.union_all(boxes).area == pytest.approx(shapely.area(boxes).sum(), rel=1e-12)
    easts = {(item.south, item.east) for item in grid.subgrids}
    cuts = [item for item in grid.subgrids if (item.south, item.west) in easts]
    assert cuts
    lon = np.array([[item.west + second for second in range(-8, 9)] for item in cuts]) / 3600
    lat = np.array([[item.south + item.lat_step / 2] * 17 for item in cuts]) / 3600
    inside = zone.area_of_use.contains(lat, lon)
    Path("z.gsb").write_bytes(grid.data)
    assert miss_in_cs2cs(zone, grid.texts.wkt("z.gsb", "remark"), (lat[inside], lon[inside])) < 1e-3


def test_nodes_far_outside_a_polynomial_are_tame():
    zone = chebyshev("Switzerland", 20)
    shifts = Shifts(zone.projection, making.ordinary_projection(zone), zone.area_of_use)
    wide = Subgrid(43 * 3600, 2 * 3600, 120, 120, 241, 391)
    assert not np.abs(shifts.exact(wide.parallels[:, None], wide.meridians)).max() < 3600
    assert np.abs(shifts.at_nodes(wide, unwatched)).max() < 10  # seconds


def test_a_wrong_grid_is_not_written(monkeypatch):
    right = Shifts.at_nodes
    monkeypatch.setattr(Shifts, "at_nodes", lambda *given: right(*given).conj())
    with pytest.raises(IsocolError, match="failed its check"):
        save_ntv2(roussilhe(Bounds(51, 56, 23, 33)), Path("z.gsb"))
    assert not list(Path().glob("*z*"))


def test_cancelling_leaves_the_older_files():
    def cancel(share):
        if share > 0.5:
            raise Cancelled

    Path("z.gsb").write_text("older")
    before = set(Path().iterdir())
    with pytest.raises(Cancelled):
        save_ntv2(roussilhe(Bounds(51, 56, 23, 33)), Path("z.gsb"), cancel)
    assert set(Path().iterdir()) == before
    assert Path("z.gsb").read_text() == "older"


@pytest.mark.parametrize(
    ("system", "name", "cause"),
    [
        ("belarus", "z.prj", r"\.gsb"),
        ("belarus", "my grid, 2.gsb", "Call it my_grid_2.gsb"),
        ("belarus", "roads.gsb", "would replace that of roads.shp"),
        ("wgs84", "z.gsb", "one plane zone"),
        ("sk42-gk", "z.gsb", "several zones"),
        ("EPSG:2065", "z.gsb", "cannot turn the axes"),
    ],
)
def test_what_is_refused(system, name, cause):
    Path("roads.shp").touch()
    with pytest.raises(IsocolError, match=cause):
        save_ntv2(system_named(system), Path(name))


def test_a_zone_at_a_pole_is_refused():
    bounds, datum = Bounds(87, 89.7, 0, 40), DATUMS["wgs84"]
    zone = Zone("Cap", datum, families.create("stereographic", bounds, ellipsoid=datum.ellipsoid), bounds)
    with pytest.raises(IsocolError, match="too near a pole"):
        save_ntv2(zone, Path("z.gsb"))


def test_names_are_put_into_latin_letters():
    assert fit_for_proj("Южный Крым, Côte 2.gsb") == "Yuzhnyi_Krym_Cote_2.gsb"


def test_the_wkt_works_from_wgs84_on_a_datum_with_many_shifts():
    """EPSG:5044 is the shift of GOST 32453, which suits Russia."""
    zone = roussilhe(Bounds(53, 55, 36, 39), "sk42")
    save_ntv2(zone, Path("tula.gsb"))
    east, north = piped(["cs2cs", "-d", "6", "EPSG:4326", Path("tula-ntv2.wkt").read_text()], [54.2], [37.6])
    lat, lon = pyproj.Transformer.from_pipeline("EPSG:5044").transform(54.2, 37.6, direction="INVERSE")
    assert (north, east) == pytest.approx(zone.projection.forward(lat, lon), abs=5e-3, rel=0)


def test_the_command_spares_a_real_prj(isocol):
    assert isocol("export", "sk42-gk:7", "--format", "esri", "-o", "z.prj")[0] == 0
    before = Path("z.prj").read_bytes()
    status, _, message = isocol("export", "voronezh", "-o", "z.gsb")
    assert (status != 0, "would replace z.prj" in message, Path("z.prj").read_bytes()) == (True, True, before)


def test_a_small_rational_zone_holds_to_the_edge_of_its_collar():
    zone = optimise(country("Luxembourg"), Goal("rational"))
    save_ntv2(zone, Path("small.gsb"))
    assert miss_in_cs2cs(zone, Path("small-ntv2.wkt").read_text()) < 1e-3
