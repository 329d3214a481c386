"""Exact arithmetic and comparison. The unknown spreads; each result remembers how it was reached."""

import operator
from collections.abc import Callable
from datetime import date
from math import gcd
from typing import Any

from compliance.errors import Unreadable, say
from compliance.values.quantity import Quantity, Range, Unknown, merge_unknown
from compliance.values.units import PLAIN, product_unit

DIVIDES_BY_ZERO = Unknown(doubts=(say("The calculation divides by zero."),))


def add(left: Any, right: Any, sign: int = 1) -> Any:
    working = ("+" if sign > 0 else "−", (left, right))
    if type(left) is Quantity and type(right) is Quantity:
        if right.unit is not left.unit:
            right = right.to(left.unit)
        if left.bottom == right.bottom:
            return Quantity(left.top + sign * right.top, left.bottom, left.unit, working)
        top, bottom = left.top * right.bottom + sign * right.top * left.bottom, left.bottom * right.bottom
        common = gcd(top, bottom)
        return Quantity(top // common, bottom // common, left.unit, working)
    if unknown := merge_unknown((left, right)):
        return unknown
    (low, high), ends = _ends(left), _ends(right)[::sign]
    low, high = (
        add(mine, theirs, sign) if mine and theirs else None for mine, theirs in ((low, ends[0]), (high, ends[1]))
    )
    return Range(low, high, _cause(left, right), working)


def subtract(left: Any, right: Any) -> Any:
    return add(left, right, -1)


def multiply(left: Any, right: Any) -> Any:
    if type(left) is not Quantity or type(right) is not Quantity:
        return _scaled(multiply, "×", left, right)
    if right.unit is PLAIN:
        return Quantity(left.top * right.top, left.bottom * right.bottom, left.unit, ("×", (left, right)))
    unit, times, over = product_unit(left.unit, right.unit, 1)
    return Quantity(left.top * right.top * times, left.bottom * right.bottom * over, unit, ("×", (left, right)))


def divide(left: Any, right: Any) -> Any:
    if type(left) is not Quantity or type(right) is not Quantity:
        return _scaled(divide, "/", left, right) if type(right) is Quantity else _not_exact(left, right)
    if right.top == 0:
        return DIVIDES_BY_ZERO
    unit, times, over = product_unit(left.unit, right.unit, -1)
    top, bottom = left.top * right.bottom * times, left.bottom * right.top * over
    common = gcd(top, bottom) * (1 if bottom > 0 else -1)
    return Quantity(top // common, bottom // common, unit, ("/", (left, right)))


def power(base: Any, exponent: Quantity) -> Any:
    """The checker lets only a bare number be raised, and only to a small whole power."""
    if type(base) is not Quantity:
        return _not_exact(base, exponent)
    return Quantity(base.top**exponent.top, base.bottom**exponent.top, PLAIN, ("^", (base, exponent)))


def comparison(test: Callable[[Any, Any], bool]) -> Callable[[Any, Any], Any]:
    """An ordering that gives yes, no or unknown. A range gives yes or no only if both its ends agree."""

    def compare(left: Any, right: Any) -> Any:
        if type(left) is Quantity and type(right) is Quantity:
            if right.unit is not left.unit:
                right = right.to(left.unit)
            return test(left.top * right.bottom, right.top * left.bottom)
        if type(left) is date and type(right) is date:
            return test(left, right)
        if unknown := merge_unknown((left, right)):
            return unknown
        (low, high), (other_low, other_high) = _ends(left), _ends(right)
        at_bottom = compare(low, other_high) if low and other_high else test(0, 1)
        at_top = compare(high, other_low) if high and other_low else test(1, 0)
        return at_top if at_top == at_bottom else _cause(left, right)

    return compare


below, at_most, above, at_least = map(comparison, (operator.lt, operator.le, operator.gt, operator.ge))


def equal(left: Any, right: Any) -> Any:
    if type(left) is Unknown or type(right) is Unknown:
        return merge_unknown((left, right))
    if type(left) is Quantity and type(right) is Quantity:
        right = right.to(left.unit)
        return left.top * right.bottom == right.top * left.bottom
    if type(left) in (Quantity, Range) and type(right) in (Quantity, Range):
        return all_true((at_most(left, right), at_least(left, right)))
    if type(left) is list and type(right) is list:
        return set(left) == set(right)
    return left == right


def unequal(left: Any, right: Any) -> Any:
    same = equal(left, right)
    return same if type(same) is Unknown else not same


def negation(value: Any) -> Any:
    if type(value) is bool:
        return not value
    return value if type(value) is Unknown else truth(value)


def truth(value: Any) -> bool:
    if type(value) is not bool:
        raise Unreadable("A condition must give yes or no.")
    return value


def all_true(values: Any) -> Any:
    return _decided(values, by=False)


def any_true(values: Any) -> Any:
    return _decided(values, by=True)


def _decided(values: Any, by: bool) -> Any:
    unknown = None
    for value in values:
        if value is by:
            return by
        if type(value) is not bool:
            unknown = merge_unknown((unknown, value if type(value) is Unknown else truth(value)))
    return unknown or not by


def _ends(value: Any) -> tuple[Quantity | None, Quantity | None]:
    if type(value) is Range:
        return value.low, value.high
    if type(value) is not Quantity:
        raise Unreadable("A number is needed here, but there is none (an empty table cell, or a word).")
    return value, value


def _cause(*values: Any) -> Unknown:
    return merge_unknown(value.cause for value in values if type(value) is Range) or Unknown()


def _scaled(operate: Callable[[Any, Any], Any], sign: str, left: Any, right: Any) -> Any:
    """A range times, or over, an exact number that is not negative."""
    spread, factor = (left, right) if type(left) is Range else (right, left)
    if type(spread) is not Range or type(factor) is not Quantity or factor.top < 0 or (sign == "/" and not factor.top):
        causes = (getattr(value, "cause", value) for value in (left, right))
        return merge_unknown(causes) or _not_exact(left, right)
    low, high = (end and operate(end, factor) for end in (spread.low, spread.high))
    return Range(low, high, spread.cause, (sign, (left, right)))


def _not_exact(left: Any, right: Any) -> Unknown:
    if unknown := merge_unknown((left, right)):
        return unknown
    _ends(left), _ends(right)
    return _cause(left, right)
