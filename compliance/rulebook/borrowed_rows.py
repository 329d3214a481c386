"""A list that takes words from another, as the gases of a total do from the table that limits them."""

from dataclasses import replace

from compliance.errors import InvalidRules, Unreadable
from compliance.rulebook.definitions import Definition
from compliance.rulebook.models import Listing
from compliance.rulebook.tables import Row
from compliance.values.fields import Field
from compliance.values.units import unit_named


def with_borrowed_rows(definition: Definition, rules: dict[str, Definition], inputs: Field) -> Definition:
    """Only words are taken, and before anything is evaluated, so the other list may use this one."""
    rule = definition.rule
    if not (isinstance(rule, Listing) and rule.also):
        return definition
    lender, (column, *further) = rules.get(rule.also.rows_of), definition.table.columns
    try:
        if lender is None or not isinstance(lender.rule, Listing) or further or not rule.inputs:
            raise Unreadable("`also` needs `inputs`, a list of one column, and under `rows_of` the name of a list.")
        fields, family = inputs.find(rule.inputs).fields, unit_named(rule.also.unit).family
    except Unreadable as error:
        raise InvalidRules(definition.place("also")(error.message)) from None
    alike = {key for key, field in fields.items() if field.unit.family == family} - set(rule.also.without)
    cells = {row.first.text: replace(row.first, notes=()) for row in lender.rows if row.first.text in alike}
    cells |= {row.first.text: row.first for row in definition.rows}
    rows = tuple(Row((), {column: cells[key]}) for key in {**fields, **cells} if key in cells)
    return replace(definition, grid=replace(definition.table, rows=rows))
