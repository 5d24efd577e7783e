"""The roles of a table's columns, from a header with one heading over each."""

import re

from isocol.errors import Question
from isocol.formats.tables.cells import Row, column_cells, hemisphere_columns, is_numeric, is_whole, mostly
from isocol.formats.tables.headings import (
    could_head_minutes,
    heading_height_kind,
    is_bare_axis,
    names_coordinates,
    plain_role,
    settled_roles,
)
from isocol.formats.tables.text_tables import EAST_NORTH, Options
from isocol.i18n import tr
from isocol.systems.heights import ELLIPSOIDAL

_ANGLE_PARTS = 3  # degrees, minutes, seconds
_UNDER_SIXTY = re.compile(r"[0-5]?\d([.,]\d+)?\W*")


def allowed_roles(axes: tuple[str, ...]) -> list[str]:
    """Geocentric coordinates have no height beside them."""
    return ["name", *axes, "zone"] if "z" in axes else ["name", *axes, "h", "zone"]


def swapped(roles: list[str], axes: tuple[str, ...]) -> list[str]:
    exchange = {axes[0]: axes[1], axes[1]: axes[0]}
    return [exchange.get(role, role) for role in roles]


def _places(role: str, roles: list[str]) -> list[int]:
    return [index for index, found in enumerate(roles) if found == role]


def _join_split_angle(axis: str, roles: list[str], header: Row, data: list[Row]) -> str | None:
    """Gives the columns of minutes and seconds the role of the degrees before them.

    Returns the heading of a column whose numbers could be minutes, though its heading does not say so."""
    first = roles.index(axis)
    for index in range(first + 1, min(first + _ANGLE_PARTS, len(roles))):
        if not mostly(column_cells(data, index - 1), is_whole) or roles[index] not in ("", axis):
            break
        cells = column_cells(data, index)
        if not roles[index] and not (cells and could_head_minutes(header[index])):
            return header[index] if mostly(cells, _UNDER_SIXTY.fullmatch) else None
        roles[index] = axis
    return None


def _join_split_angles(roles: list[str], header: Row, data: list[Row]) -> None:
    unsure = []
    for axis in ("lat", "lon"):
        unsure.append(_join_split_angle(axis, roles, header, data))
        places = _places(axis, roles)
        is_one_angle = places[-1] - places[0] < _ANGLE_PARTS and mostly(column_cells(data, places[0]), is_whole)
        if len(places) > 1 and not is_one_angle:
            raise _several(axis, header, places)
    if None not in unsure:
        text = tr("Are the columns “{}” and “{}” minutes of the latitude and longitude?")
        raise Question(text.format(*unsure), "columns")


def _several(role: str, header: Row, places: list[int]) -> Question:
    return Question(
        tr("Several columns could be {}: {}.").format(role, ", ".join(header[i] for i in places)), "columns"
    )


def _follow_stated_axes(roles: list[str], header: Row, axes: tuple[str, ...], order: str) -> list[str]:
    """Gives bare X and Y the meaning that the user has stated."""
    plane = [index for index, role in enumerate(roles) if role in ("x", "y")]
    if not order or "z" in axes or not all(is_bare_axis(header[index]) for index in plane):
        return roles
    if "lat" in axes and {"lat", "lon"} <= set(roles):
        return roles
    north, east = axes
    meaning = {"x": east, "y": north} if order == EAST_NORTH else {"x": north, "y": east}
    return [meaning.get(role, role) for role in roles]


def _choose_height(roles: list[str], header: Row, data: list[Row]) -> list[str]:
    """Of several heights, the ellipsoidal one; or else h before Z, and Z before a description such as “Level”."""
    plain = [index for index, role in enumerate(roles) if role == "h" and plain_role(header[index]) == "h"]
    letter = [index for index, role in enumerate(roles) if role == "z"]
    described = [
        index
        for index, role in enumerate(roles)
        if role == "h" and index not in plain and mostly(column_cells(data, index), is_numeric)
    ]
    candidates = plain or letter[:1] or described
    chosen = [index for index in candidates if heading_height_kind(header[index]) == ELLIPSOIDAL] or candidates
    roles = ["" if role in ("h", "z") else role for role in roles]
    return ["h" if index in chosen else role for index, role in enumerate(roles)]


def _one_column_each(roles: list[str], header: Row) -> list[str]:
    """The first name and the first zone count. Two columns of one length are a question."""
    for role in ("x", "y", "z", "h"):
        if roles.count(role) > 1:
            raise _several(role, header, _places(role, roles))
    return ["" if role in ("name", "zone") and role in roles[:index] else role for index, role in enumerate(roles)]


def _with_whole_angles(roles: list[str], header: Row, data: list[Row]) -> list[str] | None:
    """With the columns of minutes, seconds and hemisphere letters given to their angles."""
    letters = hemisphere_columns(data, [i for i, role in enumerate(roles) if role in ("", "lat", "lon")], header)
    roles = ["" if index in letters else role for index, role in enumerate(roles)]
    if not {"lat", "lon"} <= set(roles):
        return None
    _join_split_angles(roles, header, data)
    return [letters.get(index, role) for index, role in enumerate(roles)]


def header_roles(header: Row, axes: tuple[str, ...], data: list[Row], options: Options) -> list[str] | None:
    """None if the header does not name coordinates."""
    if not names_coordinates(header):
        return None
    roles = _follow_stated_axes(settled_roles(header), header, axes, options.axes)
    if "z" not in axes:
        roles = _choose_height(roles, header, data)
    if not set(axes) <= set(roles):
        found = ", ".join(cell for cell, role in zip(header, roles, strict=True) if role in ("lat", "lon", "x", "y"))
        text = tr(
            "The columns are headed {}, but the source system has {}. Choose another system, or name the columns."
        )
        raise Question(text.format(found, ", ".join(axes)), "columns")
    wanted = allowed_roles(axes)
    roles = _one_column_each([role if role in wanted else "" for role in roles], header)
    return _with_whole_angles(roles, header, data) if "lat" in axes else roles
