"""Exact arithmetic and comparison. The unknown spreads; each result remembers how it was reached."""

import operator
from collections.abc import Callable, Iterable
from datetime import date
from math import gcd

from compliance.errors import Unreadable
from compliance.values.quantity import (
    DIVIDES_BY_ZERO,
    TOO_CLOSE,
    Inexact,
    Quantity,
    Range,
    Unknown,
    ends_of,
    merge_unknown,
    why_not_exact,
)
from compliance.values.series import Series
from compliance.values.units import MAX_POWER, PLAIN, product_unit

Number = Quantity | Range | Series | Unknown
Truth = bool | Series | Unknown
_NUMBERS = (Quantity, Range, Series)


def add(left: object, right: object, sign: int = 1) -> Number:
    working = ("+" if sign > 0 else "−", (left, right))
    if isinstance(left, Quantity) and isinstance(right, Quantity):
        right = right.to(left.unit)
        if left.bottom == right.bottom:
            result = Quantity(left.top + sign * right.top, left.bottom, left.unit, working)
        else:
            top, bottom = left.top * right.bottom + sign * right.top * left.bottom, left.bottom * right.bottom
            common = gcd(top, bottom)
            result = Quantity(top // common, bottom // common, left.unit, working)
        return Inexact(result, left.slack + right.slack) if left.slack or right.slack else result
    if other := _with_unknown_or_series(working[0], left, right):
        return other
    pairs = zip(_ends(left), _ends(right)[::sign], strict=True)
    low, high = (_end(add(mine, theirs, sign)) if mine and theirs else None for mine, theirs in pairs)
    return Range(low, high, _cause(left, right), working)


def subtract(left: object, right: object) -> Number:
    return add(left, right, -1)


def multiply(left: object, right: object) -> Number:
    if not (isinstance(left, Quantity) and isinstance(right, Quantity)):
        return _scaled(multiply, "×", left, right)
    unit, times, over = (left.unit, 1, 1) if right.unit is PLAIN else product_unit(left.unit, right.unit, 1)
    result = Quantity(left.top * right.top * times, left.bottom * right.bottom * over, unit, ("×", (left, right)))
    if left.slack or right.slack:
        return Inexact(result, (left.slack * (_size(right) + right.slack) + right.slack * _size(left)) * times / over)
    return result


def divide(left: object, right: object) -> Number:
    if not (isinstance(left, Quantity) and isinstance(right, Quantity)):
        return _scaled(divide, "/", left, right)
    if right.top == 0 or (right.slack and _size(right) <= 2 * right.slack):
        return DIVIDES_BY_ZERO
    unit, times, over = product_unit(left.unit, right.unit, -1)
    top, bottom = left.top * right.bottom * times, left.bottom * right.top * over
    common = gcd(top, bottom) * (1 if bottom > 0 else -1)
    result = Quantity(top // common, bottom // common, unit, ("/", (left, right)))
    if left.slack or right.slack:
        return Inexact(result, (left.slack * times / over + _size(result) * right.slack) / (_size(right) - right.slack))
    return result


def power(base: object, exponent: object) -> Number:
    """To a small whole power."""
    if not isinstance(base, Quantity | Series) or not isinstance(exponent, Quantity):
        return _not_exact(base, exponent)
    if exponent.slack:
        return TOO_CLOSE
    if exponent.top % exponent.bottom or abs(exponent.fraction) > MAX_POWER or exponent.unit is not PLAIN:
        raise Unreadable(f"A power must be a whole number of at most {MAX_POWER}.")
    result: Number = Quantity(1)
    for _ in range(abs(int(exponent.fraction))):
        result = multiply(result, base) if exponent.top > 0 else divide(result, base)
    if not isinstance(result, Unknown):
        result.working = ("^", (base, exponent))
    return result


def comparison(sign: str, test: Callable[[int, int], bool]) -> Callable[[object, object], Truth]:
    """An ordering that gives yes, no or unknown. A range gives yes or no only if both its ends agree."""

    def compare(left: object, right: object) -> Truth:
        if type(left) is Quantity and type(right) is Quantity:
            if right.unit is not left.unit:
                right = right.to(left.unit)
            return test(left.top * right.bottom, right.top * left.bottom)
        if type(left) is date and type(right) is date:
            return test(left.toordinal(), right.toordinal())
        if other := _with_unknown_or_series(sign, left, right):
            return other
        (low, high), (other_low, other_high) = _ends(left), _ends(right)
        at_bottom = compare(low, other_high) if low and other_high else test(0, 1)
        at_top = compare(high, other_low) if high and other_low else test(1, 0)
        return at_top if at_top == at_bottom else _cause(left, right)

    return compare


below, at_most = comparison("<", operator.lt), comparison("≤", operator.le)
above, at_least = comparison(">", operator.gt), comparison("≥", operator.ge)


def equal(left: object, right: object) -> Truth:
    if type(left) is Quantity and type(right) is Quantity and left.unit is right.unit:
        return left.top * right.bottom == right.top * left.bottom
    if type(left) is Unknown or type(right) is Unknown:
        return merge_unknown((left, right)) or False
    if isinstance(left, _NUMBERS) and isinstance(right, _NUMBERS):
        return all_true((at_most(left, right), at_least(left, right)))
    if type(left) is list and type(right) is list:
        return all_true([*(contains(item, right) for item in left), *(contains(item, left) for item in right)])
    return left == right


def contains(item: object, items: object) -> Truth:
    if type(item) is Unknown or type(items) is not list:
        return merge_unknown((item, items)) or False
    if isinstance(item, (Quantity, Range)):
        return any_true([equal(item, other) for other in items])
    return item in items or (Unknown in map(type, items) and merge_unknown(items)) or False


def negation(value: object) -> Truth:
    if type(value) is bool:
        return not value
    if type(value) is Series and value.is_truth:
        return Series(~value.data, working=("not", (value,)))
    return value if type(value) is Unknown else truth(value)


def truth(value: object) -> bool:
    if type(value) is not bool:
        raise Unreadable("A condition must give yes or no.")
    return value


def all_true(values: Iterable[object]) -> Truth:
    return decided(values, by=False)


def any_true(values: Iterable[object]) -> Truth:
    return decided(values, by=True)


def decided(values: Iterable[object], by: bool) -> Truth:
    """One yes decides an `or`, and one no an `and`. Failing that, it is unknown if any value is."""
    undecided: list[Series | Unknown] = []
    for value in values:
        if value is by:  # a series stays one, as its length counts
            series = next((each for each in undecided if type(each) is Series), None)
            return _with_unknown_or_series("or" if by else "and", series, by) or by
        if type(value) is not bool:
            undecided.append(value if type(value) is Unknown else _truths(value))
    if not undecided:
        return not by
    result = merge_unknown(undecided) or undecided[0]
    for other in undecided[1:] if type(result) is Series else ():
        result = _with_unknown_or_series("or" if by else "and", result, other) or result
    return result


def _truths(value: object) -> Series:
    if type(value) is not Series or not value.is_truth:
        raise Unreadable("A condition must give yes or no.")
    return value


def _with_unknown_or_series(sign: str, left: object, right: object) -> Series | Unknown | None:
    if type(left) is not Series and type(right) is not Series:
        return merge_unknown((left, right))
    from compliance.values.columns import combined

    return why_not_exact((left, right)) or combined(sign, left, right)


def _size(value: Quantity) -> float:
    return abs(value.top / value.bottom)


def _end(value: Number) -> Quantity | None:
    return value if isinstance(value, Quantity) else None


def _ends(value: object) -> tuple[Quantity | None, Quantity | None]:
    if type(value) is Range:
        return value.low, value.high
    if not isinstance(value, Quantity):
        raise Unreadable("A number is needed here, but there is none (an empty table cell, or a word).")
    return (value, value) if type(value) is Quantity else ends_of(value)


def _cause(*values: object) -> Unknown:
    return why_not_exact(values) or TOO_CLOSE


def _scaled(operate: Callable[[object, object], Number], sign: str, left: object, right: object) -> Number:
    """With a series; or a range times, or over, a number that is not negative."""
    if Series in (type(left), type(right)) and (other := _with_unknown_or_series(sign, left, right)):
        return other
    spread, factor = (right, left) if type(left) is not Range and sign == "×" else (left, right)
    if type(spread) is not Range or not isinstance(factor, Quantity) or factor.top < (sign == "/"):
        return _not_exact(left, right)
    low, high = (end and _end(operate(end, factor)) for end in (spread.low, spread.high))
    return Range(low, high, spread.cause, (sign, (left, right)))


def _not_exact(left: object, right: object) -> Unknown:
    if not merge_unknown((left, right)):
        _ends(left), _ends(right)
    return _cause(left, right)
