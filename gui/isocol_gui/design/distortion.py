"""The zone's distortion in figures, and its histogram."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QGridLayout, QLabel, QWidget

from isocol.geodesy.numbers import format_distortion
from isocol.i18n import tr
from isocol.zones.scales import statistics_remark
from isocol_gui.map.printing.histogram import paint_histogram
from isocol_gui.state.document import Document
from isocol_gui.widgets.basics import column, label
from isocol_gui.widgets.colours import screen_colours


class _Histogram(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.setMinimumHeight(56)
        self.setMaximumHeight(130)

    def paintEvent(self, event: QPaintEvent) -> None:
        found, unit = self._document.statistics, self._document.project.view.unit
        with QPainter(self) as painter:
            paint_histogram(painter, self.width(), self.height(), found, unit, screen_colours())


def _figure_label() -> QLabel:
    made = label()
    made.setAlignment(Qt.AlignmentFlag.AlignRight)
    bold = made.font()
    bold.setBold(True)
    made.setFont(bold)
    return made


class DistortionBox(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._caption, self._histogram = label(wrap=True), _Histogram(document)
        titles = {"minimum": tr("Minimum"), "maximum": tr("Maximum"), "mean": tr("Mean"), "rms": tr("RMS")}
        self.figures = {key: _figure_label() for key in titles}
        grid = QGridLayout()
        grid.setVerticalSpacing(1)
        for line, (key, title) in enumerate(titles.items()):
            grid.addWidget(label(title), line, 0)
            grid.addWidget(self.figures[key], line, 1)
        layout = column(self._caption, grid, self._histogram, None)
        layout.setStretchFactor(self._histogram, 1)
        self.setLayout(layout)

    def refresh(self) -> None:
        found, unit = self._document.statistics, self._document.project.view.unit
        for key, shown in self.figures.items():
            shown.setText(format_distortion(getattr(found, key), unit, signed=key != "rms"))
        self._histogram.update()
        if not self._document.dragging:
            self._caption.setText(self._describe_figures())
            self._caption.setVisible(bool(self._caption.text()))

    def _describe_figures(self) -> str:
        project, captions = self._document.project, []
        if project.split:
            captions.append(tr("Over all {} zones of the split.").format(len(project.split.zones)))
        if remark := statistics_remark(project.system):
            captions.append(remark)
        if missing := self._document.statistics.without_heights:
            captions.append(tr("{:.1f} % of the territory has no heights.").format(missing * 100))
        return " ".join(captions)
