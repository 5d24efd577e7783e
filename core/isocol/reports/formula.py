"""Formulas written once, as Python expressions, and then computed and typeset from the same tree.

So the formula on the page cannot differ from the one that gave the number. The expressions are our own constants.
"""

import ast
import operator
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from html import escape
from itertools import pairwise
from typing import Any

import numpy as np

_FUNCTIONS: dict[str, Any] = {
    name: getattr(np, name)
    for name in ("sin", "cos", "tan", "sinh", "exp", "sqrt", "arctan", "arcsin", "arccos", "abs")
} | {"ln": np.log, "artanh": np.arctanh, "arctan2": np.arctan2, "Re": np.real, "Im": np.imag}
_CONSTANTS = {"pi": np.pi, "i": 1j, "rho": 648_000 / np.pi}
_OPERATORS: dict[type, Any] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
}
_SYMBOLS = {
    "e2": "<i>e</i><sup>2</sup>", "eta2": "<i>η</i><sup>2</sup>", "pi": "π", "rho": "<i>ρ</i>″",
    "alpha": "<i>α</i>", "beta": "<i>β</i>", "gamma": "<i>γ</i>", "delta": "<i>δ</i>", "theta": "<i>θ</i>",
    "phi": "<i>φ</i>", "omega": "<i>ω</i>", "varrho": "<i>ρ</i>", "mu": "<i>μ</i>",
}  # fmt: skip
_WIDEST = 84  # characters on a line, about


@dataclass(frozen=True)
class Fraction:
    top: str
    bottom: str


Math = list[str | Fraction]
"""One line: pieces of HTML, and fractions of them."""


def evaluate(expression: str, values: Mapping[str, Any]) -> Any:
    def value(node: ast.expr) -> Any:
        if isinstance(node, ast.BinOp):
            return _OPERATORS[type(node.op)](value(node.left), value(node.right))
        if isinstance(node, ast.UnaryOp):
            return -value(node.operand)
        if isinstance(node, ast.Call):
            return _FUNCTIONS[ast.unparse(node.func)](*map(value, node.args))
        if isinstance(node, ast.Name):
            return values[node.id] if node.id in values else _CONSTANTS[node.id]
        assert isinstance(node, ast.Constant)
        return np.float64(ast.literal_eval(node))

    with np.errstate(all="ignore"):
        return value(ast.parse(expression, mode="eval").body)


def names_in(expression: str) -> set[str]:
    return {node.id for node in ast.walk(ast.parse(expression, mode="eval")) if isinstance(node, ast.Name)}


def symbol(name: str) -> str:
    """`a_0` is a with a subscript, `dx` is Δx, and `alpha` is α."""
    base, _, index = name.partition("_")
    text = f"Δ<i>{base[1]}</i>" if re.fullmatch("d[xyzhXYZ]", base) else _SYMBOLS.get(base, f"<i>{escape(base)}</i>")
    return text + (f"<sub>{escape(index)}</sub>" if index else "")


def _is(node: ast.expr, *kinds: type) -> bool:
    return isinstance(node, ast.BinOp) and isinstance(node.op, kinds)


class _Setter:
    """`write(name, in_angle)` gives a variable's symbol or its number."""

    def __init__(self, source: str, write: Callable[[str, bool], str], numbers: bool) -> None:
        self.source, self.write, self.numbers = source, write, numbers

    def inline(self, node: ast.expr, in_angle: bool = False) -> str:
        if isinstance(node, ast.Name):
            return self.write(node.id, in_angle)
        if isinstance(node, ast.Constant):
            return str(ast.get_source_segment(self.source, node))
        if isinstance(node, ast.UnaryOp):
            return "−" + self.factor(node.operand)
        if isinstance(node, ast.Call):
            return self.call(node, "")
        assert isinstance(node, ast.BinOp)
        if _is(node, ast.Pow):
            power = f"<sup>{self.inline(node.right)}</sup>"
            if isinstance(node.left, ast.Call) and ast.unparse(node.left.func) in ("sin", "cos", "tan"):
                return self.call(node.left, power)
            base = self.inline(node.left)
            simple = isinstance(node.left, ast.Name | ast.Constant) and "<sup>" not in base
            return (
                base if simple or (base.startswith("(") and isinstance(node.left, ast.Name)) else f"({base})"
            ) + power
        if _is(node, ast.Add, ast.Sub):
            right = self.factor(node.right) if _is(node, ast.Sub) else self.inline(node.right, in_angle)
            return f"{self.inline(node.left, in_angle)} {'+' if _is(node, ast.Add) else '−'} {right}"
        if _is(node, ast.Div):
            right = f"({self.inline(node.right)})" if _is(node.right, ast.Mult, ast.Div) else self.factor(node.right)
            return f"{self.factor(node.left)} / {right}"
        return f"{self.factor(node.left)} · {self.factor(node.right)}"

    def factor(self, node: ast.expr) -> str:
        return f"({self.inline(node)})" if _is(node, ast.Add, ast.Sub) else self.inline(node)

    def call(self, node: ast.Call, power: str) -> str:
        name = ast.unparse(node.func)
        inner = ", ".join(self.inline(argument, name in ("sin", "cos", "tan")) for argument in node.args)
        if name == "sqrt":
            return (
                f'√<span style="text-decoration: overline">{inner}</span>'
                if isinstance(node.args[0], ast.Name)
                else f"√({inner})"
            )
        if name == "abs":
            return f"|{inner}|"
        return (
            f"{name}{power}&nbsp;{inner}"
            if isinstance(node.args[0], ast.Name) and len(node.args) == 1
            else f"{name}{power}({inner})"
        )

    def stacked(self, node: ast.expr) -> Math:
        """A term, with its outermost divisions as fractions."""
        if isinstance(node, ast.BinOp) and _is(node, ast.Div):
            return [Fraction(self.inline(node.left), self.inline(node.right))]
        if isinstance(node, ast.BinOp) and _is(node, ast.Mult):
            return [*self.stacked(node.left), " · ", *self.stacked(node.right)]
        if (
            isinstance(node, ast.Call)
            and len(node.args) == 1
            and _is(node.args[0], ast.Div)
            and ast.unparse(node.func).startswith("arc")
        ):
            return [ast.unparse(node.func) + " ", *self.stacked(node.args[0])]
        return [self.factor(node)]

    def terms(self, node: ast.expr) -> list[Math]:
        if isinstance(node, ast.BinOp) and _is(node, ast.Add, ast.Sub):
            return [*self.terms(node.left), [" + " if _is(node, ast.Add) else " − ", *self.stacked(node.right)]]
        return [self.stacked(node)]


def _length(math: Math) -> int:
    return sum(
        max(_length([p.top]), _length([p.bottom])) if isinstance(p, Fraction) else len(re.sub("<.*?>|nbsp;", "", p))
        for p in math
    )


def typeset(left: str, expression: str, numbers: Callable[[str, bool], str] | None = None) -> list[Math]:
    """`left` = the expression, in symbols or with `numbers` put in, broken into lines between its terms."""

    def write(name: str, in_angle: bool) -> str:
        return numbers(name, in_angle) if numbers and name not in ("pi", "i") else symbol(name)

    lines: list[Math] = [[f"{left} = "]]
    for number, term in enumerate(
        _Setter(expression, write, bool(numbers)).terms(ast.parse(expression, mode="eval").body)
    ):
        # A line with a fraction cannot wrap by itself, so it may also be broken before a multiplication sign.
        cuts = (
            [i for i, piece in enumerate(term) if piece == " · "] if any(isinstance(p, Fraction) for p in term) else []
        )
        for start, end in pairwise([0, *cuts, len(term)]):
            lines = continued(lines, term[start:end]) if number or start else [lines[0] + term[start:end]]
    return lines


def continued(lines: list[Math], more: Math) -> list[Math]:
    """With more on the last line if there is room, and otherwise on a new one."""
    if _length(lines[-1] + more) > _WIDEST and _length(lines[-1]) > 20:
        return [*lines, ["&nbsp;" * 6, *more]]
    return [*lines[:-1], lines[-1] + more]
