"""A family that is only described and listed has its place in the window."""

import pytest

from isocol.geodesy.bounds import Bounds
from isocol.projections import families
from isocol.projections.lambert import Lambert
from isocol.systems.datums import WGS84_DATUM
from isocol.zones.zone import Zone
from tests.own_family import Bowed


@pytest.fixture(autouse=True)
def listed(monkeypatch):
    monkeypatch.setitem(families.FAMILIES, Bowed.family, Bowed)


def test_it_is_chosen_edited_and_optimised(user):
    user.document.set_system("", Zone("Z", WGS84_DATUM, Lambert(30, 10), Bounds(29.9, 30.1, 9.9, 10.1)))
    panel = user.design.zone
    assert not panel.fields["bow"].isVisible()
    user.choose(panel.projection, "bowed")
    user.type(panel.fields["bow"], "0,25")
    assert user.document.zone.projection.bow == 0.25
    user.click(panel.optimise)
    assert float(panel.fields["bow"].text()) == pytest.approx(0.5, abs=4e-4)  # sin 30°
