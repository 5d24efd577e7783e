"""A triangle reduced from the ellipsoid to the plane."""

from isocol.geodesy.units import LengthUnit
from isocol.i18n import tr
from isocol.reports import sketches
from isocol.reports.checks import check
from isocol.reports.numerals import decimal, dms, length
from isocol.reports.steps import feet, reduction, shared
from isocol.reports.working import Working
from isocol.survey.triangles import ReducedTriangle, Triangle

_SIDES = ((1, 2), (2, 3), (3, 1))


def _task(work: Working, unit: LengthUnit, triangle: Triangle, found: ReducedTriangle) -> None:
    base, names = found.sides[0], triangle.names
    typed = found.spherical_angles[:2] if triangle.third else [triangle.angle1, triangle.angle2, triangle.angle3]
    given = feet.lengths(unit, X_1=base.start.x, Y_1=base.start.y, S_12=base.geodesic_length)
    azimuth = base.start.azimuth if triangle.second or triangle.azimuth is None else triangle.azimuth
    given |= {"A_12": (azimuth, "angle")}
    given |= {f"beta_{number}": (angle, "angle") for number, angle in enumerate(typed, 1) if angle is not None}
    statement = tr(
        "Reduce the triangle {}, {}, {} from the ellipsoid to the plane of “{}”. Its vertices are 1, 2 and 3 below."
    )
    work.task(statement.format(*names, found.grid.title), given)
    if triangle.second or triangle.third:
        work.say(
            tr("Where a vertex was given, the side and the angles come from the inverse problem on the ellipsoid.")
        )
    places = [(side.start.x, side.start.y) for side in found.sides]
    work.blocks.append(sketches.polygon([places], names, tr("The triangle")))


def _on_the_ellipsoid(work: Working, unit: LengthUnit, found: ReducedTriangle, has_spare: bool) -> str:
    """Returns the symbol of the angles that close."""
    work.solution()
    latitudes = {f"B_{number}": (side.start.lat, "angle") for number, side in enumerate(found.sides, 1)}
    work.given(latitudes, tr("The latitudes of the vertices, to a second:"), decimals=0)
    work.step("B_m", "(B_1 + B_2 + B_3) / 3", "angle", decimals=0)
    shared.radii(work, found.grid.datum.ellipsoid, "B_m")
    feet.restate(work, unit, "R")
    excess = "rho * S_12**2 * sin(beta_1) * sin(beta_2) / (2 * R**2 * sin(beta_1 + beta_2))"
    work.step("epsilon", excess, "seconds", tr("The spherical excess:"))
    letter = "betap" if has_spare else "beta"
    if has_spare:
        work.step("w", "beta_1 + beta_2 + beta_3 - pi - epsilon", "seconds", tr("The misclosure, shared equally:"))
        for number in (1, 2, 3):
            work.step(f"betap_{number}", f"beta_{number} - w/3", "angle", decimals=4)
    else:
        work.step("beta_3", "pi + epsilon - beta_1 - beta_2", "angle", decimals=4)
    work.say(tr("The other sides on the ellipsoid, by Legendre's theorem:"))
    for side, opposite in (("23", 1), ("31", 2)):
        work.step(f"S_{side}", f"S_12 * sin({letter}_{opposite} - epsilon/3) / sin({letter}_3 - epsilon/3)", unit.key)
    return letter


def _vertices(
    work: Working, unit: LengthUnit, lengths: tuple[str, str], bearings: tuple[str, str], decimals: int
) -> None:
    for number, side, bearing in zip((2, 3), lengths, bearings, strict=True):
        work.step(f"X_{number}", f"X_1 + {side} * cos({bearing})", unit.key, decimals=decimals)
        work.step(f"Y_{number}", f"Y_1 + {side} * sin({bearing})", unit.key, decimals=decimals)


def _corrections(work: Working, unit: LengthUnit, found: ReducedTriangle, letter: str) -> None:
    p, sign = found.grid.projection, "+" if found.clockwise else "-"
    reduction.convergence(work, p, found.sides[0].start, 1, tr("The start's B and L, from its X and Y:"))
    by_textbook = any(reduction.by_textbook(p, side) for side in found.sides)
    if by_textbook:
        work.say(tr("Approximate coordinates, with the scale at the first vertex:"))
        with work.unlogged():
            _vertices(work, unit, ("m * S_12", "m * S_31"), ("A_12 - gamma_1", f"A_12 - gamma_1 {sign} {letter}_1"), 1)
    for (first, second), side in zip(_SIDES, found.sides, strict=True):
        work.say(tr("The side {}–{}:").format(first, second))
        if by_textbook:
            with work.unlogged():
                work.step("dx", f"X_{second} - X_{first}", unit.key, decimals=1)
                work.step("dy", f"Y_{second} - Y_{first}", unit.key, decimals=1)
        reduction.reductions(work, p, side, unit, first, second)
    work.say(tr("Each angle's correction is that of its right direction less that of its left:"))
    for at, ahead in _SIDES:
        behind = 6 - at - ahead
        right, left = (behind, ahead) if found.clockwise else (ahead, behind)
        work.step(f"dbeta_{at}", f"delta_{at}{right} - delta_{at}{left}", "seconds")


def _in_the_plane(work: Working, unit: LengthUnit, found: ReducedTriangle, letter: str) -> None:
    work.say(tr("The angles in the plane:"))
    for number in (1, 2, 3):
        work.step(f"theta_{number}", f"{letter}_{number} + dbeta_{number}", "angle", decimals=4)
    work.step("d_12", "S_12 * m_12", unit.key, tr("The sides in the plane, by the sine rule:"))
    work.step("d_23", "d_12 * sin(theta_1) / sin(theta_3)", unit.key)
    work.step("d_31", "d_12 * sin(theta_2) / sin(theta_3)", unit.key)
    shared.within_a_turn(work, "alpha_12", "A_12 - gamma_1 + delta_12", tr("The bearing, and the coordinates:"))
    _vertices(work, unit, ("d_12", "d_31"), ("alpha_12", f"alpha_12 {'+' if found.clockwise else '-'} theta_1"), 4)
    note = tr("The corrections must add up to minus the excess, and the plane angles to 180°:")
    work.step("Sigma_delta", "dbeta_1 + dbeta_2 + dbeta_3", "seconds", note)
    work.step("Sigma_theta", "theta_1 + theta_2 + theta_3", "angle", decimals=3)


def triangle_steps(work: Working, triangle: Triangle, found: ReducedTriangle) -> None:
    unit = feet.unit_in(found.grid)
    _task(work, unit, triangle, found)
    letter = _on_the_ellipsoid(work, unit, found, has_spare=not triangle.third and triangle.angle3 is not None)
    _corrections(work, unit, found, letter)
    _in_the_plane(work, unit, found, letter)
    reduction.warn_if_long(work, *found.sides)
    lengths = {f"d_{first}{second}": side.distance for (first, second), side in zip(_SIDES, found.sides, strict=True)}
    for number, side in enumerate(found.sides[1:], 2):
        lengths |= {f"X_{number}": side.start.x, f"Y_{number}": side.start.y}
    exact = {"Sigma_delta": (-found.excess, "seconds"), "Sigma_theta": (180.0, "direction")}
    check(work, exact | feet.lengths(unit, **lengths))
    angles = {f"theta_{number}": dms(angle, 3) for number, angle in enumerate(found.plane_angles, 1)}
    work.answer(
        {"epsilon": decimal(found.excess, 3) + "″"} | angles | {name: length(v, unit) for name, v in lengths.items()}
    )
