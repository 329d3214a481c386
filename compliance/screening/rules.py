"""The rules of screening on one date, checked and ready to use."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from datetime import date
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from compliance.engine.assessment import warnings_for
from compliance.engine.row_records import typed_value
from compliance.engine.rows import row_judge
from compliance.errors import InvalidInput, InvalidRules, Problem, Unreadable, suggestion
from compliance.formulas.syntax import split_template
from compliance.reading.tree import Node
from compliance.rulebook.folders import Rulebook
from compliance.screening.models import Fact as WrittenFact
from compliance.screening.models import Results
from compliance.screening.rule_files import extended_law, latest_day, pack_folders, read_setup, rule_paths
from compliance.translation import ENGLISH
from compliance.values.fields import Field
from compliance.values.quantity import Quantity
from compliance.values.records import Given

VEHICLE = "vehicle"
LIMIT_VARIABLES = ("fuel", "pollutant")


class Fact(NamedTuple):
    label: str
    path: str
    field: Field
    candidates: tuple[Given, ...]
    outside: dict[str, str]  # values that no limit covers, each with the rule that says why


class Fuel(NamedTuple):
    label: str
    inputs: dict[str, Given]  # by path
    tested_on: list[str]


class Measure(NamedTuple):
    """A column of numbers, and the key of a list's entry that it fills."""

    entry: str
    field: Field


class ScreeningRules:
    """Of one pack. Making one raises InvalidRules with every fault of its folder but those of the profiles.

    A register is read by the first pack's, whose `packs`, `measures`, `pollutants` and `numbers` take in the others'.
    """

    def __init__(self, rulebook: Rulebook, as_of: date | None, folder: Path) -> None:
        self.setup, self.node = setup, node = read_setup(rulebook, folder)
        self.packs = {setup.pack: self}
        history = rulebook.pack(setup.pack)
        self.day = as_of or latest_day(history)
        try:
            pack_law = history.as_of(self.day)
        except Unreadable as error:
            raise InvalidInput(Problem(error.message, path="--as-of")) from None
        self.warnings = warnings_for(rulebook, pack_law, self.day, self.day)
        self.law = extended_law(
            [*(folder.parent / name for name in setup.shares), *rule_paths(folder)], history, pack_law
        )
        self._problems: list[Problem] = []
        self.assumed = self._inputs(node.at("assume"), "", setup.assume)
        self.measures: dict[str, Measure] = {}
        self.pollutants: tuple[str, ...] = ()
        self.facts: dict[str, Fact] = {}
        self.fuels: dict[str, Fuel] = {}
        self._read_results(setup.results, node.at("results"))
        self._read_other_values()
        for key, fact in setup.facts.items():
            with self._at(node.at("facts", key)):
                self.facts[key] = self._fact(fact)
        self._read_fuels()
        self.flags_see = self._inputs(node.at("flags_see"), "", setup.flags_see)
        if self._problems:
            raise InvalidRules(self._problems)
        self.own_measures, self.own_pollutants = self.measures, self.pollutants
        self.zero_is_blank = set(setup.zero_is_blank)
        self.numbers = {key: measure.field for key, measure in self.measures.items()}  # the columns that hold them
        self.numbers |= {key: fact.field for key, fact in self.facts.items() if fact.field.type == "number"}

    def take_in(self, other: "ScreeningRules") -> None:
        self.packs |= other.packs
        self.pollutants = tuple(dict.fromkeys((*self.pollutants, *other.pollutants)))
        measures = other.measures | self.measures
        self.measures = {key: measures[key] for key in (*self.pollutants, *self.measures, *measures)}
        self.numbers = other.numbers | self.numbers
        self.zero_is_blank |= other.zero_is_blank

    def _read_other_values(self) -> None:
        for key, path in self.setup.other_values.items():
            with self._at(self.node.at("other_values", key)):
                self.measures[key] = self._measure(path)
        for key in (key for key in self.setup.zero_is_blank if key not in self.measures and not self._problems):
            message = f"There is no column '{key}'.{suggestion(key, self.measures)}"
            self._problems.append(self.node.at("zero_is_blank").problem(message))

    def _read_fuels(self) -> None:
        for key, fuel in self.setup.fuels.items():
            inputs = self._inputs(self.node.at("fuels", key, VEHICLE), f"{VEHICLE}.", fuel.vehicle)
            with self._at(self.node.at("fuels", key, "tested_on")):
                field = self.law.inputs.find(f"{self.setup.results.input}.fuel")
                self.fuels[key] = Fuel(fuel.label, inputs, [str(typed_value(field, word)) for word in fuel.tested_on])

    @contextmanager
    def _at(self, place: Node) -> Iterator[None]:
        try:
            yield
        except Unreadable as error:
            self._problems.append(place.problem(error.message))

    def _inputs(self, node: Node, prefix: str, texts: Mapping[str, object]) -> dict[str, Given]:
        values = {}
        for key, text in texts.items():
            with self._at(node.at(key)):
                values[prefix + key] = typed_value(self.law.inputs.find(prefix + key), text)
        return values

    def _rule(self, name: str, variables: tuple[str, ...] = ()) -> str:
        term = self.law.checked.terms.get(name)
        if term is None:
            raise Unreadable(f"There is no rule '{name}'.{suggestion(name, self.law.rules)}")
        if others := [variable for variable in term.free if variable not in variables]:
            raise Unreadable(f"'{name}' depends on {', '.join(others)}, which nothing gives here.")
        return name

    def _words(self, name: str) -> tuple[str, ...]:
        words = row_judge(self.law, self.day, ENGLISH).cases(self._rule(name), self.assumed, {})[0].value
        if type(words) is not list or not words or any(type(word) is not str for word in words):
            raise Unreadable(f"'{name}' must give a list of words.")
        return tuple(words)

    def _measure(self, path: str) -> Measure:
        field = self.law.inputs.find(path)
        if field.type != "number" or self.law.inputs.find(path.partition(".")[0]).type != "list":
            raise Unreadable(f"'{path}' must be a number in an entry of a list.")
        return Measure(path.rpartition(".")[0], field)

    def _read_results(self, results: Results, node: Node) -> None:
        with self._at(node.at("limit")):
            self.limit = self._rule(results.limit, LIMIT_VARIABLES)
        with self._at(node.at("pollutants")):
            self.pollutants = self._words(results.pollutants)
            with self._at(node.at("input")):
                self.measures |= {key: self._measure(f"{results.input}.{key}") for key in self.pollutants}
        with self._at(node.at("finding")):
            named = set(split_template(results.finding)[1::2])
            if "pollutant" not in named or not named <= set(LIMIT_VARIABLES):
                raise Unreadable("The id needs {pollutant}, and may hold {fuel}.")
        entry = self._inputs(node.at("entry"), f"{results.input}.", results.entry)
        self.entry = {path.rpartition(".")[2]: value for path, value in entry.items()}

    def _fact(self, fact: WrittenFact) -> Fact:
        field = self.law.inputs.find(fact.input)
        if bool(fact.candidates) == bool(fact.candidates_from):
            raise Unreadable("A fact needs one of `candidates` and `candidates_from`.")
        texts = self._words(fact.candidates_from) if fact.candidates_from else fact.candidates
        candidates = [typed_value(field, text) for text in texts]
        candidates.sort(key=lambda value: value.fraction if isinstance(value, Quantity) else 0)
        outside = {word: self._rule(group.rule) for group in fact.outside for word in group.words}
        return Fact(fact.label, fact.input, field, tuple(candidates), outside)


@lru_cache(maxsize=8)
def screening_rules(rulebook: Rulebook, as_of: date | None = None) -> ScreeningRules:
    first, *further = pack_folders(rulebook)
    rules = ScreeningRules(rulebook, as_of, first)
    for folder in further:
        if not as_of or as_of >= rulebook.pack(folder.name).dates[0]:
            rules.take_in(ScreeningRules(rulebook, as_of, folder))
    return rules
