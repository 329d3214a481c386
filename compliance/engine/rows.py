"""The engine for many rows that each tell little of a vehicle. Start at `row_judge`."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from datetime import date
from functools import partial
from operator import itemgetter, not_
from typing import Generic, NamedTuple, TypeVar

from compliance.engine.checks import UNDECIDED, compiled_check
from compliance.engine.outputs import bases_in
from compliance.engine.program import Program
from compliance.engine.result import Finding
from compliance.engine.row_memo import RowMemo
from compliance.engine.row_records import Inputs, add_entry, record_of
from compliance.errors import InvalidRules, Unreadable
from compliance.formulas.evaluation import Env, Evaluation, Formula, Value
from compliance.rulebook.citations import Basis
from compliance.rulebook.definitions import Definition
from compliance.rulebook.law import Law
from compliance.rulebook.models import Check
from compliance.translation import Language
from compliance.values.quantity import Quantity, Unknown
from compliance.values.records import Given

ANSWERS_KEPT = 10_000  # of each question, so that memory stays flat

Row = Sequence[Quantity | None]  # equal cells should be one object, or no answer is found again
# A row, and last where its gaps are. Every answer depends on those, as `given` tells a gap without reading.
Cells = Sequence[object]
Answer = TypeVar("Answer")


class Case(NamedTuple):
    """One way that the unknown facts may be, and a rule's value then. It holds only those that the rule asked for."""

    facts: Mapping[str, Given | None]
    value: object
    bases: tuple[Basis, ...] = ()


class Found(NamedTuple):
    finding: Finding
    bases: tuple[Basis, ...]  # of all that bore on its check


class Shape(NamedTuple):
    """The dossier that rows are put in."""

    inputs: Inputs
    entries: Mapping[str, Inputs] = {}  # by their kind, such as `tests.type1`
    columns: Sequence[tuple[str, str] | None] = ()  # for each cell that it holds: the kind of entry, and the key there


def row_judge(law: Law, day: date, language: Language) -> "RowJudge":
    """Judges rows under one law. Rows under another pack take a judge of their own."""
    return RowJudge(Program.of(law), day, language)


class RowJudge:
    def __init__(self, program: Program, day: date, language: Language) -> None:
        self._program, self._law, self._day, self._language = program, program.law, day, language
        self.wording = program.wording(language)

    def cases(
        self, rule: str, known: Inputs, open_facts: Mapping[str, Sequence[Given]], **variables: Value
    ) -> list[Case]:
        """The rule is asked with the open facts absent. Whichever it then asks for is tried with each of its values."""
        formula = self._program.term(self._law.checked.terms[rule])

        def explore(chosen: Inputs) -> list[Case]:
            cx = Evaluation(record_of(self._law.inputs, {**known, **chosen}), self._day, self._language)
            cx.env = variables
            value = formula(cx)
            asked = {absent.path for absent in value.absent} if type(value) is Unknown else set()
            for path in (path for path in open_facts if path in asked):
                return [case for option in open_facts[path] for case in explore({**chosen, path: option})]
            return [Case(chosen, value, bases_in(cx.trail))]

        return explore({})

    def checks(self, section: str, shape: Shape) -> Callable[[Row], list[Found]]:
        """Gives a row's findings in the section. A case that may not apply, for want of a value, gives none."""
        dossier = _RowDossier(self._law, shape, self._day, self._language)
        checks = [
            _RowCheck(self._program, definition, dossier)
            for definition in self._law.outputs_for(None)
            if isinstance(definition.rule, Check) and (definition.rule.section or definition.section) == section
        ]

        def findings(row: Row) -> list[Found]:
            cells, found = [*row, bytes(map(not_, row))], []
            for check in checks:
                found += check.findings(cells)
            return found

        return findings


class _RowDossier:
    """One dossier, which shows one row after another."""

    def __init__(self, law: Law, shape: Shape, day: date, language: Language) -> None:
        self.record, self.day, self.language = record_of(law.inputs, shape.inputs), day, language
        entries = {kind: add_entry(self.record, kind, inputs) for kind, inputs in shape.entries.items()}
        self.places = {(entries[column[0]], column[1]): at for at, column in enumerate(shape.columns) if column}
        self.blank: Cells = [*[None] * len(shape.columns), b""]
        self.memo = RowMemo(self.places)

    def evaluation(self, cells: Cells) -> Evaluation:
        for (entry, key), at in self.places.items():
            if isinstance(cell := cells[at], Quantity):
                entry.values[key] = cell
            else:
                entry.values.pop(key, None)
        return self.memo.serve(Evaluation(self.record, self.day, self.language), cells, ANSWERS_KEPT)


class _Question(Generic[Answer]):
    """Remembers its answers by the cells that any of them was read from."""

    def __init__(self, dossier: _RowDossier, work_out: Callable[[Evaluation], Answer]) -> None:
        self.dossier, self.work_out = dossier, work_out
        self.unread = dict(dossier.places)
        self.positions = [-1]
        self.cells_of: Callable[[Cells], object] = itemgetter(-1)
        self.answers: dict[object, Answer] = {}

    def learn(self, cells: Cells) -> Answer:
        cx = self.dossier.evaluation(cells)
        answer = self.work_out(cx)
        if newly_read := cx.read & self.unread.keys():
            self.positions += [self.unread.pop(place) for place in newly_read]
            self.cells_of = itemgetter(*self.positions)
        if newly_read or len(self.answers) >= ANSWERS_KEPT:
            self.answers.clear()
        self.answers[self.cells_of(cells)] = answer
        return answer


class _RowCheck:
    """Each case's `when` reads few cells, so its answer is soon known. Only where one holds is the check judged."""

    def __init__(self, program: Program, definition: Definition, dossier: _RowDossier) -> None:
        rule, self.definition = definition.rule, definition
        assert isinstance(rule, Check)
        self.check = compiled_check(program, definition)
        loops = [(name, program.formula(text, definition.name)) for name, text in rule.for_each.items()]
        self.when = program.formula(rule.when, definition.name) if rule.when else None
        cases = self._bindings(dossier.evaluation(dossier.blank), dict(rule.with_), loops)
        self.conditions = [_Question(dossier, partial(self._applies, case)) for case in cases]
        self.judged = _Question(dossier, self._judge)

    def findings(self, cells: Cells) -> list[Found]:
        for condition in self.conditions:
            applies = condition.answers.get(condition.cells_of(cells))
            if applies or (applies is None and condition.learn(cells)):
                return self.judged.answers.get(self.judged.cells_of(cells)) or self.judged.learn(cells)
        return []

    def _bindings(self, cx: Evaluation, outer: Env, loops: list[tuple[str, Formula]]) -> Iterator[Env]:
        if not loops:
            yield outer
            return
        name, source = loops[0]
        items = self._value(cx, source, outer)
        for item in items if isinstance(items, list) else [items]:
            if item is not None and type(item) is not Unknown:
                yield from self._bindings(cx, {**outer, name: item}, loops[1:])

    def _applies(self, variables: Env, cx: Evaluation) -> bool:
        return self.when is None or self._value(cx, self.when, variables) is True

    def _value(self, cx: Evaluation, formula: Formula, variables: Env) -> Value:
        cx.env = variables
        try:
            return formula(cx)
        except Unreadable as error:
            raise InvalidRules(self.definition.problem(error.message)) from None

    def _judge(self, cx: Evaluation) -> list[Found]:
        findings = self.check.findings(cx)
        bases = (self.check.basis, *bases_in(cx.relied_on))
        return [Found(f, bases) for f in findings if f.id != UNDECIDED and self._applies(f.variables, cx)]
