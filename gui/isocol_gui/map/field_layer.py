"""The colour field, its labelled isolines, and its legend."""

import cmath
import math
from functools import cache, lru_cache

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QImage, QPainter

from isocol.arrays import Floats, pair
from isocol.geodesy.numbers import UNITS
from isocol.i18n import tr
from isocol.territories.territory import Territory
from isocol.zones import isolines
from isocol.zones.zone import ZoneSet
from isocol_gui.map.backdrop import outline
from isocol_gui.map.canvas import Labels, Viewport, font, path_of, pen, stroke
from isocol_gui.map.scene import Scene
from isocol_gui.widgets.colours import Colours

LEGEND_WIDTH = 118


@cache
def _ramp(colours: Colours) -> NDArray[np.uint8]:
    stops = np.array([QColor(name).getRgb() for name in colours.ramp], dtype=float)
    channels = [np.interp(np.linspace(0, 4, 255), range(5), channel) for channel in stops.T]
    return np.column_stack(channels).astype(np.uint8)


def _tints(scene: Scene, colours: Colours, values: Floats) -> NDArray[np.uint8]:
    """RGBA for each value; clear where there is none."""
    known = np.nan_to_num(values)
    if scene.field.kind == "tolerance":
        tints = _ramp(colours)[np.where(known < 0, 40, 214)]
        tints[np.abs(known) <= scene.project.view.tolerance] = np.array(QColor(colours.good).getRgb())
    else:
        tints = _ramp(colours)[np.rint(127 + 127 * np.clip(scene.shade(known), -1, 1)).astype(np.intp)]
    tints[np.isnan(values)] = 0
    return np.ascontiguousarray(tints)


@lru_cache(maxsize=2)
def _nodes(view: Viewport, cell: float) -> tuple[Floats, Floats, Floats, Floats]:
    across, down = (np.arange(-cell / 2, size + cell, cell) for size in (view.width, view.height))
    return across, down, *view.geodetic(*np.meshgrid(across, down))


class FieldLayer:
    """The field on a grid of `cell` pixels, within the zone's frame."""

    def __init__(self, scene: Scene, view: Viewport, colours: Colours, cell: float) -> None:
        self.scene, self.view, self.colours, self.cell = scene, view, colours, cell
        self.frame = view.pixels(*scene.bounds.frame(32))
        across, down, lat, lon = _nodes(view, cell)
        self._whole_frame = bool(np.isfinite(self.frame).all())
        slack = (
            3
            * cell
            * view.metres
            / 111e3
            / max(math.cos(math.radians(max(-scene.bounds.south, scene.bounds.north))), 0.05)
        )
        near = scene.bounds.contains(lat, lon, slack if self._whole_frame else 0)
        rows, columns = np.flatnonzero(near.any(axis=1)), np.flatnonzero(near.any(axis=0))
        self.empty = len(rows) < 2 or len(columns) < 2
        if self.empty:
            return
        part = slice(rows[0], rows[-1] + 1), slice(columns[0], columns[-1] + 1)
        self.across, self.down, near = across[part[1]], down[part[0]], near[part]
        self.values = np.full(near.shape, np.nan)
        self.values[near] = scene.field.at(lat[part][near], lon[part][near])
        self.empty = not np.isfinite(self.values).any()

    def _clip(self, painter: QPainter) -> None:
        painter.save()
        if isinstance(self.scene.system, ZoneSet):  # outside the territory there is no saying which zone applies
            painter.setClipPath(path_of(outline(self.view, self.scene.region)), Qt.ClipOperation.IntersectClip)
        elif self._whole_frame:
            painter.setClipPath(path_of([self.frame]), Qt.ClipOperation.IntersectClip)

    def paint_image(self, painter: QPainter) -> None:
        if self.empty:
            return
        tints, cell = _tints(self.scene, self.colours, self.values), self.cell
        rows, columns = self.values.shape
        self._clip(painter)
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        image = QImage(tints.data, columns, rows, 4 * columns, QImage.Format.Format_RGBA8888_Premultiplied)
        painter.drawImage(
            QRectF(self.across[0] - cell / 2, self.down[0] - cell / 2, columns * cell, rows * cell), image
        )
        painter.restore()

    def paint_bands(self, painter: QPainter) -> None:
        """The same colours as filled outlines, for vector files."""
        if self.empty:
            return
        low, high = self.scene.span
        reach = max(-low, high, 1e-12) if self.scene.field.kind != "series" else 0
        steps = 24 if self.scene.project.surface.on_ground else 96
        edges = np.linspace(*((-reach, reach) if reach else (low, high + 1e-9)), steps + 1)
        if self.scene.field.kind == "tolerance":
            edges = np.array([-3, -1, 1, 3]) * self.scene.project.view.tolerance
        tints = _tints(self.scene, self.colours, (edges[1:] + edges[:-1]) / 2).tolist()
        bands = isolines.bands(self.across, self.down, self.values, [-1e30, *edges[1:-1].tolist()])
        self._clip(painter)
        for rings, tint in zip(bands, tints, strict=True):
            if rings:
                painter.fillPath(path_of(rings), QColor(*tint))
        painter.restore()

    def paint_isolines(self, painter: QPainter, labels: Labels, region: Territory) -> None:
        if self.empty:
            return
        low, high = self.scene.span
        # Beyond the territory a field may climb steeply; lines go on for half its range again.
        seen = (
            max(float(np.nanmin(self.values)), 1.5 * low - high / 2),
            min(float(np.nanmax(self.values)), 1.5 * high - low / 2),
        )
        lines = isolines.trace(
            self.across, self.down, self.values, self.scene.levels(*seen) if seen[0] < seen[1] else []
        )
        lines = sorted(
            (item for item in lines if len(item[1]) > 32 / self.cell), key=lambda item: (item[0] != 0, -len(item[1]))
        )
        labelled = min(len(lines), 70)
        spots = self._label_spots([line for _, line in lines[:labelled]], region) + [[]] * (len(lines) - labelled)
        self._clip(painter)
        for (level, line), indices in zip(lines, spots, strict=True):
            zero = level == 0 and self.scene.field.kind != "series"
            painter.setPen(pen(self.colours.ink, 2.0) if zero else pen(self.colours.isoline, 0.9))
            stroke(painter, self._label(labels, line, indices, self.scene.field.label(level), zero))
        painter.restore()

    def _label_spots(self, lines: list[Floats], region: Territory) -> list[list[int]]:
        """For each line, the vertices to try: inside the territory first, and there those nearest one ray from the
        middle, so that neighbouring labels line up."""
        picks = [np.arange(2, len(line) - 2, max(len(line) // 40, 1)) for line in lines]
        if not picks:
            return []
        pixels = np.concatenate([line[pick] for line, pick in zip(lines, picks, strict=True)])
        lat, lon = self.view.geodetic(*pixels.T)
        offset = pixels - (self.across.mean(), self.down.mean())
        outside = np.inf if isinstance(self.scene.system, ZoneSet) else 1e4
        cost = np.abs(offset @ (0.92, 0.39)) + 30 * (offset[:, 1] > 0) + np.where(region.contains(lat, lon), 0, outside)
        cost[~(self.scene.bounds.contains(lat, lon, -12 * self.view.metres / 111e3) & self.view.holds(pixels, 10))] = (
            np.inf
        )
        parts = np.split(cost, np.cumsum([len(pick) for pick in picks])[:-1])
        return [
            [int(pick[i]) for i in np.argsort(part)[: 24 if self.cell < 5 else 8] if part[i] < np.inf]
            for pick, part in zip(picks, parts, strict=True)
        ]

    def _label(self, labels: Labels, line: Floats, indices: list[int], text: str, bold: bool) -> Floats:
        """Puts the text on the line where it is straight enough, and returns the line with gaps for it."""
        face = font(11, bold)
        half = QFontMetricsF(face).horizontalAdvance(text) / 2 + 3
        points = pair(line[:, 0], line[:, 1])
        along = np.concatenate([[0], np.cumsum(np.abs(np.diff(points)))])
        places, length = along[indices], float(along[-1])
        starts, ends = (np.interp(places + side, along, points).tolist() for side in (-half, half))
        taken: list[tuple[float, complex, complex]] = []
        for place, start, end in zip(places.tolist(), starts, ends, strict=True):
            if len(taken) > length / 900:
                break
            if (
                half < place < length - half
                and abs(end - start) > 1.8 * half
                and all(abs(place - other[0]) > 350 for other in taken)
            ):
                middle, angle = (start + end) / 2, (cmath.phase(end - start) + math.pi / 2) % math.pi - math.pi / 2
                if labels.place(text, np.array([middle.real, middle.imag]), face, self.colours.ink, angle):
                    taken.append((place, start, end))
        for place, start, end in sorted(taken, key=lambda gap: -gap[0]):
            first, last = np.searchsorted(along, (place - half, place + half))
            line = np.vstack(
                [line[:first], [(start.real, start.imag), (np.nan, np.nan), (end.real, end.imag)], line[last:]]
            )
        return line


def paint_legend(painter: QPainter, rect: QRectF, scene: Scene, colours: Colours) -> None:
    field, (low, high) = scene.field, scene.span
    backing = QColor(colours.paper)
    backing.setAlpha(225)
    painter.fillRect(rect, backing)
    painter.setFont(font(11))
    painter.setPen(QColor(colours.ink))
    title = field.title + (f", {tr(UNITS[field.unit])}" if field.is_distortion else "")
    flags = Qt.AlignmentFlag.AlignLeft | Qt.TextFlag.TextWordWrap
    used = painter.boundingRect(rect.adjusted(5, 4, -7, 0), flags, title)
    painter.drawText(used, flags, title)
    bar = QRectF(rect.left() + 6, used.bottom() + 10, 14, rect.bottom() - used.bottom() - 20)
    if high - low < 1e-13 or bar.height() < 20:
        painter.drawText(QPointF(bar.left(), bar.top() + 10), field.label(high) if field.kind != "series" else "—")
        return
    for number, tint in enumerate(_tints(scene, colours, high - (np.arange(48) + 0.5) / 48 * (high - low)).tolist()):
        top = bar.top() + bar.height() * number / 48
        painter.fillRect(
            QRectF(bar.left(), top, bar.width(), min(bar.height() / 48 + 1, bar.bottom() - top)), QColor(*tint)
        )
    painter.setPen(pen(colours.ink, 0.6))
    painter.drawRect(bar)
    ticks = [level for level in scene.levels(low, high) if low <= level <= high]
    every = math.ceil(14 * len(ticks) / bar.height()) or 1
    for level in ticks[ticks.index(0) % every if 0 in ticks else 0 :: every]:
        y = bar.bottom() - bar.height() * (level - low) / (high - low)
        painter.drawLine(QPointF(bar.left(), y), QPointF(bar.right() + 3, y))
        painter.drawText(QPointF(bar.right() + 6, y + 4), field.label(level))
