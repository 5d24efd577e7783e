import pyproj
import pytest

from tests.sweep import passes, register


@pytest.mark.parametrize("kind", register.KINDS)
def test_no_silent_disagreement_with_proj_and_gdal(kind, tmp_path):
    (folder := tmp_path / "files").mkdir()
    found = {name: passes.sweep(definition, area, folder) for name, definition, area in register.sample(kind, 4)}
    assert {name: wrong for name, verdicts in found.items() if (wrong := passes.disagreements(verdicts))} == {}
    agreeing = {step for verdicts in found.values() for step, verdict in verdicts.items() if verdict == passes.AGREES}
    assert {"read table", "write table", "read gpkg", "write wkt2", "write proj"} <= agreeing  # refusing all won't do


@pytest.mark.parametrize(
    "name",
    [
        "EPSG:7682",  # with heights, which in a .prj changes its name
        "EPSG:9311",  # on a sphere, which a GeoPackage's WKT1 does not say
        "ESRI:102035",  # likewise
        "ESRI:102061",  # skewed, on a datum whose name makes GDAL read its WKT1 as ESRI's
        "EPSG:2342 bound",  # on an ellipsoid whose MapInfo number GDAL does not know
        "ESRI:104874 bound",  # on a moon of Jupiter
    ],
)
def test_a_system_that_a_format_garbles(name, tmp_path):
    (folder := tmp_path / "files").mkdir()
    code, _, bound = name.partition(" ")
    definition = register.bound(code) if bound else code
    verdicts = passes.sweep(definition, pyproj.CRS(code).area_of_use, folder)
    assert verdicts
    assert passes.disagreements(verdicts) == {}
