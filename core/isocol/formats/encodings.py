"""Finding the encoding of text that does not state it."""

import codecs
import re
import unicodedata
from collections.abc import Iterable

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


def _plausibility(text: str) -> float:
    """Real words keep to one alphabet and one pattern of case, and Latin ones are mostly unaccented."""
    score = 0.0
    for word in re.findall(r"[^\W\d_º²³µ]+", text):
        foreign = [c for c in word if not c.isascii()]
        if not foreign:
            continue
        cyrillic = unicodedata.name(foreign[0], "").startswith("CYRILLIC")
        fits = len(foreign) == len(word) if cyrillic else len(foreign) <= max(len(word) / 2, 1)
        cased = word.islower() or word.istitle() or word.isupper()
        lower = [c.lower() for c in foreign]
        score += len(foreign) * ((1 if cased else -1) if fits else -2)
        score += (
            0.5 * sum(c in _COMMON for c in lower) - 2 * sum(c in _UNUSUAL for c in lower) - 2 * (word[0] in "ьыЬЫ")
        )
        score -= 0.5 * (len(word) == 1)
    signs = re.findall(r"[^\w\x00-\x7f]|[º²³µ]", text)
    score += sum(1 if sign in _USUAL_SIGNS else -3 for sign in signs)
    return (
        score
        + 2 * len(re.findall(r"\d[°º]|\d\u00a0\d", text))
        - 3 * len(re.findall(r"[^\W\d][°№«»–—±…€][^\W\d]", text))
    )


def guess_code_page(sample: bytes) -> str:
    """The code page in which the bytes read most like words. Raises a question if two read equally well."""
    readings: dict[str, str] = {}
    for page in CODE_PAGES:
        try:
            readings.setdefault(sample.decode(page), page)
        except UnicodeDecodeError:
            continue
    ranked = sorted(
        (
            (_plausibility(text) + 0.6 * (page in CODE_PAGES[:2]) - (page == "koi8-r"), page, text)
            for text, page in readings.items()
        ),
        reverse=True,
    )
    if len(ranked) > 1 and ranked[0][0] - ranked[1][0] < 0.5:
        examples = [
            "“{}” ({})".format(re.findall(r"[^\x00-\x7f]+", text)[0][:20], page) for _, page, text in ranked[:2]
        ]
        raise Question(
            tr("The text's encoding is unclear: it may read {} or {}.").format(*examples),
            "encoding",
            [item[1] for item in ranked],
        )
    return ranked[0][1]


def detect_encoding(blocks: Iterable[bytes]) -> str:
    """Reads on until it has seen enough bytes beyond ASCII, which may be far down a file."""
    telling, tail, first = b"", b"", True
    for block in blocks:
        if first:
            first = False
            for mark, name in _MARKS:
                if block.startswith(mark):
                    return name
            even, odd = block[:4000:2].count(0), block[1:4000:2].count(0)
            if max(even, odd) > min(len(block), 4000) / 8 and min(even, odd) < max(even, odd) / 8:
                return "utf-16-be" if even > odd else "utf-16-le"
        block, tail = tail + block, b""
        if not block.isascii():
            *lines, tail = re.split(rb"[\r\n]", block)
            telling += b"\n".join(line for line in lines if not line.isascii()) + b"\n"
            if len(telling) > 20_000 or len(tail) > 1_000_000:
                telling, tail = telling or tail, b""
                break
    sample = telling + tail
    try:
        codecs.getincrementaldecoder("utf-8")().decode(sample[:50_000], final=len(sample) <= 50_000)
    except UnicodeDecodeError:
        return guess_code_page(sample[:20_000])
    return "utf-8"


def checked_encoding(name: str) -> str:
    try:
        "a".encode(name)
    except (LookupError, ValueError):
        raise IsocolError(
            tr("There is no text encoding “{}”. Try utf-8 or one of: {}.").format(name, ", ".join(CODE_PAGES))
        ) from None
    return "utf-8-sig" if codecs.lookup(name).name == "utf-8" else name
