"""What the File menu exports and imports."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from isocol.errors import IsocolError, Progress
from isocol.formats import grid_files, layer_files
from isocol.formats.definitions.importing import zone_from_system
from isocol.geodesy.angles import parse_angle
from isocol.i18n import tr
from isocol.project.project import Project
from isocol.reports.coursework import project_report
from isocol.reports.document import Report
from isocol.reports.passport import passport
from isocol.systems.base import System
from isocol.zones.zone import ZoneSet
from isocol_gui.map.printing.map_sheet import save_map
from isocol_gui.map.printing.report_files import save_report
from isocol_gui.map.printing.report_viewer import report_kinds
from isocol_gui.pickers.system_picker import pick_system
from isocol_gui.shell.definitions import DefinitionsDialog
from isocol_gui.widgets import ask

if TYPE_CHECKING:
    from isocol_gui.shell.window import MainWindow


def _export(
    window: "MainWindow", kinds: tuple[str, ...], write: Callable[[Project, Path, Progress], list[str] | None]
) -> None:
    project = window.document.project
    if not (chosen := ask.save_file(window, project.system.name, *kinds)):
        return
    path = chosen[0]

    def done(notes: list[str] | None) -> None:
        saved = tr("Saved {}.").format(path.name)
        ask.tell(window, "\n".join([saved, *notes])) if notes else window.document.said.emit(saved)

    window.tasks.start(f"export {path}", tr("Saving…"), lambda progress: write(project, path, progress), done)


def export_map(window: "MainWindow") -> None:
    look = None if window.map.view.fitted else window.map.view.viewport_now
    _export(
        window, ("PDF (*.pdf)", "PNG (*.png)", "SVG (*.svg)"), lambda project, path, _: save_map(project, path, look)
    )


def export_layers(window: "MainWindow") -> None:
    kinds = ("GeoPackage (*.gpkg)", "GeoJSON (*.geojson)", "Shapefile (*.shp)", "KML (*.kml)", "DXF (*.dxf)")
    _export(window, kinds, lambda project, path, _: layer_files.export_layers(project, path))


def export_raster(window: "MainWindow") -> None:
    _export(window, ("GeoTIFF (*.tif)",), lambda project, path, _: grid_files.export_raster(project, path))


def export_grid(window: "MainWindow") -> None:
    if step := ask.text(window, tr("Step of the grid in latitude and longitude, such as 0°30′"), "0°30′", parse_angle):
        kinds = (tr("CSV, UTF-8 (*.csv)"), tr("Excel workbook (*.xlsx)"))
        _export(window, kinds, lambda project, path, _: grid_files.export_grid(project.system, path, parse_angle(step)))


def _export_report(window: "MainWindow", build: Callable[[Project, Progress], Report]) -> None:
    _export(
        window, report_kinds(), lambda project, path, progress: save_report(build(project, progress), project, path)
    )


def export_passport(window: "MainWindow") -> None:
    _export_report(window, passport)


def export_solutions(window: "MainWindow") -> None:
    _export_report(window, project_report)


def export_definition(window: "MainWindow") -> None:
    DefinitionsDialog(window, window.document).ask()


def import_definition(window: "MainWindow", system: System | None = None) -> None:
    system = system or pick_system(
        window, window.document, None, tr("The system becomes the zone, and its isocols are shown."), page=1
    )
    try:
        if isinstance(system, ZoneSet):
            window.document.set_system(tr("Import"), system)
        elif system:
            zone, notes = zone_from_system(system, window.document.project.whole.territory)
            window.document.set_system(tr("Import"), zone)
            window.zone.notice.tell(" ".join(notes))
    except IsocolError as error:
        ask.tell(window, error)
