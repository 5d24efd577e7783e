"""One line in each system, its reductions, and its geodesic against its chord."""

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np
from PySide6.QtWidgets import QGridLayout, QWidget

from isocol.errors import IsocolError
from isocol.geodesy.numbers import fixed, parse_number, trimmed
from isocol.geodesy.plane import Solution, textbook_arc_to_chord
from isocol.geodesy.reductions import reduce_slope, restore_slope
from isocol.i18n import tr
from isocol.reports.document import Table
from isocol.reports.measurements import line_table
from isocol.survey.lines import Line, offsets_from_chord
from isocol.survey.rows import put
from isocol_gui.compute.systems_menu import systems_button
from isocol_gui.widgets.basics import column, label, row
from isocol_gui.widgets.field import optional
from isocol_gui.widgets.plot import Plot
from isocol_gui.widgets.table import TextTable

if TYPE_CHECKING:
    from isocol_gui.compute.lines import LinesPanel


class SystemsPage(QWidget):
    def __init__(self, panel: "LinesPanel") -> None:
        super().__init__()
        self._panel, self.table = panel, TextTable()
        self.setLayout(row(self.table, column(systems_button(panel), None)))

    def display(self, line: Line, solved: Solution) -> None:
        project = self._panel.project
        self.table.fill(line_table(project, line.grid(project.system, project.named), solved), (0, -1))


class ReductionPage(QWidget):
    def __init__(self, panel: "LinesPanel") -> None:
        super().__init__()
        self._panel = panel
        height_tip = tr("Ellipsoidal height of the end, metres. Empty means the point's own.")
        self.fields = {
            "slope": panel.field(
                tr("The distance measured between the two ends, metres"), optional(), partial(self._set, "slope"), 14
            ),
            "h1": panel.field(height_tip, optional(), partial(self._set, "h1"), 14),
            "h2": panel.field(height_tip, optional(), partial(self._set, "h2"), 14),
            "plane": panel.field(
                tr("The distance in the plane, metres. Type it to get the slope distance back."),
                parse_number,
                self._set_plane,
                14,
            ),
        }
        self.horizontal, self.ellipsoid, self._summary = label(), label(), label(wrap=True)
        grid = QGridLayout()
        places: list[tuple[str, QWidget]] = [
            (tr("Slope distance, m"), self.fields["slope"]),
            (tr("Height of the start, m"), self.fields["h1"]),
            (tr("Height of the end, m"), self.fields["h2"]),
        ]
        places += [
            (tr("Horizontal, m"), self.horizontal),
            (tr("On the ellipsoid, m"), self.ellipsoid),
            (tr("In the plane, m"), self.fields["plane"]),
        ]
        for number, (title, widget) in enumerate(places):
            grid.addWidget(label(title), number % 3, number // 3 * 3)
            grid.addWidget(widget, number % 3, number // 3 * 3 + 1)
        grid.setColumnMinimumWidth(2, 30)
        self.setLayout(column(row(grid, None), self._summary, None))

    def _set(self, key: str, value: float | None) -> None:
        (index, line, solved), project = self._panel.current(), self._panel.project
        change: dict[str, Any] = {key: value}
        line = replace(line, **change)
        if line.slope is None:
            restore_slope(project.zone.datum.ellipsoid, solved, solved.distance, *line.heights(project.named))
        else:
            reduce_slope(project.zone.datum.ellipsoid, solved, line.slope, *line.heights(project.named))
        self._panel.document.edit(tr("Lines"), lines=put(project.lines, {index: line}))

    def _set_plane(self, plane: float) -> None:
        (_, line, solved), project = self._panel.current(), self._panel.project
        if plane <= 0:
            raise IsocolError(tr("The length of a line must be greater than zero, not {:g}.").format(plane))
        self._set(
            "slope", restore_slope(project.zone.datum.ellipsoid, solved, plane, *line.heights(project.named)).slope
        )

    def display(self, line: Line, solved: Solution) -> None:
        project = self._panel.project
        ellipsoid, heights = project.zone.datum.ellipsoid, line.heights(project.named)
        found = restore_slope(ellipsoid, solved, solved.distance, *heights)
        self.fields["slope"].setPlaceholderText(fixed(found.slope, 4))
        summary = tr("These follow from the line's coordinates. Type a measured slope distance to reduce it.")
        if line.slope is not None:
            try:
                found = reduce_slope(ellipsoid, solved, line.slope, *heights)
                summary = tr("Reduced less computed from the coordinates: {:+z.4f} m.").format(
                    found.plane - solved.distance
                )
            except IsocolError as error:
                summary = str(error)
        for key, value, shown in (
            ("slope", line.slope, None),
            ("h1", line.h1, heights[0]),
            ("h2", line.h2, heights[1]),
        ):
            self.fields[key].display(value, "" if value is None else trimmed(value, 4))
            if shown is not None:
                self.fields[key].setPlaceholderText(trimmed(shown, 3))
        self.fields["plane"].display(found.plane, fixed(found.plane, 4))
        self.horizontal.setText(fixed(found.horizontal, 4))
        self.ellipsoid.setText(fixed(found.ellipsoid, 4))
        self._summary.setText(summary)


class ChordPage(QWidget):
    def __init__(self, panel: "LinesPanel") -> None:
        super().__init__()
        self._panel, self.table = panel, TextTable()
        self._plot = Plot(tr("Along the chord, km"), tr("To the left, m"))
        layout = row(self.table, self._plot)
        layout.setStretch(0, 2)
        layout.setStretch(1, 3)
        self.setLayout(layout)

    def display(self, line: Line, solved: Solution) -> None:
        zone = line.grid(self._panel.project.system, self._panel.project.named)
        p, rows = zone.projection, []
        for title, end, other in (
            (tr("At the start"), solved.start, solved.end),
            (tr("At the end"), solved.end, solved.start),
        ):
            textbook = tr("for Gauss-Krüger only")
            if p.textbook:
                textbook = fixed(
                    textbook_arc_to_chord(
                        end, other, p.textbook.central_y, p.ellipsoid.mean_radius((end.lat + other.lat) / 2)
                    ),
                    3,
                )
            rows.append([title, fixed(end.arc_to_chord, 3), textbook])
        self.table.fill(Table([tr("Arc to chord"), tr("δ exact, ″"), tr("δ textbook, ″")], rows))
        along, right = offsets_from_chord(zone, solved)
        self._plot.draw({tr("geodesic"): (along / 1000, -right), tr("chord"): (along[[0, -1]] / 1000, np.zeros(2))})
