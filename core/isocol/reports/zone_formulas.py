"""A zone's projection in symbols alone, from B, L to X, Y: enough to compute it in other software."""

from isocol.i18n import tr
from isocol.projections.albers import Albers
from isocol.projections.base import Family
from isocol.projections.chebyshev import Chebyshev
from isocol.projections.oblique_lambert import ObliqueLambert
from isocol.reports.projection_steps import BAND, ISOMETRIC
from isocol.reports.working import Working

_SPHERE = {
    "R": "sqrt(M_0 * N_0)",
    "c": "sqrt(1 + e2 * cos(B_0)**4 / (1 - e2))",
    "p": "tan(pi/4 - arcsin(sin(B_0) / c) / 2)",
    "s": "p * (1 - exp(-c * w)) / (1 + p**2 * exp(-c * w))",
}


def _lambert(p: Family) -> str:
    """On the equator the cone is Mercator's cylinder."""
    return "N_0 * cos(B_0) * (1 - exp(-w * sin(B_0))) / sin(B_0)" if p.lat0 else "N_0 * w"


def _oblique_lambert(p: ObliqueLambert) -> dict[str, str]:
    return _SPHERE | {
        "v": "exp(i * (A_0 - pi/2))",
        "g": "tan(pi/4 - phi/2)",
        "W": "ln((1 + s * g / v) / (1 - s / (g * v)))",
        "z": "v * R * (1 - exp(-W * sin(phi))) / tan(phi)" if p.cone_lat else "v * R * W",
    }


def _chebyshev(p: Chebyshev) -> dict[str, str]:
    powers = " + ".join(f"c_{j} * u**{j}" for j in range(2, len(p.coefficients) + 2))
    return _SPHERE | {"u": "2 * R * s / varrho", "P": f"u + {powers}", "z": "varrho * P"}


def _albers(p: Albers) -> dict[str, str]:
    band = BAND if p.ellipsoid.f else "b**2 * sin({0})"
    areas = {f"S{index}": band.format(f"B{index}") for index in ("", "_0", "_1", "_2")}
    radii = {"r": "N * cos(B)", "r_1": "N_1 * cos(B_1)", "r_2": "N_2 * cos(B_2)"}
    if p.lat1 == -p.lat2:  # the cone is a cylinder
        cone = {"z": "(S - S_0) / r_1 + i * r_1 * (L - L_0)", "n": "m_0 * r_1 / r"}
    else:
        cone = {
            "alpha": "(r_1**2 - r_2**2) / (2 * (S_2 - S_1))" if p.lat1 != p.lat2 else "sin(B_1)",
            "c": "r_1**2 / (2 * alpha) + S_1",
            "varrho_0": "sqrt(2 * alpha * (c - S_0)) / alpha",
            "varrho": "sqrt(2 * alpha * (c - S)) / alpha",
            "z": "varrho_0 - varrho * exp(-i * alpha * (L - L_0))",
            "n": "m_0 * alpha * varrho / r",
        }
    return areas | radii | cone | {"m": "m_0**2 / n"}


def _at_unit_scale(p: Family) -> dict[str, str]:
    """z = x + iy from the principal point."""
    if isinstance(p, Albers):
        return _albers(p)
    isometric = {"q": ISOMETRIC.format("B"), "q_0": ISOMETRIC.format("B_0"), "w": "q - q_0 + i * (L - L_0)"}
    if isinstance(p, ObliqueLambert):
        return isometric | _oblique_lambert(p)
    if isinstance(p, Chebyshev):
        return isometric | _chebyshev(p)
    others = {
        "gauss-kruger": {"z": "z_GK"},
        "roussilhe": {"R": "sqrt(M_0 * N_0)", "z": "2 * R * tan(z_GK / (2 * R))"},
        "lambert": {"z": _lambert(p)},
        "composite": {"z_L": _lambert(p), "z": "k_1 * z_GK + (1 - k_1) * z_L"},
        "stereographic": _SPHERE | {"z": "2 * R * s"},
        "oblique-mercator": _SPHERE | {"z": "2 * R * arctan(s * exp(-i * A_0)) * exp(i * (A_0 + theta))"},
    }
    return isometric | others[p.family]


def formulas(p: Family) -> dict[str, str]:
    """Each symbol's expression, in the order of computing."""
    return _at_unit_scale(p) | {"X": "x_0 + m_0 * Re(z)", "Y": "y_0 + m_0 * Im(z)"}


def state_formulas(work: Working, p: Family) -> None:
    stated = formulas(p)
    for name, expression in stated.items():
        work.state(name, expression)
    work.say(tr("M and N are the radii of curvature, and the index 0 marks the principal point."))
    if any("z_GK" in expression for expression in stated.values()):
        work.say(tr("z(GK) is the Gauss-Krüger x + iy, counted from that point."))
    if isinstance(p, Albers):
        work.say(tr("m is the scale along the meridian, and n along the parallel."))
