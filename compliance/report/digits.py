"""Long numbers in a text, rounded for reading."""

import re
from collections.abc import Iterable
from decimal import ROUND_HALF_UP, Decimal

SHOWN_DIGITS = 4
LONG_FROM = 6  # significant digits

_NUMBER = re.compile(r"(?<![\w.,])(\d+(?:[.,]\d+)?)(…?)(e-?\d+)?")
_MAY_BE_LONG = re.compile(r"[.,]\d\d\d|…").search


def sensible(text: str, beside: Iterable[str] = (), working: str | None = None) -> str:
    """No number is rounded onto or past another in the text or `beside` it, such as its limit.

    With `working`, only those numbers are rounded that it gives in full.
    """
    if not _MAY_BE_LONG(text):
        return text
    numbers: dict[str, Decimal] = {}  # read when first needed, as most texts have no long one

    def rounded(match: re.Match[str]) -> str:
        digits, is_cut, power = match.groups("")
        significant = digits.replace(",", "").replace(".", "").lstrip("0")
        if len(significant) < LONG_FROM or (working is not None and match[0] not in working):
            return match[0]
        exact = Decimal(digits.replace(",", "."))
        if not numbers:
            numbers.update((each[0], _value(each)) for each in _NUMBER.finditer(" ".join((text, *beside))))
        whole, others = numbers[match[0]], [number for written, number in numbers.items() if written != match[0]]
        if is_cut and whole in others:
            return match[0]
        sides = list(map(whole.compare, others))
        for decimals in range(max(SHOWN_DIGITS - 1 - exact.adjusted(), 1), -int(exact.as_tuple().exponent)):
            short = f"{exact.quantize(Decimal(1).scaleb(-decimals), ROUND_HALF_UP):f}{power}"
            if list(map(Decimal(short).compare, others)) == sides:
                return short.replace(".", ",") if "," in digits else short
        return match[0]

    return _NUMBER.sub(rounded, text)


def numbers_in(text: str) -> list[Decimal]:
    return list(map(_value, _NUMBER.finditer(text)))


def _value(match: re.Match[str]) -> Decimal:
    return Decimal(match[1].replace(",", ".") + (match[3] or "")[:5])
