"""The problem that each step of a fit solves:

    least ½·xᵀHx + gᵀx + price·t,  where every |errors + rows·x| ≤ t, and t ≥ floor.

With a small H it is minimax; with a high price it is least squares within bounds. The rows are dense, and have hundreds
of columns, so this interior-point method (Mehrotra, 1992) spends its time in one matrix product a step. scipy's linear
programming is made for sparse rows, and has no quadratic term.
"""

from dataclasses import dataclass

import numpy as np

from isocol.arrays import Floats

_MOST_STEPS = 60
_TOLERANCE = 3e-5  # of the cost, which the caller scales to about 1
_TO_THE_EDGE = 0.99  # the share of the way to the nearest bound that a step may go


@dataclass(frozen=True)
class Cost:
    hessian: Floats
    gradient: Floats
    price: float
    floor: float


class _Bounds:
    """G·v ≤ h for v = (x, t): the rows from above, the rows from below, and the floor."""

    def __init__(self, rows: Floats, errors: Floats, floor: float) -> None:
        self.rows, self.count = rows, len(rows)
        self.limits = np.concatenate([-errors, errors, [-floor]])

    def times(self, v: Floats) -> Floats:
        moved = self.rows @ v[:-1]
        return np.asarray(np.concatenate([moved, -moved, [0.0]]) - v[-1])

    def transposed_times(self, z: Floats) -> Floats:
        return np.append((z[: self.count] - z[self.count : -1]) @ self.rows, -z.sum())

    def normal_matrix(self, d: Floats) -> Floats:
        """Gᵀ·diag(d)·G."""
        above, below = d[: self.count], d[self.count : -1]
        weighted = self.rows * np.sqrt(above + below)[:, None]
        mixed = (below - above) @ self.rows
        return np.block([[weighted.T @ weighted, mixed[:, None]], [mixed, d.sum()]])


def _reach(values: Floats, changes: Floats) -> float:
    """The share of the changes, at most 1, that keeps the values positive."""
    return 1 / max(float((-changes / values).max()) / _TO_THE_EDGE, 1.0)


def least_within(cost: Cost, rows: Floats, errors: Floats) -> tuple[Floats, float]:
    """x and t."""
    from scipy.linalg import LinAlgError, cho_factor, cho_solve

    bounds = _Bounds(rows, errors, cost.floor)
    hessian, gradient = np.pad(cost.hessian, (0, 1)), np.append(cost.gradient, cost.price)
    v = np.zeros(len(gradient))
    v[-1] = 1.5 * max(float(np.abs(errors).max(initial=0)), cost.floor) + 0.1
    slack = bounds.limits - bounds.times(v)
    dual = np.full(len(slack), cost.price / len(slack))
    for _ in range(_MOST_STEPS):
        imbalance = hessian @ v + gradient + bounds.transposed_times(dual)
        gap = float(slack @ dual)
        if gap < _TOLERANCE and np.abs(imbalance).max() < _TOLERANCE:
            break
        try:
            factor = cho_factor(hessian + bounds.normal_matrix(dual / slack), check_finite=False)
        except LinAlgError:  # rounding has the last word; every v on the way is within the bounds
            break
        products = np.zeros(len(slack))  # what slack × dual should become: 0 for the predictor, then the corrector's
        for _ in range(2):
            wanted = products / slack - dual
            dv = cho_solve(factor, -imbalance - bounds.transposed_times(wanted), check_finite=False)
            d_slack = -bounds.times(dv)
            d_dual = wanted - dual / slack * d_slack
            share = min(_reach(slack, d_slack), _reach(dual, d_dual))
            gap_left = float((slack + share * d_slack) @ (dual + share * d_dual))
            products = (gap_left / gap) ** 3 * gap / len(slack) - d_slack * d_dual
        v, slack, dual = v + share * dv, slack + share * d_slack, dual + share * d_dual
    return v[:-1], float(v[-1])
