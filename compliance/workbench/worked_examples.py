"""For each rule, one example from the tests, worked through."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from datetime import date
from functools import cached_property, lru_cache
from itertools import islice, zip_longest
from pathlib import Path
from threading import RLock
from typing import NamedTuple

from compliance.dossier.model import Dossier
from compliance.engine.program import Program
from compliance.errors import InvalidInput, Unreadable
from compliance.formulas.compiler import Compiler
from compliance.formulas.evaluation import Env, Evaluation, Value
from compliance.formulas.syntax import literal
from compliance.formulas.wording import Step
from compliance.reading.tree import Node
from compliance.report.view import NAMES
from compliance.rulebook import models
from compliance.rulebook.definitions import Definition
from compliance.rulebook.folders import Rulebook
from compliance.rulebook.law import Law
from compliance.rulebook.source_files import ENDINGS, is_test_file
from compliance.rulebook.tables import EMPTY
from compliance.rulebook.terms import Term
from compliance.translation import Language
from compliance.values.quantity import Quantity, Range, Unknown
from compliance.values.records import Record
from compliance.values.series import Series
from compliance.workbench.examples import Example, Expectation, read_examples
from compliance.workbench.ids import rules_giving
from compliance.workbench.rule_tests import ABSENT, Runner, Trial, filled

MAX_TRIES = 25  # examples run for the sake of one rule
MAX_LINES = 8  # of inputs, and of steps


class Case(NamedTuple):
    """An example that came out as its test expects, and where in it a rule was used."""

    example: Example
    expectation: Expectation
    trial: Trial
    used: tuple[Term, Record, date, Env] | None = None  # none for the rule that gives what is expected


class Worked(NamedTuple):
    given: list[str]
    steps: list[str]
    result: str
    status: str = ""

    @property
    def status_text(self) -> str:
        return NAMES[self.status]


class _Noting(Program):
    """Notes where each rule first gave a value."""

    def __init__(self, law: Law) -> None:
        super().__init__(law)
        self.used: dict[str, tuple[Term, Record, date, Env]] = {}

    def body(self, term: Term, compiler: Compiler) -> str:
        value = super().body(term, compiler)
        if not isinstance(term.definition.rule, models.Output | models.Listing):
            compiler.source.call(
                self._note, compiler.source.refer(term), "cx", value, *map(compiler.variable, term.free)
            )
        return value

    def _note(self, term: Term, cx: Evaluation, value: Value, *variables: Value) -> None:
        if value is not None and value != [] and type(value) is not Unknown:
            self.used.setdefault(
                term.definition.name, (term, cx.record, cx.date, dict(zip(term.free, variables, strict=True)))
            )


class WorkedExamples(Runner):
    """Examples are run under this one law, so none shows a rule as it stood on another date."""

    def __init__(self, rulebook: Rulebook, law: Law, day: date | None = None) -> None:
        """With `day`, the examples' dossiers are moved to it, and need not come out as they did."""
        super().__init__(rulebook)
        self.law, self.day, self.noting = law, day, _Noting(law)
        self._programs[law] = self.noting
        self._cases: dict[str, Case] = {}
        self._chosen: dict[str, Case | None] = {}
        self._tried: dict[tuple[Example, str], Case | None] = {}
        self._lock = RLock()

    def law_of(self, dossier: Dossier) -> Law:
        return self.law

    def case(self, definition: Definition) -> Case | None:
        """Chosen once, or a second book would show examples that the first had not yet come across."""
        with self._lock:
            if definition.name not in self._chosen:
                self._chosen[definition.name] = self._choose(definition)
            return self._chosen[definition.name]

    def _choose(self, definition: Definition) -> Case | None:
        name = definition.name
        for example, expectation in self._expecting.get(name, [])[:MAX_TRIES]:
            if case := self._try(example, expectation, name):
                return case
        if not isinstance(definition.rule, models.Output | models.Variable):
            for user, example, expectation in islice(self._of_users(definition), MAX_TRIES):
                if name not in self._cases:
                    self._try(example, expectation, user)
        return self._cases.get(name)

    def _of_users(self, definition: Definition) -> Iterator[tuple[str, Example, Expectation]]:
        """Examples not yet run of the rules that use it; first those on its inputs, then those beside it."""
        users, home = [definition.name], Path(definition.node.file).stem + "."
        for name in users:
            users += [user for user, used in self.law.checked.uses.items() if name in used and user not in users]
        rounds = zip_longest(*([(user, *each) for each in self._expecting.get(user, ())] for user in users[1:]))
        found = [each for round in rounds for each in round if each and (each[1], each[2].subject) not in self._tried]
        rule = definition.rule
        group = rule.inputs.rpartition(".")[2] if isinstance(rule, models.Listing) and rule.inputs else ""
        return iter(
            sorted(
                found,
                key=lambda each: (
                    group not in each[2].subject.split("/"),
                    not Path(each[1].place.file).name.startswith(home),
                ),
            )
        )

    def _try(self, example: Example, expectation: Expectation, name: str) -> Case | None:
        key = (example, expectation.subject)
        if key not in self._tried:
            self._tried[key], self.noting.used = None, {}
            moved = [("regulation", Node(self.law.id)), *([("date", Node(str(self.day)))] if self.day else [])]
            with suppress(InvalidInput, Unreadable):
                trial = Trial(self, replace(example, settings=[*example.settings, *moved]), self.law.rules[name])
                faults = list(trial.faults(expectation))
                if (
                    (name in self.noting.used or filled(expectation.subject, trial.variables) in trial.entries)
                    if self.day
                    else not faults
                ):
                    self._tried[key] = case = Case(example, expectation, trial, self.noting.used.get(name))
                    for rule, used in self.noting.used.items():
                        self._cases.setdefault(rule, case._replace(used=used))
                    entry = trial.entries.get(filled(expectation.subject, trial.variables))
                    for cite in entry.cites if entry else ():  # a list of limits is shown by a finding that rests on it
                        if isinstance(self.law.rules[cite.rule].rule, models.Listing):
                            self._cases.setdefault(cite.rule, case)
        return self._tried[key]

    @cached_property
    def _expecting(self) -> dict[str, list[tuple[Example, Expectation]]]:
        """By the rule that they are about: those that pass first, and of those the first of each test."""
        found: dict[str, list[tuple[Example, Expectation]]] = {}
        homes = dict.fromkeys(file.path.parent for file in reversed(self.law.files))
        paths = [
            path for home in homes for path in sorted(home.glob("*")) if path.suffix in ENDINGS and is_test_file(path)
        ]
        ranked = []
        for path in paths:
            with suppress(InvalidInput):  # lint reports a test that cannot be read
                examples = read_examples(path)
                first = {example.name.partition(" (")[0]: example for example in reversed(examples)}.values()
                ranked += [(example not in first, example) for example in examples]
        for _, example in sorted(ranked, key=lambda each: each[0]):
            for expectation in example.expectations:
                if expectation.wanted not in (ABSENT, EMPTY):
                    for name in self._about(expectation.kind, filled(expectation.subject, dict(example.settings))):
                        found.setdefault(name, []).append((example, expectation))
        return {name: sorted(each, key=lambda pair: "pass" not in str(pair[1].wanted)) for name, each in found.items()}

    def _about(self, kind: str, subject: str) -> list[str]:
        if kind in ("sheets", "plots"):
            drawn = (each for each in self.law.outputs if isinstance(each.rule, models.Sheet | models.Plot))
            return [each.name for each in drawn if subject.startswith(each.rule.title)]
        giving = [
            each.name
            for each in rules_giving(self.law, subject)
            if isinstance(each.rule, models.Requirement) == (kind == "required")
        ]
        term = self.law.checked.terms.get(subject)
        return giving or (
            [term.definition.name]
            if term and not isinstance(term.definition.rule, models.Output | models.Listing)
            else []
        )

    def worked(self, definition: Definition, language: Language) -> Worked | None:
        with self._lock:
            case = self.case(definition)
            if case is None:
                return None
            return self._of_value(*case.used, language) if case.used else self._of_entry(case, language)

    def _of_value(self, term: Term, record: Record, day: date, env: Env, language: Language) -> Worked:
        cx, wording = Evaluation(record, day, language), self.noting.wording(language)
        cx.env = env
        value = self.noting.term(term)(cx)
        steps = dict.fromkeys(wording.step(step) for step in cx.trail if type(step) is Step)
        about = [wording.value(term.column)] * ("." in term.name) + wording.context(list(env.values()))
        caption = language(term.definition.rule.title) + (f" ({', '.join(about)})" if about else "")
        return Worked(
            self._inputs(cx, " ".join(steps)), _last(list(steps)), caption + language.colon + wording.value(value)
        )

    def _of_entry(self, case: Case, language: Language) -> Worked | None:
        trial, (kind, subject, wanted) = (
            case.trial,
            (case.expectation.kind, case.expectation.subject, case.expectation.wanted),
        )
        cx, wording = Evaluation(trial.dossier.record, trial.dossier.date, language), self.noting.wording(language)
        if kind in ("sheets", "plots", "required"):
            cells = wanted if isinstance(wanted, list) else re.split(r" \| |, ", wanted)
            shown = language("; ").join(wording.value(literal(cell) or cell) for cell in cells)
            return Worked([], [], ", ".join(map(wording.value, subject.split(" / "))) + language.colon + shown)
        entry = trial.entries_of(trial.only, cx).get(filled(subject, trial.variables)) if trial.only else None
        if entry is None:
            return None
        result = f"{entry.caption}{language.colon}{getattr(entry, 'message', '') or entry.shown}"
        return Worked(
            self._inputs(cx, " ".join([*entry.steps, result])), _last(entry.steps), result, getattr(entry, "status", "")
        )

    def _inputs(self, cx: Evaluation, working: str) -> list[str]:
        """What was read of the dossier: the figures that the working shows, then the words."""
        wording, _, found = self.noting.wording(cx.language), cx.language, []
        read = sorted(cx.read, key=lambda read: (read[0].path, read[1]))
        for record, key in read:
            value = record.values.get(key)
            if value is None or record.inside(key) or key not in record.field.fields:
                continue
            shown, owner = wording.value(value), f" ({wording.value(record)})" if record.field.shown else ""
            is_figure = isinstance(value, Quantity | Range | Series)
            if (
                not is_figure
                or len(read) <= MAX_LINES
                or re.search(rf"(?<![\w.,]){re.escape(shown)}(?![.,]?\d)", working)
            ):
                found.append((not is_figure, f"{_(record.field.fields[key].label)}{owner}{_.colon}{shown}"))
        texts = list(dict.fromkeys(text for _is_word, text in sorted(found, key=lambda each: each[0])))
        return texts[:MAX_LINES] + ["…"] * (len(texts) > MAX_LINES)


def _last(steps: list[str]) -> list[str]:
    return ["…"] * (len(steps) > MAX_LINES) + steps[-MAX_LINES:]


@lru_cache(maxsize=4)
def examples_of(rulebook: Rulebook, law: Law) -> WorkedExamples:
    return WorkedExamples(rulebook, law)
