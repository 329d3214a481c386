"""The index of a folder of reports, gravest verdict first."""

from collections import Counter

from compliance.batch import Checked
from compliance.engine.result import EXIT_CODES, OPEN_STATUSES
from compliance.language import Language
from compliance.report.templates import page
from compliance.report.view import status_label


def write_index(rows: list[tuple[str, Checked]], language: Language) -> str:
    """Each row is a report's file name and what was found."""
    order = list(EXIT_CODES)
    ordered = sorted(rows, key=lambda row: order.index(row[1].verdict))
    return page(
        "index.html",
        language,
        rows=ordered,
        verdicts=Counter(checked.verdict for _, checked in ordered),
        statuses=OPEN_STATUSES,
        label=lambda status: status_label(status, language),
    )
