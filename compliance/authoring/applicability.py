"""Which entries and inputs apply to a vehicle that is only partly described."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from compliance.authoring.trials import Answers, Entry, Place, Trial, Trials
from compliance.errors import InvalidInput, InvalidRules, say
from compliance.rulebook.purposes import PURPOSE

MAX_VEHICLES = 24
OPTIONAL = say("optional")
GIVEN = say("given")
DEPENDS = say("not for every vehicle")


@dataclass
class Applicable:
    """Each with a note on when it is wanted, which is empty if it always is."""

    entries: dict[Entry, str]
    places: dict[Place, str]
    implied: dict[str, str]  # by path: the only answer under which the rules have any entry for the vehicle
    lists: list[str]  # with a row for each entry, which the rules look at but plan nothing for


def what_applies(trials: Trials, given: Answers, *, with_optional: bool = True) -> Applicable:
    possible = list(islice(_decided(trials, given), MAX_VEHICLES))
    implied = {} if possible else _only_way(trials, given)
    if implied:
        given = given | implied
        possible = list(islice(_decided(trials, given), MAX_VEHICLES))
    vehicles = [trials.completed(answers) for answers in possible or [given]]
    base = vehicles[0]
    asked = [dict.fromkeys([*(p for p in v.answers if p not in given), *v.absent]) for v in vehicles]
    entries = {e: "" if all(e in v.entries for v in vehicles) else DEPENDS for v in vehicles for e in v.entries}
    places = {}
    for place in (place for own in asked for place in own):
        having = [own for v, own in zip(vehicles, asked, strict=True) if not place.entry or place.entry in v.entries]
        places[place] = "" if all(place in own for own in having) else DEPENDS
    if with_optional:
        _vary(trials, base, given, places)
    places |= {p: OPTIONAL for p in base.read if p not in places and trials.field(p).type == "series"}
    planned = {entry.within for entry in entries}
    lists = [p.path for p in base.read if not p.entry and trials.field(p).declared.in_rows and p.path not in planned]
    return Applicable(entries, places, {place.path: word for place, word in implied.items()}, lists)


def _only_way(trials: Trials, given: Answers) -> Answers:
    """The rules may take a blank for an answer that does not fit, such as an engine that runs on electricity."""
    blanks = [place for place in trials.planned(given).read if place not in given and trials.field(place).choices]
    blanks = [place for place in blanks if place != Place(None, PURPOSE)]
    ways = [{place: word} for place in blanks for word in trials.options(place)]
    fitting = [way for way in ways if any(_decided(trials, given | way))]
    return fitting[0] if len(fitting) == 1 else {}


def _decided(trials: Trials, answers: Answers) -> Iterator[Answers]:
    """Ways to answer what decides the entries, but only those for which the rules have any."""
    plan = trials.planned(answers)
    place = next((place for place in plan.absent if place not in answers and trials.options(place)), None)
    if place is None:
        yield from [answers] if plan.entries else []
        return
    seen = []
    for option in trials.options(place):
        for decided in _decided(trials, answers | {place: option}):
            if (entries := trials.planned(decided).entries) not in seen:
                seen.append(entries)
                yield decided


def _vary(trials: Trials, base: Trial, given: Answers, places: dict[Place, str]) -> None:
    """Changes one input at a time. One that was not asked for is offered if it bears on a finding."""
    brought_in: dict[Place, dict[str, list[str]]] = {}  # by which input, with which answers
    left_out: dict[Place, dict[str, None]] = {}
    read, asked = dict(base.read), set(places)
    for alike in _open_inputs(trials, base, given):
        key, is_word = alike[0].path.rpartition(".")[2], bool(trials.form.words(trials.field(alike[0])))
        for option, trial in _variations(trials, base, alike):
            if alike[0] not in asked:
                changed = {id for id, outcome in base.outcomes.items() if trial.outcomes.get(id) != outcome}
                # A word that can only contradict the rest, such as an ignition without an engine, does not apply.
                if not changed or (is_word and changed <= (trial.failed | trial.unjudged) - base.failed):
                    continue
                places.update({place: places.get(place, OPTIONAL) for place in alike})
            elif not any(id in base.outcomes for id in trial.unjudged - base.unjudged):
                for place in (place for place in base.absent if place in base.read and place not in trial.read):
                    if place.entry is None or place.entry in trial.entries:
                        left_out.setdefault(place, {})[key] = None
            read |= trial.read
            for place in trial.absent:
                if place.entry is None or place.entry in base.entries:
                    brought_in.setdefault(place, {}).setdefault(key, []).append(option if is_word else GIVEN)
    for place, keys in left_out.items():
        places[place] = places[place] or say("depends on {keys}", keys=", ".join(keys))
    for place, answers in brought_in.items():
        key, words = next(iter(answers.items()))
        condition = say("wanted if {key} is {words}", key=key, words=" or ".join(dict.fromkeys(words)))
        places.setdefault(place, condition if len(answers) == 1 else say("depends on {keys}", keys=", ".join(answers)))
    _offer_whole_groups(trials, read, places)


def _variations(trials: Trials, base: Trial, alike: list[Place]) -> Iterator[tuple[str, Trial]]:
    for option in trials.options(alike[0]):
        if base.answers.get(alike[0]) != option:
            try:
                trial = trials.completed(base.answers | dict.fromkeys(alike, option))
            except InvalidRules:
                raise
            except InvalidInput:  # the made-up answers contradict each other
                continue
            if trial.entries or not base.entries:
                yield option, trial


def _offer_whole_groups(trials: Trials, read: dict[Place, None], places: dict[Place, str]) -> None:
    """One trial value may miss what another would change, so an optional input brings those read beside it."""
    notes: dict[Place, set[str]] = {}
    for place, note in places.items():
        notes.setdefault(Place(place.entry, place.path.rpartition(".")[0]), set()).add(note)
    measured = {place.path for place in places if place.entry}
    for place in read:
        path, _, key = place.path.rpartition(".")
        group = Place(place.entry, path)
        has_factors = trials.field(group).declared.shorthand
        if path and (key in measured if has_factors else notes.get(group) == {OPTIONAL}):
            places.setdefault(place, OPTIONAL)


def _open_inputs(trials: Trials, base: Trial, given: Answers) -> list[list[Place]]:
    """What the rules looked at and the user has not settled. The same input of entries of one kind goes together."""
    found: dict[object, list[Place]] = {}
    for seen in base.read:
        field = trials.field(seen)
        # A rule may ask only whether a group is there; the words in it are then the way in.
        inner = [Place(seen.entry, f"{seen.path}.{key}") for key, f in field.fields.items() if f.type == "choice"]
        for place in inner if field.type == "group" and not field.declared.shorthand else [seen]:
            naming = trials.form.inputs.find(place.entry.within).declared.numbered_by if place.entry else ()
            is_settled = place in given or place == Place(None, PURPOSE) or place.path in naming
            if not is_settled and trials.field(place).type not in ("choices", "dossiers"):
                alike = found.setdefault((place.entry and trials.field(place), place.path, place in base.answers), [])
                alike += [place] * (place not in alike)
    return [alike for alike in found.values() if alike[0] not in base.answers or len(trials.options(alike[0])) > 1]
