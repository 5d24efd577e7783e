"""The steps between B, L and X, Y in any projection."""

import math
from dataclasses import replace

import numpy as np

from isocol.geodesy.angles import wrap_longitude
from isocol.i18n import tr
from isocol.projections.albers import Albers
from isocol.projections.base import Family, Projection
from isocol.projections.characteristic import Expandable
from isocol.projections.chebyshev import Chebyshev
from isocol.projections.gauss_kruger import GaussKruger
from isocol.projections.gauss_sphere import OnGaussSphere
from isocol.projections.local import Local
from isocol.projections.oblique_lambert import ObliqueLambert
from isocol.projections.oblique_mercator import ObliqueMercator
from isocol.reports import gauss_kruger_steps
from isocol.reports.document import Equation
from isocol.reports.working import Working, dms, significant

ISOMETRIC = "artanh(sin({0})) - e * artanh(e * sin({0}))"
BAND = "b**2 / 2 * (sin({0}) / (1 - e2*sin({0})**2) + artanh(e * sin({0})) / e)"
FORWARD_SERIES = "<i>z</i> = <i>x</i> + <i>iy</i> = Σ <i>C</i><sub><i>j</i></sub> · <i>w</i><sup><i>j</i></sup>"
REVERSED_SERIES = "<i>w</i> = Σ <i>C</i>′<sub><i>j</i></sub> · <i>z</i><sup><i>j</i></sup>"


def _state_zone(work: Working, p: Family) -> None:
    work.given(
        B_0=(p.lat0, "angle"), L_0=(p.lon0, "angle"), m_0=(p.scale, ""), x_0=(p.origin.real, "m"), y_0=(p.y0, "m")
    )
    work.given(a=(p.ellipsoid.a, "m"), e=(math.sqrt(p.ellipsoid.e2), ""), e2=(p.ellipsoid.e2, ""))


def _isometric(work: Working, p: Family, lat: float, lon: float) -> None:
    work.given(B=(lat, "angle"), L=(p.lon0 + wrap_longitude(lon - p.lon0), "angle"))
    _state_zone(work, p)
    work.step("q", ISOMETRIC.format("B"), note=tr("Isometric latitudes of the point and of the principal point:"))
    work.step("q_0", ISOMETRIC.format("B_0"))
    work.step("w", "q - q_0 + i * (L - L_0)")


def _to_plane(work: Working) -> tuple[float, float]:
    return work.step("X", "x_0 + m_0 * Re(z)", "m", tr("Scale and false origin:")), work.step(
        "Y", "y_0 + m_0 * Im(z)", "m"
    )


def _sum_terms(
    work: Working, coefficients: tuple[complex, ...], variable: complex, header: list[str], decimals: int
) -> complex:
    terms = [c * variable**j for j, c in enumerate(coefficients, 1)]
    total = complex(sum(terms))

    def cells(label: str, coefficient: str, term: complex) -> list[str]:
        return [label, coefficient, *(f"{part:z.{decimals}f}".replace("-", "−") for part in (term.real, term.imag))]

    rows = [
        cells(str(j), significant(c, 12), term) for j, (c, term) in enumerate(zip(coefficients, terms, strict=True), 1)
    ]
    work.table(header, [*rows, cells("Σ", "", total)])
    return total


def _diverges(work: Working, converges: bool) -> None:
    if not converges:
        work.say(tr("The series diverges at this point, so rely on the exact result."), warning=True)


def series_forward(work: Working, p: Expandable, lat: float, lon: float, degree: int) -> tuple[float, float]:
    _isometric(work, p, lat, lon)
    series = p.series(degree)
    _diverges(work, bool(np.isfinite(series.forward_or_nan(lat, lon)[0])))
    work.say(tr("The characteristic equation, term by term to degree {}:").format(degree))
    work.blocks.append(Equation([[FORWARD_SERIES]]))
    work.given(
        z=(
            _sum_terms(work, series.coefficients, complex(work["w"]), ["j", tr("Cj, m"), tr("x, m"), tr("y, m")], 4),
            "m",
        )
    )
    return _to_plane(work)


def series_inverse(work: Working, p: Expandable, x: float, y: float, degree: int) -> tuple[float, float]:
    work.given(X=(x, "m"), Y=(y, "m"))
    _state_zone(work, p)
    series = p.series(degree)
    _diverges(work, bool(np.isfinite(series.inverse_or_nan(x, y)[0])))
    work.step("z", "(X - x_0 + i * (Y - y_0)) / m_0", "m")
    work.say(tr("The reversed series, term by term to degree {}:").format(degree))
    work.blocks.append(Equation([[REVERSED_SERIES]]))
    work.given(w=(_sum_terms(work, series.inverse_coefficients, complex(work["z"]), ["j", "C′j", "Δq", "l"], 12), ""))
    work.step("q_0", ISOMETRIC.format("B_0"))
    work.step("q", "q_0 + Re(w)")
    work.step("B", "2 * arctan(exp(q)) - pi/2", "angle", tr("Latitude from the isometric latitude, by iteration:"))
    lat = iterate(work, "B", "2 * arctan(exp(q + e * artanh(e * sin(B)))) - pi/2")
    return lat, math.degrees(work.step("L", "L_0 + Im(w)", "angle"))


def iterate(work: Working, name: str, expression: str) -> float:
    """Repeats a step for an angle until it settles. Shows the first turn in full, and the rest as a table."""
    work.step(name, expression, "angle")
    rows = []
    for turn in range(2, 12):
        before, shown = work[name], len(work.blocks)
        rows.append([str(turn), dms(math.degrees(work.step(name, expression, "angle")), 6)])
        del work.blocks[shown:]
        if not abs(work[name] - before) > 1e-13:
            break
    work.table([tr("Iteration"), name], rows)
    return math.degrees(work[name])


def _on_sphere(work: Working, p: OnGaussSphere, lat: float, lon: float) -> tuple[float, float]:
    _isometric(work, p, lat, lon)
    work.step(
        "R",
        "a * sqrt(1 - e2) / (1 - e2*sin(B_0)**2)",
        "m",
        tr("Gauss's conformal sphere, and its stereographic plane:"),
    )
    work.step("c", "sqrt(1 + e2 * cos(B_0)**4 / (1 - e2))")
    work.step("p", "tan(pi/4 - arcsin(sin(B_0) / c) / 2)")
    work.step("E", "exp(-c * w)")
    work.step("s", "p * (1 - E) / (1 + p**2 * E)")
    if isinstance(p, ObliqueMercator):
        work.given(A_0=(p.azimuth, "angle"), theta=(p.skew, "angle"))
        work.step("z", "2 * R * arctan(s * exp(-i * A_0)) * exp(i * (A_0 + theta))", "m")
    elif isinstance(p, ObliqueLambert):
        work.given(A_0=(p.azimuth, "angle"), phi=(p.cone_lat, "angle"))
        work.step("v", "exp(i * (A_0 - pi/2))")
        work.step("g", "tan(pi/4 - phi/2)")
        work.step("W", "ln((1 + s * g / v) / (1 - s / (g * v)))")
        work.step("z", "v * R * (1 - exp(-W * sin(phi))) / tan(phi)" if p.cone_lat else "v * R * W", "m")
    elif isinstance(p, Chebyshev):
        work.given(varrho=(p.radius, "m"))
        work.step("u", "2 * R * s / varrho")
        work.given(P=(_sum_terms(work, (1.0, *p.coefficients), complex(work["u"]), ["j", "cj", "Re", "Im"], 12), ""))
        work.step("z", "varrho * P", "m")
    else:
        work.step("z", "2 * R * s", "m")
    return _to_plane(work)


def _albers_scales(work: Working, along_parallel: str) -> None:
    work.say(tr("m is the scale along the meridian, and n along the parallel."))
    work.step("r", "a * cos(B) / sqrt(1 - e2*sin(B)**2)", "m")
    work.step("n", along_parallel)
    work.step("m", "m_0**2 / n")


def _albers(work: Working, p: Albers, lat: float, lon: float) -> tuple[float, float]:
    work.given(
        B=(lat, "angle"),
        L=(p.lon0 + wrap_longitude(lon - p.lon0), "angle"),
        B_1=(p.lat1, "angle"),
        B_2=(p.lat2, "angle"),
    )
    _state_zone(work, p)
    work.given(b=(p.ellipsoid.b, "m"))
    work.say(tr("Areas from the equator over one radian of longitude, and radii of the standard parallels:"))
    for index in ("", "_0", "_1", "_2"):
        work.step(f"S{index}", (BAND if p.ellipsoid.f else "b**2 * sin({0})").format(f"B{index}"), "m2")
    for index in "12":
        work.step(f"r_{index}", f"a * cos(B_{index}) / sqrt(1 - e2*sin(B_{index})**2)", "m")
    work.step(
        "alpha",
        "(r_1**2 - r_2**2) / (2 * (S_2 - S_1))" if p.lat1 != p.lat2 else "sin(B_1)",
        note=tr("Constants of the cone:"),
    )
    if abs(work["alpha"]) < 1e-9:
        _albers_scales(work, "m_0 * r_1 / r")
        work.step("z", "(S - S_0) / r_1 + i * r_1 * (L - L_0)", "m")
        return _to_plane(work)
    work.step("c", "r_1**2 / (2 * alpha) + S_1", "m2")
    work.step("varrho_0", "sqrt(2 * alpha * (c - S_0)) / alpha", "m")
    work.step("varrho", "sqrt(2 * alpha * (c - S)) / alpha", "m")
    _albers_scales(work, "m_0 * alpha * varrho / r")
    work.step("z", "varrho_0 - varrho * exp(-i * alpha * (L - L_0))", "m")
    return _to_plane(work)


def _state_similarity(work: Working, p: Local) -> None:
    s = p.similarity
    work.say(tr("Turn, scale and shift of the local system:"))
    work.given(
        theta=(s.angle, "angle"),
        k=(s.scale, ""),
        x_p=(s.pivot.real, "m"),
        y_p=(s.pivot.imag, "m"),
        x_q=(s.target.real, "m"),
        y_q=(s.target.imag, "m"),
    )


def _forward(work: Working, p: Projection, lat: float, lon: float, degree: int) -> tuple[float, float]:
    if isinstance(p, Local):
        x, y = _forward(work, p.base, lat, lon, degree)
        _state_similarity(work, p)
        work.given(x=(x, "m"), y=(y, "m"))
        return (
            work.step("X", "x_q + k * ((x - x_p) * cos(theta) - (y - y_p) * sin(theta))", "m"),
            work.step("Y", "y_q + k * ((x - x_p) * sin(theta) + (y - y_p) * cos(theta))", "m"),
        )
    if isinstance(p, GaussKruger):
        return gauss_kruger_steps.forward(work, p, lat, lon)
    if isinstance(p, Expandable):
        return series_forward(work, p, lat, lon, degree)
    if isinstance(p, OnGaussSphere):
        return _on_sphere(work, p, lat, lon)
    if isinstance(p, Albers):
        return _albers(work, p, lat, lon)
    work.say(tr("PROJ computes this projection, and does not show its steps."))
    return p.forward(lat, lon)


def _inverse(work: Working, p: Projection, x: float, y: float, degree: int) -> tuple[float, float]:
    if isinstance(p, Local):
        _state_similarity(work, p)
        work.given(X=(x, "m"), Y=(y, "m"))
        x = work.step("x", "x_p + ((X - x_q) * cos(theta) + (Y - y_q) * sin(theta)) / k", "m")
        y = work.step("y", "y_p + ((Y - y_q) * cos(theta) - (X - x_q) * sin(theta)) / k", "m")
        return _inverse(work, p.base, x, y, degree)
    if isinstance(p, GaussKruger):
        return gauss_kruger_steps.inverse(work, p, x, y)
    if isinstance(p, Expandable):
        return series_inverse(work, p, x, y, degree)
    lat, lon = p.inverse(x, y)
    work.say(
        tr("This projection has no textbook inverse. Isocol's B and L are put through the forward formulas instead.")
    )
    _forward(work, p, lat, lon, degree)
    return lat, lon


def _too_wide(p: Projection, lon: float) -> bool:
    return isinstance(p, GaussKruger) and abs(wrap_longitude(lon - p.lon0)) > gauss_kruger_steps.RANGE


def _recentred(p: GaussKruger, lat: float) -> GaussKruger:
    """The same projection about a principal point near the latitude, if its own is far, as a state zone's is."""
    return p if abs(lat - p.lat0) < 12 else replace(p, lat0=int(lat), x0=p.forward(int(lat), p.lon0)[0])


def close_forward(work: Working, p: Projection, lat: float, lon: float, found: tuple[float, float]) -> None:
    exact, back = p.forward(lat, lon), p.inverse_or_nan(*found)
    work.compare([("B", float(back[0]), lat, "angle"), ("L", float(back[1]), lon, "angle")], reverse=True)
    work.compare([("X", found[0], exact[0], "m"), ("Y", found[1], exact[1], "m")])


def close_inverse(work: Working, p: Projection, x: float, y: float, found: tuple[float, float]) -> None:
    exact, back = p.inverse(x, y), p.forward_or_nan(*found)
    work.compare([("X", float(back[0]), x, "m"), ("Y", float(back[1]), y, "m")], reverse=True)
    work.compare([("B", found[0], exact[0], "angle"), ("L", float(wrap_longitude(found[1])), exact[1], "angle")])


def forward(work: Working, p: Projection, lat: float, lon: float, degree: int) -> None:
    """With the characteristic equation as well, where the textbook's Gauss-Krüger falls short."""
    close_forward(work, p, lat, lon, _forward(work, p, lat, lon, degree))
    if isinstance(p, GaussKruger) and _too_wide(p, lon):
        close_forward(work, p, lat, lon, series_forward(work, _recentred(p, lat), lat, lon, degree))


def inverse(work: Working, p: Projection, x: float, y: float, degree: int) -> None:
    close_inverse(work, p, x, y, _inverse(work, p, x, y, degree))
    lat, lon = p.inverse(x, y)
    if isinstance(p, GaussKruger) and _too_wide(p, lon):
        close_inverse(work, p, x, y, series_inverse(work, _recentred(p, lat), x, y, degree))
