"""Points from a table, in batches. A row that cannot be read keeps its place, with its cause."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import compress

import numpy as np

from isocol.arrays import Floats
from isocol.errors import IsocolError
from isocol.formats.columns import angle_text, detect_layout, is_comment
from isocol.formats.headings import heading_height_kind
from isocol.formats.tables import CHUNK, ByColumns, Options, Row, Table, is_numeric
from isocol.geodesy.angles import parse_latitude, parse_longitude, read_angle
from isocol.geodesy.numbers import TWO_READINGS, parse_number
from isocol.i18n import tr
from isocol.systems.base import Coordinates, System
from isocol.systems.state_zones import StateZone, StateZones
from isocol.systems.zoned import Zoned


@dataclass(frozen=True)
class Batch:
    """A missing height is 0 in `points`, and false in `has_height`. `faults` has causes by row."""

    lines: list[int]
    names: list[str]
    points: Coordinates
    has_height: np.ndarray
    others: list[list[str]]
    faults: dict[int, str]


def _unguard(cells: list[str]) -> list[str]:
    """Takes off the apostrophe that our own CSV puts before text that would be a formula."""
    return [re.sub(r"^'(?=\s*[=+\-@])", "", cell) for cell in cells] if "'" in "".join(cells) else cells


class PointReader:
    def __init__(self, table: Table, system: System, options: Options) -> None:
        self.table, self.system, self._stated_decimal = table, system, options.decimal
        layout = detect_layout(table, system.axes, options)
        self._stated_zones: list[int] = []
        if not (isinstance(system, Zoned) and system.needs_zone_column):
            # The column is kept as text, and a state zone is checked against it.
            self._stated_zones = layout.columns("zone")[:1] if isinstance(system, StateZone | StateZones) else []
            layout = replace(layout, roles=tuple("" if role == "zone" else role for role in layout.roles))
        self.layout = layout
        self._forms = {axis: layout.angle_form(axis) for axis in system.axes if axis in ("lat", "lon")}

    @property
    def has_heights(self) -> bool:
        return "h" in self.layout.roles or "z" in self.layout.roles

    @property
    def height_kind(self) -> str:
        """`SEA_LEVEL`, `ELLIPSOIDAL`, or "" if neither the source nor the heading says."""
        if "h" not in self.layout.roles:
            return ""
        return self.table.height_kind or heading_height_kind(self.layout.heading(self.layout.roles.index("h")))

    @property
    def axes_assumed(self) -> bool:
        """Whether neither the table nor the user has said which coordinate is north."""
        return self.layout.axes_assumed

    @property
    def notes(self) -> list[str]:
        notes = list(self.table.notes)
        if self.layout.guessed:
            roles = ",".join(role or "-" for role in self.layout.roles)
            notes.append(tr("There is no header, so the columns were read as {}.").format(roles))
        if self.axes_assumed and self.system.east_first:
            text = tr(
                "X, or the first coordinate, was read as north, but {} itself puts east first. "
                "If the table does too, give --axes east-north."
            )
            notes.append(text.format(self.system.title))
        return notes

    def batches(self, size: int = CHUNK) -> Iterator[Batch]:
        for lines, rows in self.table.chunks(size):
            if lines[0] < self.layout.first_line:
                wanted = [line >= self.layout.first_line for line in lines]
                lines, rows = list(compress(lines, wanted)), list(compress(rows, wanted))
            batch = self._quick(lines, rows) or self._careful(lines, rows)
            if batch.lines:
                yield batch

    def _quick(self, lines: list[int], rows: Sequence[Row]) -> Batch | None:
        """Whole columns at once, if every row is a plain one."""
        layout = self.layout
        special = "zone" in layout.roles or self._stated_zones or any(map(any, self._forms.values()))
        if special or not (isinstance(rows, ByColumns) or len(set(map(len, rows))) == 1):
            return None
        columns = rows.columns if isinstance(rows, ByColumns) else [list(column) for column in zip(*rows, strict=True)]
        if len(columns) != len(layout.roles):
            return None
        first = "\n".join(columns[0])
        if any(sign in first for sign in "#/;%") and re.search(r"(^|\n)\s*(#|//|;|%)", first):
            return None
        values = []
        for role in (*self.system.axes, *(["h"] if "h" in layout.roles else [])):
            index, *more = layout.columns(role)
            text = "\n".join(columns[index])
            other = {",": ".", ".": ","}.get(layout.decimal, "_")
            if more or not text.isascii() or "_" in text or other in text:
                return None
            try:
                values.append(
                    np.array(text.replace(",", ".").split("\n") if "," in text else columns[index], dtype=float)
                )
            except ValueError:
                return None
            if len(values[-1]) != len(rows) or not np.isfinite(values[-1]).all():
                return None
        points = Coordinates(values[0], values[1], values[2] if len(values) > 2 else np.zeros(len(rows)))
        return self._batch(lines, columns, points, np.full(len(rows), len(values) > 2), {})

    def _batch(
        self,
        lines: list[int],
        columns: list[list[str]],
        points: Coordinates,
        has_height: np.ndarray,
        faults: dict[int, str],
    ) -> Batch:
        names = [_unguard(columns[index]) for index in self.layout.columns("name")]
        return Batch(
            lines,
            names[0] if names else [""] * len(lines),
            points,
            has_height,
            [_unguard(columns[i]) for i in self.layout.others],
            faults,
        )

    def _is_point(self, row: Row) -> bool:
        """Blank rows, comments and a repeated header are not points. A name may begin with #."""
        if (
            not any(cell.strip() for cell in row)
            or row == ["\x1a"]
            or tuple(cell.strip() for cell in row) == self.layout.header
        ):
            return False
        if is_comment(row):
            cells = [row[i] for role in self.system.axes for i in self.layout.columns(role)[:1] if i < len(row)]
            return (
                bool(re.match(r"#\d", row[0])) and len(cells) == len(self.system.axes) and all(map(is_numeric, cells))
            )
        return True

    def _number(self, text: str) -> float:
        mark = self.layout.decimal
        if (
            mark
            and not self._stated_decimal
            and mark not in text
            and TWO_READINGS.fullmatch(text.strip())
            and "h" in self.layout.roles
        ):
            raise IsocolError(tr("“{}” may hold decimals or thousands. State the decimal mark.").format(text.strip()))
        return parse_number(text, mark)

    def _angle(self, axis: str, text: str) -> float:
        packed, letter = self._forms[axis]
        plain = re.fullmatch(r"\s*(-?\d{1,30})(?:[.,](\d{0,30}))?\s*", text)
        if plain and packed:
            digits = (plain[2] or "").ljust(4, "0")
            text = f"{plain[1]} {digits[:2]} {digits[2:4]}.{digits[4:]}"
        elif plain and not letter:  # left to the system's range check, whose hints need the number
            return float(text.replace(",", "."))
        if letter and not read_angle(text)[1]:
            text = f"{text} {letter}"
        return parse_latitude(text) if axis == "lat" else parse_longitude(text)

    def _follow_zones(self, y: Floats, labels: list[str], faults: dict[int, str]) -> None:
        """Gives an ordinate with no prefix the one in its row, and refuses a row that names another zone."""
        system = self.system
        assert isinstance(system, StateZone | StateZones)
        for row, label in enumerate(labels):
            try:
                zone = system.scheme.parse(label)
            except IsocolError:  # some other kind of zone
                continue
            if isinstance(system, StateZones) and 0 <= y[row] < 1e6:
                y[row] += zone * 1e6
            own = system.zone if isinstance(system, StateZone) else y[row] // 1e6
            if (abs(own) if label.strip().isdigit() else own) != zone:
                faults.setdefault(row, tr("The row names zone {}, but would be read in another.").format(label.strip()))

    def _careful(self, lines: list[int], rows: Sequence[Row]) -> Batch:
        layout, width = self.layout, len(self.layout.roles)
        wanted = [self._is_point(row) for row in rows]
        lines, rows = list(compress(lines, wanted)), list(compress(rows, wanted))
        needed = max(index for index, role in enumerate(layout.roles) if role not in ("", "name", "h")) + 1
        faults = {
            number: tr("The row has {} cells, where the table has {} columns. Is a separator inside a value?").format(
                len(row), width
            )
            for number, row in enumerate(rows)
            if any(cell.strip() for cell in row[width:])
            or (self.table.spaced and needed <= len(row) < width and any(layout.roles[len(row) :]))
        }
        columns = [[row[index] if index < len(row) else "" for row in rows] for index in range(width)]

        def read(role: str, parse: Callable[[str], float], optional: bool = False) -> Floats:
            values = np.full(len(rows), np.nan)
            for number, cells in enumerate(zip(*(columns[index] for index in layout.columns(role)), strict=True)):
                try:
                    if all(cell.strip() for cell in cells):
                        values[number] = parse(angle_text(cells))
                    elif not optional:
                        raise IsocolError(tr("The value is missing."))
                except IsocolError as error:
                    faults.setdefault(number, f"{role}: {error}")
            return values

        parsers = {axis: partial(self._angle, axis) for axis in self._forms}
        a, b, *third = (read(role, parsers.get(role, self._number)) for role in self.system.axes)
        c = third[0] if third else read("h", self._number, optional=True)
        zones = None
        if "zone" in layout.roles and isinstance(self.system, Zoned):
            zones = np.nan_to_num(read("zone", self.system.parse_label)).astype(np.intp)
        for index in self._stated_zones:
            self._follow_zones(b, columns[index], faults)
        a[list(faults)] = np.nan
        return self._batch(lines, columns, Coordinates(a, b, np.nan_to_num(c), zones), np.isfinite(c), faults)

    def whole(self) -> Batch:
        """All the points at once. Any bad row is an error."""
        parts = list(self.batches())
        for part in parts:
            for row, cause in sorted(part.faults.items()):
                raise IsocolError(tr("{}, line {}: {}").format(self.table.name, part.lines[row], cause))
        if not parts:
            raise IsocolError(tr("{} has no rows of coordinates.").format(self.table.name))
        a, b, c = (np.concatenate([getattr(part.points, axis) for part in parts]) for axis in "abc")
        zones = [part.points.zones for part in parts if part.points.zones is not None]
        return Batch(
            [line for part in parts for line in part.lines],
            [name for part in parts for name in part.names],
            Coordinates(a, b, c, np.concatenate(zones) if zones else None),
            np.concatenate([part.has_height for part in parts]),
            [[cell for part in parts for cell in part.others[index]] for index in range(len(self.layout.others))],
            {},
        )
