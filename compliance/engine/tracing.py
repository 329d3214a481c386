"""Wraps a compiled formula so that it leaves its step and its basis in the trail, and its faults have a place."""

import re
from typing import Any

from compliance.engine.evaluation import Evaluation, Formula
from compliance.engine.steps import Heading, Step
from compliance.errors import InvalidRules, Unreadable
from compliance.reading.tree import Node
from compliance.rulebook.citations import Basis
from compliance.rulebook.definitions import Definition
from compliance.rulebook.formulas import printed, split_unit
from compliance.rulebook.tables import Cell
from compliance.rulebook.terms import in_unit
from compliance.values.quantity import Quantity, Range
from compliance.values.units import Unit


def located(formula: Formula, place: Node | Cell) -> Formula:
    def run(cx: Evaluation) -> Any:
        try:
            return formula(cx)
        except Unreadable as error:
            raise InvalidRules(place.problem(error.message)) from None

    return run


def traced(
    formula: Formula,
    definition: Definition,
    place: Node | Cell,
    text: str,
    unit: Unit | None,
    basis: Basis,
    heading: Heading | None,
) -> Formula:
    symbols = {name for name, meaning in definition.rule.where.items() if split_unit(meaning)[1]}
    in_symbols = printed(text) if symbols and symbols & set(re.findall(r"\w+", text)) else None
    has_basis = bool(basis.cites or basis.readings)
    if not (has_basis or unit or heading):
        return formula

    def run(cx: Evaluation) -> Any:
        try:
            value = formula(cx)
            if unit and type(value) is Quantity and value.unit is not unit:
                value = in_unit(value, unit)
        except Unreadable as error:
            raise InvalidRules(place.problem(error.message)) from None
        if has_basis:
            cx.trail[basis] = None
        return add_step(cx, heading, value, basis.source, in_symbols) if heading else value

    return run


def add_step(cx: Evaluation, heading: Heading, value: Any, source: str | None, formula: str | None = None) -> Any:
    """Gives the value without its working, so that later steps show it as one number."""
    kind = type(value)
    if kind is Quantity:
        working = value.working
        if working:
            value = Quantity(value.top, value.bottom, value.unit)
    elif kind is Range:
        working, value = value.working, Range(value.low, value.high, value.cause)
    elif kind is str:
        working = None
    else:
        return value
    cx.trail[Step(heading, value, working, cx, source, formula)] = None
    return value


def as_symbol(formula: Formula, name: str, unit: Unit) -> Formula:
    """`D: run.density in kg/l`: a step that gives the quantity, and the bare number to calculate with."""
    heading = Heading(name, is_symbol=True)

    def run(cx: Evaluation) -> Any:
        value = formula(cx)
        if type(value) is not Quantity:
            return value.cause if type(value) is Range else value
        value = add_step(cx, heading, value.to(unit), None)
        return Quantity(value.top, value.bottom)

    return run
