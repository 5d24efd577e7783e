"""Solutions in a system of feet. Plane problems are worked in feet, and a projection's formulas in metres."""

from collections.abc import Mapping

from isocol.geodesy.units import METRE, LengthUnit, zone_unit
from isocol.i18n import localised, tr
from isocol.reports.working import Given, Working
from isocol.systems.base import Planar, System


def unit_in(system: System | None) -> LengthUnit:
    """That in which a solution gives a system's X and Y. Any but a foot gives way to the metre."""
    return (isinstance(system, Planar) and zone_unit(system.unit)) or METRE


def lengths(unit: LengthUnit, **metres: float) -> dict[str, Given]:
    return {name: (value / unit.metres, unit.key) for name, value in metres.items()}


def restate(work: Working, unit: LengthUnit, *names: str) -> None:
    """From here on these symbols are in the unit, if they were in metres."""
    if unit != METRE and (in_metres := [name for name in names if work.unit_of(name) == METRE.key]):
        text = tr("The same in {}, where {}:").format(unit.title, localised(unit.definition))
        work.given(lengths(unit, **{name: work[name] for name in in_metres}), text)


def remark(work: Working, unit: LengthUnit) -> None:
    if unit != METRE:
        text = tr("X and Y are in {}, and the projection's formulas work in metres: {}.")
        work.say(text.format(unit.title, localised(unit.definition)))


def task(work: Working, statement: str, given: Mapping[str, Given], unit: LengthUnit) -> None:
    """As `Working.task`, for a projection's formulas. An X and a Y among the given values are in metres."""
    plane = {name: value for name, value in given.items() if name in ("X", "Y") and unit != METRE}
    work.task(statement, {**given, **lengths(unit, **{name: metres for name, (metres, _) in plane.items()})})
    remark(work, unit)
    if plane:
        work.given(plane)
