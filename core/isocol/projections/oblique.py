"""What the oblique families share: a line of least scale through the principal point, and the search for it."""

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Self

from isocol.geodesy.angles import wrap_longitude
from isocol.projections.gauss_sphere import OnGaussSphere
from isocol.projections.parameters import AZIMUTH, LAT0, LON0, Parameter
from isocol.projections.search import HIGHEST_LATITUDE, Extent, Variable
from isocol.projections.stereographic import Stereographic


@dataclass(frozen=True, kw_only=True)
class Oblique(OnGaussSphere):
    """`azimuth` is that of the line of least scale at the principal point."""

    azimuth: float = 45.0

    @cached_property
    def _plane(self) -> Stereographic:
        return Stereographic(self.lat0, self.lon0, self.ellipsoid, x0=0.0)

    def search_variables(self, free: Sequence[Parameter], extent: Extent) -> list[Variable]:
        """Sliding along the line changes next to nothing, so a free principal point moves only across it."""
        if not {LAT0, LON0, AZIMUTH} <= set(free):
            return super().search_variables(free, extent)
        across = Variable("across", 0, extent.reach_degrees, -extent.leeway, extent.leeway, (-0.3, -0.1, 0.1, 0.3))
        return [across, *super().search_variables([item for item in free if item not in (LAT0, LON0)], extent)]

    def searched(self, found: dict[str, Any], extent: Extent) -> Self:
        if "across" not in found:
            return super().searched(found, extent)
        bearing = math.radians(found["azimuth"])
        offset = self.diameter * math.tan(math.radians(found.pop("across")) / 2)  # to the right, in the plane
        lat, lon = self._plane.inverse_or_nan(-offset * math.sin(bearing), offset * math.cos(bearing))
        if not abs(lat) < HIGHEST_LATITUDE:
            return self
        azimuth = found["azimuth"] + float(self._plane.factors_or_nan(lat, lon).convergence)
        return super().searched(found | {"lat0": float(lat), "lon0": float(lon), "azimuth": azimuth}, extent)

    def search_values(self, extent: Extent) -> dict[str, float]:
        return super().search_values(extent) | {"across": 0.0}

    def tidied(self, locked: Collection[str]) -> Self:
        """With an azimuth within ±90°."""
        if any(item.name in locked and item.name in self.optimised for item in self.own_parameters):
            return self
        azimuth = float(wrap_longitude(self.azimuth))
        if abs(azimuth) <= 90:
            return replace(self, azimuth=azimuth)
        return self._reversed(float(wrap_longitude(azimuth + 180)))

    def _reversed(self, back_azimuth: float) -> Self:
        """The same projection, with its line taken in the opposite direction."""
        return replace(self, azimuth=back_azimuth)
