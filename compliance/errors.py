"""What goes wrong, and where."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any


class Message(str):
    """English text that remembers its template, so that it can be shown in another language."""

    template: str
    values: dict[str, Any]


def say(template: str, **values: Any) -> Message:
    message = Message(template.format(**values))
    message.template, message.values = template, values
    return message


@dataclass(frozen=True)
class Problem:
    """One fault in a dossier, a rule file or a call."""

    message: str
    file: str = ""
    line: int | None = None
    cell: str | None = None
    path: str = ""

    @property
    def place(self) -> str:
        within = self.cell or (f"line {self.line}" if self.line else "")
        return ", ".join(part for part in (self.file, within) if part)

    def __str__(self) -> str:
        return ": ".join(part for part in (self.place, self.path, self.message) if part)


class InvalidInput(Exception):
    """The dossier, the rules or the call cannot be used. Holds every fault found."""

    def __init__(self, problems: Problem | Iterable[Problem]) -> None:
        self.problems = (problems,) if isinstance(problems, Problem) else tuple(dict.fromkeys(problems))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class InvalidRules(InvalidInput):
    """The fault lies in the rule files."""


class WriteFailed(InvalidInput):
    """An output could not be written, though the call was sound. The program has then failed."""


class Unreadable(ValueError):
    """A value or formula cannot be used. Whoever catches it knows the place and makes it a Problem."""

    def __init__(self, message: str) -> None:
        super().__init__(message)
        self.message = message


class InternalError(Exception):
    """The program itself failed. Never shown as a verdict."""


def printable(text: str) -> str:
    return text if text.isprintable() else "".join(char if char.isprintable() else " " for char in text)


def excerpt(text: object, length: int = 60) -> str:
    """A user's text, short and printable enough to quote in a message."""
    shown = printable(str(text)[: length + 1])
    return shown if len(shown) <= length else shown[:length] + "…"


def nearest(word: str, known: Iterable[str]) -> str | None:
    """None if two are equally near: a guess between Euro 6b and Euro 6c would point to the wrong law."""
    from difflib import SequenceMatcher, get_close_matches

    typed, by_lower = word.lower()[:100], {name.lower(): name for name in known}
    matches = get_close_matches(typed, by_lower, n=2, cutoff=0.6)
    scores = {SequenceMatcher(None, match, typed).ratio() for match in matches}
    return by_lower[matches[0]] if matches and len(scores) == len(matches) else None


def suggestion(word: str, known: Iterable[str]) -> str:
    """A sentence to append to a message about an unknown name, or nothing."""
    match = nearest(word, known)
    return say(" Did you mean '{match}'?", match=match) if match else ""
