"""The menu bar. What is slow to import is imported when it is first asked for."""

from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu, QPushButton

from isocol import __version__
from isocol.formats.saved.project_file import EXAMPLES
from isocol.i18n import tr
from isocol.project import editing
from isocol_gui.panel import Workbench
from isocol_gui.shell.exchange import Exchange
from isocol_gui.shell.layers_menu import LayersMenu
from isocol_gui.shell.project_files import ProjectFiles
from isocol_gui.shell.workspaces import TITLES, Workspaces
from isocol_gui.state import preferences
from isocol_gui.widgets import ask
from isocol_gui.widgets.basics import add_action, add_choices, translated

_ZOOM = 1.5


def _switch_theme(theme: str) -> None:
    preferences.remember("theme", theme)
    preferences.set_theme(theme)


class Menus(QObject):
    """`common` are the actions that the toolbar has too."""

    language_chosen = Signal(str)
    new_asked = Signal()

    def __init__(
        self,
        window: QMainWindow,
        bench: Workbench,
        files: ProjectFiles,
        exchange: Exchange,
        workspaces: Workspaces,
        layers: QMenu,
    ) -> None:
        super().__init__(window)
        self._window, self._document, self._map = window, bench.document, bench.map
        self._files, self._exchange, self._workspaces, self._layers = files, exchange, workspaces, layers
        self._layers_menu = LayersMenu(layers, bench, exchange)
        self.common: dict[str, QAction] = {}
        self.export = QMenu(tr("&Export"), window)
        self._fill_export(self.export)
        bar = window.menuBar()
        self._fill_file(bar.addMenu(tr("&File")))
        self._fill_edit(bar.addMenu(tr("&Edit")))
        self._fill_view(bar.addMenu(tr("&View")))
        self._fill_zone(bar.addMenu(tr("&Zone")))
        self._fill_help(bar.addMenu(tr("&Help")))

    def _fill_file(self, menu: QMenu) -> None:
        files = self._files
        self.common["new"] = add_action(menu, tr("&New…"), self.new_asked.emit, "Ctrl+N")
        self.common["open"] = add_action(menu, tr("&Open…"), files.choose, "Ctrl+O")
        recent = menu.addMenu(tr("Open &recent"))
        recent.aboutToShow.connect(partial(files.fill_recent, recent))
        examples = menu.addMenu(tr("E&xamples"))
        for name, title in EXAMPLES.items():
            add_action(examples, tr(title), partial(files.open, name))
        self.common["save"] = add_action(menu, tr("&Save"), files.save, "Ctrl+S")
        add_action(menu, tr("Save &as…"), files.save_as, "Ctrl+Shift+S")
        menu.addSeparator()
        add_action(menu, tr("&Import a system as the zone…"), self._exchange.choose_definition)
        add_action(menu, tr("M&y systems…"), self._show_systems)
        menu.addMenu(self.export)
        menu.addSeparator()
        add_action(menu, tr("&Quit"), self._window.close, "Ctrl+Q")

    def _fill_export(self, menu: QMenu) -> None:
        exchange = self._exchange
        add_action(menu, tr("&Map…"), exchange.export_map, "Ctrl+E")
        add_action(menu, tr("&Definition for a GIS…"), exchange.export_definition)
        add_action(menu, tr("&NTv2 grid for any program…"), exchange.export_ntv2)
        add_action(menu, tr("&Layers for a GIS or CAD…"), exchange.export_layers)
        add_action(menu, tr("Distortion as &GeoTIFF…"), exchange.export_raster)
        add_action(menu, tr("G&rid of points…"), exchange.export_grid)
        add_action(menu, tr("Zone &passport…"), exchange.export_passport)
        add_action(menu, tr("&Worked solutions…"), exchange.export_solutions)

    def _fill_edit(self, menu: QMenu) -> None:
        stack = self._document.undo
        self.common["undo"] = add_action(menu, "", stack.undo, "Ctrl+Z")
        self.common["redo"] = add_action(menu, "", stack.redo)
        self.common["redo"].setShortcuts([QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")])
        self.common["undo"].setIconText(tr("Undo"))
        self.common["redo"].setIconText(tr("Redo"))
        for signal in (stack.undoTextChanged, stack.redoTextChanged):
            signal.connect(self._name_steps)
        self._name_steps()

    def _name_steps(self) -> None:
        stack = self._document.undo
        for name, title, step, possible in (
            ("undo", tr("Undo"), stack.undoText(), stack.canUndo()),
            ("redo", tr("Redo"), stack.redoText(), stack.canRedo()),
        ):
            self.common[name].setText(f"{title}: {step[:1].lower()}{step[1:]}" if step else title)
            self.common[name].setEnabled(possible)

    def _fill_view(self, menu: QMenu) -> None:
        for number, (name, title) in enumerate(TITLES.items(), 1):
            add_action(menu, tr(title), partial(self._workspaces.enter, name), f"Ctrl+{number}")
        menu.addSeparator()
        add_action(menu, tr("&Fit the map"), self._map.fit, "Ctrl+0")
        add_action(menu, tr("Zoom &in"), partial(self._map.zoom, _ZOOM), "Ctrl+=")
        add_action(menu, tr("Zoom &out"), partial(self._map.zoom, 1 / _ZOOM), "Ctrl+-")
        menu.addMenu(self._layers)
        menu.addSeparator()
        themes, languages = menu.addMenu(tr("&Theme")), menu.addMenu("&Language / Язык")
        add_choices(themes, translated(preferences.THEMES), partial(preferences.recall, "theme"), _switch_theme)
        add_choices(languages, preferences.LANGUAGES, lambda: tr("en"), self.language_chosen.emit)

    def _fill_zone(self, menu: QMenu) -> None:
        zone = self._workspaces.design.zone
        menu.addMenu(zone.territory.menu)
        zone.territory.menu.aboutToShow.connect(lambda: self._workspaces.enter("design"))
        add_action(menu, tr("Re&name…"), self._rename)
        menu.addSeparator()
        add_action(menu, tr("&Balance m0"), partial(self._press, zone.balance), "Ctrl+B")
        add_action(menu, tr("&Optimise"), partial(self._press, zone.optimise), "F5")
        add_action(menu, tr("&Round"), partial(self._press, zone.round))
        add_action(menu, tr("&Parameters and rounding…"), zone.show_parameters)
        add_action(menu, tr("&Compare"), lambda: self._workspaces.panel("compare").start.click(), "F6")
        add_action(menu, tr("&Fitted formulas…"), self._show_formulas)

    def _press(self, button: QPushButton) -> None:
        """One of Design's, where its result will be seen."""
        self._workspaces.enter("design")
        button.click()

    def _rename(self) -> None:
        if name := ask.text(self._window, tr("Name"), self._document.project.system.name):
            self._document.apply(tr("Name"), editing.rename, name)

    def _show_formulas(self) -> None:
        from isocol_gui.design.formulas import FormulasDialog

        FormulasDialog(self._window, self._document.zone).ask()

    def _show_systems(self) -> None:
        from isocol_gui.pickers.system_picker import Page, pick_system

        prompt = tr("OK shows the selected system beside the zone's in the table of points.")
        if system := pick_system(self._window, self._document, None, prompt, Page.OWN):
            self._document.set_second(system)
            self._workspaces.panel("points")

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
