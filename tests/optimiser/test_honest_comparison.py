from itertools import pairwise

import numpy as np
import pytest
from pyproj import Geod, Proj
from shapely import get_coordinates

from isocol.cli import main
from isocol.formats.names import system_named
from isocol.optimiser.goal import Goal
from isocol.optimiser.optimise import optimise
from isocol.reports.rivals import rival_row
from isocol.territories.surface import ELLIPSOID, Places, Surface
from isocol.zones.distortion import statistics
from isocol.zones.limit import islands_remark
from tests.support import country, rows


def cost(name, family, criterion="minimax", degree=6):
    return statistics(optimise(country(name), Goal(family, criterion, degree))).cost(criterion)


@pytest.mark.parametrize(
    ("name", "criterion", "degrees"),
    [("Netherlands", "minimax", (6, 8, 10)), ("Norway", "airy", (4, 5, 6)), ("Japan", "minimax", (20, 22))],
)
def test_a_higher_degree_is_no_worse(name, criterion, degrees):
    costs = [cost(name, "chebyshev", criterion, degree) for degree in degrees]
    assert all(higher <= lower * 1.001 for lower, higher in pairwise(costs))


@pytest.mark.parametrize("name", ["Kyrgyzstan", "Krasnoyarsk Krai"])
def test_a_family_is_no_worse_than_one_that_it_contains(name):
    for family, contained in (
        ("oblique-lambert", "oblique-mercator"),
        ("oblique-lambert", "lambert"),
        ("composite", "lambert"),
    ):
        assert cost(name, family) <= cost(name, contained) * (1 + 1e-5)


@pytest.mark.parametrize(
    "goal", [Goal("chebyshev", "airy", 6), Goal("chebyshev", "airy", 14), Goal("composite", "airy")]
)
def test_weights_do_not_wreck_the_land_between_the_towns(goal):
    """All the people of Oregon in three towns of its north-west corner."""
    towns = Places(
        "towns", np.array([45.52, 44.94, 44.05]), np.array([-122.68, -123.03, -123.09]), np.array([9e5, 2e5, 2e5])
    )
    zone, surface = country("Oregon"), Surface(weights=towns)
    weighted, plain = (statistics(optimise(zone, goal, given), surface) for given in (surface, ELLIPSOID))
    assert weighted.weighted_rms < 0.8 * plain.weighted_rms
    assert weighted.worst < 1.51 * statistics(optimise(zone, Goal("stereographic", "airy"))).worst


def test_an_existing_grid_inside_and_in_the_collar(capsys, monkeypatch):
    monkeypatch.setattr("isocol.optimiser.compare.FAMILIES", {})
    main(["compare", "--territory", "Switzerland", "--with", "EPSG:2056", "--with", "EPSG:28992", "--collar", "10"])
    found = {row["projection"]: row for row in rows(capsys.readouterr().out)}
    lon, lat = get_coordinates(country("Switzerland").region.shape).T
    south = Geod(ellps="WGS84").fwd(lon, lat, 0 * lon + 180, 0 * lon + 10e3)[:2]
    for column, places, within in (("max_ppm", (lon, lat), 1e-3), ("collar_ppm", south, 0.01)):
        wanted = (Proj("EPSG:2056").get_factors(*places).parallel_scale.max() - 1) * 1e6
        assert float(found["EPSG:2056"][column]) == pytest.approx(wanted, rel=within)
    assert "outside its area of use" in found["EPSG:28992"]["message"]
    assert all(float(row["collar_ppm"]) > 0 for row in found.values())


def test_a_scheme_of_zones_can_be_the_existing_grid():
    row = rival_row("", system_named("sk42-gk"), country("Belarus"), ELLIPSOID, None)
    assert row.zones == 3
    assert row.statistics.worst == pytest.approx((np.radians(3) * np.cos(np.radians(51.4))) ** 2 / 2, rel=0.02)


def test_the_limit_of_scattered_islands_is_only_a_bound():
    assert "lower bound" in islands_remark(country("Philippines").region)
    assert not islands_remark(country("Libya").region)
    assert not islands_remark(country("Kyrgyzstan").region)
