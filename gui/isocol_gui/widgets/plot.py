"""A small chart of a few curves, in the theme's colours."""

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QEvent

from isocol.arrays import Floats
from isocol.i18n import localised
from isocol_gui.widgets.colours import screen_colours


class _Powers(pg.AxisItem):  # type: ignore[misc]
    def tickStrings(self, values: list[float], scale: float, spacing: float) -> list[str]:
        return [f"1e{value:.0f}" if value == round(value) else "" for value in values]


class _Plain(pg.AxisItem):  # type: ignore[misc]
    def tickStrings(self, values: list[float], scale: float, spacing: float) -> list[str]:
        return [localised(text) for text in super().tickStrings(values, scale, spacing)]


class Plot(pg.PlotWidget):  # type: ignore[misc]
    """With `powers`, the values are decimal logarithms."""

    def __init__(self, across: str, up: str, *, powers: bool = False) -> None:
        axes = {"left": _Powers("left") if powers else _Plain("left"), "bottom": _Plain("bottom")}
        super().__init__(enableMenu=False, axisItems=axes)
        self.name_axes(across, up)
        self._content: tuple[dict[str, tuple[Floats, Floats]], float | None] = {}, None
        self.setMouseEnabled(False, False)
        self.hideButtons()
        self.setMinimumSize(200, 80)
        self.showGrid(True, True, 0.12)
        self._legend = self.addLegend(offset=(-8, 2), colCount=2)

    def changeEvent(self, event: QEvent) -> None:
        """Qt calls this from the base class's constructor too, before there is a legend."""
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and "_legend" in vars(self):
            self.draw(*self._content)

    def name_axes(self, across: str, up: str) -> None:
        """For the next drawing."""
        self._titles = {"bottom": across, "left": up}

    def draw(self, curves: dict[str, tuple[Floats, Floats]], mark: float | None = None) -> None:
        self._content, colours = (curves, mark), screen_colours()
        self.plotItem.clear()
        self.setBackground(colours.paper)
        self._legend.setLabelTextColor(colours.ink)
        for side, title in self._titles.items():
            axis = self.getAxis(side)
            axis.enableAutoSIPrefix(False)
            axis.setTextPen(colours.ink)
            axis.setLabel(title, color=colours.ink)
            axis.setStyle(maxTickLevel=1)
        for (name, (x, y)), colour in zip(curves.items(), (colours.accent, colours.ramp[-1]), strict=False):
            self.plot(x, y, name=name, pen=pg.mkPen(colour, width=2), connect="finite", antialias=True)
        values = np.concatenate([np.empty(0), *(y[np.isfinite(y)] for _, y in curves.values())])
        if values.size:  # with room above for the legend
            self.setYRange(values.min(), values.max() + np.ptp(values) / 3)
        if mark is not None:
            self.addItem(pg.InfiniteLine(mark, pen=pg.mkPen(colours.graticule)))
