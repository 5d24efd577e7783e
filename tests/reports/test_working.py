import math
import re
from dataclasses import replace

import pytest

from isocol import KRASOVSKY, WGS84, GaussKruger, parse_angle
from isocol.formats.names import system_named
from isocol.formats.saved.project_file import load_example
from isocol.optimiser.goal import Goal
from isocol.optimiser.optimise import optimise
from isocol.projections.families import FAMILIES
from isocol.reports import coursework, projection_steps
from isocol.reports.conversion_steps import conversion_steps
from isocol.reports.document import Equation, Heading, Paragraph, Table
from isocol.reports.family_steps import work_out
from isocol.reports.formula import Fraction, evaluate, typeset
from isocol.reports.html import to_html
from isocol.reports.working import Working
from isocol.survey.lines import Line
from isocol.survey.points import Point
from isocol.survey.traverses import Leg, Traverse
from isocol.systems.base import Coordinates
from isocol.systems.conversion import Conversion
from tests.support import country


def closures(blocks):
    """Every closing difference, in millimetres or in units of 0.0001″ (3 mm on the ground) or of 1 m²."""
    cells = [
        row[-1] for b in blocks if isinstance(b, Table) and list(b.header[-1:]) == ["Difference"] for row in b.rows
    ]
    assert cells
    return [abs(float(re.match(r"[\d.-]+", c.replace("−", "-"))[0])) * (1e4 if c.endswith("″") else 1) for c in cells]


def warnings(blocks):
    return [block.text for block in blocks if isinstance(block, Paragraph) and block.warning]


def test_the_textbooks_example_digit_for_digit():
    work = Working()
    place = parse_angle("53 10 41.811"), parse_angle("50 24 05.989")
    projection_steps.forward(work, system_named("sk42-gk:9").projection, *place, 12)
    results = {block.result for block in work.blocks if isinstance(block, Equation)}
    assert {
        "6391967.919 m",
        "32091.886 m",
        "−0.01044294 rad",
        "5894731.543 m",
        "−40005.441 m",
        "9459994.559 m",
    } <= results


@pytest.mark.parametrize("ellipsoid", [KRASOVSKY, WGS84])
@pytest.mark.parametrize("lat", [-35, 0.5, 20, 45, 70])
def test_the_textbook_holds_a_millimetre_as_far_as_it_claims(ellipsoid, lat):
    zone, lon = GaussKruger(10, 39, ellipsoid, 0.9996, y0=5e5), 39 + 4.5
    x, y = zone.forward(lat, lon)
    there, back = Working(), Working()
    there.given(B=(lat, "angle"), L=(lon, "angle"))
    work_out(there, zone.textbook.forward, zone.constants())
    back.given(X=(x, "m"), Y=(y, "m"))
    work_out(back, zone.textbook.inverse, zone.constants())
    assert zone.textbook.reach == 4.5
    assert math.dist((there["X"], there["Y"]), (x, y)) < 1e-3
    assert math.dist(zone.forward(math.degrees(back["B"]), math.degrees(back["L"])), (x, y)) < 1e-3


def test_outside_its_range_it_says_so():
    work = Working()
    projection_steps.forward(work, load_example("libya").zone.projection, 28.5, 26.5, 12)
    assert "9.2° from it" in warnings(work.blocks)[0]
    projection_steps.forward(work, system_named("sk42-gk:6").projection, 51.67, 39.18, 12)
    assert max(closures(work.blocks)[-2:]) < 0.1  # the characteristic equation takes over


@pytest.mark.parametrize("family", FAMILIES)
def test_every_familys_steps_reach_the_exact_result(family):
    work, projection = Working(), optimise(country("Kyrgyzstan"), Goal(family)).projection
    projection_steps.forward(work, projection, 42.87, 74.6, 12)
    projection_steps.inverse(work, projection, *projection.forward(40.5, 72.8), 12)
    assert max(closures(work.blocks)) < 1


@pytest.mark.parametrize(
    ("source", "target", "point"),
    [
        ("sk42-gk", "sk42-gk:6", (5726959.356, 7312740.654)),
        ("wgs84-xyz", "sk42-gk", (3072433.995, 2504402.529, 4980458.996)),
        ("sk42", "gsk2011-xyz", (51.67, 39.18, 156)),
        ("sk42", "voronezh:Voronezh local (sample key)", (51.67, 39.18)),
        ("voronezh:Voronezh local (sample key)", "pz90.11", (21000, 19000)),
    ],
)
def test_conversions_close(source, target, point):
    work, given = Working(), Coordinates.single(*point)
    conversion_steps(work, Conversion.plan(system_named(source), system_named(target), [given]), given)
    assert max(closures(work.blocks)) < 3
    assert not warnings(work.blocks)


def test_the_whole_coursework():
    project = load_example("voronezh")
    lines = (
        *project.lines,
        Line("1", length=5000, direction=200),
        Line("1", length=5000, direction=300, on_ellipsoid=True),
        Line("1", "gone"),
    )
    square = Traverse("1", turning=True, legs=(Leg(100, 0), Leg(100, 270), Leg(100, 270), Leg(100.05, 270)))
    report = coursework.project_report(
        replace(project, lines=lines, traverse=square, points=(*project.points, Point("<b>&", 51.6, 39.1)))
    )
    sections = [block.text for block in report.blocks if isinstance(block, Heading) and block.level == 2]
    assert {"Point 1", "Line 1–2", "Traverse", "Parcel 1", "Sheet M-37-7-В-г-3"} <= set(sections)
    assert max(closures(report.blocks)) < 5
    assert warnings(report.blocks) == ["There is no point “gone”. Type a point's name, B and L, or X=… Y=…."]
    page = to_html(report)
    assert "fy = -0.050 m" in page
    assert "&lt;b&gt;&amp;" in page
    assert "<b>&<" not in page
    assert re.search(r"src=|href=|nan\b", page) is None


def test_a_formula_is_set_as_it_is_computed():
    expression = "a - (b - c) * sin(B)**2 / (2 * a)"
    assert evaluate(expression, {"a": 2, "b": 5, "c": 1, "B": math.pi / 2}) == 1
    (line,) = typeset("x", expression)
    assert line[-1] == Fraction("(<i>b</i> − <i>c</i>) · sin<sup>2</sup>&nbsp;<i>B</i>", "2 · <i>a</i>")
