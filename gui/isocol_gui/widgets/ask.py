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
    QPlainTextEdit,
    QWidget,
)

from isocol.errors import IsocolError
from isocol.i18n import localised, tr
from isocol_gui.state import preferences
from isocol_gui.widgets.basics import Notice, column, label, row

_NOT_IN_NAMES = re.compile(r'[\\/:*?"<>|.]+')
_LONGEST_IN_A_BOX = 1000  # characters; a message box cannot scroll, and would outgrow the screen
_ENDING = re.compile(r"\*\.(\w+)")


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
        if closing:
            self.buttons.button(standard.Close).setAutoDefault(False)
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
    dialog.arrange(label(localised(prompt), wrap=True), widget)
    dialog.setMinimumWidth(440)
    widget.setFocus()
    return dialog


def text(parent: QWidget, prompt: str, default: str = "", check: Callable[[str], object] = str) -> str | None:
    entry = QLineEdit(default)
    entry.selectAll()
    dialog = _prompted(parent, prompt, entry)
    dialog.check = lambda: check(entry.text())
    return entry.text().strip() if dialog.ask() else None


def number(parent: QWidget, prompt: str, default: float, parse: Callable[[str], float]) -> float | None:
    typed = text(parent, prompt, f"{default:g}", parse)
    return None if typed is None else parse(typed)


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
    box = QMessageBox(QMessageBox.Icon.Question, "Isocol", localised(question), parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    buttons = [box.addButton(answer, QMessageBox.ButtonRole.AcceptRole) for answer in answers]
    box.addButton(QMessageBox.StandardButton.Cancel)
    box.setDefaultButton(buttons[0])
    box.exec()
    box.deleteLater()
    return next((index for index, made in enumerate(buttons) if made is box.clickedButton()), None)


def confirm(parent: QWidget, question: str, action: str) -> bool:
    return decide(parent, question, action) == 0


def _tell_at_length(parent: QWidget, message: str) -> None:
    dialog = Dialog(parent)
    dialog.arrange(QPlainTextEdit(localised(message), readOnly=True, tabChangesFocus=True), closing=True)
    dialog.resize(720, 480)
    dialog.ask()


def tell(parent: QWidget, message: str | IsocolError) -> None:
    if len(str(message)) > _LONGEST_IN_A_BOX:
        _tell_at_length(parent, str(message))
        return
    icon = QMessageBox.Icon.Warning if isinstance(message, IsocolError) else QMessageBox.Icon.Information
    box = QMessageBox(icon, "Isocol", localised(str(message)), parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.exec()
    box.deleteLater()


def _file_dialog(parent: QWidget, kinds: Sequence[str], mode: QFileDialog.FileMode) -> QFileDialog:
    dialog = QFileDialog(parent, "", preferences.recall("folder"))
    dialog.setNameFilters(kinds)
    dialog.setFileMode(mode)
    # Qt's own Russian lacks these two labels, and the kinds and sizes of files in the detailed view.
    dialog.setLabelText(QFileDialog.DialogLabel.LookIn, tr("Look in:"))
    dialog.setLabelText(QFileDialog.DialogLabel.FileType, tr("Files of type:"))
    dialog.setViewMode(QFileDialog.ViewMode.List)
    return dialog


def _chosen_files(dialog: QFileDialog) -> list[Path]:
    paths = [Path(item) for item in dialog.selectedFiles()] if dialog.exec() else []
    dialog.deleteLater()
    if paths:
        preferences.remember("folder", paths[0].parent)
    return paths


def open_files(parent: QWidget, kinds: str) -> list[Path]:
    return _chosen_files(_file_dialog(parent, [kinds, tr("All files (*)")], QFileDialog.FileMode.ExistingFiles))


def open_file(parent: QWidget, kinds: str) -> Path | None:
    paths = _chosen_files(_file_dialog(parent, [kinds, tr("All files (*)")], QFileDialog.FileMode.ExistingFile))
    return paths[0] if paths else None


def open_folder(parent: QWidget) -> Path | None:
    paths = _chosen_files(_file_dialog(parent, [], QFileDialog.FileMode.Directory))
    return paths[0] if paths else None


def save_file(parent: QWidget, name: str, *kinds: str) -> tuple[Path, int] | None:
    """The path, and the number of the kind that was chosen. The dialog asks before a file is replaced."""
    dialog = _file_dialog(parent, kinds, QFileDialog.FileMode.AnyFile)
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.selectFile(_NOT_IN_NAMES.sub("_", name or "isocol"))
    dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(_ENDING.findall(chosen)[0]))
    dialog.filterSelected.emit(kinds[0])
    paths = _chosen_files(dialog)
    if not paths:
        return None
    kind = dialog.selectedNameFilter()
    return paths[0], kinds.index(kind) if kind in kinds else 0
