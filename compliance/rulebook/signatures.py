"""The functions that formulas may call: what each takes, what it gives, and how it is described."""

from collections.abc import Callable
from functools import reduce
from typing import NamedTuple

from compliance.rulebook import kinds
from compliance.rulebook.kinds import BARE, NOTHING, NUMBER, TRUTH, WORD, Kind, any_of, expect, item_of, list_of

MANY = 99


class Signature(NamedTuple):
    usage: str
    meaning: str
    arguments: tuple[int, int]
    kind: Callable[[list[Kind]], Kind]


def _items(arguments: list[Kind]) -> list[Kind]:
    """Several values, or one list of them."""
    return [kind.item or kind for kind in arguments] if len(arguments) == 1 else arguments


def _alike(arguments: list[Kind]) -> Kind:
    return reduce(kinds.alike, _items(arguments))


def _numbers(arguments: list[Kind]) -> Kind:
    return expect(_alike(arguments), NUMBER)


def _truths(arguments: list[Kind]) -> Kind:
    return expect(_alike(arguments), TRUTH)


def _taking(*wanted: Kind, gives: Kind | None = None) -> Callable[[list[Kind]], Kind]:
    """Gives `gives`, or else the kind of the first argument."""

    def kind(arguments: list[Kind]) -> Kind:
        checked = [expect(argument, want) for argument, want in zip(arguments, wanted, strict=False)]
        return gives or checked[0]

    return kind


LIST = kinds.LIST
SIGNATURES = {
    "given": Signature(
        "given(x)",
        "Whether the dossier gives the input x. For a rule's value write `x != none`.",
        (1, 1),
        lambda _: TRUTH,
    ),
    "left_out": Signature(
        "left_out(regeneration, pollutant)",
        "Whether the group is given without this key. A key written with no value is not left out.",
        (2, 2),
        _taking(kinds.GROUP, WORD, gives=TRUTH),
    ),
    "either": Signature("either(a, b)", "The first that is given; if none is, the last.", (2, MANY), any_of),
    "review": Signature('review("why")', "A value that a person must settle.", (1, 1), _taking(WORD, gives=NOTHING)),
    "known_or_above": Signature(
        "known_or_above(x, 1)", "x; if it is unknown, a value known only to be at least the second.", (2, 2), _numbers
    ),
    "higher_of": Signature(
        "higher_of(stated, computed)", "The stated value, or the computed if it is known and higher.", (2, 2), _numbers
    ),
    "lower_of": Signature(
        "lower_of(stated, computed)", "The stated value, or the computed if it is known and lower.", (2, 2), _numbers
    ),
    "mentions": Signature(
        'mentions(text, "de-NOx")', "Whether a word of the text starts so.", (2, MANY), _taking(WORD, gives=TRUTH)
    ),
    "as_written": Signature(
        'as_written(vehicle, "category")',
        "A choice in the spelling that the dossier uses.",
        (2, 2),
        _taking(kinds.GROUP, WORD, gives=WORD),
    ),
    "unusual_inputs": Signature(
        "unusual_inputs()",
        "A row for each value outside its usual range, with `name`, `part`, `entry`, `is_low` and `description`.",
        (0, 0),
        lambda _: list_of(kinds.ROW),
    ),
    "lowest_usual": Signature(
        "lowest_usual(run, pollutant)", "The low end of an input's usual range.", (2, 2), lambda _: NUMBER
    ),
    "highest_usual": Signature(
        "highest_usual(run, pollutant)", "The high end of an input's usual range.", (2, 2), lambda _: NUMBER
    ),
    "known": Signature(
        "known(x)", "Whether x can be told: nothing that it needs is absent or in doubt.", (1, 1), lambda _: TRUTH
    ),
    "in_unit_of": Signature(
        "in_unit_of(x, y)",
        "x in the unit of y; a bare x takes that unit.",
        (2, 2),
        lambda args: expect(args[1], NUMBER),
    ),
    "count": Signature("count(list)", "The number of items.", (1, 1), _taking(LIST, gives=BARE)),
    "sum": Signature("sum(list)", "The sum; unknown if any term is.", (1, MANY), _numbers),
    "total": Signature(
        "total(a, b)", "A sum of amounts, at least that of the known terms if some are absent.", (1, MANY), _numbers
    ),
    "mean": Signature("mean(list)", "The arithmetic mean.", (1, MANY), _numbers),
    "min": Signature("min(list)", "The least.", (1, MANY), _numbers),
    "max": Signature("max(list)", "The greatest.", (1, MANY), _numbers),
    "abs": Signature("abs(x)", "The size without the sign.", (1, 1), _numbers),
    "round": Signature("round(x, 1)", "Rounded half away from zero.", (2, 2), _taking(NUMBER, NUMBER)),
    "last_digit": Signature("last_digit(x)", "One unit of the last digit typed: 0.1 g for 4.2 g.", (1, 1), _numbers),
    "unit": Signature("unit(x)", "The unit of x, as a word.", (1, 1), _taking(NUMBER, gives=WORD)),
    "any": Signature("any(list)", "Whether at least one holds.", (1, MANY), _truths),
    "all": Signature("all(list)", "Whether each holds.", (1, MANY), _truths),
    "same": Signature(
        "same(a, b)", "Equal texts, apart from case and punctuation.", (2, 2), _taking(WORD, WORD, gives=TRUTH)
    ),
    "each": Signature("each(x for run in runs)", "A list.", (0, MANY), lambda args: list_of(any_of(_items(args)))),
    "item": Signature("item(list, 1)", "One item, counting from 1.", (2, 2), lambda args: item_of(args[0])),
    "first": Signature("first(list, 2)", "The list's first items.", (2, 2), _taking(LIST, NUMBER)),
    "joined": Signature(
        "joined(a, b)",
        "The items of the lists (or of one list of lists), each once.",
        (1, MANY),
        lambda args: list_of(any_of(kind.item or kind for kind in _items(args))),
    ),
    "without": Signature("without(list, x)", "The list less those items.", (2, MANY), _taking(LIST)),
    "matching": Signature(
        "matching(tests, fuel=fuel)", "The entries whose keys have these values.", (1, 1), _taking(LIST)
    ),
    "entry": Signature(
        "entry(declared, fuel=fuel)",
        "The first such entry, or a blank one whose keys are all absent.",
        (1, 1),
        lambda args: item_of(args[0]),
    ),
    "position": Signature("position(run)", "An entry's number among those like it.", (1, 1), lambda _: BARE),
    "choices": Signature("choices(stage)", "The words that an input allows.", (1, 1), lambda args: list_of(args[0])),
}
