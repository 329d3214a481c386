"""Keeps the functions written for a state of the law between runs. Writing them takes longer than twenty checks."""

import marshal
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from datetime import date
from functools import cached_property
from pickle import PicklingError
from types import FunctionType, NoneType
from typing import Any

from compliance import store
from compliance.engine.matcher import matcher_name
from compliance.engine.patterns import Fact, Selection
from compliance.formulas.compiler import OPERATORS
from compliance.formulas.library import FUNCTIONS
from compliance.formulas.source import BUILT_IN, Compiled, Later
from compliance.formulas.wording import Heading
from compliance.rulebook.law import Law
from compliance.rulebook.tables import Cell
from compliance.values.quantity import Quantity
from compliance.values.units import Unit

MAX_SELECTIONS = 2000  # a register may hold any number of different vehicles

Name = tuple[object, ...]

# A copy of one of these is as good as the original. Functions and classes are stored by their names.
_COPIED = (NoneType, int, str, bytes, tuple, list, dict, date, Quantity, Unit, Heading, Cell, Later, FunctionType, type)


class Remade:
    """Its `__reduce__` says how it is made anew from what the law owns."""


class StoredFunctions:
    """Each is its bytecode and the objects that it refers to. Without a `key`, nothing is stored."""

    def __init__(self, program: object, law: Law, key: str) -> None:
        self._program, self._law, self._key = program, law, key and f"functions {key}"
        self._packed: dict[Name, bytes]
        self._selections: dict[Name, Selection]
        self._packed, self._selections = (store.fetch(self._key, tuple) if key else None) or ({}, {})

    def find(self, name: Name) -> Compiled | None:
        if name in self._packed:
            with suppress(Exception):  # whatever is wrong with it, it can be written again
                code, objects = store.unpacked(self._packed[name], self._named)
                return FunctionType(marshal.loads(code), objects)
        return None

    def get(self, name: Name, write: Callable[[], Compiled]) -> Compiled:
        return self.find(name) or self.add(name, write())

    def add(self, name: Name, function: Compiled) -> Compiled:
        """Within one law, `name` must settle the function. It must not have been called yet."""
        if not self._key:
            return function
        with suppress(PicklingError, AttributeError):  # the latter for a function that has no name of its own
            parts = marshal.dumps(function.__code__), function.__globals__
            self._packed[name] = store.packed(parts, self._name_of)
        return function

    def selection(self, table: str, fact: Fact, select: Callable[[Fact], Selection]) -> Selection:
        """What the matcher says of a fact. Building its rulesets would take a tenth of a short run."""
        key = matcher_name(), table, fact
        found = self._selections.get(key) or select(fact)
        if len(self._selections) < MAX_SELECTIONS:
            self._selections[key] = found
        return found

    @contextmanager
    def keeping(self) -> Iterator[None]:
        """Stores those that are written within. Selections go along, but are not worth a write of their own."""
        known = len(self._packed)
        yield
        if len(self._packed) > known:
            store.keep(self._key, (self._packed.copy(), self._selections.copy()))

    @cached_property
    def _owned(self) -> dict[str, Mapping[Any, object]]:
        """What a function must refer to itself, and not to a copy: by kind, and then by key."""
        law, terms = self._law, self._law.checked.terms
        return {
            "single": {"program": self._program, "built in": BUILT_IN},
            "operator": {sign.__name__: code for sign, code in OPERATORS.items()},
            "function": {name: function.code for name, function in FUNCTIONS.items()},
            "input": law.inputs.fields,
            "rule": law.rules,
            "term": terms,
            "column": {(name, at): each for name in terms for at, each in enumerate(terms[name].conditions)},
            "basis": law.citer.known,
        }

    def _named(self, name: tuple[str, object]) -> object:
        return self._owned[name[0]][name[1]]

    @cached_property
    def _names(self) -> dict[int, Name]:
        return {id(part): (kind, key) for kind, parts in self._owned.items() for key, part in dict(parts).items()}

    def _name_of(self, part: object) -> Name | None:
        name = self._names.get(id(part))
        if name is None and not isinstance(part, (*_COPIED, Remade)):
            raise PicklingError(type(part))
        return name
