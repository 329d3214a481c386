"""The values that rules compute with: exact quantities, ranges and the unknown."""

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from typing import Any, NamedTuple

from compliance.errors import Unreadable
from compliance.values.units import PLAIN, Unit, describe

# The operation that gave a value, and its operands. A step of a calculation is printed from it.
Working = tuple[str, tuple[Any, ...]]


class Quantity:
    """An exact ratio of two integers in a unit. Not a Fraction, which reduces itself slowly at every step."""

    __slots__ = ("bottom", "digits", "places", "top", "unit", "working")

    def __init__(self, top: int, bottom: int = 1, unit: Unit = PLAIN, working: Working | None = None) -> None:
        self.top = top
        self.bottom = bottom
        self.unit = unit
        self.working = working
        self.places: Quantity | None = None  # one unit of the last digit typed
        self.digits: str | None = None  # the number as displayed, once known

    @classmethod
    def of(cls, number: Fraction, unit: Unit = PLAIN) -> "Quantity":
        return cls(number.numerator, number.denominator, unit)

    @property
    def fraction(self) -> Fraction:
        return Fraction(self.top, self.bottom)

    def to(self, unit: Unit) -> "Quantity":
        if unit is self.unit:
            return self
        times, over, shift = _conversion(self.unit, unit)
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

    def __repr__(self) -> str:
        return f"Quantity({self.fraction} {self.unit.symbol})"


@cache
def _conversion(source: Unit, target: Unit) -> tuple[int, int, Fraction]:
    if source.dimension != target.dimension:
        raise Unreadable(f"The units do not match: {describe(source)} and {describe(target)}.")
    ratio = source.scale / target.scale
    return ratio.numerator, ratio.denominator, source.offset - target.offset


class Absent(NamedTuple):
    """An input that the dossier does not give."""

    path: str
    label: str


@dataclass(frozen=True, slots=True)
class Unknown:
    """Neither zero nor "does not apply". It names the absent inputs, and the doubts that a person must settle."""

    absent: tuple[Absent, ...] = ()
    doubts: tuple[str, ...] = ()


def merge_unknown(values: Iterable[Any]) -> Unknown | None:
    unknown = []
    for value in values:  # not a comprehension, whose start costs more than the one or two values that most calls have
        if type(value) is Unknown:
            unknown.append(value)
    if len(unknown) < 2:
        return unknown[0] if unknown else None
    return Unknown(
        tuple(dict.fromkeys(item for value in unknown for item in value.absent)),
        tuple(dict.fromkeys(doubt for value in unknown for doubt in value.doubts)),
    )


@dataclass(slots=True, eq=False)
class Range:
    """A value known only to lie between two ends (None: unbounded), such as one below a detection limit."""

    low: Quantity | None
    high: Quantity | None
    cause: Unknown  # what a comparison gives when the ends disagree
    working: Working | None = None
