"""From what a row says to its findings and its outcome."""

from functools import lru_cache
from typing import NamedTuple

from compliance.errors import excerpt, say
from compliance.screening.findings import Grounds, Outcome, RowFinding, ScreenedRow
from compliance.screening.kinds import Kind, Kinds
from compliance.screening.limits import Limits
from compliance.screening.models import FUEL, STAGE
from compliance.screening.reader import VEHICLES_KEPT, ReadRow, Unread, Vehicle
from compliance.screening.rules import ScreeningRules
from compliance.translation import Language

FINDINGS_KEPT = 16_000
UNREAD = 10**12  # what cannot be read may be anything, so it ranks first


class Placed(NamedTuple):
    """A vehicle under the rules."""

    fuel: str
    stage: str
    kind: Kind
    pack: str


class RowScreener:
    """`measures` are the keys of the values in a row, the pollutants first. `pack` is that of a row without a stage."""

    def __init__(self, rules: ScreeningRules, language: Language, measures: list[str], pack: str | None) -> None:
        self.language, self.usual_pack = language, pack if pack and pack in rules.packs else rules.setup.pack
        self.kinds = {name: Kinds(each, language, measures) for name, each in rules.packs.items()}
        self.pollutant_count = sum(key in rules.pollutants for key in measures)
        self.placed = lru_cache(VEHICLES_KEPT)(self._place)
        self.judged = lru_cache(FINDINGS_KEPT)(Limits.judge)
        self.grounds = Grounds.of((rules.law.citer.of_rule(rules.law.rules[rules.limit.partition(".")[0]]),))
        message = language("No value that has a limit is published.")
        self.nothing_published = RowFinding("published", "not_applicable", message, self.grounds)

    def screen(self, number: int, row: ReadRow) -> ScreenedRow:
        if row.misfit:
            return ScreenedRow(number, "doubtful", row.name, "", "", [self._misfit(row.misfit)])
        fuel, stage, kind, pack = self.placed(row.vehicle)
        findings, unread = self._against_limits(row, kind)
        doubts = [RowFinding.of(found) for found in kind.flags(row.values) if found.finding.status == "review"]
        is_in_doubt = bool(unread or (doubts and any(row.values[: self.pollutant_count])))
        outcome = _outcome({finding.status for finding in findings}, bool(kind.exclusions), is_in_doubt)
        if outcome == "not_covered" and not kind.exclusions:
            findings.append(self.nothing_published)
        for cell in unread:
            doubts.append(self._unread(number, cell))
        return ScreenedRow(number, outcome, row.name, fuel, stage, findings + doubts, pack)

    def _place(self, vehicle: Vehicle) -> Placed:
        """The one step that chooses the rules for a row."""
        meanings = vehicle.meanings
        stage, _, pack = meanings.get(STAGE, ("", (), self.usual_pack))
        kinds = self.kinds[pack]
        facts, fuels = kinds.rules.facts, kinds.rules.fuels
        if FUEL not in meanings or (fuel := meanings[FUEL].word) not in fuels:
            words = [(key, each.word) for key, each in meanings.items() if key in facts]
            outside = [kinds.outside(key, word) for key, word in words if word in facts[key].outside]
            return Placed("", stage, Kind(outside, {}, lambda row: []), pack)
        said = tuple(meanings[key].values if key in meanings else None for key in facts)
        return Placed(self.language(fuels[fuel].label), stage, kinds.of(fuel, said, stage), pack)

    def _against_limits(self, row: ReadRow, kind: Kind) -> tuple[list[RowFinding], list[Unread]]:
        """The findings, and the cells that settle nothing."""
        values, judged = row.values, self.judged
        findings = kind.exclusions + [
            judged(limits, value) for at, limits in kind.limits.items() if (value := values[at])
        ]
        unread = list(row.vehicle.unread)
        for at, cell in row.unread.items():
            # An upper bound can show that a value is within its limit, never that it is over.
            found = kind.limits[at].judge(cell.bound[1], cell.bound[0]) if cell.bound and at in kind.limits else None
            if found and found.status in ("pass", "not_applicable"):
                findings.append(found)
            else:
                unread.append(cell)
        if not findings and any(row.values[: self.pollutant_count]) and all(c.column.key != FUEL for c in unread):
            findings.append(self._without_fuel())
        return findings, unread

    def _without_fuel(self) -> RowFinding:
        _ = self.language
        message = _("The row names no fuel, and the limits depend on it.")
        return RowFinding(FUEL, "missing", message, self.grounds, unknown=(("vehicle.fuels", _("the fuel")),))

    def _misfit(self, why: str) -> RowFinding:
        _ = self.language
        return RowFinding("row", "review", _(why), self.grounds, title=_("Row that cannot be read"), share=UNREAD)

    def _unread(self, number: int, unread: Unread) -> RowFinding:
        _, column = self.language, unread.column
        cell = f"{column.letters}{number}"
        message = _(say("Cell {cell} ('{heading}'): {why}", cell=cell, heading=excerpt(column.heading), why=unread.why))
        title = _("Cell that cannot be read")
        return RowFinding(f"cell/{column.key}", "review", message, self.grounds, cell=cell, title=title, share=UNREAD)


def _outcome(statuses: set[str], is_excluded: bool, is_in_doubt: bool) -> Outcome:
    if "fail" in statuses:
        return "over"
    if is_excluded:
        return "not_covered"
    if "missing" in statuses or is_in_doubt:
        return "doubtful"
    return "within" if "pass" in statuses else "not_covered"
