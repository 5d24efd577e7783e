"""The colours of maps and charts, in the light theme and in the dark one."""

from dataclasses import dataclass, replace

from isocol_gui.state.preferences import is_dark


@dataclass(frozen=True)
class Colours:
    paper: str
    land: str
    border: str
    graticule: str
    ink: str
    isoline: str
    accent: str
    figure: str
    alarm: str
    ramp: tuple[str, ...]
    """From the most negative, through zero, to the most positive."""
    good: str
    outline: str
    """Of the territory."""
    place: str
    """Of the names of towns and countries."""
    kinds: tuple[str, ...]
    """For things that must be told apart: the zones of a split, and the user's layers."""
    line_work: bool = False
    """Whether the field is shown by its isolines alone."""


LIGHT = Colours(
    paper="#ffffff",
    land="#e9e8e3",
    border="#9a9a96",
    graticule="#6f7f8e",
    ink="#1b1b1b",
    isoline="#6b4a35",
    accent="#0b62c4",
    figure="#6a1b9a",
    alarm="#d00000",
    ramp=("#6aa3d5", "#b0d2e8", "#fbfaf5", "#facb9f", "#e8775f"),
    good="#a5d6a0",
    outline="#0d4a2b",
    place="#262e36",
    kinds=("#1b7837", "#7b3294", "#b8860b", "#c51b7d", "#006d77", "#7f3b08", "#2c3e9e", "#5f6b00"),
)
DARK = Colours(
    paper="#1c1f23",
    land="#30343a",
    border="#6b7179",
    graticule="#8795a3",
    ink="#f0f0f0",
    isoline="#e8dccf",
    accent="#6cb4ff",
    figure="#e0a8ff",
    alarm="#ff6e6e",
    ramp=("#2d6cab", "#2c4f70", "#383a3d", "#76482c", "#b04c33"),
    good="#3d7a45",
    outline="#b9f6a5",
    place="#c9d1d9",
    kinds=("#7fdc8f", "#d4a0f0", "#f2cf5b", "#ff8fc7", "#63dbe0", "#f0a868", "#a3b1ff", "#cddc6b"),
)
BLACK_AND_WHITE = replace(
    LIGHT,
    **dict.fromkeys(("ink", "isoline", "accent", "figure", "alarm", "outline"), "#000000"),  # type: ignore[arg-type]
    land="#f2f2f2",
    border="#8c8c8c",
    graticule="#737373",
    place="#404040",
    kinds=("#000000",),
    line_work=True,
)


def screen_colours() -> Colours:
    return DARK if is_dark() else LIGHT


def error_colour() -> str:
    return "#ff8a80" if is_dark() else "#b3261e"
