"""The row reader: from the cells of one row to what they say. It judges nothing."""

from dataclasses import dataclass
from functools import lru_cache, partial
from operator import getitem, itemgetter
from typing import Any, NamedTuple

from compliance.errors import Unreadable, excerpt, say
from compliance.memo import Memo
from compliance.reading.delimited import BrokenRow
from compliance.screening.cells import CellReader
from compliance.screening.layout import Column, Layout
from compliance.screening.models import FUEL, NAME
from compliance.screening.register import shown
from compliance.screening.rules import ScreeningRules
from compliance.screening.vocabulary import Meaning, Vocabularies
from compliance.values.quantity import Quantity
from compliance.values.units import Unit

CELLS_KEPT, VEHICLES_KEPT = 8000, 4000
SUMS = ("total", "totals", "grand total", "sum", "average", "mean", "somme", "moyenne")


Values = list[Quantity | None]


class Unread(NamedTuple):
    column: Column
    why: str
    bound: tuple[str, Quantity] | None = None  # of a cell such as <0.5


@dataclass(eq=False)
class Vehicle:
    """What the cells for the fuel and the facts say."""

    meanings: dict[str, Meaning]
    unread: list[Unread]


class ReadRow(NamedTuple):
    name: str
    vehicle: Vehicle
    values: Values  # in the order of `RowReader.measures`
    unread: dict[int, Unread]  # by their place among the values
    misfit: str | None  # why its cells cannot be trusted to be in their columns


class RowReader:
    """`given` holds the fuel and the facts for rows that do not give them. `width` is that of a sound row."""

    def __init__(
        self,
        rules: ScreeningRules,
        layout: Layout,
        reader: CellReader,
        units: dict[str, Unit],
        given: dict[str, Meaning],
        width: int | None,
    ) -> None:
        self.rules, self.reader, self.units, self.given = rules, reader, units, given
        self.width, self.headings = width, len(layout.headings)
        self.needed = max(column.position for column in layout.columns) + 1
        columns = {column.key: column for column in layout.columns}
        self.naming = itemgetter(*[column.position for column in layout.columns if column.key == NAME], -1, -1)
        self.measures = [columns[key] for key in rules.measures if key in columns]  # the pollutants come first
        self.numbers = [Memo(partial(self._number, column), CELLS_KEPT) for column in self.measures]
        self.measured = itemgetter(*[column.position for column in self.measures], -1, -1)
        self.described = [columns[key] for key in (FUEL, *rules.facts) if key in columns]
        self.vocabularies = {
            c.key: Vocabularies(c.key, rules, layout.profile.spellings, layout.profile.pack) for c in self.described
        }
        self.description = itemgetter(*[column.position for column in self.described], -1, -1)
        self.vehicle = lru_cache(VEHICLES_KEPT)(self._vehicle)

    def read(self, cells: list[str]) -> ReadRow | None:
        """None for a line that is no vehicle: a footnote or a total."""
        misfit = self._misfit(cells)
        cells += [""] * (max(self.needed - len(cells), 0) + 1)  # the last is always empty
        vehicle = self.vehicle(self.description(cells))
        numbers: list[Any] = list(map(getitem, self.numbers, self.measured(cells)))
        values, unread = _apart(numbers) if Unread in map(type, numbers) else (numbers, {})
        if (FUEL not in vehicle.meanings or FUEL in self.given) and self._is_note(cells, values):
            return None
        name = " ".join(" ".join(map(shown, self.naming(cells))).split())
        return ReadRow(name, vehicle, values, unread, misfit)

    def _is_note(self, cells: list[str], values: Values) -> bool:
        filled = [position for position, cell in enumerate(cells) if cell.strip()]
        if filled == [0] and not any(values) and 0 not in [column.position for column in self.measures]:
            return True
        return bool(filled) and cells[filled[0]].strip(" :").casefold() in SUMS

    def _misfit(self, cells: list[str]) -> str | None:
        """Values in the wrong columns could pass or fail by chance, so such a row is not judged."""
        count = len(cells)
        if type(cells) is BrokenRow:
            return say("A quotation mark in this row is never closed, so its cells cannot be told apart.")
        if count == self.width or self.reader.faults is not None:  # a workbook's cells cannot slip
            return None
        is_longer = count > self.headings and (self.width or any(map(str.strip, cells[self.headings :])))
        if (is_longer and count > (self.width or 0)) or (self.width and count < min(self.needed, self.width)):
            return say(
                "The row has {count} cells where the others have {usual}, so its values may be in the wrong columns.",
                count=count,
                usual=self.width or self.headings,
            )
        return None

    def _number(self, column: Column, cell: str) -> Quantity | Unread | None:
        unit, field = self.units[column.key], self.rules.numbers[column.key]
        try:
            if bound := self.reader.upper_bound(cell, unit, field):
                why = say("'{found}' is only an upper bound, and settles nothing here.", found=excerpt(shown(cell)))
                return Unread(column, why, bound)
            value = self.reader.number(cell, unit, field)
        except Unreadable as error:
            return Unread(column, error.message)
        return None if value and not value.top and column.key in self.rules.zero_is_blank else value

    def _meaning(self, column: Column, cell: str) -> Meaning | None:
        if field := self.rules.numbers.get(column.key):
            quantity = self.reader.number(cell, self.units[column.key], field)
            return Meaning("", (quantity,)) if quantity else None
        text = self.reader.text(cell)
        return self.vocabularies[column.key].read(text) if text else None

    def _vehicle(self, cells: tuple[str, ...]) -> Vehicle:
        meanings, unread = dict(self.given), []
        for column, cell in zip(self.described, cells, strict=False):
            try:
                if meaning := self._meaning(column, cell):
                    meanings[column.key] = meaning
            except Unreadable as error:
                meanings.pop(column.key, None)
                unread.append(Unread(column, error.message))
        return Vehicle(meanings, unread)


def _apart(numbers: list[Quantity | Unread | None]) -> tuple[Values, dict[int, Unread]]:
    values = [number if type(number) is Quantity else None for number in numbers]
    return values, {at: number for at, number in enumerate(numbers) if type(number) is Unread}
