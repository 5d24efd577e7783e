"""The search for the coefficients of a projection that is fitted over the stereographic plane.

With m = m_st·|Q(u)| and Q = m0·P′, a small change dQ changes m by m·Re(dQ / Q), which is linear in the coefficients.
Each step solves that linear problem, in a basis that is orthonormal over the territory, on a set of nodes that grows
until no other is worse.
"""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass, replace

import numpy as np

from isocol.arrays import Complexes, Floats, Indices
from isocol.errors import Progress
from isocol.optimiser.bounded_rows import Cost, least_within
from isocol.optimiser.nodes import pick, worst_nodes
from isocol.projections.fitted import Fitted
from isocol.territories.sampling import Samples
from isocol.zones.distortion import measure

# Huge coefficients cancel in floating point. The fit is held to those that cost a coordinate about this, in metres.
_ROUNDING = 2e-8
# On a thin territory a step can turn the grid a long way for a small gain in scale, and then is far from linear.
# A turn of this many radians counts for as much as the whole distortion; the stricter one is for a second try.
BOLD_TURN, CAREFUL_TURN = 0.2, 0.01
_OUTLINE_NODES = 1500
_MOST_PRODUCTS = 5e8  # in the least squares of one step: past this, fewer nodes stand for the territory
_MOST_STEPS, _MOST_ROUNDS = 12, 20
_SETTLED = 1e-3  # the share of the cost by which a step that ends the search lowers it
_OVERSHOOT = 1e-3  # by which a node outside the set may pass its bound
_LEEWAY = 0.1  # a step that gains much need not be exact: it may overshoot by this share of its gain
_JOINING = 5  # the most nodes that join the set at a time, for each coefficient
_STEADYING = 1e-2  # the cost of a step's own square, which keeps it short where no node of the set feels it
_EVEN_SHARE = 0.1  # of the weight in a first fit, which keeps it near the bounds that it does not yet heed
_PRICE = 100.0  # of passing a bound, where least squares are sought within bounds


class Form(ABC):
    """Q as a sum of `size` terms with complex coefficients q. The first term is 1, and the others vanish at u = 0."""

    size: int

    @abstractmethod
    def terms(self, chosen: Indices) -> Complexes:
        """A row for each of these nodes."""

    @abstractmethod
    def slopes(self, q: Complexes) -> Complexes:
        """Q at every node."""

    @abstractmethod
    def projection(self, q: Complexes) -> Fitted: ...

    @abstractmethod
    def tame(self, q: Complexes, slopes: Complexes) -> bool:
        """Whether the projection would accept the whole territory. `slopes` are Q at the nodes."""


class Nodes:
    """A territory's nodes and then its collar's, in the plane of u about the principal point of `start`."""

    def __init__(self, start: Fitted, inside: Samples, collar: Samples | None = None) -> None:
        self.samples = inside + collar if collar else inside
        self.in_collar = np.arange(len(self.samples)) >= len(inside)
        self.plane = replace(start.stand_in, scale=1.0, x0=0.0, y0=0.0)
        self.unit_scales = measure(self.plane, self.samples).values + 1
        x, y = self.plane.forward(self.samples.lat, self.samples.lon)
        self.radius = float(f"{np.hypot(x, y).max():.2g}")
        self.u: Complexes = (x + 1j * y) / self.radius
        self.outline = pick(self.samples, inside.area, _OUTLINE_NODES)[0]


@dataclass(frozen=True)
class Aim:
    """With `weights`, the least RMS by them, with no node's |m - 1| above its bound. With none, the least t that
    keeps every node within t times its bound. A bound may be infinite."""

    bounds: Floats
    weights: Floats | None = None

    def excess(self, errors: Floats) -> float:
        return float(np.abs(errors / self.bounds).max())

    def cost(self, errors: Floats) -> float:
        if self.weights is None:
            return self.excess(errors)
        over = max(self.excess(errors) - 1 - 2 * _OVERSHOOT, 0.0)
        return math.sqrt(self.weights @ errors**2 / self.weights.sum()) * (1 + _PRICE * over)


class Fit:
    """`q` is the best so far. A fit is `hemmed_in` once a step has been cut short to keep it tame, and is
    `settled` if its last step, solved in full, gained next to nothing."""

    def __init__(self, form: Form, nodes: Nodes, scale: float | None, turn: float = BOLD_TURN) -> None:
        self.form, self.nodes, self.turn, self.hemmed_in = form, nodes, turn, False
        self.settled, self._solved = False, True
        self._first = 1 if scale else 0  # the first real part that is free; the constant's is m0
        self._largest = _ROUNDING / (nodes.radius * 1e-16)
        self._active = np.empty(0, dtype=np.intp)
        self.set_out_from(np.array([scale or 1 / np.average(nodes.unit_scales, weights=nodes.samples.weight)], complex))

    def set_out_from(self, first_coefficients: Complexes) -> None:
        self.q = np.pad(first_coefficients, (0, self.form.size - len(first_coefficients)))
        self._slopes = self.form.slopes(self.q)

    @property
    def errors(self) -> Floats:
        return self._errors(self._slopes)

    def _errors(self, slopes: Complexes) -> Floats:
        return np.asarray(self.nodes.unit_scales * np.abs(slopes) - 1)

    def _rows(self, chosen: Indices, part: complex = 1) -> Floats:
        """dm by the real parts of q, then by the imaginary parts but for the constant's.

        With `part` = i it is the change of the convergence instead.
        """
        slopes = self._slopes[chosen]
        m_over_q = self.nodes.unit_scales[chosen] * np.abs(slopes) / slopes
        terms = self.form.terms(chosen) * (part * m_over_q)[:, None]
        return np.hstack([terms.real[:, self._first :], -terms.imag[:, 1:]])

    def _unknowns(self) -> Floats:
        """The coefficients as `_rows` orders them, counting the constant as 0."""
        real = np.concatenate([[0.0], self.q.real[1:]])
        return np.concatenate([real[self._first :], self.q.imag[1:]])

    def _as_coefficients(self, unknowns: Floats) -> Complexes:
        q, count = np.zeros(self.form.size, dtype=complex), self.form.size - self._first
        q.real[self._first :], q.imag[1:] = unknowns[:count], unknowns[count:]
        return q

    def _restraints(self) -> Floats:
        """Rows for the turn along the outline and for the size of the coefficients, each with its right-hand side."""
        outline, unknowns = self.nodes.outline[::3], self._unknowns()
        turn = self._rows(outline, 1j) / (self.turn * math.sqrt(len(outline)))
        size = np.column_stack([np.eye(len(unknowns)), -unknowns]) / self._largest
        return np.vstack([np.pad(turn, ((0, 0), (0, 1))), size])

    def _squares(self, weights: Floats, restraints: Floats) -> tuple[Floats, Floats, float]:
        """A basis in which the restrained least squares are |y - best|², in units of the RMS; that best; the RMS."""
        from scipy.linalg import lapack, solve_triangular

        count, errors = restraints.shape[1] - 1, self.errors
        chosen, shares = self._few(weights, int(_MOST_PRODUCTS / count**2))
        root = np.sqrt(shares / shares.sum())
        rms = max(math.sqrt(root**2 @ errors[chosen] ** 2), 1e-15)
        scale = np.column_stack([self._rows(chosen), -errors[chosen]]) * (root / rms)[:, None]
        triangle = lapack.dgeqrt(min(count, 32), np.vstack([scale, restraints]))[0]  # on tall tables it outruns `qr`
        return solve_triangular(triangle[:count, :count], np.eye(count)), triangle[:count, count], rms

    def _few(self, weights: Floats, most: int) -> tuple[Indices, Floats]:
        """The nodes that have weight, or if they are too many, some that stand for them."""
        chosen = np.flatnonzero(weights)
        return (chosen, weights[chosen]) if len(chosen) <= most else pick(self.nodes.samples, weights, most)

    def first_aim(self, aim: Aim) -> Aim:
        """Plain least squares that lead near the aim, and are quick."""
        weights = self._even_weights(aim.bounds) if aim.weights is None else aim.weights
        if aim.weights is not None and np.isfinite(aim.bounds).any():
            weights = weights / weights.sum() + _EVEN_SHARE * self._even_weights(aim.bounds)
        return Aim(np.full(len(weights), np.inf), weights)

    def _even_weights(self, bounds: Floats) -> Floats:
        """They heed the border and the collar as well as the area."""
        weights = np.zeros(len(bounds))
        weights[self.nodes.outline] = (bounds.min() / bounds[self.nodes.outline]) ** 2
        return np.asarray(weights / weights.sum())

    def _step(self, aim: Aim, progress: Progress) -> Complexes:
        restraints = self._restraints()
        if aim.weights is not None:
            basis, best, _ = self._squares(aim.weights, restraints)
            if np.isinf(aim.bounds).all():
                return self._as_coefficients(basis @ best)
            return self._step_within(Cost(np.eye(len(best)), -best, _PRICE, 1.0), basis, aim.bounds, progress)
        basis, _, _ = self._squares(self._even_weights(aim.bounds), restraints)
        rows, wanted = restraints[:, :-1] @ basis, restraints[:, -1]
        cost = Cost(rows.T @ rows + _STEADYING * np.eye(len(basis)), -wanted @ rows, 1.0, 0.0)
        return self._step_within(cost, basis, aim.bounds * (aim.excess(self.errors) + 1e-15), progress)

    def _step_within(self, cost: Cost, basis: Floats, bounds: Floats, progress: Progress) -> Complexes:
        errors, samples = self.errors, self.nodes.samples
        cells = 24 + self.form.size // 4
        active, predicted = self._active, errors / bounds
        level = 0.97 if len(active) or cost.floor else 0.0  # nodes past it join the set; the bounds are now 1
        for turn in range(_MOST_ROUNDS):
            progress(turn / _MOST_ROUNDS)
            candidates = worst_nodes(predicted, samples, cells)
            candidates = candidates[np.abs(predicted[candidates]) > level]
            worst_first = candidates[np.argsort(-np.abs(predicted[candidates]))]
            active = np.union1d(active, worst_first[: _JOINING * (self.form.size + 30)])
            rows = self._rows(active) @ basis / bounds[active, None]
            step, level = least_within(cost, rows, errors[active] / bounds[active])
            change = self._as_coefficients(basis @ step)
            relative = (self.form.slopes(change) / self._slopes).real
            predicted = (errors + (errors + 1) * relative) / bounds
            if turn < _MOST_ROUNDS // 2:  # later none is let go, so that the search cannot go round in a circle
                active = active[np.abs(predicted[active]) > 0.8 * level]
            self._solved = bool(np.abs(predicted).max() <= level * (1 + max(_OVERSHOOT, _LEEWAY * (1 - level))))
            if self._solved:
                break
        self._active = active
        return change

    def _advance(self, change: Complexes, aim: Aim) -> tuple[float, float]:
        """Takes as much of the step as lowers the cost. Returns the share by which it fell, and the share taken."""
        before, whole_step = aim.cost(self.errors), self.form.slopes(change)
        for share in (1, 0.5, 0.2, 0.05):
            q, slopes = self.q + share * change, self._slopes + share * whole_step
            after = aim.cost(self._errors(slopes))
            if not (q[0].real > 0.01 and self.form.tame(q, slopes)):
                self.hemmed_in = True
            elif after < before:
                self.q, self._slopes = q, slopes
                return 1 - after / before, share
            elif share == 1 and after < before * (1 + _SETTLED):
                return 0.0, 1.0
        return 0.0, 0.0

    def descend(self, aim: Aim, progress: Progress, steps: int = _MOST_STEPS, *, while_free: bool = False) -> None:
        """With `while_free`, it stops once it is hemmed in."""
        for number in range(steps):
            done, left = 1 - 0.6**number, 0.4 * 0.6**number  # most searches end in three or four steps
            change = self._step(aim, lambda share, done=done, left=left: progress(done + left * share))  # type: ignore[misc]
            progress(done + left)
            gain, taken = self._advance(change, aim)
            if taken < 1:
                self.turn *= max(taken, 0.1) ** 2
            self.settled = taken == 1 and gain < _SETTLED and self._solved
            if (taken == 1 and gain < _SETTLED) or self.turn < 1e-5 or (while_free and self.hemmed_in):
                break
