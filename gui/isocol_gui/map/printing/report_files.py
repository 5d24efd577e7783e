"""Reports as PDF and as self-contained HTML, with their pictures as vectors in both."""

import re
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QPointF, QRectF, Qt, QUrl
from PySide6.QtGui import (
    QAbstractTextDocumentLayout,
    QColor,
    QImage,
    QPainter,
    QPalette,
    QPdfWriter,
    QTextBlock,
    QTextDocument,
)

from isocol.formats import files
from isocol.i18n import tr
from isocol.project.project import Project
from isocol.reports.document import Picture, Report
from isocol.reports.html import to_html
from isocol_gui.map.canvas import font
from isocol_gui.map.printing.histogram import paint_histogram
from isocol_gui.map.printing.map_page import PAPERS, Drawing, map_drawing, to_pdf, to_svg
from isocol_gui.map.printing.pages import Slice, blocks, paginate
from isocol_gui.map.scene import Scene
from isocol_gui.widgets.colours import LIGHT

REPORT_ENDINGS = (".pdf", ".html")
_WIDTH = 660  # of a picture, in units of 1/96 inch
_FOOT = 22


def report_kinds() -> tuple[str, str]:
    return "PDF (*.pdf)", tr("Web page (*.html)")


def _drawing(picture: Picture, project: Project) -> Drawing:
    step = project.view.step if project.view.field == "length" else None
    scene = Scene.of(replace(project, view=replace(project.view, field="length", step=step)))
    if picture.key == "map":
        return map_drawing(scene)
    return lambda painter, width, height: paint_histogram(
        painter, width, height, scene.statistics, project.view.unit, LIGHT
    )


def _html(report: Report, project: Project) -> bytes:
    def draw(picture: Picture) -> str:
        svg = to_svg(_drawing(picture, project), _WIDTH, round(_WIDTH * picture.aspect)).decode()
        return "<p>" + re.sub(r"^.*?(?=<svg)", "", svg, count=1, flags=re.DOTALL) + "</p>"

    return to_html(report, draw).encode("utf-8", "replace")


def _is_picture(block: QTextBlock) -> bool:
    return block.text() == "\ufffc" and block.begin().fragment().charFormat().isImageFormat()


def _laid_out(report: Report, writer: QPdfWriter) -> QTextDocument:
    """As one strip of the page's width, with blank images where the pictures go."""

    def room_for(picture: Picture) -> str:
        return f'<p><img src="blank" width="{_WIDTH}" height="{round(_WIDTH * picture.aspect)}"></p>'

    document, blank = QTextDocument(), QImage(1, 1, QImage.Format.Format_ARGB32)
    blank.fill(0)
    document.documentLayout().setPaintDevice(writer)
    document.setUseDesignMetrics(True)
    document.setHtml(to_html(report, room_for, standalone=False))
    document.addResource(QTextDocument.ResourceType.ImageResource.value, QUrl("blank"), blank)
    document.setTextWidth(writer.width())
    return document


def _paint_slice(
    painter: QPainter, document: QTextDocument, part: Slice, pictures: list[tuple[QPointF, Picture]], project: Project
) -> None:
    context = QAbstractTextDocumentLayout.PaintContext()
    context.palette = QPalette(QColor("white"))  # type: ignore[attr-defined]
    area = QRectF(0, part.top, document.textWidth(), part.height)
    # What only touches the slice would be in the file as hidden text.
    context.clip = area.adjusted(0, 2, 0, -2)  # type: ignore[attr-defined]
    painter.save()
    painter.translate(0, -part.top)
    painter.setClipRect(area)
    document.documentLayout().draw(painter, context)
    for place, picture in pictures:
        if part.top <= place.y() + 1 < part.bottom:
            painter.save()
            painter.translate(place)
            _drawing(picture, project)(painter, _WIDTH, round(_WIDTH * picture.aspect))
            painter.restore()
    painter.restore()


def _pdf(report: Report, project: Project) -> bytes:
    def paint(writer: QPdfWriter, painter: QPainter) -> None:
        document, height = _laid_out(report, writer), writer.height() - _FOOT
        pages = paginate(document, height)
        blanks = (block.layout() for block in blocks(document) if _is_picture(block))
        places = (blank.position() + blank.lineAt(0).position() for blank in blanks)
        pictures = list(zip(places, (block for block in report.blocks if isinstance(block, Picture)), strict=True))
        for number, page in enumerate(pages, 1):
            if number > 1:
                writer.newPage()
            painter.save()
            for part in page:
                _paint_slice(painter, document, part, pictures, project)
                painter.translate(0, part.height)
            painter.restore()
            painter.setFont(font(10))
            foot = QRectF(0, height + 6, writer.width(), _FOOT - 6)
            painter.drawText(foot, Qt.AlignmentFlag.AlignCenter, f"{number} / {len(pages)}")

    return to_pdf(report.title, paint, PAPERS["A4"], margin=15)


def save_report(report: Report, project: Project, path: Path) -> None:
    if path.suffix.lower() not in (*REPORT_ENDINGS, ".htm"):
        raise files.unknown_format(path, REPORT_ENDINGS)
    data = _pdf(report, project) if path.suffix.lower() == ".pdf" else _html(report, project)
    files.write_bytes(path, data)
