"""Coverage-guided fuzzing of our own parsers, run by hand: pip install atheris, then

    python -m tests.fuzz angles|tables|sheets|projects -max_total_time=60 [-seed_inputs=FILE,…]

Any exception other than IsocolError is a finding.
"""

import sys
import warnings
from contextlib import suppress

import atheris

with atheris.instrument_imports(include=["isocol"]):
    from isocol import IsocolError
    from isocol.formats.convert_job import Job
    from isocol.formats.converted_rows import Style
    from isocol.formats.names import system_named
    from isocol.formats.saved.project_file import from_bytes
    from isocol.formats.tables.point_reader import PointReader
    from isocol.formats.tables.text_tables import Options, SeparatedTable
    from isocol.geodesy.angles import parse_angle, parse_position
    from isocol.geodesy.numbers import parse_number
    from isocol.geodesy.sheets import sheet_named

SYSTEMS = [system_named(name) for name in ("sk42", "sk42-gk", "sk42-xyz", "sk42-utm")]


def angles(data):
    (parse_angle, parse_position, parse_number)[len(data) % 3](data.decode(errors="replace"))


def tables(data):
    reader = PointReader(SeparatedTable("fuzz", data, Options()), SYSTEMS[len(data) % 4], Options())
    list(Job.plan(reader, SYSTEMS[len(data) // 4 % 2], "", Style(dms=True)).blocks())


def sheets(data):
    sheet = sheet_named(data.decode(errors="replace"))
    assert sheet_named(sheet.name) == sheet


def projects(data):
    from_bytes(data, "fuzz")


if __name__ == "__main__":
    target = {f.__name__: f for f in (angles, tables, sheets, projects)}[sys.argv.pop(1)]
    warnings.simplefilter("error")

    def one_input(data):
        with suppress(IsocolError):
            target(data)

    atheris.Setup(sys.argv, one_input)
    atheris.Fuzz()
