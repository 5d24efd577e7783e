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
from isocol.systems.base import Coordinates, Grid


@dataclass(frozen=True)
class WorkedLine:
    """A line with its solution, in the `grid` of its start."""

    project: Project
    line: Line
    grid: Grid
    solution: Solution

    @classmethod
    def of(cls, project: Project, line: Line) -> "WorkedLine | None":
        """None while the line is incomplete."""
        solution = line.solve(project.system, project.named)
        if solution is None:
            return None
        return cls(project, line, line.grid(project.system, project.named), solution)

    @property
    def inside(self) -> bool:
        """Whether both ends lie in the zone's area of use."""
        ends = (Coordinates.single(end.lat, end.lon) for end in (self.solution.start, self.solution.end))
        return all(self.grid.inside(end, end)[0] for end in ends)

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
        return Point("", end.x, end.y, plane=True, zone=self.project.number_of(self.grid))


def with_coordinate(project: Project, end: End, axis: str, value: float | None) -> End:
    """An end as X, Y, of which the one named "x" or "y" is new. The other stays as it was, however it was given."""
    point = Point(plane=True)
    if isinstance(end, Point) and end.plane:
        point = end
    elif end:
        with suppress(IsocolError):
            given = resolve(end, project.named)
            x, y = (round(metres, 4) for metres in given.in_plane(project.system))
            point = Point("", x, y, True, given.h, project.number_of(given.grid(project.system)))
    point = replace(point, a=value) if axis == "x" else replace(point, b=value)
    return "" if point.a is None and point.b is None and not point.name else project.in_hand(point)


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


def stations(project: Project) -> list[Point]:
    """The end of each leg of the traverse."""
    legs = project.traverse.solve(project.system, project.named)
    if not legs:
        return []
    zone = project.number_of(project.traverse.grid(project.system, project.named))
    return [Point("", leg.end.x, leg.end.y, plane=True, zone=zone) for leg in legs]


def with_vertex_at(project: Project, parcel: Parcel, lat: float, lon: float) -> Parcel:
    """The parcel with one more vertex in its last ring, to the millimetre. It takes the place of a blank last one."""
    a, b = lat, lon
    if parcel.plane:
        grid = parcel.grid(project.system) if parcel.rings else project.system.grid_at(lat, lon)
        a, b = (round(value, 3) for value in grid.projection.forward(lat, lon))
        parcel = replace(parcel, zone=project.number_of(grid))
    index, ring = len(parcel.vertices), 1
    if parcel.vertices:
        last = parcel.vertices[-1]
        ring = last.ring
        if last.a is None and last.b is None:
            index -= 1
    return replace(parcel, vertices=put(parcel.vertices, {index: Vertex(a, b, ring)}))
