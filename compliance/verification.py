"""Evaluates a dossier again and holds a stored result against it. Digests show change, not authorship."""

import json
from collections.abc import Mapping
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

from compliance.api import DossierSource, RulesSource, check
from compliance.differences import Difference, Stored, as_stored, changed_entries, differing
from compliance.dossier.model import outside_warning
from compliance.errors import InvalidInput, Problem
from compliance.reading.files import decode
from compliance.report.json_lines import RESULT_FORMAT

MAX_RESULT_BYTES = 100_000_000
_REST = ("verdict", "required", "decisions", "warnings", "notices", "readings", "unverified")
_ADDED_LATER = ("headline", "rests_on_decisions", "trial", "under")  # a result of an earlier release lacks them


class Verification(NamedTuple):
    """Each list is empty where nothing differs. `before` is what was stored, `after` what is found now."""

    dossier: list[Difference]
    rules: list[Difference]
    findings: list[Difference]
    verdict: str
    entries: int

    @property
    def is_same(self) -> bool:
        return not (self.dossier or self.rules or self.findings)


def read_result(data: bytes, file: str) -> Stored:
    try:
        stored = json.loads(
            decode(data, file), parse_float=_number, parse_int=_number, parse_constant=_number, object_pairs_hook=_once
        )
    except (ValueError, ArithmeticError, RecursionError) as error:
        message = f"This is not one result in JSON: {getattr(error, 'msg', error)}."
        raise InvalidInput(Problem(message, file, getattr(error, "lineno", None))) from None
    if isinstance(stored, dict) and stored.get("format", RESULT_FORMAT) != RESULT_FORMAT:
        message = f"Found format {stored['format']}. This release reads format {RESULT_FORMAT}."
        raise InvalidInput(Problem(message, file))
    if not _is_result(stored):
        raise InvalidInput(Problem("This is not a result with a verdict. Make one with `check -o result.json`.", file))
    result: Stored = stored
    return result


def verify(
    stored: Stored,
    dossier: DossierSource,
    *,
    rules: RulesSource = None,
    files: Mapping[str, bytes] | None = None,
    decisions: str | Path | None = None,
) -> Verification:
    """Under the stored result's date and language. Raises InvalidInput if the dossier cannot be read."""
    day, language = str(stored["rules"].get("as_of")), str(stored.get("language", "en"))
    under = str(stored["rules"].get("pack")) if "under" in stored else None
    result = check(dossier, rules=rules, as_of=day, lang=language, files=files, decisions=decisions, under=under)
    if result.errors:
        raise InvalidInput(result.errors)
    fresh = as_stored(result)
    about_places = result.language(outside_warning(""))
    findings = differing(_rest(stored, about_places), _rest(fresh, about_places))
    added = {key: stored[key] for key in _ADDED_LATER if key in stored}
    findings += differing(added, {key: fresh.get(key) for key in added})
    findings += changed_entries(stored, fresh, to_the_letter=True)
    ids = [entry["id"] for entry in (*stored["findings"], *stored["figures"])]
    findings += [Difference("ids", "an id is given twice", "each once")] if len(set(ids)) < len(ids) else []
    return Verification(
        differing(_digests(stored), _digests(fresh)),
        differing(stored["rules"], fresh["rules"]),
        findings,
        result.verdict,
        len(result.findings) + len(result.figures),
    )


def _rest(stored: Stored, about_places: str) -> Stored:
    """Without the warning of where named files lie: they may have been moved or uploaded, and their digests decide."""
    rest = {key: stored.get(key) for key in _REST}
    if isinstance(warnings := rest["warnings"], list):
        rest["warnings"] = [text for text in warnings if not str(text).startswith(about_places)]
    return rest


def _digests(stored: Stored) -> Stored:
    own, decisions = stored["dossier"], stored.get("decisions_file", {}).get("sha256")
    return {"id": own.get("id"), "sha256": own.get("sha256"), "sha256 of --decisions": decisions} | {
        f"sha256 of {part.get('file')}": part.get("sha256") for part in own.get("parts", [])
    }


def _number(text: str) -> Decimal:
    number = Decimal(text)
    if not number.is_finite() or len(text) > 1000 or abs(number.adjusted()) > 1000:
        raise ValueError(f"the number {text[:20]} is out of range")
    return number


def _once(pairs: list[tuple[str, object]]) -> Stored:
    """A repeated key could show a reader one value and this program another."""
    if len(found := dict(pairs)) < len(pairs):
        raise ValueError("a key is given twice")
    return found


def _is_result(stored: object) -> bool:
    def are_groups(items: object) -> bool:
        return isinstance(items, list) and all(isinstance(item, dict) for item in items)

    return (
        isinstance(stored, dict)
        and are_groups([stored.get("dossier"), stored.get("rules"), stored.get("decisions_file", {})])
        and are_groups(stored["dossier"].get("parts", []))
        and all(are_groups(stored.get(key)) for key in ("findings", "figures"))
        and all(isinstance(entry.get("id"), str) for entry in (*stored["findings"], *stored["figures"]))
    )
