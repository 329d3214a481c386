"""Units that compose, and values that cannot be exact."""

from decimal import Decimal, localcontext
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st
from made_up_pack import CITED, checked, figure, limit, write_pack

from compliance import InvalidRules
from compliance.values import arithmetic
from compliance.values.irrational import irrational
from compliance.values.quantity import Quantity
from compliance.values.units import find_unit, known_units

POSITIVE = st.decimals("0.001", 50, places=3)
OPERATIONS = {
    arithmetic.add: Fraction.__add__,
    arithmetic.subtract: Fraction.__sub__,
    arithmetic.multiply: Fraction.__mul__,
    arithmetic.divide: Fraction.__truediv__,
}


@pytest.mark.parametrize(
    ("source", "target", "expected"),
    [
        ("N/(km/h)²", "N/(m/s)^2", "12.96"),
        ("m2/s3", "W/kg", 1),
        ("m²·s⁻³", "m**2/s**3", 1),
        ("kW*h", "MJ", "3.6"),
        ("kg·m/s2", "kN", "0.001"),
        ("l/100km", "ml/km", 10),
        ("g/kWh", "mg/Wh", 1),
        ("tr/min", "1/s", "1/60"),
        ("Litres / Hour", "cm3/s", "5/18"),
        ("degC", "K", "274.15"),
        ("V·Ah", "kJ", "3.6"),
    ],
)
def test_one_unit_in_another(source, target, expected):
    assert Quantity(1, 1, find_unit(source)).to(find_unit(target)).fraction == Fraction(expected)


@pytest.mark.parametrize("text", ["m/", "/", "()", "m0", "kg··m", "m/furlong", "(" * 999, "(" * 12 + "km" + ")9" * 12])
def test_what_is_no_unit(text):
    assert find_unit(text) is None


def test_no_two_units_differ_only_in_letter_case():
    assert [find_unit(symbol).symbol for symbol in known_units()] == known_units()


@pytest.mark.parametrize(
    ("unit", "typed", "expected"),
    [("kPa", "2 bar", 200), ("kPa", "2 MJ/m3", None), ("Nm", "2 J", None), ("Wh", "2 Nm", None), ("%", "2 g/kg", None)],
)
def test_an_input_takes_only_units_of_its_family(tmp_path, unit, typed, expected):
    result = checked(write_pack(tmp_path, figure("x"), f"x: {{label: X, unit: '{unit}'}}\n"), x=typed)
    assert result.figure("f").value == expected if expected else "one of these units" in result.errors[0].message


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("0.03 N/(km/h)2 * (10 m/s)^2 / 1 N", "38.88"),
        ("2^-2", "0.25"),
        ("-2^2", -4),
        ("sqrt(9 m2) / 1 m", 3),
        ("sqrt(1 / 9) * 3", 1),
        ("ln(1) + exp(0)", 1),
        ("1 if 0 * ln(2) <= 0 else 2", 1),
        ("round(ln(2), 6)", "0.693147"),
        ("significant(exp(1), 4)", "2.718"),
        ("significant(0.012350, 3)", "0.0124"),
        ("significant(-9995, 3)", -10000),
        ("significant(1 / 4, 10^12 * 10^12)", "0.25"),
        ("floor(-1.5) + 10 * ceiling(-1.5)", -12),
        ("floor(2) + ceiling(2) + ceiling(sqrt(2))", 6),
    ],
)
def test_formulas(tmp_path, formula, expected):
    assert checked(write_pack(tmp_path, figure(formula))).figure("f").value == Fraction(expected)


@pytest.mark.parametrize("formula", ["ln(2 m)", "sqrt(2 m)", "2^0.5", "2^13", "(1 m)^2 + 1 m"])
def test_what_has_no_meaning_is_refused(tmp_path, formula):
    with pytest.raises(InvalidRules):
        checked(write_pack(tmp_path, figure(formula)))


@given(POSITIVE, POSITIVE, st.sampled_from(["ln", "exp", "sqrt"]), st.sampled_from(list(OPERATIONS)))
def test_the_true_value_lies_within_the_bounds(left, right, name, operate):
    with localcontext(prec=120):
        true = OPERATIONS[operate](Fraction(getattr(left, name)()), Fraction(right.sqrt()))
        true_root = Fraction((Decimal(abs(true.numerator)) / true.denominator).sqrt())
    found = operate(irrational(name, Quantity.of(Fraction(left))), irrational("sqrt", Quantity.of(Fraction(right))))
    assert abs(found.fraction - true) <= found.slack < 1e-9
    if true > 1e-9:
        root = irrational("sqrt", found)
        assert abs(root.fraction - true_root) <= root.slack + 1e-100


@pytest.mark.parametrize(
    ("formula", "status"),
    [
        ("sqrt(2)^2", "review"),
        ("exp(ln(2))", "review"),
        ("max(sqrt(2)^2, 1)", "review"),
        ("abs(-(sqrt(2)^2))", "review"),
        ("sqrt(4)", "pass"),
        ("sqrt(3.99999999999999999999)", "pass"),
        ("sqrt(4.00000000000000000001)", "fail"),
        ("floor(sqrt(2)^2)", "review"),
        ("round(sqrt(2)^2 / 4, 0)", "review"),
        ("round(sqrt(2)^2, 0)", "pass"),
        ("1 / (sqrt(2)^2 - 2)", "review"),
        ("ln(0)", "review"),
        ("sqrt(-1)", "review"),
        ("exp(400) * exp(400) * 2", "review"),
    ],
)
def test_a_value_that_cannot_be_told_from_its_limit_is_left_to_review(tmp_path, formula, status):
    assert checked(write_pack(tmp_path, limit(formula, "2"))).finding("c").status == status


@pytest.mark.parametrize(("formula", "status"), [("sqrt(2)^2", "review"), ("sqrt(2)", "pass"), ("sqrt(5)", "fail")])
def test_bounds_that_straddle_a_threshold_pick_no_row(tmp_path, formula, status):
    table = '"x || y\\nat most 2 || 0\\nabove 2 || 9"'
    rules = f"x: {{title: X, formula: {formula}, {CITED}}}\nt: {{title: T, table: {table}, {CITED}}}\n"
    assert checked(write_pack(tmp_path, rules + limit("t", "1"))).finding("c").status == status


@pytest.mark.parametrize(("wanted", "code"), [("about 1.414", 0), ("about 1.415", 1), ("1.414", 1)])
def test_a_rule_test_holds_an_inexact_value_to_the_digits_written(cli, tmp_path, wanted, code):
    folder = write_pack(tmp_path / "rules", figure("sqrt(2)"))
    head = "dossier: {regulation: trips, date: 2020-06-01}\n"
    (folder / "trips" / "f.test.yaml").write_text(
        head + "tests: [{test: T, expect: {figures: {f: %s}}}]".replace("%s", wanted)
    )
    assert cli("rules", "test", "--rules", folder).code == code
