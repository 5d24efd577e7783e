"""The user's points, and the ends of lines. They hold what was typed; the rest follows from the system.

Where the system has several zones, X and Y do not show their own, so whatever is typed in a plane holds its number.
"""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from isocol.errors import IsocolError
from isocol.geodesy.angles import format_dms, parse_position
from isocol.geodesy.numbers import parse_number, trimmed
from isocol.i18n import tr
from isocol.systems.base import Coordinates, Grid, Planar
from isocol.systems.zoned import Zoned


def typed_grid(system: Planar, zone: int, local: bool = False) -> Grid:
    """The plane that X, Y with this zone number were typed in."""
    if local:
        raise IsocolError(tr("Plain local X and Y have no place on the Earth."))
    if isinstance(system, Grid):
        assert not zone, "X, Y of a numbered zone need the whole system"
        return system
    assert isinstance(system, Zoned)
    if not zone:
        raise IsocolError(tr("These X and Y have no zone. Give the number of the zone that they are in."))
    return system.grid(zone)


@dataclass(frozen=True, slots=True)
class Point:
    """`a`, `b` are X, Y in `zone` if `plane`, and otherwise B, L. None is a cell that is still empty.

    `local` X, Y are plain numbers, with no place on the Earth. Any X, Y are in the system's unit.
    """

    name: str = ""
    a: float | None = None
    b: float | None = None
    plane: bool = False
    h: float | None = None
    zone: int = 0
    local: bool = False

    def _pair(self) -> tuple[float, float]:
        if self.a is None or self.b is None:
            raise IsocolError(tr("The point “{}” has no coordinates yet.").format(self.name))
        return self.a, self.b

    def _in_metres(self, system: Planar) -> tuple[float, float]:
        x, y = self._pair()
        return x * system.unit, y * system.unit

    def grid(self, system: Planar) -> Grid:
        """The zone that it was typed in, or else the one that holds it."""
        return typed_grid(system, self.zone, self.local) if self.plane else system.grid_at(*self._pair())

    def on_ellipsoid(self, system: Planar) -> tuple[float, float]:
        return self.grid(system).projection.inverse(*self._in_metres(system)) if self.plane else self._pair()

    def in_plane(self, system: Planar, grid: Grid | None = None) -> tuple[float, float]:
        """x, y in metres in its own zone of the system, or in another `grid` of it."""
        if self.local and not grid:
            return self._in_metres(system)
        grid = grid or self.grid(system)
        if self.plane and grid is self.grid(system):
            return self._in_metres(system)
        return grid.projection.forward(*self.on_ellipsoid(system))

    def coordinates(self, system: Planar) -> tuple[float, float]:
        """X, Y in its own zone, in the system's unit."""
        if self.plane:
            return self._pair()
        x, y = self.in_plane(system)
        return x / system.unit, y / system.unit

    def in_plane_of(self, other: "Point", system: Planar) -> tuple[float, float]:
        if self.local != other.local:
            text = tr(
                "One point has plain local X and Y, and the other is on the Earth. "
                "If both are local, tick “Plain X, Y” and type them again."
            )
            raise IsocolError(text)
        return self.in_plane(system, None if other.local else other.grid(system))


def locate(points: Sequence[Point], system: Planar) -> tuple[Coordinates, Coordinates]:
    """B, L, h and X, Y, h of every point, the latter with its zone. What is missing or cannot be computed is NaN."""
    rows = [(p.a, p.b, p.h, p.plane, p.zone, p.local) for p in points]
    a, b, h, flag, typed_zones, local = np.array(rows, float).reshape(-1, 6).T
    plane, zones = flag == 1, typed_zones.astype(np.intp)
    assert isinstance(system, Zoned) or not zones.any(), "X, Y of a numbered zone need the whole system"
    from_plane = system.to_geodetic(Coordinates(a[plane], b[plane], h[plane], zones[plane]))
    to_plane = system.from_geodetic(Coordinates(a[~plane], b[~plane], h[~plane]))
    lat, lon, x, y = a.copy(), b.copy(), a.copy(), b.copy()
    lat[plane], lon[plane] = from_plane.a, from_plane.b
    lat[local == 1] = lon[local == 1] = np.nan
    x[~plane], y[~plane] = to_plane.a, to_plane.b
    if to_plane.zones is None:
        return Coordinates(lat, lon, h), Coordinates(x, y, h)
    zones[~plane] = to_plane.zones
    return Coordinates(lat, lon, h), Coordinates(x, y, h, zones)


End = str | Point
"""A point's name, or coordinates typed in its place. The empty name is no point."""

NamedPoints = Mapping[str, Point | None]
"""Points by name, with None for a name that several share."""


_LOOK_ALIKES = str.maketrans("АВЕКМНОРСТХУ", "ABEKMHOPCTXY")


def _as_latin(name: str) -> str:
    return name.upper().translate(_LOOK_ALIKES)


def parse_end(text: str, names: Mapping[str, object], *, plane_first: bool = False) -> End:
    """A name is found in either case, and with a Cyrillic С for a Latin C. Coordinates may follow `name: `."""
    text = text.strip()
    if not text or text in names:
        return text
    if len(alike := [name for name in names if _as_latin(name) == _as_latin(text)]) == 1:
        return alike[0]
    with suppress(IsocolError):
        return _typed_point(text, plane_first)
    with suppress(IsocolError):
        name, _, coordinates = text.partition(": ")
        return replace(_typed_point(coordinates, plane_first), name=name)
    raise _no_point(text[:60])


def name_of(end: End) -> str:
    return end if isinstance(end, str) else end.name


def _no_point(name: str) -> IsocolError:
    return IsocolError(tr("There is no point “{}”. Type a point's name, B and L, or X=… Y=….").format(name))


def _typed_point(text: str, plane_first: bool) -> Point:
    """Two numbers are X and Y if they are labelled so, or cannot be B and L, or with `plane_first` if they can be."""
    if labelled := re.fullmatch(r"(?i)[xх]\s*=?(.+?)[;,\s]*[yу]\s*=?(.+)", text):
        return Point("", parse_number(labelled[1]), parse_number(labelled[2]), plane=True)
    if plane_first:
        with suppress(IsocolError):
            return _two_numbers(text)
    with suppress(IsocolError):
        return Point("", *parse_position(text))
    return _two_numbers(text)


def _two_numbers(text: str) -> Point:
    for separator in (r"\s*[;\t]\s*", r",\s+", r"\s+", ","):
        halves = re.split(separator, text)
        if len(halves) == 2:
            return Point("", parse_number(halves[0]), parse_number(halves[1]), plane=True)
    raise _no_point(text)


def end_text(end: End) -> str:
    if isinstance(end, str):
        return end
    a, b = end.a or 0.0, end.b or 0.0
    name = f"{end.name}: " if end.name else ""
    if not end.plane:
        return f"{name}{format_dms(a, 5)} {format_dms(b, 5)}"
    text = f"{name}X={trimmed(a, 4)} Y={trimmed(b, 4)}"
    return f"{text} ({end.zone})" if end.zone else text


def resolve(end: End, points: NamedPoints) -> Point:
    if isinstance(end, Point):
        return end
    if end not in points:
        raise _no_point(end)
    if (point := points[end]) is None:
        raise IsocolError(tr("Several points are named “{}”. Rename one of them.").format(end))
    return point
