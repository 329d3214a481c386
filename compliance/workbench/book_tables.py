"""A rule's table as the book prints it."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from compliance.engine.outputs import merge_bases
from compliance.errors import say
from compliance.formulas.syntax import literal
from compliance.report.view import SOURCES, citation_text
from compliance.rulebook.citations import Basis
from compliance.rulebook.definitions import Definition
from compliance.rulebook.law import Law
from compliance.rulebook.tables import EMPTY, OTHERWISE, WORD_KINDS, Cell, Row
from compliance.translation import Language
from compliance.workbench.phrases import COLUMNS
from compliance.workbench.prose import Pieces, Prose
from compliance.workbench.rule_text import answer_text, is_words, words_text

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


class Cited(NamedTuple):
    cites: tuple[tuple[str, str | None], ...]  # each with the official page of its act
    source: str


class Table(NamedTuple):
    conditions: int
    headings: list[Pieces]
    rows: list[tuple[list[Pieces], int]]  # cells, and the number of the row's own basis (0: the table's)
    bases: list[Cited]


def cited(bases: list[Basis], language: Language) -> Cited:
    cites, source = merge_bases(tuple(bases))
    texts = tuple((citation_text(cite, language), cite.url) for cite in cites)
    return Cited(texts, language(SOURCES[source]) if cites and source else "")


def bases_of(law: Law, definition: Definition, row: Row) -> Iterator[Basis]:
    grid = definition.table
    return (law.citer.of_cell(definition, row, row.answers[name], grid.headings[name]) for name in grid.columns)


def table_of(prose: Prose) -> Table:
    definition, grid, law = prose.definition, prose.definition.table, prose.law
    headings = [prose.of(cell.text) + _unit(cell.kind) for cell in grid.conditions]
    for name in grid.columns:
        heading = grid.headings[name]
        kind = heading.kind or getattr(definition.rule, "cells", None)
        is_usual = name in COLUMNS and not grid.conditions
        label = prose.language(COLUMNS[name]) if is_usual else prose.wording.value(name).replace("_", " ")
        headings.append([(label, None), *_unit(kind), *_marks(heading)])
    rows, numbers = [], {cited([law.citer.of_rule(definition)], prose.language): 0, Cited((), ""): 0}
    for row in grid.rows:
        cells = [[(_condition(prose, cell.text), None), *_marks(cell)] for cell in row.conditions]
        cells += [_answer(prose, name, row.answers[name]) for name in grid.columns]
        basis = cited(list(bases_of(law, definition, row)), prose.language)
        rows.append((cells, numbers.setdefault(basis, max(numbers.values()) + 1)))
    return Table(len(grid.conditions), headings, rows, [basis for basis, number in numbers.items() if number])


def _condition(prose: Prose, text: str) -> str:
    if _CONDITION_WORD.match(text):
        return _CONDITION_WORD.sub(lambda word: prose.language(_CONDITION_WORDS[word[0]]), prose.language.number(text))
    if text.startswith("not ") and "," in text:  # it denies them all
        return f"{prose.language('not')} ({words_text(text.removeprefix('not '), prose.wording)})"
    return words_text(text, prose.wording)


def _answer(prose: Prose, column: str, cell: Cell) -> Pieces:
    definition = prose.definition
    if is_words(definition, column, cell) or cell.text in (EMPTY, "–", "—") or literal(cell.text):
        pieces: Pieces = [(answer_text(definition, column, cell, prose.wording, with_unit=False), None)]
    else:
        pieces = prose.of(cell.text)
    return pieces + (_unit(cell.kind) if cell.kind != definition.table.headings[column].kind else []) + _marks(cell)


def _unit(kind: str | None) -> Pieces:
    return [(f" [{kind}]", None)] if kind and kind not in (*WORD_KINDS, "formula") else []


def _marks(cell: Cell) -> Pieces:
    return [(f" ({mark})", None) for mark in cell.notes]
