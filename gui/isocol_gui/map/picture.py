"""The map's layers put together: as an image for the screen, and as vectors for paper."""

import math
from dataclasses import dataclass

from PySide6.QtGui import QImage, QPainter

from isocol_gui.map.backdrop import Backdrop
from isocol_gui.map.canvas import Viewport
from isocol_gui.map.field_layer import FieldLayer
from isocol_gui.map.figures_layer import FiguresLayer
from isocol_gui.map.labels import Discs, Labels
from isocol_gui.map.names import Names
from isocol_gui.map.scene import Scene
from isocol_gui.widgets.colours import Colours

_CELL, _PAPER_CELL = 4.0, 2.5  # pixels between the nodes of the field
_MOST_NODES = 40_000  # of the field on the screen; a larger map gets larger cells


@dataclass(frozen=True)
class Manner:
    """`work_only` leaves out the zone's field, and `handles` marks what can be dragged."""

    colours: Colours
    pixel_ratio: float
    work_only: bool
    handles: bool


@dataclass(frozen=True)
class _Still:
    """The backdrop's pictures, under the field and over it. They serve for as long as `key` is the same."""

    key: object
    backdrop: Backdrop
    under: QImage
    over: QImage
    labels: Labels


@dataclass(frozen=True)
class _Lettering:
    """The picture of the places' names, and the room that they took."""

    names: QImage
    discs: Discs


def _blank(view: Viewport, ratio: float) -> tuple[QImage, QPainter]:
    width, height = math.ceil(view.width * ratio), math.ceil(view.height * ratio)
    image = QImage(width, height, QImage.Format.Format_ARGB32_Premultiplied)
    image.setDevicePixelRatio(ratio)
    image.fill(0)
    painter = QPainter(image)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    return image, painter


class ScreenPicture:
    """Keeps what a drag does not change, so that a frame draws only the field and the figures."""

    def __init__(self) -> None:
        self.labels: Labels | None = None
        """Those of the last picture."""
        self._still: _Still | None = None
        self._lettering: _Lettering | None = None

    def _still_for(self, scene: Scene, view: Viewport, manner: Manner) -> _Still:
        veiled = not (scene.clipped or manner.work_only)
        key = view, manner.colours, manner.pixel_ratio, veiled, scene.setting
        if not self._still or self._still.key != key:
            backdrop, labels = Backdrop(view, manner.colours, scene.setting), Labels(view, manner.colours)
            (under, below), (over, above) = _blank(view, manner.pixel_ratio), _blank(view, manner.pixel_ratio)
            with below, above:
                backdrop.paint_under(below)
                backdrop.paint_over(above, veiled=veiled)
                backdrop.place_labels(labels)
                labels.paint(above)
            self._still = _Still(key, backdrop, under, over, labels)
        return self._still

    def _letter(self, still: _Still, labels: Labels, ratio: float) -> _Lettering:
        """The figures' labels are in `labels` already, and wait there to be painted."""
        start, places = labels.count, labels.successor()
        image, painter = _blank(still.backdrop.view, ratio)
        with painter:
            Names(still.backdrop, places).paint(painter)
            places.paint(painter)
        labels.boxes = places.boxes
        return _Lettering(image, places.discs_from(start))

    def render(self, scene: Scene, view: Viewport, manner: Manner, *, moving: bool) -> QImage:
        held = self._still if moving and self._still and self._still.backdrop.view == view else None
        still = held or self._still_for(scene, view, manner)
        self.labels = labels = still.labels.successor()
        figures = FiguresLayer(scene, view, labels, moving=moving, work_only=manner.work_only)
        if not (held and self._lettering):
            self._lettering = self._letter(still, labels, manner.pixel_ratio)
        labels.keep_clear_of(self._lettering.discs)
        image, painter = _blank(view, manner.pixel_ratio)
        with painter:
            painter.setClipRect(view.rect)
            painter.drawImage(0, 0, still.under)
            if not manner.work_only:
                cell = max(_CELL, math.sqrt(view.width * view.height / _MOST_NODES)) * (2 if moving else 1)
                field = FieldLayer(scene, still.backdrop.border, cell)
                field.paint_image(painter)
                field.paint_isolines(painter, labels, still.backdrop.setting.region or scene.region)
            painter.drawImage(0, 0, still.over)
            painter.drawImage(0, 0, self._lettering.names)
            figures.paint(painter, handles=manner.handles)
            labels.paint(painter, quick=moving)
        return image


def paint_for_paper(painter: QPainter, scene: Scene, view: Viewport, colours: Colours) -> Labels:
    backdrop, labels = Backdrop(view, colours, scene.setting), Labels(view, colours)
    field = FieldLayer(scene, backdrop.border, _PAPER_CELL)
    painter.save()
    painter.setClipRect(view.rect)
    backdrop.paint_under(painter)
    field.paint_bands(painter)
    backdrop.place_labels(labels)
    figures, names = FiguresLayer(scene, view, labels), Names(backdrop, labels)
    field.paint_isolines(painter, labels, scene.region)
    backdrop.paint_over(painter, veiled=not scene.clipped)
    names.paint(painter)
    figures.paint(painter, handles=False)
    labels.paint(painter)
    painter.restore()
    return labels
