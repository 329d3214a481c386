"""The result as one line of JSON. Written directly, so that no number passes through a float."""

import json
from functools import lru_cache
from json.encoder import encode_basestring as quoted

from compliance.engine.grounds import Grounds
from compliance.engine.result import Comparison, Decision, Figure, Finding, Result
from compliance.errors import Problem
from compliance.reading.workbook_places import cell_of
from compliance.rulebook.citations import Citation
from compliance.translation import Language
from compliance.values.decimals import for_programs

RESULT_FORMAT = 1

_dumps = json.JSONEncoder(ensure_ascii=False, default=str).encode


def write(result: Result) -> str:
    pieces: list[str] = []  # joined only once, as they are long
    for key, value in members(result).items():
        pieces += (f', "{key}": ', value) if isinstance(value, str) else (f', "{key}": [', ", ".join(value), "]")
    return "".join(["{", pieces[0][2:], *pieces[1:], "}\n"])


def members(result: Result) -> dict[str, str | list[str]]:
    """The result's keys, each with its JSON text or, for a list, that of each item."""
    language = result.language
    head: dict[str, object] = {"format": RESULT_FORMAT, "dossier": {"file": result.file}}
    if result.rules is None:
        errors = [_dumps(problem_data(problem, language)) for problem in result.errors]
        return {key: _dumps(value) for key, value in (head | {"verdict": result.verdict}).items()} | {"errors": errors}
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
    return {key: _dumps(value) for key, value in head.items()} | {
        "findings": [_finding(finding, result) for finding in result.findings],
        "figures": [_computed(f'"id": {quoted(figure.id)}, ', figure, language) for figure in result.figures],
        "decisions": [_decision(decision) for decision in result.decisions],
        "unused": [_dumps(unused._asdict()) for unused in result.unused],
        "readings": [quoted(language(reading)) for reading in result.readings],
        "unverified": [
            f'{{"title": {quoted(language(basis.title))}, "cites": {_cites(basis.cites, language)}}}'
            for basis in result.sourced("unverified")
        ],
    }


def _comparison(found: Comparison) -> dict[str, object]:
    own = {"pack": found.rules.pack, "as_of": found.rules.as_of, "sha256": found.rules.sha256, "verdict": found.verdict}
    groups = {key: value for key, value in found._asdict().items() if type(value) is list}
    return {"own": own} | {key: [finding.id for finding in group] for key, group in groups.items()}


def problem_data(problem: Problem, language: Language) -> dict[str, object]:
    data = {"file": problem.file, "line": problem.line, "path": problem.path, "message": language(problem.message)}
    return {**data, "cell": problem.cell} if problem.cell else {**data}


def _finding(finding: Finding, result: Result) -> str:
    text = f'"id": {quoted(finding.id)}, "status": "{finding.status}", "message": {quoted(finding.message)}, '
    if bound := finding.upper or finding.lower:
        text += f'"limit": {for_programs(bound.top, bound.bottom)}, '
    if finding.lower:
        text += f'"minimum": {for_programs(finding.lower.top, finding.lower.bottom)}, '
    if finding.absent:
        text += f'"missing": {_dumps([absent.path for absent in finding.absent])}, '
        if any(cells := [cell_of(result.dossier.tree, absent.path) for absent in finding.absent]):
            text += f'"missing_cells": {_dumps(cells)}, '
    if finding.decision:
        text += f'"computed_status": "review", "decision": {_decision(finding.decision)}, '
    return _computed(text, finding, result.language)


def _computed(start: str, figure: Figure, language: Language) -> str:
    """The object of a finding or a figure, after the members that it starts with."""
    text = ""
    if figure.quantity:
        text = f'"value": {for_programs(figure.quantity.top, figure.quantity.bottom)}, '
    elif figure.word is not None:
        text = f'"value": {quoted(figure.word)}, '
    if figure.rounded:
        text += f'"reported": {for_programs(figure.rounded.top, figure.rounded.bottom)}, '
    if unit := figure.unit:
        text += f'"unit": {quoted(unit)}, '
    steps = ", ".join(map(quoted, figure.steps)) if figure.steps else ""
    return (
        f'{{{start}"title": {quoted(figure.caption)}, {text}"source": "{figure.source}", '
        f'"steps": [{steps}], {_grounds(figure.grounds, language)}}}'
    )


@lru_cache(maxsize=4096)
def _grounds(grounds: Grounds, language: Language) -> str:
    points, first = [cite[:2] for cite in grounds.cites], grounds.leading
    members: dict[str, object] = {"cites": cites_data(grounds.cites, language)}
    if first:
        more = {"source": first.source, "rule": first.cites[0].rule, "url": first.cites[0].url}
        members["leading_cite"] = cites_data(first.cites, language)[0] | more
    if grounds.steps:
        used = [basis.cites if basis else () for basis in grounds.steps]
        members["step_cites"] = [[points.index(cite[:2]) for cite in own if cite[:2] in points] for own in used]
        members["step_sources"] = grounds.step_sources
    return _dumps(members)[1:-1]


def _decision(decision: Decision) -> str:
    return _dumps({key: value for key, value in decision._asdict().items() if value is not None})


@lru_cache(maxsize=4096)
def _cites(cites: tuple[Citation, ...], language: Language) -> str:
    return _dumps(cites_data(cites, language))


def cites_data(cites: tuple[Citation, ...], language: Language) -> list[dict[str, str]]:
    named = ({"act": cite.act, "point": cite.point, "amended_by": cite.amended_by} for cite in cites)
    return [{key: language.citation(text) for key, text in cite.items() if text} for cite in named]
