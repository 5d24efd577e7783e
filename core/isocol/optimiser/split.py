"""A small set of zones that meets a tolerance. The count is the best found, and is not proved to be the least."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import combinations, pairwise

import numpy as np
import shapely

from isocol.arrays import Floats
from isocol.errors import IsocolError, Progress, unwatched
from isocol.geodesy.angles import short_dms, wrap_longitude
from isocol.i18n import QT_TR_NOOP, tr
from isocol.optimiser.classical_fit import worst_nodes
from isocol.optimiser.optimise import Goal, best_projection, optimise
from isocol.territories import gazetteer
from isocol.territories.sampling import Samples
from isocol.territories.surface import Surface, survey
from isocol.territories.territory import Shape, Territory, polygons
from isocol.zones.distortion import measure, statistics
from isocol.zones.zone import Zone, ZoneSet

METHODS = {
    "parallels": QT_TR_NOOP("Bands along parallels"),
    "meridians": QT_TR_NOOP("Bands along meridians"),
    "districts": QT_TR_NOOP("Groups of districts"),
    "corridor": QT_TR_NOOP("Stretches of a corridor"),
}
MOST_ZONES = 60


class Unreachable(IsocolError):
    """No split of this kind meets the tolerance."""


@dataclass(frozen=True)
class _Job:
    zone: Zone
    goal: Goal
    surface: Surface
    tolerance: float
    progress: Progress

    def worst(self, nodes: Samples) -> float:
        """The distortion of the best zone for some nodes, from a few hundred of them."""
        if len(nodes) < 3:
            return 0.0
        keys = (nodes.lat, nodes.lon, nodes.lift, np.asarray(np.arange(len(nodes)) * 0.618 % 1, dtype=float))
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
        return optimise(
            replace(self.zone, name=name, territory=part, bounds=part.proposed_bounds(300)), self.goal, self.surface
        )

    def give_up(self, nodes: Samples, where: str, worst: float) -> Unreachable:
        message = tr("No such split meets ±{:g} ppm: {} alone has ±{:.1f} ppm at best.").format(
            self.tolerance * 1e6, where, worst * 1e6
        )
        relief = float(np.ptp(nodes.lift))
        if relief / 2 > self.tolerance / 2:
            top = int(nodes.lift.argmin())
            reason = tr(
                "The heights there span {:.0f} m, which is ±{:.1f} ppm by itself; the highest is at {}, {}."
            ).format(
                relief * self.zone.datum.ellipsoid.a,
                relief * 5e5,
                short_dms(nodes.lat[top], 0),
                short_dms(wrap_longitude(nodes.lon[top]), 0),
            )
        else:
            reason = tr("It is too large for this projection: try another family or another kind of split.")
        return Unreachable(f"{message} {reason}")


def _cuts(
    job: _Job, nodes: Samples, key: Floats, stops: Floats, target: float, name: Callable[[float, float], str]
) -> list[float]:
    """Takes each band as far along `stops` as the target allows, then evens the bands out if that keeps to it."""

    def between(low: float, high: float) -> Samples:
        return nodes[(key >= low) & (key <= high)]

    cuts, here = [float(stops[0])], 0
    while here < len(stops) - 1:
        if len(cuts) > MOST_ZONES:
            raise Unreachable(
                tr("No such split meets ±{:g} ppm with {} zones or fewer.").format(job.tolerance * 1e6, MOST_ZONES)
            )
        good, bad, trial = here, len(stops), len(stops) - 1
        while bad - good > 1:
            job.progress(0.7 * here / len(stops))
            worst = job.worst(between(stops[here], stops[trial]))
            good, bad = (trial, bad) if worst <= target else (good, trial)
            trial = (good + bad) // 2
        if good == here:
            raise job.give_up(between(stops[here], stops[bad]), name(stops[here], stops[bad]), worst)
        cuts.append(float(stops[here := good]))
    even = np.linspace(cuts[0], cuts[-1], len(cuts))
    for share in (1, 0.5):
        blend = stops[np.abs(stops - (share * even + (1 - share) * np.array(cuts))[:, None]).argmin(axis=1)].tolist()
        if len(set(blend)) == len(cuts) and all(job.worst(between(a, b)) <= target for a, b in pairwise(blend)):
            return list(blend)
    return cuts


def _bands(job: _Job, method: str, target: float) -> list[Territory]:
    region = job.zone.region
    nodes = survey(region, job.zone.datum.ellipsoid, job.surface)
    west, south, east, north = region.shape.bounds
    key, low, high = (nodes.lat, south, north) if method == "parallels" else (nodes.lon, west, east)
    per_degree = next((count for count in (6, 12, 60, 360) if (high - low) * count >= 120), 3600)
    stops = np.arange(math.floor(low * per_degree), math.ceil(high * per_degree) + 1) / per_degree

    def name(a: float, b: float) -> str:
        return tr("the band from {} to {}").format(short_dms(wrap_longitude(a)), short_dms(wrap_longitude(b)))

    boxes = [
        shapely.box(west - 1, a, east + 1, b) if method == "parallels" else shapely.box(a, south - 1, b, north + 1)
        for a, b in pairwise(_cuts(job, nodes, key, stops, target, name))
    ]
    return [part for box in boxes if (part := region.cut(box))]


def _stretches(job: _Job, target: float) -> list[Territory]:
    region = job.zone.region
    if region.axis is None:
        raise IsocolError(tr("The territory is not a corridor along one line, so it has no stretches."))
    nodes = survey(region, job.zone.datum.ellipsoid, job.surface)
    axis = region.axis.simplify(region.axis.length / 5000)
    key = shapely.line_locate_point(axis, shapely.points(nodes.lon, nodes.lat), normalized=True)
    cuts = _cuts(
        job, nodes, key, np.linspace(0, 1, 201), target, tr("the stretch from {:.1%} to {:.1%} of the line").format
    )
    # Each place belongs to the nearest point of the line.
    stations = (np.arange(400) + 0.5) / 400
    points = shapely.line_interpolate_point(axis, stations, normalized=True)
    cells = shapely.get_parts(
        shapely.voronoi_polygons(shapely.MultiPoint(points), extend_to=region.shape.envelope.buffer(1), ordered=True)
    )
    reaches = [shapely.union_all(shapely.make_valid(cells[(stations > a) & (stations < b)])) for a, b in pairwise(cuts)]
    return [part for reach in reaches if (part := region.cut(reach))]


def _district_shapes(region: Territory) -> dict[str, Shape]:
    """The districts as a partition of the region: what they leave uncovered goes to the nearest."""
    districts = region.districts or gazetteer.regions_of(region)
    if len(districts) < 2:
        raise IsocolError(
            tr("The territory has no districts. Load a file of several features, or pick several regions.")
        )
    shapes: dict[str, Shape] = {}
    rest = region.shape
    for number, district in enumerate(districts, 1):
        moved = shapely.transform(district.shape, lambda v: np.column_stack([region.unwrapped(v[:, 0]), v[:, 1]]))
        if parts := polygons(shapely.intersection(rest, shapely.make_valid(moved))):
            name = (
                district.name if district.name and district.name not in shapes else f"{district.name} {number}".strip()
            )
            shapes[name] = shapely.MultiPolygon(parts)
            rest = shapely.MultiPolygon(polygons(shapely.difference(rest, shapes[name])))
    if scraps := polygons(rest):
        names, tree = list(shapes), shapely.STRtree(list(shapes.values()))
        owners = tree.nearest(shapely.point_on_surface(scraps))
        for owner in np.unique(owners):
            shapes[names[owner]] = shapely.union_all([shapes[names[owner]], *np.array(scraps)[owners == owner]])
    return shapes


def _groups(job: _Job, target: float) -> list[Territory]:
    """Joins the nearest pair of groups that still meets the target, again and again."""
    region, ellipsoid = job.zone.region, job.zone.datum.ellipsoid
    groups: dict[tuple[str, ...], tuple[Shape, Samples]] = {}
    for name, shape in _district_shapes(region).items():
        job.progress(0.05)
        nodes = survey(replace(region, shape=shape), ellipsoid, job.surface, 1500)
        if (worst := job.worst(nodes)) > job.tolerance:
            raise job.give_up(nodes, f"“{name}”", worst)
        groups[name,] = shape, nodes
    count, refused = len(groups), list[set[str]]()
    hulls = {key: shape.convex_hull for key, (shape, _) in groups.items()}
    while True:
        boxes = {key: np.array(hull.bounds) for key, hull in hulls.items() if key in groups}

        def extent(pair: tuple[tuple[str, ...], ...], boxes: dict[tuple[str, ...], Floats] = boxes) -> float:
            west, south, *_ = np.minimum(*(boxes[key] for key in pair))
            *_, east, north = np.maximum(*(boxes[key] for key in pair))
            wide, tall = (east - west) * math.cos(math.radians((south + north) / 2)), north - south
            return float(
                {"gauss-kruger": wide, "lambert": tall, "albers": tall}.get(job.goal.family, math.hypot(wide, tall))
            )

        near = [
            (a, b) for a, b in combinations(groups, 2) if len(groups) < 12 or shapely.dwithin(hulls[a], hulls[b], 0.05)
        ]
        for a, b in sorted(near, key=extent):
            if any(known <= {*a, *b} for known in refused):
                continue
            job.progress(0.7 * (1 - len(groups) / count))
            nodes = groups[a][1] + groups[b][1]
            if job.worst(nodes) <= target:
                groups[a + b] = shapely.union(groups.pop(a)[0], groups.pop(b)[0]), nodes
                hulls[a + b] = groups[a + b][0].convex_hull
                break
            refused.append({*a, *b})
        else:
            return [
                replace(region, name=", ".join(key), shape=shapely.MultiPolygon(polygons(shape)))
                for key, (shape, _) in groups.items()
            ]


def default_method(zone: Zone, family: str) -> str:
    if zone.region.axis is not None:
        return "corridor"
    box = zone.region.bounds
    wide = box.width * math.cos(math.radians(box.centre[0])) > box.north - box.south
    return "parallels" if family in ("lambert", "albers") or (family != "gauss-kruger" and not wide) else "meridians"


def split(
    zone: Zone, goal: Goal, surface: Surface, tolerance: float, method: str, progress: Progress = unwatched
) -> ZoneSet:
    """Each zone is optimised by minimax, and checked against the tolerance on the full sampling."""
    if not 0 < tolerance < 1:
        raise IsocolError(tr("The tolerance must be greater than zero."))
    if zone.published:  # its zones take neither the official name nor the false origin
        zone = replace(Zone.over(zone.region, zone.datum), name=zone.region.name or tr("New zone"), bounds=zone.bounds)
    job = _Job(zone, replace(goal, criterion="minimax", locked={}), surface, tolerance, progress)
    target = tolerance
    for _ in range(6):
        parts = (
            _groups(job, target)
            if method == "districts"
            else _stretches(job, target)
            if method == "corridor"
            else _bands(job, method, target)
        )
        zones = []
        for number, part in enumerate(parts, 1):
            progress(0.7 + 0.3 * number / len(parts))
            zones.append(job.design(number, part))
        worst = max((statistics(item, surface) for item in zones), key=lambda found: found.worst)
        if worst.worst <= tolerance:
            return ZoneSet(zone.name, tuple(zones), zone.region if zone.territory else None)
        target *= 0.995 * tolerance / worst.worst
    raise job.give_up(worst.samples, tr("the worst zone"), worst.worst)
