"""What is known of a formula's value before any dossier is seen."""

from collections.abc import Iterable
from datetime import date
from functools import lru_cache, reduce
from typing import NamedTuple

from compliance.errors import Unreadable, say
from compliance.values.fields import Field
from compliance.values.quantity import Quantity
from compliance.values.units import PLAIN, Unit, describe


class Kind(NamedTuple):
    name: str
    unit: Unit | None = None  # of a number; None if it varies
    words: frozenset[str] | None = None  # those that a word can be; None if any
    item: "Kind | None" = None  # of a list
    field: Field | None = None  # of a group of inputs
    is_series: bool = False  # of numbers, or of yes and no


ANY = Kind("anything")
NOTHING = Kind("no value")
NUMBER = Kind("a number")
BARE = Kind("a number", PLAIN)
WORD = Kind("a word")
TRUTH = Kind("yes or no")
DATE = Kind("a date")
LIST = Kind("a list", item=ANY)
GROUP = Kind("a group of inputs")
ROW = Kind("a row of a list")
DOSSIER = Kind("a dossier")


def number(unit: Unit | None) -> Kind:
    return Kind(NUMBER.name, unit)


def word(words: Iterable[str]) -> Kind:
    return Kind(WORD.name, words=frozenset(words))


def list_of(item: Kind) -> Kind:
    return Kind(LIST.name, item=item)


def spread(kind: Kind, *operands: Kind) -> Kind:
    """What is worked out from a series, value by value, is one."""
    return kind._replace(is_series=True) if any(operand.is_series for operand in operands) else kind


def single(kind: Kind) -> Kind:
    return kind._replace(is_series=False)


def of_constant(value: object) -> Kind:
    if isinstance(value, Quantity):
        return number(value.unit)
    if isinstance(value, str):
        return word([value])
    if isinstance(value, list):
        return list_of(word(value))
    if value is None or isinstance(value, bool | date):
        return NOTHING if value is None else TRUTH if isinstance(value, bool) else DATE
    raise Unreadable(f"'{value}' is not allowed in a formula.")


def of_field(field: Field) -> Kind:
    if field.type == "number":
        return number(field.unit if len(field.units) == 1 else None)
    if field.type in ("choice", "choices"):
        return word(field.choices) if field.type == "choice" else list_of(word(field.choices))
    group = Kind(GROUP.name, field=field)
    others = {"count": BARE, "text": WORD, "date": DATE, "yes/no": TRUTH}
    return {**others, "list": list_of(group), "dossiers": list_of(DOSSIER)}.get(field.type, group)


@lru_cache(maxsize=256)
def members(field: Field) -> dict[str, Kind]:
    """The keys of a group; of a list's entry, those of every variant."""
    found: dict[str, Kind] = {}
    for group in (field, *field.variants.values()):
        for key, child in group.fields.items():
            is_series = field.type == "series" and child.is_column
            found[key] = either(found.get(key, NOTHING), of_field(child))._replace(is_series=is_series)
    return found


def either(left: Kind, right: Kind) -> Kind:
    """The kind of a value that is one or the other."""
    if left == right or right == NOTHING:
        return left
    if left == NOTHING:
        return right
    if left.name != right.name:
        return ANY
    if left.item and right.item:
        return list_of(either(left.item, right.item))
    if left.words is not None and right.words is not None:
        return left if left.words >= right.words else word(left.words | right.words)
    if left.unit and right.unit and left.unit.dimension == right.unit.dimension:
        return left
    return left if left.field else Kind(left.name)


def any_of(kinds: Iterable[Kind]) -> Kind:
    return reduce(either, kinds, NOTHING)


def expect(kind: Kind, wanted: Kind) -> Kind:
    if kind.name not in (wanted.name, ANY.name, NOTHING.name):
        raise Unreadable(f"Expected {wanted.name}, found {kind.name}.")
    return kind if kind.name == wanted.name else wanted


def item_of(kind: Kind) -> Kind:
    return expect(kind, LIST).item or ANY


def alike(left: Kind, right: Kind) -> Kind:
    """Two values that are added, compared or stand in for each other."""
    if left.name in (ANY.name, NOTHING.name):
        return right
    expect(right, left)
    if left.unit and right.unit and left.unit.dimension != right.unit.dimension:
        raise Unreadable(
            say("The units do not match: {one} and {other}.", one=describe(left.unit), other=describe(right.unit))
        )
    return left if left.unit or not right.unit else right
