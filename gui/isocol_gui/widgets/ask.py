"""Small modal questions. Each returns None, or nothing, if the user declines."""

import re
from collections.abc import Callable, Sequence
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QLayout,
    QLineEdit,
    QListWidget,
    QMessageBox,
    QPushButton,
    QWidget,
)

from isocol.errors import IsocolError
from isocol.geodesy.numbers import parse_number
from isocol.i18n import tr
from isocol_gui.state import preferences
from isocol_gui.widgets.basics import Notice, column, label, row


class Dialog(QDialog):
    """OK calls `check`; if that raises, the dialog stays open and says why."""

    def __init__(self, parent: QWidget, title: str = "Isocol") -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.notice = Notice()
        self.check: Callable[[], object] = lambda: None

    def arrange(self, *items: QWidget | QLayout | None, closing: bool = False, extra: Sequence[QWidget] = ()) -> None:
        """With `closing` there is only a Close button, after the `extra` ones."""
        standard = QDialogButtonBox.StandardButton
        self.buttons = QDialogButtonBox(standard.Close if closing else standard.Ok | standard.Cancel)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        for made in self.buttons.findChildren(QPushButton) if closing else ():
            made.setAutoDefault(False)
        layout = column(*items, self.notice, row(*extra, None, self.buttons))
        layout.setContentsMargins(10, 10, 10, 10)
        layout.setSpacing(7)
        self.setLayout(layout)

    def accept(self) -> None:
        with self.notice.catching():
            self.check()
            super().accept()

    def ask(self) -> bool:
        try:
            return self.exec() == QDialog.DialogCode.Accepted
        finally:
            self.deleteLater()


def _prompted(parent: QWidget, prompt: str, widget: QWidget) -> Dialog:
    dialog = Dialog(parent)
    dialog.arrange(label(prompt, wrap=True), widget)
    dialog.setMinimumWidth(440)
    widget.setFocus()
    return dialog


def text(parent: QWidget, prompt: str, default: str = "", check: Callable[[str], object] = str) -> str | None:
    entry = QLineEdit(default)
    entry.selectAll()
    dialog = _prompted(parent, prompt, entry)
    dialog.check = lambda: check(entry.text())
    return entry.text().strip() if dialog.ask() else None


def number(parent: QWidget, prompt: str, default: float) -> float | None:
    typed = text(parent, prompt, f"{default:g}", parse_number)
    return None if typed is None else parse_number(typed)


def one(parent: QWidget, prompt: str, choices: Sequence[str]) -> str | None:
    entries = QListWidget()
    entries.addItems(choices)
    entries.setCurrentRow(0)
    dialog = _prompted(parent, prompt, entries)
    entries.itemDoubleClicked.connect(dialog.accept)
    return choices[entries.currentRow()] if dialog.ask() else None


def several(parent: QWidget, prompt: str, choices: Sequence[str]) -> list[int]:
    entries = QListWidget()
    entries.setSelectionMode(QListWidget.SelectionMode.ExtendedSelection)
    entries.setUniformItemSizes(True)
    entries.addItems(choices)
    entries.selectAll()
    dialog = _prompted(parent, prompt + " " + tr("Hold Ctrl or Shift to select several."), entries)
    return sorted(index.row() for index in entries.selectedIndexes()) if dialog.ask() else []


def decide(parent: QWidget, question: str, *answers: str) -> int | None:
    """The number of the answer. The first is the default, and Cancel is added."""
    box = QMessageBox(QMessageBox.Icon.Question, "Isocol", question, parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    buttons = [box.addButton(answer, QMessageBox.ButtonRole.AcceptRole) for answer in answers]
    box.addButton(QMessageBox.StandardButton.Cancel)
    box.setDefaultButton(buttons[0])
    box.exec()
    box.deleteLater()
    return next((index for index, made in enumerate(buttons) if made is box.clickedButton()), None)


def tell(parent: QWidget, message: str | IsocolError) -> None:
    icon = QMessageBox.Icon.Warning if isinstance(message, IsocolError) else QMessageBox.Icon.Information
    box = QMessageBox(icon, "Isocol", str(message), parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.exec()
    box.deleteLater()


def _files(
    parent: QWidget, filters: Sequence[str], mode: QFileDialog.FileMode, name: str = ""
) -> tuple[list[Path], int]:
    dialog = QFileDialog(parent, "", preferences.recall("folder"))
    dialog.setNameFilters(filters)
    dialog.setFileMode(mode)
    if name:
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.selectFile(re.sub(r'[\\/:*?"<>|.]+', "_", name))
        dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(re.findall(r"\*\.(\w+)", chosen)[0]))
        dialog.filterSelected.emit(filters[0])
    paths = [Path(item) for item in dialog.selectedFiles()] if dialog.exec() else []
    dialog.deleteLater()
    if paths:
        preferences.remember("folder", paths[0].parent)
    return paths, list(filters).index(dialog.selectedNameFilter()) if dialog.selectedNameFilter() in filters else 0


def open_files(parent: QWidget, kinds: str) -> list[Path]:
    return _files(parent, [kinds, tr("All files (*)")], QFileDialog.FileMode.ExistingFiles)[0]


def open_file(parent: QWidget, kinds: str) -> Path | None:
    return next(iter(_files(parent, [kinds, tr("All files (*)")], QFileDialog.FileMode.ExistingFile)[0]), None)


def open_boundaries(parent: QWidget) -> Path | None:
    kinds = tr(
        "Boundaries (*.geojson *.json *.shp *.zip *.gpkg *.kml *.kmz *.gpx *.mif *.tab *.csv *.txt *.tsv *.xlsx)"
    )
    return open_file(parent, kinds)


def save_file(parent: QWidget, name: str, *kinds: str) -> tuple[Path, int] | None:
    """The path, and the number of the kind that was chosen. The dialog asks before a file is replaced."""
    paths, kind = _files(parent, kinds, QFileDialog.FileMode.AnyFile, name or "isocol")
    return (paths[0], kind) if paths else None
