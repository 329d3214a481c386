"""Checks the conditions, cells and citations of a table or a list."""

import ast

from compliance.errors import Unreadable, say
from compliance.formulas import kinds
from compliance.formulas.checking import FormulaChecker, check_words
from compliance.formulas.kinds import ANY, DATE, NUMBER, TRUTH, Kind
from compliance.formulas.syntax import parse
from compliance.rulebook.conditions import Column, words_in
from compliance.rulebook.models import Table, Tabular
from compliance.rulebook.names import Names
from compliance.rulebook.tables import EMPTY, OTHERWISE, Cell, Row
from compliance.rulebook.terms import Term, axis, cell_formula
from compliance.values.fields import Field
from compliance.values.units import PLAIN, Unit


def declared_result(walker: FormulaChecker, formula: ast.expr, unit: Unit | None) -> Kind:
    """A bare result may take a declared unit only if it is a constant, or its symbols each say their unit."""
    walker.uses_symbols = False
    kind = walker.kind(formula)
    if unit is None or kind == kinds.NOTHING:
        return kind
    if not (kind.unit is PLAIN and (walker.uses_symbols or isinstance(formula, ast.Constant))):
        kinds.alike(kinds.number(unit), kind)
    return kinds.spread(kinds.number(unit), kind)


def check_table(checker: Names, term: Term, walker: FormulaChecker) -> Kind:
    rule, grid = term.definition.rule, term.definition.table
    assert isinstance(rule, Table)
    inherited = term.definition.inherited_grid
    checks_words = walker.scope.checks_words or inherited is not None
    # Rows that came from another pack may name a class or a method that this one lacks.
    excused = {cell.text for row in inherited.rows for cell in row.conditions} if inherited else set()
    for position, heading in enumerate(grid.conditions):
        with checker.at(heading):
            kind, cells = walker.kind(parse(heading.text)), [row.conditions[position] for row in grid.rows]
            if rule.interpolate:
                kinds.alike(kind, kinds.number(axis(cells, heading)[0].unit))
            else:
                term.conditions.append(_condition(checker, kind, cells, checks_words, excused))
    if sum(row.is_otherwise for row in grid.rows) > 1:
        raise Unreadable("A table may have one `otherwise` row.")
    if rule.interpolate and (len(grid.conditions) != 1 or not rule.outside):
        raise Unreadable("An interpolated table needs one condition, and `outside`.")
    if rule.across:
        with checker.at(grid.conditions[0]):
            kind = walker.kind(parse(rule.across))
            if rule.interpolate:
                kinds.alike(kind, kinds.number(axis([grid.headings[name] for name in grid.columns])[0].unit))
            elif checks_words:
                for name in (name for name in grid.columns if not inherited or name not in inherited.columns):
                    with checker.at(grid.headings[name]):
                        check_words([name], kind, in_table=True)
    return _answers(checker, term, walker, rule)


def _answers(checker: Names, term: Term, walker: FormulaChecker, rule: Table) -> Kind:
    grid, found = term.definition.table, kinds.NOTHING
    for column in [term.column] if term.column else grid.columns:
        with checker.at(grid.headings[column]):
            if rule.inputs:
                _fits_input(checker.inputs.find(rule.inputs), column, ANY)
            for row in grid.rows:
                kind = _cell(checker, term, walker, row, column, column)
                # A year alone, or a date with slashes, reads as a number and would never match a date.
                if {kind.name, found.name} == {kinds.DATE.name, kinds.NUMBER.name}:
                    with checker.at(row.answers[column]):
                        kinds.expect(kind, found)
                found = kinds.either(found, kind)
    return found


def check_list(checker: Names, term: Term, walker: FormulaChecker) -> Kind:
    grid = term.definition.table
    for row in grid.rows:
        for column in grid.columns:
            _cell(checker, term, walker, row, column, row.first.text)
    return kinds.list_of(kinds.ROW if len(grid.columns) > 1 else kinds.word(row.first.text for row in grid.rows))


def _condition(checker: Names, kind: Kind, cells: list[Cell], checks_words: bool, excused: set[str]) -> Column:
    column = Column(cells)
    if column.is_ordered:
        kinds.alike(kind, kinds.number(column.unit) if column.unit else DATE)
        return column
    allowed = kinds.word(["yes", "no"]) if kind.name == TRUTH.name else kind.item or kind
    allowed = allowed if checks_words else kinds.ANY
    sound = {"any", OTHERWISE, *excused}  # most texts come in several rows
    for cell in cells:
        if cell.text not in sound:
            with checker.at(cell):
                if kind.name in (NUMBER.name, DATE.name):
                    raise Unreadable(f"Found '{cell.text}'. Write a bound, such as `at most 5 kg` or `exactly 1`.")
                words = {word for term in words_in(cell.text) for word in term.split(" + ")}
                check_words(words - {EMPTY}, allowed, in_table=True)
                sound.add(cell.text)
    return column


def _cell(checker: Names, term: Term, walker: FormulaChecker, row: Row, column: str, key: str) -> Kind:
    definition, cell = term.definition, row.answers[column]
    grid, rule = definition.table, definition.rule
    assert isinstance(rule, Tabular)
    try:
        kind = declared_result(walker, *cell_formula(definition, column, cell))
        if cell.notes or cell.amendment or column == grid.columns[0] or grid.headings[column].notes:
            checker.citer.of_cell(definition, row, cell, grid.headings[column])
        if rule.inputs and not ("value" in row.answers and row.answers["value"].text != EMPTY):
            _fits_input(checker.inputs.find(rule.inputs), key, kind)
    except Unreadable as error:
        checker.problems.append(cell.problem(error.message))
        return ANY
    return kind


def _fits_input(group: Field, key: str, kind: Kind) -> None:
    if key not in group.fields:
        raise Unreadable(
            say(
                "'{key}' is not an input of '{group}'. Declare it under `inputs`, or name one of: {known}.",
                key=key,
                group=group.key,
                known=", ".join(group.fields),
            )
        )
    if kind.unit:
        kinds.alike(kinds.of_field(group.fields[key]), kind)
