"""The check that closes a solution: its results beside the exact ones."""

from isocol.geodesy.angles import SECONDS_PER_DEGREE, wrap_longitude
from isocol.geodesy.units import ZONE_UNITS
from isocol.i18n import tr
from isocol.reports.numerals import SPACE, decimal, dms, metres, signed, significant
from isocol.reports.setting import symbol
from isocol.reports.working import Working

# Past these the reader is warned. A direction has no such bound, since on a short line its rounding alone is large.
_BOUNDS = {"place": 0.0001 / SECONDS_PER_DEGREE} | {key: 0.003 / unit.metres for key, unit in ZONE_UNITS.items()}


def _difference(found: float, exact: float, kind: str) -> float:
    return float(wrap_longitude(found - exact)) if kind in ("place", "direction") else found - exact


def _cells(found: float, exact: float, kind: str) -> list[str]:
    difference = _difference(found, exact, kind)
    if kind in ("place", "direction"):
        decimals = 5 if kind == "place" else 3
        return [dms(found, decimals), dms(exact, decimals), signed(difference * SECONDS_PER_DEGREE, decimals) + "″"]
    if kind == "m":
        return [metres(found, 4), metres(exact, 4), f"{signed(difference * 1000, 1)}{SPACE}{tr('mm')}"]
    if kind == "coefficient":
        return [significant(found, 10), significant(exact, 10), significant(difference, 1)]
    forms = {"seconds": (3, "″"), "scale": (9, "")}
    for length in ZONE_UNITS.values():
        forms |= {length.key: (4, SPACE + length.symbol), length.square_key: (2, SPACE + length.square_symbol)}
    decimals, unit = forms[kind]
    return [decimal(found, decimals) + unit, decimal(exact, decimals) + unit, signed(difference, decimals) + unit]


def check(work: Working, exact: dict[str, tuple[float, str]], text: str = "", title: str = "") -> None:
    """`exact` has a value and its kind by the name of each result. The kinds are those of `_cells`."""
    work.say(text or tr("The results beside those of the exact method:"), lead=tr("Check."))
    header = ["", tr("By these steps"), title or tr("Exact"), tr("Difference")]
    work.table(header, [[(symbol(name),), *_cells(work[name], *wanted)] for name, wanted in exact.items()])
    bounded = ((work[name], value, kind) for name, (value, kind) in exact.items() if kind in _BOUNDS)
    if any(not abs(_difference(*item)) <= _BOUNDS[item[2]] for item in bounded):
        work.say(tr("Here the textbook's formulas miss by over 3 mm. The answer is the exact result."), warning=True)
