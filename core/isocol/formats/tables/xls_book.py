"""The cells of an XLS workbook (BIFF5 and BIFF8) as text.

python-calamine gives the texts. Numbers, errors and formulas are taken from the records, with their number formats.
"""

import io
import struct
from collections.abc import Iterator
from pathlib import Path

from isocol.errors import IsocolError
from isocol.formats import files
from isocol.formats.tables.cells import Row, trimmed
from isocol.formats.tables.compound_files import CompoundFile
from isocol.formats.tables.other_formats import not_a_table, protected
from isocol.formats.tables.sheet_cells import BUILT_IN_FORMATS, Book, Uncalculated, calamine_errors, number_text
from isocol.i18n import tr

_LARGEST_FILE = 100_000_000  # bytes
_MOST_ROWS, _MOST_COLUMNS = 65_536, 256  # the format's own limits
_BEGIN, _END, _PASSWORD, _DATE_1904, _CODE_PAGE, _SHEET = 0x809, 0x0A, 0x2F, 0x22, 0x42, 0x85
_FORMAT, _STYLE, _STRINGS, _DIMENSIONS = 0x41E, 0xE0, 0xFC, 0x200
_NUMBER, _SHORT_NUMBER, _SHORT_NUMBERS, _FORMULA, _TRUTH_OR_ERROR = 0x203, 0x27E, 0xBD, 0x06, 0x205
_TEXTS = (0xFD, 0x204, 0xD6)
_BIFF8 = 0x600
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!"}
_ERROR_RESULT, _EMPTY_RESULT = 2, 3

_Place = tuple[int, int]


def _records(stream: bytes, position: int) -> Iterator[tuple[int, bytes]]:
    """The kind and the data of those in one part of the workbook, without the charts that are set in it."""
    depth = 0
    while True:
        kind, length = struct.unpack_from("<HH", stream, position)
        position += 4 + length
        if kind == _BEGIN:
            depth += 1
        elif kind == _END:
            depth -= 1
        if depth < 1:
            return
        if depth == 1:
            yield kind, stream[position - length : position]


def _short_number(bits: int) -> float:
    """An RK value: 30 bits of a whole number or of a float, and perhaps in hundredths."""
    value: float = float(bits >> 2) if bits & 2 else struct.unpack("<d", struct.pack("<ii", 0, bits & ~3))[0]
    return value / 100 if bits & 1 else value


def _workbook_stream(data: bytes, name: str) -> bytes:
    container = CompoundFile(data)
    for stream in ("workbook", "book"):
        if stream in container.streams:
            return container.stream(stream)
    if "encryptedpackage" in container.streams:
        raise protected(name)
    raise not_a_table(name, "Word" if "worddocument" in container.streams else "Microsoft OLE")


class XlsBook(Book):
    def __init__(self, path: Path) -> None:
        from python_calamine import CalamineWorkbook

        self.name, data = path.name, files.read_bytes(path, _LARGEST_FILE)
        self._stream = _workbook_stream(data, self.name)
        self._formats: list[str] = []
        self._from_1904 = False
        # Every sheet is checked before calamine sets memory aside for it.
        sheets = [self._own_cells(start) for start in self._read_settings()]
        with calamine_errors():
            self._book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        self.sheets: dict[str, dict[_Place, str]] = dict(zip(self._book.sheet_names, sheets, strict=True))

    def _read_settings(self) -> list[int]:
        """Returns where each sheet starts."""
        starts, styles, own = [], [], {}
        is_biff8, code_page = True, 1252
        for kind, data in _records(self._stream, 0):
            first = int.from_bytes(data[:2], "little")
            if kind == _PASSWORD:
                raise protected(self.name)
            if kind == _BEGIN:
                is_biff8 = first == _BIFF8
            elif kind == _CODE_PAGE:
                code_page = first if 1250 <= first <= 1258 else code_page
            elif kind == _DATE_1904:
                self._from_1904 = first == 1
            elif kind == _SHEET:
                starts.append(struct.unpack_from("<I", data)[0])
            elif kind == _STYLE:
                styles.append(struct.unpack_from("<2xH", data)[0])
            elif kind == _FORMAT and is_biff8:
                own[first] = data[5:].decode("utf-16-le" if data[4] & 1 else "latin-1", "replace")
            elif kind == _FORMAT:
                own[first] = data[3:].decode(f"cp{code_page}", "replace")
            elif kind == _STRINGS and struct.unpack_from("<4xI", data)[0] > len(self._stream):
                raise ValueError(kind)
        if len(set(starts)) < len(starts):
            raise ValueError(starts[0])
        self._formats = [own.get(code) or BUILT_IN_FORMATS.get(code, "") for code in styles]
        return starts

    def _number(self, value: float, style: int) -> str:
        return number_text(value, self._formats[style] if style < len(self._formats) else "", self._from_1904)

    def _own_cells(self, start: int) -> dict[_Place, str]:
        cells: dict[_Place, str] = {}
        empty_results, is_calculated = [], False
        for kind, data in _records(self._stream, start):
            if kind == _DIMENSIONS:
                top, bottom, left, right = struct.unpack_from("<IIHH" if len(data) > 10 else "<4H", data)
                if not (top <= bottom <= _MOST_ROWS and left <= right <= _MOST_COLUMNS + 1):
                    raise ValueError(bottom, right)
            if kind not in (_NUMBER, _SHORT_NUMBER, _SHORT_NUMBERS, _FORMULA, _TRUTH_OR_ERROR, *_TEXTS):
                continue
            row, column, style = struct.unpack_from("<3H", data)
            if kind in (_SHORT_NUMBER, _SHORT_NUMBERS):
                pairs = struct.iter_unpack("<Hi", data[4:10] if kind == _SHORT_NUMBER else data[4:-2])
                for index, (style, bits) in enumerate(pairs, column):
                    cells[row, index] = self._number(_short_number(bits), style)
                    column = index  # the last is checked below
            elif kind == _NUMBER or (kind == _FORMULA and data[12:14] != b"\xff\xff"):
                cells[row, column] = self._number(struct.unpack_from("<d", data, 6)[0], style)
            elif kind == _TRUTH_OR_ERROR and data[7]:
                cells[row, column] = _ERRORS.get(data[6], "#N/A")
            elif kind == _FORMULA and data[6] == _ERROR_RESULT:
                cells[row, column] = _ERRORS.get(data[8], "#N/A")
            if kind == _FORMULA and data[6] == _EMPTY_RESULT and data[12:14] == b"\xff\xff":
                empty_results.append((row, column))
            elif kind == _FORMULA:
                is_calculated = True
            if column >= _MOST_COLUMNS:
                raise IsocolError(tr("{} has more than the limit of {} columns.").format(self.name, _MOST_COLUMNS))
        # Libraries that write formulas without calculating them give every one an empty result.
        return cells if is_calculated else cells | dict.fromkeys(empty_results, Uncalculated("=…"))

    def rows(self, sheet: str) -> Iterator[Row]:
        with calamine_errors():
            values = self._book.get_sheet_by_name(sheet).to_python(skip_empty_area=False)
        rows = [[str(value) for value in row] for row in values]
        for (row, column), text in self.sheets[sheet].items():
            rows += ([] for _ in range(len(rows), row + 1))
            rows[row] += [""] * (column + 1 - len(rows[row]))
            rows[row][column] = text
        return map(trimmed, rows)
