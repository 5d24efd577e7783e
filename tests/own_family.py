"""A small family that the product does not have, to show that describing one is all that it takes."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from isocol.projections.conformal import TO_W, Conformal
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
