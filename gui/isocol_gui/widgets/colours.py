"""The colours of maps and charts, in the light theme and in the dark one."""

from dataclasses import dataclass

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


LIGHT = Colours(
    paper="#ffffff",
    land="#dcdcda",
    border="#b0b0b0",
    graticule="#6f7f8e",
    ink="#1b1b1b",
    isoline="#4a3a30",
    accent="#0b62c4",
    figure="#6a1b9a",
    alarm="#d00000",
    ramp=("#3f7fbf", "#9cc6e0", "#fbfaf5", "#f9c08f", "#dd5a45"),
    good="#a5d6a0",
)
DARK = Colours(
    paper="#1c1f23",
    land="#3a3e44",
    border="#5c6168",
    graticule="#8795a3",
    ink="#f0f0f0",
    isoline="#e8dccf",
    accent="#6cb4ff",
    figure="#e0a8ff",
    alarm="#ff6e6e",
    ramp=("#3f8fd8", "#2f5a80", "#383a3d", "#86502f", "#cf5b3e"),
    good="#3d7a45",
)


def screen_colours() -> Colours:
    return DARK if is_dark() else LIGHT


def error_colour() -> str:
    return "#ff8a80" if is_dark() else "#b3261e"
