"""Tables as rows of text cells, whatever they are saved as."""

import csv
import io
import re
from abc import ABC, abstractmethod
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any, BinaryIO, TextIO, cast

from isocol.errors import IsocolError, Question
from isocol.formats import files
from isocol.formats.encodings import checked_encoding, detect_encoding
from isocol.formats.tables.other_formats import refuse_other_formats
from isocol.formats.tables.workbooks import open_book
from isocol.geodesy.angles import read_angle
from isocol.geodesy.numbers import parse_number
from isocol.i18n import tr

LONGEST_LINE = 100_000  # characters
MOST_COLUMNS = 1_000
CHUNK = 8_000  # rows at a time, about
SAMPLE = 300  # rows that detection looks at
SEPARATORS = {"tab": "\t", "semicolon": ";", "bar": "|", "comma": ",", "spaces": "  ", "space": " "}
AXES = NORTH_EAST, EAST_NORTH = ("north-east", "east-north")

Row = list[str]
Chunk = tuple[list[int], Sequence[Row]]
"""Rows with the line that each starts on."""


@dataclass(frozen=True)
class Options:
    """What the user has settled; an empty one is detected."""

    encoding: str = ""
    separator: str = ""
    decimal: str = ""
    columns: str = ""
    layer: str = ""
    any_height_unit: bool = False
    axes: str = ""
    """One of `AXES`: what bare X, Y headings, or the first and second of unheaded coordinates, mean."""

    def __post_init__(self) -> None:
        if self.axes and self.axes not in AXES:
            raise IsocolError(tr("The order of the axes must be one of: {}.").format(", ".join(AXES)))


def is_numeric(cell: str) -> bool:
    """Whether a cell could be a coordinate."""
    for parse in (parse_number, read_angle):
        try:
            parse(cell)
        except IsocolError:
            continue
        return True
    return False


class InputTable(ABC):
    name: str
    separator: str = ""
    columns: str = ""
    """The roles of the columns, where the source knows them."""
    height_kind: str = ""
    """The kind of its heights, where the source knows it."""
    notes: tuple[str, ...] = ()
    share_read: float = 0.0
    has_number_formats: bool = False
    """Whether its cells may be `LabelledNumber`s."""

    @property
    def spaced(self) -> bool:
        """Whether spaces part the cells, so that an empty cell leaves no trace."""
        return bool(self.separator) and not self.separator.strip(" ")

    def place(self, line: int) -> str:
        """Where a row is, as a message says it."""
        return tr("line {}").format(line)

    def refusal(self, line: int) -> str:
        """Why a row is no point, where the source knows that."""
        return ""

    @abstractmethod
    def chunks(self, size: int = CHUNK) -> Iterator[Chunk]:
        """Every row, from the start each time."""

    def head(self) -> tuple[list[int], list[Row]]:
        lines, rows = [], []
        for numbers, chunk in self.chunks(SAMPLE):
            for number, row in zip(numbers, chunk, strict=True):
                if any(cell.strip() for cell in row):
                    lines.append(number)
                    rows.append(row)
            if len(rows) >= SAMPLE:
                break
        return lines, rows


class ListTable(InputTable):
    def __init__(self, name: str, rows: list[Row]) -> None:
        self.name, self.rows = name, rows

    def chunks(self, size: int = CHUNK) -> Iterator[Chunk]:
        for start in range(0, len(self.rows), size):
            rows = self.rows[start : start + size]
            self.share_read = (start + len(rows)) / len(self.rows)
            yield list(range(start + 1, start + len(rows) + 1)), rows


def _split_on_spaces(line: str, separator: str) -> Row:
    if '"' not in line and separator == " " and "\u00a0" not in line and "\u202f" not in line:
        return line.split()
    word = r"[^ \t\r\n]+" if separator == " " else r"[^ \t\r\n]+(?: [^ \t\r\n]+)*"
    return [
        quoted.replace('""', '"') or plain for quoted, plain in re.findall(rf'"((?:[^"]|"")*)"(?!\S)|({word})', line)
    ]


def _cells(lines: Iterable[str], separator: str) -> Iterator[Row]:
    if separator.strip(" "):
        return csv.reader(lines, delimiter=separator, skipinitialspace=True)
    return (_split_on_spaces(line, separator) for line in lines)


def _detect_separator(lines: list[str]) -> str:
    """The one that most often cuts a line into the same number of cells, two or more of them numbers."""
    if lines and (declared := re.fullmatch(r'"?sep=(.)"?\s*', lines[0], re.IGNORECASE)):
        return declared[1]
    lines = [line for line in lines if line.strip()][:60]
    best, most = ",", 0.0
    for separator in SEPARATORS.values():
        rows = [next(_cells([line], separator), []) for line in lines]
        if any(len(row) > MOST_COLUMNS for row in rows) and separator.strip(" "):
            return separator
        widths = Counter(len(row) for row in rows if sum(map(is_numeric, row[:40])) >= 2)
        if separator == ",":
            # Decimal commas also cut evenly, but leave cells such as "6719 39" that hold a space between two numbers.
            torn = re.compile(r"\d,\d+[°'\"′″]* +-?\d+(?:[ °'′]+\d+)*,\d")
            if any(torn.search(line) for line in lines) and not any(re.search(r"\d\.\d", line) for line in lines):
                continue
        score = sum(widths.values()) if separator.strip(" ") else max(widths.values(), default=0)
        if score > most * (1.5 if most else 1):
            best, most = separator, score
    return best


class TextTable(InputTable):
    def __init__(self, name: str, source: Path | bytes, options: Options) -> None:
        self.name, self._source = name, source
        with self._binary() as file:
            self.encoding = (
                checked_encoding(options.encoding)
                if options.encoding
                else detect_encoding(iter(partial(file.read, 1 << 20), b""))
            )
        if not self.encoding.startswith("utf") and not options.encoding:
            self.notes = (tr("The text was read as {}.").format(self.encoding),)
        with self._text() as text:
            sample = list(islice(self._lines(text), SAMPLE))
        if any("\0" in line for line in sample):
            raise IsocolError(tr("{} is not a text file or an XLSX workbook.").format(name))
        refuse_other_formats(name, sample)
        self.separator = SEPARATORS.get(options.separator, options.separator.replace("\\t", "\t")) or _detect_separator(
            sample
        )
        if self.separator != "  " and (len(self.separator) != 1 or self.separator in '"\r\n'):
            raise IsocolError(tr("The separator must be one character, or one of: {}.").format(", ".join(SEPARATORS)))

    @contextmanager
    def _binary(self) -> Iterator[BinaryIO]:
        if isinstance(self._source, bytes):
            yield io.BytesIO(self._source)
        else:
            with files.reading(self._source), self._source.open("rb") as file:
                yield file

    @contextmanager
    def _text(self) -> Iterator[io.TextIOWrapper]:
        with self._binary() as file, io.TextIOWrapper(file, self.encoding, newline="") as text:
            try:
                yield text
            except UnicodeError:
                message = tr("{} is not all in the encoding {}.").format(self.name, self.encoding)
                raise Question(message, "encoding") from None

    def _lines(self, text: TextIO) -> Iterator[str]:
        while line := text.readline(LONGEST_LINE + 1):
            if len(line) > LONGEST_LINE:
                raise IsocolError(
                    tr("{} has a line longer than the limit of {} characters.").format(self.name, LONGEST_LINE)
                )
            yield line

    def chunks(self, size: int = CHUNK) -> Iterator[Chunk]:
        total = len(self._source) if isinstance(self._source, bytes) else self._source.stat().st_size
        with self._text() as text:
            first = 1
            while block := text.read(size * 20) + text.readline(LONGEST_LINE + 1):
                rows: Sequence[Row] | None = _plain_rows(block, self.separator)
                if rows is None:
                    batch = list(self._lines(io.StringIO(block, newline="")))
                    numbers, rows = self._parse(batch, self._lines(text), first)
                    first, width = first + len(batch), max(map(len, rows))
                else:
                    numbers = list(range(first, first + len(rows)))
                    first, width = first + len(rows), len(rows[0])
                if width > MOST_COLUMNS:
                    raise IsocolError(tr("{} has more than the limit of {} columns.").format(self.name, MOST_COLUMNS))
                self.share_read = cast(BinaryIO, text.buffer).tell() / max(total, 1)
                yield numbers, rows

    def _parse(self, batch: list[str], more: Iterator[str], first: int) -> Chunk:
        """A quoted cell may run over line ends, even past the batch. A stray quote never swallows the rows after it."""
        rows = (
            list(_cells(batch, self.separator))
            if not any('"' in line for line in batch) or not self.separator.strip(" ")
            else None
        )
        if rows is not None:
            return list(range(first, first + len(batch))), rows
        numbers, rows, index, end = [], [], 0, len(batch)
        s = re.escape(self.separator)
        cell = rf'(?> *"(?:[^"]++|"")*+" *(?={s}|[\r\n]|\Z)|(?! *")[^{s}\r\n]*+)'
        whole = re.compile(rf"{cell}(?:{s}{cell})*+[\r\n]*")
        while index < end:
            text, used = batch[index], 1
            while not whole.fullmatch(text) and used < 20:
                if index + used == len(batch):
                    batch.extend(islice(more, 1))
                    end = len(batch)
                if index + used == len(batch) or len(text) > LONGEST_LINE / 4:
                    break
                text, used = text + batch[index + used], used + 1
            numbers.append(first + index)
            if whole.fullmatch(text):
                rows.append(next(_cells(batch[index : index + used], self.separator), []))
                index += used
            else:
                rows.append(batch[index].rstrip("\r\n").split(self.separator))
                index += 1
        return numbers, rows


class ByColumns(Sequence[Row]):
    """Rows of equal length, kept as columns: making a list for each row costs more than all the geodesy."""

    def __init__(self, columns: list[list[str]]) -> None:
        self.columns = columns

    def __len__(self) -> int:
        return len(self.columns[0])

    def __getitem__(self, index: Any) -> Any:
        return [column[index] for column in self.columns]

    def __iter__(self) -> Iterator[Row]:
        return map(list, zip(*self.columns, strict=True))


def cells_in_column(lines: list[int], rows: Sequence[Row], index: int, first_line: int) -> list[str]:
    """One column of a chunk, from `first_line` on."""
    if isinstance(rows, ByColumns) and index < len(rows.columns):
        return rows.columns[index][bisect_left(lines, first_line) :]
    return [row[index] for line, row in zip(lines, rows, strict=True) if line >= first_line and index < len(row)]


def _plain_rows(block: str, separator: str) -> ByColumns | None:
    """One split for a whole block, if it has no quotes or padding, short lines, and as many cells in each."""
    block = block.replace("\r\n", "\n") if "\r" in block else block
    half = LONGEST_LINE // 2
    if separator == "  " or any(sign in block for sign in ('"', "\r", separator + " ", "\n ")) or block[0] == " ":
        return None
    if separator == " " and ("\t" in block or " \n" in block):
        return None
    if block[-1] != "\n" or any(block.find("\n", start, start + half) < 0 for start in range(0, len(block), half)):
        return None
    cells = block.replace("\n", f"{separator}\n{separator}").split(separator)
    stride, count = cells.index("\n") + 1, block.count("\n")
    if len(cells) != stride * count + 1 or cells[stride - 1 :: stride].count("\n") != count:
        return None
    return ByColumns([cells[index:-1:stride] for index in range(stride - 1)])


class Workbook(InputTable):
    has_number_formats = True

    def __init__(self, path: Path, options: Options) -> None:
        self.name, self._path, self._sheet = path.name, path, options.layer
        with open_book(path) as book:
            sheets = list(book.sheets)
            filled = [sheet for sheet in sheets if any(book.rows(sheet))]
        if self._sheet not in sheets and (self._sheet or len(filled) > 1):
            raise Question(tr("Which sheet of {} holds the points?").format(self.name), "layer", filled)
        self._sheet = self._sheet or next(iter(filled + sheets), "")

    def chunks(self, size: int = CHUNK) -> Iterator[Chunk]:
        with open_book(self._path) as book:
            rows, first = book.rows(self._sheet), 1
            while batch := list(islice(rows, size)):
                if max(map(len, batch)) > MOST_COLUMNS:
                    raise IsocolError(tr("{} has more than the limit of {} columns.").format(self.name, MOST_COLUMNS))
                self.share_read = book.share_read
                yield list(range(first, first + len(batch))), batch
                first += len(batch)


def open_table(path: Path, options: Options) -> InputTable:
    head = files.read_head(path, 8)
    if head.startswith(b"\xd0\xcf\x11\xe0"):
        raise IsocolError(
            tr("{} is an old XLS workbook, or is protected by a password. Save it as XLSX or CSV.").format(path.name)
        )
    return Workbook(path, options) if head.startswith(b"PK\x03\x04") else TextTable(path.name, path, options)


def text_table(text: str, options: Options | None = None) -> InputTable:
    """Text from the clipboard."""
    return TextTable(
        tr("The pasted text"), text.encode("utf-8", "replace"), replace(options or Options(), encoding="utf-8")
    )
