"""The numbers that rules compute with: exact quantities, inexact ones, ranges and the unknown."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context
from fractions import Fraction
from typing import NamedTuple, final

from compliance.errors import Unreadable, say
from compliance.values.units import PLAIN, Unit, conversion

# The operation that gave a value, and its operands. A step of a calculation is printed from it.
Working = tuple[str, tuple[object, ...]]


class Quantity:
    """An exact ratio of two integers in a unit. Not a Fraction, which reduces itself slowly at every step."""

    __slots__ = ("bottom", "digits", "places", "top", "unit", "working")
    slack = 0.0

    def __init__(self, top: int, bottom: int = 1, unit: Unit = PLAIN, working: Working | None = None) -> None:
        self.top = top
        self.bottom = bottom
        self.unit = unit
        self.working = working
        self.places: Quantity | None = None  # one unit of the last digit typed
        self.digits: str | None = None  # the number as displayed, once known

    @staticmethod
    def of(number: Fraction, unit: Unit = PLAIN) -> "Quantity":
        return Quantity(number.numerator, number.denominator, unit)

    @property
    def fraction(self) -> Fraction:
        return Fraction(self.top, self.bottom)

    def with_unit(self, unit: Unit, working: Working | None = None) -> "Quantity":
        """The same number, not converted."""
        return Quantity(self.top, self.bottom, unit, working)

    def to(self, unit: Unit) -> "Quantity":
        if unit is self.unit:
            return self
        times, over, shift = conversion(self.unit, unit)
        if shift:
            return Quantity.of(self.fraction + shift, unit)
        converted = Quantity(self.top * times, self.bottom * over, unit, self.working)
        if self.places is not None:
            converted.places = self.places.to(unit)
        return converted

    def rounded(self, decimals: int) -> "Quantity":
        """Half away from zero."""
        scale = 10**decimals
        size = (2 * abs(self.top) * scale + self.bottom) // (2 * self.bottom)
        return Quantity(size if self.top >= 0 else -size, scale, self.unit)

    def to_digits(self, digits: int) -> "Quantity":
        """Rounded likewise to significant digits."""
        rounded = Context(prec=max(digits, 1), rounding=ROUND_HALF_UP).divide(self.top, self.bottom)
        return Quantity.of(Fraction(rounded), self.unit)

    def __repr__(self) -> str:
        return f"Quantity({self.fraction} {self.unit.symbol})"


@final
class Inexact(Quantity):
    """The true value lies within `slack` of this one."""

    def __init__(self, middle: Quantity, slack: float) -> None:
        super().__init__(middle.top, middle.bottom, middle.unit, middle.working)
        self.slack = slack * (1 + 1e-12)  # which covers the rounding of the slack itself

    def with_unit(self, unit: Unit, working: Working | None = None) -> Quantity:
        return Inexact(super().with_unit(unit, working), self.slack)

    def to(self, unit: Unit) -> Quantity:
        times, over, _ = conversion(self.unit, unit)
        return self if unit is self.unit else Inexact(super().to(unit), self.slack * times / over)


def ends_of(value: Quantity) -> tuple[Quantity, Quantity]:
    """The least and the most that it can truly be."""
    slack = Fraction(value.slack)
    return Quantity.of(value.fraction - slack, value.unit), Quantity.of(value.fraction + slack, value.unit)


def in_unit(quantity: Quantity, unit: Unit) -> Quantity:
    """A bare number takes the unit; any other is converted to it."""
    return quantity.with_unit(unit, quantity.working) if quantity.unit is PLAIN else quantity.to(unit)


def whole(number: Quantity) -> int:
    if number.unit is not PLAIN or number.top % number.bottom or number.top < 0 or number.slack:
        raise Unreadable("A whole number is needed here.")
    return number.top // number.bottom


class Absent(NamedTuple):
    """An input that the dossier does not give."""

    path: str
    label: str


@final
@dataclass(frozen=True, slots=True)
class Unknown:
    """Neither zero nor "does not apply". It names the absent inputs, and the doubts that a person must settle."""

    absent: tuple[Absent, ...] = ()
    doubts: tuple[str, ...] = ()


NO_VALUES = Unknown(doubts=(say("There is no value to calculate with."),))
DIVIDES_BY_ZERO = Unknown(doubts=(say("The calculation divides by zero."),))
NO_RESULT = Unknown(doubts=(say("The calculation has no result for these values."),))
TOO_CLOSE = Unknown(doubts=(say("A value that cannot be calculated exactly is too close to a bound to tell."),))


def merge_unknown(values: Iterable[object]) -> Unknown | None:
    unknown = []
    for value in values:  # a comprehension is slower for so few
        if type(value) is Unknown:
            unknown.append(value)
    if len(unknown) < 2:
        return unknown[0] if unknown else None
    return Unknown(
        tuple(dict.fromkeys(item for value in unknown for item in value.absent)),
        tuple(dict.fromkeys(doubt for value in unknown for doubt in value.doubts)),
    )


@final
@dataclass(slots=True, eq=False)
class Range:
    """A value known only to lie between two ends (None: unbounded), such as one below a detection limit."""

    low: Quantity | None
    high: Quantity | None
    cause: Unknown  # what a comparison gives when the ends disagree
    working: Working | None = None


def why_not_exact(values: Iterable[object]) -> Unknown | None:
    """The unknown among the values, and the cause of each range."""
    return merge_unknown([value.cause if type(value) is Range else value for value in values])
