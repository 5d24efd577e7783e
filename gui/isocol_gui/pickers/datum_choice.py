"""A drop-down list of datums and bare ellipsoids."""

import re
from collections.abc import Callable

from isocol.geodesy.ellipsoid import ELLIPSOIDS, Ellipsoid
from isocol.geodesy.numbers import parse_number
from isocol.i18n import tr
from isocol.systems.datums import DATUMS, WGS84_DATUM, Datum, bare, datum_named
from isocol_gui.widgets import ask
from isocol_gui.widgets.basics import Choice, Notice


def _typed_datum(text: str) -> Datum:
    parts = re.split(r"\s*;\s*|,?\s+", text.strip())
    if len(parts) == 2:
        return bare(Ellipsoid(parse_number(parts[0]), parse_number(parts[1])))
    return datum_named(text)


class DatumChoice(Choice):
    def __init__(self, chosen: Callable[[Datum], object], notice: Notice) -> None:
        super().__init__({}, tr("The geodetic datum, or an ellipsoid alone"), self._picked, notice)
        self._take, self.datum = chosen, WGS84_DATUM
        self.narrow(8)
        self.display(WGS84_DATUM)

    def display(self, datum: Datum) -> None:
        self.datum = datum
        known = dict.fromkeys([*DATUMS.values(), *map(bare, ELLIPSOIDS), datum])
        self.offer({item: item.title for item in known} | {None: tr("Other…")})
        self.select(datum)

    def _picked(self, datum: Datum | None) -> None:
        if datum is None:
            self.select(self.datum)
            prompt = tr("An EPSG code, or an ellipsoid's a in metres and 1/f (0 for a sphere), such as 6378245; 298.3")
            text = ask.text(self, prompt)
            if not text:
                return
            datum = _typed_datum(text)
        before, self.datum = self.datum, datum
        try:
            self._take(datum)
        except BaseException:
            self.datum = before
            raise
        self.display(datum)
