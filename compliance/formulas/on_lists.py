"""Functions of lists. Those that make sense on a series take one too."""

import ast

from compliance.errors import Unreadable
from compliance.formulas import kinds
from compliance.formulas.evaluation import Value
from compliance.formulas.function import MANY, Call, Functions, all_alike, item_kinds, taking
from compliance.formulas.kinds import BARE, LIST, NUMBER, TRUTH, Kind, any_of, list_of
from compliance.formulas.on_numbers import worked
from compliance.formulas.source import listed
from compliance.values import arithmetic
from compliance.values.quantity import NO_VALUES, Quantity, Unknown, merge_unknown, whole
from compliance.values.series import Series

functions = Functions()
define = functions.define


def _counted(arguments: list[Kind]) -> Kind:
    return BARE if arguments[0].is_series else taking(LIST, gives=BARE)(arguments)


def _picked(arguments: list[Kind]) -> Kind:
    items, place = arguments
    if kinds.expect(place, NUMBER).is_series and not items.is_series and items != kinds.ANY:
        raise Unreadable("A series of positions picks only from a series.")
    return kinds.spread(kinds.single(items), place) if items.is_series else kinds.item_of(items)


@define("each(x for run in runs)", "A list.", lambda items: list_of(any_of(item_kinds(items))), "the call", (0, MANY))
def each(call: Call) -> str:
    items = call.arguments()
    if len(items) == 1 and isinstance(call.nodes[0], ast.GeneratorExp):
        return items[0]
    return call.source.let(listed(items))


@define("count(list)", "The number of items or values; of a series of conditions, how many hold.", _counted)
def count(items: Value) -> Value:
    if isinstance(items, list):
        return Quantity(len(items))
    if not isinstance(items, Series):  # one yes or no for a whole series, whose length is not known
        return Quantity(0) if items is False else NO_VALUES
    from compliance.values import along

    return worked(along.total(items) if items.is_truth else Quantity(items.count), "count", items)


@define("any(list)", "Whether at least one holds.", all_alike(TRUTH, sums_up_series=True), "items")
def any_holds(items: list[Value]) -> Value:
    found = arithmetic.any_true(items)
    return bool(found.data.any()) if type(found) is Series and len(items) == 1 else found


@define("all(list)", "Whether each holds.", all_alike(TRUTH, sums_up_series=True), "items")
def all_hold(items: list[Value]) -> Value:
    found = arithmetic.all_true(items)
    return bool(found.data.all()) if type(found) is Series and len(items) == 1 else found


@define("item(list, 1)", "One item, counting from 1. Of a series, also the values at a series of positions.", _picked)
def item(items: list[Value] | Series, place: Quantity) -> Value:
    if isinstance(items, Series):
        from compliance.values import along

        return worked(along.items_at(items, place), "item", items, place)
    return items[number - 1] if 0 < (number := whole(place)) <= len(items) else NO_VALUES


@define("first(list, 2)", "The list's first items.", taking(LIST, NUMBER))
def first(items: list[Value], number: Quantity) -> Value:
    return items[: whole(number)]


@define(
    "joined(a, b)",
    "The items of the lists (or of one list of lists). A word or an entry comes once; equal numbers are not merged.",
    lambda lists: list_of(any_of(kind.item or kind for kind in item_kinds(lists))),
    "items",
)
def joined(lists: list[Value]) -> Value:
    items: list[Value] = []
    for inner in lists:
        items += inner if type(inner) is list else [inner]
    distinct = dict.fromkeys(items)
    distinct.pop(None, None)
    return (Unknown in map(type, distinct) and merge_unknown(distinct)) or list(distinct)


@define("without(list, x)", "The list less those items.", taking(LIST), arguments=(2, MANY))
def without(items: list[Value], *unwanted: Value) -> Value:
    if Quantity not in map(type, unwanted):
        return [item for item in items if item not in unwanted]
    found = [arithmetic.contains(item, list(unwanted)) for item in items]
    return merge_unknown(found) or [item for item, is_unwanted in zip(items, found, strict=True) if not is_unwanted]
