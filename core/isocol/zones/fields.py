"""The quantities that a map can show, and the plane that it shows them in."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from isocol.arrays import Floats
from isocol.geodesy.numbers import format_distortion, trimmed
from isocol.i18n import QT_TR_NOOP, tr
from isocol.projections.base import Projection
from isocol.projections.characteristic import expandable
from isocol.systems.base import Coordinates, Grid, Planar
from isocol.territories.surface import Surface
from isocol.zones import isolines
from isocol.zones.scales import has_two_scales
from isocol.zones.zone import Zone

FIELDS = {
    "length": QT_TR_NOOP("Length distortion"),
    "tolerance": QT_TR_NOOP("Within the tolerance"),
    "area": QT_TR_NOOP("Area distortion"),
    "meridian": QT_TR_NOOP("Distortion along meridians"),
    "angle": QT_TR_NOOP("Angular distortion"),
    "convergence": QT_TR_NOOP("Meridian convergence"),
    "series": QT_TR_NOOP("Series error"),
}


@dataclass(frozen=True)
class MapField:
    """Distortions are plain ratios, convergence is in degrees, angular distortion in minutes, and the series' error
    is the decimal logarithm of metres."""

    kind: str
    system: Planar
    surface: Surface
    unit: str = "ppm"
    degree: int = 12

    @property
    def is_distortion(self) -> bool:
        return self.kind in ("length", "tolerance", "area", "meridian")

    @property
    def title(self) -> str:
        if self.kind == "series":
            return tr("Error of the series of degree {}").format(self.degree)
        title = tr(FIELDS[self.kind])
        if self.kind == "length" and has_two_scales(self.system):
            title = tr("Distortion along parallels")
        return f"{title} {self.surface.title}" if self.is_distortion else title

    def at(self, lat: Floats, lon: Floats) -> Floats:
        flat = Coordinates(lat.ravel(), lon.ravel(), np.zeros(lat.size))
        return self._flat(flat).reshape(lat.shape)

    def _flat(self, points: Coordinates) -> Floats:
        if self.kind == "series":
            projection = expandable(self.system.projection) if isinstance(self.system, Grid) else None
            if not projection:
                return np.full(points.a.shape, np.nan)
            forward, inverse = projection.series(self.degree).errors(points.a, points.b)
            return np.asarray(np.log10(np.maximum(np.maximum(forward, inverse), 1e-8)))
        factors = self.system.factors(points)
        if not self.is_distortion:
            return np.asarray(factors.convergence if self.kind == "convergence" else factors.angular_distortion * 60)
        lift = self.surface.lift(self.system.datum.ellipsoid, points.a, points.b)
        if self.kind == "area":
            return np.asarray(factors.area_scale * lift**2 - 1)
        return np.asarray((factors.meridian_scale if self.kind == "meridian" else factors.scale) * lift - 1)

    def step(self, low: float, high: float) -> float:
        """The automatic step between isolines."""
        step = isolines.round_step(high - low, 11)
        return max(step, 1.0) if self.kind == "series" else step

    def label(self, value: float) -> str:
        if self.is_distortion:
            return format_distortion(value, self.unit, bare=True)
        if self.kind == "series":
            units = ((3, tr("km")), (0, tr("m")), (-3, tr("mm")), (-6, tr("µm")), (-9, tr("nm")))
            power, unit = next((item for item in units if value >= item[0]), units[-1])
            return f"{10 ** (value - power):.3g} {unit}"
        return trimmed(value, 6).replace("-", "−") + ("°" if self.kind == "convergence" else "′")


def series_errors(zone: Zone, degrees: range) -> Floats:
    """The worst error along the zone's frame in metres, forward and inverse, by degree; NaN where a series diverges.

    The error is an analytic function, so it is greatest on the frame.
    """
    lat, lon = zone.bounds.frame(24)
    return np.array([np.max(zone.expandable().series(degree).errors(lat, lon), axis=1) for degree in degrees])


@dataclass(frozen=True)
class MapPlane:
    """A projection for drawing. Where a confined one does not hold, its stand-in serves."""

    projection: Projection

    def _either(self, way: Callable[[Projection], tuple[Floats, ...]]) -> tuple[Floats, Floats]:
        first, second = way(self.projection)
        if not self.projection.stand_in:
            return first, second
        spare, lost = way(self.projection.stand_in), np.isnan(first)
        return np.where(lost, spare[0], first), np.where(lost, spare[1], second)

    def forward(self, lat: Floats, lon: Floats) -> tuple[Floats, Floats]:
        return self._either(lambda projection: projection.forward_or_nan(lat, lon))

    def inverse(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        return self._either(lambda projection: projection.inverse_or_nan(x, y))
