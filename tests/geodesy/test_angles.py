import pytest
from hypothesis import given
from hypothesis import strategies as st

from isocol import IsocolError, format_dms, parse_angle
from isocol.geodesy.angles import parse_latitude, parse_position
from isocol.geodesy.numbers import format_distortion, parse_number
from tests.support import INPUTS, rows


@pytest.mark.parametrize("row", rows(INPUTS / "angles.csv"), ids=lambda row: row["text"])
def test_angles_as_users_write_them(row):
    if row["degrees"].startswith("error: "):
        with pytest.raises(IsocolError, match=row["degrees"].split()[-1]):
            parse_angle(row["text"])
    else:
        assert parse_angle(row["text"]) == pytest.approx(float(row["degrees"]), abs=1e-11)


@pytest.mark.parametrize(
    ("text", "degrees"),
    [("51°40′19″.5", 51 + 40 / 60 + 19.5 / 3600), ("10d30m0sS", -10.5), ("W8.5", -8.5), ("30′", 0.5), ("1e-3", 0.001)],
)
def test_rarer_forms(text, degrees):
    assert parse_angle(text) == pytest.approx(degrees, abs=1e-12)


@pytest.mark.parametrize("text", ["inf", "1 2 3 4", "N 5 S", "5′ 3°", "1e999", "12..5", "--5", "5_0"])
def test_nonsense_is_refused(text):
    with pytest.raises(IsocolError):
        parse_angle(text)


def test_rounding_carries():
    assert format_dms(321 + 1 / 60 + 59.9 / 3600, decimals=0) == "321°02′00″"
    assert format_dms(360 - 0.00004 / 3600, decimals=4) == "0°00′00.0000″"
    assert format_dms(-0.5, decimals=0) == "-0°30′00″"
    assert format_dms(-1e-9, decimals=0) == "0°00′00″"


@pytest.mark.parametrize(
    ("text", "position"),
    [
        ("59,8480011, 30,0122868", (59.8480011, 30.0122868)),
        ("40°41′21″ с. ш. 74°02′40″ з. д.", (40.689166667, -74.044444444)),
        ("74.5W 40.25N", (40.25, -74.5)),
        ("51 30 00 39 15 00", (51.5, 39.25)),
        ("51.5,39.25", (51.5, 39.25)),
    ],
)
def test_a_pasted_pair_is_one_point(text, position):
    assert parse_position(text) == pytest.approx(position, abs=1e-9)


def test_a_longitude_is_no_latitude():
    with pytest.raises(IsocolError, match="swapped"):
        parse_latitude("39° E")


@given(st.floats(-359, 359))
def test_what_is_written_reads_back(degrees):
    assert parse_angle(format_dms(degrees, 6)) == pytest.approx(degrees, abs=1e-9)


@given(st.text("0123456789 .,:-+°'\"NSEWdmsсшe", max_size=14))
def test_parsers_raise_only_our_error(text):
    for parse in (parse_angle, parse_number, parse_position):
        try:
            assert "nan" not in repr(parse(text))
        except IsocolError as error:
            assert str(error)


@pytest.mark.parametrize("text", ["5 726 959,36", "5,726,959.36", "5.726.959,36", "5'726'959.36", "5726959,36 м"])
def test_grouped_digits(text):
    assert parse_number(text) == 5726959.36


def test_units_of_distortion():
    shown = [format_distortion(-125e-6, unit) for unit in ("ppm", "percent", "cm/km", "ratio")]
    assert shown == ["−125.0 ppm", "−0.01250 %", "−12.50 cm/km", "−1:8\u202f000"]
