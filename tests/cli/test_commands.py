import json
from pathlib import Path

import pyproj
import pytest

from tests.papers import LIBYA_POINTS
from tests.support import DATA, rows


@pytest.fixture
def result(isocol):
    def run(*arguments):
        status, out, err = isocol(*arguments, "--json")
        assert status == 0, err
        return json.loads(out)

    return run


def test_zone_then_convert(isocol):
    assert (
        isocol(
            "zone",
            "--projection",
            "roussilhe",
            "--bounds",
            18,
            38,
            "-9°",
            "12 E",
            "--origin",
            28,
            "1°30′",
            "-o",
            "z.isocol",
        )[0]
        == 0
    )
    Path("in.csv").write_text("name,lat,lon\n1,38,12\n2,45,12\n")
    status, out, err = isocol("convert", "in.csv", "--from", "wgs84", "--to", "z.isocol", "--decimals", 2)
    assert (status, out.splitlines()[1]) == (0, "1,4257002.23,929541.25")
    assert "warning: line 3" in err


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("--bounds", 38, 18, -9, 12), "south bound"),
        (("--bounds", 18, 38, -9, 12, "--origin", 90, 0), "pole"),
        (("--bounds", 18, 38, -9, 12, "--scale", -1), "m0"),
        (("--bounds", 18, 38, -9, 12, "--origin", -28, 179), "far side"),
        (("--bounds", 18, 38, -9, "12 61"), "under 60"),
        (("--bounds", 18, 38, -9, 12, "--datum", "mars"), "no datum"),
    ],
)
def test_bad_zones(isocol, arguments, cause):
    status, _, err = isocol("zone", "--projection", "roussilhe", *arguments, "-o", "z.isocol")
    assert (status, cause in err, Path("z.isocol").exists()) == (2, True, False)


def test_inverse_and_direct(result):
    a, d = LIBYA_POINTS["A"][2:], LIBYA_POINTS["D"][2:]
    wanted = {
        "distance": 1840168.573,
        "bearing": 134.9304,
        "geodesic_length": 1836699.940,
        "azimuth": 131.976,
        "convergence": -3.0545,
        "arc_to_chord": -360.613,
    }
    found = result("inverse", "--system", "libya", *a, *d)
    assert found.pop("geodesic_length") == pytest.approx(wanted.pop("geodesic_length"), abs=0.01)  # ends good to 5 mm
    assert found == pytest.approx(wanted, abs=1e-3)
    for line in ((1840168.573, "134°55′49.4268″"), (1836699.940, 131.97604908, "--geodesic")):
        end = result("direct", "--system", "libya", *a, *line)
        assert (end["x"], end["y"]) == pytest.approx(d, abs=0.01 if "--geodesic" in line else 2e-3)
        assert (end["lat"], end["lon"]) == pytest.approx((20.25, 24.5), abs=1e-7)


def test_a_line_across_two_state_zones(result):
    found = result("inverse", "--system", "sk42-gk", 6181724.2760, 7412088.8357, 5894731.5429, 9459994.5590)
    assert found["geodesic_length"] == pytest.approx(
        pyproj.Geod(ellps="krass").inv(37.6, 55.75, 50.4016636111, 53.1782808333)[2], abs=1e-3
    )


def test_design_compare_and_export(isocol, result):
    found = result(
        "design", "--territory", "Беларусь", "--projection", "composite", "--datum", "sk42", "-o", "b.isocol"
    )
    assert (found["max_ppm"], -found["min_ppm"], found["limit_ppm"]) == pytest.approx((341, 341, 167), rel=0.01)
    table = {row["projection"]: row for row in rows(isocol("compare", "--territory", "Belarus")[1])}
    assert float(table["composite"]["ratio_to_limit"]) == pytest.approx(341 / 167, rel=0.01)
    assert (table["utm"]["min_ppm"], table["gk-6deg"]["zones"]) == ("-400.000", "3")
    assert pyproj.CRS(isocol("export", "b.isocol", "--format", "wkt2")[1]).name == "Belarus"
    status, out, err = isocol("export", "b.isocol", "--format", "esri")
    assert (status, out) == (2, "")
    assert "--nearest" in err
    assert "--format ntv2" in err


def test_export_as_ntv2(isocol):
    assert "-o NAME.gsb" in isocol("export", "belarus", "--format", "ntv2")[2]
    status, out, err = isocol("export", "belarus", "--format", "ntv2", "-o", "b.gsb")
    assert (status, out.split()[:2]) == (0, ["b.gsb", "b.prj"])
    assert "through GDAL" in err
    assert "is also an input" in isocol("export", "b.prj", "-o", "b.gsb")[2]
    Path("b.gsb").unlink()
    assert "needs the grid b.gsb" in isocol("export", "b-ntv2.wkt")[2]


def test_design_on_the_ground_and_split(isocol, result):
    terrain = DATA / "jacksboro_3sec.tif"
    found = result(
        "design", "--territory", terrain, "--dem", terrain, "--projection", "composite", "--criterion", "airy"
    )
    assert found["rms_ppm"] < 24
    assert (found["surface"], found["limit_ppm"]) == ("ground", None)
    assert (
        result("split", "--territory", "Kyrgyzstan", "--projection", "lambert", "--tolerance", 100, "-o", "s.isocol")[
            "count"
        ]
        == 2
    )
    Path("in.csv").write_text("lat,lon\n40.06,70.82\n42.87,74.6\n")
    both = rows(isocol("convert", "in.csv", "--from", "wgs84", "--to", "s.isocol")[1])
    assert [row["zone"] for row in both] == ["1", "2"]
    assert rows(isocol("convert", "in.csv", "--from", "wgs84", "--to", "s.isocol:2")[1])[1]["x"] == both[1]["x"]


def test_areas(isocol, result):
    Path("p.csv").write_text(
        "x,y\n5.7e6,7.7e6\n5.7e6,7701000\n5701000,7701000\n5701000,7.7e6\n5.7e6,7.7e6\n5700100,7700100\n5700100,7700200\n5700200,7700200\n"
    )
    found = result("area", "p.csv", "--system", "sk42-gk", "--height", 638.3)
    scale = (
        pyproj.Proj("EPSG:28407").get_factors(*pyproj.Proj("EPSG:28407")(7700502, 5700502, inverse=True)).areal_scale
    )
    assert (found["plane_area"], found["ellipsoid_area"]) == pytest.approx((995_000, 995_000 / scale), abs=0.01)
    assert found["height_area"] / found["ellipsoid_area"] == pytest.approx(1.0002, abs=1e-7)
    Path("p.csv").write_text("x,y\n2e5,3e5\n5e5,4e5\n3e5,8e5\n")
    found = result("area", "p.csv", "--system", "kek")
    assert found["ellipsoid_area"] == pytest.approx(found["plane_area"], rel=1e-8)
    Path("p.csv").write_text("x,y\n2e5,3e5\n4e5,5e5\n4e5,3e5\n2e5,5e5\n")
    assert "crosses itself at X = 300000.000, Y = 400000.000" in isocol("area", "p.csv", "--system", "kek")[2]


def test_sheets(isocol, result):
    assert isocol("sheet", "51°40′19″", "39°11′03″", "--scale", 10000)[1] == "M-37-7-В-г-3\n"
    found, geod = result("sheet", "M-37-7"), pyproj.Geod(ellps="krass")
    assert (found["corners"][1]["y"], found["corners"][1]["x"]) == pytest.approx(
        pyproj.Proj("EPSG:28407")(39, 52), abs=1e-6
    )
    assert found["meridian_side"] == pytest.approx(geod.inv(39, 52, 39, 52 - 1 / 3)[2], abs=1e-6)
    lons = [39 + k / 2000 for k in range(1001)]
    assert found["area"] == pytest.approx(
        geod.polygon_area_perimeter(lons + lons[::-1], [52 - 1 / 3] * 1001 + [52] * 1001)[0], rel=1e-8
    )
