"""A projection in PROJ's terms: a native method, or a complex polynomial over one."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from isocol.arrays import Complexes, Floats, horner
from isocol.projections.albers import Albers
from isocol.projections.base import Family, Projection
from isocol.projections.chebyshev import Chebyshev
from isocol.projections.gauss_kruger import GaussKruger
from isocol.projections.lambert import Lambert
from isocol.projections.local import Local
from isocol.projections.oblique_lambert import ObliqueLambert
from isocol.projections.oblique_mercator import ObliqueMercator
from isocol.projections.stereographic import Stereographic

_GOOD_FIT = 3e-7  # metres
_HIGHEST = 40  # degree; beyond it the coefficients, in powers of metres, would underflow


def native_form(projection: Projection) -> Family | None:
    """The same projection as a member of a family that PROJ has."""
    if isinstance(projection, Local):
        base, similarity = native_form(projection.base), projection.similarity
        if base is None or (similarity.angle and not isinstance(base, ObliqueMercator)):
            return None
        origin = similarity.target + similarity.factor * (base.origin - similarity.pivot)
        base = replace(base, scale=base.scale * similarity.scale, x0=origin.real, y0=origin.imag)
        return native_form(
            replace(base, skew=base.skew + similarity.angle) if isinstance(base, ObliqueMercator) else base
        )
    if isinstance(projection, Albers):
        return projection if projection.scale == 1 else None
    return projection if isinstance(projection, GaussKruger | Lambert | Stereographic | ObliqueMercator) else None


def native_terms(p: Family) -> str:
    place, scale = f"+lat_0={p.lat0!r} +lon_0={p.lon0!r}", f"+k_0={p.scale!r}"
    if isinstance(p, Albers):
        method = f"aea {place} +lat_1={p.lat1!r} +lat_2={p.lat2!r}"
    elif isinstance(p, ObliqueMercator):
        azimuth = (p.azimuth + 90) % 180 - 90
        method = f"omerc +lat_0={p.lat0!r} +lonc={p.lon0!r} +alpha={azimuth!r} +gamma={azimuth + p.skew!r} {scale}"
    elif isinstance(p, Lambert):
        method = f"lcc {place} +lat_1={p.lat0!r} {scale}" if p.lat0 else f"merc +lon_0={p.lon0!r} {scale}"
    else:
        method = f"{'tmerc' if isinstance(p, GaussKruger) else 'sterea'} {place} {scale}"
    return f"+proj={method} +x_0={p.y0!r} +y_0={p.origin.real!r}"


@dataclass(frozen=True)
class Recipe:
    """PROJ's `steps` follow the base: none if it is the projection itself, and otherwise mostly one `horner`."""

    base: Family
    steps: tuple[str, ...] = ()


def _exact_oblique_lambert(p: ObliqueLambert) -> Recipe:
    """For a cone whose apex is so near the zone that no polynomial converges: Lambert's own projection of the sphere
    that the stereographic plane, once turned, is the image of."""

    def turned(factor: complex, origin: complex = 0j) -> str:
        terms = (factor.real, factor.imag, -factor.imag, factor.real, origin.imag, origin.real)
        return "+proj=affine +s11={!r} +s12={!r} +s21={!r} +s22={!r} +xoff={!r} +yoff={!r}".format(*terms)

    north, sphere = p._frame[0], f"+lat_0={p.cone_lat!r} +R={p.diameter / 2!r}"
    steps = (
        turned(1 / north),
        f"+inv +proj=stere {sphere}",
        f"+proj=lcc +lat_1={p.cone_lat!r} {sphere}",
        turned(north * p.scale, p.origin),
    )
    return Recipe(Stereographic(p.lat0, p.lon0, p.ellipsoid, x0=0.0), steps)


def _fit(source: Complexes, target: Complexes, highest: int) -> tuple[Complexes, float]:
    """The lowest polynomial that is good enough, or else the best; with its worst error."""
    unit, best = np.abs(source).max(), (np.zeros(2, dtype=complex), np.inf)
    for degree in range(1, highest + 1):
        powers = np.vander(source / unit, degree + 1, increasing=True)
        solution = np.linalg.lstsq(powers, target, rcond=None)[0]
        solution += np.linalg.lstsq(powers, target - powers @ solution, rcond=None)[0]
        coefficients = solution / unit ** np.arange(degree + 1)
        if (error := float(np.abs(horner(coefficients, source) - target).max())) < best[1] / 1.5:
            best = coefficients, error
        if error < _GOOD_FIT:
            break
    return best


def _horner_terms(forward: Complexes, plane: Complexes, base: Complexes) -> str:
    def pairs(coefficients: Complexes, degree: int) -> str:
        padded = np.pad(coefficients, (0, degree + 1 - len(coefficients))).tolist()
        return ",".join(f"{c.real!r},{c.imag!r}" for c in padded).replace("e+", "e")

    centre = complex(np.round(plane.mean()))
    backward, error = _fit(plane - centre, base, 30)
    # PROJ before 9.1 needs the inverse spelled out. Later ones can iterate, which is the only way for high degrees.
    degree = max(len(forward), len(backward) if error < 1e-5 else 0) - 1
    inverse = (
        f"+inv_origin={centre.imag!r},{centre.real!r} +inv_c={pairs(backward, degree)}"
        if error < 1e-5
        else "+inv_tolerance=1e-6"
    )
    reach = 1.5 * np.abs(np.concatenate([base, plane - centre] if error < 1e-5 else [base, plane])).max()
    return f"+proj=horner +deg={degree} +range={reach:.0f} +fwd_origin=0,0 +fwd_c={pairs(forward, degree)} {inverse}"


def recipes(projection: Projection, outlines: list[tuple[Floats, Floats]]) -> Iterator[Recipe]:
    """Ways to write the projection, the simplest first.

    The polynomial is fitted on an outline round the zone, the widest that works: the error is analytic, so it is no
    greater anywhere inside.
    """
    if native := native_form(projection):
        yield Recipe(native)
    inner = projection
    while isinstance(inner, Local):
        inner = inner.base
    for lat, lon in outlines:
        x, y = projection.forward_or_nan(lat, lon)
        plane, middle = x + 1j * y, (float(lat.min() + lat.max()) / 2, float(lon.min() + lon.max()) / 2)
        own = inner if isinstance(inner, Family) else None
        place = (
            (own.lat0, own.lon0)
            if own and (own.lat0 or own is projection)
            else (middle[0], own.lon0 if own else middle[1])
        )
        bases: list[Family] = [
            kind(*place, projection.ellipsoid, x0=0.0) for kind in (GaussKruger, Stereographic, Lambert)
        ]
        if isinstance(own, Albers | ObliqueMercator):
            bases.insert(0, replace(own, scale=1.0, x0=0.0, y0=0.0))
        found = []
        for base in bases if not isinstance(projection, Chebyshev) else bases[1:2]:
            x, y = base.forward_or_nan(lat, lon)
            if not np.isfinite(x + plane).all():
                continue
            if isinstance(projection, Chebyshev):
                terms = [c / projection.radius**j for j, c in enumerate((1, *projection.coefficients))]
                forward, error = np.array([projection.origin, *(projection.scale * c for c in terms)]), 0.0
            else:
                forward, error = _fit(x + 1j * y, plane, _HIGHEST)
            found += [(error > _GOOD_FIT, len(forward), base, forward, x + 1j * y)] if error < 5e-5 else []
        for *_, base, forward, source in sorted(found, key=lambda item: item[:2]):
            yield Recipe(base, (_horner_terms(forward, plane, source),))
    if isinstance(projection, ObliqueLambert):
        yield _exact_oblique_lambert(projection)
