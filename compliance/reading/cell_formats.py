"""A stored number under its cell's number format, as text that loses no digit."""

import re
from datetime import datetime, timedelta
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache
from typing import NamedTuple

# A spreadsheet keeps and shows 15 digits; what a file stores beyond them is binary noise, as in 0.1 + 0.2.
_KEPT = Context(prec=15, rounding=ROUND_HALF_UP)
_WIDE = Context(prec=400)
_PLAIN = re.compile(r"-?(?:0|[1-9][0-9]*)(?:\.[0-9]*[1-9])?")
_TOKEN = re.compile(r'"[^"]*"?|\\.|[_*].|\[[^\]]*\]?|general|e[-+]|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[([<>=]{1,2}) *(-?[0-9]*\.?[0-9]+(?:e[-+]?[0-9]{1,3})?)\]")
_LABEL = re.compile(r"[^\W\d]-$")  # its hyphen is no sign
_SIGNS = "+-−–"
_PLACES = ("0", "#", "?", ".", ",", "e+", "e-", "/")

BUILT_IN = {
    **{41: '0;(0);"-"', 43: '0.00;(0.00);"-"', 48: "0.0E+0"},
    **{1: "0", 2: "0.00", 3: "0", 4: "0.00", 9: "0%", 10: "0.00%", 11: "0.00E+00", 39: "0.00", 40: "0.00"},
    **dict.fromkeys((14, 15, 16, 17, 22, *range(27, 32), 36, *range(50, 59)), "yyyy-mm-dd"),
    **dict.fromkeys((18, 19, 20, 21, 32, 33, 34, 35, 45, 46, 47), "h:mm:ss"),
}


class Section(NamedTuple):
    """The part of a format between semicolons."""

    kind: str = "number"  # number, scientific, date, time, or other: it does not show the number
    decimals: int = 0  # shown even if they are zeros
    width: int = 0  # digits before the point, padded with zeros
    shift: int = 0  # the power of ten by which the shown number differs from the stored one
    before: str = ""
    after: str = ""  # a per cent sign, or a unit that the format prints
    condition: tuple[str, Decimal] | None = None


class NumberFormat(NamedTuple):
    sections: tuple[Section, ...] = (Section(),)
    text: Section = Section()

    @property
    def is_plain(self) -> bool:
        """It changes no more than the number of digits."""
        sections = (*self.sections, self.text)
        return not any(s.kind not in ("number", "scientific") or s.shift or s.before or s.after for s in sections)


GENERAL = NumberFormat()


@lru_cache(maxsize=256)
def number_format(code: str) -> NumberFormat:
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:255]):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    text = _section(parts.pop()) if len(parts) > 3 or "@" in parts[-1] else Section()
    format = NumberFormat(tuple(map(_section, parts[:3])) or (text,), text)
    return format if code and format != GENERAL else GENERAL


def _section(tokens: list[str]) -> Section:
    marks = [token.lower() for token in tokens]
    condition = next(((m[1], Decimal(m[2])) for mark in marks if (m := _CONDITION.fullmatch(mark))), None)
    if {"y", "d"} & set(marks) or ("m" in marks and not {"h", "s", "0", "#", "[h]", "[hh]"} & set(marks)):
        return Section("date", condition=condition)
    if {"h", "s", "[h]", "[hh]", "[m]", "[mm]", "[s]", "[ss]"} & set(marks):
        return Section("time", condition=condition)
    digits = [at for at, mark in enumerate(marks) if mark in ("0", "#", "?", "general", "@")]
    if not digits or _printed([t for t in tokens[digits[0] : digits[-1]] if t.lower() not in _PLACES]):
        return Section("other", condition=condition)
    mantissa, is_scientific, _ = "".join(mark for mark in marks if mark in _PLACES[:-1]).partition("e")
    whole, _, decimals = mantissa.partition(".")
    return Section(
        "scientific" if is_scientific else "number",
        decimals.count("0"),
        0 if whole.count("0") < 2 or "," in whole else whole.count("0"),
        2 * marks.count("%") - 3 * sum(len(part) - len(part.rstrip(",")) for part in (whole, decimals)),
        _printed(tokens[: digits[0]]),
        _printed(tokens[digits[-1] + 1 :]),
        condition,
    )


def _printed(tokens: list[str]) -> str:
    # [$€-407] prints its symbol; other brackets hold a colour or a condition.
    quoted = ('"' + token[2:-1].partition("-")[0] if token[:2] == "[$" else token for token in tokens)
    return "".join(t.strip('"') if t[0] == '"' else t[-1] for t in quoted if t[0] not in "_*[.,").strip()


def shown_text(stored: str, format: NumberFormat) -> str:
    """Raises ValueError if the format hides it."""
    if format.text.kind != "number":
        raise ValueError(stored)
    return f"{format.text.before}{stored} {format.text.after}".rstrip()


def shown_number(stored: str, format: NumberFormat, from_1904: bool = False) -> str:
    """Raises ArithmeticError or ValueError if it is no number or no date, or the format hides it or its sign."""
    if format is GENERAL and len(stored) <= 15 and _PLAIN.fullmatch(stored):
        return stored
    number = _KEPT.create_decimal(stored.strip())
    if not number.is_finite() or abs(number.adjusted()) > 310:
        raise ValueError(stored)
    section, adds_minus = _section_for(number, format.sections)
    if section.kind in ("date", "time"):
        return _moment(number, section.kind, from_1904)
    before, after = section.before, section.after
    if number < 0 and before.endswith("(") and ")" in after:
        before, after = before[:-1] + "-", after.replace(")", "", 1).strip()
    elif after in ("-", "−"):
        before, after = before + "-", ""
    label = before if _LABEL.search(before) else before.rstrip(_SIGNS + " ")
    minuses = sum(sign in _SIGNS[1:] for sign in before[len(label) :]) + (number < 0 and adds_minus)
    if section.kind == "other" or (number and minuses != (number < 0)) or (number < 0 and "+" in before):
        raise ValueError(stored)
    number = number.scaleb(section.shift, _WIDE).normalize(_WIDE) if number else Decimal(0)
    exponent = number.adjusted() if section.kind == "scientific" or not -16 < number.adjusted() < 20 else 0
    whole, _, decimals = f"{number.copy_abs().scaleb(-exponent, _WIDE):f}".partition(".")
    digits = f"{whole.zfill(section.width)}.{decimals.ljust(section.decimals, '0')}".rstrip(".")
    return f"{label}{'-' * (number < 0)}{digits}{f'e{exponent}' * bool(exponent)} {after}".rstrip()


def _section_for(number: Decimal, sections: tuple[Section, ...]) -> tuple[Section, bool]:
    """And whether a spreadsheet adds the minus sign, which a section for negative numbers alone must print itself."""
    usual = {1: ["<=>"], 2: [">=", "<=>" if sections[0].condition else "<"], 3: [">", "<", "<=>"]}
    for section, implied in zip(sections, usual[len(sections)], strict=True):
        signs, bound = section.condition or (implied, 0)
        if "<=>"[(number >= bound) + (number > bound)] in signs:
            return section, ">" in signs or bound > 0 or (bound == 0 and "=" in signs)
    raise ValueError(number)


def _moment(days: Decimal, kind: str, from_1904: bool) -> str:
    seconds = int(_WIDE.multiply(days, 86400).to_integral_value())
    if seconds < 0:
        raise ValueError(days)
    if kind == "time":
        return f"{seconds // 3600:02}:{seconds // 60 % 60:02}:{seconds % 60:02}"
    # The 1900 system counts a 29 February 1900 that never was.
    start = datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 31 if days < 60 else 30)
    return (start + timedelta(seconds=seconds)).isoformat(" ").removesuffix(" 00:00:00")
