"""The map with its controls above it, and the read-out for the place under the cursor."""

import math
from collections.abc import Iterator

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QMenu, QWidget

from isocol.geodesy.angles import format_dms, parse_angle
from isocol.geodesy.numbers import PER_UNIT, UNITS, fixed, format_distortion, parse_number, trimmed
from isocol.i18n import tr
from isocol.systems.base import Coordinates
from isocol.systems.zoned import Zoned
from isocol.zones.fields import FIELDS, MapField
from isocol.zones.scales import named_scales
from isocol_gui.map.legend import LEGEND_HEIGHT, paint_legend
from isocol_gui.map.scene import Scene
from isocol_gui.map.view import MapView
from isocol_gui.state.document import Document
from isocol_gui.widgets.basics import (
    Choice,
    Figures,
    Notice,
    button,
    column,
    holder,
    label,
    menu_button,
    row,
    translated,
)
from isocol_gui.widgets.field import TextField, optional


def _facts_at(scene: Scene, lat: float, lon: float) -> Iterator[str]:
    yield f"B {format_dms(lat, 1)}"
    yield f"L {format_dms(lon, 1)}"
    system, surface, place = scene.system, scene.project.surface, Coordinates.single(lat, lon)
    plane, factors = system.from_geodetic(place), system.factors(place)
    x, y, _ = plane.first()
    if not (math.isfinite(x) and math.isfinite(factors.scale[0])):
        return
    if isinstance(system, Zoned):
        yield tr("Zone {}").format(system.label(int(system.zones_of(plane)[0])))
    unit = scene.project.length_unit
    north, east = (fixed(value * system.unit / unit.metres, 1) for value in (x, y))
    yield tr("X north {} {}").format(north, unit.symbol)
    yield tr("Y east {} {}").format(east, unit.symbol)
    for scale in named_scales(system, factors):
        yield f"{scale.symbol} {scale.values[0]:.8f}"
    yield f"γ {format_dms(factors.convergence[0], 1)}"
    distortion = float(MapField("length", system, surface).at(place.a, place.b)[0])
    if math.isfinite(distortion):
        yield f"{format_distortion(distortion, scene.project.view.unit)} {surface.title}"
    else:
        yield tr("no height here")


class _Legend(QWidget):
    def __init__(self, view: MapView) -> None:
        super().__init__()
        self._view = view
        self.setFixedHeight(LEGEND_HEIGHT)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.fillRect(self.rect(), QColor(self._view.colours.paper))
            paint_legend(painter, QRectF(self.rect()).adjusted(8, 0, 0, 0), self._view.scene_shown, self._view.colours)


class MapPanel(QWidget):
    """`layers` is the menu of what is shown, for the window to fill."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self.view, self.notice = document, MapView(document), Notice()
        self.field = Choice(
            translated(FIELDS), tr("What the colours and the isolines show"), self._set_field, self.notice
        ).narrow(14)
        self.unit = Choice(translated(UNITS), tr("The unit of distortion"), self._set_unit, self.notice)
        tip = tr("Step between isolines, in the unit shown after it. Leave it empty for an automatic one.")
        self.step = TextField(tip, optional(self._parse_step), self._set_step, self.notice, document, 10)
        self._step_unit, self._legend, self.layers = label(), _Legend(self.view), QMenu(tr("&Layers"), self)
        self.readout = Figures()
        self.readout.setMinimumWidth(1)
        self._of_field = holder(row(self.field, self.unit, tr("Step"), self.step, self._step_unit))
        layers = menu_button(tr("Layers"), tr("What the map shows"), self.layers)
        fit = button(tr("Fit"), tr("Show the whole zone, or all the work (Ctrl+0)"), self.view.fit)
        picture = column(self.view, self._legend)
        picture.setSpacing(0)
        self.setLayout(column(row(self._of_field, None, layers, fit), self.notice, picture))
        self._hovered = math.nan, math.nan
        self.view.hovered.connect(self._read_out)
        document.stepped.connect(self.notice.tell)
        document.changed.connect(self._refresh)
        self._refresh()

    def show_work(self, kind: str | None) -> None:
        """As `MapView.show_work`. The work is shown without the field, and so without its controls."""
        for widget in (self._of_field, self._legend):
            widget.setVisible(kind is None)
        self.view.show_work(kind)

    @property
    def _per_unit(self) -> float:
        return PER_UNIT[self._document.project.view.unit] if self.view.scene_shown.field.is_distortion else 1.0

    def _parse_step(self, text: str) -> float:
        in_degrees = self._document.project.view.field == "convergence"
        return parse_angle(text) if in_degrees else parse_number(text) / self._per_unit

    def _set_field(self, kind: str) -> None:
        if kind == "series":
            self._document.zone.expandable()
        self._document.set_view(tr("Map"), field=kind, step=None)

    def _set_unit(self, unit: str) -> None:
        self._document.set_view(tr("Map"), unit=unit)

    def _set_step(self, step: float | None) -> None:
        self._document.set_view(tr("Map"), step=step)

    def _refresh(self) -> None:
        self._legend.update()
        if self._document.dragging:
            return
        view, scene = self._document.project.view, self.view.scene_shown
        self.field.select(view.field)
        self.unit.select(view.unit)
        self.step.setEnabled(view.field != "tolerance")
        self.step.display(view.step, trimmed(view.step * self._per_unit, 8) if view.step else "")
        self.step.setPlaceholderText(trimmed(scene.field.step(*scene.span) * self._per_unit, 8))
        units = {"convergence": "°", "angle": "′", "series": tr("powers of ten")}
        self._step_unit.setText(units.get(view.field) or tr(UNITS["ppm" if view.unit == "ratio" else view.unit]))
        self._read_out(*self._hovered)

    def _read_out(self, lat: float, lon: float) -> None:
        self._hovered = lat, lon
        self.readout.setText("" if math.isnan(lat) else "     ".join(_facts_at(self.view.scene_shown, lat, lon)))
