"""Systems made of several numbered grids."""

from abc import abstractmethod
from collections.abc import Callable

import numpy as np

from isocol.arrays import Floats, Indices, Mask
from isocol.errors import IsocolError
from isocol.i18n import tr
from isocol.projections.base import Factors
from isocol.systems.base import Coordinates, Grid, Planar


class Zoned(Planar):
    """Zone 0 stands for none."""

    @abstractmethod
    def grid(self, zone: int) -> Grid: ...

    @abstractmethod
    def zones_at(self, lat: Floats, lon: Floats) -> Indices: ...

    @property
    def needs_zone_column(self) -> bool:
        """Whether the coordinates alone leave the zone open."""
        return True

    def zones_of(self, points: Coordinates) -> Indices:
        return np.zeros(points.a.shape, dtype=np.intp) if points.zones is None else points.zones

    def label(self, zone: int) -> str:
        return str(zone)

    @abstractmethod
    def parse_label(self, text: str) -> int: ...

    def _gather(
        self, zones: Indices, points: Coordinates, work: Callable[[Grid, Coordinates], tuple[Floats, ...]], count: int
    ) -> Floats:
        """The `count` arrays that `work` gives, zone by zone, in the points' own order."""
        results = np.full((count, zones.size), np.nan)
        for zone in set(zones.tolist()) - {0}:
            chosen = np.flatnonzero(zones == zone)
            results[:, chosen] = work(
                self.grid(zone), Coordinates(points.a[chosen], points.b[chosen], points.c[chosen])
            )
        return results

    def to_geodetic(self, points: Coordinates) -> Coordinates:
        lat, lon = self._gather(self.zones_of(points), points, lambda grid, part: grid.to_geodetic(part).horizontal, 2)
        return Coordinates(lat, lon, points.c)

    def from_geodetic(self, points: Coordinates) -> Coordinates:
        return self.in_zones(self.zones_at(points.a, points.b), points)

    def in_zones(self, zones: Indices, geodetic: Coordinates) -> Coordinates:
        """Each point in the plane of the zone that is given for it."""
        x, y = self._gather(zones, geodetic, lambda grid, part: grid.from_geodetic(part).horizontal, 2)
        return Coordinates(x, y, geodetic.c, zones)

    def factors_of(self, points: Coordinates) -> Factors:
        return self._factors(self.zones_of(points), self.to_geodetic(points))

    def factors(self, geodetic: Coordinates) -> Factors:
        return self._factors(self.zones_at(geodetic.a, geodetic.b), geodetic)

    def _factors(self, zones: Indices, geodetic: Coordinates) -> Factors:
        def work(grid: Grid, part: Coordinates) -> tuple[Floats, ...]:
            found = grid.factors(part)
            return found.scale, found.convergence, found.meridian_scale

        return Factors(*self._gather(zones, geodetic, work, 3))

    def inside(self, geodetic: Coordinates, own: Coordinates) -> Mask:
        found = self._gather(
            self.zones_of(own), geodetic, lambda grid, part: (grid.inside(part, part).astype(float),), 1
        )
        return np.asarray(found[0] == 1)

    def grid_at(self, lat: float, lon: float) -> Grid:
        point = Coordinates.single(lat, lon)
        if zone := int(self.zones_at(point.a, point.b)[0]):
            return self.grid(zone)
        raise IsocolError(self.why_unwritable(point))

    def grid_of(self, point: Coordinates) -> Grid:
        if zone := int(self.zones_of(point)[0]):
            return self.grid(zone)
        raise IsocolError(self.why_unreadable(point))

    def why_unreadable(self, point: Coordinates) -> str:
        if zone := int(self.zones_of(point)[0]):
            return self.grid(zone).why_unreadable(point)
        return tr("These coordinates do not show their zone. Choose one zone of {}, or add a zone column.").format(
            self.title
        )

    def why_unwritable(self, geodetic: Coordinates) -> str:
        if zone := int(self.zones_at(geodetic.a, geodetic.b)[0]):
            return self.grid(zone).why_unwritable(geodetic)
        return tr("The point is in none of the zones of {}.").format(self.title)
