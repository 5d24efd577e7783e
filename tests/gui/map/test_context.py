import json
import re
from itertools import combinations
from pathlib import Path

import numpy as np
import pytest
import shapely
from PySide6.QtGui import QImage

from isocol.geodesy.bounds import Bounds
from isocol.territories.terrain import GridHeights, smoothed
from isocol_gui.map.printing.map_page import PageStyle, save_map
from isocol_gui.map.printing.page_preview import PagePreview


def labels(user):
    user.map.invalidate()
    user.window.grab()
    boxes = [(text, shapely.Polygon(corners)) for text, corners in user.map.labels.boxes]
    assert not [(a, b) for (a, one), (b, other) in combinations(boxes, 2) if one.intersects(other)]
    return {text for text, _ in boxes}


def colour_at(user, lat, lon):
    labels(user)
    return user.map.picture.pixelColor(*map(int, user.map.viewport_now.pixel(lat, lon)))


def is_grey(colour):
    return max(colour.getRgb()[:3]) - min(colour.getRgb()[:3]) < 12


def test_the_context_follows_the_zoom(user):
    user.type(user.design.zone.territory.search, "Russia")
    far = labels(user)
    assert {"Moscow", "MONGOLIA"} <= far
    user.type(user.design.zone.territory.search, "Omsk")
    near = labels(user)
    assert {"Omsk", "Tara", "Tyumen"} <= near
    assert "Tara" not in far
    user.document.set_view("", context=False)
    assert "Tara" not in labels(user)


def test_clipping_is_a_switch_except_where_the_zone_holds_only_near_its_territory(user):
    in_mali, in_algeria = (20.7, -3.2), (24.6, 7.3)
    assert not is_grey(colour_at(user, *in_mali))
    user.document.set_view("", clip=True)
    assert (is_grey(colour_at(user, *in_mali)), is_grey(colour_at(user, *in_algeria))) == (True, False)
    user.document.set_view("", clip=False)
    user.choose(user.design.zone.projection, "chebyshev")
    assert is_grey(colour_at(user, *in_mali))


def test_a_layer_of_the_users_own_is_shown_and_saved(user):
    shapes = {"Well 7": shapely.Point(3, 25), "road": shapely.LineString([(0, 26), (5, 31)])}
    features = [
        {"type": "Feature", "properties": {"name": name}, "geometry": json.loads(shapely.to_geojson(shape))}
        for name, shape in shapes.items()
    ]
    Path("own.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    user.answers = [2]
    user.window.take_files([Path("own.geojson")])
    user.wait()
    assert "Well 7" in labels(user)
    (overlay,) = user.save().overlays
    assert (overlay.points.tolist(), overlay.lines[0].tolist()) == ([[3, 25]], [[0, 26], [5, 31]])


def test_coarse_terrain_is_drawn_as_a_slope_and_not_as_stairs():
    heights = np.tile(np.arange(20.0) * 100, (20, 1))
    heights[0, 0] = np.nan
    terrain = smoothed(GridHeights("", Bounds(0, 20, 0, 20), heights))
    lon = np.linspace(8, 12, 41)
    assert terrain.at(np.full(41, 10.0), lon) == pytest.approx((lon - 0.5) * 100, abs=0.01)
    assert np.isnan(terrain.at(np.array([19.5, 25]), np.array([0.5, 5]))).all()


def test_the_preview_shows_the_page_that_is_saved(user):
    preview = PagePreview(user.window, user.document.project, None)
    user.choose(preview.paper, "A5")
    user.choose(preview.upright, True)
    user.choose(preview.line_work, True)
    preview.title.setText("Figure 3")
    assert preview.page.image.height() > preview.page.image.width()
    assert preview.page.image.allGray()
    for name in ("map.pdf", "map.svg", "map.png"):
        save_map(user.document.project, Path(name), preview.look, preview.page_style)
    assert re.search(rb"/MediaBox \[0 0 420\.\d* 595\.", Path("map.pdf").read_bytes())
    assert ">Figure 3<" in Path("map.svg").read_text("utf-8")
    assert QImage("map.png").allGray()
    save_map(user.document.project, Path("map.png"), None, PageStyle())
    assert not QImage("map.png").allGray()
