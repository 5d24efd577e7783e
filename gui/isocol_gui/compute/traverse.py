"""The Traverse tab: direct problems in a chain, and the misclosure."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from isocol.errors import IsocolError
from isocol.geodesy.angles import format_dms, parse_angle
from isocol.geodesy.numbers import fixed, parse_number
from isocol.geodesy.plane import Solution
from isocol.i18n import tr
from isocol.project.worked import stations
from isocol.reports.coursework import traverse_working
from isocol.survey.rows import put, without
from isocol.survey.traverses import Leg, Traverse
from isocol_gui.compute.columns import end_columns, shown_end
from isocol_gui.compute.task import TaskPanel, Worked
from isocol_gui.panel import Workbench
from isocol_gui.widgets.basics import Choice, Figures, Notice, column, row
from isocol_gui.widgets.field import optional
from isocol_gui.widgets.table import TableView
from isocol_gui.widgets.table_model import Cell, Edits, TableColumn, TableModel

_PARSERS = {"length": optional(parse_number), "angle": optional(parse_angle)}


class _LegsModel(TableModel):
    def __init__(self, notice: Notice, store: Callable[[tuple[Leg, ...]], None]) -> None:
        super().__init__(notice)
        self._store = store
        self._legs: tuple[Leg, ...] = ()
        self._solved: list[Solution] = []

    def display(self, traverse: Traverse, solved: list[Solution]) -> None:
        self._legs, self._solved = traverse.legs, solved
        angle_tip = tr("The bearing, or the angle on the left of the way, degrees")
        columns = [
            TableColumn("length", tr("Distance, m"), tr("Distance in the plane, metres"), 13, editable=True),
            TableColumn("angle", tr("Angle") if traverse.turning else tr("Bearing α"), angle_tip, 14, editable=True),
        ]
        if traverse.turning:
            bearing_tip = tr("Grid bearing, clockwise from the X axis, degrees")
            columns.append(TableColumn("bearing", tr("Bearing α"), bearing_tip, 14))
        self.show(columns + end_columns(14), len(traverse.legs))

    def _leg(self, row: int) -> Leg:
        return self._legs[row] if row < len(self._legs) else Leg()

    def cell(self, row: int, key: str) -> Cell:
        leg = self._leg(row)
        if key == "length":
            return Cell("" if leg.length is None else fixed(leg.length, 4), typed=True)
        if key == "angle":
            return Cell("" if leg.angle is None else format_dms(leg.angle, 2), typed=True)
        if row >= len(self._solved):
            return Cell()
        solved = self._solved[row]
        return Cell(format_dms(solved.start.bearing, 2) if key == "bearing" else fixed(getattr(solved.end, key), 4))

    def write(self, edits: Edits) -> None:
        changed = {
            row: replace(self._leg(row), **{key: _PARSERS[key](text) for key, text in cells.items()})
            for row, cells in edits.items()
        }
        self._store(put(self._legs, changed))

    def remove(self, rows: set[int]) -> None:
        self._store(without(self._legs, rows))


class TraversePanel(TaskPanel):
    kind = "traverse"

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self.model = _LegsModel(self.notice, partial(self.change, "legs"))
        hint = tr("Name the starting point above. Then, in the row marked +, type each leg's distance and bearing.")
        self.table, self.misclosure = TableView(self.model, placeholder=hint), Figures(wrap=True)
        self.ends = {key: self.end_field(partial(self.change, key), 30) for key in ("start", "close")}
        self.ends["close"].setPlaceholderText(tr("the start"))
        angles = {False: tr("Bearings"), True: tr("Angles on the left")}
        self.turning = Choice(
            angles,
            tr("What is typed for each leg. The first leg always has a bearing."),
            partial(self.change, "turning"),
            self.notice,
        )
        self.keep = self.button(tr("Stations → points"), tr("Make the traverse's stations points"), self._keep)
        controls = row(
            tr("From"),
            self.ends["start"],
            tr("Closes on"),
            self.ends["close"],
            self.turning,
            None,
            self.keep,
        )
        self.arrange(column(controls, self.table, self.misclosure, self.notice))

    def change(self, key: str, value: Any) -> None:
        traverse = replace(self.project.traverse, **{key: value})
        traverse.misclosure(self.project.system, self.project.named)  # refuses one that cannot be solved
        self.document.edit(tr("Traverse"), traverse=traverse)

    def refresh(self) -> None:
        traverse, system = self.project.traverse, self.project.system
        for key, field in self.ends.items():
            field.display(getattr(traverse, key), shown_end(getattr(traverse, key)))
        self.turning.select(traverse.turning)
        try:
            solved, text = traverse.solve(system, self.project.named), self._describe_misclosure()
        except IsocolError as error:
            solved, text = [], str(error)
        self.model.display(traverse, solved)
        self.misclosure.setText(text)

    def _describe_misclosure(self) -> str:
        traverse, system, named = self.project.traverse, self.project.system, self.project.named
        gap = traverse.misclosure(system, named)
        if not gap:
            return tr("The traverse needs a start and at least one leg.")
        if not self.project.split:
            return gap.text
        return f"{gap.text}. " + tr("Worked in the zone of its start, {}.").format(traverse.grid(system, named).title)

    def _keep(self) -> None:
        points = stations(self.project)
        self.document.add_points(points)
        self.notice.tell(tr("Points added: {}.").format(len(points)))

    def working(self) -> Worked:
        project = self.project
        return tr("Traverse"), lambda work: traverse_working(work, project)
