"""Polynomials in X and Y for B, L and γ, for a spreadsheet or an instrument."""

from dataclasses import dataclass

import numpy as np

from isocol.arrays import Floats
from isocol.errors import IsocolError
from isocol.geodesy.units import METRE, LengthUnit, unit_of
from isocol.i18n import tr
from isocol.territories.sampling import sample
from isocol.zones.zone import Zone

POWERS = range(1, 11)


@dataclass(frozen=True)
class Polynomial:
    """The value in degrees is Σ c[i, j]·uⁱ·vʲ. `residual` is the worst miss: metres for B and L, seconds for γ."""

    coefficients: Floats
    residual: float

    def spreadsheet(self, u: str, v: str) -> str:
        """Horner's scheme as a spreadsheet formula in two cells."""

        def nested(terms: list[str], variable: str) -> str:
            return "".join(f"{term}+{variable}*(" for term in terms[:-1]) + terms[-1] + ")" * (len(terms) - 1)

        return "=" + nested([f"({nested([f'{c:.15G}' for c in row], v)})" for row in self.coefficients], u)


@dataclass(frozen=True)
class InversePolynomials:
    """u = (X - `x`) / `unit` and v = (Y - `y`) / `unit`. L runs on past 180° if the zone does.

    X and Y are in `measure`.
    """

    x: float
    y: float
    unit: float
    lat: Polynomial
    lon: Polynomial
    convergence: Polynomial
    measure: LengthUnit

    def spreadsheet(self, *, decimal_comma: bool = False) -> str:
        """Two rows of cells to paste at A1: X and Y go into A2 and B2."""
        scaled = (f"=({cell}-({centre:.0f}))/{self.unit:.15G}" for cell, centre in (("A2", self.x), ("B2", self.y)))
        cells = [
            f"{self.x:.0f}",
            f"{self.y:.0f}",
            *scaled,
            *(f.spreadsheet("C2", "D2") for f in (self.lat, self.lon, self.convergence)),
        ]
        symbol = "" if self.measure == METRE else f", {self.measure.symbol}"
        return f"X{symbol}\tY{symbol}\tu\tv\tB\tL\tγ\n" + "\t".join(cells).replace(".", "," if decimal_comma else ".")


def fit_formulas(zone: Zone, power: int = 7) -> InversePolynomials:
    """Least squares over the territory, with every term up to `power` in each of X and Y."""
    if power not in POWERS:
        raise IsocolError(tr("The power must be from 1 to 10."))
    ellipsoid = zone.datum.ellipsoid
    nodes = sample(zone.region, ellipsoid)
    x, y = (metres / zone.unit for metres in zone.projection.forward(nodes.lat, nodes.lon))
    x0, y0 = (round((v.min() + v.max()) / 2, -3) + 0.0 for v in (x, y))
    unit = float(f"{max(np.abs(x - x0).max(), np.abs(y - y0).max()):.1g}")
    terms = np.polynomial.polynomial.polyvander2d((x - x0) / unit, (y - y0) / unit, [power, power])
    values = np.column_stack([nodes.lat, nodes.lon, zone.projection.factors(nodes.lat, nodes.lon).convergence])
    chosen = (nodes.area == 0) | (np.arange(len(nodes)) % 7 == 0)
    norms = np.linalg.norm(terms[chosen], axis=0)
    solution = np.linalg.lstsq(terms[chosen] / norms, values[chosen], rcond=1e-12)[0] / norms[:, None]
    solution = np.vectorize(lambda c: float(f"{c:.15g}"))(solution)  # what a spreadsheet keeps
    miss = np.abs(terms @ solution - values).T
    sizes = (np.radians(ellipsoid.meridian_radius(nodes.lat)), np.radians(ellipsoid.parallel_radius(nodes.lat)), 3600)
    lat, lon, gamma = (
        Polynomial(solution[:, k].reshape(power + 1, -1), float((miss[k] * size).max())) for k, size in enumerate(sizes)
    )
    return InversePolynomials(x0, y0, unit, lat, lon, gamma, unit_of(zone.unit))
