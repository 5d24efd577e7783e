"""A report as a list of blocks. All text in them is plain."""

from collections.abc import Sequence
from dataclasses import dataclass

from isocol.reports.formula import Math


@dataclass(frozen=True)
class Heading:
    text: str
    level: int = 2


@dataclass(frozen=True)
class Paragraph:
    text: str
    warning: bool = False


@dataclass(frozen=True)
class Equation:
    """A formula over one or more lines, and its result with the unit."""

    lines: list[Math]
    result: str = ""


@dataclass(frozen=True)
class Table:
    header: Sequence[str]
    rows: Sequence[Sequence[str]]


@dataclass(frozen=True)
class Code:
    text: str


@dataclass(frozen=True)
class Picture:
    """A drawing that the window supplies by `key`. `aspect` is its height over its width."""

    key: str
    aspect: float


Block = Heading | Paragraph | Equation | Table | Code | Picture


@dataclass(frozen=True)
class Report:
    title: str
    blocks: list[Block]
