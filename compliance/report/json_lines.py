"""The result as one line of JSON. Written directly, so that no number passes through a float."""

import json
from functools import lru_cache
from json.encoder import encode_basestring as quoted

from compliance.engine.grounds import Grounds
from compliance.engine.result import Comparison, Decision, Figure, Finding, Result
from compliance.errors import Problem
from compliance.reading.workbook_places import cell_of
from compliance.rulebook.citations import Basis, Citation
from compliance.translation import Language
from compliance.values.decimals import for_programs
from compliance.values.quantity import Quantity

RESULT_FORMAT = 1

_dumps = json.JSONEncoder(ensure_ascii=False, default=str).encode


def _encoded(value: object) -> bytes:
    return _dumps(value).encode(errors="replace")


def write(result: Result) -> bytes:
    pieces: list[bytes] = []  # joined only once, as they are long
    for key, value in members(result).items():
        start = f'{", " if pieces else "{"}"{key}": '.encode()
        pieces += (start, value) if isinstance(value, bytes) else (start, b"[", b", ".join(value), b"]")
    return b"".join([*pieces, b"}\n"])


def members(result: Result) -> dict[str, bytes | list[bytes]]:
    """The result's keys, each with its JSON text or, for a list, that of each item."""
    language = result.language
    head: dict[str, object] = {"format": RESULT_FORMAT, "dossier": {"file": result.file}}
    if result.rules is None:
        errors = [_encoded(problem_data(problem, language)) for problem in result.errors]
        head["verdict"] = result.verdict
        return {key: _encoded(value) for key, value in head.items()} | {"errors": errors}
    rules, parts = result.rules, [part._asdict() for part in result.parts]
    head["dossier"] = {"file": result.file, "id": result.id, "sha256": result.sha256, "parts": parts}
    head["rules"] = {"pack": rules.pack, "as_of": rules.as_of, "sha256": rules.sha256, "amendments": rules.amendments}
    head |= {"language": language.code, "verdict": result.verdict}
    if found := result.comparison:
        head["under"] = _comparison(found)
    if result.rests_on_decisions or result.is_trial or found:
        from compliance.report.view import headline

        head |= {"headline": headline(result), "rests_on_decisions": result.rests_on_decisions}
        head |= {"trial": result.is_trial}
    if result.decisions_file:
        head["decisions_file"] = result.decisions_file._asdict()
    head |= {"warnings": result.warnings, "notices": result.notices, "required": result.required}
    return {key: _encoded(value) for key, value in head.items()} | {
        "findings": [_finding(finding, result) for finding in result.findings],
        "figures": [_computed("", figure, language) for figure in result.figures],
        "decisions": [_encoded(_decision(decision)) for decision in result.decisions],
        "unused": [_encoded(unused._asdict()) for unused in result.unused],
        "readings": [_reading(text, language) for text in result.readings],
        "unverified": [_provision(basis, language) for basis in result.sourced("unverified")],
    }


def _comparison(found: Comparison) -> dict[str, object]:
    own = {"pack": found.rules.pack, "as_of": found.rules.as_of, "sha256": found.rules.sha256, "verdict": found.verdict}
    groups = {key: value for key, value in found._asdict().items() if type(value) is list}
    return {"own": own} | {key: [finding.id for finding in group] for key, group in groups.items()}


def problem_data(problem: Problem, language: Language) -> dict[str, object]:
    data = {"file": problem.file, "line": problem.line, "path": problem.path, "message": language(problem.message)}
    return {**data, "cell": problem.cell} if problem.cell else {**data}


def _finding(finding: Finding, result: Result) -> bytes:
    text = f'"status": "{finding.status}", "message": {quoted(finding.message)}, '
    if bound := finding.upper or finding.lower:
        text += f'"limit": {_number(bound)}, '
    if finding.lower:
        text += f'"minimum": {_number(finding.lower)}, '
    if finding.absent:
        text += f'"missing": {_dumps([absent.path for absent in finding.absent])}, '
        if any(cells := [cell_of(result.dossier.tree, absent.path) for absent in finding.absent]):
            text += f'"missing_cells": {_dumps(cells)}, '
    if finding.decision:
        text += f'"computed_status": "review", "decision": {_dumps(_decision(finding.decision))}, '
    return _computed(text, finding, result.language)


def _computed(text: str, figure: Figure, language: Language) -> bytes:
    """The object of a finding or a figure. `text` holds the members that follow its id."""
    text += f'"title": {quoted(figure.caption)}, '
    if figure.quantity:
        text += f'"value": {_number(figure.quantity)}, '
    elif figure.word is not None:
        text += f'"value": {quoted(figure.word)}, '
    if figure.rounded:
        text += f'"reported": {_number(figure.rounded)}, '
    if unit := figure.unit:
        text += f'"unit": {quoted(unit)}, '
    steps = ", ".join(map(quoted, figure.steps)) if figure.steps else ""
    text = f'{{"id": {quoted(figure.id)}, {text}"source": "{figure.source}", "steps": [{steps}], '
    return text.encode(errors="replace") + _grounds(figure.grounds, language)


def _number(quantity: Quantity) -> str:
    """Most have been written for people already, and in full."""
    digits = quantity.digits
    return digits if digits and "…" not in digits and "e" not in digits else for_programs(quantity.top, quantity.bottom)


@lru_cache(maxsize=4096)
def _grounds(grounds: Grounds, language: Language) -> bytes:
    """The last members of an object, which are most of its length, and its closing brace."""
    points, first = [cite[:2] for cite in grounds.cites], grounds.leading
    members: dict[str, object] = {"cites": cites_data(grounds.cites, language)}
    if first:
        more = {"source": first.source, "rule": first.cites[0].rule, "url": first.cites[0].url}
        members["leading_cite"] = cites_data(first.cites, language)[0] | more
    if grounds.steps:
        used = [basis.cites if basis else () for basis in grounds.steps]
        members["step_cites"] = [[points.index(cite[:2]) for cite in own if cite[:2] in points] for own in used]
        members["step_sources"] = grounds.step_sources
    return _encoded(members)[1:]


def _decision(decision: Decision) -> dict[str, object]:
    return {key: value for key, value in decision._asdict().items() if value is not None}


@lru_cache(maxsize=4096)
def _reading(text: str, language: Language) -> bytes:
    return _encoded(language(text))


@lru_cache(maxsize=4096)
def _provision(basis: Basis, language: Language) -> bytes:
    return _encoded({"title": language(basis.title), "cites": cites_data(basis.cites, language)})


def cites_data(cites: tuple[Citation, ...], language: Language) -> list[dict[str, str]]:
    named = ({"act": cite.act, "point": cite.point, "amended_by": cite.amended_by} for cite in cites)
    return [{key: language.citation(text) for key, text in cite.items() if text} for cite in named]
