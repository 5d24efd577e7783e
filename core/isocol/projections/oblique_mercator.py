"""Hotine's oblique Mercator with its origin at the centre (EPSG method 9815); his aposphere is Gauss's sphere."""

import math
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from isocol.arrays import Complexes
from isocol.geodesy.ellipsoid import Ellipsoid
from isocol.i18n import QT_TR_NOOP
from isocol.projections.conformal import rotation
from isocol.projections.foreign_forms import ProjTerms
from isocol.projections.oblique import Oblique
from isocol.projections.parameters import AZIMUTH, Parameter
from isocol.projections.steps import Formula, Step

_SKEW = Parameter(
    "skew", "θ", "theta", QT_TR_NOOP("Turn of the grid: the bearing of north at the principal point, degrees"), "angle"
)


@dataclass(frozen=True, kw_only=True)
class ObliqueMercator(Oblique):
    """`skew` turns the grid: it is EPSG's "angle from rectified to skew grid" less the azimuth, so that with 0 the
    x axis points north at the principal point."""

    family = "oblique-mercator"
    name = QT_TR_NOOP("Oblique Mercator")
    own_parameters = (AZIMUTH, _SKEW)
    optimised = ("lat0", "lon0", "azimuth")
    proj_methods = ("omerc", "somerc")

    skew: float = 0.0

    def _formulas_from_s(self) -> list[Step]:
        return [Formula("z", "2 * R * arctan(s * exp(-i * A_0)) * exp(i * (A_0 + theta))", "m")]

    def proj_method(self) -> str:
        azimuth = self.azimuth - 180 * math.ceil(self.azimuth / 180 - 0.5)  # the same line, over -90° and up to 90°
        line = f"+alpha={azimuth!r} +gamma={azimuth + self.skew!r}"
        return f"+proj=omerc +lat_0={self.lat0!r} +lonc={self.lon0!r} {line} +k_0={self.scale!r}"

    @classmethod
    def from_proj(cls, terms: ProjTerms, ellipsoid: Ellipsoid) -> Self:
        azimuth = terms.values.get("alpha", 90.0)  # the Swiss method has none: its line runs east
        skew = terms.values.get("gamma", azimuth) - azimuth
        return cls(terms.lat0, terms.lon0, ellipsoid, terms.scale, azimuth=azimuth, skew=skew)

    def turned(self, angle: float) -> Self:
        return replace(self, skew=self.skew + angle)

    def _g(self, s: Complexes) -> Complexes:
        # With the line along the real axis, a sphere's transverse Mercator is the arctangent of its stereographic.
        return np.asarray(np.arctan(s / rotation(self.azimuth)) * rotation(self.azimuth + self.skew))

    def _g_slope(self, s: Complexes) -> Complexes:
        along = s / rotation(self.azimuth)
        return rotation(self.skew) / (1 + along * along)

    def _g_inverse(self, z: Complexes) -> Complexes:
        along = z / rotation(self.azimuth + self.skew)
        return np.where(np.abs(along.real) < math.pi / 2, np.tan(along) * rotation(self.azimuth), np.nan)
