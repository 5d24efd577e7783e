"""Coverage-guided fuzzing of our own parsers, run by hand: pip install atheris, then

    python -m tests.fuzz TARGET -max_total_time=60 [-seed_inputs=FILE,…]

TARGET is the name of a function in `TARGETS`.
Any exception other than IsocolError is a finding.
"""

import io
import sys
import tempfile
import warnings
import zipfile
from contextlib import suppress
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["isocol"]):
    from isocol import IsocolError
    from isocol.formats import system_lists
    from isocol.formats.convert_job import Job
    from isocol.formats.converted_rows import Style
    from isocol.formats.filetypes.rosreestr_parcels import group_parcels
    from isocol.formats.filetypes.rosreestr_xml import Register, read_document
    from isocol.formats.names import system_named
    from isocol.formats.registry import table_reader
    from isocol.formats.saved.project_file import from_bytes
    from isocol.formats.tables import xlsx_book
    from isocol.formats.tables.mgrs import read_mgrs
    from isocol.formats.tables.point_reader import PointReader
    from isocol.formats.tables.text_tables import INPUT_ANGLES, Options, SeparatedTable
    from isocol.geodesy.angles import parse_angle, parse_position
    from isocol.geodesy.numbers import parse_number
    from isocol.geodesy.sheets import sheet_named

INPUTS = Path(__file__).parent / "data" / "inputs"
SYSTEMS = [system_named(name) for name in ("sk42", "sk42-gk", "sk42-xyz", "sk42-utm")]


def angles(data):
    (parse_angle, parse_position, parse_number)[len(data) % 3](data.decode(errors="replace"))


def tables(data):
    options = Options(angles=("", "", *INPUT_ANGLES)[len(data) % 5])
    reader = PointReader(SeparatedTable("fuzz", data, options), SYSTEMS[len(data) % 4], options)
    list(Job.plan(reader, SYSTEMS[len(data) // 4 % 2], "", Style(dms=True)).blocks())


def _read_file(data):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "fuzz"
        path.write_bytes(data)
        list(PointReader(table_reader(path).read_table(path, Options()), SYSTEMS[1], Options()).batches())


def _with_part(sample, part, data):
    """A sample workbook with these bytes as one of its parts."""
    packed = io.BytesIO()
    with zipfile.ZipFile(INPUTS / sample) as source, zipfile.ZipFile(packed, "w") as copy:
        for name in source.namelist():
            copy.writestr(name, data if name == part else source.read(name))
    return packed.getvalue()


def instruments(data):
    """Seed it with GSI and SDR files."""
    _read_file(data)


def xls(data):
    _read_file(data)


def ods(data):
    """The input is content.xml."""
    _read_file(_with_part("cell-formats.ods", "content.xml", data))


def xlsx(data):
    """The input is a sheet's XML. Every sheet is offered to the quick reader."""
    xlsx_book._QUICK_SIZES = range(10**6)
    _read_file(_with_part("cell-formats.xlsx", "xl/worksheets/sheet2.xml", data))


def rosreestr(data):
    register = Register()
    read_document(io.BytesIO(data), "fuzz", "", register)
    group_parcels(register, "fuzz")


def systems(data):
    """A list of local systems, imported into an empty library that is never saved."""
    system_lists.entries, system_lists.save_library = list, len
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "fuzz.prj"
        path.write_bytes(data)
        system_lists.import_list(path)


def mgrs(data):
    read_mgrs(data.decode(errors="replace"))


def sheets(data):
    sheet = sheet_named(data.decode(errors="replace"))
    assert sheet_named(sheet.name) == sheet


def projects(data):
    from_bytes(data, "fuzz")


TARGETS = (angles, tables, instruments, xls, ods, xlsx, rosreestr, systems, mgrs, sheets, projects)

if __name__ == "__main__":
    target = {function.__name__: function for function in TARGETS}[sys.argv.pop(1)]
    warnings.simplefilter("error")

    def one_input(data):
        with suppress(IsocolError):
            target(data)

    atheris.Setup(sys.argv, one_input)
    atheris.Fuzz()
