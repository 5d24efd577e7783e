"""Every projection at its best, beside the state zones."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from isocol.errors import IsocolError, Progress, part_of, unwatched
from isocol.i18n import tr
from isocol.projections.families import FAMILIES
from isocol.systems.base import Coordinates
from isocol.systems.state_zones import SCHEMES, StateZones
from isocol.zones.distortion import Statistics, statistics
from isocol.zones.optimise import Goal, optimise
from isocol.zones.surface import Surface, survey
from isocol.zones.zone import Zone

CHEBYSHEV_DEGREES = (4, 6, 10, 14, 20)


@dataclass(frozen=True)
class Row:
    """`design` is a zone, or a scheme of state zones. A row that failed has only its `message`."""

    key: str
    title: str
    design: Zone | StateZones | None = None
    statistics: Statistics | None = None
    zones: int = 1
    message: str = ""


def compare(zone: Zone, criterion: str, surface: Surface, progress: Progress = unwatched) -> Iterator[Row]:
    samples = survey(zone.region, zone.datum.ellipsoid, surface)
    for key, name in (("gk3", "gk-3deg"), ("gk", "gk-6deg"), ("utm", "utm")):
        system = StateZones(zone.datum, SCHEMES[key])
        scales = system.factors(Coordinates(samples.lat, samples.lon, samples.area)).scale
        count = len(np.unique(np.abs(system.zones_at(samples.lat, samples.lon)[samples.area > 0])))
        # The worst places are on the zones' edges, which the nodes only come near.
        edge = system.scheme.offset + system.scheme.width * (
            np.floor((samples.lon - system.scheme.offset) / system.scheme.width) + 0.5
        )
        near = np.abs(edge - samples.lon) < system.scheme.width / 20
        near[near] = zone.region.contains(samples.lat[near], edge[near])
        rim = samples[near]
        rim.lon[:], rim.area[:], rim.weight[:], rim.people[:] = edge[near], 0, 0, np.nan
        rim_scales = system.factors(Coordinates(rim.lat, rim.lon, rim.area)).scale
        whole = samples + rim
        found = Statistics(whole, np.concatenate([scales, rim_scales]) * whole.lift - 1)
        yield Row(name, tr("{} zones").format(tr(system.scheme.title)), system, found, count)
    goals = [Goal(family, criterion) for family in FAMILIES if family != "chebyshev"]
    goals += [Goal("chebyshev", criterion, degree) for degree in CHEBYSHEV_DEGREES]
    for number, goal in enumerate(goals):
        key = f"chebyshev-{goal.degree}" if goal.family == "chebyshev" else goal.family
        try:
            best = optimise(zone, goal, surface, part_of(progress, number, len(goals)))
            yield Row(key, goal.title, best, statistics(best, surface))
        except IsocolError as error:
            yield Row(key, goal.title, message=str(error))
