"""The families on Gauss's sphere against 40-digit spherical trigonometry, which shares no formula with their code."""

import mpmath as mp
import numpy as np
import pytest

from isocol import KRASOVSKY, WGS84, Ellipsoid
from isocol.formats.saved.project_file import load_project
from isocol.projections.lambert import Lambert
from isocol.projections.oblique_lambert import ObliqueLambert
from isocol.projections.oblique_mercator import ObliqueMercator
from isocol.territories.sampling import sample
from tests.support import DATA, designed


def on_the_sphere(p, b, l):
    """The sphere's radius, and the point's distance and azimuth on it from the principal point."""
    f = 1 / mp.mpf(p.ellipsoid.inverse_flattening)
    e2, b0 = f * (2 - f), mp.radians(p.lat0)
    e, n = mp.sqrt(e2), mp.sqrt(1 + e2 * mp.cos(b0) ** 4 / (1 - e2))

    def q(b):
        return mp.atanh(mp.sin(b)) - e * mp.atanh(e * mp.sin(b))

    chi0 = mp.asin(mp.sin(b0) / n)
    chi = mp.asin(mp.tanh(mp.atanh(mp.sin(chi0)) + n * (q(b) - q(b0))))
    east = mp.cos(chi) * mp.sin(n * l)
    north = mp.cos(chi0) * mp.sin(chi) - mp.sin(chi0) * mp.cos(chi) * mp.cos(n * l)
    up = mp.sin(chi0) * mp.sin(chi) + mp.cos(chi0) * mp.cos(chi) * mp.cos(n * l)
    radius = p.ellipsoid.a * (1 - f) / (1 - e2 * mp.sin(b0) ** 2)
    return radius, mp.atan2(mp.hypot(east, north), up), mp.atan2(east, north)


def along_and_left(p, distance, azimuth):
    """The point as a unit vector: up at the principal point, along the line of least scale, and to its left."""
    turn = azimuth - mp.radians(p.azimuth)
    return mp.cos(distance), mp.sin(distance) * mp.cos(turn), -mp.sin(distance) * mp.sin(turn)


def oblique_mercator(p, radius, distance, azimuth):
    up, along, left = along_and_left(p, distance, azimuth)
    return radius * mp.mpc(mp.atan2(along, up), -mp.atanh(left)) * mp.expj(mp.radians(p.azimuth) + mp.radians(p.skew))


def oblique_lambert(p, radius, distance, azimuth):
    """Snyder's conic of the sphere (1987, eqs. 14-1, 14-2 and 15-1), about the cone's own pole."""
    up, along, left = along_and_left(p, distance, azimuth)
    lat0 = mp.radians(p.cone_lat)
    lat = mp.asin(up * mp.sin(lat0) + left * mp.cos(lat0))
    lon = mp.atan2(along, up * mp.cos(lat0) - left * mp.sin(lat0))
    n, rho0 = mp.sin(lat0), radius / mp.tan(lat0)
    rho = rho0 * (mp.tan(mp.pi / 4 + lat0 / 2) / mp.tan(mp.pi / 4 + lat / 2)) ** n
    return mp.mpc(rho * mp.sin(n * lon), rho * mp.cos(n * lon) - rho0) * mp.expj(mp.radians(p.azimuth))


def fitted(p, radius, distance, azimuth):
    u = 2 * radius * mp.tan(distance / 2) * mp.expj(azimuth) / p.radius
    powers = mp.fsum(mp.mpc(c) * u**j for j, c in enumerate((1, *p.coefficients), 1))
    pairs = zip(p.poles, p.strengths, strict=True) if p.family == "rational" else ()
    return p.radius * (powers + mp.fsum(mp.mpc(a) * u**2 / (u - mp.mpc(pole)) for pole, a in pairs))


def check(p, mapping, lat, lon):
    with mp.workdps(40):
        b, l = mp.radians(lat), mp.radians((mp.mpf(lon) - p.lon0 + 180) % 360 - 180)

        def z(l):
            return p.scale * mapping(p, *on_the_sphere(p, b, l))

        eastward = (z(l + mp.mpf("1e-15")) - z(l - mp.mpf("1e-15"))) / mp.mpf("2e-15")
        parallel = p.ellipsoid.a * mp.cos(b) / mp.sqrt(1 - p.ellipsoid.e2 * mp.sin(b) ** 2)
        wanted = complex(z(l)) + p.origin
        m, gamma = float(abs(eastward) / parallel), float(-mp.degrees(mp.arg(eastward / 1j)))
    assert p.forward(lat, lon) == pytest.approx((wanted.real, wanted.imag), abs=3e-7, rel=0)
    found_lat, found_lon = p.inverse(wanted.real, wanted.imag)
    assert np.hypot(found_lat - lat, ((found_lon - lon + 180) % 360 - 180) * np.cos(np.radians(lat))) * 111.7e3 < 3e-7
    factors = p.factors(lat, lon)
    assert (factors.scale, factors.convergence) == pytest.approx((m, gamma), abs=1e-9, rel=0)


@pytest.mark.parametrize(
    ("lat0", "lon0", "azimuth", "other", "ellipsoid"),
    [
        (41.3, 74.5, 82, 61, KRASOVSKY),
        (-19, 46.4, 18.9, -35, Ellipsoid(6378388, 297)),
        (0, 179, -47, 0.5, WGS84),
        (71, -40, 0, -20, WGS84),
    ],
)
def test_the_oblique_families(lat0, lon0, azimuth, other, ellipsoid):
    mercator = ObliqueMercator(lat0, lon0, ellipsoid, 0.9995, azimuth=azimuth, skew=other, y0=5e5)
    conic = ObliqueLambert(lat0, lon0, ellipsoid, 0.9995, azimuth=azimuth, cone_lat=other, y0=5e5)
    for up, across in ((8, 9), (-7, 10), (3, -12), (-9, -4), (0.001, 0)):
        check(mercator, oblique_mercator, lat0 + up, lon0 + across)
        check(conic, oblique_lambert, lat0 + up, lon0 + across)


@pytest.mark.parametrize("family", ["chebyshev", "rational"])
def test_the_fitted_families(family):
    zone = designed("Kyrgyzstan", family, degree=20)
    nodes = sample(zone.area_of_use, WGS84)
    for index in [
        nodes.lat.argmin(),
        nodes.lat.argmax(),
        nodes.lon.argmin(),
        nodes.lon.argmax(),
        *range(0, 30000, 5000),
    ]:
        check(zone.projection, fitted, nodes.lat[index], nodes.lon[index])


@pytest.mark.parametrize("lat0", [-60, 0, 41])
def test_oblique_lambert_contains_lambert(lat0):
    conic = Lambert(lat0, 70, scale=0.9997)
    lat, lon = lat0 + np.array([-9.0, 2, 8]), np.array([50.0, 71, 85])
    assert np.array(ObliqueLambert.containing(conic).forward(lat, lon)) == pytest.approx(
        np.array(conic.forward(lat, lon)), abs=1e-7, rel=0
    )


def test_a_saved_rational_zone_keeps_its_meaning():
    zone = load_project(DATA / "saved/v2/rational-in-feet.isocol").zone
    assert (len(zone.projection.poles) > 50, zone.projection.collar, zone.unit) == (True, 5000, 0.3048)
    for lat, lon in ((49.61, 6.13), (50.1, 6.0), (49.8, 6.55)):
        check(zone.projection, fitted, lat, lon)
