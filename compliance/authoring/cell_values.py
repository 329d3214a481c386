"""How a value is stored in a cell, so that reading it back gives the same digits."""

from collections import Counter
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from compliance.authoring.form import NUMBERS
from compliance.authoring.spelling import split_number
from compliance.reading.cell_formats import number_format, shown_number
from compliance.reading.tree import Node
from compliance.reading.workbook_rows import NO_UNIT
from compliance.values.fields import Field
from compliance.values.numbers import read_number
from compliance.values.units import PLAIN

TEXT, GENERAL, DATE = "@", "General", "yyyy-mm-dd"
_DAY_ZERO, _FIRST_SAFE_DAY = date(1899, 12, 30), date(1900, 3, 1)


class Stored(NamedTuple):
    content: str | None
    format: str
    is_number: bool = False


def row_unit(field: Field, cells: list[Node | None]) -> str:
    """The unit that a bare number in the row takes: the one most used in it, else the declared one."""
    if field.type not in NUMBERS:
        return ""
    if field.unit is PLAIN:
        return NO_UNIT
    numbers = [parts for cell in cells if cell and cell.value and (parts := split_number(cell.value))]
    used = Counter(typed.unit for _, _, typed in numbers)
    if "" in used:
        return field.unit.symbol if field.declared.bare else ""
    if len(field.units) > 1:  # they are not convertible, so none is presumed
        return next(iter(used)) if len(used) == 1 else ""
    return used.most_common(1)[0][0] if used else field.unit.symbol


def stored(field: Field, node: Node | None, unit: str) -> Stored:
    value = node.value if node else None
    text: str | None = ", ".join(item.value for item in value) if type(value) is list else value
    if field.type == "date":
        return _date(text) if text else Stored(None, DATE)
    if field.type not in NUMBERS:
        return Stored(text, TEXT)
    parts = split_number(text) if text else None
    if parts is None or parts[0] or parts[2].unit not in ("", unit):
        return Stored(text, GENERAL)
    _, digits, typed = parts
    number = Decimal(f"{typed.whole}e{typed.exponent}")
    is_scientific = any(mark in digits.lower() for mark in "ex×*·")
    decimals = len(str(abs(typed.whole))) - 1 if is_scientific else -typed.exponent
    # The zeros are always shown and the # are room for more, so a number typed later is not shown rounded.
    pattern = f"0.{'0' * decimals}{'#' * (9 - decimals)}"
    ends_in_zero = decimals > 0 and typed.whole % 10 == 0
    format = f"{pattern}E+00" if is_scientific else pattern if ends_in_zero or decimals > 8 else GENERAL
    if read_number(shown_number(str(number), number_format(format)))[:2] != typed[:2]:
        return Stored(text, GENERAL)  # more digits than a spreadsheet keeps
    return Stored(f"{number:f}", format, True)


def _date(text: str) -> Stored:
    try:
        day = date.fromisoformat(text)
    except ValueError:
        return Stored(text, DATE)
    return Stored(str((day - _DAY_ZERO).days), DATE, True) if day >= _FIRST_SAFE_DAY else Stored(text, DATE)
