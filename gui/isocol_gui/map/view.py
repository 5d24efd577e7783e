"""The map on the screen: pyqtgraph gives the axes, panning and zooming, and our painters give the picture."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, QTimer, Signal
from PySide6.QtGui import QImage, QKeyEvent, QPainter

from isocol.arrays import Floats
from isocol.i18n import tr
from isocol.territories.territory import Territory
from isocol.zones.fields import MapPlane
from isocol.zones.zone import ZoneSet
from isocol_gui.map.backdrop import Backdrop, too_many_sheets
from isocol_gui.map.canvas import Viewport, font, pen, stroke
from isocol_gui.map.field_layer import FieldLayer
from isocol_gui.map.figures_layer import FiguresLayer, dots, tissot_gain
from isocol_gui.map.labels import Labels
from isocol_gui.map.legend import LEGEND_WIDTH, paint_legend
from isocol_gui.map.scene import Scene
from isocol_gui.map.tools import Tools
from isocol_gui.state.document import Document
from isocol_gui.widgets.colours import Colours, screen_colours

_CELL = 4.0  # pixels between the nodes of the field
_MOST_NODES = 40_000  # of the field; a larger map gets larger cells
_FINEST, _COARSEST = 0.002, 1e5  # metres a pixel
_KEY_PAN, _KEY_ZOOM = 60, 1.4  # pixels, and a factor
_NEARBY = 5  # degrees: a view whose middle is farther from new bounds goes to them
_SETTLE = 90  # milliseconds after a pan or zoom until the stretched picture is redrawn


@dataclass(frozen=True)
class _Still:
    """The backdrop's pictures, under the field and over it. They serve for as long as `key` is the same."""

    key: object
    under: QImage
    over: QImage
    labels: Labels


class _KilometreAxis(pg.AxisItem):  # type: ignore[misc]
    def tickStrings(self, values: list[float], scale: float, spacing: float) -> list[str]:
        decimals = max(0, -math.floor(math.log10(spacing / 1000) + 1e-9))
        return [f"{value / 1000:z.{decimals}f}".replace("-", "−") for value in values]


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
        super().__init__(viewBox=box, axisItems={side: _KilometreAxis(side) for side in ("left", "bottom")})
        self.box, self.document = box, document
        self.tools = Tools(self, document, lambda: self.viewport_now)
        self.scene_shown = self._scene()
        self.plane = self._plane()
        self.labels: Labels | None = None
        self.picture: QImage | None = None
        """The map as it was last rendered, for `_drawn`. It is stretched while the view is panned or zoomed."""
        self._drawn: Viewport | None = None
        self._still: _Still | None = None
        self._region: Territory = self.scene_shown.region
        self._stale, self.fitted = True, True
        self._settle = QTimer(self, singleShot=True, interval=_SETTLE)
        self._settle.timeout.connect(self.invalidate)
        self.hideButtons()
        self.setMinimumSize(320, 200)
        self.setAccessibleName(tr("Map"))
        self.getAxis("left").setWidth(66)
        self._apply_theme()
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

    def _apply_theme(self) -> None:
        self.setBackground(self.colours.paper)
        for side, text in (("left", tr("X (north), km")), ("bottom", tr("Y (east), km"))):
            axis = self.getAxis(side)
            axis.enableAutoSIPrefix(False)
            axis.setPen(self.colours.border)
            axis.setTextPen(self.colours.ink)
            axis.setLabel(text, color=self.colours.ink)
            axis.setStyle(tickLength=4, maxTextLevel=0)

    def changeEvent(self, event: QEvent) -> None:
        """Qt calls this from the base class's constructor too, before there is anything to redraw."""
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and "_settle" in vars(self):
            self._apply_theme()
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

    def fit(self) -> None:
        self.show_places(*self.scene_shown.bounds.frame())
        self.fitted = True

    def show_places(self, lat: Floats, lon: Floats, margin: float = 1.1) -> None:
        now = self.viewport_now
        view = Viewport.fitted(self.plane, lat, lon, max(now.width - LEGEND_WIDTH, 50), now.height, margin)
        self.fitted = False
        self._look(view)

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
        before, old_bounds = self.viewport_now, self.scene_shown.bounds
        self.scene_shown = self._scene()
        if not self.document.dragging:
            self._region, self.plane = self.scene_shown.region, self._plane()
            self._follow(before, new_bounds=old_bounds != self.scene_shown.bounds and not self.tools.held)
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

    def _blank(self, view: Viewport) -> tuple[QImage, QPainter]:
        ratio = self.devicePixelRatioF()
        image = QImage(
            math.ceil(view.width * ratio), math.ceil(view.height * ratio), QImage.Format.Format_ARGB32_Premultiplied
        )
        image.setDevicePixelRatio(ratio)
        image.fill(0)
        painter = QPainter(image)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        return image, painter

    def _legend_rect(self, view: Viewport) -> QRectF:
        return QRectF(view.width - LEGEND_WIDTH - 2, 2, LEGEND_WIDTH, min(view.height - 24, 300))

    def _backdrop(self, view: Viewport) -> _Still:
        shown = self.scene_shown.project.view
        key = view, self.colours, self._region, shown.sheets, shown.state_zones, self.devicePixelRatioF()
        if not self._still or self._still.key != key:
            backdrop = Backdrop(view, self.colours, self._region, shown.sheets, shown.state_zones)
            (under, below), (over, above) = self._blank(view), self._blank(view)
            labels = Labels(view, self.colours)
            labels.reserve_rect(self._legend_rect(view))
            with below, above:
                backdrop.paint_under(below)
                backdrop.paint_over(above, labels)
                labels.paint(above)
            self._still = _Still(key, under, over, labels)
        return self._still

    def _render(self, view: Viewport) -> QImage:
        scene, colours = self.scene_shown, self.colours
        still = self._backdrop(view)
        self.labels = labels = still.labels.successor()
        image, painter = self._blank(view)
        with painter:
            painter.setClipRect(view.rect)
            cell = max(_CELL, math.sqrt(view.width * view.height / _MOST_NODES))
            if self.document.dragging:
                cell *= 2
            field = FieldLayer(scene, view, colours, cell)
            painter.drawImage(0, 0, still.under)
            field.paint_image(painter)
            painter.drawImage(0, 0, still.over)
            figures = FiguresLayer(scene, view, colours, labels, self.document.dragging)
            field.paint_isolines(painter, labels, self._region)
            figures.paint(painter, handles=self.tools.editable)
            labels.paint(painter, quick=self.document.dragging)
        return image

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
            dots(painter, sketch[view.holds(sketch)], colours.accent, colours)
        paint_legend(painter, self._legend_rect(view), self.scene_shown, colours)
        self._paint_hints(painter, view)
        painter.restore()

    def hints(self) -> list[str]:
        """What is said above the picture on the screen. None of it is part of the picture, or reaches paper."""
        shown, preview = self.document.project.view, self.document.preview
        hints = [self.tools.hint] if self.tools.hint else []
        if preview:
            hints.append(tr("Preview: {}").format(preview.title))
        if self._drawn and too_many_sheets(self._drawn, shown.sheets):
            hints.append(tr("Zoom in to see the sheets"))
        if isinstance(self.scene_shown.system, ZoneSet):
            hints.append(tr("The axes are those of zone {}.").format(shown.zone))
        if shown.tissot:
            hints.append(tr("Tissot's ellipses: distortion magnified {:g} times").format(tissot_gain(self.scene_shown)))
        return hints

    def _paint_hints(self, painter: QPainter, view: Viewport) -> None:
        text = "   ".join(self.hints())
        if not text:
            return
        painter.setFont(font(12))
        area = painter.boundingRect(QRectF(50, 4, view.width - LEGEND_WIDTH - 60, 60), Qt.TextFlag.TextWordWrap, text)
        painter.fillRect(area.adjusted(-4, -2, 4, 2), pen(self.colours.paper, alpha=230).color())
        painter.setPen(pen(self.colours.accent))
        painter.drawText(area, Qt.TextFlag.TextWordWrap, text)
