"""What the three workspaces have in common."""

from collections.abc import Mapping
from dataclasses import dataclass
from importlib import import_module
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QLineEdit, QTableView, QTabWidget, QWidget

from isocol.i18n import tr
from isocol_gui.map.panel import MapPanel
from isocol_gui.panel import Panel, Workbench
from isocol_gui.widgets.basics import column, holder


class Workspace(QWidget):
    def enter(self, map_panel: MapPanel) -> None:
        """It is about to be shown. There is one map, which it may take from another workspace."""


@dataclass(frozen=True)
class Tab:
    title: str
    module: str
    panel_class: str


class PanelTabs(QTabWidget):
    """A panel is imported and made when it is first shown, which keeps the start quick."""

    made = Signal(object)
    turned = Signal()

    def __init__(self, bench: Workbench, tabs: Mapping[str, Tab]) -> None:
        super().__init__(documentMode=True, usesScrollButtons=False)
        self._bench, self._tabs, self._names = bench, tabs, list(tabs)
        self._panels: dict[str, Panel] = {}
        self._places = {name: column() for name in tabs}
        for name, tab in tabs.items():
            self.addTab(holder(self._places[name]), tr(tab.title))
        self.currentChanged.connect(self._turn)

    @property
    def current(self) -> Any:
        return self.panel(self._names[self.currentIndex()])

    def _turn(self, index: int) -> None:
        self._bench.map.tools.choose("")
        panel = self.panel(self._names[index])
        if self.isVisible() and not self.tabBar().hasFocus():
            typed_in = [*panel.findChildren(QLineEdit), *panel.findChildren(QTableView)]
            if first := next((widget for widget in typed_in if widget.isVisible()), None):
                first.setFocus()
        self.turned.emit()

    def panel(self, name: str) -> Any:
        """Brings a tab to the front, and returns its panel."""
        if name not in self._panels:
            tab = self._tabs[name]
            self._panels[name] = getattr(import_module(tab.module), tab.panel_class)(self._bench)
            self._places[name].addWidget(self._panels[name])
            self.made.emit(self._panels[name])
        self.setCurrentIndex(self._names.index(name))
        self._panels[name].show()
        return self._panels[name]
