"""Arithmetic on truncated power series, as lists of coefficients from the constant term up.

The coefficients are decimals: reverting a series of degree 30 cancels more digits than a float has.
"""

from decimal import Decimal

Series = list[Decimal]


def term(a: Series, b: Series, k: int) -> Decimal:
    """Coefficient k of a·b."""
    return sum((a[i] * b[k - i] for i in range(k + 1)), Decimal(0))


def one(k: int) -> int:
    """Coefficient k of the series 1."""
    return 1 if k == 0 else 0


def multiply(a: Series, b: Series) -> Series:
    return [term(a, b, k) for k in range(min(len(a), len(b)))]


def reciprocal(a: Series) -> Series:
    result = [1 / a[0]]
    for k in range(1, len(a)):
        result.append(-term(a[1:], result, k - 1) / a[0])
    return result


def integral(a: Series) -> Series:
    return [Decimal(0), *(c / (k + 1) for k, c in enumerate(a))]


def tangent(a: Series) -> Series:
    """tan a, for a series with no constant term, from T′ = (1 + T²)·a′."""
    slope = [k * c for k, c in enumerate(a)][1:]
    result: Series = [Decimal(0)]
    secant2: Series = []
    for k in range(len(slope)):
        secant2.append(term(result, result, k) + one(k))
        result.append(term(secant2, slope, k) / (k + 1))
    return result


def revert(a: Series) -> Series:
    """The inverse function of a series with no constant term, by Lagrange's formula."""
    quotient = reciprocal(a[1:])
    result, power = [Decimal(0)], quotient
    for k in range(1, len(a)):
        result.append(power[k - 1] / k)
        power = multiply(power, quotient)
    return result
