"""The member of another family whose coordinates are nearest to a zone's."""

from collections.abc import Iterable

import numpy as np

from isocol.arrays import Complexes, Floats, pair
from isocol.geodesy.angles import wrap_longitude
from isocol.projections.family import Family
from isocol.projections.parameters import SCALE, Parameter
from isocol.projections.search import HIGHEST_LATITUDE
from isocol.territories.sampling import ROUGH_NODES, sample
from isocol.zones.zone import Zone

_AZIMUTHS = (-60, 1, 60)  # to start from, since each may lead to another optimum
_FAR_OFF = 1e8  # metres: the miss of a point that has no image
_EVERY = 8  # the fit takes one node in so many


def _limits(parameter: Parameter) -> tuple[float, float]:
    if parameter == SCALE:
        return 0.5, 1.5
    if parameter.kind == "latitude":
        return -HIGHEST_LATITUDE, HIGHEST_LATITUDE
    return max(parameter.limits.low, -400), min(parameter.limits.high, 400)


def _fitted(start: Family, lat: Floats, lon: Floats, wanted: Complexes) -> Family:
    """By least squares. The false origin is the mean miss, and so is no unknown."""
    from scipy.optimize import least_squares

    fixed = [*start.redundant, SCALE.name] if start.equal_area else start.redundant
    free = {item: value for item, value in start.values().items() if item.name not in fixed}

    def member(values: Floats) -> Family:
        return start.adjusted(**{item.name: float(value) for item, value in zip(free, values, strict=True)})

    def misses(values: Floats) -> Complexes:
        return np.nan_to_num(wanted - pair(*member(values).forward_or_nan(lat, lon)), nan=_FAR_OFF)

    def residuals(values: Floats) -> Floats:
        miss = misses(values)
        return np.asarray(miss - miss.mean()).view(float)

    limits = np.array([_limits(item) for item in free]).T
    best = least_squares(residuals, list(free.values()), bounds=limits, x_scale="jac", max_nfev=60).x
    origin = misses(best).mean()
    return member(best).adjusted(x0=origin.real, y0=origin.imag)


def _starts(zone: Zone, kind: type[Family]) -> list[Family]:
    start = kind.create(zone.region.bounds, ellipsoid=zone.datum.ellipsoid, x0=0.0)
    turning = [item.name for item in kind.own_parameters if item.kind == "azimuth"]
    return [start.adjusted(**{name: azimuth}) for name in turning for azimuth in _AZIMUTHS] or [start]


def imitations(zone: Zone, kinds: Iterable[type[Family]]) -> list[tuple[float, Family]]:
    """Members of these families, each after its worst distance from the zone in metres; the nearest first."""
    nodes = sample(zone.region, zone.datum.ellipsoid, ROUGH_NODES)
    lat, lon = nodes.lat, wrap_longitude(nodes.lon)
    wanted = pair(*zone.projection.forward(lat, lon))
    found = []
    for kind in kinds:
        for start in _starts(zone, kind):
            other = _fitted(start, lat[::_EVERY], lon[::_EVERY], wanted[::_EVERY])
            distances = np.abs(pair(*other.forward_or_nan(lat, lon)) - wanted)
            found.append((float(np.nan_to_num(distances, nan=np.inf).max()), other))
    return sorted(found, key=lambda item: item[0])
