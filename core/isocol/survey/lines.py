"""Lines: the inverse and direct problems, in the project's system or in another."""

import math
from dataclasses import dataclass

import numpy as np

from isocol.arrays import Floats
from isocol.geodesy import geodesic
from isocol.geodesy.plane import LineEnd, Solution, solve_direct, solve_inverse, textbook_arc_to_chord
from isocol.geodesy.units import LengthUnit
from isocol.i18n import tr
from isocol.survey.planes import in_one_grid, length_unit, moved_into, place
from isocol.survey.points import End, NamedPoints, name_of, resolve
from isocol.systems.base import Coordinates, Grid, Planar
from isocol.systems.datums import Datum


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
    def names(self) -> tuple[str, str]:
        """Of its ends. Those that have none are A and B, as far as the other one is not."""
        start, end = name_of(self.start), name_of(self.end)
        return start or ("P" if end in ("A", "А") else "A"), end or ("P" if start in ("B", "В") else "B")

    @property
    def title(self) -> str:
        return "–".join(self.names)

    def grid(self, system: Planar, points: NamedPoints) -> Grid:
        """A line is worked in the zone of its start."""
        return resolve(self.start, points).grid(system)

    def is_local(self, points: NamedPoints) -> bool:
        return resolve(self.start, points).local

    def solve(self, system: Planar, points: NamedPoints) -> Solution | None:
        """None while the line is incomplete."""
        if not self.start:
            return None
        first = resolve(self.start, points)
        plane, start = None if first.local else first.grid(system).projection, first.in_plane(system)
        if self.end:
            return solve_inverse(plane, *start, *resolve(self.end, points).in_plane_of(first, system))
        if self.length is None or self.direction is None:
            return None
        return solve_direct(plane, *start, self.length, self.direction, self.on_ellipsoid)

    def heights(self, points: NamedPoints) -> tuple[float, float]:
        """As typed for the line, or else those of its points, or else 0."""
        known = [resolve(end, points).h if end else None for end in (self.start, self.end)]
        h1 = next((h for h in (self.h1, known[0]) if h is not None), 0.0)
        return h1, next((h for h in (self.h2, known[1]) if h is not None), h1)


@dataclass(frozen=True)
class LineInSystem:
    grid: Grid
    line: Solution
    operation: str

    @property
    def difference(self) -> float:
        """Plane distance less the geodesic on that system's ellipsoid, metres."""
        return self.line.distance - self.line.geodesic_length


def line_in(system: Planar, datum: Datum, line: Solution) -> LineInSystem:
    ends = np.array([(line.start.lat, line.start.lon), (line.end.lat, line.end.lon)]).T
    grid, x, y, operation = in_one_grid(datum, ends[0], ends[1], system)
    return LineInSystem(grid, solve_inverse(grid.projection, x[0], y[0], x[1], y[1]), operation)


def textbook_correction(grid: Grid, end: LineEnd, other: LineEnd) -> float | None:
    """δ at one end of a line by the textbook's formula, in seconds; None in a plane that the formula is not for."""
    projection = grid.projection
    if not projection.textbook:
        return None
    radius = projection.ellipsoid.mean_radius((end.lat + other.lat) / 2)
    return textbook_arc_to_chord(end, other, projection.textbook.central_y, radius)


def offsets_from_chord(grid: Grid, line: Solution, steps: int = 64) -> tuple[Floats, Floats]:
    """The geodesic's image: metres along the chord, and metres to the right of it."""
    start, end = line.start, line.end
    x, y = grid.projection.forward_or_nan(
        *geodesic.trace(grid.datum.ellipsoid, start.lat, start.lon, end.lat, end.lon, steps)
    )
    # With points as x + iy, this turns the plane until the chord lies along +x.
    turned = (x - start.x + 1j * (y - start.y)) * np.exp(-1j * math.radians(start.bearing))
    return turned.real, turned.imag


@dataclass(frozen=True)
class TypedLine:
    """A line whose X, Y were typed in any plane system, solved in metres in the grid of its start."""

    grid: Grid
    line: Solution
    notes: tuple[str, ...]

    @property
    def unit(self) -> LengthUnit:
        """That in which its lengths are typed and shown."""
        return length_unit(self.grid)

    @property
    def end(self) -> tuple[float, float]:
        """X, Y in the system's own unit."""
        return self.line.end.x / self.grid.unit, self.line.end.y / self.grid.unit


def _unit_notes(grid: Grid) -> list[str]:
    return [] if grid.unit == 1 else [tr("Lengths are in {}.").format(length_unit(grid).title)]


def line_between(system: Planar, x1: float, y1: float, x2: float, y2: float) -> TypedLine:
    """The inverse problem."""
    start, end = place(system, x1, y1), place(system, x2, y2)
    grid, notes = start.grid, [*start.notes, *end.notes]
    if end.grid is not grid:
        notes.append(tr("The second point is in {}, and was carried into {}.").format(end.grid.title, grid.title))
        end = moved_into(grid, end)
    line = solve_inverse(grid.projection, start.x, start.y, end.x, end.y)
    return TypedLine(grid, line, (*notes, *_unit_notes(grid)))


def line_from(system: Planar, x: float, y: float, length: float, direction: float, on_ellipsoid: bool) -> TypedLine:
    """The direct problem, as `solve_direct` takes it, but for the `length`, which is in the grid's `length_unit`."""
    start = place(system, x, y)
    grid = start.grid
    line = solve_direct(grid.projection, start.x, start.y, length * length_unit(grid).metres, direction, on_ellipsoid)
    notes = [*start.notes, *_unit_notes(grid)]
    end = Coordinates.single(line.end.lat, line.end.lon)
    if not grid.inside(end, end)[0]:
        text = tr("The end is outside the area of {}; its x and y are in that zone's plane all the same.")
        notes.append(text.format(grid.title))
    return TypedLine(grid, line, tuple(notes))
