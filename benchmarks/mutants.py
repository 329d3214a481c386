"""The small changes that mutation.py makes to a rule file, one at a time.

Numbers move by one unit of their last digit and dates by one day. Operators become their nearest
neighbour. A table cell that holds neither takes the nearest other value of its column, or loses the
last of its words. Prose (titles, messages, citations and their sources) decides nothing and is left alone.
"""

import re
from collections.abc import Iterator
from datetime import date, timedelta
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

import yaml

from compliance.rulebook.tables import EMPTY, OTHERWISE, PROVENANCE

Edit = tuple[int, int, str, str]  # start, end, new text, kind of change

TABLE_KEYS = ("table", "list", "set_rows")
PROSE_KEYS = ("title", "say", "reading", "notes", "outside", "label", *PROVENANCE)
NAME_KEYS = ("check", "figure", "requires", "status_of", "with", "unit", "cells", "inputs", "variable", "repeal_rows")
BOUND_KEYS = {"at_most": "at_least", "at_least": "at_most"}
PAIRS = (
    *(("<", "<="), (">", ">="), ("==", "!="), ("in", "not in"), ("+", "-"), ("*", "/"), ("and", "or")),
    *(("min", "max"), ("any", "all"), ("at most", "below"), ("at least", "above"), ("before", "until")),
    ("from", "after"),
)
OPERATORS = {**dict(PAIRS), **{b: a for a, b in PAIRS}, "^": "*", "**": "*", "exactly": "at least", "not ": ""}

_TOKEN = re.compile(
    r"""  "[^"]*" | '[^']*' | \bfor\ \w+\ in\b | \ in\ (?:%|[A-Za-z]{1,3}\d?(?:/\w+)?)\s*$ | \b1/m\b
    | (?P<date>\d{4}-\d\d-\d\d)
    | (?<![\w./])(?P<number>\d+(?:\.\d+)?)
    | (?P<operator> (?<=\s)(?:[<>=!]=|[<>+*/-]|\*\*|and|or|not\ in|in)(?=\s) | \^ | \bnot\ (?!in\b)
                  | (?<![\w.])(?:min|max|any|all)(?=\() )""",
    re.VERBOSE,
)
_BOUND = re.compile(r"\b(?:at most|at least|below|above|exactly|before|from|until|after)(?= -?\d)")
_CELL = re.compile(r"\s*(.*?)(?:\s+\[[^\[\]\"',]+\])?(?:\s+\(\w\))*\s*")  # without its unit and its notes


class Mutant(NamedTuple):
    path: Path
    line: int
    column: int
    rule: str  # empty for the dates of a pack or an amendment
    answer: str | None  # the text of the answer cell that it changes
    kind: str
    old: str
    new: str
    start: int

    def applied_to(self, text: str) -> str:
        return text[: self.start] + self.new + text[self.start + len(self.old) :]


class TextCell(NamedTuple):
    start: int
    text: str
    is_condition: bool


def mutants_of(path: Path, text: str, word_cells: set[tuple[int, str]]) -> Iterator[Mutant]:
    """`word_cells` holds the line and text of the answer cells that are words, not formulas."""

    def mutant(rule: str, edit: Edit, answer: str | None = None) -> Mutant:
        start, end, new, kind = edit
        line, column = text.count("\n", 0, start) + 1, start - text.rfind("\n", 0, start)
        return Mutant(path, line, column, rule, answer, kind, text[start:end], new, start)

    for part, content in _entries(yaml.compose(text, yaml.BaseLoader)):
        for name, node in _entries(content):
            if part.value in ("pack", "amendment") and name.value == "in_force":
                yield from (mutant("", edit) for edit in _formula_edits(text, node))
            elif part.value in ("rules", "replace", "change"):
                yield from (mutant(name.value, *found) for found in _rule_edits(text, node, word_cells))


def _entries(node: yaml.Node | None) -> list[tuple[yaml.Node, yaml.Node]]:
    return node.value if isinstance(node, yaml.MappingNode) else []


def _rule_edits(text: str, node: yaml.Node, word_cells: set[tuple[int, str]]) -> Iterator[tuple[Edit, str | None]]:
    if isinstance(node, yaml.ScalarNode):
        yield from ((edit, None) for edit in _formula_edits(text, node))
    for item in node.value if isinstance(node, yaml.SequenceNode) else ():
        yield from _rule_edits(text, item, word_cells)
    for key, value in _entries(node):
        if key.value in BOUND_KEYS:
            yield (key.start_mark.index, key.end_mark.index, BOUND_KEYS[key.value], "operator"), None
        if key.value in TABLE_KEYS:
            yield from _table_edits(text, value, word_cells)
        elif key.value not in (*PROSE_KEYS, *NAME_KEYS):
            yield from _rule_edits(text, value, word_cells)


def _formula_edits(text: str, node: yaml.Node) -> Iterator[Edit]:
    start, end, style = node.start_mark.index, node.end_mark.index, getattr(node, "style", None)
    if style in ("'", '"'):
        start, end = start + 1, end - 1
    elif style:
        start = text.index("\n", start)
    return _token_edits(text[start:end], start)


def _token_edits(formula: str, offset: int) -> Iterator[Edit]:
    for token in _TOKEN.finditer(formula):
        if token["date"]:
            new = str(date.fromisoformat(token[0]) + timedelta(1))
        elif token["number"]:
            number = Decimal(token[0])
            new = f"{number + Decimal(1).scaleb(int(number.as_tuple().exponent)):f}"
        elif token["operator"]:
            new = OPERATORS[token[0]]
        else:
            continue
        yield offset + token.start(), offset + token.end(), new, str(token.lastgroup)


def _table_edits(text: str, node: yaml.Node, word_cells: set[tuple[int, str]]) -> Iterator[tuple[Edit, str | None]]:
    headings, *rows = _rows(text, text.index("\n", node.start_mark.index), node.end_mark.index)
    for heading in headings:
        yield from ((edit, None) for edit in _token_edits(heading.text, heading.start))
    for at, row in enumerate(rows):
        line = text.count("\n", 0, row[0].start) + 1
        # An `otherwise` row has fewer cells on the left, so columns are counted from the right.
        for column, cell in enumerate(row, -len(row)):
            if cell.text != OTHERWISE and headings[column].text not in PROVENANCE:
                nearest = sorted(range(len(rows)), key=lambda other: abs(other - at))
                peers = [rows[other][column] for other in nearest if len(rows[other]) >= -column]
                others = [p.text for p in peers if p.is_condition == cell.is_condition and p.text != OTHERWISE]
                is_word = not re.search(r"(^| )-?\d[\d.-]*( |$)", cell.text) or cell.text[0].isupper()
                is_word = (
                    is_word and not _BOUND.match(cell.text) if cell.is_condition else (line, cell.text) in word_cells
                )
                yield from ((e, None if cell.is_condition else cell.text) for e in _cell_edits(cell, is_word, others))


def _rows(text: str, start: int, end: int) -> Iterator[list[TextCell]]:
    for line in re.finditer(r"(?m)^ *(?!#|---|===)\S.*$", text[start:end]):
        bars = line[0].rfind("||")
        cells = []
        for raw in re.finditer(r"[^|]+|(?<=\|)$", line[0]):
            inner = _CELL.fullmatch(raw[0])
            assert inner is not None
            cells.append(TextCell(start + line.start() + raw.start() + inner.start(1), inner[1], raw.start() < bars))
        yield cells


def _cell_edits(cell: TextCell, is_word: bool, others: list[str]) -> list[Edit]:
    start, end = cell.start, cell.start + len(cell.text)
    if not is_word:
        edits = list(_token_edits(cell.text, start))
        bounds = _BOUND.finditer(cell.text) if cell.is_condition else ()
        edits += [(start + word.start(), start + word.end(), OPERATORS[word[0]], "operator") for word in bounds]
        if edits:
            return edits
    if cell.text in ("yes", "no") and not is_word:
        new = "no" if cell.text == "yes" else "yes"
    elif is_word and ", " in cell.text and "(" not in cell.text:
        new = cell.text.rpartition(", ")[0]
    else:
        new = next((other for other in others if other != cell.text), "1" if cell.text == EMPTY else EMPTY)
    return [(start, end, new, "cell")]
