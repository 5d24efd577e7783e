"""A family's formulas worked with numbers."""

from collections.abc import Collection, Sequence

from isocol.i18n import tr
from isocol.projections.family import Family
from isocol.projections.steps import SCALE_AND_ORIGIN, Formula, Given, PoleSum, PowerSum, Step
from isocol.reports.document import Equation
from isocol.reports.formula import names_in, parse
from isocol.reports.notation import MINUS, TIMES, Fraction, Script, Token, equated
from isocol.reports.setting import symbol
from isocol.reports.steps import shared
from isocol.reports.working import Working, printed

_OF_THE_ELLIPSOID = {"a", "f", *shared.DERIVED}


def to_plane(projection: Family) -> list[Step]:
    """All the steps from B and L to X and Y."""
    return [*projection.formulas(), *SCALE_AND_ORIGIN]


def taken_as_known(steps: Sequence[Step]) -> set[str]:
    """The symbols that the steps use and do not state themselves."""
    used, own = set[str](), set[str]()
    for step in steps:
        if isinstance(step, Given):
            own |= step.values.keys()
        elif isinstance(step, PoleSum):
            used |= {step.variable} - own
            own.add(step.symbol)
        else:
            used |= set(names_in(parse(step.expression))) - own
            own.add(step.symbol)
    return used


def power_sum(result: str, coefficient: str, variable: str) -> Equation:
    """The equation `result` = Σ `coefficient`ⱼ·`variable`ʲ."""
    power = Script(symbol(variable), above=(symbol("j"),))
    return Equation(equated((symbol(result),), (Token("function", "Σ"), symbol(f"{coefficient}_j"), TIMES, power)))


def pole_sum(step: PoleSum) -> Equation:
    term = Fraction((symbol("a_k"),), (symbol(step.variable), MINUS, symbol("p_k")))
    return Equation(equated((symbol(step.symbol),), (Token("function", "Σ"), term)))


def _sum_over_poles(work: Working, step: PoleSum) -> None:
    """The terms are too many to show, and so is only their sum."""
    work.blocks.append(pole_sum(step))
    text = tr("The {} poles and their strengths are listed in the zone's passport. The sum over them is:")
    work.given({step.symbol: (complex(step.value(work[step.variable])), "")}, text.format(len(step.poles)), decimals=13)


def sum_terms(work: Working, series: PowerSum, letter: str, unit: str = "") -> None:
    """As a table, whose last row is the sum."""
    variable, decimals = complex(work[series.variable]), 4 if unit else 13
    coefficients = [printed(c, "") for c in series.coefficients]
    terms = [printed(c.value * variable**j, "", decimals).value for j, c in enumerate(coefficients, 1)]
    total = complex(sum(terms))

    def parts(term: complex) -> list[str]:
        return [printed(part, "", decimals).text for part in (term.real, term.imag)]

    work.blocks.append(power_sum(series.symbol, letter, series.variable))
    rows = [[str(j), c.text, *parts(terms[j - 1])] for j, c in enumerate(coefficients, 1)]
    work.table(["j", tr("Coefficient"), tr("Real part"), tr("Imaginary part")], [*rows, ["Σ", "", *parts(total)]])
    work.given({series.symbol: (total, unit)}, decimals=decimals)


def recall_constants(work: Working, steps: Sequence[Step], projection: Family, own: Collection[str] = ()) -> None:
    """Those that the steps need, but for any that the working has found by its `own` steps."""
    needed = taken_as_known(steps) - set(own)
    if needed & _OF_THE_ELLIPSOID:
        shared.ellipsoid(work, projection.ellipsoid, needed)
    work.recall({name: value for name, value in projection.constants().items() if name in needed - _OF_THE_ELLIPSOID})


def work_out(work: Working, steps: Sequence[Step], projection: Family, own: Collection[str] = ()) -> None:
    """Works each step with its numbers. Where the same steps stand above, only their results are given."""
    recall_constants(work, steps, projection, own)
    with work.once(tuple(step.expression for step in steps if isinstance(step, Formula | PowerSum))):
        for step in steps:
            if isinstance(step, PowerSum):
                sum_terms(work, step, "c")
            elif isinstance(step, PoleSum):
                _sum_over_poles(work, step)
            elif isinstance(step, Formula):
                work.step(step.symbol, step.expression, step.unit, tr(step.note) if step.note else "", step.decimals)
            else:
                with work.unlogged():
                    work.given(step.values, tr(step.note) if step.note else "")
