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
from isocol.optimiser.classical_fit import pick, worst_nodes
from isocol.projections.chebyshev import TAME, Chebyshev
from isocol.territories.sampling import Samples
from isocol.zones.distortion import measure

# Huge coefficients cancel in floating point. The fit is held to those that cost a coordinate about this, in metres.
_ROUNDING = 2e-8
# On a thin territory a step can turn the grid a long way for a small gain in scale, and then is far from linear.
# A turn of this many radians counts for as much as the whole distortion; the stricter one is for a second try.
_TURNS = (0.2, 0.01)


class _Fit:
    def __init__(self, start: Chebyshev, samples: Samples, scale: float | None, turn: float) -> None:
        self.start, self.turn, self.hemmed_in = start, turn, False
        self.outline = pick(samples, samples.area, 1500)[0]
        plane = replace(start.base, scale=1.0, x0=0.0, y0=0.0)
        self.samples, self.unit_scales = samples, measure(plane, samples).values + 1
        x, y = plane.forward(samples.lat, samples.lon)
        self.radius = float(f"{np.hypot(x, y).max():.2g}")
        self.u = (x + 1j * y) / self.radius
        self.q = np.zeros(start.degree, dtype=np.complex128)
        self.q[0] = scale or 1 / np.average(self.unit_scales, weights=samples.weight)
        self.first = 1 if scale else 0
        self.largest = _ROUNDING / (self.radius * 1e-16)

    def errors(self, q: Complexes) -> Floats:
        return np.asarray(self.unit_scales * np.abs(horner(q, self.u)) - 1)

    def design(self, chosen: Indices, part: complex = 1) -> Floats:
        """dm by the real parts of Q's coefficients, then by the imaginary parts but for the constant's.

        With `part` = i it is the change of the convergence instead.
        """
        u = self.u[chosen]
        value = horner(self.q, u)
        powers = (
            np.vander(u, len(self.q), increasing=True)
            * (part * self.unit_scales[chosen] * np.abs(value) / value)[:, None]
        )
        return np.hstack([powers.real[:, self.first :], -powers.imag[:, 1:]])

    def unknowns(self) -> Floats:
        """The coefficients as `design` orders them, counting the constant as 0."""
        return np.concatenate([[0.0] * (1 - self.first), self.q.real[1:], self.q.imag[1:]])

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
        projection, around = self.projection(q), self.u[self.outline, None] + np.array([1, 1j, -1, -1j]) * 2e-3
        with np.errstate(all="ignore"):
            return bool(slope < 0.02 or np.isfinite(projection._accepted(around * projection._unit)).all())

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
        rows = np.block([
            [self.design(chosen) * root[:, None], -(errors * root)[:, None]],
            [self.design(outline, 1j) * rms / self.turn / math.sqrt(len(outline)), np.zeros((len(outline), 1))],
            [damping * np.eye(count), -damping * self.unknowns()[:, None]],
        ])  # fmt: skip
        triangle = np.asarray(np.linalg.qr(rows, mode="r"))
        return np.linalg.solve(triangle[:count, :count], triangle[:count, count]), triangle[:count, :count]

    def minimax_step(self, basis: Floats, active: Indices, trust: float) -> tuple[Floats, Indices]:
        """Linear programmes over a growing set of nodes, until no other node is worse."""
        from scipy.optimize import linprog

        errors = self.errors(self.q)
        size = float(np.abs(errors).max()) + 1e-15
        change, count = np.zeros(len(basis)), len(basis)
        slope, predicted, level = horner(self.q, self.u), errors / size, 0.0
        for turn in range(20):
            candidates = worst_nodes(predicted, self.samples, 24)
            if turn and np.abs(predicted).max() <= level * 1.002:
                break
            active = np.union1d(active, candidates[np.abs(predicted[candidates]) > level])
            rows, ones = self.design(active) @ basis, np.ones((len(active), 1))
            found = linprog(
                np.eye(count + 1)[-1], np.block([[rows, -ones], [-rows, -ones]]),
                np.concatenate([-errors[active], errors[active]]) / size,
                bounds=[(-trust, trust)] * count + [(0, None)], method="highs-ds", options={"presolve": False},
            )  # fmt: skip
            if not found.success:
                raise IsocolError(tr("The search did not converge."))
            change, level = basis @ found.x[:-1] * size, float(found.x[-1])
            relative = (horner(self.moved(change) - self.q, self.u) / slope).real
            predicted = (errors + (errors + 1) * relative) / size
            if turn < 10:
                active = active[np.abs(predicted[active]) > 0.6 * level]
        return change, active


def _descend(fit: _Fit, criterion: str, progress: Progress, *, seeded: bool = False) -> None:
    weights = fit.samples.weight
    if criterion == "minimax":  # begin from an even fit that heeds the border as well
        weights = np.zeros(len(weights))
        weights[fit.outline] = 1
    for step in range(12):
        progress(0.03 * step)
        change, triangle = fit.least_squares_step(weights)
        if (seeded and criterion == "minimax") or fit.advance(change, weights)[0] < 1e-3:
            break
    active, trust = np.empty(0, dtype=np.intp), 1.0
    for step in range(12 if criterion == "minimax" else 0):
        progress(0.4 + 0.05 * step)
        change, active = fit.minimax_step(np.asarray(np.linalg.inv(triangle), dtype=float), active, trust)
        gain, taken = fit.advance(change, None)
        trust *= max(taken, 0.1)
        fit.hemmed_in |= trust < 0.05
        if (taken == 1 and gain < 3e-3) or trust < 5e-3:
            break


def _best(start: Chebyshev, samples: Samples, criterion: str, scale: float | None, progress: Progress) -> _Fit:
    bold = _Fit(start, samples, scale, _TURNS[0])
    _descend(bold, criterion, progress)
    if not bold.hemmed_in or start.degree < 4:
        return bold
    # Far-off islands: build on a lower degree in small steps, so that the result is never worse than that one.
    lower = _best(
        replace(start, coefficients=start.coefficients[: start.degree * 2 // 3 - 1]),
        samples,
        criterion,
        scale,
        progress,
    )
    careful = _Fit(start, samples, scale, _TURNS[1])
    careful.q[: len(lower.q)] = lower.q
    _descend(careful, criterion, progress, seeded=True)
    return min(bold, careful, key=lambda fit: fit.cost(fit.q, samples.weight if criterion == "airy" else None))


def fit_polynomial(
    start: Chebyshev, samples: Samples, criterion: str, scale: float | None, progress: Progress
) -> Chebyshev:
    """The best polynomial of `start`'s degree about its principal point, with its m0 unless that is given."""
    fit = _best(start, samples, criterion, scale, progress)
    return fit.projection(fit.q)
