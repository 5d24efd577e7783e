"""A territory without its far islands and overseas parts."""

import math
from dataclasses import replace

import numpy as np
import shapely

from isocol.arrays import Floats, Mask
from isocol.geodesy import geodesic
from isocol.geodesy.angles import wrap_longitude
from isocol.geodesy.ellipsoid import WGS84
from isocol.i18n import tr
from isocol.territories import outlines
from isocol.territories.territory import Shape, Territory, assemble, polygons

# Shares of the largest part's area.
_A_MAINLAND_TOO = 1 / 3  # kept however far off it is: Malaysia's peninsula, but not Alaska
_A_LARGE_ISLAND = 0.01  # what is near such an island is near too

_STRAIT = 80e3  # metres: an archipelago is not parted at a narrower one
_LEAST_REACH = 250e3  # metres: Corsica and Sardinia are near, and Madeira is not
_REACH_SHARE = 0.1  # of the largest part's diagonal, if that is more
_ROUGHLY = 0.05  # degrees
_SAME_GROUP = 3.0  # degrees between islands that are named together
_MOST_NAMED = 6


def _areas(parts: list[Shape]) -> Floats:
    """In proportion only."""
    return np.asarray(shapely.area(parts) * np.cos(np.radians(shapely.get_y(shapely.centroid(parts)))))


def _distance(lon1: float, lat1: float, lon2: float, lat2: float) -> float:
    return geodesic.inverse(WGS84, lat1, lon1, lat2, lon2)[0]


def _near(parts: list[Shape]) -> Mask:
    areas, rough = _areas(parts), shapely.simplify(parts, _ROUGHLY)
    reach = max(_LEAST_REACH, _REACH_SHARE * _distance(*parts[areas.argmax()].bounds))
    kept = areas >= _A_MAINLAND_TOO * areas.max()
    shores = list(np.flatnonzero(kept))
    while shores:
        shore = shores.pop()
        farthest = reach if areas[shore] >= _A_LARGE_ISLAND * areas.max() else _STRAIT
        others = np.flatnonzero(~kept)
        shapely.prepare(rough[shore])
        crossings = shapely.get_coordinates(shapely.shortest_line(rough[shore], rough[others])).reshape(-1, 4)
        reached = [index for index, ends in zip(others, crossings, strict=True) if _distance(*ends) <= farthest]
        kept[reached] = True
        shores += reached
    return np.asarray(kept)


def _position(point: Shape) -> str:
    lat, lon = point.y, wrap_longitude(point.x)
    north_south = tr("{:.0f}° N") if lat >= 0 else tr("{:.0f}° S")
    east_west = tr("{:.0f}° E") if lon >= 0 else tr("{:.0f}° W")
    return tr("land near {} {}").format(north_south.format(abs(lat)), east_west.format(abs(lon)))


def _names(left_out: list[Shape], kept: Territory) -> list[str]:
    """The largest first: a region that is left out whole by its name, and other land by where it is."""
    far_regions = [region for region in outlines.regions_of(kept) if not _touches(kept, region)]
    names, named = [], list[Shape]()
    for index in np.argsort(-_areas(left_out)):
        point = left_out[index].representative_point()
        gap, region = min(((_gap(item, point), item.name) for item in far_regions), default=(math.inf, ""))
        if gap < _SAME_GROUP:
            names.append(region)
        elif not shapely.dwithin(named, point, _SAME_GROUP).any():
            names.append(_position(point))
        named.append(point)
    return list(dict.fromkeys(names))


def _gap(territory: Territory, point: Shape) -> float:
    """In degrees."""
    return float(territory.shape.distance(shapely.Point(territory.unwrapped(point.x), point.y)))


def _touches(kept: Territory, region: Territory) -> bool:
    lon, lat = shapely.get_coordinates(shapely.point_on_surface(region.shape.geoms)).T
    return bool(np.any(kept.contains(lat, lon)))


def _trimmed(territory: Territory) -> tuple[Territory, list[str]]:
    parts = polygons(territory.shape)
    near = _near(parts)
    if near.all():
        return territory, []
    kept = replace(territory, shape=assemble(part for part, is_near in zip(parts, near, strict=True) if is_near))
    return kept, _names([part for part, is_near in zip(parts, near, strict=True) if not is_near], kept)


def mainland(territory: Territory) -> tuple[Territory, list[str]]:
    """The mainland with its near islands, and a note of what was left out, if anything was. Each of several bundled
    places that were joined keeps a mainland of its own."""
    if territory.districts and territory.source == outlines.CREDIT:
        districts, lists = zip(*map(_trimmed, territory.districts), strict=True)
        kept = replace(territory, shape=assemble(item.shape for item in districts), districts=districts)
        names = [name for listed in lists for name in listed]
    else:
        kept, names = _trimmed(territory)
    if not names:
        return territory, []
    listed = ", ".join(names[:_MOST_NAMED])
    if len(names) > _MOST_NAMED:
        listed = tr("{} and {} more").format(listed, len(names) - _MOST_NAMED)
    return kept, [tr("Only the mainland and near islands are taken. Left out: {}.").format(listed)]
