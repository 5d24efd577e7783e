"""A local grid: another projection's plane, shifted, turned and scaled."""

import math
from dataclasses import dataclass

from isocol.arrays import Floats, pair
from isocol.errors import IsocolError
from isocol.geodesy.angles import wrap_longitude
from isocol.i18n import tr
from isocol.projections.base import Projection
from isocol.projections.conformal import rotation


@dataclass(frozen=True)
class Similarity:
    """z′ = `target` + `scale`·exp(i·`angle`)·(z - `pivot`), with z = x + iy: every bearing grows by `angle` degrees."""

    pivot: complex = 0j
    target: complex = 0j
    angle: float = 0.0
    scale: float = 1.0

    def __post_init__(self) -> None:
        if not 1e-3 < self.scale < 1e3:
            raise IsocolError(tr("The scale m0 must be positive and near 1, not {:g}.").format(self.scale))
        if not math.isfinite(abs(self.pivot) + abs(self.target) + self.angle):
            raise IsocolError(tr("The offsets and the rotation must be finite numbers."))

    @property
    def factor(self) -> complex:
        return self.scale * rotation(self.angle)

    def apply(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        z = self.target + self.factor * (pair(x, y) - self.pivot)
        return z.real, z.imag

    def undo(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        z = self.pivot + (pair(x, y) - self.target) / self.factor
        return z.real, z.imag


class Local(Projection):
    family = "local"

    def __init__(self, base: Projection, similarity: Similarity) -> None:
        self.base, self.similarity, self.ellipsoid = base, similarity, base.ellipsoid

    @property
    def conformal(self) -> bool:
        return self.base.conformal

    def _forward(self, lat: Floats, lon: Floats) -> tuple[Floats, ...]:
        return self.similarity.apply(*self.base._forward(lat, lon))

    def _inverse(self, x: Floats, y: Floats) -> tuple[Floats, ...]:
        return self.base._inverse(*self.similarity.undo(x, y))

    def _factors(self, lat: Floats, lon: Floats) -> tuple[Floats, ...]:
        k, gamma, h = self.base._factors(lat, lon)
        return k * self.similarity.scale, wrap_longitude(gamma - self.similarity.angle), h * self.similarity.scale

    def limit_passed(self, lat: float, lon: float) -> str:
        return self.base.limit_passed(lat, lon)
