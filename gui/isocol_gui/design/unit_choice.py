"""The list of a zone's units."""

from collections.abc import Callable

from isocol.geodesy.units import ZONE_UNITS
from isocol.i18n import tr
from isocol_gui.widgets.basics import Choice, Notice


def unit_choice(chosen: Callable[[float], object], notice: Notice) -> Choice:
    """Its keys are the units' sizes in metres."""
    tip = tr("The unit of X, Y, the false origin and lengths. Changing it converts them all.")
    return Choice({unit.metres: unit.title for unit in ZONE_UNITS.values()}, tip, chosen, notice)
