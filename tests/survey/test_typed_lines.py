"""Lines whose X and Y were typed in any plane system, against PROJ."""

import math

import pyproj
import pytest

from isocol.formats.names import system_named
from isocol.survey.lines import line_between, line_from

US_FOOT = 1200 / 3937


def test_an_end_in_another_zone_is_carried_into_that_of_the_start():
    solved = line_between(system_named("sk42-gk"), 6_181_000, 7_680_000, 6_182_000, 8_320_000)
    x, y = pyproj.Transformer.from_crs(28408, 28407).transform(6_182_000, 8_320_000)
    assert solved.end == pytest.approx((x, y), abs=1e-6)
    assert solved.line.distance == pytest.approx(math.hypot(x - 6_181_000, y - 7_680_000), abs=1e-6)
    assert "carried into" in solved.notes[0]


def test_coordinates_are_in_the_systems_unit_and_lengths_in_metres():
    solved = line_from(system_named("EPSG:2263"), 200_000, 990_000, 1000, 90, on_ellipsoid=False)
    assert solved.end == pytest.approx((200_000, 990_000 + 1000 / US_FOOT), abs=1e-6)
    assert solved.notes == ("Lengths are in metres.",)


def test_an_end_beyond_the_zone_is_noted():
    solved = line_from(system_named("sk42-gk:7"), 6_181_000, 680_000, 100_000, 90, on_ellipsoid=False)
    assert solved.end == pytest.approx((6_181_000, 7_780_000), abs=1e-6)
    assert "outside the area" in solved.notes[0]
