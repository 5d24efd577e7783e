"""Local systems: from a key, or fitted to common points."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from isocol.arrays import Complexes
from isocol.errors import IsocolError
from isocol.geodesy.bounds import Bounds
from isocol.i18n import tr
from isocol.projections.gauss_kruger import GaussKruger
from isocol.projections.local import Local, Similarity
from isocol.systems.base import Coordinates, Grid
from isocol.systems.datums import Datum

_PARAMETERS = 4  # of a similarity: two shifts, a rotation and a scale
_KEY_REACH = 3.0, 3.5  # degrees of latitude and longitude that a key serves, either way from its centre
_FIT_MARGIN = 0.5  # degrees that a fit serves beyond its farthest common point
_DEGREE = 1e5  # metres, a little short, so that the margin is never less


def check_reference_height(height: float) -> None:
    if not abs(height) < 12_000:
        raise IsocolError(tr("The reference height must lie within ±12 000 m."))


@dataclass(frozen=True)
class Key:
    """Gauss-Krüger on `meridian`, turned and scaled about the pivot, which gets the coordinates (`x0`, `y0`).

    The pivot is in that projection, with y from the meridian; at (0, 0) `x0` and `y0` are plain offsets.
    Every bearing grows by `rotation` degrees. A reference surface at `height` multiplies the scale by
    1 + height / R, with R the mean radius at `latitude`, or at the pivot if that is None.
    """

    meridian: float
    x0: float = 0.0
    y0: float = 0.0
    rotation: float = 0.0
    scale: float = 1.0
    height: float = 0.0
    pivot_x: float = 0.0
    pivot_y: float = 0.0
    latitude: float | None = None


class KeyedSystem(Grid):
    def __init__(self, name: str, datum: Datum, key: Key) -> None:
        self.name, self.datum, self.key = name, datum, key
        base = GaussKruger(0, key.meridian, datum.ellipsoid)
        if key.height and key.latitude is None and not key.pivot_x:
            raise IsocolError(tr("A reference height needs the latitude of the place, or a pivot in it."))
        check_reference_height(key.height)
        latitude = base.inverse(key.pivot_x, key.pivot_y)[0] if key.latitude is None else key.latitude
        scale = key.scale * (1 + key.height / float(datum.ellipsoid.mean_radius(latitude)))
        similarity = Similarity(complex(key.pivot_x, key.pivot_y), complex(key.x0, key.y0), key.rotation, scale)
        self.projection: Local = Local(base, similarity)
        up, across = _KEY_REACH
        south, north = (max(latitude - up, -90), min(latitude + up, 90)) if latitude else (-80, 80)
        self.bounds = Bounds(south, north, key.meridian - across, key.meridian + across)


@dataclass(frozen=True)
class CommonPoint:
    """One point in the known grid (`x`, `y`) and in the local one."""

    name: str
    x: float
    y: float
    local_x: float
    local_y: float
    used: bool = True


class FittedSystem(Grid):
    """A four-parameter similarity over a known grid, by least squares.

    A saved system passes its `similarity` back in, so that reopening cannot change a coordinate.
    """

    def __init__(
        self, name: str, base: Grid, points: Sequence[CommonPoint], similarity: Similarity | None = None
    ) -> None:
        self.name, self.base, self.datum, self.points = name, base, base.datum, tuple(points)
        used = np.array([point.used for point in points], dtype=bool)
        if used.sum() < 2:
            raise IsocolError(tr("A fit needs at least two common points that are switched on."))
        known = Coordinates(*np.array([(point.x, point.y, 0.0) for point in points]).T)
        geodetic = base.to_geodetic(known)
        unreadable = np.isnan(geodetic.a) & used
        if unreadable.any():
            index = int(unreadable.argmax())
            raise IsocolError(f"{points[index].name}: {base.why_unreadable(known.row(index))}")
        x, y = base.projection.forward_or_nan(geodetic.a, geodetic.b)
        local = np.array([complex(point.local_x, point.local_y) for point in points])
        similarity = similarity or _fit((x + 1j * y)[used], local[used])
        self.projection: Local = Local(base.projection, similarity)
        fitted = similarity.apply(x, y)
        self.residuals: Complexes = local - (fitted[0] + 1j * fitted[1])
        """Given less fitted local coordinates, as x + iy, for every point."""
        spare = 2 * int(used.sum()) - _PARAMETERS
        self.rms = math.sqrt(float(np.sum(np.abs(self.residuals[used]) ** 2)) / spare) if spare else None
        """The standard error of one coordinate; None when two points leave no check."""
        lat, lon = base.projection.inverse(similarity.pivot.real, similarity.pivot.imag)
        reach = _FIT_MARGIN + float(np.abs((x + 1j * y)[used] - similarity.pivot).max()) / _DEGREE
        across = min(reach / math.cos(math.radians(lat)), 80)
        self.bounds = Bounds(max(lat - reach, -90), min(lat + reach, 90), lon - across, lon + across)


def _fit(known: Complexes, local: Complexes) -> Similarity:
    """With points as x + iy from their centroids, u known and v local, least squares gives v = k·u for
    k = Σ ū·v / Σ |u|². Its modulus is the scale, and its argument the rotation."""
    pivot, target = complex(known.mean()), complex(local.mean())
    u, v = known - pivot, local - target
    if min(np.abs(u).max(), np.abs(v).max()) < 1e-3:
        raise IsocolError(tr("The common points coincide, so they fix no rotation or scale."))
    spread = np.vdot(u, u).real
    factor, mirrored = complex(np.vdot(u, v) / spread), complex(np.dot(u, v) / spread)
    miss, mirrored_miss = np.abs(v - factor * u).max(), np.abs(v - mirrored * u.conj()).max()
    if miss > 1 and mirrored_miss < miss / 100:
        raise IsocolError(tr("The local points are a mirror image of the known ones: X and Y are probably swapped."))
    return Similarity(pivot, target, math.degrees(cmath.phase(factor)), abs(factor))
