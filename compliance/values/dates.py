"""Dates as people type them."""

import re
from contextlib import suppress
from datetime import date

from compliance.errors import Unreadable, excerpt, say

_MONTHS = (
    "january janvier januar",
    "february février fevrier februar",
    "march mars märz",
    "april avril",
    "may mai",
    "june juin juni",
    "july juillet juli",
    "august août aout",
    "september septembre",
    "october octobre oktober",
    "november novembre",
    "december décembre decembre dezember",
)
_MIDDAY = re.compile(r"[t ]\s*[0-9]{1,2}:[0-9]{2}[0-9:.]*\s*(z|[ap]m|[-+][0-9:]+)?$")


def read_date(text: str) -> date:
    """Any spelling that has one meaning. 03/04/2013 has two and is refused; with points the day comes first."""
    if len(text) == 10 and text[4] == text[7] == "-":
        with suppress(ValueError):
            return date.fromisoformat(text)
    cleaned = _MIDDAY.sub("", text.strip().lower()[:60])
    cleaned = re.sub(r"^([0-9]{4})([0-9]{2})([0-9]{2})$", r"\1-\2-\3", cleaned)
    parts = re.split(r"[-/.,\s]+", re.sub(r"(?<=[0-9])(st|nd|rd|th|er)\b", "", cleaned).strip(" ."))
    readings = sorted({day for order in _orders(parts, cleaned) if (day := _day(*order))})
    if len(readings) == 1:
        return readings[0]
    if readings:
        raise Unreadable(
            say(
                "The date '{found}' could mean {first} or {second}. Write one of those.",
                found=excerpt(text),
                first=readings[0],
                second=readings[1],
            )
        )
    raise Unreadable(say("Found '{found}', which is not a date. Write year-month-day.", found=excerpt(text)))


def _orders(parts: list[str], text: str) -> list[tuple[str, str, str]]:
    if len(parts) != 3:
        return []
    first, second, third = parts
    if len(first) == 4 and first.isdigit():
        return [(first, second, third)]
    if "." in text and first.isdigit():
        return [(third, second, first)]
    return [(third, second, first), (third, first, second)]


def _day(year: str, month: str, day: str) -> date | None:
    named = [n for n, names in enumerate(_MONTHS, 1) if any(name.startswith(month) for name in names.split())]
    try:
        number = named[0] if len(month) >= 3 and len(named) == 1 else int(month)
        return date(int(year), number, int(day)) if len(year) == 4 else None
    except (ValueError, OverflowError):
        return None
