"""The lines of a file that cannot be read, with its errors beside them."""

from typing import NamedTuple

from compliance.errors import InvalidInput, Problem
from compliance.reading.files import SERIES_ENDINGS, decode
from compliance.translation import Language
from compliance.web.submission import MAX_SNIFFED, Submission

MAX_LINES = 600  # of a longer file, only the lines near an error are shown


class Listing(NamedTuple):
    file: str
    lines: list[tuple[int, str, list[str]]]  # number, text, errors
    text: str


def listings(submission: Submission, problems: tuple[Problem, ...], language: Language) -> list[Listing]:
    """Of each text file that has errors with a line."""
    found = []
    for name, data in submission.files.items():
        by_line: dict[int, list[str]] = {}
        for problem in problems:
            if problem.file.lower() == name.lower() and problem.line and not problem.cell:
                by_line.setdefault(problem.line, []).append(language(problem.message))
        try:
            if name.lower().endswith(SERIES_ENDINGS) and len(data) > MAX_SNIFFED:
                continue  # too long to correct in the page
            text = decode(data, name) if by_line else ""
        except InvalidInput:
            continue
        lines = list(enumerate(text.split("\n"), 1))
        near = {line + offset for line in by_line for offset in range(-3, 4)}
        shown = [(n, line[:500], by_line.get(n, [])) for n, line in lines if len(lines) <= MAX_LINES or n in near]
        found += [Listing(name, shown, text)] if by_line else []
    return found
