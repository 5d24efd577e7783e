"""Names of places in the form in which they are compared."""

import re
import unicodedata

_WORD = re.compile(r"\w+")
_ACCENT = re.compile("[\\u0300-\\u036f]")
# What kind of region it is, which people add or leave out as they please. The words are folded.
_KINDS = {
    *("oblast", "region", "province", "krai", "kray", "republic", "of", "okrug", "autonomous", "state", "canton"),
    *("область", "обл", "краи", "республика", "респ", "округ", "автономныи", "автономная", "ао", "провинция", "штат"),
}


def fold(text: str) -> str:
    """Without case, accents and punctuation."""
    return " ".join(_WORD.findall(_ACCENT.sub("", unicodedata.normalize("NFKD", text.casefold()))))


def names_a_kind(folded: str) -> bool:
    return not _KINDS.isdisjoint(folded.split())


def proper_words(folded: str) -> set[str]:
    return set(folded.split()) - _KINDS
