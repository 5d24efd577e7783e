"""A box of latitudes and longitudes."""

from dataclasses import dataclass

import numpy as np

from isocol.arrays import Floats, Values
from isocol.errors import IsocolError
from isocol.geodesy.angles import short_dms, wrap_longitude
from isocol.i18n import tr

_NARROWEST = 1e-7  # degrees, about a centimetre
_NARROWEST_OVERLAP = 1e-6
_FARTHEST_LONGITUDE = 180 + 360  # a territory's longitudes may run on for a turn past 180°


@dataclass(frozen=True)
class Bounds:
    """Degrees. West > east means that the box crosses 180°."""

    south: float
    north: float
    west: float
    east: float

    def __post_init__(self) -> None:
        if not (abs(self.south) <= 90 and abs(self.north) <= 90):
            raise IsocolError(tr("The south and north bounds must lie within ±90°."))
        if not (abs(self.west) <= _FARTHEST_LONGITUDE and abs(self.east) <= _FARTHEST_LONGITUDE):
            raise IsocolError(tr("The west and east bounds must lie within ±180°."))
        if not self.north - self.south > _NARROWEST:
            raise IsocolError(
                tr("The south bound {} must be below the north bound {}.").format(
                    short_dms(self.south), short_dms(self.north)
                )
            )
        object.__setattr__(self, "west", float(wrap_longitude(self.west)))
        object.__setattr__(self, "east", float(wrap_longitude(self.east)))
        if self.width < _NARROWEST:
            raise IsocolError(tr("The west and east bounds are the same meridian: the zone has no width."))

    @property
    def width(self) -> float:
        return self.east - self.west + (360 if self.east < self.west else 0)

    @property
    def centre(self) -> tuple[float, float]:
        return (self.south + self.north) / 2, float(wrap_longitude(self.west + self.width / 2))

    def contains(self, lat: Values, lon: Values, slack: float = 1e-8) -> Values:
        across = np.abs(wrap_longitude(lon - self.centre[1])) <= self.width / 2 + slack
        return (lat >= self.south - slack) & (lat <= self.north + slack) & across

    def overlap(self, other: "Bounds") -> "Bounds | None":
        narrow, wide = sorted((self, other), key=lambda box: box.width)
        middle = narrow.west + narrow.width / 2
        middle += wrap_longitude(wide.centre[1] - middle)  # the wide box's, on the narrow one's turn of longitude
        reach = wide.width / 2 if wide.width < 360 else np.inf
        west, east = max(narrow.west, middle - reach), min(narrow.west + narrow.width, middle + reach)
        south, north = max(self.south, other.south), min(self.north, other.north)
        return Bounds(south, north, west, east) if min(east - west, north - south) > _NARROWEST_OVERLAP else None

    def frame(self, per_side: int = 64) -> tuple[Floats, Floats]:
        """Latitudes and longitudes round the box, from the south-west corner northwards, closed."""
        corners, east = np.linspace(0, 4, 4 * per_side + 1), self.west + self.width
        return (
            np.interp(corners, range(5), [self.south, self.north, self.north, self.south, self.south]),
            np.interp(corners, range(5), [self.west, self.west, east, east, self.west]),
        )

    def __str__(self) -> str:
        return "B {} … {}, L {} … {}".format(*(short_dms(v, 1) for v in (self.south, self.north, self.west, self.east)))
