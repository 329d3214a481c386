"""From the cells of one row to its findings and its outcome."""

from functools import partial
from operator import itemgetter
from typing import Any, NamedTuple

from compliance.errors import Unreadable, excerpt, say
from compliance.language import Language
from compliance.reading.delimited import BrokenRow
from compliance.screening.cache import Cache
from compliance.screening.cells import CellReader
from compliance.screening.findings import Grounds, Outcome, RowFinding, ScreenedRow
from compliance.screening.flags import Flags
from compliance.screening.kinds import Judge, Judges, outside_finding
from compliance.screening.layout import Column, Layout
from compliance.screening.models import FUEL, NAME, STAGE
from compliance.screening.profiles import number_fields
from compliance.screening.register import shown
from compliance.screening.rules import ScreeningRules
from compliance.screening.vocabulary import Vocabulary
from compliance.values.quantity import Quantity
from compliance.values.units import Unit

CELLS_KEPT, VEHICLES_KEPT, FINDINGS_KEPT = 8000, 4000, 16_000
UNREAD = 10**12  # what cannot be read may be anything, so it ranks first
SUMS = ("total", "totals", "grand total", "sum", "average", "mean", "somme", "moyenne")

Meaning = tuple[str, tuple[Any, ...]]


class Unread(NamedTuple):
    column: Column
    why: str
    bound: tuple[str, Quantity] | None = None  # of a cell such as <0.5


class Vehicle(NamedTuple):
    """What the cells for the fuel and the facts say."""

    fuel: str
    stage: str
    judge: Judge | None  # None without a fuel
    flags: Flags | None
    exclusions: list[RowFinding]
    unread: list[Unread]


class RowScreener:
    """`given` holds the fuel and the facts for rows that do not give them. `width` is that of a sound row."""

    def __init__(
        self,
        rules: ScreeningRules,
        language: Language,
        layout: Layout,
        reader: CellReader,
        units: dict[str, Unit],
        given: dict[str, Meaning],
        width: int | None,
    ) -> None:
        self.rules, self.language, self.reader, self.units, self.given = rules, language, reader, units, given
        self.width, self.headings = width, len(layout.headings)
        self.fields = number_fields(rules)
        columns = {column.key: column for column in layout.columns}
        self.measures = [columns[key] for key in rules.measures if key in columns]  # the pollutants come first
        self.described = [columns[key] for key in (FUEL, *rules.facts) if key in columns]
        self.names = [column.position for column in layout.columns if column.key == NAME]
        self.needed = max(column.position for column in layout.columns) + 1
        pollutants = [column.key for column in self.measures if column.key in rules.pollutants]
        self.pollutant_count = len(pollutants)
        self.vocabularies = {c.key: Vocabulary(c.key, rules, layout.profile.spellings) for c in self.described}
        self.judges = Judges(rules, language, pollutants)
        keys = [column.key for column in self.measures]
        self.flags = Cache(lambda fuel: Flags(rules, language, rules.fuels[fuel], keys), len(rules.fuels))
        self.values = [(Cache(partial(self._number, column), CELLS_KEPT), column.position) for column in self.measures]
        self.description = itemgetter(*[column.position for column in self.described], -1, -1)
        self.vehicles = Cache(self._vehicle, VEHICLES_KEPT)
        self.judged = Cache(lambda key: key[0].judge(key[1]), FINDINGS_KEPT)
        limit = rules.law.rules[rules.setup.results.limit.partition(".")[0]]
        self.grounds = Grounds.of((rules.law.citer.of_rule(limit),))
        self.nothing_published = RowFinding(
            "published", "not_applicable", language("No value that has a limit is published."), self.grounds
        )

    def screen(self, number: int, cells: list[str]) -> ScreenedRow | None:
        """None for a line that is no vehicle: a footnote or a total."""
        count, is_broken = len(cells), type(cells) is BrokenRow
        cells += [""] * (max(self.needed - count, 0) + 1)  # the last is always empty
        vehicle: Vehicle = self.vehicles[self.description(cells)]
        values = [cache[cells[index]] for cache, index in self.values]
        name = " ".join(" ".join([shown(cells[index]) for index in self.names]).split())
        unread, bounded = vehicle.unread, {}
        if Unread in map(type, values):
            bounded = self._bounds_within(vehicle, values)
            unread = unread + [value for at, value in enumerate(values) if type(value) is Unread and at not in bounded]
            values = [None if type(value) is Unread else value for value in values]
        if self._is_note(cells, vehicle, values):
            return None
        if (count != self.width or is_broken) and (fault := self._misfit(cells, count, is_broken)):
            title = self.language("Row that cannot be read")
            finding = RowFinding("row", "review", fault, self.grounds, title=title, share=UNREAD)
            return ScreenedRow(number, "doubtful", name, "", "", [finding])
        findings = list(vehicle.exclusions)
        if vehicle.judge:
            judged = self.judged
            findings += [judged[pair] for pair in zip(vehicle.judge.limits, values, strict=False) if pair[1]]
            findings += bounded.values()
        elif any(values[: self.pollutant_count]) and not findings and FUEL not in [u.column.key for u in unread]:
            findings.append(self._without_fuel())
        statuses = {finding.status for finding in findings}
        doubts = vehicle.flags.raised(values) if vehicle.flags else []
        if unread:
            doubts += [self._unread(number, cell) for cell in unread]
        outcome: Outcome
        if "fail" in statuses:
            outcome = "over"
        elif vehicle.exclusions:
            outcome = "not_covered"
        elif "missing" in statuses or unread or (doubts and any(values[: self.pollutant_count])):
            outcome = "doubtful"
        elif "pass" in statuses:
            outcome = "within"
        else:
            outcome = "not_covered"
            findings.append(self.nothing_published)
        return ScreenedRow(number, outcome, name, vehicle.fuel, vehicle.stage, findings + doubts)

    def _bounds_within(self, vehicle: Vehicle, values: list[Any]) -> dict[int, RowFinding]:
        """An upper bound can show that a value is within its limit, never that it is over."""
        found = {
            at: limits.judge(value.bound[1], value.bound[0])
            for at, limits in enumerate(vehicle.judge.limits if vehicle.judge else ())
            if type(value := values[at]) is Unread and value.bound
        }
        return {at: finding for at, finding in found.items() if finding.status in ("pass", "not_applicable")}

    def _is_note(self, cells: list[str], vehicle: Vehicle, values: list[Any]) -> bool:
        if vehicle.judge and FUEL not in self.given:
            return False
        filled = [index for index, cell in enumerate(cells) if cell.strip()]
        if filled == [0] and not any(values) and 0 not in [column.position for column in self.measures]:
            return True
        return bool(filled) and cells[filled[0]].strip(" :").casefold() in SUMS

    def _misfit(self, cells: list[str], count: int, is_broken: bool) -> str | None:
        """Values in the wrong columns could pass or fail by chance, so such a row is not judged."""
        _ = self.language
        if is_broken:
            return _("A quotation mark in this row is never closed, so its cells cannot be told apart.")
        if self.reader.faults is not None:  # a workbook's cells cannot slip
            return None
        is_longer = count > self.headings and (self.width or any(map(str.strip, cells[self.headings :])))
        if (is_longer and count > (self.width or 0)) or (self.width and count < min(self.needed, self.width)):
            return _(
                "The row has {count} cells where the others have {usual}, so its values may be in the wrong columns.",
                count=count,
                usual=self.width or self.headings,
            )
        return None

    def _number(self, column: Column, cell: str) -> Any:
        unit, field = self.units[column.key], self.fields[column.key]
        try:
            if bound := self.reader.upper_bound(cell, unit, field):
                why = say("'{found}' is only an upper bound, and settles nothing here.", found=excerpt(shown(cell)))
                return Unread(column, why, bound)
            value = self.reader.number(cell, unit, field)
        except Unreadable as error:
            return Unread(column, error.message)
        return None if value and not value.top and column.key in self.rules.setup.zero_is_blank else value

    def _meaning(self, column: Column, cell: str) -> Meaning | None:
        if column.key in self.fields:
            quantity = self.reader.number(cell, self.units[column.key], self.fields[column.key])
            return ("", (quantity,)) if quantity else None
        text = self.reader.text(cell)
        return self.vocabularies[column.key].read(text) if text else None

    def _vehicle(self, cells: tuple[str, ...]) -> Vehicle:
        rules, meanings, unread = self.rules, dict(self.given), []
        for column, cell in zip(self.described, cells, strict=False):
            try:
                if meaning := self._meaning(column, cell):
                    meanings[column.key] = meaning
            except Unreadable as error:
                meanings.pop(column.key, None)
                unread.append(Unread(column, error.message))
        stage = meanings[STAGE][0] if STAGE in meanings else ""
        if FUEL not in meanings:
            outside = [
                outside_finding(rules, key, word, self.language)
                for key, (word, _) in meanings.items()
                if word in rules.facts[key].outside
            ]
            return Vehicle("", stage, None, None, outside, unread)
        fuel = meanings[FUEL][0]
        judge = self.judges.of(fuel, tuple(meanings[key][1] if key in meanings else None for key in rules.facts), stage)
        label = self.language(rules.fuels[fuel].label)
        return Vehicle(label, stage, judge, self.flags[fuel], judge.kind.exclusions, unread)

    def _without_fuel(self) -> RowFinding:
        _ = self.language
        message = _("The row names no fuel, and the limits depend on it.")
        return RowFinding(FUEL, "missing", message, self.grounds, unknown=(("vehicle.fuels", _("the fuel")),))

    def _unread(self, number: int, unread: Unread) -> RowFinding:
        _, column = self.language, unread.column
        cell = f"{column.letters}{number}"
        message = _(say("Cell {cell} ('{heading}'): {why}", cell=cell, heading=excerpt(column.heading), why=unread.why))
        title = _("Cell that cannot be read")
        return RowFinding(f"cell/{column.key}", "review", message, self.grounds, cell=cell, title=title, share=UNREAD)
