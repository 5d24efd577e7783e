"""Heights over a territory, as they were given. NaN is a place that has none."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from isocol.arrays import Floats
from isocol.errors import IsocolError
from isocol.geodesy.angles import wrap_longitude
from isocol.geodesy.bounds import Bounds
from isocol.i18n import tr

LOWEST, HIGHEST = -11_500.0, 9_200.0  # metres: the deepest trench and the highest peak, with room for the geoid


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
        across = wrap_longitude(lon - self.lon[0]) * np.cos(np.radians(self.lat.mean()))
        return np.asarray(np.nan_to_num(np.column_stack([np.ravel(lat), np.ravel(across)]), nan=1e6))

    @cached_property
    def _finders(self) -> tuple[Any, Any, float]:
        from scipy import interpolate, spatial

        points = self._plane(self.lat, self.lon)
        tree = spatial.KDTree(points)
        try:
            linear = interpolate.LinearNDInterpolator(points, self.heights)
        except spatial.QhullError:  # all on one line, as along a road
            linear = None
        return linear, tree, float(np.quantile(tree.query(points, 2)[0][:, 1], 0.9))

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
        spacing = (self.bounds.north - self.bounds.south) / len(self.heights) * 111e3
        return tr("{}, sampled every {:.0f} m").format(self.source, spacing)

    def at(self, lat: Floats, lon: Floats) -> Floats:
        box, (rows, columns) = self.bounds, self.heights.shape
        row = (box.north - lat) / (box.north - box.south) * rows
        column = (wrap_longitude(lon - box.centre[1]) / box.width + 0.5) * columns
        row, column = (np.clip(np.nan_to_num(v), 0, n - 1).astype(np.intp) for v, n in ((row, rows), (column, columns)))
        return np.where(box.contains(lat, lon), self.heights[row, column], np.nan)

    def extremes(self) -> tuple[Floats, Floats]:
        """The highest and the lowest cell of each block of 4×4."""
        rows, columns = self.heights.shape
        padded = np.pad(self.heights, ((0, -rows % 4), (0, -columns % 4)), constant_values=np.nan)
        blocks = padded.reshape(len(padded) // 4, 4, -1, 4).swapaxes(1, 2).reshape(len(padded) // 4, -1, 16)
        cell = np.stack([np.nan_to_num(sign * blocks, nan=-np.inf).argmax(axis=2) for sign in (1, -1)])
        _, down, across = np.indices(cell.shape)
        box = self.bounds
        lat = box.north - (4 * down + cell // 4 + 0.5) / rows * (box.north - box.south)
        return lat.ravel(), (box.west + (4 * across + cell % 4 + 0.5) / columns * box.width).ravel()


Heights = LevelHeights | PointHeights | GridHeights
