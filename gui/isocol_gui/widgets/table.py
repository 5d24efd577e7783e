"""Tables that edit, copy and paste like a spreadsheet."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any, Protocol

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QColor, QFont, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QAbstractItemDelegate, QApplication, QMenu, QTableView, QWidget

from isocol.errors import IsocolError
from isocol.formats.tables.writers import guarded
from isocol.i18n import tr
from isocol_gui.state.preferences import decimal_comma
from isocol_gui.widgets.basics import Notice, add_action, plain_tip
from isocol_gui.widgets.colours import error_colour

_Index = QModelIndex | QPersistentModelIndex
_Role = Qt.ItemDataRole
_MOST_WARNINGS = 3
_MEASURED_ROWS = 200  # for the width of a column of ready text
_WIDEST = 44  # digits
_NUMBER = re.compile(r"[-+−±]?[\d°′]+\.\d+(?![.\d])")  # how a number or an angle with a fraction begins
Edits = dict[int, dict[str, str]]
"""New text by row and column key."""


@dataclass(frozen=True)
class TableColumn:
    """`width` is in digits. A column that is not `numeric` is aligned to the left."""

    key: str
    title: str
    tip: str = ""
    width: int = 12
    editable: bool = False
    numeric: bool = True


@dataclass(frozen=True)
class Cell:
    text: str = ""
    typed: bool = False
    problem: bool = False


@dataclass(frozen=True)
class _Refusal:
    """Text that stays in its cell, marked, though it was not taken."""

    row: int
    key: str
    text: str
    reason: str


class TextRows(Protocol):
    @property
    def header(self) -> Sequence[str]: ...
    @property
    def rows(self) -> Sequence[Sequence[str]]: ...


class TableModel(QAbstractTableModel):
    """Subclasses give the cells and take the edits. If any column is editable, a blank last row takes new items."""

    def __init__(self, notice: Notice | None = None) -> None:
        super().__init__()
        self.notice = notice or Notice()
        self.columns: list[TableColumn] = []
        self._rows = 0
        self._refused: _Refusal | None = None

    def cell(self, row: int, key: str) -> Cell:
        raise NotImplementedError

    def write(self, edits: Edits) -> None:
        raise NotImplementedError

    def remove(self, rows: set[int]) -> None:
        raise NotImplementedError

    def suspect_rows(self) -> list[int]:
        """The rows that may have a warning."""
        return []

    def warning(self, row: int) -> str:
        if not self.columns or self.columns[-1].key != "note":
            return ""
        note = self._cell(row, "note")
        return note.text if note.problem else ""

    def warnings(self) -> str:
        """The first few warnings as one line, to be shown however far the table is scrolled."""
        found = list(islice((row for row in self.suspect_rows() if self.warning(row)), _MOST_WARNINGS + 1))
        texts = [tr("Row {}: {}").format(row + 1, self.warning(row).rstrip(".")) for row in found[:_MOST_WARNINGS]]
        if len(found) > _MOST_WARNINGS:
            texts.append(tr("More rows are marked with “!”"))
        return " ".join(f"{text}." for text in texts)

    def paste(self, text: str, row: int, column: int) -> None:
        """Cells between tabs and line ends, from a corner. Those that land on computed columns are passed over."""
        lines = [line.split("\t") for line in text.splitlines() if line.strip()]
        edits: Edits = {}
        for index, texts in enumerate(lines, row):
            landed = zip(self.columns[column:], texts, strict=False)
            edits[index] = {target.key: text.strip() for target, text in landed if target.editable}
        self.write(edits)

    @property
    def editable(self) -> bool:
        return any(column.editable for column in self.columns)

    @property
    def _blank_rows(self) -> int:
        return 1 if self.editable else 0

    @property
    def item_count(self) -> int:
        return self._rows - self._blank_rows

    def show(self, columns: list[TableColumn], count: int) -> None:
        """Call whenever the content changes. The selection stays unless the columns do not."""
        self._refused = None
        if columns != self.columns:
            self.beginResetModel()
            self.columns = columns
            self._rows = count + self._blank_rows
            self.endResetModel()
        count += self._blank_rows
        if count > self._rows:
            self.beginInsertRows(QModelIndex(), self._rows, count - 1)
            self._rows = count
            self.endInsertRows()
        elif count < self._rows:
            self.beginRemoveRows(QModelIndex(), count, self._rows - 1)
            self._rows = count
            self.endRemoveRows()
        if count:
            self.dataChanged.emit(self.index(0, 0), self.index(count - 1, len(columns) - 1))
            self.headerDataChanged.emit(Qt.Orientation.Vertical, 0, count - 1)

    def rowCount(self, parent: _Index = QModelIndex()) -> int:  # noqa: B008
        return 0 if parent.isValid() else self._rows

    def columnCount(self, parent: _Index = QModelIndex()) -> int:  # noqa: B008
        return 0 if parent.isValid() else len(self.columns)

    def flags(self, index: _Index) -> Qt.ItemFlag:
        flags = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
        if index.isValid() and self.columns[index.column()].editable:
            flags |= Qt.ItemFlag.ItemIsEditable
        return flags

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Vertical:
            return self._row_header(section, role)
        if role == _Role.DisplayRole and section < len(self.columns):
            return self.columns[section].title
        return plain_tip(self.columns[section].tip) if role == _Role.ToolTipRole else None

    def _row_header(self, row: int, role: int) -> Any:
        """It never scrolls out of sight sideways, so it carries the mark of a warning."""
        if role == _Role.DisplayRole:
            if row >= self.item_count:
                return "+"
            return f"{row + 1} !" if self.warning(row) else str(row + 1)
        if role == _Role.ForegroundRole and self.warning(row):
            return QColor(error_colour())
        return plain_tip(self.warning(row)) if role == _Role.ToolTipRole else None

    def text(self, row: int, column: int) -> str:
        return self._cell(row, self.columns[column].key).text

    def _refusal(self, row: int, key: str) -> _Refusal | None:
        refused = self._refused
        return refused if refused and refused.row == row and refused.key == key else None

    def _cell(self, row: int, key: str) -> Cell:
        if refused := self._refusal(row, key):
            return Cell(refused.text, problem=True)
        return self.cell(row, key) if row < self.item_count else Cell()

    def _tip(self, row: int, column: TableColumn) -> str:
        if refused := self._refusal(row, column.key):
            return refused.reason
        return "" if column.numeric else self._cell(row, column.key).text

    def data(self, index: _Index, role: int = _Role.DisplayRole) -> Any:
        row, column = index.row(), self.columns[index.column()]
        if role in (_Role.DisplayRole, _Role.EditRole):
            return self._cell(row, column.key).text
        if role == _Role.TextAlignmentRole:
            side = Qt.AlignmentFlag.AlignRight if column.numeric else Qt.AlignmentFlag.AlignLeft
            return side | Qt.AlignmentFlag.AlignVCenter
        if role == _Role.FontRole:
            font = QFont()
            font.setBold(self._cell(row, column.key).typed)
            return font
        if role == _Role.ForegroundRole and self._cell(row, column.key).problem:
            return QColor(error_colour())
        if role == _Role.ToolTipRole:
            return plain_tip(self._tip(row, column))
        return None

    def setData(self, index: _Index, value: Any, role: int = _Role.EditRole) -> bool:
        row, key, text = index.row(), self.columns[index.column()].key, str(value).strip()
        self._refused = None
        self.notice.tell()
        try:
            if text != self._cell(row, key).text:
                self.write({row: {key: text}})
        except IsocolError as error:
            self._refused = _Refusal(row, key, text, str(error))
            self.notice.warn(error)
        self.dataChanged.emit(self.index(0, 0), self.index(self._rows - 1, len(self.columns) - 1))
        return True


class _TextModel(TableModel):
    def __init__(self) -> None:
        super().__init__()
        self.rows: Sequence[Sequence[str]] = []

    def cell(self, row: int, key: str) -> Cell:
        texts = self.rows[row] if row < len(self.rows) else ()
        return Cell(texts[int(key)] if int(key) < len(texts) else "")

    def fill(self, header: Sequence[str], rows: Sequence[Sequence[str]], left: Sequence[int]) -> None:
        self.rows, columns = rows, []
        for index, title in enumerate(header):
            width = max((len(row[index]) for row in rows[:_MEASURED_ROWS] if index < len(row)), default=0)
            words = index in left or index - len(header) in left
            columns.append(TableColumn(str(index), title, "", min(width, _WIDEST), numeric=not words))
        self.show(columns, len(rows))


class TableView(QTableView):
    def __init__(self, model: TableModel, *, whole_rows: bool = False) -> None:
        super().__init__()
        self.content = model
        self.setModel(model)
        self.setAlternatingRowColors(True)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)  # Tab goes on to the next cell only while editing, so that it can leave
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().setMinimumSectionSize(1)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 7)
        self.verticalHeader().setResizeContentsPrecision(20)
        self.horizontalHeader().setHighlightSections(False)
        self.setMinimumSize(120, 60)
        if whole_rows:
            self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.customContextMenuRequested.connect(self._menu)
        model.modelReset.connect(self._fit_columns)
        self._fit_columns()

    def _fit_columns(self) -> None:
        metrics, columns = self.fontMetrics(), self.content.columns
        self.verticalHeader().setVisible(self.content.editable)
        for index, column in enumerate(columns):
            digits = metrics.horizontalAdvance("0") * column.width
            self.setColumnWidth(index, int(max(digits, metrics.horizontalAdvance(column.title)) + 16))
        self.horizontalHeader().setStretchLastSection(bool(columns) and not columns[-1].numeric)

    @property
    def row(self) -> int:
        """The current row, or the first."""
        return max(self.currentIndex().row(), 0)

    def _selection(self) -> tuple[list[int], list[int]]:
        selection = self.selectionModel().selection()
        parts = [selection.at(index) for index in range(selection.size())]
        rows = {row for part in parts for row in range(part.top(), min(part.bottom() + 1, self.content.item_count))}
        columns = {column for part in parts for column in range(part.left(), part.right() + 1)}
        return sorted(rows), sorted(columns)

    def _copied(self, row: int, column: int, comma: bool) -> str:
        text = " ".join(self.content.text(row, column).split())
        if comma and self.content.columns[column].numeric and _NUMBER.match(text):
            text = text.replace(".", ",")
        return guarded(text)

    def copy(self) -> None:
        """With the decimal mark of the user's spreadsheets, which would otherwise read text or dates."""
        (rows, columns), comma = self._selection(), decimal_comma()
        text = "\n".join("\t".join(self._copied(row, column, comma) for column in columns) for row in rows)
        QApplication.clipboard().setText(text + "\n" if len(rows) > 1 else text)

    def paste(self) -> None:
        current = self.currentIndex()
        with self.content.notice.catching():
            corner = (current.row(), current.column()) if current.isValid() else (self.content.rowCount() - 1, 0)
            self.content.paste(QApplication.clipboard().text(), *corner)

    def delete_rows(self) -> None:
        with self.content.notice.catching():
            self.content.remove(set(self._selection()[0]))

    def _delete(self) -> None:
        """Whole rows go; part of a row is cleared."""
        rows, columns = self._selection()
        if len(columns) == self.content.columnCount():
            self.delete_rows()
            return
        selected = [self.content.columns[index] for index in columns]
        with self.content.notice.catching():
            self.content.write({row: {column.key: "" for column in selected if column.editable} for row in rows})

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            self.copy()
        elif self.content.editable and event.matches(QKeySequence.StandardKey.Paste):
            self.paste()
        elif self.content.editable and event.key() == Qt.Key.Key_Delete:
            self._delete()
        else:
            super().keyPressEvent(event)

    def closeEditor(self, editor: QWidget, hint: QAbstractItemDelegate.EndEditHint) -> None:
        """Enter goes down a row, unless the edit was refused."""
        super().closeEditor(editor, hint)
        current = self.currentIndex()
        if hint == QAbstractItemDelegate.EndEditHint.SubmitModelCache and not self.content.notice.text():
            self.setCurrentIndex(
                self.content.index(min(current.row() + 1, self.content.rowCount() - 1), current.column())
            )

    def _menu(self, place: Any) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        add_action(menu, tr("Copy"), self.copy, "Ctrl+C")
        add_action(menu, tr("Select all"), self.selectAll, "Ctrl+A")
        if self.content.editable:
            add_action(menu, tr("Paste"), self.paste, "Ctrl+V")
            add_action(menu, tr("Delete rows"), self.delete_rows)
        menu.popup(self.viewport().mapToGlobal(place))


class ReadOnlyTable(TableView):
    """A table of ready text."""

    def __init__(self, *, whole_rows: bool = False) -> None:
        self.texts = _TextModel()
        super().__init__(self.texts, whole_rows=whole_rows)

    def fill(self, table: TextRows, left: Sequence[int] = (0,)) -> None:
        """The columns whose numbers are in `left` hold words; -1 is the last."""
        self.texts.fill(table.header, table.rows, left)

    def clear(self) -> None:
        self.texts.fill([], [], ())
