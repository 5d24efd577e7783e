"""What headings say of a column of angles: its hemisphere, and whether it is packed as DD.MMSS or as in NMEA."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from isocol.errors import IsocolError
from isocol.formats.tables.cells import DOTTED_ANGLE, angle_text
from isocol.formats.tables.number_formats import LabelledNumber
from isocol.formats.tables.text_tables import NMEA, PACKED
from isocol.formats.tables.unit_words import ANGLE_UNITS
from isocol.formats.tables.words import mentions, with_hemisphere_apart, with_humps_apart, words_of
from isocol.geodesy.angles import parse_latitude, parse_longitude, read_angle
from isocol.i18n import tr

_LETTER = {"lat": "S", "lon": "W"}
_OWN_SIDE = {"lat": r"south|southern|ю ?ш|южн?|южн\w+|югу", "lon": r"west|western|westwards?|з ?д|зап|запад\w*"}
_OTHER_SIDE = {"lat": r"north\w*|n|с ?ш|сев|север\w*", "lon": r"east\w*|e|в ?д|вост|восто[кч]\w*"}
_AXIS_WORD = {"lat": r"lat|latitudes?|шир|широт\w+|b", "lon": r"lon|long|longitudes?|долг|долгот\w+|l"}
_SAYS_NEGATIVE = re.compile(r"(?i)neg|minus|минус|отриц|[-−](?!\s*\w)|(?<!\w)[-−]\w")
_SAYS_POSITIVE = re.compile(r"(?i)posit|плюс|положит|\+")
_PACKED = re.compile(
    r"(?i)d[.,]mm\.?ss|г[.,]мм\.?сс"
    r"|(?:\b(?:d+|г+|deg|degrees?|гр|град|градусы)|[°º˚])[.,]"
    r"(?:(?:m+|м+)(?:s+|с+)\b|(?:min|minutes|мин|минуты) ?(?:sec|сек)|['′’] ?(?:[\"″”]|''|′′))"
    r"|[(\[] ?hp ?[)\]]|\b(?:lat|lon|long|latitude|longitude)[ _,]+hp\b|\bhp[ -](?:notation|format)"
)
"""One point after the degrees, then minutes and seconds run together. HP is the notation of those calculators."""
_NMEA = re.compile(r"(?i)ddmm[.,]m|ггмм[.,]м|nmea")
_SEXAGESIMAL = re.compile(
    r"(?i)(?<![^\W_])(?:[dг]{1,3}[\W_]{0,2}[mм]{1,2}[\W_]{0,2}[sс]+|(?:d{2,3}|г{2,3})[\W_]{0,2}[mм]{2,}"
    r"|(?:deg|degrees?|гр|град|градус\w{0,2})[\W_]{1,3}(?:and |и )?(?:min|minutes?|мин|минут\w{0,2})|sexagesimal)"
    r"(?![^\W_]|\W(?:yy|гг|дд|dd))|[°º˚][\s.,]{0,2}['′’]"
)
"""Words for minutes that leave open how one number would hold them. DD.MM.YYYY is a date."""
_SAYS_DECIMAL = r"degs?|degrees?|dd|dec|decimal|град|градус\w*|десятичн\w+|gons?|grads|rad|radians?"
_SAYS_SECONDS = re.compile(r"(?i)[mм][\W_]{0,2}[sс]|sec|сек|[\"″”]")
_REMARK = re.compile(r"[(\[]([^)\]]*)|,([^(\[]*)")
_DATUM = r"(?:wgs|nad|etrs|etrf|itrf|gda|nzgd|osgb|ed|sirgas|epsg|sk|gsk|pz|ск|гск|пз|вгс)(?: ?\d+)*|\d{4}"
_KNOWN_WORD = "|".join(
    (
        _SAYS_DECIMAL,
        _DATUM,
        *(unit.pattern for unit in ANGLE_UNITS),
        *(pattern for words in (_OWN_SIDE, _OTHER_SIDE, _AXIS_WORD) for pattern in words.values()),
        r"d+|г+|гр|дес|s|w|с|ю|з|x|y|φ|λ|in|is|of|positive|negative|плюс|минус",
        r"coord\w*|geodetic|geographic\w*|координаты|геодезическ\w+|географическ\w+",
    )
)
"""One that is heeded, or that has no bearing on how an angle is written."""
_BARE_FRACTION = re.compile(r"[^\d.,]*\d*[.,]0*[1-9]\d*[^\d°]*")
_DECIMAL = re.compile(r"\s*-?\d{1,30}(?:[.,]\d{0,30})?\s*")
_ONE_NUMBER = re.compile(r"([^\d°]*?)(\d+(?:[.,]\d*)?(?:[eE][+-]?\d{1,2})?) ?(?:gon|gr?|rad)?([^\d°]*)")
_LABEL_SIDES = {  # a small s after a number is for seconds
    "S": r"\bS\b|°\s*s\b|(?i:\bsouth|\bю\b|\bюш\b|\bюжн)",
    "W": r"(?i)\bw\b|\bwest|\bз\b|\bзд\b|\bзап",
    "N": r"(?i)\bn\b|\bnorth|\bс\.? ?ш\b",
    "E": r"(?i)\be\b|\beast|\bв\.? ?д\b",
}


def _unpacked(text: str, packing: str) -> str:
    """“51 40 19.5” for DD.MMSS 51.40195, or “51 40.325” for NMEA's 5140.325, with its hemisphere if it has one."""
    if re.fullmatch(r"-?\d(\.\d+)?[eE]-0?\d", text):  # as a workbook stores 0.00005
        text = f"{Decimal(text):f}"
    packed = re.fullmatch(r"([^\d.,]*)(\d{0,30})(?:[.,](\d{0,30}))?([^\d°]*)", text.strip())
    if not packed or not (packed[2] or packed[3]):
        if not re.search(r"\d\s*[^\d.,eE+]+\d|\d\s*°\D*$", text):  # unless it is written out with its own marks
            raise IsocolError(tr("“{}” is not an angle in the form {}.").format(text[:60], packing))
        return text
    before, whole, fraction, after = packed.groups("")
    if packing == NMEA:
        whole = whole.zfill(3)
        return f"{before}{whole[:-2]} {whole[-2:]}.{fraction or 0}{after}"
    digits = fraction.ljust(4, "0")
    return f"{before}{whole or 0} {digits[:2]} {digits[2:4]}.{digits[4:] or 0}{after}"


def _as_shown(cell: str, packed: bool) -> str:
    """With the hemisphere that a workbook's number format shows."""
    if not isinstance(cell, LabelledNumber):
        return cell
    if re.search(r"0 ?['′] ?0", cell.label) and ":" not in cell and not packed:
        text = tr("The cell's format shows the digits of {} as minutes and seconds. Write the angle out as text.")
        raise IsocolError(text.format(cell))
    label = with_hemisphere_apart(cell.label.replace("0", " "))
    letter = next((letter for letter, pattern in _LABEL_SIDES.items() if re.search(pattern, label)), "")
    if letter and (cell.hides_minus or not cell.startswith("-")):
        return f"{cell.removeprefix('-')} {letter}"
    return cell


@dataclass(frozen=True)
class AngleForm:
    """`letter` is the hemisphere of an angle that has none; if `signed`, a minus then means the opposite one.

    `packing` is `PACKED`, `NMEA` or empty, and `unit` is in degrees."""

    axis: str
    packing: str = ""
    letter: str = ""
    signed: bool = False
    unit: float = 1.0
    whole_digits: int = 0
    """How many stand before the point, if that is all that shows the packing."""
    doubt: str = ""
    """The table's words by which a bare number with a fraction may not be decimal degrees."""

    @property
    def is_plain(self) -> bool:
        return not (self.packing or self.letter or self.doubt) and self.unit == 1

    def parse_cells(self, cells: Sequence[str]) -> float:
        """Degrees from the one cell of an angle, or from the several of a split one."""
        return self.parse(angle_text([_as_shown(cell, self.packing == PACKED) for cell in cells]))

    def _in_degrees(self, text: str) -> str:
        number = _ONE_NUMBER.fullmatch(text.strip())
        if not number:
            raise IsocolError(tr("“{}” is not one number, as an angle in gons or radians is.").format(text[:60]))
        return f"{number[1]}{float(number[2].replace(',', '.')) * self.unit:.15f}{number[3]}"

    def doubt_about(self, text: str) -> str:
        """Why a cell cannot be read without the user's word, if that is so."""
        if not self.doubt or self.unit != 1 or not _BARE_FRACTION.fullmatch(text):
            return ""
        message = tr(
            "The table says “{}”, so {} may not be decimal degrees. Set the form (--input-angles dd.mmss or nmea). "
            "If they are decimal degrees, head the columns “Lat (deg)” and “Lon (deg)”."
        )
        return message.format(self.doubt[:80], text.strip()[:30])

    def parse(self, text: str) -> float:
        if cause := self.doubt_about(text):
            raise IsocolError(cause)
        if self.is_plain and _DECIMAL.fullmatch(text):  # left to the system's range check, whose hints need the number
            return float(text.replace(",", "."))
        if self.whole_digits and not re.match(rf"\D*\d{{{self.whole_digits}}}(?!\d)", text):
            raise IsocolError(tr("“{}” is not an angle in the form {}.").format(text[:60], self.packing))
        if self.unit != 1:
            text = self._in_degrees(text)
        elif (self.packing == PACKED or _SAYS_SECONDS.search(self.doubt)) and (dotted := DOTTED_ANGLE.fullmatch(text)):
            text = " ".join(dotted.groups())
        elif self.packing:
            text = _unpacked(text, self.packing)
        parse = parse_latitude if self.axis == "lat" else parse_longitude
        if not self.letter or read_angle(text)[1]:
            return parse(text)
        return -parse(text) if self.signed else parse(f"{text} {self.letter}")


def _form(axis: str, text: str, names_side: bool) -> AngleForm:
    packing = PACKED if _PACKED.search(text) else NMEA if _NMEA.search(text) else ""
    if not names_side or mentions(text, _OTHER_SIDE[axis]) or _SAYS_NEGATIVE.search(text):
        return AngleForm(axis, packing)
    return AngleForm(axis, packing, _LETTER[axis], signed=bool(_SAYS_POSITIVE.search(text)))


def _speaks_of_minutes(text: str) -> bool:
    return bool(_PACKED.search(text) or _SEXAGESIMAL.search(text))


def with_doubts(
    forms: dict[str, AngleForm], captions: Mapping[str, list[str]], titles: Iterable[str]
) -> dict[str, AngleForm]:
    """Where a column's own heading, the other angle's, or a title speaks of minutes, but settles no packing."""
    headings = {axis: " ".join(captions.get(axis, [])).strip() for axis in forms}
    others = [text for axis, text in headings.items() if forms[axis].packing or _speaks_of_minutes(text)]
    others += filter(_speaks_of_minutes, titles)
    doubts = {}
    for axis, heading in headings.items():
        if _speaks_of_minutes(heading):
            doubts[axis] = heading
        elif others and not mentions(with_humps_apart(heading), _SAYS_DECIMAL):
            doubts[axis] = others[0]
    return {axis: form if form.packing else replace(form, doubt=doubts.get(axis, "")) for axis, form in forms.items()}


def _is_understood(remark: str) -> bool:
    has_other_marks = re.search(r"['′’\"″”]", remark)
    return not has_other_marks and bool(re.fullmatch(rf"(?:(?:{_KNOWN_WORD})(?: |$))*+", words_of(remark)))


def heading_notes(form: AngleForm, caption: str, cells: list[str]) -> list[str]:
    """On what a heading says in brackets or after a comma, where the look of the cells does not settle the form."""
    if form.packing == PACKED and mentions(caption, "hp"):  # which some receivers write for high precision
        return [tr("The heading “{}” was taken to mean DD.MMSS.").format(caption[:80])]
    remarks = ("".join(found) for found in _REMARK.findall(caption))
    has_bare_numbers = any(_BARE_FRACTION.fullmatch(cell) or _DECIMAL.fullmatch(cell) for cell in cells)
    if form.packing or form.doubt or not has_bare_numbers or all(map(_is_understood, remarks)):
        return []
    text = tr(
        "A part of the heading “{}” was not understood, and had no effect. "
        "If it gives the form of the angles, set that (--input-angles)."
    )
    return [text.format(caption[:80])]


def _lone_letters(caption: str) -> set[str]:
    """Without the s of seconds in “d m s”."""
    return set(re.sub(r"\b(m|mm|min) s\b", "", words_of(with_humps_apart(caption))).upper().split())


def forms_by_captions(captions: dict[str, list[str]]) -> dict[str, AngleForm]:
    """From the captions of the latitude's columns and of the longitude's."""
    letters = {axis: _lone_letters(cells[0]) for axis, cells in captions.items()}
    if re.search(r"(?i)deg[ew]\b", captions["lon"][0]) and mentions(captions["lat"][0], "degs"):  # and no plural
        letters["lat"].add("S")
    shared = letters["lat"] & letters["lon"]  # as in lat_s, lon_s, where it is no hemisphere
    forms = {}
    for axis, cells in captions.items():
        text = with_humps_apart(" ".join(cells))
        forms[axis] = _form(axis, text, _LETTER[axis] in letters[axis] - shared or mentions(text, _OWN_SIDE[axis]))
    return forms


def forms_by_phrases(text: str) -> dict[str, AngleForm]:
    """From a header whose words cannot be matched with the columns: a side counts if it stands by its axis."""
    forms = {}
    for axis, word in _AXIS_WORD.items():
        side = _OWN_SIDE[axis]
        phrase = rf"(?:{side}) (?:{word})|(?:{word}) (?:deg |degrees |град )?(?:{side}|{_LETTER[axis].lower()})"
        forms[axis] = _form(axis, text, mentions(text, phrase))
    return forms
