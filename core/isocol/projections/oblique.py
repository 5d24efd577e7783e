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
        # A step to the right of the line, along a great circle. A sphere serves, since the search needs no more.
        right, step, start = map(math.radians, (found["azimuth"] + 90, found.pop("across"), self.lat0))
        up = math.sin(start) * math.cos(step) + math.cos(start) * math.sin(step) * math.cos(right)
        lat = math.degrees(math.asin(min(max(up, -1), 1)))
        if not abs(lat) < HIGHEST_LATITUDE:
            return self
        east = math.sin(right) * math.cos(start)
        lon = self.lon0 + math.degrees(math.atan2(east * math.sin(step), math.cos(step) - math.sin(start) * up))
        north = math.cos(start) * math.cos(step) * math.cos(right) - math.sin(start) * math.sin(step)
        azimuth = math.degrees(math.atan2(east, north)) - 90
        return super().searched(found | {"lat0": lat, "lon0": lon, "azimuth": azimuth}, extent)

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
