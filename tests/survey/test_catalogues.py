import json
from pathlib import Path

import pytest

SYSTEM = "+proj=tmerc +ellps=krass +x_0=2200000"
HEADER = "№;X;Y;Дирекционный угол;Длина\n"
SPACED_HEADER = "Номер      X          Y        Дир.угол   Длина\n"
SIDE = ";;;90°00'00'';100,00"


def ring(vertex="н{};{:.2f};{:.2f};;", side=SIDE, shift=0, size=100):
    corners = [(1, 0, 0), (2, 0, size), (3, size, size), (4, size, 0), (1, 0, 0)]
    rows = [vertex.format(n, 465000.25 + shift + x, 2215000.5 + shift + y) for n, x, y in corners]
    return f"\n{side}\n".join(rows) + "\n"


def spaced(side, vertex="  {}   {:.2f}  {:.2f}"):
    return ring(vertex, side.rjust(50))


@pytest.fixture
def run(isocol):
    def on(text, command, *more):
        Path("a.txt").write_text(text, "utf-8")
        own = ("--system", SYSTEM, "--json") if command == "area" else ("--from", SYSTEM, "--to", SYSTEM)
        return isocol(command, "a.txt", *own, *more)

    return on


@pytest.mark.parametrize(
    "text",
    [
        HEADER + ring() + "Площадь 10000 кв.м",
        HEADER + ring(side="-;-;-;90°00'00'';100,00"),
        HEADER + ring("н{};{:.2f};{:.2f};—;—"),
        SPACED_HEADER + spaced("90 00 00   100.00") + "Площадь 10 000 кв.м",
        SPACED_HEADER + spaced("90°00'00\"   100.00"),
        SPACED_HEADER + ring("  {}   {:.2f}  {:.2f}", " 1-2" + "СВ 45°00'  100.00".rjust(46)),
        spaced("90.3015   100.00"),
        spaced("90 30   100.00"),
        spaced("90.3015   100.00", "{1:.2f}  {2:.2f}"),
        SPACED_HEADER + ring("{}  {:.2f}  {:.2f}", "90°00'00\"  100.00") + "Площадь 10 000 кв.м",
        SPACED_HEADER + ring("{} {:.2f} {:.2f}", "1-2 СВ 45°00' 100.02"),
        ring("{} {:.2f} {:.2f}", "90 30 100.00"),
        ring("{1:.2f} {2:.2f}", "90.3015 100.00"),
    ],
)
def test_sides_and_totals_are_not_points(run, text):
    assert json.loads(run(text, "area")[1])["plane_area"] == 10_000
    status, out, err = run(text, "convert")
    assert (status, len(out.splitlines()), out.count("465000.25"), out.count("465100.25")) == (0, 6, 3, 2)
    assert "Rows of sides, captions or totals" in err


@pytest.mark.parametrize(
    "text",
    [
        HEADER + ring() + "н5;;;;",
        HEADER + ring() + "н5;-;-;90°00'00'';100,00",
        HEADER + ring() + "Площадь Ленина;;;;",
        HEADER + ring("Area {};{:.2f};{:.2f};;") + "Area 5;;;;",
        HEADER + ring("50:20:0010101:{};{:.2f};{:.2f};;") + "50:20:0010101:5;;;;",
        spaced("90.3015   100.00") + "  5",
        ring("{} {:.2f} {:.2f}", "90.3015 100.00") + "5",
        ring("{} {:.2f} {:.2f}", "90.3015 100.00") + "5 90.3015 100.00",
        spaced("90.3015   100.00") + "  5" + "100.00".rjust(47),
        spaced("90.3015   100.00") + "  5" + "90.3015   100.00".rjust(47),
    ],
)
def test_a_point_without_coordinates_fails(run, text):
    assert run(text, "area")[0] == 2
    status, _, err = run(text, "convert")
    assert (status, "1 of 6 rows failed" in err) == (1, True)


@pytest.mark.parametrize(
    ("first", "second", "shift", "areas"),
    [
        ("50:20:0010101:15(1)", "50:20:0010101:15(2)", 200, [10_100]),
        ("Внешний контур", "Внутренний контур", 20, [9_900]),
        (":ЗУ1", ":ЗУ2", 20, [10_000, 100]),
        (":ЗУ1", ":ЗУ1/чзу1", 20, [10_000, 100]),
        ("Участок 1", "Участок 2", 20, [10_000, 100]),
        ("Контур :ЗУ1(1)", "Контур :ЗУ2(1)", 20, [10_000, 100]),
    ],
)
def test_captions_begin_contours_and_parcels(run, first, second, shift, areas):
    rest = f"{ring()}{second}\n{ring(shift=shift, size=10)}"
    for text in (f"{HEADER}{first}\n{rest}", f"{first}\n{HEADER}{rest}"):
        found = json.loads(run(text, "area", "--parcel", "all")[1])
        assert [parcel["plane_area"] for parcel in found.get("parcels", [found])] == areas


def test_a_side_that_is_not_indented_may_close_its_ring(run):
    text = "1 465000,00 2215000,00\n0°00' 30,00\n2 465030,00 2215000,00\n90°00' 40,00\n3 465030,00 2215040,00\n233°08' "
    assert json.loads(run(text + "50,00", "area")[1])["plane_area"] == 600
    assert "distance between its two vertices" in run(text + "55,00", "area")[2]


def test_small_coordinates_that_equal_a_distance_are_points(run):
    text = "x y\n100.0 0.0\n100.0 50.0\n100.0 100.0\n100.0 150.0\n100.0 200.0\n"
    assert len(run(text, "convert")[1].splitlines()) == 6
