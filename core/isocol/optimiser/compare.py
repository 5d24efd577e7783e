"""Every projection at its best, beside the state zones."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from isocol.arrays import Floats
from isocol.errors import IsocolError, Progress, part_of, unwatched
from isocol.i18n import tr
from isocol.optimiser.goal import USUAL_DEGREE, Goal
from isocol.optimiser.optimise import optimise
from isocol.projections.families import FAMILIES
from isocol.systems.base import Coordinates
from isocol.systems.state_zones import SCHEMES, StateZones
from isocol.territories.sampling import Samples
from isocol.territories.surface import Surface, survey
from isocol.territories.territory import Territory
from isocol.zones.distortion import Statistics, statistics
from isocol.zones.zone import Zone

_SCHEME_KEYS = {"gk3": "gk-3deg", "gk": "gk-6deg", "utm": "utm"}


@dataclass(frozen=True)
class Candidate:
    """`design` is a zone, or a scheme of state zones. A row that failed has only its `message`."""

    key: str
    title: str
    design: Zone | StateZones | None = None
    statistics: Statistics | None = None
    zones: int = 1
    message: str = ""

    def cost(self, criterion: str) -> float:
        """What the criterion makes least; infinite for a row that failed."""
        if not self.statistics:
            return math.inf
        return self.statistics.weighted_rms if criterion == "airy" else self.statistics.worst


def _on_meridians(region: Territory, nodes: Samples, meridians: Floats, reach: float) -> Samples:
    """The nodes that are within `reach` of their meridian, moved onto it. They count for the extremes only."""
    near = np.abs(meridians - nodes.lon) < reach
    near[near] = region.contains(nodes.lat[near], meridians[near])
    return replace(Samples.of(nodes.lat[near], meridians[near]), lift=nodes.lift[near])


def _state_zones(key: str, system: StateZones, region: Territory, surface: Surface) -> Candidate:
    """The extremes are on the zones' edges and central meridians, which the nodes only come near."""
    nodes, scheme = survey(region, system.datum.ellipsoid, surface), system.scheme
    count = len(np.unique(np.abs(system.zones_at(nodes.lat, nodes.lon)[nodes.area > 0])))
    half = scheme.width / 2
    edges_and_middles = scheme.offset + half * np.rint((nodes.lon - scheme.offset) / half)
    nodes += _on_meridians(region, nodes, edges_and_middles, scheme.width / 20)
    scales = system.factors(Coordinates(nodes.lat, nodes.lon, nodes.area)).scale
    title = tr("{} zones").format(tr(scheme.title))
    return Candidate(key, title, system, Statistics(nodes, scales * nodes.lift - 1), count)


def _goals(criterion: str) -> list[Goal]:
    """The families that have a polynomial come last, since they take longest."""
    kinds = sorted(FAMILIES.values(), key=lambda kind: bool(kind.degrees))
    return [
        Goal(kind.family, criterion, degree) for kind in kinds for degree in kind.compared_degrees or [USUAL_DEGREE]
    ]


def compare(zone: Zone, criterion: str, surface: Surface, progress: Progress = unwatched) -> Iterator[Candidate]:
    goals = _goals(criterion)
    for scheme, key in _SCHEME_KEYS.items():
        yield _state_zones(key, StateZones(zone.datum, SCHEMES[scheme]), zone.region, surface)
    for number, goal in enumerate(goals):
        try:
            best = optimise(zone, goal, surface, part_of(progress, number, len(goals)))
            yield Candidate(goal.key, goal.title, best, statistics(best, surface))
        except IsocolError as error:
            yield Candidate(goal.key, goal.title, message=str(error))
