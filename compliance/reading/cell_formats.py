"""A stored number under its cell's number format, as text that loses no digit."""

import re
from datetime import datetime, timedelta
from decimal import ROUND_HALF_UP, Context, Decimal
from typing import NamedTuple

# A spreadsheet keeps and shows 15 digits; what a file stores beyond them is binary noise, as in 0.1 + 0.2.
_KEPT = Context(prec=15, rounding=ROUND_HALF_UP)
_WIDE = Context(prec=400)
_PLAIN = re.compile(r"-?(?:0|[1-9][0-9]*)(?:\.[0-9]*[1-9])?")
_TOKEN = re.compile(r'"[^"]*"?|\\.|[_*].|\[[^\]]*\]?|general|e[-+]|.', re.IGNORECASE | re.DOTALL)

BUILT_IN = {
    **{1: "0", 2: "0.00", 3: "0", 4: "0.00", 9: "0%", 10: "0.00%", 11: "0.00E+00", 39: "0.00", 40: "0.00"},
    **dict.fromkeys((14, 15, 16, 17, 22, *range(27, 32), 36, *range(50, 59)), "yyyy-mm-dd"),
    **dict.fromkeys((18, 19, 20, 21, 32, 33, 34, 35, 45, 46, 47), "h:mm:ss"),
}


class NumberFormat(NamedTuple):
    kind: str = "number"  # number, scientific, date or time
    decimals: int = 0  # shown even if they are zeros
    width: int = 0  # digits before the point, padded with zeros
    shift: int = 0  # the power of ten by which the shown number differs from the stored one
    before: str = ""
    after: str = ""  # a per cent sign, or a unit that the format prints


GENERAL = NumberFormat()


def number_format(code: str) -> NumberFormat:
    tokens = _TOKEN.findall(code[:255])
    tokens = tokens[: tokens.index(";")] if ";" in tokens else tokens
    marks = [token.lower() for token in tokens]
    if {"y", "d"} & set(marks) or ("m" in marks and not {"h", "s", "0", "#", "[h]", "[hh]"} & set(marks)):
        return NumberFormat("date")
    if {"h", "s", "[h]", "[hh]", "[m]", "[mm]", "[s]", "[ss]"} & set(marks):
        return NumberFormat("time")
    digits = [at for at, mark in enumerate(marks) if mark in ("0", "#", "?", "general", "@")]
    if not digits:
        return GENERAL
    pattern = "".join(mark for mark in marks if mark in ("0", "#", "?", ".", ",", "e+", "e-"))
    mantissa, is_scientific, _ = pattern.partition("e")
    whole, _, decimals = mantissa.partition(".")
    return NumberFormat(
        "scientific" if is_scientific else "number",
        decimals.count("0"),
        0 if whole.count("0") < 2 or "," in whole else whole.count("0"),
        2 * marks.count("%") - 3 * (len(mantissa) - len(mantissa.rstrip(","))),
        _printed(tokens[: digits[0]]),
        _printed(tokens[digits[-1] + 1 :]),
    )


def _printed(tokens: list[str]) -> str:
    literal = (token.strip('"') if token[0] == '"' else token[-1] for token in tokens if token[0] not in "_*[.,")
    return "".join(literal).strip()


def shown_number(stored: str, format: NumberFormat, from_1904: bool = False) -> str:
    """Raises ArithmeticError or ValueError if it is no number, or no date."""
    if format == GENERAL and len(stored) <= 15 and _PLAIN.fullmatch(stored):
        return stored
    number = _KEPT.create_decimal(stored.strip())
    if not number.is_finite() or abs(number.adjusted()) > 310:
        raise ValueError(stored)
    if format.kind in ("date", "time"):
        return _moment(number, format.kind, from_1904)
    number = number.scaleb(format.shift, _WIDE).normalize(_WIDE) if number else Decimal(0)
    exponent = number.adjusted() if format.kind == "scientific" or not -16 < number.adjusted() < 20 else 0
    whole, _, decimals = f"{number.copy_abs().scaleb(-exponent, _WIDE):f}".partition(".")
    digits = f"{whole.zfill(format.width)}.{decimals.ljust(format.decimals, '0')}".rstrip(".")
    text = f"{format.before}{'-' * (number < 0)}{digits}{f'e{exponent}' * bool(exponent)}"
    return f"{text} {format.after}".rstrip()


def _moment(days: Decimal, kind: str, from_1904: bool) -> str:
    seconds = int(_WIDE.multiply(days, 86400).to_integral_value())
    if seconds < 0:
        raise ValueError(days)
    if kind == "time":
        return f"{seconds // 3600:02}:{seconds // 60 % 60:02}:{seconds % 60:02}"
    # The 1900 system counts a 29 February 1900 that never was.
    start = datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 31 if days < 60 else 30)
    return (start + timedelta(seconds=seconds)).isoformat(" ").removesuffix(" 00:00:00")
