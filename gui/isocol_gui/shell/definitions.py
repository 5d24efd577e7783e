"""A system's definition for a GIS, checked through PROJ."""

from functools import partial

from PySide6.QtGui import QFontDatabase
from PySide6.QtWidgets import QApplication, QPlainTextEdit, QWidget

from isocol.errors import IsocolError
from isocol.formats import files
from isocol.formats.definitions.exporting import (
    DEFINITION_FILES,
    DEFINITION_FORMATS,
    CannotHold,
    Definition,
    NeedsGrid,
    export_definition,
    grid_offer,
    nearest,
)
from isocol.i18n import tr
from isocol.systems.base import Grid, System
from isocol.zones.zone import Zone, ZoneSet
from isocol_gui.pickers.system_box import zone_titles
from isocol_gui.pickers.system_picker import pick_system
from isocol_gui.shell.ntv2 import save_grid
from isocol_gui.shell.zone_files import save_all_zones
from isocol_gui.state.document import Document
from isocol_gui.state.tasks import Tasks
from isocol_gui.widgets import ask
from isocol_gui.widgets.basics import Choice, Figures, button, row
from isocol_gui.widgets.progress import ProgressStrip


class DefinitionsDialog(ask.Dialog):
    def __init__(self, parent: QWidget, document: Document) -> None:
        super().__init__(parent, tr("Definition for a GIS"))
        self._document, self.tasks = document, Tasks(self)
        self.system: System = document.project.system
        self._offer: Definition | None = None
        self._system = button(self.system.title, tr("The system to define"), self._pick)
        self.zone = Choice({}, tr("A definition holds one zone"), lambda _: self._export())
        self.format = Choice(DEFINITION_FORMATS, tr("The format of the definition"), lambda _: self._export())
        self.text, self.remarks = QPlainTextEdit(readOnly=True, tabChangesFocus=True), Figures(wrap=True)
        self.text.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
        self.use_nearest = button(
            tr("Use the nearest zone"),
            tr("It is not the same zone: its coordinates differ by the figure shown"),
            self._use_nearest,
        )
        self.copy = button(
            tr("Copy"),
            tr("Copy the definition to the clipboard"),
            lambda: QApplication.clipboard().setText(self.text.toPlainText()),
        )
        self.save = button(tr("Save…"), tr("Save the definition as a file"), self._save, self.notice)
        self.save_all = button(
            tr("Save all zones…"),
            tr("Save a file for each zone, with its number in the name"),
            self._save_all,
            self.notice,
        )
        self.save_grid = button(
            tr("Save an NTv2 grid…"),
            tr("A grid that makes an ordinary projection give this zone, for programs that cannot hold it"),
            lambda: save_grid(self, self.tasks, self.system, self.notice.warn),
        )
        self.arrange(
            row(self._system, self.zone, self.format, None, ProgressStrip(self.tasks)),
            self.text,
            self.remarks,
            closing=True,
            extra=[self.copy, self.save, self.save_all, self.save_grid, self.use_nearest],
        )
        self.resize(820, 540)
        self.finished.connect(self.tasks.shut_down)
        self._offer_zones()

    @property
    def _grid(self) -> System:
        """What is being defined: the system, or its chosen zone."""
        return self.system.grid(self.zone.key) if isinstance(self.system, ZoneSet) else self.system

    def _offer_zones(self) -> None:
        for widget in (self.zone, self.save_all):
            widget.setVisible(isinstance(self.system, ZoneSet))
        if isinstance(self.system, ZoneSet):
            self.zone.offer(zone_titles(self.system))
            self.zone.select(self._document.project.view.zone)
        self._export()

    def _pick(self) -> None:
        self.system = pick_system(self, self._document, self.system) or self.system
        self._system.setText(self.system.title)
        self._offer_zones()

    def _display(self, definition: Definition | None) -> None:
        self.text.setPlainText(definition.text if definition else "")
        self.remarks.setText(" ".join([definition.check, *definition.notes]) if definition else "")
        self.use_nearest.hide()
        for made in (self.copy, self.save):
            made.setEnabled(definition is not None)

    def _export(self) -> None:
        system, kind = self._grid, self.format.key
        self._display(None)
        self.notice.tell()
        self.save_grid.setVisible(isinstance(system, Grid))
        self.tasks.start(
            "export", tr("Checking…"), lambda _: export_definition(system, kind), self._display, self._refused
        )

    def _refused(self, error: IsocolError) -> None:
        system, kind = self._grid, self.format.key
        cause = f"{error} {grid_offer()}" if isinstance(error, NeedsGrid) else str(error)
        self.notice.warn(cause)
        if isinstance(error, CannotHold) and isinstance(system, Grid):
            offer = partial(self._offer_nearest, cause)
            self.tasks.start(
                "export", tr("Checking…"), lambda _: nearest(system, kind), offer, lambda _: self.notice.warn(cause)
            )

    def _offer_nearest(self, cause: str, found: tuple[Zone, float, Definition]) -> None:
        zone, difference, self._offer = found
        offer = tr("The nearest zone that it can hold ({}) differs by up to {:.3f} m.").format(zone.kind, difference)
        self.notice.warn(f"{cause} {offer}")
        self.use_nearest.show()

    def _use_nearest(self) -> None:
        self._display(self._offer)

    def _save(self) -> None:
        if chosen := ask.save_file(self, self._grid.title, DEFINITION_FILES[self.format.key]):
            files.write_bytes(chosen[0], self.text.toPlainText().encode())

    def _save_all(self) -> None:
        assert isinstance(self.system, ZoneSet)
        save_all_zones(self, self.tasks, self.system, self.format.key, self.notice.warn)
