"""The oblique stereographic projection of Gauss's sphere (EPSG method 9809)."""

from dataclasses import dataclass

import numpy as np

from isocol.arrays import Complexes
from isocol.i18n import QT_TR_NOOP
from isocol.projections.gauss_sphere import OnGaussSphere
from isocol.projections.steps import Formula, Step


@dataclass(frozen=True)
class Stereographic(OnGaussSphere):
    family = "stereographic"
    name = QT_TR_NOOP("Stereographic")
    proj_methods = ("sterea",)
    mapinfo_number = 31

    def _formulas_from_s(self) -> list[Step]:
        return [Formula("z", "2 * R * s", "m")]

    def proj_method(self) -> str:
        return f"+proj=sterea +lat_0={self.lat0!r} +lon_0={self.lon0!r} +k_0={self.scale!r}"

    def _g(self, s: Complexes) -> Complexes:
        return s

    def _g_slope(self, s: Complexes) -> Complexes:
        return np.ones_like(s)

    def _g_inverse(self, z: Complexes) -> Complexes:
        return z
