"""Runs every rule of the law in force over a dossier, and gathers the Result."""

from dataclasses import replace
from datetime import date
from functools import partial
from itertools import chain
from operator import attrgetter

from compliance.dossier.model import Dossier
from compliance.engine.checks import UNDECIDED, CompiledCheck
from compliance.engine.decisions import account_for, decidable
from compliance.engine.figures import CompiledSheet
from compliance.engine.outputs import bases_in, compiled
from compliance.engine.plots import CompiledPlot
from compliance.engine.program import Program
from compliance.engine.result import Figure, Finding, Plot, Result, RulesUsed, Sheet, verdict_of
from compliance.engine.unused import unused_inputs
from compliance.errors import InvalidInput, InvalidRules, Problem, Unreadable, say
from compliance.formulas.evaluation import Evaluation
from compliance.reading.tree import fold
from compliance.rulebook import models
from compliance.rulebook.folders import Rulebook
from compliance.rulebook.law import Law
from compliance.translation import ENGLISH, Language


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
    law = law_for(dossier, rulebook, as_of)
    program, cx = program or Program.of(law), Evaluation(dossier.record, as_of or dossier.date, language)
    cx.decisions = dossier.decisions.entries if dossier.decisions else None
    figures: list[Figure] = []
    required: dict[str, list[str]] = {}
    cx.constants = program.constants(language)
    with program.stored.keeping():
        findings = _evaluated(program, cx, figures, required, cross_checks)
    ids = [UNDECIDED, *map(attrgetter("id"), chain(findings, figures))]
    if len(set(ids)) < len(ids):
        findings = _with_alternatives_merged(_with_undecided_merged(findings, language))
        _refuse_repeated_ids(law, [*findings, *figures])
    purpose = law.purpose_of(dossier.record)
    return Result(
        dossier.file,
        verdict_of(findings),
        dossier.id,
        dossier.sha256,
        dossier.parts,
        RulesUsed(law.id, law.pack.title, cx.date, law.digest, tuple(layer.amendment.title for layer in law.layers)),
        required,
        findings,
        figures,
        account_for(cx, findings),
        list(map(language, dossier.warnings + warnings_for(rulebook, law, cx.date, dossier.date))),
        list(map(language, law.notices)),
        list(bases_in(cx.relied_on)),
        {key: language(title) for key, title in law.sections.items()},
        language=language,
        make_sheets=partial(_sheets, program, cx, findings),
        make_plots=partial(_plots, program, cx),
        dossier=dossier,
        decidable=decidable(cx),
        decisions_file=dossier.decisions.digest if dossier.decisions else None,
        wording=program.wording(language),
        unused=unused_inputs(dossier.record, cx.read, language),
        purpose=None if purpose == law.default_purpose else program.wording(language).value(purpose),
    )


def assess_together(
    dossiers: list[Dossier], rulebook: Rulebook, as_of: date | None = None, language: Language = ENGLISH
) -> list[Result]:
    return [assess(dossier, rulebook, as_of, language) for dossier in dossiers]


def _evaluated(
    program: Program, cx: Evaluation, figures: list[Figure], required: dict[str, list[str]], cross_checks: bool
) -> list[Finding]:
    """Cross-checks come last, as one that stays silent has not used what it looked at."""
    agenda = program.agenda(program.law.purpose_of(cx.record))
    for output in agenda.first_pass:
        if isinstance(output, CompiledCheck):
            output.findings(cx)
        else:
            output.add_to(cx, figures, required)
    used, findings = cx.read, []
    for check in agenda.checks:
        if not check.rule.cross_check:
            findings += cx.findings[check]
        elif cross_checks:
            cx.read = set()
            if found := check.findings(cx):
                findings += found
                used |= cx.read
    cx.read = used
    return findings


def _sheets(program: Program, cx: Evaluation, findings: list[Finding]) -> list[Sheet]:
    statuses = {finding.id: finding.status for finding in findings}
    rules = program.law.outputs_of(cx.record, models.Sheet)
    with program.stored.keeping():
        return [sheet for rule in rules for sheet in compiled(program, rule, CompiledSheet).sheets(cx, statuses)]


def _plots(program: Program, cx: Evaluation) -> list[Plot]:
    rules = program.law.outputs_of(cx.record, models.Plot)
    with program.stored.keeping():
        return [plot for rule in rules for plot in compiled(program, rule, CompiledPlot).plots(cx)]


def warnings_for(rulebook: Rulebook, law: Law, day: date, own_date: date) -> list[str]:
    warnings: list[str] = []
    history = rulebook.pack(law.id)
    for layer in history.amendments:
        title, start = layer.amendment.title, layer.amendment.in_force
        if start <= day and (layer.is_overlay or layer.amendment.draft):
            warnings.append(say("Made under a draft amendment, not the law in force: {title}.", title=title))
        elif layer.is_overlay:
            warnings.append(
                say("The draft amendment {title} is not applied: it starts on {day}.", title=title, day=start)
            )
    for layer in rulebook.draft_layers if history.origin else ():
        if layer.amendment.pack in (each.pack.based_on for each in history.whole.line):
            text = say(
                "The draft amendment {title} is not applied: it amends {pack}, and drafts are not handed down.",
                title=layer.amendment.title,
                pack=layer.amendment.pack,
            )
            warnings.append(text)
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
        own.grounds = replace(first.grounds, steps=(None,))
    return [*merged.values(), *(finding for finding in findings if finding.id != UNDECIDED)]


def _with_alternatives_merged(findings: list[Finding]) -> list[Finding]:
    """Checks may share an id if their conditions exclude each other. While these cannot be told, one stands for all."""
    doubted = {finding.id for finding in findings if finding.may_not_apply}
    kept: dict[str, Finding] = {}
    for finding in findings:
        if finding.id in doubted:
            kept[finding.id] = min(kept.get(finding.id, finding), finding, key=_leniency)
    return [finding for finding in findings if kept.get(finding.id, finding) is finding]


def _leniency(finding: Finding) -> tuple[bool, bool, bool]:
    return finding.status != "fail", finding.status != "missing", not finding.may_not_apply


def _refuse_repeated_ids(law: Law, entries: list[Figure]) -> None:
    seen: dict[str, Figure] = {}
    for entry in entries:
        first = seen.setdefault(entry.id, entry)
        if first is not entry:
            message = f"The id '{entry.id}' is given twice, by '{first.rule}' and '{entry.rule}'."
            raise InvalidRules(law.rules[name].problem(message) for name in (first.rule, entry.rule))
