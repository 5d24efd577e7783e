"""Text on the map, placed so that no label covers another."""

import math
from functools import lru_cache

import numpy as np
import shapely
from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QImage, QPainter, QPainterPath

from isocol.arrays import Complexes, Floats, Indices, Mask, pair
from isocol_gui.map.canvas import Viewport, font, pen
from isocol_gui.widgets.colours import Colours

_DISC = 0.62  # the radius of a label's discs, in heights of its font
_CORNERS = np.array([1 + 1j, 1 - 1j, -1 - 1j, -1 + 1j])
_SLACK = 2  # pixels by which the discs may be shorter than the text, or pass the map's edge
_SHUNNED_CELL = 4  # pixels

Discs = tuple[Complexes, Floats]


class Labels:
    """A label is a row of discs, which serves at any angle."""

    def __init__(self, view: Viewport, colours: Colours) -> None:
        self.view, self.colours = view, colours
        self._centres: Complexes = np.empty(0, dtype=complex)
        self._radii: Floats = np.empty(0)
        self._shunned = np.zeros((view.height // _SHUNNED_CELL + 1, view.width // _SHUNNED_CELL + 1), dtype=bool)
        self._waiting: list[tuple[str, Floats, float, QFont, str]] = []
        self.boxes: list[tuple[str, Floats]] = []
        """Each label's text and corners."""

    def successor(self) -> "Labels":
        """For more labels, which keep clear of these."""
        made = Labels(self.view, self.colours)
        made._centres, made._radii, made.boxes = self._centres, self._radii, list(self.boxes)
        made._shunned = self._shunned
        return made

    @property
    def count(self) -> int:
        """Of the discs."""
        return len(self._radii)

    def discs_from(self, start: int) -> Discs:
        return self._centres[start:], self._radii[start:]

    def keep_clear_of(self, discs: Discs) -> None:
        self._centres, self._radii = np.append(self._centres, discs[0]), np.append(self._radii, discs[1])

    def shun(self, rings: list[Floats]) -> None:
        """Lines that a label should not lie on, where it has a choice."""
        if rings:
            lines = shapely.segmentize([shapely.LineString(ring) for ring in rings], _SHUNNED_CELL)
            pixels = shapely.get_coordinates(lines)
            self._shunned[self._cells(pixels[self.view.holds(pixels)])] = True

    def _cells(self, pixels: Floats) -> tuple[Indices, Indices]:
        inside = np.clip(np.nan_to_num(pixels), 0, (self.view.width, self.view.height))
        cells = (inside / _SHUNNED_CELL).astype(np.intp)
        return cells[..., 1], cells[..., 0]

    def on_shunned(self, centres: Floats, half_width: float, half_height: float) -> Mask:
        """For upright boxes round these centres."""
        across, down = (np.linspace(-half, half, 2 + int(half / 2)) for half in (half_width, half_height))
        inside = np.stack(np.meshgrid(across, down), axis=-1).reshape(-1, 2)
        return np.asarray(self._shunned[self._cells(centres[:, None] + inside)].any(axis=1))

    def is_free(self, point: Floats, radius: float) -> bool:
        return not (np.abs(self._centres - complex(*point)) < self._radii + radius).any()

    def reserve(self, centres: Floats, radius: float) -> None:
        self._add(pair(centres[:, 0], centres[:, 1]), radius)

    def _add(self, centres: Complexes, radius: float) -> None:
        self._centres = np.concatenate([self._centres, centres])
        self._radii = np.concatenate([self._radii, np.full(len(centres), radius)])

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

    def place_beside(self, text: str, point: Floats, face: QFont, colour: str, gap: float = 12) -> bool:
        half = QFontMetricsF(face).horizontalAdvance(text) / 2
        reach, rise = half + gap, face.pixelSize() / 2 + gap * 0.7
        offsets = [(reach, -gap / 2), (-reach, -gap / 2), (0, -rise), (0, rise), (reach, rise), (-reach, rise)]
        offsets += [(reach, -rise), (-reach, -rise)]
        centres = point + np.array(offsets)
        best_first = np.argsort(self.on_shunned(centres, half, face.pixelSize() / 3), kind="stable")
        return any(self.place(text, centre, face, colour) for centre in centres[best_first])

    def paint(self, painter: QPainter, quick: bool = False) -> None:
        """Those placed since the last call. `quick` turns ready pictures of the labels, which is ten times faster and a
        little softer."""
        waiting, self._waiting = self._waiting, []
        for text, centre, angle, face, colour in waiting:
            painter.save()
            painter.translate(*centre)
            painter.rotate(math.degrees(angle))
            if quick:
                picture = _label_picture(text, face.pixelSize(), face.bold(), colour, self.colours.paper)
                painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
                painter.drawImage(QPointF(-picture.width() / 4, -picture.height() / 4), picture)
            else:
                _write(painter, text, face, colour, self.colours.paper, solid=self.colours.line_work)
            painter.restore()


def _write(painter: QPainter, text: str, face: QFont, colour: str, halo: str, *, solid: bool = False) -> None:
    """Text with a halo, centred on the origin. A `solid` one hides a black line under black text."""
    start, outline = QPointF(-QFontMetricsF(face).horizontalAdvance(text) / 2, face.pixelSize() * 0.36), QPainterPath()
    outline.addText(start, face, text)
    painter.strokePath(outline, pen(halo, 4.0) if solid else pen(halo, 2.6, alpha=170))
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
