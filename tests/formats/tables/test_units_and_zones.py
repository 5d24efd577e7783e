"""The units, zones and hemispheres that a table states are heeded, or its rows fail. The right values are PROJ's."""

from pathlib import Path

import openpyxl
import pyproj
import pytest

from isocol import IsocolError
from isocol.formats.names import system_named
from isocol.formats.tables.point_reader import PointReader
from isocol.formats.tables.text_tables import Options, open_table
from isocol.formats.terrain_files import read_terrain
from isocol.zones.zone import ZoneSet
from tests.support import country, rows

FOOT, US_FOOT = 0.3048, 1200 / 3937
PHOENIX, SYDNEY, ANKARA = (33.45, -112.07), (-33.86, 151.21), (39.93, 32.86)


def east_north(code, place):
    """On the system's own datum."""
    crs = pyproj.CRS(code)
    return pyproj.Transformer.from_crs(crs.geodetic_crs, crs, always_xy=True).transform(*place[::-1])


def reader(content, system, **options):
    if isinstance(content, str):
        Path("in.txt").write_text(content, "utf-8")
        content = Path("in.txt")
    system = system_named(system) if isinstance(system, str) else system
    return PointReader(open_table(content, Options(**options)), system, Options(**options))


def first(content, system, **options):
    return reader(content, system, **options).whole().points.first()


def faults(content, system, **options):
    batches = reader(content, system, **options).batches()
    return {batch.lines[row]: cause for batch in batches for row, cause in batch.faults.items()}


def workbook(header, row, formats):
    book = openpyxl.Workbook()
    book.active.append(header)
    book.active.append(row)
    for cell, number_format in zip(book.active[2], formats, strict=True):
        cell.number_format = number_format
    book.save("in.xlsx")
    return Path("in.xlsx")


@pytest.mark.parametrize(
    ("system", "own", "other"),
    [
        ("EPSG:32637", "37", "38"),
        ("EPSG:32637", "37N", "37S"),
        ("EPSG:32637", "37U", "37M"),
        ("EPSG:32756", "56H", "56N"),
        ("EPSG:32756", "UTM 56 South", "Zone 55"),
        ("EPSG:28356", "56", "55.0"),
        ("+proj=utm +zone=37 +datum=WGS84", "37N", "36N"),
        ("wgs84-utm:56S", "56H", "55H"),
        ("EPSG:28407", "7", "8"),
        ("EPSG:2497", "7", "13"),
        ("EPSG:2584", "9", "5"),
        ("+proj=tmerc +lon_0=38.48 +x_0=2250000 +ellps=krass", "2", "1"),
        ("EPSG:2223", "Central", "East"),
        ("sk42-gk:7", "7", "8"),
    ],
)
@pytest.mark.parametrize(("heading", "columns"), [("Zone", ""), ("UTM zone", ""), ("Номер зоны", "y,x,-")])
def test_a_row_of_another_zone_than_the_grids_fails(system, own, other, heading, columns):
    table = f"E,N,{heading}\n412000.5,6181000.5,{own}\n412000.5,6181000.5,{other}\n"
    found = faults(table, system, columns=columns)
    assert list(found) == [3]
    assert f"names zone {other}" in found[3]


def test_a_row_of_another_zone_far_down_and_with_no_header():
    table = "A,37N,6181000.5,412000.5\n" * 30_000 + "B,38N,6181000.5,412000.5\n"
    assert list(faults(table, "EPSG:32637")) == [30_001]


def test_a_zone_of_a_project():
    zone = country("Belarus")
    split = ZoneSet("Bands", (zone.renamed("Bands 1"), zone.renamed("Bands 2"), zone.renamed("Upland")))
    table = "x,y,zone\n100.5,200.5,1\n100.5,200.5,2\n"
    assert list(faults(table, split.grid(2))) == [2]
    with pytest.raises(IsocolError, match=r"names several zones \(1, 2\)"):
        reader(table, split.grid(3))


@pytest.mark.parametrize(("system", "cells"), [("EPSG:27700", ("1", "2")), ("EPSG:32637", ("R-1", "park"))])
def test_zones_of_another_kind_get_a_note(system, cells):
    found = reader("E,N,zone\n" + "".join(f"412000.5,181000.5,{cell}\n" for cell in cells), system)
    assert found.whole().others == [list(cells)]
    assert "cannot be checked" in found.notes[0]


def test_a_title_that_names_another_zone_gets_a_note():
    assert "UTM zone 38N" in reader("UTM zone 38N\nE,N\n412000.5,6181000.5", "EPSG:32637").notes[0]


@pytest.mark.parametrize(
    ("headings", "cells", "code", "place"),
    [
        ("Zone", "56H", 32756, SYDNEY),
        ("Zone", "56 h", 32756, SYDNEY),
        ("Zone", "56S", 32756, SYDNEY),
        ("Zone", "-56", 32756, SYDNEY),
        ("Zone,Hemisphere", "56,S", 32756, SYDNEY),
        ("Zone,Hemisphere", "56H,South", 32756, SYDNEY),
        ("Зона,Полушарие", "56,южное", 32756, SYDNEY),
        ("Zone,N/S", "36,N", 32636, ANKARA),
        ("Zone,Band", "56,H", 32756, SYDNEY),
        ("Zone,Band", "36,S", 32636, ANKARA),
        ("Zone,Hemisphere", "36S,N", 32636, ANKARA),
    ],
)
@pytest.mark.parametrize("single", [False, True])
def test_bands_and_hemispheres(converted, headings, cells, code, place, single):
    east, north = east_north(code, place)
    source = f"EPSG:{code}" if single else "wgs84-utm"
    found = converted(f"{headings},E,N\n{cells},{east},{north}", "--from", source, "--to", "wgs84")
    assert found.point == pytest.approx(place, abs=1e-9)


def test_s_among_bands_is_a_band(converted):
    east, north = east_north(32636, ANKARA)
    table = f"Zone,E,N\n36S,{east},{north}\n36T,{east},{north + 1e5}"
    found = converted(table, "--from", "wgs84-utm", "--to", "wgs84")
    assert found.point == pytest.approx(ANKARA, abs=1e-9)
    assert "read as latitude bands" in found.notes


def test_s_that_could_be_a_band_gets_a_note():
    assert "head the column “Zone band”" in reader("Zone,E,N\n36S,488000,4420000", "wgs84-utm").notes[0]
    assert reader("Zone,E,N\n56S,334000,6252000", "wgs84-utm").notes == []
    assert reader("Zone band,E,N\n36S,488000,4420000", "wgs84-utm").whole().points.zones.tolist() == [36]


@pytest.mark.parametrize(
    ("table", "system", "cause"),
    [
        ("Zone,E,N\n56Z", "wgs84-utm", "“56Z” is not a UTM zone"),
        ("Zone,E,N\n56", "wgs84-utm", "“56” needs its hemisphere"),
        ("Zone,Hemisphere,E,N\n56N,S", "wgs84-utm", "disagree"),
        ("Zone,Hemisphere,E,N\n56,S", "EPSG:32656", "names zone 56 S"),
        ("Hemisphere,E,N\nSouth", "wgs84-utm:56N", "names zone South"),
    ],
)
def test_a_zone_in_doubt_fails_its_row(isocol, table, system, cause):
    Path("in.csv").write_text(f"{table},334000.5,6252000.5")
    status, out, err = isocol("convert", "in.csv", "--from", system, "--to", "wgs84")
    assert (status, rows(out)[0]["lat"]) == (1, "")
    assert cause in err


@pytest.mark.parametrize(
    ("template", "code", "unit"),
    [
        ("Easting (m),Northing (m)\n{},{}", 2223, 1),
        ("Easting (ft),Northing (ft)\n{},{}", 2223, FOOT),
        ("Easting_ft,Northing_ft\n{},{}", 2223, FOOT),
        ("Easting (US survey feet),Northing\n{},{}", 2223, US_FOOT),
        ("Easting (ftUS),Northing (ftUS)\n{},{}", 26949, US_FOOT),
        ("E (km),N (km)\n{},{}", 26949, 1000),
        ("name,E,N\nUnits,m,m\nA,{},{}", 2223, 1),
        ("Point ID E (m) N (m)\nA {} {}", 2223, 1),
        ("E,N\n{} m,{} m", 2223, 1),
        ("Units: metres\nE,N\n{},{}", 2223, 1),
        ("Units:,US survey feet\nE,N\n{},{}", 26949, US_FOOT),
        ("E,N\n# All coordinates are in international feet\n{},{}", 26949, FOOT),
        ("Единицы измерения: км\nE,N\n{},{}", 26949, 1000),
        ("Accuracy in mm\nE,N\n{},{}", 26949, 1),
        ("E,N,Units\n{},{},m", 2223, 1),
        ("E,N,Units\n{},{},feet", 2223, FOOT),
        ("E (m),N (m),depth,Units\n{},{},12,cm", 26949, 1),
    ],
)
def test_the_stated_unit_of_plane_coordinates(template, code, unit):
    east, north = east_north(26949, PHOENIX)  # the same grid in metres
    found = first(template.format(east / unit, north / unit), f"EPSG:{code}")
    assert found[:2] == pytest.approx(east_north(code, PHOENIX)[::-1], abs=1e-6)


@pytest.mark.parametrize(
    "table", ["E (ft),N (ft)\n1.5,2.5", "Units: feet\nE,N\n1.5,2.5", "Units: feet\n1.5 2.5", "E,N,Units\n1.5,2.5,ft"]
)
@pytest.mark.parametrize("more", [(), ("--columns", "y,x")])
def test_bare_feet_in_a_system_of_metres_are_refused(isocol, table, more):
    Path("in.csv").write_text(table)
    status, out, err = isocol("convert", "in.csv", "--from", "EPSG:26949", "--to", "EPSG:4269", *more)
    assert (status, out) == (2, "")
    assert "is not in ft" in err
    assert "--columns" not in err


@pytest.mark.parametrize(
    ("top", "system", "metres"),
    [
        ("lat,lon,Height (mm)", "wgs84", 1),
        ("lat,lon,h (ft)", "wgs84", 304.8),
        ('lat,lon,"Высота, см"', "wgs84", 10),
        ("Heights in feet\nlat,lon,h", "wgs84", 304.8),
        ("Height units,ft\nlat,lon,h", "wgs84", 304.8),
        ("E,N,Elevation (m)", "EPSG:2927+6360", 1000),
        ("E,N,Elevation (ft)", "EPSG:2927+6360", 1000 * US_FOOT),
        ("E (ft),N (ft),Z (ft)", "EPSG:2927", 1000 * US_FOOT),
        ("Units: feet\nHeights in metres\nE,N,Z", "EPSG:2927", 1000),
    ],
)
def test_the_stated_unit_of_heights(top, system, metres):
    height = first(f"{top}\n45.5,20.5,1000", system)[2]
    assert height * system_named(system).vertical.unit == pytest.approx(metres, abs=1e-9)


@pytest.mark.parametrize(
    ("table", "system"),
    [
        ("E,N,Units\n1.5,2.5,m\n1.5,2.5,ft", "EPSG:26949"),
        ("E,N,code,Units\n1.5,2.5,7,m\n1.5,2.5,7,cm", "EPSG:26949"),
        ("E,N\n1.5,2.5\n1.5 m,2.5 m", "EPSG:2223"),
        ("lat (gon),lon (gon)\n50.5,2.5\n45°30′,2.5", "wgs84"),
    ],
)
def test_a_row_in_another_unit_fails(table, system):
    assert list(faults(table, system)) == [3]


def test_the_stated_unit_of_a_table_of_terrain():
    Path("h.csv").write_text("lat,lon,h (ft)\n53,27,1000\n54,28,2000\n")
    zone = country("Belarus")
    for unit in ("", "ft"):
        found, _ = read_terrain([Path("h.csv")], zone.region, zone.datum, unit=unit)
        assert found.heights == pytest.approx([304.8, 609.6])


def test_feet_in_a_title_of_unknown_meaning_get_a_note():
    assert "mentions ft" in reader("Arizona state plane feet\nE,N\n1.5,2.5", "EPSG:26949").notes[0]


@pytest.mark.parametrize("columns", ["", "lat,lon"])
def test_grads(converted, columns):
    table = "Lat (grad),Lon (grad)\n54.25,1.5"
    found = converted(table, "--from", "EPSG:4807", "--to", "EPSG:27572", "--columns", columns)
    assert found.point[::-1] == pytest.approx(pyproj.Transformer.from_crs(4807, 27572).transform(54.25, 1.5), abs=1e-4)
    assert first("Lat (gon),Lon (gon W)\n95 S,10", "wgs84", columns=columns)[:2] == pytest.approx((-85.5, -9))
    assert first("Lat (rad),Lon (rad)\n0.5,-1", "wgs84", columns=columns)[1] == pytest.approx(-57.29577951308232)
    for doubtful in (table, "Angular units: gon\nlat,lon\n54.25,1.5"):
        with pytest.raises(IsocolError, match="in doubt"):
            reader(doubtful, "wgs84", columns=columns)


@pytest.mark.parametrize("columns", ["", "lat,lon"])
@pytest.mark.parametrize(
    ("header", "signs"),
    [
        ("Lat (degS),Lon (degW)", (-1, -1)),
        ("lat_degS,lon_degE", (-1, 1)),
        ("LAT_DEGS,LON_DEGW", (-1, -1)),
        ("Latitude degN,Longitude degreesW", (1, -1)),
        ("Lat ºS,Lon ºW", (-1, -1)),
        ("lat,lon\ndegS,degW", (-1, -1)),
        ("lat (degs),lon (degs)", (1, 1)),
    ],
)
def test_a_hemisphere_joined_to_its_unit(header, signs, columns):
    assert first(f"{header}\n33.5,70.25", "wgs84", columns=columns)[:2] == (33.5 * signs[0], 70.25 * signs[1])


@pytest.mark.parametrize(
    ("stored", "number_format", "latitude"),
    [
        (33.5, '0.000"°S"', -33.5),
        (33, r"0\°\S", -33),
        (33.5, '"S "0.000', -33.5),
        (33.5, '0.0" ю.ш."', -33.5),
        (-33.5, '0.000"°S"', -33.5),
        (-33.5, '0.000"°N"', -33.5),
        (-33.5, '0.0"°N";0.0"°S"', -33.5),
        (33.5, '0.0"°N";0.0"°S"', 33.5),
        (-33.5, '0.0"°S";0.0"°N"', 33.5),
        (33.5, '[<0]0.0"°S";0.0"°N"', 33.5),
        (33.5, "-0.000", -33.5),
        (-33.5, "0.0;[Red]0.0", -33.5),
        (33.5 / 24, '[h]"°"mm"′"ss"″S"', -33.5),
        (33.5 / 24, "[h]:mm:ss", 33.5),
        (50, '0.0" gon"', 45),
    ],
)
def test_what_a_number_format_shows_of_an_angle(stored, number_format, latitude):
    path = workbook(["lat", "lon"], [stored, 0], [number_format, "General"])
    assert first(path, "wgs84")[0] == pytest.approx(latitude, abs=1e-12)


def test_what_a_number_format_shows_of_a_length():
    path = workbook(["lat", "lon", "h", "power"], [1.5, 2.5, 1000, 60], ["0.0", '0.0"°W"', '0" ft"', '0" W"'])
    batch = reader(path, "wgs84").whole()
    assert batch.points.first() == (1.5, -2.5, 304.8)
    assert batch.others == [["60"]]


def test_minutes_that_only_a_format_shows_fail():
    path = workbook(["lat", "lon"], [51.4019, 2.5], ['0"°".00"′"00"″"', "0.0"])
    assert "as minutes and seconds" in faults(path, "wgs84")[2]
