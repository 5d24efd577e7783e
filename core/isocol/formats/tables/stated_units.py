"""The unit of each coordinate column, wherever the table states it, set against the unit of the system.

A heading is heeded first, then the cells themselves, a column of units, and a title.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from isocol.errors import IsocolError
from isocol.formats.tables.cells import IN_GONS, column_cells, is_numeric, mostly
from isocol.formats.tables.columns import Layout
from isocol.formats.tables.number_formats import LabelledNumber
from isocol.formats.tables.text_tables import InputTable, Options
from isocol.formats.tables.unit_words import (
    ANGLE_UNITS,
    ANGLES,
    HEIGHT,
    LENGTH_UNITS,
    METRE,
    PLANE,
    NamedUnit,
    subjects_of_units_column,
    units_for,
    units_in,
    units_in_title,
)
from isocol.i18n import tr
from isocol.systems.base import System

_SUBJECT_OF = {"lat": ANGLES, "lon": ANGLES, "x": PLANE, "y": PLANE, "z": PLANE, "h": HEIGHT}
_ENDS_IN_METRES = re.compile(r"\d\s*[mм]\s*$")
_WORTH_A_NOTE = ("ftUS", "ift", "ft", "gon")  # wherever they stand above the points


@dataclass(frozen=True)
class _Statement:
    """A unit, and the table's words for it. Those that are `general` may be about other columns."""

    unit: NamedUnit
    words: str
    general: bool = False


def _units_in_cell(cell: str, subject: str) -> list[NamedUnit]:
    if isinstance(cell, LabelledNumber):
        return units_in(cell.label.replace("0", " "), units_for(subject))
    if subject == ANGLES:
        return units_in("gon", ANGLE_UNITS) if IN_GONS.fullmatch(cell) else []
    return [METRE] if _ENDS_IN_METRES.search(cell) else []


def _one_of(statements: list[_Statement]) -> _Statement | None:
    """Of “ft” and “ftUS”, the definite one."""
    if not statements:
        return None
    chosen = max(statements, key=lambda statement: statement.unit.definite)
    for other in statements:
        if not other.unit.names(chosen.unit.size):
            words = "; ".join(dict.fromkeys([chosen.words, other.words]))
            text = tr("The table states two units, {} and {}, for one coordinate: “{}”. Leave one of them.")
            raise IsocolError(text.format(chosen.unit.symbol, other.unit.symbol, words))
    return chosen


class StatedUnits:
    """`factors` has, by role, what turns a column's numbers into the system's unit, where that is not 1."""

    def __init__(self, table: InputTable, layout: Layout, system: System, options: Options) -> None:
        self._layout, self._system = layout, system
        self._roles = [role for role in _SUBJECT_OF if role in layout.roles]
        if options.any_height_unit and "h" in self._roles:
            self._roles.remove("h")
        if options.angles and not table.columns:  # the user's word outranks the table's
            self._roles = [role for role in self._roles if _SUBJECT_OF[role] != ANGLES]
        # A GIS layer's attributes say nothing of its geometry.
        self._unit_columns = {} if table.columns else self._find_unit_columns()
        self._sizes: dict[str, float] = {}
        """The unit that each role is read in, in metres or degrees."""
        self._open_roles: list[str] = []
        """Those whose own column does not state a unit."""
        self.factors: dict[str, float] = {}
        self.notes: list[str] = []
        for role in self._roles:
            self._settle(role)
        self.notes = [*dict.fromkeys(self.notes), *self._notes_on_unheeded_words()]

    def _find_unit_columns(self) -> dict[int, list[str]]:
        subjects = {index: subjects_of_units_column(self._layout.heading(index)) for index in self._layout.others}
        return {index: found for index, found in subjects.items() if found}

    def _own_size(self, subject: str) -> float:
        if subject == HEIGHT:
            return abs(self._system.vertical.unit)
        return self._system.unit if subject == PLANE else 1.0

    def _in_own_column(self, role: str) -> _Statement | None:
        subject, layout = _SUBJECT_OF[role], self._layout
        found = [
            _Statement(unit, caption)
            for caption in layout.captions.get(role, [])
            for unit in units_in(caption, units_for(subject))
        ]
        if not found:
            cells = column_cells(layout.top.data, layout.roles.index(role))[:1]
            found = [_Statement(unit, unit.symbol) for cell in cells for unit in _units_in_cell(cell, subject)]
        return _one_of(found)

    def _in_fellow_column(self, role: str) -> _Statement | None:
        """A unit is often written once, over X and Y together."""
        fellows = [other for other in self._roles if _SUBJECT_OF[other] == _SUBJECT_OF[role]]
        return next(filter(None, map(self._in_own_column, fellows)), None)

    def _in_unit_column(self, subject: str) -> _Statement | None:
        """Only where the table has no other numbers that the column could be about."""
        layout, data = self._layout, self._layout.top.data
        has_other_numbers = any(mostly(column_cells(data, index), is_numeric) for index in layout.others)
        for index, subjects in self._unit_columns.items():
            if subject in subjects and (len(subjects) == 1 or not has_other_numbers):
                for cell in column_cells(data, index):
                    for unit in units_in(cell, units_for(subject)):
                        return _Statement(unit, f"{layout.heading(index)}: {cell}")
        return None

    def _in_titles(self, subject: str) -> _Statement | None:
        """“Heights in metres” outranks “Units: feet”."""
        general, particular = list[_Statement](), list[_Statement]()
        for title in self._layout.titles:
            stated = units_in_title(title)
            for about, unit in stated:
                if about == subject:
                    is_for_all = (PLANE, unit) in stated and (HEIGHT, unit) in stated
                    (general if is_for_all else particular).append(_Statement(unit, title, general=True))
        return _one_of(particular or general)

    def _settle(self, role: str) -> None:
        subject = _SUBJECT_OF[role]
        statement = self._in_own_column(role) or self._in_fellow_column(role)
        if statement is None:
            self._open_roles.append(role)
            statement = self._in_unit_column(subject) or self._in_titles(subject)
        own = self._sizes[role] = self._own_size(subject)
        if statement is None or statement.unit.names(own):
            return
        self._sizes[role] = self._size_meant(statement, subject)
        self.factors[role] = self._sizes[role] / own
        roles = ", ".join(other for other in self._roles if _SUBJECT_OF[other] == subject)
        text = tr("The table says “{}”, so {} were read in {} and converted from that unit.")
        self.notes.append(text.format(statement.words[:80], roles, statement.unit.symbol))

    def _size_meant(self, statement: _Statement, subject: str) -> float:
        """Of a unit that is not the system's own for this coordinate."""
        unit, words = statement.unit, statement.words[:80]
        if subject == ANGLES:
            is_systems_own = unit.names(abs(self._system.layer_axes.a_unit))
            if not is_systems_own and (statement.general or not unit.definite):
                text = tr(
                    "The table says “{}”, which leaves the unit of latitude and longitude in doubt. "
                    "Write it in their headings: (deg), (gon) or (rad)."
                )
                raise IsocolError(text.format(words))
        elif subject == HEIGHT:  # the kinds of foot differ by 2 mm in a kilometre
            horizontal = self._own_size(PLANE)
            return horizontal if unit.names(horizontal) else unit.size
        elif not unit.definite:
            text = tr(
                "The table says “{}”, but {} is not in {}, and several units have that name. "
                "Choose a system in the table's unit, or write (ftUS), (ift) or (m) in the headings."
            )
            raise IsocolError(text.format(words, self._system.title, unit.symbol))
        return unit.size

    def _notes_on_unheeded_words(self) -> list[str]:
        """On feet or gons in a title that is not plainly about the coordinates."""
        units = (*LENGTH_UNITS, *ANGLE_UNITS) if "lat" in self._roles else LENGTH_UNITS
        for title in self._layout.titles if self._open_roles else ():
            for unit in units_in(title, units):
                if unit.symbol in _WORTH_A_NOTE and not any(map(unit.names, self._sizes.values())):
                    text = tr(
                        "“{}” mentions {}, but no column was read in that unit. If one is, say so in its heading."
                    )
                    return [text.format(title[:80], unit.symbol)]
        return []

    def _clash(self, role: str, units: list[NamedUnit]) -> str:
        if not units or any(unit.names(self._sizes[role]) for unit in units):
            return ""
        text = tr(
            "The row is in {}, but {} is read in another unit. Give a column one unit, and write it in its heading."
        )
        return text.format(units[0].symbol, role)

    def faults(self, columns: Sequence[Sequence[str]], may_have_own_units: bool) -> dict[int, str]:
        """By row, the cause for each that states another unit than its column is read in."""
        faults: dict[int, str] = {}
        for role in self._roles:
            subject = _SUBJECT_OF[role]
            for index, subjects in self._unit_columns.items():
                if subject in subjects and role in self._open_roles:
                    causes = {c: self._clash(role, units_in(c, units_for(subject))) for c in set(columns[index])}
                    faults |= {row: causes[cell] for row, cell in enumerate(columns[index]) if causes[cell]}
            if may_have_own_units:
                for row, cell in enumerate(columns[self._layout.roles.index(role)]):
                    if cause := self._clash(role, _units_in_cell(cell, subject)):
                        faults[row] = cause
        return faults

    @property
    def all_metres_and_degrees(self) -> bool:
        return all(size == 1 for size in self._sizes.values())
