"""Finding the encoding of text that does not state it."""

import codecs
import re
import unicodedata
from collections.abc import Iterable
from contextlib import suppress
from itertools import chain

from isocol.errors import IsocolError, Question
from isocol.i18n import tr

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
CODE_PAGES = ("cp1251", "cp1252", "cp866", "cp850", "koi8-r")
_COMMON = set("оеаинтсрвлкмдпуéèàáíóúñüöäßçãâêô")
_USUAL_SIGNS = set("°º№«»–—’‘“”„\u00a0±²³µ…€")
_UNUSUAL = set("ђѓљњќћџѕјґъþðÿ")
_NEVER_FIRST = "ьыЬЫ"
_HEAD_START = {"cp1251": 0.6, "cp1252": 0.6, "koi8-r": -1.0}  # in points of plausibility, by how often each is met
_CLEAR_LEAD = 0.5
_UTF16_SAMPLE, _CODE_PAGE_SAMPLE, _UTF8_SAMPLE = 4_000, 20_000, 50_000  # bytes
_LONGEST_LINE = 1_000_000  # bytes that are held while waiting for a line's end


def _word_plausibility(word: str) -> float:
    """Real words keep to one alphabet and one pattern of case, and Latin ones are mostly unaccented."""
    foreign = [letter for letter in word if not letter.isascii()]
    if not foreign:
        return 0.0
    is_cyrillic = unicodedata.name(foreign[0], "").startswith("CYRILLIC")
    fits_alphabet = len(foreign) == len(word) if is_cyrillic else len(foreign) <= max(len(word) / 2, 1)
    if not fits_alphabet:
        score = -2.0 * len(foreign)
    elif word.islower() or word.istitle() or word.isupper():
        score = len(foreign)
    else:
        score = -len(foreign)
    for letter in map(str.lower, foreign):
        if letter in _COMMON:
            score += 0.5
        elif letter in _UNUSUAL:
            score -= 2
    if word[0] in _NEVER_FIRST:
        score -= 2
    if len(word) == 1:
        score -= 0.5
    return score


def _plausibility(text: str) -> float:
    """In points: about one for each letter or sign beyond ASCII that stands where such a one would."""
    words = sum(map(_word_plausibility, re.findall(r"[^\W\d_º²³µ]+", text)))
    signs = sum(1 if sign in _USUAL_SIGNS else -3 for sign in re.findall(r"[^\w\x00-\x7f]|[º²³µ]", text))
    signs_in_numbers = re.findall(r"\d[°º]|\d\u00a0\d", text)
    signs_in_words = re.findall(r"[^\W\d][°№«»–—±…€][^\W\d]", text)
    return words + signs + 2 * len(signs_in_numbers) - 3 * len(signs_in_words)


def guess_code_page(sample: bytes) -> str:
    """The code page in which the bytes read most like words. Raises a question if two read equally well."""
    texts: dict[str, str] = {}
    for page in CODE_PAGES:
        with suppress(UnicodeDecodeError):
            if (text := sample.decode(page)) not in texts.values():
                texts[page] = text
    scores = {page: _plausibility(text) + _HEAD_START.get(page, 0) for page, text in texts.items()}
    ranked = sorted(scores, key=lambda page: (scores[page], page), reverse=True)
    if len(ranked) > 1 and scores[ranked[0]] - scores[ranked[1]] < _CLEAR_LEAD:
        examples = ["“{}” ({})".format(re.findall(r"[^\x00-\x7f]+", texts[page])[0][:20], page) for page in ranked[:2]]
        raise Question(
            tr("The text's encoding is unclear: it may read {} or {}.").format(*examples), "encoding", ranked
        )
    return ranked[0]


def _evident_encoding(start: bytes) -> str:
    """From a byte-order mark, or from the zero in every other byte of UTF-16; empty if there is neither."""
    for mark, name in _MARKS:
        if start.startswith(mark):
            return name
    start = start[:_UTF16_SAMPLE]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 8 and min(even, odd) < max(even, odd) / 8:
        return "utf-16-be" if even > odd else "utf-16-le"
    return ""


def _lines_beyond_ascii(blocks: Iterable[bytes]) -> bytes:
    """Reads on until it has enough of them, which may be far down a file."""
    found, unfinished = b"", b""
    for block in blocks:
        text, unfinished = unfinished + block, b""
        if not text.isascii():
            *lines, unfinished = re.split(rb"[\r\n]", text)
            found += b"\n".join(line for line in lines if not line.isascii()) + b"\n"
            if len(found) > _CODE_PAGE_SAMPLE:
                return found
            if len(unfinished) > _LONGEST_LINE:
                return found + unfinished
    return found + unfinished


def detect_encoding(blocks: Iterable[bytes]) -> str:
    blocks = iter(blocks)
    first = next(blocks, b"")
    if evident := _evident_encoding(first):
        return evident
    sample = _lines_beyond_ascii(chain([first], blocks))
    try:
        codecs.getincrementaldecoder("utf-8")().decode(sample[:_UTF8_SAMPLE], final=len(sample) <= _UTF8_SAMPLE)
    except UnicodeDecodeError:
        return guess_code_page(sample[:_CODE_PAGE_SAMPLE])
    return "utf-8"


def checked_encoding(name: str) -> str:
    try:
        "a".encode(name)
    except (LookupError, ValueError):
        raise IsocolError(
            tr("There is no text encoding “{}”. Try utf-8 or one of: {}.").format(name, ", ".join(CODE_PAGES))
        ) from None
    return "utf-8-sig" if codecs.lookup(name).name == "utf-8" else name
