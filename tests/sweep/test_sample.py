import pytest

from tests.sweep import passes, register


@pytest.mark.parametrize("kind", register.KINDS)
def test_no_silent_disagreement_with_proj_and_gdal(kind, tmp_path):
    (folder := tmp_path / "files").mkdir()
    found = {name: passes.sweep(definition, area, folder) for name, definition, area in register.sample(kind, 4)}
    assert {name: wrong for name, verdicts in found.items() if (wrong := passes.disagreements(verdicts))} == {}
    agreeing = {step for verdicts in found.values() for step, verdict in verdicts.items() if verdict == passes.AGREES}
    assert {"read table", "write table", "read gpkg", "write wkt2", "write proj"} <= agreeing  # refusing all won't do
