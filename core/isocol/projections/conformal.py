"""Conformal projections as analytic functions z = f(w) of w = q + il.

q is the isometric latitude and l the longitude from the central meridian. Then m = |f′| / (N·cos B) and
γ = -arg f′ for every family. The families take q as τ = sinh q, the tangent of the conformal latitude, which
Gauss-Krüger needs as it is.
"""

from abc import abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from isocol.arrays import Complexes, Floats, pair
from isocol.i18n import QT_TR_NOOP
from isocol.projections.base import RADIAN
from isocol.projections.family import Family
from isocol.projections.steps import ISOMETRIC_LATITUDE, Formula

POLAR_Q = 40.0  # from this isometric latitude on, the latitude is 90° to the last digit of a float
NO_CONE = 1e-100  # a cone constant below this is the cylinder's 0
_MOST_NEWTON_STEPS = 25

TO_W = (
    Formula(
        "q",
        ISOMETRIC_LATITUDE.format("B"),
        note=QT_TR_NOOP("Isometric latitudes of the point and of the principal point:"),
    ),
    Formula("q_0", ISOMETRIC_LATITUDE.format("B_0")),
    Formula("w", "q - q_0 + i * (L - L_0)"),
)
"""The steps that every conformal family's formulas begin with."""


@dataclass(frozen=True)
class Conformal(Family):
    @abstractmethod
    def mapping(self, tau: Floats, l: Floats) -> Complexes:
        """z = f(w), and NaN outside the family's domain."""

    @abstractmethod
    def slope(self, tau: Floats, l: Floats) -> Complexes:
        """f′(w), and NaN outside the family's domain."""

    @abstractmethod
    def inverse_mapping(self, z: Complexes) -> tuple[Floats, Floats]:
        """τ and l."""

    @property
    def conformal(self) -> bool:
        return True

    @cached_property
    def _q0(self) -> float:
        return float(self.ellipsoid.isometric_latitude(self.lat0))

    def _w(self, tau: Floats, l: Floats) -> Complexes:
        """w, counted from the principal point."""
        return pair(np.arcsinh(tau) - self._q0, l)

    def _tau_l(self, w: Complexes) -> tuple[Floats, Floats]:
        return np.sinh(np.clip(w.real + self._q0, -POLAR_Q, POLAR_Q)), w.imag

    def to_plane(self, b: Floats, l: Floats) -> Complexes:
        return self.mapping(self.ellipsoid.conformal_tangent(np.tan(b)), l)

    def from_plane(self, z: Complexes) -> tuple[Floats, Floats]:
        tau, l = self.inverse_mapping(z)
        return np.arctan(self.ellipsoid.geodetic_tangent(tau)), l

    def scales(self, b: Floats, l: Floats) -> tuple[Floats, Floats, Floats]:
        tan_b = np.tan(b)
        slope = self.slope(self.ellipsoid.conformal_tangent(tan_b), l)
        # N·cos B = a / √(1 + (1 - e²)·tan² B)
        m = np.abs(slope) * np.sqrt(1 + (1 - self.ellipsoid.e2) * tan_b * tan_b) / self.ellipsoid.a
        return m, -np.arctan2(slope.imag, slope.real), m


def log1p(z: Complexes) -> Complexes:
    """ln(1 + z) that keeps its digits near 0, which numpy's complex one does not."""
    x, y = z.real, z.imag
    # |1 + z|² = 1 + x·(2 + x) + y²
    modulus = np.where(np.abs(z) < 0.5, np.log1p(x * (2 + x) + y * y) / 2, np.log(np.hypot(1 + x, y)))
    return pair(modulus, np.arctan2(y, 1 + x))


def cone(w: Complexes, n: float) -> Complexes:
    """(1 - exp(-n·w)) / n: a conic with constant n, which is Mercator's cylinder at n = 0."""
    return w if abs(n) < NO_CONE else np.asarray(-np.expm1(-n * w) / n)


def uncone(z: Complexes, n: float) -> Complexes:
    return z if abs(n) < NO_CONE else -log1p(-n * z) / n


def rotation(degrees: float) -> complex:
    """The factor that turns the plane clockwise, from x towards y."""
    return complex(np.exp(1j * degrees * RADIAN))


def newton(step: Callable[[Complexes], Complexes], start: Complexes, tolerance: float) -> Complexes:
    """Subtract `step(value)` until it is under the tolerance; NaN where that does not happen."""
    value = start
    for _ in range(_MOST_NEWTON_STEPS):
        change = step(value)
        value = value - change
        unsettled = np.abs(change) > tolerance
        if not unsettled.any():
            break
    return np.where(unsettled, np.nan, value)
