import json

import numpy as np
import pytest
from pyproj import Geod

from isocol.territories.territory import Territory
from tests.support import FAULTS


def test_a_track_that_stands_still(isocol):
    track = ("--territory", FAULTS / "standing-still.gpx", "--width", 1)
    status, out, _ = isocol("design", *track, "--projection", "gauss-kruger", "--json")
    assert status == 0
    assert json.loads(out)["lon0"] == pytest.approx((19.03 + 19.13) / 2, abs=0.005)


@pytest.mark.parametrize("vertices", [2, 5])
def test_a_line_of_no_length_gives_a_circle(vertices):
    territory = Territory.corridor("", [np.tile([19.03, 47.44], (vertices, 1))], 1000)
    area = Geod(ellps="WGS84").geometry_area_perimeter(territory.shape)[0]
    assert abs(area) == pytest.approx(np.pi * 500**2, rel=0.01)
    assert territory.axis is None
