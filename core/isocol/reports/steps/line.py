"""The plane direct and inverse problems, and the reduction of a measured distance."""

from isocol.geodesy.reductions import heights_above
from isocol.geodesy.units import LengthUnit
from isocol.i18n import tr
from isocol.project.worked import WorkedLine
from isocol.reports import sketches
from isocol.reports.checks import check
from isocol.reports.measurements import line_table
from isocol.reports.numerals import dms, length, rhumb
from isocol.reports.steps import feet, reduction, shared
from isocol.reports.working import Working


def _inverse_problem(work: Working, worked: WorkedLine) -> None:
    start, end, line = worked.solution.start, worked.solution.end, worked.line
    unit = worked.project.length_unit
    given = feet.lengths(unit, X_1=start.x, Y_1=start.y, X_2=end.x, Y_2=end.y)
    work.task(tr("The inverse problem: find the length and the direction of the line {}.").format(line.title), given)
    work.blocks.append(sketches.plane_line(start.bearing, line.names))
    work.solution(tr("The increments, the distance, the rhumb and the bearing:"))
    work.step("dx", "X_2 - X_1", unit.key)
    work.step("dy", "Y_2 - Y_1", unit.key)
    work.step("d", "sqrt(dx**2 + dy**2)", unit.key)
    shared.direction(work, "alpha", "dy", "dx", 4)
    again = "dx / cos(alpha)" if abs(work["dx"]) > abs(work["dy"]) else "dy / sin(alpha)"
    with work.unlogged():
        work.step("dp", again, unit.key, tr("The distance again, through the bearing:"))


def _end_point(work: Working, unit: LengthUnit, distance: str, bearing: str, decimals: int | None = None) -> None:
    work.step("dx", f"{distance} * cos({bearing})", unit.key, decimals=decimals)
    work.step("dy", f"{distance} * sin({bearing})", unit.key, decimals=decimals)
    work.step("X_2", "X_1 + dx", unit.key, decimals=decimals)
    work.step("Y_2", "Y_1 + dy", unit.key, decimals=decimals)


def _mean_latitude(work: Working, worked: WorkedLine) -> None:
    start, end = worked.solution.start, worked.solution.end
    ends = {"B_1": (start.lat, "angle"), "B_2": (end.lat, "angle")}
    work.given(ends, tr("The latitudes of the ends, to a second:"), decimals=0)
    work.step("B_m", "(B_1 + B_2) / 2", "angle", decimals=0)
    shared.radii(work, worked.grid.datum.ellipsoid, "B_m")


def _from_ellipsoid(work: Working, worked: WorkedLine) -> None:
    """From S and A to d and α. In Gauss-Krüger the reductions need the end, and so are found twice."""
    p, line, unit = worked.grid.projection, worked.solution, worked.project.length_unit
    reduction.convergence(work, p, line.start, 1, tr("The start's B and L, from its X and Y:"))
    _mean_latitude(work, worked)

    def to_the_plane() -> None:
        reduction.reductions(work, p, line, unit)
        work.step("d", "S * m_12", unit.key)
        shared.within_a_turn(work, "alpha", "A_12 - gamma_1 + delta_12")

    if not reduction.by_textbook(p, line):
        to_the_plane()
        return
    with work.unlogged():
        work.say(tr("A first approximation of the end:"))
        _end_point(work, unit, "S", "A_12 - gamma_1", 1)
        to_the_plane()
    work.say(tr("A second approximation:"))
    with work.unlogged():
        _end_point(work, unit, "d", "alpha", 2)
    to_the_plane()


def _direct_problem(work: Working, worked: WorkedLine) -> None:
    line, start, unit = worked.line, worked.solution.start, worked.project.length_unit
    given = feet.lengths(unit, X_1=start.x, Y_1=start.y)
    if line.on_ellipsoid:
        given |= {"S": (unit.count(line.length), unit.key), "A_12": (line.direction, "angle")}
    else:
        given |= {"d": (unit.count(line.length), unit.key), "alpha": (line.direction, "angle")}
    work.task(tr("The direct problem: find the coordinates of the end of the line {}.").format(line.title), given)
    work.blocks.append(sketches.plane_line(start.bearing, line.names))
    work.solution()
    if line.on_ellipsoid:
        _from_ellipsoid(work, worked)
    work.say(tr("The increments, and the end:"))
    _end_point(work, unit, "d", "alpha")
    with work.unlogged():
        work.step(
            "dp", "sqrt((X_2 - X_1)**2 + (Y_2 - Y_1)**2)", unit.key, tr("The distance again, from the coordinates:")
        )


def _to_ellipsoid(work: Working, worked: WorkedLine) -> None:
    p, line, unit = worked.grid.projection, worked.solution, worked.project.length_unit
    if not worked.line.on_ellipsoid or worked.line.end:
        _mean_latitude(work, worked)
        reduction.reductions(work, p, line, unit)
        reduction.convergence(work, p, line.start, 1, tr("The start's B and L, from its X and Y:"))
        work.step("S", "d / m_12", unit.key, tr("The geodesic's length and azimuth:"))
        shared.within_a_turn(work, "A_12", "alpha + gamma_1 - delta_12", decimals=3)
    reduction.convergence(work, p, line.end, 2, tr("The end's B and L, from its X and Y:"))
    shared.within_a_turn(work, "A_21", "alpha + pi + gamma_2 - delta_21", tr("The back azimuth:"), 3)
    reduction.warn_if_long(work, line)


def _slope_distance(work: Working, worked: WorkedLine, slope: float) -> None:
    shape, line, unit = worked.grid.datum.ellipsoid, worked.solution, worked.project.length_unit
    above = heights_above(shape, line, *worked.heights)
    shared.say_if_enlarged(work, shape, line.start.lat)
    work.given(
        feet.lengths(unit, D=slope, H_1=above[0], H_2=above[1]),
        tr("The slope distance was measured between these ellipsoidal heights:"),
    )
    if not reduction.by_textbook(worked.grid.projection, line):
        shared.radii(work, shape, "B_m")
    shared.section_radius(work, "A_12")
    feet.restate(work, unit, "R_A")
    note = tr("It is reduced to the horizontal, to a chord and an arc of the ellipsoid, and to the plane:")
    work.step("D_0", "sqrt(D**2 - (H_2 - H_1)**2)", unit.key, note)
    work.step("c", "D_0 / sqrt((1 + H_1/R_A) * (1 + H_2/R_A))", unit.key)
    work.step("S_D", "c + c**3 / (24 * R_A**2)", unit.key)
    work.step("d_D", "S_D * m_12", unit.key)


def line_steps(work: Working, worked: WorkedLine) -> None:
    line, start, end = worked.solution, worked.solution.start, worked.solution.end
    unit = worked.project.length_unit
    if worked.line.end:
        _inverse_problem(work, worked)
        exact = feet.lengths(unit, dp=line.distance) | {"alpha": (start.bearing, "direction")}
        answers = {"d": length(line.distance, unit), "alpha": dms(start.bearing, 2), "r": rhumb(start.bearing, 2)}
    else:
        _direct_problem(work, worked)
        exact = feet.lengths(unit, X_2=end.x, Y_2=end.y, dp=line.distance)
        answers = {"X_2": length(end.x, unit), "Y_2": length(end.y, unit)}
    if not worked.is_local:
        if worked.project.split:
            work.say(tr("Worked in the zone of its start, {}.").format(worked.grid.title))
        shared.warn_if_outside(work, worked.inside)
        _to_ellipsoid(work, worked)
        exact |= {
            "S": (line.geodesic_length / unit.metres, unit.key),
            "A_12": (start.azimuth, "direction"),
            "A_21": (end.azimuth, "direction"),
        }
        answers |= {"S": length(line.geodesic_length, unit), "A_12": dms(start.azimuth, 2), "A_21": dms(end.azimuth, 2)}
        if worked.line.slope is not None:
            plane = worked.reduction().plane
            _slope_distance(work, worked, worked.line.slope)
            exact["d_D"], answers["d_D"] = (plane / unit.metres, unit.key), length(plane, unit)
    check(work, exact)
    work.answer(answers)
    if not worked.is_local:
        title = tr("The line {} in each system:").format(worked.line.title)
        work.append_to_answer(title, line_table(worked.project, worked.grid, line))
