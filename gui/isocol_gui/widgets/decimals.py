"""The decimal mark of the language. The core writes points, and the window changes them as it shows them."""

import re

from PySide6.QtCore import QLocale

from isocol.i18n import tr

# A term of a PROJ string, which stays as it is; or a number that is not part of a name, such as PZ-90.11 or 1.2.csv.
_TERM_OR_NUMBER = re.compile(r"""\+[a-z]\S*|(?<![\w.«“"/\\])(?<![^\W\d]-)(\d+)\.(\d+)(?!\d|\.\w)""")


def with_commas(text: str) -> str:
    return _TERM_OR_NUMBER.sub(lambda found: f"{found[1]},{found[2]}" if found[1] else found[0], text)


def uses_commas() -> bool:
    return tr("en") == "ru"


def copied_with_commas() -> bool:
    """As they are shown, or as this user's spreadsheets need them, which would otherwise read text or dates."""
    return uses_commas() or QLocale().decimalPoint() == ","


def localised(text: str) -> str:
    return with_commas(text) if "." in text and uses_commas() else text
