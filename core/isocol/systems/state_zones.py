"""State zones: 6° and 3° Gauss-Krüger with the zone prefix, UTM, and Libya's 2° zones."""

import re
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from isocol.arrays import Floats, Indices, Mask
from isocol.errors import IsocolError
from isocol.geodesy.angles import wrap_longitude
from isocol.geodesy.bounds import Bounds
from isocol.i18n import QT_TR_NOOP, tr
from isocol.projections.base import PREFIX_UNIT, keep
from isocol.projections.gauss_kruger import GaussKruger
from isocol.systems.base import Coordinates, Grid, within
from isocol.systems.datums import Datum
from isocol.systems.zoned import Zoned

OVERLAP = 0.5  # degrees by which a zone reaches into each neighbour
_SOUTHERN_NORTHING = 10_000_000.0  # metres at the equator, in UTM's southern zones
_UTM_SOUTH, _UTM_NORTH = -80.0, 84.0


@dataclass(frozen=True)
class Scheme:
    """Zone n has its central meridian at `width`·n + `offset`. If `by_hemisphere`, southern zones are negative."""

    key: str
    title: str
    width: float
    offset: float
    numbers: range
    scale: float = 1.0
    easting: float = 500_000.0
    prefixed: bool = False
    by_hemisphere: bool = False

    def meridian(self, zone: int) -> float:
        return float(wrap_longitude(self.width * abs(zone) + self.offset))

    def latitudes(self, zone: int) -> tuple[float, float]:
        """The southern and northern limits of a zone, with its overlap."""
        if not self.by_hemisphere:
            return -90, 90
        return (_UTM_SOUTH - OVERLAP, OVERLAP) if zone < 0 else (-OVERLAP, _UTM_NORTH + OVERLAP)

    def label(self, zone: int) -> str:
        return f"{abs(zone)}{'S' if zone < 0 else 'N'}" if self.by_hemisphere else str(zone)

    def parse(self, text: str) -> int:
        match = re.fullmatch(r"([0-9]{1,3}) ?([NS]?)", text.strip().upper())
        if self.by_hemisphere and re.fullmatch(r"[0-9]+ ?[C-MP-RT-X]", text.strip().upper()):
            raise IsocolError(tr("In a UTM zone's name, N and S are the hemispheres. Latitude bands are not used."))
        if not match or int(match[1]) not in self.numbers or (match[2] and not self.by_hemisphere):
            raise IsocolError(
                tr("There is no zone “{}” in {}: its zones are {} to {}.").format(
                    text[:20], tr(self.title), self.numbers[0], self.numbers[-1]
                )
            )
        return -int(match[1]) if match[2] == "S" else int(match[1])

    def zones_at(self, lat: Floats, lon: Floats) -> Indices:
        """A point on a boundary meridian belongs to the zone east of it."""
        count = round(360 / self.width)
        nearest_meridian = np.floor((np.nan_to_num(lon) - self.offset) / self.width + 0.5).astype(np.intp)
        zones = (nearest_meridian - 1) % count + 1
        zones[np.isnan(lat + lon) | (zones < self.numbers[0]) | (zones > self.numbers[-1])] = 0
        return np.where(lat < 0, -zones, zones) if self.by_hemisphere else zones


SCHEMES = {
    scheme.key: scheme
    for scheme in (
        Scheme("gk", QT_TR_NOOP("Gauss-Krüger 6°"), 6, -3, range(1, 61), prefixed=True),
        Scheme("gk3", QT_TR_NOOP("Gauss-Krüger 3°"), 3, 0, range(1, 121), prefixed=True),
        Scheme("utm", QT_TR_NOOP("UTM"), 6, -183, range(1, 61), scale=0.9996, by_hemisphere=True),
        Scheme("ltm", QT_TR_NOOP("Libya 2°"), 2, -1, range(5, 14), scale=0.99995, easting=200_000.0),
    )
}


class StateZone(Grid):
    """One zone. In a prefixed scheme it reads ordinates with its own prefix or with none, and writes them with it."""

    def __init__(self, datum: Datum, scheme: Scheme, zone: int) -> None:
        self.datum, self.scheme, self.zone = datum, scheme, zone
        self.prefix = PREFIX_UNIT * zone if scheme.prefixed else 0.0
        meridian, reach = scheme.meridian(zone), scheme.width / 2 + OVERLAP
        self.projection: GaussKruger = GaussKruger(
            0,
            meridian,
            datum.ellipsoid,
            scheme.scale,
            x0=_SOUTHERN_NORTHING if zone < 0 else 0,
            y0=self.prefix + scheme.easting,
        )
        self.bounds = Bounds(*scheme.latitudes(zone), meridian - reach, meridian + reach)
        self.name = self.title

    @property
    def title(self) -> str:
        return tr("{}, {}, zone {}").format(self.datum.title, tr(self.scheme.title), self.scheme.label(self.zone))

    def _own(self, y: Floats) -> Mask:
        return (y >= self.prefix) & (y < self.prefix + PREFIX_UNIT)

    def to_geodetic(self, points: Coordinates) -> Coordinates:
        if self.prefix:
            y = np.where((points.b >= 0) & (points.b < PREFIX_UNIT), points.b + self.prefix, points.b)
            points = Coordinates(points.a, keep(self._own(y), y)[0], points.c)
        return super().to_geodetic(points)

    def from_geodetic(self, points: Coordinates) -> Coordinates:
        plane = super().from_geodetic(points)
        x, y = keep(self._own(plane.b), plane.a, plane.b) if self.prefix else (plane.a, plane.b)
        return Coordinates(x, y, plane.c)

    def inside(self, geodetic: Coordinates, own: Coordinates) -> Mask:
        return within(self.bounds, geodetic) & within(self.datum.area, geodetic)

    def why_unreadable(self, point: Coordinates) -> str:
        y = point.first()[1]
        if self.prefix and y // PREFIX_UNIT not in (0, self.zone):
            return tr("Y = {:.3f} has the prefix of zone {:.0f}, but the system is zone {}.").format(
                y, y // PREFIX_UNIT, self.zone
            )
        return super().why_unreadable(point)

    def why_unwritable(self, geodetic: Coordinates) -> str:
        if np.isfinite(super().from_geodetic(geodetic).a[0]):
            return tr(
                "The point is over 500 km from the central meridian of zone {}, so its Y would read as another zone's."
            ).format(self.zone)
        return super().why_unwritable(geodetic)


state_zone = lru_cache(maxsize=512)(StateZone)


@dataclass(frozen=True)
class StateZones(Zoned):
    """A whole scheme: the zone comes from the longitude one way, and from the prefix the other."""

    datum: Datum
    scheme: Scheme

    @property
    def title(self) -> str:
        return f"{self.datum.title}, {tr(self.scheme.title)}"

    @property
    def remarks(self) -> list[str]:
        if not self.scheme.by_hemisphere:
            return []
        return [tr("Isocol names a UTM zone by its hemisphere, N or S, and not by its latitude band.")]

    @property
    def needs_zone_column(self) -> bool:
        return not self.scheme.prefixed

    def grid(self, zone: int) -> StateZone:
        return state_zone(self.datum, self.scheme, zone)

    def label(self, zone: int) -> str:
        return self.scheme.label(zone)

    def parse_label(self, text: str) -> int:
        if self.scheme.by_hemisphere and text.strip().isdigit():
            raise IsocolError(tr("The UTM zone “{0}” needs its hemisphere: {0}N or {0}S.").format(text.strip()))
        return self.scheme.parse(text)

    def zones_at(self, lat: Floats, lon: Floats) -> Indices:
        return self.scheme.zones_at(lat, lon)

    def zones_of(self, points: Coordinates) -> Indices:
        if not self.scheme.prefixed:
            return super().zones_of(points)
        prefix = np.floor(points.b / PREFIX_UNIT)
        return np.where((prefix >= 1) & (prefix <= self.scheme.numbers[-1]), prefix, 0).astype(np.intp)

    def neighbour(self, lat: float, lon: float) -> StateZone | None:
        """The adjoining zone on the nearer side."""
        own = int(self.zones_at(np.array([lat]), np.array([lon]))[0])
        side = 1 if wrap_longitude(lon - self.scheme.meridian(own)) >= 0 else -1
        zone = int(self.zones_at(np.array([lat]), np.array([self.scheme.meridian(own) + side * self.scheme.width]))[0])
        return self.grid(zone) if own and zone else None

    def in_overlap(self, geodetic: Coordinates) -> Coordinates:
        """The points in the adjoining zone, and NaN for those that are not within its 30′ overlap."""
        own, west, east = (self.zones_at(geodetic.a, geodetic.b + shift) for shift in (0, -OVERLAP - 1e-9, OVERLAP))
        return self.in_zones(np.select([west != own, east != own], [west, east], 0), geodetic)

    def why_unreadable(self, point: Coordinates) -> str:
        if self.zones_of(point)[0]:
            return super().why_unreadable(point)
        example = f"{self.datum.key if len(self.datum.key) < 20 else 'D'}-{self.scheme.key}"
        if self.scheme.prefixed:
            return tr(
                "Y = {:.3f} has no zone prefix. Which zone is it in? Name it with the system: zone 7 is {}:7."
            ).format(point.first()[1], example)
        return tr("These coordinates do not show their zone. Name it, as in {}:{}, or add a zone column.").format(
            example, self.scheme.label(7)
        )
