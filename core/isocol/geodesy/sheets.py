"""Names and frames of topographic sheets, 1:1,000,000 to 1:10,000, in the Soviet division of the world map.

A point on a frame belongs to the sheet on its poleward and eastern side. South of the equator a name ends in
(Ю.П.). Sheets are joined along the parallel north of 60° and again north of 76°.
"""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction

from isocol.errors import IsocolError
from isocol.geodesy.bounds import Bounds
from isocol.i18n import tr

_ROMAN = tuple(
    "X" * (n // 10) + ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")[n % 10] for n in range(1, 37)
)
_NUMBERS = tuple(str(n) for n in range(1, 145))
_CAPITALS, _SMALL = tuple("АБВГ"), tuple("абвг")
_DIVISIONS: dict[int, tuple[tuple[str, ...], ...]] = {
    1_000_000: (),
    500_000: (_CAPITALS,),
    200_000: (_ROMAN,),
    100_000: (_NUMBERS,),
    50_000: (_NUMBERS, _CAPITALS),
    25_000: (_NUMBERS, _CAPITALS, _SMALL),
    10_000: (_NUMBERS, _CAPITALS, _SMALL, _NUMBERS[:4]),
}
SCALES = tuple(_DIVISIONS)
_ROW_LOOKALIKES = str.maketrans("АВСЕНКМОРТ", "ABCEHKMOPT")
_SOUTH = re.compile(r"\s*\(?\s*Ю\.?\s*П\.?\s*\)?$", re.IGNORECASE)


def _side(scale: int) -> int:
    """How many single sheets lie along one side of a 1:1,000,000 sheet."""
    if scale not in _DIVISIONS:
        raise IsocolError(
            tr("There are no sheets at 1:{}. The scales are {}.").format(scale, ", ".join(map(str, SCALES)))
        )
    return math.prod(math.isqrt(len(labels)) for labels in _DIVISIONS[scale])


@dataclass(frozen=True)
class Sheet:
    """`row` counts single sheets from the equator (-1 is the first to the south), `column` from 180° W."""

    scale: int
    row: int
    column: int

    @property
    def _belt(self) -> int:
        return (self.row if self.row >= 0 else -self.row - 1) // _side(self.scale)

    @property
    def _columns(self) -> range:
        joined = 1 if self._belt < 15 else 2 if self._belt < 19 else 3 if self.scale == 200_000 else 4
        first = self.column // joined * joined
        return range(first, first + joined)

    @property
    def bounds(self) -> Bounds:
        side, columns = _side(self.scale), self._columns
        return Bounds(
            4 * self.row / side,
            4 * (self.row + 1) / side,
            6 * columns.start / side - 180,
            6 * columns.stop / side - 180,
        )

    def _labels(self, column: int) -> list[str]:
        side = _side(self.scale)
        down, across = side - 1 - self.row % side, column % side
        labels = [str(column // side + 1)]
        for division in _DIVISIONS[self.scale]:
            count = math.isqrt(len(division))
            side //= count
            labels.append(division[down // side % count * count + across // side % count])
        return labels

    @property
    def name(self) -> str:
        """Such as M-37-7-В-г-3, or for joined sheets P-35-1,2 and T-45-А,Б,46-А,Б."""
        text, previous = "", list[str]()
        for column in self._columns:
            labels = self._labels(column)
            shared = next((i for i, label in enumerate(previous) if label != labels[i]), 0)
            text += ("," if previous else "") + "-".join(labels[shared:])
            previous = labels
        return f"{chr(ord('A') + self._belt)}-{text}" + (" (Ю.П.)" if self.row < 0 else "")


def _joined(scale: int, row: int, column: int) -> Sheet:
    return Sheet(scale, row, Sheet(scale, row, column % (60 * _side(scale)))._columns.start)


def sheet_at(lat: float, lon: float, scale: int) -> Sheet:
    side = _side(scale)
    if not abs(lat) < 88 or not abs(lon) <= 360:
        raise IsocolError(tr("Sheets are named up to latitude 88°; beyond it lies the single polar sheet Z."))
    # In millionths of a second, so that 51°40′ is on the frame and not a rounding error below it.
    north, east = (Fraction(round(value * 3.6e9), 3_600_000_000) for value in (abs(lat), lon + 180))
    row = min(math.floor(north * side / 4), 22 * side - 1)
    return _joined(scale, row if lat >= 0 else -row - 1, math.floor(east * side / 6))


def sheets_over(bounds: Bounds, scale: int) -> Iterator[Sheet]:
    side = _side(scale)
    rows = range(math.floor(max(bounds.south, -88) * side / 4), math.ceil(min(bounds.north, 88) * side / 4))
    west = (bounds.west + 180) * side / 6
    columns = range(math.floor(west), math.ceil(west + bounds.width * side / 6))
    return iter(dict.fromkeys(_joined(scale, row, column) for row in rows for column in columns))


def _index(label: str, division: tuple[str, ...]) -> int | None:
    if division is _ROMAN:
        label = label.upper().translate(str.maketrans("ХІ", "XI"))
    elif division in (_CAPITALS, _SMALL):
        if label == "b":
            raise IsocolError(tr("A Latin “b” could stand for б or for в. Write the Cyrillic letter."))
        label = label.translate(str.maketrans("AaB6r", "ААВБГ"))
        label = label.upper() if division is _CAPITALS else label.lower()
    else:
        label = label.lstrip("0")
    return division.index(label) if label in division else None


def sheet_named(name: str) -> Sheet:
    """The sheet with this name. One member of a joined sheet names the whole."""
    unknown = IsocolError(
        tr("“{}” is not a sheet's name. Names look like M-37, M-37-А, M-37-XII, M-37-7 or M-37-7-В-г-3.").format(
            name[:60]
        )
    )
    text, southern = _SOUTH.subn("", name.strip()[:200])
    members = [re.findall(r"[^\s\-–—−]+", member) for member in re.split("[,;]", text)]
    head = re.fullmatch(r"([A-V])-?([0-9]{1,2})((?:-.+)?)", "-".join(members[0]).upper().translate(_ROW_LOOKALIKES))
    if not head or not 1 <= int(head[2]) <= 60:
        raise unknown
    labels = members[0][len(members[0]) - head[3].count("-") :]
    for scale, divisions in _DIVISIONS.items():
        if len(divisions) != len(labels):
            continue
        down, across = 0, int(head[2]) - 1
        for label, division in zip(labels, divisions, strict=True):
            if (index := _index(label, division)) is None:
                break
            count = math.isqrt(len(division))
            down, across = down * count + index // count, across * count + index % count
        else:
            belt = ord(head[1]) - ord("A")
            sheet = _joined(scale, (-belt if southern else belt + 1) * _side(scale) - 1 - down, across)
            if len(members) > 1 and not _lists_members(sheet, members):
                raise IsocolError(tr("“{}” does not join as sheets do. Did you mean {}?").format(name, sheet.name))
            return sheet
    raise unknown


def _lists_members(sheet: Sheet, members: list[list[str]]) -> bool:
    divisions = (_NUMBERS, *_DIVISIONS[sheet.scale])
    if len(members) != len(sheet._columns):
        return False
    return all(
        member
        and all(
            _index(given, division) == division.index(label)
            for given, label, division in zip(member[::-1], sheet._labels(column)[::-1], divisions[::-1], strict=False)
        )
        for member, column in zip(members[1:], sheet._columns[1:], strict=True)
    )
