"""False origins under which a coordinate's size tells a northing from an easting, and one zone from another."""

import math
from collections.abc import Sequence

from isocol.zones.zone import Range, Zone

_LEAST_REACH, _GREATEST_REACH = 1e3, 1e5  # metres: beyond these the step of an origin does not follow the zone's size
_MARGIN = 0.05  # of the usual step: what is kept clear at both ends of a range


def _usual_step(ranges: Sequence[tuple[Range, Range]], unit: float) -> float:
    """A power of ten, from ranges about the principal points."""
    reach = max(math.hypot(max(map(abs, x)), max(map(abs, y))) for x, y in ranges)
    metres = min(max(reach * unit, _LEAST_REACH), _GREATEST_REACH)
    return float(10 ** math.floor(math.log10(metres / unit)))


def with_origins_apart(zones: Sequence[Zone], step: float | None = None) -> list[Zone]:
    """With the least x0 and y0 that are multiples of the step in the zones' unit, and put the northings of each zone
    in turn, and then the eastings of each, into ranges that follow one another upwards from zero.

    A multiple of the step lies between every two ranges, so the leading digits alone tell them apart.
    """
    unit = zones[0].unit
    ranges = [zone.adjusted(x0=0.0, y0=0.0).ranges for zone in zones]
    usual = _usual_step(ranges, unit)
    step, margin = step or usual, _MARGIN * usual
    origins, taken = [], 0
    for low, high in [x for x, _ in ranges] + [y for _, y in ranges]:
        steps = taken + math.ceil((margin - low) / step)
        taken = steps + math.ceil((margin + high) / step)
        origins.append(steps * step * unit)
    northings, eastings = origins[: len(zones)], origins[len(zones) :]
    return [zone.adjusted(x0=x0, y0=y0) for zone, x0, y0 in zip(zones, northings, eastings, strict=True)]
