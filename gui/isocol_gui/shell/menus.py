"""The menu bar. What is slow to import is imported when it is first asked for."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu

from isocol import __version__
from isocol.formats.saved.project_file import EXAMPLES
from isocol.geodesy.sheets import SCALES
from isocol.i18n import tr
from isocol.project import editing
from isocol.systems.state_zones import SCHEMES
from isocol_gui.design.zone import ZonePanel
from isocol_gui.panel import Workbench
from isocol_gui.shell.exchange import Exchange
from isocol_gui.shell.project_files import ProjectFiles
from isocol_gui.shell.tabs import PanelTabs
from isocol_gui.state import preferences
from isocol_gui.widgets import ask
from isocol_gui.widgets.basics import add_action, translated

_ZOOM = 1.5


def _add_choices(
    menu: QMenu, titles: Mapping[Any, str], current: Callable[[], Any], choose: Callable[[Any], object]
) -> None:
    actions = {key: add_action(menu, title, partial(choose, key)) for key, title in titles.items()}

    def tick() -> None:
        for key, action in actions.items():
            action.setCheckable(True)
            action.setChecked(key == current())

    menu.aboutToShow.connect(tick)


def _switch_theme(theme: str) -> None:
    preferences.remember("theme", theme)
    preferences.set_theme(theme)


class Menus(QObject):
    language_chosen = Signal(str)

    def __init__(
        self,
        window: QMainWindow,
        bench: Workbench,
        files: ProjectFiles,
        exchange: Exchange,
        zone: ZonePanel,
        tabs: PanelTabs,
    ) -> None:
        super().__init__(window)
        self._window, self._document, self._map = window, bench.document, bench.map
        self._files, self._exchange, self._zone, self._tabs = files, exchange, zone, tabs
        bar = window.menuBar()
        self._fill_file(bar.addMenu(tr("&File")))
        self._fill_edit(bar.addMenu(tr("&Edit")))
        self._fill_view(bar.addMenu(tr("&View")))
        self._fill_zone(bar.addMenu(tr("&Zone")))
        self._fill_tools(bar.addMenu(tr("&Tools")))
        self._fill_help(bar.addMenu(tr("&Help")))

    def _fill_file(self, menu: QMenu) -> None:
        files = self._files
        add_action(menu, tr("&New"), files.new, "Ctrl+N")
        add_action(menu, tr("&Open…"), files.choose, "Ctrl+O")
        recent = menu.addMenu(tr("Open &recent"))
        recent.aboutToShow.connect(partial(files.fill_recent, recent))
        examples = menu.addMenu(tr("E&xamples"))
        for name, title in EXAMPLES.items():
            add_action(examples, tr(title), partial(files.open, name))
        add_action(menu, tr("&Save"), files.save, "Ctrl+S")
        add_action(menu, tr("Save &as…"), files.save_as, "Ctrl+Shift+S")
        menu.addSeparator()
        add_action(menu, tr("&Import a system as the zone…"), self._exchange.choose_definition)
        self._fill_export(menu.addMenu(tr("&Export")))
        menu.addSeparator()
        add_action(menu, tr("&Quit"), self._window.close, "Ctrl+Q")

    def _fill_export(self, menu: QMenu) -> None:
        exchange = self._exchange
        add_action(menu, tr("&Map…"), exchange.export_map, "Ctrl+E")
        add_action(menu, tr("&Definition for a GIS…"), exchange.export_definition)
        add_action(menu, tr("&Layers for a GIS or CAD…"), exchange.export_layers)
        add_action(menu, tr("Distortion as &GeoTIFF…"), exchange.export_raster)
        add_action(menu, tr("G&rid of points…"), exchange.export_grid)
        add_action(menu, tr("Zone &passport…"), exchange.export_passport)
        add_action(menu, tr("&Worked solutions…"), exchange.export_solutions)

    def _fill_edit(self, menu: QMenu) -> None:
        undo = self._document.undo.createUndoAction(self._window, tr("&Undo"))
        undo.setShortcut(QKeySequence("Ctrl+Z"))
        redo = self._document.undo.createRedoAction(self._window, tr("&Redo"))
        redo.setShortcuts([QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")])
        menu.addActions([undo, redo])

    def _fill_view(self, menu: QMenu) -> None:
        add_action(menu, tr("&Fit the zone"), self._map.fit, "Ctrl+0")
        add_action(menu, tr("Zoom &in"), partial(self._map.zoom, _ZOOM), "Ctrl+=")
        add_action(menu, tr("Zoom &out"), partial(self._map.zoom, 1 / _ZOOM), "Ctrl+-")
        menu.addSeparator()
        self._add_view_switch(menu, tr("&Worst points"), "extremes")
        self._add_view_switch(menu, tr("Tissot's &ellipses"), "tissot")
        scales = {scale: f"1:{scale:,}".replace(",", " ") for scale in SCALES}
        self._add_view_choices(menu.addMenu(tr("&Map sheets")), {0: tr("None"), **scales}, "sheets")
        schemes = {key: tr(scheme.title) for key, scheme in SCHEMES.items()}
        self._add_view_choices(menu.addMenu(tr("&State zones")), {"": tr("None"), **schemes}, "state_zones")
        menu.addSeparator()
        themes, languages = menu.addMenu(tr("&Theme")), menu.addMenu("&Language / Язык")
        _add_choices(themes, translated(preferences.THEMES), partial(preferences.recall, "theme"), _switch_theme)
        _add_choices(languages, preferences.LANGUAGES, lambda: tr("en"), self.language_chosen.emit)

    def _view_setting(self, name: str) -> Any:
        return getattr(self._document.project.view, name)

    def _change_view(self, name: str, value: Any) -> None:
        self._document.set_view(tr("Map"), **{name: value})

    def _add_view_switch(self, menu: QMenu, title: str, name: str) -> None:
        action = add_action(menu, title, lambda: self._change_view(name, not self._view_setting(name)))
        action.setCheckable(True)
        menu.aboutToShow.connect(lambda: action.setChecked(self._view_setting(name)))

    def _add_view_choices(self, menu: QMenu, titles: Mapping[Any, str], name: str) -> None:
        _add_choices(menu, titles, partial(self._view_setting, name), partial(self._change_view, name))

    def _fill_zone(self, menu: QMenu) -> None:
        menu.addMenu(self._zone.territory.menu)
        add_action(menu, tr("Re&name…"), self._rename)
        menu.addSeparator()
        add_action(menu, tr("&Balance m0"), self._zone.balance.click, "Ctrl+B")
        add_action(menu, tr("&Optimise"), self._zone.optimise.click, "F5")
        add_action(menu, tr("&Round"), self._zone.round.click)
        add_action(menu, tr("&Compare"), lambda: self._tabs.panel("compare").start.click(), "F6")
        add_action(menu, tr("&Fitted formulas…"), self._show_formulas)

    def _rename(self) -> None:
        if name := ask.text(self._window, tr("Name"), self._document.project.system.name):
            self._document.apply(tr("Name"), editing.rename, name)

    def _show_formulas(self) -> None:
        from isocol_gui.design.formulas import FormulasDialog

        FormulasDialog(self._window, self._document.zone).ask()

    def _fill_tools(self, menu: QMenu) -> None:
        add_action(menu, tr("&Convert a file…"), self._exchange.convert, "Ctrl+K")
        add_action(menu, tr("My &systems…"), self._show_systems)
        menu.addSeparator()
        for index, name in enumerate(self._tabs.names):
            add_action(menu, self._tabs.tabText(index), partial(self._tabs.enter, name), f"Ctrl+{index + 1}")

    def _show_systems(self) -> None:
        from isocol_gui.pickers.system_picker import Page, pick_system

        prompt = tr("OK shows the selected system beside the zone's in the Points tab.")
        if system := pick_system(self._window, self._document, None, prompt, Page.OWN):
            self._document.set_second(system)
            self._tabs.panel("points")

    def _fill_help(self, menu: QMenu) -> None:
        about = tr(
            "Isocol {}: coordinate zones and their distortion. Outlines are from Natural Earth and are not legal "
            "boundaries. Towns are from GeoNames (CC BY 4.0), and regions' names from the Unicode CLDR. "
            "Datums are from the EPSG register, through PROJ."
        )
        add_action(menu, tr("&Help"), self._show_help, "F1")
        add_action(menu, tr("&About"), lambda: ask.tell(self._window, about.format(__version__)))

    def _show_help(self) -> None:
        from isocol_gui.shell.help import HelpDialog

        HelpDialog(self._window).show()
