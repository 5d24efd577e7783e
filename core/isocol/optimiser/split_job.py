"""What every way of splitting needs: how good one zone can be over some nodes, and why a split is out of reach."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from isocol.errors import IsocolError, Progress, part_of
from isocol.geodesy.angles import short_dms, wrap_longitude
from isocol.geodesy.numbers import PPM
from isocol.i18n import tr
from isocol.optimiser.goal import Goal
from isocol.optimiser.nodes import scattered, worst_nodes
from isocol.optimiser.optimise import best_projection, optimise
from isocol.projections.parameters import AZIMUTH
from isocol.projections.stereographic import Stereographic
from isocol.territories.sampling import Samples
from isocol.territories.surface import Surface
from isocol.territories.territory import Territory
from isocol.zones.distortion import Statistics, measure, statistics
from isocol.zones.zone import Zone

DIVIDING = 0.7  # the share of the time that goes into finding the parts
_WORTH_A_SEARCH = 1.1  # times what is enough: a guessed azimuth that does worse than this is not improved on
_AZIMUTHS = np.arange(-89.75, 90, 0.5)
_AS_GOOD = 1.005  # times the least distortion: for less than this, a plainer family is not given up


class Unreachable(IsocolError):
    """No split of this kind meets the tolerance."""


def _centred(goal: Goal, nodes: Samples) -> Goal | None:
    """With the principal point held in the middle of the nodes, if the family has nothing else to optimise."""
    middle = {
        "lat0": float(nodes.lat.min() + nodes.lat.max()) / 2,
        "lon0": float(nodes.lon.min() + nodes.lon.max()) / 2,
    }
    if goal.kind.confined or not set(goal.kind.optimised) <= set(middle):
        return None
    return replace(goal, locked=middle)


def best_of(zone: Zone, goals: Sequence[Goal], surface: Surface, progress: Progress) -> tuple[Zone, Statistics]:
    """The zone optimised in the first of the goals' families that is as good as any, by the first goal's criterion."""
    designs, refusals = [], []
    for done, goal in enumerate(goals):
        try:
            best = optimise(zone, goal, surface, part_of(progress, done, len(goals)))
            designs.append((best, statistics(best, surface)))
        except IsocolError as error:
            refusals.append(error)
    if not designs:
        raise refusals[0]
    costs = [found.cost(goals[0].criterion) for _, found in designs]
    return next(design for design, cost in zip(designs, costs, strict=True) if cost <= min(costs) * _AS_GOOD)


@dataclass(frozen=True)
class SplitJob:
    """Each zone may take any of the `goals`, which are listed from the plainest and quickest."""

    zone: Zone
    goals: tuple[Goal, ...]
    surface: Surface
    tolerance: float
    progress: Progress

    def worst(self, nodes: Samples, enough: float) -> float:
        """The distortion of the best zone for some nodes, from a few hundred of them. The families that are left
        are not tried once one is good `enough`."""
        if len(nodes) < 3:
            return 0.0
        keys = (nodes.lat, nodes.lon, nodes.lift, scattered(len(nodes)))
        few = nodes[np.unique(np.concatenate([worst_nodes(key, nodes, 10) for key in keys]))]
        few = replace(few, area=np.ones(len(few)), weight=np.ones(len(few)))
        least = math.inf
        for goal in self.goals:  # most parts that are tried are small, and do well enough with no search
            if centred := _centred(goal, few):
                least = min(least, self._fitted(centred, few, nodes))
            if least <= enough:
                return least
        for goal in self.goals:
            if len(self.goals) > 1 and AZIMUTH.name in goal.kind.optimised:  # the search for an azimuth is slow
                guess = self._fitted(replace(goal, locked={AZIMUTH.name: self._long_axis(few)}), few, nodes)
                least = min(least, guess)
                if guess > _WORTH_A_SEARCH * enough:
                    continue
            if least > enough:
                least = min(least, self._fitted(goal, few, nodes))
            if least <= enough:
                break
        return least

    def _fitted(self, goal: Goal, few: Samples, nodes: Samples) -> float:
        try:
            return measure(best_projection(few, self.zone.datum.ellipsoid, goal), nodes).worst
        except IsocolError:
            return math.inf

    def _long_axis(self, nodes: Samples) -> float:
        """The azimuth of the narrowest strip that holds the nodes."""
        lat0, lon0 = ((values.min() + values.max()) / 2 for values in (nodes.lat, nodes.lon))
        x, y = Stereographic(lat0, lon0, self.zone.datum.ellipsoid).forward_or_nan(nodes.lat, nodes.lon)
        across = np.outer(y, np.cos(np.radians(_AZIMUTHS))) - np.outer(x, np.sin(np.radians(_AZIMUTHS)))
        return float(_AZIMUTHS[np.ptp(across, axis=0).argmin()])

    def design(self, number: int, part: Territory, progress: Progress) -> tuple[Zone, Statistics]:
        """The part's zone in the family that suits it best."""
        name = f"{self.zone.name} {number}".strip()
        part = replace(part, name=part.name if part.name != self.zone.region.name else name, districts=(), axis=None)
        start = replace(self.zone, name=name, territory=part, bounds=part.proposed_bounds(300))
        return best_of(start, self.goals, self.surface, progress)

    def give_up(self, nodes: Samples, where: str, worst: float) -> Unreachable:
        message = tr("No such split meets ±{:g} ppm: {} alone has ±{:.1f} ppm at best.").format(
            self.tolerance * PPM, where, worst * PPM
        )
        relief = float(np.ptp(nodes.lift))
        if relief > self.tolerance:  # the heights alone take over half of the tolerance
            top = int(nodes.lift.argmin())
            reason = tr(
                "The heights there span {:.0f} m, which is ±{:.1f} ppm by itself; the highest is at {}, {}."
            ).format(
                relief * self.zone.datum.ellipsoid.a,
                relief / 2 * PPM,
                short_dms(nodes.lat[top], 0),
                short_dms(wrap_longitude(nodes.lon[top]), 0),
            )
        elif len(self.goals) > 1:
            reason = tr("It is too large for any of these projections: try another kind of split.")
        else:
            reason = tr("It is too large for this projection: try another family or another kind of split.")
        return Unreachable(f"{message} {reason}")
