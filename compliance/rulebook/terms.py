"""The named values of the rules. A formula is one term, a table one per column, a `where` name one each."""

import ast
from dataclasses import dataclass, field

from compliance.errors import Unreadable
from compliance.formulas.kinds import ANY, Kind
from compliance.formulas.syntax import CONSTANTS, constant_node, literal, parse
from compliance.rulebook.conditions import Column
from compliance.rulebook.definitions import Definition
from compliance.rulebook.models import Check, Columns, Figure, Listing, Requirement, Table, Value
from compliance.rulebook.tables import EMPTY, WORD_KINDS, Cell
from compliance.values.quantity import Quantity, in_unit
from compliance.values.units import Unit, unit_named

CHECK_TERMS = ("value", "at_most", "at_least", "limit", "against", "within")


@dataclass(eq=False)
class Term:
    name: str
    definition: Definition
    local: str | None = None  # the key or `where` name, if it belongs to its rule alone
    formula: str | None = None
    column: str | None = None
    # Filled in by the checker:
    kind: Kind = ANY
    free: tuple[str, ...] = ()  # the variables that its value depends on
    uses_series: bool = False
    reads_dossier: bool = True
    conditions: list[Column] = field(default_factory=list)

    @property
    def is_brief(self) -> bool:
        return not self.local and getattr(self.definition.rule, "brief", False)


def local_name(rule: str, name: str) -> str:
    return f"{rule}:{name}"


def terms_of(definition: Definition, rules: dict[str, Definition]) -> list[Term]:
    name, rule, grid = definition.name, definition.rule, definition.grid
    lender = rules.get(getattr(rule, "outcomes_of", None) or "")  # shared outcomes bring the names that they use
    own = {**(lender.rule.where if lender else {}), **rule.where}
    if isinstance(rule, Check | Figure | Requirement):
        own |= {key: formula for key in CHECK_TERMS if (formula := getattr(rule, key, None))}
    terms = [Term(local_name(name, key), definition, key, formula) for key, formula in own.items()]
    if isinstance(rule, Table) and grid and not rule.across:
        several = len(grid.columns) > 1
        return terms + [Term(f"{name}.{c}" if several else name, definition, column=c) for c in grid.columns]
    if isinstance(rule, Columns):
        return [Term(f"{name}.{column}", definition, column=column) for column in definition.columns()]
    if isinstance(rule, Value | Table | Listing | Check):
        terms.append(Term(name, definition, formula=rule.formula if isinstance(rule, Value) else None))
    return terms


def cell_kind(definition: Definition, column: str, cell: Cell) -> str | None:
    grid = definition.table
    if column == "cite" or (isinstance(definition.rule, Listing) and column == grid.columns[0]):
        return "word"
    return cell.kind or grid.headings[column].kind or getattr(definition.rule, "cells", None)


def cell_formula(definition: Definition, column: str, cell: Cell) -> tuple[ast.expr, Unit | None]:
    """An answer cell as a formula, and the unit of its result if one is declared."""
    text, kind = cell.text, cell_kind(definition, column, cell)
    if text in (EMPTY, "–", "—"):
        return constant_node([] if kind == "words" else None), None
    if kind in WORD_KINDS and not text.startswith("review("):
        return constant_node([word.strip() for word in text.split(",")] if kind == "words" else text), None
    unit = unit_named(kind) if kind and kind not in (*WORD_KINDS, "formula") else None
    constant = literal(text)
    if isinstance(constant, Quantity) and unit:
        return constant_node(in_unit(constant, unit)), None
    if constant is None and text.lower() in CONSTANTS:
        return constant_node(CONSTANTS[text.lower()]), None
    return parse(text), unit


def axis(cells: list[Cell], heading: Cell | None = None) -> list[Quantity]:
    """The rising values down or across an interpolated table."""
    points = []
    for cell in cells:
        point = literal(cell.text)
        if not isinstance(point, Quantity):
            raise Unreadable(f"Found '{cell.text}' where an interpolated table needs a number.")
        points.append(in_unit(point, unit_named(heading.kind)) if heading and heading.kind else point)
    points = [point.to(points[0].unit) for point in points]
    if any(left.fraction >= right.fraction for left, right in zip(points, points[1:], strict=False)):
        raise Unreadable("The rows and columns of an interpolated table must rise.")
    return points
