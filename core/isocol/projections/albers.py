"""Albers's equal-area conic, in a form that passes smoothly into the cylinder when the cone constant is 0."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from isocol.arrays import Complexes, Floats, pair
from isocol.errors import IsocolError
from isocol.i18n import tr
from isocol.projections.base import RADIAN, Family


@dataclass(frozen=True, kw_only=True)
class Albers(Family):
    """The equal-area conic with true scale on the parallels `lat1` and `lat2`. x = x0 on the parallel `lat0`.

    `factors` gives the scale along the parallel as `scale`, and the other as `meridian_scale`.
    """

    family = "albers"
    lat1: float
    lat2: float

    def __post_init__(self) -> None:
        super().__post_init__()
        if not (abs(self.lat1) < 90 and abs(self.lat2) < 90):
            raise IsocolError(tr("Standard parallels must lie between -90° and 90°."))

    @property
    def conformal(self) -> bool:
        return False

    @cached_property
    def _cone(self) -> tuple[float, float, float]:
        """The cone constant α, and S and α·ρ on the parallel `lat0`."""
        # α = -Δ(r²) / 2ΔS, with the common factor of the two differences taken out so that close parallels work.
        e2, e = self.ellipsoid.e2, math.sqrt(self.ellipsoid.e2)
        s0, s1, s2 = (math.sin(lat * RADIAN) for lat in (self.lat0, self.lat1, self.lat2))
        product, cross = (1 - e2 * s1**2) * (1 - e2 * s2**2), 1 - e2 * s1 * s2
        t = e * (s2 - s1) / cross
        alpha = (s1 + s2) / (1 + e2 * s1 * s2 + product / cross * (math.atanh(t) / t if t else 1))
        band0 = float(self.ellipsoid.band_area(s0))
        square = self.ellipsoid.parallel_radius(self.lat1) ** 2 - 2 * alpha * (band0 - self.ellipsoid.band_area(s1))
        return alpha, band0, math.sqrt(max(square, 1e-12))

    def _radius(self, b: Floats) -> tuple[Floats, Floats]:
        """α·ρ, and S counted from `lat0`."""
        alpha, band0, radius0 = self._cone
        band = self.ellipsoid.band_area(np.sin(b)) - band0
        return np.sqrt(radius0**2 - 2 * alpha * band), band

    def _project(self, b: Floats, l: Floats) -> Complexes:
        alpha, _, radius0 = self._cone
        radius, band = self._radius(b)
        chord = radius * l * np.sinc(alpha * l / (2 * math.pi))
        return pair(2 * band / (radius0 + radius) + chord * np.sin(alpha * l / 2), chord * np.cos(alpha * l / 2))

    def _unproject(self, z: Complexes) -> tuple[Floats, Floats]:
        alpha, band0, radius0 = self._cone
        x, y = z.real, z.imag
        l = np.arctan2(alpha * y, radius0 - alpha * x) / alpha if abs(alpha) > 1e-100 else y / radius0
        band = band0 + radius0 * x - alpha * (x * x + y * y) / 2
        sin_b = band / self.ellipsoid.band_area(1.0)
        sin_b[np.abs(sin_b) > 1 + 1e-15] = np.nan
        for _ in range(6):
            sin_b -= (self.ellipsoid.band_area(sin_b) - band) * (
                (1 - self.ellipsoid.e2 * sin_b**2) / self.ellipsoid.b
            ) ** 2
        return np.arcsin(np.clip(sin_b, -1, 1)), l

    def _distort(self, b: Floats, l: Floats) -> tuple[Floats, Floats, Floats]:
        k = self._radius(b)[0] / self.ellipsoid.parallel_radius(b / RADIAN)
        return k, self._cone[0] * l, 1 / k
