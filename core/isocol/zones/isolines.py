"""Round levels, and the lines of a gridded field at those levels."""

import math

import contourpy
import numpy as np

from isocol.arrays import Floats

MOST_LEVELS = 60


def round_step(span: float, count: float) -> float:
    """The 1, 2 or 5 times a power of ten that divides the span into about `count` steps, and no more."""
    rough = max(span, 1e-12) / count
    power = 10.0 ** math.floor(math.log10(rough))
    return next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough)


def levels(low: float, high: float, step: float) -> list[float]:
    """Multiples of the step in the range. A step that would give too many is widened to a round multiple of itself."""
    step *= max(round_step((high - low) / step, MOST_LEVELS), 1)
    return [float(f"{k * step:.12g}") for k in range(math.ceil(low / step), math.floor(high / step) + 1)]


def _generator(across: Floats, up: Floats, values: Floats) -> contourpy.ContourGenerator:
    return contourpy.contour_generator(
        across, up, np.ma.masked_invalid(values), line_type="Separate", fill_type="OuterOffset"
    )


def trace(across: Floats, up: Floats, values: Floats, wanted: list[float]) -> list[tuple[float, Floats]]:
    """Each line with its level. `values` has a row for each of `up`; the lines' vertices are (across, up)."""
    generator = _generator(across, up, values)
    return [(level, np.asarray(line)) for level in wanted for line in generator.lines(level) if len(line) > 1]


def bands(across: Floats, up: Floats, values: Floats, edges: list[float]) -> list[list[Floats]]:
    """The rings of the area at or above each edge. Painted in order, each covers part of the one before."""
    generator = _generator(across, up, values)
    filled = (generator.filled(edge, math.inf) for edge in edges)
    return [
        [ring for points, offsets in zip(*band, strict=True) for ring in np.split(points, offsets[1:-1])]
        for band in filled
    ]
