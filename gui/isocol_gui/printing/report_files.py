"""Reports as PDF and as self-contained HTML, with their pictures as vectors in both."""

import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QRectF, QSizeF, Qt, QUrl
from PySide6.QtGui import (
    QAbstractTextDocumentLayout,
    QColor,
    QImage,
    QPainter,
    QPalette,
    QPdfWriter,
    QTextBlock,
    QTextCursor,
    QTextDocument,
    QTextFormat,
)

from isocol.formats import files
from isocol.reports.document import Picture, Report
from isocol.reports.html import to_html
from isocol.zones.project import Project
from isocol_gui.map.canvas import LIGHT, font
from isocol_gui.map.scene import Scene
from isocol_gui.printing.histogram import paint_histogram
from isocol_gui.printing.map_sheet import Drawing, map_drawing, to_pdf, to_svg

FORMATS = (".pdf", ".html")
_WIDTH = 660  # of a picture, in units of 1/96 inch
_FOOT = 22


def _drawing(picture: Picture, project: Project) -> Drawing:
    step = project.view.step if project.view.field == "length" else None
    scene = Scene.of(replace(project, view=replace(project.view, field="length", step=step)))
    if picture.key == "map":
        return map_drawing(scene, titled=False)
    return lambda painter, width, height: paint_histogram(
        painter, width, height, scene.statistics, project.view.unit, LIGHT
    )


def _html(report: Report, project: Project) -> bytes:
    def draw(picture: Picture) -> str:
        svg = to_svg(_drawing(picture, project), _WIDTH, round(_WIDTH * picture.aspect)).decode()
        return "<p>" + re.sub(r"^.*?(?=<svg)", "", svg, count=1, flags=re.DOTALL) + "</p>"

    return to_html(report, draw).encode("utf-8", "replace")


def _blocks(document: QTextDocument) -> Iterator[QTextBlock]:
    block = document.begin()
    while block.isValid():
        yield block
        block = block.next()


def _is_picture(block: QTextBlock) -> bool:
    return block.text() == "\ufffc" and block.begin().fragment().charFormat().isImageFormat()


def _room_needed(heading: QTextBlock) -> float:
    """For a heading and the start of what follows it."""
    following = heading.next()
    if _is_picture(following):
        return 60 + following.begin().fragment().charFormat().toImageFormat().height()
    return 130


def _keep_headings_with_their_text(document: QTextDocument, height: int) -> None:
    """After an edit Qt lays out only part of a paged document again, and leaves the paragraphs further on with no
    lines at all. Setting the page size makes it start over."""
    for block in _blocks(document):
        style = block.blockFormat()
        if style.headingLevel() < 2:
            continue
        if document.documentLayout().blockBoundingRect(block).top() % height > height - _room_needed(block):
            style.setPageBreakPolicy(QTextFormat.PageBreakFlag.PageBreak_AlwaysBefore)
            QTextCursor(block).setBlockFormat(style)
            document.setPageSize(document.pageSize())
            document.pageCount()  # which finishes the layout


def _pdf(report: Report, project: Project) -> bytes:
    """Qt lays the text out round blank images, and the pictures are painted over those."""
    pictures = [block for block in report.blocks if isinstance(block, Picture)]

    def paint(writer: QPdfWriter, painter: QPainter) -> None:
        width, height = writer.width(), writer.height() - _FOOT
        document, blank = QTextDocument(), QImage(1, 1, QImage.Format.Format_ARGB32)
        blank.fill(0)
        layout = document.documentLayout()
        layout.setPaintDevice(writer)
        document.setUseDesignMetrics(True)
        document.setHtml(
            to_html(
                report,
                lambda p: f'<p><img src="blank" width="{_WIDTH}" height="{round(_WIDTH * p.aspect)}"></p>',
                standalone=False,
            )
        )
        document.addResource(QTextDocument.ResourceType.ImageResource.value, QUrl("blank"), blank)
        document.setPageSize(QSizeF(width, height))
        _keep_headings_with_their_text(document, height)
        pages = document.pageCount()
        places = [b.layout().position() + b.layout().lineAt(0).position() for b in _blocks(document) if _is_picture(b)]
        context = QAbstractTextDocumentLayout.PaintContext()
        context.palette = QPalette(QColor("white"))
        for page in range(pages):
            if page:
                writer.newPage()
            painter.save()
            painter.translate(0, -page * height)
            context.clip = QRectF(0, page * height, width, height)
            painter.setClipRect(context.clip)
            layout.draw(painter, context)
            for picture, place in zip(pictures, places, strict=True):
                if (place.y() + 1) // height == page:
                    painter.save()
                    painter.translate(place)
                    _drawing(picture, project)(painter, _WIDTH, round(_WIDTH * picture.aspect))
                    painter.restore()
            painter.restore()
            painter.setFont(font(10))
            painter.drawText(
                QRectF(0, height + 6, width, _FOOT - 6), Qt.AlignmentFlag.AlignCenter, f"{page + 1} / {pages}"
            )

    return to_pdf(report.title, paint, landscape=False, margin=15)


def save_report(report: Report, project: Project, path: Path) -> None:
    if path.suffix.lower() not in (*FORMATS, ".htm"):
        raise files.unknown_format(path, FORMATS)
    files.write_bytes(path, (_pdf if path.suffix.lower() == ".pdf" else _html)(report, project))
