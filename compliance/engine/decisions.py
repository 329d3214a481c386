"""A person's recorded decision settles a `review`, and nothing else."""

from typing import cast

from compliance.engine.result import Decision, Finding
from compliance.errors import say
from compliance.formulas.evaluation import Evaluation

_STATUS = {"accept": "pass", "reject": "fail"}
_KEYS = ("finding", "by", "date", "outcome", "reason")


def recorded(cx: Evaluation) -> list[Decision]:
    if Decision not in cx.findings:
        entries = cx.record.inside("decisions")
        cx.findings[Decision] = [Decision._make([*map(entry.values.get, _KEYS), None]) for entry in entries]
    return cast(list[Decision], cx.findings[Decision])


def settle(cx: Evaluation, finding: Finding) -> None:
    matching = [decision for decision in recorded(cx) if _key(decision) == finding.id.lower()]
    if finding.decidable and len({decision.outcome for decision in matching}) == 1:
        finding.decision = next((decision for decision in matching if all(decision[: len(_KEYS)])), None)
        if finding.decision:
            finding.status = _STATUS[str(finding.decision.outcome)]


def account_for(cx: Evaluation, findings: list[Finding]) -> list[Decision]:
    """Every decision of the dossier, the unused ones with the reason."""
    decisions = recorded(cx)
    by_id = {finding.id.lower(): finding for finding in findings} if decisions else {}
    reasons = [(decision, _why_unused(decision, by_id.get(_key(decision)))) for decision in decisions]
    return [decision._replace(unused_because=why and cx.language(why)) for decision, why in reasons]


def _key(decision: Decision) -> str:
    return (decision.finding or "").lower()


def _why_unused(decision: Decision, finding: Finding | None) -> str | None:
    if finding and finding.decision is decision:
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
