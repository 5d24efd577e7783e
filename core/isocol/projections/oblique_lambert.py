"""The oblique conformal conic of Gauss's sphere: its isocols are arcs of small circles."""

import math
from dataclasses import dataclass

import numpy as np

from isocol.arrays import Complexes
from isocol.errors import IsocolError
from isocol.i18n import tr
from isocol.projections.conformal import cone, rotation, uncone
from isocol.projections.gauss_sphere import (
    OnGaussSphere,
    from_stereographic,
    pole_distance,
    stereographic_slope,
    to_stereographic,
)

_WIDEST = math.radians(150)  # the cone is cut open behind its apex, and no zone may straddle the cut


def _off_the_cut(w: Complexes) -> Complexes:
    return np.where(np.abs(w.imag) < _WIDEST, w, np.nan)


@dataclass(frozen=True, kw_only=True)
class ObliqueLambert(OnGaussSphere):
    """The circle of least scale passes through the principal point at `azimuth`.

    `cone_lat` is that circle's latitude about the cone's own pole, which lies to the left of the azimuth when it
    is positive; 0 gives the oblique Mercator. The x axis points north at the principal point.
    """

    family = "oblique-lambert"
    azimuth: float = 45.0
    cone_lat: float = 45.0

    def __post_init__(self) -> None:
        super().__post_init__()
        if not abs(self.cone_lat) < 90:
            raise IsocolError(tr("The cone's latitude must lie between -90° and 90°."))

    @property
    def _frame(self) -> tuple[complex, float, float, float]:
        """Direction and stereographic distance of the cone's pole, cone constant, and the circle's radius / 2R."""
        lat = math.radians(self.cone_lat)
        return rotation(self.azimuth - 90), pole_distance(lat), math.sin(lat), math.cos(lat) / 2

    def _g(self, s: Complexes) -> Complexes:
        north, pole, n, radius = self._frame
        return north * radius * cone(_off_the_cut(from_stereographic(s / north, pole)), n)

    def _g_slope(self, s: Complexes) -> Complexes:
        north, pole, n, radius = self._frame
        w = _off_the_cut(from_stereographic(s / north, pole))
        return np.asarray(radius * np.exp(-n * w) / stereographic_slope(s / north, pole))

    def _g_inverse(self, z: Complexes) -> Complexes:
        north, pole, n, radius = self._frame
        return north * to_stereographic(_off_the_cut(uncone(z / (north * radius), n)), pole)
