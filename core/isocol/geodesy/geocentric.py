"""Geocentric coordinates X, Y, Z."""

import numpy as np

from isocol.arrays import Floats, Values
from isocol.geodesy.ellipsoid import Ellipsoid

_BOWRING_STEPS = 4


def to_geocentric(ellipsoid: Ellipsoid, lat: Values, lon: Values, h: Values) -> tuple[Floats, Floats, Floats]:
    """X = (N + h)·cos B·cos L, Y = (N + h)·cos B·sin L, Z = (N·(1 - e²) + h)·sin B."""
    b, l, normal = np.radians(lat), np.radians(lon), ellipsoid.normal_radius(lat)
    from_axis = (normal + h) * np.cos(b)
    return from_axis * np.cos(l), from_axis * np.sin(l), (normal * (1 - ellipsoid.e2) + h) * np.sin(b)


def from_geocentric(ellipsoid: Ellipsoid, x: Values, y: Values, z: Values) -> tuple[Floats, Floats, Floats]:
    """Bowring's formula, iterated: exact to rounding from half the Earth's radius outwards, and NaN inside that.

    The normal passes through the meridian's centre of curvature, which for the reduced latitude u is at
    e²·a·cos³ u from the axis and e²·a·sin³ u / (1 - f) beyond the equator. B is the direction from there to the point.
    """
    a, e2, axis_ratio = ellipsoid.a, ellipsoid.e2, 1 - ellipsoid.f
    from_axis = np.hypot(x, y)
    b = np.arctan2(z, from_axis * (1 - e2))  # exact on the ellipsoid itself
    for _ in range(_BOWRING_STEPS):
        u = np.arctan2(axis_ratio * np.sin(b), np.cos(b))
        b = np.arctan2(z + e2 * a / axis_ratio * np.sin(u) ** 3, from_axis - e2 * a * np.cos(u) ** 3)
    b = np.where(np.hypot(from_axis, z) > a / 2, b, np.nan)
    # The point and its foot, each projected onto the normal. Unlike from_axis / cos B - N, this holds at the poles.
    h = from_axis * np.cos(b) + z * np.sin(b) - a * np.sqrt(1 - e2 * np.sin(b) ** 2)
    return np.degrees(b), np.degrees(np.arctan2(y, x)), h
