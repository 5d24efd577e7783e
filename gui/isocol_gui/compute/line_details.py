"""One line in each system, its reductions, and its geodesic against its chord."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
from PySide6.QtWidgets import QFormLayout, QWidget

from isocol.errors import IsocolError
from isocol.geodesy.numbers import fixed, parse_number, trimmed
from isocol.geodesy.plane import LineEnd
from isocol.i18n import tr
from isocol.project.worked import WorkedLine
from isocol.reports.document import Table
from isocol.reports.measurements import line_table
from isocol.survey.lines import offsets_from_chord, textbook_correction
from isocol.survey.rows import put
from isocol.systems.base import Grid
from isocol_gui.compute.systems_menu import systems_button
from isocol_gui.compute.unit_label import UnitLabel
from isocol_gui.panel import Panel
from isocol_gui.widgets.basics import Figures, column, row, shares
from isocol_gui.widgets.field import optional
from isocol_gui.widgets.plot import Plot
from isocol_gui.widgets.table import ReadOnlyTable


class SystemsPage(QWidget):
    def __init__(self, panel: Panel) -> None:
        super().__init__()
        self.table = ReadOnlyTable()
        self.setLayout(row(self.table.spilling(), column(systems_button(panel), None)))

    def display(self, worked: WorkedLine) -> None:
        self.table.fill(line_table(worked.project, worked.grid, worked.solution), (0, -1))


class ReductionPage(QWidget):
    """`current` gives the line in hand, after its number."""

    def __init__(self, panel: Panel, current: Callable[[], tuple[int, WorkedLine]]) -> None:
        super().__init__()
        self._document, self._current = panel.document, current
        height_tip = tr("Ellipsoidal height of the end, metres. Empty means the point's own.")
        self.fields = {
            "slope": panel.field(
                tr("The distance measured between the two ends"),
                optional(panel.parse_length),
                partial(self._set, "slope"),
                14,
            ),
            "h1": panel.field(height_tip, optional(parse_number), partial(self._set, "h1"), 14),
            "h2": panel.field(height_tip, optional(parse_number), partial(self._set, "h2"), 14),
            "plane": panel.field(
                tr("The distance in the plane. Type it to get the slope distance back."),
                panel.parse_length,
                self._set_plane,
                14,
            ),
        }
        self.horizontal, self.ellipsoid, self._summary = Figures(), Figures(), Figures(wrap=True)
        measured, reduced = QFormLayout(), QFormLayout()
        measured.addRow(UnitLabel(panel.document, tr("Slope distance, {}")), self.fields["slope"])
        measured.addRow(tr("Height of the start, m"), self.fields["h1"])
        measured.addRow(tr("Height of the end, m"), self.fields["h2"])
        reduced.addRow(UnitLabel(panel.document, tr("Horizontal, {}")), self.horizontal)
        reduced.addRow(UnitLabel(panel.document, tr("On the ellipsoid, {}")), self.ellipsoid)
        reduced.addRow(UnitLabel(panel.document, tr("In the plane, {}")), self.fields["plane"])
        reduced.setContentsMargins(30, 0, 0, 0)
        self.setLayout(column(row(measured, reduced, None), self._summary, None))

    def _set(self, key: str, value: Any) -> None:
        index, worked = self._current()
        line = replace(worked.line, **{key: value})
        replace(worked, line=line).reduction()  # refuses what cannot be reduced
        self._document.edit(tr("Lines"), lines=put(self._document.project.lines, {index: line}))

    def _set_plane(self, plane: float) -> None:
        self._set("slope", self._current()[1].set_out(plane).slope)

    def display(self, worked: WorkedLine) -> None:
        line, distance, unit = worked.line, worked.solution.distance, worked.project.length_unit
        found = worked.set_out(distance)
        self.fields["slope"].setPlaceholderText(fixed(found.slope / unit.metres, 4))
        summary = tr("These follow from the line's coordinates. Type a measured slope distance to reduce it.")
        if line.slope is not None:
            try:
                found = worked.reduction()
                text = tr("Reduced less computed from the coordinates: {:+z.4f} {}.")
                summary = text.format((found.plane - distance) / unit.metres, unit.symbol)
            except IsocolError as error:
                summary = str(error)
        self.fields["slope"].display(line.slope, "" if line.slope is None else trimmed(line.slope / unit.metres, 4))
        for key, value in (("h1", line.h1), ("h2", line.h2)):
            self.fields[key].display(value, "" if value is None else trimmed(value, 4))
        for key, height in zip(("h1", "h2"), worked.heights, strict=True):
            self.fields[key].setPlaceholderText(trimmed(height, 3))
        self.fields["plane"].display(found.plane, fixed(found.plane / unit.metres, 4))
        self.horizontal.setText(fixed(found.horizontal / unit.metres, 4))
        self.ellipsoid.setText(fixed(found.ellipsoid / unit.metres, 4))
        self._summary.setText(summary)


def _correction_row(title: str, zone: Grid, end: LineEnd, other: LineEnd) -> list[str]:
    textbook = textbook_correction(zone, end, other)
    return [title, fixed(end.arc_to_chord, 3), tr("for Gauss-Krüger only") if textbook is None else fixed(textbook, 3)]


class ChordPage(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.table = ReadOnlyTable()
        self._plot = Plot("", "")
        self.setLayout(shares({self.table: 2, self._plot: 3}))

    def display(self, worked: WorkedLine) -> None:
        zone, solved = worked.grid, worked.solution
        rows = [
            _correction_row(tr("At the start"), zone, solved.start, solved.end),
            _correction_row(tr("At the end"), zone, solved.end, solved.start),
        ]
        self.table.fill(Table([tr("Arc to chord"), tr("δ exact, ″"), tr("δ textbook, ″")], rows))
        along, right = offsets_from_chord(zone, solved)
        unit = worked.project.length_unit
        along, right = along / unit.metres, right / unit.metres
        self._plot.name_axes(
            tr("Along the chord, {}").format(unit.thousands_symbol), tr("To the left, {}").format(unit.symbol)
        )
        self._plot.draw({tr("geodesic"): (along / 1000, -right), tr("chord"): (along[[0, -1]] / 1000, np.zeros(2))})
