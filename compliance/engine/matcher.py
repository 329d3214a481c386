"""Finds the rows of a table that a fact satisfies."""

import os
from collections.abc import Callable, Sequence
from functools import cache
from importlib.util import find_spec
from weakref import WeakValueDictionary

from compliance.engine.patterns import Fact, Pattern
from compliance.errors import InvalidInput, Problem

Matcher = Callable[[Fact], list[int]]

DURABLE = "durable-rules"
PLAIN = "plain"

_in_use: WeakValueDictionary[tuple[object, ...], Matcher] = WeakValueDictionary()


def plain_matcher(patterns: Sequence[Pattern]) -> Matcher:
    def match(fact: Fact) -> list[int]:
        return [row for row, pattern in enumerate(patterns) if all(fact[p] in codes for p, codes in pattern.items())]

    return match


@cache
def matcher_name() -> str:
    """durable-rules wherever it works, unless COMPLIANCE_MATCHER says `plain`."""
    wanted = os.environ.get("COMPLIANCE_MATCHER", DURABLE)
    if wanted not in (DURABLE, PLAIN):
        raise InvalidInput(Problem(f"COMPLIANCE_MATCHER is '{wanted}'. Allowed: {DURABLE}, {PLAIN}."))
    if wanted == PLAIN or find_spec("durable_rules_engine") is None:
        return PLAIN
    try:
        import durable_rules_engine  # noqa: F401
    except ImportError:  # built for 3.13 without the flag that it needs there
        return PLAIN
    return DURABLE


def make_matcher(patterns: Sequence[Pattern], width: int) -> Matcher:
    if matcher_name() == PLAIN:
        return plain_matcher(patterns)
    from compliance.engine.durable import DurableMatcher

    # A ruleset is slow to build and takes half a megabyte, and many small tables have the same codes.
    key = (width, *[tuple(pattern.items()) for pattern in patterns])
    return _in_use.get(key) or _in_use.setdefault(key, DurableMatcher(patterns, width))
