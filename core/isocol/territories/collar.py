"""The collar: a belt round a territory, since a border is uncertain by kilometres and work goes on across it."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np
import shapely

from isocol.arrays import Floats
from isocol.errors import IsocolError
from isocol.geodesy.ellipsoid import WGS84, Ellipsoid
from isocol.geodesy.geocentric import to_geocentric
from isocol.i18n import tr
from isocol.territories.sampling import ROUGH_NODES, Samples, sample
from isocol.territories.surface import Surface, survey
from isocol.territories.territory import Territory

USUAL_COLLAR = 25e3  # metres
WIDEST_COLLAR = 500e3
_SHARE_OF_WIDTH = 0.1
_STEPS_TO_A_WIDTH = 16  # of the nodes along the outer edge
_MOST_EDGE_NODES = 20_000


def check_collar(width: float | None) -> None:
    if width is not None and not 0 <= width <= WIDEST_COLLAR:
        raise IsocolError(tr("The collar's width must lie between 0 and 500 km."))


@lru_cache(maxsize=16)
def _greatest_width(region: Territory) -> float:
    """The longest chord between its points, in metres."""
    hull = region.shape.convex_hull
    lon, lat = shapely.get_coordinates(hull.simplify(hull.length / 1e5)).T
    corners = np.column_stack(to_geocentric(WGS84, lat, lon, np.zeros_like(lat)))
    return float(np.linalg.norm(corners[:, None] - corners, axis=-1).max())


def collar_width(region: Territory, chosen: float | None = None) -> float:
    """In metres: the chosen one, or else 25 km, or a tenth of the territory's greatest width if that is less."""
    return min(USUAL_COLLAR, _SHARE_OF_WIDTH * _greatest_width(region)) if chosen is None else chosen


@lru_cache(maxsize=16)
def with_collar(region: Territory, width: float) -> Territory:
    return replace(region.with_margin(width), name=region.name)


@lru_cache(maxsize=16)
def collar_nodes(region: Territory, ellipsoid: Ellipsoid, surface: Surface, width: float) -> Samples:
    """Along the outer edge, and within the belt. Each has the height of the nearest node of the territory, since
    terrain is read for the territory alone."""
    if not width:
        return Samples.of(np.empty(0), np.empty(0))
    whole = with_collar(region, width)
    step = max(np.degrees(width / ellipsoid.a) / _STEPS_TO_A_WIDTH, whole.shape.length / _MOST_EDGE_NODES)
    lon, lat = shapely.get_coordinates(whole.shape.segmentize(step)).T
    within = sample(whole, ellipsoid, 4 * ROUGH_NODES)
    within = within[(within.area > 0) & ~region.contains(within.lat, within.lon)]
    nodes = Samples.of(np.append(lat, within.lat), region.unwrapped(np.append(lon, within.lon)))
    return _lifted(nodes, survey(region, ellipsoid, surface)) if surface.on_ground else nodes


def _lifted(nodes: Samples, ground: Samples) -> Samples:
    from scipy.spatial import KDTree

    known, wanted = (np.column_stack(to_geocentric(WGS84, at.lat, at.lon, 0 * at.lat)) for at in (ground, nodes))
    return replace(nodes, lift=ground.lift[KDTree(known).query(wanted)[1]])


@dataclass(frozen=True)
class Collar:
    """Of a region, `width` metres wide. Nothing is worked out until it is asked for."""

    region: Territory
    ellipsoid: Ellipsoid
    surface: Surface
    width: float

    @classmethod
    def round(cls, region: Territory, ellipsoid: Ellipsoid, surface: Surface, chosen: float | None) -> "Collar":
        return cls(region, ellipsoid, surface, collar_width(region, chosen))

    def worst(self, scales: Callable[[Samples], Floats]) -> float | None:
        """The largest |m - 1|, which is infinite if m is missing anywhere. None if there is no collar to be had."""
        try:
            nodes = self.nodes
        except IsocolError:
            return None
        return float(np.nan_to_num(np.abs(scales(nodes) - 1), nan=np.inf).max()) if len(nodes) else None

    @property
    def whole(self) -> Territory:
        return with_collar(self.region, self.width)

    @property
    def nodes(self) -> Samples:
        return collar_nodes(self.region, self.ellipsoid, self.surface, self.width)
