"""What the optimiser is asked for."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from isocol.errors import IsocolError
from isocol.i18n import QT_TR_NOOP, tr
from isocol.projections import families
from isocol.projections.family import Family
from isocol.territories.collar import check_collar

CRITERIA = {"minimax": QT_TR_NOOP("Minimax: least worst case"), "airy": QT_TR_NOOP("Airy: least RMS")}
USUAL_DEGREE = 6


@dataclass(frozen=True)
class Goal:
    """`degree` counts only in a family that has a polynomial. The `locked` parameters keep their values.

    `collar` is in metres; None is the usual width for the territory.
    """

    family: str
    criterion: str = "minimax"
    degree: int = USUAL_DEGREE
    locked: Mapping[str, float] = field(default_factory=dict)
    collar: float | None = None

    def __post_init__(self) -> None:
        families.check_names(self.family, set(self.locked), {item.name for item in self.kind.parameters()})
        self.kind.check_degree(self.degree)
        check_collar(self.collar)
        if not isinstance(self.criterion, str) or self.criterion not in CRITERIA:
            text = tr("There is no criterion “{}”. The criteria are: {}.")
            raise IsocolError(text.format(self.criterion, ", ".join(CRITERIA)))

    @property
    def kind(self) -> type[Family]:
        return families.family_named(self.family)

    @property
    def key(self) -> str:
        """Its name in a comparison."""
        return f"{self.family}-{self.degree}" if self.kind.degrees else self.family

    @property
    def title(self) -> str:
        return families.title(self.family, self.degree)
