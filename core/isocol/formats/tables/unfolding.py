"""Tables whose coordinates are folded into their cells, by labels or as MGRS references, shown as ordinary ones."""

import re
from abc import abstractmethod
from collections import Counter
from collections.abc import Iterator
from itertools import takewhile

import numpy as np

from isocol.errors import IsocolError
from isocol.formats.tables.cells import LABELLED, MGRS_REFERENCE, Row, column_cells, holds_position, is_numeric, trimmed
from isocol.formats.tables.column_roles import rejoined
from isocol.formats.tables.decimal_marks import StoredNumber
from isocol.formats.tables.header_rows import is_comment
from isocol.formats.tables.headings import heading_role, names_coordinates, settled_roles
from isocol.formats.tables.mgrs import read_mgrs
from isocol.formats.tables.mgrs_cells import has_reference, headed_digits, settled_reference, with_reference_joined
from isocol.formats.tables.text_tables import CHUNK, Chunk, InputTable, Options
from isocol.formats.tables.zone_labels import zone_of_grid
from isocol.i18n import tr
from isocol.systems.base import Coordinates, Geodetic, Grid, System
from isocol.systems.state_zones import SCHEMES, StateZones

_ROWS_JUDGED, _CELLS_JUDGED = 60, 60
_OLD_LETTERING = (6378206, 6378249, 6377397, 6377484)  # the axes of Clarke's and Bessel's ellipsoids, in metres


class _Unfolded(InputTable):
    """With a new header just above the first point. Earlier rows move up a line to make room for it."""

    def __init__(self, table: InputTable, first_line: int, header: Row, replaced_line: int | None) -> None:
        self._table, self._first_line, self._header, self._replaced_line = table, first_line, header, replaced_line
        self.name, self.notes, self.has_number_formats = table.name, table.notes, table.has_number_formats
        self.separator = table.separator

    @abstractmethod
    def _unfold(self, lines: list[int], rows: list[Row]) -> list[Row]: ...

    def may_end_with(self, words: re.Pattern[str]) -> bool:
        return self._table.may_end_with(words)

    def chunks(self, size: int = CHUNK) -> Iterator[Chunk]:
        for lines, rows in self._table.chunks(size):
            self.share_read = self._table.share_read
            count = sum(line < self._first_line for line in lines)
            cells = list(rows)
            above = list(zip(lines[:count], cells[:count], strict=True))
            if self._replaced_line is None:
                above = [(line - 1, row) for line, row in above]
                if self._first_line in lines:
                    above.append((self._first_line - 1, self._header))
            else:
                above = [(line, self._header if line == self._replaced_line else row) for line, row in above]
            yield (
                [line for line, _ in above] + lines[count:],
                [row for _, row in above] + self._unfold(lines[count:], cells[count:]),
            )


class _Labelled(_Unfolded):
    """Cells such as X=5000.1. One with another label than its column's keeps it, and so fails."""

    def __init__(
        self, table: InputTable, first_line: int, header: Row, line: int | None, labels: dict[int, str]
    ) -> None:
        super().__init__(table, first_line, header, line)
        self._labels = {index: label.casefold() for index, label in labels.items()}

    def _bare(self, index: int, cell: str) -> str:
        found = LABELLED.fullmatch(cell)
        return found[2] if found and found[1].casefold() == self._labels.get(index) else cell

    def _unfold(self, lines: list[int], rows: list[Row]) -> list[Row]:
        return [[self._bare(index, cell) for index, cell in enumerate(row)] for row in rows]


def _labels(rows: list[Row]) -> dict[int, str]:
    """By column, the name of a coordinate that most of its numbers have before them."""
    labels = {}
    for index in range(max(map(len, rows), default=0)):
        cells = column_cells(rows, index)
        found = Counter(match[1] for match in map(LABELLED.fullmatch, cells) if match)
        for label, count in found.most_common(1):
            if heading_role(label) and count > sum(map(is_numeric, cells)):
                labels[index] = label
    return labels


def _without_labels(table: InputTable, sample: dict[int, Row]) -> InputTable | None:
    labelled = {line: row for line, row in sample.items() if sum(bool(LABELLED.fullmatch(cell)) for cell in row) > 1}
    if not labelled:
        return None
    labels, first_line = _labels([row for row in sample.values() if not is_comment(row)]), min(labelled)
    header = [labels.get(index, "") for index in range(max(map(len, labelled.values())))]
    if not names_coordinates(header):
        return None
    # Rows of points with a fault may stand above the first good one.
    for line in takewhile(
        lambda line: any(map(LABELLED.fullmatch, sample[line])), reversed([n for n in sample if n < first_line])
    ):
        if any(
            index < len(sample[line]) and sample[line][index].strip().startswith(label)
            for index, label in labels.items()
        ):
            first_line = line
    for line, row in sample.items():
        if line < first_line and names_coordinates(row):
            if any(index >= len(row) or heading_role(row[index]) != heading_role(labels[index]) for index in labels):
                raise IsocolError(tr("The labels in the cells of {} disagree with its header.").format(table.name))
            return _Labelled(table, first_line, row, line, labels)
    if 0 not in labels and column_cells(list(labelled.values()), 0):
        header[0] = "name"
    header = [heading or f"column{index}" for index, heading in enumerate(header, 1)]
    return _Labelled(table, first_line, header, None, labels)


class _References(_Unfolded):
    """The coordinates of each row's MGRS reference follow its own cells.

    `digits` is from `headed_digits`. `cut_column` is the one whose references spaces have cut into several cells.
    """

    def __init__(
        self,
        table: InputTable,
        first_line: int,
        header: Row,
        line: int | None,
        system: System,
        *,
        digits: int = 0,
        cut_column: int | None = None,
    ) -> None:
        self._width, self._system, self._faults = len(header), system, dict[int, str]()
        self._own_header, self._digits, self._cut_column = [] if line is None else header, digits, cut_column
        if digits:
            roles = settled_roles(header)
            header = [f"mgrs_{cell}" if role in ("x", "y") else cell for cell, role in zip(header, roles, strict=True)]
        added = ["lat", "lon"] if isinstance(system, Geodetic) else ["northing (m)", "easting (m)", "zone"]
        super().__init__(table, first_line, header + added, line)
        self.separator = "\t"  # the rows now have a cell for every column
        self.notes = (*table.notes, tr("Each MGRS reference was read as the south-west corner of its square."))

    def refusal(self, line: int) -> str:
        return self._faults.get(line, "")

    def _cells(self, places: list[tuple[int, float, float]]) -> list[Row]:
        if not isinstance(self._system, Geodetic) or not places:
            return [[StoredNumber(x), StoredNumber(y), SCHEMES["utm"].label(zone)] for zone, x, y in places]
        zones, x, y = map(np.array, zip(*places, strict=True))
        found = StateZones(self._system.datum, SCHEMES["utm"]).to_geodetic(Coordinates(x, y, np.zeros_like(x), zones))
        return [
            [StoredNumber(lat), StoredNumber(lon)] for lat, lon in zip(found.a.tolist(), found.b.tolist(), strict=True)
        ]

    def _unfold(self, lines: list[int], rows: list[Row]) -> list[Row]:
        places, own_cells = {}, dict(zip(lines, rows, strict=True))
        for line, row in zip(lines, rows, strict=True):
            try:
                if self._cut_column is not None:
                    row = own_cells[line] = with_reference_joined(row, self._cut_column, self._width)
                if any(cell.strip() for cell in row[self._width :]):
                    text = tr("The row has {} cells, where the table has {} columns. Is a separator inside a value?")
                    raise IsocolError(text.format(len(row), self._width))
                places[line] = read_mgrs(settled_reference(row, self._own_header, self._table.spaced, self._digits))
            except IsocolError as error:
                self._faults[line] = str(error)
        added, padding = dict(zip(places, self._cells(list(places.values())), strict=True)), [""] * self._width
        return [
            (row + padding)[: self._width] + added[line] if line in added else row for line, row in own_cells.items()
        ]


def _suits_mgrs(system: System) -> bool:
    if isinstance(system, Grid):
        zone = zone_of_grid(system)
        return bool(zone and zone.side)
    return system.scheme.key == "utm" if isinstance(system, StateZones) else isinstance(system, Geodetic)


def _check_mgrs_system(name: str, system: System) -> None:
    if not _suits_mgrs(system):
        raise IsocolError(
            tr("{} holds MGRS references. Give their datum as the source system, such as wgs84.").format(name)
        )
    if round(system.datum.ellipsoid.a) in _OLD_LETTERING:
        raise IsocolError(tr("MGRS has another lettering on this datum's ellipsoid, which Isocol does not read."))


def _has_own_coordinates(row: Row) -> bool:
    """Beside its reference: two numbers that are more than a count or a code."""
    rest = MGRS_REFERENCE.sub("", "\t".join(cell.strip() for cell in row)).split("\t")
    return sum(is_numeric(cell) and not (cell.isdigit() and len(cell) < 5) for cell in rest) > 1


def _with_headed_halves(
    table: InputTable, line: int, header: Row, found: list[Row], system: System
) -> InputTable | None:
    """Under a header such as “GZD, Square, Easting, Northing”, unless it names other coordinates too."""
    digits = headed_digits(found, header)
    if not digits or sum(role in ("x", "y", "lat", "lon") for role in settled_roles(header)) > 2:
        return None
    _check_mgrs_system(table.name, system)
    return _References(table, line + 1, trimmed(list(header)), line, system, digits=digits)


def _with_cut_references(
    table: InputTable, above: dict[int, Row], found: list[Row], system: System
) -> InputTable | None:
    """Under a header with one word, MGRS, over all the cells that spaces have cut a reference into."""
    for line, words in reversed(above.items()):
        header = rejoined(words)
        index = next((index for index, cell in enumerate(header) if "mgrs" in cell.casefold()), None)
        if index is None or not any(map(heading_role, header)):  # a title
            continue
        if any(len(row) > len(header) and MGRS_REFERENCE.match("\t".join(row[index:])) for row in found):
            _check_mgrs_system(table.name, system)
            return _References(table, line + 1, header, line, system, cut_column=index)
    return None


def _with_references_read(table: InputTable, sample: dict[int, Row], system: System) -> InputTable | None:
    found = {line: row for line, row in sample.items() if has_reference(row) and not is_comment(row)}
    if not found:
        return None
    for line, row in sample.items():
        if names_coordinates(row):
            return _with_headed_halves(table, line, row, list(found.values()), system)
    first_line, width = min(found), max(len(trimmed(list(row))) for row in found.values())
    above = [line for line in sample if line < first_line]
    if table.spaced and (cut := _with_cut_references(table, {n: sample[n] for n in above}, [*found.values()], system)):
        return cut
    headed = [
        line for line in above if any("mgrs" in cell.casefold() for cell in sample[line]) and len(sample[line]) >= width
    ]
    if not headed and (
        2 * len(found) < sum(map(holds_position, sample.values())) or _has_own_coordinates(found[first_line])
    ):
        return None
    _check_mgrs_system(table.name, system)
    worded = headed or [
        line for line in above if len(sample[line]) >= width and not any(map(str.isdigit, "".join(sample[line])))
    ]
    if worded and not (table.spaced and len(sample[worded[-1]]) != width):
        header = trimmed(list(sample[worded[-1]]))
        return _References(table, worded[-1] + 1, header + [""] * (width - len(header)), worded[-1], system)
    header = [f"column{index + 1}" for index in range(width)]
    if not MGRS_REFERENCE.match("\t".join(found[first_line]).strip()):
        header[0] = "name"
    as_wide = [line for line in above if len(sample[line]) == width and not is_comment(sample[line])]
    return _References(table, min(as_wide, default=first_line), header, None, system)


def unfolded(table: InputTable, system: System, options: Options) -> InputTable:
    """The table itself, if it is an ordinary one."""
    if table.columns or isinstance(table, _Unfolded):
        return table
    lines, rows = table.head()
    sample = {line: row[:_CELLS_JUDGED] for line, row in zip(lines[:_ROWS_JUDGED], rows, strict=False)}
    if options.columns and not _suits_mgrs(system):  # the user says that they are plain numbers
        return _without_labels(table, sample) or table
    return _without_labels(table, sample) or _with_references_read(table, sample, system) or table
