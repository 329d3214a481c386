"""The one module that touches durable-rules.

Its high-level API gives wrong answers without an error: its timer threads race, joins crash, absent
properties and strings satisfy comparisons, and batches drop facts. So this uses the C engine alone, with
one flat fact of integers at a time, in small rulesets, and a sentinel rule that proves each drain complete.
"""

import json
from collections.abc import Iterator, Sequence
from itertools import count
from threading import RLock
from weakref import finalize

import durable_rules_engine as engine

from compliance.engine.patterns import Fact, Pattern
from compliance.errors import InternalError

MAX_RULES = 60
MAX_TESTS = 400
MAX_ALTERNATIVES = 50
SENTINEL = "end"

_lock = RLock()  # re-entrant: a finaliser may run while it is held
_names = count()


class DurableMatcher:
    def __init__(self, patterns: Sequence[Pattern], width: int) -> None:
        self.template = '{"id":1,"s":1' + "".join(f',"p{p}":%d' for p in range(width)) + "}"
        self.rulesets = [_Ruleset(chunk) for chunk in _chunks(patterns)]

    def __call__(self, fact: Fact) -> list[int]:
        text = self.template % fact
        with _lock:
            return sorted([row for ruleset in self.rulesets for row in ruleset.fired(text)])


def _split(pattern: Pattern) -> Iterator[Pattern]:
    """Patterns that together accept the same facts, none with too many alternatives."""
    for position, codes in pattern.items():
        if len(codes) > MAX_ALTERNATIVES:
            ordered = sorted(codes)
            for start in range(0, len(ordered), MAX_ALTERNATIVES):
                yield from _split({**pattern, position: frozenset(ordered[start : start + MAX_ALTERNATIVES])})
            return
    if all(pattern.values()):
        yield pattern


def _chunks(patterns: Sequence[Pattern]) -> Iterator[list[tuple[int, Pattern]]]:
    chunk: list[tuple[int, Pattern]] = []
    tests = 1
    for row, whole in enumerate(patterns):
        for pattern in _split(whole):
            size = max(1, sum(map(len, pattern.values())))
            if chunk and (len(chunk) + 1 >= MAX_RULES or tests + size > MAX_TESTS):
                yield chunk
                chunk, tests = [], 1
            chunk.append((row, pattern))
            tests += size
    if chunk:
        yield chunk


def _rule(pattern: Pattern) -> dict[str, object]:
    tests: list[object] = []
    for position, codes in pattern.items():
        alternatives = [{f"p{position}": code} for code in sorted(codes)]
        tests.append({"$or": alternatives} if len(alternatives) > 1 else alternatives[0])
    return {"all": [{"m": {"$and": tests or [{"s": 1}]}}]}


def _delete(handle: int) -> None:
    with _lock:
        engine.delete_ruleset(handle)


class _Ruleset:
    def __init__(self, chunk: list[tuple[int, Pattern]]) -> None:
        self.rows = {f"r{position}": row for position, (row, _) in enumerate(chunk)}
        rules = {name: _rule(pattern) for name, (_, pattern) in zip(self.rows, chunk, strict=True)}
        self.definition = json.dumps({**rules, SENTINEL: {"pri": 1, **_rule({})}})
        self._build()

    def _build(self) -> None:
        with _lock:
            self.handle = engine.create_ruleset(f"t{next(_names)}", self.definition)
        self._release = finalize(self, _delete, self.handle)
        self._release.atexit = False

    def fired(self, fact: str) -> list[int]:
        try:
            code, state = engine.assert_fact(self.handle, fact)
            started = engine.start_action_for_state(self.handle, state) if code == 0 else None
            action = started[1] if started else None
            names = []
            while action:
                names.append(action[2 : action.index('"', 2)])
                action = engine.complete_and_start_action(self.handle, state)
            if names[-1:] == [SENTINEL] and engine.retract_fact(self.handle, fact)[0] == 0:
                return [self.rows[name] for name in names[:-1]]
            reason = f"return code {code}, rules fired {names}"
        except engine.error as error:
            reason = str(error)
        self._release()
        self._build()
        raise InternalError(f"durable-rules did not finish a match: {reason}")
