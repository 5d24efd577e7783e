"""An office's list of local systems, imported and used by name."""

from pathlib import Path

import pyproj
import pytest

from isocol.formats.names import system_named
from isocol.formats.saved import records
from tests.support import FAULTS, OUTSIDE, needs_outside

GOST = "23.57,-140.95,-79.8,0,0.35,0.79,-0.22"


def zone(number, shift=GOST):
    place = f"+lon_0={32.5 + 3 * number} +x_0={number}250000 +y_0=-5700000"
    return f"+proj=tmerc +lat_0=0 +k=1 {place} +ellps=krass +towgs84={shift} +units=m"


def by_proj(number, lat, lon):
    return pytest.approx(pyproj.Proj(zone(number).replace(f"+towgs84={GOST}", ""))(lon, lat)[::-1], abs=1e-4)


@pytest.fixture
def imported(isocol):
    Path("list.txt").write_text(f"50;1;{zone(1)}\n50;2;{zone(2)}\n")
    assert isocol("systems", "import", "list.txt")[0] == 0


def test_mapinfo_with_an_affine_system(isocol, converted):
    assert isocol("systems", "import", FAULTS / "MAPINFOW.PRJ")[0] == 0
    region = converted("lat,lon\n55.77,38.16", "--from", "sk42", "--to", "МСК-00")
    assert region.point == pytest.approx((483115.551, 2228660.338), abs=6e-4)
    town = converted("lat,lon\n55.75,37.62", "--from", "sk42", "--to", "Город")
    assert town.point == pytest.approx((2823.995, 2264.223), abs=6e-4)


@pytest.mark.usefixtures("imported")
class TestOneRegion:
    @pytest.mark.parametrize("name", ["МСК-50 зона 2", "msk50 z2", "мск 50, зона 2", "MCK-50 zone 2", "мск-50 2 зона"])
    def test_spellings(self, converted, name):
        assert converted("lat,lon\n55.7,36", "--from", "sk42", "--to", name).point == by_proj(2, 55.7, 36)

    def test_the_zone_comes_from_the_longitude_and_from_the_prefix(self, converted):
        there = converted("lat,lon\n55.7,36\n55.7,38", "--from", "sk42", "--to", "МСК-50")
        found = [(float(row["x"]), float(row["y"])) for row in there.rows]
        assert found == [by_proj(1, 55.7, 36), by_proj(2, 55.7, 38)]
        back = converted("x,y\n" + "\n".join(f"{x},{y}" for x, y in found), "--from", "msk50", "--to", "sk42")
        assert [float(row["lon"]) for row in back.rows] == pytest.approx([36, 38], abs=1e-8)

    def test_a_prefix_of_no_zone_fails(self, isocol):
        Path("in.csv").write_text("x,y\n480000,2228660\n480000,3228660")
        assert isocol("convert", "in.csv", "--from", "МСК-50", "--to", "sk42")[0] == 1

    def test_the_list_shows_the_shift_and_a_namesake_replaces_nothing(self, isocol, converted):
        before = converted("lat,lon\n55.7,38", "--from", "wgs84", "--to", "msk50 z2").point
        Path("other.txt").write_text(f"МСК-50 зона 2;{zone(2, '28,-130,-95')}", "cp1251")
        assert "under a new one" in isocol("systems", "import", "other.txt")[2]
        listing = isocol("systems", "list")[1]
        assert "-140.95" in listing
        assert "-130" in listing
        assert converted("lat,lon\n55.7,38", "--from", "wgs84", "--to", "msk50 z2").point == before

    def test_another_spelling_does_not_take_the_name(self, isocol, converted):
        before = converted("lat,lon\n55.7,38", "--from", "wgs84", "--to", "msk50").point
        Path("other.txt").write_text("".join(f"MSK50_zone{n};{zone(n, '28,-130,-95')}\n" for n in (1, 2)))
        assert "under a new one" in isocol("systems", "import", "other.txt")[2]
        assert converted("lat,lon\n55.7,38", "--from", "wgs84", "--to", "msk50").point == before

    @pytest.mark.parametrize(("name", "cause"), [("50.1", "may be any of these"), ("msk50 z3", "its zones are 1, 2")])
    def test_a_name_that_settles_nothing(self, isocol, name, cause):
        Path("other.txt").write_text(f"МСК-50.1;{zone(3)}", "utf-8")
        assert isocol("systems", "import", "other.txt")[0] == 0
        status, _, err = isocol("export", name)
        assert status == 2
        assert cause in err

    def test_a_saved_region_outlives_the_library(self, isocol):
        record = records.dump_system(system_named("МСК-50"))
        assert isocol("systems", "remove", "msk 50")[0] == 0
        assert isocol("systems", "list")[1] == ""
        assert records.load_system(record).grid_at(55.7, 38).projection.forward(55.7, 38) == by_proj(2, 55.7, 38)


@pytest.mark.parametrize(
    ("districts", "cause"), [("PR", "may be any of these"), ("R", "СК-63 район Р зона 2"), ("PD", "")]
)
def test_a_cyrillic_letter_is_the_district_that_it_looks_like(isocol, districts, cause):
    lines = (f"СК-63 район {letter} зона 2;{zone(number)}\n" for number, letter in enumerate(districts, 1))
    Path("list.txt").write_text("".join(lines), "utf-8")
    assert isocol("systems", "import", "list.txt")[0] == 0
    status, out, err = isocol("export", "СК-63 район Р зона 2")
    assert status == (2 if cause else 0)
    assert cause in err
    assert cause or "район P" in out


def test_a_folder_with_one_bad_file(isocol, converted):
    Path("prj").mkdir()
    for number in (1, 2):
        Path(f"prj/msk50_z{number}.prj").write_text(pyproj.CRS(zone(number)).to_wkt("WKT1_GDAL"))
    Path("prj/empty.prj").write_text("nothing")
    status, _, err = isocol("systems", "import", "prj")
    assert status == 1
    assert "empty.prj" in err
    assert converted("lat,lon\n55.7,38", "--from", "sk42", "--to", "МСК-50").point == by_proj(2, 55.7, 38)


@needs_outside
def test_a_list_in_circulation(isocol, converted):
    path = OUTSIDE / "local-systems-list.txt"
    isocol("systems", "import", path)
    line = next(line for line in path.read_text("utf-8-sig").splitlines() if line.startswith("50;2;"))
    expected = pyproj.Transformer.from_crs(4326, line.split(";")[2]).transform(55.77, 38.16)[::-1]
    assert converted("lat,lon\n55.77,38.16", "--from", "wgs84", "--to", "МСК-50").point == pytest.approx(
        expected, abs=2e-3
    )


@pytest.mark.parametrize(
    "text",
    [
        "Site;" + zone(2).replace(" +x_0", "\n    +x_0"),
        "Site;" + zone(2).replace(" +x_0", ";+x_0") + ";a comment",
        "Site;+x_0=2250000 " + zone(2).replace(" +x_0=2250000", ""),
        "Site;" + zone(2).replace(" ", "\u00a0").replace("-", "−"),
        f"Site,{zone(2)},,\n,,,",
        f'proj,name\n"{zone(2)}",Site',
        f"{zone(2)}\tSite",
    ],
    ids=["wrapped", "cells", "order", "typography", "empty cells", "name last", "name after a tab"],
)
def test_a_proj_string_is_read_whole(isocol, converted, text):
    Path("list.txt").write_text(text, "utf-8")
    assert "Passed over" not in isocol("systems", "import", "list.txt")[2]
    assert converted("lat,lon\n55.7,38", "--from", "sk42", "--to", "Site").point == by_proj(2, 55.7, 38)


def test_an_endless_line_is_no_system(isocol):
    Path("list.txt").write_text(f"{'x' * 140_000};{zone(2)}")
    assert "holds no plane system" in isocol("systems", "import", "list.txt")[2]
