"""Splitting by cuts across one direction: along parallels, along meridians, or across a corridor."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import shapely

from isocol.arrays import Floats
from isocol.errors import IsocolError
from isocol.geodesy.angles import short_dms, wrap_longitude
from isocol.geodesy.numbers import PPM
from isocol.i18n import tr
from isocol.optimiser.split_job import DIVIDING, SplitJob, Unreachable
from isocol.territories.sampling import Samples
from isocol.territories.surface import survey
from isocol.territories.territory import Territory

_MOST_ZONES = 60
_FEWEST_STOPS = 120
_STRETCH_STOPS = 200


@dataclass(frozen=True)
class _Cutter:
    """`key` is each node's place in the direction that is cut across, and `stops` are where a cut may fall."""

    job: SplitJob
    nodes: Samples
    key: Floats
    stops: Floats
    target: float
    band_name: Callable[[float, float], str]

    def between(self, low: float, high: float) -> Samples:
        return self.nodes[(self.key >= low) & (self.key <= high)]

    def farthest(self, start: int) -> int:
        """The last stop that a band from `start` can reach within the target, by bisection."""
        stops = self.stops
        good, bad, trial = start, len(stops), len(stops) - 1
        while bad - good > 1:
            self.job.progress(DIVIDING * start / len(stops))
            worst = self.job.worst(self.between(stops[start], stops[trial]), self.target)
            if worst <= self.target:
                good = trial
            else:
                bad = trial
            trial = (good + bad) // 2
        if good == start:
            narrowest = stops[start], stops[bad]
            raise self.job.give_up(self.between(*narrowest), self.band_name(*narrowest), worst)
        return good

    def evened(self, cuts: list[float]) -> list[float]:
        """Equal bands, or half-way to them, if that keeps to the target."""
        even = np.linspace(cuts[0], cuts[-1], len(cuts))
        for share in (1, 0.5):
            wanted = share * even + (1 - share) * np.array(cuts)
            blend = [float(self.stops[np.abs(self.stops - cut).argmin()]) for cut in wanted]
            if len(set(blend)) < len(cuts):
                continue
            bands = (self.between(low, high) for low, high in pairwise(blend))
            if all(self.job.worst(band, self.target) <= self.target for band in bands):
                return blend
        return cuts

    def cuts(self) -> list[float]:
        reached = [0]
        while reached[-1] < len(self.stops) - 1:
            if len(reached) > _MOST_ZONES:
                text = tr("No such split meets ±{:g} ppm with {} zones or fewer.")
                raise Unreachable(text.format(self.job.tolerance * PPM, _MOST_ZONES))
            reached.append(self.farthest(reached[-1]))
        return self.evened([float(self.stops[index]) for index in reached])


def _round_stops(low: float, high: float) -> Floats:
    """Every 10′, 5′, 1′, 10″ or 1″: the coarsest that gives enough."""
    per_degree = next((count for count in (6, 12, 60, 360) if (high - low) * count >= _FEWEST_STOPS), 3600)
    return np.arange(math.floor(low * per_degree), math.ceil(high * per_degree) + 1) / per_degree


def _band_name(low: float, high: float) -> str:
    return tr("the band from {} to {}").format(short_dms(wrap_longitude(low)), short_dms(wrap_longitude(high)))


def _parts(region: Territory, shapes: list[shapely.Geometry]) -> list[Territory]:
    return [part for part in map(region.cut, shapes) if part]


def along_parallels(job: SplitJob, target: float) -> list[Territory]:
    region = job.zone.region
    nodes = survey(region, job.zone.datum.ellipsoid, job.surface)
    west, south, east, north = region.shape.bounds
    cuts = _Cutter(job, nodes, nodes.lat, _round_stops(south, north), target, _band_name).cuts()
    return _parts(region, [shapely.box(west - 1, low, east + 1, high) for low, high in pairwise(cuts)])


def along_meridians(job: SplitJob, target: float) -> list[Territory]:
    region = job.zone.region
    nodes = survey(region, job.zone.datum.ellipsoid, job.surface)
    west, south, east, north = region.shape.bounds
    cuts = _Cutter(job, nodes, nodes.lon, _round_stops(west, east), target, _band_name).cuts()
    return _parts(region, [shapely.box(low, south - 1, high, north + 1) for low, high in pairwise(cuts)])


def stretches(job: SplitJob, target: float) -> list[Territory]:
    region = job.zone.region
    if region.axis is None:
        raise IsocolError(tr("The territory is not a corridor along one line, so it has no stretches."))
    nodes = survey(region, job.zone.datum.ellipsoid, job.surface)
    axis = region.axis.simplify(region.axis.length / 5000)
    along = shapely.line_locate_point(axis, shapely.points(nodes.lon, nodes.lat), normalized=True)
    name = tr("the stretch from {:.1%} to {:.1%} of the line").format
    cuts = _Cutter(job, nodes, along, np.linspace(0, 1, _STRETCH_STOPS + 1), target, name).cuts()
    # Each place belongs to the nearest of many stations on the line.
    stations = (np.arange(2 * _STRETCH_STOPS) + 0.5) / (2 * _STRETCH_STOPS)
    points = shapely.MultiPoint(shapely.line_interpolate_point(axis, stations, normalized=True))
    cells = shapely.get_parts(shapely.voronoi_polygons(points, extend_to=region.shape.envelope.buffer(1), ordered=True))
    within = [(stations > low) & (stations < high) for low, high in pairwise(cuts)]
    return _parts(region, [shapely.union_all(shapely.make_valid(cells[chosen])) for chosen in within])
