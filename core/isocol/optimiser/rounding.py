"""The parameters of a zone, or of all the zones of a split, rounded to values that can be published."""

import math
from dataclasses import dataclass, replace
from itertools import product

from isocol.errors import IsocolError, Progress, unwatched
from isocol.i18n import tr
from isocol.optimiser.goal import Goal
from isocol.projections.family import Family
from isocol.projections.parameters import SCALE, Parameter
from isocol.territories.sampling import ROUGH_NODES, Samples
from isocol.territories.surface import ELLIPSOID, Surface, survey
from isocol.zones.distortion import balanced, scales
from isocol.zones.false_origins import with_origins_apart
from isocol.zones.zone import Zone, ZoneSet

_NOTICEABLE = 1.001  # times the least distortion: for less than this, the nearest round values are not given up


@dataclass(frozen=True)
class Steps:
    """`origin` is for B0, L0 and standard parallels, and `azimuth` for other angles; both are in degrees.

    `false_origin` is in the zone's unit. Without it, a power of ten is chosen to suit the zone's size.
    """

    origin: float = 1 / 60
    azimuth: float = 1 / 60
    scale: float = 1e-6
    false_origin: float | None = None

    def __post_init__(self) -> None:
        if not (1e-9 <= self.origin <= 10 and 1e-9 <= self.azimuth <= 10):
            raise IsocolError(tr("The step of an angle must be greater than zero, and 10° at most."))
        if not 1e-12 <= self.scale <= 1e-3:
            raise IsocolError(tr("The step of the scale must be from 1e-12 to 0.001, such as 0.00001."))
        if self.false_origin is not None and not 1 <= self.false_origin <= 1e7:
            raise IsocolError(tr("The step of the false origin must be from 1 to 10 000 000."))

    def of(self, parameter: Parameter) -> float | None:
        """None for a pure number that shapes the projection."""
        if parameter == SCALE:
            return self.scale
        if parameter.kind in ("latitude", "longitude"):
            return self.origin
        return self.azimuth if parameter.is_angle else None


USUAL_STEPS = Steps()


def _free(projection: Family, goal: Goal) -> dict[Parameter, float]:
    """All but m0. A fitted projection has none, since it holds only about the very point that it was fitted about."""
    if projection.confined:
        return {}
    return {
        item: value for item, value in projection.values().items() if item != SCALE and item.name not in goal.locked
    }


def _with_round_scale(zone: Zone, goal: Goal, surface: Surface, steps: Steps) -> Zone:
    if SCALE.name in goal.locked:
        return zone
    projection = zone.own_projection()
    is_settled = projection.equal_area or projection.confined  # a fitted one's angles have not moved
    exact = zone if is_settled else balanced(zone, surface, goal.criterion)
    return zone.adjusted(scale=SCALE.rounded(exact.own_projection().scale, steps.scale))


def rounded(zone: Zone, goal: Goal, surface: Surface = ELLIPSOID, steps: Steps = USUAL_STEPS) -> Zone:
    """With the nearest round angles, m0 balanced again and rounded, and a round false origin that keeps every
    coordinate positive and northings apart from eastings."""
    free = _free(zone.own_projection(), goal)
    zone = zone.adjusted(**{item.name: item.rounded(value, steps.of(item)) for item, value in free.items()})
    return with_origins_apart([_with_round_scale(zone, goal, surface, steps)], steps.false_origin)[0]


def _either_side(projection: Family, item: Parameter, value: float, step: float | None) -> list[float]:
    """The nearest round value; then that on the other side, if the parameter shapes the distortion."""
    nearest = item.rounded(value, step)
    if step is None or item.name not in projection.optimised or math.isclose(nearest, value, abs_tol=1e-9):
        return [nearest]
    return [nearest, item.rounded(nearest + math.copysign(step, value - nearest), step)]


def _spread(projection: Family, values: dict[str, float], nodes: Samples) -> float:
    """What the worst distortion would be with these values, once m0 was balanced."""
    try:
        found = scales(projection.adjusted(**values), nodes)
    except IsocolError:
        return math.inf
    spread = float((found.max() - found.min()) / (found.max() + found.min()))
    return spread if math.isfinite(spread) else math.inf


def _with_best_round_angles(zone: Zone, goal: Goal, surface: Surface, steps: Steps) -> Zone:
    """Each is rounded up or down, whichever way they do best together: one can make up for another."""
    projection = zone.own_projection()
    free = _free(projection, goal)
    sides = [_either_side(projection, item, value, steps.of(item)) for item, value in free.items()]
    choices = [{item.name: value for item, value in zip(free, values, strict=True)} for values in product(*sides)]
    nodes = survey(zone.region, zone.datum.ellipsoid, surface, ROUGH_NODES)
    spreads = [_spread(projection, values, nodes) for values in choices]
    good = (values for values, spread in zip(choices, spreads, strict=True) if spread <= min(spreads) * _NOTICEABLE)
    return zone.adjusted(**next(good))


def rounded_together(
    system: ZoneSet, surface: Surface = ELLIPSOID, steps: Steps = USUAL_STEPS, progress: Progress = unwatched
) -> ZoneSet:
    """Every zone of a split, by minimax as it was made, with false origins that also keep zone from zone."""
    zones = []
    for done, zone in enumerate(system.zones):
        progress(done / len(system.zones))
        goal = Goal(zone.own_projection().family)
        zones.append(_with_round_scale(_with_best_round_angles(zone, goal, surface, steps), goal, surface, steps))
    return replace(system, zones=tuple(zone.check() for zone in with_origins_apart(zones, steps.false_origin)))
