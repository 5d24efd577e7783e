"""Saving the converter's result: the formats that are offered, and the work of writing one."""

import glob
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from PySide6.QtWidgets import QWidget

from isocol.errors import Progress
from isocol.formats import files
from isocol.formats.convert_job import Job
from isocol.formats.drawing_job import DrawingJob, Outcome, drawing_writers, output_format
from isocol.formats.filetypes.base import FileFormat
from isocol.i18n import tr
from isocol_gui.widgets import ask

_MOST_NAMED = 8

Saving = Callable[[Progress], tuple[list[str], bool]]
"""Gives what there is to say, and whether any of it is a warning."""


def count_rows(job: Job) -> str:
    return tr("Rows: {}. Failed: {}.").format(job.rows, job.failed)


def count_features(outcome: Outcome) -> str:
    return tr("Features: {}. Failed: {}.").format(outcome.total, len(outcome.faults))


def ask_output(parent: QWidget, given: Path | str, formats: dict[str, FileFormat]) -> tuple[Path, str] | None:
    """The path and its format's key. `given` is the file that was converted, or the pasted text."""
    name = given.stem if isinstance(given, Path) else "points"
    chosen = ask.save_file(parent, f"{name}-converted", *(item.file_filter for item in formats.values()))
    if not chosen:
        return None
    path, number = chosen
    if isinstance(given, Path):
        files.refuse_overwriting(path, given)
    kind = output_format(path, list(formats)[number])
    writer = drawing_writers().get(kind)
    if writer and writer.file_for_each_layer and not _may_replace_layers(parent, path):
        return None
    return path, kind


def _may_replace_layers(parent: QWidget, path: Path) -> bool:
    """The file dialog has asked only about the name itself."""
    beside = sorted(item.name for item in path.parent.glob(f"{glob.escape(path.stem)}_*{path.suffix}"))
    text = tr("Each layer is saved in a file of its own, which may replace one of these: {}.")
    return not beside or ask.confirm(parent, text.format(", ".join(beside[:_MOST_NAMED])), tr("Save"))


def saving_rows(job: Job, path: Path, kind: str) -> Saving:
    job = replace(job)  # a copy, which counts its rows afresh

    def write(progress: Progress) -> tuple[list[str], bool]:
        notes = job.write(job.blocks(progress), path, kind)
        return [count_rows(job), *notes], False

    return write


def saving_drawing(planned: Callable[[Progress], DrawingJob], path: Path, kind: str) -> Saving:
    def write(progress: Progress) -> tuple[list[str], bool]:
        outcome = planned(progress).write(path, kind, progress)
        return [count_features(outcome), *outcome.faults[:1], *outcome.notes], bool(outcome.faults)

    return write
