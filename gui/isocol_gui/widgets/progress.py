"""The progress of background work, with its Cancel button."""

from PySide6.QtWidgets import QProgressBar, QWidget

from isocol.i18n import tr
from isocol_gui.state.tasks import Tasks
from isocol_gui.widgets.basics import button, label, row


class ProgressStrip(QWidget):
    def __init__(self, tasks: Tasks) -> None:
        super().__init__()
        self._title, self._bar = label(), QProgressBar(textVisible=False)
        self._bar.setFixedSize(140, 14)
        self.cancel = button(tr("Cancel"), tr("Stop this work"), tasks.cancel)
        self.cancel.setFixedHeight(self.fontMetrics().height() + 6)
        self.setLayout(row(self._title, self._bar, self.cancel))
        self.hide()
        tasks.progressed.connect(self._show)

    def _show(self, title: str, share: float) -> None:
        self._title.setText(title)
        self._bar.setRange(0, 100 if share else 0)
        self._bar.setValue(int(share * 100))
        self.setVisible(bool(title))
