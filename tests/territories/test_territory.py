import numpy as np
import pytest
import shapely

from isocol import WGS84
from isocol.territories.territory import Territory
from tests.support import country


def test_territories_across_180():
    assert (country("Russia").bounds.west, country("Russia").bounds.east) == (19, -168)
    assert country("Fiji").bounds.width < 8
    drawn = Territory.drawn("", [60, 60, 62, 62], [179, -179, -179, 179])
    assert drawn.shape.area == 4
    assert drawn.contains(61, -179.5)
    assert not drawn.contains(61, 0)


def test_margins_corridors_and_islands():
    corridor = Territory.corridor("line", [np.array([[179.0, 60], [-178, 62], [-175, 61]])], 20_000)
    length = WGS84.geod.line_length([179, -178, -175], [60, 62, 61])
    assert abs(WGS84.geod.geometry_area_perimeter(corridor.shape)[0]) == pytest.approx(
        length * 20_000 + np.pi * 1e8, rel=0.01
    )
    assert country("Belarus").region.with_margin(50_000).bounds.north - country(
        "Belarus"
    ).region.bounds.north == pytest.approx(50 / 111.3, rel=0.01)
    mainland = country("Chile").territory.without_island(-27.1, -109.35, 0.1)
    assert (
        shapely.get_num_geometries(mainland.shape) == shapely.get_num_geometries(country("Chile").territory.shape) - 1
    )
    assert mainland.bounds.west > -106
