"""A rational function over the stereographic plane: z = ρ·F(z_st / ρ), F(u) = u + Σ cⱼ·uʲ + Σ aₖ·u² / (u - pₖ).

Poles pₖ, set round the territory, let it follow a ragged border or a chain of islands. A term u² / (u - p) is
p² / (u - p) + u + p: a simple pole, written so that it changes neither the principal point's place nor its scale.

Only points within a fence, which runs between the collar and the poles, have an image. An analytic function is
one-to-one within a curve if the curve's image does not cross itself, and that is checked before any point is mapped.
"""

import cmath
import threading
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Self

import numpy as np
import shapely

from isocol.arrays import Complexes, horner
from isocol.errors import IsocolError
from isocol.i18n import QT_TR_NOOP, tr
from isocol.projections.conformal import newton
from isocol.projections.fitted import Fitted
from isocol.projections.steps import Formula, PoleSum, PowerSum, Step

_MOST_POLES, _MOST_POWERS, _MOST_POSTS = 2000, 24, 100_000
_POINTS_AT_A_TIME = 256  # each against every pole, so that the table stays in the processor's cache
_POSTS_TO_A_GAP = 4  # along the fence, in the distance from it to the nearest pole
_LAST_STEP = 1e-10  # of Newton's method, in units of ρ
_PREPARED = threading.Lock()  # GEOS builds a prepared shape's index on first use, which two threads must not share


def sum_over_poles(u: Complexes, poles: Complexes, weights: Complexes, power: int) -> Complexes:
    """Σ weightₖ / (u - pₖ)^power, for a power of 1 or 2."""
    flat = np.ravel(u)
    total = np.empty(len(flat), dtype=complex)
    for start in range(0, len(flat), _POINTS_AT_A_TIME):
        block = slice(start, start + _POINTS_AT_A_TIME)
        table = np.reciprocal(flat[block, None] - poles)
        total[block] = np.einsum("ij,j", table if power == 1 else table * table, weights)
    return total.reshape(np.shape(u))


def as_points(u: Complexes) -> Any:
    return np.stack([u.real, u.imag], axis=-1)


@dataclass(frozen=True, kw_only=True)
class Rational(Fitted):
    """`coefficients` are c2 … cn, and `strengths` are the aₖ of the `poles`. The `fence` is one ring of u round each
    group of islands. `collar` is the width, in metres, of the belt round the territory that the fit held tame."""

    family = "rational"
    name = QT_TR_NOOP("Rational")
    fit = "rational"
    holds_collar = True

    coefficients: tuple[complex, ...] = ()
    poles: tuple[complex, ...] = ()
    strengths: tuple[complex, ...] = ()
    fence: tuple[tuple[complex, ...], ...] = ()
    collar: float = 0.0

    def __post_init__(self) -> None:
        super().__post_init__()
        posts = [post for ring in self.fence for post in ring]
        finite = all(map(cmath.isfinite, (*self.coefficients, *self.poles, *self.strengths, *posts)))
        few = len(self.poles) <= _MOST_POLES and len(self.coefficients) < _MOST_POWERS and len(posts) <= _MOST_POSTS
        paired = len(self.poles) == len(self.strengths)
        fenced = all(len(ring) > 2 for ring in self.fence) and bool(self.fence or not (self.poles or self.coefficients))
        if not (self.radius > 1e-3 and self.collar >= 0 and finite and few and paired and fenced):
            raise IsocolError(
                tr("The rational function needs a positive radius, a fence, and a finite strength for each pole.")
            )

    @property
    def collar_held(self) -> float:
        return self.collar

    @property
    def defies_polynomials(self) -> bool:
        return bool(self.poles)

    def unfitted(self, degree: int | None) -> Self:
        return replace(self, coefficients=(), poles=(), strengths=(), fence=(), collar=0.0)

    def _formulas_from_u(self) -> list[Step]:
        powers = PowerSum("P", "u", (1 + 0j, *self.coefficients))
        if not self.poles:
            return [powers, Formula("z", "varrho * P", "m")]
        return [powers, PoleSum("F", "u", self.poles, self.strengths), Formula("z", "varrho * (P + u**2 * F)", "m")]

    @cached_property
    def _poles(self) -> Complexes:
        return np.array(self.poles, dtype=complex)

    @cached_property
    def _strengths(self) -> Complexes:
        return np.array(self.strengths, dtype=complex)

    def _f(self, u: Complexes) -> Complexes:
        return horner((0, 1, *self.coefficients), u) + u * u * sum_over_poles(u, self._poles, self._strengths, 1)

    def _f_slope(self, u: Complexes) -> Complexes:
        # The derivative of u² / (u - p) is 1 - p² / (u - p)².
        powers = horner((1 + self._strengths.sum(), *(j * c for j, c in enumerate(self.coefficients, 2))), u)
        return powers - sum_over_poles(u, self._poles, self._strengths * self._poles**2, 2)

    @cached_property
    def _yard(self) -> Any:
        """What the fence encloses."""
        return shapely.MultiPolygon([shapely.Polygon(as_points(np.array(ring))) for ring in self.fence])

    @cached_property
    def _posts(self) -> list[Complexes]:
        """Points along each ring of the fence, so close together that its image is all but straight between them."""
        gap = shapely.distance(self._yard, shapely.points(as_points(self._poles))).min(initial=0.1)
        step = max(gap / _POSTS_TO_A_GAP, self._yard.length / _MOST_POSTS)
        return [shapely.get_coordinates(part.segmentize(step)) @ np.array([1, 1j]) for part in self._yard.geoms]

    @cached_property
    def one_to_one(self) -> bool:
        """Within the fence."""
        if not self._yard.is_valid or shapely.intersects_xy(self._yard, self._poles.real, self._poles.imag).any():
            return False
        with np.errstate(all="ignore"):
            images = [self._f(ring) for ring in self._posts]
        if not np.isfinite(np.concatenate(images)).all():
            return False
        return bool(shapely.MultiPolygon([shapely.Polygon(as_points(ring[:-1])) for ring in images]).is_valid)

    @cached_property
    def _landmarks(self) -> tuple[Any, Complexes]:
        """A tree of the posts' images, and how far each post has moved."""
        from scipy.spatial import KDTree

        posts = np.concatenate([[0j], *self._posts])
        images = self._f(posts)
        return KDTree(as_points(images)), images - posts

    def _accepted(self, u: Complexes) -> Complexes:
        if not self.fence:
            return u
        with _PREPARED:
            shapely.prepare(self._yard)
            return np.where(self.one_to_one & shapely.intersects_xy(self._yard, u.real, u.imag), u, np.nan)

    def _where_accepted(self, function: Any, u: Complexes) -> Complexes:
        """Spares the work for points outside the fence, which on a map are most."""
        values = np.full(np.shape(u), np.nan, dtype=complex)
        inside = np.isfinite(self._accepted(u))
        values[inside] = function(u[inside])
        return values

    def _p(self, u: Complexes) -> Complexes:
        return self._where_accepted(self._f, u)

    def _p_slope(self, u: Complexes) -> Complexes:
        return self._where_accepted(self._f_slope, u)

    def _p_inverse(self, v: Complexes) -> Complexes:
        """Newton's method. A point has moved about as the nearest post has; setting out so keeps off the poles."""
        if not self.fence:
            return v
        u = np.full(np.shape(v), np.nan, dtype=complex)
        if self.one_to_one:
            tree, moves = self._landmarks
            near = self._near_image(v)
            wanted = v[near]
            start = wanted - moves[tree.query(as_points(wanted))[1]]
            u[near] = newton(lambda at: (self._f(at) - wanted) / self._f_slope(at), start, _LAST_STEP)
        return self._accepted(u)

    @cached_property
    def _image(self) -> Any:
        """A little more than the image of what the fence encloses."""
        rings = [shapely.Polygon(as_points(self._f(ring[:-1]))) for ring in self._posts]
        step = max(float(np.abs(np.diff(ring)).max()) for ring in self._posts)
        return shapely.MultiPolygon(rings).buffer(step / 4, quad_segs=2)

    def _near_image(self, v: Complexes) -> Any:
        with _PREPARED:
            shapely.prepare(self._image)
            return shapely.intersects_xy(self._image, v.real, v.imag)

    def _own_limit(self) -> str:
        if not self.one_to_one:
            return tr("the rational function folds, so the zone must be optimised again")
        return tr("it is beyond the territory and the collar that the projection was fitted to")
