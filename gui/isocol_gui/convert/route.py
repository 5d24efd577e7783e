"""The converter's two systems and the datum operation between them, with their buttons."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from isocol.i18n import tr
from isocol.systems.base import Geodetic, System
from isocol.systems.conversion import DatumChoice
from isocol_gui.pickers.operation import pick_operation_or_grid
from isocol_gui.pickers.system_picker import pick_system
from isocol_gui.state.document import Document
from isocol_gui.widgets.basics import button, row

_WIDEST_TITLE = 420  # pixels


class Route(QWidget):
    """`changed` is told whether the source's axes are now others, so that the columns' roles no longer hold."""

    source: System
    target: System

    def __init__(self, document: Document, changed: Callable[[bool], None]) -> None:
        super().__init__()
        self._document, self._changed = document, changed
        self.operation: DatumChoice = ""
        self.source_is_stated = False
        """Whether the user has chosen the source system for this file."""
        self.is_chosen = False
        """Whether the user has chosen any system here."""
        self._from = button("", tr("The system that the file is in"), partial(self.pick_source, ""))
        self._to = button("", tr("The system to convert to"), partial(self.pick_target, ""))
        self.shift = button(tr("Datum operation…"), tr("Choose how the datum is changed"), self._pick_operation)
        layout = row(tr("From the system"), self._from, tr("to the system"), self._to, self.shift, None)
        layout.setContentsMargins(0, 0, 0, 0)
        self.setLayout(layout)
        self.follow_project()

    def follow_project(self) -> None:
        self.target = self._document.project.system
        self.show_source(Geodetic(self._document.zone.datum))

    def show_source(self, source: System) -> None:
        """One that the user has not chosen, such as a file's own."""
        self.source = source
        self._display()

    def choose(self, target: System, source: System | None = None) -> None:
        has_other_axes = source is not None and source.axes != self.source.axes
        if source:
            self.source, self.source_is_stated = source, True
        self.target, self.operation, self.is_chosen = target, "", True
        self._display()
        self._changed(has_other_axes)

    def pick_source(self, question: str) -> bool:
        if source := pick_system(self, self._document, self.source, question):
            self.choose(self.target, source)
        return source is not None

    def pick_target(self, question: str) -> None:
        if target := pick_system(self, self._document, self.target, question):
            self.choose(target)

    def _pick_operation(self) -> None:
        if (choice := pick_operation_or_grid(self, self.source.datum, self.target.datum, self.operation)) is not None:
            self.operation = choice
            self._changed(False)

    def _display(self) -> None:
        for made, system in ((self._from, self.source), (self._to, self.target)):
            title = system.title.replace("&", "&&")
            made.setText(made.fontMetrics().elidedText(title, Qt.TextElideMode.ElideMiddle, _WIDEST_TITLE))
        self.shift.setEnabled(self.source.datum != self.target.datum)
