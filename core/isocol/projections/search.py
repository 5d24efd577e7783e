"""How the optimiser may move a family's parameters."""

import math
from dataclasses import dataclass

from isocol.projections.parameters import Parameter

HIGHEST_LATITUDE = 89.9  # of a principal point or a standard parallel that a search may propose


@dataclass(frozen=True)
class Extent:
    """A territory as a search sees it. `reach` is its radius in radians; `west` and `east` do not wrap at 180°."""

    west: float
    east: float
    reach: float

    @property
    def reach_degrees(self) -> float:
        return math.degrees(self.reach)

    @property
    def leeway(self) -> float:
        """How far from the territory's centre, in degrees, a line of least scale is worth seeking."""
        return min(max(self.reach_degrees, 5), 40)


@dataclass(frozen=True)
class Variable:
    """What is sought is `centre + unit × t`, with the unit such that a change of 1 in t is large for any territory.

    The search sets out from the best few combinations of the variables' `starts`, which are values of t. Each start of
    a variable that `has_rival_optima` may lead to another optimum, so those few differ in it.
    """

    name: str
    centre: float
    unit: float
    low: float
    high: float
    starts: tuple[float, ...] = (0.0,)
    has_rival_optima: bool = False

    def value_at(self, t: float) -> float:
        return min(max(self.centre + self.unit * t, self.low), self.high)


def usual_variable(parameter: Parameter, value: float, lat0: float, extent: Extent) -> Variable:
    """For a parameter that now has `value`, by its kind. A plain number or angle is sought within its limits."""
    name = parameter.name
    if parameter.kind == "latitude":
        return Variable(name, value, extent.reach_degrees, -HIGHEST_LATITUDE, HIGHEST_LATITUDE)
    if parameter.kind == "longitude":
        middle = (extent.west + extent.east) / 2
        return Variable(name, middle, extent.reach_degrees / math.cos(math.radians(lat0)), middle - 89, middle + 89)
    if parameter.kind == "azimuth":
        every_15_degrees = tuple(step / 3 + 0.05 for step in range(12))  # just off the axes, where a slope vanishes
        return Variable(name, 0, 45, -720, 720, every_15_degrees, has_rival_optima=True)
    low, high = parameter.limits.low, parameter.limits.high
    if not parameter.limits.inclusive:
        low, high = math.nextafter(low, high), math.nextafter(high, low)
    return Variable(name, (low + high) / 2, (high - low) / 6, low, high, (-0.8, 0, 0.8))
