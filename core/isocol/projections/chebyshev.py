"""A complex polynomial over the stereographic plane: z = ρ·P(z_st / ρ), P(u) = u + c2·u² + … + cn·uⁿ.

High degrees run wild just outside the territory that they were fitted to. A point is accepted only where the
polynomial is tame and the inverse finds it again, so the accepted part of the map is one-to-one.
"""

import cmath
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np

from isocol.arrays import Complexes, horner
from isocol.errors import IsocolError
from isocol.i18n import QT_TR_NOOP, tr
from isocol.projections.conformal import newton
from isocol.projections.family import Family
from isocol.projections.gauss_sphere import OnGaussSphere
from isocol.projections.steps import Formula, Given, PowerSum, Step
from isocol.projections.stereographic import Stereographic

TAME = 0.6  # the largest |P′ - 1|
_LAST_STEP = 1e-9  # of Newton's method, in units of ρ; the next would be its square
_SAME_POINT = 1e-8  # in units of ρ


@dataclass(frozen=True, kw_only=True)
class Chebyshev(OnGaussSphere):
    """`coefficients` are c2 … cn, and `radius` is ρ in metres."""

    family = "chebyshev"
    name = QT_TR_NOOP("Chebyshev")
    confined = True
    optimised = ()
    fit = "polynomial"
    degrees = range(2, 25)
    compared_degrees = (4, 6, 10, 14, 20)

    radius: float = 1e6
    coefficients: tuple[complex, ...] = (0j,)

    def __post_init__(self) -> None:
        super().__post_init__()
        self.check_degree(self.degree)
        if not (self.radius > 1e-3 and all(map(cmath.isfinite, self.coefficients))):
            raise IsocolError(tr("The polynomial needs a positive radius and finite coefficients."))

    @property
    def degree(self) -> int:
        return len(self.coefficients) + 1

    @cached_property
    def stand_in(self) -> Stereographic:
        """The same zone without the polynomial."""
        return Stereographic(self.lat0, self.lon0, self.ellipsoid, self.scale, x0=self.x0, y0=self.y0)

    def unfitted(self, degree: int | None) -> Self:
        return replace(self, coefficients=(0j,) * ((degree or self.degree) - 1))

    def _formulas_from_s(self) -> list[Step]:
        return [
            Given({"varrho": (self.radius, "m")}),
            Formula("u", "2 * R * s / varrho"),
            PowerSum("P", "u", (1 + 0j, *self.coefficients)),
            Formula("z", "varrho * P", "m"),
        ]

    def as_polynomial(self) -> tuple[Family, Complexes]:
        in_metres = [c / self.radius**j for j, c in enumerate((1, *self.coefficients))]
        plane = Stereographic(self.lat0, self.lon0, self.ellipsoid, x0=0.0)
        return plane, np.array([self.origin, *(self.scale * c for c in in_metres)])

    def accepts(self, u: Complexes) -> bool:
        """Whether all these points have an image."""
        with np.errstate(all="ignore"):
            return bool(np.isfinite(self._accepted(u * self._unit)).all())

    @property
    def _unit(self) -> float:
        """ρ, in the units of s."""
        return self.radius / self.diameter

    def _p(self, u: Complexes) -> Complexes:
        return horner((0, 1, *self.coefficients), u)

    def _p_slope(self, u: Complexes) -> Complexes:
        return horner((1, *(j * c for j, c in enumerate(self.coefficients, 2))), u)

    def _p_inverse(self, v: Complexes) -> Complexes:
        def step(u: Complexes) -> Complexes:
            slope = self._p_slope(u)
            return np.where(np.abs(slope - 1) < TAME, (self._p(u) - v) / slope, np.nan)

        return newton(step, v, _LAST_STEP)

    def _accepted(self, s: Complexes) -> Complexes:
        u = s / self._unit
        return np.where(np.abs(self._p_inverse(self._p(u)) - u) < _SAME_POINT, u, np.nan)

    def _g(self, s: Complexes) -> Complexes:
        return self._unit * self._p(self._accepted(s))

    def _g_slope(self, s: Complexes) -> Complexes:
        return self._p_slope(self._accepted(s))

    def _g_inverse(self, z: Complexes) -> Complexes:
        return self._unit * self._p_inverse(z / self._unit)

    def _own_limit(self) -> str:
        return tr("it is outside the area that the polynomial was fitted to")
