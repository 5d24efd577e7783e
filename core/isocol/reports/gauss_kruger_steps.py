"""Gauss-Krüger by the textbook's series in l and in y."""

import math

from isocol.geodesy.angles import wrap_longitude
from isocol.geodesy.ellipsoid import KRASOVSKY, Ellipsoid
from isocol.i18n import tr
from isocol.projections.gauss_kruger import GaussKruger
from isocol.reports.working import Working

RANGE = 4.5  # degrees from the central meridian
_ARC = "A * (B - (3*n/2 - 9*n**3/16) * sin(2*B) + (15*n**2/16 - 15*n**4/32) * sin(4*B) - 35*n**3/48 * sin(6*B))"
_WORKING_COEFFICIENTS = {  # Krasovsky's ellipsoid; c = cos² B
    "a_24": "((0.0000076*c + 0.0025269)*c + 0.25)*c - 0.0416667",
    "a_26": "((0.00562*c + 0.16358)*c - 0.08333)*c + 0.00139",
    "a_28": "((0.125*c - 0.104)*c + 0.014)*c",
    "b_13": "(0.00112309*c + 0.33333333)*c - 0.16666667",
    "b_15": "((0.004043*c + 0.196743)*c - 0.166667)*c + 0.008333",
    "b_17": "((0.1429*c - 0.1667)*c + 0.0361)*c - 0.0002",
}


def _range_warning(work: Working, projection: GaussKruger, lon: float) -> None:
    if (away := abs(float(wrap_longitude(lon - projection.lon0)))) > RANGE:
        work.say(
            tr(
                "The textbook's series hold to 1 mm within 4°30′ of the central meridian. "
                "This point is {:.1f}° from it, so rely on the exact result."
            ).format(away),
            warning=True,
        )


def _rectifying_radius(work: Working, ellipsoid: Ellipsoid) -> None:
    work.given(a=(ellipsoid.a, "m"), f=(ellipsoid.f, ""), e2=(ellipsoid.e2, ""))
    work.step("n", "f / (2 - f)", note=tr("Third flattening, and the mean radius of the meridian:"))
    work.step("A", "a / (1 + n) * (1 + n**2/4 + n**4/64)", "m")


def _origin(work: Working, projection: GaussKruger) -> bool:
    """States the scale and the false origin, unless they are those of a state zone."""
    x0 = projection.origin.real - projection.scale * projection.principal_arc
    catalogue = projection.scale == 1 and not x0 and projection.y0 % 1e6 == 5e5 and projection.y0 > 1e6
    if catalogue:
        work.given(n_z=(projection.y0 // 1e6, ""))
    else:
        work.say(tr("The zone's scale, and its coordinates where the central meridian meets the equator:"))
        work.given(m_0=(projection.scale, ""), X_0=(x0, "m"), Y_0=(projection.y0, "m"))
    return catalogue


def forward(work: Working, projection: GaussKruger, lat: float, lon: float) -> tuple[float, float]:
    ellipsoid = projection.ellipsoid
    work.given(
        B=(lat, "angle"),
        L=(projection.lon0 + wrap_longitude(lon - projection.lon0), "angle"),
        L_0=(projection.lon0, "angle"),
    )
    _range_warning(work, projection, lon)
    work.step("l", "L - L_0", "rad", tr("Longitude from the central meridian:"))
    work.step("c", "cos(B)**2")
    normal = tr("Radius of curvature of the prime vertical:")
    if ellipsoid == KRASOVSKY:
        work.step("N", "6399698.902 - (21562.267 - (108.973 - 0.612*c)*c)*c", "m", normal)
        work.step(
            "a_0",
            "32140.404 - (135.3302 - (0.7092 - 0.0040*c)*c)*c",
            "m",
            tr("Coefficients of the working formulas for Krasovsky's ellipsoid:"),
        )
        for name, expression in _WORKING_COEFFICIENTS.items():
            work.step(name, expression)
        work.step(
            "x",
            "6367558.4969*B + ((((a_28*l**2 + a_26)*l**2 + a_24)*l**2 + 0.5)*l**2*N - a_0) * sin(B) * cos(B)",
            "m",
            tr("Abscissa:"),
        )
        work.step(
            "y",
            "(((b_17*l**2 + b_15)*l**2 + b_13)*l**2 + 1) * l * N * cos(B)",
            "m",
            tr("Ordinate from the central meridian:"),
        )
    else:
        _rectifying_radius(work, ellipsoid)
        work.step("N", "a / sqrt(1 - e2*sin(B)**2)", "m", normal)
        work.step("S", _ARC, "m", tr("Arc of the meridian from the equator:"))
        work.step("t", "tan(B)")
        work.step("eta2", "e2 * c / (1 - e2)")
        work.step("a_4", "(5 - t**2 + 9*eta2 + 4*eta2**2) / 24 * c", note=tr("Coefficients of the series:"))
        work.step("a_6", "(61 - 58*t**2 + t**4 + 270*eta2 - 330*eta2*t**2) / 720 * c**2")
        work.step("b_3", "(1 - t**2 + eta2) / 6 * c")
        work.step("b_5", "(5 - 18*t**2 + t**4 + 14*eta2 - 58*eta2*t**2) / 120 * c**2")
        work.step("b_7", "(61 - 479*t**2 + 179*t**4 - t**6) / 5040 * c**3")
        work.step("x", "S + ((a_6*l**2 + a_4)*l**2 + 0.5) * l**2 * N * sin(B) * cos(B)", "m", tr("Abscissa:"))
        work.step(
            "y",
            "(((b_7*l**2 + b_5)*l**2 + b_3)*l**2 + 1) * l * N * cos(B)",
            "m",
            tr("Ordinate from the central meridian:"),
        )
    if _origin(work, projection):
        return work["x"], work.step(
            "Y", "y + (n_z + 0.5) * 10**6", "m", tr("Catalogue ordinate, with the zone's number:")
        )
    return work.step("X", "X_0 + m_0*x", "m"), work.step("Y", "Y_0 + m_0*y", "m")


def inverse(work: Working, projection: GaussKruger, x: float, y: float) -> tuple[float, float]:
    work.given(X=(x, "m"), Y=(y, "m"), L_0=(projection.lon0, "angle"))
    _range_warning(work, projection, projection.inverse(x, y)[1])
    if _origin(work, projection):
        work.given(x=(x, "m"))
        work.step("y", "Y - (n_z + 0.5) * 10**6", "m", tr("Ordinate from the central meridian:"))
    else:
        work.step("x", "(X - X_0) / m_0", "m")
        work.step("y", "(Y - Y_0) / m_0", "m")
    _rectifying_radius(work, projection.ellipsoid)
    work.step("beta", "x / A", "angle", tr("Latitude of the foot of the ordinate on the central meridian:"))
    work.step(
        "B_x",
        "beta + (3*n/2 - 27*n**3/32) * sin(2*beta) + (21*n**2/16 - 55*n**4/32) * sin(4*beta) + 151*n**3/96 * "
        "sin(6*beta) + 1097*n**4/512 * sin(8*beta)",
        "angle",
    )
    work.step("N_x", "a / sqrt(1 - e2*sin(B_x)**2)", "m", tr("Radius of curvature of the prime vertical:"))
    work.step("t", "tan(B_x)")
    work.step("eta2", "e2 * cos(B_x)**2 / (1 - e2)")
    work.step("z", "y / N_x")
    work.step("a_4", "(5 + 3*t**2 + eta2 - 9*eta2*t**2 - 4*eta2**2) / 24", note=tr("Coefficients of the series:"))
    work.step("a_6", "(61 + 90*t**2 + 45*t**4) / 720")
    work.step("b_3", "(1 + 2*t**2 + eta2) / 6")
    work.step("b_5", "(5 + 28*t**2 + 24*t**4 + 6*eta2 + 8*eta2*t**2) / 120")
    work.step("b_7", "(61 + 662*t**2 + 1320*t**4 + 720*t**6) / 5040")
    lat = work.step("B", "B_x - t * (1 + eta2) * z**2 * (0.5 - (a_4 - a_6*z**2)*z**2)", "angle", tr("Latitude:"))
    work.step(
        "l",
        "z / cos(B_x) * (1 - (b_3 - (b_5 - b_7*z**2)*z**2)*z**2)",
        "rad",
        tr("Longitude from the central meridian:"),
    )
    return math.degrees(lat), math.degrees(work.step("L", "L_0 + l", "angle"))
