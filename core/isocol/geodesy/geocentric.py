"""Geocentric coordinates X, Y, Z."""

import numpy as np

from isocol.arrays import Floats, Values
from isocol.geodesy.ellipsoid import Ellipsoid


def to_geocentric(ellipsoid: Ellipsoid, lat: Values, lon: Values, h: Values) -> tuple[Floats, Floats, Floats]:
    b, l, normal = np.radians(lat), np.radians(lon), ellipsoid.normal_radius(lat)
    radius = (normal + h) * np.cos(b)
    return radius * np.cos(l), radius * np.sin(l), (normal * (1 - ellipsoid.e2) + h) * np.sin(b)


def from_geocentric(ellipsoid: Ellipsoid, x: Values, y: Values, z: Values) -> tuple[Floats, Floats, Floats]:
    """Bowring's formula, iterated: exact to rounding from half the Earth's radius outwards, and NaN inside that."""
    a, e2, ratio, radius = ellipsoid.a, ellipsoid.e2, 1 - ellipsoid.f, np.hypot(x, y)
    b = np.arctan2(z, radius * (1 - e2))
    for _ in range(4):
        u = np.arctan2(ratio * np.sin(b), np.cos(b))
        b = np.arctan2(z + e2 * a / ratio * np.sin(u) ** 3, radius - e2 * a * np.cos(u) ** 3)
    b = np.where(np.hypot(radius, z) > a / 2, b, np.nan)
    h = radius * np.cos(b) + z * np.sin(b) - a * np.sqrt(1 - e2 * np.sin(b) ** 2)
    return np.degrees(b), np.degrees(np.arctan2(y, x)), h
