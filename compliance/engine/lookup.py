"""Tables and lists, compiled. The matcher picks the row; order never decides."""

import ast
from bisect import bisect_left
from collections.abc import Callable
from functools import cache, lru_cache
from typing import NamedTuple

from compliance.engine.matcher import make_matcher
from compliance.engine.patterns import Fact
from compliance.engine.terms import Terms, traced
from compliance.errors import InvalidRules
from compliance.formulas.evaluation import Evaluation, Formula, Row, Trail, Value
from compliance.formulas.syntax import constant_of
from compliance.formulas.wording import Heading, add_step
from compliance.rulebook import tables
from compliance.rulebook.citations import Basis
from compliance.rulebook.conditions import UNKNOWN
from compliance.rulebook.models import Table
from compliance.rulebook.terms import Term, axis, cell_formula
from compliance.values.arithmetic import add, at_least, divide, equal, multiply, subtract
from compliance.values.quantity import TOO_CLOSE, Quantity, Unknown, why_not_exact


class Selection(NamedTuple):
    rows: list[int]  # that a fact may satisfy
    tested: list[int]  # the columns that they test
    undecided: list[int]  # those of them that are unknown


def compile_tabular(terms: Terms, term: Term) -> Formula:
    rule, cells = term.definition.rule, _Cells(terms, term)
    if not isinstance(rule, Table):
        return _list(cells)
    return _interpolation(cells, rule) if rule.interpolate else _table(cells, rule)


class _Cells:
    def __init__(self, terms: Terms, term: Term) -> None:
        assert term.definition.grid is not None
        self.terms, self.term, self.definition, self.grid = terms, term, term.definition, term.definition.grid

    def formula(self, text: str) -> Formula:
        return self.terms.formula(text, self.definition.name)

    def basis(self, row: tables.Row, column: str) -> Basis:
        return self.terms.law.citer.of_cell(self.definition, row, row.answers[column], self.grid.headings[column])

    def answer(self, row: tables.Row, column: str, has_step: bool = False) -> Formula:
        cell, basis = row.answers[column], self.basis(row, column)
        tree, unit = cell_formula(self.definition, column, cell)
        formula = self.terms.watched(self.terms.compiler(self.definition.name).compile(tree), cell)
        heading = self.terms.heading(self.term, cell.text, basis) if has_step else None
        return traced(formula, cell.problem, unit, basis, heading)

    def row(self, row: tables.Row) -> tuple[dict[str, tuple[Value, Trail]], dict[str, Formula]]:
        """Its constant cells, each with its trail, and its other cells."""
        constants: dict[str, tuple[Value, Trail]] = {}
        for column in self.grid.columns if not self.terms.watch else ():
            cell, basis = row.answers[column], self.basis(row, column)
            tree, _ = cell_formula(self.definition, column, cell)
            if isinstance(tree, ast.Constant):
                constants[column] = (constant_of(tree), {basis: None} if basis.cites or basis.readings else {})
        return constants, {column: self.answer(row, column) for column in self.grid.columns if column not in constants}


def _list(cells: _Cells) -> Formula:
    grid = cells.grid
    if len(grid.columns) == 1:
        words = [cells.answer(row, grid.columns[0]) for row in grid.rows]
        return lambda cx: [word(cx) for word in words]
    rows = [(row.first.text, *cells.row(row)) for row in grid.rows]
    return lambda cx: [Row(key, constants, formulas, cx.env) for key, constants, formulas in rows]


def _table(cells: _Cells, rule: Table) -> Formula:
    grid, term = cells.grid, cells.term
    tests = [
        (cells.formula(head.text), each.encode) for head, each in zip(grid.conditions, term.conditions, strict=True)
    ]
    across = cells.formula(rule.across) if rule.across else None
    select = lru_cache(maxsize=4096)(selector(term))  # the matcher takes ten times as long as this
    answer = cache(lambda row, column: cells.answer(grid.rows[row], column, has_step=True))

    def look_up(cx: Evaluation) -> Value:
        column = across(cx) if across else term.column
        if column not in grid.columns:
            return column if type(column) is Unknown else None
        outer, values, codes, trails = cx.trail, [], [], []
        for subject, encode in tests:
            cx.trail = {}
            values.append(value := subject(cx))
            codes.append(encode(value))
            trails.append(cx.trail)
        cx.trail = outer
        rows, tested, undecided = select(tuple(codes))
        for position in tested:
            outer |= trails[position]
        if undecided:
            return why_not_exact(values[position] for position in undecided) or TOO_CLOSE
        if len(rows) != 1:
            raise _no_single_row(cells, list(map(cells.terms.wording(cx.language).value, values)), rows)
        return answer(rows[0], column)(cx)

    return look_up


def _no_single_row(cells: _Cells, values: list[str], rows: list[int]) -> InvalidRules:
    grid, name = cells.grid, cells.definition.name
    case = "; ".join(f"{heading.text} = {value}" for heading, value in zip(grid.conditions, values, strict=True))
    if not rows:
        return InvalidRules(grid.conditions[0].problem(f"No row of '{name}' matches {case}."))
    message = f"{len(rows)} rows of '{name}' match {case}. This is one of them."
    return InvalidRules(grid.rows[row].first.problem(message) for row in rows)


def selector(term: Term) -> Callable[[Fact], Selection]:
    grid = term.definition.grid
    assert grid is not None
    columns = range(len(term.conditions))
    ordinary = [position for position, row in enumerate(grid.rows) if not row.is_otherwise]
    fallback = [position for position, row in enumerate(grid.rows) if row.is_otherwise]
    # Every test lets the unknown through, so the matcher gives the rows that could apply.
    patterns = [
        {p: codes | {UNKNOWN} for p in columns if (codes := term.conditions[p].allowed[row]) is not None}
        for row in ordinary
    ]
    match = make_matcher(patterns, len(columns))

    def select(fact: Fact) -> Selection:
        found = match(fact)
        if not found:
            return Selection(fallback, [p for p in columns if fact[p] != UNKNOWN], [])
        tested = sorted({p for row in found for p in patterns[row]})
        return Selection([ordinary[row] for row in found], tested, [p for p in tested if fact[p] == UNKNOWN])

    return select


def _interpolation(cells: _Cells, rule: Table) -> Formula:
    grid, basis = cells.grid, cells.terms.law.citer.of_rule(cells.definition)
    down = axis([row.first for row in grid.rows], grid.conditions[0])
    over = axis([grid.headings[name] for name in grid.columns]) if rule.across else []
    subjects = [cells.formula(text) for text in (grid.conditions[0].text, rule.across) if text]
    heading, outside = cells.terms.heading(cells.term, "", basis), Unknown(doubts=(str(rule.outside),))
    answer = cache(lambda row, column: cells.answer(grid.rows[row], column))

    def in_row(cx: Evaluation, row: int, point: list[Value]) -> Value:
        if not over:
            return answer(row, cells.term.column)(cx)
        value = _between(over, point[1], lambda column: answer(row, grid.columns[column])(cx)) or outside
        if heading is None or equal(down[row], point[0]) is True:
            return value
        part = Heading(rule.title, None, ("row", "column"), source=basis.source)
        return cx.within({"row": down[row], "column": point[1]}, lambda cx: add_step(cx, part, value))

    def interpolate(cx: Evaluation) -> Value:
        cx.trail[basis] = None
        point = [subject(cx) for subject in subjects]
        value = why_not_exact(point) or _between(down, point[0], lambda row: in_row(cx, row, point)) or outside
        return add_step(cx, heading, value) if heading else value

    return interpolate


def _between(points: list[Quantity], at: Value, value_at: Callable[[int], Value]) -> Value:
    """Linear interpolation, or None beyond the ends."""
    at = at.to(points[0].unit) if isinstance(at, Quantity) else at
    upper = bisect_left(points, True, key=lambda point: at_least(point, at) is True)
    if upper < len(points) and equal(points[upper], at) is True:
        return value_at(upper)
    if upper in (0, len(points)):
        return None
    low, high = value_at(upper - 1), value_at(upper)
    start, end = points[upper - 1], points[upper]
    return add(low, divide(multiply(subtract(high, low), subtract(at, start)), subtract(end, start)))
