import io
import json
import sys
import zipfile
from pathlib import Path

import numpy as np
import openpyxl
import pyogrio.raw
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st

from isocol import IsocolError
from isocol.formats.names import system_named
from isocol.formats.tables.point_reader import PointReader
from isocol.formats.tables.text_tables import Options, SeparatedTable
from isocol.formats.tables.writers import number_cells
from tests.support import INPUTS, rows

TO_PLANE = ("--from", "sk42", "--to", "sk42-gk")


def numbers(table, *keys):
    return [float(row[key]) for row in table for key in keys]


def read(content, system="sk42", **options):
    table = SeparatedTable("test", content if isinstance(content, bytes) else content.encode(), Options(**options))
    return PointReader(table, system_named(system), Options(**options)).whole()


@pytest.mark.parametrize(
    "name", ["points.csv", "points-excel-ru.csv", "points-unicode-text.txt", "points-split-dms.txt"]
)
def test_files_as_offices_save_them(isocol, name):
    status, out, _ = isocol("convert", INPUTS / name, *TO_PLANE)
    found, expected = rows(out), rows(INPUTS / "points-expected.csv")
    assert status == 0
    assert [row["name"].replace("_", " ") for row in found] == [row["name"] for row in expected]
    assert numbers(found, "x", "y") == pytest.approx(numbers(expected, "x", "y"), abs=2e-4)


def test_a_catalogue_with_two_zones(isocol):
    _, out, _ = isocol("convert", INPUTS / "plane-catalogue.csv", "--from", "sk42-gk", "--to", "sk42")
    assert numbers(rows(out), "lat", "lon") == pytest.approx(
        numbers(rows(INPUTS / "points.csv"), "lat", "lon"), abs=2e-9
    )


def test_a_missing_prefix(isocol):
    status, out, err = isocol("convert", INPUTS / "plane-no-prefix.csv", "--from", "sk42-gk", "--to", "sk42")
    assert (status, out, "sk42-gk:7" in err) == (1, "name,lat,lon\nA,,\n", True)
    out = isocol("convert", INPUTS / "plane-no-prefix.csv", "--from", "sk42-gk:7", "--to", "sk42", "--decimals", 0)[1]
    assert out == "name,lat,lon\nA,55.750000,37.600000\n"


def test_bad_rows_keep_their_place(isocol):
    status, out, err = isocol("convert", INPUTS / "points-bad-rows.csv", *TO_PLANE)
    assert status == 1
    assert [(row["name"], bool(row["x"])) for row in rows(out)] == [
        ("A", True),
        ("B", False),
        ("C", False),
        ("'=1+2", True),
    ]
    assert "line 3: Latitude 95" in err
    assert "line 4: lon: The value is missing" in err


@pytest.mark.parametrize(
    "text",
    [
        "A,51.5,39.25",
        "1 51.5 39.25\n2 51.6 39.3",
        "A 51,5 39,25\nB 51,6 39,3",
        "sep=|\nL|B\n39.25|51.5",
        "# survey of 2020\r\rИмя;В;L\rA;51,5;39,25\r",
        'name,lat,lon\n"two\nlines, ""quoted""",51.5,39.25',
        'name,lat,lon\n"stray,51.5,39.25\nB,51.6,39.3',
        "N;Широта;;;Долгота;;\n;°;′;″;°;′;″\n1;51;30;0;39;15;0",
        "id,lat_deg,lat_min,lat_sec,lon_deg,lon_min,lon_sec\n1,51,30,0,39,15,0",
        "A 51 30 00.0 N 39 15 00.0 E",
        "39°15′E\t51°30′N",
        "Пункт 1    51.5    39.25\nПункт 22   51.6    39.3",
        "Point,Latitude (deg),Longitude (deg)\n#1,51.5,39.25",
        "№;B;L\n1;2;3\nA;51.5;39.25",
        "Пункт;Широта;мин.;сек.;Долгота;м;с\nA;51°;30′;0″;39°;15′;0″",
        "A,51,30,00.0,39,15,00\nB,51,31,10.5,39,16,20",
        "A,E,39,15,0.0,N,51,30,0",
        "1,101,51.5,39.25\n2,102,51.6,39.3",
        "name,lat,lon,NS,EW\nA,51.5,39.25,N,E",
        "name,Lat (DD.MMSS),Lon (DD.MMSS)\nA,51.3,39.1500",
    ],
)
def test_layouts(text):
    assert read(text).points.first()[:2] == pytest.approx((51.5, 39.25))


@pytest.mark.parametrize(
    ("name", "encoding"),
    [("Репер-3", page) for page in ("cp1251", "cp866", "koi8-r", "utf-16-le", "utf-16-be", "utf-8-sig")]
    + [("ПУНКТ", "cp1251"), ("Münster Süd", "cp1252"), ("Besançon", "cp1252"), ("Münster Süd", "cp850")],
)
def test_encodings(name, encoding):
    assert read(f"name;lat;lon\n{name};51.5;39.25\n".encode(encoding)).names == [name]


def first_row(text, system):
    reader = PointReader(SeparatedTable("test", text.encode(), Options()), system_named(system), Options())
    return next(reader.batches()).points.first()


@pytest.mark.parametrize(
    ("text", "system", "point"),
    [
        ("name,lat,min,sec,lon,min,sec\nA,55,45,36,37,36,0\nB,x,45,10,37,36,20", "sk42", (55.76, 37.6, 0)),
        ("name,lat,NS,lon,EW\nA,33.5,S,70.5,W\nB,33.5,,70.5,?", "wgs84", (-33.5, -70.5, 0)),
        ("Широта (ю.ш.);Долгота (з.д.)\n33,5;70,5", "wgs84", (-33.5, -70.5, 0)),
        ("X (Easting),Y (Northing)\n21780,31420", "EPSG:3414", (31420, 21780, 0)),
        ("zone,x,y\n7,6181500,412100", "sk42-gk", (6181500, 7412100, 0)),
        ("Elevation,Longitude,Latitude,Ellipsoidal height\n135.5,37.6,55.75,150", "wgs84", (55.75, 37.6, 150)),
        ("Пункт;Координаты;;Высота\n;X;Y\nЛес;6181500,5;7412100,5;150,2", "sk42-gk", (6181500.5, 7412100.5, 150.2)),
    ],
)
def test_what_headings_and_companion_columns_say_is_heeded(text, system, point):
    assert first_row(text, system) == pytest.approx(point)


@pytest.mark.parametrize(
    ("text", "system"), [("zone,x,y\n8,6181500,7412100", "sk42-gk"), ("x,y,zone\n6e6,4e5,37N", "wgs84-utm:36N")]
)
def test_a_row_that_names_another_zone_is_refused(text, system):
    with pytest.raises(IsocolError, match="names zone"):
        read(text, system)


def test_an_encoding_shows_far_down_the_file():
    assert read(("name,lat,lon\n" + "a,1.5,2.5\n" * 120_000 + "Репер,1.5,2.5\n").encode("cp1251")).names[-1] == "Репер"


@pytest.mark.parametrize(
    ("text", "system", "option"),
    [
        ("x,y\n39.25,51.5", "sk42", "--columns"),
        ("lat,lon\n51.5,39.25", "sk42-gk", "--columns"),
        ("10,51,39\n11,52,40", "sk42", "--columns"),
        ("a,b,c\nA,51.5,39.25", "sk42", "--columns"),
        ("lat,p,lon,q\n51,30,39,15", "sk42", "--columns"),
        ('x,y\n"412,088","181,724"', "belarus", "--decimal"),
    ],
)
def test_two_readings_name_the_option_that_settles_them(isocol, text, system, option):
    Path("in.csv").write_text(text)
    status, out, err = isocol("convert", "in.csv", "--from", system, "--to", "sk42")
    assert (status, out) == (2, "")
    assert option in err


def test_columns_by_role_number_or_heading():
    for columns in ("lon,-,lat", "lat=3,lon=1", "lat=Y,lon=x"):
        assert read("x,code,y\n39.25,7,51.5", columns=columns).points.first()[:2] == (51.5, 39.25)


def test_a_decimal_comma_in_a_comma_separated_row_is_not_misread():
    with pytest.raises(IsocolError, match=r"line 3.*5 cells"):
        read("name,lat,lon\nA,51.5,39.25\nB,51,5,39,25")


def test_other_columns_heights_and_factors(isocol, monkeypatch):
    monkeypatch.setattr(
        sys, "stdin", io.TextIOWrapper(io.BytesIO(b'code,h,lon,lat,name\n"1,50",12.5,-70,-39,007\n002,,-70,-39,b\n'))
    )
    _, out, err = isocol("convert", "-", "--from", "wgs84", "--to", "wgs84-utm", "--factors", "--decimals", 2)
    first, second = rows(out)
    assert list(first) == ["name", "x", "y", "h", "code", "zone", "scale", "convergence"]
    assert [first[key] for key in ("name", "h", "code", "zone", "scale", "convergence")] == [
        "007",
        "12.50",
        "1,50",
        "19S",
        "0.99969233",
        "0.62935946",
    ]
    assert (second["h"], "ellipsoidal" in err) == ("", True)
    Path("utm.csv").write_text(out)
    assert numbers(
        rows(isocol("convert", "utm.csv", "--from", "wgs84-utm", "--to", "wgs84")[1]), "lat", "lon"
    ) == pytest.approx([-39, -70] * 2, abs=1e-6)


def test_the_overlap(isocol):
    Path("in.csv").write_text("lat,lon\n52,36.2\n52,39\n")
    near, far = rows(isocol("convert", "in.csv", *TO_PLANE, "--overlap")[1])
    assert (near["y"][0], near["y_overlap"][0], far["y_overlap"]) == ("7", "6", "")


def test_workbooks_in_and_out(isocol):
    book = openpyxl.Workbook()
    for row in (["Каталог"], [], ["Пункт", "B", "L"], [7, 55.75, "37°36′"], ["x", 55.75, 37.6]):
        book.active.append(row)
    book.active["A4"].number_format = "000"
    book.active["A5"].value, book.active["A5"].data_type = "=1+2", "s"
    book.save("in.xlsx")
    assert isocol("convert", "in.xlsx", *TO_PLANE, "-o", "out.xlsx")[0] == 0
    sheet = openpyxl.load_workbook("out.xlsx").active
    assert [(cell.value, cell.data_type) for cell in sheet["A"][1:]] == [("007", "s"), ("=1+2", "s")]
    assert sheet["B2"].value == pytest.approx(6181724.2760, abs=2e-4)


def test_csv_for_a_russian_excel(isocol):
    isocol("convert", INPUTS / "points.csv", *TO_PLANE, "--format", "excel-ru", "--decimals", 1, "-o", "out.csv")
    assert Path("out.csv").read_bytes().startswith("\ufeffname;x;y\r\nПункт 1;5726959,4;7512740,7\r\n".encode())


@pytest.mark.parametrize("suffix", ["geojson", "kml", "dxf"])
def test_shapes_as_gdal_reads_them(isocol, suffix):
    Path("in.csv").write_text("name,lat,lon\n<b>Репер & {x}</b>,55.75,37.6\nbad,95,0\n", "utf-8")
    assert isocol("convert", "in.csv", *TO_PLANE, "-o", f"out.{suffix}")[0] == 1
    _, _, shapes, fields = pyogrio.raw.read(f"out.{suffix}")
    assert "<b>Репер & {x}</b>" in [value for column in fields for value in column]
    wanted = (7412088.8357, 6181724.2760) if suffix == "dxf" else (37.598125510, 55.750042269)
    assert shapely.from_wkb(shapes[0]).coords[0][:2] == pytest.approx(wanted, rel=1e-10)


def test_points_from_a_vector_file(isocol):
    feature = {
        "type": "Feature",
        "properties": {"name": "007", "x": 1},
        "geometry": {"type": "Point", "coordinates": [37.598125510, 55.750042269]},
    }
    Path("in.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": [feature]}))
    (row,) = rows(isocol("convert", "in.geojson", "--to", "sk42-gk")[1])
    assert (row["name"], *numbers([row], "x", "y")) == (
        "007",
        pytest.approx(6181724.276, abs=2e-3),
        pytest.approx(7412088.836, abs=2e-3),
    )


def test_nothing_is_overwritten_by_a_failure(isocol):
    Path("in.csv").write_bytes(b"lat,lon\n" + b"55.75,37.6\n" * 30_000 + b"x" * 200_000)
    Path("out.csv").write_text("old")
    status, _, err = isocol("convert", "in.csv", *TO_PLANE, "-o", "out.csv")
    assert (status, "limit" in err, Path("out.csv").read_text()) == (2, True, "old")
    assert "also an input" in isocol("convert", "in.csv", *TO_PLANE, "-o", "./in.csv")[2]
    assert sorted(path.name for path in Path().iterdir()) == ["in.csv", "out.csv"]


@pytest.mark.parametrize("decimals", [0, 1, 4, 10])
def test_the_quick_formatting_agrees_with_pythons(decimals):
    values = np.append(
        np.random.default_rng(3).normal(size=3000) * np.logspace(-12, 3, 3000), [0, -0.0, -999.99999999999]
    )
    assert list(number_cells(values, decimals)) == [f"{value:z.{decimals}f}" for value in values]


def test_a_long_file_keeps_its_lines_whichever_way_a_block_is_read(isocol):
    lines = [f"p{n},55.75,37.6\r\n" for n in range(90_000)]
    lines[40_000], lines[40_001], lines[80_000] = "a,55.75\r\n", "b,55.75,37.6,1\r\n", '"c,d",55.75,37.6\r\n'
    Path("in.csv").write_bytes(("name,lat,lon\r\n" + "".join(lines)).encode())
    _, out, err = isocol("convert", "in.csv", *TO_PLANE, "--decimals", 2)
    assert [line.partition(":")[0] for line in err.splitlines()] == [
        "line 40002",
        "line 40003",
        "2 of 90000 rows failed.",
    ]
    assert (out.count(",6181724.28,7412088.84\n"), rows(out)[80_000]["name"]) == (89_998, "c,d")


def test_limits(isocol, monkeypatch):
    Path("wide.csv").write_text("1," * 2000)
    monkeypatch.setattr("isocol.formats.files.MOST_UNPACKED", 10**6)
    with zipfile.ZipFile("big.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes(2 * 10**6))
    for name in ("wide.csv", "big.xlsx"):
        status, _, err = isocol("convert", name, *TO_PLANE)
        assert (status, "limit" in err) == (2, True)


CELLS = st.sampled_from(
    ["lat", "lon", "x", "y", "h", "N", "E", "51", "39.5", "1,5", '"', "", " ", "#", "°", "-", "Ж", "zone", "1e9", "nan"]
)


@given(
    st.lists(st.lists(CELLS, max_size=8), max_size=5),
    st.sampled_from(",;\t "),
    st.sampled_from(["sk42", "wgs84-utm", "sk42-xyz"]),
)
def test_any_table_gives_finite_points_or_our_error(table, separator, system):
    try:
        points = read("\n".join(map(separator.join, table)), system).points
        assert abs(points.a + points.b + points.c).max() < 1e11
    except IsocolError as error:
        assert str(error)
