"""A ranked bar chart that always shows all its rows, and whose rows can be selected."""

from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QHelpEvent, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QSizePolicy, QToolTip, QWidget

from isocol.i18n import localised
from isocol_gui.widgets.basics import plain_tip
from isocol_gui.widgets.colours import screen_colours

_TALLEST_ROW, _HEAD = 24, 16  # pixels
_AT_THE_RIGHT = Qt.AlignmentFlag.AlignVCenter | Qt.AlignmentFlag.AlignRight
_LONGEST = 3.0  # times the median: a longer bar is cut, or the good ones could not be told apart


@dataclass(frozen=True)
class Bar:
    """`inner` is a smaller figure, drawn darker within the bar. One that stands `apart` is of another kind than the
    rest, and is grey. With no `length` there is only text. The `aside` is a second figure, in a column of its own."""

    title: str
    figure: str
    length: float | None = None
    inner: float = 0.0
    apart: bool = False
    strong: bool = False
    tip: str = ""
    aside: str = ""


class Ranking(QWidget):
    chosen = Signal(int)
    activated = Signal()

    def __init__(self, name: str, aside_heading: str = "") -> None:
        super().__init__()
        self._aside_heading = aside_heading
        self.bars: list[Bar] = []
        self.current, self.hint = -1, ""
        self.mark: tuple[float, str] | None = None
        self.setAccessibleName(name)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Expanding)
        self.setMinimumHeight(120)

    def display(self, bars: list[Bar], current: int, mark: tuple[float, str] | None, hint: str) -> None:
        """`mark` is a length to draw a line at, and its name. The `hint` goes under the bars."""
        self.bars, self.current, self.mark, self.hint = bars, current, mark, hint
        self.setAccessibleDescription("; ".join(f"{bar.title} {bar.figure}" for bar in bars))
        self.update()

    def row_rect(self, index: int) -> QRectF:
        height = min((self.height() - _HEAD) / max(len(self.bars), 1), _TALLEST_ROW)
        return QRectF(0, _HEAD + index * height, self.width(), height)

    def _row_at(self, point: QPointF) -> int:
        return next((index for index in range(len(self.bars)) if self.row_rect(index).contains(point)), -1)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.chosen.emit(self._row_at(event.position()))

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.activated.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, last = Qt.Key, len(self.bars) - 1
        rows = {key.Key_Up: self.current - 1, key.Key_Down: self.current + 1, key.Key_Home: 0, key.Key_End: last}
        if event.key() in rows:
            self.chosen.emit(min(max(rows[key(event.key())], 0), last))
        elif event.key() == key.Key_Escape:
            self.chosen.emit(-1)
        elif event.key() in (key.Key_Return, key.Key_Enter):
            self.activated.emit()
        else:
            super().keyPressEvent(event)

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and (index := self._row_at(QPointF(event.pos()))) >= 0:
            QToolTip.showText(event.globalPos(), plain_tip(localised(self.bars[index].tip)), self)
            return True
        return super().event(event)

    def _full_length(self) -> float:
        lengths = [bar.length for bar in self.bars if bar.length]
        longest = min(max(lengths), _LONGEST * float(np.median(lengths))) if lengths else 1.0
        return max(longest, 1.1 * self.mark[0]) if self.mark else longest

    def paintEvent(self, event: QPaintEvent) -> None:
        colours, scale = screen_colours(), self.width() / self._full_length()
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(colours.paper))
            for index, bar in enumerate(self.bars):
                self._paint_bar(painter, self.row_rect(index).adjusted(0, 1, 0, -1), bar, scale)
            self._paint_mark(painter, scale)
            for index, bar in enumerate(self.bars):
                self._paint_text(painter, self.row_rect(index), bar, selected=index == self.current)
            painter.setFont(self.font())
            painter.setPen(self.palette().placeholderText().color())
            room = QRectF(self.rect()).adjusted(10, self.row_rect(len(self.bars)).top() + 8, -10, 0)
            painter.drawText(room, Qt.TextFlag.TextWordWrap, self.hint)
            if self._aside_width():
                painter.drawText(QRectF(0, 0, self.width() - 5, _HEAD), _AT_THE_RIGHT, self._aside_heading)

    def _aside_width(self) -> int:
        texts = [localised(bar.aside) for bar in self.bars if bar.aside]
        return max(map(self.fontMetrics().horizontalAdvance, [*texts, self._aside_heading])) + 8 if texts else 0

    def _paint_bar(self, painter: QPainter, rect: QRectF, bar: Bar, scale: float) -> None:
        colours = screen_colours()
        tint = QColor(colours.border if bar.apart else colours.ramp[-1 if bar.strong else 0])
        tint.setAlpha(95)
        for length in (bar.length or 0, bar.inner):
            painter.fillRect(QRectF(0, rect.top(), min(length * scale, rect.width()), rect.height()), tint)

    def _paint_mark(self, painter: QPainter, scale: float) -> None:
        if not (self.mark and self.bars):
            return
        at, text = self.mark[0] * scale, localised(self.mark[1])
        faint = QColor(screen_colours().alarm)
        faint.setAlpha(110)  # the rows' names are read across it
        painter.setPen(QPen(faint, 1))
        painter.drawLine(QPointF(at, _HEAD - 2), QPointF(at, self.row_rect(len(self.bars)).top()))
        painter.setPen(QColor(screen_colours().alarm))
        width = painter.fontMetrics().horizontalAdvance(text)
        painter.drawText(
            QPointF(min(max(at - width / 2, 2), self.width() - self._aside_width() - width - 2), _HEAD - 4), text
        )

    def _paint_text(self, painter: QPainter, rect: QRectF, bar: Bar, *, selected: bool) -> None:
        face, colours = self.font(), screen_colours()
        face.setBold(bar.strong)
        face.setPixelSize(max(min(self.fontInfo().pixelSize(), int(rect.height()) - 3), 7))
        painter.setFont(face)
        if selected:
            painter.setPen(QPen(QColor(colours.accent), 2))
            painter.drawRect(rect.adjusted(1, 0, -1, 0))
        painter.setPen(QColor(colours.ink))
        room, figure, metrics = rect.adjusted(5, 0, -5, 0), localised(bar.figure), painter.fontMetrics()
        painter.drawText(room, _AT_THE_RIGHT, localised(bar.aside))
        room.adjust(0, 0, -self._aside_width(), 0)
        for_title = int(room.width()) - metrics.horizontalAdvance(figure) - 8
        painter.drawText(room, _AT_THE_RIGHT, figure)
        title = metrics.elidedText(bar.title, Qt.TextElideMode.ElideMiddle, for_title)
        painter.drawText(room, Qt.AlignmentFlag.AlignVCenter, title)
