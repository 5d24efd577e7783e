"""Against the reference file, and against a 30-digit method that shares nothing with Krüger's series."""

import mpmath as mp
import numpy as np
import pytest

import isocol
from isocol import Ellipsoid, GaussKruger, IsocolError
from isocol.projections.families import FAMILIES
from tests.support import DATA, rows

CLASSICAL = ("gauss-kruger", "roussilhe", "lambert", "composite")


def check(projection, lat, lon, x, y, m, gamma):
    assert projection.forward(lat, lon) == pytest.approx((x, y), abs=1e-7, rel=0)
    found_lat, found_lon = projection.inverse(x, y)
    across = ((found_lon - lon + 180) % 360 - 180) * np.cos(np.radians(lat))
    assert np.hypot(found_lat - lat, across) * 111.7e3 < 1e-7
    assert abs(found_lon) <= 180
    factors = projection.factors(lat, lon)
    assert abs(factors.scale - m) < 1e-12
    assert abs(factors.convergence - gamma) < 1e-10


@pytest.mark.parametrize("family", CLASSICAL)
def test_reference_values(family):
    chosen = [row for row in rows(DATA / "projections.csv") if row["projection"] == family]
    assert len(chosen) == 90
    for row in chosen:
        extra = {"k1": float(row["k1"])} if row["k1"] else {}
        projection = FAMILIES[family](
            float(row["lat0"]), float(row["lon0"]), getattr(isocol, row["ellipsoid"]), float(row["scale"]), **extra
        )
        check(projection, *(float(row[key]) for key in ("lat", "lon", "x", "y", "m", "gamma")))


def exact(ellipsoid, lat0, lat, l, k1):
    """Each family's z and dz/dw. Gauss-Krüger is the meridian arc, continued to the complex latitude of q + il."""
    a, f = mp.mpf(ellipsoid.a), 1 / mp.mpf(ellipsoid.inverse_flattening) if ellipsoid.f else mp.mpf(0)
    e2 = f * (2 - f)
    e, b0, b = mp.sqrt(e2), mp.radians(lat0), mp.radians(lat)

    def q(b):
        return mp.atanh(mp.sin(b)) - e * mp.atanh(e * mp.sin(b))

    def radius(b):
        return a * mp.cos(b) / mp.sqrt(1 - e2 * mp.sin(b) ** 2)

    def arc(start, end):
        return mp.quad(lambda t: a * (1 - e2) / (1 - e2 * mp.sin(t) ** 2) ** 1.5, [start, end])

    w = mp.mpc(q(b), mp.radians(l))
    complex_lat = mp.findroot(lambda t: q(t) - w, 2 * mp.atan(mp.tanh(w / 2)))
    cylinder = arc(b0, complex_lat), radius(complex_lat)
    diameter, s, w = 2 * a * (1 - f) / (1 - e2 * mp.sin(b0) ** 2), mp.sin(b0), w - q(b0)
    conic = radius(b0) * (-mp.expm1(-w * s) / s if s else w), radius(b0) * mp.exp(-w * s)
    maps = {
        "gauss-kruger": cylinder,
        "roussilhe": (diameter * mp.tan(cylinder[0] / diameter), cylinder[1] / mp.cos(cylinder[0] / diameter) ** 2),
        "lambert": conic,
        "composite": tuple(k1 * u + (1 - k1) * v for u, v in zip(cylinder, conic, strict=True)),
    }
    return {
        name: tuple(map(float, (z.real + arc(0, b0), z.imag, abs(slope) / radius(b), -mp.degrees(mp.arg(slope)))))
        for name, (z, slope) in maps.items()
    }


@pytest.mark.parametrize(
    ("lat0", "lon0", "tall", "wide", "ellipsoid"),
    [
        (80, 20, 9, 40, isocol.WGS84),
        (45, 100, 12, 25, isocol.KRASOVSKY),
        (0, -60, 20, 25, isocol.WGS84),
        (1e-7, 10, 5, 5, isocol.WGS84),
        (-62, 170, 14, 25, Ellipsoid(6378249.145, 293.465)),
        (-17, -179.5, 6, 8, Ellipsoid(6371000)),
        (30, 0, 10, 10, Ellipsoid(3396190, 169.894)),
    ],
)
def test_zones_that_the_reference_lacks(lat0, lon0, tall, wide, ellipsoid):
    with mp.workdps(30):
        for up, across in ((1, 1), (-1, 1), (1, -0.5), (-0.25, -1), (0, 0.125)):
            lat, l = lat0 + up * tall, across * wide
            for family, values in exact(ellipsoid, lat0, lat, l, mp.mpf(0.25)).items():
                projection = FAMILIES[family](lat0, lon0, ellipsoid, **({"k1": 0.25} if family == "composite" else {}))
                check(projection, lat, (lon0 + l + 180) % 360 - 180, *values)


def test_gauss_kruger_holds_a_millimetre_as_far_as_it_answers():
    with mp.workdps(30):
        assert GaussKruger(0, 0).forward(1, 65) == pytest.approx(
            exact(isocol.WGS84, 0, 1, 65, 0)["gauss-kruger"][:2], abs=1e-3, rel=0
        )
    with pytest.raises(IsocolError, match="1 mm"):
        GaussKruger(0, 0).forward(1, 68)


def test_the_pole_is_a_point_like_any_other_in_gauss_kruger():
    x, y = GaussKruger(0, 0).forward(90, 30)
    assert (x, y) == pytest.approx((10001965.729313, 0), abs=1e-6)  # WGS 84's quarter meridian
    assert GaussKruger(0, 0).inverse(x, y)[0] == pytest.approx(90, abs=1e-12)
