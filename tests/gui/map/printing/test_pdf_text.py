"""Each kind of PDF is read back by Poppler, and must hold all the text of its HTML or SVG twin."""

import re
import subprocess
import unicodedata
from collections import Counter
from dataclasses import replace
from html.parser import HTMLParser
from pathlib import Path

import pytest

from isocol.formats.saved.project_file import load_example, load_project
from isocol.projections.families import FAMILIES
from isocol.reports import coursework
from isocol.reports.passport import passport
from isocol.survey.points import Point
from isocol.survey.traverses import Leg, Traverse
from isocol_gui.map.printing.map_page import save_map
from isocol_gui.map.printing.report_files import save_report
from tests.support import DATA

_NOT_COMPARED = ("style", "title", "desc", "math")  # formulas have tests of their own


class Texts(HTMLParser):
    """The runs of text that a browser would show."""

    def __init__(self, path):
        super().__init__()
        self.runs, self._hidden = [], 0
        self.feed(path.read_text("utf-8"))

    def handle_starttag(self, tag, _):
        self._hidden += tag in _NOT_COMPARED

    def handle_endtag(self, tag):
        self._hidden -= tag in _NOT_COMPARED

    def handle_data(self, data):
        if not self._hidden:
            self.runs += data.splitlines()


def squeezed(text):
    """Without spaces, and with ligatures taken apart."""
    return re.sub(r"\s", "", unicodedata.normalize("NFKC", text))


def assert_same_text(pdf, twin):
    """Every word, and every character as many times. Only where lines and pages break may differ."""
    pages = subprocess.check_output(["pdftotext", "-raw", "-enc", "UTF-8", pdf, "-"]).decode().split("\f")
    printed = squeezed("".join(re.sub(r"\n\d+\s*$", "", page) if len(pages) > 2 else page for page in pages))
    runs = Texts(twin).runs
    assert len(runs) > 20
    assert [word for run in runs for word in run.split() if squeezed(word) not in printed] == []
    assert Counter(squeezed("".join(runs))) - Counter(printed) == Counter()


def check_report(report, project):
    for name in ("twin.pdf", "twin.html"):
        save_report(report, project, Path(name))
    assert_same_text(Path("twin.pdf"), Path("twin.html"))


@pytest.fixture
def short_comparison(monkeypatch):
    monkeypatch.setattr(
        "isocol.optimiser.compare.FAMILIES", {key: FAMILIES[key] for key in ("lambert", "stereographic")}
    )


@pytest.mark.parametrize("name", ["algeria", "kek"])
def test_a_passport(language, name, short_comparison):
    project = load_example(name)
    check_report(passport(project), project)


@pytest.mark.parametrize("name", ["split", "chebyshev"])
def test_the_passport_of_a_saved_project(language, name, short_comparison):
    project = load_project(DATA / "saved" / "v1" / f"{name}.isocol")
    check_report(passport(project), project)


def test_worked_solutions(language):
    project = load_example("voronezh")
    points = (*project.points, Point("3", 5726000, 7512000, plane=True))
    project = replace(
        project, points=points, traverses=(Traverse("1", legs=(Leg(100, 0), Leg(100, 120), Leg(100, 240))),)
    )
    check_report(coursework.project_report(project), project)


def test_the_example_takes_about_ten_pages(language):
    project = load_example("voronezh")
    save_report(coursework.project_report(project), project, Path("report.pdf"))
    assert subprocess.check_output(["pdftotext", "report.pdf", "-"]).count(b"\f") in (9, 10, 11)


def test_a_single_working(language):
    project = load_example("libya")
    check_report(coursework.single("A", lambda w: coursework.point_working(w, project, project.points[0])), project)


@pytest.mark.parametrize("name", ["algeria", "voronezh"])
def test_the_map(language, name):
    for path in (Path("map.pdf"), Path("map.svg")):
        save_map(load_example(name), path)
    assert_same_text(Path("map.pdf"), Path("map.svg"))
