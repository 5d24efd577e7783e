"""A region's local system, such as МСК-50: its numbered zones as one system."""

import re
from collections.abc import Mapping
from functools import cached_property

import numpy as np

from isocol.arrays import Floats, Indices, Mask
from isocol.errors import IsocolError
from isocol.geodesy.angles import wrap_longitude
from isocol.i18n import tr
from isocol.projections.base import PREFIX_UNIT, keep
from isocol.systems.base import Coordinates, Grid
from isocol.systems.foreign import ForeignGrid
from isocol.systems.zoned import Zoned

_ZONE_IN_NAME = re.compile(
    r"(?i)(.*?[^\W_].*?)[\s,_-]*(?<![^\W\d_])(?:зона|zone|zona|з|z)[\s._№-]*0*([1-9]\d?)(?!\d)(.*)"
)
_NUMBER_FIRST = re.compile(r"(?i)(?<=[\s,])(\d\d?)(?:-?я)?\s+зона\b(?!\W*\d)")
_SOME_LATITUDE = 50.0  # at which a zone's own Y is read


def region_and_zone(name: str) -> tuple[str, int]:
    """A zone's name without its number, and that number; or the name and 0.

    >>> region_and_zone("МСК-50, зона 2 (ГОСТ)")
    ('МСК-50 (ГОСТ)', 2)
    """
    if not (found := _ZONE_IN_NAME.fullmatch(_NUMBER_FIRST.sub(r"зона \1", name))):
        return name, 0
    head, tail = found[1], found[3].lstrip(",_ ")
    if head.endswith("(") and tail.startswith(")"):
        head, tail = head[:-1], tail[1:]
    return " ".join(f"{head} {tail}".split()), int(found[2])


class RegionZones(Zoned):
    """The zone comes from Y's prefix one way, and from the nearest central meridian the other."""

    def __init__(self, name: str, zones: Mapping[int, ForeignGrid]) -> None:
        self.name, self.zones = name, dict(sorted(zones.items()))
        first, *others = self.zones.values()
        self.datum, self.unit = first.datum, first.unit
        for other in others:
            if (other.datum.ellipsoid, other.datum.stated_shift, other.unit) != (
                self.datum.ellipsoid,
                self.datum.stated_shift,
                self.unit,
            ) or (not self.datum.stated_shift and other.datum != self.datum):
                text = tr(
                    "“{}” and “{}” differ in their datum shift or unit, so they are not one system. Name one zone."
                )
                raise IsocolError(text.format(first.title, other.title))
        self._numbers = np.array(list(self.zones), dtype=np.intp)
        self._meridians = np.array([grid.projection.terms["lon_0"] for grid in self.zones.values()])

    @property
    def title(self) -> str:
        return self.name

    @property
    def remarks(self) -> list[str]:
        text = tr(
            "{} has the zones {}. A point that is converted into it goes to the one with the nearest central meridian. "
            "Official zones follow the districts' borders, so near a border name the zone itself."
        )
        return [text.format(self.name, ", ".join(map(str, self.zones)))]

    @cached_property
    def needs_zone_column(self) -> bool:
        """Unless each zone has its own number in the millions of Y."""
        ordinates = (
            grid.projection.forward_or_nan(_SOME_LATITUDE, grid.projection.terms["lon_0"])[1]
            for grid in self.zones.values()
        )
        return [float(y) / self.unit // PREFIX_UNIT for y in ordinates] != list(self.zones)

    def grid(self, zone: int) -> Grid:
        return self.zones[self.parse_label(str(zone))]

    def parse_label(self, text: str) -> int:
        if not (text.strip().isdecimal() and int(text) in self.zones):
            zones = ", ".join(map(str, self.zones))
            raise IsocolError(
                tr("There is no zone “{}” in {}: its zones are {}.").format(text.strip()[:20], self.name, zones)
            )
        return int(text)

    def _distances(self, lon: Floats) -> Floats:
        """Degrees from each central meridian, by point."""
        return np.asarray(np.abs(wrap_longitude(lon[..., None] - self._meridians)))

    def zones_at(self, lat: Floats, lon: Floats) -> Indices:
        nearest = np.nan_to_num(self._distances(lon)).argmin(axis=-1)
        return np.where(np.isfinite(lat + lon), self._numbers[nearest], 0)

    def zones_of(self, points: Coordinates) -> Indices:
        if self.needs_zone_column:
            return super().zones_of(points)
        prefix = np.floor(points.b / PREFIX_UNIT)
        return np.where(np.isin(prefix, self._numbers), prefix, 0).astype(np.intp)

    def from_geodetic(self, points: Coordinates) -> Coordinates:
        """A point fails if its Y would read as another zone's."""
        found = super().from_geodetic(points)
        x, y = keep(self.zones_of(found) == found.zones, found.a, found.b)
        return Coordinates(x, y, found.c, found.zones)

    def inside(self, geodetic: Coordinates, own: Coordinates) -> Mask:
        """Within a zone's whole width of some central meridian, since a region may overhang its outer zones."""
        width = np.diff(np.sort(self._meridians)).min()
        return np.asarray(super().inside(geodetic, own) & (self._distances(geodetic.b).min(axis=-1) <= width))

    def why_unreadable(self, point: Coordinates) -> str:
        if self.needs_zone_column or self.zones_of(point)[0]:
            return super().why_unreadable(point)
        text = tr("Y = {:.3f} does not begin with the number of a zone of {}, which are {}. Are X and Y swapped?")
        return text.format(point.first()[1], self.name, ", ".join(map(str, self.zones)))

    def why_unwritable(self, geodetic: Coordinates) -> str:
        if np.isfinite(super().from_geodetic(geodetic).a[0]):
            return tr("The point is so far from the zones of {} that its Y would not show its zone.").format(self.name)
        return super().why_unwritable(geodetic)
