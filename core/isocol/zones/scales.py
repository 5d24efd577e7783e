"""The scale factors at points, under the names that the textbooks give them."""

from dataclasses import dataclass

import numpy as np

from isocol.arrays import Floats
from isocol.i18n import tr
from isocol.projections.base import Factors
from isocol.projections.family import Family
from isocol.systems.base import Coordinates, Planar
from isocol.territories.surface import Surface, height_factor
from isocol.zones.zone import Zone, ZoneSet


@dataclass(frozen=True)
class Scale:
    """`key` is the same in every language."""

    key: str
    symbol: str
    meaning: str
    values: Floats


def has_two_scales(system: Planar) -> bool:
    """Whether scales along the meridian and the parallel must be told apart, in any zone of the system."""
    projections = [zone.projection for zone in system.zones] if isinstance(system, Zone | ZoneSet) else []
    return any(isinstance(projection, Family) and not projection.conformal for projection in projections)


def statistics_remark(system: Zone | ZoneSet) -> str:
    """Which of the two scales the figures of distortion are for; empty if there is only one."""
    if not has_two_scales(system):
        return ""
    if all(zone.projection.equal_area or zone.projection.conformal for zone in system.zones):
        return tr("Along parallels; along meridians the sign is opposite.")
    return tr("Along parallels only; along meridians the distortion is another.")


def named_scales(system: Planar, factors: Factors) -> list[Scale]:
    """m alone where the scale is the same in every direction, and otherwise both principal scales."""
    first, second = np.asarray(factors.scale), np.asarray(factors.meridian_scale)
    if has_two_scales(system):
        return [
            Scale("m", "m", tr("Scale along the meridian, a pure number"), second),
            Scale("n", "n", tr("Scale along the parallel, a pure number"), first),
        ]
    if isinstance(system, Zone | ZoneSet) and not all(zone.projection.conformal for zone in system.zones):
        return [
            Scale("m", "m", tr("Scale in the direction where it is farthest from 1"), first),
            Scale("across", tr("m across"), tr("Scale at right angles to that direction"), second),
        ]
    return [Scale("m", "m", tr("Scale at the point, a pure number"), first)]


def ground_factors(system: Planar, surface: Surface, geodetic: Coordinates, scales: list[Scale]) -> list[Scale]:
    """The height factor, and each scale's combined factor from the ground to the plane; none without heights."""
    heights = geodetic.c
    if len(heights):
        heights = np.where(np.isnan(heights), surface.height_at(geodetic.a, geodetic.b), heights)
    if not np.isfinite(heights).any():
        return []
    lift = height_factor(system.datum.ellipsoid, geodetic.a, heights)
    found = [
        Scale("lift", tr("Height factor"), tr("R / (R + h), with the point's own height or else the terrain's"), lift)
    ]
    for scale in scales:
        key = "combined" if scale.key == "m" else f"combined {scale.key}"
        title = tr("Combined factor") if len(scales) == 1 else tr("Combined factor, {}").format(scale.symbol)
        meaning = tr("{} × the height factor: from the ground to the plane").format(scale.symbol)
        found.append(Scale(key, title, meaning, scale.values * lift))
    return found
