"""The map as a finished page, painted in page coordinates: title, axes, legend, scale bar and credits."""

import math
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QBuffer, QIODevice, QMarginsF, QPointF, QRect, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QImage, QPageLayout, QPageSize, QPainter, QPdfWriter
from PySide6.QtSvg import QSvgGenerator

from isocol.formats import files
from isocol.formats.tables.writers import printable
from isocol.geodesy.numbers import format_distortion, trimmed
from isocol.i18n import tr
from isocol.project.project import Project
from isocol.projections.family import Family
from isocol.zones.fields import MapPlane
from isocol.zones.isolines import levels, round_step
from isocol_gui.map.backdrop import Backdrop
from isocol_gui.map.canvas import Viewport, font, pen
from isocol_gui.map.field_layer import FieldLayer
from isocol_gui.map.figures_layer import FiguresLayer, tissot_gain
from isocol_gui.map.labels import Labels
from isocol_gui.map.legend import LEGEND_WIDTH, paint_legend
from isocol_gui.map.scene import Scene
from isocol_gui.widgets.colours import LIGHT

WIDTH, HEIGHT = 1060, 730  # an A4 page on its side within 8 mm margins, at 96 units to the inch
_LEFT, _TITLE, _BOTTOM = 72, 52, 72  # the margins round the map itself
_INCH = 0.0254  # metres
MAP_ENDINGS = (".png", ".svg", ".pdf")
Drawing = Callable[[QPainter, int, int], None]


def _axes(painter: QPainter, view: Viewport) -> None:
    step = round_step(view.metres * 110, 1.5)
    painter.setPen(pen(LIGHT.ink, 0.9))
    painter.setFont(font(10))
    painter.drawRect(view.rect)

    def kilometres(value: float) -> str:
        return trimmed(value / 1000, 6).replace("-", "−")

    for y in levels(view.east, view.east + view.width * view.metres, step):
        at = (y - view.east) / view.metres
        painter.drawLine(QPointF(at, view.height), QPointF(at, view.height + 4))
        painter.drawText(QRectF(at - 40, view.height + 5, 80, 14), Qt.AlignmentFlag.AlignCenter, kilometres(y))
    for x in levels(view.north - view.height * view.metres, view.north, step):
        at = (view.north - x) / view.metres
        painter.drawLine(QPointF(-4, at), QPointF(0, at))
        painter.drawText(
            QRectF(-66, at - 7, 60, 14), Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter, kilometres(x)
        )
    painter.setFont(font(11))
    painter.drawText(QRectF(0, view.height + 19, view.width, 16), Qt.AlignmentFlag.AlignCenter, tr("Y (east), km"))
    painter.save()
    painter.rotate(-90)
    painter.drawText(QRectF(-view.height, -68, view.height, 16), Qt.AlignmentFlag.AlignCenter, tr("X (north), km"))
    painter.restore()


def _scale_bar(painter: QPainter, corner: QPointF, metres: float) -> None:
    length = round_step(metres * 40, 1)
    painter.setPen(pen(LIGHT.ink, 0.8))
    bar = QRectF(corner.x(), corner.y(), length / metres, 5)
    painter.drawRect(bar)
    painter.fillRect(bar.adjusted(0, 0, -bar.width() / 2, 0), QColor(LIGHT.ink))
    painter.setFont(font(11))
    painter.drawText(
        corner + QPointF(0, -5), f"{length / 1000:g} {tr('km')}" if length >= 1000 else f"{length:g} {tr('m')}"
    )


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
    return ";  ".join(parts), foot + " " + tr("Borders: Natural Earth, not legal boundaries.")


def _page_view(scene: Scene, look: Viewport | None, width: int, height: int) -> Viewport:
    if look is None:
        return Viewport.fitted(MapPlane(scene.project.zone.projection), *scene.bounds.frame(), width, height)
    # The screen's map is wider than a page's. All of its height is kept, and two thirds of its width at least.
    metres = look.metres * max(look.width / width / 1.5, look.height / height)
    return Viewport.centred(look.plane, *look.centre, metres, width, height)


def _paint_captions(painter: QPainter, scene: Scene, width: int, height: int, *, titled: bool) -> None:
    subtitle, foot = _captions(scene)
    painter.setPen(QColor(LIGHT.ink))
    if titled:
        for text, face, y in ((scene.system.title, font(18, True), 22), (subtitle, font(11), 41)):
            painter.setFont(face)
            fitted = painter.fontMetrics().elidedText(printable(text), Qt.TextElideMode.ElideRight, width - _LEFT - 8)
            painter.drawText(QPointF(_LEFT, y), fitted)
    painter.setFont(font(10))
    painter.drawText(QRectF(_LEFT, height - 32, width - _LEFT - 4, 32), Qt.TextFlag.TextWordWrap, foot)


def _paint_layers(painter: QPainter, scene: Scene, view: Viewport) -> None:
    settings, labels = scene.project.view, Labels(view, LIGHT)
    backdrop = Backdrop(view, LIGHT, scene.region, settings.sheets, settings.state_zones)
    field = FieldLayer(scene, view, LIGHT, cell=3.0)
    painter.save()
    painter.setClipRect(view.rect)
    backdrop.paint_under(painter)
    field.paint_bands(painter)
    figures = FiguresLayer(scene, view, LIGHT, labels)
    backdrop.paint_over(painter, labels)
    field.paint_isolines(painter, labels, scene.region)
    figures.paint(painter, handles=False)
    labels.paint(painter)
    painter.restore()


def map_drawing(scene: Scene, look: Viewport | None = None, *, titled: bool = True) -> Drawing:
    """Of the whole zone, or of what `look` shows."""

    def draw(painter: QPainter, width: int, height: int) -> None:
        top = _TITLE if titled else 4
        view = _page_view(scene, look, width - _LEFT - LEGEND_WIDTH - 6, height - top - _BOTTOM)
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.fillRect(QRectF(0, 0, width, height), QColor(LIGHT.paper))
        _paint_captions(painter, scene, width, height, titled=titled)
        painter.translate(_LEFT, top)
        _paint_layers(painter, scene, view)
        _axes(painter, view)
        paint_legend(painter, QRectF(view.width + 6, -4, LEGEND_WIDTH, min(view.height - 50, 380)), scene, LIGHT)
        _scale_bar(painter, QPointF(view.width + 12, view.height - 6), view.metres)
        painter.restore()

    return draw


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


def to_pdf(title: str, paint: Callable[[QPdfWriter, QPainter], None], *, landscape: bool, margin: float) -> bytes:
    """A4, with the painter in units of 1/96 inch."""
    buffer = _buffer()
    writer = QPdfWriter(buffer)
    side = QPageLayout.Orientation.Landscape if landscape else QPageLayout.Orientation.Portrait
    writer.setPageLayout(
        QPageLayout(QPageSize(QPageSize.PageSizeId.A4), side, QMarginsF(*[margin] * 4), QPageLayout.Unit.Millimeter)
    )
    writer.setResolution(96)
    writer.setTitle(title)
    writer.setCreator("Isocol")
    with QPainter(writer) as painter:
        paint(writer, painter)
    return bytes(buffer.data().data())


def _to_png(draw: Drawing, dots_per_inch: int = 288) -> bytes:
    factor, buffer = dots_per_inch // 96, _buffer()
    image = QImage(WIDTH * factor, HEIGHT * factor, QImage.Format.Format_RGB32)
    with QPainter(image) as painter:
        painter.scale(factor, factor)
        draw(painter, WIDTH, HEIGHT)
    image.setDotsPerMeterX(math.ceil(dots_per_inch / _INCH))
    image.setDotsPerMeterY(math.ceil(dots_per_inch / _INCH))
    image.save(buffer, "PNG")  # type: ignore[call-overload]
    return bytes(buffer.data().data())


def save_map(project: Project, path: Path, look: Viewport | None = None) -> None:
    suffix, title = path.suffix.lower(), project.system.name
    if suffix not in MAP_ENDINGS:
        raise files.unknown_format(path, MAP_ENDINGS)
    draw = map_drawing(Scene.of(project), look)
    if suffix == ".pdf":
        data = to_pdf(title, lambda _, painter: draw(painter, WIDTH, HEIGHT), landscape=True, margin=8)
    else:
        data = to_svg(draw, WIDTH, HEIGHT, title) if suffix == ".svg" else _to_png(draw)
    files.write_bytes(path, data)
