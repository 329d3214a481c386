"""The two sides of a `diff` or an `impact`: a folder of rules, or a date."""

from collections.abc import Iterable, Iterator
from datetime import date
from pathlib import Path
from typing import NamedTuple

from compliance.api import load_rules
from compliance.errors import InvalidInput, Problem, Unreadable, excerpt, say
from compliance.rulebook.folders import Rulebook
from compliance.rulebook.law import Law
from compliance.values.dates import read_date

BUILT_IN = ("builtin", "built-in")


class Version(NamedTuple):
    rulebook: Rulebook
    as_of: date | None = None


def every_law(rulebook: Rulebook, *packs: str) -> Iterator[Law]:
    """Each state of these packs, or else of all."""
    for name in packs or rulebook.pack_ids:
        history = rulebook.pack(name)
        yield from map(history.as_of, history.dates)


def laws_on(rulebook: Rulebook, day: date | None, packs: Iterable[str]) -> list[Law]:
    """Without a day, the latest state of each. Without packs, all."""
    histories = [rulebook.pack(name) for name in list(packs) or rulebook.pack_ids]
    found = [history.as_of(day or date.max) for history in histories if (day or date.max) >= history.dates[0]]
    if not found:
        raise InvalidInput(Problem(say("No rule applies on {day}.", day=day)))
    return found


def read_version(text: str, rules: Path | None, drafts: Iterable[Path], as_of: date | None) -> Version:
    """A date is taken in the rules that `--rules` and `--draft` give."""
    if Path(text).exists():
        return Version(load_rules(text), as_of)
    if text.lower() in BUILT_IN:
        return Version(load_rules(), as_of)
    try:
        return Version(load_rules(rules, drafts), read_date(text))
    except Unreadable as error:
        why = f" {error.message}" if text[:1].isdigit() else ""
        raise InvalidInput(Problem(f"'{excerpt(text)}' is not a folder, a date or 'builtin'.{why}")) from None
