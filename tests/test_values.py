from datetime import date
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from compliance.errors import Unreadable
from compliance.values import arithmetic
from compliance.values.dates import read_date
from compliance.values.decimals import for_people, for_programs, with_decimals
from compliance.values.numbers import read_number
from compliance.values.quantity import Absent, Quantity, Range, Unknown
from compliance.values.units import find_unit

fractions = st.fractions(min_value=-(10**6), max_value=10**6, max_denominator=10**6)


def quantity(text):
    typed = read_number(text)
    return typed.quantity(find_unit(typed.unit))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("12.5", "12.5"),
        ("12,5", "12.5"),
        ("0,305", "0.305"),
        (".5", "0.5"),
        ("1 420", "1420"),
        ("1\u202f420,5", "1420.5"),
        ("1,420.5", "1420.5"),
        ("1.420,5", "1420.5"),
        ("1,234,567", "1234567"),
        ("6.0e11", "600000000000"),
        ("6,0 × 10^11", "600000000000"),
        ("6 x 10¹¹", "600000000000"),
        ("−0.9", "-0.9"),
        ("0.8 1/m", "0.8"),
        ("010", "10"),
    ],
)
def test_numbers_as_typed(text, expected):
    assert quantity(text).fraction == Fraction(expected)


@pytest.mark.parametrize("text", ["1,305", "1.2.3", "12,34,5", "nan", "1e41", "1e-99999999999", "9" * 42, "٣", ""])
def test_numbers_refused(text):
    with pytest.raises(Unreadable):
        read_number(text)


@pytest.mark.parametrize(
    "text",
    [
        "2013-05-14",
        "14.05.2013",
        "14/5/2013",
        "5/14/2013",
        "14 May 2013",
        "May 14th, 2013",
        "14 mai 2013",
        "20130514",
        "2013-05-14T00:00:00",
    ],
)
def test_dates_with_one_meaning(text):
    assert read_date(text) == date(2013, 5, 14)


@pytest.mark.parametrize("text", ["03/04/2013", "2013-02-30", "14.05.13", "tomorrow", "14 ju 2013"])
def test_dates_refused(text):
    with pytest.raises(Unreadable):
        read_date(text)


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("0.041 g/km", "mg/km", "41"),
        ("68.5 MPa", "bar", "685"),
        ("20 °C", "K", "293.15"),
        ("5 ppb", "µmol/mol", "0.005"),
        ("750 kg/m³", "kg/l", "0.75"),
        ("15 kWh/100 km", "Wh/km", "150"),
        ("3200 min-1", "rpm", "3200"),
        ("0.02 % m/m", "mg/kg", "200"),
        ("1598 CC", "l", "1.598"),
    ],
)
def test_conversions(text, unit, expected):
    assert quantity(text).to(find_unit(unit)).fraction == Fraction(expected)


def test_a_share_is_not_a_bare_number():
    with pytest.raises(Unreadable, match="units do not match"):
        arithmetic.at_most(quantity("0.3 %"), quantity("0.3"))
    assert arithmetic.multiply(quantity("20 %"), quantity("400 l")).fraction == 80


def test_a_division_cancels_a_factor_of_a_product():
    product = arithmetic.multiply(quantity("6 l/100km"), quantity("150 g/km"))
    result = arithmetic.divide(product, quantity("100000 mg/km"))
    assert (result.fraction, result.unit.symbol) == (9, "l/100km")


@given(fractions, fractions)
def test_arithmetic_agrees_with_fractions(a, b):
    left, right = Quantity.of(a), Quantity.of(b)
    assert arithmetic.add(left, right).fraction == a + b
    assert arithmetic.subtract(left, right).fraction == a - b
    assert arithmetic.multiply(left, right).fraction == a * b
    assert arithmetic.below(left, right) is (a < b)
    if b:
        assert arithmetic.at_most(arithmetic.divide(left, right), Quantity(1)) is (a / b <= 1)


def test_a_range_decides_only_when_both_ends_agree():
    doubt = Unknown(doubts=("too coarse",))
    below_four = Range(Quantity(0), Quantity(4), doubt)
    assert arithmetic.at_most(below_four, Quantity(4)) is True
    assert arithmetic.at_most(below_four, Quantity(3)) is doubt
    assert arithmetic.at_most(arithmetic.add(below_four, Quantity(5)), Quantity(4)) is False
    assert arithmetic.at_least(arithmetic.subtract(Quantity(100), below_four), Quantity(96)) is True


def test_the_unknown_spreads_and_names_every_input():
    a, b = (Unknown((Absent(name, name),)) for name in "ab")
    assert arithmetic.multiply(Quantity(0), a) is a
    assert [absent.path for absent in arithmetic.add(a, b).absent] == ["a", "b"]
    assert arithmetic.all_true([a, False]) is False
    assert arithmetic.any_true([a, False]) is a


@pytest.mark.parametrize(("text", "expected"), [("2.5", 3), ("-2.5", -3), ("2.4999", 2), ("3.5", 4)])
def test_rounding_is_half_away_from_zero(text, expected):
    assert quantity(text).rounded(0).fraction == expected


def test_digits_shown():
    assert for_people(176, 3) == "58.66666…"
    assert for_people(60 * 10**20 + 1, 10**20) == "60.00000…"  # never looks like the limit itself
    assert for_people(6 * 10**11, 1) == "6e11"
    assert for_programs(1, 3) == "0." + "3" * 20
    assert with_decimals(1125, 1000, 2) == "1.13"
