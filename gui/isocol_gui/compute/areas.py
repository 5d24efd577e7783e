"""The Areas tab: a parcel's vertices, and its area on each surface."""

from dataclasses import replace
from typing import Any

from PySide6.QtWidgets import QMenu

from isocol.errors import IsocolError
from isocol.geodesy.angles import format_dms, parse_latitude, parse_longitude
from isocol.geodesy.numbers import fixed, parse_number, trimmed
from isocol.i18n import tr
from isocol.reports.document import Table
from isocol.reports.measurements import area_table
from isocol.survey.parcels import Parcel, Vertex
from isocol.survey.rows import put, without
from isocol.systems.local import check_reference_height
from isocol_gui.compute.points import coordinate_columns
from isocol_gui.compute.systems_menu import systems_button
from isocol_gui.panel import Panel, Workbench
from isocol_gui.widgets import ask
from isocol_gui.widgets.basics import Choice, Notice, add_action, column, row
from isocol_gui.widgets.table import Cell, Edits, TableColumn, TableModel, TableView, TextTable


def _ring_number(text: str) -> int:
    if not (text.isdecimal() and 0 < int(text[:9]) < 10_000):
        raise IsocolError(tr("The ring is a whole number: 1 for the outer border, and 2, 3 … for holes."))
    return int(text)


class _VerticesModel(TableModel):
    def __init__(self, panel: "AreasPanel") -> None:
        super().__init__(panel.notice)
        self._panel = panel

    def cell(self, row: int, key: str) -> Cell:
        parcel = self._panel.parcel
        value = getattr(parcel.vertices[row], key) if row < len(parcel.vertices) else None
        return Cell(
            ""
            if value is None
            else str(value)
            if key == "ring"
            else fixed(value, 3)
            if parcel.plane
            else format_dms(value, 4)
        )

    def write(self, edits: Edits) -> None:
        parcel, changed = self._panel.parcel, {}
        parsers: dict[str, Any] = (
            {"a": parse_number, "b": parse_number} if parcel.plane else {"a": parse_latitude, "b": parse_longitude}
        )
        ring = parcel.vertices[-1].ring if parcel.vertices else 1
        for index, cells in edits.items():
            values: dict[str, Any] = {
                key: _ring_number(text or "1") if key == "ring" else parsers[key](text) if text else None
                for key, text in cells.items()
            }
            changed[index] = replace(
                parcel.vertices[index] if index < len(parcel.vertices) else Vertex(ring=ring), **values
            )
        self._panel.store(replace(parcel, vertices=put(parcel.vertices, changed)))

    def remove(self, rows: set[int]) -> None:
        self._panel.store(replace(self._panel.parcel, vertices=without(self._panel.parcel.vertices, rows)))

    def paste(self, text: str, row: int, column: int) -> None:
        from isocol.formats.tables.pasted import pasted_points

        parcel, cells = self._panel.parcel, text.strip().partition("\n")[0].split("\t")
        if column or (len(cells) == 3 and cells[2].strip().isdecimal() and len(cells[2].strip()) < 3):  # our own rows
            super().paste(text, row, column)
            return
        points, notes = pasted_points(text, self._panel.document.zone, parcel.plane if parcel.vertices else None)
        ring = parcel.vertices[min(row, len(parcel.vertices) - 1)].ring if parcel.vertices else 1
        vertices = put(parcel.vertices, {index: Vertex(p.a, p.b, ring) for index, p in enumerate(points, row)})
        plane = points[0].plane
        self._panel.store(replace(parcel, vertices=vertices, plane=plane, zone=parcel.zone if plane else 0))
        self.notice.tell(" ".join(notes))


class AreasPanel(Panel):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self._index = 0
        self.model = _VerticesModel(self)
        self.table, self.results, self.verdict = TableView(self.model), TextTable(), Notice()
        self.choice = Choice({}, tr("The parcel that is shown"), self._choose).narrow(6)
        more, menu = self.button(tr("Parcel"), tr("Add, load, rename or delete a parcel"), lambda: None), QMenu(self)
        for text, act in (
            (tr("New parcel"), self._new),
            (tr("Load from a file…"), self._load),
            (tr("Start a hole"), self._start_hole),
            (tr("Rename…"), self._rename),
            (tr("Delete the parcel"), self._delete),
        ):
            add_action(menu, text, act, notice=self.notice)
        more.setMenu(menu)
        self.kind = Choice(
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
        self.working = self.working_button(self._working)
        tables = row(self.table, self.results)
        tables.setStretch(0, 1)
        tables.setStretch(1, 2)
        self.arrange(
            column(
                row(
                    self.choice,
                    more,
                    self.kind,
                    self.zone,
                    self.add,
                    tr("Height, m"),
                    self.level,
                    None,
                    systems_button(self),
                    self.working,
                ),
                tables,
                self.verdict,
                self.notice,
            )
        )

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

    def refresh(self) -> None:
        parcel, parcels = self.parcel, self.project.parcels
        self.choice.offer({index: item.name for index, item in enumerate(parcels or [parcel])})
        self.choice.select(min(self._index, len(parcels) - 1))
        self.kind.select(parcel.plane)
        zones = {number: tr("Zone {}").format(number) for number in range(1, len(self.project.system.zones) + 1)}
        self.zone.offer(zones if parcel.zone else {0: tr("No zone"), **zones})
        self.zone.select(parcel.zone)
        self.zone.setVisible(bool(self.project.split and parcel.plane))
        self.level.display(parcel.height, trimmed(parcel.height, 3))
        pair = coordinate_columns()[2:] if parcel.plane else coordinate_columns()[:2]
        ring = TableColumn(
            "ring", tr("Ring"), tr("The ring is a whole number: 1 for the outer border, and 2, 3 … for holes."), 3, True
        )
        self.model.show(
            [
                replace(pair[0], key="a", width=pair[0].width - 2),
                replace(pair[1], key="b", width=pair[1].width - 2),
                ring,
            ],
            len(parcel.vertices),
        )
        try:
            figure = parcel.figure(self.project.system)
            self.results.fill(area_table(self.project, parcel), (0, -1))
            self.verdict.warn(" ".join(figure.warnings))
        except IsocolError as error:
            self.results.fill(Table([], []))
            (self.verdict.warn if len(parcel.vertices) > 2 else self.verdict.tell)(
                str(error) if parcel.vertices else tr("Type, paste, click or load the parcel's vertices.")
            )

    def _choose(self, index: int) -> None:
        self._index = index
        self.refresh()

    def _new(self) -> None:
        self.store(Parcel(str(len(self.project.parcels) + 1)), new=True)

    def _delete(self) -> None:
        self.document.edit(
            tr("Areas"), parcels=without(self.project.parcels, {min(self._index, len(self.project.parcels) - 1)})
        )

    def _rename(self) -> None:
        if name := ask.text(self, tr("Name"), self.parcel.name):
            self.store(replace(self.parcel, name=name))

    def _start_hole(self) -> None:
        vertices = self.parcel.vertices
        self.store(
            replace(self.parcel, vertices=(*vertices, Vertex(ring=max((v.ring for v in vertices), default=0) + 1)))
        )

    def _set_kind(self, plane: bool) -> None:
        self.store(self.parcel.given_in(self.project.system, plane))

    def _set_zone(self, number: int) -> None:
        self.store(replace(self.parcel, zone=number))

    def _set_height(self, height: float) -> None:
        check_reference_height(height)
        self.store(replace(self.parcel, height=height))

    def _clicked(self, lat: float, lon: float) -> None:
        parcel = self.parcel
        a, b, system = lat, lon, self.project.system
        if parcel.plane:
            grid = parcel.grid(system) if parcel.rings else system.grid_at(lat, lon)
            a, b = (round(value, 3) for value in grid.projection.forward(lat, lon))
            parcel = replace(parcel, zone=self.project.number_of(grid))
        last = parcel.vertices[-1] if parcel.vertices else Vertex()
        index = max(len(parcel.vertices) - (last.a is None and last.b is None), 0)
        self.store(replace(parcel, vertices=put(parcel.vertices, {index: Vertex(a, b, last.ring)})))

    def _load(self) -> None:
        from isocol.formats.parcel_files import read_parcel
        from isocol_gui.pickers.questions import table_options

        zone = self.document.zone

        def take(parcel: Parcel) -> None:
            if self.document.zone is not zone:
                raise IsocolError(tr("The zone changed meanwhile, so the result was dropped."))
            self.store(parcel, new=True)

        if path := ask.open_boundaries(self):
            self.read_file(lambda answers, _: read_parcel(path, zone, table_options(answers)), take)

    def _working(self) -> None:
        from isocol.reports.coursework import parcel_working

        self.show_working(
            tr("Parcel {}").format(self.parcel.name), lambda work: parcel_working(work, self.project, self.parcel)
        )
