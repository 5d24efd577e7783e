"""What all projections share: range checks, scale, false origin, and errors that name the point."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass, fields
from functools import cached_property
from typing import ClassVar

import numpy as np
from numpy.typing import ArrayLike

from isocol.arrays import Complexes, Floats, Mask, Values, as_floats, pair, unwrap
from isocol.errors import IsocolError
from isocol.geodesy.angles import wrap_longitude
from isocol.geodesy.ellipsoid import WGS84, Ellipsoid
from isocol.geodesy.numbers import one_number
from isocol.i18n import tr

_BLOCK = 8192  # points at a time, so that the temporaries stay in the processor's cache
_FARTHEST = 16  # in Earth radii: a plane coordinate past this is a pole on its way to infinity
RADIAN = math.pi / 180

_Kernel = Callable[[Floats, Floats], tuple[Floats, ...]]


@dataclass(frozen=True)
class Factors:
    """Distortion at points. Angles are in degrees.

    `scale` is m. Where it depends on the direction, it is the scale along the parallel.
    `convergence` is γ: positive east of the central meridian in the northern hemisphere.
    """

    scale: Values
    convergence: Values
    meridian_scale: Values

    @property
    def parallel_scale(self) -> Values:
        return self.scale

    @property
    def area_scale(self) -> Values:
        return self.scale * self.meridian_scale

    @property
    def angular_distortion(self) -> Values:
        """ω, the greatest change of an angle."""
        return 2 * np.degrees(np.arcsin(abs(self.scale - self.meridian_scale) / (self.scale + self.meridian_scale)))


def _in_blocks(kernel: _Kernel, first: ArrayLike, second: ArrayLike, count: int) -> tuple[Floats, ...]:
    a, b = as_floats(first, second)
    shape, a, b = a.shape, a.reshape(-1), b.reshape(-1)
    results = np.empty((count, a.size))
    with np.errstate(all="ignore"):
        for start in range(0, a.size, _BLOCK):
            block = slice(start, start + _BLOCK)
            for result, values in zip(results, kernel(a[block], b[block]), strict=True):
                result[block] = values
    return tuple(result.reshape(shape) for result in results)


def keep(good: Mask, *arrays: Floats) -> tuple[Floats, ...]:
    """The arrays, with NaN where `good` is false."""
    return arrays if good.all() else tuple(np.where(good, array, np.nan) for array in arrays)


class Projection(ABC):
    """A map of an ellipsoid onto the plane: x north and y east, in metres.

    The public methods raise on the first point that fails. The `_or_nan` ones mark such points with NaN,
    for the program's own maps and tables, which have a place to say why.
    """

    ellipsoid: Ellipsoid
    family: ClassVar[str]

    @abstractmethod
    def _forward(self, lat: Floats, lon: Floats) -> tuple[Floats, ...]: ...

    @abstractmethod
    def _inverse(self, x: Floats, y: Floats) -> tuple[Floats, ...]: ...

    @abstractmethod
    def _factors(self, lat: Floats, lon: Floats) -> tuple[Floats, ...]:
        """Scale, convergence in degrees, and scale along the meridian (or at right angles to `scale`)."""

    @property
    def conformal(self) -> bool:
        return True

    def forward_or_nan(self, lat: ArrayLike, lon: ArrayLike) -> tuple[Floats, ...]:
        return _in_blocks(self._forward, lat, lon, 2)

    def inverse_or_nan(self, x: ArrayLike, y: ArrayLike) -> tuple[Floats, ...]:
        return _in_blocks(self._inverse, x, y, 2)

    def factors_or_nan(self, lat: ArrayLike, lon: ArrayLike) -> Factors:
        return Factors(*_in_blocks(self._factors, lat, lon, 3))

    def forward(self, lat: ArrayLike, lon: ArrayLike) -> tuple[Values, Values]:
        """x (north) and y (east) in metres, from degrees. Scalars or arrays, which broadcast."""
        x, y = self.forward_or_nan(lat, lon)
        raise_at_first_nan(x, lat, lon, self.why_no_image)
        return unwrap(x), unwrap(y)

    def inverse(self, x: ArrayLike, y: ArrayLike) -> tuple[Values, Values]:
        """Latitude and longitude in degrees, the longitude in [-180, 180]."""
        lat, lon = self.inverse_or_nan(x, y)
        raise_at_first_nan(lat, x, y, self.why_no_source)
        return unwrap(lat), unwrap(lon)

    def factors(self, lat: ArrayLike, lon: ArrayLike) -> Factors:
        """Scale and meridian convergence."""
        found = self.factors_or_nan(lat, lon)
        raise_at_first_nan(found.scale, lat, lon, self.why_no_image)
        return Factors(unwrap(found.scale), unwrap(found.convergence), unwrap(found.meridian_scale))

    def why_no_image(self, lat: float, lon: float) -> str:
        if not (abs(lat) <= 90 and abs(lon) <= 540):
            reason = tr("latitude must lie within ±90° and longitude within ±180°")
        else:
            reason = self.limit_passed(lat, lon)
        return tr("The point B = {:.10g}°, L = {:.10g}° cannot be projected: {}.").format(lat, lon, reason)

    def limit_passed(self, lat: float, lon: float) -> str:
        return tr("the projection is not defined, or not one-to-one, there")

    def why_no_source(self, x: float, y: float) -> str:
        return tr(
            "The point X = {:.3f}, Y = {:.3f} lies outside the part of the plane that the projection covers."
        ).format(x, y)


def raise_at_first_nan(result: Floats, first: ArrayLike, second: ArrayLike, why: Callable[[float, float], str]) -> None:
    failed = np.isnan(result)
    if failed.any():
        index = int(failed.argmax())
        message = why(*(float(array.flat[index]) for array in as_floats(first, second)))
        if result.size > 1:
            message += " " + tr("It is point {} of {}.").format(index + 1, result.size)
        raise IsocolError(message)


@dataclass(frozen=True)
class Family(Projection):
    """A projection of our own, about the principal point (`lat0`, `lon0`).

    `scale` is m0, and `x0`, `y0` are the principal point's coordinates; `x0=None` is m0 × the meridian arc from
    the equator. Subclasses map at unit scale about the principal point, with z = x + iy and l in radians.
    """

    lat0: float
    lon0: float
    ellipsoid: Ellipsoid = WGS84
    scale: float = 1.0
    _: KW_ONLY
    x0: float | None = None
    y0: float = 0.0

    def __post_init__(self) -> None:
        if not isinstance(self.ellipsoid, Ellipsoid):
            raise IsocolError(tr("The ellipsoid must be an Ellipsoid, such as WGS84."))
        for item in fields(self):
            value = getattr(self, item.name)
            if item.type is float or (item.type == float | None and value is not None):
                object.__setattr__(self, item.name, one_number(value, item.name))
        if not abs(self.lat0) < 90:
            raise IsocolError(tr("The principal point cannot be a pole or beyond: B0 must lie between -90° and 90°."))
        if not abs(self.lon0) <= 540:
            raise IsocolError(tr("The principal point's longitude L0 must lie within ±180°."))
        if not 1e-3 < self.scale < 1e3:
            raise IsocolError(tr("The scale m0 must be positive and near 1, not {:g}.").format(self.scale))
        if max(abs(self.x0 or 0), abs(self.y0)) > 1e9:
            raise IsocolError(tr("x0 and y0 must lie within ±1 000 000 km."))
        object.__setattr__(self, "lon0", float(wrap_longitude(self.lon0)))

    @abstractmethod
    def _project(self, b: Floats, l: Floats) -> Complexes: ...

    @abstractmethod
    def _unproject(self, z: Complexes) -> tuple[Floats, Floats]: ...

    @abstractmethod
    def _distort(self, b: Floats, l: Floats) -> tuple[Floats, Floats, Floats]:
        """Scale along the parallel, convergence in radians, scale along the meridian."""

    @cached_property
    def origin(self) -> complex:
        x0 = self.scale * self.ellipsoid.meridian_arc(self.lat0) if self.x0 is None else self.x0
        return complex(x0, self.y0)

    def _near_side(self, b: Floats, l: Floats) -> Mask:
        """The far side of the Earth is over 90° from both the central meridian and the principal point."""
        near = np.abs(l) <= math.pi / 2
        if not near.all():
            b0 = self.lat0 * RADIAN
            facing = math.sin(b0) * np.sin(b) + math.cos(b0) * np.cos(b) * np.cos(l) > 0
            near |= facing & (np.abs(l) <= math.pi)
        return near

    def _radians(self, lat: Floats, lon: Floats) -> tuple[Floats, Floats, Mask]:
        b, l = lat * RADIAN, wrap_longitude(lon - self.lon0) * RADIAN
        return b, l, (np.abs(lat) <= 90) & (np.abs(lon) <= 540) & self._near_side(b, l)

    def _in_reach(self, z: Complexes) -> Mask:
        return np.asarray(np.abs(z.real) + np.abs(z.imag) < _FARTHEST * self.ellipsoid.a)

    def _forward(self, lat: Floats, lon: Floats) -> tuple[Floats, ...]:
        b, l, good = self._radians(lat, lon)
        z = self._project(b, l)
        origin = self.origin
        return keep(good & self._in_reach(z), z.real * self.scale + origin.real, z.imag * self.scale + origin.imag)

    def _inverse(self, x: Floats, y: Floats) -> tuple[Floats, ...]:
        z = pair((x - self.origin.real) / self.scale, (y - self.origin.imag) / self.scale)
        b, l = self._unproject(z)
        good = np.isfinite(b) & self._in_reach(z) & self._near_side(b, l)
        return keep(good, b / RADIAN, wrap_longitude(l / RADIAN + self.lon0))

    def _surely_mapped(self, b: Floats, l: Floats, k: Floats) -> Mask:
        """Near the principal point, clear of the poles and little distorted, a point with a scale has an image."""
        near = np.abs(b - self.lat0 * RADIAN) + np.abs(l) < 40 * RADIAN
        return np.asarray(near & (np.abs(b) < 85 * RADIAN) & (k > 0.8) & (k < 1.25))

    def _factors(self, lat: Floats, lon: Floats) -> tuple[Floats, ...]:
        b, l, good = self._radians(lat, lon)
        k, gamma, h = self._distort(b, l)
        good &= (k < 1e3) & (k > 1e-3)
        # A slope exists even where the map has folded or run out of reach, so `_forward` is asked about such places.
        doubtful = good & ~self._surely_mapped(b, l, k)
        if doubtful.any():
            good[doubtful] = np.isfinite(self._forward(lat[doubtful], lon[doubtful])[0])
        return keep(good, k * self.scale, gamma / RADIAN + 0.0, h * self.scale)

    def limit_passed(self, lat: float, lon: float) -> str:
        if not self._radians(np.array([lat]), np.array([lon]))[2][0]:
            return tr("it is on the far side of the Earth from the principal point")
        if abs(lat) > 89.9:
            return tr("the projection is singular at this pole")
        return self._own_limit()

    def _own_limit(self) -> str:
        return tr("it is too far from the principal point for this projection")
