"""Kinds of vehicle: a fuel, with what the register says of each fact. The rules are asked once for each kind."""

from bisect import bisect_left
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple, cast

from compliance.engine.rows import Case, Found, Row, Shape, row_judge
from compliance.screening.findings import Grounds, RowFinding
from compliance.screening.limits import TEST_FUEL, Limits
from compliance.screening.rule_files import FLAGS, NOT_COVERED
from compliance.screening.rules import ScreeningRules
from compliance.translation import Language
from compliance.values.quantity import Quantity
from compliance.values.records import Given

KINDS_KEPT = 500

# For each fact, in the order of the rules: the values that the row leaves open, or None if it does not say.
Said = tuple[tuple[Given, ...] | None, ...]
Flags = Callable[[Row], list[Found]]


class Kind(NamedTuple):
    """All that the rules hold for a row. Nothing else ties its judging to a pack."""

    exclusions: list[RowFinding]
    limits: dict[int, Limits]  # by the place of their pollutant among a row's values
    flags: Flags

    @property
    def signature(self) -> list[object]:
        return [*(finding.id for finding in self.exclusions), *(limits.signature for limits in self.limits.values())]


class Kinds:
    """Under one pack. `measures` are the keys of the values in a row, in their order."""

    def __init__(self, rules: ScreeningRules, language: Language, measures: list[str]) -> None:
        self.rules, self.language, self.measures = rules, language, measures
        self.judge = row_judge(rules.law, rules.day, language)
        self._kind = cast("Callable[[str, Said, str], Kind]", lru_cache(KINDS_KEPT)(self._new_kind))
        self._flags = cast("Callable[[str, tuple[Given, ...]], Flags]", lru_cache(KINDS_KEPT)(self._new_flags))

    def of(self, fuel: str, said: Said, stage: str) -> Kind:
        for position, fact in enumerate(self.rules.facts.values()):
            values = said[position]
            if values and isinstance(values[0], Quantity):
                ends = [(*said[:position], (end,), *said[position + 1 :]) for end in fact.candidates]
                sizes = [end.fraction for end in fact.candidates if isinstance(end, Quantity)]
                size = values[0].fraction
                above = bisect_left(sizes, size)
                # A number between two candidates with the same limits, such as a mass, shares their kind.
                if size in sizes or (
                    0 < above < len(ends) and self._are_alike(fuel, ends[above - 1], ends[above], stage)
                ):
                    said = ends[above]
        return self._kind(fuel, said, stage)

    def outside(self, key: str, word: str) -> RowFinding:
        """Why no limit covers this value of a fact."""
        [why] = self.judge.cases(self.rules.facts[key].outside[word], self.rules.assumed, {})
        return RowFinding(f"scope/{key}", "not_applicable", self.language(str(why.value)), Grounds.of(why.bases))

    def _are_alike(self, fuel: str, one: Said, other: Said, stage: str) -> bool:
        return self._kind(fuel, one, stage).signature == self._kind(fuel, other, stage).signature

    def _new_kind(self, fuel: str, said: Said, stage: str) -> Kind:
        rules = self.rules
        known = rules.assumed | rules.fuels[fuel].inputs
        open_facts, may_be_outside, exclusions = {}, [], []
        for (key, fact), values in zip(rules.facts.items(), said, strict=True):
            if values and values[0] in fact.outside:
                exclusions.append(self.outside(key, str(values[0])))
            elif values and len(values) == 1:
                known[fact.path] = values[0]
            else:
                open_facts[fact.path] = values or fact.candidates
                may_be_outside += [fact.path] if fact.outside and not values else []
        scope = self.judge.checks(NOT_COVERED, Shape(known))(())
        exclusions += [RowFinding.of(found) for found in scope if found.finding.status == "not_applicable"]
        limits = {}
        for at, pollutant in enumerate(self.measures):
            if exclusions or pollutant not in rules.own_pollutants:
                continue
            cases = [
                Case({**case.facts, TEST_FUEL: test_fuel}, case.value, case.bases)
                for test_fuel in rules.fuels[fuel].tested_on
                for case in self.judge.cases(rules.limit, known, open_facts, fuel=test_fuel, pollutant=pollutant)
            ]
            limits[at] = Limits(rules, self.judge.wording, fuel, stage, pollutant, cases, may_be_outside)
        seen = tuple(known.get(path, otherwise) for path, otherwise in rules.flags_see.items())
        return Kind(exclusions, limits, self._flags(fuel, seen))

    def _new_flags(self, word: str, seen: tuple[Given, ...]) -> Flags:
        """Flags see a row's fuel and values, and only those other facts that they ask for."""
        rules, fuel = self.rules, self.rules.fuels[word]
        own, facts = rules.own_measures, dict(zip(rules.flags_see, seen, strict=True))
        entries = {measure.entry: dict[str, Given](fuel=fuel.tested_on[0]) for measure in own.values()}
        entries[rules.setup.results.input] |= rules.entry
        columns = [(own[key].entry, own[key].field.key) if key in own else None for key in self.measures]
        return self.judge.checks(FLAGS, Shape(rules.assumed | fuel.inputs | facts, entries, columns))
