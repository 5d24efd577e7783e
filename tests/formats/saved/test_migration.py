"""Version 1 held a single zone beside its split. Whatever state the two were in, the file means what it meant."""

import json
from pathlib import Path

import numpy as np
import pytest
from pyproj import Proj, Transformer

from isocol.formats.names import system_named
from isocol.formats.saved.project_file import load_project, save_project
from isocol.survey.points import locate
from isocol.systems.base import Coordinates
from tests.support import DATA

SAVED = DATA / "saved" / "v1"
PLACE = (50.5, 40.0)  # in the first zone of the split


def by_proj(zone, lat, lon):
    """X, Y from a Lambert zone's record."""
    p = zone["projection"]
    arc = p["scale"] * Proj(proj="tmerc", ellps="krass")(0, p["lat0"])[1]
    conic = Proj(proj="lcc", lat_0=p["lat0"], lat_1=p["lat0"], lon_0=p["lon0"], k_0=p["scale"], ellps="krass")
    east, north = conic(lon, lat)
    return north + (arc if p["x0"] is None else p["x0"]), east + p["y0"]


def old_file(single, shown):
    """With a point, a direct line and a parcel typed in the single zone."""
    record = json.loads((SAVED / "split.isocol").read_bytes())
    second = record["split"]["zones"][1]
    edited = second | {"projection": second["projection"] | {"x0": 200_000.0, "y0": 300_000.0}}
    record["zone"] = {"undivided": record["zone"], "opened": second, "edited": edited}[single]
    record["view"]["split"] = shown
    x, y = by_proj(record["zone"], *PLACE)
    record["points"] = [{"name": "P", "a": x, "b": y, "plane": True}, {"name": "G", "a": PLACE[0], "b": PLACE[1]}]
    record["lines"] = [{"start": "G", "length": 1000.0, "direction": 90.0}]
    record["parcels"] = [{"vertices": [{"a": x, "b": y}, {"a": x + 100, "b": y}, {"a": x, "b": y + 100}]}]
    key = {"meridian": 39.2, "x0": 20000, "y0": 20000}
    record["systems"] = [{"kind": "key", "name": "Town", "key": key, "datum": "sk42"}]
    Path("old.isocol").write_text(json.dumps(record))
    return record


def plane(name, lat, lon):
    return system_named(name).from_geodetic(Coordinates.single(lat, lon)).first()[:2]


@pytest.mark.parametrize("shown", [True, False])
@pytest.mark.parametrize("single", ["undivided", "opened", "edited"])
@pytest.mark.parametrize("name", ["old.isocol", "saved again.isocol"])
def test_every_state_of_a_split(single, shown, name):
    record = old_file(single, shown)
    first, second = record["split"]["zones"]
    save_project(load_project(Path("old.isocol")), Path("saved again.isocol"))
    assert plane(name, *PLACE) == pytest.approx(by_proj(first if shown else record["zone"], *PLACE), abs=1e-6, rel=0)
    assert plane(f"{name}:2", *PLACE) == pytest.approx(by_proj(second, *PLACE), abs=1e-6, rel=0)
    assert plane(f"{name}:Town", 0, 39.2) == pytest.approx((20000, 20000), abs=1e-6)

    project = load_project(Path(name))
    geodetic = locate(project.points, project.system)[0]
    assert np.column_stack([geodetic.a, geodetic.b]) == pytest.approx(np.array([PLACE] * 2), abs=1e-10)
    assert project.parcels[0].figure(project.system).corners[0][0] == pytest.approx(PLACE, abs=1e-10)
    end, (x, y) = project.lines[0].solve(project.system, project.named).end, by_proj(record["zone"], *PLACE)
    assert by_proj(record["zone"], end.lat, end.lon) == pytest.approx((x, y + 1000), abs=1e-5, rel=0)
    kept = [zone for system in (project.system, *project.systems) for zone in getattr(system, "zones", ())]
    assert len(kept) == (2 if (single, shown) == ("opened", True) else 3)
    assert project.second is None or project.second.title == project.systems[-1].title


def test_points_on_a_datum_that_the_split_does_not_have_are_converted():
    record = old_file("undivided", True)
    record["zone"]["datum"] = "wgs84"
    Path("old.isocol").write_text(json.dumps(record))
    point = load_project(Path("old.isocol")).named["G"]
    expected = Transformer.from_pipeline("EPSG:5044").transform(*PLACE, direction="INVERSE")
    assert (point.a, point.b) == pytest.approx(expected, abs=1e-8)


@pytest.mark.parametrize(("name", "published"), [("coursework", True), ("imported", True), ("gauss-kruger", False)])
def test_imported_and_state_zones_become_locked(name, published):
    assert load_project(SAVED / f"{name}.isocol").zone.published == published
