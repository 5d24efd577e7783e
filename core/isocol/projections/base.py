"""What all projections share: arrays in and out, their traits, and errors that name the point."""

import math
import os
from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from typing import ClassVar

import numpy as np
from numpy.typing import ArrayLike

from isocol.arrays import Floats, Mask, Values, as_floats, unwrap
from isocol.errors import IsocolError
from isocol.geodesy.ellipsoid import Ellipsoid
from isocol.i18n import QT_TR_NOOP, tr
from isocol.projections.steps import Textbook

_BLOCK = 8192  # points at a time, so that the temporaries stay in the processor's cache
_THREAD_BLOCK = 65_536  # longer, so that the threads seldom wait for each other between numpy's calls
_MOST_THREADS = 4
RADIAN = math.pi / 180
PREFIX_UNIT = 1e6  # metres: a zone's number stands in the millions of Y
FARTHEST_LONGITUDE = 540  # degrees: a territory across 180° runs on past it, by a turn at most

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


def _in_blocks(kernel: _Kernel, first: ArrayLike, second: ArrayLike, count: int, threads: int) -> tuple[Floats, ...]:
    a, b = as_floats(first, second)
    shape, a, b = a.shape, a.reshape(-1), b.reshape(-1)
    results = np.empty((count, a.size))
    threads = min(threads, a.size // (2 * _THREAD_BLOCK))
    size = _THREAD_BLOCK if threads > 1 else _BLOCK

    def work(start: int) -> None:
        block = slice(start, start + size)
        with np.errstate(all="ignore"):
            for result, values in zip(results, kernel(a[block], b[block]), strict=True):
                result[block] = values

    starts = range(0, a.size, size)
    if threads > 1:
        from concurrent.futures import ThreadPoolExecutor

        with ThreadPoolExecutor(threads) as pool:
            list(pool.map(work, starts))
    else:
        for start in starts:
            work(start)
    return tuple(result.reshape(shape) for result in results)


def _usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def keep(good: Mask, *arrays: Floats) -> tuple[Floats, ...]:
    """The arrays, with NaN where `good` is false."""
    return arrays if good.all() else tuple(np.where(good, array, np.nan) for array in arrays)


class Projection(ABC):
    """A map of an ellipsoid onto the plane: x north and y east, in metres.

    `forward`, `inverse` and `factors` raise on the first point that fails. Their `_or_nan` twins mark such points with
    NaN, for the program's own maps and tables, which have a place to say why.
    """

    ellipsoid: Ellipsoid
    family: ClassVar[str]
    """Its key in files and commands."""
    name: ClassVar[str] = QT_TR_NOOP("Imported projection")
    equal_area: ClassVar[bool] = False
    """Its scales along the meridian and the parallel are reciprocal, so its m0 is not free to balance them."""
    confined: ClassVar[bool] = False
    """It must be fitted to a territory before it is of use, and holds only near that one."""

    @abstractmethod
    def _forward(self, lat: Floats, lon: Floats) -> tuple[Floats, ...]: ...

    @abstractmethod
    def _inverse(self, x: Floats, y: Floats) -> tuple[Floats, ...]: ...

    @abstractmethod
    def _factors(self, lat: Floats, lon: Floats) -> tuple[Floats, ...]:
        """Scale, convergence in degrees, and scale along the meridian (or at right angles to `scale`)."""

    @property
    def conformal(self) -> bool:
        """Whether its scale at a point is the same in every direction."""
        return False

    @property
    def degree(self) -> int | None:
        """That of its polynomial, if it has one."""
        return None

    @property
    def collar_held(self) -> float:
        """How far beyond its territory, in metres, a confined projection was fitted to hold."""
        return 0.0

    @property
    def title(self) -> str:
        return f"{tr(self.name)} {self.degree}" if self.degree else tr(self.name)

    @property
    def stand_in(self) -> "Projection | None":
        """What a map is drawn in, out where a confined projection does not hold."""
        return None

    @property
    def textbook(self) -> Textbook | None:
        return None

    @property
    def _threads(self) -> int:
        """How many may share a long array."""
        return min(_usable_cores(), _MOST_THREADS)

    def forward_or_nan(self, lat: ArrayLike, lon: ArrayLike) -> tuple[Floats, ...]:
        return _in_blocks(self._forward, lat, lon, 2, self._threads)

    def inverse_or_nan(self, x: ArrayLike, y: ArrayLike) -> tuple[Floats, ...]:
        return _in_blocks(self._inverse, x, y, 2, self._threads)

    def factors_or_nan(self, lat: ArrayLike, lon: ArrayLike) -> Factors:
        return Factors(*_in_blocks(self._factors, lat, lon, 3, self._threads))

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
        if not (abs(lat) <= 90 and abs(lon) <= FARTHEST_LONGITUDE):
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
