"""ln, exp and sqrt of a quantity, each with its bounds."""

from decimal import Context, Decimal, DecimalException
from decimal import Inexact as Rounded
from fractions import Fraction

from compliance.errors import Unreadable
from compliance.values.quantity import NO_RESULT, Inexact, Quantity, Unknown, ends_of
from compliance.values.units import PLAIN, Unit, root_unit

DIGITS = 40
LARGEST = 10**25  # bounds are floats, which must still hold its highest power


def result_unit(name: str, unit: Unit) -> Unit:
    if name != "sqrt" and unit is not PLAIN:
        raise Unreadable(f"{name} takes a bare number. Give the unit that it is taken in, with `where`.")
    return root_unit(unit)


def irrational(name: str, value: Quantity) -> Quantity | Unknown:
    """All three rise, so the ends of the argument give the ends of the result."""
    context = Context(prec=DIGITS, Emax=200, Emin=-200)
    try:
        low, high = (_applied(name, end, context) for end in ends_of(value))
    except (DecimalException, OverflowError):
        return NO_RESULT
    if high > LARGEST:
        return NO_RESULT
    middle = Quantity.of((low + high) / 2, result_unit(name, value.unit))
    middle.working = (name, (value,))
    if not value.slack and not context.flags[Rounded]:
        return middle
    return Inexact(middle, float(high - low) / 2 + (1 + abs(float(high))) * 10.0 ** (5 - DIGITS))


def _applied(name: str, value: Quantity, context: Context) -> Fraction:
    function = {"ln": context.ln, "exp": context.exp, "sqrt": context.sqrt}[name]
    if name == "sqrt" and value.top >= 0:  # of top × bottom, so that the root of a ninth is exact
        return Fraction(function(Decimal(value.top * value.bottom))) / value.bottom
    return Fraction(function(context.divide(value.top, value.bottom)))
