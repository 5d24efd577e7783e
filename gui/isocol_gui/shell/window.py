"""The main window: the zone panel, the map, and the tabs."""

from importlib import import_module
from pathlib import Path
from typing import Any

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QFrame, QMainWindow, QScrollArea, QSplitter, QTabWidget

from isocol.errors import IsocolError
from isocol.i18n import QT_TR_NOOP, tr
from isocol_gui.design.zone import ZonePanel
from isocol_gui.map.panel import MapPanel
from isocol_gui.panel import Panel, Workbench
from isocol_gui.shell.menus import build_menus
from isocol_gui.shell.project_files import ProjectFiles
from isocol_gui.state import preferences
from isocol_gui.state.document import Document
from isocol_gui.state.recovery import Autosave
from isocol_gui.state.tasks import Tasks
from isocol_gui.widgets import ask
from isocol_gui.widgets.basics import column, holder
from isocol_gui.widgets.progress import ProgressStrip

# Each is the class NamePanel in panels/name.py, made when it is first shown.
_TABS = {
    "points": QT_TR_NOOP("Points"),
    "lines": QT_TR_NOOP("Lines"),
    "traverse": QT_TR_NOOP("Traverse"),
    "areas": QT_TR_NOOP("Areas"),
    "sheets": QT_TR_NOOP("Sheets"),
    "compare": QT_TR_NOOP("Comparison"),
    "series": QT_TR_NOOP("Series"),
    "ground": QT_TR_NOOP("Ground"),
    "split": QT_TR_NOOP("Splitting"),
}
_open_windows: list["MainWindow"] = []


class MainWindow(QMainWindow):
    tab_names = tuple(_TABS)

    def __init__(self, document: Document, autosave: Autosave) -> None:
        super().__init__()
        _open_windows.append(self)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.document, self.autosave, self.tasks = document, autosave, Tasks(self)
        self.files, self.map = ProjectFiles(self), MapPanel(document)
        self.bench = Workbench(document, self.tasks, self.map.view)
        self._panels: dict[str, Panel] = {}
        self._handed_over = False
        self.zone, self.tabs = ZonePanel(self.bench), QTabWidget(documentMode=True)
        for title in _TABS.values():
            self.tabs.addTab(holder(column()), tr(title))
        self._lay_out()
        build_menus(self)
        self.setAcceptDrops(True)
        self.tabs.currentChanged.connect(self._turned)
        self.tasks.failed.connect(self._complain)
        document.said.connect(self._say)
        document.stepped.connect(self.statusBar().clearMessage)
        document.changed.connect(self.show_title)
        document.undo.cleanChanged.connect(self.show_title)
        self.panel("points")
        self.show_title()
        self.map.view.setFocus()

    def _lay_out(self) -> None:
        side = QScrollArea(widgetResizable=True)
        side.setFrameShape(QFrame.Shape.NoFrame)
        side.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        side.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        side.setWidget(self.zone)
        side.setMinimumWidth(max(self.zone.minimumSizeHint().width() + 14, 300))
        right, both = (
            QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False),
            QSplitter(childrenCollapsible=False),
        )
        for splitter, widgets, sizes, grows in (
            (right, (self.map, self.tabs), [440, 230], 0),
            (both, (side, right), [330, 1036], 1),
        ):
            for widget in widgets:
                splitter.addWidget(widget)
            splitter.setStretchFactor(grows, 1)
            splitter.setSizes(sizes)
        self.setCentralWidget(holder(column(both), 3))
        self.progress = ProgressStrip(self.tasks)
        self.statusBar().addWidget(self.map.readout, 1)
        self.statusBar().addPermanentWidget(self.progress)
        self.statusBar().setFixedHeight(self.fontMetrics().height() + 12)
        room = self.screen().availableSize()
        self.resize(min(1440, room.width()), min(900, room.height()))
        if room.width() <= 1440 or room.height() <= 900:
            self.setWindowState(Qt.WindowState.WindowMaximized)

    def _turned(self, index: int) -> None:
        self.map.view.tools.choose("")
        self.panel(self.tab_names[index])

    def panel(self, name: str, focus: bool = False) -> Any:
        """Brings a tab to the front, and returns its panel."""
        index = self.tab_names.index(name)
        if name not in self._panels:
            folder = "design" if name in ("compare", "ground", "series", "split") else "compute"
            self._panels[name] = getattr(import_module(f"isocol_gui.{folder}.{name}"), f"{name.title()}Panel")(
                self.bench
            )
            self.tabs.widget(index).layout().addWidget(self._panels[name])  # type: ignore[union-attr]
        self.tabs.setCurrentIndex(index)
        self._panels[name].show()
        if focus:
            getattr(self._panels[name], "table", self.tabs).setFocus()
        return self._panels[name]

    def _say(self, text: str) -> None:
        self.statusBar().showMessage(text, 6000)

    def _complain(self, error: IsocolError) -> None:
        ask.tell(self, error)

    def show_title(self) -> None:
        name = self.document.path.name if self.document.path else self.document.project.system.name
        self.setWindowTitle(f"{name} * — Isocol" if self.document.modified else f"{name} — Isocol")

    def finish_typing(self) -> None:
        """Whatever is half typed in a field or a cell goes into the document."""
        if focused := QApplication.focusWidget():
            focused.clearFocus()
            focused.setFocus()

    def convert(self, path: Path | None = None) -> None:
        from isocol_gui.convert.converter import Converter

        dialog = Converter(self, self.document)
        if path:
            dialog.load(path)
        dialog.ask()

    def switch_theme(self, theme: str) -> None:
        preferences.remember("theme", theme)
        preferences.set_theme(theme)

    def switch_language(self, code: str) -> "MainWindow":
        """A new window takes over the document, with its history."""
        preferences.remember("language", code)
        preferences.set_language(code)
        window = MainWindow(self.document, self.autosave)
        window.restoreGeometry(self.saveGeometry())
        window.tabs.setCurrentIndex(self.tabs.currentIndex())
        window.show()
        self._handed_over = True
        self.close()
        return window

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(any(url.isLocalFile() for url in event.mimeData().urls()))

    def dropEvent(self, event: QDropEvent) -> None:
        paths = [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]
        QTimer.singleShot(0, self, lambda: self.take_files(paths))  # a dialog now would hold up the file manager

    def take_files(self, paths: list[Path]) -> None:
        from isocol.formats import registry
        from isocol.formats.names import system_named
        from isocol_gui.shell.exchange import import_definition

        path = next((item for item in paths if registry.holds_features(item)), paths[0])
        suffix = path.suffix.lower()
        try:
            if suffix == ".isocol":
                self.files.open(str(path))
            elif registry.raster_reader(path):
                self.panel("ground").load_terrain(paths)
            elif suffix in (".prj", ".wkt"):
                import_definition(self, system_named(str(path)))
            elif (
                use := ask.decide(
                    self, tr("What is {} for?").format(path.name), *self._uses(registry.holds_features(path))
                )
            ) is not None:
                self.zone.territory.load(path) if (use == 0) == registry.holds_features(path) else self.convert(path)
        except IsocolError as error:
            ask.tell(self, error)

    def _uses(self, vector: bool) -> list[str]:
        return [tr("Points to convert"), tr("The territory")][:: -1 if vector else 1]

    def closeEvent(self, event: QCloseEvent) -> None:
        if not (self._handed_over or self.files.may_discard()):
            event.ignore()
            return
        self.tasks.shut_down()
        if not self._handed_over:
            self.autosave.close()
        QTimer.singleShot(0, lambda: _open_windows.remove(self) if self in _open_windows else None)
        super().closeEvent(event)
