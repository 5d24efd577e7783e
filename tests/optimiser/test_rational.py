import json
from dataclasses import replace

import numpy as np
import pytest
import shapely
from pyproj import Geod

import isocol
from isocol import IsocolError
from isocol.errors import Cancelled, unwatched
from isocol.formats.saved import project_file
from isocol.geodesy.bounds import Bounds
from isocol.optimiser.goal import Goal
from isocol.optimiser.optimise import optimise
from isocol.optimiser.split_districts import district_groups
from isocol.optimiser.split_job import SplitJob
from isocol.project import editing
from isocol.project.project import Project
from isocol.systems.datums import DATUMS
from isocol.territories.surface import ELLIPSOID
from isocol.territories.territory import Territory
from isocol.zones.zone import Zone
from tests.support import country, dense_distortion, designed


def worst(zone):
    low, high, _ = dense_distortion(zone, 300)
    return max(-low, high)


def reach(zone, metres):
    """Places at this distance from the border's vertices in twelve directions, by PROJ's geodesics."""
    lon, lat = np.repeat(shapely.get_coordinates(zone.region.shape.segmentize(0.05)), 12, axis=0).T
    lon, lat, _ = Geod(ellps="WGS84").fwd(lon, lat, np.resize(np.arange(0, 360, 30.0), len(lon)), 0 * lon + metres)
    return lat, lon


def worst_at(zone, lat, lon):
    return np.abs(zone.projection.factors(lat, lon).scale - 1).max() * 1e6


def kyrgyzstan():
    return designed("Kyrgyzstan", "rational")


@pytest.mark.parametrize(
    ("name", "bounds", "at_most"),
    [("Kyrgyzstan", None, 119), ("Italy", None, 104.5), ("Japan", Bounds(30, 46, 128, 146.5), 125)],
)
def test_it_reaches_the_known_figures_and_holds_its_collar(name, bounds, at_most):
    zone = optimise(replace(country(name), bounds=bounds), Goal("rational")) if bounds else designed(name, "rational")
    inside, (lat, lon) = worst(zone), reach(zone, 25e3)
    assert inside <= at_most
    assert 3 * inside < worst_at(zone, lat, lon) <= 4 * inside
    x, y = zone.projection.forward(lat, lon)
    lat_again, lon_again = zone.projection.inverse(x, y)
    assert Geod(ellps="WGS84").inv(lon, lat, lon_again, lat_again)[2].max() < 1e-6


def test_on_a_cap_it_is_the_stereographic_which_is_the_limit():
    """On a sphere m runs from 1 to sec²(r / 2R), so the best is ±(1 - cos²) / (1 + cos²)."""
    lon, lat, _ = Geod(ellps="WGS84").fwd(np.full(360, 20), np.full(360, 45), np.arange(360), np.full(360, 300e3))
    cap = Territory("cap", shapely.MultiPolygon([shapely.Polygon(np.column_stack([lon, lat]))]))
    square = np.cos(300e3 / 6378101 / 2) ** 2
    zone = optimise(Zone.over(cap, DATUMS["wgs84"]), Goal("rational"))
    assert worst(zone) == pytest.approx((1 - square) / (1 + square) * 1e6, rel=2e-3)


def test_airy_with_a_collar_of_ones_own(tmp_path):
    design = isocol.design("Switzerland", "rational", criterion="airy", collar=10)
    with pytest.raises(IsocolError, match=r"NTv2 grid.*NAME\.gsb"):
        design.to_wkt()
    design.save(tmp_path / "ch.isocol")
    project = project_file.load_project(tmp_path / "ch.isocol")
    zone = project.zone
    assert zone.projection.collar == project.view.collar == 10e3
    assert worst_at(zone, *reach(zone, 10e3)) <= 4 * worst(zone)
    assert dense_distortion(zone, 300)[2] < dense_distortion(optimise(zone, Goal("chebyshev", "airy", 20)), 300)[2]


def test_points_near_a_pole_are_refused_both_ways():
    projection = kyrgyzstan().projection
    poles = np.array(projection.poles) * projection.radius * projection.scale + projection.origin
    lat, lon = projection.stand_in.inverse(poles.real + 300, poles.imag)
    assert np.isnan(projection.forward_or_nan(lat, lon)).all()
    assert np.isnan(projection.inverse_or_nan(poles.real, poles.imag)).all()
    with pytest.raises(IsocolError, match="beyond the territory and the collar"):
        projection.forward(lat[0], lon[0])


def test_whatever_is_accepted_comes_back():
    projection, random = kyrgyzstan().projection, np.random.default_rng(1)
    lat, lon = random.uniform(37, 45, 20_000), random.uniform(67, 83, 20_000)
    x, y = projection.forward_or_nan(lat, lon)
    good = np.isfinite(x)
    assert 0.15 < good.mean() < 0.4
    assert np.abs(np.subtract(projection.inverse(x[good], y[good]), (lat[good], lon[good]))).max() < 1e-11


def test_a_file_whose_function_folds_gives_no_coordinates():
    record = json.loads(project_file.to_bytes(Project(kyrgyzstan())))
    text = json.dumps(record).replace(json.dumps(kyrgyzstan().projection.coefficients[0].real), "3.0")
    with pytest.raises(IsocolError, match="folds"):
        project_file.from_bytes(text.encode(), "zone").zone.projection.forward(41.5, 74.5)


def test_progress_grows_and_cancel_is_heeded():
    shares = []

    def progress(share):
        shares.append(share)
        if share > 0.3:
            raise Cancelled

    with pytest.raises(Cancelled):
        optimise(country("Nepal"), Goal("rational"), progress=progress)
    assert len(shares) > 3
    assert shares == sorted(shares)


@pytest.mark.parametrize("width", [-1, 501, float("nan")])
def test_a_bad_collar(width):
    with pytest.raises(IsocolError, match="collar"):
        isocol.design("Nepal", "rational", collar=width)


def test_an_edit_that_loses_the_collar_says_so():
    zone = kyrgyzstan()
    edit = editing.add_margin(Project(zone), zone.territory.with_margin(15e3))
    assert "no longer covers the collar" in edit.notes[0]
    assert edit.project.zone.area_of_use is edit.project.zone.region
    assert editing.change_zone(Project(zone), zone.adjusted(x0=1e6)).project.zone.projection.collar == 25e3


def test_a_district_is_judged_with_its_poles():
    """Estonia has ±53 ppm by a polynomial of degree 8, which is over 1.5 times the tolerance."""
    job = SplitJob(country("Estonia+Latvia"), (Goal("rational"),), ELLIPSOID, 30e-6, unwatched)
    assert len(district_groups(job, 30e-6)) == 2
