"""Sokkia SDR2x and SDR33: fields at fixed places, after two digits of type and two letters of origin."""

import codecs
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from isocol.errors import IsocolError
from isocol.formats.filetypes.instrument import InstrumentFile, Record
from isocol.formats.tables.text_tables import EAST_NORTH, Options
from isocol.i18n import tr

_HEADER = r"00[A-Z]{2}SDR(33|2)"
# The header ends with the units of angles, lengths, pressure and temperature, the order, and the sense of angles.
_SETTINGS = re.compile(r"\d([123])\d\d([12])\d\s*$")
_UNITS = {"1": "m", "2": "ft", "3": "ftUS"}
_UNIT_NOTE = re.compile(r"13DU([123])")  # tells the survey foot from the other
_POSITION, _STATION = "08", "02"
_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)", re.ASCII)
_TYPE_WIDTH, _CODE_WIDTH = 4, 16
_CHARACTERS, _BYTES = "characters", "bytes"  # what a writer counts as it pads a name; in UTF-8 the two differ


@dataclass(frozen=True)
class _Job:
    name_width: int
    number_width: int
    unit: str
    east_first: bool
    paddings: tuple[str, ...] = (_CHARACTERS,)
    """Those that the file may have."""


def _job(header: str, number: int, axes: str) -> _Job:
    version, settings = re.match(_HEADER, header), _SETTINGS.search(header)
    if not (version and settings):
        text = tr("The SDR header on line {} does not give the unit and the order of the coordinates.")
        raise IsocolError(text.format(number))
    name_width, number_width = (16, 16) if version[1] == "33" else (4, 10)
    return _Job(name_width, number_width, _UNITS[settings[1]], axes == EAST_NORTH if axes else settings[2] == "2")


def _is_shifted(first: str, second: str) -> bool:
    """A name that was typed too long pushes its last digits into the first field, and the second off its start."""
    return first[:1].isdigit() and second.startswith(" ") and second.endswith(" ")


def _code_offset(line: str, job: _Job) -> int:
    """From the first number. A station also has the instrument's height."""
    return (4 if line.startswith(_STATION) else 3) * job.number_width


def _is_whole(line: str, job: _Job, padding: str) -> bool:
    """Whether a record is as long as its fields, with the code or without."""
    length = len(line.encode()) if padding == _BYTES else len(line)
    return length - _TYPE_WIDTH - job.name_width - _code_offset(line, job) in (0, _CODE_WIDTH)


def _paddings(lines: list[str], job: _Job) -> tuple[str, ...]:
    """The one by which the records of a Unicode file have their full length, or else both."""
    records = [line for line in lines if line.startswith((_POSITION, _STATION))]
    telling = [line for line in records if not line.isascii()]
    if all(_is_whole(line, job, _CHARACTERS) for line in records if line.isascii()):
        counts = {padding: sum(_is_whole(line, job, padding) for line in telling) for padding in (_CHARACTERS, _BYTES)}
        fitting = tuple(padding for padding, count in counts.items() if count)
        if len(fitting) == 1 and 2 * counts[fitting[0]] > len(telling):
            return fitting
    return _CHARACTERS, _BYTES


def _name_end(line: str, job: _Job, padding: str) -> int:
    end = _TYPE_WIDTH + job.name_width
    return len(line.encode()[:end].decode(errors="ignore")) if padding == _BYTES else end


def _reading(number: int, line: str, job: _Job, start: int, has_line_end: bool) -> Record | None:
    """With the first number at `start`. None for a station whose position is not known."""
    width, is_station = job.number_width, line.startswith(_STATION)
    name = line[_TYPE_WIDTH:start].strip()
    if name.isascii() and name.isdigit():
        name = str(int(name))
    fields = [line[start + place * width :][:width] for place in range(3)]
    first, second, height = map(str.strip, fields)
    if is_station and not (first or second):
        return None
    if _is_shifted(*fields[:2]) or not all(map(_NUMBER.fullmatch, (first, second, height or "0"))):
        return Record(number, name, fault=tr("The record's fields are not numbers at the places that SDR gives them."))
    if not has_line_end and len(line) < start + 3 * width:
        return Record(number, name, fault=tr("The file ends in the middle of this record."))
    code_start = start + _code_offset(line, job)
    north, east = (second, first) if job.east_first else (first, second)
    return Record(number, name, north, east, height, line[code_start:][:_CODE_WIDTH].strip(), job.unit)


def _record(number: int, line: str, job: _Job, has_line_end: bool) -> Record | None:
    """By the padding that gives well-formed fields."""
    starts = dict.fromkeys(_name_end(line, job, padding) for padding in job.paddings)
    readings = [_reading(number, line, job, start, has_line_end) for start in starts]
    sound = [record for record in readings if record and not record.fault]
    if len({(record.north, record.east, record.height) for record in sound}) > 1:
        text = tr(
            "The name may be padded by letters or by bytes, and the coordinates differ with that. "
            "Export the file with Latin names, or in a code page such as cp1251."
        )
        return Record(number, sound[-1].name, fault=text)
    if sound:
        return sound[0]
    return None if None in readings else readings[0]


class Sdr(InstrumentFile):
    key = "sdr"
    title = "Sokkia SDR"
    endings = (".sdr",)
    signature = _HEADER.encode()

    def records(self, lines: list[str], options: Options, notes: list[str]) -> Iterator[Record]:
        job, paddings = None, dict[int, tuple[str, ...]]()  # by the width of a name
        for number, line in enumerate(lines, 1):
            if re.match(_HEADER, line):
                job = _job(line, number, options.axes)
                if codecs.lookup(options.encoding).name.startswith("utf"):
                    if job.name_width not in paddings:
                        paddings[job.name_width] = _paddings(lines, job)
                    job = replace(job, paddings=paddings[job.name_width])
                if job.east_first and not options.axes:  # in some programs the setting is only for the screen
                    text = tr(
                        "The SDR header puts east first, and the points were read so. "
                        "If they have north first all the same, set the axes so (--axes north-east)."
                    )
                    notes.append(text)
            elif job and (unit := _UNIT_NOTE.match(line)):
                job = replace(job, unit=_UNITS[unit[1]])
            elif line.startswith((_POSITION, _STATION)):
                if not job:
                    yield Record(number, fault=tr("The row looks like a point, but stands above the header."))
                elif record := _record(number, line, job, has_line_end=number < len(lines)):
                    yield record
