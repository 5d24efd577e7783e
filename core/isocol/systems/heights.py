"""The kinds of height, and what a conversion does with each.

An ellipsoidal height changes with the datum. A height above sea level does not, and only a geoid model could turn
one into the other.
"""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from isocol.errors import IsocolError, Question
from isocol.i18n import tr
from isocol.systems.crs import unbound

if TYPE_CHECKING:
    from pyproj import CRS

ELLIPSOIDAL, SEA_LEVEL = "ellipsoidal", "sea-level"
KINDS = (ELLIPSOIDAL, SEA_LEVEL)


@dataclass(frozen=True)
class Vertical:
    """What a system says of its heights. `unit` is in metres, and negative for depths.

    `kind` and `datum` (the surface that heights above sea level count from) are empty where it does not say.
    """

    kind: str = ""
    unit: float = 1.0
    datum: str = ""
    unit_name: str = field(default="metre", compare=False)

    def __str__(self) -> str:
        text = tr("depths ({})") if self.unit < 0 else tr("heights ({})")
        return text.format(self.unit_name)


def vertical_of(whole: "CRS") -> Vertical:
    crs = unbound(whole)
    upright = [axis for axis in crs.axis_info if axis.direction in ("up", "down")]
    if not upright:
        return Vertical()
    axis = upright[0]
    unit = -axis.unit_conversion_factor if axis.direction == "down" else axis.unit_conversion_factor
    if crs.is_compound:
        surface = unbound(crs.sub_crs_list[1]).datum
        name = surface.name if surface and not surface.name.startswith("unknown") else ""
        return Vertical(SEA_LEVEL, unit, name, axis.unit_name)
    from_proj_string = crs.name == "unknown"  # its +vunits gives a unit, whatever the heights count from
    return Vertical("" if from_proj_string else ELLIPSOIDAL, unit, "", axis.unit_name)


@dataclass(frozen=True)
class HeightRule:
    """How one conversion treats heights. The kind is `assumed` if nothing and nobody said what it is."""

    kind: str = ELLIPSOIDAL
    source_unit: float = 1.0
    target_unit: float = 1.0
    assumed: bool = False


def settle_heights(source: Vertical, target: Vertical, stated: str = "", found: str = "") -> HeightRule:
    """`stated` is the kind that the user gave, and `found` the one that the file's heading or format shows."""
    if not stated and source.kind and found and source.kind != found:
        raise Question(
            tr("The file and its coordinate system disagree on whether the heights are ellipsoidal."), "heights", KINDS
        )
    kind = stated or source.kind or found or ELLIPSOIDAL
    assumed = not (stated or source.kind or found)
    if target.kind and target.kind != kind:
        raise _needs_geoid(kind, assumed)
    if source.datum and target.datum and source.datum != target.datum:
        raise IsocolError(
            tr(
                "The heights count from {}, and the target's from {}. Isocol cannot change one into the other. "
                "Name a target with no vertical system to keep the heights as they are."
            ).format(source.datum, target.datum)
        )
    return HeightRule(kind, source.unit, target.unit, assumed)


def _needs_geoid(kind: str, assumed: bool) -> IsocolError:
    no_geoid = tr("Changing one kind into the other takes a geoid model, which Isocol does not have.")
    if assumed:
        text = tr("The target has heights above sea level, and the file does not say that its own are.")
        return Question(f"{text} {no_geoid}", "heights", [SEA_LEVEL])
    if kind == SEA_LEVEL:
        text = tr("The heights are above sea level, and the target needs ellipsoidal ones.")
    else:
        text = tr("The heights are ellipsoidal, and the target has heights above sea level.")
    return IsocolError(f"{text} {no_geoid}")
