"""Territories: polygons in longitude and latitude, with straight edges in those coordinates.

The longitudes run on past 180° where the territory does, so that it is always in one piece of the number line.
"""

import math
import threading
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
import shapely
from shapely import affinity

from isocol.arrays import Floats, Values
from isocol.errors import IsocolError
from isocol.geodesy import geodesic
from isocol.geodesy.angles import wrap_longitude
from isocol.geodesy.bounds import Bounds
from isocol.geodesy.ellipsoid import WGS84
from isocol.i18n import tr

Shape = Any  # a shapely geometry
MOST_VERTICES = 1_000_000
_PREPARED = threading.Lock()  # GEOS builds a prepared shape's index on first use, which two threads must not share


def check_vertices(count: int) -> None:
    if count > MOST_VERTICES:
        raise IsocolError(tr("The territory has more than {} vertices. Simplify it first.").format(MOST_VERTICES))


def polygons(shape: Shape) -> list[Shape]:
    """The polygons in any geometry, however deep."""
    if shape is None or shape.is_empty:
        return []
    if shape.geom_type == "Polygon":
        return [shape]
    return [polygon for part in getattr(shape, "geoms", ()) for polygon in polygons(part)]


def rings(shape: Shape) -> list[Floats]:
    return [shapely.get_coordinates(ring) for ring in shapely.get_rings(shapely.get_parts(shape))]


def clipped(shape: Shape, west: float, south: float, east: float, north: float) -> list[Shape]:
    """A quick cut, for drawing only: the result may not be valid."""
    try:
        return polygons(shapely.clip_by_rect(shape, west, south, east, north))
    except shapely.errors.GEOSException:
        return polygons(shape)


def _unwrap_ring(ring: Floats) -> Floats:
    """Takes each edge the short way round, except along a pole or a seam from -180° to 180°."""
    lon, lat = ring[:, 0].copy(), ring[:, 1]
    jumps = np.diff(lon)
    lon[1:] -= 360 * np.cumsum(np.where(np.abs(jumps) > 180, np.rint(jumps / 360), 0))
    if abs(lon[-1] - lon[0]) < 180:
        return np.column_stack([lon, lat]) if np.ptp(lon) > 0 else ring
    if np.abs(lat).max() == 90:
        return ring
    pole = math.copysign(90, lat.mean())
    return np.column_stack([[*lon, lon[-1], lon[0]], [*lat, pole, pole]])


def unwrap_polygon(polygon: Shape) -> Shape:
    """The polygon without jumps of 360° in its rings."""
    if polygon.bounds[2] - polygon.bounds[0] <= 180:
        return polygon
    shell, *holes = map(_unwrap_ring, rings(polygon))
    middle = (shell[:, 0].min() + shell[:, 0].max()) / 2
    return shapely.Polygon(shell, [hole - (360 * round((hole[0, 0] - middle) / 360), 0) for hole in holes])


def _gather(parts: list[Shape]) -> list[Shape]:
    """Shifts parts by whole turns so that the widest empty gap of longitude is outside the territory."""
    boxes = shapely.bounds(parts)
    west = (boxes[:, 0] + 180) % 360 - 180
    order = np.argsort(west)
    reach = np.maximum.accumulate((west + boxes[:, 2] - boxes[:, 0])[order])
    gaps = np.append(west[order][1:], west[order][0] + 360) - reach
    start = west[order][(int(gaps.argmax()) + 1) % len(parts)]
    turns = np.rint((np.where(west < start, west + 360, west) - boxes[:, 0]) / 360)
    return [affinity.translate(part, 360 * turn) if turn else part for part, turn in zip(parts, turns, strict=True)]


def assemble(shapes: Iterable[Shape]) -> Shape:
    """One valid multipolygon from valid polygons anywhere on the globe."""
    parts = [polygon for shape in shapes for polygon in polygons(shape)]
    if not parts:
        raise IsocolError(tr("The territory is empty: it has no polygon with an area."))
    check_vertices(shapely.get_num_coordinates(parts).sum())
    whole = shapely.MultiPolygon(_gather(parts))
    return (
        whole if whole.is_valid else shapely.MultiPolygon(polygons(shapely.union_all(shapely.make_valid(whole.geoms))))
    )


@dataclass(frozen=True, eq=False)
class Territory:
    """`source` credits the outline. `districts` are its named parts, and `axis` is a corridor's centre line."""

    name: str
    shape: Shape
    source: str = ""
    districts: tuple["Territory", ...] = ()
    axis: Shape = None

    @classmethod
    def box(cls, bounds: Bounds) -> "Territory":
        shape = shapely.box(bounds.west, bounds.south, bounds.west + bounds.width, bounds.north)
        return cls("", shapely.MultiPolygon([shape]))

    @classmethod
    def drawn(cls, name: str, lat: Sequence[float], lon: Sequence[float]) -> "Territory":
        if len(lat) < 3:
            raise IsocolError(tr("A polygon needs at least three vertices."))
        return cls(name, assemble([shapely.make_valid(unwrap_polygon(shapely.Polygon(np.column_stack([lon, lat]))))]))

    @classmethod
    def corridor(cls, name: str, lines: Sequence[Floats], width: float) -> "Territory":
        """Lines of (longitude, latitude) vertices, `width` metres wide in all."""
        if not 0 < width <= 2e6:
            raise IsocolError(tr("The width of a corridor must be above 0 and at most 2000 km."))
        if not lines or any(len(line) < 2 for line in lines):
            raise IsocolError(tr("A line needs at least two vertices."))
        paths = [shapely.LineString(np.column_stack([np.unwrap(line[:, 0], period=360), line[:, 1]])) for line in lines]
        shape = assemble(_surround(path, width / 2) for path in paths)
        west = shape.bounds[0]
        moved = [affinity.translate(path, -360 * math.floor((path.bounds[0] - west) / 360)) for path in paths]
        axis = shapely.line_merge(shapely.MultiLineString(moved))
        return cls(name, shape, axis=axis if axis.geom_type == "LineString" else None)

    @classmethod
    def union(cls, parts: Sequence["Territory"], name: str = "") -> "Territory":
        if len(parts) == 1:
            return parts[0]
        districts = tuple(d for part in parts for d in part.districts or [replace(part, source="")])
        source = "; ".join(dict.fromkeys(part.source for part in parts if part.source))
        name = name or " + ".join(part.name for part in parts)
        return cls(name, assemble(part.shape for part in parts), source, districts)

    @cached_property
    def bounds(self) -> Bounds:
        west, south, east, north = self.shape.bounds
        return Bounds(south, north, *((west, east) if east - west < 360 else (-180, 180)))

    @cached_property
    def coarse(self) -> Shape:
        """The outline to a few thousandths of its size."""
        return self.shape.simplify(self.bounds.width / 300)

    @property
    def holds_pole(self) -> bool:
        return max(-self.bounds.south, self.bounds.north) > 89.99

    def unwrapped(self, lon: Values) -> Values:
        """Longitudes on this territory's own stretch of the number line."""
        middle = (self.shape.bounds[0] + self.shape.bounds[2]) / 2
        return lon - 360 * np.rint((lon - middle) / 360)

    def contains(self, lat: Values, lon: Values) -> Values:
        """The border counts as inside."""
        with _PREPARED:
            shapely.prepare(self.shape)
            return shapely.intersects_xy(self.shape, self.unwrapped(lon), lat)

    def proposed_bounds(self, steps: int = 12) -> Bounds:
        """The bounding box, taken out to the roundest values that still divide it into this many steps."""
        west, south, east, north = self.shape.bounds
        span = max(north - south, east - west)
        per_degree = next(count for count in (1, 2, 6, 12, 60, 360, 3600, 1e7) if span * count >= steps or count == 1e7)
        south, west = (math.floor(value * per_degree) / per_degree for value in (south, west))
        north, east = (math.ceil(value * per_degree) / per_degree for value in (north, east))
        return Bounds(south, north, *((west, east) if east - west < 360 else (-180, 180)))

    def cut(self, other: Shape) -> "Territory | None":
        """The part within another shape, which is on the same stretch of longitudes."""
        parts = polygons(shapely.intersection(self.shape, other))
        return replace(self, shape=assemble(parts)) if parts else None

    def within(self, bounds: Bounds) -> "Territory":
        box = Territory.box(bounds).shape
        boxes = [affinity.translate(box, turn) for turn in (-360, 0, 360)]
        if any(box.covers(self.shape.envelope) for box in boxes):
            return self
        if part := self.cut(shapely.union_all(boxes)):
            return part
        raise IsocolError(
            tr("The zone's bounds miss the territory “{}”, which lies in {}.").format(self.name, self.bounds)
        )

    def without_island(self, lat: float, lon: float, reach: float) -> "Territory":
        """Leaves out the polygon nearest to a point, if it is within `reach` degrees."""
        parts = polygons(self.shape)
        distances = shapely.distance(parts, shapely.Point(self.unwrapped(lon), lat))
        if distances.min() > reach:
            raise IsocolError(tr("There is no part of the territory here."))
        if len(parts) == 1:
            raise IsocolError(tr("This is the only part of the territory, so it cannot be left out."))
        del parts[int(distances.argmin())]
        return replace(self, shape=assemble(parts))

    def with_margin(self, metres: float) -> "Territory":
        if not 0 <= metres <= 1e6:
            raise IsocolError(tr("The margin must lie between 0 and 1000 km."))
        if not metres:
            return self
        rim = [_surround(shapely.LineString(ring), metres) for ring in rings(self.shape)]
        name = tr("{} + {:g} km").format(self.name, metres / 1000)
        return replace(self, name=name, shape=assemble([self.shape, *rim]), districts=())


def _surround(line: Shape, metres: float) -> Shape:
    """All that is within a distance of a line: hulls of geodesic circles along it, to about 0.5 % of the distance."""
    degrees = metres / 111e3
    squeeze = max(math.cos(math.radians(max(abs(line.bounds[1]), abs(line.bounds[3])))), 0.05)
    if max(abs(line.bounds[1]), abs(line.bounds[3])) + degrees * 1.01 >= 90:
        raise IsocolError(tr("The territory would reach a pole."))
    line = line.simplify(degrees / 250)
    if line.length:  # a track that stands still cannot be divided, and gets one circle
        line = line.segmentize(max(squeeze, degrees))
    lon, lat = shapely.get_coordinates(line).T
    circle_lat, circle_lon, _ = geodesic.direct(
        WGS84, lat[:, None], lon[:, None], metres * 1.002, np.arange(0, 360, 7.5)
    )
    circles = np.stack([lon[:, None] + wrap_longitude(circle_lon - lon[:, None]), circle_lat], axis=-1)
    return shapely.union_all(
        shapely.convex_hull(shapely.linestrings(np.concatenate([circles[:-1], circles[1:]], axis=1)))
    )
