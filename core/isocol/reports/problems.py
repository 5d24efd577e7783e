"""What a project asks, as problems to be worked out. Nothing is solved until one is written."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any

from isocol.errors import IsocolError
from isocol.geodesy.angles import wrap_longitude
from isocol.i18n import QT_TR_NOOP, tr
from isocol.project.project import Project
from isocol.project.worked import WorkedLine
from isocol.reports.alike import Problem
from isocol.reports.steps import point as point_steps
from isocol.reports.steps.arcs import arc_steps
from isocol.reports.steps.conversion import conversion_steps
from isocol.reports.steps.ellipse import ellipse_steps
from isocol.reports.steps.geodesic import geodesic_steps
from isocol.reports.steps.line import line_steps
from isocol.reports.steps.parcel import parcel_steps
from isocol.reports.steps.sheet import sheet_steps
from isocol.reports.steps.traverse import traverse_steps
from isocol.reports.steps.triangle import triangle_steps
from isocol.reports.working import Working
from isocol.survey.lines import Line
from isocol.survey.points import Point, name_of, resolve
from isocol.survey.sheet_frames import SheetAt
from isocol.survey.traverse_sheet import finished_sheet
from isocol.survey.traverses import Traverse
from isocol.systems.base import Coordinates, Geodetic, System
from isocol.systems.conversion import Conversion

MOST_WORKED = 30  # problems in one section of a report
_ENOUGH = MOST_WORKED + 1  # to show that there are more
NEEDS = {
    "geodesics": QT_TR_NOOP("Give the start, and then either the end, or a length and an azimuth."),
    "arcs": QT_TR_NOOP("Give a latitude. Each other field adds an arc or a radius."),
    "triangles": QT_TR_NOOP(
        "Give the first vertex; the second, or a side and its azimuth; and the third, or the angles."
    ),
    "ellipses": QT_TR_NOOP("Give a point of the zone, or else m, n and θ."),
}
"""What an unfinished exercise of each kind is told."""


def _title(point: Point) -> str:
    return tr("Point {}").format(point.name)


def to_plane(project: Project, points: Sequence[Point]) -> list[Problem]:
    """For the points typed as B, L. If there are none, one of the others goes back as a check."""
    chosen = [point for point in points if not point.plane] or points[:1]
    write = partial(point_steps.to_plane, system=project.system, degree=project.view.degree)
    return [Problem(_title(point), partial(write, point=point)) for point in chosen[:_ENOUGH]]


def from_plane(project: Project, points: Sequence[Point]) -> list[Problem]:
    """For the points typed as X, Y. If there are none, one of the others goes back as a check."""
    chosen = [point for point in points if point.plane] or points[:1]
    write = partial(point_steps.from_plane, system=project.system, degree=project.view.degree)
    return [Problem(_title(point), partial(write, point=point)) for point in chosen[:_ENOUGH]]


def geocentric(project: Project, points: Sequence[Point]) -> list[Problem]:
    write = partial(point_steps.to_geocentric_steps, system=project.system)
    chosen = [point for point in points if point.h is not None]
    return [Problem(_title(point), partial(write, point=point)) for point in chosen[:_ENOUGH]]


def _converted(work: Working, project: Project, point: Point, target: System | None, from_plane: bool = False) -> None:
    """With no `target`, to the second system by the project's own operation."""
    place = Coordinates.single(*point.on_ellipsoid(project.system), point.h or 0.0)
    conversion = Conversion.plan(Geodetic(project.system.datum), target, [place]) if target else project.to_second()
    if from_plane or point.plane:
        conversion = replace(conversion, source=point.grid(project.system))
        place = Coordinates.single(*point.coordinates(project.system), point.h or 0.0)
    conversion_steps(work, conversion, place, project.view.degree, point.name, point.h is not None)


def _neighbour(project: Project, point: Point) -> System | None:
    """The 6° zone next to the point, if the project is in one."""
    with suppress(IsocolError):
        lat, lon = point.on_ellipsoid(project.system)
        own = project.state_zones.grid_at(lat, lon).projection
        if own == point.grid(project.system).projection:
            return project.state_zones.neighbour(lat, float(wrap_longitude(lon)))
    return None


def other_planes(project: Project, points: Sequence[Point]) -> list[Problem]:
    """The neighbouring zone is reached from X, Y, as from a catalogue."""
    targets = [_neighbour(project, points[0]), *project.systems] if points else []
    return [
        Problem(
            _title(point),
            partial(_converted, project=project, point=point, target=target, from_plane=not number),
            (number, point.plane),
        )
        for point in points[:_ENOUGH]
        for number, target in enumerate(targets)
        if target
    ]


def second_system(project: Project, points: Sequence[Point]) -> list[Problem]:
    write = partial(_converted, project=project, target=None)
    return [
        Problem(_title(point), partial(write, point=point), (point.plane, point.h is None))
        for point in points[:_ENOUGH]
        if project.second
    ]


def line_working(work: Working, project: Project, line: Line) -> None:
    if not (worked := WorkedLine.of(project, line)):
        raise IsocolError(tr("The line needs a start, and either an end or a length and a direction."))
    line_steps(work, worked)


def _kind_of_line(project: Project, line: Line) -> object:
    with suppress(IsocolError):
        return bool(line.end), not line.end and line.on_ellipsoid, line.slope is None, line.is_local(project.named)
    return None


def lines(project: Project) -> list[Problem]:
    return [
        Problem(
            tr("Line {}").format(line.title),
            partial(line_working, project=project, line=line),
            _kind_of_line(project, line),
        )
        for line in project.lines
    ]


def traverse_working(work: Working, project: Project, traverse: Traverse) -> None:
    sheet = finished_sheet(traverse, project.system, project.named)
    if project.split and not resolve(traverse.start, project.named).local:
        work.say(tr("Worked in the zone of its start, {}.").format(traverse.grid(project.system, project.named).title))
    traverse_steps(work, sheet)


def traverses(project: Project) -> list[Problem]:
    """Each has a sheet of its own."""
    return [
        Problem(tr("Traverse {}").format(number), partial(traverse_working, project=project, traverse=traverse), number)
        for number, traverse in enumerate(project.traverses, 1)
        if traverse.legs
    ]


def parcels(project: Project) -> list[Problem]:
    return [
        Problem(
            tr("Parcel {}").format(parcel.name), partial(parcel_steps, project=project, parcel=parcel), parcel.local
        )
        for parcel in project.parcels
        if parcel.vertices
    ]


def sheet_working(work: Working, project: Project) -> None:
    if not (sheet := project.map_sheet()):
        raise IsocolError(tr("Type a point or a sheet's name, or click the map."))
    choice = project.sheet_choice
    place = resolve(choice.place, project.named).on_ellipsoid(project.system) if isinstance(choice, SheetAt) else None
    sheet_steps(work, sheet, project.state_zones, place)


def sheets(project: Project) -> list[Problem]:
    return [Problem(tr("Sheet"), partial(sheet_working, project=project))] if project.sheet_choice else []


def exercise_working(work: Working, project: Project, kind: str, problem: Any) -> None:
    """`kind` is the field of `Exercises` that the problem is in."""
    if not (found := problem.solve(project.system, project.named)):
        raise IsocolError(tr(NEEDS[kind]))
    if kind == "geodesics":
        geodesic_steps(work, found, (name_of(problem.start) or "1", name_of(problem.end) or "2"), bool(problem.end))
    elif kind == "arcs":
        arc_steps(work, problem, found)
    elif kind == "triangles":
        triangle_steps(work, problem, found)
    else:
        ellipse_steps(work, found, project.system, resolve(problem.place, project.named) if problem.place else None)


def exercises(kind: str, project: Project) -> list[Problem]:
    """Those are alike that have the same fields filled in, and the same ellipsoid."""
    found = []
    for number, problem in enumerate(getattr(project.exercises, kind), 1):
        filled = tuple(value not in (None, "") for value in vars(problem).values())
        write = partial(exercise_working, project=project, kind=kind, problem=problem)
        if problem != type(problem)():
            found.append(Problem(tr("Problem {}").format(number), write, (filled, getattr(problem, "ellipsoid", ""))))
    return found
