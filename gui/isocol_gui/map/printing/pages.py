"""A text laid out as one long strip, cut into pages where nothing is torn.

Qt's own paging parts a fraction's numerator from its denominator, and loses text if a page break is put in later.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from PySide6.QtGui import QTextBlock, QTextCursor, QTextDocument, QTextTable


@dataclass(frozen=True)
class Slice:
    """A part of the strip, between two distances from its top."""

    top: float
    bottom: float

    @property
    def height(self) -> float:
        return self.bottom - self.top


@dataclass(frozen=True)
class _Cut:
    """A place where a page may begin. Inside a table, that page repeats the table's `header`."""

    at: float
    header: Slice | None = None

    def room(self, page_height: float) -> float:
        """What is left for the text on a page that begins here."""
        return page_height - self.header.height if self.header else page_height


def blocks(document: QTextDocument) -> Iterator[QTextBlock]:
    block = document.begin()
    while block.isValid():
        yield block
        block = block.next()


def _row_top(table: QTextTable, row: int) -> float:
    """From its cells, since Qt misplaces a table's own rectangle by the offset of its first cell."""
    layout, style = table.document().documentLayout(), table.format()
    cells = (table.cellAt(row, column).firstCursorPosition().block() for column in range(table.columns()))
    return min(layout.blockBoundingRect(cell).top() for cell in cells) - style.cellPadding() - style.border()


def _table_cuts(table: QTextTable, page_height: float) -> list[_Cut]:
    """Before it; and between its rows only if it is long."""
    tops = [_row_top(table, row) for row in range(table.rows())]
    if tops[-1] - tops[0] < page_height / 2:
        return [_Cut(tops[0])]
    header = Slice(tops[0], tops[1]) if table.format().headerRowCount() else None
    return [_Cut(tops[0]), *(_Cut(top, header) for top in tops[2:])]


def _line_cuts(block: QTextBlock) -> list[_Cut]:
    top, lines = block.document().documentLayout().blockBoundingRect(block).top(), block.layout()
    return [_Cut(top + lines.lineAt(number).y()) for number in range(lines.lineCount())]


def _cuts(document: QTextDocument, page_height: float) -> Iterator[_Cut]:
    """A heading, or a sentence that ends in a colon, stays with what follows it."""
    leads_in = False
    for block in blocks(document):
        table = QTextCursor(block).currentTable()
        if table and block.position() == table.firstPosition():
            cuts = _table_cuts(table, page_height)
        elif not table and block.text():
            cuts = _line_cuts(block)
        else:
            continue
        yield from cuts[1:] if leads_in else cuts
        leads_in = not table and (block.blockFormat().headingLevel() > 0 or block.text().endswith(":"))


def paginate(document: QTextDocument, page_height: float) -> list[list[Slice]]:
    """The slices that make each page, from its top down."""
    end = _Cut(document.size().height())
    pages: list[list[Slice]] = []
    start = last = _Cut(0.0)

    def close(cut: _Cut) -> None:
        body = Slice(start.at, cut.at)
        pages.append([start.header, body] if start.header else [body])

    for cut in (*_cuts(document, page_height), end):
        while cut.at - start.at > start.room(page_height):
            if last.at <= start.at:  # something is taller than a page
                last = _Cut(start.at + start.room(page_height))
            close(last)
            start = last
        last = cut
    close(end)
    return pages
