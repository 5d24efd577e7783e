"""A coordinate zone, and a set of zones that share a territory."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np
import shapely

from isocol.arrays import Floats, Indices, Mask
from isocol.errors import IsocolError
from isocol.geodesy.angles import wrap_longitude
from isocol.geodesy.bounds import Bounds
from isocol.geodesy.units import unit_of
from isocol.i18n import tr
from isocol.projections import families
from isocol.projections.base import PREFIX_UNIT, Projection
from isocol.projections.characteristic import Expandable
from isocol.projections.family import Family
from isocol.systems.base import Coordinates, Grid, System
from isocol.systems.datums import Datum
from isocol.systems.state_zones import SCHEMES
from isocol.systems.zoned import Zoned
from isocol.territories.collar import with_collar
from isocol.territories.sampling import region_of
from isocol.territories.territory import Territory, assemble

Range = tuple[float, float]
"""The least and the greatest of a coordinate, in its zone's unit."""


def check_covered(projection: Projection, lat: Floats, lon: Floats, values: Floats) -> None:
    """Names the first place that has no value."""
    missing = np.isnan(values)
    if missing.any():
        index = missing.argmax()
        cause = projection.why_no_image(round(lat[index], 4), round(wrap_longitude(lon[index]), 4))
        raise IsocolError(tr("The projection cannot cover this territory.") + " " + cause)


def _prefix(projection: Projection) -> int:
    """The number of the state zone that Y begins with, if L0 is that zone's meridian; otherwise 0."""
    if not isinstance(projection, Family):
        return 0
    number = int(projection.y0 // PREFIX_UNIT)
    for scheme in SCHEMES.values():
        if scheme.prefixed and number in scheme.numbers and abs(scheme.meridian(number) - projection.lon0) < 1e-9:
            return number
    return 0


def _unit_remarks(system: System) -> list[str]:
    if system.unit == 1:
        return []
    return [tr("X and Y in {} are in {}.").format(system.title, unit_of(system.unit).title)]


@dataclass(frozen=True)
class Zone(Grid):
    """The zone serves the part of `territory` that is within `bounds`, or with no territory the whole box.

    A `published` zone is somebody else's system, whose coordinates must stay as they are under its name.
    Its X and Y are in `unit` metres. The projection, with its false origin, is in metres whatever the unit.
    """

    name: str = field()
    datum: Datum = field()
    projection: Projection = field()
    bounds: Bounds = field()
    territory: Territory | None = None
    published: bool = False
    unit: float = 1.0

    def __post_init__(self) -> None:
        object.__setattr__(self, "unit", unit_of(self.unit).metres)
        if self.projection.ellipsoid != self.datum.ellipsoid:
            raise IsocolError(tr("The projection's ellipsoid is not that of the datum {}.").format(self.datum.title))

    @classmethod
    def over(cls, territory: Territory, datum: Datum, family: str = families.FARTHEST_REACHING) -> "Zone":
        """With bounds and a principal point proposed for the territory."""
        bounds = territory.proposed_bounds()
        return cls(territory.name, datum, families.create(family, bounds, ellipsoid=datum.ellipsoid), bounds, territory)

    @property
    def region(self) -> Territory:
        return region_of(self.territory, self.bounds)

    @property
    def area_of_use(self) -> Territory:
        """The region, and the collar that its projection was fitted to hold in."""
        width = self.projection.collar_held
        return with_collar(self.region, width) if width else self.region

    @cached_property
    def ranges(self) -> tuple[Range, Range]:
        """Of X and of Y, over the area of use, and over the bounds if the projection holds there."""
        lon, lat = shapely.get_coordinates(self.area_of_use.shape.segmentize(0.1)).T
        if not self.projection.confined:
            frame_lat, frame_lon = self.bounds.frame()
            lat, lon = np.append(lat, frame_lat), np.append(lon, frame_lon)
        x, y = (values / self.unit for values in self.projection.forward_or_nan(lat, lon))
        return (float(np.nanmin(x)), float(np.nanmax(x))), (float(np.nanmin(y)), float(np.nanmax(y)))

    @property
    def zones(self) -> tuple["Zone", ...]:
        """Itself, so that one zone and a set of them can be walked alike."""
        return (self,)

    @property
    def prefix(self) -> int:
        return _prefix(self.projection) if self.unit == 1 else 0

    @property
    def remarks(self) -> list[str]:
        return _unit_remarks(self)

    @property
    def editable_in_place(self) -> bool:
        """Whether the projection is the user's own, to be moved along with the territory."""
        return isinstance(self.projection, Family) and not self.published

    @property
    def kind(self) -> str:
        """The projection's name, for people."""
        return self.projection.title

    def inside(self, geodetic: Coordinates, own: Coordinates) -> Mask:
        area = self.area_of_use if self.projection.confined else self.bounds
        return np.asarray(area.contains(geodetic.a, geodetic.b))

    def check(self) -> "Zone":
        """The zone itself, if its projection is defined all along its region's border."""
        lon, lat = shapely.get_coordinates(self.region.shape.segmentize(1.0)).T
        check_covered(self.projection, lat, lon, self.projection.factors_or_nan(lat, lon).scale)
        return self

    def covers_its_collar(self) -> bool:
        """A projection that was fitted to hold in one may cease to, once it or the territory is moved."""
        if not self.projection.collar_held:
            return True
        lon, lat = shapely.get_coordinates(self.area_of_use.shape).T
        return bool(np.isfinite(self.projection.forward_or_nan(lat, lon)[0]).all())

    def datum_cautions(self) -> list[str]:
        """If the datum is meant for another part of the world, as after a slip in its code."""
        area = self.datum.area
        if area is None or area.overlap(self.bounds):
            return []
        return [tr("The datum {} is meant for {}, and the zone lies elsewhere.").format(self.datum.title, area)]

    def expandable(self) -> Expandable:
        return families.with_series(self.projection)

    def own_projection(self) -> Family:
        """The projection, if it is of one of our families, and so can be edited."""
        if not isinstance(self.projection, Family):
            raise IsocolError(tr("An imported projection cannot be edited. Choose one of Isocol's own to design with."))
        return self.projection

    def renamed(self, name: str) -> "Zone":
        return replace(self, name=name)

    def redefined(self, projection: Projection, datum: Datum | None = None) -> "Zone":
        """With other coordinates. A published zone becomes a copy under another name, and a state zone's prefix
        does not outlive its meridian."""
        datum = datum or self.datum
        if projection == self.projection and datum == self.datum:
            return self
        if self.prefix and isinstance(projection, Family):
            keeps_millions = projection.y0 // PREFIX_UNIT == self.prefix
            if keeps_millions and not _prefix(projection):
                projection = replace(projection, y0=projection.y0 - self.prefix * PREFIX_UNIT)
        name = tr("Modified copy of {}").format(self.name) if self.published else self.name
        return replace(self, name=name, datum=datum, projection=projection, published=False)

    def redesigned(self, projection: Projection) -> "Zone":
        """With a projection that owes nothing to the old one, and so without any official name."""
        zone = self.redefined(projection)
        if self.published and not zone.published:
            return zone.renamed(self.territory.name if self.territory and self.territory.name else tr("New zone"))
        return zone

    def adjusted(self, **parameters: Any) -> "Zone":
        """With some of the projection's parameters changed."""
        return self.redefined(self.own_projection().adjusted(**parameters))

    def with_family(self, family: str) -> "Zone":
        """The same principal point, scale and origin in another family."""
        shared = ("lat0", "lon0", "scale", "x0", "y0") if isinstance(self.projection, Family) else ()
        values = {name: getattr(self.projection, name) for name in shared}
        if families.family_named(family).equal_area:
            values.pop("scale", None)
        return self.redefined(families.create(family, self.bounds, ellipsoid=self.datum.ellipsoid, **values))

    def with_datum(self, datum: Datum) -> "Zone":
        return self.redefined(replace(self.own_projection(), ellipsoid=datum.ellipsoid), datum)

    def with_unit(self, unit: float) -> "Zone":
        """The same plane, measured in another unit. A published zone becomes a copy under another name."""
        if unit == self.unit:
            return self
        name = tr("Modified copy of {}").format(self.name) if self.published else self.name
        return replace(self, name=unit_of(unit).renamed(name), unit=unit, published=False)

    def with_territory(self, territory: Territory | None) -> "Zone":
        """Moved to another territory, with bounds proposed for it, and a principal point unless it is published."""
        if territory is None:
            return replace(self, territory=None)
        if not self.editable_in_place:
            return replace(self, territory=territory, bounds=territory.proposed_bounds())
        try:
            zone = Zone.over(territory, self.datum, self.projection.family).check()
        except IsocolError:  # too large for this family
            return Zone.over(territory, self.datum).with_unit(self.unit)
        return zone.redefined(zone.own_projection().unfitted(self.projection.degree)).with_unit(self.unit)


def are_apart(zones: tuple[Zone, ...]) -> bool:
    """Whether no number can be both an X and a Y, or a coordinate in two zones."""
    ranges = sorted(span for zone in zones for span in zone.ranges)
    return all(high < low for (_, high), (low, _) in pairwise(ranges))


@dataclass(frozen=True)
class ZoneSet(Zoned):
    """Zones numbered from 1. A point belongs to the zone that holds it, or failing that to the nearest.

    `territory` is what was divided, with the districts or the centre line that another split would need.
    """

    name: str
    zones: tuple[Zone, ...]
    territory: Territory | None = None

    def __post_init__(self) -> None:
        for zone in self.zones:
            if zone.datum != self.datum:
                raise IsocolError(
                    tr("The zones of a split share one datum, but they would have both {} and {}.").format(
                        self.datum.title, zone.datum.title
                    )
                )
            if zone.unit != self.unit:
                text = tr("The zones of a split share one unit, but they would have both {} and {}.")
                raise IsocolError(text.format(unit_of(self.unit).title, unit_of(zone.unit).title))

    @cached_property
    def datum(self) -> Datum:  # type: ignore[override]
        return self.zones[0].datum

    @cached_property
    def unit(self) -> float:  # type: ignore[override]
        return self.zones[0].unit

    @property
    def title(self) -> str:
        return self.name

    @property
    def remarks(self) -> list[str]:
        return _unit_remarks(self)

    @property
    def kind(self) -> str:
        """The projections' names and the count of zones, for people."""
        kinds = dict.fromkeys(zone.kind for zone in self.zones)
        return ", ".join([*kinds, tr("zones: {}").format(len(self.zones))])

    @cached_property
    def region(self) -> Territory:
        source = "; ".join(dict.fromkeys(zone.region.source for zone in self.zones if zone.region.source))
        return Territory(self.name, assemble(zone.region.shape for zone in self.zones), source)

    @cached_property
    def bounds(self) -> Bounds:
        return self.region.proposed_bounds()

    @cached_property
    def whole(self) -> Zone:
        """One zone of the same family over all that was divided, still to be optimised."""
        first = replace(self.zones[0], published=False)
        return first.with_territory(self.territory or self.region).renamed(self.name)

    def grid(self, zone: int) -> Zone:
        return self.zones[zone - 1]

    def with_zone(self, number: int, zone: Zone) -> "ZoneSet":
        return replace(self, zones=(*self.zones[: number - 1], zone, *self.zones[number:]))

    def with_unit(self, unit: float) -> "ZoneSet":
        return replace(self, zones=tuple(zone.with_unit(unit) for zone in self.zones))

    def renamed(self, name: str) -> "ZoneSet":
        """The zones that were named after the set follow it."""
        zones = tuple(
            zone.renamed(f"{name} {number}") if zone.name == f"{self.name} {number}".strip() else zone
            for number, zone in enumerate(self.zones, 1)
        )
        return replace(self, name=name, zones=zones)

    def parse_label(self, text: str) -> int:
        if text.strip() not in map(str, range(1, len(self.zones) + 1)):
            raise IsocolError(
                tr("There is no zone “{}” in {}: its zones are {} to {}.").format(
                    text[:20], self.name, 1, len(self.zones)
                )
            )
        return int(text)

    def zones_of(self, points: Coordinates) -> Indices:
        """Where the zones are apart, X and Y that come with no zone are in the one whose ranges hold them both."""
        found = super().zones_of(points)
        if points.zones is None and are_apart(self.zones):
            for number, zone in enumerate(self.zones, 1):
                (south, north), (west, east) = zone.ranges
                found[(south <= points.a) & (points.a <= north) & (west <= points.b) & (points.b <= east)] = number
        return found

    def zones_at(self, lat: Floats, lon: Floats) -> Indices:
        found = np.zeros(lat.shape, dtype=np.intp)
        for number, zone in enumerate(self.zones, 1):
            found[(found == 0) & zone.region.contains(lat, lon)] = number
        stray = (found == 0) & np.isfinite(lat + lon)
        if stray.any():
            regions = [zone.region for zone in self.zones]
            away = [shapely.distance(r.coarse, shapely.points(r.unwrapped(lon[stray]), lat[stray])) for r in regions]
            found[stray] = np.argmin(away, axis=0) + 1
        return found
