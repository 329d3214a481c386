"""The state of one dossier's evaluation: the variables in force, what is known so far, and the trail."""

from collections.abc import Callable, Sequence
from datetime import date
from typing import Any, final

from compliance.translation import Language
from compliance.values.quantity import Quantity, Range, Unknown
from compliance.values.records import Record
from compliance.values.series import Series


@final
class Row:
    """A row of a list. Its cells are evaluated when asked for, with the variables that the list was made with."""

    __slots__ = ("cells", "constants", "env", "key")

    def __init__(
        self, key: str, constants: "dict[str, tuple[Value, Trail]]", cells: "dict[str, Formula]", env: "Env"
    ) -> None:
        self.key, self.constants, self.cells, self.env = key, constants, cells, env

    @staticmethod
    def of(key: str, values: "Env") -> "Row":
        return Row(key, {name: (value, {}) for name, value in values.items()}, {}, {})


# `None` is the law giving no value. The only sequence besides text is a list.
Value = Quantity | Range | Series | Unknown | Record | Row | bool | date | None | str | Sequence["Value"]
Env = dict[str, Value]
# An ordered set of the steps, and of the bases of the rules, that a value came from.
Trail = dict[object, None]
Memo = dict[object, tuple[Value, Trail]]  # by rule and the values of its variables


class Evaluation:
    __slots__ = (
        "constants", "date", "decisions", "env", "findings", "indexes", "language", "memo", "name", "others",
        "read", "record", "relied_on", "trail",
    )  # fmt: skip

    def __init__(self, record: Record, day: date, language: Language, name: str = "") -> None:
        self.record = record
        self.date = day
        self.language = language
        self.name = name  # of a parent, to mark its steps
        self.env: Env = {}  # replaced, never changed, so that a finding can keep it
        self.trail: Trail = {}
        self.relied_on: Trail = {}  # the trails of everything that was reported
        self.read: set[tuple[Record, str]] = set()  # the inputs whose value a rule has asked for
        self.memo: Memo = {}
        self.constants: Memo = {}  # of the rules that read nothing of a dossier
        self.indexes: dict[object, dict[object, list[Record]]] = {}  # of lists of entries, for `matching`
        self.findings: dict[object, list[Any]] = {}  # by check; also the decisions on them
        self.others: dict[Record, Evaluation] = {}
        self.decisions: list[Record] | None = None  # the authority's, in place of the dossier's own

    def of(self, record: Record) -> "Evaluation":
        """The evaluation of another dossier that this one names: on its own date, under the same law."""
        if record not in self.others:
            name, day = record.values.get("id") or record.path[:-1], record.values["date"]
            assert isinstance(day, date)
            self.others[record] = Evaluation(record, day, self.language, str(name))
        other = self.others[record]
        other.read, other.trail, other.env, other.decisions = self.read, self.trail, self.env, self.decisions
        return other

    def within(self, env: Env, formula: "Formula") -> Value:
        outer, self.env = self.env, env
        value = formula(self)
        self.env = outer
        return value


Formula = Callable[[Evaluation], Value]


def as_list(value: Value) -> list[Value]:
    return value if isinstance(value, list) else [value]
