"""The names of places, as many as the zoom has room for."""

import numpy as np
import shapely
from PySide6.QtGui import QFont, QPainter

from isocol.arrays import Floats
from isocol.territories import outlines
from isocol_gui.map.backdrop import Backdrop
from isocol_gui.map.border import filled, outline, roomiest
from isocol_gui.map.canvas import dots, font
from isocol_gui.map.labels import Labels
from isocol_gui.map.own_layers import overlay_colour, overlay_points

_TOWNS_TRIED = 400
_PIXELS_A_TOWN = 16_000
_TOWN_GAP = 48  # pixels between two towns
_HOME_ADVANTAGE = 12  # a town in the territory ranks as one of so many times its size outside
_CITY = 1_000_000  # people
_LEAST_ROOM, _LEAST_ROOM_INSIDE = 14, 28  # pixels round the middle of an area that is to be named
_NAMED_REGION = 90  # pixels: the usual height of a country's regions, from which on they are named
_MOST_OWN_NAMES = 120  # of a layer's points, or of districts
_LONGEST_NAME = 28


class Names:
    """The labels are placed on creation: the user's own first, and then towns, countries and regions."""

    def __init__(self, backdrop: Backdrop, labels: Labels) -> None:
        self._backdrop, self._labels = backdrop, labels
        self._view, self._colours = backdrop.view, backdrop.colours
        self._towns: list[Floats] = []
        self._name_overlays()
        if backdrop.setting.context and self._view.extent:
            self._name_towns()
            self._name_neighbours()
        self._name_districts()

    def paint(self, painter: QPainter) -> None:
        """The towns' dots. The text is painted with the other labels."""
        dots(painter, np.reshape(self._towns, (-1, 2)), self._colours.place, self._colours.paper, 2.4)

    def _name_overlays(self) -> None:
        for number, overlay in enumerate(self._backdrop.setting.overlays):
            pixels, colour = overlay_points(self._view, overlay), overlay_colour(self._colours, number)
            seen = np.flatnonzero(self._view.holds(pixels))
            for index in seen if len(seen) <= _MOST_OWN_NAMES else ():
                if name := overlay.names[index][:_LONGEST_NAME]:
                    self._labels.place_beside(name, pixels[index], font(10), colour, 6)

    def _name_towns(self) -> None:
        view, region = self._view, self._backdrop.setting.region
        assert view.extent
        towns = outlines.towns_within(view.extent, _TOWNS_TRIED)
        if region and (home := view.extent.overlap(region.bounds)):
            towns = list(dict.fromkeys(towns + outlines.towns_within(home, _TOWNS_TRIED)))
        lat, lon, rank = np.reshape([(town.lat, town.lon, town.population) for town in towns], (-1, 3)).T
        if region:
            rank = rank * np.where(region.contains(lat, lon), _HOME_ADVANTAGE, 1)
        pixels = view.pixels(lat, lon)
        free = view.holds(pixels, 6)
        for index in np.argsort(-rank):
            if len(self._towns) * _PIXELS_A_TOWN > view.width * view.height:
                break
            if free[index] and self._name_town(towns[index], pixels[index]):
                free &= np.hypot(*(pixels - pixels[index]).T) > _TOWN_GAP

    def _name_town(self, town: outlines.Town, point: Floats) -> bool:
        """A city whose place is taken, as by the user's point in it, is named without a dot."""
        is_city, is_free = town.population >= _CITY, self._labels.is_free(point, 3)
        face, colour, gap = font(11 if is_city else 10), self._colours.place, 5 if is_free else 10
        if not ((is_free or is_city) and self._labels.place_beside(town.local_name, point, face, colour, gap)):
            return False
        if is_free:
            self._labels.reserve(point[None], 3)
            self._towns.append(point)
        return True

    def _name_neighbours(self) -> None:
        """Countries, and when they are large enough their regions. The territory is left to its isolines."""
        view, spaced = self._view, font(10)
        assert view.extent
        spaced.setLetterSpacing(QFont.SpacingType.AbsoluteSpacing, 1.2)
        for country, rings in self._backdrop.land.items():
            self._name_area(country.local_name.upper(), rings, spaced)
        for country in self._backdrop.land:
            if outlines.usual_region_size(country) > view.degrees(_NAMED_REGION):
                for region, parts in outlines.places_within(outlines.regions_in(country), view.extent).items():
                    self._name_area(region.local_name, view.rings(parts, 2.0), font(10, italic=True))

    def _name_districts(self) -> None:
        districts = self._backdrop.setting.districts
        for district in districts if len(districts) <= _MOST_OWN_NAMES else ():
            rings = outline(self._view, district, 2.0)
            self._name_area(district.name[:_LONGEST_NAME], rings, font(10, italic=True), within_territory=True)

    def _name_area(self, name: str, rings: list[Floats], face: QFont, *, within_territory: bool = False) -> None:
        """In the widest part of it that can be seen, if the name is not much wider than that."""
        least = _LEAST_ROOM_INSIDE if within_territory else _LEAST_ROOM
        large = [ring for ring in rings if np.ptp(ring, axis=0).min() > 2 * least]
        if not (name and large):
            return
        room = filled(large).intersection(shapely.box(0, 0, self._view.width, self._view.height))
        if not within_territory:
            room = room.difference(self._backdrop.border.belt)
        if not room.area:
            return
        middle, radius = roomiest(room.buffer(0))
        if radius < max(least, len(name) * face.pixelSize() / 7):
            return
        colour = self._colours.place if within_territory else self._colours.graticule
        for down in (0, -0.5, 0.5):
            if self._labels.place(name, middle + np.array([0, down * radius]), face, colour):
                return
