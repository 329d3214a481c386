"""The index of a folder of reports, gravest verdict first."""

from collections import Counter
from typing import NamedTuple

from compliance.engine.result import EXIT_CODES, OPEN_STATUSES, Verdict
from compliance.report.view import status_label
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
