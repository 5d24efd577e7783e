"""The search for the coefficients of a Chebyshev projection."""

import math
from dataclasses import replace

import numpy as np

from isocol.arrays import Complexes, Indices, horner
from isocol.errors import Progress, part_of, unwatched
from isocol.optimiser.goal import Goal
from isocol.optimiser.remembering import remembered
from isocol.optimiser.slope_fit import CAREFUL_TURN, Aim, Fit, Form, Nodes
from isocol.optimiser.weighting import FITTED_CEILING, is_weighted
from isocol.projections.chebyshev import TAME, Chebyshev
from isocol.projections.fitted import Fitted
from isocol.territories.collar import Collar
from isocol.territories.sampling import Samples
from isocol.zones.distortion import measure, with_best_scale

_ROOM = 2e-3  # in units of ρ: how far past the outline the projection must still hold
_CAREFUL_STEPS = 4
_LINEAR = 0.1  # the largest |P′ - 1| of a fit that is taken to be the optimum


def _departure(q: Complexes, slopes: Complexes) -> float:
    """The largest |P′ - 1|."""
    return float(np.abs(slopes / q[0] - 1).max())


class _Powers(Form):
    def __init__(self, start: Chebyshev, nodes: Nodes) -> None:
        self.start, self.nodes, self.size = start, nodes, start.degree

    def terms(self, chosen: Indices) -> Complexes:
        return np.vander(self.nodes.u[chosen], self.size, increasing=True)

    def slopes(self, q: Complexes) -> Complexes:
        return horner(q, self.nodes.u)

    def projection(self, q: Complexes) -> Chebyshev:
        m0 = float(q[0].real)
        coefficients = tuple(complex(c / m0 / (j + 1)) for j, c in enumerate(q))[1:]
        return replace(self.start, scale=m0, radius=self.nodes.radius, coefficients=coefficients)

    def tame(self, q: Complexes, slopes: Complexes) -> bool:
        """With something to spare."""
        departure = _departure(q, slopes)
        if not departure < 0.9 * TAME:
            return False
        if departure < 0.02:  # so near the identity that it cannot fold
            return True
        return self.projection(q).accepts(self.nodes.u[self.nodes.outline, None] + np.array([1, 1j, -1, -1j]) * _ROOM)


def _search(start: Chebyshev, nodes: Nodes, aim: Aim, goal: Goal, progress: Progress) -> Complexes:
    """The coefficients of Q. While Q stays near a constant the problem is all but linear, and bold steps reach its
    one optimum. Otherwise, as among far-off islands, small steps from the next lower degree make sure that the result
    is no worse than that."""
    form, scale = _Powers(start, nodes), goal.locked.get("scale")
    bold, has_lower = Fit(form, nodes, scale), start.degree > start.degrees[0]
    bold.descend(bold.first_aim(aim), part_of(progress, 0, 8), while_free=has_lower)
    if not (bold.hemmed_in and has_lower) and np.isfinite(aim.bounds).any():
        bold.descend(aim, part_of(progress, 1, 8), while_free=has_lower)
    if not has_lower or (bold.settled and not bold.hemmed_in and _departure(bold.q, form.slopes(bold.q)) < _LINEAR):
        return bold.q
    lower = _fitted(start.unfitted(start.degree - 1), nodes, aim, goal, lambda share: progress(0.25 + 0.7 * share))
    careful = Fit(form, nodes, scale, CAREFUL_TURN)
    careful.set_out_from(lower)
    careful.descend(aim, lambda _: progress(0.95), _CAREFUL_STEPS)
    return min(careful, bold, key=lambda fit: aim.cost(fit.errors)).q


def _fitted(start: Chebyshev, nodes: Nodes, aim: Aim, goal: Goal, progress: Progress) -> Complexes:
    return remembered(start, nodes.samples, goal, lambda: _search(start, nodes, aim, goal, progress))


def ceiling(start: Fitted, samples: Samples, goal: Goal) -> float:
    """On the worst value, by Airy's criterion. It is the same for every degree from the cubic up, and for the rational
    family, so that more freedom never gives a worse fit."""
    if not is_weighted(samples, goal):
        return math.inf
    plain = Chebyshev(start.lat0, start.lon0, start.ellipsoid).unfitted(min(start.degree or 3, 3))
    by_area = fit_polynomial(plain, replace(samples, weight=samples.area), goal, None, unwatched)
    return FITTED_CEILING * measure(by_area, samples).worst


def fit_polynomial(
    start: Chebyshev, samples: Samples, goal: Goal, collar: Collar | None, progress: Progress
) -> Chebyshev:
    """The best polynomial of `start`'s degree about its principal point. It takes no heed of the collar."""
    nodes = Nodes(start, samples)
    if goal.criterion == "airy":
        aim = Aim(np.full(len(samples), ceiling(start, samples, goal)), samples.weight)
    else:
        aim = Aim(np.ones(len(samples)))
    best = _Powers(start, nodes).projection(_fitted(start, nodes, aim, goal, progress))
    if "scale" in goal.locked or is_weighted(samples, goal):
        return best
    return with_best_scale(best, samples, goal.criterion)
