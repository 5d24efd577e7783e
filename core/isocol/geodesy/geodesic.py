"""Geodesics, by Karney's algorithms in pyproj (good to 15 nm), in our order of latitude before longitude."""

import numpy as np

from isocol.arrays import Floats, Values, as_floats, unwrap
from isocol.geodesy.ellipsoid import Ellipsoid


def inverse(ellipsoid: Ellipsoid, lat1: float, lon1: float, lat2: float, lon2: float) -> tuple[float, float, float]:
    """Length, azimuth at the start, and back azimuth at the end."""
    azimuth, back, length = ellipsoid.geod.inv(lon1, lat1, lon2, lat2)
    return length, azimuth, back


def direct(ellipsoid: Ellipsoid, lat: Values, lon: Values, length: Values, azimuth: Values) -> tuple[Values, ...]:
    """Latitude, longitude and back azimuth at the end."""
    arrays = as_floats(lon, lat, azimuth, length)
    lons, lats, azimuths, lengths = (array.ravel().tolist() for array in arrays)
    end_lon, end_lat, back = ellipsoid.geod.fwd(lons, lats, azimuths, lengths)
    return tuple(unwrap(np.reshape(values, arrays[0].shape)) for values in (end_lat, end_lon, back))


def trace(
    ellipsoid: Ellipsoid, lat1: float, lon1: float, lat2: float, lon2: float, steps: int
) -> tuple[Floats, Floats]:
    """`steps + 1` evenly spaced points of the geodesic, both ends included."""
    length, azimuth, _ = inverse(ellipsoid, lat1, lon1, lat2, lon2)
    lat, lon, _ = direct(ellipsoid, lat1, lon1, np.linspace(0, length, steps + 1), azimuth)
    return lat, lon


def ring_measures(ellipsoid: Ellipsoid, lat: Floats, lon: Floats) -> tuple[float, float]:
    """Area and perimeter of a ring of geodesics."""
    area, perimeter = ellipsoid.geod.polygon_area_perimeter(lon, lat)
    return abs(area), perimeter
