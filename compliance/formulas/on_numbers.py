"""Functions of numbers. Those that make sense on a series take one too."""

from collections.abc import Callable
from functools import partial, reduce
from math import ceil, floor

from compliance.errors import Unreadable
from compliance.formulas import kinds
from compliance.formulas.evaluation import Value
from compliance.formulas.function import Functions, all_alike, taking
from compliance.formulas.kinds import NUMBER, WORD, Kind
from compliance.values import arithmetic
from compliance.values.irrational import irrational, result_unit
from compliance.values.quantity import (
    NO_VALUES,
    TOO_CLOSE,
    Inexact,
    Quantity,
    Range,
    Unknown,
    ends_of,
    in_unit,
    merge_unknown,
    whole,
    why_not_exact,
)
from compliance.values.series import Series

functions = Functions()
define = functions.define
NUMBERS, SUMMED_UP = all_alike(NUMBER), all_alike(NUMBER, sums_up_series=True)


def worked(value: Value, name: str, *operands: Value) -> Value:
    """A value that was just made, with the function that made it."""
    if isinstance(value, Quantity | Range | Series):
        value.working = (name, operands)
    return value


def _of_number(code: Callable[..., Value]) -> Callable[..., Value]:
    def call(value: Value, *rest: Value) -> Value:
        if not isinstance(value, Quantity | Range):
            raise Unreadable("A number is needed here.")
        return value.cause if isinstance(value, Range) else code(value, *rest)

    return call


@define("sum(list)", "The sum; unknown if any term is. Of a series without values, zero.", SUMMED_UP, "items")
def sum_of(items: list[Value]) -> Value:
    if len(items) == 1 and type(series := items[0]) is Series:
        from compliance.values import along

        return worked(along.total(series), "sum", series)
    result = reduce(arithmetic.add, items) if items else NO_VALUES
    return worked(result, "+", *items) if len(items) > 2 else result  # flat, so that it prints without recursion


@define("total(a, b)", "A sum of amounts, at least that of the known terms if some are absent.", NUMBERS, "items")
def total(items: list[Value]) -> Value:
    unknown, known = merge_unknown(items), sum_of([item for item in items if type(item) is not Unknown])
    if Series in map(type, items):
        return unknown or reduce(arithmetic.add, items)
    if unknown is None or not isinstance(known, Quantity | Range):
        return unknown or known
    cause = why_not_exact((unknown, known)) or unknown
    return Range(known.low if isinstance(known, Range) else known, None, cause, ("+", tuple(items)))


@define("mean(list)", "The arithmetic mean.", SUMMED_UP, "items")
def mean(items: list[Value]) -> Value:
    if len(items) == 1 and type(series := items[0]) is Series:
        return arithmetic.divide(sum_of(items), Quantity(series.count)) if series.count else NO_VALUES
    return items[0] if len(items) == 1 else arithmetic.divide(sum_of(items), Quantity(len(items)))


def _extreme(name: str, items: list[Value]) -> Value:
    if len(items) == 1 and type(series := items[0]) is Series:
        from compliance.values import along

        return worked(along.extreme(series, name), name, series)
    if len(items) < 2:
        return items[0] if items else NO_VALUES
    if unknown := why_not_exact(items):
        return unknown
    if Series in map(type, items):
        from compliance.values import along

        return along.value_by_value(name, items)
    numbers = [item for item in items if isinstance(item, Quantity)]
    if len(numbers) < len(items):
        raise Unreadable("A number is needed here, but there is none (an empty table cell, or a word).")
    unit, best, sign = numbers[0].unit, numbers[0], -1 if name == "min" else 1
    for number in numbers[1:]:
        own, held = number.to(unit), best.to(unit)
        if sign * (own.top * held.bottom - held.top * own.bottom) > 0:
            best = number
    # Another may truly be the extreme only if the two cannot be told apart.
    is_exact = not any(number.slack for number in numbers)
    slack = (
        0
        if is_exact
        else max(number.to(best.unit).slack for number in numbers if number is best or _is_near(number, best))
    )
    result = Quantity(best.top, best.bottom, best.unit, (name, tuple(items)))
    return Inexact(result, slack) if slack else result


def _is_near(number: Quantity, other: Quantity) -> bool:
    return type(arithmetic.below(number, other)) is Unknown


least = define("min(list)", "The least; of a series and others, value by value.", SUMMED_UP, "items")(
    partial(_extreme, "min")
)
greatest = define("max(list)", "The greatest, likewise.", SUMMED_UP, "items")(partial(_extreme, "max"))


@define(
    "higher_of(stated, computed)", "The stated value, or the computed if it is known and higher.", NUMBERS, "values"
)
def higher_of(stated: Value, computed: Value) -> Value:
    computed = computed.low if type(computed) is Range else computed
    if isinstance(stated, Quantity) and isinstance(computed, Quantity):
        return greatest([stated, computed.to(stated.unit)])
    return greatest([stated, computed]) if _is_value_by_value(stated, computed) else stated


def _is_value_by_value(stated: Value, computed: Value) -> bool:
    return Series in (type(stated), type(computed)) and isinstance(computed, Quantity | Series)


@define("lower_of(stated, computed)", "The stated value, or the computed if it is known and lower.", NUMBERS, "values")
def lower_of(stated: Value, computed: Value) -> Value:
    computed = computed.high if type(computed) is Range else computed
    if _is_value_by_value(stated, computed):
        return least([stated, computed])
    if not isinstance(stated, Quantity | Range) or not isinstance(computed, Quantity):
        return stated
    if isinstance(stated, Quantity):
        return least([stated, computed.to(stated.unit)])
    if arithmetic.below(computed, stated) is True:
        return computed
    is_lower = stated.high is None or arithmetic.below(computed, stated.high) is True
    return Range(stated.low, computed if is_lower else stated.high, stated.cause)


@define("known_or_above(x, 1)", "x; if it is unknown, a value known only to be at least the second.", NUMBERS, "values")
def known_or_above(value: Value, lowest: Value) -> Value:
    return Range(lowest, None, value) if type(value) is Unknown and isinstance(lowest, Quantity) else value


@define("abs(x)", "The size without the sign.", NUMBERS)
def size(value: Value) -> Value:
    if type(value) is Series:
        from compliance.values import along

        return worked(along.absolute(value), "abs", value)
    return _of_number(_size)(value)


def _size(value: Quantity) -> Quantity:
    result = value.with_unit(value.unit, ("abs", (value,)))
    result.top = abs(result.top)
    return result


def in_steps(value: Quantity, step: Callable[[Quantity], Quantity]) -> Quantity | Unknown:
    """An inexact value has a rounding only if both of its ends do."""
    if value.slack and len({step(end).fraction for end in ends_of(value)}) > 1:
        return TOO_CLOSE
    return step(value)


@define("round(x, 1)", "Rounded half away from zero.", taking(NUMBER, NUMBER))
@_of_number
def rounded(value: Quantity, decimals: Quantity) -> Value:
    return worked(in_steps(value, lambda end: end.rounded(min(whole(decimals), 100))), "round", value, decimals)


@define("significant(x, 3)", "Rounded likewise to this many significant digits.", taking(NUMBER, NUMBER))
@_of_number
def significant(value: Quantity, digits: Quantity) -> Value:
    return worked(in_steps(value, lambda end: end.to_digits(min(whole(digits), 100))), "significant", value, digits)


@define("floor(x)", "The whole number at or below x.", taking(NUMBER))
@_of_number
def whole_below(value: Quantity) -> Value:
    return worked(in_steps(value, lambda end: Quantity(floor(end.fraction), 1, end.unit)), "floor", value)


@define("ceiling(x)", "The whole number at or above x.", taking(NUMBER))
@_of_number
def whole_above(value: Quantity) -> Value:
    return worked(in_steps(value, lambda end: Quantity(ceil(end.fraction), 1, end.unit)), "ceiling", value)


def _define_irrational(name: str, meaning: str) -> None:
    def kind(arguments: list[Kind]) -> Kind:
        unit = kinds.expect(arguments[0], NUMBER).unit
        return kinds.spread(kinds.number(unit and result_unit(name, unit)), *arguments)

    @define(f"{name}(x)", f"{meaning} It carries its bounds.", kind)
    def code(value: Value) -> Value:
        if type(value) is Series:
            from compliance.values import along

            return worked(along.irrational(name, value), name, value)
        return _of_number(partial(irrational, name))(value)


_define_irrational("ln", "The natural logarithm of a bare number.")
_define_irrational("exp", "e to the power of a bare number.")
_define_irrational("sqrt", "The square root.")


@define("in_unit_of(x, y)", "x in the unit of y; a bare x takes that unit.", lambda both: kinds.expect(both[1], NUMBER))
@_of_number
def in_unit_of(value: Quantity, other: Quantity) -> Value:
    return in_unit(value, other.unit)


@define("last_digit(x)", "One unit of the last digit typed: 0.1 g for 4.2 g.", NUMBERS)
@_of_number
def last_digit(value: Quantity) -> Value:
    return value.places or Quantity(0, 1, value.unit)


@define("unit(x)", "The unit of x, as a word.", taking(NUMBER, gives=WORD))
@_of_number
def unit_of(value: Quantity) -> Value:
    return value.unit.symbol
