"""What the headings of a table, in English or Russian, say of its columns."""

import re
from collections.abc import Callable, Iterable

from isocol.errors import IsocolError, Question
from isocol.formats.tables.decimal_marks import StoredNumber
from isocol.formats.tables.text_tables import EAST_NORTH, Options, Row, is_numeric
from isocol.formats.tables.unit_words import ANY_LENGTH, ANY_UNIT
from isocol.formats.tables.words import mentions, with_hemisphere_apart, words_of
from isocol.geodesy.angles import read_angle
from isocol.i18n import tr
from isocol.systems.heights import ELLIPSOIDAL, SEA_LEVEL

_HEADINGS = {
    "name": r"name|id|no|nr|num|number|#|№|n°|point|pt|pnt|station|label|(point|pt|station) ?(name|id|no|number)"
    r"|имя|название|наименование|номер|пункт|точка|№ ?п ?п|(№|имя|название|наименование|номер) ?(пункта|точки)",
    "lat": r"lat|latitude|b|в|φ|ϕ|phi|ш|шир|широта",
    "lon": r"lon|long|lng|longitude|l|λ|lambda|д|долг|долгота",
    "x": r"x|х|north|northing|север|абсцисса|hochwert",
    "y": r"y|у|e|е|east|easting|восток|ордината|rechtswert",
    "z": r"z",
    "h": r"h|н|height|elev|elevation|ele|alt|altitude|высота|отметка"
    r"|(ellipsoid(al)?|ell) (h|height)|(h|height) ell\w*|эллипс\w* высота|высота эллипс\w*",
    "zone": r"(utm|gk|grid|mga)? ?zone ?(utm|no|nr|num|number|id)?|gzd|(№ ?|номер )зоны|зона( utm| гк)?",
}
_UNITS = (
    r"m|м|metres?|meters?|метры|degs?|degrees?|dd|dms|град|градусы?|гр|coord|coordinate|координата|geodetic|геодезическая"
    r"|north|south|east|west|wgs ?84|sk ?42|ск ?42|°?[nsew]|[сю] ?ш|[вз] ?д"
    r"|northern|southern|eastern|western|северная|южная|восточная|западная|сев|южн?|вост|зап"
)
_PARTS = (
    r"d|deg|degrees?|град|градусы?|гр|°",
    r"m|mm|м|min|minutes?|мин|минуты|'|′",
    r"s|ss|с|sec|seconds?|сек|секунды|\"|″|''",
)
_HEMISPHERE_HEADING = re.compile(r"(?i)^(n/?s|e/?w|)$|hem|dir|полуш|^lat|^lon")
_MEASUREMENTS = (
    r"hz|v|vz|ha|va|za|har|sd|hd|vd|angle|bearing|brg|azimuth|az|zenith|direction|distance|dist|length|slope|chainage"
    r"|[dδ] ?[xyne]|угол|углы|румб|азимут|направление|расст|расстояние|длина|проложение|отсч[её]т|гк|вк|приращени[ея]"
)

_LETTERS = ("x", "y", "х", "у")
_DIRECTIONS = {
    "x": r"north\w*|север\w*|n",
    "y": r"east\w*|восто[кч]\w*|e",
}

_ABOVE_SEA = (
    r"ortho\w*|normal|a?msl|m?asl|m?aod|aod|odn|ahd|nap|n?hn|navd ?(?:88)?|ngvd ?(?:29)?|egm ?\d*|evrf ?\d*|cgvd ?\d*"
    r"|geoid ?\d*\w?|sea|baltic|балт\w*|бсв? ?(?:77|1977)?|норм|нормальн\w+|ортометр\w*|абс|абсолютн\w+|моря|геоидом"
)
_ABOVE_ELLIPSOID = r"ell|ellh|ellip\w*|hae|geodetic|элл|эллипс\w*|геод|геодез\w*"
_LEVELS = r"elev|elevation|ele|alt|altitude|level|rl|отм|отметк[аи]"
_HEIGHTS = r"h|н|z|ht|hgt|heights?|высот[аы]?"
_HEIGHT_FILLERS = (
    r"above|mean|reduced|ground|in|m|metres?|meters?|ft|feet|\d+|wgs ?84|над|уровнем|ур|в|м|систем[аые]|земли"
)
_ABOVE_GROUND = r"agl|above ground|antenna|instrument|target|rod|антенны|инструмента|прибора|вехи|над земл\w+"


def _outside_brackets(cell: str) -> str:
    text = re.sub(r"[(\[].*?[)\]]|[_.,:/\-]", " ", with_hemisphere_apart(cell).casefold())
    return " ".join(text.split()).lstrip("#").strip() or cell.strip()


def _plain_role(cell: str) -> str:
    """The role of a heading that is one of `_HEADINGS`, with perhaps its unit."""
    text = _outside_brackets(cell)
    if text.count(" ") > 8:  # a sentence
        return ""
    for role, pattern in _HEADINGS.items():
        extra = rf"(?: (?:{_UNITS}|{pattern}|{ANY_LENGTH}|dd mmss|ddmmss|{'|'.join(_PARTS)})| ?[°'\"′″]+)*"
        if re.fullmatch(pattern if role in ("name", "zone") else rf"(?:(?:{_UNITS}) )?(?:{pattern}){extra}", text):
            return role
    return "n" if text == "n" else ""


def _direction_beside_letter(cell: str) -> str:
    """In “X (Easting)” and “North Y” the word counts, and not the letter."""
    words = _outside_brackets(cell).split()
    if not words or not (words[0] in _LETTERS or (len(words) == 2 and words[1] in _LETTERS)):
        return ""
    return next((role for role, pattern in _DIRECTIONS.items() if mentions(cell, pattern)), "")


def _describes_height(cell: str) -> bool:
    """Whether a heading is made only of words about heights, such as “Normal height” or “Абс. отметка”."""
    telling = f"{_ABOVE_SEA}|{_ABOVE_ELLIPSOID}|{_LEVELS}"
    word = f"(?:{telling}|{_HEIGHTS}|{_HEIGHT_FILLERS})"
    text = words_of(_outside_brackets(cell))
    if len(text) > 80 or (mentions(text, r"geoid\w*") and not mentions(text, "above")):  # the geoid's own height
        return False
    return mentions(text, telling) and bool(re.fullmatch(rf"(?>{word}(?: |$))+", text))


def heading_role(cell: str) -> str:
    """`n` is north or a number, as the other headings decide."""
    role = _direction_beside_letter(cell) or _plain_role(cell) or ("h" if _describes_height(cell) else "")
    return "" if role == "h" and mentions(cell, _ABOVE_GROUND) else role


def heading_height_kind(cell: str) -> str:
    """`SEA_LEVEL`, `ELLIPSOIDAL`, or "" if the heading leaves it open."""
    if mentions(cell, _ABOVE_ELLIPSOID):
        return ELLIPSOIDAL
    if mentions(cell, _ABOVE_SEA):
        return SEA_LEVEL
    # Receivers write “Altitude (WGS 84)” for either kind.
    return SEA_LEVEL if mentions(cell, _LEVELS) and not mentions(cell, r"wgs ?84") else ""


def title_height_kind(titles: list[str]) -> str:
    """`SEA_LEVEL` if a title names such a system of heights, and none speaks of ellipsoidal ones."""
    about_heights = [title for title in titles if mentions(title, r"высот\w*|heights?|elevations?|vertical")]
    if any(mentions(title, _ABOVE_ELLIPSOID) for title in about_heights):
        return ""
    systems = r"балтийск\w+|бсв|baltic|navd ?(?:88)?|ngvd ?(?:29)?|odn|ahd|msl|orthometric|sea level"
    return SEA_LEVEL if any(mentions(title, systems) for title in about_heights) else ""


def is_bare_axis(cell: str) -> bool:
    """Whether a heading is X or Y with no word of its direction."""
    return (
        heading_role(cell) in ("x", "y")
        and mentions(cell, "x|y|х|у|абсцисса|ордината")
        and not mentions(cell, "|".join(_DIRECTIONS.values()))
    )


def names_coordinates(row: Row) -> bool:
    roles = set(map(heading_role, row))
    return {"lat", "lon"} <= roles or ("y" in roles and bool({"x", "n"} & roles))


def settled_roles(header: Row) -> list[str]:
    """The N nearest to an east is north, unless another heading is. Any other N is the point's number."""
    roles = [heading_role(cell) for cell in header]
    letters = [index for index, role in enumerate(roles) if role == "n"]
    if letters and "y" in roles and "x" not in roles:
        east = roles.index("y")
        roles[min(reversed(letters), key=lambda index: abs(index - east))] = "x"
    return ["name" if role == "n" else role for role in roles]


def is_measurement(cell: str) -> bool:
    """Whether a heading names an angle, a distance or an increment."""
    return mentions(cell.replace("∆", "d"), _MEASUREMENTS) and len(cell) < 40


def is_unit(cell: str) -> bool:
    """Whether a cell could stand in a row of units under the header."""
    word = "|".join((_UNITS, ANY_UNIT, *_PARTS, "northing|easting|север|восток|dd? mmss|г ммсс"))
    text = words_of(cell)
    return len(text) < 40 and (bool(re.fullmatch(rf"(?>(?:{word})(?: |$))*", text)) or _describes_height(cell))


def qualifies_heading(cell: str) -> bool:
    """Whether a cell in the row over the header speaks of its column, and is not part of a title."""
    if heading_role(cell) not in ("", "name", "zone") or is_unit(cell):
        return True
    return mentions(cell, "lat|latitude|lon|longitude|широта|долгота|coordinates|координаты") and not re.search(
        r"\d[°.,]", cell
    )


def swapped(roles: list[str], axes: tuple[str, ...]) -> list[str]:
    exchange = {axes[0]: axes[1], axes[1]: axes[0]}
    return [exchange.get(role, role) for role in roles]


def column_cells(data: list[Row], index: int) -> list[str]:
    """Those that are not empty, without spaces round them."""
    cells = (row[index] for row in data if index < len(row))
    return [cell if isinstance(cell, StoredNumber) else cell.strip() for cell in cells if cell.strip()]


def mostly(cells: list[str], test: Callable[[str], object]) -> bool:
    """So that a bad row does not change how the good ones are read."""
    return bool(cells) and sum(bool(test(cell)) for cell in cells) >= len(cells) / 2


def is_whole(cell: str) -> bool:
    return bool(re.fullmatch(r"[+\-−NSEW]?\d+[°º˚'′’]?", cell))


def _hemisphere_axis(cell: str) -> str | None:
    try:
        return None if re.search(r"\d", cell) else read_angle("1 " + cell)[1]
    except IsocolError:
        return None


def hemisphere_columns(data: list[Row], free: Iterable[int], header: Row) -> dict[int, str]:
    """Columns of N, S and of E, W. One of them alone may be a code, unless its heading says otherwise."""
    found = {}
    for index in free:
        for axis in ("lat", "lon"):
            if mostly(column_cells(data, index), lambda cell: _hemisphere_axis(cell) == axis):  # noqa: B023
                found[index] = axis
    if len(set(found.values())) == 2:
        return {index: axis for axis, index in {axis: index for index, axis in found.items()}.items()}
    return {i: axis for i, axis in found.items() if i < len(header) and _HEMISPHERE_HEADING.search(header[i])}


def _join_split_angles(roles: list[str], header: Row, data: list[Row]) -> None:
    """Gives the columns of minutes and seconds the role of the degrees before them."""
    unsure = []
    for axis in ("lat", "lon"):
        first = roles.index(axis)
        for index in range(first + 1, min(first + 3, len(roles))):
            values, heading = column_cells(data, index), header[index].partition(" (")[0].casefold().rstrip(".")
            if not mostly(column_cells(data, index - 1), is_whole) or roles[index] not in ("", axis):
                break
            if not (roles[index] or (values and re.fullmatch("|".join(("", *_PARTS[1:])), heading))):
                if mostly(values, lambda cell: re.fullmatch(r"[0-5]?\d([.,]\d+)?\W*", cell)):
                    unsure.append(header[index])
                break
            roles[index] = axis
        places = [index for index, found in enumerate(roles) if found == axis]
        if len(places) > 1 and not (places[-1] - first < 3 and mostly(column_cells(data, first), is_whole)):
            raise _several(axis, header, places)
    if len(unsure) == 2:
        raise Question(
            tr("Are the columns “{}” and “{}” minutes of the latitude and longitude?").format(*unsure), "columns"
        )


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
    plain = [index for index, role in enumerate(roles) if role == "h" and _plain_role(header[index]) == "h"]
    letter = [index for index, role in enumerate(roles) if role == "z"]
    described = [
        index
        for index, role in enumerate(roles)
        if role == "h" and index not in plain and mostly(column_cells(data, index), is_numeric)
    ]
    candidates = plain or letter[:1] or described
    chosen = [index for index in candidates if heading_height_kind(header[index]) == ELLIPSOIDAL] or candidates
    return ["h" if index in chosen else "" if role in ("h", "z") else role for index, role in enumerate(roles)]


def header_roles(header: Row, axes: tuple[str, ...], data: list[Row], options: Options) -> list[str] | None:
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
    wanted = {"name", "zone", *axes, *(("h",) if "z" not in axes else ())}
    roles = [role if role in wanted else "" for role in roles]
    for role in wanted - {"lat", "lon"}:
        places = [index for index, found in enumerate(roles) if found == role]
        if len(places) > 1 and role not in ("name", "zone"):
            raise _several(role, header, places)
        for index in places[1:]:
            roles[index] = ""
    if "lat" in axes:
        letters = hemisphere_columns(data, [i for i, role in enumerate(roles) if role in ("", "lat", "lon")], header)
        roles = ["" if index in letters else role for index, role in enumerate(roles)]
        if not {"lat", "lon"} <= set(roles):
            return None
        _join_split_angles(roles, header, data)
        roles = [letters.get(index, role) for index, role in enumerate(roles)]
    return roles
