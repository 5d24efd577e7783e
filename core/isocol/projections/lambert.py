"""Lambert's conformal conic: z = N0·cos B0·(1 - exp(-w·sin B0)) / sin B0, which is Mercator's at B0 = 0."""

import math
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property

import numpy as np

from isocol.arrays import Complexes, Floats
from isocol.errors import IsocolError
from isocol.geodesy.ellipsoid import WGS84, Ellipsoid
from isocol.geodesy.numbers import one_number
from isocol.i18n import tr
from isocol.projections import power_series
from isocol.projections.characteristic import Expandable
from isocol.projections.conformal import cone, uncone


@dataclass(frozen=True)
class Lambert(Expandable):
    """The conformal conic whose least scale is on the parallel `lat0`."""

    family = "lambert"

    @classmethod
    def from_parallels(
        cls,
        lat1: float,
        lat2: float,
        lon0: float,
        ellipsoid: Ellipsoid = WGS84,
        *,
        lat0: float | None = None,
        x0: float | None = None,
        y0: float = 0.0,
    ) -> "Lambert":
        """The conic with scale 1 on two parallels. `x0` is the northing at `lat0`, if that is given."""
        lat1, lat2 = one_number(lat1, "lat1"), one_number(lat2, "lat2")
        if not (abs(lat1) < 90 and abs(lat2) < 90):
            raise IsocolError(tr("Standard parallels must lie between -90° and 90°."))
        middle = (lat1 + lat2) / 2
        tangent = cls(middle, lon0, ellipsoid, x0=x0, y0=y0)
        if abs(lat1 - lat2) > 1e-3:
            r1, r2 = ellipsoid.parallel_radius(np.array([lat1, lat2], dtype=float))
            q1, q2 = ellipsoid.isometric_latitude(np.array([lat1, lat2], dtype=float))
            middle = math.degrees(math.asin(math.log(r1 / r2) / (q2 - q1)))
            tangent = replace(tangent, lat0=middle)
        secant = replace(tangent, scale=1 / tangent.factors(lat1, lon0).scale)
        if lat0 is None:
            return secant
        lat0 = one_number(lat0, "lat0")
        if abs(lat0) == 90 and lat0 * middle > 0:  # the apex, which a finite q only approaches
            northing = secant.scale * secant._r0 / secant._n
        else:
            northing = replace(secant, x0=0.0).forward(lat0, lon0)[0]
        return replace(
            secant, x0=(secant.scale * ellipsoid.meridian_arc(lat0) if tangent.x0 is None else tangent.x0) - northing
        )

    @cached_property
    def _n(self) -> float:
        return math.sin(math.radians(self.lat0))

    @cached_property
    def _r0(self) -> float:
        return float(self.ellipsoid.parallel_radius(self.lat0))

    def _w_or_pole(self, tau: Floats, l: Floats) -> Complexes:
        """A pole is the apex or infinity; the tangent of 90° in floating point would leave it in between."""
        w = self._w(tau, l)
        polar = np.abs(tau) > 1e15
        w.real[polar] = np.where(tau[polar] * self._n > 0, 700 / (self._n or 1), np.nan)
        return w

    def mapping(self, tau: Floats, l: Floats) -> Complexes:
        return self._r0 * cone(self._w_or_pole(tau, l), self._n)

    def slope(self, tau: Floats, l: Floats) -> Complexes:
        return np.asarray(self._r0 * np.exp(-self._n * self._w_or_pole(tau, l)))

    def inverse_mapping(self, z: Complexes) -> tuple[Floats, Floats]:
        apex = np.abs(z * self._n - self._r0) < 1e-7 * abs(self._n)
        return self._tau_l(np.where(apex, math.copysign(80, self._n), uncone(z / self._r0, self._n)))

    def expansion(self, degree: int) -> power_series.Series:
        slope = [Decimal(self._r0)]
        for k in range(1, degree):
            slope.append(-slope[-1] * Decimal(self._n) / k)
        return power_series.integral(slope)

    def standard_parallels(self) -> tuple[float, float]:
        """The two parallels with scale 1."""
        if self.scale > 1:
            raise IsocolError(tr("With m0 above 1 no parallel has scale 1."))
        if self.scale == 1:
            return self.lat0, self.lat0
        inner, outer = np.full(2, self.lat0), np.array([-90.0, 90.0])
        for _ in range(56):
            middle = (inner + outer) / 2
            short = self.factors_or_nan(middle, self.lon0).scale < 1
            inner, outer = np.where(short, middle, inner), np.where(short, outer, middle)
        return float(inner[0]), float(inner[1])
