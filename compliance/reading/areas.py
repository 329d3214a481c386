"""Merged cells and conditional formats: areas of a sheet that show something else than their cells store."""

import re
from collections.abc import Callable, Iterator
from functools import cache
from itertools import chain
from typing import NamedTuple

from compliance.errors import say

LAST_ROW = 1 << 20


class SheetCell(NamedTuple):
    """A blank has neither. A cell at fault has no text, so that it is never taken for a value."""

    text: str | None
    fault: str | None


BLANK = SheetCell(None, None)
SPANNED = SheetCell(None, say("The cell is merged with one to its left. Unmerge them, and fill each by itself."))
_COVERED = SheetCell(None, say("A merged cell hides another value here. Unmerge the cells."))
_RESTYLED = SheetCell(None, say("A conditional format may change what this cell shows. Remove that format."))

Row = tuple[int, list[SheetCell]]


class Area(NamedTuple):
    top: int
    bottom: int
    columns: range
    is_merged: bool


@cache
def column_index(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(letters)
    return sum((ord(letter) - ord("A") + 1) * 26**at for at, letter in enumerate(reversed(letters))) - 1


def area(reference: str, is_merged: bool) -> Area:
    """From `B2`, `B2:C9`, `B:C` or `2:9`."""
    first, _, last = reference.replace("$", "").partition(":")
    (left, top), (right, bottom) = (re.findall("([A-Z]*)(.*)", end)[0] for end in (first, last or first))
    columns = range(column_index(left or "A"), column_index(right or "XFD") + 1)
    return Area(int(top or 1), min(int(bottom or LAST_ROW), LAST_ROW), columns, is_merged)


def as_shown(rows: Iterator[Row], areas: list[Area], count: Callable[[int], None]) -> Iterator[Row]:
    """A merged value stands in each of its rows, in its first column. `count` is told of the work done."""
    waiting = sorted(areas, key=lambda each: -each.top)
    current: dict[Area, SheetCell] = {}  # each with the cell that it shows

    def shown(number: int, cells: list[SheetCell]) -> Iterator[Row]:
        while waiting and waiting[-1].top <= number:
            new = waiting.pop()
            has_value = new.is_merged and new.top == number and new.columns.start < len(cells)
            current[new] = cells[new.columns.start] if has_value else BLANK
        for each, first in list(current.items()):
            if each.bottom < number:
                del current[each]
                continue
            if first is not BLANK:
                cells += [BLANK] * (each.columns.stop - len(cells))
            columns = range(each.columns.start, min(each.columns.stop, len(cells)))
            count(len(columns) or 1)
            for at in columns:
                if cells[at] is not BLANK and cells[at] != first:
                    cells[at] = _COVERED if each.is_merged else _RESTYLED
                elif first is not BLANK:
                    cells[at] = first if at == columns.start else SPANNED
        if cells:
            yield number, cells

    previous = 0
    for number, cells in chain(rows, [(LAST_ROW + 1, [])]):
        end = max((each.bottom for each, first in current.items() if first is not BLANK), default=0)
        for between in range(previous + 1, min(number, end + 1)):
            yield from shown(between, [])
        yield from shown(number, cells)
        previous = number
