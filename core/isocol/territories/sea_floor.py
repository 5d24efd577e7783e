"""Telling the sea floor from the ground, in terrain that has both.

A world relief model goes on under the water, and a coarse cell on a steep coast is mostly sea floor. Ground below sea
level is real too, but it is either shallow, like a polder, or cut off from the sea, or one of a few known basins.
"""

import numpy as np
import shapely

from isocol.arrays import Floats, Mask
from isocol.geodesy.angles import wrap_longitude
from isocol.geodesy.bounds import Bounds
from isocol.territories import outlines

_LOWEST_POLDER = -10.0  # metres
_LOWEST_LAND = -440.0  # the shore of the Dead Sea
_CASPIAN, _CASPIAN_LEVEL = Bounds(36.0, 52.0, 44.5, 56.0), -28.0
# Basins so near a sea that a coarse model may join them to it, each with its lowest ground in metres.
_BASINS = (
    (_CASPIAN, _CASPIAN_LEVEL + _LOWEST_POLDER),
    (Bounds(43.0, 43.8, 51.5, 52.3), -135.0),  # Karagiye
    (Bounds(30.5, 33.1, 35.1, 35.8), _LOWEST_LAND),  # the Jordan valley and the Dead Sea
    (Bounds(28.5, 30.6, 25.0, 29.5), -135.0),  # Qattara
    (Bounds(11.5, 11.9, 42.2, 42.5), -160.0),  # Lake Assal
    (Bounds(13.0, 14.9, 39.9, 41.1), -130.0),  # Danakil
    (Bounds(32.0, 33.9, -116.4, -115.2), -75.0),  # the Salton Sink
    (Bounds(18.3, 18.7, -72.0, -71.3), -50.0),  # Lake Enriquillo
    (Bounds(-49.9, -49.3, -68.8, -68.0), -110.0),  # Laguna del Carbón
)
_TOUCHING = np.ones((3, 3))  # cells are neighbours by a side or a corner


def _ashore(box: Bounds, lat: Floats, lon: Floats) -> Mask:
    found = np.zeros(lat.shape, dtype=bool)
    for land in outlines.countries_within(box):
        shapely.prepare(land)
        found[~found] = shapely.intersects_xy(land, wrap_longitude(lon[~found]), lat[~found])
    return found


def _cells_ashore(box: Bounds, lat: Floats, lon: Floats, down: float, across: float) -> tuple[Mask, Mask]:
    """Which cells of this size have their centre on land, and which their four corners too."""
    west, east = (box.west - across, box.east + across) if box.width + 2 * across < 360 else (-180, 180)
    wider = Bounds(max(box.south - down, -90), min(box.north + down, 90), west, east)
    centre = whole = _ashore(wider, lat, lon)
    for northward, eastward in ((-1, -1), (-1, 1), (1, -1), (1, 1)):
        whole = whole & _ashore(wider, lat + northward * down / 2, lon + eastward * across / 2)
    return centre, whole


def _lowest_ground(lat: Floats, lon: Floats) -> Floats:
    """The least height that dry land by the sea can have at each place."""
    lowest = np.full(lat.shape, _LOWEST_POLDER)
    for basin, depth in _BASINS:
        lowest[basin.contains(lat, lon)] = depth
    return lowest


def without_sea_floor(box: Bounds, heights: Floats) -> tuple[Floats, Mask]:
    """The heights with the sea's surface in place of its floor, and which cells that changed.

    `heights` are above sea level, in equal cells over `box` from the north-west. The bed of a deep lake, whose surface
    we do not know, gets no height.
    """
    from scipy import ndimage

    below = heights < 0
    if not below.any():
        return heights, below
    down, across = (box.north - box.south) / heights.shape[0], box.width / heights.shape[1]
    rows, columns = np.nonzero(below)
    lat, lon, values = box.north - (rows + 0.5) * down, box.west + (columns + 0.5) * across, heights[below]
    ashore, inland = _cells_ashore(box, lat, lon, down, across)
    hollows = ndimage.label(below, _TOUCHING)[0][below]
    joined_to_sea = np.isin(hollows, hollows[~inland])
    lowest = _lowest_ground(lat, lon)
    surface = np.where(_CASPIAN.contains(lat, lon), _CASPIAN_LEVEL, 0.0)
    sea_floor = joined_to_sea & (values < np.where(ashore, lowest, surface))
    lake_bed = ~joined_to_sea & (values < _LOWEST_LAND)
    ground, changed = heights.copy(), below.copy()
    ground[below] = np.select([sea_floor, lake_bed], [surface, np.nan], values)
    changed[below] = sea_floor | lake_bed
    return ground, changed
