"""The search for the coefficients of a Chebyshev projection.

With m = m_st·|Q(u)| and Q = m0·P′, a small change dQ changes m by m·Re(dQ / Q), which is linear in the coefficients.
Each step solves that linear problem in a basis that is orthonormal over the territory.
"""

import math
from dataclasses import replace

import numpy as np

from isocol.arrays import Complexes, Floats, Indices, horner
from isocol.errors import IsocolError, Progress
from isocol.i18n import tr
from isocol.optimiser.goal import Goal
from isocol.optimiser.nodes import pick, worst_nodes
from isocol.projections.chebyshev import TAME, Chebyshev
from isocol.territories.sampling import Samples
from isocol.zones.distortion import measure

# Huge coefficients cancel in floating point. The fit is held to those that cost a coordinate about this, in metres.
_ROUNDING = 2e-8
# On a thin territory a step can turn the grid a long way for a small gain in scale, and then is far from linear.
# A turn of this many radians counts for as much as the whole distortion; the stricter one is for a second try.
_BOLD_TURN, _CAREFUL_TURN = 0.2, 0.01
_OUTLINE_NODES = 1500
_ROOM = 2e-3  # in units of ρ: how far past the outline the projection must still hold
_MOST_STEPS = 12


class _Fit:
    """`q` holds the coefficients of Q. A fit is `hemmed_in` once a step has been cut short to keep it tame."""

    def __init__(self, start: Chebyshev, samples: Samples, scale: float | None, turn: float) -> None:
        self.start, self.turn, self.hemmed_in = start, turn, False
        self.outline = pick(samples, samples.area, _OUTLINE_NODES)[0]
        plane = replace(start.stand_in, scale=1.0, x0=0.0, y0=0.0)
        self.samples, self.unit_scales = samples, measure(plane, samples).values + 1
        x, y = plane.forward(samples.lat, samples.lon)
        self.radius = float(f"{np.hypot(x, y).max():.2g}")
        self.u = (x + 1j * y) / self.radius
        self.q = np.zeros(start.degree, dtype=np.complex128)
        self.q[0] = scale or 1 / np.average(self.unit_scales, weights=samples.weight)
        self.first = 1 if scale else 0  # the first real part that is free; the constant's is m0
        self.largest = _ROUNDING / (self.radius * 1e-16)

    def errors(self, q: Complexes) -> Floats:
        return np.asarray(self.unit_scales * np.abs(horner(q, self.u)) - 1)

    def design(self, chosen: Indices, part: complex = 1) -> Floats:
        """dm by the real parts of Q's coefficients, then by the imaginary parts but for the constant's.

        With `part` = i it is the change of the convergence instead.
        """
        u = self.u[chosen]
        value = horner(self.q, u)
        m_over_q = self.unit_scales[chosen] * np.abs(value) / value
        powers = np.vander(u, len(self.q), increasing=True) * (part * m_over_q)[:, None]
        return np.hstack([powers.real[:, self.first :], -powers.imag[:, 1:]])

    def unknowns(self) -> Floats:
        """The coefficients as `design` orders them, counting the constant as 0."""
        real = np.concatenate([[0.0], self.q.real[1:]])
        return np.concatenate([real[self.first :], self.q.imag[1:]])

    def moved(self, change: Floats) -> Complexes:
        q, count = self.q.copy(), len(self.q) - self.first
        q.real[self.first :] += change[:count]
        q.imag[1:] += change[count:]
        return q

    def projection(self, q: Complexes) -> Chebyshev:
        m0 = float(q[0].real)
        coefficients = tuple(complex(c / m0 / (j + 1)) for j, c in enumerate(q))[1:]
        return replace(self.start, scale=m0, radius=self.radius, coefficients=coefficients)

    def tame(self, q: Complexes) -> bool:
        """Whether the projection would accept the whole territory, with something to spare."""
        slope = np.abs(horner(q, self.u) / q[0] - 1).max()
        if not (q[0].real > 0.01 and slope < 0.9 * TAME):
            return False
        if slope < 0.02:  # so near the identity that it cannot fold
            return True
        return self.projection(q).accepts(self.u[self.outline, None] + np.array([1, 1j, -1, -1j]) * _ROOM)

    def cost(self, q: Complexes, weights: Floats | None) -> float:
        """The RMS, or with no weights the worst error."""
        errors = self.errors(q)
        return float(np.abs(errors).max()) if weights is None else math.sqrt(weights @ errors**2)

    def advance(self, change: Floats, weights: Floats | None) -> tuple[float, float]:
        """Takes as much of the step as lowers the cost. Returns the share by which it fell, and the share taken."""
        before = self.cost(self.q, weights)
        for share in (1, 0.5, 0.2, 0.05):
            q = self.moved(share * change)
            if not self.tame(q):
                self.hemmed_in = True
            elif (after := self.cost(q, weights)) < before:
                self.q = q
                return 1 - after / before, share
        return 0.0, 0.0

    def least_squares_step(self, weights: Floats) -> tuple[Floats, Floats]:
        """The change of the coefficients, and the triangular factor that makes the basis orthonormal."""
        chosen, outline = np.flatnonzero(weights), self.outline
        root, errors = np.sqrt(weights[chosen] / weights.sum()), self.errors(self.q)[chosen]
        rms, count = max(math.sqrt(root**2 @ errors**2), 1e-15), len(self.unknowns())
        damping = rms / self.largest
        # Three kinds of row: the errors of scale, the turn along the outline, and the size of the coefficients.
        rows = np.block([
            [self.design(chosen) * root[:, None], -(errors * root)[:, None]],
            [self.design(outline, 1j) * rms / self.turn / math.sqrt(len(outline)), np.zeros((len(outline), 1))],
            [damping * np.eye(count), -damping * self.unknowns()[:, None]],
        ])  # fmt: skip
        triangle = np.asarray(np.linalg.qr(rows, mode="r"))
        return np.linalg.solve(triangle[:count, :count], triangle[:count, count]), triangle[:count, :count]

    def minimax_step(self, basis: Floats, active: Indices, trust: float) -> tuple[Floats, Indices]:
        """Linear programmes over a growing set of nodes, until no other node is worse."""
        errors = self.errors(self.q)
        size = float(np.abs(errors).max()) + 1e-15
        change, slope = np.zeros(len(basis)), horner(self.q, self.u)
        predicted, level = errors / size, 0.0
        for turn in range(20):
            if turn and np.abs(predicted).max() <= level * 1.002:
                break
            candidates = worst_nodes(predicted, self.samples, 24)
            active = np.union1d(active, candidates[np.abs(predicted[candidates]) > level])
            step, level = least_worst(self.design(active) @ basis, errors[active] / size, trust)
            change = basis @ step * size
            relative = (horner(self.moved(change) - self.q, self.u) / slope).real
            predicted = (errors + (errors + 1) * relative) / size
            if turn < 10:  # later none is let go, so that the search cannot go round in a circle
                active = active[np.abs(predicted[active]) > 0.6 * level]
        return change, active


def least_worst(rows: Floats, errors: Floats, trust: float) -> tuple[Floats, float]:
    """The step, each part within ±`trust`, that makes the largest |errors + rows·step| least; and that least."""
    from scipy.optimize import linprog

    count, ones = rows.shape[1], np.ones((len(rows), 1))
    found = linprog(
        np.eye(count + 1)[-1],
        np.block([[rows, -ones], [-rows, -ones]]),
        np.concatenate([-errors, errors]),
        bounds=[(-trust, trust)] * count + [(0, None)],
        method="highs-ds",
        options={"presolve": False},
    )
    if not found.success:
        raise IsocolError(tr("The search did not converge."))
    return found.x[:-1], float(found.x[-1])


def _descend_by_least_squares(fit: _Fit, weights: Floats, progress: Progress) -> Floats:
    """Returns the last step's triangular factor."""
    for step in range(_MOST_STEPS):
        progress(0.4 * step / _MOST_STEPS)
        change, triangle = fit.least_squares_step(weights)
        gain, _ = fit.advance(change, weights)
        if gain < 1e-3:
            break
    return triangle


def _descend_by_minimax(fit: _Fit, triangle: Floats, progress: Progress) -> None:
    basis, active, trust = np.asarray(np.linalg.inv(triangle), dtype=float), np.empty(0, dtype=np.intp), 1.0
    for step in range(_MOST_STEPS):
        progress(0.4 + 0.6 * step / _MOST_STEPS)
        change, active = fit.minimax_step(basis, active, trust)
        gain, taken = fit.advance(change, None)
        trust *= max(taken, 0.1)
        if trust < 0.05:
            fit.hemmed_in = True
        if (taken == 1 and gain < 3e-3) or trust < 5e-3:
            break


def _descend(fit: _Fit, criterion: str, progress: Progress, *, seeded: bool = False) -> None:
    if criterion == "airy":
        _descend_by_least_squares(fit, fit.samples.weight, progress)
        return
    even = np.zeros(len(fit.samples))  # minimax begins from an even fit that heeds the border as well
    even[fit.outline] = 1
    triangle = fit.least_squares_step(even)[1] if seeded else _descend_by_least_squares(fit, even, progress)
    _descend_by_minimax(fit, triangle, progress)


def _best(start: Chebyshev, samples: Samples, goal: Goal, progress: Progress) -> _Fit:
    scale = goal.locked.get("scale")
    bold = _Fit(start, samples, scale, _BOLD_TURN)
    _descend(bold, goal.criterion, progress)
    if not bold.hemmed_in or start.degree < 4:
        return bold
    # Far-off islands: build on a lower degree in small steps, so that the result is never worse than that one.
    lower = _best(start.unfitted(start.degree * 2 // 3), samples, goal, progress)
    careful = _Fit(start, samples, scale, _CAREFUL_TURN)
    careful.q[: len(lower.q)] = lower.q
    _descend(careful, goal.criterion, progress, seeded=True)
    weights = samples.weight if goal.criterion == "airy" else None
    return min(bold, careful, key=lambda fit: fit.cost(fit.q, weights))


def fit_polynomial(start: Chebyshev, samples: Samples, goal: Goal, progress: Progress) -> Chebyshev:
    """The best polynomial of `start`'s degree about its principal point, with its m0 unless that is locked."""
    fit = _best(start, samples, goal, progress)
    return fit.projection(fit.q)
