"""What is exported and imported. Each action imports what it needs, which keeps the start quick."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QWidget

from isocol.errors import IsocolError, Progress
from isocol.geodesy.angles import parse_angle
from isocol.i18n import tr
from isocol.project.project import Project
from isocol.systems.base import System
from isocol_gui.panel import Workbench
from isocol_gui.state.document import Document
from isocol_gui.widgets import ask
from isocol_gui.widgets.basics import Notice

if TYPE_CHECKING:
    from isocol_gui.shell.paperwork import PaperDialog

_Writer = Callable[[Project, Path, Progress], list[str] | None]
"""Writes a file, and may return notes for the user."""


class Exchange:
    """`notice` takes the notes about a layer of the map."""

    def __init__(self, parent: QWidget, bench: Workbench, notice: Notice) -> None:
        self._parent, self._bench, self._document, self._notice = parent, bench, bench.document, notice

    def _end_preview(self) -> None:
        """So that the map shows what is to be exported."""
        row = self._document.preview
        self._document.show_preview(None)
        if row and row.design is not self._document.project.system:
            ask.tell(self._parent, tr("“{}” is only previewed. To export it, press Adopt first.").format(row.title))

    def _export(self, kinds: Sequence[str], write: _Writer) -> None:
        self._end_preview()
        project = self._document.project
        chosen = ask.save_file(self._parent, project.system.name, *kinds)
        if not chosen:
            return
        path, _ = chosen

        def done(notes: list[str] | None) -> None:
            saved = tr("Saved {}.").format(path.name)
            if notes:
                ask.tell(self._parent, "\n".join([saved, *notes]))
            else:
                self._document.said.emit(saved)

        self._bench.tasks.start(f"export {path}", tr("Saving…"), lambda progress: write(project, path, progress), done)

    def export_map(self) -> None:
        from isocol_gui.map.printing.map_page import save_map
        from isocol_gui.map.printing.page_preview import PagePreview

        self._end_preview()
        view = self._bench.map
        look = None if view.fitted and view.work is None else view.viewport_now
        preview = PagePreview(self._parent, self._document.project, look)
        if preview.ask():
            look, style, kinds = preview.look, preview.page_style, ("PDF (*.pdf)", "PNG (*.png)", "SVG (*.svg)")
            self._export(kinds, lambda project, path, _: save_map(project, path, look, style))

    def export_layers(self) -> None:
        from isocol.formats import layer_files, registry

        kinds = [writer.file_filter for writer in registry.layer_writers()]
        self._export(kinds, lambda project, path, _: layer_files.export_layers(project, path))

    def export_raster(self) -> None:
        from isocol.formats import grid_files
        from isocol.formats.filetypes.geotiff import GeoTiff

        self._export([GeoTiff().file_filter], lambda project, path, _: grid_files.export_raster(project, path))

    def export_grid(self) -> None:
        from isocol.formats import grid_files

        prompt = tr("Step of the grid in latitude and longitude, such as 0°30′")
        if step := ask.text(self._parent, prompt, "0°30′", parse_angle):
            kinds = [writer.file_filter for writer in grid_files.grid_writers()]
            self._export(
                kinds, lambda project, path, _: grid_files.export_grid(project.system, path, parse_angle(step))
            )

    def _export_report(self, make_dialog: "Callable[[QWidget, Document], PaperDialog]") -> None:
        from isocol_gui.map.printing.report_files import report_kinds, save_report

        self._end_preview()
        dialog = make_dialog(self._parent, self._document)
        build = dialog.build
        if dialog.ask():
            self._export(
                report_kinds(), lambda project, path, progress: save_report(build(project, progress), project, path)
            )

    def export_passport(self) -> None:
        from isocol_gui.shell.paperwork import PassportDialog

        self._export_report(PassportDialog)

    def export_solutions(self) -> None:
        from isocol_gui.shell.paperwork import CourseworkDialog

        self._export_report(CourseworkDialog)

    def export_definition(self) -> None:
        from isocol_gui.shell.definitions import DefinitionsDialog

        DefinitionsDialog(self._parent, self._document).ask()

    def export_ntv2(self) -> None:
        from isocol_gui.shell.ntv2 import save_grid

        self._end_preview()
        save_grid(self._parent, self._bench.tasks, self._document.project.system, partial(ask.tell, self._parent))

    def choose_definition(self) -> None:
        from isocol_gui.pickers.system_picker import Page, pick_system

        prompt = tr("The system becomes the zone, and its isocols are shown.")
        if system := pick_system(self._parent, self._document, None, prompt, Page.REGISTER):
            self.import_definition(system)

    def import_definition(self, system: System) -> None:
        from isocol_gui.pickers.taking import take_system

        try:
            take_system(self._document, system)
        except IsocolError as error:
            ask.tell(self._parent, error)

    def choose_overlay(self) -> None:
        from isocol_gui.pickers.questions import ask_boundary_file

        if path := ask_boundary_file(self._parent):
            self.add_overlay(path)

    def add_overlay(self, path: Path) -> None:
        from isocol.formats.overlay_files import read_overlay
        from isocol_gui.pickers.questions import FileReading, answered_options

        document = self._document
        datum = document.zone.datum
        FileReading(self._parent, self._bench.tasks, document, self._notice).run(
            lambda answers, _: read_overlay(path, datum, answered_options(answers), answers.get("system")),
            lambda overlay: document.edit(tr("Layers"), overlays=(*document.project.overlays, overlay)),
        )
