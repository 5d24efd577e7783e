"""What a heading, in English or Russian, says of its column."""

import re

from isocol.formats.tables.cells import Row
from isocol.formats.tables.unit_words import ANY_LENGTH, ANY_UNIT
from isocol.formats.tables.words import mentions, with_hemisphere_apart, words_of
from isocol.systems.heights import ELLIPSOIDAL, SEA_LEVEL

# Such as «Обозначение характерных точек границ» in a boundary plan.
_RUSSIAN_NAME = (
    r"(?:(?:№№?|n|имя|имена|названи[ея]|наименовани[ея]|номера?|обозначени[ея]|обозн)(?: (?:и|или) \w+)? ?)?"
    r"(?:(?:характерн|поворотн|межев|углов|узлов|граничн|опорн|исходн|геодезическ)\w\w\w? |хар )*"
    r"(?:точк[аи]|точек|пункта?|пунктов|знака?|знаков|вершин[аы]?)"
    r"(?: (?:поворота|границы?|контура|части|земельного|участка|зу|объекта|здания|сооружения|геодезической|сети))*"
)
_ENGLISH_NAME = r"(?:(?:boundary|turning|corner|survey) point|vertex|corner)(?: ?(?:name|id|no|number))?"
_HEADINGS = {
    "name": r"name|id|no|nr|num|number|#|№|n°|point|pt|pnt|station|label|(point|pt|station) ?(name|id|no|number)"
    rf"|имя|название|наименование|обозначение|номер|№ ?п ?п|{_RUSSIAN_NAME}|{_ENGLISH_NAME}",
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
_ANGLE_FORM = r"[dг]{1,3} ?[mм]++(?: ?[mмsс]++){0,3}|minsec|минсек|nmea|hp"  # without its punctuation
_PARTS = (
    r"d|deg|degrees?|град|градусы?|гр|°",
    r"m|mm|м|min|minutes?|мин|минуты|'|′",
    r"s|ss|с|sec|seconds?|сек|секунды|\"|″|''",
)
_MEASUREMENTS = (
    r"hz|v|vz|ha|va|za|har|sd|hd|vd|angle|bearing|brg|azimuth|az|zenith|direction|distance|dist|length|slope|chainage"
    r"|[dδ] ?[xyne]|угол|углы|румб|азимут|направление|расст|расстояние|длина|проложение|отсч[её]т|гк|вк|приращени[ея]"
)

_MOST_WORDS = 9  # in a heading: more make a sentence
_LONGEST_TERM, _LONGEST_DESCRIPTION = 40, 80  # characters

_LETTERS = ("x", "y", "х", "у")
_DIRECTIONS = {
    "x": r"north\w*|север\w*|n",
    "y": r"east\w*|восто[кч]\w*|e",
}

_ABOVE_SEA = (
    r"ortho\w*|normal|a?msl|m?asl|m?aod|aod|odn|ahd|nap|n?hn|navd ?(?:88)?|ngvd ?(?:29)?|egm ?\d*|evrf ?\d*|cgvd ?\d*"
    r"|geoid ?\d*\w?|sea|baltic|балт\w*|бсв? ?(?:77|1977)?|норм|нормальн\w+"
    r"|орт|орто|ортом|ортометр\w*|абс|абсолютн\w+|моря|геоидом"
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


def plain_role(cell: str) -> str:
    """The role of a heading that is one of `_HEADINGS`, with perhaps its unit."""
    text = _outside_brackets(cell)
    if len(text.split()) > _MOST_WORDS:
        return ""
    for role, pattern in _HEADINGS.items():
        extra = rf"(?: (?:{_UNITS}|{pattern}|{ANY_LENGTH}|{_ANGLE_FORM}|{'|'.join(_PARTS)})| ?[°'\"′″]+)*"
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
    if len(text) > _LONGEST_DESCRIPTION or (
        mentions(text, r"geoid\w*") and not mentions(text, "above")
    ):  # the geoid's own height
        return False
    return mentions(text, telling) and bool(re.fullmatch(rf"(?>{word}(?: |$))+", text))


def heading_role(cell: str) -> str:
    """`n` is north or a number, as the other headings decide."""
    role = _direction_beside_letter(cell) or plain_role(cell) or ("h" if _describes_height(cell) else "")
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
    return mentions(cell.replace("∆", "d"), _MEASUREMENTS) and len(cell) < _LONGEST_TERM


def is_unit(cell: str) -> bool:
    """Whether a cell could stand in a row of units under the header."""
    word = "|".join((_ANGLE_FORM, _UNITS, ANY_UNIT, *_PARTS, "northing|easting|север|восток"))
    text = words_of(cell)
    return len(text) < _LONGEST_TERM and (
        bool(re.fullmatch(rf"(?>(?:{word})(?: |$))*", text)) or _describes_height(cell)
    )


def qualifies_heading(cell: str) -> bool:
    """Whether a cell in the row over the header speaks of its column, and is not part of a title."""
    if heading_role(cell) not in ("", "name", "zone") or is_unit(cell):
        return True
    quotes_a_position = re.search(r"\d[°.,]", cell)
    return mentions(cell, "lat|latitude|lon|longitude|широта|долгота|coordinates|координаты") and not quotes_a_position


def could_head_minutes(cell: str) -> bool:
    """Whether a heading is that of minutes or seconds, or is empty."""
    return bool(re.fullmatch("|".join(("", *_PARTS[1:])), cell.partition(" (")[0].casefold().rstrip(".")))
