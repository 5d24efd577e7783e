"""Points from a table, in batches. A row that cannot be read keeps its place, with its cause."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import compress

import numpy as np

from isocol.arrays import Floats
from isocol.errors import IsocolError
from isocol.formats.columns import Layout, detect_layout, is_comment
from isocol.formats.tables import CHUNK, Options, Row, Table, is_numeric
from isocol.geodesy.angles import parse_latitude, parse_longitude
from isocol.geodesy.numbers import TWO_READINGS, parse_number
from isocol.i18n import tr
from isocol.systems.base import Coordinates, System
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
        if not (isinstance(system, Zoned) and system.needs_zone_column):
            layout = Layout(
                tuple("" if role == "zone" else role for role in layout.roles),
                layout.header,
                layout.first_line,
                layout.decimal,
                layout.guessed,
            )
        self.layout = layout

    @property
    def has_heights(self) -> bool:
        return "h" in self.layout.roles or "z" in self.layout.roles

    @property
    def notes(self) -> list[str]:
        roles = ",".join(role or "-" for role in self.layout.roles)
        return [
            *self.table.notes,
            *([tr("There is no header, so the columns were read as {}.").format(roles)] * self.layout.guessed),
        ]

    def batches(self, size: int = CHUNK) -> Iterator[Batch]:
        for lines, rows in self.table.chunks(size):
            if lines[0] < self.layout.first_line:
                wanted = [line >= self.layout.first_line for line in lines]
                lines, rows = list(compress(lines, wanted)), list(compress(rows, wanted))
            batch = self._quick(lines, rows) or self._careful(lines, rows)
            if batch.lines:
                yield batch

    def _quick(self, lines: list[int], rows: list[Row]) -> Batch | None:
        """Whole columns at once, if every row is a plain one."""
        layout = self.layout
        if set(map(len, rows)) != {len(layout.roles)} or "zone" in layout.roles:
            return None
        columns = [list(column) for column in zip(*rows, strict=True)]
        if re.search(r"(^|\n)\s*(#|//|;|%)", "\n".join(columns[0])):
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

    def _careful(self, lines: list[int], rows: list[Row]) -> Batch:
        layout, width = self.layout, len(self.layout.roles)
        wanted = [self._is_point(row) for row in rows]
        lines, rows = list(compress(lines, wanted)), list(compress(rows, wanted))
        spaced = bool(self.table.separator) and not self.table.separator.strip(" ")
        needed = max(index for index, role in enumerate(layout.roles) if role not in ("", "name", "h")) + 1
        faults = {
            number: tr("The row has {} cells, where the table has {} columns. Is a separator inside a value?").format(
                len(row), width
            )
            for number, row in enumerate(rows)
            if any(cell.strip() for cell in row[width:])
            or (spaced and needed <= len(row) < width and any(layout.roles[len(row) :]))
        }
        columns = [[row[index] if index < len(row) else "" for row in rows] for index in range(width)]

        def read(role: str, parse: Callable[[str], float], optional: bool = False) -> Floats:
            values = np.full(len(rows), np.nan)
            for number, cells in enumerate(zip(*(columns[index] for index in layout.columns(role)), strict=True)):
                try:
                    if all(cell.strip() for cell in cells):
                        values[number] = parse(" ".join(cells))
                    elif not optional:
                        raise IsocolError(tr("The value is missing."))
                except IsocolError as error:
                    faults.setdefault(number, f"{role}: {error}")
            return values

        def angle(parse: Callable[[str], float], text: str) -> float:
            """Plain numbers are left to the system's range check, whose hints need them."""
            try:
                return parse(text)
            except IsocolError:
                if re.fullmatch(r"\s*-?\d+([.,]\d*)?\s*", text) and len(text) < 100:
                    return float(text.replace(",", "."))
                raise

        parsers = {"lat": partial(angle, parse_latitude), "lon": partial(angle, parse_longitude)}
        a, b, *third = (read(role, parsers.get(role, self._number)) for role in self.system.axes)
        c = third[0] if third else read("h", self._number, optional=True)
        zones = None
        if "zone" in layout.roles and isinstance(self.system, Zoned):
            zones = np.nan_to_num(read("zone", self.system.parse_label)).astype(np.intp)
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
