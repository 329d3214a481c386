"""A person's recorded decision settles a `review`, and nothing else."""

from collections.abc import Iterator
from typing import cast

from compliance.engine.result import Decision, Finding
from compliance.errors import say
from compliance.formulas.evaluation import Evaluation
from compliance.values.records import Record

_STATUS = {"accept": "pass", "reject": "fail"}
_KEYS = ("finding", "by", "date", "outcome", "reason")
SET_ASIDE = say("It is in the applicant's file, and the authority's own decisions were given.")


def _decision(entry: Record, prefix: str = "") -> Decision:
    decision = Decision._make([*map(entry.values.get, _KEYS), None])
    return decision._replace(finding=decision.finding and prefix + decision.finding)


def _own(cx: Evaluation) -> list[Decision]:
    """A finding of a named dossier is told from the others by that dossier's path before its id."""
    return [_decision(entry, cx.record.path) for entry in cx.record.inside("decisions")]


def recorded(cx: Evaluation) -> list[Decision]:
    """The authority's if it gave any file, and else the dossier's."""
    if Decision not in cx.findings:
        cx.findings[Decision] = _own(cx) if cx.decisions is None else list(map(_decision, cx.decisions))
    return cast(list[Decision], cx.findings[Decision])


def settle(cx: Evaluation, finding: Finding) -> None:
    cast(list[Finding], cx.findings.setdefault(Finding, [])).append(finding)
    matching = [decision for decision in recorded(cx) if _key(decision) == (cx.record.path + finding.id).lower()]
    if finding.decidable and len({decision.outcome for decision in matching}) == 1:
        finding.decision = next((decision for decision in matching if all(decision[: len(_KEYS)])), None)
        if finding.decision:
            finding.status = _STATUS[str(finding.decision.outcome)]


def _with_named(cx: Evaluation) -> Iterator[Evaluation]:
    yield cx
    for other in cx.others.values():
        yield from _with_named(other)


def decidable(cx: Evaluation) -> dict[str, Finding]:
    """What a person may settle or has settled, also in named dossiers, by the id that a decision gives."""
    reviews = ((each, cast(list[Finding], each.findings.get(Finding, []))) for each in _with_named(cx))
    return {each.record.path + finding.id: finding for each, found in reviews for finding in found if finding.decidable}


def account_for(cx: Evaluation, findings: list[Finding]) -> list[Decision]:
    """Every decision, the unused ones with the reason. Of a named dossier's own, those that bear on this one."""
    root, *named = _with_named(cx)
    open_to_one = {id.lower(): finding for id, finding in decidable(cx).items()}
    inside = _own(root) + [decision for each in named for decision in _own(each) if _key(decision) in open_to_one]
    decisions, set_aside = (inside, []) if cx.decisions is None else (recorded(cx), inside)
    by_id = {finding.id.lower(): finding for finding in findings} | open_to_one if decisions else {}
    reasons = [
        (decision, _why_unused(decision, by_id.get(_key(decision)), is_repeated=decision in decisions[:position]))
        for position, decision in enumerate(decisions)
    ]
    reasons += [(decision, SET_ASIDE) for decision in set_aside]
    return [decision._replace(unused_because=why and cx.language(why)) for decision, why in reasons]


def _key(decision: Decision) -> str:
    return (decision.finding or "").lower()


def _why_unused(decision: Decision, finding: Finding | None, is_repeated: bool) -> str | None:
    if finding and finding.decision == decision and not is_repeated:
        return None
    if lacking := [key for key, value in zip(_KEYS, decision, strict=False) if not value]:
        return say("It lacks: {keys}.", keys=", ".join(lacking))
    if finding is None:
        return say("No finding has this id.")
    if finding.decision:
        return say("An earlier decision settles this finding.")
    if finding.status == "review":
        return say("Another decision contradicts it.") if finding.decidable else say("No decision can settle this.")
    return say("Only a finding under review can be decided.")
