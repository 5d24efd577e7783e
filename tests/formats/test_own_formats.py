"""A format is one class and one line in the list. Two are defined here, and used for all that they can do."""

import zipfile
from pathlib import Path

import pyproj
import pytest
import shapely

from isocol.formats import layer_files, registry
from isocol.formats.boundary_files import Selection, read_territory
from isocol.formats.filetypes.base import FeatureReader, LayerWriter, Placement, TableReader, TableWriter
from isocol.formats.gis.features import Features
from isocol.formats.saved.project_file import load_example
from isocol.formats.tables.text_tables import ListTable
from isocol.systems.datums import WGS84_DATUM
from isocol.systems.foreign import foreign_system


class Cards(TableReader, TableWriter):
    """A line of `heading=value` pairs for each point."""

    key, title, endings, signature = "cards", "Point cards", (".cards",), b"CARDS"

    def read_table(self, path, options):
        cards = [dict(pair.split("=") for pair in line.split()) for line in path.read_text().splitlines()[1:]]
        return ListTable(path.name, [list(cards[0]), *(list(card.values()) for card in cards)])

    def write_table(self, path, blocks):
        lines = ["CARDS"]
        for columns in blocks:
            pairs = [[f"{column.heading}={cell}" for cell in column.cells] for column in columns]
            lines += map(" ".join, zip(*pairs, strict=True))
        path.write_text("\n".join(lines))


class Sketch(FeatureReader, LayerWriter):
    """A system's code, and then a line of `name;WKT` for each shape."""

    key, title, endings, placement = "sketch", "Sketch", (".sketch",), Placement.WGS84

    def layers(self, dataset):
        code, *lines = dataset.path.read_text("utf-8").splitlines()
        names, shapes = zip(*(line.split(";") for line in lines), strict=True)
        features = Features(dataset.name, foreign_system(code), list(shapely.from_wkt(shapes)), {"name": list(names)})
        return {"sketch": lambda: features}

    def write_layers(self, path, layers):
        named = [pair for layer in layers for pair in zip(layer.fields["name"], layer.shapes, strict=True)]
        path.write_text("\n".join(["EPSG:4326", *(f"{name};{shape.wkt}" for name, shape in named)]), "utf-8")


@pytest.fixture(autouse=True)
def listed(monkeypatch):
    monkeypatch.setattr(registry, "FILE_FORMATS", [*registry.FILE_FORMATS, Cards(), Sketch()])


@pytest.mark.parametrize("name", ["in.cards", "in.txt"])
def test_a_table_is_known_by_its_signature_and_written_by_its_ending(isocol, name):
    Path(name).write_text("CARDS\nname=A lat=55.75 lon=37.6")
    assert isocol("convert", name, "--from", "sk42", "--to", "sk42-gk", "-o", "out.cards")[0] == 0
    east, north = pyproj.Proj("EPSG:28407")(37.6, 55.75)
    assert Path("out.cards").read_text() == f"CARDS\nname=A x={north:.4f} y={east:.4f}"


def test_a_layer_comes_out_of_an_archive_with_its_system_and_is_written_by_its_key(isocol):
    with zipfile.ZipFile("in.zip", "w") as archive:
        archive.writestr("plans/a.sketch", "EPSG:32637\nA;POINT (410000 6180000)")
    assert isocol("convert", "in.zip", "--to", "wgs84", "--format", "sketch", "-o", "out")[0] == 0
    name, shape = Path("out").read_text().splitlines()[1].split(";")
    assert name == "A"
    wanted = pyproj.Proj("EPSG:32637")(410000, 6180000, inverse=True)
    assert shapely.from_wkt(shape).coords[0] == pytest.approx(wanted, abs=1e-9)


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.cards", "CARDS\nlat=50 lon=30\nlat=50 lon=32\nlat=51 lon=32"),
        ("a.sketch", "EPSG:4326\nfield;POLYGON ((30 50, 32 50, 32 51, 30 50))"),
    ],
)
def test_both_give_boundaries(name, text):
    Path(name).write_text(text)
    territory, _ = read_territory(Path(name), Selection(), WGS84_DATUM)
    assert territory.shape.bounds == pytest.approx((30, 50, 32, 51))


def test_a_project_is_exported_in_it():
    project = load_example("voronezh")
    layer_files.export_layers(project, Path("out.sketch"))
    assert f"\n{project.points[0].name};POINT" in Path("out.sketch").read_text("utf-8")


def test_help_messages_and_filters_name_them(isocol):
    assert ".sketch" in isocol("convert", "--help")[1]
    refusal = isocol("convert", "in.csv", "--to", "wgs84", "-o", "out.abc")[2]
    assert all(ending in refusal.partition("Use one of:")[2] for ending in (".csv", ".cards", ".sketch"))
    assert {"*.cards", "*.sketch"} <= set(registry.points_filter().split())
    assert "*.sketch" in registry.boundaries_filter()
    assert "*.cards" in registry.terrain_filter()
    assert registry.point_writers()["cards"].file_filter == "Point cards (*.cards)"
