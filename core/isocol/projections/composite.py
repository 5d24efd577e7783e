"""The composite projection z = k1·z_GK + (1 - k1)·z_Lambert.

The papers name such projections without a formula; this definition is ours. Points over 90° from the central
meridian are refused. Within that, both derivatives have a positive real part, so for 0 ≤ k1 ≤ 1 the sum is
one-to-one. For other k1 it can fold, and a point is accepted only if the inverse finds it again.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from typing import Self

import numpy as np

from isocol.arrays import Complexes, Floats
from isocol.i18n import QT_TR_NOOP
from isocol.projections import kruger_series, power_series, series_formulas
from isocol.projections.characteristic import Expandable
from isocol.projections.conformal import TO_W, newton
from isocol.projections.family import Family
from isocol.projections.gauss_kruger import GaussKruger
from isocol.projections.lambert import Lambert
from isocol.projections.parameters import Limits, Parameter
from isocol.projections.search import Extent, Variable
from isocol.projections.steps import Formula, Step

_K1 = Parameter(
    "k1",
    "k1",
    "k_1",
    QT_TR_NOOP("Share of Gauss-Krüger in the composite, 0 for Lambert and 1 for Gauss-Krüger"),
    "number",
    Limits(-1, 2, QT_TR_NOOP("k1 must lie between -1 and 2 (0 is Lambert, 1 is Gauss-Krüger), not {:g}."), True),
)
_SAME_POINT = 1e-9  # radians
_LAST_STEP = 1e-4  # metres; Newton's method squares the error, so the next would be far below a nanometre
_LONGEST_STEP = 0.15  # Earth radii


@dataclass(frozen=True, kw_only=True)
class Composite(Expandable):
    """A conformal projection whose isocols `k1` shapes: ellipses from Lambert (0) to Gauss-Krüger (1), and
    hyperbolas beyond."""

    family = "composite"
    name = QT_TR_NOOP("Composite")
    own_parameters = (_K1,)
    optimised = ("lat0", "lon0", "k1")
    contained = (GaussKruger.family, Lambert.family)

    k1: float = 0.5

    @classmethod
    def containing(cls, other: Family) -> Self:
        return cls(other.lat0, other.lon0, other.ellipsoid, other.scale, k1=float(isinstance(other, GaussKruger)))

    def formulas(self) -> list[Step]:
        blend = Formula("z", "k_1 * z_GK + (1 - k_1) * z_L", "m")
        return [*TO_W, *kruger_series.formulas("z_GK"), *self._conic.formulas_from_w("z_L"), blend]

    def search_variables(self, free: Sequence[Parameter], extent: Extent) -> list[Variable]:
        """The composite ends 90° from its meridian, and with k1 near 0 nothing else would hold that meridian near."""
        room = min(89.9 - (extent.east - extent.west) / 2, 2 * extent.leeway, 30)
        variables = super().search_variables(free, extent)
        for index, variable in enumerate(variables):
            if variable.name == "lon0" and room > 0:
                variables[index] = replace(variable, low=variable.centre - room, high=variable.centre + room)
        return variables

    @cached_property
    def _cylinder(self) -> GaussKruger:
        return GaussKruger(self.lat0, self.lon0, self.ellipsoid)

    @cached_property
    def _conic(self) -> Lambert:
        return Lambert(self.lat0, self.lon0, self.ellipsoid)

    def _blend(self, cylinder: Complexes, conic: Complexes, l: Floats) -> Complexes:
        return np.where(np.abs(l) <= math.pi / 2, self.k1 * cylinder + (1 - self.k1) * conic, np.nan)

    def mapping(self, tau: Floats, l: Floats) -> Complexes:
        z = self._blend(self._cylinder.mapping(tau, l), self._conic.mapping(tau, l), l)
        if 0 <= self.k1 <= 1:
            return z
        tau_again, l_again = self.inverse_mapping(z)
        found_again = np.hypot(np.arctan(tau_again) - np.arctan(tau), l_again - l) < _SAME_POINT
        return np.where(found_again, z, np.nan)

    def slope(self, tau: Floats, l: Floats) -> Complexes:
        return self._blend(self._cylinder.slope(tau, l), self._conic.slope(tau, l), l)

    def inverse_mapping(self, z: Complexes) -> tuple[Floats, Floats]:
        # Newton's method in the Gauss-Krüger plane, where the map is near the identity even by a pole.
        cylinder, conic = self._cylinder, self._conic

        def step(u: Complexes) -> Complexes:
            tau, l = cylinder.inverse_mapping(u)
            miss = self.k1 * u + (1 - self.k1) * conic.mapping(tau, l) - z
            change = miss / (self.k1 + (1 - self.k1) * conic.slope(tau, l) / cylinder.slope(tau, l))
            return np.asarray(change / np.maximum(1, np.abs(change) / (_LONGEST_STEP * self.ellipsoid.a)))

        tau, l = cylinder.inverse_mapping(newton(step, z, _LAST_STEP))
        lost = np.isnan(tau) | (np.abs(l) > math.pi / 2)
        if lost.any():  # far out, z itself may be off the Gauss-Krüger plane: set out from the principal point
            again = cylinder.inverse_mapping(newton(step, np.where(lost, 0j, np.nan), _LAST_STEP))
            tau, l = np.where(lost, again[0], tau), np.where(lost, again[1], l)
        return np.where(np.abs(l) <= math.pi / 2, tau, np.nan), l

    def coefficient_formulas(self) -> list[Formula]:
        return series_formulas.composite()

    def expansion(self, degree: int) -> power_series.Series:
        k1 = Decimal(self.k1)
        pairs = zip(self._cylinder.expansion(degree), self._conic.expansion(degree), strict=True)
        return [k1 * cylinder + (1 - k1) * conic for cylinder, conic in pairs]
