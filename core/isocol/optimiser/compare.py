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
from isocol.territories.collar import Collar
from isocol.territories.sampling import Samples
from isocol.territories.surface import Surface, survey
from isocol.territories.territory import Territory
from isocol.zones.distortion import Statistics, statistics, worst_in_collar
from isocol.zones.zone import Zone, ZoneSet

_SCHEME_KEYS = {"gk3": "gk-3deg", "gk": "gk-6deg", "utm": "utm"}


@dataclass(frozen=True)
class Candidate:
    """`design` is a zone, or a scheme of state zones. A row that failed has only its `message`.

    `in_collar` is the worst distortion there: infinite if the projection fails there, and None if there is no collar.
    """

    key: str
    title: str
    design: Zone | StateZones | None = None
    statistics: Statistics | None = None
    zones: int = 1
    message: str = ""
    in_collar: float | None = None

    def cost(self, criterion: str) -> float:
        """What the criterion makes least; infinite for a row that failed."""
        return self.statistics.cost(criterion) if self.statistics else math.inf


def judged(key: str, title: str, system: Zone | ZoneSet, surface: Surface, collar: float | None) -> Candidate:
    """`collar` is its width, as in a Goal. Each zone of a set is judged in its own collar."""
    try:
        found = statistics(system, surface)
    except IsocolError as error:
        return Candidate(key, title, message=str(error))
    in_collars = [worst for zone in system.zones if (worst := worst_in_collar(zone, surface, collar)) is not None]
    design = system if isinstance(system, Zone) else None
    return Candidate(key, title, design, found, len(system.zones), in_collar=max(in_collars, default=None))


def _on_meridians(region: Territory, nodes: Samples, meridians: Floats, reach: float) -> Samples:
    """The nodes that are within `reach` of their meridian, moved onto it. They count for the extremes only."""
    near = np.abs(meridians - nodes.lon) < reach
    near[near] = region.contains(nodes.lat[near], meridians[near])
    return replace(Samples.of(nodes.lat[near], meridians[near]), lift=nodes.lift[near])


def state_zones_row(
    key: str, system: StateZones, region: Territory, surface: Surface, collar: float | None
) -> Candidate:
    """The extremes are on the zones' edges and central meridians, which the nodes only come near."""

    def scales_at(nodes: Samples) -> Floats:
        return np.asarray(system.factors(Coordinates(nodes.lat, nodes.lon, nodes.area)).scale * nodes.lift)

    nodes, scheme = survey(region, system.datum.ellipsoid, surface), system.scheme
    count = len(np.unique(np.abs(system.zones_at(nodes.lat, nodes.lon)[nodes.area > 0])))
    half = scheme.width / 2
    edges_and_middles = scheme.offset + half * np.rint((nodes.lon - scheme.offset) / half)
    nodes += _on_meridians(region, nodes, edges_and_middles, scheme.width / 20)
    in_collar = Collar.round(region, system.datum.ellipsoid, surface, collar).worst(scales_at)
    title = tr("{} zones").format(tr(scheme.title))
    return Candidate(key, title, system, Statistics(nodes, scales_at(nodes) - 1), count, in_collar=in_collar)


def _goals(criterion: str, collar: float | None) -> list[Goal]:
    """The families that are fitted come last, since they take longest."""
    return [
        Goal(kind.family, criterion, degree, collar=collar)
        for kind in sorted(FAMILIES.values(), key=lambda kind: kind.confined)
        for degree in kind.compared_degrees or [USUAL_DEGREE]
    ]


def _no_worse(row: Candidate, lower: Candidate | None, goal: Goal) -> Candidate:
    """Two degrees that do equally well on the fit's nodes may differ by a hair between them."""
    if not (lower and isinstance(lower.design, Zone) and lower.cost(goal.criterion) < row.cost(goal.criterion)):
        return row
    design = replace(lower.design, projection=lower.design.own_projection().raised(goal.degree))
    return replace(lower, key=row.key, title=row.title, design=design)


def compare(
    zone: Zone, criterion: str, surface: Surface, progress: Progress = unwatched, collar: float | None = None
) -> Iterator[Candidate]:
    goals = _goals(criterion, collar)
    for scheme, key in _SCHEME_KEYS.items():
        yield state_zones_row(key, StateZones(zone.datum, SCHEMES[scheme]), zone.region, surface, collar)
    lower: dict[str, Candidate] = {}  # by family, the row of the degree before
    for number, goal in enumerate(goals):
        try:
            best = optimise(zone, goal, surface, part_of(progress, number, len(goals)))
            row = judged(goal.key, goal.title, best, surface, collar)
        except IsocolError as error:
            row = Candidate(goal.key, goal.title, message=str(error))
        lower[goal.family] = _no_worse(row, lower.get(goal.family), goal)
        yield lower[goal.family]
