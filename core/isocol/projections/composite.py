"""The composite projection z = k1·z_GK + (1 - k1)·z_Lambert.

The papers name such projections without a formula; this definition is ours. Points over 90° from the central
meridian are refused. Within that, both derivatives have a positive real part, so for 0 ≤ k1 ≤ 1 the sum is
one-to-one. For other k1 it can fold, and a point is accepted only if the inverse finds it again.
"""

import math
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

import numpy as np

from isocol.arrays import Complexes, Floats
from isocol.errors import IsocolError
from isocol.i18n import tr
from isocol.projections import power_series
from isocol.projections.characteristic import Expandable
from isocol.projections.conformal import newton
from isocol.projections.gauss_kruger import GaussKruger
from isocol.projections.lambert import Lambert


@dataclass(frozen=True, kw_only=True)
class Composite(Expandable):
    """A conformal projection whose isocols `k1` shapes: ellipses from Lambert (0) to Gauss-Krüger (1), and
    hyperbolas beyond."""

    family = "composite"
    k1: float = 0.5

    def __post_init__(self) -> None:
        super().__post_init__()
        if not -1 <= self.k1 <= 2:
            raise IsocolError(
                tr("k1 must lie between -1 and 2 (0 is Lambert, 1 is Gauss-Krüger), not {:g}.").format(self.k1)
            )

    @cached_property
    def _parts(self) -> tuple[GaussKruger, Lambert]:
        return GaussKruger(self.lat0, self.lon0, self.ellipsoid), Lambert(self.lat0, self.lon0, self.ellipsoid)

    def _blend(self, cylinder: Complexes, conic: Complexes, l: Floats) -> Complexes:
        return np.where(np.abs(l) <= math.pi / 2, self.k1 * cylinder + (1 - self.k1) * conic, np.nan)

    def mapping(self, tau: Floats, l: Floats) -> Complexes:
        z = self._blend(self._parts[0].mapping(tau, l), self._parts[1].mapping(tau, l), l)
        if 0 <= self.k1 <= 1:
            return z
        again = self.inverse_mapping(z)
        return np.where(np.hypot(np.arctan(again[0]) - np.arctan(tau), again[1] - l) < 1e-9, z, np.nan)

    def slope(self, tau: Floats, l: Floats) -> Complexes:
        return self._blend(self._parts[0].slope(tau, l), self._parts[1].slope(tau, l), l)

    def inverse_mapping(self, z: Complexes) -> tuple[Floats, Floats]:
        # Newton's method in the Gauss-Krüger plane, where the map is near the identity even by a pole.
        cylinder, conic = self._parts

        def step(u: Complexes) -> Complexes:
            tau, l = cylinder.inverse_mapping(u)
            miss = self.k1 * u + (1 - self.k1) * conic.mapping(tau, l) - z
            change = miss / (self.k1 + (1 - self.k1) * conic.slope(tau, l) / cylinder.slope(tau, l))
            return np.asarray(change / np.maximum(1, np.abs(change) / (0.15 * self.ellipsoid.a)))

        tau, l = cylinder.inverse_mapping(newton(step, z, 1e-4))
        lost = np.isnan(tau) | (np.abs(l) > math.pi / 2)
        if lost.any():  # far out, z itself may be off the Gauss-Krüger plane: set out from the principal point
            again = cylinder.inverse_mapping(newton(step, np.where(lost, 0j, np.nan), 1e-4))
            tau, l = np.where(lost, again[0], tau), np.where(lost, again[1], l)
        return np.where(np.abs(l) <= math.pi / 2, tau, np.nan), l

    def expansion(self, degree: int) -> power_series.Series:
        k1 = Decimal(self.k1)
        return [k1 * a + (1 - k1) * b for a, b in zip(*(part.expansion(degree) for part in self._parts), strict=True)]
