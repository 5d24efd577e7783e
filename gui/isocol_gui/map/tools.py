"""What the mouse does on the map: dragging the principal point and the edges, and the tools that take clicks."""

import math
from contextlib import suppress
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np
import shapely
from PySide6.QtCore import QObject, QPointF, Qt, Signal

from isocol.errors import IsocolError
from isocol.i18n import QT_TR_NOOP, tr
from isocol.projections.family import Family
from isocol_gui.map.figures_layer import EDGES

if TYPE_CHECKING:
    from isocol_gui.map.view import MapView

HINTS = {
    "point": QT_TR_NOOP("Click to add points. Esc ends."),
    "vertex": QT_TR_NOOP("Click the parcel's vertices in order. Esc ends."),
    "sheet": QT_TR_NOOP("Click a place to find its sheet. Esc ends."),
    "island": QT_TR_NOOP("Click each island to leave out. Esc ends."),
    "polygon": QT_TR_NOOP("Click the vertices, then double-click or press Enter. Esc cancels."),
    "corridor": QT_TR_NOOP("Click along the line, then double-click or press Enter. Esc cancels."),
}
_REACH = 9  # pixels
_CURSORS = {
    "principal": Qt.CursorShape.SizeAllCursor,
    **dict.fromkeys(("west", "east"), Qt.CursorShape.SizeHorCursor),
    **dict.fromkeys(("south", "north"), Qt.CursorShape.SizeVerCursor),
}


class Tools(QObject):
    chosen = Signal(str)
    clicked = Signal(str, float, float)
    """The tool, latitude and longitude."""
    sketched = Signal(str, list)

    def __init__(self, view: "MapView") -> None:
        super().__init__(view)
        self._view, self._document = view, view.document
        self.tool, self.held = "", ""
        self.sketch: list[tuple[float, float]] = []

    @property
    def hint(self) -> str:
        return tr(HINTS[self.tool]) if self.tool else ""

    @property
    def editable(self) -> bool:
        return self._view.scene_shown.system is self._document.project.system

    def choose(self, tool: str) -> None:
        self.tool, self.sketch = tool, []
        if tool:
            self._view.setFocus()
            self._document.show_preview(None)
        self._view.box.update()
        self.chosen.emit(tool)

    def place(self, point: QPointF) -> tuple[float, float]:
        lat, lon = self._view.viewport_now.geodetic(np.array(point.x()), np.array(point.y()))
        return float(lat), float(lon)

    def _snapped(self, point: QPointF) -> tuple[float, float]:
        """To the roundest minutes or seconds that are finer than a pixel or so."""
        per_degree = next(
            (count for count in (60, 600, 3600, 36_000, 360_000) if 111e3 / count < 2 * self._view.viewport_now.metres),
            3_600_000,
        )
        lat, lon = self.place(point)
        return (
            (round(lat * per_degree) / per_degree, round(lon * per_degree) / per_degree)
            if math.isfinite(lat)
            else (lat, lon)
        )

    def _handle_at(self, point: QPointF) -> str:
        if self.tool or not self.editable:
            return ""
        view, zone, cursor = self._view.viewport_now, self._document.zone, (point.x(), point.y())
        if (
            isinstance(p := zone.projection, Family)
            and math.dist(view.pixels(np.array(p.lat0), np.array(p.lon0)), cursor) <= _REACH + 3
        ):
            return "principal"
        if self._document.project.split:  # the edges of its zones are not drawn as frames
            return ""
        frame = view.pixels(*zone.bounds.frame(16))
        for number, edge in enumerate(EDGES):
            side = frame[16 * number : 16 * number + 17]
            if len(side := side[np.isfinite(side[:, 0])]) > 1 and shapely.dwithin(
                shapely.LineString(side), shapely.Point(cursor), _REACH - 3
            ):
                return edge
        return ""

    def hover(self, point: QPointF) -> None:
        shape = _CURSORS.get(self._handle_at(point), Qt.CursorShape.ArrowCursor)
        self._view.setCursor(Qt.CursorShape.CrossCursor if self.tool else shape)

    def grab(self, point: QPointF) -> None:
        self.held = self._handle_at(point)

    def drag(self, point: QPointF) -> None:
        """Where the zone would be invalid, it stays at the last place where it was not."""
        (lat, lon), zone = self._snapped(point), self._document.zone
        with suppress(IsocolError):
            if self.held == "principal":
                self._document.drag(self._document.zone_before_drag.adjusted(lat0=lat, lon0=lon))
            elif self.held in EDGES:
                bounds = replace(zone.bounds, **{self.held: lat if self.held in ("south", "north") else lon})
                if abs(bounds.width - zone.bounds.width) < 180:  # not through the opposite edge
                    self._document.drag(replace(zone, bounds=bounds))

    def release(self) -> None:
        try:
            self._document.finish_drag(tr("Principal point") if self.held == "principal" else tr("Bounds"))
        except IsocolError as error:
            self._document.said.emit(str(error))
        self.held = ""

    def click(self, point: QPointF) -> None:
        lat, lon = self._snapped(point)
        if self.tool and math.isnan(lat):
            self._document.said.emit(tr("This place is outside the part of the plane that the projection covers."))
        elif self.tool in ("polygon", "corridor"):
            self.sketch.append((lat, lon))
            self._view.box.update()
        elif self.tool:
            self.clicked.emit(self.tool, lat, lon)

    def finish(self) -> None:
        tool, sketch = self.tool, self.sketch
        self.choose("")
        if sketch:
            self.sketched.emit(tool, sketch)

    def cancel(self) -> None:
        self.held = "cancelled" if self.held else ""
        self._document.cancel_drag()
        self._document.show_preview(None)
        self.choose("")
