"""What every way of splitting needs: how good one zone can be over some nodes, and why a split is out of reach."""

import math
from dataclasses import dataclass, replace

import numpy as np

from isocol.errors import IsocolError, Progress
from isocol.geodesy.angles import short_dms, wrap_longitude
from isocol.geodesy.numbers import PPM
from isocol.i18n import tr
from isocol.optimiser.goal import Goal
from isocol.optimiser.nodes import scattered, worst_nodes
from isocol.optimiser.optimise import best_projection, optimise
from isocol.territories.sampling import Samples
from isocol.territories.surface import Surface
from isocol.territories.territory import Territory
from isocol.zones.distortion import measure
from isocol.zones.zone import Zone

DIVIDING = 0.7  # the share of the time that goes into finding the parts


class Unreachable(IsocolError):
    """No split of this kind meets the tolerance."""


@dataclass(frozen=True)
class SplitJob:
    zone: Zone
    goal: Goal
    surface: Surface
    tolerance: float
    progress: Progress

    def worst(self, nodes: Samples) -> float:
        """The distortion of the best zone for some nodes, from a few hundred of them."""
        if len(nodes) < 3:
            return 0.0
        keys = (nodes.lat, nodes.lon, nodes.lift, scattered(len(nodes)))
        few = nodes[np.unique(np.concatenate([worst_nodes(key, nodes, 10) for key in keys]))]
        few = replace(few, area=np.ones(len(few)), weight=np.ones(len(few)))
        try:
            projection = best_projection(few, self.zone.datum.ellipsoid, self.goal)
            return measure(projection, nodes).worst
        except IsocolError:
            return math.inf

    def design(self, number: int, part: Territory) -> Zone:
        name = f"{self.zone.name} {number}".strip()
        part = replace(part, name=part.name if part.name != self.zone.region.name else name, districts=(), axis=None)
        zone = replace(self.zone, name=name, territory=part, bounds=part.proposed_bounds(300))
        return optimise(zone, self.goal, self.surface)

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
        else:
            reason = tr("It is too large for this projection: try another family or another kind of split.")
        return Unreachable(f"{message} {reason}")
