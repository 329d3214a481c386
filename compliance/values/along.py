"""What looks along a series: selection, neighbours, sums, order, interpolation and windows. Positions count from 1."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from functools import partial, reduce
from math import lcm

import numpy as np

from compliance.errors import Unreadable, say
from compliance.values import columns
from compliance.values.columns import EPSILON, LARGEST, aligned, as_series, in_floats, peak, quantity_of
from compliance.values.irrational import result_unit
from compliance.values.quantity import NO_RESULT, NO_VALUES, TOO_CLOSE, Quantity, Unknown
from compliance.values.series import Series
from compliance.values.units import PLAIN

FEW = 20
MAX_STEPS = 5_000_000
OUTSIDE = Unknown(doubts=(say("A value lies outside the series, which is never extrapolated."),))
NOT_RISING = Unknown(doubts=(say("A series that must rise falls."),))


def selected(series: Series, where: Series | bool) -> Series:
    keep = as_series(where)
    columns.same_length(series, keep)
    data = series.data[np.broadcast_to(keep.data, series.count)]
    return replace(series, data=data, working=("select", (series, where)))


def previous(series: Series, beyond: Quantity | bool) -> Series:
    return _neighbour(series, beyond, -1)


def following(series: Series, beyond: Quantity | bool) -> Series:
    return _neighbour(series, beyond, 1)


def _neighbour(series: Series, beyond: Quantity | bool, step: int) -> Series:
    end = as_series(beyond)
    series, end = (series, end) if series.is_truth else aligned(series, end, keep_exact=True)
    parts = (end.data.reshape(1), series.data[:-1]) if step < 0 else (series.data[1:], end.data.reshape(1))
    return replace(series, data=np.concatenate(parts)[: series.count], slack=max(series.slack, end.slack))


def running_sum(series: Series) -> Series:
    series = columns.as_numbers(series)
    if series.is_exact:
        fits = peak(series) * series.count < LARGEST
        return replace(series, data=np.cumsum(series.data.astype(np.int64 if fits else object)))
    sums = replace(series, data=np.cumsum(series.data))
    sums.slack = series.count * (series.slack + peak(sums) * EPSILON)
    return sums


def total(series: Series) -> Quantity:
    """Of no values, zero."""
    series = columns.as_numbers(series)
    if series.is_exact:
        fits = peak(series) * series.count < LARGEST
        return quantity_of(series, int(series.data.sum()) if fits else sum(series.data.tolist()))
    slack = series.count * (series.slack + float(np.abs(series.data).sum()) * EPSILON)
    return quantity_of(series, float(series.data.sum()), slack)


def extreme(series: Series, name: str) -> Quantity | Unknown:
    if not series.count:
        return NO_VALUES
    return quantity_of(series, series.data.item(series.data.argmin() if name == "min" else series.data.argmax()))


def value_by_value(name: str, items: Sequence[object]) -> Series | Unknown:
    """The least or the greatest."""
    return reduce(partial(columns.combined, name), items[2:], columns.combined(name, *items[:2]))


def absolute(series: Series) -> Series:
    return replace(series, data=np.abs(series.data))


def in_order(series: Series) -> Series:
    return replace(series, data=np.sort(series.data))


def positions(series: Series) -> Series:
    return Series(np.arange(1, series.count + 1, dtype=np.int64))


def steps(start: Quantity, end: Quantity, step: Quantity) -> Series | Unknown:
    """As far as `end` surely reaches."""
    if step.slack:
        return TOO_CLOSE
    end, step = end.to(start.unit), step.to(start.unit)
    count = (end.fraction - Fraction(end.slack) - start.fraction) // step.fraction + 1 if step.top > 0 else 0
    if not 0 < count <= MAX_STEPS:
        return NO_RESULT
    return columns.combined("+", Series(np.arange(count, dtype=np.int64), step.fraction, start.unit), start)


def items_at(series: Series, place: Series | Quantity) -> Series | Quantity | bool | Unknown:
    places = as_series(place)
    scaled, over = places.data.reshape(-1).astype(object) * places.scale.numerator, places.scale.denominator
    if not places.is_exact or places.unit is not PLAIN or (scaled % over).any():
        raise Unreadable("A position must be a whole number.")
    if ((scaled < over) | (scaled > series.count * over)).any():
        return OUTSIDE
    found = series.data[(scaled // over - 1).astype(np.int64)]
    if places.data.ndim:
        return replace(series, data=found)
    return bool(found[0]) if series.is_truth else quantity_of(series, found.item())


def carried(series: Series, keep: Series) -> Series:
    """Where `keep` is no, the last value that was kept. The first always is."""
    columns.same_length(series, keep)
    return replace(series, data=series.data[np.maximum.accumulate(np.where(keep.data, np.arange(series.count), 0))])


def longest_run(truths: Series) -> Quantity:
    edges = np.flatnonzero(np.diff(np.concatenate(([0], truths.data, [0])).astype(np.int8)))
    return Quantity(int((edges[1::2] - edges[::2]).max(initial=0)))


def interpolated(xs: Series, ys: Series, at: Series | Quantity) -> Series | Quantity | Unknown:
    found = _interpolated(xs, ys, as_series(at))
    return extreme(found, "max") if isinstance(at, Quantity) and type(found) is Series else found


def _interpolated(xs: Series, ys: Series, at: Series) -> Series | Unknown:
    """Where `xs` stands still, the line arrives at the first of its equal values and leaves from the last."""
    columns.same_length(xs, ys)
    xs, at = aligned(xs, replace(at, data=at.data.reshape(-1)), keep_exact=True)
    if (np.diff(xs.data) < 0).any():
        return NOT_RISING
    if not xs.count or ((at.data < xs.data[0]) | (at.data > xs.data[-1])).any():
        return OUTSIDE
    before = np.searchsorted(xs.data, at.data, "right") - 1
    after = np.minimum(before + 1, xs.count - 1)
    width = np.where(after > before, xs.data[after] - xs.data[before], 1)
    share = _shares(Series(at.data - xs.data[before]), Series(width))
    low, high = (replace(ys, data=ys.data[index]) for index in (before, after))
    rise = columns.combined("×", columns.combined("−", high, low), share)
    found = rise if type(rise) is Unknown else columns.combined("+", low, rise)
    if type(found) is Series and not xs.is_exact:
        found.slack += _most_change(xs, in_floats(ys), at)
    return found


def _shares(parts: Series, wholes: Series) -> Series:
    """Exact if the wholes have a common multiple of modest size, as they do where samples are evenly spaced."""
    sizes = np.unique(wholes.data).tolist()
    if parts.is_exact and len(sizes) <= FEW and (common := lcm(*sizes)) ** 2 < LARGEST:
        return Series((parts.data * (common // wholes.data)).astype(np.int64), Fraction(1, common))
    return Series((parts.data / wholes.data).astype(np.float64), slack=EPSILON)


def _most_change(xs: Series, ys: Series, at: Series) -> float:
    """How far the line can rise and fall within the slack around a point, even across a corner or a jump."""
    reach = 2 * (xs.slack + at.slack)
    travelled = np.concatenate(([0], np.cumsum(np.abs(np.diff(ys.data)))))
    start, end = (np.interp(at.data + side, xs.data, travelled, left=0) for side in (-reach, reach))
    return float((end - start).max(initial=0) + travelled[-1] * EPSILON + 2 * ys.slack)


def window_ends(running: Series, amount: Quantity) -> Series | Unknown:
    """For each start, the first position at which a running sum has gained `amount` over the position before it.

    A window that never closes ends at 0.
    """
    running, wanted = aligned(running, as_series(amount), keep_exact=True)
    columns.same_length(running, wanted)
    targets = np.concatenate(([0], running.data[:-1]))[: running.count] + wanted.data
    highest = np.maximum.accumulate(running.data)  # the sum may dip, where a reading is negative
    slack = 0 if running.is_exact else 2 * running.slack + wanted.slack
    ends = np.searchsorted(highest, targets - slack)
    if slack and (ends != np.searchsorted(highest, targets + slack)).any():
        return TOO_CLOSE
    if (ends < np.arange(running.count)).any():
        return NOT_RISING
    return Series(np.where(ends < running.count, ends + 1, 0).astype(np.int64))


def irrational(name: str, series: Series) -> Series | Unknown:
    series, function = in_floats(series), {"ln": np.log, "exp": np.exp, "sqrt": np.sqrt}[name]
    lowest = np.maximum(series.data - series.slack, 0) if name == "sqrt" else series.data - series.slack
    with np.errstate(all="ignore"):
        middle, spread = function(series.data), function(series.data + series.slack) - function(lowest)
    found = Series(middle, unit=result_unit(name, series.unit), slack=float(spread.max(initial=0)))
    return columns.within_floats(columns.with_rounding(found))
