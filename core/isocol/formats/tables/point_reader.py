"""Points from a table, in batches. A row that cannot be read keeps its place, with its cause."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import compress
from operator import itemgetter

import numpy as np

from isocol.arrays import Floats, Mask
from isocol.errors import IsocolError
from isocol.formats.tables.angle_columns import quick_angles
from isocol.formats.tables.catalogue_rows import evident_catalogue_rows
from isocol.formats.tables.cells import ByColumns, Row
from isocol.formats.tables.columns import detect_layout
from isocol.formats.tables.decimal_marks import MARKS, Reading
from isocol.formats.tables.mean_rows import MeanRows
from isocol.formats.tables.number_formats import LabelledNumber
from isocol.formats.tables.parcel_labels import caption_labels
from isocol.formats.tables.row_sieve import RowSieve
from isocol.formats.tables.sheet_cells import NumberCells, Uncalculated
from isocol.formats.tables.spaced_sides import without_lines, without_spaced_sides
from isocol.formats.tables.stated_units import StatedUnits
from isocol.formats.tables.stated_zones import StatedZones
from isocol.formats.tables.summary_rows import SummaryRows, summary_faults
from isocol.formats.tables.text_tables import CHUNK, EAST_NORTH, SAMPLE, InputTable, Options
from isocol.formats.tables.unfolding import unfolded
from isocol.i18n import tr
from isocol.systems.base import Coordinates, Planar, System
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

    @property
    def places(self) -> Floats:
        return np.column_stack(self.points.horizontal)


def _unguard(column: Sequence[str]) -> list[str]:
    """Takes off the apostrophe that our own CSV puts before text that would be a formula."""
    cells = list(column)
    if "'" not in "".join(cells):
        return cells
    return [cell[1:] if re.match(r"'\s*[=+\-@]", cell) else cell for cell in cells]


def _cause(error: IsocolError, cells: Sequence[str]) -> str:
    for cell in cells:
        if isinstance(cell, Uncalculated):
            text = tr("The formula “{}” was never calculated. Open the workbook in a spreadsheet, and save it again.")
            return text.format(cell[:60])
    return str(error)


def _plain_numbers(cells: Sequence[str], reading: Reading) -> Floats | None:
    """The whole column at once, if every cell is a bare finite number with a mark that is known to be decimal."""
    if isinstance(cells, NumberCells):
        return cells.values.copy() if np.isfinite(cells.values).all() else None
    text = "\n".join(cells)
    if not text.isascii() or "_" in text or any(mark in text for mark in MARKS - reading.decimal):
        return None
    try:
        values = np.array(text.replace(",", ".").split("\n") if "," in text else cells, dtype=float)
    except ValueError:
        return None
    return values if len(values) == len(cells) and np.isfinite(values).all() else None


def _plain_heights(cells: Sequence[str], reading: Reading) -> Floats | None:
    """Likewise, with NaN for those that are left out."""
    if isinstance(cells, NumberCells) or all(cells):
        return _plain_numbers(cells, reading)
    given = _plain_numbers([cell or "0" for cell in cells], reading)
    return None if given is None else np.where(list(map(bool, cells)), given, np.nan)


def _has_comments(first_column: Sequence[str]) -> bool:
    if isinstance(first_column, NumberCells):
        return False
    text = "\n".join(first_column)
    return any(sign in text for sign in "#/;%") and bool(re.search(r"(^|\n)\s*(#|//|;|%)", text))


class PointReader:
    def __init__(self, table: InputTable, system: System, options: Options) -> None:
        table = unfolded(without_spaced_sides(table), system, options)
        self.table, self.system = table, system
        layout = detect_layout(table, system.axes, options)
        self._zones = StatedZones(table, layout, system) if isinstance(system, Planar) else None
        if (
            isinstance(system, Planar)
            and layout.guessed
            and not options.axes
            and self._zones
            and self._zones.is_utm_notation
        ):
            layout = detect_layout(table, system.axes, replace(options, axes=EAST_NORTH))
            self._zones = StatedZones(table, layout, system)
        self._units = StatedUnits(table, layout, system, options)
        if not (isinstance(system, Zoned) and system.needs_zone_column):  # the column is kept as text
            layout = replace(layout, roles=tuple("" if role == "zone" else role for role in layout.roles))
        forms = {
            axis: replace(form, unit=self._units.factors.get(axis, form.unit))
            for axis, form in layout.angle_forms.items()
        }
        self.layout = replace(layout, angle_forms=forms)
        self._summaries = SummaryRows(table, layout.top.first_line)
        self.passed = evident_catalogue_rows(table, layout)
        self._number_roles = [*system.axes, "h"] if "h" in layout.roles else list(system.axes)
        self._mean_notes = self._judge_last_row()

    def _judge_last_row(self) -> list[str]:
        """Whether a short table ends with unlabelled averages. They are passed over if the points have names."""
        if self.table.columns or len(self.table.head()[0]) >= SAMPLE:
            return []
        parts = list(self._batches(CHUNK))
        if len(parts) != 1:
            return []
        (batch,), means = parts, MeanRows("lat" in self.system.axes)
        if any(batch.names):
            if means.nameless_mean(batch.names, batch.places) == len(batch.lines) - 1:
                self._summaries.add_total(batch.lines[-1])
        elif means.ends_with_mean(batch.places):
            text = tr("The last row, line {}, is the mean of those above it. It was read as a point.")
            return [text.format(batch.lines[-1])]
        return []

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
        notes = [*self.table.notes, *self.layout.notes, *self._units.notes, *self.passed.notes, *self._summaries.notes]
        notes += self._mean_notes
        if self._zones:
            notes += self._zones.notes
        if self.axes_assumed and self.system.east_first:
            text = tr(
                "X, or the first coordinate, was read as north, but {} itself puts east first. "
                "If the table does too, set the axes so (--axes east-north)."
            )
            notes.append(text.format(self.system.title))
        return notes

    @cached_property
    def labels(self) -> dict[str, dict[int, str]]:
        """The columns that stand in for a catalogue's captions: by heading, and then by line."""
        lines = (line for batch in self._batches(CHUNK) for line in batch.lines)
        return caption_labels(self.layout, self.passed, lines)

    def batches(self, size: int = CHUNK) -> Iterator[Batch]:
        means = MeanRows("lat" in self.system.axes)
        for batch in self._batches(size):
            row = None if self.table.columns else means.nameless_mean(batch.names, batch.places)
            if row is not None:
                batch.points.a[row] = np.nan
                batch.faults[row] = tr(
                    "The row has no name, and is the mean of those above it. If it is a point, name it."
                )
            yield batch

    def _batches(self, size: int) -> Iterator[Batch]:
        first_line, strays = self.layout.top.first_line, self.layout.strays
        sieve = RowSieve(self.table, self.layout)
        for lines, rows in self.table.chunks(size):
            if strays and lines[0] < first_line:
                wanted = [line >= first_line or line in strays for line in lines]
                lines, rows = list(compress(lines, wanted)), list(compress(rows, wanted))
            elif start := bisect_left(lines, first_line):
                lines, rows = lines[start:], rows[start:]
            lines, rows = without_lines(lines, rows, self._summaries.lines)
            lines, rows = without_lines(lines, rows, self.passed.lines)
            if not lines:
                continue
            only_points = lines[0] >= first_line and not sieve.other_header
            batch = self._quick(lines, rows) if only_points else None
            batch = batch or self._careful(*sieve.sift(lines, rows))
            if batch.lines:
                yield batch

    def _quick(self, lines: list[int], rows: Sequence[Row]) -> Batch | None:
        """Whole columns at once, if every row is a plain one."""
        columns = self._as_columns(rows)
        if columns is None or _has_comments(columns[0]):
            return None
        values = {}
        for role in self._number_roles:
            numbers = self._quick_role(role, columns)
            if numbers is None or (role != "h" and np.isnan(numbers).any()):
                return None
            values[role] = numbers
        return self._batch(lines, columns, values, self._units.faults(columns, may_have_own_units=False))

    def _as_columns(self, rows: Sequence[Row]) -> Sequence[Sequence[str]] | None:
        """If every row has the table's width, but for empty cells at its end."""
        width = len(self.layout.roles)
        if isinstance(rows, ByColumns):
            columns = rows.columns
        elif len(set(map(len, rows))) == 1:
            columns = [list(map(itemgetter(index), rows)) for index in range(len(rows[0]))]
        else:
            return None
        return columns[:width] if len(columns) >= width and not any(map(any, columns[width:])) else None

    def _quick_role(self, role: str, columns: Sequence[Sequence[str]]) -> Floats | None:
        """None, or NaN in a column of angles, where the cells must be read one by one."""
        own = [columns[index] for index in self.layout.columns(role)]
        form, reading = self.layout.angle_forms.get(role), self.layout.number_readings.get(role, Reading())
        if any(map(self._has_labels, own)):
            return None
        if not form:
            return (_plain_heights if role == "h" else _plain_numbers)(own[0], reading)
        numbers = _plain_numbers(own[0], reading) if form.is_plain and len(own) == 1 else None
        return quick_angles(own, form) if numbers is None else numbers

    def _has_labels(self, cells: Sequence[str]) -> bool:
        if not self.table.has_number_formats or isinstance(cells, NumberCells):
            return False
        return LabelledNumber in set(map(type, cells))

    def _careful(self, lines: list[int], rows: Sequence[Row], refused: dict[int, str]) -> Batch:
        """Cell by cell. `refused` has causes by line."""
        faults = self._misshapen(rows)
        faults |= {number: refused[line] for number, line in enumerate(lines) if line in refused}
        columns = [[row[i] if i < len(row) else "" for row in rows] for i in range(len(self.layout.roles))]
        values = {role: self._read_role(role, columns, faults) for role in self._number_roles}
        may_have_own_units = self.table.has_number_formats or not self._units.all_metres_and_degrees
        return self._batch(lines, columns, values, self._units.faults(columns, may_have_own_units) | faults)

    def _misshapen(self, rows: Sequence[Row]) -> dict[int, str]:
        """The rows with too many cells; and where spaces part them, with too few to tell which one is missing."""
        roles, width = self.layout.roles, len(self.layout.roles)
        needed = max(index for index, role in enumerate(roles) if role not in ("", "name", "h")) + 1
        text = tr("The row has {} cells, where the table has {} columns. Is a separator inside a value?")
        return {
            number: text.format(len(row), width)
            for number, row in enumerate(rows)
            if any(cell.strip() for cell in row[width:])
            or (self.table.spaced and needed <= len(row) < width and any(roles[len(row) :]))
        }

    def _read_role(self, role: str, columns: list[list[str]], faults: dict[int, str]) -> Floats:
        """NaN for a cell that cannot be read, whose cause is added to `faults`. Only a height may be left out."""
        form, reading = self.layout.angle_forms.get(role), self.layout.number_readings.get(role, Reading())
        own = [columns[index] for index in self.layout.columns(role)]
        is_quick = form and not any(map(self._has_labels, own))
        values = quick_angles(own, form) if form and is_quick else np.full(len(columns[0]), np.nan)
        for number in np.flatnonzero(np.isnan(values)).tolist():
            cells = [column[number] for column in own]
            try:
                if all(cell.strip() for cell in cells):
                    values[number] = form.parse_cells(cells) if form else reading.parse(cells[0])
                elif role != "h":
                    raise IsocolError(tr("The value is missing."))
            except IsocolError as error:
                faults.setdefault(number, f"{role}: {_cause(error, cells)}")
        return values

    def _batch(
        self, lines: list[int], columns: Sequence[Sequence[str]], values: dict[str, Floats], faults: dict[int, str]
    ) -> Batch:
        """From each role's numbers as the table has them, and the causes so far found."""
        for role in values.keys() & self.layout.number_readings.keys() & self._units.factors.keys():
            values[role] *= self._units.factors[role]
        a, b, *third = values.values()
        c = third[0] if third else np.full(len(lines), np.nan)
        if not self.table.columns:
            faults = faults | summary_faults(columns[self.layout.margin])
        zones = None
        if self._zones:
            zones, zone_faults = self._zones.follow(columns, a, b)
            faults = dict(sorted((zone_faults | faults).items()))
        a[list(faults)] = np.nan
        has_height = np.isfinite(c)
        names = [_unguard(columns[index]) for index in self.layout.columns("name")]
        return Batch(
            lines,
            names[0] if names else [""] * len(lines),
            Coordinates(a, b, np.where(has_height, c, 0.0), zones),
            has_height,
            [_unguard(columns[index]) for index in self.layout.others],
            faults,
        )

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
