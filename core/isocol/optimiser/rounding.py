"""A zone's parameters rounded to values that can be published."""

import math

import numpy as np
import shapely

from isocol.optimiser.goal import Goal
from isocol.projections.parameters import SCALE
from isocol.territories.surface import ELLIPSOID, Surface
from isocol.zones.distortion import balanced
from isocol.zones.zone import Zone

_SCALE_DECIMALS = 6
_FINEST_ORIGIN, _COARSEST_ORIGIN = 1e3, 1e5  # metres
_MARGIN = 0.05  # of the origin's step: the least coordinate


def _with_round_origin(zone: Zone) -> Zone:
    """The least round x0 and y0 that keep every coordinate positive."""
    lon, lat = shapely.get_coordinates(zone.region.shape.segmentize(0.1)).T
    if not zone.projection.confined:
        frame_lat, frame_lon = zone.bounds.frame()
        lat, lon = np.append(lat, frame_lat), np.append(lon, frame_lon)
    x, y = zone.adjusted(x0=0.0, y0=0.0).projection.forward_or_nan(lat, lon)
    reach = min(max(np.nanmax(np.hypot(x, y)), _FINEST_ORIGIN), _COARSEST_ORIGIN)
    step = 10.0 ** math.floor(math.log10(reach))
    x0, y0 = (step * math.ceil(-np.nanmin(values) / step + _MARGIN) for values in (x, y))
    return zone.adjusted(x0=x0, y0=y0)


def rounded(zone: Zone, goal: Goal, surface: Surface = ELLIPSOID) -> Zone:
    """Angles in whole minutes, m0 to six decimals, and a round false origin that keeps every coordinate positive."""
    projection = zone.own_projection()
    if not projection.confined:  # a fitted one holds only about the very point that it was fitted about
        free = {item: value for item, value in projection.values().items() if item.name not in goal.locked}
        zone = zone.adjusted(**{item.name: item.rounded(value) for item, value in free.items() if item != SCALE})
    if SCALE.name not in goal.locked:
        exact = zone if projection.equal_area else balanced(zone, surface, goal.criterion)
        zone = zone.adjusted(scale=round(exact.own_projection().scale, _SCALE_DECIMALS))
    return _with_round_origin(zone)
