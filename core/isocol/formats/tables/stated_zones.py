"""The zone and the hemisphere that a table's rows state, set against the source system.

Where coordinates alone leave the zone open, the row settles it. Everywhere else a row of another zone fails.
"""

import re
from collections.abc import Sequence
from contextlib import suppress

import numpy as np

from isocol.arrays import Floats, Indices
from isocol.errors import IsocolError
from isocol.formats.tables.cells import cells_in_column, column_cells, mostly
from isocol.formats.tables.columns import Layout
from isocol.formats.tables.headings import heading_role
from isocol.formats.tables.mgrs import band_northings
from isocol.formats.tables.text_tables import InputTable
from isocol.formats.tables.words import mentions, with_humps_apart, words_of
from isocol.formats.tables.zone_labels import (
    BAND_S_NORTHINGS,
    SOUTHERN_BANDS,
    UTM_LABEL,
    ZoneLabel,
    number_in_name,
    read_label,
    read_side,
    zone_of_grid,
)
from isocol.i18n import tr
from isocol.projections.base import PREFIX_UNIT
from isocol.systems.base import Grid, Planar
from isocol.systems.foreign import ForeignGrid
from isocol.systems.state_zones import StateZones
from isocol.systems.zoned import Zoned

_BAND_WORDS = r"band|letter|gzd|пояс"
_SIDE_HEADING = re.compile(
    rf"(?:(?:utm|zone|lat|latitude|mgrs|широтный) ?)*(?:hem|hemi\w*|полуш\w*|n ?s|north south|{_BAND_WORDS})(?: n ?s)?"
)
_UTM_ZONE_IN_TITLE = re.compile(r"(?i)(?:zone|зона|utm)[ _]*([0-9]{1,2}(?: ?(?:north|south|[ns])|[c-x])?)\b")
_BAND_MARGIN = 40_000  # metres: a survey may keep its band a little beyond the edge
_EASTING = re.compile(r"0?[1-8]\d{5}(?:[.,]\d*)?")
_MOST_LABELS = 5_000  # more than any scheme has: such a column is of something else


def _side_of(letter: str, s_is_band: bool) -> str:
    if letter == "S":
        return "north" if s_is_band else "south"
    if len(letter) == 1:
        return "south" if letter in SOUTHERN_BANDS else "north"
    return letter


def _names_other_zone(title: str, own: ZoneLabel) -> bool:
    """By its number or its hemisphere. S counts as south, though it may be a band."""
    if number_in_name(title) not in (0, own.number):
        return True
    labels = filter(None, map(read_label, _UTM_ZONE_IN_TITLE.findall(title) if own.side else ()))
    return any(label.number != own.number or _side_of(label.side, False) not in ("", own.side) for label in labels)


class StatedZones:
    def __init__(self, table: InputTable, layout: Layout, system: Planar) -> None:
        self._layout, self._system = layout, system
        self._own = zone_of_grid(system) if isinstance(system, Grid) else None
        self._is_utm = (
            system.scheme.key == "utm" if isinstance(system, StateZones) else bool(self._own and self._own.side)
        )
        self._chooses_zones = isinstance(system, Zoned) and system.needs_zone_column
        # A GIS layer's attributes say nothing of its geometry.
        free = [] if table.columns else layout.others
        self._zone_column = self._find_zone_column(free)
        self._side_column = next(filter(self._is_side_column, free), None) if self._is_utm else None
        self.notes = self._notes_on_titles()
        self._labels, sides = self._distinct_cells(table)
        self._has_bands = self._is_utm and self._shows_bands(sides)
        self._own_words = self._labels_in_name()
        self.notes += self._notes_on_bands()
        if isinstance(system, Grid) and self._labels and not self._own_words:
            self._judge_unmatched_labels(system)

    def _find_zone_column(self, free: list[int]) -> int | None:
        """By its role; by its heading, if the user has named the other columns; or by cells such as 56H."""
        layout = self._layout
        found = layout.columns("zone") + [index for index in free if heading_role(layout.heading(index)) == "zone"]
        if not found and self._is_utm:
            for index in layout.others + layout.columns("name"):
                cells = column_cells(layout.top.data, index)
                could_be_names = layout.roles[index] == "name" and len({cell[:-1] for cell in cells}) == len(cells)
                is_open = not layout.header or (index in free and mentions(layout.heading(index), f"utm|{_BAND_WORDS}"))
                if is_open and cells and all(map(UTM_LABEL.fullmatch, cells)) and not could_be_names:
                    found.append(index)
        return found[0] if found else None

    @property
    def is_utm_notation(self) -> bool:
        """Whether the rows run as “37U 413380 6179130” does: a zone with its letter, and then an easting."""
        index = self._layout.roles.index("x") - 1
        if not self._is_utm or index < 0:
            return False
        labels, first, second = (column_cells(self._layout.top.data, index + step) for step in range(3))
        is_plain = index == self._zone_column or not mostly(second, _EASTING.fullmatch)  # the labels may be names
        return is_plain and mostly(labels, UTM_LABEL.fullmatch) and mostly(first, _EASTING.fullmatch)

    def _is_side_column(self, index: int) -> bool:
        return index != self._zone_column and bool(_SIDE_HEADING.fullmatch(words_of(self._layout.heading(index))))

    def _distinct_cells(self, table: InputTable) -> tuple[set[str], set[str]]:
        """Of the zone column and of the hemisphere column, all down the table."""
        found: tuple[set[str], set[str]] = (set(), set())
        places = (self._zone_column, self._side_column)
        if places != (None, None) and (self._is_utm or isinstance(self._system, Grid)):
            for lines, rows in table.chunks():
                for cells, index in zip(found, places, strict=True):
                    if index is not None and len(cells) < _MOST_LABELS:
                        cells.update(cells_in_column(lines, rows, index, self._layout.top.first_line))
        labels, sides = ({cell.strip() for cell in cells} - {""} for cells in found)
        return {label for label in labels if heading_role(label) != "zone"}, sides

    def _shows_bands(self, sides: set[str]) -> bool:
        letters = {label.side for label in map(read_label, self._labels) if label} | set(map(read_side, sides))
        if any(len(letter) == 1 and letter not in "NS" for letter in letters):
            return True
        headings = [self._layout.heading(i) for i in (self._zone_column, self._side_column) if i is not None]
        return "S" in letters and any(mentions(with_humps_apart(heading), _BAND_WORDS) for heading in headings)

    def _labels_in_name(self) -> set[str]:
        """Such as “Central” for Arizona Central, or “II” for Lambert zone II."""
        if self._own or not isinstance(self._system, Grid):
            return set()
        name = f" {words_of(self._system.name)} "
        return {label for label in self._labels if not read_label(label) and f" {words_of(label)} " in name}

    def _judge_unmatched_labels(self, grid: Grid) -> None:
        """Those that cannot be set against the grid. A national grid has no zones, so they are of another kind."""
        assert self._zone_column is not None
        heading = self._layout.heading(self._zone_column)
        unmatched = sorted(label for label in self._labels if not (self._own and read_label(label)))
        is_registered = isinstance(grid, ForeignGrid) and grid.bounds is not None
        if len(set(filter(None, map(read_label, unmatched)))) > 1 and not is_registered:
            text = tr(
                "The column “{}” names several zones ({}), but {} is a single one. Choose a system that has them all, "
                "or give each zone a file of its own. If they are zones of another kind, rename the column."
            )
            raise IsocolError(text.format(heading, ", ".join(unmatched[:5]), grid.title))
        if unmatched:
            text = tr("The column “{}” has {}, which cannot be checked against {}. Every row was read in that system.")
            self.notes.append(text.format(heading, ", ".join(label[:20] for label in unmatched[:5]), grid.title))

    def _notes_on_titles(self) -> list[str]:
        for title in self._layout.titles:
            if self._own and _names_other_zone(title, self._own):
                return [tr("The table says “{}”, but it was read in {}.").format(title[:80], self._system.title)]
        return []

    def _notes_on_bands(self) -> list[str]:
        if self._has_bands:
            return [tr("This table's zone letters were read as latitude bands: C to M are south, N to X north.")]
        sides = {label.side for label in map(read_label, self._labels) if label}
        if not (self._is_utm and sides == {"S"} and self._side_column is None):
            return []
        lowest, highest = BAND_S_NORTHINGS
        for cell in column_cells(self._layout.top.data, self._layout.roles.index("x")):
            with suppress(IsocolError):
                if not lowest < self._layout.number_readings["x"].parse(cell) < highest:
                    return []
        text = tr(
            "S was read as south, but the points also fit band S, 32° to 40° N. For that, head the column “Zone band”."
        )
        return [text]

    def _hemisphere(self, label: ZoneLabel | None, side_cell: str, within_band_s: bool) -> str:
        """“north”, “south”, or empty if the row does not say."""
        in_label, in_column = label.side if label else "", read_side(side_cell)
        is_band_s = self._has_bands and within_band_s
        from_column = _side_of(in_column, is_band_s and self._side_column_has_bands)
        from_label = _side_of(in_label, within_band_s and from_column == "north" if from_column else is_band_s)
        if from_label and from_column and from_label != from_column:
            raise IsocolError(tr("The row's zone and its hemisphere, “{}”, disagree.").format(side_cell.strip()))
        return from_label or from_column

    @property
    def _side_column_has_bands(self) -> bool:
        return self._side_column is not None and mentions(
            with_humps_apart(self._layout.heading(self._side_column)), _BAND_WORDS
        )

    def _chosen_zone(self, cell: str, side_cell: str, within_band_s: bool) -> int:
        assert isinstance(self._system, Zoned)
        if not cell.strip():
            raise IsocolError(f"zone: {tr('The value is missing.')}")
        label = read_label(cell)
        if label and self._is_utm:
            letter = {"north": "N", "south": "S", "": ""}[self._hemisphere(label, side_cell, within_band_s)]
            cell = f"{label.number}{letter}"
        elif label and not label.side:
            cell = str(label.number)
        elif self._is_utm:
            raise IsocolError(tr("“{}” is not a UTM zone. Write it like 37N, 56S or 56H.").format(cell.strip()[:20]))
        return self._system.parse_label(cell)

    def _check_against_grid(self, cell: str, side_cell: str, within_band_s: bool) -> None:
        own, label = self._own, read_label(cell)
        if own:
            is_other = bool(label and label.number != own.number)
            is_other |= bool(own.side) and self._hemisphere(label, side_cell, within_band_s) not in ("", own.side)
        else:
            is_other = bool(self._own_words and cell.strip()) and cell.strip() not in self._own_words
        if is_other:
            named = f"{cell.strip()} {side_cell.strip()}".strip()[:30]
            raise IsocolError(tr("The row names zone {}, but the system is {}.").format(named, self._system.title))

    def _zone_of(self, cell: str, side_cell: str, within_band_s: bool) -> int:
        """The zone that the row is to be read in, or 0 if it has nothing to add."""
        if self._chooses_zones:
            return self._chosen_zone(cell, side_cell, within_band_s)
        if isinstance(self._system, Grid):
            self._check_against_grid(cell, side_cell, within_band_s)
            return 0
        label = read_label(cell)
        return label.number if label else 0

    def _outside_bands(self, cells: Sequence[str], x: Floats) -> dict[int, str]:
        """By row, the cause for each whose northing is not in the band of its cell. N and S may be hemispheres."""
        letters = {cell: label.side if (label := read_label(cell)) else read_side(cell) for cell in set(cells)}
        bands = np.array([letters[cell] for cell in cells])
        metres = x * self._system.unit
        text = tr("The northing {} is not in band {}, which runs from {} to {} m. Check the letter and the axes.")
        faults = {}
        for band in {letter for letter in letters.values() if len(letter) == 1} - {"N", "S"}:
            lowest, highest = band_northings(band)
            is_outside = (metres < lowest - _BAND_MARGIN) | (metres > highest + _BAND_MARGIN)
            for row in np.flatnonzero((bands == band) & is_outside).tolist():
                faults[row] = text.format(f"{x[row]:.0f}", band, round(lowest), round(highest))
        return faults

    def follow(self, columns: Sequence[Sequence[str]], x: Floats, y: Floats) -> tuple[Indices | None, dict[int, str]]:
        """The rows' zones if the system needs them, and by row the cause for each that fails.

        An ordinate in `y` that lacks its prefix gets that of its row's zone."""
        if self._zone_column is None and (self._side_column is None or self._chooses_zones):
            return None, {}
        cells, sides = ([""] * len(x) if i is None else columns[i] for i in (self._zone_column, self._side_column))
        lowest, highest = BAND_S_NORTHINGS
        statements = list(zip(cells, sides, ((x > lowest) & (x < highest)).tolist(), strict=True))
        numbers, causes = {}, {}
        for statement in set(statements):
            try:
                numbers[statement] = self._zone_of(*statement)
            except IsocolError as error:
                causes[statement] = str(error)
        zones = np.array([numbers.get(statement, 0) for statement in statements], dtype=np.intp)
        faults = {row: causes[statement] for row, statement in enumerate(statements) if statement in causes}
        if self._has_bands:
            faults = self._outside_bands(cells, x) | self._outside_bands(sides, x) | faults
        if self._chooses_zones:
            return zones, faults
        y += np.where((y >= 0) & (y < PREFIX_UNIT), zones * PREFIX_UNIT, 0)
        for row in np.flatnonzero((zones != 0) & (y // PREFIX_UNIT != zones)).tolist():
            faults[row] = tr("The row names zone {}, but would be read in another.").format(cells[row].strip())
        return None, faults
