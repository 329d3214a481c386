"""The state of one dossier's evaluation: the variables in force, what is known so far, and the trail."""

from collections.abc import Callable
from datetime import date
from typing import Any

from compliance.dossier.model import Record
from compliance.language import Language

Env = dict[str, Any]
# An ordered set of the steps, and of the bases of the rules, that a value came from.
Trail = dict[Any, None]


class Evaluation:
    __slots__ = ("date", "env", "language", "memo", "name", "others", "read", "record", "trail")

    def __init__(self, record: Record, day: date, language: Language, name: str = "") -> None:
        self.record = record
        self.date = day
        self.language = language
        self.name = name  # of a parent, to mark its steps
        self.read: set[tuple[Record, str]] = set()  # the inputs whose value a rule has asked for
        self.env: Env = {}  # replaced, never changed, so that a step can keep it
        self.trail: Trail = {}
        self.memo: dict[Any, Any] = {}
        self.others: dict[Record, Evaluation] = {}

    def of(self, record: Record) -> "Evaluation":
        """The evaluation of another dossier that this one names, under the same law."""
        if record not in self.others:
            name = record.values.get("id") or record.path[:-1]
            self.others[record] = Evaluation(record, record.values["date"], self.language, name)
        self.others[record].read = self.read
        return self.others[record]

    def within(self, env: Env, formula: "Formula") -> Any:
        outer, self.env = self.env, env
        value = formula(self)
        self.env = outer
        return value


Formula = Callable[[Evaluation], Any]


class Row:
    """A row of a list. Its cells are evaluated when asked for, with the variables that the list was made with."""

    __slots__ = ("cells", "constants", "env", "key")

    def __init__(self, key: str, constants: dict[str, tuple[Any, Trail]], cells: dict[str, Formula], env: Env) -> None:
        self.key, self.constants, self.cells, self.env = key, constants, cells, env
