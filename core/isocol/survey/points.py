"""The user's points, lines, traverse and parcels. They hold what was typed; the rest follows from the system.

Where the system has several zones, X and Y do not show their own, so whatever is typed in a plane holds its number.
"""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TypeVar

import numpy as np

from isocol.errors import IsocolError
from isocol.geodesy.angles import format_dms, parse_position
from isocol.geodesy.numbers import parse_number, trimmed
from isocol.geodesy.plane import Solution, solve_direct, solve_inverse
from isocol.geodesy.sheets import SCALES, Sheet, sheet_at
from isocol.i18n import tr
from isocol.survey.figures import Figure, find_fault
from isocol.systems.base import Coordinates, Geodetic, Grid, Planar
from isocol.systems.zoned import Zoned

_T = TypeVar("_T")


def _typed_grid(system: Planar, zone: int) -> Grid:
    """The plane that X, Y with this zone number were typed in."""
    if isinstance(system, Grid):
        assert not zone, "X, Y of a numbered zone need the whole system"
        return system
    assert isinstance(system, Zoned)
    if not zone:
        raise IsocolError(tr("These X and Y have no zone. Give the number of the zone that they are in."))
    return system.grid(zone)


@dataclass(frozen=True, slots=True)
class Point:
    """`a`, `b` are X, Y in `zone` if `plane`, and otherwise B, L. None is a cell that is still empty."""

    name: str = ""
    a: float | None = None
    b: float | None = None
    plane: bool = False
    h: float | None = None
    zone: int = 0

    def _pair(self) -> tuple[float, float]:
        if self.a is None or self.b is None:
            raise IsocolError(tr("The point “{}” has no coordinates yet.").format(self.name))
        return self.a, self.b

    def grid(self, system: Planar) -> Grid:
        """The zone that it was typed in, or else the one that holds it."""
        return _typed_grid(system, self.zone) if self.plane else system.grid_at(*self._pair())

    def on_ellipsoid(self, system: Planar) -> tuple[float, float]:
        return self.grid(system).projection.inverse(*self._pair()) if self.plane else self._pair()

    def in_plane(self, system: Planar, grid: Grid | None = None) -> tuple[float, float]:
        """X, Y in its own zone of the system, or in another `grid` of it."""
        grid = grid or self.grid(system)
        if self.plane and grid is self.grid(system):
            return self._pair()
        return grid.projection.forward(*self.on_ellipsoid(system))


def locate(points: Sequence[Point], system: Planar) -> tuple[Coordinates, Coordinates]:
    """B, L, h and X, Y, h of every point, the latter with its zone. What is missing or cannot be computed is NaN."""
    a, b, h, flag, typed_zones = np.array([(p.a, p.b, p.h, p.plane, p.zone) for p in points], float).reshape(-1, 5).T
    plane, zones = flag == 1, typed_zones.astype(np.intp)
    assert isinstance(system, Zoned) or not zones.any(), "X, Y of a numbered zone need the whole system"
    from_plane = system.to_geodetic(Coordinates(a[plane], b[plane], h[plane], zones[plane]))
    to_plane = system.from_geodetic(Coordinates(a[~plane], b[~plane], h[~plane]))
    lat, lon, x, y = a.copy(), b.copy(), a.copy(), b.copy()
    lat[plane], lon[plane] = from_plane.a, from_plane.b
    x[~plane], y[~plane] = to_plane.a, to_plane.b
    if to_plane.zones is None:
        return Coordinates(lat, lon, h), Coordinates(x, y, h)
    zones[~plane] = to_plane.zones
    return Coordinates(lat, lon, h), Coordinates(x, y, h, zones)


End = str | Point
"""A point's name, or coordinates typed in its place. The empty name is no point."""


def parse_end(text: str, names: Mapping[str, object]) -> End:
    text = text.strip()
    if not text or text in names:
        return text
    labelled = re.fullmatch(r"(?i)[xх]\s*=?(.+?)[;,\s]*[yу]\s*=?(.+)", text)
    try:
        if labelled:
            return Point("", parse_number(labelled[1]), parse_number(labelled[2]), plane=True)
        try:
            return Point("", *parse_position(text))
        except IsocolError:
            for separator in (r"\s*[;\t]\s*", r",\s+", r"\s+", ","):
                if len(halves := re.split(separator, text)) == 2:
                    return Point("", parse_number(halves[0]), parse_number(halves[1]), plane=True)
    except IsocolError:
        pass
    raise IsocolError(tr("There is no point “{}”. Type a point's name, B and L, or X=… Y=….").format(text[:60]))


def end_text(end: End) -> str:
    if isinstance(end, str):
        return end
    a, b = end.a or 0.0, end.b or 0.0
    if not end.plane:
        return f"{format_dms(a, 5)} {format_dms(b, 5)}"
    text = f"X={trimmed(a, 4)} Y={trimmed(b, 4)}"
    return f"{text} ({end.zone})" if end.zone else text


def resolve(end: End, points: Mapping[str, Point | None]) -> Point:
    """`points` has None for a name that several points share."""
    if isinstance(end, Point):
        return end
    if end not in points:
        raise IsocolError(tr("There is no point “{}”. Type a point's name, B and L, or X=… Y=….").format(end))
    if (point := points[end]) is None:
        raise IsocolError(tr("Several points are named “{}”. Rename one of them.").format(end))
    return point


@dataclass(frozen=True)
class Line:
    """An inverse problem if it has an `end`, and otherwise a direct one.

    `slope` is a distance measured along it, between the heights `h1` and `h2`.
    """

    start: End = ""
    end: End = ""
    length: float | None = None
    direction: float | None = None
    on_ellipsoid: bool = False
    slope: float | None = None
    h1: float | None = None
    h2: float | None = None

    @property
    def title(self) -> str:
        return "–".join(end if isinstance(end, str) and end else "•" for end in (self.start, self.end))

    def grid(self, system: Planar, points: Mapping[str, Point | None]) -> Grid:
        """A line is worked in the zone of its start."""
        return resolve(self.start, points).grid(system)

    def solve(self, system: Planar, points: Mapping[str, Point | None]) -> Solution | None:
        """None while the line is incomplete."""
        if not self.start:
            return None
        grid, start = self.grid(system, points), resolve(self.start, points).in_plane(system)
        if self.end:
            return solve_inverse(grid.projection, *start, *resolve(self.end, points).in_plane(system, grid))
        if self.length is None or self.direction is None:
            return None
        return solve_direct(grid.projection, *start, self.length, self.direction, self.on_ellipsoid)

    def heights(self, points: Mapping[str, Point | None]) -> tuple[float, float]:
        """As typed for the line, or else those of its points, or else 0."""
        known = [resolve(end, points).h if end else None for end in (self.start, self.end)]
        h1 = next((h for h in (self.h1, known[0]) if h is not None), 0.0)
        return h1, next((h for h in (self.h2, known[1]) if h is not None), h1)


@dataclass(frozen=True)
class Leg:
    length: float | None = None
    angle: float | None = None


@dataclass(frozen=True)
class Misclosure:
    """Computed less known, in metres."""

    x: float
    y: float
    length: float

    @property
    def text(self) -> str:
        linear = math.hypot(self.x, self.y)
        text = tr("Misclosure: fx = {:z.3f} m, fy = {:z.3f} m, f = {:.3f} m over {:.3f} m").format(
            self.x, self.y, linear, self.length
        )
        return text + (f" (1:{self.length / linear:.0f})" if linear > 5e-4 else "")


@dataclass(frozen=True)
class Traverse:
    """A chain of direct problems in the plane. Each leg has a bearing, or with `turning` every leg but the first has
    the angle on the left of the way, clockwise from the leg behind. It closes on `close`, or else on its start."""

    start: End = ""
    close: End = ""
    turning: bool = False
    legs: tuple[Leg, ...] = ()

    def grid(self, system: Planar, points: Mapping[str, Point | None]) -> Grid:
        """A traverse is worked in the zone of its start."""
        return resolve(self.start, points).grid(system)

    def solve(self, system: Planar, points: Mapping[str, Point | None]) -> list[Solution]:
        """As far as the legs are complete."""
        solved: list[Solution] = []
        for leg in self.legs if self.start else ():
            if leg.length is None or leg.angle is None:
                break
            x, y = (solved[-1].end.x, solved[-1].end.y) if solved else resolve(self.start, points).in_plane(system)
            bearing = (solved[-1].end.bearing + leg.angle) % 360 if solved and self.turning else leg.angle
            solved.append(solve_direct(self.grid(system, points).projection, x, y, leg.length, bearing))
        return solved

    def misclosure(self, system: Planar, points: Mapping[str, Point | None]) -> Misclosure | None:
        if not (solved := self.solve(system, points)):
            return None
        x, y = resolve(self.close or self.start, points).in_plane(system, self.grid(system, points))
        return Misclosure(solved[-1].end.x - x, solved[-1].end.y - y, sum(leg.distance for leg in solved))


@dataclass(frozen=True)
class Vertex:
    """Ring 1 is the outer one, and any other is a hole."""

    a: float | None = None
    b: float | None = None
    ring: int = 1


@dataclass(frozen=True)
class Parcel:
    """Its vertices are X, Y in `zone` if `plane`, and otherwise B, L."""

    name: str = ""
    vertices: tuple[Vertex, ...] = ()
    plane: bool = True
    height: float = 0.0
    zone: int = 0

    @property
    def rings(self) -> list[list[tuple[float, float]]]:
        numbers = sorted({vertex.ring for vertex in self.vertices})
        rings = (
            [(v.a, v.b) for v in self.vertices if v.ring == n and v.a is not None and v.b is not None] for n in numbers
        )
        return [ring for ring in rings if ring]

    @cached_property
    def crossing(self) -> tuple[float, float] | None:
        """Where its rings go wrong, in the coordinates that it is given in."""
        rings = [np.array(ring) for ring in self.rings]
        return find_fault(rings)[1] if rings and min(map(len, rings)) > 2 else None

    def grid(self, system: Planar) -> Grid:
        """The zone that it was typed in, or else the one that holds its first vertex."""
        if self.plane or isinstance(system, Grid):
            return _typed_grid(system, self.zone)
        return Point(self.name, *self.rings[0][0]).grid(system) if self.rings else _typed_grid(system, 1)

    def figure(self, system: Planar) -> Figure:
        return Figure(self.grid(system) if self.plane else Geodetic(system.datum), [np.array(r) for r in self.rings])

    def given_in(self, system: Planar, plane: bool) -> "Parcel":
        """The same vertices as X, Y or as B, L. Unfinished ones are dropped."""
        if plane == self.plane:
            return self
        if not self.rings:
            return replace(self, vertices=(), plane=plane, zone=0)
        projection, zone = self.grid(system).projection, 0
        if plane and isinstance(system, Zoned):
            zone = int(system.zones_at(*np.array(self.rings[0][:1]).T)[0])
        convert = projection.forward if plane else projection.inverse
        vertices = (Vertex(*convert(v.a, v.b), v.ring) for v in self.vertices if v.a is not None and v.b is not None)
        return replace(self, vertices=tuple(vertices), plane=plane, zone=zone)


@dataclass(frozen=True)
class SheetAt:
    """The map sheet of a scale that holds a point, wherever that point goes."""

    place: End
    scale: int

    def __post_init__(self) -> None:
        if self.scale not in SCALES:
            raise IsocolError(tr("“{}” is not one of the choices.").format(self.scale))

    def sheet(self, system: Planar, points: Mapping[str, Point | None]) -> Sheet:
        return sheet_at(*resolve(self.place, points).on_ellipsoid(system), self.scale)


def put(items: Sequence[_T], changed: Mapping[int, _T]) -> tuple[_T, ...]:
    """The items with some replaced; indices past the end append."""
    result = list(items)
    for index, item in sorted(changed.items()):
        result[index : index + 1] = [item]
    return tuple(result)


def without(items: Sequence[_T], indices: set[int]) -> tuple[_T, ...]:
    return tuple(item for index, item in enumerate(items) if index not in indices)
