"""Whether 1.234 or 412,088 is a fraction or thousands. A column has one reading, which its other numbers show."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from isocol.errors import IsocolError
from isocol.geodesy.numbers import TWO_READINGS, parse_number, tidy_number
from isocol.i18n import tr

MARKS = frozenset(".,")
OTHER_MARK = {".": ",", ",": "."}


class StoredNumber(str):
    """The text of a number that its file holds as a number, and whose point is therefore a decimal one."""


@dataclass(frozen=True)
class Evidence:
    """The marks that numbers show to be decimal, show to group digits, or leave open."""

    decimal: frozenset[str] = frozenset()
    grouping: frozenset[str] = frozenset()
    open: frozenset[str] = frozenset()

    def __or__(self, other: "Evidence") -> "Evidence":
        return Evidence(self.decimal | other.decimal, self.grouping | other.grouping, self.open | other.open)


def evidence_in(cells: Iterable[str]) -> Evidence:
    """Cells that are not numbers show nothing."""
    marked = (cell for cell in cells if ("." in cell or "," in cell) and not isinstance(cell, StoredNumber))
    text = "\n".join(map(tidy_number, marked))

    def marks_in(pattern: str) -> frozenset[str]:
        """The pattern has M for the mark, and O for the other one."""
        return frozenset(
            mark
            for mark, other in OTHER_MARK.items()
            if re.search("^[+-]?" + pattern.replace("M", f"[{mark}]").replace("O", f"[{other}]") + "$", text, re.M)
        )

    two_readings = r"[1-9]\d{0,2}M\d{3}"
    grouping = marks_in(two_readings + r"(?:(?:M\d{3})+|(?:M\d{3})*O\d*)")
    decimal = marks_in(rf"(?![+-]|{two_readings}$)[\d ]*M\d+") | {OTHER_MARK[mark] for mark in grouping}
    return Evidence(decimal, grouping, marks_in(two_readings))


@dataclass(frozen=True)
class Reading:
    """What a single mark before three digits is in one column. A mark in neither set is in doubt."""

    decimal: frozenset[str] = MARKS
    thousands: frozenset[str] = frozenset()

    @property
    def doubtful(self) -> frozenset[str]:
        return MARKS - self.decimal - self.thousands

    @staticmethod
    def _open_mark(text: str) -> str:
        found = None if isinstance(text, StoredNumber) else TWO_READINGS.fullmatch(tidy_number(text))
        return found[0][-4] if found else ""

    def is_in_doubt(self, text: str) -> bool:
        return self._open_mark(text) in self.doubtful

    def parse(self, text: str) -> float:
        mark = "" if self.decimal == MARKS else self._open_mark(text)
        if mark and mark in self.doubtful:
            raise IsocolError(tr("“{}” may hold decimals or thousands. State the decimal mark.").format(text.strip()))
        return parse_number(text, OTHER_MARK[mark] if mark in self.thousands else "")


def _shown_by_column(mark: str, column: Evidence, expected: frozenset[str], grouped: frozenset[str]) -> str:
    """`expected` and `grouped` are the marks that the rest of the file uses for decimals and for thousands."""
    if mark in column.decimal:
        return "" if mark in column.grouping | grouped and OTHER_MARK[mark] in column.decimal else "decimal"
    if mark in column.grouping:
        return "thousands"
    if mark in expected and OTHER_MARK[mark] not in column.decimal:
        return "decimal"
    return "thousands" if mark in grouped else ""


def column_reading(column: Evidence, expected: frozenset[str], grouped: frozenset[str]) -> Reading:
    """The column's own numbers decide; failing those, the marks `expected` of decimals or known to be `grouped`."""
    meanings = {mark: _shown_by_column(mark, column, expected, grouped) for mark in MARKS}
    return Reading(
        frozenset(mark for mark in MARKS if meanings[mark] == "decimal"),
        frozenset(mark for mark in MARKS if meanings[mark] == "thousands"),
    )
