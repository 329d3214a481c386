"""Finds the formulas that someone who knows the law, and no programming, could not check against it."""

import ast
from collections.abc import Iterator

from compliance.errors import Problem
from compliance.formulas.syntax import name_of, parse, split_unit
from compliance.reading.tree import Node
from compliance.rulebook.definitions import Definition
from compliance.rulebook.law import Law
from compliance.rulebook.models import Check, Value
from compliance.rulebook.tables import Cell
from compliance.rulebook.terms import CHECK_TERMS, cell_formula

MAX_TURNS = 7
_STATUSES = ("fail", "missing", "review", "pass")


def hard_to_read(law: Law) -> Iterator[Problem]:
    """Arithmetic is never counted: the law prints its own formulas at any length."""
    for definition in law.rules.values():
        for formula, place, is_condition in _formulas(definition):
            nodes = list(ast.walk(formula))
            loops = [node for node in nodes if isinstance(node, ast.comprehension)]
            turns = sum(len(node.values) - 1 for node in nodes if isinstance(node, ast.BoolOp))
            turns += 2 * (len(loops) + sum(isinstance(node, ast.IfExp) for node in nodes)) + sum(
                len(loop.ifs) for loop in loops
            )
            if untitled := [name for loop in loops if (name := name_of(loop.target)) not in law.checked.variables]:
                yield place.problem(f"'{untitled[0]}' has no title. Use a variable of the rules, or declare one.")
            elif is_condition and (len(loops) > 1 or any(loop.ifs for loop in loops)):
                yield place.problem("This picks from a list within a check. Give that a name and a title.")
            elif turns > MAX_TURNS:
                yield place.problem("This has too many conditions to follow. Give some of them a name and a title.")


def _formulas(definition: Definition) -> Iterator[tuple[ast.expr, Node | Cell, bool]]:
    """Each with its place, and whether it says when a check applies or how it ends."""
    rule, node = definition.rule, definition.node
    own = [*node.at("where").children()] if rule.where else []
    own += [node.at("formula")] if isinstance(rule, Value) else []
    own += [node.value[key] for key in CHECK_TERMS if key in node.value]
    deciding = [node.value["when"]] if "when" in node.value else []
    deciding += node.value["for_each"].children() if "for_each" in node.value else []
    for outcome in node.at("outcomes").children() if isinstance(rule, Check) and rule.outcomes else ():
        deciding += [outcome.value[key] for key in _STATUSES if key in outcome.value]
    for place in (*own, *deciding):
        if type(place.value) is str:
            yield parse(split_unit(place.value)[0]), place, place in deciding
    for row in definition.rows:
        yield from (
            (cell_formula(definition, name, row.answers[name])[0], row.answers[name], False)
            for name in definition.table.columns
        )
