"""The entries that a vehicle's dossier needs, with their limits, and which of them it has."""

from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from compliance.dossier.model import Dossier
from compliance.engine.assessment import law_for, warnings_for
from compliance.engine.outputs import CompiledOutput, bases_in, bindings, compiled, merge_bases
from compliance.engine.program import Program
from compliance.engine.result import Figure
from compliance.formulas.evaluation import Env, Evaluation, Row
from compliance.formulas.wording import Wording
from compliance.rulebook.citations import Citation
from compliance.rulebook.folders import Rulebook
from compliance.rulebook.models import Planned
from compliance.translation import ENGLISH, Language
from compliance.values.quantity import Absent, Quantity, Unknown, merge_unknown, why_not_exact
from compliance.values.records import Record


class PlannedLimit(NamedTuple):
    key: str  # what is measured
    limit: Quantity | None
    highest: Quantity | None  # the highest measured value that passes in one run
    steps: list[str]
    cites: tuple[Citation, ...]
    unknown: Unknown | None  # why the limit or the highest value cannot be told yet
    source: str | None  # the weakest of all that the two rest on
    limit_cites: tuple[Citation, ...]  # those of the limit alone
    limit_source: str | None
    minimum: Quantity | None = None  # where the value must lie between this and the limit


class PlannedEntry(NamedTuple):
    within: str  # the dossier's list, such as `tests`
    keys: dict[str, str]
    title: str
    present: int  # how many such entries the dossier has, not counting those still blank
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
    def entries(self, cx: Evaluation, unknown: list[Unknown], with_limits: bool) -> list[PlannedEntry]:
        entries: list[PlannedEntry] = []

        def visit(cx: Evaluation, _: bool, undecided: Unknown | None) -> None:
            entry = undecided or self._entry(cx, unknown, with_limits)
            if isinstance(entry, Unknown):
                unknown.append(entry)
            else:
                entries.append(entry)

        self.each_case(cx, visit)
        return entries

    def _entry(self, cx: Evaluation, unknown: list[Unknown], with_limits: bool) -> PlannedEntry | Unknown:
        rule, env = self.definition.rule, cx.env
        assert isinstance(rule, Planned)
        values = {key: formula(cx) for key, formula in self.compile_loops(rule.entry)}
        if lacking := merge_unknown(values.values()):
            return lacking
        keys = {key: str(value) for key, value in values.items() if value is not None}
        naming = {*keys, *self.program.law.inputs.find(rule.plan).declared.numbered_by}
        present = sum(keys.items() <= e.values.items() and _is_filled(e, naming) for e in cx.record.inside(rule.plan))
        for _, source in self.compile_loops(self.for_each):  # once more, for the provisions that call for this entry
            source(cx)
        cites, _source = merge_bases(bases_in(cx.trail))
        measured = list(bindings(cx, self.compile_loops(rule.across), env)) if rule.across and with_limits else []
        unknown += [item for item in measured if isinstance(item, Unknown)]
        limits = [self._limit(cx, rule, item) for item in measured if isinstance(item, dict)]
        return PlannedEntry(rule.plan, keys, cx.language(rule.title), present, limits, cites)

    def _limit(self, cx: Evaluation, rule: Planned, env: Env) -> PlannedLimit:
        cx.env, cx.trail = env, {}
        values, limit_alone, both = [], Figure("", "", "", "", []), Figure("", "", "", "", [])
        for text, written in ((rule.at_least, None), (rule.limit, limit_alone), (rule.highest, both)):
            values.append(formula(cx) if (formula := self.formula(text)) else None)
            if written:
                self.write_up(cx, written)
        minimum, limit, highest = (value if isinstance(value, Quantity) else None for value in values)
        measured = env[list(rule.across)[-1]]
        return PlannedLimit(
            measured.key if isinstance(measured, Row) else str(measured),
            limit,
            highest,
            both.steps,
            both.cites,
            why_not_exact(values),
            both.source,
            limit_alone.cites,
            limit_alone.source,
            minimum,
        )


def _is_filled(entry: Record, naming: set[str]) -> bool:
    """An entry that only names itself, as a blank dossier's do, is not a run that has been made."""
    return bool(entry.values.keys() - naming - {field.key for field in entry.field.defaulted})


def make_plan(
    dossier: Dossier,
    rulebook: Rulebook,
    as_of: date | None = None,
    language: Language = ENGLISH,
    program: Program | None = None,
    *,
    with_limits: bool = True,
) -> Plan:
    law, day = law_for(dossier, rulebook, as_of), as_of or dossier.date
    program, cx = program or Program.of(law), Evaluation(dossier.record, day, language)
    unknown: list[Unknown] = []
    rules = law.outputs_of(dossier.record, Planned)
    entries = [
        entry for rule in rules for entry in compiled(program, rule, CompiledPlan).entries(cx, unknown, with_limits)
    ]
    lacking = merge_unknown(unknown) or Unknown()
    warnings = [language(warning) for warning in dossier.warnings + warnings_for(rulebook, law, day, dossier.date)]
    return Plan(
        dossier, law.pack.title, day, entries, lacking.absent, lacking.doubts, warnings, program.wording(language)
    )
