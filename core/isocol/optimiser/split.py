"""A small set of zones that meets a tolerance. The count is the best found, and is not proved to be the least."""

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from textwrap import shorten

from isocol.errors import IsocolError, Progress, part_of, unwatched
from isocol.geodesy.numbers import PPM
from isocol.i18n import QT_TR_NOOP, tr
from isocol.optimiser.goal import Goal
from isocol.optimiser.split_bands import along_meridians, along_parallels, stretches
from isocol.optimiser.split_districts import district_groups
from isocol.optimiser.split_job import DIVIDING, SplitJob
from isocol.projections.families import FAMILIES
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
_LEAST_SHARE = 1e-4  # that is reported: a zone may be over at its border alone
_LONGEST_NAME = 50


def ordinary_families() -> list[str]:
    """The conformal ones that a GIS or an instrument holds by name, with no polynomial and no grid."""
    return [key for key, kind in FAMILIES.items() if kind.proj_methods and not kind.equal_area]


def _listed(goals: Goal | Sequence[Goal]) -> list[Goal]:
    """For minimax, and with the plainest family first."""
    goals = [goals] if isinstance(goals, Goal) else goals
    if len({goal.kind.equal_area for goal in goals}) > 1:
        raise IsocolError(tr("A split cannot mix equal-area zones with conformal ones: their scales do not compare."))
    plainest_first = sorted(goals, key=lambda goal: (goal.kind.confined, len(goal.kind.optimised)))
    return [replace(goal, criterion="minimax", locked={}) for goal in plainest_first]


def default_method(zone: Zone, goals: Goal | Sequence[Goal]) -> str:
    """Bands that follow the isocols of a single family, or else that cut the territory's length. A mix takes the
    territory's own districts, if it has some."""
    if zone.region.axis is not None:
        return "corridor"
    first, *others = _listed(goals)
    if others and len(zone.region.districts) > 1:
        return "districts"
    if not others and first.kind.isocols != "other":
        return "parallels" if first.kind.isocols == "along parallels" else "meridians"
    box = zone.region.bounds
    wide = box.width * math.cos(math.radians(box.centre[0])) > box.north - box.south
    if others:  # some family follows a band in either direction, and those along the length are the fewer
        return "parallels" if wide else "meridians"
    return "meridians" if wide else "parallels"


def split(
    zone: Zone,
    goals: Goal | Sequence[Goal],
    surface: Surface,
    tolerance: float,
    method: str,
    progress: Progress = unwatched,
) -> ZoneSet:
    """Each zone is optimised by minimax in the best of the goals' families, and checked against the tolerance on the
    full sampling. Only a zone that is a single district, and so cannot be divided, may be left somewhat over it."""
    if not 0 < tolerance < 1:
        raise IsocolError(tr("The tolerance must be greater than zero."))
    if zone.published:  # its zones take neither the official name nor the false origin
        fresh = Zone.over(zone.region, zone.datum).with_unit(zone.unit)
        zone = replace(fresh, name=zone.region.name or tr("New zone"), bounds=zone.bounds)
    job = SplitJob(zone, tuple(_listed(goals)), surface, tolerance, progress)
    target = tolerance
    for _ in range(_TRIES):  # the parts are found from a few nodes, and may prove a little worse on them all
        parts = _DIVIDERS[method](job, target)
        zones, too_distorted = [], []
        for done, part in enumerate(parts):
            designing = part_of(lambda share: progress(DIVIDING + (1 - DIVIDING) * share), done, len(parts))
            designing(0)
            designed, found = job.design(done + 1, part, designing)
            zones.append(designed)
            if found.worst > tolerance and not (method == "districts" and len(part.districts) == 1):
                too_distorted.append(found)
        if not too_distorted:
            return ZoneSet(zone.name, tuple(zones), zone.region if zone.territory else None)
        worst = max(too_distorted, key=lambda found: found.worst)
        target *= 0.995 * tolerance / worst.worst
    raise job.give_up(worst.samples, tr("the worst zone"), worst.worst)


def over_tolerance(system: ZoneSet, surface: Surface, tolerance: float) -> list[str]:
    """A sentence for each zone that exceeds it."""
    notes = []
    for number, zone in enumerate(system.zones, 1):
        with suppress(IsocolError):  # the heights may not reach a zone
            if (found := statistics(zone, surface)).worst > tolerance:
                text = tr("Zone {} ({}) reaches {:.1f} ppm: {:.2f} % of its area is over the tolerance of ±{:g} ppm.")
                share = max(1 - found.within(tolerance).area, _LEAST_SHARE)
                name = shorten(zone.region.name or zone.name, _LONGEST_NAME, placeholder="…")
                notes.append(text.format(number, name, found.worst * PPM, share * 100, tolerance * PPM))
    return notes
