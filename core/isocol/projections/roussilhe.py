"""Roussilhe's quasi-stereographic projection: z = 2R·tan(z_GK / 2R), with R = √(M0·N0)."""

import math
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

import numpy as np

from isocol.arrays import Complexes, Floats, pair
from isocol.projections import power_series
from isocol.projections.characteristic import Expandable
from isocol.projections.gauss_kruger import GaussKruger


@dataclass(frozen=True)
class Roussilhe(Expandable):
    """A conformal projection whose isocols are nearly circles about the principal point."""

    family = "roussilhe"

    @cached_property
    def _base(self) -> GaussKruger:
        return GaussKruger(self.lat0, self.lon0, self.ellipsoid)

    @cached_property
    def diameter(self) -> float:
        return 2 * float(self.ellipsoid.mean_radius(self.lat0))

    def _tangent(self, tau: Floats, l: Floats, size: float = 1.0) -> Complexes:
        """size·tan(z_GK / 2R), from real functions, which are several times faster than the complex one."""
        xi, eta = self._base.zeta(tau, l)
        ratio = self._base._series.radius / self.diameter
        angle = xi * ratio - self._base.principal_arc / self.diameter
        angle[np.abs(angle) >= math.pi / 2] = np.nan
        rising = np.exp(eta * (2 * ratio))
        t, h = np.tan(angle), (rising - 1) / (rising + 1)
        product = t * h
        share = size / (1 + product * product)
        return pair((t - product * h) * share, (h + product * t) * share)

    def mapping(self, tau: Floats, l: Floats) -> Complexes:
        return self._tangent(tau, l, self.diameter)

    def slope(self, tau: Floats, l: Floats) -> Complexes:
        tangent = self._tangent(tau, l)
        return (1 + tangent * tangent) * self._base.slope(tau, l)

    def inverse_mapping(self, z: Complexes) -> tuple[Floats, Floats]:
        u, v = z.real / self.diameter, z.imag / self.diameter
        square = u * u + v * v
        arctangent = pair(np.arctan2(2 * u, 1 - square), np.arctanh(2 * v / (1 + square)))
        return self._base.inverse_mapping(self.diameter / 2 * arctangent)

    def expansion(self, degree: int) -> power_series.Series:
        diameter = Decimal(self.diameter)
        return [diameter * c for c in power_series.tangent([c / diameter for c in self._base.expansion(degree)])]
