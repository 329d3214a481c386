"""The authority's answers beside the open findings, as its file of decisions."""

from collections.abc import Mapping

from compliance.authoring.yaml_writer import quoted
from compliance.dossier.decisions import FILE_KEYS, digests_of
from compliance.dossier.model import FORMAT
from compliance.engine.result import Decision, Result
from compliance.errors import Unreadable, say
from compliance.values.dates import read_date

OUTCOME, REASON = "outcome:", "reason:"


def of_authority(result: Result) -> list[Decision]:
    """They come before the dossier's own."""
    return result.decisions[: len(result.dossier.decisions.entries)] if result.decisions_file else []


def decided(result: Result, sent: Mapping[str, str]) -> tuple[str | None, dict[str, str]]:
    """The file's text, unless nothing changed or something is wrong; and what is wrong, by form field."""
    earlier, by = of_authority(result), sent.get("by", "").strip()
    decisions, errors = list(earlier), dict[str, str]()
    for id in (id for id in result.decidable if REASON + id in sent):
        outcome, reason = sent.get(OUTCOME + id, ""), " ".join(sent[REASON + id].split())
        old = next((each for each in earlier if (each.finding or "").lower() == id.lower()), None)
        if (outcome, reason) == ((old.outcome or "", " ".join((old.reason or "").split())) if old else ("", "")):
            continue
        decisions = [each for each in decisions if (each.finding or "").lower() != id.lower()]
        if outcome not in ("accept", "reject"):
            errors |= {} if old else {OUTCOME + id: say("Choose accept or reject, or empty the reason.")}
            continue
        errors |= {} if reason else {REASON + id: say("Give the reason for this decision.")}
        errors |= {} if by else {"by": say("Say who decides.")}
        try:
            decisions.append(Decision(id, by, read_date(sent.get("on", "").strip()), outcome, reason))
        except Unreadable as error:
            errors["on"] = error.message
    return None if errors or decisions == earlier else _written(result, decisions), errors


def _written(result: Result, decisions: list[Decision]) -> str:
    lines = [f"format: {FORMAT}", f"dossier: {quoted(result.id or result.file)}", f"{FILE_KEYS[0]}:"]
    lines += [*(f"  - {quoted(digest)}" for digest in digests_of(result.dossier)), f"{FILE_KEYS[1]}:"]
    for decision in decisions:
        said = decision._replace(unused_because=None)._asdict()
        lines.append("  - " + "\n    ".join(f"{key}: {quoted(str(value))}" for key, value in said.items() if value))
    return "\n".join(lines) + "\n"
