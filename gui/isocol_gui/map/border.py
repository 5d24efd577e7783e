"""The territory's border, the zones of a split, and the belt to which the field may be clipped."""

from functools import cached_property

import numpy as np
import shapely
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath

from isocol.arrays import Floats
from isocol.territories.territory import Shape, Territory, clipped, rings
from isocol_gui.map.canvas import Viewport, font, path_of, pen, stroke_boldly
from isocol_gui.map.labels import Labels
from isocol_gui.map.scene import Setting
from isocol_gui.widgets.colours import Colours

# In pixels.
_BELT = 5
_BOLD, _BOLD_IN_SPLIT, _THIN = 2.2, 1.7, 1.2
_SMALL_ISLAND = 12  # across: one that is smaller is drawn thin, or it would be a blot
_RIBBON = 5  # inside each zone of a split
_BADGE = 11  # the radius of the disc with a zone's number
_VEIL = 165  # of 255: how much the field is faded outside the territory


def outline(view: Viewport, territory: Territory, detail: float = 0.7) -> list[Floats]:
    if not (box := view.extent):
        return []
    wests = (box.west + turn for turn in (-360, 0, 360))
    parts = [part for west in wests for part in clipped(territory.shape, west, box.south, west + box.width, box.north)]
    return view.rings(parts, detail)


def filled(pixel_rings: list[Floats], grown: float = 0.0) -> Shape:
    """Roughly, all that the rings enclose, holes too."""
    shapes = [shapely.Polygon(ring) if len(ring) > 3 else shapely.LineString(ring) for ring in pixel_rings]
    return shapely.union_all(shapely.buffer(shapely.make_valid(shapely.simplify(shapes, 1.0)), grown, quad_segs=4))


def roomiest(shape: Shape) -> tuple[Floats, float]:
    """The middle and the radius of the largest circle in a shape that is in pixels."""
    radius = shapely.maximum_inscribed_circle(shape, 3.0)
    return shapely.get_coordinates(radius)[0], radius.length


class Border:
    def __init__(self, view: Viewport, colours: Colours, setting: Setting) -> None:
        self.view, self.colours, self._has_territory = view, colours, setting.region is not None
        self.rings = outline(view, setting.region) if setting.region else []
        self._zones = [outline(view, zone) for zone in setting.zones]

    @cached_property
    def belt(self) -> Shape:
        """The territory and a little more, in pixels."""
        return filled(self.rings, _BELT)

    @cached_property
    def clip(self) -> QPainterPath | None:
        """Outside a split there is no saying which zone applies, so it has no belt. Nor has line work, in which the
        ends of the isolines would stand out from the border like hair."""
        if not self._has_territory:
            return None
        return path_of(self.rings if self._zones or self.colours.line_work or self.belt.is_empty else rings(self.belt))

    def paint_veil(self, painter: QPainter) -> None:
        if not self._has_territory:
            return
        veil, colour = path_of(self.rings), QColor(self.colours.paper)
        veil.addRect(self.view.rect)
        colour.setAlpha(_VEIL)
        painter.fillPath(veil, colour)

    def _colour_of(self, number: int) -> str:
        return self.colours.kinds[number % len(self.colours.kinds)]

    def paint(self, painter: QPainter) -> None:
        for number, zone in enumerate(self._zones):
            self._paint_ribbon(painter, zone, self._colour_of(number))
        for own in self._zones or [self.rings]:
            for width, large in ((_BOLD_IN_SPLIT if self._zones else _BOLD, True), (_THIN, False)):
                painter.setPen(pen(self.colours.outline, width))
                stroke_boldly(painter, (ring for ring in own if (np.ptp(ring, axis=0).max() > _SMALL_ISLAND) == large))
        self._paint_numbers(painter)

    def _paint_ribbon(self, painter: QPainter, zone: list[Floats], colour: str) -> None:
        """As on a political map."""
        whole = filled(zone)
        ribbon, tint = whole.difference(whole.buffer(-_RIBBON)), QColor(colour)
        tint.setAlpha(55 if self.colours.line_work else 150)
        if not ribbon.is_empty:
            painter.fillPath(path_of(rings(ribbon)), tint)

    @cached_property
    def _badges(self) -> dict[int, Floats]:
        """Where the number of each of a split's zones goes: in the widest part of it that can be seen."""
        window = shapely.box(0, 0, self.view.width, self.view.height)
        seen = {number: filled(zone).intersection(window) for number, zone in enumerate(self._zones)}
        return {number: roomiest(shape.buffer(0))[0] for number, shape in seen.items() if shape.area}

    def reserve(self, labels: Labels) -> None:
        labels.shun([ring for own in self._zones or [self.rings] for ring in own])
        labels.reserve(np.reshape(list(self._badges.values()), (-1, 2)), _BADGE + 1)

    def _paint_numbers(self, painter: QPainter) -> None:
        painter.setFont(font(13, True))
        painter.setPen(pen(self.colours.paper, 1.5))
        for number, middle in self._badges.items():
            disc = QRectF(middle[0] - _BADGE, middle[1] - _BADGE, 2 * _BADGE, 2 * _BADGE)
            painter.setBrush(QColor(self._colour_of(number)))
            painter.drawEllipse(disc)
            painter.drawText(disc, Qt.AlignmentFlag.AlignCenter, str(number + 1))
        painter.setBrush(Qt.BrushStyle.NoBrush)
