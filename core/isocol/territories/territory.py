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
from isocol.geodesy.ellipsoid import METRES_PER_DEGREE, WGS84
from isocol.i18n import tr

Shape = Any  # a shapely geometry
MOST_VERTICES = 1_000_000
_PREPARED = threading.Lock()  # GEOS builds a prepared shape's index on first use, which two threads must not share

_WIDEST_CORRIDOR, _WIDEST_MARGIN = 2e6, 1e6  # metres
_COARSE_STEPS = 300  # across a territory: what is smaller than one is left out of its coarse outline
_LONGEST_STEP_ACROSS = 60  # degrees of longitude
_NEARLY_A_POLE = 89.99  # degrees
_ROUND_PARTS = (1, 2, 6, 12, 60, 360, 3600)  # of a degree: 1°, 30′, 10′, 5′, 1′, 10″, 1″
_FINEST_PARTS = 1e7  # of a degree, for a territory too small for those
_CIRCLE_AZIMUTHS = np.arange(0, 360, 7.5)
_CIRCLE_ALLOWANCE = 1.002  # 1 / cos 3.75°, so that the sides of a 48-gon, and not its corners, lie at the distance
_SIMPLIFYING_SHARE = 1 / 250  # of the distance, by which a line may be simplified before it is surrounded
_LEAST_COSINE = 0.05  # of the latitude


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
    goes_round_a_pole = abs(lon[-1] - lon[0]) >= 180
    if not goes_round_a_pole:
        return np.column_stack([lon, lat]) if np.ptp(lon) > 0 else ring
    if np.abs(lat).max() == 90:  # it is closed along the pole already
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


def has_doubtful_edge(polygon: Shape) -> bool:
    """Whether an edge spans over 180° of longitude, and yet is too long the other way to be a mere step across 180°."""
    jumps = np.abs(np.concatenate([np.diff(ring[:, 0]) for ring in rings(polygon)]))
    return bool(((jumps > 180) & (jumps < 360 - _LONGEST_STEP_ACROSS)).any())


def _gather(parts: list[Shape]) -> list[Shape]:
    """Shifts parts by whole turns so that the widest empty gap of longitude is outside the territory."""
    boxes = shapely.bounds(parts)
    given_west, given_east = boxes[:, 0], boxes[:, 2]
    west = (given_west + 180) % 360 - 180
    order = np.argsort(west)
    eastmost_so_far = np.maximum.accumulate((west + given_east - given_west)[order])
    gaps = np.append(west[order][1:], west[order][0] + 360) - eastmost_so_far
    after_widest_gap = west[order][(int(gaps.argmax()) + 1) % len(parts)]
    turns = np.rint((np.where(west < after_widest_gap, west + 360, west) - given_west) / 360)
    return [affinity.translate(part, 360 * turn) if turn else part for part, turn in zip(parts, turns, strict=True)]


def assemble(shapes: Iterable[Shape]) -> Shape:
    """One valid multipolygon from valid polygons anywhere on the globe."""
    parts = [polygon for shape in shapes for polygon in polygons(shape)]
    if not parts:
        raise IsocolError(tr("The territory is empty: it has no polygon with an area."))
    check_vertices(shapely.get_num_coordinates(parts).sum())
    whole = shapely.MultiPolygon(_gather(parts))
    if whole.is_valid:
        return whole
    return shapely.MultiPolygon(polygons(shapely.union_all(shapely.make_valid(whole.geoms))))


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
        if not 0 < width <= _WIDEST_CORRIDOR:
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
        return self.shape.simplify(self.bounds.width / _COARSE_STEPS)

    @property
    def holds_pole(self) -> bool:
        return max(-self.bounds.south, self.bounds.north) > _NEARLY_A_POLE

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
        per_degree = next((parts for parts in _ROUND_PARTS if span * parts >= steps), _FINEST_PARTS)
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
        if not 0 <= metres <= _WIDEST_MARGIN:
            raise IsocolError(tr("The margin must lie between 0 and 1000 km."))
        if not metres:
            return self
        rim = [_surround(shapely.LineString(ring), metres) for ring in rings(self.shape)]
        name = tr("{} + {:g} km").format(self.name, metres / 1000)
        return replace(self, name=name, shape=assemble([self.shape, *rim]), districts=())


def _surround(line: Shape, metres: float) -> Shape:
    """All that is within a distance of a line: hulls of geodesic circles along it, to about 0.5 % of the distance."""
    degrees = metres / METRES_PER_DEGREE
    _, south, _, north = line.bounds
    highest = max(abs(south), abs(north))
    if highest + degrees * 1.01 >= 90:  # `degrees` is good to 1 %
        raise IsocolError(tr("The territory would reach a pole."))
    line = line.simplify(degrees * _SIMPLIFYING_SHARE)
    if line.length:  # a track that stands still cannot be divided, and gets one circle
        # Circles widen towards a pole, so they stand closer there: a degree apart on the equator, and cos B elsewhere.
        line = line.segmentize(max(math.cos(math.radians(highest)), _LEAST_COSINE, degrees))
    lon, lat = shapely.get_coordinates(line).T[:, :, None]
    circle_lat, circle_lon, _ = geodesic.direct(WGS84, lat, lon, metres * _CIRCLE_ALLOWANCE, _CIRCLE_AZIMUTHS)
    circles = np.stack([lon + wrap_longitude(circle_lon - lon), circle_lat], axis=-1)
    neighbouring_pairs = np.concatenate([circles[:-1], circles[1:]], axis=1)
    return shapely.union_all(shapely.convex_hull(shapely.linestrings(neighbouring_pairs)))
