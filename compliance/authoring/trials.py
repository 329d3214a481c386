"""Tries the rules on made-up answers, to learn which inputs they ask of a vehicle. No trial value is ever written."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, NamedTuple

from compliance.authoring.form import LISTS, NUMBERS, Form
from compliance.dossier.loading import dossier_from
from compliance.dossier.model import Dossier
from compliance.engine.assessment import assess, law_for
from compliance.engine.plan import PlannedEntry, make_plan
from compliance.engine.program import Program
from compliance.errors import Unreadable
from compliance.rulebook.folders import Rulebook
from compliance.values.decimals import for_programs
from compliance.values.fields import Field
from compliance.values.quantity import Absent
from compliance.values.records import Record

MAX_ROUNDS = 8
_IN_ENTRY = re.compile(r"([^\[]+\[[0-9]+\]\.)?([^\[]*)")
_INNER_POSITION = re.compile(r"(\]\.[^\[]+)\[0\]")  # a list within an entry is tried with one item


class Entry(NamedTuple):
    """A planned entry: the list that holds it, and the keys that identify it."""

    within: str
    keys: tuple[tuple[str, str], ...]


class Place(NamedTuple):
    """One input: of an entry, or else of the dossier itself."""

    entry: Entry | None
    path: str


Answers = dict[Place, str]


@dataclass
class Trial:
    answers: Answers
    entries: list[Entry] = field(default_factory=list)
    absent: list[Place] = field(default_factory=list)  # what the rules had to ask for
    read: dict[Place, None] = field(default_factory=dict)  # what they looked at, given or not
    outcomes: dict[str, object] = field(default_factory=dict)  # by the id of each finding and figure
    failed: set[str] = field(default_factory=set)
    unjudged: set[str] = field(default_factory=set)  # the findings left to review


class Trials:
    def __init__(self, form: Form, rulebook: Rulebook) -> None:
        self.form, self.rulebook = form, rulebook
        self._program: Program | None = None

    def program(self, dossier: Dossier) -> Program:
        """Its own, as an answer remembered from another dossier would hide which inputs the rules look at."""
        law = law_for(dossier, self.rulebook)
        if self._program is None or self._program.law is not law:
            self._program = Program.of(law)
        return self._program

    def entry_field(self, entry: Entry | None) -> Field:
        if entry is None:
            return self.form.inputs
        listing = self.form.inputs.find(entry.within)
        return listing.variants.get(dict(entry.keys).get(listing.declared.by or "", ""), listing)

    def field(self, place: Place) -> Field:
        return self.entry_field(place.entry).find(place.path)

    def options(self, place: Place) -> tuple[str, ...]:
        """Every word allowed, or else one possible value."""
        declared = self.field(place)
        if declared.type in NUMBERS:
            return (_possible_number(declared),)
        other = {"date": ("2000-01-01",), "group": (), "list": (), "series": ()}.get(declared.type, ("x",))
        return self.form.words(declared) or other

    def planned(self, answers: Answers) -> Trial:
        """Only the entries, and what they hang on."""
        trial = Trial(answers)
        dossier = self._dossier(trial, {})
        plan = make_plan(dossier, self.rulebook, program=self.program(dossier), with_limits=False)
        trial.entries = list(dict.fromkeys(map(self._entry, plan.entries)))
        trial.absent = self._places(plan.absent, {})
        return trial

    def _entry(self, planned: PlannedEntry) -> Entry:
        """With the keys that all entries have and those that are words. A blank dossier offers the others as inputs."""
        group = self.entry_field(Entry(planned.within, tuple(planned.keys.items())))
        words = [key for key, child in group.fields.items() if child.type == "choice"]
        common = {*self.form.inputs.find(planned.within).fields, *words}
        return Entry(planned.within, tuple((key, word) for key, word in planned.keys.items() if key in common))

    def completed(self, answers: Answers) -> Trial:
        """Answers whatever the rules ask for, until they ask for no more."""
        asked: list[Place] = []
        for _ in range(MAX_ROUNDS):
            trial, prefixes = Trial(answers, self.planned(answers).entries), dict[str, Entry]()
            dossier = self._dossier(trial, prefixes)
            result = assess(dossier, self.rulebook, program=self.program(dossier), cross_checks=False)
            absent = self._places([item for finding in result.findings for item in finding.absent], prefixes)
            absent += self._first_items(trial.read)
            new = {place: options[0] for place in absent if place not in answers and (options := self.options(place))}
            asked += [place for place in absent if place in new or self.field(place).type == "series"]
            if not new:
                break
            answers = answers | new
        trial.absent, trial.unjudged = asked, {finding.id for finding in result.with_status("review")}
        trial.failed = {finding.id for finding in result.with_status("fail")}
        trial.outcomes = {figure.id: figure.steps for figure in result.figures}
        trial.outcomes |= {f.id: (f.status, f.message, f.steps) for f in result.findings}
        return trial

    def _first_items(self, read: Iterable[Place]) -> Iterator[Place]:
        """An empty list is never absent. Within an entry, an item with its groups makes the rules ask for more."""
        for place in read:
            if place.entry and (declared := self.field(place)).type == "list":
                leaves = [path for path, child in declared.walk() if child.type == "number"]
                given = [leaf for leaf in leaves if "." in leaf] or leaves[:1]
                yield from (Place(place.entry, f"{place.path}.{leaf}") for leaf in given)
                beside = self.entry_field(place.entry).fields.values()
                yield from (Place(place.entry, each.key) for each in beside if each.declared.asked_with == place.path)

    def repeats(self, entry: Entry, answers: Mapping[Place, object]) -> list[dict[str, str]]:
        """The entry's keys. If a further key that sets entries apart is asked for, once with each of its words."""
        keys, group = dict(entry.keys), self.entry_field(entry)
        for key in self.form.inputs.find(entry.within).declared.numbered_by:
            is_asked = key not in keys and Place(entry, key) in answers and not group.fields[key].declared.default
            if is_asked and group.fields[key].choices:
                return [keys | {key: word} for word in group.fields[key].choices]
        return [keys]

    def _dossier(self, trial: Trial, prefixes: dict[str, Entry]) -> Dossier:
        by_entry: dict[Entry | None, dict[str, Any]] = {}
        inner = []
        for place, answer in trial.answers.items():
            if self.field(place).type == "dossiers":
                inner.append(place.path)
            else:
                put(by_entry.setdefault(place.entry, {}), place.path, answer)
        data = by_entry[None]
        for declared in self.form.inputs.defaulted:
            if declared.type == "group":
                data.setdefault(declared.key, dict.fromkeys(declared.fields))
        lists: dict[str, list[dict[str, Any]]] = {}
        for entry in trial.entries:
            for keys in self.repeats(entry, trial.answers):
                entries = lists.setdefault(entry.within, [])
                prefixes[f"{entry.within}[{len(entries)}]."] = entry
                entries.append(by_entry.get(entry, {}) | keys)
        for path, entries in lists.items():
            put(data, path, entries)
        for path in inner:  # a twin of the vehicle stands in for a dossier that it names
            put(data, path, [{key: value for key, value in data.items() if key != path.partition(".")[0]}])
        dossier = dossier_from(data, self.rulebook)
        _watch(dossier.record, None, "", trial.read, prefixes)
        return dossier

    def _places(self, absent: list[Absent] | tuple[Absent, ...], prefixes: dict[str, Entry]) -> list[Place]:
        places = []
        for path in dict.fromkeys(item.path for item in absent):
            match = _IN_ENTRY.fullmatch(_INNER_POSITION.sub(r"\1", path))
            if match and (match[1] is None or match[1] in prefixes):
                place = Place(prefixes.get(match[1] or ""), match[2])
                try:
                    self.field(place)
                except Unreadable:
                    continue
                places.append(place)
        return places


def put(data: dict[str, Any], path: str, value: object) -> None:
    """A key of a group takes the place of a word that stood for the group."""
    *above, last = path.split(".")
    for key in above:
        if type(data.get(key)) is not dict:
            data[key] = {}
        data = data[key]
    data[last] = value


def _possible_number(declared: Field) -> str:
    low = max((bound.fraction for bound in (declared.minimum, declared.above) if bound), default=Fraction(0))
    number = max(low, Fraction(0)) + 2  # not 1, which as a factor would change nothing
    if declared.maximum and number > declared.maximum.fraction:
        number = declared.maximum.fraction
    return f"{for_programs(number.numerator, number.denominator)} {declared.unit.symbol}".strip()


class _Watched(dict[str, Any]):
    """A record's values, which note each key that is asked for."""

    record: Record
    entry: Entry | None
    prefix: str
    read: dict[Place, None]

    def __contains__(self, key: object) -> bool:
        self.get(str(key))
        return super().__contains__(key)

    def get(self, key: str, default: Any = None, /) -> Any:
        declared = self.record.field.fields.get(key)
        if declared:
            self.read[Place(self.entry, self.prefix + key)] = None
            if declared.type == "group" and not super().__contains__(key):
                empty = Record(declared, f"{self.record.path}{key}.", {})
                _watch(empty, self.entry, f"{self.prefix}{key}.", self.read, {})
                return empty
        return super().get(key, default)


def _watch(record: Record, entry: Entry | None, prefix: str, read: dict[Place, None], at: dict[str, Entry]) -> None:
    for key, value in record.values.items():
        if type(value) is Record:
            _watch(value, entry, f"{prefix}{key}.", read, at)
        elif record.field.fields[key].type in LISTS:
            for item in record.inside(key):
                if item.path in at:
                    _watch(item, at[item.path], "", read, at)
                elif entry and record.field.fields[key].type == "list":
                    _watch(item, entry, f"{prefix}{key}.", read, at)
    values = record.values = _Watched(record.values)
    values.record, values.entry, values.prefix, values.read = record, entry, prefix, read
