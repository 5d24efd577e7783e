"""A title that names the project's unit of length."""

from PySide6.QtWidgets import QLabel

from isocol_gui.state.document import Document


class UnitLabel(QLabel):
    """The unit's symbol goes in place of the {} in its title."""

    def __init__(self, document: Document, title: str = "") -> None:
        super().__init__()
        self._document = document
        self.set_title(title)
        document.changed.connect(self._refresh)

    def set_title(self, title: str) -> None:
        self._title = title
        self._refresh()

    def _refresh(self) -> None:
        self.setText(self._title.format(self._document.project.length_unit.symbol))
