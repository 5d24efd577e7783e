"""The Traverse tab: direct problems in a chain, and the misclosure."""

from dataclasses import replace
from functools import partial
from typing import Any

from isocol.errors import IsocolError
from isocol.geodesy.angles import format_dms, parse_angle
from isocol.geodesy.numbers import fixed, parse_number
from isocol.geodesy.plane import Solution
from isocol.i18n import tr
from isocol.survey.points import Point, end_text
from isocol.survey.rows import put, without
from isocol.survey.traverses import Leg
from isocol_gui.panel import Panel, Workbench
from isocol_gui.widgets.basics import Choice, column, label, row
from isocol_gui.widgets.table import Cell, Edits, TableColumn, TableModel, TableView


class _LegsModel(TableModel):
    def __init__(self, panel: "TraversePanel") -> None:
        super().__init__(panel.notice)
        self._panel = panel
        self.solved: list[Solution] = []

    def cell(self, row: int, key: str) -> Cell:
        legs = self._panel.project.traverse.legs
        if key in ("length", "angle"):
            value = getattr(legs[row], key) if row < len(legs) else None
            return Cell(
                "" if value is None else fixed(value, 4) if key == "length" else format_dms(value, 2), typed=True
            )
        if row >= len(self.solved):
            return Cell()
        leg = self.solved[row]
        return Cell(format_dms(leg.start.bearing, 2) if key == "bearing" else fixed(getattr(leg.end, key), 4))

    def write(self, edits: Edits) -> None:
        legs, changed = self._panel.project.traverse.legs, {}
        for index, cells in edits.items():
            values = {
                key: (parse_number if key == "length" else parse_angle)(text) if text else None
                for key, text in cells.items()
            }
            changed[index] = replace(legs[index] if index < len(legs) else Leg(), **values)
        self._panel.change("legs", put(legs, changed))

    def remove(self, rows: set[int]) -> None:
        self._panel.change("legs", without(self._panel.project.traverse.legs, rows))


class TraversePanel(Panel):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self.model = _LegsModel(self)
        self.table, self.misclosure = TableView(self.model), label(wrap=True)
        tip = tr("A point's name, or coordinates: B and L, or X=… Y=…")
        self.ends = {
            key: self.field(tip, lambda text: self.project.parse_end(text), partial(self.change, key), 12)
            for key in ("start", "close")
        }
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
            self.working_button(self._working),
        )
        self.arrange(column(controls, self.table, self.misclosure, self.notice))

    def change(self, key: str, value: Any) -> None:
        traverse = replace(self.project.traverse, **{key: value})
        traverse.misclosure(self.project.system, self.project.named)
        self.document.edit(tr("Traverse"), traverse=traverse)

    def refresh(self) -> None:
        traverse, system = self.project.traverse, self.project.system
        for key, field in self.ends.items():
            field.display(getattr(traverse, key), end_text(getattr(traverse, key)))
        self.turning.select(traverse.turning)
        try:
            self.model.solved, gap = (
                traverse.solve(system, self.project.named),
                traverse.misclosure(system, self.project.named),
            )
            text = gap.text if gap else tr("The traverse needs a start and at least one leg.")
            if gap and self.project.split:
                zone = traverse.grid(system, self.project.named)
                text += ". " + tr("Worked in the zone of its start, {}.").format(zone.title)
            self.misclosure.setText(text)
        except IsocolError as error:
            self.model.solved = []
            self.misclosure.setText(str(error))
        bearing_tip = tr("Grid bearing, clockwise from the X axis, degrees")
        columns = [
            TableColumn("length", tr("Distance, m"), tr("Distance in the plane, metres"), 13, True),
            TableColumn(
                "angle",
                tr("Angle") if traverse.turning else tr("Bearing α"),
                tr("The bearing, or the angle on the left of the way, degrees"),
                14,
                True,
            ),
            TableColumn("x", tr("End X north, m"), tr("Northing in the zone, metres"), 14),
            TableColumn("y", tr("End Y east, m"), tr("Easting in the zone, metres"), 14),
        ]
        if traverse.turning:
            columns.insert(2, TableColumn("bearing", tr("Bearing α"), bearing_tip, 14))
        self.model.show(columns, len(traverse.legs))

    def _keep(self) -> None:
        project = self.project
        zone = project.number_of(project.traverse.grid(project.system, project.named)) if self.model.solved else 0
        stations = {
            len(self.project.points) + n: Point("", leg.end.x, leg.end.y, plane=True, zone=zone)
            for n, leg in enumerate(self.model.solved)
        }
        self.document.edit(tr("Points"), **self.project.with_points(stations))
        self.notice.tell(tr("Points added: {}.").format(len(stations)))

    def _working(self) -> None:
        from isocol.reports.coursework import traverse_working

        self.show_working(tr("Traverse"), lambda work: traverse_working(work, self.project))
