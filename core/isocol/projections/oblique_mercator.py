"""Hotine's oblique Mercator with its origin at the centre (EPSG method 9815); his aposphere is Gauss's sphere."""

import math
from dataclasses import dataclass

import numpy as np

from isocol.arrays import Complexes
from isocol.projections.conformal import rotation
from isocol.projections.gauss_sphere import OnGaussSphere


@dataclass(frozen=True, kw_only=True)
class ObliqueMercator(OnGaussSphere):
    """`azimuth` is the centre line's at the principal point.

    `skew` turns the grid: it is EPSG's "angle from rectified to skew grid" less the azimuth, so that with 0 the
    x axis points north at the principal point.
    """

    family = "oblique-mercator"
    azimuth: float = 45.0
    skew: float = 0.0

    def _g(self, s: Complexes) -> Complexes:
        return np.asarray(np.arctan(s / rotation(self.azimuth)) * rotation(self.azimuth + self.skew))

    def _g_slope(self, s: Complexes) -> Complexes:
        along = s / rotation(self.azimuth)
        return rotation(self.skew) / (1 + along * along)

    def _g_inverse(self, z: Complexes) -> Complexes:
        along = z / rotation(self.azimuth + self.skew)
        return np.where(np.abs(along.real) < math.pi / 2, np.tan(along) * rotation(self.azimuth), np.nan)
