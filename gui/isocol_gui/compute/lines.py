"""The Lines tab: the direct and inverse problems, and each line's details."""

from dataclasses import replace
from typing import Any

from PySide6.QtWidgets import QStackedWidget, QTabBar

from isocol.errors import IsocolError
from isocol.geodesy.angles import format_dms, parse_angle
from isocol.geodesy.numbers import fixed, parse_number
from isocol.geodesy.plane import Solution
from isocol.i18n import tr
from isocol.survey.lines import Line
from isocol.survey.points import Point, end_text
from isocol.survey.rows import put, without
from isocol.systems.base import Coordinates, Grid
from isocol_gui.compute.line_details import ChordPage, ReductionPage, SystemsPage
from isocol_gui.panel import Panel, Workbench
from isocol_gui.state.document import Document
from isocol_gui.widgets.basics import Choice, Notice, column, row
from isocol_gui.widgets.table import Cell, Edits, TableColumn, TableModel, TableView

_DIRECT = {False: ("distance", "bearing"), True: ("geodesic", "azimuth")}
_MOST_CHECKED = 200  # lines solved at each edit to find warnings; the others are marked as they come into view


def _figures(line: Solution) -> dict[str, float]:
    start, end = line.start, line.end
    lengths = {"distance": line.distance, "geodesic": line.geodesic_length, "x": end.x, "y": end.y}
    return lengths | {
        "bearing": start.bearing,
        "azimuth": start.azimuth,
        "gamma": start.convergence,
        "delta": start.arc_to_chord,
    }


class LinesModel(TableModel):
    def __init__(self, document: Document, notice: Notice) -> None:
        super().__init__(notice)
        self.document = document
        self._solved: dict[int, Solution | str | None] = {}

    def refresh(self) -> None:
        self._solved = {}
        end_tip = tr("A point's name, or coordinates: B and L, or X=… Y=…")
        columns = [
            TableColumn("start", tr("From"), end_tip, 6, True, False),
            TableColumn("end", tr("To"), end_tip + ". " + tr("Leave it empty for a direct problem."), 6, True, False),
            TableColumn("distance", tr("Distance, m"), tr("Distance in the plane, metres"), 12, True),
            TableColumn("bearing", tr("Bearing α"), tr("Grid bearing, clockwise from the X axis, degrees"), 14, True),
            TableColumn("geodesic", tr("Geodesic, m"), tr("Length on the ellipsoid, metres"), 12, True),
            TableColumn("azimuth", tr("Azimuth A"), tr("Azimuth of the geodesic at the start, degrees"), 14, True),
            TableColumn("gamma", "γ", tr("Meridian convergence at the start, degrees"), 12),
            TableColumn("delta", "δ, ″", tr("Arc-to-chord correction at the start, seconds: α = A − γ + δ"), 8),
            TableColumn("x", tr("End X north, m"), tr("Northing in the zone, metres")),
            TableColumn("y", tr("End Y east, m"), tr("Easting in the zone, metres")),
            TableColumn("note", tr("Note"), "", 20, numeric=False),
        ]
        if self.document.project.split:
            beside_azimuth = [column.key for column in columns].index("azimuth") + 1
            columns.insert(
                beside_azimuth, TableColumn("zone", tr("Zone"), tr("A line is worked in the zone of its start"), 4)
            )
        self.show(columns, len(self.document.project.lines))

    def solved(self, row: int) -> Solution | str | None:
        """The solution, the cause of its failure, or None while the line is incomplete."""
        project = self.document.project
        if row not in self._solved:
            try:
                self._solved[row] = (
                    project.lines[row].solve(project.system, project.named) if row < len(project.lines) else None
                )
            except IsocolError as error:
                self._solved[row] = str(error)
        return self._solved[row]

    def suspect_rows(self) -> list[int]:
        return list(range(min(len(self.document.project.lines), _MOST_CHECKED)))

    def grid(self, row: int) -> Grid:
        project = self.document.project
        return project.lines[row].grid(project.system, project.named)

    def cell(self, row: int, key: str) -> Cell:
        lines, solved = self.document.project.lines, self.solved(row)
        line = lines[row] if row < len(lines) else Line()
        if key in ("start", "end"):
            return Cell(end_text(getattr(line, key)), typed=True, problem=isinstance(solved, str))
        if key == "note":
            if not isinstance(solved, Solution):
                return Cell(solved or "", problem=True)
            ends = [Coordinates.single(end.lat, end.lon) for end in (solved.start, solved.end)]
            inside = all(self.grid(row).inside(end, end)[0] for end in ends)
            return Cell("" if inside else tr("Outside the zone"), problem=True)
        if key == "zone":
            return Cell(str(self.document.project.number_of(self.grid(row))) if isinstance(solved, Solution) else "")
        typed = {} if line.end else dict(zip(_DIRECT[line.on_ellipsoid], (line.length, line.direction), strict=True))
        value = typed[key] if key in typed else _figures(solved)[key] if isinstance(solved, Solution) else None
        if value is None:
            return Cell()
        return Cell(
            format_dms(value, 2 if key == "gamma" else 4)
            if key in ("bearing", "azimuth", "gamma")
            else fixed(value, 3 if key == "delta" else 4),
            key in typed,
        )

    def _edited(self, row: int, cells: dict[str, str]) -> Line:
        project, solved = self.document.project, self.solved(row)
        line = project.lines[row] if row < len(project.lines) else Line()
        ends: dict[str, Any] = {key: project.parse_end(cells[key]) for key in ("start", "end") if key in cells}
        line = replace(line, **ends)
        if ends.get("end"):
            return replace(line, length=None, direction=None)
        for on_ellipsoid, keys in _DIRECT.items():
            own = on_ellipsoid == line.on_ellipsoid and not line.end
            if any(cells.get(key) for key in keys) or (own and cells.keys() & set(keys) and not any(cells.values())):
                known = (
                    [line.length, line.direction]
                    if own
                    else [_figures(solved)[key] for key in keys]
                    if isinstance(solved, Solution)
                    else [None, None]
                )
                parsers = zip(keys, (parse_number, parse_angle), known, strict=True)
                length, direction = (
                    old if key not in cells else parse(cells[key]) if cells[key] else None
                    for key, parse, old in parsers
                )
                return replace(line, end="", length=length, direction=direction, on_ellipsoid=on_ellipsoid)
        return line

    def write(self, edits: Edits) -> None:
        project = self.document.project
        changed = {index: self._edited(index, cells) for index, cells in edits.items()}
        for line in changed.values():
            line.solve(project.system, project.named)
        self.document.edit(tr("Lines"), lines=put(project.lines, changed))

    def remove(self, rows: set[int]) -> None:
        self.document.edit(tr("Lines"), lines=without(self.document.project.lines, rows))


class LinesPanel(Panel):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self.model = LinesModel(self.document, self.notice)
        self.table, self.warnings = TableView(self.model), Notice()
        self.details = (SystemsPage(self), ReductionPage(self), ChordPage(self))
        self.pages, stack = QTabBar(drawBase=False, expanding=False), QStackedWidget()
        for title, page in zip(
            (tr("Problems"), tr("In each system"), tr("Reduction"), tr("Geodesic and chord")),
            (self.table, *self.details),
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
        self.working = self.working_button(self._working)
        self.arrange(
            column(
                row(self.pages, self.line, None, self.keep_end, self._delete, self.working),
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

    def current(self) -> tuple[int, Line, Solution]:
        index = min(self.table.row, len(self.project.lines) - 1)
        solved = self.model.solved(index) if index >= 0 else None
        if not isinstance(solved, Solution):
            raise IsocolError(solved or tr("The line needs a start, and either an end or a length and a direction."))
        return index, self.project.lines[index], solved

    def refresh(self) -> None:
        self.model.refresh()
        self.warnings.warn(self.model.warnings())
        page = self.pages.currentIndex()
        for widget, wanted in ((self.line, page > 0), (self.keep_end, page == 0), (self._delete, page == 0)):
            widget.setVisible(wanted)
        if page:
            self.line.offer(
                {index: f"{index + 1}: {line.title}" for index, line in enumerate(self.project.lines[:2000])}
            )
            self.line.select(min(self.table.row, len(self.project.lines) - 1))
            details = self.details[page - 1]
            try:
                details.display(*self.current()[1:])
                details.show()
            except IsocolError as error:
                details.hide()
                self.notice.warn(error)

    def _keep_end(self) -> None:
        index, line, solved = self.current()
        if line.end:
            raise IsocolError(tr("This line's end is given already. Select a direct problem."))
        end = (
            Point("", solved.end.lat, solved.end.lon)
            if line.on_ellipsoid
            else Point("", solved.end.x, solved.end.y, plane=True, zone=self.project.number_of(self.model.grid(index)))
        )
        self.document.edit(tr("Points"), **self.project.with_points({len(self.project.points): end}))
        self.notice.tell(tr("The end is now the point “{}”.").format(self.project.points[-1].name))

    def _working(self) -> None:
        from isocol.reports.coursework import line_working

        line = self.current()[1]
        self.show_working(tr("Line {}").format(line.title), lambda work: line_working(work, self.project, line))
