"""The best projection of a family for a territory."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np

from isocol.errors import IsocolError, Progress, unwatched
from isocol.geodesy.angles import wrap_longitude
from isocol.geodesy.bounds import Bounds
from isocol.geodesy.ellipsoid import Ellipsoid
from isocol.i18n import tr
from isocol.optimiser.classical import fit_classical
from isocol.optimiser.goal import Goal
from isocol.optimiser.polynomial_fit import fit_polynomial
from isocol.optimiser.rational_fit import fit_rational
from isocol.projections import families
from isocol.projections.family import Family
from isocol.territories.collar import Collar
from isocol.territories.sampling import Samples
from isocol.territories.surface import ELLIPSOID, Surface, survey
from isocol.zones.distortion import measure
from isocol.zones.zone import Zone

# By a family's `fit`. Each takes the member to start from, and gives the best.
_FITS: dict[str, Callable[[Any, Samples, Goal, Collar | None, Progress], Family]] = {
    "parameters": fit_classical,
    "polynomial": fit_polynomial,
    "rational": fit_rational,
}
_NEAR_A_POLE = 89.99  # degrees
_WIDEST = 300  # degrees of longitude
_CLOSURE = 1e-6  # metres
_SLACK = 1e-6  # degrees round a territory, so that its border is within its box


@cache
def _thread_pools() -> Any:
    """numpy and scipy each bring a BLAS, whose idle threads spin. A fit goes from one to the other with small matrices,
    and on a busy computer that makes it several times slower than one thread is."""
    import scipy.linalg  # noqa: F401 (only a library that is loaded can be found)
    from threadpoolctl import ThreadpoolController

    return ThreadpoolController()


def _box(samples: Samples) -> Bounds:
    south, north = float(samples.lat.min()), float(samples.lat.max())
    west, east = float(samples.lon.min()), float(samples.lon.max())
    if max(-south, north) > _NEAR_A_POLE:
        raise IsocolError(tr("The territory holds a pole, which none of these projections can be centred on."))
    if east - west > _WIDEST:
        raise IsocolError(tr("The territory spans {:.0f}° of longitude: too large for one zone.").format(east - west))
    return Bounds(south - _SLACK, north + _SLACK, west - _SLACK, east + _SLACK)


def _start(samples: Samples, ellipsoid: Ellipsoid, goal: Goal, collar: Collar | None) -> Family:
    """With the locked values, about the territory's centre in whole minutes, or in seconds if it is small.

    A family that holds only within the collar is begun about the nearest place, if the centre is not in the territory.
    """
    box = _box(samples)
    per_degree = 60 if box.north - box.south > 0.1 else 3600
    centre = box.centre
    if collar and goal.kind.holds_collar and not collar.region.contains(np.array(centre[:1]), np.array(centre[1:]))[0]:
        east = wrap_longitude(samples.lon - centre[1]) * np.cos(np.radians(centre[0]))
        nearest = np.hypot(samples.lat - centre[0], east).argmin()
        centre = float(samples.lat[nearest]), float(samples.lon[nearest])
    lat0, lon0 = (round(value * per_degree) / per_degree for value in centre)
    values = {"lat0": lat0, "lon0": lon0, **goal.locked}
    return families.create(goal.family, box, ellipsoid=ellipsoid, **values).unfitted(goal.degree)


def _keeping_areas(goal: Goal, samples: Samples) -> Goal:
    """With the m0 that keeps areas true on the surface, unless another is locked."""
    m0 = round(1 / float(np.average(samples.lift, weights=samples.weight)), 10)
    return replace(goal, locked={"scale": m0, **goal.locked})


def _check_inverse(projection: Family, samples: Samples, goal: Goal) -> None:
    x, y = projection.forward_or_nan(samples.lat[::5], samples.lon[::5])
    x_again, y_again = projection.forward_or_nan(*projection.inverse_or_nan(x, y))
    if not np.hypot(x_again - x, y_again - y).max() < _CLOSURE:
        raise IsocolError(tr("{} gives no zone here: its inverse does not close to 1 µm.").format(goal.title))


def best_projection(
    samples: Samples, ellipsoid: Ellipsoid, goal: Goal, progress: Progress = unwatched, collar: Collar | None = None
) -> Family:
    """With no `collar` it is a rough and quick one, such as a split needs to try out its parts."""
    start = _start(samples, ellipsoid, goal, collar)
    if start.equal_area:
        goal = _keeping_areas(goal, samples)
    try:
        with _thread_pools().limit(limits=1, user_api="blas"):
            best = _FITS[start.fit](start, samples, goal, collar, progress)
        measure(best, samples)
    except IsocolError as error:
        text = tr("{} gives no zone here: the territory is too large for it, or the fit folds. {}")
        raise IsocolError(text.format(goal.title, error)) from None
    best = replace(best, scale=goal.locked.get("scale") or round(best.scale, 12))
    _check_inverse(best, samples + collar.nodes if collar and best.holds_collar else samples, goal)
    return best


def optimise(zone: Zone, goal: Goal, surface: Surface = ELLIPSOID, progress: Progress = unwatched) -> Zone:
    """The zone with the best projection for its region. The result does not depend on the one that it had."""
    ellipsoid = zone.datum.ellipsoid
    collar = Collar.round(zone.region, ellipsoid, surface, goal.collar)
    best = best_projection(survey(zone.region, ellipsoid, surface), ellipsoid, goal, progress, collar)
    if best.confined:  # it must hold over the whole region, even the parts that had no heights and so no say in the fit
        measure(best, survey(zone.region, ellipsoid, ELLIPSOID))
    if isinstance(zone.projection, Family):
        best = replace(best, x0=zone.projection.x0, y0=zone.projection.y0)
    return zone.redesigned(best)
