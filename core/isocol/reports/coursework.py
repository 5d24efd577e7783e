"""Worked solutions for a project's points, lines, traverse, parcels and sheet."""

import math
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from isocol.errors import IsocolError, Progress, unwatched
from isocol.geodesy.numbers import fixed
from isocol.i18n import tr
from isocol.project.project import Project
from isocol.reports import projection_steps
from isocol.reports.area_steps import parcel_steps, sheet_steps
from isocol.reports.conversion_steps import conversion_steps
from isocol.reports.document import Report, Table
from isocol.reports.line_steps import line_steps
from isocol.reports.measurements import area_table, line_table
from isocol.reports.working import Working, dms, metres
from isocol.survey.lines import Line
from isocol.survey.parcels import Parcel
from isocol.survey.points import Point, locate
from isocol.systems.base import Coordinates, Geocentric, Geodetic, Grid, System
from isocol.systems.conversion import Conversion

MOST_WORKED = 30  # of each kind in one report; the rest are in the summary table only


def point_working(work: Working, project: Project, point: Point) -> None:
    """Both ways between B, L and the zone; then geocentric, if it has a height; then the second system."""
    zone, degree = point.grid(project.system), project.view.degree
    x, y = point.in_plane(project.system)
    lat, lon = zone.projection.inverse(x, y)
    geodetic, plane = (Coordinates.single(a, b, point.h or 0.0) for a, b in ((lat, lon), (x, y)))

    def convert(source: System, target: System, given: Coordinates) -> None:
        conversion_steps(work, Conversion.plan(source, target, [given]), given, degree)

    ways: list[tuple[System, System, Coordinates]] = [
        (Geodetic(zone.datum), zone, geodetic),
        (zone, Geodetic(zone.datum), plane),
    ]
    if point.plane:  # start from what was typed
        ways.reverse()
    for way in ways:
        convert(*way)
    if point.h is not None:
        solid = Geocentric(zone.datum)
        convert(Geodetic(zone.datum), solid, geodetic)
        convert(solid, Geodetic(zone.datum), solid.from_geodetic(geodetic))
    if project.second:
        conversion_steps(work, project.to_second(), geodetic, degree)


def series_working(work: Working, project: Project, point: Point) -> None:
    """The characteristic equation both ways, whatever the family's usual formulas are."""
    projection = project.zone.expandable()
    x, y = point.in_plane(project.system, project.zone)
    lat, lon = projection.inverse(x, y)
    work.heading(tr("From B, L to X, Y: {}").format(project.zone.title))
    projection_steps.close_forward(
        work, projection, lat, lon, projection_steps.series_forward(work, projection, lat, lon, project.view.degree)
    )
    work.heading(tr("From X, Y to B, L: {}").format(project.zone.title))
    projection_steps.close_inverse(
        work, projection, x, y, projection_steps.series_inverse(work, projection, x, y, project.view.degree)
    )


def _name_the_zone(work: Working, project: Project, grid: Grid) -> None:
    if project.split:
        work.say(tr("Worked in the zone of its start, {}.").format(grid.title))


def line_working(work: Working, project: Project, line: Line) -> None:
    if not (solved := line.solve(project.system, project.named)):
        raise IsocolError(tr("The line needs a start, and either an end or a length and a direction."))
    grid = line.grid(project.system, project.named)
    _name_the_zone(work, project, grid)
    line_steps(work, grid, line, solved, line.heights(project.named))
    work.heading(tr("The line in each system"))
    work.blocks.append(line_table(project, grid, solved))


def traverse_working(work: Working, project: Project) -> None:
    legs, gap = (
        project.traverse.solve(project.system, project.named),
        project.traverse.misclosure(project.system, project.named),
    )
    if gap is None:
        raise IsocolError(tr("The traverse needs a start and at least one leg."))
    _name_the_zone(work, project, project.traverse.grid(project.system, project.named))
    work.state("x_k", "x + d * cos(alpha)")
    work.state("y_k", "y + d * sin(alpha)")
    rows = [["0", "", "", "", "", fixed(legs[0].start.x, 3), fixed(legs[0].start.y, 3)]]
    for number, leg in enumerate(legs, 1):
        values = (leg.distance, leg.end.x - leg.start.x, leg.end.y - leg.start.y, leg.end.x, leg.end.y)
        rows.append([str(number), dms(leg.start.bearing, 1), *(fixed(value, 3) for value in values)])
    work.table(["k", "α", "d", "Δx", "Δy", "X", "Y"], rows)
    work.say(tr("Misclosure, computed less known:"))
    work.given(f_x=(gap.x, "m"), f_y=(gap.y, "m"), P=(gap.length, "m"))
    work.step("f", "sqrt(f_x**2 + f_y**2)", "m")
    work.say(gap.text)


def parcel_working(work: Working, project: Project, parcel: Parcel) -> None:
    figure = parcel.figure(project.system)
    parcel_steps(work, parcel.grid(project.system), figure, parcel.height)
    work.heading(tr("The parcel in each system"))
    work.blocks.append(area_table(project, parcel))


def sheet_working(work: Working, project: Project) -> None:
    if not (sheet := project.map_sheet()):
        raise IsocolError(tr("Type a point or a sheet's name, or click the map."))
    sheet_steps(work, sheet, project.state_zones)


def _points_table(project: Project) -> Table:
    geodetic, plane = locate(project.points, project.system)
    header, rows = [tr("Point"), "B", "L", "X", "Y"], []
    for point, lat, lon, x, y in zip(project.points, geodetic.a, geodetic.b, plane.a, plane.b, strict=True):
        rows.append([point.name, dms(lat), dms(lon), *(metres(v) if math.isfinite(v) else "—" for v in (x, y))])
    if plane.zones is not None:
        header.append(tr("Zone"))
        for row, zone in zip(rows, plane.zones, strict=True):
            row.append(str(zone) if zone else "—")
    return Table(header, rows)


def single(title: str, write: Callable[[Working], None]) -> Report:
    work = Working()
    write(work)
    return Report(title, work.blocks)


def project_report(project: Project, progress: Progress = unwatched) -> Report:
    """An item that cannot be worked out has its cause in its place."""
    work, system = Working(), project.system

    @contextmanager
    def section(title: str) -> Iterator[None]:
        progress(0.0)
        work.heading(title, 2)
        try:
            yield
        except IsocolError as error:
            work.say(str(error), warning=True)

    work.say(f"{system.kind}; {system.datum.title}; {system.bounds}. " + tr("X is north and Y is east."))
    if project.points:
        work.blocks.append(_points_table(project))
    if max(map(len, (project.points, project.lines, project.parcels))) > MOST_WORKED:
        work.say(tr("Only the first {} points, lines and parcels are worked out.").format(MOST_WORKED), warning=True)
    for point in project.points[:MOST_WORKED]:
        with section(tr("Point {}").format(point.name)):
            point_working(work, project, point)
    for line in project.lines[:MOST_WORKED]:
        with section(tr("Line {}").format(line.title)):
            line_working(work, project, line)
    if project.traverse.legs:
        with section(tr("Traverse")):
            traverse_working(work, project)
    for parcel in project.parcels[:MOST_WORKED]:
        with section(tr("Parcel {}").format(parcel.name)):
            parcel_working(work, project, parcel)
    if project.sheet_choice:
        with section(tr("Sheet {}").format(project.sheet)):
            sheet_working(work, project)
    if len(work.blocks) == 1:
        work.say(tr("The project has no points, lines or parcels to work out."))
    return Report(tr("{}: worked solutions").format(system.name), work.blocks)
