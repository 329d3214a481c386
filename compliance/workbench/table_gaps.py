"""Finds the cases that fall into no row of a table, or into two."""

from collections.abc import Iterator
from itertools import islice, product
from typing import Any

from compliance.engine.program import Program
from compliance.errors import Problem, say
from compliance.formulas.kinds import TRUTH
from compliance.formulas.syntax import parse
from compliance.rulebook.conditions import Column, word_of
from compliance.rulebook.law import Law
from compliance.rulebook.terms import Term
from compliance.translation import ENGLISH

MAX_CASES = 200_000


def gaps_and_overlaps(law: Law, term: Term) -> Iterator[Problem]:
    grid = term.definition.table
    show, name = Program.of(law).wording(ENGLISH).value, term.definition.name
    has_otherwise = any(row.is_otherwise for row in grid.rows)
    ordinary = {position for position, row in enumerate(grid.rows) if not row.is_otherwise}
    accepting = [
        [(value, _rows_accepting(value, column, ordinary)) for value in _samples(law, term, position)]
        for position, column in enumerate(term.conditions)
    ]
    reported: set[tuple[int, ...]] = set()
    for case in islice(product(*accepting), MAX_CASES):
        rows = tuple(sorted(ordinary.intersection(*(accepted for _, accepted in case))))
        if len(rows) == 1 or (not rows and has_otherwise) or rows in reported:
            continue
        reported.add(rows)
        values = (value if type(value) is str else show(value) for value, _ in case)
        vehicle = ", ".join(f"{heading.text} = {value}" for heading, value in zip(grid.conditions, values, strict=True))
        if not rows:
            gap = say("Gap in '{name}': no row takes a vehicle with {vehicle}.", name=name, vehicle=vehicle)
            yield (grid.repealed_at or grid.conditions[0]).problem(gap)
        for row in rows[1:]:
            other = f"'{' | '.join(cell.text for cell in grid.rows[rows[0]].conditions)}'"
            yield grid.rows[row].first.problem(
                say(
                    "Overlap in '{name}': this row and {other} both take a vehicle with {vehicle}.",
                    name=name,
                    other=other,
                    vehicle=vehicle,
                )
            )
    for row in sorted(ordinary):
        if any(column.allowed[row] == frozenset() for column in term.conditions):
            yield grid.rows[row].first.problem(f"Dead row in '{name}': no value meets its conditions.")


def _rows_accepting(value: object, column: Column, rows: set[int]) -> set[int]:
    return {row for row in rows if (codes := column.allowed[row]) is None or column.encode(value) in codes}


def _samples(law: Law, term: Term, position: int) -> list[Any]:
    """One value for each way that the column can be met. Where its words are not known, those that it names."""
    column, grid = term.conditions[position], term.definition.table
    if column.is_ordered:
        return column.samples()
    kind = law.checked.walker(term.definition).kind(parse(grid.conditions[position].text))
    words = [*column.words, *([word_of(True), word_of(False)] if kind.name == TRUTH.name else sorted(kind.words or ()))]
    return list({column.encode(word): word for word in reversed(words)}.values())[::-1] or ["any value"]
