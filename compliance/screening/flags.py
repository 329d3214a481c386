"""The flags of rules/screening over one row after another."""

from copy import copy
from functools import partial
from typing import Any

from compliance.dossier.model import Record
from compliance.engine.checks import CompiledCheck
from compliance.engine.evaluation import Evaluation
from compliance.engine.outputs import RELIED_ON, bindings
from compliance.language import Language
from compliance.rulebook.citations import Basis
from compliance.screening.findings import WHOLE_LIMIT, Grounds, RowFinding
from compliance.screening.records import defaults
from compliance.screening.remembering import RowEvaluation, RowValues
from compliance.screening.rule_files import FLAGS
from compliance.screening.rules import Fuel, ScreeningRules
from compliance.values.quantity import Quantity

ANSWERS_KEPT = 40_000
NOT_RAISED = (None,)


def findings_of(check: CompiledCheck, cx: Evaluation, shared: dict[Any, Any]) -> list[RowFinding]:
    cx.memo.pop(RELIED_ON, None)
    found = check.findings(cx)
    bases = (check.basis, *[item for item in cx.memo.get(RELIED_ON, ()) if type(item) is Basis])
    grounds = shared.get((Grounds, bases)) or shared.setdefault((Grounds, bases), Grounds.of(bases))
    return [
        RowFinding(
            f.id, f.status, f.message, grounds, f.quantity, f.upper, title=f.title, share=_gap(f.quantity, f.upper)
        )
        for f in found
    ]


def _gap(value: Quantity | None, bound: Quantity | None) -> int:
    """How far a flagged value is from its bound, on either side, as a share like that of a limit."""
    if not (value and bound and value.top > 0 and bound.top > 0):
        return WHOLE_LIMIT
    low, high = sorted((value.top * bound.bottom, bound.top * value.bottom))
    return WHOLE_LIMIT * high // low


class Flags:
    """For one fuel. `measures` are the keys of the values in a row, in their order."""

    def __init__(self, rules: ScreeningRules, language: Language, fuel: Fuel, measures: list[str]) -> None:
        self.cx = cx = RowEvaluation(rules.evaluation(fuel.inputs).record, rules.day, language)
        cx.row = [None] * len(measures)
        for path in dict.fromkeys(measure.entry for measure in rules.measures.values()):
            positions = {
                rules.measures[k].field.key: at for at, k in enumerate(measures) if rules.measures[k].entry == path
            }
            entries, _, variant = path.partition(".")
            field, by = rules.law.inputs.find(path), rules.law.inputs.find(entries).declared.by
            fixed = defaults(field) | {"fuel": fuel.tested_on[0]} | ({by: variant} if by else {})
            fixed |= rules.entry if path == rules.setup.results.input else {}
            entry = Record(field, f"{entries}[0].", RowValues(fixed, positions, cx))
            cx.record.values.setdefault(entries, []).append(entry)
        self.cases = []
        for check in rules.checks(FLAGS):
            for env in list(bindings(cx, check.loops, check.fixed)):
                if type(env) is dict:
                    case = copy(check)
                    case.loops, case.fixed = [], env
                    # A flag that is not raised by a row without values, nor asks for one, never will be.
                    cx.learn(case, partial(_raised, case))
                    if cx.answers[case] is not NOT_RAISED:
                        self.cases.append((case, partial(_raised, case)))

    def raised(self, row: list[Quantity | None]) -> list[RowFinding]:
        cx = self.cx
        if cx.size > ANSWERS_KEPT:
            cx.forget()
        cx.row, answers, raised = row, cx.answers, []
        for case, work_out in self.cases:
            found = answers.get(case)
            while type(found) is list:  # as in `recall`, which is too slow to call for every flag of every row
                found = found[1].get(row[found[0]])
            if found is not NOT_RAISED and (finding := (found or cx.learn(case, work_out))[0]):
                raised.append(finding)
        return raised


def _raised(case: CompiledCheck, cx: RowEvaluation) -> tuple[RowFinding | None]:
    """A flag that cannot be told, because a value is not published, is not raised."""
    cx.env = case.fixed
    if case.when and case.when(cx) is not True:
        return NOT_RAISED
    return next(((f,) for f in findings_of(case, cx, cx.shared) if f.status == "review"), NOT_RAISED)
