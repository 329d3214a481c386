"""The index of a folder of reports, gravest verdict first."""

from collections import Counter
from typing import NamedTuple

from compliance.engine.result import EXIT_CODES, OPEN_STATUSES, Result, Verdict
from compliance.report.view import headline, problem_text, status_label
from compliance.translation import Language


class Checked(NamedTuple):
    """What is kept of a result once its reports are made."""

    file: str
    id: str | None
    verdict: Verdict
    counts: tuple[int, ...]  # of each open status
    first: str  # the first thing to deal with
    errors: tuple[str, ...]
    named: tuple[str, ...]  # the files that the dossier names
    reports: dict[str, bytes]
    headline: str = ""


def index_row(result: Result) -> Checked:
    still_open = [result.with_status(status) for status in OPEN_STATUSES]
    first = [f"{found[0].caption}: {found[0].message}" for found in still_open if found]
    first += [result.language(problem.message) for problem in result.errors]
    return Checked(
        result.file,
        result.id,
        result.verdict,
        tuple(map(len, still_open)),
        first[0] if first else "",
        tuple(problem_text(problem, result.language) for problem in result.errors),
        tuple(result.dossier.part_paths) if result.dossier else (),
        {},
        headline(result),
    )


def write_index(rows: list[tuple[str, Checked]], language: Language, total: int = 0) -> str:
    """Each row is a report's file name and what was found. With fewer rows than `total`, the run did not end."""
    from compliance.report.templates import page

    order = list(EXIT_CODES)
    ordered = sorted(rows, key=lambda row: order.index(row[1].verdict))
    return page(
        "index.html",
        language,
        rows=ordered,
        total=total,
        verdicts=Counter(checked.verdict for _, checked in ordered),
        statuses=OPEN_STATUSES,
        label=lambda status: status_label(status, language),
    )
