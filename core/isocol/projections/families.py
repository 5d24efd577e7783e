"""The list of families."""

from dataclasses import fields
from typing import Any

from isocol.errors import IsocolError
from isocol.geodesy.bounds import Bounds
from isocol.i18n import tr
from isocol.projections.albers import Albers
from isocol.projections.base import Projection
from isocol.projections.characteristic import Expandable
from isocol.projections.chebyshev import Chebyshev
from isocol.projections.composite import Composite
from isocol.projections.family import Family
from isocol.projections.gauss_kruger import GaussKruger
from isocol.projections.lambert import Lambert
from isocol.projections.oblique_lambert import ObliqueLambert
from isocol.projections.oblique_mercator import ObliqueMercator
from isocol.projections.parameters import LAT0, LON0, SCALE, Parameter
from isocol.projections.rational import Rational
from isocol.projections.roussilhe import Roussilhe
from isocol.projections.stereographic import Stereographic

_KINDS: tuple[type[Family], ...] = (
    GaussKruger,
    Roussilhe,
    Lambert,
    Composite,
    Stereographic,
    ObliqueMercator,
    ObliqueLambert,
    Chebyshev,
    Rational,
    Albers,
)
FAMILIES = {kind.family: kind for kind in _KINDS}

FARTHEST_REACHING = Lambert.family
"""The family to begin with, since it can cover territories that are too large for the others."""
POLYNOMIAL_BASES = (GaussKruger, Stereographic, Lambert)
"""A cylinder, a plane and a cone that PROJ has. Any conformal projection is a polynomial over each, to some degree."""


def family_named(name: str) -> type[Family]:
    if not isinstance(name, str) or name not in FAMILIES:
        raise IsocolError(tr("There is no projection “{}”. The projections are: {}.").format(name, ", ".join(FAMILIES)))
    return FAMILIES[name]


def title(family: str, degree: int | None = None) -> str:
    kind = family_named(family)
    return f"{tr(kind.name)} {degree}" if degree and kind.degrees else tr(kind.name)


def having(parameter: Parameter) -> list[str]:
    """The families that it can be given to."""
    return [key for key, kind in FAMILIES.items() if parameter in (*kind.parameters(), *kind.alternatives)]


def own_parameters() -> list[Parameter]:
    """Of all the families, each once."""
    return list(
        dict.fromkeys(item for kind in FAMILIES.values() for item in (*kind.own_parameters, *kind.alternatives))
    )


def parameters() -> dict[str, Parameter]:
    """Of all the families, by name."""
    return {item.name: item for item in (LAT0, LON0, *own_parameters(), SCALE)}


def check_names(family: str, names: set[str], known: set[str]) -> None:
    if strange := names - known:
        raise IsocolError(tr("{} has no parameter {}.").format(title(family), ", ".join(sorted(strange))))


def create(family: str, bounds: Bounds, **values: Any) -> Family:
    """A projection from the given values; what they leave open is chosen to suit the bounds."""
    kind = family_named(family)
    check_names(family, set(values), {item.name for item in fields(kind)} | {item.name for item in kind.alternatives})
    return kind.create(bounds, **values)


def with_series(projection: Projection) -> Expandable:
    """The projection itself, if it has a characteristic equation."""
    if not isinstance(projection, Expandable):
        names = ", ".join(tr(kind.name) for kind in FAMILIES.values() if issubclass(kind, Expandable))
        raise IsocolError(tr("Only these projections have a characteristic equation: {}.").format(names))
    return projection
