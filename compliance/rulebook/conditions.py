"""The conditions of a table as sets of integer codes, which is all that a matcher sees.

A word has a code of its own. A number or date has its rank among the column's thresholds, so that
comparisons stay exact.
"""

import re
from collections.abc import Sequence
from datetime import date
from fractions import Fraction
from itertools import pairwise
from operator import add

from compliance.errors import InvalidRules, Unreadable
from compliance.formulas.syntax import literal
from compliance.rulebook.tables import EMPTY, OTHERWISE, Cell
from compliance.values.quantity import Inexact, Quantity, Range, Unknown, ends_of
from compliance.values.units import Unit

UNKNOWN = 0
OTHER_WORD = 1

BOUND = re.compile(r"(at most|at least|below|above|exactly|before|from|until|after) (.+)")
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
        self.thresholds: list[Fraction] = []
        self.unit: Unit | None = None
        tested = [cell for cell in cells if cell.text not in ("any", OTHERWISE)]
        self.is_ordered = any(BOUND.match(cell.text) for cell in tested)
        sets = self._ranks(tested) if self.is_ordered else self._word_sets(tested)
        self.allowed = [sets.get(cell) for cell in cells]

    def encode(self, value: object) -> int:
        if type(value) is bool and not self.is_ordered:
            return self.words.get("yes" if value else "no", OTHER_WORD)
        if type(value) is Unknown or type(value) is Range:
            return UNKNOWN
        if not self.is_ordered:
            return self.words.get(value if type(value) is str else word_of(value), OTHER_WORD)
        if type(value) is Inexact:
            low, high = map(self.encode, ends_of(value))
            return low if low == high else UNKNOWN
        top, bottom = self._at(value)
        rank = 1
        for threshold in self.thresholds:  # comparing Fractions would take ten times as long
            above, below = threshold.as_integer_ratio()
            if top * below <= above * bottom:
                return rank + (top * below == above * bottom)
            rank += 2
        return rank

    def _at(self, value: object) -> tuple[int, int]:
        """Its place on the column's scale, as a ratio."""
        if isinstance(value, Quantity) and self.unit is not None:
            value = value.to(self.unit)
            return value.top, value.bottom
        if type(value) is not date or self.unit is not None:
            raise Unreadable("The column's conditions and its value are not of one kind.")
        return value.toordinal(), 1

    def samples(self) -> list[Quantity | date]:
        """Of an ordered column, one value of every rank that can occur."""
        first, ends = self.thresholds[0], self.thresholds
        if self.unit is None:
            values: list[Quantity | date] = [date.fromordinal(int(day) + step) for day in ends for step in (-1, 0, 1)]
        else:
            steps = [min(Fraction(1), (after - here) / 2) for here, after in pairwise([*ends, ends[-1] + 2])]
            points = [first - min(abs(first) / 2 or 1, 1), *ends, *map(add, ends, steps)]
            values = [Quantity.of(point, self.unit) for point in sorted(points)]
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

    def _bound(self, cell: Cell, text: str) -> tuple[tuple[int, ...], Fraction]:
        try:
            match = BOUND.fullmatch(text)
            value = literal(match[2]) if match else None
            if match is None or value is None:
                raise Unreadable(f"Found '{text}'. Write one of {', '.join(_SIDES)}, then a number or a date.")
            if self.thresholds and isinstance(value, date) != (self.unit is None):
                raise Unreadable("One column cannot hold both dates and numbers.")
            self.unit = self.unit or getattr(value, "unit", None)
            self.thresholds.append(Fraction(*self._at(value)))
        except Unreadable as error:
            raise InvalidRules(cell.problem(error.message)) from None
        return _SIDES[match[1]], self.thresholds[-1]


def words_in(text: str) -> tuple[str, ...]:
    """`a, b` is either word; `a + b` is a list of exactly those words."""
    return tuple(" + ".join(sorted(term.strip().split(" + "))) for term in text.removeprefix("not ").split(","))


def word_of(value: object) -> str:
    if type(value) is bool:
        return "yes" if value else "no"
    if type(value) is list:
        return " + ".join(sorted(map(str, value))) or EMPTY
    return EMPTY if value is None else str(value)
