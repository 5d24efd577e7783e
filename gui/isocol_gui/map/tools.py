"""What the mouse does on the map: dragging the principal point and the edges, and the tools that take clicks."""

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

import numpy as np
import shapely
from PySide6.QtCore import QObject, QPointF, Qt, Signal

from isocol.errors import IsocolError
from isocol.i18n import QT_TR_NOOP, tr
from isocol.projections.family import Family
from isocol_gui.map.canvas import Viewport
from isocol_gui.map.figures_layer import EDGES
from isocol_gui.state.document import Document

HINTS = {
    "point": QT_TR_NOOP("Click to add points. Esc ends."),
    "vertex": QT_TR_NOOP("Click the parcel's vertices in order. Esc ends."),
    "sheet": QT_TR_NOOP("Click a place to find its sheet. Esc ends."),
    "island": QT_TR_NOOP("Click each island to leave out. Esc ends."),
    "polygon": QT_TR_NOOP("Click the vertices, then double-click or press Enter. Esc cancels."),
    "corridor": QT_TR_NOOP("Click along the line, then double-click or press Enter. Esc cancels."),
}
_PRINCIPAL_REACH, _EDGE_REACH = 12, 6  # pixels
_EDGE_STEPS = 16  # straight pieces that stand for an edge
_STEPS_PER_DEGREE = (60, 600, 3600, 36_000, 360_000, 3_600_000)  # from 1′ down to 0.001″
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
    vertex_added = Signal()

    def __init__(self, parent: QObject, document: Document, viewport: Callable[[], Viewport]) -> None:
        """`viewport` gives the part of the plane that is shown now. Points are in its pixels."""
        super().__init__(parent)
        self._document, self._viewport = document, viewport
        self.tool = ""
        self.can_drag = True
        self.held = ""
        """What is being dragged: "principal", an edge, or "cancelled" from Esc until the button is let go."""
        self.sketch: list[tuple[float, float]] = []

    @property
    def hint(self) -> str:
        return tr(HINTS[self.tool]) if self.tool else ""

    @property
    def editable(self) -> bool:
        """Whether the zone may be dragged: not in a preview of another, nor where there is no designing."""
        preview = self._document.preview
        return self.can_drag and (preview is None or preview.design is self._document.project.system)

    def choose(self, tool: str) -> None:
        self.tool, self.sketch = tool, []
        if tool:
            self._document.show_preview(None)
        self.chosen.emit(tool)

    def place(self, point: QPointF) -> tuple[float, float]:
        lat, lon = self._viewport().geodetic(np.array(point.x()), np.array(point.y()))
        return float(lat), float(lon)

    def _snapped(self, point: QPointF) -> tuple[float, float]:
        """To the roundest minutes or seconds that are finer than two pixels."""
        lat, lon = self.place(point)
        if not math.isfinite(lat):
            return lat, lon
        coarsest = self._viewport().degrees(2)
        steps = next((count for count in _STEPS_PER_DEGREE if 1 / count < coarsest), _STEPS_PER_DEGREE[-1])
        return round(lat * steps) / steps, round(lon * steps) / steps

    def _handle_at(self, point: QPointF) -> str:
        if self.tool or not self.editable:
            return ""
        view, zone, cursor = self._viewport(), self._document.zone, (point.x(), point.y())
        if isinstance(zone.projection, Family):
            principal = view.pixel(zone.projection.lat0, zone.projection.lon0)
            if math.dist(principal, cursor) <= _PRINCIPAL_REACH:
                return "principal"
        if self._document.project.split:  # the edges of its zones are not drawn as frames
            return ""
        frame = view.pixels(*zone.bounds.frame(_EDGE_STEPS))
        for number, edge in enumerate(EDGES):
            side = frame[_EDGE_STEPS * number : _EDGE_STEPS * (number + 1) + 1]
            side = side[np.isfinite(side[:, 0])]
            if len(side) > 1 and shapely.dwithin(shapely.LineString(side), shapely.Point(cursor), _EDGE_REACH):
                return edge
        return ""

    def cursor_at(self, point: QPointF) -> Qt.CursorShape:
        if self.tool:
            return Qt.CursorShape.CrossCursor
        return _CURSORS.get(self._handle_at(point), Qt.CursorShape.ArrowCursor)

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
            self.vertex_added.emit()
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
