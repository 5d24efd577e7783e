"""A complex polynomial over the stereographic plane: z = ρ·P(z_st / ρ), P(u) = u + c2·u² + … + cn·uⁿ.

High degrees run wild just outside the territory that they were fitted to. A point is accepted only where the
polynomial is tame and the inverse finds it again, so the accepted part of the map is one-to-one.
"""

import cmath
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from isocol.arrays import Complexes, horner
from isocol.errors import IsocolError
from isocol.i18n import QT_TR_NOOP, tr
from isocol.projections.conformal import newton
from isocol.projections.family import Family
from isocol.projections.fitted import Fitted
from isocol.projections.steps import Formula, PowerSum, Step
from isocol.projections.stereographic import Stereographic

TAME = 0.6  # the largest |P′ - 1|
_LAST_STEP = 1e-9  # of Newton's method, in units of ρ; the next would be its square
_SAME_POINT = 1e-8  # in units of ρ


@dataclass(frozen=True, kw_only=True)
class Chebyshev(Fitted):
    """`coefficients` are c2 … cn."""

    family = "chebyshev"
    name = QT_TR_NOOP("Chebyshev")
    fit = "polynomial"
    degrees = range(2, 25)
    compared_degrees = (4, 6, 10, 14, 20)

    coefficients: tuple[complex, ...] = (0j,)

    def __post_init__(self) -> None:
        super().__post_init__()
        self.check_degree(self.degree)
        if not (self.radius > 1e-3 and all(map(cmath.isfinite, self.coefficients))):
            raise IsocolError(tr("The polynomial needs a positive radius and finite coefficients."))

    @property
    def degree(self) -> int:
        return len(self.coefficients) + 1

    def unfitted(self, degree: int | None) -> Self:
        return replace(self, coefficients=(0j,) * ((degree or self.degree) - 1))

    def raised(self, degree: int) -> Self:
        return replace(self, coefficients=self.coefficients + (0j,) * (degree - self.degree))

    def _formulas_from_u(self) -> list[Step]:
        return [PowerSum("P", "u", (1 + 0j, *self.coefficients)), Formula("z", "varrho * P", "m")]

    def as_polynomial(self) -> tuple[Family, Complexes]:
        in_metres = [c / self.radius**j for j, c in enumerate((1, *self.coefficients))]
        plane = Stereographic(self.lat0, self.lon0, self.ellipsoid, x0=0.0)
        return plane, np.array([self.origin, *(self.scale * c for c in in_metres)])

    def accepts(self, u: Complexes) -> bool:
        """Whether all these points have an image."""
        with np.errstate(all="ignore"):
            return bool(np.isfinite(self._accepted(u)).all())

    def _polynomial(self, u: Complexes) -> Complexes:
        return horner((0, 1, *self.coefficients), u)

    def _derivative(self, u: Complexes) -> Complexes:
        return horner((1, *(j * c for j, c in enumerate(self.coefficients, 2))), u)

    def _accepted(self, u: Complexes) -> Complexes:
        return np.where(np.abs(self._p_inverse(self._polynomial(u)) - u) < _SAME_POINT, u, np.nan)

    def _p(self, u: Complexes) -> Complexes:
        return self._polynomial(self._accepted(u))

    def _p_slope(self, u: Complexes) -> Complexes:
        return self._derivative(self._accepted(u))

    def _p_inverse(self, v: Complexes) -> Complexes:
        def step(u: Complexes) -> Complexes:
            slope = self._derivative(u)
            return np.where(np.abs(slope - 1) < TAME, (self._polynomial(u) - v) / slope, np.nan)

        return newton(step, v, _LAST_STEP)

    def _own_limit(self) -> str:
        return tr("it is outside the area that the polynomial was fitted to")
