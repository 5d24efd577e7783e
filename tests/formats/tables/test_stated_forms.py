"""MGRS beside numbers, UTM bands, forms of angles and rows of totals are read rightly, or refused."""

from pathlib import Path

import openpyxl
import pytest

from isocol import IsocolError
from isocol.systems.heights import SEA_LEVEL
from tests.formats.tables.test_units_and_zones import faults, first, reader


@pytest.mark.parametrize(
    "text",
    [
        "name,MGRS,h\nI,37UDB1379,1500",
        "name,MGRS,h\nI,37U DB 13 79,1500",
        "name,MGRS,h\nI,37U DB 1379,1500",
        "name MGRS h\nI 37UDB1379 1500",
        "name,MGRS,Elevation\nI,37UDB130790,1500",
        "name,MGRS,code,h\nI,37UDB1379,2000,1500",
        "name mgrs h\nI 37U DB 13000 79000 1500",
        "name mgrs h (m) code\nI 37U DB 1300 7900 1500 12",
        "name mgrs h\nI 37U DB 13007900 1500",
        "name,GZD,Square,Easting,Northing,Elev\nI,37U,DB,13000,79000,1500",
        "name,Zone,Band,Square,Northing,Easting,h\nI,37,U,DB,790,130,1500",
    ],
)
def test_mgrs_leaves_the_next_column_alone(text):
    assert first(text, "wgs84") == pytest.approx((55.748870, 37.613974, 1500), abs=1e-6)


@pytest.mark.parametrize("text", ["A 37U DB 1300 7900", "A 37UDB13000 79000", "A 37UDB1379 95", "A 37U DB 13007900 95"])
def test_mgrs_with_no_header(text):
    assert first(text, "wgs84")[:2] == pytest.approx((55.748870, 37.613974), abs=1e-6)


@pytest.mark.parametrize("header", ["MGRS,h,count", "MGRS,Year,Count", "MGRS Year Count"])
@pytest.mark.parametrize("row", ["37UDB,15,12", "37UDB,2019,7"])
def test_a_bare_square_takes_no_digits_from_other_columns(header, row):
    text = f"{header}\n37UDB1379,150,12\n{row}"
    assert list(faults(text if "," in header else text.replace(",", " "), "wgs84")) == [3]


@pytest.mark.parametrize("system", ["wgs84", "wgs84-utm"])
def test_mgrs_columns_that_may_have_lost_zeros_fail(system):
    found = faults("GZD,Square,E,N\n37U,DB,13795,79130\n37U,DB,1379,913\n37U,DB,795,130", system)
    assert list(found) == [3, 4]
    assert "leading zeros" in found[4]


def test_whole_utm_coordinates_beside_a_square_are_no_reference():
    assert first("GZD,Square,Easting,Northing\n37U,DB,413795,6179130", "wgs84-utm")[:2] == (6179130, 413795)


def test_a_number_and_a_code_are_no_square():
    assert first("Point,Code,Easting,Northing\n12,CAB,1000,2000", "sk42-gk")[:2] == (2000, 1000)


def test_a_cut_reference_gives_no_half_to_a_missing_height():
    assert list(faults("name mgrs h\nA 37U DB 1379 7913 150\nB 37U DB 1379 7913", "wgs84")) == [3]


def test_mgrs_that_could_be_read_in_two_ways_fails():
    assert "a reference and a number" in faults("A 37UDB1379 1500", "wgs84")[1]
    assert "not an MGRS" in faults("name,MGRS,h\nA,37UDB1379,5\nB,37UDB137,150", "wgs84")[3]


@pytest.mark.parametrize("system", ["wgs84-utm", "EPSG:32637"])
@pytest.mark.parametrize(("header", "gap"), [("zone", ""), ("zone,band", ",")])
def test_a_band_must_fit_the_northing(system, header, gap):
    text = f"{header},easting,northing\n" + "".join(f"37{gap}{band},413380,6179130\n" for band in "UMPN")
    found = faults(text, system)
    assert list(found) == [3, 4]
    assert "not in band P" in found[4]


@pytest.mark.parametrize("system", ["wgs84-utm", "EPSG:32637"])
@pytest.mark.parametrize("text", ["A 37U 413380 6179130", "37U 413380 6179130", "A 37N 6179130 413380"])
def test_an_easting_follows_a_band(text, system):
    assert first(text, system)[:2] == (6179130, 413380)


@pytest.mark.parametrize(
    "header",
    [
        "name;lat;lon\n;dd.mmss;dd.mmss",
        "Пункт;B;L\n;ГГ.ММСС;ГГ.ММСС",
        "name;Lat (D.MS);Lon (D.MS)",
        "Имя;Широта (град.минсек);Долгота (град.минсек)",
        "Имя;B, гр.минсек;L, гр.минсек",
        "Имя;B (°.′″);L (°.′″)",
        "name;Lat (deg.minsec);Lon (Deg.MinSec)",
        "name;Lat (HP);Lon [HP]",
        "name;Lat_HP;Lon_HP",
        "Имя;B;L\n;°.′″;°.′″",
        "Имя;B;L\n;град.минсек;град.минсек",
        "name;lat;lon\n;HP;HP",
        "Пункт;B, ГГ.ММССсс;L, ГГГ.ММССсс",
    ],
)
def test_a_stated_packing_is_heeded(header):
    assert first(f"{header}\nA;55.45;37.3712", "wgs84")[:2] == pytest.approx((55.75, 37.62))


@pytest.mark.parametrize(
    ("text", "sign"),
    [
        ("Имя;B (гг.мм.сс);L (гг.мм.сс)\n1;55.45.00;37.37.12", 1),
        ("B (гр.мин.сек);L (гр.мин.сек)\n55.45.00.0;37.37.12.0", 1),
        ("B (гг.мм.сс);L (гг.мм.сс)\n-55.45.00,0;37.37.12 W", -1),
        ("Lat (dd.mm.ss),NS,Lon (dd.mm.ss),EW\n55.45.00,S,37.37.12,W", -1),
    ],
)
def test_angles_parted_by_points(text, sign):
    assert first(text, "wgs84")[:2] == pytest.approx((sign * 55.75, sign * 37.62))


@pytest.mark.parametrize("header", ["B;L", "B (DD.MM);L (DD.MM)"])
def test_angles_parted_by_points_need_a_heading_with_seconds(header):
    assert list(faults(f"{header}\n55.45.30;37.37.12", "wgs84")) == [2]


@pytest.mark.parametrize(
    ("header", "count"),
    [
        ("Lat (packed);Lon (packed)", 2),
        ("B, сек;L", 1),
        ("B;L\n″;″", 2),
        ("Lat (HP);Lon (HP)", 2),
        ("Lat (WGS 84);Lon (decimal degrees, E)", 0),
        ("B (СК-42), град;L (°)", 0),
    ],
)
def test_a_remark_on_an_angle_is_understood_or_noted(header, count):
    assert sum("heading “" in note for note in reader(f"{header}\n55.45;37.3712", "wgs84").notes) == count


def test_nmea_in_a_row_of_units():
    assert first("lat,lon\nddmm.mmmm,dddmm.mmmm\n45.0,37.2", "wgs84")[:2] == pytest.approx((0.75, 0.62))


@pytest.mark.parametrize(
    "header",
    [
        "Формат углов: DD.MMSS\nname;lat;lon",
        "name;Широта (гр.мин.сек);Долгота (гр.мин.сек)",
        "name;Широта, ГМС;Долгота, ГМС",
        "name;Lat_DMS;Lon_DMS",
        "name;lat (d m s);lon (d m s)",
        "name;Lat (DD.MM);Lon (DD.MM)",
        "name;Lat (°.′);Lon (°.′)",
        "name;Lat (DD.MMSS);Lon",
    ],
)
def test_words_of_minutes_put_bare_numbers_in_doubt(header):
    text = f"{header}\nA;55.45;37.3712"
    with pytest.raises(IsocolError, match="--input-angles"):
        first(text, "wgs84")
    assert first(text, "wgs84", angles="dd.mmss")[:2] == pytest.approx((55.75, 37.62))
    assert first(f"{header}\nA;55°45';37°37'12\"", "wgs84")[:2] == pytest.approx((55.75, 37.62))


def test_one_bare_number_among_written_angles_fails():
    text = "Lat (DMS);Lon (DMS)\n55 45 0;37 37 12\n55 46 0;37 37 12\n55.45;37.3712"
    assert list(faults(text, "wgs84")) == [4]


@pytest.mark.parametrize(
    "header",
    ["Dates are DD.MM.YYYY\nlat;lon", "From an NMEA logger\nlat;lon", "Bearings: DD.MMSS\nLat (deg);Lon (deg)"],
)
def test_decimal_degrees_stay_so(header):
    assert first(f"{header}\n55.45;37.3712", "wgs84")[:2] == (55.45, 37.3712)


@pytest.mark.parametrize("units", [[], [None, *["град", "мин", "сек"] * 2]])
def test_a_workbook_with_each_angle_over_three_columns(units):
    book = openpyxl.Workbook()
    for row in (["Пункт", "Широта", None, None, "Долгота"], units, ["A", 55, 45, 0, 37, 37, 12]):
        book.active.append(row)
    book.save("in.xlsx")
    assert first(Path("in.xlsx"), "wgs84")[:2] == pytest.approx((55.75, 37.62))


def test_gons_in_the_cells():
    assert first("name,lat,lon\nA,61.9444444 gon,41.8 gon", "wgs84")[:2] == pytest.approx((55.75, 37.62))


def test_an_abbreviated_orthometric_height():
    assert reader("B;L;H орт.\n55,75;37,62;150", "wgs84").height_kind == SEA_LEVEL


@pytest.mark.parametrize("separator", [";", " "])
@pytest.mark.parametrize(
    ("rows", "names"),
    [
        ("Ср. знач.;1.5;2.5\nВсего;3.5;4.5", ["A"]),
        ("Среднее значение;1.5;2.5\nИТОГО по участку;3.5;4.5\nМин.;1.5;2.5\nСредний;1.5;2.5", ["A", "Средний"]),
        ("Итого: 3 точки\nСоставил;Иванов И.И.", ["A"]),
        ("Max;1.5;2.5\nB;1.5;2.5\nMin;1.5;2.5", ["A", "Max", "B"]),
    ],
)
def test_totals_and_signatures_are_not_points(rows, names, separator):
    points = reader(f"name;x;y\nA;1.5;2.5\n{rows}\n".replace(";", separator), "EPSG:32637")
    assert points.whole().names == names
    assert any("totals or averages" in note for note in points.notes)


def test_a_total_deep_in_a_long_table_is_no_point():
    points = "A;1.5;2.5\n" * 1000
    assert list(faults(f"name;x;y\n{points}Итого по участку;1.5;2.5\n{points}", "EPSG:32637")) == [1002]


@pytest.mark.parametrize(
    ("text", "system"),
    [
        ("name;x;y\nA;10;20\nB;11;24\nC;13;21\n\n;11.33;21.67", "EPSG:32637"),
        ("name;lat;lon\nA;55°00'01;37\nB;55°00'02;38\nC;55°00'04;39\n;55°00'02.33;38", "wgs84"),
    ],
)
def test_a_closing_mean_with_no_label_is_no_point(text, system):
    points = reader(text, system)
    assert points.whole().names == ["A", "B", "C"]
    assert any("totals or averages" in note for note in points.notes)


@pytest.mark.parametrize("rows", ["B;12;24\n;11;23", "B;12;24\nC;11;22", ";12;24\n;11;22"])
def test_other_last_rows_are_points(rows):
    assert len(reader(f"name;x;y\nA;10;20\n{rows}", "EPSG:32637").whole().names) == 3


def test_a_mean_under_a_long_table_fails():
    points = "A;10;20\nB;12;24\n" * 15_000
    assert list(faults(f"name;x;y\n{points};11;22", "EPSG:32637")) == [30_002]


def test_a_mean_under_nameless_points_gets_a_note():
    points = reader("x;y\n10;20\n11;24\n15;22\n12;22", "EPSG:32637")
    assert len(points.whole().lines) == 4
    assert any("line 5, is the mean" in note for note in points.notes)


@pytest.mark.parametrize(
    ("title", "notes"), [("UTM zone 37S", 1), ("Zone 37 South", 1), ("UTM 36N", 1), ("UTM 37U", 0), ("Zone 37 site", 0)]
)
def test_a_title_of_another_zone_or_hemisphere_gets_a_note(title, notes):
    points = reader(f"{title}\nname;x;y\nA;6100000;400000", "EPSG:32637")
    assert sum(title in note for note in points.notes) == notes


def test_a_hint_at_nmea(isocol):
    Path("in.csv").write_text("name,lat,lon\nA,5545.000,3737.200\n", "utf-8")
    assert "--input-angles nmea" in str(isocol("convert", "in.csv", "--from", "wgs84", "--to", "wgs84"))


@pytest.mark.parametrize(
    ("heading", "is_name"),
    [
        ("Обозначение характерных точек границ", True),
        ("Обозначение характерной точки границы земельного участка", True),
        ("Номера характерных точек контура", True),
        ("№№ поворотных точек", True),
        ("Название (номер) межевого знака", True),
        ("Название пункта геодезической сети", True),
        ("Boundary point No.", True),
        ("Обозначение земельного участка", False),
        ("Обозначение части границ", False),
        ("Описание закрепления точки", False),
        ("Номер контура", False),
    ],
)
def test_the_headings_of_a_boundary_plan(heading, is_name):
    assert reader(f"{heading};X;Y\nн1;6179130;7413380", "sk42-gk").whole().names == ["н1" if is_name else ""]
