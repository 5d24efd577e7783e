"""A rectangle of a map plane in pixels, and the strokes and labels that every layer draws in it."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise

import numpy as np
import shapely
import shiboken6
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QImage, QPainter, QPainterPath, QPen, QPolygonF

from isocol.arrays import Complexes, Floats, Values, pair
from isocol.geodesy.angles import wrap_longitude
from isocol.geodesy.bounds import Bounds
from isocol.territories.territory import Shape
from isocol.zones.fields import MapPlane
from isocol_gui.widgets.colours import Colours

METRES_PER_DEGREE = 111e3


@dataclass(frozen=True)
class Viewport:
    """The plane from its top left corner (`north`, `east`), at `metres` a pixel."""

    plane: MapPlane
    north: float
    east: float
    metres: float
    width: int
    height: int

    @classmethod
    def fitted(
        cls, plane: MapPlane, lat: Floats, lon: Floats, width: int, height: int, margin: float = 1.12
    ) -> "Viewport":
        x, y = plane.forward(lat, lon)
        x, y = (v[np.isfinite(v)] if np.isfinite(v).any() else np.zeros(1) for v in (x, y))
        metres = max(float(np.ptp(x)) / height, float(np.ptp(y)) / width, 0.01) * margin
        return cls(
            plane,
            (x.min() + x.max() + metres * height) / 2,
            (y.min() + y.max() - metres * width) / 2,
            metres,
            width,
            height,
        )

    @property
    def rect(self) -> QRectF:
        return QRectF(0, 0, self.width, self.height)

    def degrees(self, pixels: float) -> float:
        """Roughly, the arc of a meridian that so many pixels span."""
        return pixels * self.metres / METRES_PER_DEGREE

    def from_plane(self, x: Floats, y: Floats) -> Floats:
        return np.stack([(y - self.east) / self.metres, (self.north - x) / self.metres], axis=-1)

    def pixels(self, lat: Floats, lon: Floats) -> Floats:
        return self.from_plane(*self.plane.forward(lat, wrap_longitude(lon)))

    def geodetic(self, across: Floats, down: Floats) -> tuple[Floats, Floats]:
        return self.plane.inverse(self.north - down * self.metres, self.east + across * self.metres)

    def holds(self, pixels: Floats, margin: float = 0.0) -> Values:
        return ((pixels >= margin) & (pixels <= (self.width - margin, self.height - margin))).all(axis=-1)

    @cached_property
    def extent(self) -> Bounds | None:
        """A box of latitudes and longitudes a little larger than the view."""
        lat, lon = self.geodetic(*np.meshgrid(np.linspace(0, self.width, 31), np.linspace(0, self.height, 31)))
        lat, lon = lat[np.isfinite(lat)], lon[np.isfinite(lat)]
        if lat.size < 4:
            return None
        middle = math.degrees(np.angle(np.exp(1j * np.radians(lon)).mean()))
        lon = middle + wrap_longitude(lon - middle)
        up, across = np.ptp(lat) / 12 + 1e-6, np.ptp(lon) / 12 + 1e-6
        return Bounds(
            max(lat.min() - up, -89.9),
            min(lat.max() + up, 89.9),
            max(lon.min() - across, middle - 179.9),
            min(lon.max() + across, middle + 179.9),
        )

    def rings(self, shapes: list[Shape], detail: float = 0.7) -> list[Floats]:
        """Polygons' rings in pixels, thinned to `detail` pixels."""
        if not shapes or not self.extent:
            return []
        step = max(self.extent.width, self.extent.north - self.extent.south) / 60
        vertices, ring = shapely.get_coordinates(shapely.segmentize(shapely.get_rings(shapes), step), return_index=True)
        pixels = self.pixels(vertices[:, 1], vertices[:, 0])
        known = np.isfinite(pixels[:, 0])
        pixels, ring = pixels[known], ring[known]
        cells = np.floor(pixels / detail)
        kept = np.ones(len(ring), dtype=bool)
        kept[1:] = (cells[1:] != cells[:-1]).any(axis=1) | (ring[1:] != ring[:-1])
        return [part for part in np.split(pixels[kept], np.flatnonzero(np.diff(ring[kept])) + 1) if len(part) > 2]


def polygon(pixels: Floats) -> QPolygonF:
    made = QPolygonF()
    made.resize(len(pixels))
    if len(pixels):  # filling Qt's own memory is far quicker than making a point at a time
        np.frombuffer(shiboken6.VoidPtr(made.data(), pixels.size * 8, True), np.float64)[:] = pixels.ravel()  # type: ignore[call-arg, arg-type, call-overload]
    return made


def path_of(rings: Iterable[Floats]) -> QPainterPath:
    path = QPainterPath()
    for ring in rings:
        path.addPolygon(polygon(ring))
        path.closeSubpath()
    return path


def pen(colour: str, width: float = 1.0, style: Qt.PenStyle = Qt.PenStyle.SolidLine, alpha: int = 255) -> QPen:
    tint = QColor(colour)
    tint.setAlpha(alpha)
    return QPen(tint, width, style, Qt.PenCapStyle.RoundCap, Qt.PenJoinStyle.RoundJoin)


def stroke(painter: QPainter, pixels: Floats) -> None:
    """A line that is broken where it has no coordinates."""
    for start, end in pairwise([-1, *np.isnan(pixels[:, 0]).nonzero()[0].tolist(), len(pixels)]):
        if end - start > 2:
            painter.drawPolyline(polygon(pixels[start + 1 : end]))


def font(size: int, bold: bool = False) -> QFont:
    made = QFont()
    made.setPixelSize(size)
    made.setBold(bold)
    return made


class Labels:
    """Places text so that no label covers another. A label is a row of discs, which serves at any angle."""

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
        half, radius = QFontMetricsF(face).horizontalAdvance(text) / 2, face.pixelSize() * 0.62
        middle, along = complex(*centre), complex(math.cos(angle), math.sin(angle))
        across, down = half * abs(along.real) + radius, half * abs(along.imag) + radius
        if not (
            across - 2 < middle.real < self.view.width - across + 2
            and down - 2 < middle.imag < self.view.height - down + 2
        ):
            return False
        others = (self._centres - middle) / along  # as seen along the text
        if (np.hypot(np.maximum(np.abs(others.real) - half + 2, 0), others.imag) < self._radii + radius).any():
            return False
        count = 2 + int(half / 3)
        self._add(middle + along * (half - 2) * (np.arange(count) * 2 / (count - 1) - 1), radius)
        self._waiting.append((text, centre, angle, face, colour))
        corners = middle + along * (
            half * np.array([1, 1, -1, -1]) + 0.4j * face.pixelSize() * np.array([1, -1, -1, 1])
        )
        self.boxes.append((text, np.column_stack([corners.real, corners.imag])))
        return True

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
