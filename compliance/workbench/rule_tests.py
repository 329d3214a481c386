"""Runs the examples of the rule tests."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from copy import copy
from functools import cached_property
from itertools import chain
from typing import Any, NamedTuple

from compliance.dossier.loading import Folder, dossier_from
from compliance.dossier.model import Dossier
from compliance.engine.assessment import assess, law_for
from compliance.engine.checks import UNDECIDED, compiled_check
from compliance.engine.figures import CompiledFigure
from compliance.engine.outputs import compiled
from compliance.engine.plan import make_plan
from compliance.engine.program import Program
from compliance.engine.result import Figure, Plot, Result
from compliance.errors import InvalidInput, InvalidRules, Problem, Unreadable, suggestion
from compliance.formulas.evaluation import Evaluation
from compliance.formulas.kinds import ANY
from compliance.formulas.syntax import literal, parse
from compliance.reading.tree import Node, with_value
from compliance.report.plot_shapes import short
from compliance.report.view import citation_text
from compliance.rulebook import models
from compliance.rulebook.conditions import word_of
from compliance.rulebook.definitions import Definition
from compliance.rulebook.folders import Rulebook
from compliance.rulebook.law import Law
from compliance.rulebook.models import Check
from compliance.rulebook.tables import EMPTY
from compliance.translation import ENGLISH
from compliance.values.arithmetic import equal
from compliance.values.quantity import Quantity, Unknown, ends_of
from compliance.values.units import PLAIN
from compliance.workbench.examples import Example, Expectation, find_test_files, read_examples
from compliance.workbench.ids import rules_giving
from compliance.workbench.versions import every_law

STATUSES = ("pass", "fail", "missing", "review", "not_applicable")
ABSENT = "absent"
TO_FILL = "?"
UNDER = "under "


class TestRun(NamedTuple):
    examples: int
    failed: int
    problems: list[Problem]


class Runner:
    """`watch` is told of each rule and cell that an example reaches."""

    def __init__(self, rulebook: Rulebook, watch: Callable[[Any], None] | None = None) -> None:
        self.rulebook, self.watch = rulebook, watch
        self._programs: dict[Law, Program] = {}

    def law_of(self, dossier: Dossier) -> Law:
        return law_for(dossier, self.rulebook)

    def program(self, law: Law) -> Program:
        if law not in self._programs:
            self._programs[law] = Program(law, self.watch) if self.watch else Program.of(law)
        return self._programs[law]

    def run(self, example: Example) -> list[Problem]:
        """What went otherwise than expected."""
        try:
            trial = Trial(self, example)
        except InvalidRules:
            raise
        except InvalidInput as error:
            if all(each.subject == "verdict" and each.wanted == "invalid" for each in example.expectations):
                return []
            return [example.place.problem(f"{example.name}: its dossier is invalid."), *error.problems]
        problems = []
        for expectation in example.expectations:
            try:
                faults = list(trial.faults(expectation))
            except Unreadable as error:
                faults = [error.message]
            except InvalidRules as error:
                faults = [str(error)]
            problems += [expectation.place.problem(f"{example.name}: {fault}") for fault in faults]
        return problems


def run_tests(rulebook: Rulebook, watch: Callable[[Any], None] | None = None) -> TestRun:
    paths = find_test_files(rulebook)
    if not paths:
        folder = (rulebook.drafts or [rulebook.folder])[0]
        raise InvalidRules(Problem("There is no test here. Name a test file *.test.yaml.", str(folder)))
    runner = Runner(rulebook, watch)
    outcomes = [runner.run(example) for path in paths for example in read_examples(path)]
    return TestRun(len(outcomes), sum(map(bool, outcomes)), [problem for problems in outcomes for problem in problems])


class Trial:
    def __init__(self, runner: Runner, example: Example, only: Definition | None = None) -> None:
        """With `only`, no other rule's findings and figures are worked out."""
        self.only = only
        self.rulebook, tree = runner.rulebook, example.dossier
        pack = dict(example.settings).get("regulation", tree.at("regulation")).value
        inputs = self.rulebook.pack(pack).inputs if pack in self.rulebook.pack_ids else self.rulebook.common_inputs
        is_input = inputs.fields.__contains__
        for path, value in example.settings:
            if is_input(path) or re.search(r"[.\[]", path):
                tree = with_value(tree, path, Node(None) if value.value == EMPTY else value)
        self.variables = {name: node for name, node in example.settings if name.isidentifier() and not is_input(name)}
        self.dossier = dossier_from(tree, self.rulebook, Folder())
        self.law = runner.law_of(self.dossier)
        self.program = runner.program(self.law)
        self.cx = Evaluation(self.dossier.record, self.dossier.date, ENGLISH)

    @cached_property
    def result(self) -> Result:
        return assess(self.dossier, self.rulebook, program=self.program)

    @cached_property
    def entries(self) -> dict[str, Figure]:
        if self.only:
            return self.entries_of(self.only, Evaluation(self.dossier.record, self.dossier.date, ENGLISH))
        return {entry.id: entry for entry in (*self.result.findings, *self.result.figures)}

    def entries_of(self, definition: Definition, cx: Evaluation) -> dict[str, Figure]:
        entries: list[Figure] = []
        if isinstance(definition.rule, Check):
            entries += compiled_check(self.program, definition).findings(cx)
        elif isinstance(definition.rule, models.Figure):
            compiled(self.program, definition, CompiledFigure).add_to(cx, entries, {})
        return {entry.id: entry for entry in entries}

    def faults(self, expectation: Expectation) -> Iterator[str]:
        kind, subject, wanted = expectation.kind, expectation.subject, expectation.wanted
        if kind == "either":
            kind = "verdict" if subject == "verdict" else "findings" if self._is_id(subject) else "values"
        if wanted == TO_FILL:
            yield f"Put in place of {TO_FILL} what the law gives for {subject}."
            return
        if wanted == ABSENT and kind in ("findings", "figures", "required") and not self._can_be_given(subject):
            yield f"No rule gives {subject} on any date, so it would always be absent. Is it misspelt?"
        if kind in ("findings", "figures"):
            yield from self._entry_faults(filled(subject, self.variables), wanted)
            return
        got = self._outcome(kind, subject)
        if kind == "sheets" and wanted == ABSENT and got.startswith(ABSENT):  # whatever line it suggests instead
            return
        if not _agrees(got, wanted, self.program.wording(ENGLISH).value):
            yield f"{subject} is {self._shown(got)}, expected {wanted}."

    def _can_be_given(self, id: str) -> bool:
        """The built-in tests also hold that one pack does not give the findings of another."""
        id, words = filled(id, self.variables), frozenset(texts_in(self.dossier.tree))
        laws = chain(
            [self.law], every_law(self.rulebook, self.law.id), () if self.rulebook.drafts else every_law(self.rulebook)
        )
        return id.startswith(f"{UNDECIDED}/") or any(rules_giving(law, id, words) for law in laws)

    def _is_id(self, subject: str) -> bool:
        """Rather than a formula."""
        is_check = isinstance(getattr(self.law.rules.get(subject), "rule", None), Check)
        is_path = "/" in subject and " " not in subject and "(" not in subject
        return is_check or is_path or any(getattr(each.rule, "check", None) == subject for each in self.law.outputs)

    def _outcome(self, kind: str, subject: str) -> Any:
        if kind == "verdict":
            return self.result.verdict
        if kind == "required":
            return self.result.required.get(subject, ABSENT)
        if kind == "sheets":
            lines = {f"{s.title} / {line.label}": line.cells for s in self.result.sheets for line in s.lines}
            return " | ".join(lines[subject]) if subject in lines else ABSENT + suggestion(subject, lines)
        if kind == "plots":
            return _plotted(self.result.plots, subject)
        return self._planned().get(subject, ABSENT) if kind == "plan" else self._value(subject)

    def _planned(self) -> dict[str, str]:
        plan, found = make_plan(self.dossier, self.rulebook, program=self.program), {}
        for entry in plan.entries:
            name = "/".join(entry.keys.values() if len(entry.keys) > 1 else (entry.within, *entry.keys.values()))
            found[name] = str(entry.present)
            for limit in entry.limits:
                found[f"{name}/{limit.key}"] = " | ".join(
                    plan.wording.value(v) for v in (limit.minimum, limit.limit, limit.highest) if v
                )
        return found

    def _value(self, formula: str) -> Any:
        self.cx.env = {}
        for name, node in self.variables.items():
            if name not in self.law.checked.variables:
                raise Unreadable(
                    f"'{name}' is neither an input nor a variable.{suggestion(name, self.law.checked.variables)}"
                )
            value = self._evaluated(node.value) if "(" in node.value else literal(node.value) or node.value
            self.cx.env = self.cx.env | {name: value}
        return self._evaluated(formula)

    def _evaluated(self, formula: str) -> Any:
        checked = copy(self.law.checked)
        checked.uses = defaultdict(set)  # what a test asks for is no use by a rule
        walker = checked.walker(self.law.rules[next(iter(self.law.checked.variables))])
        walker.bound = dict.fromkeys(self.cx.env, ANY)
        walker.kind(parse(formula))
        if walker.free:
            raise Unreadable(f"{formula} depends on {', '.join(sorted(walker.free))}. Give that under `with`.")
        return self.program.formula(formula)(self.cx)

    def _entry_faults(self, id: str, wanted: Any) -> Iterator[str]:
        entry = self.entries.get(id)
        if entry is None or wanted == ABSENT:
            if wanted != ABSENT:
                yield f"{id} is not in the result.{suggestion(id, self.entries)}"
            elif entry:
                yield f"{id} is there ({getattr(entry, 'status', entry.shown)}), expected absent."
            return
        if isinstance(wanted, str) and wanted.startswith(UNDER):
            wanted = {"under": wanted.removeprefix(UNDER)}
        elif isinstance(wanted, str):
            status, _, value = wanted.partition(" ")
            wanted = (
                ({"status": status} | ({"value": value} if value else {})) if status in STATUSES else {"value": wanted}
            )
        upper, lower = getattr(entry, "upper", None), getattr(entry, "lower", None)
        parts = {
            "status": getattr(entry, "status", None),
            "value": entry.quantity or entry.word,
            "source": entry.source,
            "under": entry.leading_cite and entry.leading_cite.point,
        }
        parts |= {"limit": upper or lower, "minimum": lower, "reported": entry.rounded}
        texts = {"cites": "; ".join(citation_text(cite, ENGLISH) for cite in entry.cites)}
        texts |= {"says": " ".join((getattr(entry, "message", ""), *entry.steps))}
        for key, want in wanted.items():
            if key not in parts and key not in texts:
                yield f"Unknown key '{key}'. Allowed: {', '.join([*parts, *texts])}."
            elif not (want in texts[key] if key in texts else _agrees(parts[key], want, self._shown)):
                said = f" {entry.message}" if key == "status" and hasattr(entry, "message") else ""
                yield f"{id}: {key} is {self._shown(texts.get(key, parts.get(key)))}, expected {want}.{said}"

    def _shown(self, value: Any) -> str:
        if type(value) is Unknown:
            return f"missing ({', '.join(a.path for a in value.absent)})" if value.absent else "review"
        if type(value) is list:
            return ", ".join(map(self._shown, value)) or EMPTY
        return _text(value, self.program.wording(ENGLISH).value)


def filled(id: str, variables: dict[str, Node]) -> str:
    """`{variable}` in an id stands for the variable's value."""
    return re.sub(r"\{(\w+)\}", lambda name: str(getattr(variables.get(name[1]), "value", name[0])), id)


def texts_in(node: Node) -> Iterator[str]:
    return iter([node.value]) if type(node.value) is str else chain.from_iterable(map(texts_in, node.children()))


def _plotted(plots: list[Plot], subject: str) -> str:
    layers = {f"{plot.title} / {layer.label}": layer for plot in plots for layer in plot.layers}
    if subject in layers:
        return str(len(layers[subject].points))
    name, _, part = subject.rpartition(" / ")
    if layer := layers.get(name):
        if values := {"x": layer.xs, "y": layer.ys}.get(part):
            return f"{short(min(values))} to {short(max(values))}"
        if part.isdecimal() and 0 < int(part) <= len(layer.points):
            given = (each for each in layer.points[int(part) - 1] if each not in (None, ""))
            return " | ".join(short(each) if isinstance(each, float) else str(each) for each in given)
    return ABSENT


def _text(value: object, show: Callable[[object], str]) -> str:
    return word_of(value) if value is None or type(value) in (str, bool) else show(value)


def _agrees(got: Any, wanted: Any, show: Callable[[Any], str]) -> bool:
    """A number is exact, or after `about` equal once rounded to the digits written. Words may be in any order."""
    if type(got) is list:
        items = (
            wanted if isinstance(wanted, list) else [] if wanted == EMPTY else [w.strip() for w in wanted.split(",")]
        )
        if all(type(item) is str for item in got):
            return sorted(got) == sorted(items)
        return len(got) == len(items) and all(_agrees(*pair, show) for pair in zip(got, items, strict=True))
    if isinstance(wanted, list):
        return False
    if type(got) is Unknown:
        return bool(wanted == ("missing" if got.absent else "review"))
    if not isinstance(got, Quantity):
        return bool(wanted == _text(got, show))
    number = literal(wanted.removeprefix("about "))
    if not isinstance(number, Quantity) or (number.unit is not PLAIN and number.unit.dimension != got.unit.dimension):
        return False
    got = got.with_unit(PLAIN) if number.unit is PLAIN else got.to(number.unit)
    if wanted.startswith("about ") and number.places:
        return all(abs(end.fraction - number.fraction) * 2 <= number.places.fraction for end in ends_of(got))
    return equal(got, number) is True
