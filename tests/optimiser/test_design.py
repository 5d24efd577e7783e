from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import differential_evolution

from isocol import WGS84, IsocolError
from isocol.formats.saved import project_file
from isocol.geodesy.bounds import Bounds
from isocol.optimiser.compare import compare
from isocol.optimiser.goal import Goal
from isocol.optimiser.optimise import optimise
from isocol.optimiser.rounding import rounded
from isocol.project.project import Project
from isocol.projections.families import FAMILIES
from isocol.systems.datums import DATUMS
from isocol.territories.surface import ELLIPSOID
from isocol.territories.territory import Territory
from isocol.zones.distortion import balanced, statistics
from isocol.zones.limit import limit
from isocol.zones.zone import Zone
from tests.support import country, dense_distortion


def test_kyrgyzstan_meets_every_printed_rms():
    """Abzhaparova's table; its Chebyshev degrees are ours less one."""
    zone = country("Kyrgyzstan", "sk42")
    found = {row.key: row.statistics.rms * 1e6 for row in compare(zone, "airy", ELLIPSOID)}
    found["chebyshev-11"] = statistics(optimise(zone, Goal("chebyshev", "airy", 11))).rms * 1e6
    for key, printed in {"gk-3deg": 87.3, "gk-6deg": 375.7, "utm": 256.6}.items():
        assert found[key] == pytest.approx(printed, rel=0.02)
    printed = {"gauss-kruger": 587.5, "lambert": 139.9, "oblique-lambert": 108.1, "roussilhe": 303.5, "albers": 139.3}
    for key, rms in (
        printed | {"chebyshev-4": 88.6, "chebyshev-6": 85.3, "chebyshev-11": 75.4, "chebyshev-20": 61.9}
    ).items():
        assert found[key] <= rms


@pytest.mark.parametrize(
    ("name", "figures"),
    [
        ("Kyrgyzstan", (1327, 315, 289, 203, 187, 147, 95)),
        ("Algeria", (6667, 6249, 3691, 2335, 2148, 2070, 1905)),
        ("Libya", (3935, 3556, 2998, 1583, 1450, 1292, 1135)),
        ("Belarus", (635, 461, 341, 242, 204, 192, 167)),
    ],
)
def test_minimax_reaches_the_known_figures(name, figures):
    goals = [
        Goal("gauss-kruger"),
        Goal("lambert"),
        Goal("composite"),
        *(Goal("chebyshev", degree=n) for n in (6, 10, 20)),
    ]
    found = [statistics(optimise(country(name), goal)).worst for goal in goals] + [limit(country(name).region, WGS84)]
    assert np.array(found) * 1e6 == pytest.approx(figures, rel=0.01)


def test_new_zealand_beats_its_national_grid():
    zone = replace(country("New Zealand"), bounds=Bounds(-47.5, -34, 166, 179))
    low, high, _ = dense_distortion(optimise(zone, Goal("chebyshev", degree=6)))
    assert max(-low, high) <= 195


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize(("name", "criterion"), [("Vietnam", "minimax"), ("Fiji", "airy")])
def test_the_figures_are_true_of_the_saved_zone(family, name, criterion):
    best = optimise(country(name), Goal(family, criterion, 24))
    saved = project_file.from_bytes(project_file.to_bytes(Project(best)), "zone").zone
    assert saved.projection == best.projection
    shown = statistics(best)
    assert dense_distortion(saved, 500) == pytest.approx(
        (shown.minimum * 1e6, shown.maximum * 1e6, shown.rms * 1e6), rel=0.01
    )
    x, y = saved.projection.forward(shown.samples.lat, shown.samples.lon)
    assert np.abs(np.subtract(saved.projection.forward(*saved.projection.inverse(x, y)), (x, y))).max() < 1e-6


@pytest.mark.parametrize("name", ["Italy", "Nepal", "Mozambique"])
def test_the_oblique_search_is_as_good_as_a_global_one(name):
    best = optimise(country(name), Goal("oblique-mercator"))
    box, nodes = best.bounds, statistics(best).samples
    nodes = nodes[np.arange(0, len(nodes), 25)]

    def spread(values):
        m = (
            replace(best.projection, lat0=values[0], lon0=values[1], azimuth=values[2])
            .factors(nodes.lat, nodes.lon)
            .scale
        )
        return np.ptp(m) / 2

    rival = differential_evolution(
        spread, [(box.south, box.north), (box.west, box.east), (0, 180)], seed=1, maxiter=40, polish=False
    )
    lat0, lon0, azimuth = rival.x
    assert (
        statistics(best).worst
        <= 1.01 * statistics(balanced(best.adjusted(lat0=lat0, lon0=lon0, azimuth=azimuth))).worst
    )
    assert statistics(optimise(country(name), Goal("oblique-lambert"))).worst <= 1.01 * statistics(best).worst


def test_the_same_input_gives_the_same_result_from_any_start():
    zone, goal = country("Belarus"), Goal("oblique-lambert", "airy")
    assert optimise(zone, goal).projection == optimise(zone.with_family("roussilhe").adjusted(lat0=40), goal).projection


def test_locks_and_rounding():
    goal = Goal("composite", locked={"lon0": 27.01, "scale": 0.9999})
    best = optimise(country("Belarus"), goal)
    assert (best.projection.lon0, best.projection.scale) == (27.01, 0.9999)
    assert rounded(best, goal).projection.lon0 == 27.01
    free = optimise(country("Belarus"), Goal("composite"))
    neat = rounded(free, Goal("composite"))
    for value in (
        neat.projection.lat0 * 60,
        neat.projection.lon0 * 60,
        neat.projection.scale * 1e6,
        neat.projection.y0 / 1e5,
    ):
        assert value == pytest.approx(round(value), abs=1e-6)
    assert np.min(neat.projection.forward(*neat.bounds.frame())) > 0
    assert statistics(free).worst <= statistics(neat).worst < 1.02 * statistics(free).worst


def test_kek():
    zone = project_file.load_example("kek").zone
    found = statistics(zone)
    assert (found.minimum * 100, found.maximum * 100, found.rms * 100) == pytest.approx(
        (-0.01467, 0.04900, 0.01393), rel=0.03
    )
    assert zone.projection.factors(found.samples.lat, found.samples.lon).angular_distortion.max() * 60 == pytest.approx(
        3.37, rel=0.03
    )
    best = optimise(zone, Goal("albers", "airy"))
    assert (best.projection.lat1, best.projection.lat2) == pytest.approx((40 + 16 / 60, 42 + 14 / 60), abs=1 / 60)
    assert dense_distortion(best)[2] <= dense_distortion(zone.adjusted(lat1=40 + 15.7 / 60, lat2=42 + 13.5 / 60))[2]


def test_too_much_for_one_zone():
    with pytest.raises(IsocolError, match="pole"):
        optimise(country("Antarctica"), Goal("stereographic"))
    wide = Zone.over(Territory.box(Bounds(-5, 5, -75, 75)), DATUMS["wgs84"])
    found = {row.key: row for row in compare(wide, "minimax", ELLIPSOID)}
    assert "too large" in found["gauss-kruger"].message
    assert found["lambert"].statistics.worst == pytest.approx(0.0019, abs=1e-4)
