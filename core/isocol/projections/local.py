"""A local grid: another projection's plane, shifted, turned and scaled."""

import math
from dataclasses import dataclass, replace

from isocol.arrays import Floats, pair
from isocol.errors import IsocolError
from isocol.geodesy.angles import wrap_longitude
from isocol.i18n import tr
from isocol.projections.base import Projection
from isocol.projections.conformal import rotation
from isocol.projections.family import Family
from isocol.projections.parameters import SCALE


@dataclass(frozen=True)
class Similarity:
    """z′ = `target` + `scale`·exp(i·`angle`)·(z - `pivot`), with z = x + iy: every bearing grows by `angle` degrees."""

    pivot: complex = 0j
    target: complex = 0j
    angle: float = 0.0
    scale: float = 1.0

    def __post_init__(self) -> None:
        SCALE.limits.check(self.scale)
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
        return self.similarity.apply(*self.base.forward_or_nan(lat, lon))

    def _inverse(self, x: Floats, y: Floats) -> tuple[Floats, ...]:
        return self.base.inverse_or_nan(*self.similarity.undo(x, y))

    def _factors(self, lat: Floats, lon: Floats) -> tuple[Floats, ...]:
        base, scale = self.base.factors_or_nan(lat, lon), self.similarity.scale
        return base.scale * scale, wrap_longitude(base.convergence - self.similarity.angle), base.meridian_scale * scale

    def limit_passed(self, lat: float, lon: float) -> str:
        return self.base.limit_passed(lat, lon)


def innermost(projection: Projection) -> Projection:
    """What lies under any number of local grids."""
    return innermost(projection.base) if isinstance(projection, Local) else projection


def native_form(projection: Projection) -> Family | None:
    """The same projection as a member of a family that PROJ has."""
    if isinstance(projection, Family):
        return projection if projection.proj_method() else None
    if not isinstance(projection, Local):
        return None
    base, similarity = native_form(projection.base), projection.similarity
    turned = base.turned(similarity.angle) if base else None
    if turned is None:
        return None
    origin = similarity.target + similarity.factor * (turned.origin - similarity.pivot)
    return native_form(replace(turned, scale=turned.scale * similarity.scale, x0=origin.real, y0=origin.imag))
