"""The conditions of a table as sets of integer codes, which is all that a matcher sees.

A word has a code of its own. A number or date has its rank among the column's thresholds, so that
comparisons stay exact.
"""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from datetime import date, timedelta
from fractions import Fraction
from functools import lru_cache
from typing import Any

from compliance.errors import InvalidRules, Unreadable
from compliance.rulebook.formulas import literal
from compliance.rulebook.tables import EMPTY, OTHERWISE, Cell
from compliance.values.quantity import Quantity, Range, Unknown
from compliance.values.units import Unit

UNKNOWN = 0
OTHER_WORD = 1

_BOUND = re.compile(r"(at most|at least|below|above|exactly|before|from|until|after) (.+)")
_SIDES = {
    "below": (-1,),
    "before": (-1,),
    "at most": (-1, 0),
    "until": (-1, 0),
    "exactly": (0,),
    "at least": (0, 1),
    "from": (0, 1),
    "above": (1,),
    "after": (1,),
}


class Column:
    """`allowed[row]` holds the codes that the row's cell accepts, or None if it accepts any."""

    def __init__(self, cells: Sequence[Cell]) -> None:
        self.words: dict[str, int] = {}
        self.thresholds: list[Any] = []
        self.unit: Unit | None = None
        tested = [cell for cell in cells if cell.text not in ("any", OTHERWISE)]
        self.is_ordered = any(_BOUND.match(cell.text) for cell in tested)
        sets = self._ranks(tested) if self.is_ordered else self._word_sets(tested)
        self.allowed = [sets.get(cell) for cell in cells]

    def encode(self, value: Any) -> int:
        kind = type(value)
        if kind is Unknown or kind is Range:
            return UNKNOWN
        if not self.is_ordered:
            return self.words.get(value if kind is str else word_of(value), OTHER_WORD)
        if kind is Quantity and self.unit is not None:
            value = value.to(self.unit).fraction
        elif kind is not date or self.unit is not None:
            raise Unreadable("The column's conditions and its value are not of one kind.")
        return 1 + bisect_left(self.thresholds, value) + bisect_right(self.thresholds, value)

    def samples(self) -> list[Any]:
        """Of an ordered column, one value of every rank that can occur."""
        values: list[Any] = []
        for before, here, after in zip(
            [None, *self.thresholds], self.thresholds, [*self.thresholds[1:], None], strict=False
        ):
            if self.unit is None:
                values += [here - timedelta(1), here, here + timedelta(1)]
            else:
                below = [here - min(abs(here) / 2 or 1, 1)] if before is None else []
                above = here + (1 if after is None else min(Fraction(1), (after - here) / 2))
                values += [Quantity.of(Fraction(number), self.unit) for number in (*below, here, above)]
        return list({self.encode(value): value for value in values}.values())

    def _word_sets(self, cells: list[Cell]) -> dict[Cell, frozenset[int]]:
        texts = dict.fromkeys(cell.text for cell in cells)
        named = {text: {self.words.setdefault(word, len(self.words) + 2) for word in words_in(text)} for text in texts}
        every = {OTHER_WORD, *self.words.values()}
        sets = {text: frozenset(every - codes if text.startswith("not ") else codes) for text, codes in named.items()}
        return {cell: sets[cell.text] for cell in cells}

    def _ranks(self, cells: list[Cell]) -> dict[Cell, frozenset[int]]:
        bounds = {cell: [self._bound(cell, part) for part in cell.text.split(" and ")] for cell in cells}
        self.thresholds = sorted({threshold for parts in bounds.values() for _, threshold in parts})
        ranks = {threshold: 2 * position + 2 for position, threshold in enumerate(self.thresholds)}
        return {
            cell: frozenset(
                code
                for code in range(1, 2 * len(ranks) + 2)
                if all((code > ranks[at]) - (code < ranks[at]) in sides for sides, at in parts)
            )
            for cell, parts in bounds.items()
        }

    def _bound(self, cell: Cell, text: str) -> tuple[tuple[int, ...], Any]:
        try:
            match = _BOUND.fullmatch(text)
            value: Any = literal(match[2]) if match else None
            if match is None or value is None:
                raise Unreadable(f"Found '{text}'. Write one of {', '.join(_SIDES)}, then a number or a date.")
            if self.thresholds and isinstance(value, date) != (self.unit is None):
                raise Unreadable("One column cannot hold both dates and numbers.")
            if isinstance(value, Quantity):
                self.unit = self.unit or value.unit
                value = value.to(self.unit).fraction
        except Unreadable as error:
            raise InvalidRules(cell.problem(error.message)) from None
        self.thresholds.append(value)
        return _SIDES[match[1]], value


@lru_cache(maxsize=4096)
def words_in(text: str) -> tuple[str, ...]:
    """`a, b` is either word; `a + b` is a list of exactly those words."""
    return tuple(" + ".join(sorted(term.strip().split(" + "))) for term in text.removeprefix("not ").split(","))


def word_of(value: Any) -> str:
    if type(value) is bool:
        return "yes" if value else "no"
    if type(value) is list:
        return " + ".join(sorted(map(str, value))) or EMPTY
    return EMPTY if value is None else str(value)
