"""Evaluates screening's rules over many rows, remembering each answer by the cells that it was read from."""

from collections.abc import Callable
from datetime import date
from operator import itemgetter
from typing import Any

from compliance.dossier.model import Record
from compliance.engine.evaluation import Evaluation, Formula
from compliance.engine.program import Program
from compliance.language import Language
from compliance.rulebook.citations import Basis
from compliance.rulebook.law import Law
from compliance.rulebook.models import Value
from compliance.rulebook.terms import Term, local_name
from compliance.screening.models import TrialRun
from compliance.values.quantity import Quantity

# A tree of answers. A fork is [the position of a cell, {its value: the next fork or an answer}]; an answer is a tuple.
Fork = list[Any]


class RowEvaluation(Evaluation):
    """Its dossier shows whichever row is in `row`. Equal cells must be the same object."""

    def __init__(self, record: Record, day: date, language: Language) -> None:
        super().__init__(record, day, language)
        self.row: list[Quantity | None] = []
        self.asked: dict[int, None] = {}
        self.answers: dict[Any, Any] = {}
        self.shared: dict[Any, Any] = {}
        self.size = 0

    def recall(self, question: Any, work_out: Callable[["RowEvaluation"], tuple[Any, ...]]) -> tuple[Any, ...]:
        """A formula reads the same cells in the same order for as long as they hold the same values."""
        found, row, read = self.answers.get(question), self.row, self.asked
        while type(found) is list:
            read[found[0]] = None
            found = found[1].get(row[found[0]])
        return found or self.learn(question, work_out)

    def learn(self, question: Any, work_out: Callable[["RowEvaluation"], tuple[Any, ...]]) -> tuple[Any, ...]:
        outer = self.asked, self.memo, self.trail, self.env
        self.asked, self.memo, self.trail = {}, {}, {}  # the memo would hide what its values were read from
        answer, read = work_out(self), self.asked
        self.asked, self.memo, self.trail, self.env = outer
        self.asked.update(read)
        branches, key = self.answers, question
        for position in read:
            fork: Fork = branches.get(key) or branches.setdefault(key, [position, {}])
            branches, key = fork[1], self.row[position]
        branches[key] = answer
        self.size += 1
        return answer

    def forget(self) -> None:
        self.answers, self.size = {}, 0


class RowValues(dict[str, Any]):
    """The values of an entry: some fixed, the others those of the row in hand."""

    def __init__(self, fixed: dict[str, Any], positions: dict[str, int], cx: RowEvaluation) -> None:
        super().__init__(fixed)
        self.positions, self.cx = positions, cx

    def get(self, key: str, default: Any = None) -> Any:
        position = self.positions.get(key)
        if position is None:
            return super().get(key, default)
        self.cx.asked[position] = None
        return self.cx.row[position] or default

    def __contains__(self, key: Any) -> bool:
        return self.get(key) is not None

    def __missing__(self, key: str) -> Any:
        if key not in self:
            raise KeyError(key)
        return self.get(key)


class ScreeningProgram(Program):
    """The pack's program, in which screening's own rules keep their values from row to row."""

    def __init__(self, law: Law, own_rules: set[str], runs: dict[str, TrialRun]) -> None:
        super().__init__(law)
        self.own_rules, self.runs = own_rules, runs

    def term(self, term: Term) -> Formula:
        if term.name in self.runs:
            return self._trial_run(term.name)
        formula = super().term(term)
        # A formula's `where` names are only asked for when the formula itself is worked out.
        is_part = term.local is not None and isinstance(term.definition.rule, Value)
        return _remembered(term, formula) if term.definition.name in self.own_rules and not is_part else formula

    def _trial_run(self, name: str) -> Formula:
        run, terms = self.runs[name], self.law.checked.terms
        field = self.law.inputs.find(run.input)
        formulas = {key: self.term(terms[local_name(name, key)]) for key in run.values}
        return lambda cx: Record(field, f"{name}.", {key: formula(cx) for key, formula in formulas.items()})


def _remembered(term: Term, formula: Formula) -> Formula:
    def work_out(cx: RowEvaluation) -> tuple[Any, ...]:
        value = formula(cx)
        if type(value) is Quantity and value.working:
            value = Quantity(value.top, value.bottom, value.unit)
        # Steps are left out: they would take most of the memory.
        bases = tuple([item for item in cx.trail if type(item) is Basis])
        return value, cx.shared.get(bases) or cx.shared.setdefault(bases, dict.fromkeys(bases))

    variables = itemgetter(*term.free) if term.free else None

    def recalled(cx: Evaluation) -> Any:
        if type(cx) is not RowEvaluation:
            return formula(cx)
        question = (term, variables(cx.env)) if variables else term
        answer = cx.answers.get(question)
        value, bases = answer if type(answer) is tuple else cx.recall(question, work_out)
        if bases:
            cx.trail |= bases
        return value

    return recalled
