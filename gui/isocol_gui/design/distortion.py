"""The zone's distortion in figures, and its histogram."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QGridLayout, QWidget

from isocol.geodesy.numbers import UNITS, format_distortion
from isocol.i18n import tr
from isocol.zones.distortion import Statistics
from isocol.zones.scales import statistics_remark
from isocol_gui.map.printing.histogram import paint_histogram
from isocol_gui.panel import Panel, Workbench
from isocol_gui.state.document import Document
from isocol_gui.widgets.basics import Figures, bold, column, label, row
from isocol_gui.widgets.colours import screen_colours

_TITLE_WIDTH = 260  # pixels


def _shown(document: Document) -> Statistics:
    """Of what the map shows, which may be a row of the comparison."""
    return (document.preview and document.preview.statistics) or document.statistics


class _Histogram(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.setFixedHeight(68)

    def paintEvent(self, event: QPaintEvent) -> None:
        found, unit = _shown(self._document), self._document.project.view.unit
        with QPainter(self) as painter:
            paint_histogram(painter, self.width(), self.height(), found, unit, screen_colours())


def _figure_label() -> Figures:
    made = bold(Figures())
    made.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
    return made


class DistortionPanel(Panel):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self._title, self._caption, self._histogram = bold(label()), Figures(wrap=True), _Histogram(self.document)
        titles = {"minimum": tr("Minimum"), "maximum": tr("Maximum"), "mean": tr("Mean"), "rms": tr("RMS")}
        self.figures = {key: _figure_label() for key in titles}
        grid = QGridLayout()
        grid.setVerticalSpacing(1)
        for place, (key, title) in enumerate(titles.items()):
            grid.addWidget(label(title), place % 2, place // 2 * 3)
            grid.addWidget(self.figures[key], place % 2, place // 2 * 3 + 1)
        grid.setColumnMinimumWidth(2, 8)
        self._unit = label()
        self.arrange(column(row(self._title, None, self._unit), grid, self._histogram, self._caption))

    @property
    def live(self) -> bool:
        return True

    def refresh(self) -> None:
        found, unit = _shown(self.document), self.project.view.unit
        for key, shown in self.figures.items():
            text = format_distortion(getattr(found, key), unit, signed=key != "rms")
            shown.setText(text.removesuffix(f" {tr(UNITS[unit])}"))
        self._histogram.update()
        if not self.document.dragging:
            preview, title = self.document.preview, tr("Distortion {}").format(self.project.surface.title)
            if preview and preview.statistics and preview.design is not self.project.system:
                title = tr("Preview: {}").format(preview.title)
            self._title.setText(self._title.fontMetrics().elidedText(title, Qt.TextElideMode.ElideRight, _TITLE_WIDTH))
            self._unit.setText(tr(UNITS[unit]))
            self._caption.setText(self._describe_figures())
            self._caption.setVisible(bool(self._caption.text()))

    def _describe_figures(self) -> str:
        project, captions = self.project, []
        if project.split:
            captions.append(tr("Over all {} zones of the split.").format(len(project.split.zones)))
        if remark := statistics_remark(project.system):
            captions.append(remark)
        if missing := self.document.statistics.without_heights:
            captions.append(tr("{:.1f} % of the territory has no heights.").format(missing * 100))
        return " ".join(captions)
