"""The units that a zone's X and Y can be in. A projection itself always works in metres."""

import math
from dataclasses import dataclass

from isocol.errors import IsocolError
from isocol.i18n import QT_TR_NOOP, tr


@dataclass(frozen=True)
class LengthUnit:
    """`key` is its name on the command line and in PROJ's `+units`; `name` and `code` are those of EPSG's register."""

    key: str
    metres: float
    name: str
    code: int
    _symbol: str
    _plural: str

    @property
    def symbol(self) -> str:
        """For a heading or after a number. Tables read it back as this very unit, which a bare “ft” would not name."""
        return tr(self._symbol)

    @property
    def title(self) -> str:
        return tr(self._plural)


METRE = LengthUnit("m", 1.0, "metre", 9001, QT_TR_NOOP("m"), QT_TR_NOOP("metres"))
FOOT = LengthUnit("ft", 0.3048, "foot", 9002, "ift", QT_TR_NOOP("international feet"))
US_FOOT = LengthUnit("us-ft", 1200 / 3937, "US survey foot", 9003, "ftUS", QT_TR_NOOP("US survey feet"))
ZONE_UNITS = {unit.key: unit for unit in (METRE, FOOT, US_FOOT)}


def zone_unit(metres: float) -> LengthUnit | None:
    """The unit of this size. Definitions give the US foot to as few as ten digits; the other foot is 2 ppm away."""
    return next((unit for unit in ZONE_UNITS.values() if math.isclose(unit.metres, metres, rel_tol=1e-9)), None)


def unit_of(metres: float) -> LengthUnit:
    """The same, for a size that must be one of them."""
    if unit := zone_unit(metres):
        return unit
    raise IsocolError(
        tr("A zone is in metres, international feet or US survey feet, and not in units of {} m.").format(metres)
    )
