"""One small writer per format, over the one Result."""

from importlib import import_module

from compliance.engine.result import Result
from compliance.errors import InvalidInput, Problem, excerpt

# Format: the module whose `write` makes it, and its file ending. Each is imported only when asked for.
FORMATS = {
    "text": ("text", ".txt"),
    "json": ("json_result", ".json"),
    "jsonl": ("json_lines", ".jsonl"),
    "html": ("html", ".html"),
    "md": ("markdown", ".md"),
    "junit": ("junit", ".xml"),
    "pdf": ("pdf", ".pdf"),
}
FOR_PEOPLE = ("text", "html", "md", "pdf")


def render(result: Result, format: str = "text", *, summary: bool = False, book: str | None = None) -> bytes:
    """The report in one of FORMATS. The same result gives the same bytes.

    In a format for people, `summary` gives the short report, and `book` is the address of a rule book to link to.
    """
    if format not in FORMATS:
        raise InvalidInput(Problem(f"There is no format '{excerpt(format)}'. Allowed: {', '.join(FORMATS)}."))
    if book and ":" in book.partition("/")[0] and not book.startswith(("http://", "https://")):
        raise InvalidInput(Problem("Give a web address, or a path from the report's folder.", path="--book"))
    write = import_module(f"{__name__}.{FORMATS[format][0]}").write
    report: str | bytes = write(result, summary, book) if format in FOR_PEOPLE else write(result)
    return report.encode(errors="replace") if isinstance(report, str) else report
