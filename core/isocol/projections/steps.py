"""A family's formulas as data. A passport prints them, and a worked solution prints and evaluates the same ones.

Expressions are Python's, over the symbols of the family's parameters, the point's B and L, the ellipsoid's a, b, f, e
and e2, and the results of earlier steps. Angles are in radians, `deg` is one degree, and i is the imaginary unit.
"""

import math
from dataclasses import dataclass
from typing import Any

from isocol.geodesy.ellipsoid import Ellipsoid
from isocol.i18n import QT_TR_NOOP

ISOMETRIC_LATITUDE = "artanh(sin({0})) - e * artanh(e * sin({0}))"
PARALLEL_RADIUS = "a * cos({0}) / sqrt(1 - e2*sin({0})**2)"


def band_area(ellipsoid: Ellipsoid, latitude: str) -> str:
    """The expression for the area between the equator and a parallel, over one radian of longitude."""
    if not ellipsoid.f:
        return f"b**2 * sin({latitude})"
    return f"b**2 / 2 * (sin({latitude}) / (1 - e2*sin({latitude})**2) + artanh(e * sin({latitude})) / e)"


def ellipsoid_constants(ellipsoid: Ellipsoid) -> dict[str, tuple[float, str]]:
    return {
        "a": (ellipsoid.a, "m"),
        "b": (ellipsoid.b, "m"),
        "f": (ellipsoid.f, ""),
        "e": (math.sqrt(ellipsoid.e2), ""),
        "e2": (ellipsoid.e2, ""),
    }


@dataclass(frozen=True)
class Formula:
    """`unit` is `m`, `m2`, `angle` (shown in degrees), `rad`, or none. `note` is a sentence to put before it.

    `decimals` are for a result that needs fewer than usual.
    """

    symbol: str
    expression: str
    unit: str = ""
    note: str = ""
    decimals: int | None = None


@dataclass(frozen=True)
class Given:
    """Constants by their symbols, each with its unit. Angles are in degrees."""

    values: dict[str, tuple[float, str]]
    note: str = ""


@dataclass(frozen=True)
class PowerSum:
    """`symbol` = c1·`variable` + c2·`variable`² + …"""

    symbol: str
    variable: str
    coefficients: tuple[complex, ...]

    @property
    def expression(self) -> str:
        powers = (f"c_{j} * {self.variable}**{j}" for j in range(2, len(self.coefficients) + 1))
        return " + ".join([self.variable if self.coefficients[0] == 1 else f"c_1 * {self.variable}", *powers])


@dataclass(frozen=True)
class PoleSum:
    """`symbol` = a1 / (`variable` - p1) + a2 / (`variable` - p2) + …, with too many terms to write out."""

    symbol: str
    variable: str
    poles: tuple[complex, ...]
    strengths: tuple[complex, ...]

    def value(self, at: Any) -> Any:
        return sum(strength / (at - pole) for pole, strength in zip(self.poles, self.strengths, strict=True))


Step = Formula | Given | PowerSum | PoleSum

MEAN_RADIUS = Formula("R", "a * sqrt(1 - e2) / (1 - e2*sin(B_0)**2)", "m")
SCALE_AND_ORIGIN = (
    Formula("X", "x_0 + m_0 * Re(z)", "m", QT_TR_NOOP("Scale and false origin:")),
    Formula("Y", "y_0 + m_0 * Im(z)", "m"),
)


@dataclass(frozen=True)
class Numbering:
    """A state zone's number n and its `meridian`, with the expressions for n from L and from Y, and for L_0 from n."""

    number: int
    meridian: float
    from_longitude: str
    from_ordinate: str
    to_meridian: str


@dataclass(frozen=True)
class Textbook:
    """The working formulas that a course gives for a projection, in place of its closed form.

    `start` leads from B, L and L_0 to what `forward` and `factors` need. The one goes on to x and y, which `origin`
    takes to X and Y, and the other to gamma and m. They hold to 1 mm within `reach` degrees of the central meridian.
    `central_y` is that meridian's Y and `scale` its m, from which the course's reductions of a line count.
    """

    start: list[Step]
    forward: list[Step]
    origin: list[Step]
    inverse: list[Step]
    factors: list[Step]
    reach: float
    central_y: float
    scale: float
    numbering: Numbering | None
