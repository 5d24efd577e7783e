"""Every printed line, recomputed from its printed numbers, gives its printed result."""

from dataclasses import replace

import numpy as np
import pytest

from isocol.formats.saved.project_file import load_example
from isocol.optimiser.goal import Goal
from isocol.optimiser.optimise import optimise
from isocol.project.editing import change_unit
from isocol.project.project import Project
from isocol.projections.families import FAMILIES
from isocol.reports import coursework
from isocol.reports.coursework import project_report
from isocol.reports.document import Equation, Report
from isocol.reports.notation import EQUALS, PLUS, Token
from isocol.survey.arcs import ArcProblem
from isocol.survey.ellipses import EllipseProblem
from isocol.survey.exercises import Exercises
from isocol.survey.geodesic_problems import GeodesicProblem
from isocol.survey.lines import Line
from isocol.survey.parcels import Parcel, Vertex
from isocol.survey.points import Point
from isocol.survey.sheet_frames import SheetAt
from isocol.survey.triangles import Triangle
from tests.reports.reader import misses
from tests.reports.solved import at, closures, results, warnings, whole_course, worked
from tests.support import country

# Millimetres, seconds, square metres and units. A direction's bound is 1 mm at the end of the shortest line.
BOUNDS = {"B": 7e-5, "L": 1e-4, "B2": 7e-5, "L2": 3e-4, "γ": 0.003, "m": 4e-9, "Σδ": 0.003, "Σθ": 0.003, "ω": 0.003}
BOUNDS |= dict.fromkeys(("α", "A12", "A21"), 0.03) | dict.fromkeys(("a", "b", "p′"), 1e-8)
BOUNDS |= dict.fromkeys(("P", "P′", "P0", "PH"), 10)


def assert_true_and_exact(report, least, millimetres=1.5):
    found = misses(report)
    assert len(found) >= least
    assert max(found)[0] <= 0.75  # half of the last digit is rounding, in either part of a complex number
    assert [(name, size) for name, size in closures(report) if size > BOUNDS.get(name, millimetres)] == []


def test_the_reader_notices_a_wrong_digit():
    one, two, sum_ = (Token("number", text) for text in ("1.25", "2", "3.27"))
    report = Report("", [Equation((Token("name", "x"), EQUALS, one, PLUS, two, EQUALS, sum_))])
    assert misses(report)[0][0] == pytest.approx(2)


def test_the_whole_course(language):
    found = misses(project_report(whole_course()))
    assert len(found) > 250
    assert max(found)[0] <= 0.75


def everything_at(project, random):
    lat, lon = project.points[0].on_ellipsoid(project.system)
    x, y = project.points[0].in_plane(project.system)
    inwards = 90 if (project.zone.bounds.centre[1] - lon) % 360 < 180 else 270
    corners = [(x + 900 * np.cos(turn), y + 900 * np.sin(turn)) for turn in np.radians([10, 130, 200, 300])]
    first, second = random.uniform(35, 70, 2)
    far = Point("", random.uniform(-80, 80), (lon + random.uniform(-150, 150) + 180) % 360 - 180)
    return replace(
        project,
        lines=(
            Line("1", length=random.uniform(5e3, 4e4), direction=random.uniform(0, 360), on_ellipsoid=True),
            Line("1", Point("", x + 9000.123, y - 4000.456, plane=True), slope=9860.0, h1=120, h2=310),
            Line("1", length=random.uniform(5e3, 3e4), direction=inwards),
        ),
        parcels=(Parcel("1", tuple(Vertex(round(a, 3), round(b, 3)) for a, b in corners), height=250),),
        sheet_choice=SheetAt("1", int(random.choice([10_000, 50_000, 200_000]))),
        exercises=Exercises(
            (GeodesicProblem("1", "", 10 ** random.uniform(4, 7), random.uniform(0, 360)), GeodesicProblem("1", far)),
            (ArcProblem(lat, random.uniform(-90, 90), random.uniform(0, 30), random.uniform(0, 360)),),
            (Triangle("1", "", "", 2e4, random.uniform(0, 360), first, second, left=bool(random.integers(2))),),
            (EllipseProblem("1"), EllipseProblem("", *random.uniform(0.5, 2, 2), random.uniform(40, 140))),
        ),
    )


@pytest.mark.parametrize("seed", range(24))
def test_seeded_points_out_to_the_zones_edge(seed):
    """In Russia's zones on Krasovsky's ellipsoid, and in UTM all over the world. Half are on the very edge."""
    random = np.random.default_rng(seed)
    lat, zone = (
        (random.uniform(52, 70), random.integers(6, 24))
        if seed % 3
        else (random.uniform(-70, 35), random.integers(-29, 30))
    )
    lon = 6 * zone - 3 + (random.choice([-2.9999, 2.9999]) if seed % 2 else random.uniform(-3, 3))
    project = everything_at(at(lat, float(lon), random.uniform(-50, 4000)), random)
    assert_true_and_exact(project_report(project), 200)


@pytest.mark.parametrize("family", FAMILIES)
def test_in_every_family(family):
    project = Project(optimise(country("Kyrgyzstan"), Goal(family)), points=(Point("1", 42.07, 74.6),))
    report = project_report(everything_at(project, np.random.default_rng(1)))
    assert_true_and_exact(report, 150)
    assert warnings(report) == []


@pytest.mark.parametrize("family", ["gauss-kruger", "roussilhe", "lambert", "composite"])
def test_the_series_coefficients_are_derived(family):
    project = Project(optimise(country("Kyrgyzstan"), Goal(family)))
    report = worked(coursework.series_working, project, Point("1", 42.87, 74.6))
    assert max(misses(report))[0] <= 0.75
    differences = dict(closures(report))
    assert max(differences[f"C{j}"] for j in range(1, 7)) < 2e-4  # metres
    assert max(differences[f"C′{j}"] * 4.8e6**j for j in range(1, 7)) < 1e-9
    assert max(differences["X"], differences["Y"]) < 0.3


@pytest.mark.parametrize("lon", [0, 36, 42, -120])
def test_on_the_very_meridian_between_two_zones(lon):
    project = replace(at(52, lon), sheet_choice=SheetAt("1", 100_000))
    assert_true_and_exact(project_report(project), 40)


def test_far_from_the_meridian_the_characteristic_equation_takes_over():
    project = replace(load_example("libya"), points=(Point("E", 28.5, 26.5),))
    report = project_report(project)
    assert_true_and_exact(report, 20)
    assert any("9.2° from it" in getattr(block, "text", "") for block in report.blocks)


def test_the_whole_course_in_feet():
    unit, symbol = 1200 / 3937, "ftUS"
    report = project_report(change_unit(whole_course(), unit).project)
    assert max(misses(report))[0] <= 0.75
    assert warnings(report) == warnings(project_report(whole_course()))
    found = results(report)
    assert f"{200 * 10**0.5 / unit:.4f} {symbol}" in found["d"]  # the line in plain X, Y: 200 by 600 m
    areas = [float(text.split()[0]) for text in found["P"] if text.endswith(f"{symbol}²")]
    assert min(areas) == pytest.approx(200 / unit**2, abs=0.05)
