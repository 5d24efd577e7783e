"""What a conversion does with heights.

An ellipsoidal height changes with the datum. A height above sea level does not, and only a geoid model turns one into
the other.
"""

from dataclasses import dataclass

from isocol.errors import IsocolError, Question
from isocol.i18n import tr
from isocol.systems.geoid import EGM96, Geoid, LinkedGeoid, egm96
from isocol.systems.heights import ELLIPSOIDAL, KINDS, SEA_LEVEL, Vertical

_OTHER = {ELLIPSOIDAL: SEA_LEVEL, SEA_LEVEL: ELLIPSOIDAL}


@dataclass(frozen=True)
class HeightChoice:
    """What the user has stated: the kind of the given heights, the kind that is wanted, and the geoid between them."""

    given: str = ""
    wanted: str = ""
    geoid: Geoid | None = None


UNSTATED = HeightChoice()


@dataclass(frozen=True)
class HeightRule:
    """How one conversion treats heights. `kind` is that of the given ones: `assumed`, if nothing and nobody said what
    it is. With a `geoid` they become the other kind."""

    kind: str = ELLIPSOIDAL
    source_unit: float = 1.0
    target_unit: float = 1.0
    assumed: bool = False
    geoid: LinkedGeoid | None = None

    @property
    def written_kind(self) -> str:
        return _OTHER[self.kind] if self.geoid else self.kind


def settle_heights(
    source: Vertical, target: Vertical, choice: HeightChoice, found: str = ""
) -> tuple[HeightRule, Geoid | None]:
    """The rule, and the geoid that it still needs. `found` is the kind that the file's heading or format shows."""
    if not choice.given and source.kind and found and source.kind != found:
        raise Question(
            tr("The file and its coordinate system disagree on whether the heights are ellipsoidal."), "heights", KINDS
        )
    if source.datum and target.datum and source.datum != target.datum:
        raise IsocolError(
            tr(
                "The heights count from {}, and the target's from {}. Isocol cannot change one into the other. "
                "Name a target with no vertical system to keep the heights as they are."
            ).format(source.datum, target.datum)
        )
    if choice.wanted == ELLIPSOIDAL and target.kind == SEA_LEVEL:
        raise IsocolError(tr("The target system has heights above sea level, so they cannot be ellipsoidal."))
    known = choice.given or source.kind or found
    rule = HeightRule(known or ELLIPSOIDAL, source.unit, target.unit, assumed=not (known or choice.wanted))
    wanted = choice.wanted or target.kind
    if choice.geoid and not wanted:
        raise Question(tr("A geoid is named, but not the kind of height that is wanted."), "to-heights", KINDS)
    changes = wanted not in ("", rule.kind)
    # To ask for ellipsoidal heights suggests that these are not; and a target's own kind says nothing of the file's.
    if not known and (choice.wanted == ELLIPSOIDAL or (changes and not choice.wanted)):
        text = tr("The file does not say whether its heights are ellipsoidal or above sea level.")
        raise Question(text, "heights", KINDS)
    return rule, (_geoid_for(choice, source.datum or target.datum) if changes else None)


def height_question(change: float) -> Question:
    """For heights of no stated kind, which the datum shift would alter by `change` metres."""
    text = tr("Which kind are the file's heights? The change of datum alters ellipsoidal ones by {:+.2f} m.")
    return Question(text.format(change), "heights", KINDS)


def _geoid_for(choice: HeightChoice, surface: str) -> Geoid:
    """`surface` is what the heights above sea level count from, if a system names it."""
    if choice.geoid:
        return choice.geoid
    if "EGM96" in surface or (choice.wanted and not surface):
        return egm96()
    text = tr("Changing between ellipsoidal heights and those above sea level takes a geoid model.")
    if surface:
        text += " " + tr("These count from {}, which EGM96 follows only to 1 or 2 m.").format(surface)
    raise Question(text, "geoid", [EGM96])
