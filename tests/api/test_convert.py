"""`isocol.convert`, against PROJ used directly."""

import logging
from pathlib import Path

import numpy as np
import pyproj
import pytest

from isocol import IsocolError, IsocolWarning, convert, load
from tests.support import through_proj

SK42 = "+ellps=krass +towgs84=23.57,-140.95,-79.8,0,0.35,0.79,-0.22"
MOSCOW = 55.75, 37.6


def proj(source, target, *point):
    return pyproj.Transformer.from_crs(source, target).transform(*point)


def test_scalars_give_floats():
    x, y = convert(*MOSCOW, source="sk42", target="sk42-gk")
    assert type(x) is float
    assert (x, y) == pytest.approx(proj(4284, 28407, *MOSCOW), abs=1e-6)
    assert convert(x, y, source="sk42-gk", target="sk42") == pytest.approx(MOSCOW, abs=1e-11)


def test_arrays_keep_their_shape_and_stay_the_callers_own():
    lat, lon = np.meshgrid([54.0, 55.0, 56.0], [37.0, 38.0])
    x, y = convert(lat, lon, source="wgs84", target="sk42-gk")
    expected = through_proj(f"+proj=tmerc +lon_0=39 +x_0=7500000 {SK42}", lat, lon, np.zeros_like(lat))
    np.testing.assert_allclose((x, y), expected, rtol=0, atol=1e-3)
    assert not np.shares_memory(convert(lat, lon, source="wgs84", target="wgs84")[0], lat)
    assert convert([], [], source="wgs84", target="sk42-gk")[0].shape == (0,)


def test_every_way_to_name_a_system():
    Path("zone.prj").write_text(pyproj.CRS(28407).to_wkt("WKT1_ESRI"))
    for target in ("sk42-gk:7", "EPSG:28407", 28407, "zone.prj", Path("zone.prj"), pyproj.CRS(28407).to_wkt()):
        assert convert(*MOSCOW, source=4284, target=target) == pytest.approx(proj(4284, 28407, *MOSCOW), abs=1e-6)
    zone = load("algeria")
    assert convert(30, 3, source="wgs84", target=zone) == convert(30, 3, source="wgs84", target="algeria")


def test_heights():
    shift = pyproj.Transformer.from_pipeline(
        "+proj=pipeline +step +proj=cart +ellps=krass +step +proj=helmert +x=23.57 +y=-140.95 +z=-79.8 +ry=0.35 "
        "+rz=0.79 +s=-0.22 +convention=position_vector +step +inv +proj=cart +ellps=WGS84"
    )
    lon, lat, h = shift.transform(37.6, 55.75, 150)
    ends = {"source": "sk42", "target": "wgs84"}
    assert convert(*MOSCOW, 150, **ends, heights="ellipsoidal") == pytest.approx((lat, lon, h), abs=1e-8)
    assert convert(*MOSCOW, 150, **ends, heights="sea-level") == pytest.approx((lat, lon, 150), abs=1e-8)
    with pytest.warns(IsocolWarning, match=f"{h - 150:.2f} m"):
        assert convert(*MOSCOW, 150, **ends)[2] == pytest.approx(h, abs=1e-6)


def test_geocentric():
    xyz = convert(*MOSCOW, 150, source="wgs84", target="wgs84-xyz")
    assert xyz == pytest.approx(proj(4979, 4978, *MOSCOW, 150), abs=1e-6)
    assert convert(*xyz, source="wgs84-xyz", target="wgs84") == pytest.approx((*MOSCOW, 150), abs=1e-6)
    with pytest.warns(IsocolWarning, match="taken as 0"):
        assert len(convert(*MOSCOW, source="wgs84", target="wgs84-xyz")) == 3


def test_zones_that_the_coordinates_do_not_show():
    lat, lon = [55.75, -33.9], [37.6, 18.4]
    x, y, zones = convert(lat, lon, source="wgs84", target="wgs84-utm", return_zone=True)
    assert zones.tolist() == ["37N", "34S"]
    assert (y[1], x[1]) == pytest.approx(proj(4326, 32734, -33.9, 18.4), abs=1e-6)
    np.testing.assert_allclose(convert(x, y, source="wgs84-utm", target="wgs84", zone=zones), (lat, lon), atol=1e-10)
    with pytest.warns(IsocolWarning, match="different zones"):
        convert(lat, lon, source="wgs84", target="wgs84-utm")


def test_the_datum_operation_is_logged_and_can_be_chosen(caplog):
    with caplog.at_level(logging.INFO, "isocol"):
        convert(*MOSCOW, source="sk42", target="wgs84")
    assert "EPSG:5044" in caplog.text
    chosen = convert(*MOSCOW, source="sk42", target="wgs84", operation=1254)
    assert chosen == pytest.approx(pyproj.Transformer.from_pipeline("EPSG:1254").transform(*MOSCOW), abs=1e-9)
    assert convert(*MOSCOW, source="sk42", target="wgs84", operation="none") == pytest.approx(MOSCOW)


def test_a_warning_names_the_point_and_the_callers_line():
    with pytest.warns(IsocolWarning, match="outside the area.*point 2 of 3.*Further points.*: 1") as caught:
        convert([55, 55, 55], [39, 43, 44], source="sk42", target="sk42-gk:7")
    assert caught[0].filename == __file__


def test_a_unit_other_than_the_metre_is_a_warning():
    with pytest.warns(IsocolWarning, match="foot"):
        found = convert(40.7, -74, source=4269, target=2263)
    assert found == pytest.approx(proj(4269, 2263, 40.7, -74)[::-1], abs=1e-6)


@pytest.mark.parametrize(
    ("point", "options", "message"),
    [
        ((95, 37), {}, "beyond ±90°"),
        (([55, np.nan], [37, 38]), {}, "missing or infinite. It is point 2 of 2"),
        ((55, 37, np.inf), {}, "missing or infinite"),
        ((np.ma.masked_equal([55, 0], 0), 37), {}, "missing or infinite"),
        (([55, 56], [37, 38, 39]), {}, "one shape"),
        (([55, [56]], 37), {}, "one shape"),
        ((None, 37), {}, "not None"),
        (("55", 37), {}, "a number"),
        ((55, 37, "sk42"), {}, "numbers"),
        ((True, 37), {}, "a number"),
        ((6181000, 7412000), {}, "metres, not degrees"),
        (MOSCOW, {"source": "sk-42"}, "wgs84, sk42"),
        (MOSCOW, {"target": None}, "target must be"),
        (MOSCOW, {"target": 4.2}, "target must be"),
        (MOSCOW, {"heights": "sea"}, '"ellipsoidal", "sea-level"'),
        (MOSCOW, {"heights": np.array([150, 160])}, '"ellipsoidal", "sea-level"'),
        (MOSCOW, {"target": "wgs84", "operation": 1}, 'operation="EPSG:5044"'),
        (MOSCOW, {"operation": [1, 2, 3]}, "operation must be"),
        (MOSCOW, {"target": "lgd2006"}, 'operation="none"'),
        (MOSCOW, {"zone": 7}, "no zones"),
        (MOSCOW, {"target": "sk42", "return_zone": True}, "no zones"),
        (MOSCOW, {"source": "sk42-xyz"}, "X, Y and Z"),
        ((6e6, 5e5), {"source": "sk42-utm"}, "zone="),
        ((6e6, 5e5), {"source": "sk42-utm", "zone": 37}, "hemisphere"),
        ((6e6, 5e5), {"source": "sk42-utm", "zone": ["37N", "38N"]}, "one for each point"),
        ((6e6, 7.5e6), {"source": "sk42-gk", "zone": 8}, "prefix"),
        ((-3754000, -53000), {"source": 2048, "target": "wgs84"}, "signs of X and Y are probably reversed.$"),
    ],
)
def test_bad_arguments(point, options, message):
    with pytest.raises(IsocolError, match=message):
        convert(*point, **{"source": "sk42", "target": "sk42-gk"} | options)
