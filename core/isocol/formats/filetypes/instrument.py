"""What the files of total stations share: lines of records, of which some hold a point's coordinates."""

import re
from abc import abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from isocol.errors import IsocolError, Question
from isocol.formats import files
from isocol.formats.encodings import checked_encoding, detect_encoding
from isocol.formats.filetypes.base import TableReader
from isocol.formats.tables.decimal_marks import StoredNumber
from isocol.formats.tables.text_tables import CHUNK, Chunk, InputTable, Options
from isocol.i18n import tr
from isocol.systems.heights import SEA_LEVEL

LARGEST_INSTRUMENT_FILE = 50_000_000  # bytes


@dataclass(frozen=True)
class Record:
    """A point, with its numbers as text in `unit`; or the `fault` for which its line cannot be read."""

    line: int
    name: str = ""
    north: str = ""
    east: str = ""
    height: str = ""
    code: str = ""
    unit: str = ""
    fault: str = ""


class _Records(InputTable):
    height_kind = SEA_LEVEL  # a total station carries its heights from bench marks

    def __init__(self, name: str, records: list[Record], notes: list[str]) -> None:
        self.name, self.notes = name, tuple(notes)
        unit = next((record.unit for record in records if not record.fault), "m")
        roles, header = ["name", "x", "y"], ["name", f"northing ({unit})", f"easting ({unit})"]
        has_heights, has_codes = any(record.height for record in records), any(record.code for record in records)
        if has_heights:
            roles.append("h")
            header.append(f"h ({unit})")
        if has_codes:
            roles.append("-")
            header.append("code")
        self.columns = ",".join(roles)

        self._lines, self._rows, self._faults = [0], [header], dict[int, str]()
        other_unit = tr("The record is in {}, but the file's first point is in {}. Give each unit a file of its own.")
        for record in records:
            numbers = [record.north, record.east, record.height] if has_heights else [record.north, record.east]
            row = [record.name, *map(StoredNumber, numbers)]
            if record.fault or record.unit != unit:
                self._faults[record.line] = record.fault or other_unit.format(record.unit, unit)
                row = [record.name or "?", *("" for _ in numbers)]
            self._lines.append(record.line)
            self._rows.append([*row, record.code] if has_codes else row)

    def refusal(self, line: int) -> str:
        return self._faults.get(line, "")

    def chunks(self, size: int = CHUNK) -> Iterator[Chunk]:
        for start in range(0, len(self._rows), size):
            rows = self._rows[start : start + size]
            self.share_read = (start + len(rows)) / len(self._rows)
            yield self._lines[start : start + size], rows


class InstrumentFile(TableReader):
    """Angles and distances are not reduced to coordinates."""

    @abstractmethod
    def records(self, lines: list[str], options: Options, notes: list[str]) -> Iterator[Record]:
        """At most one for each line. `options` has the encoding. What the user should know is added to `notes`."""

    def recognises(self, head: bytes) -> bool:
        """Also in UTF-16, and under a few lines of other text."""
        text = head.replace(b"\0", b"").lstrip(b"\xff\xfe")
        return any(re.match(self.signature, line.lstrip(b"\x02 ")) for line in text.splitlines()[:10])

    def read_table(self, path: Path, options: Options) -> InputTable:
        data = files.read_bytes(path, LARGEST_INSTRUMENT_FILE)
        encoding = checked_encoding(options.encoding) if options.encoding else detect_encoding([data])
        try:
            text = data.decode(encoding)
        except UnicodeError:
            raise Question(tr("{} is not all in the encoding {}.").format(path.name, encoding), "encoding") from None
        lines = [line.strip("\ufeff\x02\x03\x1a").lstrip() for line in re.split(r"\r\n|[\r\n]", text)]
        notes = [] if encoding.startswith("utf") else [tr("The text was read as {}.").format(encoding)]
        records = list(self.records(lines, replace(options, encoding=encoding), notes))
        if not records:
            message = tr(
                "{} is a {} file with no coordinate records. Isocol does not reduce angles and distances: "
                "export the coordinates from the instrument."
            )
            raise IsocolError(message.format(path.name, self.title))
        if others := sum(map(bool, lines)) - len(records):
            notes.append(
                tr("Lines with no coordinates, such as settings and measurements, were passed over: {}.").format(others)
            )
        return _Records(path.name, records, list(dict.fromkeys(notes)))
