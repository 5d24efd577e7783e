"""Shaded relief, lit from the north-west."""

import numpy as np
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QImage, QPainter

from isocol.arrays import Floats
from isocol.territories.terrain import Heights, LevelHeights, smoothed
from isocol_gui.map.canvas import Viewport, path_of

_CELL = 2.0  # pixels
_MOST_NODES = 150_000
_STEEP = 0.97  # the quantile of the slopes in view that gets the full shade, so that a plain has relief too
_LEAST_STEEP = 0.002  # but a slope of less than this is never shaded fully
_SHADOW, _LIGHT = 70, 45  # the greatest opacities, of 255


def paint_relief(painter: QPainter, view: Viewport, heights: Heights | None, border: list[Floats]) -> None:
    """Within the border, if there is one."""
    terrain = smoothed(heights)
    if terrain is None or isinstance(terrain, LevelHeights):
        return
    cell = max(_CELL, np.sqrt(view.width * view.height / _MOST_NODES))
    across, down = (np.arange(cell / 2, size + 2 * cell, cell) for size in (view.width, view.height))
    rise_down, rise_across = np.gradient(terrain.at(*view.geodetic(*np.meshgrid(across, down))), cell * view.metres)
    facing_the_light = (rise_down + rise_across) / np.sqrt(2)
    if np.isnan(facing_the_light).all():
        return
    steep = max(float(np.nanquantile(np.abs(facing_the_light), _STEEP)), _LEAST_STEEP)
    lit = np.clip(np.nan_to_num(facing_the_light) / steep, -1, 1)
    tints = np.empty((*lit.shape, 4), dtype=np.uint8)
    tints[..., :3] = np.where(lit > 0, 255, 0)[..., None]
    tints[..., 3] = np.where(lit > 0, lit * _LIGHT, -lit * _SHADOW)
    rows, columns = lit.shape
    painter.save()
    if border:
        painter.setClipPath(path_of(border), Qt.ClipOperation.IntersectClip)
    painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
    image = QImage(tints.data, columns, rows, 4 * columns, QImage.Format.Format_RGBA8888)
    painter.drawImage(QRectF(0, 0, columns * cell, rows * cell), image.copy())  # a vector file keeps it for later
    painter.restore()
