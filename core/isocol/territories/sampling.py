"""Nodes that stand for a territory in statistics and optimisation."""

import math
from dataclasses import dataclass, fields
from functools import lru_cache

import numpy as np
import shapely

from isocol.arrays import Floats, Indices, Mask
from isocol.geodesy.bounds import Bounds
from isocol.geodesy.ellipsoid import Ellipsoid
from isocol.territories.territory import Shape, Territory

NODES = 34_000
ROUGH_NODES = 2_000  # while something is dragged

_FEWEST_ROWS, _MOST_ROWS = 24, 2_000_000  # parallels across a territory
_MOST_NODES_IN_A_RUN = 2000
_LEAST_COSINE = 0.02  # of the latitude, so that steps in longitude stay finite by a pole
_ISLAND_NODES = 64  # that each separate part should have
_ISLANDS_SHARE = 1 / 4  # of all the nodes, which the small parts may claim between them
_MOST_HALVINGS = 7  # of the step, for a small part


@dataclass(frozen=True, eq=False)
class Samples:
    """`area` is each node's share of the area, and is 0 on the border. `weight` is its share in Airy's criterion.

    `lift` is R / (R + h) on the ground and 1 on the ellipsoid. `people` is NaN except at places.
    """

    lat: Floats
    lon: Floats
    area: Floats
    weight: Floats
    lift: Floats
    people: Floats

    @classmethod
    def of(cls, lat: Floats, lon: Floats, area: Floats | None = None) -> "Samples":
        area = np.zeros_like(lat) if area is None else area
        return cls(lat, lon, area, area, np.ones_like(lat), np.full_like(lat, np.nan))

    def __len__(self) -> int:
        return len(self.lat)

    def __getitem__(self, chosen: Indices | Mask) -> "Samples":
        return Samples(*(getattr(self, item.name)[chosen] for item in fields(self)))

    def __add__(self, other: "Samples") -> "Samples":
        return Samples(*(np.concatenate([getattr(self, f.name), getattr(other, f.name)]) for f in fields(self)))


@lru_cache(maxsize=64)
def region_of(territory: Territory | None, bounds: Bounds) -> Territory:
    return territory.within(bounds) if territory else Territory.box(bounds)


def edges(shape: Shape) -> tuple[Floats, Floats]:
    """The start and the end of every edge."""
    vertices, ring = shapely.get_coordinates(shapely.get_rings(shapely.get_parts(shape)), return_index=True)
    joined = ring[:-1] == ring[1:]
    return vertices[:-1][joined], vertices[1:][joined]


def runs(counts: Indices) -> tuple[Indices, Indices]:
    """For counts (2, 3): the owners (0, 0, 1, 1, 1) and the places (0, 1, 0, 1, 2)."""
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) - np.repeat(np.cumsum(counts) - counts, counts)


def scan(start: Floats, end: Floats) -> tuple[Indices, Floats, Floats]:
    """Where the lines y = 0, ±1, ±2 … run inside the rings with these edges: y, and x at each entry and exit."""
    low, high = (np.ceil(pick(start[:, 1], end[:, 1])).astype(np.intp) for pick in (np.minimum, np.maximum))
    edge, place = runs(high - low)
    a, b, row = start[edge], end[edge], low[edge] + place
    x = a[:, 0] + (row - a[:, 1]) * (b[:, 0] - a[:, 0]) / (b[:, 1] - a[:, 1])
    order = np.lexsort((x, row))
    return row[order][::2], x[order][::2], x[order][1::2]


def _interior(shape: Shape, step: float, stretch: float) -> Floats:
    """Rows of latitude, longitude and square degrees, for nodes about `step` degrees of latitude apart.

    `stretch` is 1 / cos B: the degrees of longitude that are as long as one of latitude."""
    west, south, _, north = shape.bounds
    step = (north - south) / min(max(round((north - south) / step), _FEWEST_ROWS), _MOST_ROWS)
    origin, cell = np.array([west, south + step / 2]), np.array([1, step])
    row, entry, leave = scan(*((points - origin) / cell for points in edges(shape)))
    counts = np.clip(np.rint((leave - entry) / (step * stretch)), 1, _MOST_NODES_IN_A_RUN).astype(np.intp)
    owner, place = runs(counts)
    width = ((leave - entry) / counts)[owner]
    return np.array([origin[1] + row[owner] * step, west + entry[owner] + (place + 0.5) * width, width * step])


def _interior_by_parts(shape: Shape, step: float, stretch: float, nodes: int) -> Floats:
    """As `_interior`. A small far-off island can hold much of the RMS, so its step is halved until it has some tens
    of nodes; each halving gives four times as many."""
    parts = shapely.get_parts(shape)
    least_area = min(_ISLAND_NODES, nodes * _ISLANDS_SHARE / len(parts)) * step**2 * stretch
    halvings = np.clip(np.ceil(np.log2(least_area / shapely.area(parts)) / 2), 0, _MOST_HALVINGS)
    groups = [
        _interior(shapely.MultiPolygon(list(parts[halvings == k])), step / 2**k, stretch) for k in np.unique(halvings)
    ]
    return np.concatenate(groups, axis=1)


def _border(shape: Shape, step: float, stretch: float, nodes: int) -> Floats:
    """Longitudes and latitudes of the vertices and of points between them. A rough border is thinned, but keeps the
    convex hull, where the extremes mostly are."""
    start, end = edges(shape)
    lengths = np.hypot(*((end - start) / (stretch, 1)).T)
    gap = max(step / 2, lengths.sum() / nodes)
    counts = np.ceil(lengths / gap).astype(np.intp)
    owner, place = runs(counts)
    border: Floats = start[owner] + (end - start)[owner] * (place / counts[owner])[:, None]
    if nodes >= NODES:
        return border
    return np.concatenate([border[:: 1 + len(border) // nodes], shapely.get_coordinates(shape.convex_hull)])


@lru_cache(maxsize=16)
def sample(territory: Territory, ellipsoid: Ellipsoid, nodes: int = NODES) -> Samples:
    """About `nodes` interior nodes, evenly spread along parallels, and then the border.

    Each stretch of a parallel inside the territory is divided exactly, so thin corridors and scattered islands get
    their true weight. The border has every vertex unless the sampling is rough, and no gap wider than the spacing.
    """
    _, south, _, north = territory.shape.bounds
    stretch = 1 / max(math.cos(math.radians((south + north) / 2)), _LEAST_COSINE)
    step = math.sqrt(territory.shape.area / stretch / nodes)
    lat, lon, square_degrees = _interior_by_parts(territory.shape, step, stretch, nodes)
    area = square_degrees * ellipsoid.parallel_radius(lat) * ellipsoid.meridian_radius(lat)  # dS = r·M·dL·dB
    border = _border(territory.shape, step, stretch, nodes)
    return Samples.of(lat, lon, area / area.sum()) + Samples.of(border[:, 1].copy(), border[:, 0].copy())
