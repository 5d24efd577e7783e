"""Points from a table, in batches. A row that cannot be read keeps its place, with its cause."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain, compress, pairwise

import numpy as np

from isocol.arrays import Floats, Mask
from isocol.errors import IsocolError
from isocol.formats.tables.columns import detect_layout
from isocol.formats.tables.decimal_marks import MARKS, Reading
from isocol.formats.tables.row_sieve import RowSieve, summary_lines
from isocol.formats.tables.text_tables import CHUNK, ByColumns, InputTable, Options, Row
from isocol.formats.tables.unheaded import angle_text
from isocol.formats.tables.workbooks import Uncalculated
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
    has_height: Mask
    others: list[list[str]]
    faults: dict[int, str]


def _unguard(cells: list[str]) -> list[str]:
    """Takes off the apostrophe that our own CSV puts before text that would be a formula."""
    if "'" not in "".join(cells):
        return cells
    return [cell[1:] if re.match(r"'\s*[=+\-@]", cell) else cell for cell in cells]


def _cause(error: IsocolError, cells: Sequence[str]) -> str:
    for cell in cells:
        if isinstance(cell, Uncalculated):
            text = tr("The formula “{}” was never calculated. Open the workbook in a spreadsheet, and save it again.")
            return text.format(cell[:60])
    return str(error)


class PointReader:
    def __init__(self, table: InputTable, system: System, options: Options) -> None:
        self.table, self.system = table, system
        layout = detect_layout(table, system.axes, options)
        self._stated_zones: list[int] = []
        if not (isinstance(system, Zoned) and system.needs_zone_column):
            # The column is kept as text, and a state zone is checked against it.
            self._stated_zones = layout.columns("zone")[:1] if isinstance(system, StateZone | StateZones) else []
            layout = replace(layout, roles=tuple("" if role == "zone" else role for role in layout.roles))
        self.layout = layout

    @property
    def has_heights(self) -> bool:
        return "h" in self.layout.roles or "z" in self.layout.roles

    @property
    def height_kind(self) -> str:
        """`SEA_LEVEL`, `ELLIPSOIDAL`, or "" if neither the source nor the heading says."""
        return (self.table.height_kind or self.layout.height_kind) if "h" in self.layout.roles else ""

    @property
    def axes_assumed(self) -> bool:
        """Whether neither the table nor the user has said which coordinate is north."""
        return self.layout.axes_assumed

    @property
    def notes(self) -> list[str]:
        notes = [*self.table.notes, *self.layout.notes]
        if self.axes_assumed and self.system.east_first:
            text = tr(
                "X, or the first coordinate, was read as north, but {} itself puts east first. "
                "If the table does too, set the axes so (--axes east-north)."
            )
            notes.append(text.format(self.system.title))
        return notes

    def batches(self, size: int = CHUNK) -> Iterator[Batch]:
        first_line, strays = self.layout.top.first_line, self.layout.strays
        sieve = RowSieve(self.table, self.layout)
        for chunk, following in pairwise(chain(self.table.chunks(size), [None])):
            assert chunk is not None
            lines, rows = chunk
            if lines[0] < first_line:
                wanted = [line >= first_line or line in strays for line in lines]
                lines, rows = list(compress(lines, wanted)), list(compress(rows, wanted))
            if not lines:
                continue
            summaries = [] if following or self.table.columns else summary_lines(lines, rows)
            only_points = lines[0] >= first_line and not sieve.other_header and not summaries
            batch = self._quick(lines, rows) if only_points else None
            batch = batch or self._careful(*sieve.sift(lines, rows, summaries))
            if batch.lines:
                yield batch

    def _quick(self, lines: list[int], rows: Sequence[Row]) -> Batch | None:
        """Whole columns at once, if every row is a plain one."""
        layout = self.layout
        plain_angles = all(form.is_plain for form in layout.angle_forms.values())
        special = "zone" in layout.roles or self._stated_zones or not plain_angles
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
            not_decimal = MARKS - layout.number_readings.get(role, Reading()).decimal
            if more or not text.isascii() or "_" in text or any(mark in text for mark in not_decimal):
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
        has_height: Mask,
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

    def _careful(self, lines: list[int], rows: Sequence[Row], refused: dict[int, str]) -> Batch:
        """`refused` has causes by line."""
        layout, width = self.layout, len(self.layout.roles)
        needed = max(index for index, role in enumerate(layout.roles) if role not in ("", "name", "h")) + 1
        faults = {
            number: tr("The row has {} cells, where the table has {} columns. Is a separator inside a value?").format(
                len(row), width
            )
            for number, row in enumerate(rows)
            if any(cell.strip() for cell in row[width:])
            or (self.table.spaced and needed <= len(row) < width and any(layout.roles[len(row) :]))
        }
        faults |= {number: refused[line] for number, line in enumerate(lines) if line in refused}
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
                    faults.setdefault(number, f"{role}: {_cause(error, cells)}")
            return values

        parsers: dict[str, Callable[[str], float]] = {role: form.parse for role, form in layout.angle_forms.items()}
        parsers |= {role: reading.parse for role, reading in layout.number_readings.items()}
        a, b, *third = (read(role, parsers[role]) for role in self.system.axes)
        c = third[0] if third else read("h", parsers.get("h", float), optional=True)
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
                raise IsocolError(f"{self.table.name}, {self.table.place(part.lines[row])}: {cause}")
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
