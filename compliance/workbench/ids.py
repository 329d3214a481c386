"""The ids that a rule can give, without a dossier."""

import re
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache

from compliance.errors import Unreadable
from compliance.formulas import kinds
from compliance.formulas.checking import FormulaChecker
from compliance.formulas.syntax import parse, split_template
from compliance.rulebook.definitions import Definition
from compliance.rulebook.law import Law
from compliance.rulebook.models import Output
from compliance.rulebook.tables import WORD_KINDS, Cell
from compliance.rulebook.terms import cell_kind


def rules_giving(law: Law, id: str, own_words: frozenset[str] = frozenset()) -> list[Definition]:
    """`own_words` are the texts of a dossier, which an id may hold beside the law's words."""
    return [
        definition
        for definition, pattern in _patterns(law)
        if (match := pattern.fullmatch(id))
        and all(_is_known(law, word) or word in own_words for word in match.groups())
    ]


def _is_known(law: Law, word: str) -> bool:
    """A word of the law, or the path of an input."""
    return word in _words(law) or all(key in _words(law) for key in re.sub(r"\[\d+\]", "", word).split("."))


@lru_cache(maxsize=32)
def _patterns(law: Law) -> list[tuple[Definition, re.Pattern[str]]]:
    """A group stands where any word of the law may."""
    found = []
    for definition in law.outputs:
        rule, walker = definition.rule, law.checked.walker(definition)
        assert isinstance(rule, Output)
        if template := next(
            (getattr(rule, key) for key in ("check", "figure", "requires") if hasattr(rule, key)), None
        ):
            walker.bound = {name: kinds.word([word]) for name, word in rule.with_.items()}
            for name, items in rule.for_each.items():
                walker.bind(name, _kind(walker, items).item or kinds.ANY)
            parts = enumerate(split_template(template))
            pattern = "".join(_stands_for(_kind(walker, text)) if at % 2 else re.escape(text) for at, text in parts)
            found.append((definition, re.compile(pattern)))
    return found


def _kind(walker: FormulaChecker, formula: str) -> kinds.Kind:
    with suppress(Unreadable):
        return walker.kind(parse(formula))
    return kinds.ANY


def _stands_for(kind: kinds.Kind) -> str:
    if kind.name in (kinds.GROUP.name, kinds.DOSSIER.name):  # an entry adds only its number
        return r"(?:/\d+)?"
    return f"(?:{'|'.join(map(re.escape, kind.words))})" if kind.words else r"([^/]*?)(?:/\d+)?"


@lru_cache(maxsize=32)
def _words(law: Law) -> set[str]:
    words = {"", *law.labels, *(word for _, field in law.inputs.walk() for word in field.choices)}
    return words.union(word for each in law.rules.values() for word, _ in word_cells(each))


def word_cells(definition: Definition) -> Iterator[tuple[str, Cell]]:
    """The words that the answers of a table or a list give."""
    for row in definition.rows:
        for column in definition.table.columns:
            cell = row.answers[column]
            if (kind := cell_kind(definition, column, cell)) in WORD_KINDS and not cell.text.startswith("review("):
                yield from ((word.strip(), cell) for word in (cell.text.split(",") if kind == "words" else [cell.text]))
