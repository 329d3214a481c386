"""`check --under`: what a dossier that was made for one pack still needs under another."""

from dataclasses import replace
from datetime import date
from fnmatch import fnmatchcase

from compliance.dossier.loading import Folder, dossier_from
from compliance.dossier.model import Dossier
from compliance.dossier.scalars import not_allowed
from compliance.engine.assessment import assess
from compliance.engine.result import OPEN_STATUSES, Comparison, Finding, Result, verdict_of
from compliance.errors import InvalidInput, Problem
from compliance.reading.tree import Node, fold, with_value
from compliance.rulebook.folders import Rulebook
from compliance.rulebook.law import Law
from compliance.rulebook.models import Transfer
from compliance.translation import Language

FINDING = "under"
DECISIONS = "decisions"  # they were made on the other pack's findings


def pack_named(name: str, rulebook: Rulebook) -> str:
    for pack in rulebook.pack_ids:
        if fold(pack) == fold(name):
            return pack
    raise InvalidInput(Problem(not_allowed(name, rulebook.pack_ids), path="--under"))


def assess_under(
    dossier: Dossier, pack: str, rulebook: Rulebook, as_of: date | None, language: Language, folder: Folder
) -> Result:
    """It is compared with the result under its own pack, on its own date. The verdict is never a pass."""
    history = rulebook.pack(pack)
    transfer = history.pack.transfer or Transfer()
    day = as_of or max(dossier.date, transfer.not_before or history.dates[0])
    tree, settings = dossier.tree, {"regulation": pack, "date": day.isoformat(), **transfer.set}
    for path in (*settings, *transfer.leave_out, DECISIONS):
        tree = _without(tree, path.split("."))
    for path, value in settings.items():
        tree = with_value(tree, path, Node(value, tree.file))
    read = dossier_from(tree, rulebook, folder)
    result = assess(replace(dossier, record=read.record, tree=tree, decisions=None), rulebook, as_of, language)
    own = assess(dossier, rulebook, None, language)
    _void_passes(result, transfer)
    result.comparison = _compared(own, result)
    result.warnings[:0] = _summary(result, result.comparison, transfer)
    result.findings.insert(0, _reminder(history.as_of(day), result, transfer))
    result.verdict = verdict_of(result.findings)
    return result


def _without(tree: Node, steps: list[str]) -> Node:
    """Keys ignore letter case, so those on the way are spelt anew."""
    if type(tree.value) is not dict:
        return tree
    first, *rest = steps
    kept = {key: node for key, node in tree.value.items() if fold(key) != fold(first)}
    if rest and (inner := next((node for key, node in tree.value.items() if key not in kept), None)):
        kept[first] = _without(inner, rest)
    return Node(kept, tree.file, tree.line)


def _void_passes(result: Result, transfer: Transfer) -> None:
    for finding in result.with_status("pass"):
        for pattern, why in transfer.not_carried_over.items():
            if fnmatchcase(finding.id, pattern):
                finding.status, finding.message = "missing", result.language(why)


def _compared(own: Result, other: Result) -> Comparison:
    assert own.rules
    before = {finding.id for finding in own.findings if finding.status in OPEN_STATUSES or finding.decision}
    waiting = [f for f in other.findings if f.status in ("missing", "review")]
    judged = {finding.id for finding in other.findings if finding.status != "not_applicable"}
    return Comparison(
        own.rules,
        own.verdict,
        carries_over=other.with_status("pass"),
        fails=other.with_status("fail"),
        new=[finding for finding in waiting if finding.id not in before],
        open_before=[finding for finding in waiting if finding.id in before],
        dropped=[f for f in own.findings if f.status != "not_applicable" and f.id not in judged],
    )


def _summary(other: Result, found: Comparison, transfer: Transfer) -> list[str]:
    _ = other.language

    def listed(findings: list[Finding]) -> dict[str, object]:
        cases: dict[str, list[str]] = {}
        for finding in findings:
            cases.setdefault(finding.title, []).extend(finding.context[-1:])
        names = [f"{title} ({', '.join(dict.fromkeys(own))})" if own else title for title, own in cases.items()]
        return {"count": len(findings), "names": _("; ").join(names) or _("nothing")}

    assert other.rules
    sections = dict.fromkeys(other.sections[finding.section] for finding in found.carries_over)
    taken = _("; ").join(f"{path} = {value}" for path, value in {"date": other.rules.as_of, **transfer.set}.items())
    lines = [
        _(
            "This is a comparison, not a check for approval. The dossier was made for {own} and is dated {day}. "
            "It was tried under {other} with: {taken}.",
            own=found.rules.pack,
            day=found.rules.as_of,
            other=other.rules.pack,
            taken=taken,
        ),
        _(
            "Carries over ({count}), in these parts: {names}.",
            count=len(found.carries_over),
            names=_("; ").join(sections) or _("nothing"),
        ),
        _("Fails ({count}): {names}.", **listed(found.fails)),
        _("New ({count}): {names}.", **listed(found.new)),
    ]
    if found.open_before:
        lines.append(
            _("Open, or left to a person, under its own regulation too: {count}.", count=len(found.open_before))
        )
    return lines


def _reminder(law: Law, result: Result, transfer: Transfer) -> Finding:
    """A finding, so that no format shows the comparison as all passed."""
    _ = result.language
    finding = Finding(FINDING, _("Application under this regulation"), FINDING, next(iter(law.sections)), [])
    finding.message = _("The dossier was made for another regulation. An approval needs a dossier for this one.")
    finding.cites = law.citer.citations(transfer.cite) or result.findings[0].cites
    finding.source, finding.decidable = "read", False
    return finding
