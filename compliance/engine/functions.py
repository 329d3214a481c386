"""The functions of the rule language. Their signatures and descriptions are in rulebook/signatures.py."""

import re
from collections.abc import Callable
from functools import reduce
from typing import Any

from compliance.dossier.model import Record
from compliance.errors import Unreadable, say
from compliance.rulebook.terms import in_unit
from compliance.values import arithmetic
from compliance.values.quantity import Quantity, Range, Unknown, merge_unknown
from compliance.values.units import PLAIN

NO_VALUES = Unknown(doubts=(say("There is no value to calculate with."),))


def is_given(value: Any) -> bool:
    """A value in doubt is given; one that is absent is not."""
    kind = type(value)
    if kind is list:
        return bool(value)
    if kind is Unknown:
        return not value.absent
    if kind is Record:
        return bool(value.values)
    return value is not None


def _over_items(function: Callable[[list[Any]], Any]) -> Callable[..., Any]:
    """Takes several values or one list of them."""

    def call(*values: Any) -> Any:
        return function(values[0] if len(values) == 1 and type(values[0]) is list else list(values))

    return call


def _known(function: Callable[..., Any]) -> Callable[..., Any]:
    def call(*values: Any) -> Any:
        for value in values:
            if type(value) is Unknown:
                return merge_unknown(values)
        return function(*values)

    return call


def _sum(items: list[Any]) -> Any:
    result: Any = reduce(arithmetic.add, items) if items else NO_VALUES
    if len(items) > 2 and type(result) is not Unknown:
        result.working = ("+", tuple(items))  # flat, so that a long sum prints without deep recursion
    return result


def _total(items: list[Any]) -> Any:
    unknown = merge_unknown(items)
    known = _sum([item for item in items if type(item) is not Unknown])
    if unknown is None or type(known) is Unknown:
        return unknown or known
    cause = merge_unknown((unknown, getattr(known, "cause", None))) or unknown
    return Range(getattr(known, "low", known), None, cause, ("+", tuple(items)))


def mean(items: list[Any]) -> Any:
    return items[0] if len(items) == 1 else arithmetic.divide(_sum(items), Quantity(len(items)))


def _extreme(name: str, beats: Callable[[Any, Any], Any]) -> Callable[[list[Any]], Any]:
    def pick(items: list[Any]) -> Any:
        if len(items) < 2:
            return items[0] if items else NO_VALUES
        if unknown := merge_unknown(getattr(item, "cause", item) for item in items):
            return unknown
        best = reduce(lambda best, item: item if beats(item, best) else best, items)
        return Quantity(best.top, best.bottom, best.unit, (name, tuple(items)))

    return pick


def _of_quantity(function: Callable[..., Any]) -> Callable[..., Any]:
    def call(value: Any, *rest: Any) -> Any:
        if type(value) is Range:
            return value.cause
        if type(value) is not Quantity:
            raise Unreadable("A number is needed here.")
        return function(value, *rest)

    return _known(call)


def _round(value: Quantity, decimals: Quantity) -> Quantity:
    rounded = value.rounded(whole(decimals))
    rounded.working = ("round", (value, decimals))
    return rounded


def whole(number: Quantity) -> int:
    if number.unit is not PLAIN or number.top % number.bottom or not 0 <= number.top // number.bottom <= 1000:
        raise Unreadable("A small whole number is needed here.")
    return number.top // number.bottom


def _item(items: list[Any], position: Quantity) -> Any:
    number = whole(position)
    return items[number - 1] if 0 < number <= len(items) else NO_VALUES


def _joined(lists: list[Any]) -> Any:
    items = []
    for each in lists:
        items += each if type(each) is list else [each]
    distinct = dict.fromkeys(items)
    distinct.pop(None, None)
    return merge_unknown(distinct) or list(distinct)


def _higher_of(stated: Any, computed: Any) -> Any:
    if type(stated) is not Quantity or type(computed := getattr(computed, "low", computed)) is not Quantity:
        return stated
    return _extreme("max", arithmetic.above)([stated, computed.to(stated.unit)])


def _lower_of(stated: Any, computed: Any) -> Any:
    if type(stated) is Unknown or type(computed := getattr(computed, "high", computed)) is not Quantity:
        return stated
    if type(stated) is Range:
        is_inside = arithmetic.below(computed, stated) is not True
        return Range(stated.low, _lower_of(computed, stated.high), stated.cause) if is_inside else computed
    return _extreme("min", arithmetic.below)([stated, computed.to(stated.unit)])


def _mentions(text: str, *words: str) -> bool:
    spellings = ("[ _-]?".join(map(re.escape, re.split("[ -]", word))) for word in words)
    return re.search(rf"\b(?:{'|'.join(spellings)})", text, re.IGNORECASE) is not None


def _letters(text: str) -> str:
    return re.sub(r"(?<![0-9])[\W_]+|[\W_]+(?![0-9])", "", text.casefold())


FUNCTIONS: dict[str, Callable[..., Any]] = {
    "given": is_given,
    "review": lambda why: Unknown(doubts=(why,)),
    "known_or_above": lambda value, floor: (
        Range(floor, None, value) if type(value) is Unknown and type(floor) is Quantity else value
    ),
    "higher_of": _higher_of,
    "lower_of": _lower_of,
    "mentions": _known(_mentions),
    "as_written": lambda group, key: group.written.get(key) or group.get(key),
    "position": _known(lambda entry: Quantity(entry.number)),
    "known": lambda value: type(value) is not Unknown,
    "in_unit_of": _of_quantity(lambda value, other: in_unit(value, other.unit)),
    "count": lambda items: items if type(items) is Unknown else Quantity(len(items)),
    "sum": _over_items(_sum),
    "total": _over_items(_total),
    "mean": _over_items(mean),
    "min": _over_items(_extreme("min", arithmetic.below)),
    "max": _over_items(_extreme("max", arithmetic.above)),
    "abs": _of_quantity(lambda value: Quantity(abs(value.top), value.bottom, value.unit, ("abs", (value,)))),
    "round": _of_quantity(_round),
    "last_digit": _of_quantity(lambda value: value.places or Quantity(0, 1, value.unit)),
    "unit": _of_quantity(lambda value: value.unit.symbol),
    "any": _over_items(arithmetic.any_true),
    "all": _over_items(arithmetic.all_true),
    "same": _known(lambda left, right: _letters(left) == _letters(right)),
    "item": _known(_item),
    "first": _known(lambda items, count: items[: whole(count)]),
    "joined": _over_items(_joined),
    "without": _known(lambda items, *unwanted: [item for item in items if item not in unwanted]),
}
