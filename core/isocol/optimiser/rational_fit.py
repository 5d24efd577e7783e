"""The rational family's fit: where its poles and its fence stand, and how its collar is held."""

from dataclasses import replace

import numpy as np
import shapely

from isocol.arrays import Complexes, Floats, Indices
from isocol.errors import Progress, part_of
from isocol.geodesy.ellipsoid import METRES_PER_DEGREE
from isocol.optimiser.goal import Goal
from isocol.optimiser.nodes import scattered, with_sparse_border
from isocol.optimiser.polynomial_fit import ceiling, fit_polynomial
from isocol.optimiser.remembering import remembered
from isocol.optimiser.slope_fit import Aim, Fit, Form, Nodes
from isocol.optimiser.weighting import is_weighted
from isocol.projections.chebyshev import Chebyshev
from isocol.projections.fitted import Fitted
from isocol.projections.rational import Rational
from isocol.territories.collar import Collar
from isocol.territories.sampling import Samples
from isocol.territories.territory import Shape, polygons

DEGREE = 8
_POLES = 100
_SPACING = 1.7  # between poles, over their clearance from the collar
_LEAST_CLEARANCE = 0.3  # over the collar's width
_FEWEST_IN_A_RING = 4
_FENCE = 0.2  # of the way from the collar to the poles
# The collar may have four times the worst value inside. The rest is to spare, for what lies between its nodes.
_COLLAR_RATIO, _MOST_COLLAR_RATIO = 3.9, 3.96
_MOST_BOUNDS = 12  # that Airy's criterion tries for the collar
_NODES_AT_A_TIME = 512
_MOST_BORDER_NODES, _BORDER_CELLS = 40_000, 4000
_INTERIOR_SHARE = 0.3
_LEVEL = 1e-6  # the span of R / (R + h) on ground that counts as level
_DECIMALS = 6  # of the poles and the fence, in units of ρ


def _rings(shape: Shape) -> list[Shape]:
    """The outer ones: an enclosed sea has no poles in it, nor has what stands in that sea."""
    filled = shapely.union_all([shapely.Polygon(part.exterior) for part in polygons(shape)])
    return [part.exterior for part in polygons(filled)]


def _complex(points: Shape) -> Complexes:
    return np.asarray(shapely.get_coordinates(points).round(_DECIMALS) @ np.array([1, 1j]))


class _RationalForm(Form):
    """After the powers of u, a term (d/p)² - (d / (u - p))² for each pole, with d its clearance from the collar."""

    def __init__(self, start: Rational, nodes: Nodes, collar: Collar) -> None:
        def to_plane(points: Floats) -> Floats:
            return np.asarray(np.column_stack(nodes.plane.forward(points[:, 1], points[:, 0])) / nodes.radius)

        area = shapely.transform(collar.whole.shape.segmentize(nodes.radius / METRES_PER_DEGREE / 200), to_plane)
        area = shapely.GeometryCollection([area.buffer(0), shapely.Point(0, 0)])
        least = _LEAST_CLEARANCE * collar.width / nodes.radius
        clearance = 0.1
        for _ in range(4):
            length = sum(ring.length for ring in _rings(area.simplify(clearance / 20).buffer(clearance, quad_segs=4)))
            clearance = max(length / _POLES / _SPACING, least)
        area = area.simplify(clearance * _FENCE / 8)
        poles = []
        for ring in _rings(area.buffer(clearance)):
            count = max(round(ring.length / (clearance * _SPACING)), _FEWEST_IN_A_RING)
            poles.append(_complex(shapely.line_interpolate_point(ring, np.arange(count) / count, normalized=True)))
        fence = _rings(area.buffer(clearance * _FENCE, quad_segs=2).simplify(clearance * _FENCE / 3))
        self.poles, self.clearance = np.concatenate(poles), clearance
        self.size = DEGREE + len(self.poles)
        rings = tuple(tuple(_complex(ring)[:-1].tolist()) for ring in fence)
        self._start = replace(start, radius=nodes.radius, fence=rings, collar=collar.width)
        self._table = np.empty((len(nodes.u), self.size), dtype=complex)
        for first in range(0, len(nodes.u), _NODES_AT_A_TIME):
            u, rows = nodes.u[first : first + _NODES_AT_A_TIME], self._table[first : first + _NODES_AT_A_TIME]
            rows[:, :DEGREE] = np.vander(u, DEGREE, increasing=True)
            rows[:, DEGREE:] = (clearance / self.poles) ** 2 - (clearance * np.reciprocal(u[:, None] - self.poles)) ** 2

    def terms(self, chosen: Indices) -> Complexes:
        return self._table[chosen]

    def slopes(self, q: Complexes) -> Complexes:
        return self._table @ q

    def projection(self, q: Complexes) -> Rational:
        m0 = float(q[0].real)
        return replace(
            self._start,
            scale=m0,
            coefficients=tuple((q[1:DEGREE] / np.arange(2, DEGREE + 1) / m0).tolist()),
            poles=tuple(self.poles.tolist()),
            strengths=tuple((q[DEGREE:] * (self.clearance / self.poles) ** 2 / m0).tolist()),
        )

    def tame(self, q: Complexes, slopes: Complexes) -> bool:
        return self.projection(q).one_to_one


def _worst_values(errors: Floats, nodes: Nodes) -> tuple[float, float]:
    """Inside, and in the collar."""
    errors, in_collar = np.abs(errors), nodes.in_collar
    return float(errors[~in_collar].max()), float(errors[in_collar].max(initial=0))


def _descend_by_airy(fit: Fit, most_inside: float, progress: Progress) -> None:
    """The collar's bound depends on the worst value inside, which depends on it in turn; so it is set again until the
    two agree. If they will not, the worst value inside is taken as lower each time, so that the collar does hold."""
    for number in range(_MOST_BOUNDS):
        caution = 0.9 ** max(number - 3, 0)
        bound = _COLLAR_RATIO * min(_worst_values(fit.errors, fit.nodes)[0], most_inside) * caution + 1e-15
        aim = Aim(np.where(fit.nodes.in_collar, bound, most_inside), fit.nodes.samples.weight)
        fit.descend(aim, part_of(progress, min(number, 3), 4), 1 if number else 2)
        inside, in_collar = _worst_values(fit.errors, fit.nodes)
        held_too_hard = 0.98 * bound < in_collar < 0.85 * _COLLAR_RATIO * inside
        if in_collar < _MOST_COLLAR_RATIO * inside and (number > 2 or not held_too_hard):
            return


def _scale_that_holds(fit: Fit) -> float:
    """The factor on m0, as near 1 as may be, that holds the collar to its ratio. It is 1 unless the search stopped
    short, as it can among far-off islands."""
    errors = fit.errors
    inside, in_collar = _worst_values(errors, fit.nodes)
    for shift in sorted(np.arange(-100, 101) / 100 * max(inside, in_collar / 2), key=abs):
        inside, in_collar = _worst_values((1 + errors) * (1 + shift) - 1, fit.nodes)
        if in_collar <= _MOST_COLLAR_RATIO * inside:
            return float(1 + shift)
    return 1.0


def fit_rational(start: Rational, samples: Samples, goal: Goal, collar: Collar | None, progress: Progress) -> Fitted:
    """With no collar there is no outline to set poles round, and the polynomial part alone stands for the family."""
    if collar is None:
        polynomial = Chebyshev(start.lat0, start.lon0, start.ellipsoid).unfitted(DEGREE)
        return fit_polynomial(polynomial, samples, goal, None, progress)
    return remembered(start, samples, goal, lambda: _search(start, samples, goal, collar, progress))


def _fewer(samples: Samples, goal: Goal) -> Samples:
    """Every node costs a row of the table. Away from the border m is smooth, unless there is terrain."""
    if np.count_nonzero(samples.weight == 0) > _MOST_BORDER_NODES:
        samples = with_sparse_border(samples, _BORDER_CELLS)
    if is_weighted(samples, goal) or np.ptp(samples.lift) > _LEVEL:
        return samples
    return samples[(samples.area == 0) | (scattered(len(samples)) < _INTERIOR_SHARE)]


def _search(start: Rational, samples: Samples, goal: Goal, collar: Collar, progress: Progress) -> Rational:
    nodes = Nodes(start, _fewer(samples, goal), collar.nodes)
    form = _RationalForm(start, nodes, collar)
    fit = Fit(form, nodes, goal.locked.get("scale"))
    minimax = Aim(np.where(nodes.in_collar, _COLLAR_RATIO, 1.0))
    fit.descend(fit.first_aim(minimax), part_of(progress, 0, 5), 1)
    if goal.criterion == "airy":
        _descend_by_airy(fit, ceiling(start, samples, goal), lambda share: progress(0.2 + 0.8 * share))
    else:
        fit.descend(minimax, lambda share: progress(0.2 + 0.8 * share))
    return form.projection(fit.q if "scale" in goal.locked else fit.q * _scale_that_holds(fit))
