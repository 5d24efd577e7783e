"""`isocol-gui --self-test`: one pass through each library, to show that an installation is whole."""

import tempfile
import traceback
import zipfile
from collections.abc import Callable
from pathlib import Path

from PySide6.QtWidgets import QApplication

from isocol.formats import grid_files, layer_files
from isocol.formats.boundary_files import Selection, read_territory
from isocol.formats.feature_files import read_drawing
from isocol.formats.names import system_named
from isocol.formats.saved.project_file import load_example
from isocol.formats.tables.text_tables import Options, open_table
from isocol.formats.terrain_files import read_terrain
from isocol.optimiser.goal import Goal
from isocol.optimiser.optimise import optimise
from isocol.reports.coursework import project_report
from isocol.reports.ntv2_set import save_ntv2
from isocol.reports.passport import passport
from isocol.systems.base import Coordinates
from isocol.systems.conversion import Conversion
from isocol.systems.geoid import egm96
from isocol.territories.terrain import GridHeights
from isocol.zones.distortion import statistics
from isocol_gui.map.printing.report_files import save_report
from isocol_gui.shell.window import MainWindow
from isocol_gui.state.document import Document
from isocol_gui.state.recovery import Autosave


def _window(folder: Path) -> bool:
    document = Document(load_example("algeria"))
    window = MainWindow(document, Autosave(document))
    window.show()
    last = window.workspaces.name
    for name in window.workspaces.panel_names():
        window.panel(name)
        QApplication.processEvents()
    for name in ("convert", "design"):
        window.workspaces.enter(name)
        QApplication.processEvents()
    window.grab()
    labelled = bool(window.map.view.labels and any(text == "+2000" for text, _ in window.map.view.labels.boxes))
    window.workspaces.enter(last)  # the one that the user left is remembered
    return window.close() and labelled


def _epsg(folder: Path) -> bool:
    point = Coordinates.single(6181724.276, 7412088.836)
    lat, lon, _ = Conversion.plan(system_named("EPSG:28407"), system_named("wgs84"), [point]).single(point).first()
    return abs(lat - 55.750042269) + abs(lon - 37.598125510) < 1e-7


def _shapefile(folder: Path) -> bool:
    project = load_example("libya")
    layer_files.export_layers(project, folder / "libya.shp")
    territory, _ = read_territory(folder / "libya_territory.shp", Selection(), project.zone.datum)
    return bool(abs(territory.shape.area / project.zone.region.shape.area - 1) < 1e-4)


def _geotiff(folder: Path) -> bool:
    project = load_example("belarus")
    grid_files.export_raster(project, folder / "belarus.tif", 200)
    grid, _ = read_terrain([folder / "belarus.tif"], project.zone.region, project.zone.datum, unit="m")
    middle, ppm_there = Coordinates.single(53.5, 28), -340  # the file holds distortion, read back as if it were heights
    return isinstance(grid, GridHeights) and abs(float(grid.at(middle.a, middle.b)[0]) - ppm_there) < 1


def _workbook(folder: Path) -> bool:
    grid_files.export_grid(load_example("belarus").zone, folder / "grid.xlsx", 1.0)
    return open_table(folder / "grid.xlsx", Options()).head()[1][0][:2] == ["lat", "lon"]


def _drawing(folder: Path) -> bool:
    layer_files.export_layers(load_example("libya"), folder / "libya.dxf")
    return bool(read_drawing(folder / "libya.dxf", Options()).layers)


def _geoid(folder: Path) -> bool:
    moscow = Coordinates.single(55.75, 37.62)
    return abs(float(egm96().at(moscow.a, moscow.b)[0]) - 14.458) < 1e-3


def _optimiser(folder: Path) -> bool:
    zone = load_example("belarus").zone
    return all(
        statistics(optimise(zone, Goal(family))).worst < bound
        for family, bound in (("composite", 345e-6), ("chebyshev", 245e-6))
    )


def _ntv2(folder: Path) -> bool:
    return save_ntv2(load_example("belarus").zone, folder / "belarus.gsb").miss < 1e-3


def _pdf(folder: Path) -> bool:
    project = load_example("belarus")
    save_report(passport(project), project, folder / "passport.pdf")
    data = (folder / "passport.pdf").read_bytes()
    return data.startswith(b"%PDF") and b"/FontFile" in data


def _word(folder: Path) -> bool:
    project = load_example("voronezh")
    save_report(project_report(project), project, folder / "report.docx")
    with zipfile.ZipFile(folder / "report.docx") as document:
        return b"<m:oMath>" in document.read("word/document.xml") and "word/media/image1.png" in document.namelist()


_CHECKS: dict[str, Callable[[Path], bool]] = {
    "open the window": _window,
    "resolve an EPSG code": _epsg,
    "write and read a Shapefile": _shapefile,
    "write and read a GeoTIFF": _geotiff,
    "write and read a workbook": _workbook,
    "write and read a DXF": _drawing,
    "read the geoid": _geoid,
    "optimise a zone": _optimiser,
    "write and check an NTv2 grid": _ntv2,
    "write a PDF": _pdf,
    "write a Word document": _word,
}


def self_test() -> int:
    status = 0
    with tempfile.TemporaryDirectory(prefix="isocol самопроверка ") as folder:
        for name, check in _CHECKS.items():
            try:
                passed = check(Path(folder))
            except Exception:
                traceback.print_exc()
                passed = False
            print(f"{'ok' if passed else 'FAILED':7}{name}", flush=True)
            if not passed:
                status = 1
    return status
