"""What has no true result is an IsocolError, whichever way it is asked for."""

import numpy as np
import pytest

from isocol import (
    WGS84,
    Albers,
    Composite,
    Ellipsoid,
    GaussKruger,
    IsocolError,
    Lambert,
    Roussilhe,
    format_dms,
    parse_angle,
)
from isocol.projections.chebyshev import Chebyshev
from isocol.projections.oblique_lambert import ObliqueLambert
from isocol.projections.oblique_mercator import ObliqueMercator
from isocol.projections.stereographic import Stereographic


def test_a_composite_has_no_factors_where_it_folds():
    zone = Composite(50, 0, k1=2)
    for method in (zone.forward, zone.factors):
        with pytest.raises(IsocolError, match="cannot be projected"):
            method(88, -70)


@pytest.mark.parametrize("lat0", [0, 50, 80, -88])
def test_factors_are_refused_wherever_forward_is(lat0):
    lat, lon = np.meshgrid(np.linspace(-90, 90, 46), np.linspace(-176, 176, 45))
    expandable = [family(lat0, 0) for family in (GaussKruger, Lambert, Roussilhe)]
    expandable += [Composite(lat0, 0, k1=k1) for k1 in (-1, 0.5, 2)]
    zones = [
        *expandable,
        *(zone.series(degree) for zone in expandable for degree in (2, 30)),
        *(family(lat0, 0) for family in (Stereographic, ObliqueLambert, ObliqueMercator)),
        Albers(lat0, 0, lat1=lat0 * 0.9, lat2=lat0),
        Chebyshev(lat0, 0, coefficients=(0.01, 0.02j)),
    ]
    for zone in zones:
        answered = np.isnan(zone.forward_or_nan(lat, lon)[0]) & np.isfinite(zone.factors_or_nan(lat, lon).scale)
        assert list(zip(lat[answered], lon[answered], strict=True)) == [], zone


ZONE = Roussilhe(50, 0)
CALLS = [
    (format_dms, {"degrees": 1.5, "decimals": 2}),
    (parse_angle, {"text": "1"}),
    (Ellipsoid, {"a": 6e6, "inverse_flattening": 300}),
    (Composite, {"lat0": 50, "lon0": 0, "ellipsoid": WGS84, "scale": 1, "x0": 0, "y0": 0, "k1": 0.5}),
    (Albers, {"lat0": 50, "lon0": 0, "lat1": 40, "lat2": 60}),
    (Lambert.from_parallels, {"lat1": 30, "lat2": 40, "lon0": 0, "ellipsoid": WGS84, "lat0": 20, "x0": 0, "y0": 0}),
    (ZONE.series, {"degree": 4}),
]


@pytest.mark.parametrize(("call", "arguments"), CALLS)
@pytest.mark.parametrize(
    "bad", ["text", np.array([1.0, 2.0]), [1], 1j, -1e300, np.nan], ids=lambda bad: type(bad).__name__
)
def test_a_bad_argument_is_our_error(call, arguments, bad):
    for name in arguments:
        with pytest.raises(IsocolError):
            call(**arguments | {name: bad})


def test_numpys_scalars_are_numbers():
    assert format_dms(np.array(1.5), np.int8(3)) == format_dms(np.float32(1.5), 3) == "1°30′00.000″"
    with pytest.raises(IsocolError, match=r"2\.5 decimals"):
        format_dms(1.5, 2.5)
