"""The Design workspace: the zone's settings, the map at full height, and what the zone is worth."""

from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QScrollArea

from isocol.i18n import QT_TR_NOOP
from isocol_gui.design.distortion import DistortionPanel
from isocol_gui.design.zone import ZonePanel
from isocol_gui.map.panel import MapPanel
from isocol_gui.panel import Workbench
from isocol_gui.widgets.basics import column, holder, splitter
from isocol_gui.workspace import PanelTabs, Tab, Workspace

TABS = {
    "compare": Tab(QT_TR_NOOP("Comparison"), "isocol_gui.design.compare", "ComparePanel"),
    "split": Tab(QT_TR_NOOP("Splitting"), "isocol_gui.design.split", "SplitPanel"),
    "tolerance": Tab(QT_TR_NOOP("Tolerance"), "isocol_gui.design.tolerance", "TolerancePanel"),
    "series": Tab(QT_TR_NOOP("Series"), "isocol_gui.design.series", "SeriesPanel"),
}
_SETTINGS, _MAP, _RESULTS = 310, 700, 345  # widths in pixels


class DesignWorkspace(Workspace):
    def __init__(self, bench: Workbench) -> None:
        super().__init__()
        self.zone, self.distortion, self.tabs = ZonePanel(bench), DistortionPanel(bench), PanelTabs(bench, TABS)
        self.settings = QScrollArea(widgetResizable=True)
        self.settings.setFrameShape(QFrame.Shape.NoFrame)
        self.settings.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.settings.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.settings.setWidget(self.zone)
        self.settings.setMinimumWidth(_SETTINGS)
        self._map_place = column()
        middle, results = holder(self._map_place), column(self.distortion, self.tabs)
        results.setStretchFactor(self.tabs, 1)
        parts = {self.settings: _SETTINGS, middle: _MAP, holder(results): _RESULTS}
        self.setLayout(column(splitter(parts, grows=middle, name="design")))
        self.tabs.panel("compare")

    def enter(self, map_panel: MapPanel) -> None:
        self._map_place.addWidget(map_panel)
        map_panel.show_work(None)

    def panel(self, name: str) -> Any:
        if name != "ground":
            return self.tabs.panel(name)
        self.zone.ground.set_open(True)
        return self.zone.ground.content
