"""The parameters of all the zones of a system, as tables that the window and the passport share."""

import math

from isocol.geodesy.units import unit_of
from isocol.i18n import tr
from isocol.projections import families
from isocol.projections.family import Family
from isocol.projections.parameters import Parameter
from isocol.reports.document import Table
from isocol.reports.numerals import NO_VALUE, brief_dms, decimal, short
from isocol.zones.zone import Zone, ZoneSet

# Decimals of a second, of a pure number and of the false origin. Each keeps a point within 0.01 mm.
_OF_ANGLE, _OF_NUMBER, _OF_ORIGIN = 7, 13, 6


def _value(item: Parameter, values: dict[Parameter, float]) -> str:
    if item not in values:
        return NO_VALUE
    return brief_dms(values[item], _OF_ANGLE) if item.is_angle else short(values[item], _OF_NUMBER)


def _origin(zone: Zone) -> list[str]:
    if not isinstance(zone.projection, Family):
        return [NO_VALUE] * 2
    origin = zone.projection.origin / zone.unit
    return [short(origin.real, _OF_ORIGIN), short(origin.imag, _OF_ORIGIN)]


def listed_parameters(system: Zone | ZoneSet) -> list[Parameter]:
    """Those that any of its zones has."""
    own = [zone.projection for zone in system.zones if isinstance(zone.projection, Family)]
    return [item for item in families.parameters().values() if any(item in p.parameters() for p in own)]


def parameters_table(system: Zone | ZoneSet) -> Table[str]:
    """A row for each zone."""
    listed, unit, rows = listed_parameters(system), unit_of(system.unit).symbol, []
    for number, zone in enumerate(system.zones, 1):
        values = zone.projection.values() if isinstance(zone.projection, Family) else {}
        rows.append([str(number), zone.kind, *(_value(item, values) for item in listed), *_origin(zone)])
    return Table([tr("Zone"), tr("Projection"), *(item.label for item in listed), f"x0, {unit}", f"y0, {unit}"], rows)


def ranges_table(system: Zone | ZoneSet) -> Table[str]:
    """The whole numbers that each zone's X and Y lie between."""
    unit, rows = unit_of(system.unit).symbol, []
    for number, zone in enumerate(system.zones, 1):
        ends = [end for low, high in zone.ranges for end in (math.floor(low), math.ceil(high))]
        rows.append([str(number), *(decimal(end, 0) for end in ends)])
    titles = [text.format(axis, unit) for axis in "XY" for text in (tr("Least {}, {}"), tr("Greatest {}, {}"))]
    return Table([tr("Zone"), *titles], rows)
