"""How far weights may favour the towns at the cost of the land between them."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from isocol.optimiser.goal import Goal
from isocol.projections.family import Family
from isocol.territories.sampling import Samples
from isocol.zones.distortion import measure

# A weighted design's worst value is at most so many times that of one weighted by area alone.
FITTED_CEILING = 1.1  # of the cubic polynomial's
_SHAPED_CEILING = 1.5  # of its own family's, where parameters bend or turn the isocols
_PLAIN_CEILING = 7.0  # likewise where they only move: enough for a line of least scale along the very border
_HALVINGS = 5


def is_weighted(samples: Samples, goal: Goal) -> bool:
    return goal.criterion == "airy" and not np.array_equal(samples.weight, samples.area)


def with_area_share(samples: Samples, share: float) -> Samples:
    """With this share of the weight spread evenly over the area."""
    even, given = samples.area / samples.area.sum(), samples.weight / samples.weight.sum()
    return replace(samples, weight=share * even + (1 - share) * given)


def under_ceiling(
    fit: Callable[[Samples], Family], refit: Callable[[Family, Samples], Family], samples: Samples
) -> Family:
    """The fit to the weights, with as little of them given over to the area as keeps it under the ceiling."""
    weighted, best = fit(samples), fit(with_area_share(samples, 1.0))
    is_shaped = best.conformal and best.own_parameters
    ceiling = (_SHAPED_CEILING if is_shaped else _PLAIN_CEILING) * measure(best, samples).worst
    if measure(weighted, samples).worst <= ceiling:
        return weighted
    too_little, enough = 0.0, 1.0  # square roots of the share, since a small one does much
    for _ in range(_HALVINGS):
        middle = (too_little + enough) / 2
        blended = refit(best, with_area_share(samples, middle**2))
        if measure(blended, samples).worst <= ceiling:
            best, enough = blended, middle
        else:
            too_little = middle
    return best
