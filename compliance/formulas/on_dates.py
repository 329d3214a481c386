"""Functions of dates."""

from datetime import date

from compliance.formulas import kinds
from compliance.formulas.function import Functions, taking
from compliance.values.quantity import Quantity
from compliance.values.units import unit_named

functions = Functions()
MONTHS = unit_named("months")


@functions.define(
    "months_between(approved, date)",
    "The whole calendar months from the first day to the second; below zero if that is earlier.",
    taking(kinds.DATE, kinds.DATE, gives=kinds.number(MONTHS)),
)
def months_between(start: date, end: date) -> Quantity:
    return Quantity(12 * (end.year - start.year) + end.month - start.month - (end.day < start.day), 1, MONTHS)
