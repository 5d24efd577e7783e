"""Heights over a territory, as they were given. NaN is a place that has none."""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from isocol.arrays import Floats, Indices
from isocol.errors import IsocolError
from isocol.geodesy.angles import wrap_longitude
from isocol.geodesy.bounds import Bounds
from isocol.geodesy.ellipsoid import METRES_PER_DEGREE
from isocol.i18n import tr

LOWEST, HIGHEST = -11_500.0, 9_200.0  # metres: the deepest trench and the highest peak, with room for the geoid
_NOWHERE = 1e6  # degrees: a stand-in for NaN, which the search tree refuses
_SPACING_QUANTILE = 0.9  # of the distances to the nearest neighbour: how far apart a table's points are
_BLOCK = 4  # cells along a side


def check_heights(heights: Floats) -> None:
    known = heights[np.isfinite(heights)]
    if not known.size:
        raise IsocolError(tr("There are no heights."))
    if known.min() < LOWEST or known.max() > HIGHEST:
        extreme = known[np.abs(known).argmax()]
        raise IsocolError(tr("A height of {:g} m is not on the Earth. Are the heights in feet?").format(extreme))


@dataclass(frozen=True, eq=False)
class LevelHeights:
    height: float

    def __post_init__(self) -> None:
        check_heights(np.array([self.height]))

    @property
    def title(self) -> str:
        return tr("one height, {:g} m").format(self.height)

    def at(self, lat: Floats, lon: Floats) -> Floats:
        return np.full(np.shape(lat), float(self.height))

    def extremes(self) -> tuple[Floats, Floats]:
        """Places where the height may be at its greatest or least."""
        return np.empty(0), np.empty(0)


@dataclass(frozen=True, eq=False)
class PointHeights:
    """Linear between the points; outside them, the nearest one's height as far as the points are apart."""

    source: str
    lat: Floats
    lon: Floats
    heights: Floats

    def __post_init__(self) -> None:
        check_heights(self.heights)
        if not (self.lat.ndim == 1 and self.lat.shape == self.lon.shape == self.heights.shape and self.lat.size > 1):
            raise IsocolError(tr("A table of heights needs at least two points."))

    @property
    def title(self) -> str:
        return tr("{}, {} points").format(self.source, len(self.heights))

    def _plane(self, lat: Floats, lon: Floats) -> Floats:
        """A rough plane in degrees of latitude, with one scale in both directions."""
        across = wrap_longitude(lon - self.lon[0]) * np.cos(np.radians(self.lat.mean()))
        return np.asarray(np.nan_to_num(np.column_stack([np.ravel(lat), np.ravel(across)]), nan=_NOWHERE))

    @cached_property
    def _finders(self) -> tuple[Any, Any, float]:
        """The interpolator, the tree that finds the nearest point, and how far that point's height reaches."""
        from scipy import interpolate, spatial

        points = self._plane(self.lat, self.lon)
        tree = spatial.KDTree(points)
        try:
            linear = interpolate.LinearNDInterpolator(points, self.heights)
        except spatial.QhullError:  # all on one line, as along a road
            linear = None
        to_neighbour = tree.query(points, 2)[0][:, 1]  # the nearest point is itself
        return linear, tree, float(np.quantile(to_neighbour, _SPACING_QUANTILE))

    def at(self, lat: Floats, lon: Floats) -> Floats:
        linear, tree, reach = self._finders
        points = self._plane(lat, lon)
        heights = linear(points) if linear else np.full(len(points), np.nan)
        missing = np.isnan(heights)
        distance, nearest = tree.query(points[missing])
        heights[missing] = np.where(distance <= reach, self.heights[nearest], np.nan)
        return np.reshape(heights, np.shape(lat))

    def extremes(self) -> tuple[Floats, Floats]:
        return self.lat, self.lon


def _cell_at(position: Floats, count: int) -> Indices:
    return np.clip(np.nan_to_num(position), 0, count - 1).astype(np.intp)


def _in_blocks(heights: Floats) -> Floats:
    """By the block's row, its column, and the cell within it. NaN fills the blocks at the edges."""
    rows, columns = heights.shape
    padded = np.pad(heights, ((0, -rows % _BLOCK), (0, -columns % _BLOCK)), constant_values=np.nan)
    block_rows = len(padded) // _BLOCK
    return padded.reshape(block_rows, _BLOCK, -1, _BLOCK).swapaxes(1, 2).reshape(block_rows, -1, _BLOCK**2)


@dataclass(frozen=True, eq=False)
class GridHeights:
    """Equal cells over `bounds`, the first row in the north."""

    source: str
    bounds: Bounds
    heights: Floats

    def __post_init__(self) -> None:
        check_heights(self.heights)

    @property
    def title(self) -> str:
        spacing = (self.bounds.north - self.bounds.south) / len(self.heights) * METRES_PER_DEGREE
        return tr("{}, sampled every {:.0f} m").format(self.source, spacing)

    def position(self, lat: Floats, lon: Floats) -> tuple[Floats, Floats]:
        """In rows and columns from the north-west corner."""
        box, (rows, columns) = self.bounds, self.heights.shape
        row = np.asarray((box.north - lat) / (box.north - box.south) * rows, dtype=float)
        return row, (wrap_longitude(lon - box.centre[1]) / box.width + 0.5) * columns

    def at(self, lat: Floats, lon: Floats) -> Floats:
        (row, column), (rows, columns) = self.position(lat, lon), self.heights.shape
        heights = self.heights[_cell_at(row, rows), _cell_at(column, columns)]
        return np.where(self.bounds.contains(lat, lon), heights, np.nan)

    def extremes(self) -> tuple[Floats, Floats]:
        """The highest and the lowest cell of each block."""
        box, (rows, columns), blocks = self.bounds, self.heights.shape, _in_blocks(self.heights)
        highest = np.nan_to_num(blocks, nan=-np.inf).argmax(axis=2)
        lowest = np.nan_to_num(blocks, nan=np.inf).argmin(axis=2)
        down, across = np.divmod(np.stack([highest, lowest]), _BLOCK)
        block_row, block_column = np.indices(highest.shape)
        lat = box.north - (_BLOCK * block_row + down + 0.5) / rows * (box.north - box.south)
        lon = box.west + (_BLOCK * block_column + across + 0.5) / columns * box.width
        return lat.ravel(), lon.ravel()


class _SmoothGridHeights(GridHeights):
    """A cubic spline through the middles of the cells. It has heights where the grid itself has."""

    @cached_property
    def _coefficients(self) -> Floats:
        from scipy import ndimage

        nearest_known = ndimage.distance_transform_edt(np.isnan(self.heights), None, False, True)
        return np.asarray(ndimage.spline_filter(self.heights[tuple(nearest_known)], mode="nearest"))

    def at(self, lat: Floats, lon: Floats) -> Floats:
        from scipy import ndimage

        from_first_middle = np.nan_to_num(self.position(lat, lon)).reshape(2, -1) - 0.5
        heights = ndimage.map_coordinates(self._coefficients, from_first_middle, mode="nearest", prefilter=False)
        return np.where(np.isnan(super().at(lat, lon)), np.nan, heights.reshape(np.shape(lat)))


Heights = LevelHeights | PointHeights | GridHeights


@lru_cache(maxsize=2)
def smoothed(heights: Heights | None) -> Heights | None:
    """For drawing. The figures are taken from the cells as they are, whose steps would make stairs of the isocols."""
    if isinstance(heights, GridHeights):
        return _SmoothGridHeights(heights.source, heights.bounds, heights.heights)
    return heights
