"""The colour that stands for each value of the field, and the legend that says so."""

import math
from functools import cache

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from isocol.arrays import Floats
from isocol.geodesy.numbers import UNITS
from isocol.i18n import tr
from isocol_gui.map.canvas import font, pen
from isocol_gui.map.scene import Scene
from isocol_gui.widgets.colours import Colours

LEGEND_WIDTH = 118
_ZERO = 127  # the middle of the ramp's 255 shades
_BELOW_TOLERANCE, _ABOVE_TOLERANCE = 40, 214  # shades of the ramp
_BAR_BANDS = 48
_TICK_GAP = 14  # pixels, at least


@cache
def _ramp(colours: Colours) -> NDArray[np.uint8]:
    stops = np.array([QColor(name).getRgb() for name in colours.ramp], dtype=float)
    places = np.linspace(0, len(stops) - 1, 2 * _ZERO + 1)
    return np.column_stack([np.interp(places, range(len(stops)), channel) for channel in stops.T]).astype(np.uint8)


def tints_of(scene: Scene, colours: Colours, values: Floats) -> NDArray[np.uint8]:
    """RGBA for each value; clear where there is none."""
    known = np.nan_to_num(values)
    if scene.field.kind == "tolerance":
        tints = _ramp(colours)[np.where(known < 0, _BELOW_TOLERANCE, _ABOVE_TOLERANCE)]
        tints[np.abs(known) <= scene.project.view.tolerance] = np.array(QColor(colours.good).getRgb())
    else:
        tints = _ramp(colours)[np.rint(_ZERO + _ZERO * np.clip(scene.shade(known), -1, 1)).astype(np.intp)]
    tints[np.isnan(values)] = 0
    return np.ascontiguousarray(tints)


def paint_legend(painter: QPainter, rect: QRectF, scene: Scene, colours: Colours) -> None:
    field = scene.field
    backing = QColor(colours.paper)
    backing.setAlpha(225)
    painter.fillRect(rect, backing)
    painter.setFont(font(11))
    painter.setPen(QColor(colours.ink))
    title = f"{field.title}, {tr(UNITS[field.unit])}" if field.is_distortion else field.title
    flags = Qt.AlignmentFlag.AlignLeft | Qt.TextFlag.TextWordWrap
    used = painter.boundingRect(rect.adjusted(5, 4, -7, 0), flags, title)
    painter.drawText(used, flags, title)
    bar = QRectF(rect.left() + 6, used.bottom() + 10, 14, rect.bottom() - used.bottom() - 20)
    if scene.uniform or bar.height() < 20:
        value = "—" if field.kind == "series" else field.label(scene.span[1])
        painter.drawText(QPointF(bar.left(), bar.top() + 10), value)
        return
    _paint_bar(painter, bar, scene, colours)
    _paint_ticks(painter, bar, scene)


def _paint_bar(painter: QPainter, bar: QRectF, scene: Scene, colours: Colours) -> None:
    low, high = scene.span
    middles = high - (np.arange(_BAR_BANDS) + 0.5) / _BAR_BANDS * (high - low)
    for number, tint in enumerate(tints_of(scene, colours, middles).tolist()):
        top = bar.top() + bar.height() * number / _BAR_BANDS
        height = min(bar.height() / _BAR_BANDS + 1, bar.bottom() - top)  # the next band covers the extra pixel
        painter.fillRect(QRectF(bar.left(), top, bar.width(), height), QColor(*tint))
    painter.setPen(pen(colours.ink, 0.6))
    painter.drawRect(bar)


def _paint_ticks(painter: QPainter, bar: QRectF, scene: Scene) -> None:
    """At as many of the isolines' levels as have room, zero among them."""
    low, high = scene.span
    ticks = [level for level in scene.levels(low, high) if low <= level <= high]
    every = max(math.ceil(_TICK_GAP * len(ticks) / bar.height()), 1)
    first = ticks.index(0) % every if 0 in ticks else 0
    for level in ticks[first::every]:
        y = bar.bottom() - bar.height() * (level - low) / (high - low)
        painter.drawLine(QPointF(bar.left(), y), QPointF(bar.right() + 3, y))
        painter.drawText(QPointF(bar.right() + 6, y + 4), scene.field.label(level))
