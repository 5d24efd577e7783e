"""The three workspaces, of which one is shown. Compute and Convert are made when they are first wanted."""

from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QStackedWidget

from isocol.i18n import QT_TR_NOOP
from isocol_gui.design.workspace import TABS as DESIGN_TABS
from isocol_gui.design.workspace import DesignWorkspace
from isocol_gui.map.panel import MapPanel
from isocol_gui.panel import Workbench
from isocol_gui.state import preferences
from isocol_gui.workspace import Workspace

TITLES = {"design": QT_TR_NOOP("Design"), "compute": QT_TR_NOOP("Compute"), "convert": QT_TR_NOOP("Convert")}


class Workspaces(QStackedWidget):
    entered = Signal(str)

    def __init__(self, bench: Workbench, map_panel: MapPanel) -> None:
        super().__init__()
        self._bench, self._map, self.name = bench, map_panel, ""
        self.design = DesignWorkspace(bench)
        self._made: dict[str, Workspace] = {"design": self.design}
        self.addWidget(self.design)
        self.design.enter(map_panel)

    def _make(self, name: str) -> Workspace:
        if name == "compute":
            from isocol_gui.compute.workspace import ComputeWorkspace

            return ComputeWorkspace(self._bench)
        from isocol_gui.convert.converter import Converter

        return Converter(self._bench)

    def enter(self, name: str) -> Any:
        """Shows a workspace, and returns it."""
        if name not in self._made:
            self._made[name] = self._make(name)
            self.addWidget(self._made[name])
        if name != self.name:
            self.name = name
            self._bench.map.tools.choose("")
            self._made[name].enter(self._map)
            self.setCurrentWidget(self._made[name])
            preferences.remember("workspace", name)
            self.entered.emit(name)
        return self._made[name]

    def enter_last(self) -> None:
        last = preferences.recall("workspace")
        self.enter(last if last in TITLES else "design")

    def panel(self, name: str) -> Any:
        """Brings a panel to the front, in whichever workspace it is, and returns it."""
        return self.enter("design" if name in (*DESIGN_TABS, "ground") else "compute").panel(name)

    def panel_names(self) -> list[str]:
        from isocol_gui.compute.workspace import TABS as COMPUTE_TABS

        return [*DESIGN_TABS, "ground", *COMPUTE_TABS]
