"""Arithmetic and comparison on whole series: in scaled integers while they fit, then in floats with a bound."""

from collections.abc import Callable, Sequence
from decimal import Decimal
from fractions import Fraction
from math import gcd, lcm

import numpy as np
from numpy.typing import NDArray

from compliance.errors import Unreadable
from compliance.values.quantity import DIVIDES_BY_ZERO, NO_RESULT, TOO_CLOSE, Inexact, Quantity, Unknown
from compliance.values.series import Series
from compliance.values.units import PLAIN, Unit, conversion, product_unit

LARGEST = 2**62
LARGEST_FLOAT = 1e150  # the product of two such is still finite
EPSILON = 2.0**-50  # four roundings of a float
EXACT_DIGITS = 15  # a float holds any number of this many digits apart from every other

_LEAST_POWER = -30
_POWERS = np.array([float(f"1e{power}") for power in range(_LEAST_POWER, 46)])
_ORDERS: dict[str, np.ufunc] = {"<": np.less, "≤": np.less_equal, ">": np.greater, "≥": np.greater_equal}


def typed_column(texts: Sequence[str], unit: Unit) -> Series:
    """Exactly the numbers typed, each with a decimal point if any."""
    if series := short_numbers(np.fromiter(map(float, texts), np.float64), max(map(len, texts))):
        return series.with_unit(unit)
    ratios = [Decimal(text).as_integer_ratio() for text in texts]
    common = lcm(*{bottom for _, bottom in ratios})
    scaled = [top * (common // bottom) for top, bottom in ratios]
    return Series(np.array(scaled, np.int64 if max(map(abs, scaled)) < LARGEST else object), Fraction(1, common), unit)


def short_numbers(floats: NDArray[np.float64], longest: int) -> Series | None:
    """The numbers typed, if their floats can tell them. `longest` is the length of the longest text."""
    sizes = np.abs(floats)
    is_zero = sizes == 0
    if longest > EXACT_DIGITS + 1 or not (is_zero | ((sizes > 1e-30) & (sizes < 1e15))).all():
        return None  # so each has a point, a sign or an exponent besides fifteen digits at most
    # Most columns have about as many decimals in every row, which a few of them show.
    places = max(len(f"{number:.15g}".partition(".")[2]) for number in floats[:: len(floats) // 20 + 1].tolist())
    if places < 20 and sizes.max() * 10.0**places < 1e15:
        scaled = np.rint(floats * 10.0**places)
        if (scaled / 10.0**places == floats).all():
            return Series(scaled.astype(np.int64), Fraction(1, 10**places))
    decimals = EXACT_DIGITS - np.searchsorted(_POWERS, np.where(is_zero, 1, sizes), "right") - _LEAST_POWER
    digits = np.rint(floats * _POWERS[decimals - _LEAST_POWER]).astype(np.int64)
    for zeros in (8, 4, 2, 1):
        shorter = digits // 10**zeros
        ends_so = shorter * 10**zeros == digits
        digits, decimals = np.where(ends_so, shorter, digits), decimals - zeros * ends_so
    common = max(int(decimals.max()), 0)
    if sizes.max() * 10.0**common < LARGEST:
        return Series(digits * 10 ** np.where(is_zero, 0, common - decimals), Fraction(1, 10**common))
    return Series(digits.astype(object) * 10 ** (common - decimals).astype(object), Fraction(1, 10**common))


def as_series(value: object) -> Series:
    """A single number stands for a series of any length."""
    if type(value) is Series:
        return value
    if type(value) is bool:
        return Series(np.array(value))
    if not isinstance(value, Quantity):
        raise Unreadable("A number or a series is needed here.")
    if value.slack:
        middle = value.top / value.bottom
        return Series(np.array(middle), unit=value.unit, slack=value.slack + abs(middle) * EPSILON)
    return Series(np.array((value.top > 0) - (value.top < 0), np.int64), abs(value.fraction) or Fraction(1), value.unit)


def quantity_of(series: Series, datum: int | float, slack: float | None = None) -> Quantity:
    value = Quantity.of(Fraction(datum) * series.scale, series.unit)
    return value if series.is_exact else Inexact(value, series.slack if slack is None else slack)


def peak(series: Series) -> int | float:
    largest = np.max(np.abs(series.data.reshape(-1)), initial=0)
    return int(largest) if series.is_exact else float(largest)


def in_floats(series: Series) -> Series:
    if not series.is_exact:
        return series
    scale = float(series.scale)
    return Series(series.data.astype(np.float64) * scale, unit=series.unit, slack=peak(series) * scale * EPSILON)


def with_rounding(series: Series) -> Series:
    series.slack = series.slack * (1 + 1e-12) + peak(series) * EPSILON
    return series


def rescaled(series: Series, factor: Fraction, unit: Unit) -> Series:
    if series.is_exact:
        return Series(series.data, series.scale * factor, unit)
    scaled = Series(series.data * float(factor), unit=unit, slack=series.slack * float(factor))
    return with_rounding(scaled) if factor != 1 else scaled


def converted(series: Series, unit: Unit) -> Series:
    if unit is series.unit:
        return series
    times, over, shift = conversion(series.unit, unit)
    scaled = rescaled(series, Fraction(times, over), unit)
    return _sum(scaled, as_series(Quantity.of(shift, unit)), 1) if shift else scaled


def aligned(left: Series, right: Series, keep_exact: bool = False) -> tuple[Series, Series]:
    """In one unit and at one scale, so that their data can be added, compared or mixed."""
    right = converted(right, left.unit)
    if left.is_exact and right.is_exact:
        scales = left.scale, right.scale
        scale = Fraction(gcd(*(s.numerator for s in scales)), lcm(*(s.denominator for s in scales)))
        times, other_times = (int(each / scale) for each in scales)
        fits = max(peak(left), 1) * times + max(peak(right), 1) * other_times < LARGEST
        if fits or keep_exact or object in (left.data.dtype, right.data.dtype):
            kind = np.int64 if fits else object
            mine, theirs = left.data.astype(kind) * times, right.data.astype(kind) * other_times
            return Series(np.asarray(mine, kind), scale, left.unit), Series(np.asarray(theirs, kind), scale, left.unit)
    return in_floats(left), in_floats(right)


def same_length(*several: Series) -> None:
    if len(counts := {series.count for series in several if series.data.ndim}) > 1:
        raise Unreadable(f"These series differ in length: {' and '.join(map(str, sorted(counts)))} values.")


def combined(sign: str, left: object, right: object) -> Series | Unknown:
    operands = as_series(left), as_series(right)
    same_length(*operands)
    try:
        with np.errstate(all="ignore"):
            result = _OPERATIONS[sign](*operands)
    except OverflowError:
        return NO_RESULT
    if type(result) is not Series:
        return result
    result.working = (sign, (left, right))
    return within_floats(result)


def within_floats(series: Series) -> Series | Unknown:
    size = peak(series) * series.scale
    return series if size < LARGEST_FLOAT and series.slack < LARGEST_FLOAT else NO_RESULT


def _sum(left: Series, right: Series, sign: int) -> Series:
    left, right = aligned(left, right)
    result = Series(left.data + sign * right.data, left.scale, left.unit, left.slack + right.slack)
    return result if result.is_exact else with_rounding(result)


def _product(left: Series, right: Series) -> Series:
    unit, times, over = product_unit(left.unit, right.unit, 1)
    if left.is_exact and right.is_exact and peak(left) * peak(right) < LARGEST:
        return Series(left.data * right.data, left.scale * right.scale * Fraction(times, over), unit)
    left, right = in_floats(left), in_floats(right)
    slack = left.slack * (peak(right) + right.slack) + right.slack * peak(left)
    return rescaled(with_rounding(Series(left.data * right.data, slack=slack)), Fraction(times, over), unit)


def _quotient(left: Series, right: Series) -> Series | Unknown:
    unit, times, over = product_unit(left.unit, right.unit, -1)
    if np.any(np.abs(right.data) <= 2 * right.slack):
        return DIVIDES_BY_ZERO
    if right.is_exact and peak(right) == 1:
        signed = Series(left.data * right.data, left.scale, slack=left.slack)
        return rescaled(signed, Fraction(times, over) / right.scale, unit)
    left, right = in_floats(left), in_floats(right)
    result = Series(left.data / right.data)
    result.slack = (left.slack + peak(result) * right.slack) / (np.abs(right.data).min(initial=np.inf) - right.slack)
    return rescaled(with_rounding(result), Fraction(times, over), unit)


def _ordering(sign: str) -> Callable[[Series, Series], Series | Unknown]:
    def compare(left: Series, right: Series) -> Series | Unknown:
        left, right = aligned(left, right, keep_exact=True)
        if not left.is_exact and (np.abs(left.data - right.data) <= left.slack + right.slack).any():
            return TOO_CLOSE
        return Series(np.asarray(_ORDERS[sign](left.data, right.data), bool))

    return compare


def _pairwise(operate: np.ufunc) -> Callable[[Series, Series], Series]:
    def run(left: Series, right: Series) -> Series:
        left, right = (left, right) if left.is_truth else aligned(left, right, keep_exact=True)
        return Series(operate(left.data, right.data), left.scale, left.unit, max(left.slack, right.slack))

    return run


_OPERATIONS: dict[str, Callable[[Series, Series], Series | Unknown]] = {
    "+": lambda left, right: _sum(left, right, 1),
    "−": lambda left, right: _sum(left, right, -1),
    "×": _product,
    "/": _quotient,
    "and": _pairwise(np.logical_and),
    "or": _pairwise(np.logical_or),
    "min": _pairwise(np.minimum),
    "max": _pairwise(np.maximum),
    **{sign: _ordering(sign) for sign in _ORDERS},
}


def chosen(test: Series, body: object, orelse: object) -> Series:
    """`a if test else b`, value by value."""
    yes, no = as_series(body), as_series(orelse)
    yes, no = (yes, no) if yes.is_truth else aligned(yes, no, keep_exact=True)
    same_length(test, yes, no)
    data = np.where(test.data, yes.data, no.data)
    return Series(data, yes.scale, yes.unit, max(yes.slack, no.slack), ("if", (test, body, orelse)))


def as_numbers(series: Series) -> Series:
    """Yes counts as 1."""
    return Series(series.data.astype(np.int64), unit=PLAIN) if series.is_truth else series
