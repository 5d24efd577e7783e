"""The map as a finished page, painted in page coordinates: title, axes, legend, scale bar and credits."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from PySide6.QtCore import QBuffer, QIODevice, QMarginsF, QPointF, QRect, QRectF, QSize, QSizeF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QImage, QPageLayout, QPageSize, QPainter, QPdfWriter
from PySide6.QtSvg import QSvgGenerator

from isocol.formats import files
from isocol.formats.tables.writers import printable
from isocol.geodesy.numbers import format_distortion, trimmed
from isocol.geodesy.units import METRE, LengthUnit
from isocol.i18n import localised, tr
from isocol.project.project import Project
from isocol.projections.family import Family
from isocol.territories import outlines
from isocol.zones.fields import MapPlane
from isocol.zones.isolines import levels, round_step
from isocol_gui.map.canvas import Viewport, font, pen
from isocol_gui.map.figures_layer import tissot_gain
from isocol_gui.map.legend import LEGEND_HEIGHT, paint_legend
from isocol_gui.map.picture import paint_for_paper
from isocol_gui.map.scene import Scene
from isocol_gui.widgets.colours import BLACK_AND_WHITE, LIGHT, Colours

PAPERS = {"A4": (210, 297), "A3": (297, 420), "A5": (148, 210), "Letter": (216, 279), "figure": (120, 170)}
"""In millimetres. The last is a figure across a journal's page."""
_MARGIN = 8  # millimetres round a sheet of paper
UNITS_A_MILLIMETRE = 96 / 25.4
_LEFT, _RIGHT, _AXIS = 62, 6, 40  # the margins round the map itself
_PAGE_MARGIN = 1.08  # of what the map must hold
_LONGEST_TITLE = 160
_SCALE_BAR = 130  # the room for it
_INCH = 0.0254  # metres
MAP_ENDINGS = (".png", ".svg", ".pdf")
Drawing = Callable[[QPainter, int, int], None]


@dataclass(frozen=True)
class PageStyle:
    """With no `upright`, the page stands or lies as suits the territory. With no `title` it is the system's."""

    paper: str = "A4"
    upright: bool | None = None
    title: str | None = None
    line_work: bool = False

    @property
    def colours(self) -> Colours:
        return BLACK_AND_WHITE if self.line_work else LIGHT

    @property
    def margin(self) -> float:
        return 1 if self.paper == "figure" else _MARGIN

    def millimetres(self, scene: Scene, look: Viewport | None) -> tuple[int, int]:
        upright, (short, long) = self.upright, PAPERS[self.paper]
        if upright is None:
            x, y = MapPlane(scene.zone.projection).forward(*scene.subject)
            upright = not look and bool(np.nanmax(x) - np.nanmin(x) > np.nanmax(y) - np.nanmin(y))
        return (short, long) if upright else (long, short)

    def size(self, scene: Scene, look: Viewport | None) -> tuple[int, int]:
        """Within the margins, at 96 units to the inch."""
        width, height = (int((side - 2 * self.margin) * UNITS_A_MILLIMETRE) for side in self.millimetres(scene, look))
        return width, height


def _axes(painter: QPainter, view: Viewport, unit: LengthUnit) -> None:
    step = round_step(view.metres / unit.metres * 110, 1.5) * unit.metres
    painter.setPen(pen(LIGHT.ink, 0.9))
    painter.setFont(font(10))
    painter.drawRect(view.rect)

    def thousands(value: float) -> str:
        return localised(trimmed(value / unit.metres / 1000, 6).replace("-", "−"))

    for y in levels(view.east, view.east + view.width * view.metres, step):
        at = (y - view.east) / view.metres
        painter.drawLine(QPointF(at, view.height), QPointF(at, view.height + 4))
        painter.drawText(QRectF(at - 40, view.height + 5, 80, 14), Qt.AlignmentFlag.AlignCenter, thousands(y))
    for x in levels(view.north - view.height * view.metres, view.north, step):
        at = (view.north - x) / view.metres
        painter.drawLine(QPointF(-4, at), QPointF(0, at))
        painter.drawText(
            QRectF(-66, at - 7, 60, 14), Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter, thousands(x)
        )
    painter.setFont(font(11))
    across, up = (text.format(unit.thousands_symbol) for text in (tr("Y (east), {}"), tr("X (north), {}")))
    painter.drawText(QRectF(0, view.height + 19, view.width, 16), Qt.AlignmentFlag.AlignCenter, across)
    painter.save()
    painter.rotate(-90)
    painter.drawText(QRectF(-view.height, -_LEFT, view.height, 16), Qt.AlignmentFlag.AlignCenter, up)
    painter.restore()


def _scale_bar(painter: QPainter, corner: QPointF, metres: float, unit: LengthUnit) -> None:
    length = round_step(metres / unit.metres * 40, 1)
    painter.setPen(pen(LIGHT.ink, 0.8))
    bar = QRectF(corner.x(), corner.y(), length * unit.metres / metres, 5)
    painter.drawRect(bar)
    painter.fillRect(bar.adjusted(0, 0, -bar.width() / 2, 0), QColor(LIGHT.ink))
    painter.setFont(font(11))
    text = f"{length / 1000:g} {tr('km')}" if length >= 1000 and unit == METRE else f"{length:.10g} {unit.symbol}"
    painter.drawText(corner + QPointF(0, -5), localised(text))


def _captions(scene: Scene) -> tuple[str, str]:
    project, found, unit = scene.project, scene.statistics, scene.project.view.unit
    parts = [project.system.kind, project.system.datum.title]
    projection = project.zone.projection
    if not project.split and isinstance(projection, Family):
        parts += [f"{item.label} = {item.text(value)}" for item, value in projection.values().items()]
    low, high = format_distortion(found.minimum, unit), format_distortion(found.maximum, unit)
    rms = format_distortion(found.rms, unit, signed=False)
    foot = tr("Distortion {}: from {} to {}, RMS {}.").format(project.surface.title, low, high, rms)
    if found.without_heights:
        foot += " " + tr("{:.1f} % of the territory has no heights.").format(found.without_heights * 100)
    if project.split:
        foot += " " + tr("The axes are those of zone {}.").format(project.view.zone)
    if project.view.tissot:
        foot += " " + tr("Tissot's ellipses: distortion magnified {:g} times").format(tissot_gain(scene)) + "."
    return localised(";  ".join(parts)), " ".join([localised(foot), *_credits(project)])


def _credits(project: Project) -> list[str]:
    territory, found = project.whole.territory, []
    if territory and territory.source not in ("", outlines.CREDIT):
        found.append(tr("Territory: {}.").format(territory.source))
    if project.surface.heights:
        found.append(localised(tr("Heights: {}.").format(project.surface.heights.title)))
    found.append(tr("Borders: Natural Earth, not legal boundaries."))
    if project.view.context:
        found.append(tr("Towns: GeoNames, CC BY 4.0."))
    return found


def _page_view(scene: Scene, look: Viewport | None, width: int, height: int) -> Viewport:
    if look is None:
        return Viewport.fitted(MapPlane(scene.zone.projection), *scene.subject, width, height, _PAGE_MARGIN)
    metres = look.metres * max(look.width / width, look.height / height)
    return Viewport.centred(look.plane, *look.centre, metres, width, height)


def _paragraph(painter: QPainter, text: str, face: QFont, room: QRectF, *, at_foot: bool = False) -> float:
    """Writes it at the head or the foot of the room, and returns its height."""
    if not text:
        return 0.0
    painter.setFont(face)
    flags = Qt.TextFlag.TextWordWrap | (Qt.AlignmentFlag.AlignBottom if at_foot else Qt.AlignmentFlag.AlignTop)
    return painter.drawText(room, flags, printable(text)).height() + 4


def _paint_captions(painter: QPainter, scene: Scene, page: QRectF, title: str | None) -> QRectF:
    """Returns the room that is left between them. With no title there is no line under it either."""
    subtitle, foot = _captions(scene)
    room = page.adjusted(_LEFT, 0, -_RIGHT, 0)
    painter.setPen(QColor(LIGHT.ink))
    if title is not None:
        fits = QFontMetricsF(font(17, True)).horizontalAdvance(title) < room.width()
        for text, face in ((title[:_LONGEST_TITLE], font(17 if fits else 13, True)), (subtitle, font(11))):
            room.setTop(room.top() + _paragraph(painter, text, face, room))
    return room.adjusted(0, 4, 0, -_paragraph(painter, foot, font(10), room, at_foot=True))


def map_drawing(
    scene: Scene, look: Viewport | None = None, title: str | None = None, colours: Colours = LIGHT
) -> Drawing:
    """Of the whole zone, or of what `look` shows."""

    def draw(painter: QPainter, width: int, height: int) -> None:
        page = QRectF(0, 0, width, height)
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.fillRect(page, QColor(colours.paper))
        room = _paint_captions(painter, scene, page, title)
        view = _page_view(scene, look, int(room.width()), int(room.height()) - _AXIS - LEGEND_HEIGHT)
        painter.translate(room.topLeft())
        paint_for_paper(painter, scene, view, colours)
        _axes(painter, view, scene.project.length_unit)
        strip = QRectF(0, view.height + _AXIS, view.width - _SCALE_BAR, LEGEND_HEIGHT)
        paint_legend(painter, strip, scene, colours)
        _scale_bar(painter, QPointF(strip.right() + 20, strip.top() + 20), view.metres, scene.project.length_unit)
        painter.restore()

    return draw


def page_drawing(scene: Scene, look: Viewport | None, style: PageStyle) -> Drawing:
    return map_drawing(scene, look, scene.system.title if style.title is None else style.title, style.colours)


def _buffer() -> QBuffer:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    return buffer


def to_svg(draw: Drawing, width: int, height: int, title: str = "") -> bytes:
    buffer, generator = _buffer(), QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)  # the version that has clipping
    generator.setOutputDevice(buffer)
    generator.setResolution(96)
    generator.setSize(QSize(width, height))
    generator.setViewBox(QRect(0, 0, width, height))
    generator.setTitle(printable(title))
    with QPainter(generator) as painter:
        draw(painter, width, height)
    return bytes(buffer.data().data())


def to_pdf(title: str, paint: Callable[[QPainter], None], millimetres: tuple[int, int], margin: float) -> bytes:
    """With the painter in units of 1/96 inch."""
    buffer = _buffer()
    writer = QPdfWriter(buffer)
    paper = QPageSize(QSizeF(*sorted(millimetres)), QPageSize.Unit.Millimeter)
    side = QPageLayout.Orientation.Landscape if millimetres[0] > millimetres[1] else QPageLayout.Orientation.Portrait
    writer.setPageLayout(QPageLayout(paper, side, QMarginsF(*[margin] * 4), QPageLayout.Unit.Millimeter))
    writer.setResolution(96)
    writer.setTitle(title)
    writer.setCreator("Isocol")
    with QPainter(writer) as painter:
        paint(painter)
    return bytes(buffer.data().data())


def to_image(draw: Drawing, width: int, height: int, factor: float) -> QImage:
    image = QImage(round(width * factor), round(height * factor), QImage.Format.Format_RGB32)
    image.fill(QColor("white"))
    with QPainter(image) as painter:
        painter.scale(factor, factor)
        draw(painter, width, height)
    return image


def to_png(draw: Drawing, width: int, height: int, dots_per_inch: int = 288) -> bytes:
    image, buffer = to_image(draw, width, height, dots_per_inch / 96), _buffer()
    image.setDotsPerMeterX(math.ceil(dots_per_inch / _INCH))
    image.setDotsPerMeterY(math.ceil(dots_per_inch / _INCH))
    image.save(buffer, "PNG")  # type: ignore[call-overload]
    return bytes(buffer.data().data())


def save_map(project: Project, path: Path, look: Viewport | None = None, style: PageStyle | None = None) -> None:
    suffix, title = path.suffix.lower(), project.system.name
    if suffix not in MAP_ENDINGS:
        raise files.unknown_format(path, MAP_ENDINGS)
    scene, style = Scene.of(project), style or PageStyle()
    draw, size = page_drawing(scene, look, style), style.size(scene, look)
    if suffix == ".pdf":
        data = to_pdf(title, lambda painter: draw(painter, *size), style.millimetres(scene, look), style.margin)
    else:
        data = to_svg(draw, *size, title) if suffix == ".svg" else to_png(draw, *size)
    files.write_bytes(path, data)
