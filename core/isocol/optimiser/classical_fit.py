"""The search over the two to four shape parameters of a classical family."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from isocol.arrays import Floats, Indices
from isocol.errors import IsocolError, Progress
from isocol.geodesy.angles import wrap_longitude
from isocol.i18n import tr
from isocol.projections.albers import Albers
from isocol.projections.base import Family
from isocol.projections.stereographic import Stereographic
from isocol.territories.sampling import Samples
from isocol.zones.distortion import best_scale, scales

# The parameters that change the distortion. The others only move the origin.
_SHAPE = {
    "gauss-kruger": ("lon0",),
    "lambert": ("lat0",),
    "roussilhe": ("lat0", "lon0"),
    "stereographic": ("lat0", "lon0"),
    "composite": ("lat0", "lon0", "k1"),
    "oblique-mercator": ("lat0", "lon0", "azimuth"),
    "oblique-lambert": ("lat0", "lon0", "azimuth", "cone_lat"),
    "albers": ("lat1", "lat2"),
}


@dataclass(frozen=True)
class _Variable:
    """A parameter is `centre + unit × variable`, so that a change of 1 is a large one for any territory."""

    name: str
    centre: float
    unit: float
    low: float
    high: float
    starts: tuple[float, ...] = (0.0,)


def pick(samples: Samples, weights: Floats, count: int) -> tuple[Indices, Floats]:
    """About `count` nodes that carry all the weight, and weightless ones that keep the outline and the outliers."""
    cumulative = np.cumsum(weights)
    quantiles = (np.arange(count) * 0.6180339887498949 + 0.5) % 1  # the golden ratio never keeps step with the rows
    heavy, times = np.unique(np.searchsorted(cumulative, quantiles * cumulative[-1]), return_counts=True)
    cells = math.isqrt(count) // 2
    light = np.unique(
        np.concatenate([worst_nodes(v, samples, cells) for v in (samples.lat, samples.lon, samples.lift)])
    )
    return np.concatenate([heavy, light]), np.concatenate([times / count, np.zeros(len(light))])


def thin(samples: Samples, count: int) -> Samples:
    chosen, weights = pick(samples, samples.weight, count)
    return replace(samples[chosen], weight=weights)


def worst_nodes(values: Floats, samples: Samples, count: int) -> Indices:
    """The largest and the smallest value in each of up to `count` × `count` cells of the territory."""
    row, column = (
        ((v - v.min()) / (np.ptp(v) or 1) * (count - 1e-6)).astype(np.intp) for v in (samples.lat, samples.lon)
    )
    cell = row * count + column
    high, low = np.full(count * count, -np.inf), np.full(count * count, np.inf)
    np.maximum.at(high, cell, values)
    np.minimum.at(low, cell, values)
    extreme = np.flatnonzero((values == high[cell]) | (values == low[cell]))
    return extreme[np.unique(2 * cell[extreme] + (values == high[cell])[extreme], return_index=True)[1]]


class _Search:
    def __init__(self, start: Family, samples: Samples, locked: Mapping[str, float]) -> None:
        self.start, self.scale = replace(start, scale=1.0), locked.get("scale")
        self.sphere = Stereographic(start.lat0, start.lon0, start.ellipsoid, x0=0.0)
        x, y = self.sphere.forward_or_nan(samples.lat, samples.lon)
        reach = float(np.nanmax(np.hypot(x, y), initial=1.0)) / start.ellipsoid.a
        self.size = reach**2 / 4 + float(np.ptp(samples.lift)) + 1e-10  # the order of the distortion
        self.reach = reach
        self.variables = self._variables([n for n in _SHAPE[start.family] if n not in locked], samples)
        self.low = np.array([(v.low - v.centre) / v.unit for v in self.variables])
        self.high = np.array([(v.high - v.centre) / v.unit for v in self.variables])

    def _variables(self, free: list[str], samples: Samples) -> list[_Variable]:
        lat0, reach = self.start.lat0, math.degrees(self.reach)
        west, east = float(samples.lon.min()), float(samples.lon.max())
        lon0, room = (west + east) / 2, 89.9 - (east - west) / 2
        aside = min(max(reach, 5), 40)
        # The composite ends 90° from its meridian, and with k1 near 0 nothing else would hold that meridian near.
        room = min(room, 2 * aside, 30) if room > 0 and self.start.family == "composite" else 89
        south, north = float(samples.lat.min()), float(samples.lat.max())
        known = {
            "lat0": _Variable("lat0", lat0, reach, -89.9, 89.9),
            "lon0": _Variable("lon0", lon0, reach / math.cos(math.radians(lat0)), lon0 - room, lon0 + room),
            "k1": _Variable("k1", 0.5, 0.5, -1, 2, (-0.8, 0, 0.8)),
            "azimuth": _Variable("azimuth", 0, 45, -720, 720, tuple(np.arange(12) / 3 + 0.05)),
            # The curvature of the line of least scale, times the territory's radius.
            "cone_lat": _Variable("bend", 0, 1, -5, 5, (-1.2, -0.5, 0, 0.5, 1.2)),
            "lat1": _Variable("lat1", (5 * south + north) / 6, reach, -89.9, 89.9),
            "lat2": _Variable("lat2", (south + 5 * north) / 6, reach, -89.9, 89.9),
            "across": _Variable("across", 0, reach, -aside, aside, (-0.3, -0.1, 0.1, 0.3)),
        }
        if self.start.family.startswith("oblique") and {"lat0", "lon0", "azimuth"} <= set(free):
            # Sliding along the centre line changes next to nothing, so the principal point only moves across it.
            free = ["across", *free[2:]]
        return [known[name] for name in free]

    def projection(self, point: Floats) -> Family:
        values: dict[str, Any] = {
            v.name: min(max(v.centre + v.unit * float(t), v.low), v.high)
            for v, t in zip(self.variables, point, strict=False)
        }
        if "bend" in values:
            values["cone_lat"] = math.degrees(math.atan(values.pop("bend") / self.reach))
        if "across" in values:
            turn = math.radians(values["azimuth"])
            offset = self.sphere.diameter * math.tan(math.radians(values.pop("across")) / 2)
            lat, lon = self.sphere.inverse_or_nan(-offset * math.sin(turn), offset * math.cos(turn))
            if not abs(lat) < 89.9:
                return self.start
            convergence = float(self.sphere.factors_or_nan(lat, lon).convergence)
            values |= {"lat0": float(lat), "lon0": float(lon), "azimuth": values["azimuth"] + convergence}
        return replace(self.start, **values)

    def scales(self, point: Floats, samples: Samples) -> Floats:
        """If the projection fails at any node, a pattern that no m0 can make good."""
        found = scales(self.projection(point), samples)
        return found if np.isfinite(found).all() else 1.0 + 9.0 * (np.arange(len(found)) % 2)

    def residuals(self, point: Floats, samples: Samples, criterion: str) -> Floats:
        unit = self.scales(point, samples)
        return np.asarray((unit * (self.scale or best_scale(unit, samples.weight, criterion)) - 1) / self.size)

    def cost(self, point: Floats, samples: Samples, criterion: str) -> float:
        values = self.residuals(point, samples, criterion)
        return float(samples.weight @ values**2 if criterion == "airy" else np.abs(values).max())

    def starts(self, samples: Samples, criterion: str) -> list[Floats]:
        """The best few nodes of a coarse grid, no two of them with the same azimuth."""
        grid = np.meshgrid(*(v.starts for v in self.variables), indexing="ij")
        points = np.clip(np.stack(grid, axis=-1).reshape(-1, len(self.variables)), self.low, self.high)
        turning = [v.name == "azimuth" for v in self.variables]
        best: dict[bytes, Floats] = {}
        for point in sorted(points, key=lambda point: self.cost(point, samples, criterion)):
            best.setdefault(point[turning].tobytes(), point)
        return list(best.values())[:4]

    def least_squares(self, point: Floats, samples: Samples, steps: int) -> Floats:
        from scipy.optimize import least_squares

        root = np.sqrt(samples.weight / samples.weight.sum())

        def residuals(at: Floats) -> Floats:
            return np.asarray(root * self.residuals(at, samples, "airy"))

        found = least_squares(
            residuals, point, lambda at: _jacobian(residuals, at), (self.low, self.high),
            ftol=1e-7, xtol=1e-8, gtol=1e-12, max_nfev=steps,
        )  # fmt: skip
        return np.asarray(found.x)

    def minimax(self, point: Floats, samples: Samples, rounds: int) -> Floats:
        """Solves on a few nodes, adds those that come out worst, and repeats until none is worse."""
        from scipy.optimize import minimize

        active = np.empty(0, dtype=np.intp)
        best, least, level = point, math.inf, 0.0
        for turn in range(rounds + 1):
            values = self.residuals(point, samples, "minimax")
            worst = float(np.abs(values).max())
            if worst < least:
                best, least = point, worst
            if worst <= level * (1 + 1e-4) or turn == rounds:
                break
            active = np.union1d(active, worst_nodes(values, samples, 9))
            nodes, norm = samples[active], least * self.size + 1e-14
            m0 = self.scale or best_scale(self.scales(best, nodes), nodes.weight, "minimax")

            def slack(v: Floats, nodes: Samples = nodes, norm: float = norm, m0: float = m0) -> Floats:
                """v is the variables, the change of m0, and the bound on |m - 1|."""
                errors = (self.scales(v, nodes) * m0 - 1) / norm + (0 if self.scale else v[-2])
                return np.concatenate([v[-1] - errors, v[-1] + errors])

            found = minimize(
                lambda v: v[-1], [*best, 0, 1], jac=lambda v: np.eye(len(v))[-1], method="SLSQP",
                bounds=[*zip(self.low, self.high, strict=True), (None, None), (0, None)],
                constraints={"type": "ineq", "fun": slack, "jac": lambda v, slack=slack: _jacobian(slack, v)},
                options={"maxiter": 25, "ftol": 1e-5},
            )  # fmt: skip
            if not np.isfinite(found.x).all():
                break
            point = np.clip(found.x[:-2], self.low, self.high)
            level = float(np.abs(self.residuals(point, nodes, "minimax")).max())
        return best


def _jacobian(function: Callable[[Floats], Floats], at: Floats) -> Floats:
    """Forward differences, towards zero so that they stay within the bounds."""
    here, steps = function(at), np.where(at > 0, -1e-5, 1e-5)
    return np.column_stack(
        [(function(at + move) - here) / step for move, step in zip(np.diag(steps), steps, strict=True)]
    )


def fit_classical(
    start: Family, samples: Samples, criterion: str, locked: Mapping[str, float], progress: Progress
) -> Family:
    """The best shape parameters, at unit scale. `start` holds the locked values and the territory's centre."""
    search = _Search(start, samples, locked)
    if not search.variables:
        return search.start
    few, found = thin(samples, 500), []
    starts = search.starts(few, criterion)
    for number, point in enumerate(starts):
        progress(0.2 * (number + 1))
        found.append(search.least_squares(point, few, 15) if criterion == "airy" else search.minimax(point, few, 2))
    best = min(found + starts, key=lambda point: search.cost(point, samples, criterion))
    if criterion == "airy":
        polished = search.least_squares(best, thin(samples, 3000), 40)
        best = search.least_squares(
            min(polished, best, key=lambda point: search.cost(point, samples, criterion)), samples, 5
        )
    else:
        best = search.minimax(best, samples, 8)
    if not np.isfinite(best).all():
        raise IsocolError(tr("The search did not converge."))
    return _tidy(search.projection(best), locked)


def _tidy(projection: Family, locked: Mapping[str, float]) -> Family:
    """The same projection with its parameters in their usual ranges."""
    values: dict[str, Any] = {name: getattr(projection, name) for name in _SHAPE[projection.family]}
    if "azimuth" in values and not locked.keys() & {"azimuth", "cone_lat"}:
        values["azimuth"] = float(wrap_longitude(values["azimuth"]))
        if abs(values["azimuth"]) > 90:
            values["azimuth"] = float(wrap_longitude(values["azimuth"] + 180))
            values |= {"cone_lat": -values["cone_lat"]} if "cone_lat" in values else {}
    if isinstance(projection, Albers) and not locked.keys() & {"lat1", "lat2"}:
        values["lat1"], values["lat2"] = sorted(values.values())
    return replace(projection, **{name: v if name in locked else round(v, 7) for name, v in values.items()})
