"""How a family is written for other programs, and read from them."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class ProjTerms:
    """The parameters of a PROJ string, with PROJ's defaults for those that it leaves out."""

    values: Mapping[str, Any]

    @property
    def method(self) -> str:
        return str(self.values.get("proj", ""))

    @property
    def lat0(self) -> float:
        """The equator stands in for a pole: the false origin is found afresh in any case."""
        lat0 = float(self.values.get("lat_0", 0.0))
        return lat0 if abs(lat0) < 90 else 0.0

    @property
    def lon0(self) -> float:
        return float(self.values["lon_0"])

    @property
    def scale(self) -> float:
        return float(self.values.get("k", self.values.get("k_0", 1.0)))

    @property
    def parallels(self) -> tuple[float, float]:
        lat1 = self.values.get("lat_1", self.values.get("lat_0", 0.0))
        return lat1, self.values.get("lat_2", lat1)


def affine_step(factor: complex, origin: complex = 0j) -> str:
    """z′ = origin + factor·z as a step of a PROJ pipeline, which has the easting first."""
    matrix = f"+s11={factor.real!r} +s12={factor.imag!r} +s21={-factor.imag!r} +s22={factor.real!r}"
    return f"+proj=affine {matrix} +xoff={origin.imag!r} +yoff={origin.real!r}"
