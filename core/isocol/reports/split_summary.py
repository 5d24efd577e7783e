"""The opening of a split's passport: all its zones at a glance, and whether they meet the tolerance."""

from isocol.geodesy.numbers import PPM
from isocol.geodesy.units import METRE, unit_of
from isocol.i18n import localised, tr
from isocol.optimiser.split import over_tolerance
from isocol.project.project import Project
from isocol.reports.distortion_tables import zones_table
from isocol.reports.document import Table
from isocol.reports.measurements import axes_remark
from isocol.reports.numerals import SPACE
from isocol.reports.parameter_tables import listed_parameters, parameters_table, ranges_table
from isocol.reports.working import Working
from isocol.zones.zone import ZoneSet, are_apart

_LONGEST_IN_A_CELL = 200  # characters; a cell cannot run on to the next page, as a list of districts may need to


def _parameters(work: Working, split: ZoneSet) -> None:
    unit = unit_of(split.unit)
    facts = {
        tr("Datum"): split.datum.title,
        tr("Ellipsoid"): tr(split.datum.ellipsoid.name),
        tr("Unit of X and Y"): unit.title if unit == METRE else f"{unit.title}, {localised(unit.definition)}",
    }
    work.heading(tr("Parameters of the zones"), 2)
    work.blocks += [Table([], list(facts.items())), parameters_table(split)]
    meanings = [f"{item.label}:{SPACE}{tr(item.meaning)}." for item in listed_parameters(split)]
    work.say(" ".join([*meanings, tr("x0, y0: X and Y of the principal point."), axes_remark(split)]))
    if any(zone.projection.confined for zone in split.zones):
        work.say(tr("A fitted projection also needs its coefficients, which are given with its zone below."))
    if are_apart(split.zones):
        work.say(tr("No two of these ranges overlap, so a coordinate's size shows its axis and its zone:"))
        work.blocks.append(ranges_table(split))
    else:
        work.say(tr("The zones' coordinates overlap: X and Y must always be given with the zone's number."))


def _territories(work: Working, project: Project, split: ZoneSet) -> None:
    tolerance, zones = project.view.tolerance, zones_table(split.zones, project.surface, project.view.unit)
    work.heading(tr("Zones"), 2)
    work.say(tr("A point belongs to the zone that holds it."))
    if max(len(row[-1]) for row in zones.rows) > _LONGEST_IN_A_CELL:
        work.table(zones.header[:-1], [list(map(localised, row[:-1])) for row in zones.rows])
        for number, *_, territory in zones.rows:
            work.say(f"{territory}.", lead=f"{tr('Zone')} {number}:")
    else:
        work.table(zones.header, [list(map(localised, row)) for row in zones.rows])
    notes = over_tolerance(split, project.surface, tolerance)
    for note in notes:
        work.say(localised(note), warning=True)
    if not notes and all(all(row) for row in zones.rows):
        work.say(localised(tr("Every zone is within the tolerance of ±{:g} ppm.").format(tolerance * PPM)))


def summary(work: Working, project: Project, split: ZoneSet) -> None:
    _parameters(work, split)
    _territories(work, project, split)
