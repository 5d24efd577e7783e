"""The field for the collar's width."""

from collections.abc import Callable

from PySide6.QtWidgets import QWidget

from isocol.geodesy.numbers import parse_number, trimmed
from isocol.i18n import tr
from isocol.territories.collar import collar_width
from isocol_gui.panel import Panel
from isocol_gui.widgets.basics import row
from isocol_gui.widgets.field import optional

_KM = 1000.0  # metres


class CollarField(QWidget):
    def __init__(self, panel: Panel, changed: Callable[[], object] = lambda: None) -> None:
        super().__init__()
        self._panel, self._changed = panel, changed
        tip = tr(
            "The belt round the territory in which the rational family keeps within four times its worst distortion. "
            "Leave it empty for 25 km, or less for a small territory."
        )
        self.width_km = panel.field(tip, optional(parse_number), self._set, 6)
        layout = row(tr("Collar"), self.width_km, tr("km"))
        layout.setContentsMargins(0, 0, 0, 0)
        self.setLayout(layout)

    def _set(self, width: float | None) -> None:
        self._panel.document.set_view(tr("Collar"), collar=None if width is None else width * _KM)
        self._changed()

    def refresh(self) -> None:
        project = self._panel.project
        width = None if project.view.collar is None else project.view.collar / _KM
        self.width_km.display(width, "" if width is None else trimmed(width, 3))
        self.width_km.setPlaceholderText(trimmed(collar_width(project.zone.region) / _KM, 2))
