"""Reads the cells of a register, and learns its habits from its first rows."""

import re
from collections import Counter
from collections.abc import Iterable

from compliance.errors import Unreadable, excerpt, say
from compliance.screening.register import FAULT, STORED_NUMBER, Table, shown
from compliance.values.decimals import for_people
from compliance.values.fields import Field
from compliance.values.numbers import Typed, ambiguity, read_number, split_comparison
from compliance.values.quantity import Quantity
from compliance.values.units import Unit, find_unit

# 1,305 and 1.900 say nothing about the decimal mark.
_TELLING = re.compile(r"(?![1-9]\d{0,2}[.,]\d{3}$)\d*([.,])\d+")
# Full-width digits and signs, and the space without width.
_PLAIN_FORMS = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)} | {0x200B: None}


def uses_decimal_commas(cells: Iterable[str], hint: str | None) -> bool:
    marks = Counter(match[1] for cell in cells if (match := _TELLING.fullmatch(cell.strip(" \t\u00a0<≤="))))
    return marks[","] > marks["."] if marks else hint == ","


def usual_width(widths: list[int]) -> int | None:
    """The number of cells in a row, if nearly all rows agree on it."""
    width, count = Counter(widths).most_common(1)[0]
    return width if count >= min(len(widths) - 1, len(widths) * 9 // 10) and count > 1 else None


class CellReader:
    def __init__(self, table: Table, decimal_comma: bool) -> None:
        profile = table.layout.profile
        self.faults, self.decimal_comma, self.digits = table.faults, decimal_comma, profile.significant_digits
        self.empty = {"", *(marker.strip().casefold() for marker in profile.empty)}

    def text(self, cell: str) -> str | None:
        """None if the cell has no value."""
        if self.faults and cell.startswith(FAULT):
            raise Unreadable(self.faults[cell])
        text = shown(cell).translate(_PLAIN_FORMS).strip()
        return None if text.casefold() in self.empty else text

    def upper_bound(self, cell: str, unit: Unit, field: Field) -> tuple[str, Quantity] | None:
        """Of a cell such as `<0.5`: its sign and its number."""
        sign, rest = split_comparison(shown(cell).translate(_PLAIN_FORMS).strip())
        mark = STORED_NUMBER if cell.startswith(STORED_NUMBER) else ""
        bound = self.number(mark + rest, unit, field) if sign.startswith(("<", "≤")) else None
        return (sign.strip(), bound) if bound else None

    def number(self, cell: str, unit: Unit, field: Field) -> Quantity | None:
        """In the field's unit where it can be."""
        text = self.text(cell)
        if text is None:
            return None
        typed = read_number(text, decimal_comma=self.decimal_comma)
        if typed.could_be_thousands and self.decimal_comma and not cell.startswith(STORED_NUMBER):
            raise Unreadable(ambiguity(text))
        own = find_unit(typed.unit[:40]) if typed.unit else unit
        if own is None or own.dimension != unit.dimension:
            raise Unreadable(
                say("Found '{found}', which is not a number of {unit}.", found=excerpt(text), unit=unit.symbol)
            )
        quantity = _rounded(typed, self.digits).quantity(own)
        quantity = quantity.to(next(to for to in field.units if to.dimension == own.dimension))
        if (least := field.minimum) and quantity.top * least.bottom < least.top * quantity.bottom:
            bound = f"{for_people(least.top, least.bottom)} {quantity.unit.symbol}"
            raise Unreadable(say("Found '{found}'. It cannot be below {bound}.", found=excerpt(text), bound=bound))
        return quantity


def _rounded(typed: Typed, digits: int | None) -> Typed:
    excess = len(str(abs(typed.whole))) - digits if digits else 0
    if excess <= 0:
        return typed
    whole = Quantity(typed.whole, 10**excess).rounded(0).top
    return typed._replace(whole=whole, exponent=typed.exponent + excess)
