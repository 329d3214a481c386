"""The report as one self-contained page."""

from compliance.engine.result import Result
from compliance.report.templates import pieces
from compliance.report.view import View


def write(result: Result, summary: bool = False, book: str | None = None) -> bytes:
    page = pieces("report.html", result.language, view=View(result, summary, book), result=result)
    return b"".join([piece.encode(errors="replace") for piece in page])
