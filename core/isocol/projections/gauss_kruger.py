"""The Gauss-Krüger (transverse Mercator) projection, by Krüger's series in the third flattening n to order 6.

On the Earth it holds to 10 nm within 3,900 km of the central meridian. Points where the first neglected term
nears 1 mm are refused: on the equator, those over 66° from the central meridian.
"""

import math
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property, lru_cache

import numpy as np
from numpy.polynomial import chebyshev

from isocol.arrays import Complexes, Floats, horner, pair
from isocol.geodesy.ellipsoid import Ellipsoid
from isocol.i18n import tr
from isocol.projections import power_series
from isocol.projections.characteristic import Expandable

# Row j holds the factors of nʲ, nʲ⁺¹, … n⁶ in the coefficient of sin 2jζ.
_ALPHA = (
    (1 / 2, -2 / 3, 5 / 16, 41 / 180, -127 / 288, 7891 / 37800),
    (13 / 48, -3 / 5, 557 / 1440, 281 / 630, -1983433 / 1935360),
    (61 / 240, -103 / 140, 15061 / 26880, 167603 / 181440),
    (49561 / 161280, -179 / 168, 6601661 / 7257600),
    (34729 / 80640, -3418889 / 1995840),
    (212378941 / 319334400,),
)
_BETA = (
    (1 / 2, -2 / 3, 37 / 96, -1 / 360, -81 / 512, 96199 / 604800),
    (1 / 48, 1 / 15, -437 / 1440, 46 / 105, -1118711 / 3870720),
    (17 / 480, -37 / 840, -209 / 4480, 5569 / 90720),
    (4397 / 161280, -11 / 504, -830251 / 7257600),
    (4583 / 161280, -108847 / 3991680),
    (20648693 / 638668800,),
)


class _Kruger:
    """The series of one ellipsoid, as polynomials in cos 2ζ: Σ αj·sin 2jζ = sin 2ζ · forward(cos 2ζ)."""

    def __init__(self, ellipsoid: Ellipsoid) -> None:
        n = ellipsoid.f / (2 - ellipsoid.f)
        self.radius = ellipsoid.a / (1 + n) * (1 + n**2 / 4 + n**4 / 64 + n**6 / 256)
        alpha, beta = (
            np.array([sum(c * n ** (j + i) for i, c in enumerate(row)) for j, row in enumerate(table, 1)])
            for table in (_ALPHA, _BETA)
        )
        j = np.arange(1, 7)
        # sin 2jζ / sin 2ζ is the derivative of the Chebyshev polynomial Tj, over j.
        self.forward, self.inverse = (chebyshev.cheb2poly(chebyshev.chebder([0, *(c / j)])) for c in (alpha, beta))
        self.slope = chebyshev.cheb2poly([1, *(2 * j * alpha)])
        if not n:  # numpy has trimmed a sphere's zeros
            self.forward, self.inverse, self.slope = np.zeros(2), np.zeros(2), np.array([1.0, 0.0])
        # The neglected terms are about 1.1·n⁷·a·cosh 14η; allow them half a millimetre.
        room = 5e-4 / max(1.1 * n**7 * ellipsoid.a, 1e-19)
        self.widest_eta = math.acosh(room) / 14 if room > 20 else -1.0
        self.widest_sinh = math.sinh(self.widest_eta)


_kruger = lru_cache(maxsize=32)(_Kruger)


def _sin_cos(angle: Floats) -> tuple[Floats, Floats]:
    """Both from one tangent."""
    t = np.tan(angle / 2)
    square = t * t
    share = 1 / (1 + square)
    return 2 * t * share, (1 - square) * share


# The three below do without numpy's sinh, arcsinh and arctan2, which are slow on processors that lack AVX-512.
# Their errors are absolute, near 1e-16, and that is all that a coordinate needs.
def _sinh_cosh(value: Floats) -> tuple[Floats, Floats]:
    rising = np.exp(value)
    falling = 1 / rising
    return (rising - falling) * 0.5, (rising + falling) * 0.5


def _arsinh(sinh: Floats, cosh: Floats) -> Floats:
    return np.copysign(np.log(np.abs(sinh) + cosh), sinh)


def _angle(sin: Floats, cos: Floats) -> Floats:
    return np.arctan2(sin, cos) if (cos <= 0).any() else np.arctan(sin / cos)


def _doubled(sin_xi: Floats, cos_xi: Floats, sinh_eta: Floats, cosh_eta: Floats) -> tuple[Complexes, Complexes]:
    """sin 2ζ and cos 2ζ for ζ = ξ + iη."""
    sin2, cos2 = 2 * sin_xi * cos_xi, 1 - 2 * sin_xi * sin_xi
    sinh2, cosh2 = 2 * sinh_eta * cosh_eta, 1 + 2 * sinh_eta * sinh_eta
    return pair(sin2 * cosh2, cos2 * sinh2), pair(cos2 * cosh2, -sin2 * sinh2)


@dataclass(frozen=True)
class GaussKruger(Expandable):
    """The conformal projection with constant scale on the central meridian `lon0`."""

    family = "gauss-kruger"

    @cached_property
    def _series(self) -> _Kruger:
        return _kruger(self.ellipsoid)

    @cached_property
    def principal_arc(self) -> float:
        return self.ellipsoid.meridian_arc(self.lat0)

    def _on_sphere(self, tau: Floats, l: Floats) -> tuple[Floats, Floats, Floats, Floats]:
        """sin ξ′, cos ξ′, sinh η′, cosh η′: the same projection of the conformal sphere."""
        sin_l, cos_l = _sin_cos(l)
        share = 1 / np.sqrt(tau * tau + cos_l * cos_l)
        sinh_eta = sin_l * share
        sinh_eta[np.abs(sinh_eta) > self._series.widest_sinh] = np.nan
        return tau * share, cos_l * share, sinh_eta, np.sqrt(1 + sinh_eta * sinh_eta)

    def zeta(self, tau: Floats, l: Floats) -> tuple[Floats, Floats]:
        """ξ and η: x from the equator and y, in units of the meridian's mean radius."""
        sin_xi, cos_xi, sinh_eta, cosh_eta = self._on_sphere(tau, l)
        sin2, cos2 = _doubled(sin_xi, cos_xi, sinh_eta, cosh_eta)
        shift = horner(self._series.forward, cos2)
        shift *= sin2
        return _angle(sin_xi, cos_xi) + shift.real, _arsinh(sinh_eta, cosh_eta) + shift.imag

    def mapping(self, tau: Floats, l: Floats) -> Complexes:
        xi, eta = self.zeta(tau, l)
        return pair(xi * self._series.radius - self.principal_arc, eta * self._series.radius)

    def slope(self, tau: Floats, l: Floats) -> Complexes:
        sin_xi, cos_xi, sinh_eta, cosh_eta = self._on_sphere(tau, l)
        cos = pair(cos_xi * cosh_eta, -sin_xi * sinh_eta)  # dζ′/dw = cos ζ′
        cos2: Complexes = np.asarray(2 * cos * cos - 1)
        return self._series.radius * cos * horner(self._series.slope, cos2)

    def inverse_mapping(self, z: Complexes) -> tuple[Floats, Floats]:
        series = self._series
        xi, eta = (z.real + self.principal_arc) / series.radius, z.imag / series.radius
        xi[(np.abs(xi) > math.pi) | (np.abs(eta) > series.widest_eta + 0.1)] = np.nan
        sin2, cos2 = _doubled(*_sin_cos(xi), *_sinh_cosh(eta))
        shift = horner(series.inverse, cos2)
        shift *= sin2
        (sin_xi, cos_xi), sinh_eta = _sin_cos(xi - shift.real), _sinh_cosh(eta - shift.imag)[0]
        sinh_eta[np.abs(sinh_eta) > series.widest_sinh] = np.nan
        # The floor keeps the pole finite.
        return sin_xi / np.sqrt(sinh_eta * sinh_eta + cos_xi * cos_xi + 1e-60), _angle(sinh_eta, cos_xi)

    def expansion(self, degree: int) -> power_series.Series:
        # With s = sin B and r = N·cos B:  ds/dq = (1 - s²)(1 - e²s²)/(1 - e²),  dr/dq = -r·s,  dX/dq = r.
        e2 = Decimal(self.ellipsoid.e2)
        s = [Decimal(math.sin(math.radians(self.lat0)))]
        r = [Decimal(self.ellipsoid.parallel_radius(self.lat0))]
        s2: power_series.Series = []
        for k in range(degree - 1):
            s2.append(power_series.term(s, s, k))
            r.append(-power_series.term(r, s, k) / (k + 1))
            s.append(((k == 0) - (1 + e2) * s2[k] + e2 * power_series.term(s2, s2, k)) / (1 - e2) / (k + 1))
        return power_series.integral(r)

    def _own_limit(self) -> str:
        return tr("it is too far from the central meridian for Krüger's series to hold to 1 mm")
