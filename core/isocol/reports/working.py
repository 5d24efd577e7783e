"""A worked solution as it is being written.

Each step is computed from the formula that it shows, and from the numbers as they were printed, just as on paper. So
a reader who repeats any line gets its result. The digits are enough to keep the last result within a millimetre.
"""

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any

from isocol.errors import IsocolError
from isocol.geodesy.angles import SECONDS_PER_DEGREE
from isocol.geodesy.units import FOOT, US_FOOT
from isocol.i18n import QT_TR_NOOP, localised, tr
from isocol.reports import numerals
from isocol.reports.document import Block, Cell, Equation, Heading, Paragraph, Table, Values
from isocol.reports.formula import CONSTANTS, IN_DEGREES, RHO, evaluate, is_angular, names_in, parse, with_degrees
from isocol.reports.notation import Fraction, Math, Token, equated
from isocol.reports.numerals import SPACE, as_math
from isocol.reports.setting import in_numbers, in_symbols, symbol

Given = tuple[Any, str]
"""A value and its unit: `m`, `m2`, `angle` (in degrees), `seconds`, `rad`, a foot's key or its square's, or none."""

_DECIMALS = {"m": 4, "m2": 2, "angle": 5, "seconds": 4, "rad": 12}
_DECIMALS |= {key: decimals for foot in (FOOT, US_FOOT) for key, decimals in ((foot.key, 4), (foot.square_key, 2))}
_UNITS = {"m": QT_TR_NOOP("m"), "m2": QT_TR_NOOP("m²"), "rad": QT_TR_NOOP("rad")}
_UNITS |= {foot.key: foot.symbol for foot in (FOOT, US_FOOT)}
_UNITS |= {foot.square_key: foot.square_symbol for foot in (FOOT, US_FOOT)}
_SIGNIFICANT = 12  # digits of a pure number
_MOST_DIGITS = 14  # a float cannot vouch for more


@dataclass(frozen=True)
class Printed:
    """A number's text, and the value that a reader gets from it. An angle in degrees has its value in radians."""

    text: str
    value: Any
    unit: str = ""

    @property
    def with_unit(self) -> str:
        if self.unit in _UNITS:
            return f"{self.text}{SPACE}{tr(_UNITS[self.unit])}"
        return self.text + "″" if self.unit == "seconds" else self.text


def printed(value: Any, unit: str, decimals: int | None = None, *, trim: bool = False) -> Printed:
    """`trim` drops the zeros at the end, as befits what is given."""
    if isinstance(value, complex):
        real, imaginary = (printed(part, unit, decimals) for part in (value.real, value.imag))
        return Printed(numerals.complex_number(real.text, imaginary.text), complex(real.value, imaginary.value), unit)
    if not math.isfinite(value):
        raise IsocolError(tr("The textbook's formulas have no value at this place."))
    if decimals is None and not unit:
        return Printed(numerals.significant(value, _SIGNIFICANT), float(f"{value:.{_SIGNIFICANT}g}"))
    decimals = _DECIMALS[unit] if decimals is None else decimals
    if unit == "angle":
        degrees = round(value * SECONDS_PER_DEGREE, decimals) / SECONDS_PER_DEGREE
        return Printed((numerals.brief_dms if trim else numerals.dms)(degrees, decimals), math.radians(degrees), unit)
    decimals = max(min(decimals, _MOST_DIGITS - len(f"{abs(value):.0f}")), 0)
    return Printed((numerals.short if trim else numerals.decimal)(value, decimals), round(float(value), decimals), unit)


def stated(name: str, text: str) -> Math:
    return equated((symbol(name),), as_math(text))


class Working:
    """`log` has each given value and each result by its symbol's name, and `answers` the last answer."""

    def __init__(self) -> None:
        self.blocks: list[Block] = []
        self.log: list[tuple[str, str]] = []
        self.answers: dict[str, str] = {}
        self.appendix: list[Block] = []
        """What belongs to the answer, and is printed even where the steps are only tabulated."""
        self._known: dict[str, Printed] = {}
        self.shown: set[object] = set()
        """The sets of formulas that have been written out, and the special cases that have arisen."""

    def __getitem__(self, name: str) -> Any:
        """An angle is in degrees."""
        found = self._as_found(name)
        return math.degrees(found.value) if found.unit == "angle" else found.value

    def _as_found(self, name: str) -> Printed:
        in_degrees = self._known.get(name + IN_DEGREES)
        return in_degrees if in_degrees and in_degrees.unit == "angle" else self._known[name]

    def unit_of(self, name: str) -> str:
        return self._as_found(name).unit

    def heading(self, text: str, level: int = 3) -> None:
        self.blocks.append(Heading(text, level))

    def say(self, text: str, *, warning: bool = False, lead: str = "") -> None:
        self.blocks.append(Paragraph(text, warning, lead))

    def table(self, header: Sequence[Cell], rows: Sequence[Sequence[Cell]]) -> None:
        self.blocks.append(Table(header, rows))

    def _keep(self, name: str, value: Printed) -> None:
        self._known.pop(name, None)
        self._known.pop(name + IN_DEGREES, None)
        self._known[name + IN_DEGREES if value.unit == "angle" else name] = value
        if value.unit == "seconds":
            self._known[name + IN_DEGREES] = Printed(value.with_unit, math.radians(value.value / SECONDS_PER_DEGREE))

    def given(
        self, values: Mapping[str, Given], text: str = "", *, lead: str = "", decimals: int | None = None
    ) -> None:
        found = {name: printed(*value, decimals, trim=True) for name, value in values.items()}
        for name, value in found.items():
            self._keep(name, value)
            self.log.append((name, value.with_unit))
        self.blocks.append(Values([stated(name, value.with_unit) for name, value in found.items()], lead, text))

    def holds(self, name: str, value: float, unit: str) -> bool:
        """Whether the symbol stands for this value already, but for its rounding."""
        known = self._known.get(name + IN_DEGREES if unit == "angle" else name)
        wanted = printed(value, unit).value
        return known is not None and known.unit == unit and abs(known.value - wanted) <= 2e-11 * abs(wanted)

    def recall(self, values: Mapping[str, Given]) -> None:
        """States those that the reader has not yet got. A table of like problems leaves them out."""
        if new := {name: value for name, value in values.items() if not self.holds(name, *value)}:
            with self.unlogged():
                self.given(new)

    @contextmanager
    def unlogged(self, but: Collection[str] = ()) -> Iterator[None]:
        """What a table of like problems can do without."""
        start = len(self.log)
        yield
        self.log[start:] = [entry for entry in self.log[start:] if entry[0] in but]

    def _angles(self) -> set[str]:
        return {name.removesuffix(IN_DEGREES) for name in self._known if name.endswith(IN_DEGREES)}

    def _to_radians(self, name: str) -> None:
        angle = self._known[name + IN_DEGREES]
        seconds = printed(math.degrees(angle.value) * SECONDS_PER_DEGREE, "seconds", 6, trim=True)
        self._known[name] = found = printed(seconds.value / RHO, "rad")
        ratio = Fraction(as_math(seconds.with_unit), (Token("number", numerals.in_full(RHO) + "″"),))
        self.blocks.append(Equation(equated(stated(name, angle.text), (ratio,), as_math(found.with_unit))))
        self.log.append((name, found.with_unit))

    def in_radians(self, *names: str) -> None:
        if new := [name for name in names if name not in self._known]:
            self.say(tr("From degrees to radians, through seconds and ρ″:"))
            for name in new:
                self._to_radians(name)

    def step(self, name: str, expression: str, unit: str = "", note: str = "", decimals: int | None = None) -> Any:
        """An angle that the formula needs in radians is converted first. An angle's `decimals` are of a second."""
        angles = self._angles()
        tree = with_degrees(parse(expression), angles, unit in ("angle", "seconds"))
        self.in_radians(*(used for used in names_in(tree) if used not in CONSTANTS))
        value = evaluate(tree, {used: known.value for used, known in self._known.items()})
        sides = [(symbol(name),), in_symbols(tree), in_numbers(tree, lambda used: self._known[used].text)]
        is_an_angle = is_angular(parse(expression), angles)
        radians = printed(value, "rad") if unit == "angle" and not is_an_angle else None
        if radians:
            sides.append(as_math(radians.with_unit))
            value = radians.value
        if unit == "angle" or (unit == "seconds" and is_an_angle):
            value = math.degrees(value) * (SECONDS_PER_DEGREE if unit == "seconds" else 1)
        result = printed(value, unit, decimals)
        self._keep(name, result)
        if radians:
            self._known[name] = radians
        if note:
            self.say(note)
        different = [side for side in dict.fromkeys(sides) if side != as_math(result.text)]
        self.blocks.append(Equation(equated(*different, as_math(result.with_unit))))
        self.log.append((name, result.with_unit))
        return self[name]

    def rename(self, name: str, new_name: str) -> None:
        """States a result again, under the symbol by which the next steps know it."""
        value = self._as_found(name)
        self._keep(new_name, value)
        self.log.append((new_name, value.with_unit))
        item = equated((symbol(new_name),), stated(name, value.with_unit))
        last = self.blocks[-1] if self.blocks else None
        if isinstance(last, Values):
            self.blocks[-1] = replace(last, items=[*last.items, item])
        else:
            self.blocks.append(Equation(item))

    def foresee(self, expression: str, unit: str, decimals: int | None = None) -> Any:
        """What a step would give. Nothing is written."""
        draft = Working()
        draft._known = dict(self._known)
        return draft.step("x", expression, unit, decimals=decimals)

    def state(self, name: str, expression: str) -> None:
        """A formula in symbols alone."""
        self.blocks.append(Equation(equated((symbol(name),), in_symbols(parse(expression)))))

    @contextmanager
    def unseen(self) -> Iterator[list[tuple[str, str]]]:
        """Prints nothing but warnings. The list that it gives gets the results, once it is left."""
        blocks, self.blocks = self.blocks, []
        logged, shown = len(self.log), set(self.shown)
        results: list[tuple[str, str]] = []
        try:
            yield results
        finally:
            blocks += [block for block in self.blocks if isinstance(block, Paragraph) and block.warning]
            self.blocks, self.shown = blocks, shown
        results += self.log[logged:]

    @contextmanager
    def once(self, formulas: object) -> Iterator[None]:
        """Steps are written out the first time that their `formulas` are used. After that, only their results."""
        if formulas not in self.shown:
            yield
            self.shown.add(formulas)
            return
        with self.unseen() as results:
            yield
        items, text = [stated(*result) for result in results], tr("By the same formulas as above:")
        last = self.blocks[-1] if self.blocks else None
        if isinstance(last, Values) and last.text == text:
            self.blocks[-1] = Values([*last.items, *items], text=text)
        else:
            self.blocks.append(Values(items, text=text))

    @contextmanager
    def all_or_nothing(self) -> Iterator[None]:
        """If the steps fail, none of them stays."""
        start, known, shown = len(self.blocks), dict(self._known), set(self.shown)
        try:
            yield
        except IsocolError:
            del self.blocks[start:]
            self._known, self.shown = known, shown
            raise

    def task(self, statement: str, given: Mapping[str, Given]) -> None:
        self.say(statement, lead=tr("Task."))
        if given:
            self.given(given, lead=tr("Given:"))

    def solution(self, text: str = "") -> None:
        self.say(text, lead=tr("Solution."))

    def answer(self, values: Mapping[str, str]) -> None:
        self.answers = dict(values)
        self.blocks.append(Values([stated(*item) for item in values.items()], tr("Answer:")))

    def append_to_answer(self, text: str, table: Table[str]) -> None:
        """A column of notes, which would crowd the figures, goes under the table."""
        added: list[Block] = [Paragraph(text), table]
        if table.header[-1] == tr("Note"):
            added[1] = Table(table.header[:-1], [row[:-1] for row in table.rows])
            added += [Paragraph(f"{row[0]}: {localised(row[-1]).rstrip('.')}.") for row in table.rows if row[-1]]
        self.blocks += added
        self.appendix += added
