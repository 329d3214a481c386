"""Series against the same sums done one sample at a time in Fractions."""

import operator
import sys
from decimal import Decimal, localcontext
from fractions import Fraction
from itertools import accumulate, groupby

import pytest
from hypothesis import given
from hypothesis import strategies as st
from made_up_pack import CITED, checked, figure, limit, write_pack

from compliance import InvalidRules
from compliance.errors import Unreadable
from compliance.values import along
from compliance.values.columns import chosen, combined, in_floats, typed_column
from compliance.values.quantity import DIVIDES_BY_ZERO, NO_RESULT, TOO_CLOSE, Quantity
from compliance.values.units import PLAIN

SHORT = st.decimals(-200, 200, places=1).map(str)
LONG = st.floats(-1e6, 1e6).filter(lambda number: not number or abs(number) > 1e-9).map(repr)  # as programs export
TEXTS = st.lists(SHORT, min_size=1, max_size=8) | st.lists(SHORT | LONG, min_size=1, max_size=8)
PAIRS = TEXTS.flatmap(lambda xs: st.tuples(st.just(xs), st.lists(SHORT | LONG, min_size=len(xs), max_size=len(xs))))
ARITHMETIC = {"+": operator.add, "−": operator.sub, "×": operator.mul, "/": operator.truediv, "min": min, "max": max}
ORDERS = {"<": operator.lt, "≤": operator.le, ">": operator.gt, "≥": operator.ge}
DRIVE = "time [s],speed [km/h]\n0,0\n1,59.28\n2,60.0\n3,60.72\n4,90\n"


def column(texts, is_exact=True):
    series = typed_column([str(text) for text in texts], PLAIN)
    return series if is_exact else in_floats(series)


def values(series):
    return [Fraction(datum) * series.scale for datum in series.data.tolist()]


def holds(series, expected):
    return all(abs(found - true) <= series.slack for found, true in zip(values(series), expected, strict=True))


@given(TEXTS)
def test_a_typed_column_is_exact_however_many_digits_it_has(texts):
    assert column(texts).is_exact
    assert values(column(texts)) == list(map(Fraction, texts))


@given(PAIRS, st.sampled_from(list(ARITHMETIC)), st.sampled_from(list(ARITHMETIC)), st.booleans())
def test_two_operations_keep_the_true_value_within_their_bounds(pair, first, second, is_exact):
    result, expected = column(pair[0], is_exact), list(map(Fraction, pair[0]))
    for sign in (first, second):
        result = combined(sign, result, column(pair[1]))
        if result is DIVIDES_BY_ZERO:
            assert min(abs(Fraction(text)) for text in pair[1]) == 0
            return
        expected = list(map(ARITHMETIC[sign], expected, map(Fraction, pair[1])))
        assert holds(result, expected)
    assert holds(along.running_sum(result), accumulate(expected))
    assert abs(along.total(result).fraction - sum(expected)) <= along.total(result).slack


@given(TEXTS, st.sampled_from(list(ORDERS)))
def test_a_sample_on_the_threshold_falls_on_the_side_that_the_sign_says(texts, sign):
    threshold = Quantity.of(Fraction(texts[0]))
    expected = [ORDERS[sign](Fraction(text), threshold.fraction) for text in texts]
    assert combined(sign, column(texts), threshold).data.tolist() == expected
    assert combined(sign, column(texts, is_exact=False), threshold) is TOO_CLOSE


@given(PAIRS)
def test_each_function_agrees_with_a_loop(pair):
    xs, ys = ([Fraction(text) for text in texts] for texts in pair)
    series, keep, third = column(pair[0]), combined(">", column(pair[1]), Quantity(0)), Fraction(1, 3)
    assert values(along.previous(series, Quantity.of(third))) == [third, *xs[:-1]]
    assert values(along.following(series, Quantity.of(third))) == [*xs[1:], third]
    assert values(along.running_sum(series)) == list(accumulate(xs))
    assert values(along.in_order(series)) == sorted(xs)
    assert values(along.absolute(series)) == list(map(abs, xs))
    assert [along.extreme(series, end).fraction for end in ("min", "max")] == [min(xs), max(xs)]
    assert values(along.items_at(series, along.positions(series))) == xs
    assert along.items_at(series, Quantity(len(xs))).fraction == xs[-1]
    pairs = list(zip(xs, ys, strict=True))
    assert values(along.selected(series, keep)) == [x for x, y in pairs if y > 0]
    assert values(chosen(keep, series, Quantity.of(third))) == [x if y > 0 else third for x, y in pairs]
    carried = accumulate(pairs, lambda last, each: each if each[1] > 0 else last)
    assert values(along.carried(series, keep)) == [x for x, _ in carried]
    runs = [len(list(run)) for is_kept, run in groupby(y > 0 for y in ys) if is_kept]
    assert along.longest_run(keep).fraction == max(runs, default=0)


@given(st.lists(st.integers(-2, 9), min_size=1, max_size=12), st.integers(1, 20))
def test_a_window_closes_where_a_loop_closes_it(amounts, wanted):
    def end(start):
        return next((at + 1 for at in range(start, len(amounts)) if sum(amounts[start : at + 1]) >= wanted), 0)

    found = along.window_ends(along.running_sum(column(amounts)), Quantity(wanted))
    if found is along.NOT_RISING:
        assert min(amounts) < 0
    else:
        assert values(found) == [end(start) for start in range(len(amounts))]


@given(PAIRS, st.fractions(0, 1, max_denominator=8), st.booleans())
def test_interpolation_keeps_the_true_value_within_its_bounds(pair, share, is_exact):
    texts = sorted(pair[0], key=Fraction)
    xs, ys = list(map(Fraction, texts)), list(map(Fraction, pair[1]))
    at = xs[0] + share * (xs[-1] - xs[0])
    low = max(position for position, x in enumerate(xs) if x <= at)
    true = ys[low] + ((at - xs[low]) / (xs[low + 1] - xs[low]) * (ys[low + 1] - ys[low]) if at > xs[low] else 0)
    found = along.interpolated(column(texts, is_exact), column(pair[1]), Quantity.of(at))
    assert (found is along.OUTSIDE and not is_exact) or abs(found.fraction - true) <= found.slack


def test_an_inexact_point_at_a_jump_may_lie_on_either_side():
    found = along.interpolated(column([0, 1, 1, 2], is_exact=False), column([0, 0, 50, 50]), Quantity(1))
    assert found.fraction - Fraction(found.slack) <= 0 < 50 <= found.fraction + Fraction(found.slack)


@given(st.lists(st.decimals("0.001", 90, places=3), min_size=1, max_size=5), st.sampled_from(["ln", "exp", "sqrt"]))
def test_irrational_functions_keep_their_bounds(numbers, name):
    with localcontext(prec=80):
        assert holds(along.irrational(name, column(numbers)), [Fraction(getattr(Decimal(n), name)()) for n in numbers])


def test_what_no_float_can_hold_has_no_result():
    assert combined("×", column(["1e99"]), column(["1e99"])) is NO_RESULT
    assert [along.irrational(*case) for case in (("exp", column([800])), ("ln", column([0])))] == [NO_RESULT] * 2
    assert along.irrational("sqrt", column([-1])) is NO_RESULT
    assert along.items_at(column([1]), Quantity(10**30)) is along.OUTSIDE


@pytest.mark.parametrize(
    "operate", [lambda a, b: combined("+", a, b), along.window_ends, along.selected, along.carried]
)
def test_series_of_unequal_lengths_are_refused(operate):
    with pytest.raises(Unreadable, match="differ in length: 2 and 3 values"):
        operate(column([1, 2, 3]), column([1, 0]))


def test_no_function_takes_a_step_in_python_for_each_sample():
    def lines_run(count):
        series, lines = column(range(1, count + 1)), []
        sys.settrace(trace := lambda *_: lines.append(1) or trace)
        try:
            sums, keep = along.running_sum(series), combined(">", series, Quantity(5))
            along.window_ends(sums, Quantity(50)), along.interpolated(series, sums, series), along.in_order(series)
            along.carried(series, keep), along.longest_run(keep), along.items_at(series, series), along.total(sums)
        finally:
            sys.settrace(before)
        return len(lines)

    before = sys.gettrace()
    lines_run(20)  # numpy imports some parts on first use
    assert lines_run(200_000) < 2 * lines_run(20)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("count(trip.speed <= 60 km/h)", 3),
        ("count(trip.speed < 60 km/h)", 2),
        ("count(trip.speed - previous(trip.speed, 0 km/h) == 0.72 km/h)", 2),
        ("count((trip.speed - previous(trip.speed, 0 km/h)) / 2 s > 0.1 m/s2)", 2),
        ("sum(trip.speed * 1 s) / 1 m", 75),  # 270 / 3.6
        ("mean(trip.speed[trip.time >= 3 s])", "75.36"),
        ("sum(trip.speed[trip.time > 9 s])", 0),
        ("count(running_sum(in_order(previous(trip.speed[trip.time > 9 s], 0 km/h))))", 0),
        ("longest_run(trip.speed[trip.time > 9 s] > 0 km/h)", 0),
        ("count(trip.speed > 60 km/h or flag)", 5),
        ("count(trip.speed[trip.speed > 60 km/h and not flag])", 0),
        ("sum(2 if trip.speed > 60 km/h and not flag else 1)", 5),
        ("sum(higher_of(trip.speed, 60 km/h))", "330.72"),
        ("sum(lower_of(60 km/h, trip.speed))", "239.28"),
        ("max(total(trip.speed))", 90),
        ("interpolated(trip.time, trip.speed, 2 s)", 60),
        ("interpolated(trip.time, trip.speed, 2.5 s)", "60.36"),
        ("count(steps(0 m, 1 km, 300 m))", 4),
    ],
)
def test_formulas(tmp_path, formula, expected):
    assert checked(write_pack(tmp_path, figure(formula)), DRIVE, flag="yes").figure("f").value == Fraction(expected)


@pytest.mark.parametrize(
    "formula",
    [
        "mean(trip.speed[trip.time > 9 s])",
        "max(trip.speed[trip.time > 9 s])",
        "item(trip.speed, 6)",
        "interpolated(trip.time, trip.speed, 5 s)",
        "max(trip.speed * 1 s / trip.time)",
    ],
)
def test_what_has_no_value_is_left_to_review(tmp_path, formula):
    assert checked(write_pack(tmp_path, limit(formula, "999 km/h")), DRIVE).finding("c").status == "review"


@pytest.mark.parametrize(
    "formula",
    [
        "count((trip.x > 1) == yes)",
        "count(trip.x in [1, 2])",
        "count(flag or trip.x > 1)",
        "sum(carried(trip.x, trip.y))",
        "longest_run(trip.x)",
        "sum(previous(trip.x, trip.y))",
        "sum(steps(trip.x, 5, 1))",
        "sum(steps(0 m, 5 m, 1 s))",
        "sum(trip.x[trip.y])",
        "sum(2^trip.x)",
        "item([1, 2], trip.x)",
        "sum(running_sum(3))",
        "trip.x",
    ],
)
def test_a_formula_that_misuses_a_series_is_refused_on_loading(tmp_path, formula):
    with pytest.raises(InvalidRules):
        checked(write_pack(tmp_path, limit(formula, "1")))


def test_the_working_gives_each_count_and_result(tmp_path):
    rules = f"fast: {{title: Fast samples, formula: trip.speed > 60 km/h, {CITED}}}\n"
    rules += f"speeds: {{title: Their speeds, formula: 'trip.speed[fast]', {CITED}}}\n"
    assert checked(write_pack(tmp_path, rules + figure("mean(speeds)")), DRIVE).figure("f").steps == [
        "Fast samples: trip.speed > 60 km/h = yes for 2 of 5 values",
        "Their speeds: trip.speed[fast] = 2 values from 60.72 km/h to 90 km/h",
        "F: mean(speeds) = sum(2 values) / 2 = 75.36 km/h",
    ]
