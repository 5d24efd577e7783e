"""The survey's items worked in the project's system, and the new items that follow from them."""

import re
from contextlib import suppress
from dataclasses import dataclass, replace

from isocol.errors import IsocolError
from isocol.geodesy.plane import Solution
from isocol.geodesy.reductions import Reduction, reduce_slope, restore_slope
from isocol.i18n import tr
from isocol.project.project import Project
from isocol.survey.lines import Line
from isocol.survey.parcels import Parcel, Vertex
from isocol.survey.points import End, Point, resolve
from isocol.survey.rows import put
from isocol.survey.traverse_sheet import finished_sheet
from isocol.survey.traverses import Traverse
from isocol.systems.base import Coordinates, Grid


@dataclass(frozen=True)
class WorkedLine:
    """A line with its solution, in the plane of its start."""

    project: Project
    line: Line
    solution: Solution

    @classmethod
    def of(cls, project: Project, line: Line) -> "WorkedLine | None":
        """None while the line is incomplete."""
        solution = line.solve(project.system, project.named)
        if solution is None:
            return None
        return cls(project, line, solution)

    @property
    def is_local(self) -> bool:
        return self.line.is_local(self.project.named)

    @property
    def grid(self) -> Grid:
        """A line in plain X, Y has none, and raises."""
        return self.line.grid(self.project.system, self.project.named)

    @property
    def inside(self) -> bool:
        """Whether both ends lie in the zone's area of use."""
        ends = (Coordinates.single(end.lat, end.lon) for end in (self.solution.start, self.solution.end))
        return self.is_local or all(self.grid.inside(end, end)[0] for end in ends)

    @property
    def heights(self) -> tuple[float, float]:
        return self.line.heights(self.project.named)

    def set_out(self, plane: float) -> Reduction:
        """The slope distance along this line that gives a distance in the plane."""
        return restore_slope(self.grid.datum.ellipsoid, self.solution, plane, *self.heights)

    def reduction(self) -> Reduction:
        """Of the measured slope distance, or else of the one that follows from the coordinates."""
        if self.line.slope is None:
            return self.set_out(self.solution.distance)
        return reduce_slope(self.grid.datum.ellipsoid, self.solution, self.line.slope, *self.heights)

    def end_point(self) -> Point:
        """The end of a direct problem, on the surface that the problem was given on."""
        if self.line.end:
            raise IsocolError(tr("This line's end is given already. Select a direct problem."))
        end = self.solution.end
        if self.line.on_ellipsoid:
            return Point("", end.lat, end.lon)
        return _beside(self.project, self.line.start, complex(end.x, end.y) / self.project.system.unit)


def _beside(project: Project, end: End, place: complex, name: str = "") -> Point:
    """A point in the plane that an end is in. Its `place` is in the system's unit."""
    other = resolve(end, project.named)
    zone = 0 if other.local else project.number_of(other.grid(project.system))
    return Point(name, place.real, place.imag, plane=True, zone=zone, local=other.local)


def with_coordinate(project: Project, end: End, axis: str, value: float | None) -> End:
    """An end as X, Y, of which the one named "x" or "y" is new. The other stays as it was, however it was given."""
    point = Point(plane=True)
    if isinstance(end, Point) and end.plane:
        point = end
    elif end:
        with suppress(IsocolError):
            given = resolve(end, project.named)
            x, y = (round(value, 4) for value in given.coordinates(project.system))
            point = replace(_beside(project, end, 0j), a=x, b=y, h=given.h)
    point = replace(point, a=value) if axis == "x" else replace(point, b=value)
    return "" if point.a is None and point.b is None and not point.name else project.as_typed(point)


def end_typed_over(project: Project, end: End, text: str) -> End:
    """What is typed as an end in a form. A new name is given to the X and Y that are typed beside it."""
    in_plane = end if isinstance(end, Point) and end.plane else Point(plane=True)
    if not text.strip() and in_plane.a is not None:
        return replace(in_plane, name="")
    try:
        return project.parse_end(text)
    except IsocolError:
        if len(re.findall(r"\d+", text)) > 1:  # coordinates with a slip in them
            raise
        return project.in_hand(replace(in_plane, name=text.strip()))


def stations(project: Project, traverse: Traverse) -> list[Point]:
    """Those of the traverse that it has found. Each keeps its name, unless a point has that already."""
    sheet = finished_sheet(traverse, project.system, project.named)
    if sheet.fault:
        raise IsocolError(sheet.fault)
    found = list(zip(sheet.places, traverse.names(), strict=True))[1 : -1 if traverse.adjusted else None]
    return [_beside(project, traverse.start, place, "" if name in project.named else name) for place, name in found]


def with_vertex_at(project: Project, parcel: Parcel, lat: float, lon: float) -> Parcel:
    """The parcel with one more vertex in its last ring, to three decimals. It takes the place of a blank last one."""
    a, b = lat, lon
    if parcel.plane:
        grid = parcel.grid(project.system) if parcel.rings else project.system.grid_at(lat, lon)
        a, b = (round(value / grid.unit, 3) for value in grid.projection.forward(lat, lon))
        parcel = replace(parcel, zone=project.number_of(grid), local=False)
    index, ring = len(parcel.vertices), 1
    if parcel.vertices:
        last = parcel.vertices[-1]
        ring = last.ring
        if last.a is None and last.b is None:
            index -= 1
    return replace(parcel, vertices=put(parcel.vertices, {index: Vertex(a, b, ring)}))
