"""The pages of what was checked: a report with the authority's decisions, its errors, or an index of several."""

from collections import Counter
from dataclasses import replace
from datetime import date
from functools import partial
from pathlib import PurePath

from fastapi import Response

from compliance import authoring
from compliance.api import check
from compliance.dossier.decisions import FILE_KEYS, with_decisions
from compliance.engine.result import EXIT_CODES, OPEN_STATUSES, Result
from compliance.errors import InvalidInput, Problem, say
from compliance.reading.files import decode
from compliance.report import FORMATS, render
from compliance.report.index import index_row
from compliance.report.view import TRIAL_NOTICE, View, status_label
from compliance.web.deciding import decided, of_authority
from compliance.web.downloads import download
from compliance.web.draft import Draft
from compliance.web.listings import listings
from compliance.web.submission import Submission
from compliance.web.visit import Visit


def checked(visit: Visit, submission: Submission) -> tuple[Result, tuple[Problem, ...]]:
    """Also why the authority's decisions were left out, if they were."""
    judged = partial(check, rules=visit.rulebook, as_of=visit.fields.get("as_of") or None, lang=visit.language.code)
    result, refused = judged(submission.main, files=submission.files), tuple[Problem, ...]()
    if result.dossier and (text := submission.decisions.get(submission.main)) is not None:
        try:
            result = judged(with_decisions(result.dossier, text.encode(errors="replace"), _decisions_name(submission)))
        except InvalidInput as error:
            refused = error.problems
    if submission.is_trial:
        result.is_trial, result.warnings = True, [visit.language(TRIAL_NOTICE), *result.warnings]
    return result, refused


def _decisions_name(submission: Submission) -> str:
    return f"{PurePath(submission.main).stem}-decisions.yaml"


def _with_sent_decisions(visit: Visit, submission: Submission) -> tuple[Submission, list[Problem]]:
    """Only from their own box: a file among the applicant's could be the applicant's."""
    message = say("This file of decisions was not used. If it is the authority's, choose it in the box for decisions.")
    problems = [Problem(message, name) for name, data in visit.uploads if FILE_KEYS[0].encode() in data[:2000]]
    names = [submission.main] if submission.main else submission.dossiers
    for file, data in visit.attached.get("decisions", []):
        refused: tuple[Problem, ...] = ()
        for name in names:
            try:
                if dossier := checked(visit, chosen := replace(submission, main=name))[0].dossier:
                    with_decisions(dossier, data, file)
                elif submission.main != name:
                    continue
                submission, refused = replace(chosen.with_decisions(decode(data, file)), main=submission.main), ()
                break
            except InvalidInput as error:
                refused = error.problems
        problems += refused
    return submission, problems


def result_page(visit: Visit, submission: Submission) -> Response:
    (result, stale), wanted = checked(visit, submission), visit.fields.get("download")
    text, errors = decided(result, visit.fields)
    earlier, submission = submission, submission.with_decisions(text) if text else submission
    submission, problems = _with_sent_decisions(visit, submission)
    if submission != earlier:
        result, stale = checked(visit, submission)
    if visit.fields.get("open") == "" and not errors:
        return index_page(replace(visit, attached={}), replace(submission, main=""))
    if result.dossier is None:
        found = listings(submission, result.errors, visit.language)
        draft = Draft.opened(submission, visit.rulebook, result.errors)
        return visit.page("errors", 422, problems=result.errors, listings=found, submission=submission, has_form=draft)
    if wanted and not errors and not problems and (file := _download(visit, submission, result, wanted)):
        return file
    assert result.rules is not None
    book = f"/book?regulation={result.rules.pack}&as_of={result.rules.as_of}&lang={visit.language.code}"
    return visit.page(
        "result",
        422 if errors or problems else 200,
        view=View(result, book=book),
        result=result,
        submission=submission,
        problems=(*problems, *stale),
        errors=errors,
        earlier={(decision.finding or "").lower(): decision for decision in of_authority(result)},
        today=date.today(),
    )


def _download(visit: Visit, submission: Submission, result: Result, wanted: str) -> Response | None:
    name = submission.main
    if wanted in FORMATS:
        return download(render(result, wanted), name, FORMATS[wanted][1])
    if wanted == "decisions" and name in submission.decisions:
        return download(submission.decisions[name].encode(errors="replace"), _decisions_name(submission), ".yaml")
    if wanted == "yaml" and name.endswith(".yaml") and submission.is_trial:  # the very bytes that were checked
        return download(submission.files[name], name, ".yaml")
    if wanted in ("yaml", "xlsx"):
        return download(authoring.write_dossier(result.dossier.tree, wanted, visit.rulebook), name, f".{wanted}")
    return None


def index_page(visit: Visit, submission: Submission) -> Response:
    submission, problems = _with_sent_decisions(visit, submission)
    rows = [index_row(checked(visit, replace(submission, main=name))[0]) for name in submission.dossiers]
    rows.sort(key=lambda row: list(EXIT_CODES).index(row.verdict))
    return visit.page(
        "index",
        rows=rows,
        verdicts=Counter(row.verdict for row in rows),
        statuses=OPEN_STATUSES,
        label=partial(status_label, language=visit.language),
        submission=submission,
        problems=problems,
    )
