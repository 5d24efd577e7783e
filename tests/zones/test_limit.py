import numpy as np
import pytest

from isocol import Ellipsoid
from isocol.geodesy.bounds import Bounds
from isocol.territories.territory import Territory
from isocol.zones.limit import limit


def test_the_limit_of_a_cap_and_of_a_strip():
    """The stereographic projection is best for a cap, and Mercator's for a strip along the equator."""
    sphere, angle = Ellipsoid(6371000), np.linspace(0, 360, 720, endpoint=False)
    lon, lat, _ = sphere.geod.fwd(np.full(720, 30.0), np.full(720, 60.0), angle, np.full(720, 6371000 * np.radians(8)))
    assert limit(Territory.drawn("cap", lat, lon), sphere) == pytest.approx(-np.log(np.cos(np.radians(4))), rel=0.003)
    assert limit(Territory.box(Bounds(-0.1, 0.1, 0, 10)), sphere) == pytest.approx(
        -np.log(np.cos(np.radians(0.1))) / 2, rel=0.01
    )
