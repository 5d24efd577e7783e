"""The map on the screen: pyqtgraph gives the axes, panning and zooming, and our painters give the picture."""

import math
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, QTimer, Signal
from PySide6.QtGui import QImage, QKeyEvent, QPainter

from isocol.i18n import localised, tr
from isocol.project.extent import is_sliver, work_places
from isocol.zones.fields import MapPlane
from isocol.zones.zone import ZoneSet
from isocol_gui.map.backdrop import too_many_sheets
from isocol_gui.map.canvas import Viewport, dots, font, pen, stroke
from isocol_gui.map.figures_layer import tissot_gain
from isocol_gui.map.labels import Labels
from isocol_gui.map.picture import Manner, ScreenPicture
from isocol_gui.map.scene import Scene
from isocol_gui.map.tools import Tools
from isocol_gui.state.document import Document
from isocol_gui.widgets.colours import Colours, screen_colours

_FINEST, _COARSEST = 0.002, 1e5  # metres a pixel
_KEY_PAN, _KEY_ZOOM = 60, 1.4  # pixels, and a factor
_NEARBY = 5  # degrees: a view whose middle is farther from new bounds goes to them
_ROUND_ONE_POINT = 0.3  # degrees of latitude each way
_ZONE_MARGIN, _WORK_MARGIN = 1.06, 1.35
_SETTLE = 90  # milliseconds after a pan or zoom until the stretched picture is redrawn


class _ThousandsAxis(pg.AxisItem):  # type: ignore[misc]
    """Its scale is the number of the zone's units in a metre."""

    def tickStrings(self, values: list[float], scale: float, spacing: float) -> list[str]:
        decimals = max(0, -math.floor(math.log10(spacing * scale / 1000) + 1e-9))
        return [localised(f"{value * scale / 1000:z.{decimals}f}".replace("-", "−")) for value in values]


class _Box(pg.ViewBox):  # type: ignore[misc]
    """Offers each drag and click to the tools before it pans."""

    def __init__(self, owner: "MapView") -> None:
        super().__init__(lockAspect=True, enableMenu=False, defaultPadding=0)
        self.owner = owner
        self.disableAutoRange()

    def mouseDragEvent(self, event: Any, axis: int | None = None) -> None:
        tools = self.owner.tools
        if event.isStart() and event.button() == Qt.MouseButton.LeftButton and axis is None:
            tools.grab(event.buttonDownPos())
        if not tools.held:
            super().mouseDragEvent(event, axis)
            return
        event.accept()
        tools.drag(event.pos())
        if event.isFinish():
            tools.release()

    def mouseClickEvent(self, event: Any) -> None:
        event.accept()
        if event.double() or event.button() == Qt.MouseButton.RightButton:
            self.owner.tools.finish()
        elif event.button() == Qt.MouseButton.LeftButton:
            self.owner.tools.click(event.pos())

    def paint(self, painter: QPainter, *_: Any) -> None:
        self.owner.paint_map(painter)


class MapView(pg.PlotWidget):  # type: ignore[misc]
    hovered = Signal(float, float)
    """Latitude and longitude under the cursor, or NaN."""

    def __init__(self, document: Document) -> None:
        box = _Box(self)
        super().__init__(viewBox=box, axisItems={side: _ThousandsAxis(side) for side in ("left", "bottom")})
        self.box, self.document = box, document
        self.tools = Tools(self, document, lambda: self.viewport_now)
        self.scene_shown = self._scene()
        self.plane = self._plane()
        self.work: str | None = None
        """The kind of work that the map is fitted to and shows without the field; None while it shows the zone."""
        self._painter = ScreenPicture()
        self.picture: QImage | None = None
        """The map as it was last rendered, for `_drawn`. It is stretched while the view is panned or zoomed."""
        self._drawn: Viewport | None = None
        self._stale, self.fitted = True, True
        self._settle = QTimer(self, singleShot=True, interval=_SETTLE)
        self._settle.timeout.connect(self.invalidate)
        self.hideButtons()
        self.setMinimumSize(300, 160)
        self.setAccessibleName(tr("Map"))
        self.getAxis("left").setWidth(58)
        self._dress_axes()
        box.sigRangeChanged.connect(self._moved)
        box.sigRangeChangedManually.connect(self._moved_by_hand)
        box.sigResized.connect(self._resized)
        self.scene().sigMouseMoved.connect(self._hover)
        self.tools.chosen.connect(self._tool_chosen)
        self.tools.vertex_added.connect(self._repaint)
        document.changed.connect(self._changed)
        document.replaced.connect(self._replaced)

    @property
    def colours(self) -> Colours:
        return screen_colours()

    def _dress_axes(self) -> None:
        """In the theme's colours and the project's unit."""
        self.setBackground(self.colours.paper)
        unit = self.scene_shown.project.length_unit
        for side, text in (("left", tr("X (north), {}")), ("bottom", tr("Y (east), {}"))):
            axis = self.getAxis(side)
            axis.enableAutoSIPrefix(False)
            axis.setPen(self.colours.border)
            axis.setTextPen(self.colours.ink)
            axis.setScale(1 / unit.metres)
            axis.setLabel(text.format(unit.thousands_symbol), color=self.colours.ink)
            axis.setStyle(tickLength=4, maxTextLevel=0)

    def changeEvent(self, event: QEvent) -> None:
        """Qt calls this from the base class's constructor too, before there is anything to redraw."""
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and "_settle" in vars(self):
            self._dress_axes()
            self.invalidate()

    def _scene(self) -> Scene:
        document, row = self.document, self.document.preview
        if row and row.design and row.statistics:
            return Scene(document.project, row.design, row.statistics, document.located[0])
        return Scene(document.project, document.project.system, document.statistics, document.located[0])

    def _plane(self) -> MapPlane:
        return MapPlane(self.scene_shown.zone.projection)

    @property
    def viewport_now(self) -> Viewport:
        (west, east), (_, north) = self.box.viewRange()
        width, height = max(self.box.width(), 1), max(self.box.height(), 1)
        return Viewport(self.plane, north, west, (east - west) / width, math.ceil(width), math.ceil(height))

    def _look(self, view: Viewport) -> None:
        width, height = self.box.width() * view.metres, self.box.height() * view.metres
        self.box.setRange(xRange=(view.east, view.east + width), yRange=(view.north - height, view.north), padding=0)
        self.invalidate()

    @property
    def labels(self) -> Labels | None:
        return self._painter.labels

    def show_work(self, kind: str | None) -> None:
        """A kind as `work_places` takes it, or None for the zone."""
        if kind != self.work:
            self.work = kind
            self.tools.choose("")
            self.tools.can_drag = kind is None
            self.fit()

    def fit(self) -> None:
        self.hovered.emit(math.nan, math.nan)  # another place comes under the cursor
        lat, lon = work_places(self.document.project, self.work) if self.work is not None else (np.empty(0),) * 2
        margin = _WORK_MARGIN
        if not lat.size:
            (lat, lon), margin = self.scene_shown.subject, _ZONE_MARGIN
        elif not np.ptp(lat) + np.ptp(lon):
            lat, lon = np.clip(lat[0] + np.array([-1, 1]) * _ROUND_ONE_POINT, -90, 90), np.full(2, lon[0])
        now = self.viewport_now
        self._look(Viewport.fitted(self.plane, lat, lon, now.width, now.height, margin))
        self.fitted = True

    def zoom(self, factor: float) -> None:
        self.fitted = False
        self.box.scaleBy((1 / factor, 1 / factor))

    def invalidate(self) -> None:
        self._settle.stop()
        self._stale = True
        self.box.update()

    def _repaint(self) -> None:
        self.box.update()

    def _tool_chosen(self, tool: str) -> None:
        if tool:
            self.setFocus()
        self._repaint()

    def _moved(self) -> None:
        self._settle.start()

    def _moved_by_hand(self) -> None:
        self.fitted = False
        metres = self.viewport_now.metres
        allowed = min(max(metres, _FINEST), _COARSEST)
        if allowed != metres:
            self.zoom(metres / allowed)

    def _resized(self) -> None:
        if self.fitted:
            self.fit()

    def _replaced(self) -> None:
        self.fitted = True
        self.tools.choose("")
        self._changed()
        self.fit()

    def _changed(self) -> None:
        """The plane is held during a drag. When it does change, the same place stays in the middle."""
        before, old = self.viewport_now, self.scene_shown
        self.scene_shown = new = self._scene()
        if new.project.length_unit != old.project.length_unit:
            self._dress_axes()
        if not self.document.dragging:
            self.plane = self._plane()
            self._follow(before, new_bounds=old.bounds != new.bounds and not self.tools.held)
            follows_work = self.work is not None or is_sliver(new.zone)
            if (
                self.fitted
                and not (self.tools.tool or self.tools.held)
                and (follows_work or old.clipped != new.clipped)
            ):
                self.fit()
        self.invalidate()

    def _follow(self, before: Viewport, *, new_bounds: bool) -> None:
        middle = before.geodetic(np.array(before.width / 2), np.array(before.height / 2))
        if new_bounds and (self.fitted or not self.scene_shown.bounds.contains(*middle, _NEARBY)):
            self.fit()
        elif self.plane != before.plane:
            x, y = self.plane.forward(*middle)
            if np.isnan(x):
                self.fit()
            else:
                self._look(Viewport.centred(self.plane, float(x), float(y), before.metres, before.width, before.height))

    def _hover(self, position: QPointF) -> None:
        if self.tools.held:
            return
        point = self.box.mapFromScene(position)
        inside = self.box.rect().contains(point)
        self.hovered.emit(*(self.tools.place(point) if inside else (math.nan, math.nan)))
        self.setCursor(self.tools.cursor_at(point))

    def leaveEvent(self, event: QEvent) -> None:
        super().leaveEvent(event)
        self.hovered.emit(math.nan, math.nan)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, view = Qt.Key, self.viewport_now
        moves = {key.Key_Left: (-1, 0), key.Key_Right: (1, 0), key.Key_Up: (0, 1), key.Key_Down: (0, -1)}
        if move := moves.get(key(event.key())):
            self.fitted = False
            self.box.translateBy(x=move[0] * view.metres * _KEY_PAN, y=move[1] * view.metres * _KEY_PAN)
        elif event.key() in (key.Key_Plus, key.Key_Equal, key.Key_Minus):
            self.zoom(1 / _KEY_ZOOM if event.key() == key.Key_Minus else _KEY_ZOOM)
        elif event.key() in (key.Key_Return, key.Key_Enter):
            self.tools.finish()
        elif event.key() == key.Key_Escape:
            self.tools.cancel()
        else:
            event.ignore()

    def _render(self, view: Viewport) -> QImage:
        manner = Manner(self.colours, self.devicePixelRatioF(), self.work is not None, self.tools.editable)
        return self._painter.render(self.scene_shown, view, manner, moving=self.document.dragging)

    def paint_map(self, painter: QPainter) -> None:
        view, colours = self.viewport_now, self.colours
        if self._stale or self.picture is None or self._drawn is None:
            self._stale = False
            self.picture, self._drawn = self._render(view), view
        image, drawn = self.picture, self._drawn
        size = image.deviceIndependentSize() * (drawn.metres / view.metres)
        painter.save()
        painter.setClipRect(view.rect)
        painter.drawImage(QRectF(QPointF(*view.from_plane(np.array(drawn.north), np.array(drawn.east))), size), image)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        if self.tools.sketch:
            sketch = view.pixels(*np.array(self.tools.sketch).T)
            painter.setPen(pen(colours.accent, 1.6))
            stroke(painter, sketch)
            dots(painter, sketch[view.holds(sketch)], colours.accent, colours.paper)
        self._paint_hints(painter, view)
        painter.restore()

    def hints(self) -> list[str]:
        """What is said above the picture on the screen. None of it is part of the picture, or reaches paper."""
        shown, preview = self.document.project.view, self.document.preview
        hints = [self.tools.hint] if self.tools.hint else []
        if preview and preview.design and preview.design is not self.document.project.system:
            hints.append(tr("Preview: {}").format(preview.title))
        if self._drawn and too_many_sheets(self._drawn, shown.sheets):
            hints.append(tr("Zoom in to see the sheets"))
        if isinstance(self.scene_shown.system, ZoneSet):
            hints.append(tr("The axes are those of zone {}.").format(shown.zone))
        if shown.tissot and self.work is None:
            hints.append(tr("Tissot's ellipses: distortion magnified {:g} times").format(tissot_gain(self.scene_shown)))
        return hints

    def _paint_hints(self, painter: QPainter, view: Viewport) -> None:
        text = "   ".join(self.hints())
        if not text:
            return
        painter.setFont(font(12))
        area = painter.boundingRect(QRectF(50, 4, view.width - 60, 60), Qt.TextFlag.TextWordWrap, text)
        painter.fillRect(area.adjusted(-4, -2, 4, 2), pen(self.colours.paper, alpha=230).color())
        painter.setPen(pen(self.colours.accent))
        painter.drawText(area, Qt.TextFlag.TextWordWrap, text)
