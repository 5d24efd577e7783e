"""A projection in PROJ's terms: a native method, or a complex polynomial over one."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from isocol.arrays import Complexes, Floats, horner, pair
from isocol.projections.base import Projection
from isocol.projections.families import POLYNOMIAL_BASES
from isocol.projections.family import Family
from isocol.projections.local import innermost, native_form

_GOOD_FIT, _USABLE_FIT, _USABLE_INVERSE = 3e-7, 5e-5, 1e-5  # metres
_HIGHEST = 40  # degree; beyond it the coefficients, in powers of metres, would underflow
_HIGHEST_INVERSE = 30


def native_terms(projection: Family) -> str:
    return f"{projection.proj_method()} +x_0={projection.y0!r} +y_0={projection.origin.real!r}"


@dataclass(frozen=True)
class Recipe:
    """PROJ's `steps` follow the base: none if it is the projection itself, and otherwise mostly one `horner`."""

    base: Family
    steps: tuple[str, ...] = ()
    remark: str = ""
    """For WKT, in place of the one by which Isocol knows its own families."""


def _fit(source: Complexes, target: Complexes, highest: int) -> tuple[Complexes, float]:
    """The lowest polynomial that is good enough, or else the best; with its worst error."""
    unit = np.abs(source).max()
    best, least = np.zeros(2, dtype=complex), np.inf
    for degree in range(1, highest + 1):
        powers = np.vander(source / unit, degree + 1, increasing=True)
        solution = np.linalg.lstsq(powers, target, rcond=None)[0]
        solution += np.linalg.lstsq(powers, target - powers @ solution, rcond=None)[0]  # wins back the last digits
        coefficients = solution / unit ** np.arange(degree + 1)
        error = float(np.abs(horner(coefficients, source) - target).max())
        if error < least / 1.5:
            best, least = coefficients, error
        if error < _GOOD_FIT:
            break
    return best, least


def _listed(coefficients: Complexes, degree: int) -> str:
    padded = np.pad(coefficients, (0, degree + 1 - len(coefficients))).tolist()
    return ",".join(f"{c.real!r},{c.imag!r}" for c in padded).replace("e+", "e")


def _horner_step(forward: Complexes, base: Complexes, plane: Complexes) -> str:
    """PROJ before 9.1 needs the inverse spelled out. Later ones can iterate, which is the only way for high degrees."""
    centre = complex(np.round(plane.mean()))
    backward, error = _fit(plane - centre, base, _HIGHEST_INVERSE)
    if error < _USABLE_INVERSE:
        degree, arguments = max(len(forward), len(backward)) - 1, plane - centre
        inverse = f"+inv_origin={centre.imag!r},{centre.real!r} +inv_c={_listed(backward, degree)}"
    else:
        degree, arguments, inverse = len(forward) - 1, plane, "+inv_tolerance=1e-6"
    reach = 1.5 * max(np.abs(base).max(), np.abs(arguments).max())
    return f"+proj=horner +deg={degree} +range={reach:.0f} +fwd_origin=0,0 +fwd_c={_listed(forward, degree)} {inverse}"


def _bases(projection: Projection, lat: Floats, lon: Floats) -> list[Family]:
    """The native projections that a polynomial over this outline might be built on."""
    lat0, lon0 = float(lat.min() + lat.max()) / 2, float(lon.min() + lon.max()) / 2
    inner, own_method = innermost(projection), []
    if isinstance(inner, Family):
        lon0 = inner.lon0
        if inner.lat0 or inner is projection:  # under a local grid, the equator stands for "anywhere on the meridian"
            lat0 = inner.lat0
        if inner.proj_methods and type(inner) not in POLYNOMIAL_BASES:
            own_method.append(replace(inner, scale=1.0, x0=0.0, y0=0.0))
    return [*own_method, *(kind(lat0, lon0, projection.ellipsoid, x0=0.0) for kind in POLYNOMIAL_BASES)]


def _polynomials(projection: Projection, lat: Floats, lon: Floats) -> list[tuple[Family, Complexes]]:
    """Each with its base; the exact one if there is one, and otherwise the good fits first, by degree."""
    if isinstance(projection, Family) and (exact := projection.as_polynomial()):
        return [exact]
    plane, found = pair(*projection.forward_or_nan(lat, lon)), []
    for base in _bases(projection, lat, lon):
        source = pair(*base.forward_or_nan(lat, lon))
        if np.isfinite(source + plane).all():
            coefficients, error = _fit(source, plane, _HIGHEST)
            found.append((base, coefficients, error))
    found.sort(key=lambda item: (item[2] > _GOOD_FIT, len(item[1])))
    return [(base, coefficients) for base, coefficients, error in found if error < _USABLE_FIT]


def recipes(projection: Projection, outlines: list[tuple[Floats, Floats]]) -> Iterator[Recipe]:
    """Ways to write the projection, the simplest first.

    The polynomial is fitted on an outline round the zone, the widest that works: the error is analytic, so it is no
    greater anywhere inside.
    """
    if native := native_form(projection):
        yield Recipe(native)
    for lat, lon in outlines:
        plane = pair(*projection.forward_or_nan(lat, lon))
        for base, coefficients in _polynomials(projection, lat, lon):
            source = pair(*base.forward_or_nan(lat, lon))
            if np.isfinite(source + plane).all():
                yield Recipe(base, (_horner_step(coefficients, source, plane),))
    if isinstance(projection, Family) and (pipeline := projection.proj_pipeline()):
        yield Recipe(*pipeline)
