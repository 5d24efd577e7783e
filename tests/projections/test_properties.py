import numpy as np
import pyproj
import pytest
from hypothesis import given
from hypothesis import strategies as st

from isocol import KRASOVSKY, Albers, Composite, GaussKruger, IsocolError, Lambert, Roussilhe
from isocol.formats.saved.project_file import load_example
from isocol.projections.chebyshev import Chebyshev
from isocol.projections.families import FAMILIES
from isocol.projections.oblique_lambert import ObliqueLambert
from isocol.projections.oblique_mercator import ObliqueMercator
from isocol.projections.stereographic import Stereographic

GEOD = pyproj.Geod(ellps="WGS84")


@st.composite
def cases(draw, families=tuple(FAMILIES)):
    family, lat0, lon0 = draw(st.sampled_from(families)), draw(st.floats(-75, 75)), draw(st.floats(-180, 180))
    extra = {
        "composite": {"k1": draw(st.floats(-0.5, 1.5))},
        "oblique-mercator": {"azimuth": draw(st.floats(-180, 180)), "skew": draw(st.floats(-20, 20))},
        "oblique-lambert": {"azimuth": draw(st.floats(-180, 180)), "cone_lat": draw(st.floats(-60, 60))},
        "chebyshev": {"radius": 2e6, "coefficients": (0.002 - 0.001j, -0.003j, 0.001)},
        "albers": {"lat1": lat0 - draw(st.floats(0, 8)), "lat2": lat0 + 3},
    }.get(family, {})
    return (
        FAMILIES[family](lat0, lon0, scale=draw(st.floats(0.99, 1.01)), **extra),
        lat0 + draw(st.floats(-10, 10)),
        lon0 + draw(st.floats(-15, 15)),
    )


@given(cases())
def test_round_trip(case):
    projection, lat, lon = case
    back_lat, back_lon = projection.inverse(*projection.forward(lat, lon))
    assert GEOD.inv(lon, lat, back_lon, back_lat)[2] < 1e-7


@given(cases())
def test_factors_agree_with_short_geodesics(case):
    """Equal scales at right angles and a right angle kept: conformal, or for Albers equal-area."""
    projection, lat, lon = case
    factors, steps = projection.factors(lat, lon), []
    for azimuth in (0, 90):
        ends = [complex(*projection.forward(*GEOD.fwd(lon, lat, azimuth, way)[1::-1])) for way in (-50, 50)]
        steps.append((ends[1] - ends[0]) / 100)
    assert (abs(steps[0]), abs(steps[1])) == pytest.approx((factors.meridian_scale, factors.scale), abs=2e-8)
    assert np.degrees(np.angle([steps[0], steps[1] / 1j])) == pytest.approx(-factors.convergence, abs=2e-6)
    if isinstance(projection, Albers):
        assert factors.area_scale == pytest.approx(projection.scale**2)
    else:
        assert factors.angular_distortion == 0


@given(cases(("gauss-kruger", "roussilhe", "lambert", "stereographic")))
def test_symmetry_about_the_meridian_and_the_equator(case):
    projection, lat, lon = case
    x, y = projection.forward(lat, lon)
    assert projection.forward(lat, 2 * projection.lon0 - lon) == pytest.approx((x, -y), abs=1e-7)
    mirrored = type(projection)(-projection.lat0, projection.lon0, scale=projection.scale)
    assert mirrored.forward(-lat, lon) == pytest.approx((-x, y), abs=1e-7)


@pytest.mark.parametrize(
    ("ours", "theirs"),
    [
        (Stereographic(-41, 173, x0=0), "sterea +lat_0=-41 +lon_0=173"),
        (ObliqueMercator(-41, 173, x0=0, azimuth=40), "omerc +lat_0=-41 +lonc=173 +alpha=40"),
        (ObliqueLambert(-41, 173, x0=0, azimuth=40, cone_lat=0), "omerc +lat_0=-41 +lonc=173 +alpha=40"),
        (Chebyshev(-41, 173, x0=0), "sterea +lat_0=-41 +lon_0=173"),
        (Albers(-30, 173, x0=0, lat1=-36, lat2=-45), "aea +lat_0=-30 +lon_0=173 +lat_1=-36 +lat_2=-45"),
        (Albers(0, 173, x0=0, lat1=-20, lat2=20), "cea +lon_0=173 +lat_ts=20"),
        (Lambert.from_parallels(-36, -45, 173, lat0=-30, x0=0), "lcc +lat_0=-30 +lon_0=173 +lat_1=-36 +lat_2=-45"),
        (Lambert(0, 173), "merc +lon_0=173"),
    ],
)
def test_against_proj(ours, theirs):
    lat, lon = np.meshgrid(np.linspace(-50, -33, 5), [165, 170, 179, -177])
    assert (
        np.abs(np.subtract(ours.forward(lat, lon)[::-1], pyproj.Proj(f"+proj={theirs} +ellps=WGS84")(lon, lat))).max()
        < 1e-6
    )


def test_kek_constants():
    kek = load_example("kek").zone.projection
    alpha, band, radius = kek._cone
    assert alpha == pytest.approx(0.6592496953, abs=1e-10)
    assert radius / alpha == pytest.approx(7644304.110, abs=2e-3)
    assert radius**2 / (2 * alpha) + band == pytest.approx(44182630706947.84 + 64, abs=2)  # the print is 64 m² short
    assert kek.forward(38, 75) == pytest.approx((0, 527316.645), abs=1e-8)


def test_scalars_stay_scalars_and_arrays_broadcast():
    projection = Roussilhe(lat0=28, lon0=1.5)
    assert type(projection.forward(30, 2)[0]) is type(projection.factors(30, 2).scale) is float
    x, _ = projection.forward(np.linspace(20, 30, 9000)[:, None], [1, 2, 3])
    assert x.shape == (9000, 3)
    assert x[-1, 1] == pytest.approx(projection.forward(30, 2)[0], abs=1e-8)
    assert projection.forward([], [])[0].shape == (0,)


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize(("lat", "lon"), [(-28, -178.5), (28, -170), (91, 0), (np.nan, 0), (0, np.inf), (30, 1e6)])
def test_no_number_for_a_point_that_has_none(family, lat, lon):
    projection = FAMILIES[family](28, 1.5, **({"lat1": 20, "lat2": 35} if family == "albers" else {}))
    for method in (projection.forward, projection.factors):
        with pytest.raises(IsocolError, match="point 2 of 2"):
            method([28, lat], [1, lon])
    for x, y in ((1e12, 0), (0, np.nan), (3e6, 4e8)):
        with pytest.raises(IsocolError):
            projection.inverse(x, y)


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: Roussilhe(90, 0), "pole"),
        (lambda: Lambert(10, 0, scale=0), "m0"),
        (lambda: GaussKruger(np.nan, 0), "finite"),
        (lambda: Composite(10, 0, KRASOVSKY, k1=7), "k1"),
        (lambda: Lambert(50, 0).forward(-90, 0), "pole"),
        (lambda: Lambert(50, 0).inverse(1.3e7, 0), "outside"),
        (lambda: Lambert(50, 0).forward("north", 0), "numbers"),
    ],
)
def test_causes(make, cause):
    with pytest.raises(IsocolError, match=cause):
        make()
