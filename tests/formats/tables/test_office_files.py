"""Workbooks, instruments' files and notations as offices have them."""

import re
import zipfile
from pathlib import Path

import openpyxl
import pytest

from isocol import IsocolError
from isocol.errors import Question
from isocol.formats.filetypes import instrument
from isocol.formats.names import system_named
from isocol.formats.point_files import points_table
from isocol.formats.tables.mgrs import read_mgrs
from isocol.formats.tables.point_reader import PointReader
from isocol.formats.tables.text_tables import Options
from tests.support import FAULTS, rows

INPUTS = FAULTS.parent / "inputs"
SDR33 = "00NMSDR33 V04-04.02     00-000-00 00:00 "


def reader(content, system="sk42-gk", **options):
    if not isinstance(content, Path):
        Path("in.txt").write_bytes(content if isinstance(content, bytes) else content.encode())
        content = Path("in.txt")
    source = system_named(system)
    return PointReader(points_table(content, Options(**options), source)[0], source, Options(**options))


def points(content, system="sk42-gk", **options):
    found = reader(content, system, **options).whole().points
    return [pytest.approx(list(point), rel=0, abs=1e-7) for point in zip(found.a, found.b, found.c, strict=True)]


def faults(content, system="sk42-gk", **options):
    batches = reader(content, system, **options).batches()
    return {batch.lines[row]: cause for batch in batches for row, cause in batch.faults.items()}


def workbook(**sheets):
    book = openpyxl.Workbook(write_only=True)
    for name, cells in sheets.items():
        sheet = book.create_sheet(name)
        for row in cells:
            sheet.append(row)
    book.save("in.xlsx")
    return Path("in.xlsx")


def edited_ods(old, new):
    with zipfile.ZipFile(INPUTS / "cell-formats.ods") as source, zipfile.ZipFile("in.ods", "w") as copy:
        for name in source.namelist():
            copy.writestr(name, re.sub(old.encode(), new.encode(), source.read(name)))
    return Path("in.ods")


@pytest.mark.parametrize("ending", ["xlsx", "xls", "ods"])
def test_a_workbook_with_notes_units_totals_and_number_formats(isocol, ending):
    """LibreOffice saved all three. The first latitude is the time 51:40:19.12345."""
    status, out, err = isocol("convert", INPUTS / f"cell-formats.{ending}", "--from", "wgs84", "--to", "wgs84")
    assert out.splitlines() == [
        "name,lat,lon,h,day",
        "007,51.6719787361,39.2500000000,100.5000,2020-05-12",
        "Пункт  Б,-33.5000000000,-70.7500000000,101.5000,",
        "C,-12.2500000000,-8.5000000000,,",
        "D,,,,",
    ]
    assert status == 1
    for said in ("passed over: Notes", "Line 3 was read as the columns' units", "averages: 8", "line 7: h: “#DIV/0!”"):
        assert said in err


def test_an_uncalculated_formula_in_ods_is_named():
    path = edited_ods(r' office:value-type="float" office:value="101.5"[^>]*><text:p>[^<]*</text:p>', ">")
    assert "never calculated" in faults(path, "wgs84")[5]


def test_a_sheet_past_the_limit_is_refused():
    with pytest.raises(IsocolError, match="limit"):
        reader(edited_ods("<table:table-row ", '<table:table-row table:number-rows-repeated="900000" '))


@pytest.mark.parametrize("ending", ["xls", "ods"])
def test_half_a_workbook_is_refused(ending):
    with pytest.raises(IsocolError, match="damaged"):
        reader((INPUTS / f"cell-formats.{ending}").read_bytes()[:4000])


def test_two_sheets_of_points_are_a_question():
    with pytest.raises(Question, match="Which sheet"):
        reader(workbook(a=[["x", "y"], [1.5, 2.5]], b=[["P", 3.5, 4.5]]))


@pytest.mark.parametrize("margin", [1, 3])
@pytest.mark.parametrize("header", [[], [["name", "x", "y"]], [["name", "x", "y"], [1, 2, 3]]])
def test_a_table_that_starts_further_right(margin, header):
    batch = reader(workbook(a=[[None] * margin + row for row in [*header, ["P", 10.5, 20.5]]])).whole()
    assert (batch.names, batch.points.a.tolist(), batch.others) == (["P"], [10.5], [])


def test_a_long_workbook_gives_what_its_csv_gives(isocol):
    cells = [["name", "lat", "lon", "h", "remark"]]
    cells += [[n, 55 + n / 4096, 37.5, n if n % 7 else None, None if n % 50 else "lost"] for n in range(2000)]
    cells.append(["Total", None, None, 5])
    Path("in.csv").write_text("".join(",".join("" if c is None else str(c) for c in row) + "\n" for row in cells))
    systems = ("--from", "sk42", "--to", "sk42-gk")
    assert isocol("convert", workbook(a=cells), *systems) == isocol("convert", "in.csv", *systems)


@pytest.mark.parametrize(
    ("content", "system", "first"),
    [
        (FAULTS / "points.ods", "wgs84", [56.86, 35.9, 0]),
        (FAULTS / "labelled-cells.xlsx", "wgs84", [45 + 10 / 60 + 20.5 / 3600, 39.5 + 25.25 / 3600, 0]),
        ("P1;Y=20,5;X=10,5;H=3", "sk42-gk", [10.5, 20.5, 3]),
        ("Units: km\nP1 X=10.5 Y=20.5", "sk42-gk", [10_500, 20_500, 0]),
        ("name,lat,lon\nA,Lat: 10.5,Lon: -20.5", "wgs84", [10.5, -20.5, 0]),
        (FAULTS / "nmea.csv", "wgs84", [52.2258658, 6.6935182, 0]),
        ("lat (ddmm.mmmm),lon (dddmm.mmmm)\n12.3,-30.12", "wgs84", [0.205, -0.502, 0]),
        (FAULTS / "mgrs.csv", "wgs84-utm", [5411932, 448251, 0]),
        ("Tower 31U DQ 48251 11932", "EPSG:32631", [5411932, 448251, 0]),
        (FAULTS / "points.gsi", "sk42-gk", [237500.456, 650100.123, 120.014]),
        (FAULTS / "points.sdr", "sk42-gk", [612.304, 845.118, 21.499]),
        ("110001+0000A110 81..06+00053870 82..08-00099200 83..00+0000----", "sk42-gk", [-0.992, 5.387, 0]),
        ("110001+0000A110 81..01+00005387 82..07-00009920", "EPSG:2927", [-0.992, 5.387, 0]),
        ("110001+00000ST1 84..10+00005387 85..10+00000992 86..10+00001000", "sk42-gk", [0.992, 5.387, 1]),
        (
            "00NMSDR20 V03-05".ljust(40) + "111111\n08KI00011234567.8912345.678910.5      TREE",
            "sk42-gk",
            [1234567.89, 12345.6789, 10.5],
        ),
        (SDR33 + "111121\n08KI" + "".join(f"{f:16}" for f in ("1", "10.5", "20.5", "")), "sk42-gk", [20.5, 10.5, 0]),
        (
            SDR33 + "121111\n13DU3:US Feet:\n08KI" + "".join(f"{f:16}" for f in ("1", "3937", "0", "")),
            "sk42-gk",
            [1200, 0, 0],
        ),
    ],
)
def test_the_first_point(content, system, first):
    assert first == points(content, system)[0]


@pytest.mark.parametrize(
    ("text", "system", "cause"),
    [
        (SDR33 + "111111\n08TP        00000009612.30400000    84", "sk42-gk", "ends in the middle"),
        ("0012.3000,00030.1200\n52.2258,6.6935\n0012.3000,00030.1200", "wgs84", "form nmea"),
        ("X=1.5,Y=2.5\nY=3.5,X=4.5\nX=1.5,Y=2.5", "sk42-gk", "not a number"),
        ("31UDQ4825111932\n31UDQ482511193", "wgs84", "not an MGRS"),
        ("31UDQ4825111932\n31UJQ4825111932", "wgs84", "no square JQ"),
        ("31UDQ4825111932\n31UDE4825111932", "wgs84", "no square DE"),
        ("31UDQ4825111932\n32UMV4825111932", "EPSG:32631", "names zone"),
        (
            "110001+00000001 81..00+00005387 82..00+00000992\n110002+00000002 81..00+00005387 82..00+00000",
            "sk42-gk",
            "whole",
        ),
        (
            "110001+00000001 81..00+00005387 82..00+00000992\n110002+00000002 81..01+00005387 82..01+00000992",
            "sk42-gk",
            "in ft",
        ),
        (
            "110001+00000001 81..00+00005387 82..00+00000992\n110002+00000002 81..02+00005387 82..02+00000992",
            "sk42-gk",
            "code",
        ),
        (SDR33 + "111111\n08KI1 10.5 20.5 30.5 a code that is long enough", "sk42-gk", "places"),
    ],
)
def test_a_bad_second_line_is_named(text, system, cause):
    found = faults(text, system)
    assert list(found) == [2]
    assert cause in found[2]


@pytest.mark.parametrize(
    ("reference", "expected"),
    [
        ("56HLH3490052288", (-56, 6252288, 334900)),
        ("32VKN9723000510", (32, 6700510, 297230)),
        ("33x wg 14357 82999", (33, 8682999, 514357)),
        ("17MQV7827699889", (-17, 9999889, 778276)),
        ("4QFJ1855", (4, 2355000, 618000)),
    ],
)
def test_mgrs_against_geotrans(reference, expected):
    assert read_mgrs(reference) == expected


def test_mgrs_as_latitude_and_longitude():
    found = reader(FAULTS / "mgrs.csv", "wgs84").whole().points
    assert found.first()[:2] == pytest.approx((48.85820, 2.29449), abs=1e-5)


def test_utm_bands(isocol):
    found = rows(isocol("convert", FAULTS / "utm-bands.csv", "--from", "wgs84-utm", "--to", "wgs84")[1])
    assert [float(found[row]["lat"]) for row in (0, 4)] == pytest.approx([43.5216, 38.8977405], abs=1e-4)


def test_packed_angles_on_the_command_line(isocol):
    arguments = ("--from", "EPSG:7844", "--to", "EPSG:7856", "--input-angles", "dd.mmss", "--decimals", 3)
    assert isocol("convert", FAULTS / "packed-dms.csv", *arguments)[1].endswith("A,7327717.501,386930.017\n")


@pytest.mark.parametrize(
    ("angles", "text", "expected"),
    [
        ("dd.mmss", "lat,lon\n-0.3,5e-05", [-0.5, 0.5 / 3600, 0]),
        ("nmea", "lat,lon\n-5230,641.4", [-52.5, 6.69, 0]),
        ("grads", "lat (grad),lon (grad)\n50.5,-150", [45.45, -135, 0]),
    ],
)
def test_the_stated_form_of_angles(angles, text, expected):
    assert [expected] == points(text, "wgs84", angles=angles)


@pytest.mark.parametrize(
    ("content", "system", "said"),
    [
        (b"AC1027\0\0\0\0", "wgs84", "DWG"),
        (b"Rar!\x1a\x07\0", "wgs84", "RAR"),
        ('<?xml version="1.0"?>\n<?mso-application progid="Excel.Sheet"?>\n<Workbook >', "wgs84", "Excel 2003 XML"),
        (FAULTS / "points.gsi", "wgs84", "plane coordinates"),
        ("110001+00000101 21.322+03496940 22.322+09364360", "sk42-gk", "no coordinate records"),
        ("00NMSDR33 V04-04.02\n08KI", "sk42-gk", "does not give the unit"),
        ("lat,NS,lon,EW\n5213.55,N,641.61,E\n12.3,S,30.12,W", "wgs84", "--input-angles nmea"),
        ('name,place\nA,"55.75, 37.62"', "wgs84", "in one cell"),
        ("lat,lon\nLon=1.5,Lat=2.5", "wgs84", "disagree"),
        (FAULTS / "mgrs.csv", "EPSG:4267", "another lettering"),
    ],
)
def test_refusals_name_their_cause(content, system, said):
    with pytest.raises(IsocolError, match=said):
        reader(content, system)


@pytest.mark.parametrize(("member", "said"), [("word/document.xml", "Word"), ("xl/workbook.bin", "XLSB")])
def test_other_documents_are_named(member, said):
    with zipfile.ZipFile("in.xlsx", "w") as archive:
        archive.writestr(member, "")
    with pytest.raises(IsocolError, match=said):
        reader(Path("in.xlsx"))


def test_an_instruments_file_past_the_limit_is_refused(monkeypatch):
    monkeypatch.setattr(instrument, "LARGEST_INSTRUMENT_FILE", 50)
    with pytest.raises(IsocolError, match="limit"):
        reader(FAULTS / "points.gsi")


GSI_POINT = "110002+00000102 81..10+00005387 82..10+00001500\n"


def test_a_bad_first_record_keeps_its_place():
    (batch,) = reader("110001+00000101 81..10+00005387 82..10+000015\n" + GSI_POINT).batches()
    assert (batch.lines, list(batch.faults)) == ([1, 2], [0])


def test_gsi_words_may_be_parted_by_tabs():
    assert points(GSI_POINT.replace(" ", "\t")) == [[1.5, 5.387, 0]]


def test_an_sdr_name_that_is_too_long_adds_no_digit_to_a_coordinate():
    record = "08KI" + "A1".rjust(17) + "".join(f"{field:16}" for field in ("10.5", "20.5", "30.5"))
    with pytest.raises(IsocolError, match="places"):
        points(f"{SDR33}111111\n{record}\n")


def sdr_record(name, by_bytes, align, numbers, code):
    width = 16 - (len(name.encode()) - len(name) if by_bytes else 0)
    return f"08KI{name:{align}{width}}{''.join(f'{number:16}' for number in numbers)}{code}\n"


FULL_FIELDS = ("6179130.12300000", "7413380.45600000", "150.500000000000")


@pytest.mark.parametrize("by_bytes", [False, True])
@pytest.mark.parametrize("align", "<>")
@pytest.mark.parametrize(
    ("numbers", "code"), [(FULL_FIELDS, ""), (FULL_FIELDS, " " * 16), (("6179130.123", "7413380.456", "150.5"), "oak")]
)
def test_sdr_names_padded_by_letters_or_by_bytes(by_bytes, align, numbers, code):
    names = ["Т12", "Рп345", "A1"]
    records = "".join(sdr_record(name, by_bytes, align, numbers, code) for name in names)
    found = reader(f"{SDR33}111111\n{records}").whole()
    assert found.names == names
    assert found.places.tolist() == [[6179130.123, 7413380.456]] * 3
    assert found.points.c.tolist() == [150.5] * 3


@pytest.mark.parametrize("by_bytes", [False, True])
def test_an_sdr_record_that_reads_in_two_ways_fails(by_bytes):
    with pytest.raises(IsocolError, match="by letters or by bytes"):
        reader(f"{SDR33}111111\n{sdr_record('Т12', by_bytes, '>', FULL_FIELDS, '105')}").whole()
