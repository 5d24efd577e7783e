"""A small set of zones that meets a tolerance. The count is the best found, and is not proved to be the least."""

import math
from dataclasses import replace

from isocol.errors import IsocolError, Progress, unwatched
from isocol.i18n import QT_TR_NOOP, tr
from isocol.optimiser.goal import Goal
from isocol.optimiser.split_bands import along_meridians, along_parallels, stretches
from isocol.optimiser.split_districts import district_groups
from isocol.optimiser.split_job import DIVIDING, SplitJob
from isocol.projections.families import family_named
from isocol.territories.surface import Surface
from isocol.zones.distortion import statistics
from isocol.zones.zone import Zone, ZoneSet

METHODS = {
    "parallels": QT_TR_NOOP("Bands along parallels"),
    "meridians": QT_TR_NOOP("Bands along meridians"),
    "districts": QT_TR_NOOP("Groups of districts"),
    "corridor": QT_TR_NOOP("Stretches of a corridor"),
}
_DIVIDERS = {
    "parallels": along_parallels,
    "meridians": along_meridians,
    "districts": district_groups,
    "corridor": stretches,
}
_TRIES = 6


def default_method(zone: Zone, family: str) -> str:
    """Bands that follow the family's isocols, or else that cut the territory's length."""
    if zone.region.axis is not None:
        return "corridor"
    isocols = family_named(family).isocols
    if isocols != "other":
        return "parallels" if isocols == "along parallels" else "meridians"
    box = zone.region.bounds
    wide = box.width * math.cos(math.radians(box.centre[0])) > box.north - box.south
    return "meridians" if wide else "parallels"


def split(
    zone: Zone, goal: Goal, surface: Surface, tolerance: float, method: str, progress: Progress = unwatched
) -> ZoneSet:
    """Each zone is optimised by minimax, and checked against the tolerance on the full sampling."""
    if not 0 < tolerance < 1:
        raise IsocolError(tr("The tolerance must be greater than zero."))
    if zone.published:  # its zones take neither the official name nor the false origin
        zone = replace(Zone.over(zone.region, zone.datum), name=zone.region.name or tr("New zone"), bounds=zone.bounds)
    job = SplitJob(zone, replace(goal, criterion="minimax", locked={}), surface, tolerance, progress)
    target = tolerance
    for _ in range(_TRIES):  # the parts are found from a few nodes, and may prove a little worse on them all
        parts = _DIVIDERS[method](job, target)
        zones = []
        for number, part in enumerate(parts, 1):
            progress(DIVIDING + (1 - DIVIDING) * number / len(parts))
            zones.append(job.design(number, part))
        worst = max((statistics(item, surface) for item in zones), key=lambda found: found.worst)
        if worst.worst <= tolerance:
            return ZoneSet(zone.name, tuple(zones), zone.region if zone.territory else None)
        target *= 0.995 * tolerance / worst.worst
    raise job.give_up(worst.samples, tr("the worst zone"), worst.worst)
