"""A family of our own projections: what it says of itself, and the scale and false origin that all have in common.

The optimiser, the reports, the exports, the commands and the window read this description, and never ask which family
they have. A new family needs its `family`, `name`, mathematics and `formulas`; the rest has defaults.
"""

import math
from abc import abstractmethod
from collections.abc import Collection, Sequence
from dataclasses import KW_ONLY, dataclass, fields, replace
from functools import cached_property
from numbers import Integral
from typing import Any, ClassVar, Literal, Self

import numpy as np

from isocol.arrays import Complexes, Floats, Mask, pair
from isocol.errors import IsocolError
from isocol.geodesy.angles import wrap_longitude
from isocol.geodesy.bounds import Bounds
from isocol.geodesy.ellipsoid import WGS84, Ellipsoid
from isocol.geodesy.numbers import one_number
from isocol.i18n import tr
from isocol.projections.base import FARTHEST_LONGITUDE, RADIAN, Projection, keep
from isocol.projections.foreign_forms import ProjTerms
from isocol.projections.parameters import LAT0, LON0, SCALE, Parameter
from isocol.projections.search import Extent, Variable, usual_variable
from isocol.projections.steps import Step, ellipsoid_constants

_FARTHEST = 16  # in Earth radii: a plane coordinate past this is a pole on its way to infinity
_LARGEST_ORIGIN = 1e9  # metres
_AT_A_POLE = 89.9  # degrees
_SAFE_DISTANCE, _SAFE_LATITUDE, _SAFE_SCALE = 40 * RADIAN, 85 * RADIAN, 1.25  # within these no family folds


@dataclass(frozen=True)
class Family(Projection):
    """A projection of our own, about the principal point (`lat0`, `lon0`).

    `scale` is m0, and `x0`, `y0` are the principal point's coordinates; `x0=None` is m0 × the meridian arc from
    the equator. Subclasses map at unit scale about the principal point, with z = x + iy and l in radians.
    """

    lat0: float
    lon0: float
    ellipsoid: Ellipsoid = WGS84
    scale: float = 1.0
    _: KW_ONLY
    x0: float | None = None
    y0: float = 0.0

    own_parameters: ClassVar[tuple[Parameter, ...]] = ()
    """Those besides B0, L0 and m0. Each is a field."""
    alternatives: ClassVar[tuple[Parameter, ...]] = ()
    """Parameters that can be typed in place of some of its own, which then follow from them."""
    optimised: ClassVar[tuple[str, ...]] = ("lat0", "lon0")
    """The parameters that change the pattern of distortion."""
    redundant: ClassVar[tuple[str, ...]] = ()
    """The parameters that do no more than the false origin does."""
    isocols: ClassVar[Literal["along meridians", "along parallels", "other"]] = "other"
    fit: ClassVar[str] = "parameters"
    """The optimiser's method for it."""
    contained: ClassVar[tuple[str, ...]] = ()
    """The simpler families whose members are all among its own."""
    degrees: ClassVar[Sequence[int]] = ()
    """Those that its polynomial can have, if the user chooses."""
    holds_collar: ClassVar[bool] = False
    """Its fit keeps the distortion in bounds through the collar too."""
    compared_degrees: ClassVar[Sequence[int]] = ()
    proj_methods: ClassVar[tuple[str, ...]] = ()
    """PROJ's methods that are this projection. A family that has any is also sought among ESRI's."""
    mapinfo_number: ClassVar[int] = 0

    def __post_init__(self) -> None:
        if not isinstance(self.ellipsoid, Ellipsoid):
            raise IsocolError(tr("The ellipsoid must be an Ellipsoid, such as WGS84."))
        for item in fields(self):
            value = getattr(self, item.name)
            if item.type is float or (item.type == float | None and value is not None):
                object.__setattr__(self, item.name, one_number(value, item.name))
        for parameter, value in self.values().items():
            parameter.limits.check(value)
        if max(abs(self.x0 or 0), abs(self.y0)) > _LARGEST_ORIGIN:
            raise IsocolError(tr("x0 and y0 must lie within ±1 000 000 km."))
        object.__setattr__(self, "lon0", float(wrap_longitude(self.lon0)))

    # Its parameters.

    @classmethod
    def parameters(cls) -> tuple[Parameter, ...]:
        return LAT0, LON0, *cls.own_parameters, SCALE

    @classmethod
    def create(cls, bounds: Bounds, **values: Any) -> Self:
        """From the given values. What they leave open is chosen to suit the bounds."""
        lat0, lon0 = bounds.centre
        values.setdefault("lat0", lat0)
        values.setdefault("lon0", lon0)
        return cls(**values)

    @classmethod
    def check_degree(cls, degree: int) -> None:
        if cls.degrees and (not isinstance(degree, Integral) or degree not in cls.degrees):
            text = tr("The degree of the polynomial must be from {} to {}, not {}.")
            raise IsocolError(text.format(cls.degrees[0], cls.degrees[-1], degree))

    def values(self) -> dict[Parameter, float]:
        return {parameter: getattr(self, parameter.name) for parameter in self.parameters()}

    def alternative_values(self) -> dict[Parameter, float]:
        """Empty if the `alternatives` cannot describe this member."""
        return {}

    def adjusted(self, **values: Any) -> Self:
        """With other values of some fields, or of all the `alternatives`."""
        return replace(self, **values)

    def unfitted(self, degree: int | None) -> Self:
        """As it is before it is fitted to a territory, with a polynomial of this degree if it has `degrees`."""
        return self

    def raised(self, degree: int) -> Self:
        """The same projection, written with a polynomial of this higher degree."""
        return self

    # Its optimising.

    def search_variables(self, free: Sequence[Parameter], extent: Extent) -> list[Variable]:
        """What to vary so as to move the free parameters, starting from this member."""
        return [usual_variable(item, getattr(self, item.name), self.lat0, extent) for item in free]

    def searched(self, found: dict[str, Any], extent: Extent) -> Self:
        """The member that has these values of the `search_variables`."""
        return replace(self, **found)

    def search_values(self, extent: Extent) -> dict[str, float]:
        """The reverse of `searched`, for a search that starts from this member."""
        return {item.name: value for item, value in self.values().items()}

    @classmethod
    def containing(cls, other: "Family") -> Self:
        """The member that is the same projection as `other`, which is of one of the `contained` families."""
        raise NotImplementedError

    def tidied(self, locked: Collection[str]) -> Self:
        """The same projection with its parameters in their usual ranges, unless they are locked."""
        return self

    # Its forms on paper and in other programs.

    @abstractmethod
    def formulas(self) -> list[Step]:
        """The steps from B and L to z = x + iy, at unit scale and counted from the principal point."""

    def constants(self) -> dict[str, tuple[float, str]]:
        """What its formulas take as known, by symbol, with units as in a `Given`."""
        own = {item.symbol: (value, "angle" if item.is_angle else "") for item, value in self.values().items()}
        return own | {"x_0": (self.origin.real, "m"), "y_0": (self.y0, "m")} | ellipsoid_constants(self.ellipsoid)

    def proj_method(self) -> str:
        """Its PROJ string less the ellipsoid and the false origin; empty if PROJ has no such method."""
        return ""

    @classmethod
    def from_proj(cls, terms: ProjTerms, ellipsoid: Ellipsoid) -> Self:
        """What one of the `proj_methods` seems to be, less its false origin. The caller compares the coordinates."""
        return cls(terms.lat0, terms.lon0, ellipsoid, terms.scale)

    def proj_pipeline(self) -> "tuple[Family, tuple[str, ...]] | None":
        """A projection that PROJ has, and the steps of a pipeline that lead from its plane exactly to ours."""
        return None

    @property
    def defies_polynomials(self) -> bool:
        """Whether it is singular so near its territory that it is no use fitting one."""
        return False

    def as_polynomial(self) -> "tuple[Family, Complexes] | None":
        """A projection that PROJ has, and the coefficients from the constant up that make its z exactly ours."""
        return None

    def mapinfo_values(self) -> tuple[float, ...] | None:
        """What a CoordSys clause has between the principal point and the false origin; None if it has no such form."""
        return (self.scale,) if self.mapinfo_number else None

    def turned(self, angle: float) -> Self | None:
        """With every bearing greater by so many degrees, if the family has such a member."""
        return None if angle else self

    # Its mathematics.

    @abstractmethod
    def to_plane(self, b: Floats, l: Floats) -> Complexes:
        """z at unit scale, from the latitude and the longitude off L0 in radians; NaN outside the family's domain."""

    @abstractmethod
    def from_plane(self, z: Complexes) -> tuple[Floats, Floats]:
        """The reverse of `to_plane`."""

    @abstractmethod
    def scales(self, b: Floats, l: Floats) -> tuple[Floats, Floats, Floats]:
        """Scale along the parallel, convergence in radians, scale along the meridian."""

    @cached_property
    def origin(self) -> complex:
        """x + iy of the principal point."""
        x0 = self.scale * self.ellipsoid.meridian_arc(self.lat0) if self.x0 is None else self.x0
        return complex(x0, self.y0)

    def _near_side(self, b: Floats, l: Floats) -> Mask:
        """The far side of the Earth is over 90° from both the central meridian and the principal point."""
        near = np.abs(l) <= math.pi / 2
        if not near.all():
            b0 = self.lat0 * RADIAN
            cos_distance = math.sin(b0) * np.sin(b) + math.cos(b0) * np.cos(b) * np.cos(l)
            near |= (cos_distance > 0) & (np.abs(l) <= math.pi)
        return near

    def _radians(self, lat: Floats, lon: Floats) -> tuple[Floats, Floats, Mask]:
        b, l = lat * RADIAN, wrap_longitude(lon - self.lon0) * RADIAN
        return b, l, (np.abs(lat) <= 90) & (np.abs(lon) <= FARTHEST_LONGITUDE) & self._near_side(b, l)

    def _in_reach(self, z: Complexes) -> Mask:
        return np.asarray(np.abs(z.real) + np.abs(z.imag) < _FARTHEST * self.ellipsoid.a)

    def _forward(self, lat: Floats, lon: Floats) -> tuple[Floats, ...]:
        b, l, good = self._radians(lat, lon)
        z = self.to_plane(b, l)
        origin = self.origin
        return keep(good & self._in_reach(z), z.real * self.scale + origin.real, z.imag * self.scale + origin.imag)

    def _inverse(self, x: Floats, y: Floats) -> tuple[Floats, ...]:
        z = pair((x - self.origin.real) / self.scale, (y - self.origin.imag) / self.scale)
        b, l = self.from_plane(z)
        good = np.isfinite(b) & self._in_reach(z) & self._near_side(b, l)
        return keep(good, b / RADIAN, wrap_longitude(l / RADIAN + self.lon0))

    def _surely_mapped(self, b: Floats, l: Floats, k: Floats) -> Mask:
        """Near the principal point, clear of the poles and little distorted, a point with a scale has an image."""
        near = np.abs(b - self.lat0 * RADIAN) + np.abs(l) < _SAFE_DISTANCE
        return np.asarray(near & (np.abs(b) < _SAFE_LATITUDE) & (k > 1 / _SAFE_SCALE) & (k < _SAFE_SCALE))

    def _factors(self, lat: Floats, lon: Floats) -> tuple[Floats, ...]:
        b, l, good = self._radians(lat, lon)
        k, gamma, h = self.scales(b, l)
        good &= (k > SCALE.limits.low) & (k < SCALE.limits.high)
        # A slope exists even where the map has folded or run out of reach, so `_forward` is asked about such places.
        doubtful = good & ~self._surely_mapped(b, l, k)
        if doubtful.any():
            good[doubtful] = np.isfinite(self._forward(lat[doubtful], lon[doubtful])[0])
        return keep(good, k * self.scale, gamma / RADIAN + 0.0, h * self.scale)  # adding 0 turns -0 into 0

    def limit_passed(self, lat: float, lon: float) -> str:
        _, _, on_near_side = self._radians(np.array([lat]), np.array([lon]))
        if not on_near_side[0]:
            return tr("it is on the far side of the Earth from the principal point")
        if abs(lat) > _AT_A_POLE:
            return tr("the projection is singular at this pole")
        return self._own_limit()

    def _own_limit(self) -> str:
        return tr("it is too far from the principal point for this projection")
