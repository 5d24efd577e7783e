"""What takes a line between the ellipsoid and the plane: its mean scale, and its arc-to-chord corrections."""

from isocol.geodesy.plane import LineEnd, Solution
from isocol.geodesy.units import LengthUnit
from isocol.i18n import tr
from isocol.projections.base import Projection
from isocol.reports.steps import feet, shared
from isocol.reports.steps.factors import factors
from isocol.reports.steps.projection import in_reach
from isocol.reports.working import Working

_LONGEST = 100_000  # metres


def by_textbook(p: Projection, line: Solution) -> bool:
    return in_reach(p, line.start.lon) and in_reach(p, line.end.lon)


def convergence(work: Working, p: Projection, end: LineEnd, number: int, text: str) -> None:
    """γ at an end, as `gamma_number`."""
    with work.unlogged():
        work.given({"B": (end.lat, "angle"), "L": (end.lon, "angle")}, text)
        factors(work, p)
    work.rename("gamma", f"gamma_{number}")


def _in_gauss_kruger(work: Working, p: Projection, unit: LengthUnit, first: int, second: int) -> None:
    assert p.textbook
    shared.ellipsoid(work, p.ellipsoid, ["ep2"])
    feet.restate(work, unit, "R")
    scaled = p.textbook.scale != 1
    work.recall(feet.lengths(unit, Y_0=p.textbook.central_y) | ({"m_0": (p.textbook.scale, "")} if scaled else {}))
    radius = "R_0" if scaled else "R"
    scale = f"1 + y_m**2 / (2*{radius}**2) + dy**2 / (24*{radius}**2) + y_m**4 / (24*{radius}**4)"
    bend = "rho / (2*{0}**2) * (dx * (y_m {1} dy/6 - y_m**3 / (3*{0}**2)) + ep2 * y_m**2 * dy * sin(2*B_m) / {0})"
    with work.once("reductions"):
        note = tr("The mean ordinate from the central meridian, the line's scale, and the arc-to-chord corrections:")
        work.step("y_m", f"(Y_{first} + Y_{second}) / 2 - Y_0", unit.key, note, 1)
        if scaled:
            work.step("R_0", "m_0 * R", unit.key, decimals=0)
        work.step(f"m_{first}{second}", f"m_0 * ({scale})" if scaled else scale, decimals=9)
        work.step(f"delta_{first}{second}", f"-({bend.format(radius, '-')})", "seconds")
        work.step(f"delta_{second}{first}", bend.format(radius, "+"), "seconds")


def _in_any_plane(work: Working, p: Projection, line: Solution, first: int, second: int) -> None:
    start, end, scale = line.start, line.end, f"m_{first}{second}"
    if p.conformal:
        middle = p.inverse((start.x + end.x) / 2, (start.y + end.y) / 2)
        found = {}
        work.say(tr("The scale at the line's start, middle and end:"))
        with work.unlogged():
            for name, (lat, lon) in (("m_a", (start.lat, start.lon)), ("m_m", middle), ("m_b", (end.lat, end.lon))):
                work.given({"B": (lat, "angle"), "L": (lon, "angle")})
                factors(work, p)
                found[name] = (work["m"], "")
        work.given(found)
        work.step(scale, "(m_a + 4*m_m + m_b) / 6", note=tr("The line's mean scale, by Simpson's rule:"), decimals=9)
    else:
        work.given(
            {scale: (line.distance / line.geodesic_length, "")},
            tr("The scale depends on the direction here, so the line's mean scale is taken from the geodesic:"),
        )
    work.say(tr("Arc-to-chord corrections at both ends, from the exact geodesic:"))
    corrections = {f"delta_{first}{second}": start.arc_to_chord, f"delta_{second}{first}": end.arc_to_chord}
    work.given({name: (value, "seconds") for name, value in corrections.items()})


def reductions(work: Working, p: Projection, line: Solution, unit: LengthUnit, first: int = 1, second: int = 2) -> None:
    """m_12, δ_12 and δ_21, for ends with these numbers.

    The working holds B_m and R, and in `unit` their Y and the increments.
    """
    if by_textbook(p, line):
        _in_gauss_kruger(work, p, unit, first, second)
    else:
        _in_any_plane(work, p, line, first, second)


def warn_if_long(work: Working, *lines: Solution) -> None:
    if max(line.distance for line in lines) > _LONGEST:
        text = tr("These approximations are meant for lines of up to about 100 km, so rely on the exact result.")
        work.say(text, warning=True)
