"""A project's problems as a report to hand in, and each alone as its working."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from isocol.errors import Progress, unwatched
from isocol.i18n import QT_TR_NOOP, tr
from isocol.project.project import Project
from isocol.reports import problems
from isocol.reports.alike import Problem, solve_alike
from isocol.reports.checks import check
from isocol.reports.document import Form, Picture, Report
from isocol.reports.measurements import axes_remark, points_table
from isocol.reports.problems import MOST_WORKED
from isocol.reports.steps import feet, series
from isocol.reports.working import Working
from isocol.survey.points import Point

MOST_LISTED = 1000  # points in the catalogue


@dataclass(frozen=True)
class Section:
    title: str
    problems: Callable[[Project], Sequence[Problem]]


def _of_points(pose: Callable[[Project, Sequence[Point]], list[Problem]]) -> Callable[[Project], list[Problem]]:
    return lambda project: pose(project, [point for point in project.points if not point.local])


_POINT_SECTIONS = {
    "plane": (QT_TR_NOOP("Plane coordinates from geodetic ones"), problems.to_plane),
    "geodetic": (QT_TR_NOOP("Geodetic coordinates from plane ones"), problems.from_plane),
    "geocentric": (QT_TR_NOOP("Geocentric coordinates"), problems.geocentric),
    "other planes": (QT_TR_NOOP("Into the neighbouring zone and the local systems"), problems.other_planes),
    "second": (QT_TR_NOOP("Into the second system"), problems.second_system),
}
SECTIONS = {key: Section(title, _of_points(pose)) for key, (title, pose) in _POINT_SECTIONS.items()} | {
    "arcs": Section(QT_TR_NOOP("Radii of curvature and arcs"), partial(problems.exercises, "arcs")),
    "geodesics": Section(QT_TR_NOOP("Problems on the ellipsoid"), partial(problems.exercises, "geodesics")),
    "lines": Section(QT_TR_NOOP("Lines in the plane"), problems.lines),
    "triangles": Section(QT_TR_NOOP("A triangle reduced to the plane"), partial(problems.exercises, "triangles")),
    "traverse": Section(QT_TR_NOOP("Traverse"), problems.traverses),
    "parcels": Section(QT_TR_NOOP("Areas of parcels"), problems.parcels),
    "sheet": Section(QT_TR_NOOP("The map sheet"), problems.sheets),
    "ellipses": Section(QT_TR_NOOP("The ellipse of distortion"), partial(problems.exercises, "ellipses")),
}
OVERVIEW = "overview"
"""The key of the opening section, which has the system, the catalogue of points and the map."""


def single(title: str, write: Callable[[Working], None]) -> Report:
    work = Working()
    write(work)
    return Report(title, work.blocks)


def point_working(work: Working, project: Project, point: Point) -> None:
    """Each section that the point has a part in, beginning with the way from what was typed."""
    point.on_ellipsoid(project.system)  # refuses a point that has no place
    keys = ["geodetic", "plane"] if point.plane else ["plane", "geodetic"]
    for key in (*keys, "geocentric", "second", "other planes"):
        title, pose = _POINT_SECTIONS[key]
        if posed := pose(project, [point]):
            work.heading(tr(title), 2)
            solve_alike(work, posed)


def series_working(work: Working, project: Project, point: Point) -> None:
    """The characteristic equation's coefficients, and the point through it both ways."""
    zone, degree = project.zone, project.view.degree
    x, y = point.in_plane(project.system, zone)
    lat, lon = zone.projection.inverse(x, y)
    p = zone.expandable()
    feet.remark(work, feet.unit_in(zone))
    if p.coefficient_formulas():
        work.heading(tr("Coefficients"), 2)
        series.coefficients(work, p)
    work.heading(tr("From B, L to X, Y: {}").format(zone.title), 2)
    work.given({"B": (lat, "angle"), "L": (p.lon0 + (lon - p.lon0 + 180) % 360 - 180, "angle")}, lead=tr("Given:"))
    series.forward(work, p, lat, lon, degree)
    check(work, {"X": (x, "m"), "Y": (y, "m")})
    work.heading(tr("From X, Y to B, L: {}").format(zone.title), 2)
    work.given({"X": (x, "m"), "Y": (y, "m")}, lead=tr("Given:"))
    series.inverse(work, p, x, y, degree)
    check(work, {"B": (lat, "place"), "L": (lon, "place")})


def section_titles(project: Project) -> dict[str, str]:
    """Of those that the project has something for, in their order."""
    titles = {OVERVIEW: tr("The coordinate system and the points")} if project.points or project.is_on_the_earth else {}
    keys = list(SECTIONS)
    if project.points and project.points[0].plane:
        keys[:2] = keys[1::-1]
    return titles | {key: tr(SECTIONS[key].title) for key in keys if SECTIONS[key].problems(project)}


def _overview(work: Working, project: Project) -> None:
    system = project.system
    if project.is_on_the_earth:
        text = tr("The work is in “{}”. Projection: {}. Datum: {}.").format(
            system.name, system.kind, system.datum.title
        )
        method = tr("Each solution is checked against an exact method, whose result is the answer.")
        work.say(f"{text} {axes_remark(system)} {method}")
    if project.points:
        work.blocks.append(points_table(project.points[:MOST_LISTED], system))
    if len(project.points) > MOST_LISTED:
        work.say(tr("Only the first {} points are listed.").format(MOST_LISTED), warning=True)
    if project.is_on_the_earth:
        work.blocks.append(Picture("work", 0.45, tr("The work on the map")))


def project_report(project: Project, progress: Progress = unwatched) -> Report:
    work, paper = Working(), project.paperwork
    lines = {tr("Student"): paper.student, tr("Group"): paper.group, tr("Variant"): paper.variant}
    work.blocks.append(Form(list((lines | {tr("Teacher"): paper.teacher}).items())))
    titles = section_titles(project)
    chosen = [key for key in titles if key not in paper.left_out]
    for number, key in enumerate(chosen, 1):
        progress((number - 1) / len(chosen))
        work.heading(f"{number}. {titles[key]}", 2)
        if key == OVERVIEW:
            _overview(work, project)
            continue
        posed = SECTIONS[key].problems(project)
        solve_alike(work, posed[:MOST_WORKED])
        if len(posed) > MOST_WORKED:
            work.say(tr("Only the first {} problems of this section are worked out.").format(MOST_WORKED), warning=True)
    if not titles:
        work.say(tr("The project has no points, lines or parcels to work out."))
    return Report(
        tr("Coursework"), work.blocks, paper.institution, paper.topic or tr("Coordinate systems in higher geodesy")
    )
