"""The layers that stay the same while the zone changes: land, borders, graticule, sheets and state zones."""

import math

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPainter

from isocol.arrays import Floats
from isocol.geodesy.angles import short_dms, wrap_longitude
from isocol.geodesy.bounds import Bounds
from isocol.geodesy.sheets import sheet_at, sheets_over
from isocol.i18n import tr
from isocol.systems.state_zones import SCHEMES
from isocol.territories import outlines
from isocol.territories.territory import Territory, clipped
from isocol_gui.map.canvas import Viewport, font, path_of, pen, polygon, stroke
from isocol_gui.map.labels import Labels
from isocol_gui.widgets.colours import Colours

_MOST_SHEETS = 1500
_LETTER_WIDTH = 5.6  # pixels, in a sheet's name
_GRATICULE_SECONDS = (0.1, 0.5, 1, 2, 5, 10, 30, 60, 120, 300, 600, 1800, 3600, 7200, 18000, 36000, 72000, 108000)
_GRATICULE_GAP = 75  # pixels, at least
_MOST_LINES = 80  # parallels, or meridians
_LINE_POINTS = 400  # where a line's name may go; every third one is drawn
_MOST_BOLD_VERTICES = 4000  # a longer border is drawn thin, which is far quicker


def _graticule_values(low: float, high: float, least_step: float) -> Floats:
    steps = [seconds / 3600 for seconds in _GRATICULE_SECONDS]
    step = next((step for step in steps if step >= least_step and (high - low) / step < _MOST_LINES), steps[-1])
    return np.arange(math.ceil(low / step), math.floor(high / step) + 1, dtype=np.float64) * step


def outline(view: Viewport, territory: Territory) -> list[Floats]:
    if not (box := view.extent):
        return []
    wests = (box.west + turn for turn in (-360, 0, 360))
    return view.rings(
        [part for west in wests for part in clipped(territory.shape, west, box.south, west + box.width, box.north)]
    )


def too_many_sheets(view: Viewport, scale: int) -> bool:
    """Whether the sheets of a scale are too small in this view to be drawn."""
    box = view.extent
    if not (scale and box):
        return False
    single = sheet_at(0, 0, scale).bounds
    return box.width * (box.north - box.south) / (single.width * single.north) > _MOST_SHEETS


class Backdrop:
    def __init__(
        self, view: Viewport, colours: Colours, region: Territory | None = None, sheets: int = 0, state_zones: str = ""
    ) -> None:
        self.view, self.colours, self.sheets, self.state_zones = view, colours, sheets, state_zones
        self._land = view.rings(outlines.countries_within(view.extent)) if view.extent else []
        self._region = outline(view, region) if region else None

    def paint_under(self, painter: QPainter) -> None:
        painter.fillRect(self.view.rect, QColor(self.colours.paper))
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(self.colours.land))
        for ring in self._land:
            painter.drawPolygon(polygon(ring))
        painter.setBrush(Qt.BrushStyle.NoBrush)

    def paint_over(self, painter: QPainter, labels: Labels) -> None:
        """The veil that fades the field outside the territory, and the lines above it."""
        if self._region is not None:
            veil, colour = path_of(self._region), QColor(self.colours.paper)
            veil.addRect(self.view.rect)
            colour.setAlpha(150)
            painter.fillPath(veil, colour)
        painter.setPen(pen(self.colours.border, 0.8))
        for ring in self._land:
            painter.drawPolygon(polygon(ring))
        self._graticule(painter, labels)
        self._sheets(painter, labels)
        self._state_zones(painter, labels)
        border = self._region or []
        painter.setPen(pen(self.colours.ink, 1.4 if sum(map(len, border)) < _MOST_BOLD_VERTICES else 0.9))
        for ring in border:
            painter.drawPolygon(polygon(ring))

    def _parallel(self, box: Bounds, lat: float) -> Floats:
        return self.view.pixels(np.full(_LINE_POINTS, lat), np.linspace(box.west, box.west + box.width, _LINE_POINTS))

    def _meridian(self, box: Bounds, lon: float) -> Floats:
        return self.view.pixels(np.linspace(box.south, box.north, _LINE_POINTS), np.full(_LINE_POINTS, lon))

    def _graticule(self, painter: QPainter, labels: Labels) -> None:
        """Parallels are named at the left edge and meridians at the bottom, so that the two are not confused."""
        box = self.view.extent
        if not box:
            return
        painter.setPen(pen(self.colours.graticule, 0.6, alpha=140))
        least_step = self.view.degrees(_GRATICULE_GAP)
        for lat in _graticule_values(box.south, box.north, least_step):
            line = self._parallel(box, lat)
            stroke(painter, line[::3])
            self._name_line(labels, lat, line[line[:, 0] < 45])
        least_step /= max(math.cos(math.radians(box.centre[0])), 0.2)
        for lon in _graticule_values(box.west, box.west + box.width, least_step):
            line = self._meridian(box, lon)
            stroke(painter, line[::3])
            self._name_line(labels, lon, line[line[:, 1] > self.view.height - 22])

    def _name_line(self, labels: Labels, degrees: float, places: Floats) -> None:
        text = short_dms(wrap_longitude(degrees), 1).replace("-", "−")
        for point in places[self.view.holds(places, 9)]:
            if labels.place(text, point, font(10), self.colours.graticule):
                return

    def _sheets(self, painter: QPainter, labels: Labels) -> None:
        box = self.view.extent
        if not (self.sheets and box) or too_many_sheets(self.view, self.sheets):
            return
        painter.setPen(pen(self.colours.accent, 0.7, alpha=170))
        for sheet in sheets_over(box, self.sheets):
            frame = self.view.pixels(*sheet.bounds.frame(4))
            stroke(painter, frame)
            if np.isfinite(frame).all() and np.ptp(frame[:, 0]) > _LETTER_WIDTH * len(sheet.name):
                labels.place(sheet.name, frame[:-1].mean(axis=0), font(9), self.colours.accent)

    def _state_zones(self, painter: QPainter, labels: Labels) -> None:
        box = self.view.extent
        if not (self.state_zones and box):
            return
        scheme = SCHEMES[self.state_zones]
        painter.setPen(pen(self.colours.figure, 1.0, Qt.PenStyle.DashLine))
        lons = np.append(np.arange(box.west, box.west + box.width, scheme.width / 2), box.west + box.width)
        for zone in set(scheme.zones_at(np.ones_like(lons), lons).tolist()) - {0}:
            for side in (-0.5, 0.5):
                stroke(painter, self._meridian(box, scheme.meridian(zone) + side * scheme.width)[::3])
            axis = self._meridian(box, scheme.meridian(zone))[::-1]
            for point in axis[self.view.holds(axis, 12)][:1]:
                labels.place(tr("zone {}").format(zone), point, font(11, True), self.colours.figure)
