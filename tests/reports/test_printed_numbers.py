"""The cells of worked solutions, each in its right column."""

from dataclasses import replace

import numpy as np
import pytest
from pyproj import Proj

from isocol import parse_angle
from isocol.formats.saved.project_file import load_example
from isocol.optimiser.compare import Candidate
from isocol.reports import coursework
from isocol.reports.distortion_tables import comparison_cells, comparison_header
from isocol.reports.document import Table
from isocol.reports.working import Working
from isocol.survey.points import Point
from isocol.survey.traverses import Leg, Traverse
from isocol.territories.sampling import Samples
from isocol.zones.distortion import Statistics

ZONE_7 = Proj("EPSG:28407")


def rows_under(blocks, *header):
    return next(block.rows for block in blocks if isinstance(block, Table) and tuple(block.header) == header)


def test_the_table_of_points():
    row = rows_under(coursework.project_report(load_example("voronezh")).blocks, "Point", "B", "L", "X", "Y")[1]
    east, north = ZONE_7(parse_angle("39 17 40"), parse_angle("51 43 10"))
    assert row == ["2", "51°43′10.0000″", "39°17′40.0000″", f"{north:.3f} m", f"{east:.3f} m"]


def test_the_legs_of_a_traverse():
    start = Point("", 5_726_000, 7_512_000, plane=True)
    project = replace(load_example("voronezh"), traverse=Traverse(start, legs=(Leg(200, 30),)))
    blocks = coursework.single("", lambda work: coursework.traverse_working(work, project)).blocks
    assert rows_under(blocks, "k", "α", "d", "Δx", "Δy", "X", "Y") == [
        ["0", "", "", "", "", "5726000.000", "7512000.000"],
        ["1", "30°00′00.0″", "200.000", "173.205", "100.000", "5726173.205", "7512100.000"],
    ]


def test_the_corners_of_a_sheet():
    project = replace(load_example("voronezh"), sheet_choice="M-37-7")
    blocks = coursework.single("", lambda work: coursework.sheet_working(work, project)).blocks
    south = 51 + 40 / 60
    corners = {"South-west": (south, 39), "North-west": (52, 39), "North-east": (52, 39.5), "South-east": (south, 39.5)}
    rows = rows_under(blocks, "", "B", "L", "X", "Y")
    assert [row[0] for row in rows] == list(corners)
    for name, lat, lon, x, y in rows:
        assert (parse_angle(lat), parse_angle(lon)) == pytest.approx(corners[name])
        east, north = ZONE_7(*corners[name][::-1])
        assert (x, y) == (f"{north:.3f} m", f"{east:.3f} m")


def test_a_check_shows_how_far_off_the_steps_are():
    work = Working()
    work.compare([("X", 100.012, 100.0, "m"), ("A", 359.999, 0.0, "angle"), ("δ", 1.5, 2.0, "″")])
    assert [row[-1] for row in work.blocks[-1].rows] == ["12.00 mm", "−3.60000″", "−0.5000″"]


def test_a_negative_number_is_put_into_a_formula_in_brackets():
    work = Working()
    work.given(a=(-3, ""))
    work.step("x", "5 - a**2")
    assert "".join(work.blocks[-1].lines[-1]) == "<i>x</i> = 5 − (−3)<sup>2</sup>"
    assert work.blocks[-1].result == "−4"


def test_a_row_of_the_comparison():
    """Three quarters of the area at +20 ppm and a quarter at -100: the mean is -10, and the RMS √2800."""
    nodes = Samples.of(np.zeros(2), np.zeros(2), np.array([0.75, 0.25]))
    row = Candidate("", "Z", None, Statistics(nodes, np.array([20e-6, -100e-6])), 3)
    assert dict(zip(comparison_header(), comparison_cells(row, 40e-6, 50e-6, "ppm"), strict=True)) == {
        "Projection": "Z",
        "Minimum": "−100.0 ppm",
        "Maximum": "+20.0 ppm",
        "Mean": "−10.0 ppm",
        "RMS": "52.9 ppm",
        "In tolerance": "75.0 %",
        "× limit": "2.50",
        "Note": "zones: 3",
    }
