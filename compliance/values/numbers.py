"""Numbers as people type them."""

import re
from functools import lru_cache
from typing import NamedTuple

from compliance.errors import Unreadable, excerpt, say
from compliance.values.quantity import Quantity
from compliance.values.units import Unit

MAX_DIGITS = 40
MAX_EXPONENT = 40

_GROUPING = " '’\u00a0\u202f\u2009"
_NUMBER = re.compile(
    rf"(?P<sign>[-+−–]?)"
    rf"(?P<digits>(?:[0-9]{{1,3}}(?:[{_GROUPING}][0-9]{{3}}(?![0-9]))+|[0-9]+)(?:[.,][0-9]+)*|[.,][0-9]+)"
    r"(?:[eE](?P<exponent>[-+]?[0-9]+)|\s*[x×*·]\s*10(?:\^|\*\*|(?=[⁻⁰¹²³⁴-⁹]))(?P<power>[-+⁻]?[0-9⁰¹²³⁴-⁹]+))?"
    r"\s*(?P<unit>.*)",
    re.DOTALL,
)
_PLAIN = re.compile(r"([0-9]{1,15})(?:\.([0-9]{1,15}))?(?: ([A-Za-wyzµ°%#].*))?")
_COMPARISON = re.compile(r"(?:(?:[<>]=?|[≤≥])\s*)?")
_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_GROUPED = re.compile(r"([1-9][0-9]{0,2}([.,])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)([.,])([0-9]+))?")
_UNGROUP = str.maketrans("", "", _GROUPING)
_SUPERSCRIPTS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")


class Typed(NamedTuple):
    """A number as typed: `whole` × 10**`exponent`, and whatever followed it."""

    whole: int
    exponent: int
    unit: str
    decimal_comma: bool = False
    could_be_thousands: bool = False  # like 1.900: ambiguous if the file uses decimal commas elsewhere

    def quantity(self, unit: Unit) -> Quantity:
        places = _last_digit(self.exponent, unit)
        quantity = Quantity(self.whole * places.top, places.bottom, unit)
        quantity.places = places
        return quantity


@lru_cache(maxsize=1024)
def _last_digit(exponent: int, unit: Unit) -> Quantity:
    return Quantity(10**exponent, 1, unit) if exponent >= 0 else Quantity(1, 10**-exponent, unit)


def split_comparison(text: str) -> tuple[str, str]:
    """`< 0.5 ppm` as its sign, with the space after it, and the rest. A plain number has an empty sign."""
    rest = _COMPARISON.sub("", text, count=1)
    return text[: len(text) - len(rest)], rest


def read_number(text: str, *, decimal_comma: bool = False) -> Typed:
    """`decimal_comma` says that the file is known to use them, so that 1,305 is not ambiguous."""
    if plain := _PLAIN.fullmatch(text.strip()):  # as nearly every number is typed
        whole, decimals, unit = plain.groups("")
        could_be_thousands = len(decimals) == 3 and len(whole) <= 3 and whole[0] != "0"
        return Typed(int(whole + decimals), -len(decimals), unit, False, could_be_thousands)
    match = _NUMBER.fullmatch(text.strip())
    if not match:
        raise Unreadable(say("Found '{found}', which is not a number.", found=excerpt(text)))
    sign, typed, exponent, power, unit = match.groups()
    digits = typed.translate(_UNGROUP)
    exponent = exponent or (power or "0").translate(_SUPERSCRIPTS)
    if len(digits) > MAX_DIGITS + 1 or len(exponent) > 4 or abs(int(exponent)) > MAX_EXPONENT:
        raise Unreadable(
            say(
                "Found '{found}'. A number may have {digits} digits and an exponent of {exponent} at most.",
                found=excerpt(text),
                digits=MAX_DIGITS,
                exponent=MAX_EXPONENT,
            )
        )
    whole, mark, decimals = _split(digits, text)
    doubtful = len(decimals) == 3 and exponent == "0" and _THOUSANDS.fullmatch(typed) is not None
    if doubtful and mark == "," and not decimal_comma:
        raise Unreadable(ambiguity(typed))
    number = int(whole + decimals) * (1 if sign in ("", "+") else -1)
    return Typed(number, int(exponent) - len(decimals), unit, mark == ",", doubtful and mark == ".")


def ambiguity(text: str) -> str:
    digits = re.sub(r"^[^0-9]*([0-9.,]+).*", r"\1", text, flags=re.DOTALL)
    return say(
        "'{found}' could mean {thousands} or {decimal}. Write {thousands} for the first, or {longer} for the second.",
        found=digits,
        thousands=re.sub("[.,]", "", digits),
        decimal=digits.replace(",", "."),
        longer=digits + "0",
    )


def _split(digits: str, text: str) -> tuple[str, str, str]:
    if digits.count(".") + digits.count(",") < 2:
        return digits.partition("," if "," in digits else ".")
    grouped = _GROUPED.fullmatch(digits)
    if not grouped:
        raise Unreadable(say("Found '{found}', which is not a number.", found=excerpt(text)))
    return grouped[1].replace(grouped[2], ""), grouped[3] or "", grouped[4] or ""
