"""Sokkia SDR2x and SDR33: fields at fixed places, after two digits of type and two letters of origin."""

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


@dataclass(frozen=True)
class _Job:
    name_width: int
    number_width: int
    unit: str
    east_first: bool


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


def _record(number: int, line: str, job: _Job, has_line_end: bool) -> Record | None:
    """None for a station whose position is not known."""
    start, width, is_station = _TYPE_WIDTH + job.name_width, job.number_width, line.startswith(_STATION)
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
    code_start = start + (4 if is_station else 3) * width  # a station also has the instrument's height
    north, east = (second, first) if job.east_first else (first, second)
    return Record(number, name, north, east, height, line[code_start:][:_CODE_WIDTH].strip(), job.unit)


class Sdr(InstrumentFile):
    key = "sdr"
    title = "Sokkia SDR"
    endings = (".sdr",)
    signature = _HEADER.encode()

    def records(self, lines: list[str], options: Options, notes: list[str]) -> Iterator[Record]:
        job = None
        for number, line in enumerate(lines, 1):
            if re.match(_HEADER, line):
                job = _job(line, number, options.axes)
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
