"""The best member of a family that has a few parameters: its shape, its m0, and its bounds under weights."""

from contextlib import suppress
from dataclasses import replace

import numpy as np

from isocol.errors import IsocolError, Progress, part_of
from isocol.optimiser.classical_fit import fit_parameters, improve
from isocol.optimiser.goal import Goal
from isocol.optimiser.remembering import remembered
from isocol.optimiser.weighting import is_weighted, under_ceiling
from isocol.projections.families import family_named
from isocol.projections.family import Family
from isocol.territories.collar import Collar
from isocol.territories.sampling import Samples
from isocol.zones.distortion import Statistics, scales, with_best_scale


def _scaled(projection: Family, samples: Samples, goal: Goal) -> Family:
    if "scale" in goal.locked:
        return replace(projection, scale=goal.locked["scale"])
    return with_best_scale(projection, samples, goal.criterion)


def _searched(start: Family, samples: Samples, goal: Goal, progress: Progress) -> Family:
    def fit(nodes: Samples) -> Family:
        return _scaled(fit_parameters(start, nodes, goal, progress), nodes, goal)

    def refit(member: Family, nodes: Samples) -> Family:
        progress(1)
        return _scaled(improve(member, nodes, goal), nodes, goal)

    def search() -> Family:
        return under_ceiling(fit, refit, samples) if is_weighted(samples, goal) else fit(samples)

    return remembered(start, samples, goal, search)


def fit_classical(start: Family, samples: Samples, goal: Goal, collar: Collar | None, progress: Progress) -> Family:
    """A search can end in a poor local optimum, so the best of each family that this one contains is tried too."""

    def cost(member: Family) -> float:
        return float(np.nan_to_num(Statistics(samples, scales(member, samples) - 1).cost(goal.criterion), nan=np.inf))

    is_rough = collar is None  # as while a split tries out its parts
    contained = () if is_rough or set(goal.locked) - {"scale"} else start.contained
    parts = len(contained) + 1
    best = _searched(start, samples, goal, part_of(progress, 0, parts))
    for number, family in enumerate(contained, 1):
        with suppress(IsocolError):  # the territory may be too large for the simpler family
            simple = family_named(family)(start.lat0, start.lon0, start.ellipsoid, start.scale)
            member = start.containing(_searched(simple, samples, goal, part_of(progress, number, parts)))
            if cost(member) < cost(best):
                best = member
                if not is_weighted(samples, goal):  # or it might pass the ceiling
                    best = min(member, _scaled(improve(member, samples, goal), samples, goal), key=cost)
    return best
