"""What headings say of the order of the axes, the kind of height and the hemisphere."""

from dataclasses import dataclass

import pytest

from isocol import IsocolError
from isocol.formats.names import system_named
from isocol.formats.tables.headings import heading_height_kind
from isocol.formats.tables.point_reader import PointReader
from isocol.formats.tables.text_tables import ListTable, Options, SeparatedTable
from isocol.systems.base import Geodetic
from isocol.systems.datums import WGS84_DATUM
from isocol.systems.heights import ELLIPSOIDAL, SEA_LEVEL


def reader(text, system="sk42-gk", **options):
    system = system_named(system) if isinstance(system, str) else system
    return PointReader(SeparatedTable("test", text.encode(), Options(**options)), system, Options(**options))


def first(text, system="sk42-gk", **options):
    return reader(text, system, **options).whole().points.first()


@pytest.mark.parametrize(
    ("text", "system"),
    [
        ("X,Y\n39.25,51.5", "sk42-gk"),
        ("Y (m);X (m)\n51,5;39,25", "sk42-gk"),
        ("A,39.25,51.5", "sk42-gk"),
        ("Point ID X Y\nA 39.25 51.5", "sk42-gk"),
        ("Easting,Northing\n39.25,51.5", "sk42-gk"),
        ("N,E\n51.5,39.25", "sk42-gk"),
        ("X (north),Y (east)\n51.5,39.25", "sk42-gk"),
        ("X,Y\n39.25,51.5", "sk42"),
        ("A,39.25,51.5", "sk42"),
        ("lat,lon,X,Y\n51.5,39.25,1,2", "sk42"),
        ("51.5N,39.25E", "sk42"),
        ("A,51.5,N,39.25,E", "sk42"),
        ("X,Y,Z\n51.5,39.25,7", "sk42-xyz"),
        ("A,51.5,39.25,7.5", "sk42-xyz"),
    ],
)
def test_east_first_turns_only_what_the_table_leaves_open(text, system):
    assert first(text, system, axes="east-north")[:2] == (51.5, 39.25)


def test_named_columns_outrank_the_order_of_the_axes():
    assert first("X,Y\n51.5,39.25", columns="x,y", axes="east-north")[:2] == (51.5, 39.25)


def test_north_first_lets_x_be_a_latitude():
    assert first("X,Y\n51.5,39.25", "sk42", axes="north-east")[:2] == (51.5, 39.25)


def test_an_unknown_order_is_refused():
    with pytest.raises(IsocolError, match="north-east, east-north"):
        Options(axes="xy")


@pytest.mark.parametrize("header", ["X (E),Y (N)", "East X,North Y", "X_E,Y_N", "Rechtswert,Hochwert"])
def test_a_direction_outranks_the_letter(header):
    assert first(header + "\n39.25,51.5")[:2] == (51.5, 39.25)


@pytest.mark.parametrize(
    ("text", "options", "assumed"),
    [
        ("X,Y\n1.5,2.5", {}, True),
        ("A,1.5,2.5", {}, True),
        ("E,N\n1.5,2.5", {}, False),
        ("X,Easting\n1.5,2.5", {}, False),
        ("X,Y\n1.5,2.5", {"axes": "north-east"}, False),
        ("X,Y\n1.5,2.5", {"columns": "x,y"}, False),
    ],
)
def test_whether_the_order_was_only_assumed(text, options, assumed):
    assert reader(text, **options).axes_assumed is assumed


def test_a_system_that_puts_east_first_gets_a_note():
    @dataclass(frozen=True)
    class LongitudeFirst(Geodetic):
        east_first = True

    assert "--axes east-north" in reader("A,1.5,2.5", LongitudeFirst(WGS84_DATUM)).notes[-1]
    assert "--axes" not in " ".join(reader("A,1.5,2.5", Geodetic(WGS84_DATUM)).notes)
    assert reader("lon,lat\n1.5,2.5", LongitudeFirst(WGS84_DATUM)).notes == []


ABOVE_THE_SEA = (
    "Elevation|Elev.|ele|altitude|orthometric|Orthometric height (m)|Ortho_Ht|normal height|MSL|ASL|m ASL|RL|level"
    "|Reduced level|NAVD88|Height above sea level|Z (NAVD 88)|H_MSL|Отметка|Отм., м|Абс. отметка|Балтийская|БСВ|БСВ-77"
    "|нормальная|Нормальная высота|H (Балтийская система высот 1977)|Высота над уровнем моря, м|Н балт.|H (EGM96)"
)
ABOVE_THE_ELLIPSOID = "ellipsoidal|Ellipsoid height|h_ell|HAE|Altitude (HAE)|геодезическая|Геодезическая высота, м"
HEIGHTS = (
    dict.fromkeys(ABOVE_THE_SEA.split("|"), SEA_LEVEL)
    | dict.fromkeys(ABOVE_THE_ELLIPSOID.split("|"), ELLIPSOIDAL)
    | dict.fromkeys(["h", "H", "Z", "height", "высота", "Н, м", "Altitude (WGS84)"], "")
)


@pytest.mark.parametrize(("heading", "kind"), HEIGHTS.items())
def test_the_heading_gives_the_kind_of_height(heading, kind):
    found = reader(f"name;x;y;{heading}\nA;1.5;2.5;150.25")
    assert heading_height_kind(heading) == kind
    assert found.height_kind == kind
    assert found.whole().points.first() == (1.5, 2.5, 150.25)


@pytest.mark.parametrize(
    ("text", "height"),
    [
        ("x,y,level,h\n7,8,3,4", 4),
        ("x,y,z,level\n7,8,3,4", 3),
        ("x,y,MSL,HAE\n7,8,3,4", 4),
        ("x,y,level\n7,8,upper", 0),
        ("x,y,Geoid height\n7,8,14", 0),
        ("x,y,Altitude (AGL)\n7,8,14", 0),
    ],
)
def test_which_column_is_the_height(text, height):
    assert first(text) == (7, 8, height)


def test_the_source_outranks_the_heading():
    table = ListTable("test", [["x", "y", "elevation"], ["1", "2", "3"]])
    table.height_kind = ELLIPSOIDAL
    assert PointReader(table, system_named("sk42-gk"), Options()).height_kind == ELLIPSOIDAL
