"""Gauss-Krüger as courses teach it: by series in the longitude l, and back by series in the ordinate y."""

from isocol.geodesy.ellipsoid import KRASOVSKY, Ellipsoid
from isocol.i18n import QT_TR_NOOP
from isocol.projections.base import PREFIX_UNIT
from isocol.projections.steps import Formula, Given, Step, Textbook

_REACH = 4.5  # degrees from the central meridian
_PAST_REACH = QT_TR_NOOP(
    "The textbook's series hold to 1 mm within 4°30′ of the central meridian. "
    "This point is {:.1f}° from it, so rely on the exact result."
)
_PRIME_VERTICAL = QT_TR_NOOP("Radius of curvature of the prime vertical:")
_COEFFICIENTS = QT_TR_NOOP("Coefficients of the series:")
_ABSCISSA = QT_TR_NOOP("Abscissa:")
_ORDINATE = QT_TR_NOOP("Ordinate from the central meridian:")
_LONGITUDE = QT_TR_NOOP("Longitude from the central meridian:")

_RECTIFYING_RADIUS = (
    Formula("n", "f / (2 - f)", note=QT_TR_NOOP("Third flattening, and the mean radius of the meridian:")),
    Formula("A", "a / (1 + n) * (1 + n**2/4 + n**4/64)", "m"),
)
_START = (Formula("l", "L - L_0", "rad", _LONGITUDE), Formula("c", "cos(B)**2"))

# The same series with Krasovsky's a and e² put in.
_ON_KRASOVSKY = (
    Formula("N", "6399698.902 - (21562.267 - (108.973 - 0.612*c)*c)*c", "m", _PRIME_VERTICAL),
    Formula(
        "a_0",
        "32140.404 - (135.3302 - (0.7092 - 0.0040*c)*c)*c",
        "m",
        QT_TR_NOOP("Coefficients of the working formulas for Krasovsky's ellipsoid:"),
    ),
    Formula("a_24", "((0.0000076*c + 0.0025269)*c + 0.25)*c - 0.0416667"),
    Formula("a_26", "((0.00562*c + 0.16358)*c - 0.08333)*c + 0.00139"),
    Formula("a_28", "((0.125*c - 0.104)*c + 0.014)*c"),
    Formula("b_13", "(0.00112309*c + 0.33333333)*c - 0.16666667"),
    Formula("b_15", "((0.004043*c + 0.196743)*c - 0.166667)*c + 0.008333"),
    Formula("b_17", "((0.1429*c - 0.1667)*c + 0.0361)*c - 0.0002"),
    Formula(
        "x",
        "6367558.4969*B + ((((a_28*l**2 + a_26)*l**2 + a_24)*l**2 + 0.5)*l**2*N - a_0) * sin(B) * cos(B)",
        "m",
        _ABSCISSA,
    ),
    Formula("y", "(((b_17*l**2 + b_15)*l**2 + b_13)*l**2 + 1) * l * N * cos(B)", "m", _ORDINATE),
)
_ON_ANY_ELLIPSOID = (
    *_RECTIFYING_RADIUS,
    Formula("N", "a / sqrt(1 - e2*sin(B)**2)", "m", _PRIME_VERTICAL),
    Formula(
        "S",
        "A * (B - (3*n/2 - 9*n**3/16) * sin(2*B) + (15*n**2/16 - 15*n**4/32) * sin(4*B) - 35*n**3/48 * sin(6*B))",
        "m",
        QT_TR_NOOP("Arc of the meridian from the equator:"),
    ),
    Formula("t", "tan(B)"),
    Formula("eta2", "e2 * c / (1 - e2)"),
    Formula("a_4", "(5 - t**2 + 9*eta2 + 4*eta2**2) / 24 * c", note=_COEFFICIENTS),
    Formula("a_6", "(61 - 58*t**2 + t**4 + 270*eta2 - 330*eta2*t**2) / 720 * c**2"),
    Formula("b_3", "(1 - t**2 + eta2) / 6 * c"),
    Formula("b_5", "(5 - 18*t**2 + t**4 + 14*eta2 - 58*eta2*t**2) / 120 * c**2"),
    Formula("b_7", "(61 - 479*t**2 + 179*t**4 - t**6) / 5040 * c**3"),
    Formula("x", "S + ((a_6*l**2 + a_4)*l**2 + 0.5) * l**2 * N * sin(B) * cos(B)", "m", _ABSCISSA),
    Formula("y", "(((b_7*l**2 + b_5)*l**2 + b_3)*l**2 + 1) * l * N * cos(B)", "m", _ORDINATE),
)
_INVERSE = (
    *_RECTIFYING_RADIUS,
    Formula("beta", "x / A", "angle", QT_TR_NOOP("Latitude of the foot of the ordinate on the central meridian:")),
    Formula(
        "B_x",
        "beta + (3*n/2 - 27*n**3/32) * sin(2*beta) + (21*n**2/16 - 55*n**4/32) * sin(4*beta)"
        " + 151*n**3/96 * sin(6*beta) + 1097*n**4/512 * sin(8*beta)",
        "angle",
    ),
    Formula("N_x", "a / sqrt(1 - e2*sin(B_x)**2)", "m", _PRIME_VERTICAL),
    Formula("t", "tan(B_x)"),
    Formula("eta2", "e2 * cos(B_x)**2 / (1 - e2)"),
    Formula("z", "y / N_x"),
    Formula("a_4", "(5 + 3*t**2 + eta2 - 9*eta2*t**2 - 4*eta2**2) / 24", note=_COEFFICIENTS),
    Formula("a_6", "(61 + 90*t**2 + 45*t**4) / 720"),
    Formula("b_3", "(1 + 2*t**2 + eta2) / 6"),
    Formula("b_5", "(5 + 28*t**2 + 24*t**4 + 6*eta2 + 8*eta2*t**2) / 120"),
    Formula("b_7", "(61 + 662*t**2 + 1320*t**4 + 720*t**6) / 5040"),
    Formula("B", "B_x - t * (1 + eta2) * z**2 * (0.5 - (a_4 - a_6*z**2)*z**2)", "angle", QT_TR_NOOP("Latitude:")),
    Formula("l", "z / cos(B_x) * (1 - (b_3 - (b_5 - b_7*z**2)*z**2)*z**2)", "rad", _LONGITUDE),
    Formula("L", "L_0 + l", "angle"),
)


def _catalogue_origin(number: float) -> tuple[list[Step], list[Step]]:
    """The steps to a state zone's X and Y, and from them."""
    zone = Given({"n_z": (number, "")})
    with_number = Formula(
        "Y", "y + (n_z + 0.5) * 10**6", "m", QT_TR_NOOP("Catalogue ordinate, with the zone's number:")
    )
    without_number = Formula("y", "Y - (n_z + 0.5) * 10**6", "m", _ORDINATE)
    return [Formula("X", "x", "m"), zone, with_number], [Formula("x", "X", "m"), zone, without_number]


def _any_origin(scale: float, x_at_equator: float, y0: float) -> tuple[list[Step], list[Step]]:
    zone = Given(
        {"m_0": (scale, ""), "X_0": (x_at_equator, "m"), "Y_0": (y0, "m")},
        QT_TR_NOOP("The zone's scale, and its coordinates where the central meridian meets the equator:"),
    )
    return (
        [zone, Formula("X", "X_0 + m_0*x", "m"), Formula("Y", "Y_0 + m_0*y", "m")],
        [zone, Formula("x", "(X - X_0) / m_0", "m"), Formula("y", "(Y - Y_0) / m_0", "m")],
    )


def textbook(ellipsoid: Ellipsoid, scale: float, x_at_equator: float, y0: float) -> Textbook:
    number, easting = divmod(y0, PREFIX_UNIT)
    if scale == 1 and not x_at_equator and number >= 1 and easting == 500_000:
        to_plane, from_plane = _catalogue_origin(number)
    else:
        to_plane, from_plane = _any_origin(scale, x_at_equator, y0)
    series = _ON_KRASOVSKY if ellipsoid == KRASOVSKY else _ON_ANY_ELLIPSOID
    return Textbook([*_START, *series, *to_plane], [*from_plane, *_INVERSE], _REACH, _PAST_REACH, y0)
