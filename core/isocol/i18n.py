"""Translation of visible text. The window plugs Qt's translator in; without it all text is English."""

from collections.abc import Callable

_translate: Callable[[str], str] = str


def set_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def tr(text: str) -> str:
    """The text in the current language. The argument must be a literal, or one marked by `QT_TR_NOOP`."""
    return _translate(text)


def QT_TR_NOOP(text: str) -> str:
    """Marks a constant for translation where it is defined; pass it through `tr` where it is shown."""
    return text
