"""Runs every rule of the law in force over a dossier, and gathers the Result."""

from datetime import date
from typing import Any

from compliance.dossier.model import Dossier
from compliance.engine.checks import UNDECIDED, CompiledCheck
from compliance.engine.decisions import account_for
from compliance.engine.evaluation import Evaluation
from compliance.engine.evidence import unused_inputs
from compliance.engine.figures import CompiledFigure, CompiledSheet
from compliance.engine.outputs import RELIED_ON, compiled
from compliance.engine.program import Program
from compliance.engine.result import Figure, Finding, Result, RulesUsed, Sheet, verdict_of
from compliance.errors import InvalidInput, InvalidRules, Problem, Unreadable, say
from compliance.language import ENGLISH, Language
from compliance.reading.tree import fold
from compliance.rulebook import models
from compliance.rulebook.citations import Basis
from compliance.rulebook.folders import Rulebook
from compliance.rulebook.law import Law


def law_for(dossier: Dossier, rulebook: Rulebook, as_of: date | None = None) -> Law:
    try:
        return rulebook.pack(dossier.regulation).as_of(as_of or dossier.date)
    except Unreadable as error:
        if as_of:
            raise InvalidInput(Problem(error.message, path="--as-of")) from None
        node = next(node for key, node in dossier.tree.value.items() if fold(key) == "date")
        raise InvalidInput(node.problem(error.message, "date")) from None


def assess(
    dossier: Dossier,
    rulebook: Rulebook,
    as_of: date | None = None,
    language: Language = ENGLISH,
    program: Program | None = None,
    *,
    cross_checks: bool = True,
) -> Result:
    assessment = _Assessment(dossier, rulebook, as_of, language, program)
    outputs, cx = _outputs(assessment.program), assessment.cx
    checks = [o for o in outputs if isinstance(o, CompiledCheck) and (cross_checks or not o.rule.cross_check)]
    for output in outputs:
        if not isinstance(output, CompiledCheck):
            assessment.add(output)
        elif not output.rule.cross_check:
            output.findings(cx)
    # Cross-checks come last, as one that stays silent has not used what it looked at.
    used = cx.read
    for check in checks:
        cx.read = set()
        if found := check.findings(cx):
            assessment.findings += found
            used |= cx.read
    cx.read = used
    return assessment.result()


def assess_together(
    dossiers: list[Dossier], rulebook: Rulebook, as_of: date | None = None, language: Language = ENGLISH
) -> list[Result]:
    return [assess(dossier, rulebook, as_of, language) for dossier in dossiers]


class _Assessment:
    def __init__(
        self,
        dossier: Dossier,
        rulebook: Rulebook,
        as_of: date | None,
        language: Language,
        program: Program | None = None,
    ) -> None:
        self.dossier, self.rulebook, self.law = dossier, rulebook, law_for(dossier, rulebook, as_of)
        self.program = program or Program.of(self.law)
        self.cx = Evaluation(dossier.record, as_of or dossier.date, language)
        self.findings: list[Finding] = []
        self.figures: list[Figure] = []
        self.required: dict[str, list[str]] = {}

    def add(self, output: CompiledFigure) -> None:
        if type(output.definition.rule) is models.Figure:
            self.figures += output.figures(self.cx)
        else:
            self.required |= output.required(self.cx)

    def result(self) -> Result:
        dossier, law, program, cx, language = self.dossier, self.law, self.program, self.cx, self.cx.language
        findings = _with_undecided_merged(self.findings, language)
        _refuse_repeated_ids(law, [*findings, *self.figures])

        def sheets() -> list[Sheet]:
            statuses = {finding.id: finding.status for finding in findings}
            rules = [definition for definition in law.outputs if isinstance(definition.rule, models.Sheet)]
            return [sheet for rule in rules for sheet in compiled(program, rule, CompiledSheet).sheets(cx, statuses)]

        amendments = tuple(layer.amendment.title for layer in law.layers)
        return Result(
            dossier.file,
            verdict_of(findings),
            dossier.id,
            dossier.sha256,
            dossier.parts,
            RulesUsed(law.id, law.pack.title, cx.date, law.digest, amendments),
            self.required,
            findings,
            self.figures,
            account_for(cx, findings),
            [
                language(warning)
                for warning in dossier.warnings + warnings_for(self.rulebook, law, cx.date, dossier.date)
            ],
            [language(notice) for notice in law.notices],
            [item for item in cx.memo.get(RELIED_ON, ()) if type(item) is Basis],
            {key: language(title) for key, title in law.sections.items()},
            language=language,
            make_sheets=sheets,
            dossier=dossier,
            wording=program.wording(language),
            unused=unused_inputs(dossier.record, cx.read, program.wording(language)),
        )


def _outputs(program: Program) -> list[CompiledCheck | CompiledFigure]:
    if program.in_order is None:
        makers: dict[type, Any] = {
            models.Check: CompiledCheck,
            models.Figure: CompiledFigure,
            models.Requirement: CompiledFigure,
        }
        rules = [definition for definition in program.law.outputs if type(definition.rule) in makers]
        program.in_order = [compiled(program, definition, makers[type(definition.rule)]) for definition in rules]
    return program.in_order


def warnings_for(rulebook: Rulebook, law: Law, day: date, own_date: date) -> list[str]:
    warnings: list[str] = []
    history = rulebook.pack(law.id)
    for layer in history.amendments:
        title, start = layer.amendment.title, layer.amendment.in_force
        if layer in law.layers and (layer.is_overlay or layer.amendment.draft):
            warnings.append(say("Made under a draft amendment, not the law in force: {title}.", title=title))
        elif layer.is_overlay:
            warnings.append(
                say("The draft amendment {title} is not applied: it starts on {day}.", title=title, day=start)
            )
    if not rulebook.is_built_in:
        warnings.append(say("Made with a copy of the rules that may have been edited, not with the built-in rules."))
    if day != own_date:
        warnings.append(say("Judged as of {day}, not on the dossier's own date, {own}.", day=day, own=own_date))
    known = [
        layer.amendment.in_force for layer in history.amendments if not (layer.is_overlay or layer.amendment.draft)
    ]
    known += [law.pack.known_until] if law.pack.known_until else []
    if known and day > max(known):
        warnings.append(
            say("These rules know no amendment after {last}. Later law may apply on {day}.", last=max(known), day=day)
        )
    return warnings


def _with_undecided_merged(findings: list[Finding], language: Language) -> list[Finding]:
    """Checks that cannot even be listed become one finding for each thing that stands in their way."""
    groups: dict[str, list[Finding]] = {}
    for finding in findings:
        if finding.id == UNDECIDED:
            groups.setdefault(finding.message, []).append(finding)
    if not groups:
        return findings
    merged: dict[str, Finding] = {}
    for message, group in groups.items():
        first, waiting = group[0], dict.fromkeys(finding.title for finding in group)
        name = "+".join(absent.path for absent in first.absent) or first.rule
        name += f"/{len(merged) + 1}" if name in merged else ""
        merged[name] = Finding(f"{UNDECIDED}/{name}", language("What applies"), first.rule, first.section, [])
        own = merged[name]
        own.status, own.message, own.absent, own.decidable = first.status, message, first.absent, False
        own.cites, own.source = first.cites, first.source
        own.steps = [language("Waiting on this: {checks}.", checks=language("; ").join(waiting))]
        own.step_sources = [None]
    return [*merged.values(), *(finding for finding in findings if finding.id != UNDECIDED)]


def _refuse_repeated_ids(law: Law, entries: list[Figure]) -> None:
    seen: dict[str, Figure] = {}
    for entry in entries:
        first = seen.setdefault(entry.id, entry)
        if first is not entry:
            message = f"The id '{entry.id}' is given twice, by '{first.rule}' and '{entry.rule}'."
            raise InvalidRules(law.rules[name].node.problem(message) for name in (first.rule, entry.rule))
