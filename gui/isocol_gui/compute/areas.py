"""The Areas tab: a parcel's vertices, and its area on each surface."""

import re
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from PySide6.QtWidgets import QMenu, QPushButton

from isocol.errors import IsocolError, Progress
from isocol.geodesy.angles import format_dms, parse_latitude, parse_longitude
from isocol.geodesy.numbers import fixed, parse_number, trimmed
from isocol.geodesy.units import LengthUnit
from isocol.i18n import tr
from isocol.project.extent import MOST_FIGURES
from isocol.project.worked import with_vertex_at
from isocol.reports.measurements import area_table
from isocol.reports.steps.parcel import parcel_steps
from isocol.survey.contours import find_contours
from isocol.survey.parcels import RING_RULE, Parcel, Vertex, parse_ring
from isocol.survey.rows import put, without
from isocol_gui.compute.columns import geodetic_columns, plane_columns
from isocol_gui.compute.systems_menu import systems_button
from isocol_gui.compute.task import TaskPanel, Worked
from isocol_gui.panel import Workbench
from isocol_gui.state.document import Document
from isocol_gui.widgets import ask
from isocol_gui.widgets.basics import Choice, Notice, add_action, column, holder, label, menu_button, row, shares
from isocol_gui.widgets.table import ReadOnlyTable, TableView
from isocol_gui.widgets.table_model import Cell, Edits, TableColumn, TableModel


def _parse_cell(key: str, text: str, plane: bool, unit: LengthUnit) -> float | None:
    if key == "ring":
        return parse_ring(text or "1")
    if not text:
        return None
    if plane:
        return unit.parse(text)
    return parse_latitude(text) if key == "a" else parse_longitude(text)


def _is_own_row(text: str) -> bool:
    """Whether pasted text begins with a row of this very table: two coordinates, and a ring's number."""
    cells = text.strip().partition("\n")[0].split("\t")
    return len(cells) == 3 and re.fullmatch(r"\d\d?", cells[2].strip()) is not None


def _rings_found(parcel: Parcel) -> str:
    """How the rings were understood, if there are several."""
    rings = [np.array(ring) for ring in parcel.rings]
    if len(rings) == 1:
        return ""
    contours = len(find_contours(rings))
    return tr("Contours: {}. Holes: {}.").format(contours, len(rings) - contours)


class _VerticesModel(TableModel):
    def __init__(self, document: Document, notice: Notice, store: Callable[[Parcel], None]) -> None:
        super().__init__(notice)
        self._document, self._store, self._parcel = document, store, Parcel()

    def display(self, parcel: Parcel) -> None:
        self._parcel = parcel
        pair = plane_columns(self._document.project.length_unit) if parcel.plane else geodetic_columns()
        columns = [replace(item, key=key, width=item.width - 2) for key, item in zip("ab", pair, strict=True)]
        self.show([*columns, TableColumn("ring", tr("Ring"), tr(RING_RULE), 3, editable=True)], len(parcel.vertices))

    def cell(self, row: int, key: str) -> Cell:
        vertices = self._parcel.vertices
        value = getattr(vertices[row], key) if row < len(vertices) else None
        if value is None:
            return Cell()
        if key == "ring":
            return Cell(str(value))
        return Cell(fixed(value, 3) if self._parcel.plane else format_dms(value, 4))

    def _ring_at(self, row: int) -> int:
        """Rows past the end are in the last ring."""
        vertices = self._parcel.vertices
        return vertices[min(row, len(vertices) - 1)].ring if vertices else 1

    def write(self, edits: Edits) -> None:
        parcel, changed, unit = self._parcel, {}, self._document.project.length_unit
        for index, cells in edits.items():
            old = parcel.vertices[index] if index < len(parcel.vertices) else Vertex(ring=self._ring_at(index))
            values: dict[str, Any] = {key: _parse_cell(key, text, parcel.plane, unit) for key, text in cells.items()}
            changed[index] = replace(old, **values)
        self._store(replace(parcel, vertices=put(parcel.vertices, changed)))

    def remove(self, rows: set[int]) -> None:
        self._store(replace(self._parcel, vertices=without(self._parcel.vertices, rows)))

    def paste(self, text: str, row: int, column: int) -> None:
        from isocol.formats.tables.pasted import pasted_points

        if column or _is_own_row(text):
            super().paste(text, row, column)
            return
        parcel, ring = self._parcel, self._ring_at(row)
        points, notes = pasted_points(
            text, self._document.zone, parcel.plane if parcel.vertices or self._document.project.view.local else None
        )
        vertices = put(parcel.vertices, {index: Vertex(p.a, p.b, ring) for index, p in enumerate(points, row)})
        plane = points[0].plane
        self._store(replace(parcel, vertices=vertices, plane=plane, zone=parcel.zone if plane else 0))
        self.notice.tell(" ".join(notes))


class AreasPanel(TaskPanel):
    kind = "parcels"

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self._index = 0
        self.model = _VerticesModel(self.document, self.notice, self._store_typed)
        self.table, self.results, self.verdict = TableView(self.model), ReadOnlyTable(), Notice()
        self.choice = Choice({}, tr("The parcel that is shown"), self._choose).narrow(16)
        self.given_in = Choice(
            {True: "X, Y", False: "B, L"},
            tr("The coordinates that the vertices are given in"),
            self._set_kind,
            self.notice,
        )
        self.zone = Choice({}, tr("The zone that the vertices' X and Y are in"), self._set_zone, self.notice)
        self.add = self.tool_button(
            tr("Add on the map"), tr("Add vertices by clicking the map"), "vertex", self._clicked
        )
        self.level = self.field(tr("Ellipsoidal height of the parcel, metres"), parse_number, self._set_height, 7)
        choices = [
            self.choice,
            self._parcel_button(),
            self.given_in,
            self.zone,
            self.add,
            label(tr("Height, m")),
            self.level,
        ]
        controls = row(*choices, None, systems_button(self))
        self.arrange(
            column(controls, shares({self.table: 1, holder(self.results.spilling()): 2}), self.verdict, self.notice)
        )

    def _parcel_button(self) -> QPushButton:
        menu = QMenu(self)
        for text, act in (
            (tr("New parcel"), self.new_parcel),
            (tr("Load from a file…"), self._load),
            (tr("Start a hole or a contour"), self._start_ring),
            (tr("Rename…"), self._rename),
            (tr("Delete the parcel"), self._delete),
        ):
            add_action(menu, text, act, notice=self.notice)
        return menu_button(tr("Parcel"), tr("Add, load, rename or delete a parcel"), menu)

    @property
    def parcel(self) -> Parcel:
        parcels = self.project.parcels
        return parcels[min(self._index, len(parcels) - 1)] if parcels else self.project.in_hand(Parcel("1"))

    def store(self, parcel: Parcel, *, new: bool = False) -> None:
        count, before = len(self.project.parcels), self._index
        self._index = count if new else max(min(self._index, count - 1), 0)
        try:
            self.document.edit(
                tr("Areas"), parcels=put(self.project.parcels, {self._index: self.project.in_hand(parcel)})
            )
        except IsocolError:
            self._index = before
            raise

    def _store_typed(self, parcel: Parcel) -> None:
        self.store(self.project.as_typed(parcel))

    def refresh(self) -> None:
        parcel, parcels = self.parcel, self.project.parcels
        self.choice.offer({index: item.name for index, item in enumerate(parcels or [parcel])})
        self.choice.select(min(self._index, len(parcels) - 1))
        self.given_in.select(parcel.plane)
        zones = {number: tr("Zone {}").format(number) for number in range(1, len(self.project.system.zones) + 1)}
        self.zone.offer(zones if parcel.zone else {0: tr("No zone"), **zones})
        self.zone.select(parcel.zone)
        self.zone.setVisible(bool(self.project.split and parcel.plane and not parcel.local))
        for widget in (self.given_in, self.add, self.level):
            widget.setEnabled(not (parcel.local and parcel.vertices))
        self.level.display(parcel.height, trimmed(parcel.height, 3))
        self.model.display(parcel)
        self._show_areas(parcel)

    def _show_areas(self, parcel: Parcel) -> None:
        try:
            self.results.fill(area_table(self.project, parcel), (0,) if parcel.local else (0, -1))
            if warnings := [] if parcel.local else parcel.figure(self.project.system).warnings:
                self.verdict.warn(" ".join([*warnings, _rings_found(parcel)]).strip())
            else:
                self.verdict.tell(_rings_found(parcel))
        except IsocolError as error:
            self.results.clear()
            if not parcel.vertices:
                self.verdict.tell(tr("Type, paste, click or load the parcel's vertices."))
            elif len(parcel.vertices) < 3:  # it is still being typed
                self.verdict.tell(str(error))
            else:
                self.verdict.warn(error)

    def _choose(self, index: int) -> None:
        self._index = index
        self.refresh()
        self.selected.emit()

    def new_parcel(self) -> None:
        self.store(Parcel(str(len(self.project.parcels) + 1)), new=True)

    def _delete(self) -> None:
        self.document.edit(
            tr("Areas"), parcels=without(self.project.parcels, {min(self._index, len(self.project.parcels) - 1)})
        )

    def _rename(self) -> None:
        if name := ask.text(self, tr("Name"), self.parcel.name):
            self.store(replace(self.parcel, name=name))

    def _start_ring(self) -> None:
        vertices = self.parcel.vertices
        self.store(
            replace(self.parcel, vertices=(*vertices, Vertex(ring=max((v.ring for v in vertices), default=0) + 1)))
        )

    def _set_kind(self, plane: bool) -> None:
        self.store(self.parcel.given_in(self.project.system, plane))

    def _set_zone(self, number: int) -> None:
        self.store(replace(self.parcel, zone=number))

    def _set_height(self, height: float) -> None:
        self.store(replace(self.parcel, height=height))

    def _clicked(self, lat: float, lon: float) -> None:
        self.store(with_vertex_at(self.project, self.parcel, lat, lon))

    def _load(self) -> None:
        from isocol_gui.pickers.questions import ask_boundary_file

        if path := ask_boundary_file(self):
            self.load(path)

    def load(self, path: Path) -> None:
        from isocol.formats.parcel_files import Request, read_parcels
        from isocol_gui.pickers.questions import Answers, answered_options

        zone = self.document.zone

        def read(answers: Answers, _: Progress) -> tuple[list[Parcel], list[str]]:
            wanted = (answers["parcel"],) if "parcel" in answers else ()
            options, operation = answered_options(answers), answers.get("operation", "")
            return read_parcels(path, zone, Request(zone, answers.get("system"), wanted, options, operation))

        def take(parcels: list[Parcel]) -> None:
            if self.document.zone is not zone:
                raise IsocolError(tr("The zone changed meanwhile, so the result was dropped."))
            before = self.project.parcels
            self.document.edit(tr("Areas"), parcels=(*before, *map(self.project.in_hand, parcels)))
            self._choose(len(before))
            if len(self.project.parcels) > MOST_FIGURES:
                self.notice.tell(tr("The map shows only the first {} parcels.").format(MOST_FIGURES))

        self.read_file(read, take)

    def working(self) -> Worked:
        project, parcel = self.project, self.parcel
        return tr("Parcel {}").format(parcel.name), lambda work: parcel_steps(work, project, parcel)
