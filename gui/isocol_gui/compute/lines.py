"""The Lines tab: the list of direct and inverse problems, and each line's details."""

import math
from dataclasses import replace
from typing import Any

from PySide6.QtWidgets import QStackedWidget, QTabBar

from isocol.errors import IsocolError
from isocol.geodesy.angles import format_dms, parse_angle
from isocol.geodesy.numbers import fixed
from isocol.geodesy.plane import Solution
from isocol.geodesy.units import LengthUnit
from isocol.i18n import tr
from isocol.project.worked import WorkedLine
from isocol.reports.problems import line_working
from isocol.survey.lines import Line
from isocol.survey.rows import put, without
from isocol_gui.compute.columns import distance_column, end_columns, shown_end
from isocol_gui.compute.line_details import ChordPage, ReductionPage, SystemsPage
from isocol_gui.compute.task import TaskPanel, Worked
from isocol_gui.panel import Workbench
from isocol_gui.state.document import Document
from isocol_gui.widgets.basics import Choice, Notice, column, holder, row
from isocol_gui.widgets.field import optional
from isocol_gui.widgets.table import TableView
from isocol_gui.widgets.table_model import Cell, Edits, TableColumn, TableModel

_IN_PLANE, _ON_ELLIPSOID = ("distance", "bearing"), ("geodesic", "azimuth")  # the columns of a direct problem
_MOST_CHECKED = 200  # lines solved at each edit to find warnings; the others are marked as they come into view
_MOST_LISTED = 2000


def _figures(line: Solution) -> dict[str, float]:
    """A line in plain X, Y lacks those that need the Earth."""
    figures = {
        "distance": line.distance,
        "bearing": line.start.bearing,
        "geodesic": line.geodesic_length,
        "azimuth": line.start.azimuth,
        "gamma": line.start.convergence,
        "delta": line.start.arc_to_chord,
        "x": line.end.x,
        "y": line.end.y,
    }
    return {key: value for key, value in figures.items() if math.isfinite(value)}


def _figure_text(key: str, value: float, unit: LengthUnit) -> str:
    if key in ("bearing", "azimuth"):
        return format_dms(value, 4)
    if key == "gamma":
        return format_dms(value, 2)
    return fixed(value, 3) if key == "delta" else fixed(value / unit.metres, 4)


def _typed_figures(line: Line) -> dict[str, float | None]:
    """By column. An inverse problem has none."""
    if line.end:
        return {}
    length, direction = _ON_ELLIPSOID if line.on_ellipsoid else _IN_PLANE
    return {length: line.length, direction: line.direction}


def _edited_pair(line: Line, cells: dict[str, str]) -> tuple[str, str] | None:
    """The length and direction that have been given text; or the line's own, if cells have only been cleared."""
    for pair in (_IN_PLANE, _ON_ELLIPSOID):
        cleared = any(key in cells and key in _typed_figures(line) for key in pair) and not any(cells.values())
        if cleared or any(cells.get(key) for key in pair):
            return pair
    return None


class LinesModel(TableModel):
    def __init__(self, document: Document, notice: Notice) -> None:
        super().__init__(notice)
        self.document = document
        self._solved: dict[int, WorkedLine | str | None] = {}

    def refresh(self) -> None:
        self._solved, unit = {}, self.document.project.length_unit
        end_tip = tr("A point's name, or coordinates: B and L, or X=… Y=…")
        columns = [
            TableColumn("start", tr("From"), end_tip, 6, editable=True, numeric=False),
            TableColumn(
                "end",
                tr("To"),
                end_tip + ". " + tr("Leave it empty for a direct problem."),
                6,
                editable=True,
                numeric=False,
            ),
            distance_column(unit, "distance", 12),
            TableColumn(
                "bearing", tr("Bearing α"), tr("Grid bearing, clockwise from the X axis, degrees"), 14, editable=True
            ),
            TableColumn(
                "geodesic", tr("Geodesic, {}").format(unit.symbol), tr("Length on the ellipsoid"), 12, editable=True
            ),
            TableColumn(
                "azimuth", tr("Azimuth A"), tr("Azimuth of the geodesic at the start, degrees"), 14, editable=True
            ),
            TableColumn("gamma", "γ", tr("Meridian convergence at the start, degrees"), 12),
            TableColumn("delta", "δ, ″", tr("Arc-to-chord correction at the start, seconds: α = A − γ + δ"), 8),
            *end_columns(unit, 12),
            TableColumn("note", tr("Note"), "", 20, numeric=False),
        ]
        if self.document.project.split:
            beside_azimuth = [column.key for column in columns].index("azimuth") + 1
            columns.insert(
                beside_azimuth, TableColumn("zone", tr("Zone"), tr("A line is worked in the zone of its start"), 4)
            )
        self.show(columns, len(self.document.project.lines))

    def _line(self, row: int) -> Line:
        lines = self.document.project.lines
        return lines[row] if row < len(lines) else Line()

    def solved(self, row: int) -> WorkedLine | str | None:
        """The line with its solution, the cause of its failure, or None while it is incomplete."""
        if row not in self._solved:
            try:
                self._solved[row] = WorkedLine.of(self.document.project, self._line(row))
            except IsocolError as error:
                self._solved[row] = str(error)
        return self._solved[row]

    def suspect_rows(self) -> list[int]:
        return list(range(min(len(self.document.project.lines), _MOST_CHECKED)))

    def _shown_figures(self, row: int) -> dict[str, float]:
        solved = self.solved(row)
        return _figures(solved.solution) if isinstance(solved, WorkedLine) else {}

    def cell(self, row: int, key: str) -> Cell:
        line, solved = self._line(row), self.solved(row)
        if key in ("start", "end"):
            return Cell(shown_end(getattr(line, key)), typed=True, problem=isinstance(solved, str))
        if key == "note":
            if isinstance(solved, WorkedLine):
                if solved.is_local:
                    return Cell(tr("Plain X, Y"))
                return Cell("" if solved.inside else tr("Outside the zone"), problem=True)
            return Cell(solved or "", problem=True)
        if key == "zone":
            return Cell(
                str(solved.project.number_of(solved.grid))
                if isinstance(solved, WorkedLine) and not solved.is_local
                else ""
            )
        typed = _typed_figures(line)
        value = typed[key] if key in typed else self._shown_figures(row).get(key)
        unit = self.document.project.length_unit
        return Cell() if value is None else Cell(_figure_text(key, value, unit), typed=key in typed)

    def _edited(self, row: int, cells: dict[str, str]) -> Line:
        """An end makes the line an inverse problem; a length or a direction makes it a direct one."""
        project = self.document.project
        ends: dict[str, Any] = {key: project.parse_end(cells[key]) for key in ("start", "end") if key in cells}
        line = replace(self._line(row), **ends)
        if ends.get("end"):
            return replace(line, length=None, direction=None)
        pair = _edited_pair(line, cells)
        if pair is None:
            return line
        known = self._shown_figures(row) | _typed_figures(line)
        length, direction = (
            optional(parse)(cells[key]) if key in cells else known.get(key)
            for key, parse in zip(pair, (project.length_unit.parse_as_metres, parse_angle), strict=True)
        )
        return replace(line, end="", length=length, direction=direction, on_ellipsoid=pair == _ON_ELLIPSOID)

    def write(self, edits: Edits) -> None:
        project = self.document.project
        changed = {index: self._edited(index, cells) for index, cells in edits.items()}
        for line in changed.values():
            line.solve(project.system, project.named)  # refuses one that cannot be solved
        self.document.edit(tr("Lines"), lines=put(project.lines, changed))

    def remove(self, rows: set[int]) -> None:
        self.document.edit(tr("Lines"), lines=without(self.document.project.lines, rows))


class LinesPanel(TaskPanel):
    kind = "lines"

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self.model = LinesModel(self.document, self.notice)
        hint = tr(
            "Solve an inverse or a direct problem in its own tab, and it is listed here. Or type in the row marked +: "
            "From and To, or From with a distance and a bearing."
        )
        self.table, self.warnings = TableView(self.model, placeholder=hint), Notice()
        self.table.row_chosen.connect(self.selected)
        self.details = (SystemsPage(self), ReductionPage(self, self._current), ChordPage())
        self.pages, stack = QTabBar(drawBase=False, expanding=False), QStackedWidget()
        for title, page in zip(
            (tr("Problems"), tr("In each system"), tr("Reduction"), tr("Geodesic and chord")),
            (holder(self.table.spilling()), *self.details),
            strict=True,
        ):
            self.pages.addTab(title)
            stack.addWidget(page)
        self.pages.currentChanged.connect(stack.setCurrentIndex)
        self.pages.currentChanged.connect(self._turned)
        self.line = Choice({}, tr("The line whose details are shown"), self._chosen).narrow(8)
        self.keep_end = self.button(
            tr("End → point"), tr("Make the end of the selected direct problem a point"), self._keep_end
        )
        self._delete = self.button(tr("Delete"), tr("Delete the selected rows"), self.table.delete_rows)
        self.arrange(
            column(
                row(self.pages, self.line, None, self.keep_end, self._delete),
                stack,
                self.warnings,
                self.notice,
            )
        )

    def _turned(self) -> None:
        self.notice.tell()
        self.refresh()

    def _chosen(self, index: int) -> None:
        self.table.setCurrentIndex(self.model.index(index, 0))
        self._turned()

    def _current_index(self) -> int:
        return max(min(self.table.row, len(self.project.lines) - 1), 0)

    def _current(self) -> tuple[int, WorkedLine]:
        solved = self.model.solved(self._current_index())
        if not isinstance(solved, WorkedLine):
            raise IsocolError(solved or tr("The line needs a start, and either an end or a length and a direction."))
        return self._current_index(), solved

    def refresh(self) -> None:
        self.model.refresh()
        self.warnings.warn(self.model.warnings())
        on_table = self.pages.currentIndex() == 0
        self.line.setVisible(not on_table)
        self.keep_end.setVisible(on_table)
        self._delete.setVisible(on_table)
        if not on_table:
            self._show_details()

    def _show_details(self) -> None:
        listed = enumerate(self.project.lines[:_MOST_LISTED])
        self.line.offer({index: f"{index + 1}: {line.title}" for index, line in listed})
        self.line.select(self._current_index())
        details = self.details[self.pages.currentIndex() - 1]
        try:
            details.display(self._current()[1])
            details.show()
        except IsocolError as error:
            details.hide()
            self.notice.warn(error)

    def _keep_end(self) -> None:
        self.document.add_points([self._current()[1].end_point()])
        self.notice.tell(tr("The end is now the point “{}”.").format(self.project.points[-1].name))

    def working(self) -> Worked:
        project, line = self.project, self._current()[1].line
        return tr("Line {}").format(line.title), lambda work: line_working(work, project, line)
