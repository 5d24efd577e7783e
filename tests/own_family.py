"""Two small families that the product does not have, to show that describing one is all that it takes."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from isocol.projections.conformal import TO_W, Conformal
from isocol.projections.family import Family
from isocol.projections.parameters import Limits, Parameter
from isocol.projections.steps import PARALLEL_RADIUS, Formula

_BOW = Parameter("bow", "β", "beta", "Bow of the parallels", "number", Limits(-1, 1, "β must lie within ±1.", True))


@dataclass(frozen=True, kw_only=True)
class Bowed(Conformal):
    """Mercator's plane, bent: z = r0·(w - β·w² / 2). It is at its best near β = sin B0."""

    family = "bowed"
    name = "Bowed Mercator"
    own_parameters = (_BOW,)
    optimised = ("bow",)

    bow: float = 0.0

    def formulas(self):
        return [*TO_W, Formula("r_0", PARALLEL_RADIUS.format("B_0"), "m"), Formula("z", "r_0 * (w - beta*w**2/2)", "m")]

    @cached_property
    def _r0(self):
        return self.ellipsoid.parallel_radius(self.lat0)

    def mapping(self, tau, l):
        w = self._w(tau, l)
        return self._r0 * (w - self.bow * w**2 / 2)

    def slope(self, tau, l):
        return self._r0 * (1 - self.bow * self._w(tau, l))

    def inverse_mapping(self, z):
        u = z / self._r0
        return self._tau_l(2 * u / (1 + np.sqrt(1 - 2 * self.bow * u)))


@dataclass(frozen=True, kw_only=True)
class Plate(Family):
    """Neither conformal nor equal-area: B and L drawn to the scales that they have at the principal point."""

    family = "plate"
    name = "Plate"
    optimised = ("lat0",)

    def formulas(self):
        return [
            Formula("M_0", "a * (1 - e2) / (1 - e2*sin(B_0)**2)**1.5", "m"),
            Formula("r_0", PARALLEL_RADIUS.format("B_0"), "m"),
            Formula("z", "M_0 * (B - B_0) + i * r_0 * (L - L_0)", "m"),
        ]

    def _radii(self, lat):
        return self.ellipsoid.meridian_radius(lat), self.ellipsoid.parallel_radius(lat)

    def to_plane(self, b, l):
        meridian, parallel = self._radii(self.lat0)
        return meridian * (b - np.radians(self.lat0)) + 1j * parallel * l

    def from_plane(self, z):
        meridian, parallel = self._radii(self.lat0)
        return np.radians(self.lat0) + z.real / meridian, z.imag / parallel

    def scales(self, b, l):
        (meridian_0, parallel_0), (meridian, parallel) = self._radii(self.lat0), self._radii(np.degrees(b))
        return parallel_0 / parallel, np.zeros_like(b), meridian_0 / meridian
