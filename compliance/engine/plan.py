"""The entries that a vehicle's dossier needs, with their limits, and which of them it has."""

from dataclasses import dataclass
from datetime import date
from typing import Any, NamedTuple

from compliance.dossier.model import Dossier
from compliance.engine.assessment import law_for, warnings_for
from compliance.engine.evaluation import Env, Evaluation
from compliance.engine.outputs import CompiledOutput, bindings, compiled, merge_bases
from compliance.engine.program import Program
from compliance.engine.result import Figure
from compliance.engine.steps import Wording
from compliance.language import ENGLISH, Language
from compliance.rulebook.citations import Basis, Citation
from compliance.rulebook.folders import Rulebook
from compliance.rulebook.models import Planned
from compliance.values.quantity import Absent, Quantity, Range, Unknown, merge_unknown


class PlannedLimit(NamedTuple):
    key: str  # what is measured
    limit: Quantity | None
    highest: Quantity | None  # the highest measured value that passes in one run
    steps: list[str]
    cites: tuple[Citation, ...]
    unknown: Unknown | None  # why the limit or the highest value cannot be told yet


class PlannedEntry(NamedTuple):
    within: str  # the dossier's list, such as `tests`
    keys: dict[str, str]
    title: str
    present: int  # how many such entries the dossier has
    limits: list[PlannedLimit]
    cites: tuple[Citation, ...]


@dataclass(eq=False)
class Plan:
    dossier: Dossier
    title: str
    as_of: date
    entries: list[PlannedEntry]
    absent: tuple[Absent, ...]  # inputs without which the list of entries is not complete
    doubts: tuple[str, ...]
    warnings: list[str]
    wording: Wording


class CompiledPlan(CompiledOutput):
    def entries(self, cx: Evaluation, unknown: list[Unknown]) -> list[PlannedEntry]:
        rule, entries = self.definition.rule, []
        assert isinstance(rule, Planned)
        for env, undecided in self.cases(cx):
            if env is None or undecided:
                unknown += [undecided] if undecided else []
                continue
            keys = {key: self.program.formula(text, self.definition.name)(cx) for key, text in rule.entry.items()}
            present = sum(keys.items() <= entry.values.items() for entry in cx.record.get(rule.plan))
            cites = merge_bases([item for item in cx.trail if isinstance(item, Basis)])[0]
            measured = list(bindings(cx, self.compile_loops(rule.across), env)) if rule.across else []
            unknown += [item for item in measured if isinstance(item, Unknown)]
            limits = [self._limit(cx, rule, item) for item in measured if isinstance(item, dict)]
            entries.append(PlannedEntry(rule.plan, keys, cx.language(rule.title), present, limits, cites))
        return entries

    def _limit(self, cx: Evaluation, rule: Planned, env: Env) -> PlannedLimit:
        cx.env, cx.trail = env, {}
        formulas = self.formula(rule.limit, "limit"), self.formula(rule.highest, "highest")
        values: list[Any] = [formula and formula(cx) for formula in formulas]
        written = Figure("", "", "", "", [])
        self.write_up(cx, written)
        limit, highest = (value if type(value) is Quantity else None for value in values)
        unknown = merge_unknown(value.cause if type(value) is Range else value for value in values)
        return PlannedLimit(env[list(rule.across)[-1]], limit, highest, written.steps, written.cites, unknown)


def make_plan(
    dossier: Dossier,
    rulebook: Rulebook,
    as_of: date | None = None,
    language: Language = ENGLISH,
    program: Program | None = None,
) -> Plan:
    law, day = law_for(dossier, rulebook, as_of), as_of or dossier.date
    program, cx = program or Program.of(law), Evaluation(dossier.record, day, language)
    unknown: list[Unknown] = []
    rules = [definition for definition in law.outputs if isinstance(definition.rule, Planned)]
    entries = [entry for rule in rules for entry in compiled(program, rule, CompiledPlan).entries(cx, unknown)]
    lacking = merge_unknown(unknown) or Unknown()
    warnings = [language(warning) for warning in warnings_for(rulebook, law, day, dossier.date)]
    return Plan(
        dossier, law.pack.title, day, entries, lacking.absent, lacking.doubts, warnings, program.wording(language)
    )
