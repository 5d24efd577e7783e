"""Convert a file of points, or a whole drawing, from one system to another."""

import argparse
import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from isocol.cli import common
from isocol.errors import IsocolError, Question
from isocol.formats import files, registry
from isocol.formats.convert_job import Job
from isocol.formats.converted_rows import ConvertedRows, Style
from isocol.formats.drawing_job import DrawingJob, drawing_system, drawing_writers, output_format, output_formats
from isocol.formats.feature_files import Drawing, read_drawing
from isocol.formats.geoid_files import geoid_named
from isocol.formats.names import system_named
from isocol.formats.point_files import points_table
from isocol.formats.shift_grid_files import read_shift_grid
from isocol.formats.tables.point_reader import PointReader
from isocol.formats.tables.text_tables import AXES, Options
from isocol.formats.tables.writers import write_csv
from isocol.systems import heights
from isocol.systems.conversion import DatumChoice
from isocol.systems.height_rule import HeightChoice
from isocol.systems.operations import CONVENTIONS, Helmert

_MANY_ROWS = 50_000  # a shorter file is done before a progress bar could be read
_BAR = 30  # characters


def configure(parser: argparse.ArgumentParser) -> None:
    endings = ", ".join(registry.table_endings() + registry.feature_endings())
    parser.add_argument(
        "file", metavar="FILE", help=f"a table, a GIS file or a drawing ({endings}); - for standard input"
    )
    parser.add_argument(
        "--from", dest="source", metavar="SYSTEM", help=common.SYSTEM_HELP + " (a vector file states its own)"
    )
    parser.add_argument("--to", dest="target", required=True, metavar="SYSTEM")
    parser.add_argument(
        "--decimals", type=int, default=4, metavar="N", help="for metres; degrees get N + 6 (default 4)"
    )
    parser.add_argument("--angles", choices=["dd", "dms"], default="dd")
    parser.add_argument("--factors", action="store_true", help="add the scale and the convergence")
    parser.add_argument(
        "--overlap", action="store_true", help="add the neighbouring zone's x, y for points in the 30′ overlap"
    )
    parser.add_argument(
        "--heights",
        choices=heights.KINDS,
        default="",
        help="the kind of the file's heights (default: as its heading or system says, and otherwise ellipsoidal)",
    )
    parser.add_argument("--to-heights", choices=heights.KINDS, default="", help="change them to this kind, by a geoid")
    parser.add_argument("--geoid", metavar="egm96|FILE", help="GTX or GeoTIFF (default: the bundled EGM96)")
    parser.add_argument(
        "--axes",
        choices=AXES,
        default="",
        help="what the file's X and Y, or its first and second coordinates, are (a table's default is north-east)",
    )
    shift = parser.add_mutually_exclusive_group()
    shift.add_argument(
        "--operation", default="", metavar="EPSG:n", help="the datum operation; “none” accepts having no shift"
    )
    shift.add_argument(
        "--helmert",
        nargs=7,
        type=common.number,
        metavar=("DX", "DY", "DZ", "RX", "RY", "RZ", "DS"),
        help="metres, seconds, ppm",
    )
    shift.add_argument("--grid", type=Path, metavar="FILE", help="an NTv2 or GeoTIFF grid of shifts")
    parser.add_argument(
        "--convention", choices=CONVENTIONS, help="of the rotations in --helmert; GOST's is coordinate-frame"
    )
    parser.add_argument("--format", choices=output_formats(), help="default: by the output's ending")
    parser.add_argument("-o", "--output", type=Path, metavar="OUT", help="default: CSV on standard output")
    common.add_table_options(parser)


def run(options: argparse.Namespace) -> int:
    files.refuse_overwriting(options.output, options.file, options.source, options.target, options.geoid, options.grid)
    if options.file != "-" and not Path(options.file).is_fifo():
        return _convert(Path(options.file), options)
    with tempfile.TemporaryDirectory() as folder:  # the table is read more than once
        path = Path(folder) / "input"
        with (
            path.open("wb") as copy,
            sys.stdin.buffer if options.file == "-" else Path(options.file).open("rb") as source,
        ):
            shutil.copyfileobj(source, copy)
        return _convert(path, options)


def _convert(path: Path, options: argparse.Namespace) -> int:
    kind = options.format or (output_format(options.output) if options.output else "csv")
    if not options.output and kind not in ("csv", "excel-ru"):
        raise IsocolError(f"The format {kind} needs a file: give -o.")
    if kind in drawing_writers() and (drawing := _whole_drawing(path, options, kind)):
        return _convert_drawing(drawing, options, kind)
    job = _plan(path, options)
    common.note(job.notes)
    if options.output:
        common.note(job.write(_reported_blocks(job), options.output, kind))
    else:
        russian = kind == "excel-ru"
        if russian:
            sys.stdout.write("\ufeff")
        write_csv(sys.stdout, (block.columns for block in _reported_blocks(job)), russian=russian)
    for warning in job.summary:
        print(f"warning: {warning}", file=sys.stderr)
    if job.failed:
        print(f"{job.failed} of {job.rows} rows failed.", file=sys.stderr)
    return 1 if job.failed else 0


def _reading(options: argparse.Namespace) -> Options:
    return replace(common.table_options(options), axes=options.axes)


def _whole_drawing(path: Path, options: argparse.Namespace, kind: str) -> Drawing | None:
    """None for a list of points that is to go row by row, with its coordinates among the attributes."""
    if not registry.holds_features(path):
        return None
    drawing = read_drawing(path, _reading(options), system_named(options.source) if options.source else None)
    wants_rows = options.factors or options.overlap or options.columns
    if drawing.is_point_list and (wants_rows or kind in registry.point_writers()):
        return None
    if wants_rows:
        raise IsocolError("--factors, --overlap and --columns are for a list of points, and this is a drawing.")
    return drawing


@contextmanager
def _asking_for_source() -> Iterator[None]:
    """The option that settles a file's system is here called --from."""
    try:
        yield
    except Question as question:
        raise (Question(str(question), "from") if question.option == "system" else question) from None


def _convert_drawing(drawing: Drawing, options: argparse.Namespace, kind: str) -> int:
    with _asking_for_source():
        source = drawing_system(drawing, system_named(options.source) if options.source else None)
    target, choice = system_named(options.target), _datum_choice(options)
    job = DrawingJob.plan(drawing, source, target, choice, heights=_height_choice(options), axis_order=options.axes)
    job.check_plan_heights()
    outcome = job.write(options.output, kind)
    common.note(job.notes + outcome.notes)
    for line in [*outcome.faults, *(f"warning: {warning}" for warning in job.warnings)]:
        print(line, file=sys.stderr)
    if outcome.faults:
        print(f"{len(outcome.faults)} of {outcome.total} features failed.", file=sys.stderr)
    return 1 if outcome.faults else 0


def _height_choice(options: argparse.Namespace) -> HeightChoice:
    return HeightChoice(options.heights, options.to_heights, geoid_named(options.geoid) if options.geoid else None)


def _datum_choice(options: argparse.Namespace) -> DatumChoice:
    if options.grid:
        return read_shift_grid(options.grid)
    if not options.helmert:
        return str(options.operation)
    if not options.convention:
        raise Question("The sign of the rotations depends on the convention.", "convention", CONVENTIONS)
    return Helmert.of(options.helmert, options.convention)


def _plan(path: Path, options: argparse.Namespace) -> Job:
    choice = _datum_choice(options)
    stated = system_named(options.source) if options.source else None
    target = system_named(options.target)
    reading = _reading(options)
    with _asking_for_source():
        table, source = points_table(path, reading, stated)
    if source is None:
        raise Question(f"{table.name} does not say which coordinate system it is in.", "from")
    style = Style(options.decimals, options.angles == "dms", options.factors, options.overlap)
    return Job.plan(PointReader(table, source, reading), target, choice, style, heights=_height_choice(options))


def _reported_blocks(job: Job) -> Iterator[ConvertedRows]:
    """The job's rows, with their faults and a progress bar on standard error."""

    def progress(share: float) -> None:
        if sys.stderr.isatty() and job.rows > _MANY_ROWS:
            print(f"[{'#' * int(_BAR * share):{_BAR}}] {share:4.0%}", end="\r", file=sys.stderr, flush=True)

    place = job.reader.table.place
    for block in job.blocks(progress):
        sys.stderr.write("".join(f"{place(block.batch.lines[row])}: {cause}\n" for row, cause in block.faults.items()))
        yield block
    if sys.stderr.isatty():
        print(" " * (_BAR + len("[] 100%")), end="\r", file=sys.stderr)
