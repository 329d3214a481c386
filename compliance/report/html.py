"""The report as one self-contained page."""

from compliance.engine.result import Result
from compliance.report.templates import page
from compliance.report.view import View


def write(result: Result, summary: bool = False, book: str | None = None) -> str:
    return page("report.html", result.language, view=View(result, summary, book), result=result)
