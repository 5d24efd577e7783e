"""The menu of what the map shows."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from PySide6.QtWidgets import QMenu

from isocol.geodesy.sheets import SCALES
from isocol.i18n import tr
from isocol.survey.rows import without
from isocol.systems.state_zones import SCHEMES
from isocol_gui.panel import Workbench
from isocol_gui.shell.exchange import Exchange
from isocol_gui.widgets.basics import add_action, add_choices


class LayersMenu:
    def __init__(self, menu: QMenu, bench: Workbench, exchange: Exchange) -> None:
        self._document, self._map = bench.document, bench.map
        self._switches = {
            name: add_action(menu, title, partial(self._toggle, name))
            for name, title in (
                ("clip", tr("&Colour only the territory")),
                ("context", tr("&Towns, regions and names")),
                ("relief", tr("Shaded &relief")),
                ("extremes", tr("&Worst points")),
                ("tissot", tr("Tissot's &ellipses")),
            )
        }
        scales = {scale: f"1:{scale:,}".replace(",", " ") for scale in SCALES}
        self._add_choices(menu.addMenu(tr("&Map sheets")), {0: tr("None"), **scales}, "sheets")
        schemes = {key: tr(scheme.title) for key, scheme in SCHEMES.items()}
        self._add_choices(menu.addMenu(tr("&State zones")), {"": tr("None"), **schemes}, "state_zones")
        menu.addSeparator()
        add_action(menu, tr("&Add a layer from a file…"), exchange.choose_overlay)
        self._removing = menu.addMenu(tr("Remove a &layer"))
        menu.aboutToShow.connect(self._refresh)

    def _setting(self, name: str) -> Any:
        return getattr(self._document.project.view, name)

    def _change(self, name: str, value: Any) -> None:
        self._document.set_view(tr("Map"), **{name: value})

    def _toggle(self, name: str) -> None:
        self._change(name, not self._setting(name))

    def _add_choices(self, menu: QMenu, titles: Mapping[Any, str], name: str) -> None:
        add_choices(menu, titles, partial(self._setting, name), partial(self._change, name))

    def _remove(self, index: int) -> None:
        self._document.edit(tr("Layers"), overlays=without(self._document.project.overlays, {index}))

    def _refresh(self) -> None:
        project, scene = self._document.project, self._map.scene_shown
        for name, action in self._switches.items():
            action.setCheckable(True)
            action.setChecked(scene.clipped if name == "clip" else self._setting(name))
        self._switches["clip"].setEnabled(not scene.must_clip)
        self._switches["relief"].setEnabled(bool(project.surface.heights))
        self._removing.clear()
        self._removing.setEnabled(bool(project.overlays))
        for index, overlay in enumerate(project.overlays):
            add_action(self._removing, overlay.title.replace("&", "&&"), partial(self._remove, index))
