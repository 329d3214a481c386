"""One typed value against its declaration."""

import re
from collections.abc import Sequence
from datetime import date

from compliance.errors import Unreadable, excerpt, say, suggestion
from compliance.reading.tree import fold
from compliance.values.dates import read_date
from compliance.values.decimals import for_people
from compliance.values.fields import Field
from compliance.values.numbers import Typed, read_number, split_comparison
from compliance.values.quantity import Quantity, Range, Unknown
from compliance.values.units import MASS_SHARE, PLAIN, SHARE, Unit, describe, find_unit, similar_units

MAX_TEXT = 10_000

_TRUTHS = dict.fromkeys(("yes", "true", "y", "on", "oui", "vrai"), True) | dict.fromkeys(
    ("no", "false", "n", "off", "non", "faux"), False
)
_NOT_DETECTED = re.compile(r"n\.? ?d\.?|(?:not|none) detected|non détecté|nil|bdl|< ?(?:lod|loq|dl)", re.IGNORECASE)
_BY_MASS = {"%": "% m/m", "ppm": "mg/kg"}
NO_DETECTION_LIMIT = Unknown(doubts=(say("It is reported as not detected, without a detection limit."),))
COARSE_DETECTION_LIMIT = Unknown(doubts=(say("The detection limit is too high to tell."),))
LOW_BOUND_ONLY = Unknown(doubts=(say("Only a lower bound is given, which is not enough to tell."),))


def read_scalar(field: Field, text: str) -> str | bool | date:
    """Anything but a number."""
    if field.type == "text":
        if len(text) > MAX_TEXT:
            raise Unreadable(say("The text is longer than the {limit} characters allowed.", limit=MAX_TEXT))
        text = _respelt(field, text) or text
        return text if text.isprintable() else "".join(c if c.isprintable() or c == "\n" else " " for c in text)
    if field.type == "date":
        return read_date(text)
    value = _TRUTHS.get(_respelt(field, text) or text.lower()) if field.type == "yes/no" else choice_in(field, text)
    if value is None:
        raise Unreadable(not_allowed(text, field.choices or ("yes", "no")))
    return value


def choice_in(field: Field, text: str) -> str | None:
    return field.choice_by_spelling.get(text) or field.choice_by_spelling.get(fold(text)) or _respelt(field, text)


def spelling_in(field: Field, text: str) -> str | None:
    """The declared other spelling that the text is."""
    return field.other_spellings.get("".join(text.lower().split())) if field.other_spellings else None


def _respelt(field: Field, text: str) -> str | None:
    return field.declared.spellings.get(spelling_in(field, text) or "")


def not_allowed(text: str, allowed: Sequence[str]) -> str:
    return say(
        "Found '{found}'.{hint} Allowed: {allowed}.",
        found=excerpt(text),
        hint=suggestion(text, allowed),
        allowed=", ".join(allowed),
    )


def read_measure(field: Field, text: str) -> tuple[Quantity | Range, Typed | None]:
    if field.other_spellings:
        text = _respelt(field, text) or text
    if field.detection_limit and not text[0].isdigit():
        zero = Quantity(0, 1, field.unit)
        if _NOT_DETECTED.fullmatch(text):
            return Range(zero, None, NO_DETECTION_LIMIT), None
        sign, number = split_comparison(text)
        if sign:
            typed = read_number(number)
            bound = _quantity(field, typed, text)
            if sign[0] in "<≤":
                return Range(zero, bound, COARSE_DETECTION_LIMIT), typed
            return Range(bound, field.maximum, LOW_BOUND_ONLY), typed
    typed = read_number(text)
    return _quantity(field, typed, text), typed


def _quantity(field: Field, typed: Typed, text: str) -> Quantity:
    own = field.units[0]
    unit = own if typed.unit == own.symbol else unit_for(field, typed.unit, text)
    quantity = typed.quantity(unit) if unit is own else typed.quantity(unit).to(field.kept_in(unit))
    if field.type == "count" and quantity.top % quantity.bottom:
        raise Unreadable(say("Found '{found}'. Write a whole number.", found=excerpt(text)))
    keep_within_bounds(field, quantity, text)
    return quantity


def keep_within_bounds(field: Field, quantity: Quantity, text: str = "") -> None:
    top, bottom = quantity.top, quantity.bottom
    if (bound := field.minimum) and top * bound.bottom < bound.top * bottom:
        message = say("Found '{found}'. It cannot be below {bound}.", **_beside(bound, quantity, text))
    elif (
        (bound := field.above)
        and quantity.unit.family == bound.unit.family
        and top * bound.bottom <= bound.top * bottom
    ):
        message = say("Found '{found}'. It must be above {bound}.", **_beside(bound, quantity, text))
    elif (bound := field.maximum) and top * bound.bottom > bound.top * bottom:
        message = say("Found '{found}'. It cannot be above {bound}.", **_beside(bound, quantity, text))
    else:
        return
    raise Unreadable(message)


def _beside(bound: Quantity, quantity: Quantity, text: str) -> dict[str, str]:
    return {"found": excerpt(text) or _shown(quantity), "bound": _shown(bound)}


def unit_for(field: Field, spelling: str, text: str) -> Unit:
    if unit := _unit(field, spelling):
        return unit
    if field.units == (PLAIN,):
        raise Unreadable(say("Found '{found}'. Write a number without a unit.", found=excerpt(text)))
    allowed = ", ".join(map(describe, field.units) if len(field.units) > 1 else similar_units(field.unit))
    raise Unreadable(
        say("Found '{found}'. It needs one of these units: {allowed}.", found=excerpt(text), allowed=allowed)
    )


def _unit(field: Field, spelling: str) -> Unit | None:
    unit = find_unit(spelling[:40])
    if unit is None or unit in field.units:
        return unit
    if unit is PLAIN:
        return field.unit if field.declared.bare else None
    if unit.dimension == SHARE and field.unit.dimension == MASS_SHARE and spelling.lower() in _BY_MASS:
        return find_unit(_BY_MASS[unit.symbol])
    return unit if any(other.family == unit.family for other in field.units) else None


def _shown(bound: Quantity) -> str:
    return f"{for_people(bound.top, bound.bottom)} {bound.unit.symbol}".strip()
