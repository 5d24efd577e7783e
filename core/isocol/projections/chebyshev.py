"""A complex polynomial over the stereographic plane: z = ρ·P(z_st / ρ), P(u) = u + c2·u² + … + cn·uⁿ.

High degrees run wild just outside the territory that they were fitted to. A point is accepted only where the
polynomial is tame and the inverse finds it again, so the accepted part of the map is one-to-one.
"""

import cmath
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from isocol.arrays import Complexes, horner
from isocol.errors import IsocolError
from isocol.i18n import tr
from isocol.projections.conformal import newton
from isocol.projections.gauss_sphere import OnGaussSphere
from isocol.projections.stereographic import Stereographic

DEGREES = range(2, 25)
TAME = 0.6  # the largest |P′ - 1|


@dataclass(frozen=True, kw_only=True)
class Chebyshev(OnGaussSphere):
    """`coefficients` are c2 … cn, and `radius` is ρ in metres."""

    family = "chebyshev"
    radius: float = 1e6
    coefficients: tuple[complex, ...] = (0j,)

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.degree not in DEGREES:
            raise IsocolError(tr("The degree of the polynomial must be from 2 to 24, not {}.").format(self.degree))
        if not (self.radius > 1e-3 and all(map(cmath.isfinite, self.coefficients))):
            raise IsocolError(tr("The polynomial needs a positive radius and finite coefficients."))

    @property
    def degree(self) -> int:
        return len(self.coefficients) + 1

    @cached_property
    def base(self) -> Stereographic:
        """The same zone without the polynomial."""
        return Stereographic(self.lat0, self.lon0, self.ellipsoid, self.scale, x0=self.x0, y0=self.y0)

    @property
    def _unit(self) -> float:
        return self.radius / self.diameter

    def _p(self, u: Complexes) -> Complexes:
        return horner((0, 1, *self.coefficients), u)

    def _p_slope(self, u: Complexes) -> Complexes:
        return horner((1, *(j * c for j, c in enumerate(self.coefficients, 2))), u)

    def _p_inverse(self, v: Complexes) -> Complexes:
        def step(u: Complexes) -> Complexes:
            slope = self._p_slope(u)
            return np.where(np.abs(slope - 1) < TAME, (self._p(u) - v) / slope, np.nan)

        return newton(step, v, 1e-9)

    def _accepted(self, s: Complexes) -> Complexes:
        u = s / self._unit
        return np.where(np.abs(self._p_inverse(self._p(u)) - u) < 1e-8, u, np.nan)

    def _g(self, s: Complexes) -> Complexes:
        return self._unit * self._p(self._accepted(s))

    def _g_slope(self, s: Complexes) -> Complexes:
        return self._p_slope(self._accepted(s))

    def _g_inverse(self, z: Complexes) -> Complexes:
        return self._unit * self._p_inverse(z / self._unit)

    def _own_limit(self) -> str:
        return tr("it is outside the area that the polynomial was fitted to")
