"""Axis order, units and prime meridians: where other programs' conventions become ours, and ours theirs."""

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from isocol.arrays import Floats
from isocol.geodesy.angles import wrap_longitude
from isocol.systems.crs import unbound

if TYPE_CHECKING:
    from pyproj import CRS


@dataclass(frozen=True)
class LayerAxes:
    """How a GIS file or a raster lays out a system's two horizontal coordinates, a (B or x) and b (L or y).

    GDAL puts east first where the system's axes are north and east, and keeps any other order as it is declared.
    A file's unit is the system's own, so `a_unit` and `b_unit` are not 1 for angles in grads or counted westward.
    """

    b_first: bool = True
    a_unit: float = 1.0
    b_unit: float = 1.0

    def read(self, vertices: Floats) -> tuple[Floats, Floats]:
        """a and b, from rows of a file's coordinates."""
        a_column, b_column = (1, 0) if self.b_first else (0, 1)
        return vertices[:, a_column] * self.a_unit, vertices[:, b_column] * self.b_unit

    def write(self, a: Floats, b: Floats) -> Floats:
        a, b = a / self.a_unit, b / self.b_unit
        return np.column_stack([b, a] if self.b_first else [a, b])


class Frame:
    """Goes between Greenwich degrees and the order, unit and prime meridian that a geographic CRS declares."""

    def __init__(self, crs: "CRS") -> None:
        crs = unbound(crs)
        meridian, (first, second) = crs.prime_meridian, crs.axis_info[:2]
        self.prime_meridian = (
            math.degrees(meridian.longitude * float(meridian.unit_conversion_factor)) if meridian else 0.0
        )
        self.unit_name = first.unit_name
        unit = round(math.degrees(first.unit_conversion_factor), 13)
        directions = first.direction, second.direction
        lat_unit = -unit if "south" in directions else unit
        lon_unit = -unit if "west" in directions else unit
        lon_first = first.direction in ("east", "west")
        self._declared = LayerAxes(lon_first, lat_unit, lon_unit)
        self.layer_axes = LayerAxes(lon_first or directions == ("north", "east"), lat_unit, lon_unit)

    def to_native(self, lat: Floats, lon: Floats) -> tuple[Floats, Floats]:
        axes = self._declared
        lat, lon = lat / axes.a_unit, wrap_longitude(lon - self.prime_meridian) / axes.b_unit
        return (lon, lat) if axes.b_first else (lat, lon)

    def from_native(self, first: Floats, second: Floats) -> tuple[Floats, Floats]:
        axes = self._declared
        lat, lon = (second, first) if axes.b_first else (first, second)
        return lat * axes.a_unit, wrap_longitude(lon * axes.b_unit + self.prime_meridian)
