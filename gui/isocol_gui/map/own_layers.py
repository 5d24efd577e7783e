"""What the user has loaded: districts, weights, and vector layers."""

import numpy as np
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QPainter

from isocol.arrays import Floats
from isocol.territories.overlays import Overlay
from isocol.territories.surface import Places, Priorities
from isocol_gui.map.border import outline
from isocol_gui.map.canvas import Viewport, dots, path_of, pen, stroke
from isocol_gui.map.scene import Setting
from isocol_gui.widgets.colours import Colours

_MOST_PLACES = 1500  # the most populous are drawn
_SMALLEST_PLACE, _LARGEST_PLACE = 1.5, 11.0  # radii in pixels
_BREAK = np.full((1, 2), np.nan)


def overlay_colour(colours: Colours, number: int) -> str:
    """From the end of the list, whose start a split takes."""
    return colours.kinds[(-2 - number) % len(colours.kinds)]


def paint_own_layers(painter: QPainter, view: Viewport, colours: Colours, setting: Setting) -> None:
    dotted = pen(colours.border, 0.5, Qt.PenStyle.DotLine)  # where there is no colour to tell them from isolines
    painter.setPen(dotted if colours.line_work else pen(colours.outline, 0.6, alpha=130))
    for district in setting.districts:
        painter.drawPath(path_of(outline(view, district, 1.0)))
    if isinstance(setting.weights, Places):
        _paint_places(painter, view, colours, setting.weights)
    elif isinstance(setting.weights, Priorities):
        painter.setPen(pen(colours.figure, 0.9, Qt.PenStyle.DashLine))
        for area in setting.weights.areas:
            painter.drawPath(path_of(outline(view, area, 1.0)))
    for number, overlay in enumerate(setting.overlays):
        _paint_overlay(painter, view, colours, overlay, overlay_colour(colours, number))


def _paint_places(painter: QPainter, view: Viewport, colours: Colours, places: Places) -> None:
    """As circles whose areas go by the population."""
    pixels = view.pixels(places.lat, places.lon)
    seen = np.flatnonzero(view.holds(pixels))
    painter.setPen(pen(colours.figure, 0.8, alpha=200))
    for index in seen[np.argsort(-places.population[seen])][:_MOST_PLACES]:
        radius = max(_LARGEST_PLACE * np.sqrt(places.population[index] / places.population.max()), _SMALLEST_PLACE)
        painter.drawEllipse(QPointF(*pixels[index]), radius, radius)


def overlay_points(view: Viewport, overlay: Overlay) -> Floats:
    return view.pixels(overlay.points[:, 1], overlay.points[:, 0])


def _paint_overlay(painter: QPainter, view: Viewport, colours: Colours, overlay: Overlay, colour: str) -> None:
    if overlay.lines:
        painter.setPen(pen(colour, 1.0))
        stroke(painter, view.line(np.vstack([part for line in overlay.lines for part in (line, _BREAK)])))
    pixels = overlay_points(view, overlay)
    dots(painter, pixels[view.holds(pixels)], colour, colours.paper, 2.8)
