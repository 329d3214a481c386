"""Tables and lists, compiled. The matcher picks the row; order never decides."""

import ast
from bisect import bisect_left
from collections.abc import Callable
from functools import cache, cached_property, lru_cache, partial

from compliance.engine.matcher import make_matcher
from compliance.engine.patterns import Fact, Selection
from compliance.engine.stored_functions import Remade
from compliance.engine.terms import Terms, placed, traced
from compliance.errors import InvalidRules
from compliance.formulas.compiler import Compiler
from compliance.formulas.evaluation import Evaluation, Formula, Row, Trail, Value
from compliance.formulas.source import Compiled, listed
from compliance.formulas.syntax import constant_of, parse
from compliance.formulas.wording import Heading, add_step
from compliance.rulebook import tables
from compliance.rulebook.citations import Basis
from compliance.rulebook.conditions import OTHER_WORD, UNKNOWN
from compliance.rulebook.models import Table
from compliance.rulebook.terms import Term, axis, cell_formula
from compliance.values.arithmetic import add, at_least, divide, equal, multiply, subtract
from compliance.values.quantity import TOO_CLOSE, Quantity, Unknown, why_not_exact


def write_tabular(terms: Terms, term: Term, compiler: Compiler) -> str:
    rule, cells, source = term.definition.rule, _Cells(terms, term), compiler.source
    if isinstance(rule, Table) and not rule.interpolate:
        return _write_table(cells, rule, compiler)
    return source.let(f"cx.within({source.mapping(compiler.variables)}, {source.refer(cells)}.whole)")


class _Cells(Remade):
    def __init__(self, terms: Terms, term: Term) -> None:
        assert term.definition.grid is not None
        self.terms, self.term, self.definition, self.grid = terms, term, term.definition, term.definition.grid

    def __reduce__(self) -> tuple[object, ...]:
        return _Cells, (self.terms, self.term)

    @cached_property
    def whole(self) -> Formula:
        """Of a list or an interpolated table."""
        rule = self.definition.rule
        return _interpolation(self, rule) if isinstance(rule, Table) else _list(self)

    @cached_property
    def choose(self) -> Callable[..., tuple[Compiled | None, Selection]]:
        return _chooser(self)

    def select(self, fact: Fact) -> Selection:
        return self._selector(fact)

    @cached_property
    def _selector(self) -> Callable[[Fact], Selection]:
        return selector(self.term)

    def formula(self, text: str) -> Formula:
        return self.terms.formula(text, self.definition.name)

    def basis(self, row: tables.Row, column: str) -> Basis:
        return self.terms.law.citer.of_cell(self.definition, row, row.answers[column], self.grid.headings[column])

    def answer(self, row: tables.Row, column: str, is_looked_up: bool = False) -> Compiled:
        """A cell that is looked up leaves a step, and is handed the table's variables."""
        name = "cell", self.term.name, self.grid.rows.index(row), column, is_looked_up
        if found := self.terms.stored.find(name):
            return found
        cell, basis = row.answers[column], self.basis(row, column)
        tree, unit = cell_formula(self.definition, column, cell)
        heading = self.terms.heading(self.term, cell.text, basis) if is_looked_up else None
        if isinstance(tree, ast.Constant) and not (unit or self.terms.watch):
            return _constant(constant_of(tree), basis, heading, self.term.free)
        compiler = self.terms.compiler(self.definition.name, self.term.free if is_looked_up else ())
        self.terms.write_watch(compiler.source, cell)
        with placed(compiler.source, cell):
            value = traced(compiler, compiler.write(tree), unit, basis, heading)
        return self.terms.stored.add(name, compiler.source.function(value, *compiler.variables.values()))

    def row(self, row: tables.Row) -> tuple[dict[str, tuple[Value, Trail]], dict[str, Formula]]:
        """Its constant cells, each with its trail, and its formulas. A cell is compiled when it is first asked for."""
        constants: dict[str, tuple[Value, Trail]] = {}

        def first_call(column: str, cx: Evaluation) -> Value:
            tree, _ = cell_formula(self.definition, column, row.answers[column])
            if self.terms.watch or not isinstance(tree, ast.Constant):
                formulas[column] = answer = self.answer(row, column)
                return answer(cx)
            basis = self.basis(row, column)
            trail: Trail = {basis: None} if basis.cites or basis.readings else {}
            constants[column] = constant_of(tree), trail
            cx.trail |= trail
            return constant_of(tree)

        formulas: dict[str, Formula] = {column: partial(first_call, column) for column in self.grid.columns}
        return constants, formulas


def _constant(value: Value, basis: Basis, heading: Heading | None, variables: tuple[str, ...]) -> Compiled:
    """Most cells are this, and need no function written for them."""
    trail: Trail = {basis: None} if basis.cites or basis.readings else {}
    shown = [variables.index(name) for name in heading.variables] if heading else []
    step = None if isinstance(value, bool | list) else heading

    def answer(cx: Evaluation, *values: Value) -> Value:
        cx.trail |= trail
        return add_step(cx, step, value, tuple(map(values.__getitem__, shown))) if step else value

    return answer


def _list(cells: _Cells) -> Formula:
    grid = cells.grid
    if len(grid.columns) == 1:
        words = [cells.answer(row, grid.columns[0]) for row in grid.rows]
        return lambda cx: [word(cx) for word in words]
    rows = [(row.first.text, *cells.row(row)) for row in grid.rows]
    return lambda cx: [Row(key, constants, formulas, cx.env) for key, constants, formulas in rows]


def _write_table(cells: _Cells, rule: Table, compiler: Compiler) -> str:
    source = compiler.source
    if not rule.across:
        return _write_look_up(cells, compiler, source.refer(cells.term.column))
    column = compiler.write(parse(rule.across))
    result = source.let(f"{column} if type({column}) is Unknown else None")
    with source.block(f"if {column} in {source.refer(cells.grid.columns)}"):
        source.line(f"{result} = {_write_look_up(cells, compiler, column)}")
    return result


def _write_look_up(cells: _Cells, compiler: Compiler, column: str) -> str:
    """The trail of a condition counts only if the row that applies tests it."""
    source, values, codes, trails = compiler.source, [], [], {}
    outer = source.let("cx.trail")
    for position, (heading, condition) in enumerate(zip(cells.grid.conditions, cells.term.conditions, strict=True)):
        if not compiler.leaves_no_trail(subject := parse(heading.text)):
            trails[position], source.known = source.let("cx.trail = {}"), {}
        values.append(value := compiler.write(subject))
        code = f"{source.refer(condition)}.encode({value})"
        if not condition.is_ordered:
            code = f"{source.refer(condition.words)}.get({value}, {OTHER_WORD}) if type({value}) is str else {code}"
        codes.append(source.let(code))
    source.known = {}
    if trails:
        source.line(f"cx.trail = {outer}")
    source.line(f"answer, selection = {source.refer(cells)}.choose({', '.join([column, *codes])})")
    for position, trail in trails.items():
        source.line(f"if {trail} and {position} in selection.tested: {outer} |= {trail}")
    unanswered = source.calling(_unanswered, "cx", source.refer(cells), "selection", listed(values))
    return source.let(f"answer({', '.join(['cx', *compiler.variables.values()])}) if answer else {unanswered}")


def _chooser(cells: _Cells) -> Callable[..., tuple[Compiled | None, Selection]]:
    answer = cache(lambda row, column: cells.answer(cells.grid.rows[row], column, is_looked_up=True))

    @lru_cache(maxsize=4096)  # the matcher takes ten times as long as this
    def choose(column: str, *fact: int) -> tuple[Compiled | None, Selection]:
        rows, _, undecided = selection = cells.terms.stored.selection(cells.term.name, fact, cells.select)
        return answer(rows[0], column) if len(rows) == 1 and not undecided else None, selection

    return choose


def _unanswered(cx: Evaluation, cells: _Cells, selection: Selection, values: list[Value]) -> Unknown:
    if selection.undecided:
        return why_not_exact(values[position] for position in selection.undecided) or TOO_CLOSE
    raise _no_single_row(cells, list(map(cells.terms.wording(cx.language).value, values)), selection.rows)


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
        part = Heading(rule.title, None, ("row", "column"), basis=basis)
        return add_step(cx, part, value, (down[row], point[1]))

    def interpolate(cx: Evaluation) -> Value:
        cx.trail[basis] = None
        point = [subject(cx) for subject in subjects]
        value = why_not_exact(point) or _between(down, point[0], lambda row: in_row(cx, row, point)) or outside
        return add_step(cx, heading, value, tuple(cx.env[name] for name in heading.variables)) if heading else value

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
