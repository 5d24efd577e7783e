"""The oblique conformal conic of Gauss's sphere: its isocols are arcs of small circles."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple, Self

import numpy as np

from isocol.arrays import Complexes
from isocol.i18n import QT_TR_NOOP
from isocol.projections.conformal import cone, rotation, uncone
from isocol.projections.family import Family
from isocol.projections.foreign_forms import affine_step
from isocol.projections.gauss_sphere import from_stereographic, pole_distance, stereographic_slope, to_stereographic
from isocol.projections.lambert import Lambert
from isocol.projections.oblique import Oblique
from isocol.projections.oblique_mercator import ObliqueMercator
from isocol.projections.parameters import AZIMUTH, Limits, Parameter
from isocol.projections.search import Extent, Variable
from isocol.projections.steps import Formula, Step

_CONE_LAT = Parameter(
    "cone_lat",
    "φ",
    "phi",
    QT_TR_NOOP("Latitude of the line of least scale about the cone's pole, degrees"),
    "angle",
    Limits(-90, 90, QT_TR_NOOP("The cone's latitude must lie between -90° and 90°.")),
)
# The search varies the curvature of the line, tan φ, times the territory's radius.
_BEND = Variable("bend", 0, 1, -5, 5, (-1.2, -0.5, 0, 0.5, 1.2))
_WIDEST = math.radians(150)  # the cone is cut open behind its apex, and no zone may straddle the cut


def _off_the_cut(w: Complexes) -> Complexes:
    return np.where(np.abs(w.imag) < _WIDEST, w, np.nan)


class _Cone(NamedTuple):
    north: complex  # the direction of its pole in the stereographic plane
    pole: float  # the distance to it there
    n: float  # the cone constant
    radius: float  # of the circle of least scale, over 2R


@dataclass(frozen=True, kw_only=True)
class ObliqueLambert(Oblique):
    """The line of least scale is a circle, and `cone_lat` is its latitude about the cone's own pole.

    That pole lies to the left of the azimuth when `cone_lat` is positive; 0 gives the oblique Mercator. The x axis
    points north at the principal point.
    """

    family = "oblique-lambert"
    name = QT_TR_NOOP("Oblique Lambert")
    own_parameters = (AZIMUTH, _CONE_LAT)
    optimised = ("lat0", "lon0", "azimuth", "cone_lat")
    contained = (Lambert.family, ObliqueMercator.family)

    cone_lat: float = 45.0

    @classmethod
    def containing(cls, other: Family) -> Self:
        member = cls(other.lat0, other.lon0, other.ellipsoid, other.scale)
        if isinstance(other, ObliqueMercator):
            return replace(member, azimuth=other.azimuth, cone_lat=0.0)
        # Lambert's line of least scale is the principal point's parallel on the sphere.
        return replace(member, azimuth=90.0, cone_lat=90 - 2 * math.degrees(math.atan(member._pole)))

    def search_variables(self, free: Sequence[Parameter], extent: Extent) -> list[Variable]:
        return [_BEND if item.name == "cone_lat" else item for item in super().search_variables(free, extent)]

    def searched(self, found: dict[str, Any], extent: Extent) -> Self:
        if "bend" in found:
            found["cone_lat"] = math.degrees(math.atan(found.pop("bend") / extent.reach))
        return super().searched(found, extent)

    def search_values(self, extent: Extent) -> dict[str, float]:
        return super().search_values(extent) | {"bend": math.tan(math.radians(self.cone_lat)) * extent.reach}

    def _reversed(self, back_azimuth: float) -> Self:
        return replace(self, azimuth=back_azimuth, cone_lat=-self.cone_lat)

    def _formulas_from_s(self) -> list[Step]:
        return [
            Formula("v", "-i * exp(i * A_0)"),
            Formula("g", "tan(pi/4 - phi/2)"),
            Formula("W", "ln((1 + s * g / v) / (1 - s / (g * v)))"),
            Formula("z", "v * R * (1 - exp(-W * sin(phi))) / tan(phi)" if self.cone_lat else "v * R * W", "m"),
        ]

    def proj_pipeline(self) -> tuple[Family, tuple[str, ...]]:
        """Lambert's own projection of the sphere that the stereographic plane, once turned, is the image of. It serves
        a cone whose apex is so near the zone that no polynomial converges."""
        north, sphere = self._cone.north, f"+lat_0={self.cone_lat!r} +R={self.diameter / 2!r}"
        steps = (
            affine_step(1 / north),
            f"+inv +proj=stere {sphere}",
            f"+proj=lcc +lat_1={self.cone_lat!r} {sphere}",
            affine_step(north * self.scale, self.origin),
        )
        return self._plane, steps

    @property
    def _cone(self) -> _Cone:
        lat = math.radians(self.cone_lat)
        return _Cone(rotation(self.azimuth - 90), pole_distance(lat), math.sin(lat), math.cos(lat) / 2)

    def _g(self, s: Complexes) -> Complexes:
        north, pole, n, radius = self._cone
        return north * radius * cone(_off_the_cut(from_stereographic(s / north, pole)), n)

    def _g_slope(self, s: Complexes) -> Complexes:
        north, pole, n, radius = self._cone
        w = _off_the_cut(from_stereographic(s / north, pole))
        return np.asarray(radius * np.exp(-n * w) / stereographic_slope(s / north, pole))

    def _g_inverse(self, z: Complexes) -> Complexes:
        north, pole, n, radius = self._cone
        return north * to_stereographic(_off_the_cut(uncone(z / (north * radius), n)), pole)
