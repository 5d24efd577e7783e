"""The rows of totals, averages and signatures that stand among or under a table's points."""

import re
from collections.abc import Sequence
from itertools import takewhile

from isocol.formats.tables.cells import Row, is_numeric
from isocol.formats.tables.header_rows import is_data
from isocol.formats.tables.sheet_cells import NumberCells
from isocol.formats.tables.text_tables import InputTable
from isocol.formats.tables.words import words_of
from isocol.i18n import tr

_NO_NAME = re.compile(
    r"(итого|всего)( .*)?|общий итог|ср ?знач\w*|ср кв\w*( \w+)?"
    r"|(ср|средн|среднее|средние|мин|макс|минимальн\w+|максимальн\w+) (знач|арифм|коорд)\w*( .*)?"
    r"|(сумма|среднее) по .*|grand totals?|sub ?totals?( .*)?|(totals?|sum|average|mean) (for|of) .*"
    r"|(average|mean|min|max|minimum|maximum) values?|(std|standard) dev\w*"
)
"""Labels that no point would have."""
_MAY_BE_NAME = re.compile(
    r"totals?|sum|average|avg|mean|median|min|max|minimum|maximum|итог|сумма|среднее|средн|ср|медиана|ско"
    r"|мин|макс|минимум|максимум"
)
_COUNT = re.compile(r"totals? (points|count|\d+)( \w+){0,2}|(количество|кол во|число) (точек|пунктов)( \d+)?")
_SIGNATURE = re.compile(
    r"((составил|проверил|выполнил|вычислил|утвердил)[аи]?|исполнитель|(compiled|prepared|checked|approved) by)( .*)?"
)
_STEMS = re.compile(
    r"итог|всего|ср|сумм|мин|макс|медиан|ско|точек|пунктов|ил|исполн|total|sum|av[eg]|mean|median|min|max|dev|ed by"
)
"""Every label has one of them: a quick test of much text."""


def _label(row: Row, spaced: bool) -> str:
    cells = [cell for cell in row if cell.strip()]
    if spaced:
        return words_of(" ".join([*cells[:1], *takewhile(lambda cell: not is_numeric(cell), cells[1:])]))
    return words_of(cells[0])


def _is_surely_summary(label: str, row: Row) -> bool:
    return bool(_NO_NAME.fullmatch(label) or (_COUNT.fullmatch(label) and not is_data(row)))


class SummaryRows:
    """Those among a table's first and last rows.

    “Total” or “Max” may be a point's name, so it counts only at the table's end or beside another such row."""

    def __init__(self, table: InputTable, first_line: int) -> None:
        self._totals, self._signatures = set[int](), set[int]()
        if not table.columns:
            lines, rows = table.head()
            self._find(lines, rows, table.spaced, first_line, are_last=False)
            if table.may_end_with(_STEMS):
                self._find(*table.last_rows(), table.spaced, first_line, are_last=True)

    @property
    def lines(self) -> frozenset[int]:
        return frozenset(self._totals | self._signatures)

    def add_total(self, line: int) -> None:
        self._totals.add(line)

    def _find(self, lines: list[int], rows: list[Row], spaced: bool, first_line: int, are_last: bool) -> None:
        doubtful = []
        for line, row in zip(lines, rows, strict=True):
            if line < first_line or not _STEMS.search(" ".join(row).casefold()):
                continue
            label = _label(row, spaced)
            if _is_surely_summary(label, row):
                self._totals.add(line)
            elif _SIGNATURE.fullmatch(label) and not is_data(row):
                self._signatures.add(line)
            elif _MAY_BE_NAME.fullmatch(label):
                doubtful.append(line)
        for line in reversed(lines if are_last else []):
            if line in doubtful:
                self._totals.add(line)
            elif line not in self._totals and line not in self._signatures:
                break
        for line in (*doubtful, *reversed(doubtful)):
            if line - 1 in self._totals or line + 1 in self._totals:
                self._totals.add(line)

    @property
    def notes(self) -> list[str]:
        texts = (
            (tr("These lines were passed over as totals or averages: {}."), self._totals),
            (tr("These lines were passed over as titles or comments: {}."), self._signatures),
        )
        return [text.format(", ".join(map(str, sorted(lines)))) for text, lines in texts if lines]


def summary_faults(labels: Sequence[str]) -> dict[int, str]:
    """By row, the cause for each total in the depth of a long table, where `SummaryRows` does not look."""
    if isinstance(labels, NumberCells) or not _STEMS.search("\n".join(labels).casefold()):
        return {}
    text = tr("“{}” is a total or an average, not a point.")
    likely = ((row, cell) for row, cell in enumerate(labels) if _STEMS.search(cell.casefold()))
    return {row: text.format(cell[:60]) for row, cell in likely if _NO_NAME.fullmatch(words_of(cell))}
