"""A converted catalogue reads back as the same parcels."""

from pathlib import Path

import pytest

from isocol.formats.names import system_named
from isocol.formats.parcel_files import Request, read_filed_parcels
from tests.support import rows

SYSTEM = "sk42-gk:7"


def ring(north, corners=4, closed=False):
    places = [(north, 0), (north + 10, 0), (north + 10, 10), (north, 10)][:corners]
    return "".join(f"н{n};{6179000 + x};{7413000 + y}\n" for n, (x, y) in enumerate(places + places[:closed], 1))


def converted(isocol, text):
    Path("in.csv").write_text(text, "utf-8")
    _, out, notes = isocol("convert", "in.csv", "--from", SYSTEM, "--to", "sk42")
    Path("out.csv").write_text(out, "utf-8")
    parcels, _ = read_filed_parcels(Path("out.csv"), Request(assumed=system_named("sk42"), wanted=("all",)))
    return list(rows(out)[0])[3:], {parcel.name: list(map(len, parcel.rings)) for parcel in parcels}, notes


@pytest.mark.parametrize(
    ("body", "added", "parcels"),
    [
        (
            f":ЗУ1(1);;\n{ring(0, closed=True)}:ЗУ2;;\n{ring(20, 3)}:ЗУ1(2);;\n{ring(40)}\n{ring(60, 3)}",
            ["parcel", "contour"],
            {":ЗУ1": [4, 4, 3], ":ЗУ2": [3]},
        ),
        (f"Контур 1;;\n{ring(0)}Контур 2;;\n{ring(20, 3)}", ["contour"], {"": [4, 3]}),
        (f"{ring(0, closed=True)}\n{ring(20, closed=True)}", [], {"": [4, 4]}),
        (f"{ring(0)}Площадь 100 кв.м;;\n", [], {"": [4]}),
    ],
)
def test_captions_become_columns(isocol, body, added, parcels):
    found = converted(isocol, f"№;X;Y\n{body}")
    assert found[:2] == (added, parcels)
    assert "gaps" not in found[2]


def test_a_column_of_the_file_is_not_doubled(isocol):
    body = (ring(0) + ring(20)).replace("\n", ";1\n", 4).replace("0\n", "0;2\n")
    assert converted(isocol, f"№;X;Y;Контур\n:ЗУ1;;;\n{body}")[:2] == (["Контур", "parcel"], {":ЗУ1": [4, 4]})


def test_a_blank_line_adds_a_note_and_no_column(isocol):
    added, _, notes = converted(isocol, f"№;X;Y\n{ring(0)}\n{ring(20)}")
    assert not added
    assert "gaps between groups" in notes
