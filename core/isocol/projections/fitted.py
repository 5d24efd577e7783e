"""What the families fitted to a territory share: z = ρ·P(u), with u = z_st / ρ over the stereographic plane."""

from abc import abstractmethod
from dataclasses import dataclass
from functools import cached_property

from isocol.arrays import Complexes
from isocol.projections.gauss_sphere import OnGaussSphere
from isocol.projections.steps import Formula, Given, Step
from isocol.projections.stereographic import Stereographic


@dataclass(frozen=True, kw_only=True)
class Fitted(OnGaussSphere):
    """`radius` is ρ in metres. P(0) = 0 and P′(0) = 1, so the principal point keeps its place and its scale."""

    confined = True
    optimised = ()

    radius: float = 1e6

    @abstractmethod
    def _p(self, u: Complexes) -> Complexes:
        """NaN where the family does not accept the point, as in the next two."""

    @abstractmethod
    def _p_slope(self, u: Complexes) -> Complexes: ...

    @abstractmethod
    def _p_inverse(self, v: Complexes) -> Complexes: ...

    @abstractmethod
    def _formulas_from_u(self) -> list[Step]: ...

    @cached_property
    def stand_in(self) -> Stereographic:
        """The same zone with P(u) = u."""
        return Stereographic(self.lat0, self.lon0, self.ellipsoid, self.scale, x0=self.x0, y0=self.y0)

    def _formulas_from_s(self) -> list[Step]:
        return [Given({"varrho": (self.radius, "m")}), Formula("u", "2 * R * s / varrho"), *self._formulas_from_u()]

    @property
    def _unit(self) -> float:
        """ρ, in the units of s."""
        return self.radius / self.diameter

    def _g(self, s: Complexes) -> Complexes:
        return self._unit * self._p(s / self._unit)

    def _g_slope(self, s: Complexes) -> Complexes:
        return self._p_slope(s / self._unit)

    def _g_inverse(self, z: Complexes) -> Complexes:
        return self._unit * self._p_inverse(z / self._unit)
