import json

import pytest

from isocol.territories import gazetteer
from isocol.territories.mainland import mainland

AJACCIO, CAYENNE = (42.0, 8.9), (4.8, -52.4)


@pytest.mark.parametrize(
    ("name", "near", "far", "named"),
    [
        ("France", AJACCIO, CAYENNE, "Guyane"),
        ("Spain", (39.6, 2.9), (28.25, -16.6), "Tenerife"),  # Majorca
        ("USA", (40.8, -73.1), (64.8, -147.7), "Alaska, Hawaii"),  # Long Island
        ("Chile", (-42.6, -73.9), (-27.12, -109.35), "27° S 109° W"),  # Chiloé, and Easter Island
        ("New Zealand", (-47.0, 167.9), (-44.0, -176.55), "Chatham"),  # Stewart Island; the far part is across 180°
        ("France + Iceland", (64.8, -18.0), CAYENNE, "Guyane"),
    ],
)
def test_near_islands_stay_and_far_parts_are_named(name, near, far, named):
    whole = gazetteer.territory_named(name)
    kept, (note,) = mainland(whole)
    assert (whole.contains(*far), kept.contains(*far), kept.contains(*near)) == (True, False, True)
    assert named in note


@pytest.mark.parametrize("name", ["Kyrgyzstan", "Italy", "Malaysia", "Greece"])
def test_a_country_with_no_far_parts_stays_whole(name):
    whole = gazetteer.territory_named(name)
    assert mainland(whole) == (whole, [])


def test_the_flag(isocol):
    status, out, notes = isocol("design", "--territory", "France", "--mainland", "--projection", "lambert", "--json")
    assert status == 0
    assert "Guyane" in notes
    # Parallels 41.4° and 51.1° N are 4.85° from the middle, so a balanced cone has about ±(4.85°)²/4 in radians.
    assert json.loads(out)["max_ppm"] == pytest.approx(1790, rel=0.02)
