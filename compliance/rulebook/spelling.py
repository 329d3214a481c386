"""Takes the words of an amendment's tables as the rule book prints them: `N1 class I` for `N1 I`."""

import re
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import replace
from functools import cached_property

from compliance.rulebook.conditions import BOUND, words_in
from compliance.rulebook.models import Listing, Rule
from compliance.rulebook.tables import EMPTY, OTHERWISE, PROVENANCE, WORD_KINDS, Cell, Grid, Row
from compliance.values.fields import Field, fold

_SIGNS = {
    "≤": "at most",
    "<=": "at most",
    "≥": "at least",
    ">=": "at least",
    "<": "below",
    ">": "above",
    "=": "exactly",
}
_SIGN = re.compile(rf"(?:^|(?<= and ))({'|'.join(_SIGNS)}) ?")
_QUOTED = re.compile(r"""["'“”‘’«] ?([^"“”«»]*?) ?["'“”‘’»]""")
_OWN_WORDS = ("any", OTHERWISE, "yes", "no")


class Spelling:
    """A word is replaced only where that can mean one thing; anything else is left for the checks to refuse."""

    def __init__(self, labels: Mapping[str, str], others: Mapping[str, str], inputs: Field) -> None:
        self.labels, self.others, self.inputs = labels, others, inputs

    @cached_property
    def _meanings(self) -> dict[str, set[str]]:
        pairs = [(word, word) for word in (*self.labels, *_OWN_WORDS)]
        pairs += [(form, word) for word, label in self.labels.items() for form in (label, label.partition(" (")[0])]
        for path, field in self.inputs.walk():
            pairs += [(field.label, field.key), (field.label, path), *((word, word) for word in field.choices)]
        found: dict[str, set[str]] = {}
        for typed, word in pairs:
            found.setdefault(fold(typed), set()).add(word)
        return found

    def word(self, typed: str, nearby: Collection[str], anywhere: bool = True) -> str:
        """The words `nearby` come first, then those `anywhere` in the law."""
        typed = quoted[1] if (quoted := _QUOTED.fullmatch(typed)) else typed
        if typed in nearby or typed in (EMPTY, "–", "—"):
            return typed if typed in nearby else EMPTY
        meant = self._meanings.get(fold(typed), set())
        near = [word for word in nearby if word in meant or fold(word) == fold(typed)]
        near = near or [word for other, word in self.others.items() if fold(other) == fold(typed) and word in nearby]
        is_new_word = typed.isidentifier() and typed.islower()
        found = near or [word for word in meant if anywhere and "." not in word and not is_new_word]
        return found[0] if len(found) == 1 else typed

    def words(self, typed: str, nearby: Collection[str]) -> str:
        if (whole := self.word(typed, nearby)) != typed and (whole in nearby or "," not in whole):
            return whole
        typed = re.sub(r"^not \((.*)\)$", r"not \1", typed)
        negation = "not " * (typed.startswith("not ") and typed not in nearby)
        terms = (term.strip().split(" + ") for term in typed.removeprefix(negation).split(","))
        return negation + ", ".join(" + ".join(self.word(word, nearby) for word in term) for term in terms)

    def grid(self, typed: Grid, rule: Rule, old: Grid | None, titles: Mapping[str, str]) -> Grid:
        """`old` is the table that is amended, and `titles` are those of the rules by name."""
        known = old or Grid((), {}, ())
        conditions = tuple(_as(cell, self._heading(cell.text, known.conditions, titles)) for cell in typed.conditions)
        named = {name: self._column(name, rule, known) for name in typed.headings}
        if len(set(named.values())) < len(named):
            return typed
        headings = {named[name]: _as(cell, named[name]) for name, cell in typed.headings.items()}
        used = {
            cell.text: _words_of(row.conditions[at] for row in known.rows) for at, cell in enumerate(known.conditions)
        }
        tested = [used.get(cell.text, set()) for cell in conditions]
        answers = {name: self._answer(name, rule, headings, known, titles) for name in headings}
        rows = (
            Row(
                tuple(map(self._condition, row.conditions, tested)),
                {named[name]: answers[named[name]](cell) for name, cell in row.answers.items()},
            )
            for row in typed.rows
        )
        return Grid(conditions, headings, tuple(rows))

    def keys(self, typed: Grid, old: Grid) -> Grid:
        """Of rows to repeal, whose cells are the conditions of `old`, or in a list its first column."""
        known = [_words_of(cells) for cells in zip(*(row.conditions or (row.first,) for row in old.rows), strict=True)]
        known += [set()] * (len(typed.conditions) + len(typed.headings))
        rows = (
            Row(tuple(map(self._condition, row.conditions or row.answers.values(), known)), {}) for row in typed.rows
        )
        return replace(typed, rows=tuple(rows))

    def _heading(self, typed: str, known: Iterable[Cell], titles: Mapping[str, str]) -> str:
        names = [cell.text for cell in known]
        titled = [name for name in names if fold(typed) in _title_forms(titles.get(name, ""))]
        return titled[0] if titled else self.word(typed, names, anywhere=False)

    def _column(self, typed: str, rule: Rule, known: Grid) -> str:
        is_word = getattr(rule, "across", None) and typed not in PROVENANCE
        return self.word(typed, known.headings, bool(is_word))

    def _condition(self, cell: Cell, nearby: set[str]) -> Cell:
        text = _SIGN.sub(lambda sign: _SIGNS[sign[1]] + " ", cell.text)
        return _as(cell, text if BOUND.match(text) else self.words(text, nearby))

    def _answer(
        self, column: str, rule: Rule, headings: dict[str, Cell], known: Grid, titles: Mapping[str, str]
    ) -> Callable[[Cell], Cell]:
        is_key = isinstance(rule, Listing) and column == next(iter(known.headings or headings))
        usual = headings[column].kind or getattr(known.headings.get(column), "kind", None)
        columns = known.columns if getattr(rule, "across", None) else [column] * (column in known.headings)
        nearby = _words_of(row.answers[name] for row in known.rows for name in columns)
        group = getattr(rule, "inputs", None) if is_key else None
        nearby.update(*(field.fields for path, field in self.inputs.walk() if path == group) if group else ())

        def respelt(cell: Cell) -> Cell:
            kind = "word" if is_key else cell.kind or usual or getattr(rule, "cells", None)
            if column in PROVENANCE or kind == "text" or cell.text.startswith("review("):
                return cell
            if kind not in WORD_KINDS:
                titled = [
                    name for name, title in titles.items() if " " in cell.text and title.lower() == cell.text.lower()
                ]
                return _as(cell, titled[0] if len(titled) == 1 else EMPTY if cell.text in "–—" else cell.text)
            return _as(cell, (self.words if kind == "words" else self.word)(cell.text, nearby)) if nearby else cell

        return respelt


def _title_forms(title: str) -> tuple[str, str]:
    """The book leaves out the article of a variable's title."""
    return fold(title), fold(re.sub("^(A|An|One|The) ", "", title))


def _words_of(cells: Iterable[Cell]) -> set[str]:
    return {word for text in {cell.text for cell in cells} for term in words_in(text) for word in term.split(" + ")}


def _as(cell: Cell, text: str) -> Cell:
    return cell if text == cell.text else replace(cell, text=text)
