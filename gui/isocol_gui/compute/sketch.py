"""The textbook's sketch of a line: its increments, and its bearing from the X axis."""

import cmath
import math

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPolygonF
from PySide6.QtWidgets import QWidget

from isocol_gui.map.canvas import font, pen
from isocol_gui.widgets.colours import screen_colours

# In pixels. Points are complex here: across + i·down.
_MARGIN, _AXIS, _ARC, _LONGEST = 28, 46, 24, 260
_SHORTEST_LEG = 22  # that is named
_EXAMPLE = 55.0  # the bearing that is drawn, faintly, until there is a line


def _point(place: complex) -> QPointF:
    return QPointF(place.real, place.imag)


def _heading(bearing: float) -> complex:
    return cmath.rect(1, math.radians(bearing - 90))


def _write(painter: QPainter, place: complex, text: str) -> None:
    painter.drawText(QRectF(place.real - 45, place.imag - 9, 90, 18), Qt.AlignmentFlag.AlignCenter, text)


def _arrow(painter: QPainter, start: complex, end: complex) -> None:
    back = (start - end) / abs(start - end)
    painter.drawLine(_point(start), _point(end))
    painter.drawPolyline(QPolygonF([_point(end + back * (8 + 3j)), _point(end), _point(end + back * (8 - 3j))]))


class LineSketch(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.bearing: float | None = None
        self._names = "1", "2"
        self.setMinimumSize(220, 150)

    def display(self, bearing: float | None, start: str, end: str) -> None:
        self.bearing, self._names = bearing, (start[:10], end[:10])
        self.update()

    def _ends(self, along: complex) -> tuple[complex, complex]:
        """As far apart as there is room for, with the axes at the start."""
        room = complex(self.width() - 2 * _MARGIN - _AXIS, self.height() - 2 * _MARGIN - _AXIS / 2)
        length = min(room.real / max(abs(along.real), 1e-9), room.imag / max(abs(along.imag), 1e-9), _LONGEST)
        middle = complex(self.width() - _AXIS / 2, self.height() + _AXIS / 2) / 2
        return middle - along * length / 2, middle + along * length / 2

    def paintEvent(self, event: QPaintEvent) -> None:
        colours, bearing = screen_colours(), _EXAMPLE if self.bearing is None else self.bearing
        along = _heading(bearing)
        start, end = self._ends(along)
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(colours.paper))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setOpacity(0.35 if self.bearing is None else 1)
            painter.setFont(font(12))
            painter.setPen(pen(colours.graticule))
            self._paint_axes_and_legs(painter, start, end)
            painter.setPen(pen(colours.accent, 1.3))
            circle = QRectF(start.real - _ARC, start.imag - _ARC, 2 * _ARC, 2 * _ARC)
            painter.drawArc(circle, 90 * 16, round(-bearing * 16))  # in sixteenths of a degree, against the clock
            _write(painter, start + _heading(max(bearing / 2, 14)) * (_ARC + 9), "α")
            painter.setPen(pen(colours.figure, 2))
            _arrow(painter, start, end)
            painter.setFont(font(12, True))
            away_from_legs = along * (1j if along.real * along.imag < 0 else -1j)
            _write(painter, (start + end) / 2 + 11 * away_from_legs, "d")
            _write(painter, start - 13 * along, self._names[0])
            _write(painter, end + 13 * along, self._names[1])

    def _paint_axes_and_legs(self, painter: QPainter, start: complex, end: complex) -> None:
        for way, name in ((-1j, "X"), (1, "Y")):
            _arrow(painter, start, start + way * _AXIS)
            _write(painter, start + way * _AXIS + (-10 if name == "X" else 10j), name)
        corner, step = complex(start.real, end.imag), end - start
        painter.setPen(pen(screen_colours().graticule, 1, Qt.PenStyle.DashLine))
        painter.drawPolyline(QPolygonF([_point(start), _point(corner), _point(end)]))
        if abs(step.imag) > _AXIS + _SHORTEST_LEG:
            _write(painter, start + 0.8j * step.imag - math.copysign(16, step.real), "ΔX")
        if abs(step.real) > _SHORTEST_LEG:
            _write(painter, (corner + end) / 2 + 1j * math.copysign(10, step.imag), "ΔY")
