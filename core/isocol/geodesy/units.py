"""The units that a zone's X and Y can be in. A projection itself always works in metres."""

import math
import re
from dataclasses import dataclass

from isocol.errors import IsocolError
from isocol.geodesy.numbers import parse_number
from isocol.i18n import QT_TR_NOOP, tr

_UNIT_IN_NAME = re.compile(
    r"(?i)\s*\((ft\w*|(us )?feet|ch\w{0,5}|yd\w*|lk\w*|k?m)\)$"
    r"|([ _](intl?|us))?[ _](feet|foot|ftus|fti|ft)([ _](intl?|us))?$"
)


@dataclass(frozen=True)
class LengthUnit:
    """`key` is its name on the command line and in PROJ's `+units`, and `name` that in EPSG's register.

    `exactly` is its size in metres as it is defined, for print.
    """

    key: str
    metres: float
    exactly: str
    name: str
    _symbol: str
    _plural: str

    @property
    def symbol(self) -> str:
        """For a heading or after a number. Tables read it back as this very unit, which a bare “ft” would not name."""
        return tr(self._symbol)

    @property
    def square_key(self) -> str:
        return f"{self.key}2"

    @property
    def square_symbol(self) -> str:
        return f"{self.symbol}²"

    @property
    def thousandth_symbol(self) -> str:
        return tr("mm") if self == METRE else f"10⁻³ {self.symbol}"

    @property
    def thousands_symbol(self) -> str:
        return tr("km") if self == METRE else f"10³ {self.symbol}"

    @property
    def land_measure(self) -> tuple[str, float]:
        """The name of the unit that land is counted in, and its size in this one's squares."""
        return (tr("ha"), 10_000) if self == METRE else (tr("acres"), 43_560)

    @property
    def title(self) -> str:
        return tr(self._plural)

    @property
    def definition(self) -> str:
        return f"1 {self.symbol} = {self.exactly} {tr('m')}"

    @property
    def in_names(self) -> str:
        """As EPSG ends a system's name."""
        return " (ft)" if self == FOOT else f" ({self._symbol})"

    def heading(self, axis: str) -> str:
        """Of a column in a file: x, or x_ftUS."""
        return axis if self == METRE else f"{axis}_{self._symbol}"

    def check_typed(self, text: str) -> None:
        """A number may be typed with an “m” after it, which must not pass for feet."""
        if self != METRE and re.search(r"\d\s*[mм](?!\w)", text):
            raise IsocolError(tr("This is in {}, and not in metres.").format(self.title))

    def parse(self, text: str) -> float:
        """A typed coordinate or length, in this unit."""
        self.check_typed(text)
        return parse_number(text if self == METRE else text.strip().removesuffix(self._symbol))

    def parse_as_metres(self, text: str) -> float:
        return self.parse(text) * self.metres

    def count(self, metres: float | None) -> float | None:
        """A length that may be missing, in this unit."""
        return None if metres is None else metres / self.metres

    def renamed(self, name: str) -> str:
        """A name that ends in a unit, such as "… (ftUS)", would be false of coordinates in another."""
        return _UNIT_IN_NAME.sub(self.in_names, name)


METRE = LengthUnit("m", 1.0, "1", "metre", QT_TR_NOOP("m"), QT_TR_NOOP("metres"))
FOOT = LengthUnit("ft", 0.3048, "0.3048", "foot", "ift", QT_TR_NOOP("international feet"))
US_FOOT = LengthUnit("us-ft", 1200 / 3937, "1200/3937", "US survey foot", "ftUS", QT_TR_NOOP("US survey feet"))
ZONE_UNITS = {unit.key: unit for unit in (METRE, FOOT, US_FOOT)}


def names_a_unit(name: str) -> bool:
    return bool(_UNIT_IN_NAME.search(name))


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
