"""The state of one dossier's evaluation: the variables in force, what is known so far, and the trail."""

from collections.abc import Callable
from datetime import date
from typing import Any

from compliance.dossier.model import Record
from compliance.language import Language
from compliance.values.quantity import Unknown

Env = dict[str, Any]
# An ordered set of the steps, and of the bases of the rules, that a value came from.
Trail = dict[Any, None]


class Choices(dict[str, Any]):
    """A dossier's single values by path, in a form that can be a key. One that is absent is a tuple."""

    def __init__(self, record: Record, day: date) -> None:
        super().__init__(date=day)
        self.record = record

    def __missing__(self, path: str) -> Any:
        value: Any = self.record
        for key in path.split("."):
            value = value.get(key) if type(value) is Record else value
        self[path] = tuple(value) if type(value) is list else value.absent if type(value) is Unknown else value
        return self[path]


class Evaluation:
    __slots__ = ("choices", "date", "env", "language", "memo", "name", "others", "record", "trail", "voice")

    def __init__(self, record: Record, day: date, language: Language, name: str = "") -> None:
        self.record = record
        self.date = day
        self.language = language
        self.name = name  # of a parent, to mark its steps
        self.voice = (language, name)  # what the wording of its steps depends on
        self.choices = Choices(record, day)
        self.env: Env = {}  # replaced, never changed, so that a step can keep it
        self.trail: Trail = {}
        self.memo: dict[Any, Any] = {}
        self.others: dict[Record, Evaluation] = {}

    def of(self, record: Record) -> "Evaluation":
        """The evaluation of another dossier that this one names, under the same law."""
        if record not in self.others:
            name = record.values.get("id") or record.path[:-1]
            self.others[record] = Evaluation(record, record.values["date"], self.language, name)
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
