"""A worked solution as it is being written: each step is computed from the formula that it shows."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from isocol.geodesy.angles import format_dms
from isocol.geodesy.ellipsoid import Ellipsoid
from isocol.geodesy.numbers import fixed, trimmed
from isocol.i18n import tr
from isocol.reports.document import Block, Equation, Heading, Paragraph, Table
from isocol.reports.formula import evaluate, symbol, typeset


def minus(text: str) -> str:
    return text.replace("-", "−")


def metres(value: float, decimals: int = 3) -> str:
    return f"{minus(fixed(value, decimals))} {tr('m')}"


def dms(degrees: float, decimals: int = 4) -> str:
    return minus(format_dms(degrees, decimals)) if math.isfinite(degrees) else "—"


def significant(value: complex, digits: int = 10) -> str:
    if isinstance(value, complex):
        sign = "−" if value.imag < 0 else "+"
        return f"{significant(value.real, digits)} {sign} {significant(abs(value.imag), digits)}i"
    return minus(f"{value + 0.0:.{digits}g}")


class Working:
    """Units: `m`, `m2`, `angle` (held in radians), `rad`, `seconds`, or none."""

    def __init__(self) -> None:
        self.blocks: list[Block] = []
        self.values: dict[str, Any] = {}
        self._units: dict[str, str] = {}

    def __getitem__(self, name: str) -> Any:
        return self.values[name]

    def heading(self, text: str, level: int = 3) -> None:
        self.blocks.append(Heading(text, level))

    def say(self, text: str, *, warning: bool = False) -> None:
        self.blocks.append(Paragraph(text, warning))

    def say_if_enlarged(self, ellipsoid: Ellipsoid, lat: float) -> None:
        if ellipsoid.parent is not ellipsoid:
            text = tr("This ellipsoid is {} enlarged by {:.3f} m, so that much is taken off each ellipsoidal height.")
            self.say(text.format(ellipsoid.parent.name, -ellipsoid.height_above(lat, 0.0)))

    def table(self, header: list[str], rows: list[list[str]]) -> None:
        self.blocks.append(Table(header, rows))

    def _number(self, name: str, in_angle: bool = False) -> str:
        if name == "rho":
            return "206264.806"
        value, unit = self.values[name], self._units[name]
        if unit == "angle" and in_angle:
            text = dms(math.degrees(value))
        else:
            text = (
                minus(trimmed(value, 4))
                if unit in ("m", "m2") and not isinstance(value, complex)
                else significant(value)
            )
        return f"({text})" if text.startswith("−") or " " in text else text

    def _result(self, name: str) -> str:
        value, unit = self.values[name], self._units[name]
        if unit == "angle":
            return dms(math.degrees(value))
        if isinstance(value, complex) or not unit:
            return significant(value) + (f" {tr('m')}" if unit else "")
        if unit == "rad":
            return minus(fixed(value, 8)) + " " + tr("rad")
        return minus(fixed(value, 3)) + {"m": f" {tr('m')}", "m2": f" {tr('m²')}", "seconds": "″"}[unit]

    def given(self, **values: tuple[Any, str]) -> None:
        """States values with their units. Angles are given in degrees."""
        for name, (value, unit) in values.items():
            self.values[name], self._units[name] = (
                np.asarray(math.radians(value) if unit == "angle" else value * 1.0)[()],
                unit,
            )
        stated = (f"{symbol(name)}&nbsp;=&nbsp;{self._result(name).replace(' ', '&nbsp;')}" for name in values)
        self.blocks.append(Equation([[";&nbsp; ".join(stated)]]))

    def step(self, name: str, expression: str, unit: str = "", note: str = "") -> Any:
        if note:
            self.say(note)
        lines = typeset(symbol(name), expression) + typeset(symbol(name), expression, self._number)
        self.values[name], self._units[name] = evaluate(expression, self.values), unit
        self.blocks.append(Equation(lines, self._result(name)))
        return self.values[name]

    def state(self, name: str, expression: str) -> None:
        """A formula in symbols alone."""
        self.blocks.append(Equation(typeset(symbol(name), expression)))

    def state_exactly(self, values: Mapping[str, tuple[float, str]]) -> None:
        """Constants with every digit, for others to compute from."""
        units = {"m": f" {tr('m')}", "angle": "°"}
        for name, (value, unit) in values.items():
            self.blocks.append(Equation([[f"{symbol(name)} = {minus(repr(value))}{units.get(unit, '')}"]]))

    def compare(self, rows: list[tuple[str, float, float, str]], reverse: bool = False) -> None:
        """Closes a part with its differences from the exact values, or from what was given."""

        def cells(name: str, found: float, exact: float, unit: str) -> list[str]:
            if not math.isfinite(found):
                return [name, "—", "—", "—"]
            if unit == "angle":
                return [
                    name,
                    dms(found, 5),
                    dms(exact, 5),
                    minus(fixed(((found - exact + 180) % 360 - 180) * 3600, 5)) + "″",
                ]
            if unit == "m":
                return [
                    name,
                    metres(found, 4),
                    metres(exact, 4),
                    f"{minus(fixed((found - exact) * 1000, 2))} {tr('mm')}",
                ]
            return [name, *(minus(fixed(v, 4)) + unit for v in (found, exact, found - exact))]

        self.say(tr("Check by the reverse computation:") if reverse else tr("Difference from the exact result:"))
        header = [tr("Computed back"), tr("Given")] if reverse else [tr("By these steps"), tr("Exact")]
        self.table(["", *header, tr("Difference")], [cells(*row) for row in rows])
