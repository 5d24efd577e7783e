"""Choosing a few nodes that stand for a whole territory."""

import math
from dataclasses import replace

import numpy as np

from isocol.arrays import Floats, Indices
from isocol.territories.sampling import Samples

_GOLDEN_RATIO = 0.6180339887498949


def scattered(count: int) -> Floats:
    """Numbers from 0 to 1, evenly spread, that never keep step with the rows of a grid."""
    return np.asarray((np.arange(count) * _GOLDEN_RATIO + 0.5) % 1)


def _strip(coordinate: Floats, count: int) -> Indices:
    share = (coordinate - coordinate.min()) / (np.ptp(coordinate) or 1)
    return np.asarray(share * (count - 1e-6)).astype(np.intp)


def worst_nodes(values: Floats, samples: Samples, count: int) -> Indices:
    """The largest and the smallest value in each of up to `count` × `count` cells of the territory."""
    cell = _strip(samples.lat, count) * count + _strip(samples.lon, count)
    high, low = np.full(count * count, -np.inf), np.full(count * count, np.inf)
    np.maximum.at(high, cell, values)
    np.minimum.at(low, cell, values)
    is_high = values == high[cell]
    extreme = np.flatnonzero(is_high | (values == low[cell]))
    # Of nodes with equal values, one stands for each cell's high and one for its low.
    place = np.where(is_high[extreme], 2 * cell[extreme] + 1, 2 * cell[extreme])
    return extreme[np.unique(place, return_index=True)[1]]


def pick(samples: Samples, weights: Floats, count: int) -> tuple[Indices, Floats]:
    """About `count` nodes that carry all the weight, and weightless ones that keep the outline and the outliers."""
    cumulative = np.cumsum(weights)
    heavy, times = np.unique(np.searchsorted(cumulative, scattered(count) * cumulative[-1]), return_counts=True)
    cells = math.isqrt(count) // 2
    extremes = [worst_nodes(values, samples, cells) for values in (samples.lat, samples.lon, samples.lift)]
    light = np.unique(np.concatenate(extremes))
    return np.concatenate([heavy, light]), np.concatenate([times / count, np.zeros(len(light))])


def thin(samples: Samples, count: int) -> Samples:
    chosen, weights = pick(samples, samples.weight, count)
    return replace(samples[chosen], weight=weights)


def with_sparse_border(samples: Samples, cells: int) -> Samples:
    """Of the weightless nodes, one is kept in each of `cells` × `cells` cells."""
    light = np.flatnonzero(samples.weight == 0)
    cell = _strip(samples.lat, cells)[light] * cells + _strip(samples.lon, cells)[light]
    return samples[np.union1d(np.flatnonzero(samples.weight), light[np.unique(cell, return_index=True)[1]])]
