"""The inverse and the direct problem as forms. Each edits one of the project's lines."""

import math
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLayout

from isocol.errors import IsocolError
from isocol.geodesy.angles import format_dms, parse_angle, short_dms
from isocol.geodesy.numbers import fixed, trimmed
from isocol.geodesy.plane import Solution
from isocol.geodesy.units import LengthUnit
from isocol.i18n import QT_TR_NOOP, tr
from isocol.project.worked import WorkedLine, end_typed_over, with_coordinate
from isocol.reports.numerals import rhumb
from isocol.reports.problems import line_working
from isocol.survey.lines import Line
from isocol.survey.points import End, Point, resolve
from isocol.survey.rows import put
from isocol_gui.compute.columns import shown_end
from isocol_gui.compute.sketch import LineSketch
from isocol_gui.compute.task import TaskPanel, Worked
from isocol_gui.compute.unit_label import UnitLabel
from isocol_gui.panel import Workbench
from isocol_gui.widgets.basics import Choice, Figures, Notice, bold, column, holder, label, row, shares
from isocol_gui.widgets.field import TextField, optional
from isocol_gui.widgets.group import form_of, group

_MOST_LISTED = 500
_RESULTS = {
    "x": QT_TR_NOOP("End X north, {}"),
    "y": QT_TR_NOOP("End Y east, {}"),
    "dx": QT_TR_NOOP("ΔX, {}"),
    "dy": QT_TR_NOOP("ΔY, {}"),
    "lat": QT_TR_NOOP("B, latitude"),
    "lon": QT_TR_NOOP("L, longitude"),
    "distance": QT_TR_NOOP("Distance d, {}"),
    "bearing": QT_TR_NOOP("Bearing α"),
    "rhumb": QT_TR_NOOP("Rhumb"),
    "geodesic": QT_TR_NOOP("Geodesic, {}"),
    "azimuth": QT_TR_NOOP("Azimuth A"),
    "gamma": QT_TR_NOOP("Convergence γ"),
    "delta": QT_TR_NOOP("Correction δ, ″"),
}


def _result_texts(line: Solution, unit: LengthUnit) -> dict[str, str]:
    start, end = line.start, line.end
    lengths = {"x": end.x, "y": end.y, "dx": end.x - start.x, "dy": end.y - start.y}
    lengths |= {"distance": line.distance, "geodesic": line.geodesic_length}
    angles = {"lat": end.lat, "lon": end.lon, "bearing": start.bearing, "azimuth": start.azimuth}
    texts = {key: fixed(value / unit.metres, 4) for key, value in lengths.items() if math.isfinite(value)}
    texts |= {key: format_dms(value, 4) for key, value in angles.items() if math.isfinite(value)}
    texts["rhumb"] = rhumb(start.bearing, 4)
    if math.isnan(line.geodesic_length):  # plain X, Y
        return texts
    return texts | {"gamma": format_dms(start.convergence, 2), "delta": fixed(start.arc_to_chord, 3)}


def _is_given(end: End) -> bool:
    return bool(end) if isinstance(end, str) else end.a is not None and end.b is not None


class _ProblemPanel(TaskPanel):
    """A line goes into the project as soon as it is complete. Until then it is a draft that only the form has."""

    kind = "lines"
    ends: tuple[str, ...]
    answers: tuple[str, ...]
    """The keys of the results. The first two are what the problem asks for."""

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self._index: int | None = None
        self._draft: Line | None = None
        self.fields: dict[str, TextField] = {}
        self.results = {key: Figures() for key in self.answers}
        for number, shown in enumerate(self.results.values()):
            shown.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
            if number < 2:
                bold(shown)
        self.result_form = form_of(
            *((UnitLabel(self.document, tr(_RESULTS[key])), shown) for key, shown in self.results.items())
        )
        self.sketch, self.status, self.warnings = LineSketch(), label(wrap=True), Notice()
        self.choice = Choice({}, tr("The line that the form shows"), self._choose).narrow(10)
        self.new = self.button(tr("New problem"), tr("Keep this one in the list, and start another"), self._start_new)
        self.controls = row(self.new, self.choice, self.status)
        self.controls.setStretchFactor(self.status, 1)
        self.document.replaced.connect(self._forget)
        self.document.stepped.connect(self._drop_stale_draft)

    def _arrange(self, first: QLayout, second: QLayout) -> None:
        forms = [holder(column(part, None), 4) for part in (first, second, group(tr("Result"), self.result_form))]
        parts = shares(dict.fromkeys([*forms, self.sketch], 1))
        layout = column(self.controls, parts, self.warnings, self.notice)
        layout.setStretchFactor(parts, 1)
        self.arrange(layout)

    def _end_form(self, title: str, end: str) -> QLayout:
        self.fields[end] = self.field(
            tr("A point of the table, a name for the X and Y below, or B and L"), str, partial(self._set_end, end)
        )
        self.fields[end].numeric = False
        self.fields[end].setPlaceholderText(tr("its name, or B and L"))
        rows: list[tuple[object, TextField]] = [(tr("Point"), self.fields[end])]
        for axis, name, tip in (
            ("x", UnitLabel(self.document, tr("X north, {}")), tr("Northing in the zone")),
            ("y", UnitLabel(self.document, tr("Y east, {}")), tr("Easting in the zone")),
        ):
            field = self.field(tip, optional(self.parse_coordinate), partial(self._set_coordinate, end, axis))
            self.fields[f"{end} {axis}"] = field
            rows.append((name, field))
        return group(title, form_of(*rows))

    def _is_complete(self, line: Line) -> bool:
        figures_given = "end" in self.ends or None not in (line.length, line.direction)
        return figures_given and all(_is_given(getattr(line, end)) for end in self.ends)

    def _mine(self) -> list[int]:
        """The numbers of the lines that are problems of this kind."""
        return [index for index, line in enumerate(self.project.lines) if bool(line.end) == ("end" in self.ends)]

    @property
    def _stored_at(self) -> int | None:
        """The line that was chosen; or else, unless a new one is being typed, the last of this kind."""
        mine = self._mine()
        if self._index in mine:
            return self._index
        return mine[-1] if mine and not self._draft else None

    @property
    def line(self) -> Line:
        index = self._stored_at
        return self._draft or (Line() if index is None else self.project.lines[index])

    def _forget(self) -> None:
        self._index = self._draft = None

    def _drop_stale_draft(self) -> None:
        """A cleared field of a stored line does not outlive an undo or another edit."""
        if self._index is not None:
            self._draft = None

    def _choose(self, index: int | None) -> None:
        self._index, self._draft = index, Line() if index is None else None
        for field in self.fields.values():
            field.reset()
        self.refresh()
        self.selected.emit()

    def _start_new(self) -> None:
        self._choose(None)
        self.fields["start"].setFocus()

    def _set_end(self, end: str, text: str) -> None:
        self._change(**{end: end_typed_over(self.project, getattr(self.line, end), text)})

    def _set_coordinate(self, end: str, axis: str, value: float | None) -> None:
        self._change(**{end: with_coordinate(self.project, getattr(self.line, end), axis, value)})

    def _change(self, **changes: Any) -> None:
        line, index, project = replace(self.line, **changes), self._stored_at, self.project
        if not self._is_complete(line):
            self._index, self._draft = index, line
        else:
            line.solve(project.system, project.named)  # refuses one that cannot be solved
            self._index, self._draft = len(project.lines) if index is None else index, None
            self.document.edit(tr("Lines"), lines=put(project.lines, {self._index: line}))
        self.refresh()
        self.selected.emit()

    def _worked(self) -> WorkedLine | None:
        """None too while a field is refused, since the results would be for other numbers than those in sight."""
        if not self._is_complete(self.line) or any(field.problem for field in self.fields.values()):
            return None
        return WorkedLine.of(self.project, self.line)

    def field(self, tip: str, parse: Any, apply: Any, width: int = 0) -> TextField:
        made = super().field(tip, parse, apply, width)
        made.marked.connect(self._show_results)
        made.marked.connect(self.selected)
        return made

    def refresh(self) -> None:
        index, lines = self._stored_at, self.project.lines
        listed = {n: f"{n + 1}: {lines[n].title}" for n in self._mine() if n < _MOST_LISTED or n == index}
        self.choice.offer({**listed, **({None: tr("new")} if index is None else {})})
        self.choice.select(index)
        self._show_given(self.line)
        self._show_results()

    def _show_results(self) -> None:
        try:
            worked, warning = self._worked(), ""
        except IsocolError as error:
            worked, warning = None, str(error)
        texts = _result_texts(worked.solution, self.project.length_unit) if worked else {}
        for key, shown in self.results.items():
            shown.setText(texts.get(key, "—"))
        self.sketch.display(worked.solution.start.bearing if worked else None, *self.line.names)
        self.status.setText(self._describe(worked, self._stored_at))
        self.warnings.warn(tr("Outside the zone") if worked and not worked.inside else warning)

    def _describe(self, worked: WorkedLine | None, index: int | None) -> str:
        texts = []
        if worked and index is not None:
            texts.append(tr("This is line {} in the list of lines.").format(index + 1))
        if new_names := [end.name for end in (self.line.start, self.line.end) if isinstance(end, Point) and end.name]:
            texts.append(tr("“{}” is not in the table of points: it names the X and Y below.").format(new_names[0]))
        if not worked or index is None:
            return " ".join(texts) or self._hint()
        if worked.is_local:
            texts.append(tr("Plain local X and Y have no place on the Earth."))
        elif self.project.split:
            texts.append(tr("Worked in the zone of its start, {}.").format(worked.grid.title))
        return " ".join(texts)

    def _hint(self) -> str:
        raise NotImplementedError

    def _show_given(self, line: Line) -> None:
        for key in self.ends:
            end = getattr(line, key)
            typed_in_plane = isinstance(end, Point) and end.plane
            text = end.name if typed_in_plane else shown_end(end)
            self.fields[key].display(text, text)
            for axis, value in zip("xy", (end.a, end.b) if typed_in_plane else self._in_plane(end), strict=True):
                self.fields[f"{key} {axis}"].display(value, "" if value is None else trimmed(value, 4))

    def _in_plane(self, end: End) -> tuple[float | None, float | None]:
        try:
            return resolve(end, self.project.named).coordinates(self.project.system)
        except IsocolError:
            return None, None

    def working(self) -> Worked:
        if not (worked := self._worked()):
            raise IsocolError(self._hint())
        return tr("Line {}").format(worked.line.title), lambda work: line_working(work, worked.project, worked.line)


class InversePanel(_ProblemPanel):
    ends = ("start", "end")
    answers = ("distance", "bearing", "rhumb", "dx", "dy", "geodesic", "azimuth", "gamma", "delta")

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self._arrange(self._end_form(tr("Start"), "start"), self._end_form(tr("End"), "end"))

    def _hint(self) -> str:
        return tr("For the start and for the end, type X and Y, or a point's name. The distance and bearing follow.")


class DirectPanel(_ProblemPanel):
    ends = ("start",)
    answers = ("x", "y", "dx", "dy", "lat", "lon", "distance", "bearing", "geodesic", "azimuth")

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        start = self._end_form(tr("Start"), "start")
        self.surface = Choice(
            {False: tr("In the plane"), True: tr("On the ellipsoid")},
            tr("A distance and a grid bearing, or a geodesic's length and azimuth"),
            lambda on_ellipsoid: self._change(on_ellipsoid=on_ellipsoid),
            self.notice,
        )
        self.fields["length"] = self.field(
            tr("The line's length"), optional(self.parse_length), lambda value: self._change(length=value)
        )
        self.fields["direction"] = self.field(
            tr("Clockwise from north, in any usual form: 45.5, 45 30 or 45°30′"),
            optional(parse_angle),
            lambda value: self._change(direction=value),
        )
        self._titles = UnitLabel(self.document), UnitLabel(self.document)
        given = form_of(*zip(self._titles, (self.fields["length"], self.fields["direction"]), strict=True))
        self.keep_end = self.button(tr("End → point"), tr("Make the end a point of the project"), self._keep_end)
        self.controls.addWidget(self.keep_end)
        self._arrange(start, group(tr("Line"), given, self.surface))

    def _hint(self) -> str:
        return tr("Type the start's X and Y or its name, and then a distance and a bearing. The end follows.")

    def _show_given(self, line: Line) -> None:
        super()._show_given(line)
        self.surface.select(line.on_ellipsoid)
        on_ellipsoid, in_plane = ("geodesic", "azimuth"), ("distance", "bearing")
        given = on_ellipsoid if line.on_ellipsoid else in_plane
        for title, key in zip(self._titles, given, strict=True):
            title.set_title(tr(_RESULTS[key]))
        for key in (*on_ellipsoid, *in_plane):
            self.result_form.setRowVisible(self.results[key], key not in given)
        self.fields["length"].display(line.length, self.length_text(line.length))
        self.fields["direction"].display(line.direction, "" if line.direction is None else short_dms(line.direction))
        self.keep_end.setEnabled(self._is_complete(line))

    def _keep_end(self) -> None:
        if worked := self._worked():
            self.document.add_points([worked.end_point()])
            self.notice.tell(tr("The end is now the point “{}”.").format(self.project.points[-1].name))
