"""The user's points, lines and parcels taken to another system, each staying at its place on the ground.

X, Y and grid bearings mean something only in the plane that they were typed in. What was typed in a plane that the
new system lacks is restated by B, L and azimuths, which no later change of zones can move. X, Y in a plane that it has
are only brought into its unit.
"""

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import TypeVar

from isocol.errors import IsocolError
from isocol.geodesy.angles import wrap_longitude
from isocol.geodesy.plane import Solution, solve_inverse
from isocol.project.project import Project
from isocol.survey.lines import Line
from isocol.survey.parcels import Parcel, Vertex
from isocol.survey.points import End, Point, locate
from isocol.survey.sheet_frames import SheetAt
from isocol.survey.traverse_sheet import solved_sides
from isocol.survey.traverses import Traverse
from isocol.systems.base import Grid
from isocol.zones.zone import Zone, ZoneSet

_Pair = TypeVar("_Pair", Point, Vertex)
ChangeOfDatum = Callable[[float, float], tuple[float, float]]
"""B, L on the new system's datum from B, L on the old one's."""


def _unshifted(lat: float, lon: float) -> tuple[float, float]:
    return lat, lon


def _same_plane(one: Grid, other: Grid) -> bool:
    return one.datum == other.datum and one.projection == other.projection


@dataclass(frozen=True)
class _Carrier:
    old: Project
    system: Zone | ZoneSet
    shift: ChangeOfDatum

    def number_of(self, typed_in: int) -> int | None:
        """What the new system calls the plane that X, Y were typed in, if it has that plane."""
        if isinstance(self.old.system, ZoneSet) and not typed_in:
            return None
        grid = self.old.system.grid(typed_in) if isinstance(self.old.system, ZoneSet) else self.old.system
        zones = enumerate(self.system.zones, 1) if isinstance(self.system, ZoneSet) else [(0, self.system)]
        return next((number for number, zone in zones if _same_plane(zone, grid)), None)

    def _in_new_unit(self, item: _Pair) -> _Pair:
        if self.system.unit == self.old.system.unit:
            return item
        a, b = (
            None if value is None else value * self.old.system.unit / self.system.unit for value in (item.a, item.b)
        )
        return replace(item, a=a, b=b)

    def points(self, points: tuple[Point, ...]) -> tuple[Point, ...]:
        places = locate(points, self.old.system)[0]
        return tuple(map(self._point, points, places.a.tolist(), places.b.tolist()))

    def _point(self, point: Point, lat: float, lon: float) -> Point:
        if point.local:
            return self._in_new_unit(point)
        if point.plane and (number := self.number_of(point.zone)) is not None:
            return replace(self._in_new_unit(point), zone=number)
        if math.isnan(lat + lon):  # unfinished, or nowhere on the Earth
            return replace(point, zone=0)
        return Point(point.name, *self.shift(lat, lon), h=point.h)

    def end(self, end: End) -> End:
        return self.points((end,))[0] if isinstance(end, Point) else end

    def parcel(self, parcel: Parcel) -> Parcel:
        in_new_unit = replace(parcel, vertices=tuple(map(self._in_new_unit, parcel.vertices)))
        if parcel.local:
            return in_new_unit
        if parcel.plane and (number := self.number_of(parcel.zone)) is not None:
            return replace(in_new_unit, zone=number)
        try:
            parcel = parcel.given_in(self.old.system, plane=False)
        except IsocolError:
            return replace(parcel, zone=0)
        return replace(parcel, vertices=tuple(map(self._vertex, parcel.vertices)))

    def _vertex(self, vertex: Vertex) -> Vertex:
        if vertex.a is None or vertex.b is None:
            return vertex
        return Vertex(*self.shift(vertex.a, vertex.b), vertex.ring)

    def _solved_in(self, grid: Grid, solved: Solution) -> Solution:
        start, end = (grid.projection.forward(*self.shift(end.lat, end.lon)) for end in (solved.start, solved.end))
        return solve_inverse(grid.projection, *start, *end)

    def line(self, line: Line, new: Project) -> Line:
        """`new` has the points already."""
        moved = replace(line, start=self.end(line.start), end=self.end(line.end))
        if line.end or (line.on_ellipsoid and self.shift is _unshifted):
            return moved
        with suppress(IsocolError):
            if solved := line.solve(self.old.system, self.old.named):
                grid = moved.grid(new.system, new.named)
                if not _same_plane(grid, line.grid(self.old.system, self.old.named)):
                    again = self._solved_in(grid, solved)
                    length, azimuth = again.geodesic_length, again.start.azimuth
                    return replace(moved, length=length, direction=azimuth, on_ellipsoid=True)
        return moved

    def traverse(self, traverse: Traverse, new: Project) -> Traverse:
        """A traverse is always in a plane, so its legs are restated in that of its start."""
        moved = replace(traverse, start=self.end(traverse.start), close=self.end(traverse.close))
        with suppress(IsocolError):
            if solved := solved_sides(replace(traverse, adjusted=False), self.old.system, self.old.named):
                grid = moved.grid(new.system, new.named)
                if not _same_plane(grid, traverse.grid(self.old.system, self.old.named)):
                    return _restated(moved, solved, [self._solved_in(grid, side) for side in solved])
        return moved


def _restated(traverse: Traverse, old: list[Solution], new: list[Solution]) -> Traverse:
    """Each bearing turns as its side does, and each angle by the difference between its two sides."""
    turns = [float(wrap_longitude(b.start.bearing - a.start.bearing)) for a, b in zip(old, new, strict=True)]

    def turned(angle: float | None, by: float) -> float | None:
        return None if angle is None else (angle + by) % 360

    changes, legs = turns, list(traverse.legs)
    if traverse.turning:
        closing = turns[0] - turns[-1] if traverse.is_closed else 0.0
        between = [closing, *(after - before for before, after in pairwise(turns)), closing]
        changes = [-change if traverse.right else change for change in between]
    for index, change in enumerate(changes[: len(legs)]):
        length = new[index].distance if index < len(new) else legs[index].length
        legs[index] = replace(legs[index], length=length, angle=turned(legs[index].angle, change))
    bearing, end_bearing = turned(traverse.bearing, turns[0]), turned(traverse.end_bearing, turns[-1])
    return replace(traverse, legs=tuple(legs), bearing=bearing, end_bearing=end_bearing)


def carried(project: Project, system: Zone | ZoneSet, shift: ChangeOfDatum = _unshifted) -> Project:
    """The project in another system, with its first zone in hand."""
    carrier = _Carrier(project, system, shift)
    sheet = project.sheet_choice
    new = replace(
        project,
        system=system,
        points=carrier.points(project.points),
        parcels=tuple(map(carrier.parcel, project.parcels)),
        sheet_choice=replace(sheet, place=carrier.end(sheet.place)) if isinstance(sheet, SheetAt) else sheet,
        exercises=project.exercises.with_ends(carrier.end),
        view=replace(project.view, zone=1),
    )
    return replace(
        new,
        lines=tuple(carrier.line(line, new) for line in project.lines),
        traverses=tuple(carrier.traverse(traverse, new) for traverse in project.traverses),
    )
