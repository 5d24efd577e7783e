"""Text on the map, placed so that no label covers another."""

import math
from functools import lru_cache

import numpy as np
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QImage, QPainter, QPainterPath

from isocol.arrays import Complexes, Floats, pair
from isocol_gui.map.canvas import Viewport, font, pen
from isocol_gui.widgets.colours import Colours

_DISC = 0.62  # the radius of a label's discs, in heights of its font
_CORNERS = np.array([1 + 1j, 1 - 1j, -1 - 1j, -1 + 1j])
_SLACK = 2  # pixels by which the discs may be shorter than the text, or pass the map's edge


class Labels:
    """A label is a row of discs, which serves at any angle."""

    def __init__(self, view: Viewport, colours: Colours) -> None:
        self.view, self.colours = view, colours
        self._centres: Complexes = np.empty(0, dtype=complex)
        self._radii: Floats = np.empty(0)
        self._waiting: list[tuple[str, Floats, float, QFont, str]] = []
        self.boxes: list[tuple[str, Floats]] = []
        """Each label's text and corners."""

    def successor(self) -> "Labels":
        """For more labels, which keep clear of these."""
        made = Labels(self.view, self.colours)
        made._centres, made._radii, made.boxes = self._centres, self._radii, list(self.boxes)
        return made

    def reserve(self, centres: Floats, radius: float) -> None:
        self._add(pair(centres[:, 0], centres[:, 1]), radius)

    def _add(self, centres: Complexes, radius: float) -> None:
        self._centres = np.concatenate([self._centres, centres])
        self._radii = np.concatenate([self._radii, np.full(len(centres), radius)])

    def reserve_rect(self, rect: QRectF) -> None:
        grid = np.meshgrid(np.arange(rect.left() + 8, rect.right(), 12), np.arange(rect.top() + 8, rect.bottom(), 12))
        self.reserve(np.stack(grid, axis=-1).reshape(-1, 2), 11)

    def place(self, text: str, centre: Floats, face: QFont, colour: str, angle: float = 0.0) -> bool:
        """Whether there was room. Points are complex numbers here, so that dividing by `along` turns them."""
        half, radius = QFontMetricsF(face).horizontalAdvance(text) / 2, face.pixelSize() * _DISC
        middle, along = complex(*centre), complex(math.cos(angle), math.sin(angle))
        if not self._fits(middle, half * along, radius) or self._collides(middle, along, half, radius):
            return False
        count = 2 + int(half / 3)
        self._add(middle + along * (half - _SLACK) * (np.arange(count) * 2 / (count - 1) - 1), radius)
        self._waiting.append((text, centre, angle, face, colour))
        corners = middle + along * (half * _CORNERS.real + 0.4j * face.pixelSize() * _CORNERS.imag)
        self.boxes.append((text, np.column_stack([corners.real, corners.imag])))
        return True

    def _fits(self, middle: complex, arm: complex, radius: float) -> bool:
        across, down = abs(arm.real) + radius - _SLACK, abs(arm.imag) + radius - _SLACK
        return across < middle.real < self.view.width - across and down < middle.imag < self.view.height - down

    def _collides(self, middle: complex, along: complex, half: float, radius: float) -> bool:
        others = (self._centres - middle) / along  # as seen along the text
        past_end = np.maximum(np.abs(others.real) - half + _SLACK, 0)
        return bool((np.hypot(past_end, others.imag) < self._radii + radius).any())

    def place_beside(self, text: str, point: Floats, face: QFont, colour: str) -> None:
        reach, rise = QFontMetricsF(face).horizontalAdvance(text) / 2 + 12, face.pixelSize() + 2
        for offset in ((reach, -5), (-reach, -5), (0, -rise), (0, rise), (reach, rise), (-reach, rise)):
            if self.place(text, point + offset, face, colour):
                return

    def paint(self, painter: QPainter, quick: bool = False) -> None:
        """`quick` turns ready pictures of the labels, which is ten times faster and a little softer."""
        for text, centre, angle, face, colour in self._waiting:
            painter.save()
            painter.translate(*centre)
            painter.rotate(math.degrees(angle))
            if quick:
                picture = _label_picture(text, face.pixelSize(), face.bold(), colour, self.colours.paper)
                painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
                painter.drawImage(QPointF(-picture.width() / 4, -picture.height() / 4), picture)
            else:
                _write(painter, text, face, colour, self.colours.paper)
            painter.restore()


def _write(painter: QPainter, text: str, face: QFont, colour: str, halo: str) -> None:
    """Text with a halo, centred on the origin."""
    start, outline = QPointF(-QFontMetricsF(face).horizontalAdvance(text) / 2, face.pixelSize() * 0.36), QPainterPath()
    outline.addText(start, face, text)
    painter.strokePath(outline, pen(halo, 2.6, alpha=170))
    painter.setFont(face)
    painter.setPen(QColor(colour))
    painter.drawText(start, text)


@lru_cache(maxsize=500)
def _label_picture(text: str, size: int, bold: bool, colour: str, halo: str) -> QImage:
    """At twice the size, to stay sharp when it is turned. So its middle is at a quarter of its width and height."""
    face = font(size, bold)
    picture = QImage(
        2 * int(QFontMetricsF(face).horizontalAdvance(text) + 6),
        2 * (size + 6),
        QImage.Format.Format_ARGB32_Premultiplied,
    )
    picture.setDevicePixelRatio(2)
    picture.fill(0)
    with QPainter(picture) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.translate(picture.width() / 4, picture.height() / 4)
        _write(painter, text, face, colour, halo)
    return picture
