"""Splitting into groups of whole districts."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations

import numpy as np
import shapely

from isocol.errors import IsocolError
from isocol.i18n import tr
from isocol.optimiser.split_job import DIVIDING, SplitJob
from isocol.territories import outlines
from isocol.territories.sampling import Samples
from isocol.territories.surface import survey
from isocol.territories.territory import Shape, Territory, polygons

_NODES = 1500  # in a district
_FEW_GROUPS = 12  # with fewer, even those that do not touch may be joined
_TOUCHING = 0.05  # degrees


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
class _Group:
    names: tuple[str, ...]
    shape: Shape
    nodes: Samples

    @cached_property
    def hull(self) -> Shape:
        return self.shape.convex_hull

    @cached_property
    def box(self) -> tuple[float, ...]:
        return tuple(self.hull.bounds)


def _span(first: _Group, second: _Group, isocols: str) -> float:
    """The size of the two together, across the isocols, in degrees of latitude."""
    west, south = np.minimum(first.box[:2], second.box[:2])
    east, north = np.maximum(first.box[2:], second.box[2:])
    wide, tall = (east - west) * math.cos(math.radians((south + north) / 2)), north - south
    if isocols == "along meridians":
        return float(wide)
    return float(tall) if isocols == "along parallels" else math.hypot(wide, tall)


def _single_districts(job: SplitJob) -> list[_Group]:
    region, groups = job.zone.region, []
    for name, shape in _district_shapes(region).items():
        job.progress(0.05)
        nodes = survey(replace(region, shape=shape), job.zone.datum.ellipsoid, job.surface, _NODES)
        worst = job.worst(nodes)
        if worst > job.tolerance:
            raise job.give_up(nodes, f"“{name}”", worst)
        groups.append(_Group((name,), shape, nodes))
    return groups


def _neighbours(groups: list[_Group], isocols: str) -> list[tuple[_Group, _Group]]:
    """The pairs that might be joined, the most compact first."""
    pairs = list(combinations(groups, 2))
    if len(groups) >= _FEW_GROUPS:
        pairs = [(a, b) for a, b in pairs if shapely.dwithin(a.hull, b.hull, _TOUCHING)]
    return sorted(pairs, key=lambda pair: _span(pair[0], pair[1], isocols))


def district_groups(job: SplitJob, target: float) -> list[Territory]:
    """Joins the nearest pair of groups that still meets the target, again and again."""
    groups = _single_districts(job)
    count, too_large = len(groups), list[set[str]]()

    def joinable() -> tuple[_Group, _Group] | None:
        for a, b in _neighbours(groups, job.goal.kind.isocols):
            names = {*a.names, *b.names}
            if any(known <= names for known in too_large):
                continue
            job.progress(DIVIDING * (1 - len(groups) / count))
            if job.worst(a.nodes + b.nodes) <= target:
                return a, b
            too_large.append(names)
        return None

    while pair := joinable():
        a, b = pair
        joined = _Group(a.names + b.names, shapely.union(a.shape, b.shape), a.nodes + b.nodes)
        groups = [*(group for group in groups if group not in pair), joined]
    return [
        replace(job.zone.region, name=", ".join(group.names), shape=shapely.MultiPolygon(polygons(group.shape)))
        for group in groups
    ]
