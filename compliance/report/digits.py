"""Long numbers in a text, rounded for reading."""

import re
from collections.abc import Iterable
from decimal import ROUND_HALF_UP, Decimal

SHOWN_DIGITS = 4
LONG_FROM = 6  # significant digits

# It starts with a digit, which lets a search skip the words.
_NUMBER = re.compile(r"([0-9](?<![\w.,].)[0-9]*(?:[.,][0-9]+)?)(…?)(e-?[0-9]+)?")
_MAY_BE_LONG = re.compile(r"[.,][0-9]{3}|…").search


def sensible(text: str, beside: Iterable[str] = (), working: str | None = None) -> str:
    """No number is rounded onto or past another in the text or `beside` it, such as its limit.

    With `working`, only those numbers are rounded that it gives in full.
    """
    if not _MAY_BE_LONG(text):
        return text
    numbers: dict[tuple[str, ...], Decimal] = {}  # read when first needed, as most texts have no long one

    def rounded(match: re.Match[str]) -> str:
        own = match.groups("")
        significant = own[0].replace(",", "").replace(".", "").lstrip("0")
        if len(significant) < LONG_FROM or (working is not None and match[0] not in working):
            return match[0]
        if not numbers:
            numbers.update((each, _value(each)) for each in _NUMBER.findall(" ".join((text, *beside))))
        return _shortest(own, [value for other, value in numbers.items() if other != own]) or match[0]

    return _NUMBER.sub(rounded, text)


def _shortest(number: tuple[str, ...], others: list[Decimal]) -> str | None:
    """The shortest rounding that reaches none of the others."""
    digits, is_cut, power = number
    before, _, after = digits.replace(",", ".").partition(".")
    exact, whole = Decimal(f"{before}.{after}"), _value(number)
    if is_cut and whole in others:
        return None
    for decimals in range(max(SHOWN_DIGITS - 1 - exact.adjusted(), 1), len(after)):
        short = f"{exact.quantize(Decimal(f'1e-{decimals}'), ROUND_HALF_UP):f}{power}"
        low, high = sorted((whole, Decimal(short)))
        if low == high or not any(low <= other <= high for other in others):
            return short.replace(".", ",") if "," in digits else short
    return None


def numbers_in(text: str) -> list[Decimal]:
    return list(map(_value, _NUMBER.findall(text)))


def _value(number: tuple[str, ...]) -> Decimal:
    digits, _, power = number
    return Decimal(digits.replace(",", ".") + power[:5])
