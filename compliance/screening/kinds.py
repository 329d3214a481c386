"""Kinds of vehicle: a fuel, with what the register says of each fact. Limits are worked out once per kind."""

from bisect import bisect_left
from functools import cached_property
from typing import Any

from compliance.engine.evaluation import Evaluation
from compliance.language import Language
from compliance.rulebook.citations import Basis
from compliance.screening.cache import Cache
from compliance.screening.findings import Grounds, RowFinding
from compliance.screening.flags import findings_of
from compliance.screening.limits import Limits
from compliance.screening.rule_files import NOT_COVERED
from compliance.screening.rules import ScreeningRules
from compliance.values.quantity import Quantity

KINDS_KEPT = 500

# For each fact, in the order of the rules: the values that the row leaves open, or None if it does not say.
Said = tuple[tuple[Any, ...] | None, ...]


class Kind:
    def __init__(self, rules: ScreeningRules, language: Language, fuel: str, said: Said, stage: str) -> None:
        self.rules, self.language, self.stage = rules, language, stage
        self.fuel_word, self.fuel = fuel, rules.fuels[fuel]
        self.known = dict(self.fuel.inputs)
        self.open_facts: dict[str, tuple[Any, ...]] = {}
        self.may_be_outside: list[str] = []
        self.exclusions: list[RowFinding] = []
        self._evaluations: dict[tuple[Any, ...], Evaluation] = {}
        for (key, fact), values in zip(rules.facts.items(), said, strict=True):
            if values and values[0] in fact.outside:
                self.exclusions.append(outside_finding(rules, key, values[0], language))
            elif values and len(values) == 1:
                self.known[fact.path] = values[0]
            else:
                self.open_facts[fact.path] = values or fact.candidates
                self.may_be_outside += [fact.path] if fact.outside and not values else []
        cx = rules.evaluation(self.known, language)
        found = [finding for check in rules.checks(NOT_COVERED) for finding in findings_of(check, cx, {})]
        self.exclusions += [finding for finding in found if finding.status == "not_applicable"]

    def evaluation(self, chosen: dict[str, Any]) -> Evaluation:
        key = tuple(chosen.items())
        if key not in self._evaluations:
            self._evaluations[key] = self.rules.evaluation(self.known | chosen)
        return self._evaluations[key]

    def limits_of(self, pollutants: list[str]) -> list[Limits]:
        limits = [] if self.exclusions else [Limits(self, pollutant) for pollutant in pollutants]
        self._evaluations.clear()
        return limits


class Judge:
    """A kind of vehicle with the limits of the register's pollutants."""

    def __init__(self, kind: Kind, pollutants: list[str]) -> None:
        self.kind, self.limits = kind, kind.limits_of(pollutants)

    @cached_property
    def signature(self) -> list[Any]:
        return [*(finding.id for finding in self.kind.exclusions), *(limits.signature() for limits in self.limits)]


class Judges:
    def __init__(self, rules: ScreeningRules, language: Language, pollutants: list[str]) -> None:
        self.rules = rules
        self._made = Cache(lambda key: Judge(Kind(rules, language, *key), pollutants), KINDS_KEPT)

    def of(self, fuel: str, said: Said, stage: str) -> Judge:
        """A number that lies between two candidates with the same limits, such as a mass, shares their kind."""
        for position, fact in enumerate(self.rules.facts.values()):
            values = said[position]
            if values and type(values[0]) is Quantity:
                above = bisect_left(fact.candidates, values[0].fraction, key=lambda candidate: candidate.fraction)
                ends = [(*said[:position], (end,), *said[position + 1 :]) for end in fact.candidates]
                if above < len(ends) and fact.candidates[above].fraction == values[0].fraction:
                    said = ends[above]
                elif 0 < above < len(ends):
                    low, high = (self._made[fuel, end, stage] for end in ends[above - 1 : above + 1])
                    said = ends[above] if low.signature == high.signature else said
        judge: Judge = self._made[fuel, said, stage]
        return judge


def outside_finding(rules: ScreeningRules, key: str, word: str, language: Language) -> RowFinding:
    why, cx = rules.facts[key].outside[word], rules.evaluation({}, language)
    message = language(str(why(cx)))
    grounds = Grounds.of(tuple(item for item in cx.trail if type(item) is Basis))
    return RowFinding(f"scope/{key}", "not_applicable", message, grounds)
