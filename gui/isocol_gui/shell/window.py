"""The main window: it makes the parts, lays them out, and hands each the others that it needs."""

from pathlib import Path
from typing import Any

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QFrame, QMainWindow, QScrollArea

from isocol.errors import IsocolError
from isocol.i18n import tr
from isocol_gui.design.zone import ZonePanel
from isocol_gui.map.panel import MapPanel
from isocol_gui.panel import Workbench
from isocol_gui.shell.exchange import Exchange
from isocol_gui.shell.menus import Menus
from isocol_gui.shell.project_files import ProjectFiles
from isocol_gui.shell.tabs import PanelTabs
from isocol_gui.state import preferences
from isocol_gui.state.document import Document
from isocol_gui.state.recovery import Autosave
from isocol_gui.state.tasks import Tasks
from isocol_gui.widgets import ask
from isocol_gui.widgets.basics import column, holder, local_files, splitter
from isocol_gui.widgets.progress import ProgressStrip

_WIDTH, _HEIGHT = 1440, 900  # on a screen that is no larger, the window is maximised
_MESSAGE_TIME = 6000  # milliseconds
_open_windows: set["MainWindow"] = set()
"""A window has no parent, so this is what keeps it alive."""


class MainWindow(QMainWindow):
    tab_names = PanelTabs.names

    def __init__(self, document: Document, autosave: Autosave) -> None:
        super().__init__()
        _open_windows.add(self)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setAcceptDrops(True)
        self._handed_over = False
        self.document, self.autosave = document, autosave
        self.tasks = Tasks(self)
        self.map = MapPanel(document)
        self.bench = Workbench(document, self.tasks, self.map.view)
        self.zone = ZonePanel(self.bench)
        self.tabs = PanelTabs(self.bench)
        self.progress = ProgressStrip(self.tasks)
        self.files = ProjectFiles(self, document, self.tasks, autosave)
        self.exchange = Exchange(self, self.bench, self.zone.notice)
        self.menus = Menus(self, self.bench, self.files, self.exchange, self.zone, self.tabs)
        self._lay_out()
        self.menus.language_chosen.connect(self.switch_language)
        self.tasks.failed.connect(self._complain)
        self.files.saved.connect(self._show_title)
        document.said.connect(self._say)
        document.stepped.connect(self.statusBar().clearMessage)
        document.changed.connect(self._show_title)
        document.undo.cleanChanged.connect(self._show_title)
        self.panel("points")
        self._show_title()
        self.map.view.setFocus()

    def _lay_out(self) -> None:
        side = QScrollArea(widgetResizable=True)
        side.setFrameShape(QFrame.Shape.NoFrame)
        side.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        side.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        side.setWidget(self.zone)
        side.setMinimumWidth(max(self.zone.minimumSizeHint().width() + 14, 300))
        work = splitter({self.map: 440, self.tabs: 230}, vertical=True, grows=self.map)
        self.setCentralWidget(holder(column(splitter({side: 330, work: 1036}, grows=work)), 3))
        self.statusBar().addWidget(self.map.readout, 1)
        self.statusBar().addPermanentWidget(self.progress)
        self.statusBar().setFixedHeight(self.fontMetrics().height() + 12)
        room = self.screen().availableSize()
        self.resize(min(_WIDTH, room.width()), min(_HEIGHT, room.height()))
        if room.width() <= _WIDTH or room.height() <= _HEIGHT:
            self.setWindowState(Qt.WindowState.WindowMaximized)

    def panel(self, name: str) -> Any:
        """Brings a tab to the front, and returns its panel."""
        return self.tabs.panel(name)

    def _say(self, text: str) -> None:
        self.statusBar().showMessage(text, _MESSAGE_TIME)

    def _complain(self, error: IsocolError) -> None:
        ask.tell(self, error)

    def _show_title(self) -> None:
        name = self.document.path.name if self.document.path else self.document.project.system.name
        self.setWindowTitle(f"{name} * — Isocol" if self.document.modified else f"{name} — Isocol")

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
        event.setAccepted(bool(local_files(event)))

    def dropEvent(self, event: QDropEvent) -> None:
        paths = local_files(event)
        QTimer.singleShot(0, self, lambda: self.take_files(paths))  # a dialog now would hold up the file manager

    def take_files(self, paths: list[Path]) -> None:
        """Each kind of file goes to the part that reads it."""
        from isocol.formats import registry
        from isocol.formats.names import system_named

        path = next((item for item in paths if registry.holds_features(item)), paths[0])
        suffix = path.suffix.lower()
        try:
            if suffix == ".isocol":
                self.files.open(str(path))
            elif registry.raster_reader(path):
                self.panel("ground").load_terrain(paths)
            elif suffix in (".prj", ".wkt"):
                self.exchange.import_definition(system_named(str(path)))
            else:
                self._ask_use(path, likely_territory=registry.holds_features(path))
        except IsocolError as error:
            ask.tell(self, error)

    def _ask_use(self, path: Path, *, likely_territory: bool) -> None:
        points, territory = tr("Points to convert"), tr("The territory")
        uses = [territory, points] if likely_territory else [points, territory]
        answer = ask.decide(self, tr("What is {} for?").format(path.name), *uses)
        if answer is None:
            return
        if uses[answer] == territory:
            self.zone.territory.load(path)
        else:
            self.exchange.convert(path)

    def closeEvent(self, event: QCloseEvent) -> None:
        if not (self._handed_over or self.files.may_discard()):
            event.ignore()
            return
        self.tasks.shut_down()
        if not self._handed_over:
            self.autosave.close()
        QTimer.singleShot(0, lambda: _open_windows.discard(self))
        super().closeEvent(event)
