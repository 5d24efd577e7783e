"""Splitting into groups of whole districts."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cache, partial
from itertools import combinations

import numpy as np
import shapely

from isocol.arrays import Floats
from isocol.errors import IsocolError, Progress, part_of
from isocol.i18n import tr
from isocol.optimiser.split_job import DIVIDING, SplitJob
from isocol.territories import outlines
from isocol.territories.sampling import Samples
from isocol.territories.surface import survey
from isocol.territories.territory import Shape, Territory, assemble, polygons

_NODES = 1500  # in a district
_SMALL_GROUP = 6  # districts; the neighbours seldom have room for more, and it is slow to find that out
_TOUCHING = 0.05  # degrees
_WAYS = ("other", "along parallels", "along meridians")  # of joining; the first gives the roundest groups
_JUST_OVER = 1.5  # times the tolerance: a district that is worse than this fails the split


def _district_shapes(region: Territory) -> dict[str, Shape]:
    """The districts as a partition of the region: what they leave uncovered goes to the nearest."""
    districts = region.districts or outlines.regions_of(region)
    if len(districts) < 2:
        raise IsocolError(
            tr("The territory has no districts. Load a file of several features, or pick several regions.")
        )
    shapes: dict[str, Shape] = {}
    rest = region.shape
    for number, district in enumerate(districts, 1):
        moved = shapely.transform(district.shape, lambda v: np.column_stack([region.unwrapped(v[:, 0]), v[:, 1]]))
        if parts := polygons(shapely.intersection(rest, shapely.make_valid(moved))):
            name = district.name
            if not name or name in shapes:
                name = f"{name} {number}".strip()
            shapes[name] = shapely.MultiPolygon(parts)
            rest = shapely.MultiPolygon(polygons(shapely.difference(rest, shapes[name])))
    if scraps := polygons(rest):
        names, tree = list(shapes), shapely.STRtree(list(shapes.values()))
        owners = tree.nearest(shapely.point_on_surface(scraps))
        for owner in np.unique(owners):
            shapes[names[owner]] = shapely.union_all([shapes[names[owner]], *np.array(scraps)[owners == owner]])
    return shapes


@dataclass(frozen=True, eq=False)
class _District:
    name: str
    shape: Shape
    nodes: Samples


_Group = frozenset[_District]


def _districts(job: SplitJob) -> Iterator[tuple[_District, bool]]:
    """Each with whether a zone of its own keeps to the tolerance."""
    region = job.zone.region
    for name, shape in _district_shapes(region).items():
        job.progress(0.05)
        nodes = survey(replace(region, shape=shape), job.zone.datum.ellipsoid, job.surface, _NODES)
        worst = job.worst(nodes, job.tolerance)
        if worst > job.tolerance and any(goal.kind.holds_collar for goal in job.goals):  # a rough fit has no poles
            worst = job.design(0, replace(region, shape=assemble([shape])), lambda _: job.progress(0.05))[1].worst
        if worst > _JUST_OVER * job.tolerance:
            raise job.give_up(nodes, f"“{name}”", worst)
        yield _District(name, shape, nodes), worst <= job.tolerance


def _span(points: Floats, isocols: str) -> float:
    """The size of some places across the isocols, in degrees of latitude."""
    (west, south), (east, north) = points.min(axis=0), points.max(axis=0)
    shortening = math.cos(math.radians((south + north) / 2))
    wide, tall = float(east - west) * shortening, float(north - south)
    if isocols == "along meridians":
        return wide
    return tall if isocols == "along parallels" else math.hypot(wide, tall)


def _adjacent(districts: list[_District]) -> dict[_District, set[_District]]:
    shapes = [district.shape.simplify(_TOUCHING / 10) for district in districts]
    found: dict[_District, set[_District]] = {district: set() for district in districts}
    for one, other in shapely.STRtree(shapes).query(shapes, "dwithin", _TOUCHING).T if districts else ():
        found[districts[one]].add(districts[other])
    return found


class _Grouping:
    """Remembers which groups one zone can hold, since finding that out is what takes the time."""

    def __init__(self, job: SplitJob, target: float, districts: list[_District]) -> None:
        self._job, self._target, self._districts = job, target, districts
        self._held: list[_Group] = []
        self._too_large: list[_Group] = []
        adjacent = _adjacent(districts)
        self._hull = cache(lambda group: shapely.GeometryCollection([item.shape for item in group]).convex_hull)
        self._around = cache(lambda group: frozenset().union(*(adjacent[district] for district in group)) - group)
        self._remoteness = cache(self._remoteness_of)

    def _remoteness_of(self, a: _Group, b: _Group, isocols: str) -> tuple[bool, float]:
        span = _span(shapely.get_coordinates([self._hull(a), self._hull(b)]), isocols)
        return (True, span + self._gap(a, b)) if self._around(a).isdisjoint(b) else (False, span)

    def _holds(self, group: _Group, report: Callable[[], None]) -> bool:
        if any(known <= group for known in self._too_large):
            return False
        if any(group <= known for known in self._held):
            return True
        report()
        first, *rest = (district.nodes for district in _by_name(group))
        holds = self._job.worst(sum(rest, first), self._target) <= self._target
        (self._held if holds else self._too_large).append(group)
        return holds

    def _may_join(self, a: _Group, b: _Group) -> bool:
        """A zone is in one piece, but for islands."""
        return not (self._around(a) and self._around(b) and self._around(a).isdisjoint(b))

    def _neighbours(self, groups: list[_Group], isocols: str) -> list[tuple[_Group, _Group]]:
        """The pairs that might be joined, the most compact first and islands last."""
        pairs = [pair for pair in combinations(groups, 2) if self._may_join(*pair)]
        return sorted(pairs, key=lambda pair: self._remoteness(*pair, isocols))

    def joined(self, isocols: str, progress: Progress) -> list[_Group]:
        """Joins the nearest pair of groups that still meets the target, again and again."""
        groups = [frozenset([district]) for district in self._districts]

        def report() -> None:
            progress(1 - len(groups) / len(self._districts))

        while pair := next((p for p in self._neighbours(groups, isocols) if self._holds(p[0] | p[1], report)), None):
            groups = [*(group for group in groups if group not in pair), pair[0] | pair[1]]
        return groups

    def _shared_out(self, group: _Group, others: list[_Group], report: Callable[[], None]) -> list[_Group] | None:
        """The others with all of the group's districts among them, if there is room."""
        others, left = list(others), [frozenset([district]) for district in _by_name(group)]
        while left:
            moves = ((one, host) for one in left for host in others if self._may_join(one, host))
            move = next((pair for pair in moves if self._holds(pair[0] | pair[1], report)), None)
            if not move:
                return None
            one, host = move
            left.remove(one)
            others[others.index(host)] = host | one
        return others

    def _gap(self, one: _Group, host: _Group) -> float:
        return float(shapely.distance(self._hull(one), self._hull(host)))

    def thinned(self, groups: list[_Group], progress: Progress) -> list[_Group]:
        """Without the small groups that their neighbours can share out among themselves, the smallest first."""
        turns = sorted((group for group in groups if len(group) <= _SMALL_GROUP), key=len)
        for done, original in enumerate(turns):
            group = next(group for group in groups if original <= group)
            if others := [other for other in groups if other != group]:
                groups = self._shared_out(group, others, partial(progress, done / len(turns))) or groups
        return groups


def _by_name(group: _Group) -> list[_District]:
    return sorted(group, key=lambda district: district.name)


def _territory(region: Territory, group: _Group) -> Territory:
    members = tuple(Territory(district.name, district.shape) for district in _by_name(group))
    shape = shapely.MultiPolygon(polygons(shapely.union_all([member.shape for member in members])))
    return replace(region, name=", ".join(member.name for member in members), shape=shape, districts=members)


def _in_map_order(parts: list[Territory]) -> list[Territory]:
    """From west to east, or from south to north if they are spread more that way."""
    lon, lat = shapely.get_coordinates(shapely.centroid([part.shape for part in parts])).T
    key = lon if np.ptp(lon) * math.cos(math.radians(lat.mean())) > np.ptp(lat) else lat
    return [parts[index] for index in np.argsort(key)]


def district_groups(job: SplitJob, target: float) -> list[Territory]:
    """The fewest groups that any of the families' ways of joining gives. A district that is just over the tolerance
    stays alone."""
    districts = dict(_districts(job))
    joinable = [district for district, fits in districts.items() if fits]
    followed = {goal.kind.isocols for goal in job.goals}
    ways = [isocols for isocols in _WAYS if isocols in followed]
    grouping, best = _Grouping(job, target, joinable), [frozenset([district]) for district in joinable]
    steps = partial(part_of, lambda share: job.progress(DIVIDING * share), total=len(ways) + 1)
    for done, isocols in enumerate(ways):
        if done == 0 or len(best) > 2:  # two groups are left only if one will not do
            best = min(best, grouping.joined(isocols, steps(done)), key=len)
    if len(best) > 2:
        best = grouping.thinned(best, steps(len(ways)))
    alone = [frozenset([district]) for district, fits in districts.items() if not fits]
    return _in_map_order([_territory(job.zone.region, group) for group in [*best, *alone]])
