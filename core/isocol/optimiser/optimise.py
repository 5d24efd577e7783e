"""The best projection of a family for a territory, and its rounding to values that can be published."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import shapely

from isocol.errors import IsocolError, Progress, unwatched
from isocol.geodesy.bounds import Bounds
from isocol.geodesy.ellipsoid import Ellipsoid
from isocol.i18n import QT_TR_NOOP, tr
from isocol.optimiser.classical_fit import fit_classical
from isocol.optimiser.polynomial_fit import fit_polynomial
from isocol.projections import chebyshev, families
from isocol.projections.albers import Albers
from isocol.projections.base import Family
from isocol.projections.chebyshev import Chebyshev
from isocol.territories.sampling import Samples
from isocol.territories.surface import ELLIPSOID, Surface, survey
from isocol.zones.distortion import balanced, best_scale, measure
from isocol.zones.zone import Zone

CRITERIA = {"minimax": QT_TR_NOOP("Minimax: least worst case"), "airy": QT_TR_NOOP("Airy: least RMS")}


@dataclass(frozen=True)
class Goal:
    family: str
    criterion: str = "minimax"
    degree: int = 6
    locked: Mapping[str, float] = field(default_factory=dict)

    def __post_init__(self) -> None:
        names = families.parameter_names(families.family_named(self.family))
        if strange := self.locked.keys() - set(names):
            raise IsocolError(tr("{} has no parameter {}.").format(self.title, ", ".join(sorted(strange))))
        if self.degree not in chebyshev.DEGREES:
            raise IsocolError(tr("The degree of the polynomial must be from 2 to 24, not {}.").format(self.degree))

    @property
    def title(self) -> str:
        return families.title(self.family, self.degree)


def best_projection(samples: Samples, ellipsoid: Ellipsoid, goal: Goal, progress: Progress = unwatched) -> Family:
    south, north, west, east = (float(pick(v)) for v in (samples.lat, samples.lon) for pick in (np.min, np.max))
    if max(-south, north) > 89.99:
        raise IsocolError(tr("The territory holds a pole, which none of these projections can be centred on."))
    if east - west > 300:
        raise IsocolError(tr("The territory spans {:.0f}° of longitude: too large for one zone.").format(east - west))
    box = Bounds(south - 1e-6, north + 1e-6, west - 1e-6, east + 1e-6)
    per_degree = 60 if north - south > 0.1 else 3600
    centre = {name: round(v * per_degree) / per_degree for name, v in zip(("lat0", "lon0"), box.centre, strict=True)}
    locked = dict(goal.locked)
    start = families.create(goal.family, box, ellipsoid=ellipsoid, **centre | locked)
    if isinstance(start, Albers):  # its m0 must keep areas true on the surface
        locked.setdefault("scale", round(1 / float(np.average(samples.lift, weights=samples.weight)), 10))
    try:
        if isinstance(start, Chebyshev):
            start = replace(start, coefficients=(0j,) * (goal.degree - 1))
            best: Family = fit_polynomial(start, samples, goal.criterion, locked.get("scale"), progress)
        else:
            best = fit_classical(start, samples, goal.criterion, locked, progress)
        unit = measure(replace(best, scale=1.0), samples).values + 1
    except IsocolError as error:
        raise IsocolError(
            tr("{} gives no zone here: the territory is too large for it, or the fit folds. {}").format(
                goal.title, error
            )
        ) from None
    best = replace(best, scale=locked.get("scale") or round(best_scale(unit, samples.weight, goal.criterion), 12))
    x, y = best.forward_or_nan(samples.lat[::5], samples.lon[::5])
    again = best.forward_or_nan(*best.inverse_or_nan(x, y))
    if not np.hypot(again[0] - x, again[1] - y).max() < 1e-6:
        raise IsocolError(tr("{} gives no zone here: its inverse does not close to 1 µm.").format(goal.title))
    return best


def optimise(zone: Zone, goal: Goal, surface: Surface = ELLIPSOID, progress: Progress = unwatched) -> Zone:
    """The zone with the best projection for its region. The result does not depend on the one that it had."""
    ellipsoid = zone.datum.ellipsoid
    best = best_projection(survey(zone.region, ellipsoid, surface), ellipsoid, goal, progress)
    if isinstance(best, Chebyshev):
        _check_unfolded(best, zone)
    if isinstance(zone.projection, Family):
        best = replace(best, x0=zone.projection.x0, y0=zone.projection.y0)
    return zone.redesigned(best)


def _check_unfolded(projection: Chebyshev, zone: Zone) -> None:
    """Over the whole region, even the parts that had no heights and so no say in the fit."""
    measure(projection, survey(zone.region, zone.datum.ellipsoid, ELLIPSOID))


def rounded(zone: Zone, goal: Goal, surface: Surface = ELLIPSOID) -> Zone:
    """Angles in whole minutes, m0 to six decimals, and a round false origin that keeps every coordinate positive."""
    projection = zone.projection
    assert isinstance(projection, Family)
    values: dict[str, Any] = {}
    for name in families.parameter_names(type(projection)):
        if name not in goal.locked and name != "scale" and not isinstance(projection, Chebyshev):
            parts = 1000 if families.PARAMETERS[name].kind == "number" else 60
            values[name] = round(getattr(projection, name) * parts) / parts
    if abs(values.get("cone_lat", 0)) == 90:
        values["cone_lat"] *= 1 - 1 / 5400
    zone = zone.adjusted(**values, x0=0.0, y0=0.0)
    if "scale" not in goal.locked:
        exact = zone if isinstance(projection, Albers) else balanced(zone, surface, goal.criterion)
        zone = zone.adjusted(scale=round(getattr(exact.projection, "scale"), 6))  # noqa: B009
    lon, lat = shapely.get_coordinates(zone.region.shape.segmentize(0.1)).T
    frame = zone.bounds.frame()
    x, y = zone.projection.forward_or_nan(np.append(lat, frame[0]), np.append(lon, frame[1]))
    if isinstance(projection, Chebyshev):
        x, y = x[: len(lat)], y[: len(lat)]
    step = 10.0 ** math.floor(math.log10(max(np.nanmax(np.hypot(x, y)), 1e3)))
    step = min(step, 1e5)
    x0, y0 = (step * math.ceil(-np.nanmin(values) / step + 0.05) for values in (x, y))
    return zone.adjusted(x0=x0, y0=y0)
