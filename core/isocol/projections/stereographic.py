"""The oblique stereographic projection of Gauss's sphere (EPSG method 9809)."""

from dataclasses import dataclass

import numpy as np

from isocol.arrays import Complexes
from isocol.projections.gauss_sphere import OnGaussSphere


@dataclass(frozen=True)
class Stereographic(OnGaussSphere):
    family = "stereographic"

    def _g(self, s: Complexes) -> Complexes:
        return s

    def _g_slope(self, s: Complexes) -> Complexes:
        return np.ones_like(s)

    def _g_inverse(self, z: Complexes) -> Complexes:
        return z
