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


def render(result: Result, format: str = "text") -> bytes:
    """The report in one of FORMATS. The same result gives the same bytes."""
    if format not in FORMATS:
        raise InvalidInput(Problem(f"There is no format '{excerpt(format)}'. Allowed: {', '.join(FORMATS)}."))
    report: str | bytes = import_module(f"{__name__}.{FORMATS[format][0]}").write(result)
    return report.encode(errors="replace") if isinstance(report, str) else report
