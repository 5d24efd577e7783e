"""Statistics of the distortion m - 1 over a territory."""

import math
from dataclasses import dataclass, replace
from functools import partial
from typing import TypeVar

import numpy as np

from isocol.arrays import Floats
from isocol.geodesy.angles import wrap_longitude
from isocol.geodesy.numbers import PPM
from isocol.projections.base import Projection
from isocol.projections.family import Family
from isocol.territories.collar import Collar
from isocol.territories.sampling import NODES, ROUGH_NODES, Samples
from isocol.territories.surface import ELLIPSOID, Surface, survey
from isocol.territories.terrain import LevelHeights
from isocol.zones.zone import Zone, ZoneSet, check_covered

STANDARD_TOLERANCES = (20e-6, 50e-6, 100e-6)
_Own = TypeVar("_Own", bound=Family)


@dataclass(frozen=True)
class Shares:
    """What lies within a tolerance, from 0 to 1. Places and people are None where none are known."""

    area: float
    places: float | None
    people: float | None


@dataclass(frozen=True, eq=False)
class Statistics:
    """The mean and RMS are weighted by area on the ellipsoid; the extremes take in the border."""

    samples: Samples
    values: Floats

    @property
    def minimum(self) -> float:
        return float(self.values.min())

    @property
    def maximum(self) -> float:
        return float(self.values.max())

    @property
    def worst(self) -> float:
        return max(-self.minimum, self.maximum)

    @property
    def mean(self) -> float:
        return float(np.average(self.values, weights=self.samples.area))

    @property
    def rms(self) -> float:
        return math.sqrt(np.average(self.values**2, weights=self.samples.area))

    @property
    def weighted_rms(self) -> float:
        return math.sqrt(np.average(self.values**2, weights=self.samples.weight))

    @property
    def without_heights(self) -> float:
        """The share of the territory that is left out for want of heights."""
        return max(round(1 - float(self.samples.area.sum()), 9), 0.0)

    def cost(self, criterion: str) -> float:
        """What the criterion makes least."""
        return self.weighted_rms if criterion == "airy" else self.worst

    def extreme_places(self) -> list[tuple[float, float, float]]:
        """Latitude, longitude and distortion of the minimum and of the maximum."""
        nodes = self.samples
        return [
            (float(nodes.lat[i]), float(wrap_longitude(nodes.lon[i])), float(self.values[i]))
            for i in (self.values.argmin(), self.values.argmax())
        ]

    def within(self, tolerance: float) -> Shares:
        good, people = np.abs(self.values) <= tolerance, self.samples.people
        towns = np.isfinite(people)
        return Shares(
            float(np.average(good, weights=self.samples.area)),
            float(good[towns].mean()) if towns.any() else None,
            float(np.average(good[towns], weights=people[towns])) if people[towns].any() else None,
        )

    def histogram(self, bins: int = 32) -> tuple[Floats, Floats]:
        """Shares of the area, and the edges of the bins."""
        span = (self.minimum - 1e-13, self.maximum + 1e-13)
        return np.histogram(self.values, bins, span, weights=self.samples.area / self.samples.area.sum())

    def as_ppm(self) -> dict[str, float]:
        figures = {"min_ppm": self.minimum, "max_ppm": self.maximum, "mean_ppm": self.mean, "rms_ppm": self.rms}
        return {key: round(value * PPM, 4) + 0.0 for key, value in figures.items()}


def scales(projection: Projection, samples: Samples) -> Floats:
    """The scale from the samples' surface to the plane; NaN where the projection fails."""
    return np.asarray(projection.factors_or_nan(samples.lat, samples.lon).scale * samples.lift)


def measure(projection: Projection, samples: Samples) -> Statistics:
    values = scales(projection, samples) - 1
    check_covered(projection, samples.lat, samples.lon, values)
    return Statistics(samples, values)


def _closed_in_on(zone: Zone, surface: Surface, found: Statistics, sign: int) -> Samples:
    """The place of the greatest `sign` × m, by ever finer grids round the best node. An extreme inside the
    territory, such as m0 at the principal point, lies between the nodes."""
    best = found.samples[np.array([(sign * found.values).argmax()])]
    north_step = math.sqrt(zone.region.shape.area / NODES) / 2
    east_step = north_step / max(math.cos(math.radians(best.lat[0])), 0.02)
    up, across = (steps.ravel() for steps in np.mgrid[-4:5, -4:5])
    for _ in range(5):
        near = Samples.of(best.lat + up * north_step, best.lon + across * east_step)
        near = near[zone.region.contains(near.lat, near.lon)]
        near = best + replace(near, lift=surface.lift(zone.datum.ellipsoid, near.lat, near.lon))
        best = near[np.array([np.nanargmax(sign * scales(zone.projection, near))])]
        north_step, east_step = north_step / 4, east_step / 4
    return replace(Samples.of(best.lat, best.lon), lift=best.lift)


def _zone_statistics(zone: Zone, surface: Surface) -> Statistics:
    found = measure(zone.projection, survey(zone.region, zone.datum.ellipsoid, surface))
    if surface.on_ground and not isinstance(surface.heights, LevelHeights):
        return found  # the terrain's own peaks and pits are among the nodes
    ends = measure(zone.projection, _closed_in_on(zone, surface, found, -1) + _closed_in_on(zone, surface, found, 1))
    return Statistics(found.samples + ends.samples, np.concatenate([found.values, ends.values]))


def statistics(system: Zone | ZoneSet, surface: Surface = ELLIPSOID) -> Statistics:
    if isinstance(system, Zone):
        return _zone_statistics(system, surface)
    return _joined(system, [statistics(zone, surface) for zone in system.zones])


def _joined(system: ZoneSet, parts: list[Statistics]) -> Statistics:
    sizes = np.array(
        [
            z.region.shape.area * np.cos(np.radians(p.samples.lat[p.samples.area > 0])).mean()
            for z, p in zip(system.zones, parts, strict=True)
        ]
    )
    nodes = [
        replace(p.samples, area=p.samples.area * share) for p, share in zip(parts, sizes / sizes.sum(), strict=True)
    ]
    return Statistics(sum(nodes[1:], nodes[0]), np.concatenate([part.values for part in parts]))


def rough_statistics(zone: Zone | ZoneSet, surface: Surface) -> Statistics:
    """Quick enough for each frame of a drag: the territory is sampled once, and not cut to the bounds again."""
    if isinstance(zone, ZoneSet):
        return _joined(zone, [rough_statistics(part, surface) for part in zone.zones])
    samples = survey(zone.territory or zone.region, zone.datum.ellipsoid, surface, ROUGH_NODES)
    samples = samples[zone.bounds.contains(samples.lat, samples.lon)]
    return measure(zone.projection, samples) if samples.area.any() else statistics(zone, surface)


def worst_in_collar(zone: Zone, surface: Surface, width: float | None) -> float | None:
    """Infinite if the projection fails there, and None if there is no collar. With no `width` it has the usual one."""
    return Collar.round(zone.region, zone.datum.ellipsoid, surface, width).worst(partial(scales, zone.projection))


def best_scale(unit_scales: Floats, weights: Floats, criterion: str) -> float:
    """The m0 that minimises the largest |m - 1|, or for `airy` the weighted RMS."""
    if criterion == "airy":
        return float(weights @ unit_scales / (weights @ unit_scales**2))
    return float(2 / (unit_scales.min() + unit_scales.max()))


def with_best_scale(projection: _Own, samples: Samples, criterion: str) -> _Own:
    unit_scales = measure(replace(projection, scale=1.0), samples).values + 1
    return replace(projection, scale=best_scale(unit_scales, samples.weight, criterion))


def balanced(zone: Zone, surface: Surface = ELLIPSOID, criterion: str = "minimax") -> Zone:
    """The zone with the m0 that is best by the criterion."""
    unit = statistics(zone.adjusted(scale=1.0), surface)
    return zone.adjusted(scale=round(best_scale(unit.values + 1, unit.samples.weight, criterion), 10))
