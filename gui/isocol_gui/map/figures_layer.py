"""The zone's frame and principal point, and the user's points, lines and parcels."""

from contextlib import suppress

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from isocol.arrays import Floats
from isocol.errors import IsocolError
from isocol.geodesy import geodesic
from isocol.geodesy.numbers import format_distortion
from isocol.i18n import localised, tr
from isocol.project.extent import MOST_FIGURES, solved_legs, solved_lines
from isocol.projections.family import Family
from isocol.survey.parcels import Parcel
from isocol.systems.base import Coordinates, Grid
from isocol.zones.zone import Zone, ZoneSet
from isocol_gui.map.border import outline
from isocol_gui.map.canvas import Viewport, dots, font, path_of, pen, polygon, stroke
from isocol_gui.map.labels import Labels
from isocol_gui.map.scene import Scene

EDGES = ("west", "north", "east", "south")  # in the order of Bounds.frame
_MOST_NAMED = 150  # points
_MOST_MOVING = 2000  # points drawn during a drag
_SHORTEST_WITH_GEODESIC = 200  # pixels
_EXTREME_GAPS = (12, 24, 36)  # pixels to a label, tried in turn
_OFF_MAP = -99  # a pixel for what has no place in the plane
_TISSOT = 10.0  # pixels: the radius of an undistorted circle
_TISSOT_GAP = 70  # pixels


def _arrowhead(painter: QPainter, behind: Floats, tip: Floats, colour: str) -> None:
    length = np.hypot(*(tip - behind))
    if length > 2:  # and so not NaN
        back = (behind - tip) / length
        aside = np.array([back[1], -back[0]])
        corners = tip + np.array([2 * back, 13 * back + 4 * aside, 13 * back - 4 * aside])
        painter.fillPath(path_of([corners]), QColor(colour))


class FiguresLayer:
    """Its labels are placed on creation, so that the isolines' labels keep clear of them. With `work_only` it shows the
    survey, and of the zone only its frame."""

    def __init__(
        self, scene: Scene, view: Viewport, labels: Labels, *, moving: bool = False, work_only: bool = False
    ) -> None:
        self.scene, self.view, self.colours, self._work_only = scene, view, labels.colours, work_only
        self._principal: Floats | None = None
        projection = scene.zone.projection
        if isinstance(scene.system, Zone | ZoneSet) and isinstance(projection, Family) and not work_only:
            self._principal = view.pixel(projection.lat0, projection.lon0)
            labels.reserve(np.nan_to_num(self._principal[None], nan=_OFF_MAP), 9)
        self._points = self._place_points(labels, moving)
        self._extremes = [] if moving or work_only else self._place_extremes(labels)

    def _place_points(self, labels: Labels, moving: bool) -> Floats:
        points, located = self.scene.project.points, self.scene.points
        every = 1 + len(points) // _MOST_MOVING if moving else 1
        pixels = self.view.pixels(located.a[::every], located.b[::every])
        shown = np.flatnonzero(self.view.holds(pixels))
        if len(shown) <= _MOST_NAMED:
            labels.reserve(pixels[shown], 3)
            for index in shown:
                labels.place_beside(points[index * every].name[:24], pixels[index], font(12, True), self.colours.figure)
        return pixels[shown]

    def _place_extremes(self, labels: Labels) -> list[Floats]:
        settings = self.scene.project.view
        if not (settings.extremes and self.scene.field.kind in ("length", "tolerance")):
            return []
        placed = []
        for word, (lat, lon, value) in zip((tr("min"), tr("max")), self.scene.statistics.extreme_places(), strict=True):
            point = self.view.pixel(lat, lon)
            if self.view.holds(point):
                placed.append(point)
                labels.reserve(point[None], 4)
                text = localised(f"{word} {format_distortion(value, settings.unit)}")
                for gap in _EXTREME_GAPS:
                    if labels.place_beside(text, point, font(10, True), self.colours.ink, gap):
                        break
        return placed

    def paint(self, painter: QPainter, handles: bool) -> None:
        self._frame(painter, handles)
        self._sheet(painter)
        if self.scene.project.view.tissot and not self._work_only:
            self._tissot(painter)
        self._parcels(painter)
        self._lines(painter)
        dots(painter, self._points, self.colours.figure, self.colours.paper)
        painter.setPen(pen(self.colours.alarm, 1.4))
        for point in self._extremes:
            painter.drawPolygon(polygon(point + np.array([(0, -5.0), (5, 0), (0, 5), (-5, 0)])))
        shows_principal = handles or not isinstance(self.scene.system, ZoneSet)  # on paper it may hide a zone's number
        if shows_principal and self._principal is not None and self.view.holds(self._principal):
            painter.setPen(pen(self.colours.accent, 1.8))
            painter.drawEllipse(QPointF(*self._principal), 6, 6)
            for arm in ((10, 0), (0, 10)):
                stroke(painter, np.array([self._principal - arm, self._principal + arm]))

    def _frame(self, painter: QPainter, handles: bool) -> None:
        """Of a split, the zone in hand. A frame that the field does not reach is there only to be dragged."""
        if isinstance(self.scene.system, ZoneSet):
            if handles:
                painter.setPen(pen(self.colours.accent, 1.0, Qt.PenStyle.DashLine))
                painter.drawPath(path_of(outline(self.view, self.scene.zone.region, 2.0)))
            return
        if self.scene.clipped and self.scene.zone.territory and not handles:
            return
        frame = self.view.pixels(*self.scene.bounds.frame(32))
        faint = self.scene.clipped or self._work_only
        painter.setPen(pen(self.colours.accent, 0.9, Qt.PenStyle.DashLine if faint else Qt.PenStyle.SolidLine))
        stroke(painter, frame)
        if not handles:
            return
        for x, y in frame[16::32].tolist():  # the middle of each edge
            if np.isfinite(x):
                painter.fillRect(QRectF(x - 4, y - 4, 8, 8), QColor(self.colours.accent))

    def _sheet(self, painter: QPainter) -> None:
        with suppress(IsocolError):
            if sheet := self.scene.project.map_sheet():
                painter.setPen(pen(self.colours.accent, 2.2))
                stroke(painter, self.view.pixels(*sheet.bounds.frame(8)))

    def _tissot(self, painter: QPainter) -> None:
        """Ellipses whose departure from the circle is magnified so that it can be seen."""
        view, scene = self.view, self.scene
        grids = np.meshgrid(np.arange(40.0, view.width, _TISSOT_GAP), np.arange(35.0, view.height, _TISSOT_GAP))
        across, down = (grid.ravel() for grid in grids)
        lat, lon = view.geodetic(across, down)
        inside = scene.bounds.contains(lat, lon)
        factors = scene.system.factors(Coordinates(lat[inside], lon[inside], lat[inside]))
        gain = tissot_gain(scene)
        for x, y, k, h, gamma in zip(
            across[inside], down[inside], factors.scale, factors.meridian_scale, factors.convergence, strict=True
        ):
            if max(abs(k - 1), abs(h - 1)) * gain < 0.85:
                painter.save()
                painter.translate(x, y)
                painter.rotate(-gamma)
                painter.setPen(pen(self.colours.ink, 0.5, alpha=110))
                painter.drawEllipse(QPointF(), _TISSOT, _TISSOT)
                painter.setPen(pen(self.colours.figure))
                painter.drawEllipse(QPointF(), _TISSOT * (1 + (k - 1) * gain), _TISSOT * (1 + (h - 1) * gain))
                painter.restore()

    def _in_zone(self, grid: Grid, x: Floats, y: Floats) -> Floats:
        return self.view.pixels(*grid.projection.inverse_or_nan(x, y))

    def _lines(self, painter: QPainter) -> None:
        for grid, item in solved_lines(self.scene.project) + solved_legs(self.scene.project):
            start, end = item.start, item.end
            chord = self._in_zone(grid, *np.linspace((start.x, start.y), (end.x, end.y), 9).T)
            painter.setPen(pen(self.colours.figure, 1.5))
            stroke(painter, chord)
            if item.distance > _SHORTEST_WITH_GEODESIC * self.view.metres:
                curve = geodesic.trace(grid.datum.ellipsoid, start.lat, start.lon, end.lat, end.lon, 32)
                painter.setPen(pen(self.colours.figure, 0.9, Qt.PenStyle.DotLine))
                stroke(painter, self.view.pixels(*curve))
            _arrowhead(painter, chord[-2], chord[-1], self.colours.figure)

    def _parcels(self, painter: QPainter) -> None:
        for parcel in self.scene.project.parcels[:MOST_FIGURES]:
            with suppress(IsocolError):
                self._parcel(painter, parcel)

    def _parcel(self, painter: QPainter, parcel: Parcel) -> None:
        def place(vertices: list[tuple[float, float]]) -> Floats:
            a, b = np.array(vertices).T
            if not parcel.plane:
                return self.view.pixels(a, b)
            grid = parcel.grid(self.scene.project.system)
            return self._in_zone(grid, a * grid.unit, b * grid.unit)

        fill = QColor(self.colours.figure)
        fill.setAlpha(55)
        rings = [ring for ring in map(place, parcel.rings) if np.isfinite(ring).all()]
        painter.fillPath(path_of(rings), fill)
        painter.strokePath(path_of(rings), pen(self.colours.figure, 1.3))
        if sum(map(len, rings)) < 3:  # too few vertices to show as an outline
            for ring in rings:
                dots(painter, ring, self.colours.figure, self.colours.paper)
        if parcel.crossing is not None:
            painter.setPen(pen(self.colours.alarm, 2.4))
            painter.drawEllipse(QPointF(*np.nan_to_num(place([parcel.crossing])[0], nan=_OFF_MAP)), 9, 9)


def tissot_gain(scene: Scene) -> float:
    """The magnification, to one digit, at which the worst distortion changes a circle by half."""
    return float(f"{0.5 / max(scene.statistics.worst, 1e-9):.0g}")
