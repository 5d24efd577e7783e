"""The menu bar. What is slow to import is imported when it is first asked for."""

from collections.abc import Callable, Mapping
from functools import partial
from importlib import import_module
from typing import TYPE_CHECKING, Any

from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QMenu

from isocol import __version__
from isocol.formats.saved.project_file import EXAMPLES
from isocol.geodesy.sheets import SCALES
from isocol.i18n import tr
from isocol.project import editing
from isocol.systems.state_zones import SCHEMES
from isocol_gui.state import preferences
from isocol_gui.widgets import ask
from isocol_gui.widgets.basics import add_action, translated

if TYPE_CHECKING:
    from isocol_gui.shell.window import MainWindow


def _choices(
    menu: QMenu, titles: Mapping[Any, str], current: Callable[[], Any], choose: Callable[[Any], object]
) -> None:
    actions = {key: add_action(menu, title, partial(choose, key)) for key, title in titles.items()}

    def tick() -> None:
        for key, action in actions.items():
            action.setCheckable(True)
            action.setChecked(key == current())

    menu.aboutToShow.connect(tick)


def _file_menu(window: "MainWindow", menu: QMenu) -> None:
    def exchange(name: str) -> None:
        getattr(import_module("isocol_gui.shell.exchange"), name)(window)

    files = window.files
    add_action(menu, tr("&New"), files.new, "Ctrl+N")
    add_action(menu, tr("&Open…"), files.choose, "Ctrl+O")
    recent, examples = menu.addMenu(tr("Open &recent")), menu.addMenu(tr("E&xamples"))
    recent.aboutToShow.connect(partial(files.fill_recent, recent))
    for name, title in EXAMPLES.items():
        add_action(examples, tr(title), partial(files.open, name))
    add_action(menu, tr("&Save"), files.save, "Ctrl+S")
    add_action(menu, tr("Save &as…"), files.save_as, "Ctrl+Shift+S")
    menu.addSeparator()
    add_action(menu, tr("&Import a system as the zone…"), partial(exchange, "import_definition"))
    exports = menu.addMenu(tr("&Export"))
    for title, name, keys in (
        (tr("&Map…"), "export_map", "Ctrl+E"),
        (tr("&Definition for a GIS…"), "export_definition", ""),
        (tr("&Layers for a GIS or CAD…"), "export_layers", ""),
        (tr("Distortion as &GeoTIFF…"), "export_raster", ""),
        (tr("G&rid of points…"), "export_grid", ""),
        (tr("Zone &passport…"), "export_passport", ""),
        (tr("&Worked solutions…"), "export_solutions", ""),
    ):
        add_action(exports, title, partial(exchange, name), keys)
    menu.addSeparator()
    add_action(menu, tr("&Quit"), window.close, "Ctrl+Q")


def _view_menu(window: "MainWindow", menu: QMenu) -> None:
    document, view = window.document, window.map.view

    def change(key: str, value: Any) -> None:
        document.set_view(tr("Map"), **{key: value})

    add_action(menu, tr("&Fit the zone"), view.fit, "Ctrl+0")
    add_action(menu, tr("Zoom &in"), partial(view.zoom, 1.5), "Ctrl+=")
    add_action(menu, tr("Zoom &out"), partial(view.zoom, 1 / 1.5), "Ctrl+-")
    menu.addSeparator()
    for key, title in (("extremes", tr("&Worst points")), ("tissot", tr("Tissot's &ellipses"))):
        action = add_action(menu, title, partial(lambda key: change(key, not getattr(document.project.view, key)), key))
        action.setCheckable(True)
        menu.aboutToShow.connect(
            partial(lambda key, action: action.setChecked(getattr(document.project.view, key)), key, action)
        )
    scales = {0: tr("None")} | {scale: f"1:{scale:,}".replace(",", " ") for scale in SCALES}
    _choices(menu.addMenu(tr("&Map sheets")), scales, lambda: document.project.view.sheets, partial(change, "sheets"))
    schemes = {"": tr("None")} | {key: tr(scheme.title) for key, scheme in SCHEMES.items()}
    _choices(
        menu.addMenu(tr("&State zones")),
        schemes,
        lambda: document.project.view.state_zones,
        partial(change, "state_zones"),
    )
    menu.addSeparator()
    _choices(
        menu.addMenu(tr("&Theme")),
        translated(preferences.THEMES),
        partial(preferences.recall, "theme"),
        window.switch_theme,
    )
    _choices(menu.addMenu("&Language / Язык"), preferences.LANGUAGES, lambda: tr("en"), window.switch_language)


def _zone_menu(window: "MainWindow", menu: QMenu) -> None:
    def rename() -> None:
        if name := ask.text(window, tr("Name"), window.document.project.system.name):
            window.document.apply(tr("Name"), editing.rename, name)

    def formulas() -> None:
        from isocol_gui.design.formulas import FormulasDialog

        FormulasDialog(window, window.document.zone).ask()

    menu.addMenu(window.zone.territory.menu)
    add_action(menu, tr("Re&name…"), rename)
    menu.addSeparator()
    add_action(menu, tr("&Balance m0"), window.zone.balance.click, "Ctrl+B")
    add_action(menu, tr("&Optimise"), window.zone.optimise.click, "F5")
    add_action(menu, tr("&Round"), window.zone.round.click)
    add_action(menu, tr("&Compare"), lambda: window.panel("compare").start.click(), "F6")
    add_action(menu, tr("&Fitted formulas…"), formulas)


def _tools_menu(window: "MainWindow", menu: QMenu) -> None:
    def systems() -> None:
        from isocol_gui.pickers.system_picker import pick_system

        if system := pick_system(
            window,
            window.document,
            None,
            tr("OK shows the selected system beside the zone's in the Points tab."),
            page=2,
        ):
            window.document.edit(tr("Second system"), second=system, operation="")
            window.panel("points")

    add_action(menu, tr("&Convert a file…"), window.convert, "Ctrl+K")
    add_action(menu, tr("My &systems…"), systems)
    menu.addSeparator()
    for number, name in enumerate(window.tab_names, 1):
        add_action(menu, window.tabs.tabText(number - 1), partial(window.panel, name, focus=True), f"Ctrl+{number}")


def build_menus(window: "MainWindow") -> None:
    def show_help() -> None:
        from isocol_gui.shell.help import HelpDialog

        HelpDialog(window).show()

    bar, history = window.menuBar(), window.document.undo
    _file_menu(window, bar.addMenu(tr("&File")))
    edit = bar.addMenu(tr("&Edit"))
    undo, redo = history.createUndoAction(window, tr("&Undo")), history.createRedoAction(window, tr("&Redo"))
    undo.setShortcut(QKeySequence("Ctrl+Z"))
    redo.setShortcuts([QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")])
    edit.addActions([undo, redo])
    _view_menu(window, bar.addMenu(tr("&View")))
    _zone_menu(window, bar.addMenu(tr("&Zone")))
    _tools_menu(window, bar.addMenu(tr("&Tools")))
    menu = bar.addMenu(tr("&Help"))
    add_action(menu, tr("&Help"), show_help, "F1")
    about = tr(
        "Isocol {}: coordinate zones and their distortion. Outlines are from Natural Earth and are not legal "
        "boundaries. Datums are from the EPSG register, through PROJ."
    )
    add_action(menu, tr("&About"), lambda: ask.tell(window, about.format(__version__)))
