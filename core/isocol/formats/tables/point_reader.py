"""Points from a table, in batches. A row that cannot be read keeps its place, with its cause."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain, compress, pairwise

import numpy as np

from isocol.arrays import Floats, Mask
from isocol.errors import IsocolError
from isocol.formats.tables.cells import ByColumns, Row
from isocol.formats.tables.columns import detect_layout
from isocol.formats.tables.decimal_marks import MARKS, Reading
from isocol.formats.tables.number_formats import LabelledNumber
from isocol.formats.tables.row_sieve import RowSieve, summary_lines
from isocol.formats.tables.stated_units import StatedUnits
from isocol.formats.tables.stated_zones import StatedZones
from isocol.formats.tables.text_tables import CHUNK, InputTable, Options
from isocol.formats.tables.workbooks import Uncalculated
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


def _plain_numbers(cells: list[str], reading: Reading) -> Floats | None:
    """The whole column at once, if every cell is a bare finite number with a mark that is known to be decimal."""
    text = "\n".join(cells)
    if not text.isascii() or "_" in text or any(mark in text for mark in MARKS - reading.decimal):
        return None
    try:
        values = np.array(text.replace(",", ".").split("\n") if "," in text else cells, dtype=float)
    except ValueError:
        return None
    return values if len(values) == len(cells) and np.isfinite(values).all() else None


def _has_comments(first_column: list[str]) -> bool:
    text = "\n".join(first_column)
    return any(sign in text for sign in "#/;%") and bool(re.search(r"(^|\n)\s*(#|//|;|%)", text))


class PointReader:
    def __init__(self, table: InputTable, system: System, options: Options) -> None:
        self.table, self.system = table, system
        layout = detect_layout(table, system.axes, options)
        self._units = StatedUnits(table, layout, system, options)
        self._zones = StatedZones(table, layout, system) if isinstance(system, Planar) else None
        if not (isinstance(system, Zoned) and system.needs_zone_column):  # the column is kept as text
            layout = replace(layout, roles=tuple("" if role == "zone" else role for role in layout.roles))
        forms = {
            axis: replace(form, unit=self._units.factors.get(axis, 1)) for axis, form in layout.angle_forms.items()
        }
        self.layout = replace(layout, angle_forms=forms)
        self._number_roles = [*system.axes, "h"] if "h" in layout.roles else list(system.axes)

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
        notes = [*self.table.notes, *self.layout.notes, *self._units.notes]
        if self._zones:
            notes += self._zones.notes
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
        if not all(form.is_plain for form in layout.angle_forms.values()):
            return None
        if not (isinstance(rows, ByColumns) or len(set(map(len, rows))) == 1):
            return None
        columns = rows.columns if isinstance(rows, ByColumns) else [list(column) for column in zip(*rows, strict=True)]
        if len(columns) != len(layout.roles) or _has_comments(columns[0]):
            return None
        values = {}
        for role in self._number_roles:
            index, *more = layout.columns(role)
            if more or self._has_labels(columns[index]):
                return None
            numbers = _plain_numbers(columns[index], layout.number_readings.get(role, Reading()))
            if numbers is None:
                return None
            values[role] = numbers
        return self._batch(lines, columns, values, self._units.faults(columns, may_have_own_units=False))

    def _has_labels(self, cells: list[str]) -> bool:
        return self.table.has_number_formats and any(isinstance(cell, LabelledNumber) for cell in cells)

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
        values = np.full(len(columns[0]), np.nan)
        for number, cells in enumerate(zip(*(columns[index] for index in self.layout.columns(role)), strict=True)):
            try:
                if all(cell.strip() for cell in cells):
                    values[number] = form.parse_cells(cells) if form else reading.parse(cells[0])
                elif role != "h":
                    raise IsocolError(tr("The value is missing."))
            except IsocolError as error:
                faults.setdefault(number, f"{role}: {_cause(error, cells)}")
        return values

    def _batch(
        self, lines: list[int], columns: list[list[str]], values: dict[str, Floats], faults: dict[int, str]
    ) -> Batch:
        """From each role's numbers as the table has them, and the causes so far found."""
        for role in values.keys() & self.layout.number_readings.keys() & self._units.factors.keys():
            values[role] *= self._units.factors[role]
        a, b, *third = values.values()
        c = third[0] if third else np.full(len(lines), np.nan)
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
