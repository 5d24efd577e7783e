"""The search over the few parameters that shape a family's distortion."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import cache, lru_cache

import numpy as np

from isocol.arrays import Floats
from isocol.errors import IsocolError, Progress
from isocol.geodesy.angles import wrap_longitude
from isocol.i18n import tr
from isocol.optimiser.goal import Goal
from isocol.optimiser.nodes import thin, with_sparse_border, worst_nodes
from isocol.projections.family import Family
from isocol.projections.search import Extent
from isocol.projections.stereographic import Stereographic
from isocol.territories.sampling import Samples
from isocol.zones.distortion import best_scale, scales

_STARTS = 4
_FEW_NODES, _MORE_NODES = 500, 3000
_BORDER_CELLS = 100  # for Airy's criterion the border only shows where a projection fails
_DECIMALS = 7  # that a found parameter keeps; in degrees that is a centimetre
_NUDGE = 1e-5  # of a variable, for its finite differences


def _extent(centre: Family, samples: Samples) -> Extent:
    plane = Stereographic(centre.lat0, centre.lon0, centre.ellipsoid, x0=0.0)
    radius = float(np.nanmax(np.hypot(*plane.forward_or_nan(samples.lat, samples.lon)), initial=1.0))
    return Extent(float(samples.lon.min()), float(samples.lon.max()), radius / centre.ellipsoid.a)


def _jacobian(function: Callable[[Floats], Floats], at: Floats) -> Floats:
    """Forward differences, towards zero so that they stay within the bounds."""
    here, steps = function(at), np.where(at > 0, -_NUDGE, _NUDGE)
    moves = zip(np.diag(steps), steps, strict=True)
    return np.column_stack([(function(at + move) - here) / step for move, step in moves])


class _Search:
    """A `point` holds a value for each of the family's search variables, each in its own unit."""

    def __init__(self, start: Family, samples: Samples, goal: Goal) -> None:
        self.start, self.criterion, self.scale = replace(start, scale=1.0), goal.criterion, goal.locked.get("scale")
        self.extent = _extent(start, samples)
        # The order of the distortion: r² / 4R² at the edge of a stereographic plane, and the relief.
        self.size = self.extent.reach**2 / 4 + float(np.ptp(samples.lift)) + 1e-10
        free = [item for item in start.parameters() if item.name in start.optimised and item.name not in goal.locked]
        self.variables = self.start.search_variables(free, self.extent)
        self.low = np.array([(v.low - v.centre) / v.unit for v in self.variables])
        self.high = np.array([(v.high - v.centre) / v.unit for v in self.variables])

    def projection(self, point: Floats) -> Family:
        values = {v.name: v.value_at(float(t)) for v, t in zip(self.variables, point, strict=True)}
        return self.start.searched(values, self.extent)

    def own_point(self) -> Floats:
        """That of the member that the search was begun with."""
        values = self.start.search_values(self.extent)
        if "lon0" in values:
            middle = (self.extent.west + self.extent.east) / 2
            values["lon0"] = middle + float(wrap_longitude(values["lon0"] - middle))
        return np.asarray(np.clip([(values[v.name] - v.centre) / v.unit for v in self.variables], self.low, self.high))

    def scales(self, point: Floats, samples: Samples) -> Floats:
        """If the projection fails at any node, a pattern that no m0 can make good."""
        found = scales(self.projection(point), samples)
        return found if np.isfinite(found).all() else np.resize([1.0, 10.0], len(found))

    def residuals(self, point: Floats, samples: Samples) -> Floats:
        """m - 1 with the best m0, in units of the expected distortion."""
        unit = self.scales(point, samples)
        m0 = self.scale or best_scale(unit, samples.weight, self.criterion)
        return np.asarray((unit * m0 - 1) / self.size)

    def cheapest(self, points: list[Floats], samples: Samples) -> list[Floats]:
        """The points, the best first."""

        def cost(point: Floats) -> float:
            values = self.residuals(point, samples)
            return float(samples.weight @ values**2 if self.criterion == "airy" else np.abs(values).max())

        return sorted(points, key=cost)

    def starts(self, samples: Samples) -> list[Floats]:
        """The best few nodes of a coarse grid that may lead to different optima."""
        grid = np.meshgrid(*(v.starts for v in self.variables), indexing="ij")
        points = np.clip(np.stack(grid, axis=-1).reshape(-1, len(self.variables)), self.low, self.high)
        rivalling = [v.has_rival_optima for v in self.variables]
        best: dict[tuple[float, ...], Floats] = {}
        for point in self.cheapest(list(points), samples):
            best.setdefault(tuple(point[rivalling]), point)
        return list(best.values())[:_STARTS]

    def least_squares(self, point: Floats, samples: Samples, steps: int) -> Floats:
        from scipy.optimize import least_squares

        root = np.sqrt(samples.weight / samples.weight.sum())

        @lru_cache(maxsize=1)
        def weighted(*at: float) -> Floats:
            return np.asarray(root * self.residuals(np.array(at), samples))

        def residuals(at: Floats) -> Floats:
            return weighted(*at)

        found = least_squares(
            residuals,
            point,
            jac=lambda at: _jacobian(residuals, at),
            bounds=(self.low, self.high),
            ftol=1e-7,
            xtol=1e-8,
            gtol=1e-12,
            max_nfev=steps,
        )
        return np.asarray(found.x)

    def minimax(self, point: Floats, samples: Samples, rounds: int) -> Floats:
        """Solves on a few nodes, adds those that come out worst, and repeats until none is worse."""
        active = np.empty(0, dtype=np.intp)
        best, least, on_active = point, math.inf, 0.0
        for turn in range(rounds + 1):
            values = self.residuals(point, samples)
            worst = float(np.abs(values).max())
            if worst < least:
                best, least = point, worst
            if worst <= on_active * (1 + 1e-4) or turn == rounds:
                break
            active = np.union1d(active, worst_nodes(values, samples, 9))
            nodes = samples[active]
            point = self._least_worst(best, nodes, least * self.size + 1e-14)
            if not np.isfinite(point).all():
                break
            on_active = float(np.abs(self.residuals(point, nodes)).max())
        return best

    def _least_worst(self, point: Floats, nodes: Samples, unit: float) -> Floats:
        """Minimises a bound t under -t ≤ m - 1 ≤ t at every node, with m - 1 counted in `unit`.

        The unknowns are the point's variables, then the change of m0, then t.
        """
        from scipy.optimize import minimize

        m0 = self.scale or best_scale(self.scales(point, nodes), nodes.weight, "minimax")

        @cache
        def scales_at(*at: float) -> Floats:
            return self.scales(np.array(at), nodes)

        def slack(unknowns: Floats) -> Floats:
            errors = (scales_at(*unknowns[:-2]) * m0 - 1) / unit
            if not self.scale:
                errors += unknowns[-2]
            return np.concatenate([unknowns[-1] - errors, unknowns[-1] + errors])

        found = minimize(
            lambda unknowns: unknowns[-1],
            [*point, 0, 1],
            jac=lambda unknowns: np.eye(len(unknowns))[-1],
            method="SLSQP",
            bounds=[*zip(self.low, self.high, strict=True), (None, None), (0, None)],
            constraints={"type": "ineq", "fun": slack, "jac": lambda unknowns: _jacobian(slack, unknowns)},
            options={"maxiter": 25, "ftol": 1e-5},
        )
        return np.asarray(np.clip(found.x[:-2], self.low, self.high))

    def rough(self, point: Floats, few: Samples) -> Floats:
        return self.least_squares(point, few, 15) if self.criterion == "airy" else self.minimax(point, few, 2)

    def polished(self, point: Floats, samples: Samples) -> Floats:
        if self.criterion != "airy":
            return self.minimax(point, samples, 8)
        nearer = self.least_squares(point, thin(samples, _MORE_NODES), 40)
        last = self.least_squares(nearer, with_sparse_border(samples, _BORDER_CELLS), 2)
        return self.cheapest([last, nearer, point], samples)[0]


def fit_parameters(start: Family, samples: Samples, goal: Goal, progress: Progress) -> Family:
    """The best shape, at unit scale. `start` holds the locked values and the territory's centre."""
    search = _Search(start, samples, goal)
    if not search.variables:
        return search.start
    few, found = thin(samples, _FEW_NODES), []
    starts = search.starts(few)
    for number, point in enumerate(starts, 1):
        progress(number / (_STARTS + 1))
        found.append(search.rough(point, few))
    return _found(search, search.polished(search.cheapest(found + starts, samples)[0], samples), goal)


def improve(member: Family, samples: Samples, goal: Goal) -> Family:
    """The best shape near this one, at unit scale."""
    search = _Search(member, samples, goal)
    return _found(search, search.polished(search.own_point(), samples), goal) if search.variables else search.start


def _found(search: _Search, best: Floats, goal: Goal) -> Family:
    if not np.isfinite(best).all():
        raise IsocolError(tr("The search did not converge."))
    projection = search.projection(best).tidied(goal.locked)
    moved = [name for name in projection.optimised if name not in goal.locked]
    return projection.adjusted(**{name: round(getattr(projection, name), _DECIMALS) for name in moved})
