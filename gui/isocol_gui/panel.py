"""The base of every panel of a workspace, and the things that it works with."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QLayout, QPushButton, QWidget

from isocol.errors import Progress
from isocol.geodesy.numbers import PER_UNIT, parse_number, trimmed
from isocol.i18n import tr
from isocol.project.project import Project
from isocol_gui.map.view import MapView
from isocol_gui.state.document import Document
from isocol_gui.state.tasks import Tasks
from isocol_gui.widgets.basics import Notice, button
from isocol_gui.widgets.field import TextField


@dataclass(frozen=True)
class Workbench:
    document: Document
    tasks: Tasks
    map: MapView


class Panel(QWidget):
    """Refreshes when the document changes, but only while it can be seen, and during a drag only if it is `live`."""

    def __init__(self, bench: Workbench) -> None:
        super().__init__()
        self.bench, self.document, self.notice = bench, bench.document, Notice()
        self.document.changed.connect(self._changed)
        self.document.stepped.connect(self.notice.tell)
        self.document.replaced.connect(self._start_afresh)

    @property
    def project(self) -> Project:
        return self.document.project

    @property
    def live(self) -> bool:
        return False

    def refresh(self) -> None:
        raise NotImplementedError

    def _start_afresh(self) -> None:
        """Text that was refused in one project does not pass into the next."""
        self.notice.tell()
        for field in self.findChildren(TextField):
            field.reset()

    def _changed(self) -> None:
        if self.isVisible() and (self.live or not self.document.dragging):
            self.refresh()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self.refresh()

    def arrange(self, layout: QLayout) -> None:
        self.setLayout(layout)
        layout.setContentsMargins(5, 5, 5, 3)

    def button(self, text: str, tip: str, act: Callable[[], object]) -> QPushButton:
        return button(text, tip, act, self.notice)

    def field(self, tip: str, parse: Callable[[str], Any], apply: Callable[[Any], object], width: int = 0) -> TextField:
        return TextField(tip, parse, apply, self.notice, self.document, width)

    def parse_coordinate(self, text: str) -> float:
        """An X or a Y, in the project's unit."""
        return self.project.length_unit.parse(text)

    def parse_length(self, text: str) -> float:
        """Typed in the project's unit, and returned in metres."""
        return self.project.length_unit.parse_as_metres(text)

    def length_text(self, metres: float | None) -> str:
        return "" if metres is None else trimmed(metres / self.project.system.unit, 4)

    def run(self, kind: str, title: str, work: Callable[[Progress], Any], done: Callable[[Any], None]) -> None:
        self.notice.tell()
        self.bench.tasks.start(kind, title, work, done, self.notice.warn)

    def read_file(
        self, work: Callable[[dict[str, Any], Progress], tuple[Any, list[str]]], done: Callable[[Any], None]
    ) -> None:
        from isocol_gui.pickers.questions import FileReading

        FileReading(self, self.bench.tasks, self.document, self.notice).run(work, done)

    def tool_button(self, text: str, tip: str, tool: str, clicked: Callable[[float, float], None]) -> QPushButton:
        """A button that stays down while its map tool is in hand."""
        tools = self.bench.map.tools
        made = self.button(text, tip, lambda: tools.choose("" if tools.tool == tool else tool))
        made.setCheckable(True)

        def on_click(used: str, lat: float, lon: float) -> None:
            if used == tool:
                with self.notice.catching():
                    clicked(lat, lon)

        tools.chosen.connect(lambda chosen: made.setChecked(chosen == tool))
        tools.clicked.connect(on_click)
        return made

    def tolerance_field(self) -> TextField:
        tip = tr("The greatest distortion that is acceptable, in ppm (100 ppm is 10 cm in a kilometre)")
        return self.field(tip, parse_number, self._set_tolerance, 6)

    def _set_tolerance(self, ppm: float) -> None:
        self.document.set_view(tr("Tolerance"), tolerance=ppm / PER_UNIT["ppm"])

    def show_tolerance(self, field: TextField) -> None:
        ppm = round(self.project.view.tolerance * PER_UNIT["ppm"], 6)
        field.display(ppm, f"{ppm:g}")
