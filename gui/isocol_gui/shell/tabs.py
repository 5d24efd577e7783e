"""The tabs under the map. A panel is imported and made when it is first shown, which keeps the start quick."""

from dataclasses import dataclass
from importlib import import_module
from typing import Any

from PySide6.QtWidgets import QTabWidget

from isocol.i18n import QT_TR_NOOP, tr
from isocol_gui.panel import Panel, Workbench
from isocol_gui.widgets.basics import column, holder


@dataclass(frozen=True)
class _Tab:
    title: str
    module: str
    panel_class: str


_TABS = {
    "points": _Tab(QT_TR_NOOP("Points"), "isocol_gui.compute.points", "PointsPanel"),
    "lines": _Tab(QT_TR_NOOP("Lines"), "isocol_gui.compute.lines", "LinesPanel"),
    "traverse": _Tab(QT_TR_NOOP("Traverse"), "isocol_gui.compute.traverse", "TraversePanel"),
    "areas": _Tab(QT_TR_NOOP("Areas"), "isocol_gui.compute.areas", "AreasPanel"),
    "sheets": _Tab(QT_TR_NOOP("Sheets"), "isocol_gui.compute.sheets", "SheetsPanel"),
    "compare": _Tab(QT_TR_NOOP("Comparison"), "isocol_gui.design.compare", "ComparePanel"),
    "series": _Tab(QT_TR_NOOP("Series"), "isocol_gui.design.series", "SeriesPanel"),
    "ground": _Tab(QT_TR_NOOP("Ground"), "isocol_gui.design.ground", "GroundPanel"),
    "split": _Tab(QT_TR_NOOP("Splitting"), "isocol_gui.design.split", "SplitPanel"),
}


class PanelTabs(QTabWidget):
    names = tuple(_TABS)

    def __init__(self, bench: Workbench) -> None:
        super().__init__(documentMode=True)
        self._bench = bench
        self._panels: dict[str, Panel] = {}
        self._places = {name: column() for name in _TABS}
        for name, tab in _TABS.items():
            self.addTab(holder(self._places[name]), tr(tab.title))
        self.currentChanged.connect(self._turned)

    def _turned(self, index: int) -> None:
        self._bench.map.tools.choose("")
        self.panel(self.names[index])

    def panel(self, name: str) -> Any:
        """Brings a tab to the front, and returns its panel."""
        if name not in self._panels:
            tab = _TABS[name]
            self._panels[name] = getattr(import_module(tab.module), tab.panel_class)(self._bench)
            self._places[name].addWidget(self._panels[name])
        self.setCurrentIndex(self.names.index(name))
        self._panels[name].show()
        return self._panels[name]

    def enter(self, name: str) -> None:
        """Brings a tab to the front, with the keyboard in its table if it has one."""
        getattr(self.panel(name), "table", self).setFocus()
