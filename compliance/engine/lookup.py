"""Tables and lists, compiled. The matcher picks the row; order never decides."""

import ast
from bisect import bisect_left
from collections.abc import Callable
from functools import cache, lru_cache
from typing import TYPE_CHECKING, Any

from compliance.engine.compiler import Compiler
from compliance.engine.evaluation import Evaluation, Formula, Row, Trail
from compliance.engine.matcher import Fact, make_matcher
from compliance.engine.steps import Heading
from compliance.engine.tracing import add_step, traced
from compliance.errors import InvalidRules
from compliance.rulebook import tables
from compliance.rulebook.conditions import UNKNOWN
from compliance.rulebook.models import Table
from compliance.rulebook.terms import Term, axis, cell_formula, cell_kind
from compliance.values.arithmetic import add, at_least, divide, equal, multiply, subtract
from compliance.values.quantity import Quantity, Unknown, merge_unknown

if TYPE_CHECKING:
    from compliance.engine.program import Program


class Lookups:
    def __init__(self, program: "Program") -> None:
        self.program = program

    def compile(self, term: Term) -> Formula:
        rule = term.definition.rule
        if not isinstance(rule, Table):
            return self._list(term)
        return self._interpolation(term, rule) if rule.interpolate else self._table(term, rule)

    def _cell(self, term: Term, row: tables.Row, column: str, heading: Heading | None) -> Formula:
        definition, cell, program = term.definition, row.answers[column], self.program
        assert definition.grid is not None
        tree, unit = cell_formula(cell.text, cell_kind(definition, column, cell))
        basis = program.law.citer.of_cell(definition, row, cell, definition.grid.headings[column])
        formula = program.watched(Compiler(program, definition.name).compile(tree), cell)
        return traced(formula, definition, cell, cell.text, unit, basis, heading)

    def _heading(self, term: Term, rule: Table) -> Heading | None:
        return None if rule.quiet else self.program.heading(term.definition, term.free, term.name.partition(".")[2])

    def _list(self, term: Term) -> Formula:
        grid = term.definition.grid
        assert grid is not None
        if len(grid.columns) == 1:
            words = [self._cell(term, row, grid.columns[0], None) for row in grid.rows]
            return lambda cx: [word(cx) for word in words]
        rows = [(row.first.text, *self._row(term, row)) for row in grid.rows]
        return lambda cx: [Row(key, constants, cells, cx.env) for key, constants, cells in rows]

    def _row(self, term: Term, row: tables.Row) -> tuple[dict[str, tuple[Any, Trail]], dict[str, Formula]]:
        """Its constant cells, each with its trail, and its other cells."""
        definition, constants, cells = term.definition, {}, {}
        assert definition.grid is not None
        for column in definition.grid.columns:
            cell = row.answers[column]
            tree, _ = cell_formula(cell.text, cell_kind(definition, column, cell))
            if isinstance(tree, ast.Constant) and not self.program.watch:
                basis = self.program.law.citer.of_cell(definition, row, cell, definition.grid.headings[column])
                constants[column] = (tree.value, dict.fromkeys([basis] if basis.cites or basis.readings else []))
            else:
                cells[column] = self._cell(term, row, column, None)
        return constants, cells

    def _table(self, term: Term, rule: Table) -> Formula:
        grid, scope = term.definition.grid, term.definition.name
        assert grid is not None
        subjects = [self.program.formula(heading.text, scope) for heading in grid.conditions]
        tests = [(subject, c.words, c.encode) for subject, c in zip(subjects, term.conditions, strict=True)]
        across = self.program.formula(rule.across, scope) if rule.across else None
        select = lru_cache(maxsize=4096)(selector(term))
        heading, columns = self._heading(term, rule), set(grid.columns)
        cell = cache(lambda row, column: self._cell(term, grid.rows[row], column, heading))

        def look_up(cx: Evaluation) -> Any:
            column = across(cx) if across else term.column
            if column not in columns:
                return column if type(column) is Unknown else None
            outer, values, codes, trails = cx.trail, [], [], []
            for subject, words, encode in tests:
                cx.trail = {}
                values.append(value := subject(cx))
                codes.append((type(value) is str and words.get(value)) or encode(value))
                trails.append(cx.trail)
            cx.trail = outer
            rows, tested, undecided = select(tuple(codes))
            for position in tested:
                if trails[position]:
                    outer |= trails[position]
            if undecided:
                return merge_unknown(getattr(values[position], "cause", values[position]) for position in undecided)
            if len(rows) != 1:
                raise self._no_single_row(term, cx, values, rows)
            return cell(rows[0], column)(cx)

        return look_up

    def _no_single_row(self, term: Term, cx: Evaluation, values: list[Any], rows: list[int]) -> InvalidRules:
        grid, show = term.definition.grid, self.program.wording(cx.language).value
        assert grid is not None
        case = "; ".join(
            f"{heading.text} = {show(value)}" for heading, value in zip(grid.conditions, values, strict=True)
        )
        name = term.definition.name
        if not rows:
            return InvalidRules(grid.conditions[0].problem(f"No row of '{name}' matches {case}."))
        message = f"{len(rows)} rows of '{name}' match {case}. This is one of them."
        return InvalidRules(grid.rows[row].first.problem(message) for row in rows)

    def _interpolation(self, term: Term, rule: Table) -> Formula:
        grid, scope = term.definition.grid, term.definition.name
        assert grid is not None
        down = axis([row.first for row in grid.rows], grid.conditions[0])
        over = axis([grid.headings[name] for name in grid.columns]) if rule.across else []
        subjects = [self.program.formula(text, scope) for text in (grid.conditions[0].text, rule.across) if text]
        heading, outside = self._heading(term, rule), Unknown(doubts=(str(rule.outside),))
        cell = cache(lambda row, column: self._cell(term, grid.rows[row], column, None))
        basis = self.program.law.citer.of_rule(term.definition)

        def along(cx: Evaluation, row: int, at: Quantity | None, is_last: bool) -> Any:
            if at is None:
                return cell(row, term.column)(cx)
            value = _between(over, at, lambda column: cell(row, grid.columns[column])(cx)) or outside
            if is_last or heading is None:
                return value
            outer, cx.env = cx.env, {"row": down[row], "column": at}
            value = add_step(cx, Heading(rule.title, None, ("row", "column")), value, basis.source)
            cx.env = outer
            return value

        def interpolate(cx: Evaluation) -> Any:
            cx.trail[basis] = None
            values = [subject(cx) for subject in subjects]
            if unknown := merge_unknown(getattr(value, "cause", value) for value in values):
                return unknown
            on_a_row = any(equal(point, values[0]) for point in down)
            value = _between(down, values[0], lambda row: along(cx, row, values[1] if over else None, on_a_row))
            return add_step(cx, heading, value or outside, basis.source) if heading else value or outside

        return interpolate


def selector(term: Term) -> Callable[[Fact], tuple[list[int], list[int], list[int]]]:
    """For a fact: the rows that it may satisfy, the columns that they test, and those of them that are unknown."""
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

    def select(fact: Fact) -> tuple[list[int], list[int], list[int]]:
        found = match(fact)
        if not found:
            return fallback, [p for p in columns if fact[p] != UNKNOWN], []
        tested = list(patterns[found[0]]) if len(found) == 1 else sorted({p for row in found for p in patterns[row]})
        return [ordinary[row] for row in found], tested, [p for p in tested if fact[p] == UNKNOWN]

    return select


def _between(points: list[Quantity], at: Quantity, value_at: Callable[[int], Any]) -> Any:
    """Linear interpolation, or None beyond the ends."""
    at = at.to(points[0].unit)
    upper = bisect_left(points, True, key=lambda point: at_least(point, at))
    if upper < len(points) and equal(points[upper], at):
        return value_at(upper)
    if upper in (0, len(points)):
        return None
    low, high = value_at(upper - 1), value_at(upper)
    start, end = points[upper - 1], points[upper]
    return add(low, divide(multiply(subtract(high, low), subtract(at, start)), subtract(end, start)))
