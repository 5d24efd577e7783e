"""The Convert workspace: any file of points, or a whole drawing, from one system to another."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtWidgets import QApplication, QHBoxLayout, QVBoxLayout

from isocol.errors import IsocolError, Progress, Question
from isocol.formats import registry
from isocol.formats.convert_job import Job
from isocol.formats.drawing_job import DrawingJob, drawing_system, output_formats
from isocol.formats.feature_files import Drawing, read_drawing
from isocol.formats.filetypes.dxf import Dxf
from isocol.formats.point_files import points_table
from isocol.formats.tables.point_reader import PointReader
from isocol.formats.tables.text_tables import Chunk, Options, text_table
from isocol.formats.tables.unfolding import unfolded
from isocol.i18n import tr
from isocol.systems.base import Planar, System
from isocol_gui.convert.converter_choices import HeightChoices, StyleChoices, advice_for, reading_choices
from isocol_gui.convert.converter_views import PointsMap, Preview, ResultModel
from isocol_gui.convert.drawing_views import FeaturesModel, LayersModel
from isocol_gui.convert.route import Route
from isocol_gui.convert.saving import ask_output, count_features, count_rows, saving_drawing, saving_rows
from isocol_gui.map.panel import MapPanel
from isocol_gui.panel import Workbench
from isocol_gui.widgets import ask
from isocol_gui.widgets.basics import (
    Figures,
    Notice,
    bold,
    button,
    column,
    holder,
    label,
    row,
    splitter,
)
from isocol_gui.widgets.group import group
from isocol_gui.widgets.table import TableView
from isocol_gui.workspace import Workspace

MOST_SHOWN = 200_000  # rows kept for the screen; saving reads the whole file again


class Converter(Workspace):
    def __init__(self, bench: Workbench) -> None:
        super().__init__()
        self._document = bench.document
        self.tasks, self.notice = bench.tasks, Notice()
        self._input: Path | str = ""
        self._options = Options()
        self.route, self.style_choices = Route(bench.document, self._rerouted), StyleChoices(self._convert)
        self.job: Job | None = None
        self.drawing_job: DrawingJob | None = None
        self._drawing: Drawing | None = None
        """A file of features as it was last read, which a change of system need not read again."""
        self._layer_names: list[str] = []
        self._file = label(tr("Drop a file here, open one, or paste from the clipboard."), wrap=True)
        self.preview = Preview(lambda roles: self._set(columns=roles))
        self.model, self.map, self.remarks = ResultModel(), PointsMap(), Figures(wrap=True)
        self.table = TableView(self.model, placeholder=tr("The converted points will be shown here."))
        self.layers, self.features = LayersModel(), FeaturesModel()
        rows = holder(column(self.style_choices.row(), self.table.spilling()))
        layers, features = TableView(self.layers), TableView(self.features)
        understood = holder(group(tr("What was understood"), self._reading_rows(), self.preview, layers))
        result = holder(group(tr("Result"), rows, features))
        self._for_rows = [self.preview, rows, *(self._settings[key] for key in ("separator", "decimal", "angles"))]
        self._for_drawings = [layers, features]
        self._show_views(whole=False)
        below = splitter({result: 930, self.map: 420}, name="converted")
        both = splitter({understood: 245, below: 305}, vertical=True, name="convert")
        self.save = button(
            tr("Save…"), tr("Save the result as a table, a GIS file or a drawing"), self._save, self.notice
        )
        self._extra = [
            self.save,
            button(
                tr("Add to the points"),
                tr("Put these points into the project's table and onto its map"),
                self._add_points,
                self.notice,
            ),
            button(
                tr("Show working"), tr("Open the steps, with formulas, numbers and checks"), self._working, self.notice
            ),
        ]
        bold(self.save)
        actions = row(None, *reversed(self._extra))
        layout = column(self._file_row(), self.route, both, self.remarks, self.notice, actions)
        layout.setStretchFactor(both, 1)
        self.setLayout(layout)
        layout.setContentsMargins(5, 5, 5, 3)
        self._convert()

    def enter(self, map_panel: MapPanel) -> None:
        if not (self._input or self.route.is_chosen):
            self.route.follow_project()

    def _reading_rows(self) -> QVBoxLayout:
        choices = self._settings = reading_choices(self._set)
        self.axes, self.heights = choices["axes"], HeightChoices(self._convert, self.notice)
        reading = (choices[key] for key in ("encoding", "separator", "decimal", "angles"))
        return column(row(*reading, tr("Axes"), self.axes, None), self.heights.row())

    def _file_row(self) -> QHBoxLayout:
        opener = button(tr("Open…"), tr("Open a table, a workbook, a GIS file or a drawing"), self.choose_file)
        self.paste = button(
            tr("Paste"), tr("Take the points from the clipboard"), lambda: self.load(QApplication.clipboard().text())
        )
        self.layer = button(tr("Layer…"), tr("Convert all the layers, or one"), self._pick_layer)
        layout = row(opener, self.paste, self._file, self.layer)
        layout.setStretchFactor(self._file, 1)
        return layout

    def choose_file(self) -> None:
        if path := ask.open_file(self, registry.points_filter()):
            self.load(path)

    def start_job(self) -> None:
        """Asks for the file and for both systems. A file that states its own system is not asked about."""
        if not (path := ask.open_file(self, registry.points_filter())):
            return
        self.load(path)
        reader = registry.feature_reader(path)
        states_system = reader and not isinstance(reader, Dxf)
        if states_system or self.route.pick_source(tr("Which system is {} in?").format(path.name)):
            self.route.pick_target(tr("Which system is it to be converted to?"))

    def load(self, source: Path | str) -> None:
        """A file, or pasted text."""
        self._input, self._options, self.route.source_is_stated = source, Options(), False
        self._drawing, self._layer_names = None, []
        self.heights.reset()
        self._file.setText(source.name if isinstance(source, Path) else tr("The pasted text"))
        self._convert()

    def _set(self, **options: Any) -> None:
        self._options = replace(self._options, **options)
        self._convert()

    def set_systems(self, source: System, target: System) -> None:
        self.route.choose(target, source)

    def _rerouted(self, has_other_axes: bool) -> None:
        self._set(columns="" if has_other_axes else self._options.columns)

    def _pick_layer(self) -> None:
        everything = tr("All the layers")
        if answer := ask.one(self, tr("Convert all the layers, or one"), [everything, *self._layer_names]):
            self._set(layer="" if answer == everything else answer, columns="")

    def _show_views(self, whole: bool) -> None:
        shown, hidden = (self._for_drawings, self._for_rows) if whole else (self._for_rows, self._for_drawings)
        for view in [*hidden, *shown]:
            view.setHidden(view in hidden)

    def _show_settings(self) -> None:
        for key, choice in self._settings.items():
            choice.select(getattr(self._options, key))
        for made in self._extra:
            made.setEnabled(self.job is not None)
        self.save.setEnabled(bool(self.job or self.drawing_job))
        self.layer.setHidden(len(self._layer_names) < 2)

    def _drawing_planner(self) -> Callable[[Drawing, System, Progress], DrawingJob]:
        """With the settings as they are now, for use off the GUI thread."""
        target, choice = self.route.target, self.route.operation
        heights, axes = self.heights.choice, self._options.axes
        return lambda drawing, source, progress: DrawingJob.plan(
            drawing, source, target, choice, progress, heights, axes
        )

    def _convert(self) -> None:
        given, options, route, style = self._input, self._options, self.route, self.style_choices.style
        source, target, choice, stated = route.source, route.target, route.operation, route.source_is_stated
        heights, known, plan_drawing = self.heights.choice, self._drawing, self._drawing_planner()
        self.job = self.drawing_job = None
        self.model.clear()
        self.features.clear()
        self.map.display([])
        self.remarks.clear()
        self.notice.tell()
        self._show_settings()

        def work(progress: Progress) -> Iterator[Callable[[], None]]:
            """Each item is the next thing for the GUI thread to do."""
            if isinstance(given, Path) and registry.holds_features(given):
                answer = source if stated else None
                drawing = known if known and known.is_read_as(options, answer) else read_drawing(given, options, answer)
                yield partial(self._read, drawing)
                if not drawing.is_point_list:
                    own = drawing_system(drawing, answer)
                    yield partial(route.show_source, own)
                    yield partial(self._converted_drawing, plan_drawing(drawing, own, progress))
                    return
            table, declared = (
                (text_table(given, options), None)
                if isinstance(given, str)
                else points_table(given, options, source if stated else None, source)
            )
            system = declared or source
            table = unfolded(table, system, options)
            head = table.head()
            yield lambda: self._opened(head, system)
            reader = PointReader(table, system, options)
            yield lambda: self.preview.set_roles(reader.layout.roles)
            job = Job.plan(reader, target, choice, style, progress, heights)
            if job.conversion.heights.assumed and (change := job.height_change()) is not None:
                yield partial(self._ask_heights, change)
                return
            for block in job.blocks(progress):
                yield partial(self.model.append, block)
                if job.rows >= MOST_SHOWN:
                    break
            yield lambda: self._converted(job)

        if given:
            self.tasks.start("convert", tr("Converting…"), work, lambda step: step(), self._failed)

    def _opened(self, head: Chunk, system: System) -> None:
        self._show_views(whole=False)
        self.preview.display(head, system, self._options.columns)
        self.route.show_source(system)

    def _read(self, drawing: Drawing) -> None:
        self._drawing, self._layer_names = drawing, self._layer_names or list(drawing.layers)
        self.layers.display(drawing)
        self._show_views(whole=not drawing.is_point_list)
        self._show_settings()

    def _converted_drawing(self, job: DrawingJob) -> None:
        if job.conversion.heights.assumed and job.height_change is not None:
            self._ask_heights(job.height_change)
            return
        self.drawing_job, outcome = job, job.outcome
        self._show_settings()
        self.features.display(job)
        self.map.display_places(job.places)
        self._remark([count_features(outcome)], job.notes)
        if warnings := outcome.faults[:1] or job.warnings:
            self.notice.warn(" ".join(warnings))

    def _remark(self, remarks: list[str], notes: list[str]) -> None:
        if not self.route.is_chosen:
            remarks.append(tr("No system has been chosen here, so the project's is used: check both above."))
        self.remarks.setText(" ".join([*remarks, *(note.rstrip(".") + "." for note in notes)]))

    def _ask_heights(self, change: float) -> None:
        self.heights.ask(change, in_plane=isinstance(self.route.source, Planar))

    def _converted(self, job: Job) -> None:
        self.job = job
        self._show_settings()
        self.map.display(self.model.blocks)
        remarks = [count_rows(job)]
        if job.rows >= MOST_SHOWN:
            remarks.append(tr("Only these are shown; saving converts the whole file."))
        self._remark(remarks, job.notes)
        if job.summary or job.failed:
            outside = " ".join(job.warnings[:1] + job.further_warnings)
            self.notice.warn(self.model.first_fault(job.reader.table) or outside)

    def _failed(self, error: IsocolError) -> None:
        option = error.option if isinstance(error, Question) else ""
        self.notice.warn(f"{error} {advice_for(option)}")
        choices = error.choices if isinstance(error, Question) and option in ("layer", "decimal", "encoding") else ()
        if choices and (answer := ask.one(self, str(error), choices)):
            self._set(**{option: answer})

    def _save(self) -> None:
        formats = self.drawing_job.formats if self.drawing_job else output_formats()
        if not (chosen := ask_output(self, self._input, formats)):
            return
        (path, kind), drawing, whole = chosen, self._drawing, self.drawing_job
        adds_columns = self.style_choices.adds_columns or self._options.columns
        if whole:
            write = saving_drawing(lambda _: whole, path, kind)
        elif drawing and kind not in registry.point_writers() and not adds_columns:
            write = saving_drawing(partial(self._drawing_planner(), drawing, self.route.source), path, kind)
        else:
            assert self.job
            write = saving_rows(self.job, path, kind)

        def saved(result: tuple[list[str], bool]) -> None:
            remarks, is_warning = result
            say = self.notice.warn if is_warning else self.notice.tell
            say(" ".join([tr("Saved {}.").format(path.name), *remarks]))

        self.tasks.start("save converted", tr("Saving…"), write, saved, self.notice.warn)

    def _add_points(self) -> None:
        assert self.job
        project = self._document.project
        points, notes = self.job.as_points(self.model.blocks, project.zone.datum, project.surface)
        self._document.add_points(points)
        self.notice.tell(" ".join([tr("Points added: {}.").format(len(points)), *notes]))

    def _working(self) -> None:
        from isocol.reports.coursework import single
        from isocol.reports.steps.conversion import conversion_steps
        from isocol_gui.map.printing.report_viewer import ReportViewer

        assert self.job
        conversion, (block, index) = self.job.conversion, self.model.locate(self.table.row)
        if index in block.faults:
            raise IsocolError(block.faults[index])
        name, point = str(block.batch.names[index] or block.batch.lines[index]), block.batch.points.row(index)
        has_height = bool(block.batch.has_height[index])
        report = single(
            tr("Point {}").format(name),
            lambda work: conversion_steps(work, conversion, point, name=name, has_height=has_height),
        )
        ReportViewer(self, report, self._document.project).show()
