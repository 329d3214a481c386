"""The law in force on a date, as one page."""

import re
from collections.abc import Iterable, Iterator
from datetime import date
from typing import NamedTuple

from compliance.engine.outputs import merge_bases
from compliance.engine.program import Program
from compliance.errors import InvalidInput, Problem, say
from compliance.formulas.syntax import printed
from compliance.report.templates import page
from compliance.report.view import SOURCES, citation_text
from compliance.rulebook.citations import Basis
from compliance.rulebook.definitions import Definition
from compliance.rulebook.folders import Rulebook
from compliance.rulebook.law import Law
from compliance.rulebook.models import Columns, Tabular, Variable
from compliance.rulebook.output_checker import outcomes_of
from compliance.rulebook.tables import OTHERWISE, Cell, Row
from compliance.translation import ENGLISH, Language
from compliance.workbench.rule_text import FORMULA_KEYS, REVIEW, answer_text, clauses, is_words, series_text, words_text

Pieces = list[tuple[str, str | None]]  # text, and the rule that it links to

_CONDITION_WORDS = {
    "any": say("any"),
    OTHERWISE: say("otherwise"),
    "at most": "≤",
    "at least": "≥",
    "below": "<",
    "above": ">",
    "exactly": "=",
    "before": say("before"),
    "from": say("from"),
    "until": say("until"),
    "after": say("after"),
    "and": say("and"),
    "yes": say("yes"),
    "no": say("no"),
}
_CONDITION_WORD = re.compile(rf"(?<!\S)({'|'.join(_CONDITION_WORDS)})(?!\S)")


class Table(NamedTuple):
    conditions: int
    headings: list[Pieces]
    rows: list[tuple[list[Pieces], int]]  # cells, and the number of the row's own basis (0: the table's)
    bases: list[str]


class Entry(NamedTuple):
    name: str
    title: str
    clauses: list[tuple[str, Pieces, str]]
    table: Table | None
    notes: list[tuple[str, str]]
    basis: str
    readings: list[str]
    is_unverified: bool


class Chapter:
    """One pack."""

    def __init__(self, law: Law, language: Language) -> None:
        self.law, self.language = law, language
        self.wording = Program.of(law).wording(language)
        by_section: dict[str, list[Entry]] = {key: [] for key in law.sections}
        inferred = self._sections_of_users()
        for definition in sorted(law.rules.values(), key=lambda each: isinstance(each.rule, Variable)):
            section = definition.own_section or inferred.get(definition.name, "")
            by_section.get(section, next(iter(by_section.values()))).append(self._entry(definition))
        self.sections = [(key, language(law.sections[key]), found) for key, found in by_section.items() if found]
        self.entries = [entry for _, _, entries in self.sections for entry in entries]

    def _sections_of_users(self) -> dict[str, str]:
        """A rule without a section of its own stands where it is first needed."""
        found: dict[str, str] = {}
        for output in self.law.outputs:
            found |= dict.fromkeys(self.law.checked.needed_by([output.name], found), output.own_section or "")
        return found

    def _entry(self, definition: Definition) -> Entry:
        rule, _ = definition.rule, self.language
        own = self.law.citer.of_rule(definition)
        bases = [own, *(basis for row in definition.rows for basis in self._bases(definition, row))]
        outcomes = outcomes_of(definition, self.law.rules) if getattr(rule, "outcomes", None) else ()
        bases += [self.law.citer.of_rule(owner, outcome) for owner, _at, outcome in outcomes]
        notes = rule.notes.items() if isinstance(rule, Tabular) else ()
        return Entry(
            definition.name,
            _(rule.title),
            self._clauses(definition),
            self._table(definition, own),
            [(mark, _(note.says or note.reading or "")) for mark, note in notes],
            self._basis_text([own]),
            list(dict.fromkeys(_(reading) for basis in bases for reading in basis.readings)),
            any(basis.source == "unverified" and basis.cites for basis in bases),
        )

    def _clauses(self, definition: Definition) -> list[tuple[str, Pieces, str]]:
        rule, _ = definition.rule, self.language
        if isinstance(rule, Columns):
            columns = [(name, series_text(series, self.wording)) for name, series in definition.columns().items()]
            return [(label, [(text, None)], "") for label, text in ((_(FORMULA_KEYS["series"]), rule.series), *columns)]
        return [(_(label), self._linked(text, definition), _(message)) for label, text, message in clauses(definition)]

    def _bases(self, definition: Definition, row: Row) -> Iterator[Basis]:
        grid = definition.table
        return (
            self.law.citer.of_cell(definition, row, row.answers[name], grid.headings[name]) for name in grid.columns
        )

    def _basis_text(self, bases: list[Basis]) -> str:
        cites, source = merge_bases(tuple(bases))
        text = self.language("; ").join(citation_text(cite, self.language) for cite in cites)
        return f"{text} [{self.language(SOURCES[source])}]" if text and source else text

    def _table(self, definition: Definition, own: Basis) -> Table | None:
        grid = definition.grid
        if grid is None:
            return None
        headings = [self._linked(printed(cell.text), definition) + _unit(cell.kind) for cell in grid.conditions]
        for name in grid.columns:
            heading = grid.headings[name]
            kind = heading.kind or getattr(definition.rule, "cells", None)
            headings.append([(self.wording.value(name).replace("_", " "), None), *_unit(kind), *_marks(heading)])
        rows, numbers = [], {self._basis_text([own]): 0, "": 0}
        for row in grid.rows:
            cells = [[(self._condition(cell.text), None), *_marks(cell)] for cell in row.conditions]
            cells += [self._answer(definition, name, row.answers[name]) for name in grid.columns]
            basis = self._basis_text(list(self._bases(definition, row)))
            rows.append((cells, numbers.setdefault(basis, max(numbers.values()) + 1)))
        return Table(len(grid.conditions), headings, rows, [basis for basis, number in numbers.items() if number])

    def _condition(self, text: str) -> str:
        if _CONDITION_WORD.match(text):
            text = self.language.number(text)
            return _CONDITION_WORD.sub(lambda word: self.language(_CONDITION_WORDS[word[0]]), text)
        return words_text(text, self.wording)

    def _answer(self, definition: Definition, column: str, cell: Cell) -> Pieces:
        text = answer_text(definition, column, cell, self.wording, with_unit=False)
        pieces: Pieces = [(text, None)] if is_words(definition, column, cell) else self._linked(text, definition)
        return pieces + (_unit(cell.kind) if cell.kind != definition.table.headings[column].kind else []) + _marks(cell)

    def _linked(self, formula: str, within: Definition) -> Pieces:
        """Each name of a rule leads to that rule. Of a formula, only the reason for a review is translated."""
        formula = REVIEW.sub(lambda call: f'review("{self.language(call[1])}")', formula)
        parts = re.split(r'("[^"]*"|(?<![\w.])[A-Za-z_]\w*)', formula)
        is_rule = [part in self.law.rules and part not in within.rule.where for part in parts]
        return [
            (p.replace("_", " "), p) if linked else (p, None) for p, linked in zip(parts, is_rule, strict=True) if p
        ]


def _unit(kind: str | None) -> Pieces:
    return [(f" [{kind}]", None)] if kind and kind not in ("word", "words", "text", "formula") else []


def _marks(cell: Cell) -> Pieces:
    return [(f" ({mark})", None) for mark in cell.notes]


def chapters(rulebook: Rulebook, as_of: date | None, packs: Iterable[str], language: Language) -> list[Chapter]:
    """Without a date, the latest state of the law. Without packs, all."""
    histories = [rulebook.pack(name) for name in list(packs) or rulebook.pack_ids]
    found = [
        Chapter(history.as_of(as_of or date.max), language)
        for history in histories
        if (as_of or date.max) >= history.dates[0]
    ]
    if not found:
        raise InvalidInput(Problem(say("No rule applies on {day}.", day=as_of)))
    return found


def write_book(
    rulebook: Rulebook, as_of: date | None = None, packs: Iterable[str] = (), language: Language = ENGLISH
) -> str:
    return page("book.html", language, chapters=chapters(rulebook, as_of, packs, language), as_of=as_of)
