"""A rectangle of a map plane in pixels, and the strokes that every layer draws in it."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np
import shapely
import shiboken6
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QPainterPath, QPen, QPolygonF

from isocol.arrays import Floats, Values
from isocol.geodesy.angles import wrap_longitude
from isocol.geodesy.bounds import Bounds
from isocol.geodesy.ellipsoid import METRES_PER_DEGREE
from isocol.territories.territory import Shape
from isocol.zones.fields import MapPlane

_PIECE = 40  # vertices
_MOST_ROUND = 500  # dots; more are drawn as small squares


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
        return cls.centred(plane, (x.min() + x.max()) / 2, (y.min() + y.max()) / 2, metres, width, height)

    @classmethod
    def centred(cls, plane: MapPlane, x: float, y: float, metres: float, width: int, height: int) -> "Viewport":
        return cls(plane, x + metres * height / 2, y - metres * width / 2, metres, width, height)

    @property
    def centre(self) -> tuple[float, float]:
        """Its x and y."""
        return self.north - self.metres * self.height / 2, self.east + self.metres * self.width / 2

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

    def pixel(self, lat: float, lon: float) -> Floats:
        return self.pixels(np.array(lat), np.array(lon))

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
        middle = math.degrees(np.angle(np.exp(1j * np.radians(lon)).mean()))  # a mean that holds across 180°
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
        cells = np.floor(pixels / detail)  # a vertex is kept if it is in another cell, or ring, than the one before
        kept = np.ones(len(ring), dtype=bool)
        kept[1:] = (cells[1:] != cells[:-1]).any(axis=1) | (ring[1:] != ring[:-1])
        return [part for part in np.split(pixels[kept], np.flatnonzero(np.diff(ring[kept])) + 1) if len(part) > 2]

    def line(self, vertices: Floats, detail: float = 1.0) -> Floats:
        """A line of (longitude, latitude) with rows of NaN at its breaks, in pixels. It is thinned to `detail` pixels,
        and broken too where it runs far out of sight."""
        pixels = self.pixels(vertices[:, 1], vertices[:, 0])
        before, after = np.roll(pixels, 1, axis=0), np.roll(pixels, -1, axis=0)
        low, high = np.fmin(pixels, np.fmin(before, after)), np.fmax(pixels, np.fmax(before, after))
        pixels[((high < 0) | (low > (self.width, self.height))).any(axis=1)] = np.nan
        cells = np.nan_to_num(np.floor(pixels / detail), nan=np.inf)
        ends_a_run = np.isnan(np.roll(pixels[:, 0], -1)) & np.isfinite(pixels[:, 0])
        return np.asarray(pixels[(cells != np.roll(cells, 1, axis=0)).any(axis=1) | ends_a_run])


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


def stroke_boldly(painter: QPainter, rings: Iterable[Floats]) -> None:
    """In short pieces: the time that Qt takes over a wide line grows far faster than its length."""
    for ring in rings:
        closed = np.vstack([ring, ring[:1]])
        for start in range(0, len(ring), _PIECE):
            painter.drawPolyline(polygon(closed[start : start + _PIECE + 1]))


def dots(painter: QPainter, pixels: Floats, colour: str, rim: str, radius: float = 3.6) -> None:
    if len(pixels) > _MOST_ROUND:  # one for each few pixels is all that can be seen
        cells = np.rint(pixels / 3).astype(np.intp)
        rows = int(cells[:, 1].max()) + 1
        _, first_in_cell = np.unique(cells[:, 0] * rows + cells[:, 1], return_index=True)
        mark = pen(colour, 3)
        mark.setCapStyle(Qt.PenCapStyle.SquareCap)
        painter.setPen(mark)
        painter.drawPoints(polygon(pixels[first_in_cell]))
        return
    painter.setPen(pen(rim))
    painter.setBrush(QColor(colour))
    for x, y in pixels.tolist():
        painter.drawEllipse(QPointF(x, y), radius, radius)
    painter.setBrush(Qt.BrushStyle.NoBrush)


def font(size: int, bold: bool = False, *, italic: bool = False) -> QFont:
    made = QFont()
    made.setItalic(italic)
    made.setPixelSize(size)
    made.setBold(bold)
    return made
