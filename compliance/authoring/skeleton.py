"""A dossier to fill in, with only what applies to the vehicle described."""

from collections.abc import Iterable, Mapping
from datetime import date

from compliance.authoring.applicability import OPTIONAL, Applicable, what_applies
from compliance.authoring.form import LISTS, NUMBERS, Form, Offered
from compliance.authoring.spelling import respelt, split_number
from compliance.authoring.trials import Answers, Entry, Place, Trials
from compliance.dossier.model import FORMAT
from compliance.dossier.scalars import not_allowed
from compliance.errors import InvalidInput, InvalidRules, Problem, excerpt, say, suggestion
from compliance.reading.tree import Node, fold
from compliance.rulebook.folders import Rulebook
from compliance.rulebook.inputs import Field

DECISIONS = "decisions"  # no rule asks for them: the engine itself reads them


def blank_dossier(settings: Mapping[str, str], rulebook: Rulebook, *, also: Iterable[str] = ()) -> Node:
    """`settings` maps paths (`vehicle.category`), or last keys (`category`), to values as typed; blanks are skipped.

    Without a regulation the first is taken, and without a date the latest law. `also` names further inputs or
    groups to give room for, such as `tests.type1.bag`. A value still to be filled in is None.
    """
    form, given = _read_settings(settings, rulebook)
    trials = Trials(form, rulebook)
    skeleton = _Skeleton(trials, what_applies(trials, _for_trials(given, rulebook)))
    for path in also:
        skeleton.make_room(resolve(path, form.inputs))
    return respelt(skeleton.tree(given), form)


def remarks_on(settings: Mapping[str, str], rulebook: Rulebook) -> list[str]:
    """What `blank_dossier` had to presume or could not do with these settings."""
    form, given = _read_settings(settings, rulebook)
    remarks: list[str] = []
    if not any(fold(name) == "regulation" and value.strip() for name, value in settings.items()):
        remarks.append(say("No regulation was given, so it is made for {name}.", name=form.regulation))
    if "date" not in given:
        day = latest_law(rulebook, given["regulation"])
        remarks.append(say("No date was given, so it follows the law of {day}. Fill in the date first.", day=day))
    found = what_applies(Trials(form, rulebook), _for_trials(given, rulebook), with_optional=False)
    if not found.entries:
        remarks.append(say("The rules list no test for this vehicle on this date. 'compliance check' says why."))
    elif any(found.entries.values()):
        remarks.append(
            say("Which tests apply depends on more than was given. Fill in the vehicle, then run 'compliance plan'.")
        )
    return remarks


def paths_that_apply(settings: Mapping[str, str], rulebook: Rulebook) -> frozenset[str]:
    """What the rules ask of such a vehicle, as paths like `tests.type1.nox`. Nothing if they cannot tell."""
    try:
        form, given = _read_settings(settings, rulebook, lenient=True)
        trials = Trials(form, rulebook)
        found = what_applies(trials, _for_trials(given, rulebook), with_optional=False)
    except InvalidRules:
        raise
    except InvalidInput:
        return frozenset()
    places = [*found.places, *(Place(entry, key) for entry in found.entries for key, _ in entry.keys)]
    decisions = form.inputs.fields[DECISIONS].fields if DECISIONS in form.inputs.fields else ()
    return frozenset([*(_path(trials, place) for place in places), *(f"{DECISIONS}.{key}" for key in decisions)])


def resolve(name: str, inputs: Field) -> str:
    """The path of an input, given as its path or, outside lists, as its last key: the shallowest that has it."""
    paths = [path for path, _ in inputs.walk()]
    named = [path for path in paths if fold(path) == fold(name)] or sorted(
        (path for path in paths if fold(path).endswith("." + fold(name)) and not _is_in_list(inputs, path)),
        key=lambda path: (path.count("."), not inputs.fields[path.partition(".")[0]].declared.required),
    )
    if not named:
        hint = suggestion(name, paths if "." in name else [path.rpartition(".")[2] for path in paths])
        raise InvalidInput(Problem(say("There is no input '{name}'.{hint}", name=excerpt(name), hint=hint)))
    return named[0]


def _is_in_list(inputs: Field, path: str) -> bool:
    keys = path.split(".")
    return any(inputs.find(".".join(keys[:end])).type == "list" for end in range(1, len(keys) + 1))


def _read_settings(
    settings: Mapping[str, str], rulebook: Rulebook, lenient: bool = False
) -> tuple[Form, dict[str, str]]:
    filled = {name: value.strip() for name, value in settings.items() if value.strip()}
    regulation = next((value for name, value in filled.items() if fold(name) == "regulation"), rulebook.pack_ids[0])
    form = Form(rulebook, regulation)
    if form.regulation is None:
        raise InvalidInput(Problem(not_allowed(regulation, rulebook.pack_ids), path="regulation"))
    given = {"format": FORMAT}
    for name, value in filled.items():
        path = resolve(name, form.inputs)
        field = form.inputs.find(path)
        if _is_in_list(form.inputs, path) or (field.type == "group" and not field.declared.shorthand):
            if lenient:
                continue
            raise InvalidInput(Problem(say("This cannot be set here. Fill it in in the file."), path=path))
        number = split_number(value) if field.type in NUMBERS and len(field.units) == 1 else None
        value = f"{value} {field.unit.symbol}".strip() if number and not number[2].unit else value
        if given.setdefault(path, value) != value:
            raise InvalidInput(
                Problem(
                    say(
                        "Found '{found}', but it is {value} already.", found=excerpt(value), value=excerpt(given[path])
                    ),
                    path=path,
                )
            )
    for path, value in given.items():
        if any(other.startswith(path + ".") for other in given):
            raise InvalidInput(Problem(say("Give either '{word}' or values, not both.", word=value), path=path))
    return form, given | {"regulation": form.regulation}


def latest_law(rulebook: Rulebook, regulation: str) -> date:
    """The day whose law lays out a dossier that has no date."""
    history = rulebook.pack(regulation)
    return max(history.dates[-1], history.pack.known_until or date.min)


def _for_trials(given: dict[str, str], rulebook: Rulebook) -> Answers:
    dated = {"date": latest_law(rulebook, given["regulation"]).isoformat()} | given
    return {Place(None, path): value for path, value in dated.items()}


def _path(trials: Trials, place: Place) -> str:
    group = trials.entry_field(place.entry)
    parts = (place.entry and place.entry.within, group.key if group.type == "variant" else "", place.path)
    return ".".join(filter(None, parts))


class _Skeleton:
    def __init__(self, trials: Trials, found: Applicable) -> None:
        self.trials, self.inputs = trials, trials.form.inputs
        self.entries: dict[Entry, str] = {}
        self.places: dict[Entry | None, dict[str, str]] = {None: {}}
        for entry, note in found.entries.items():
            self.entries.setdefault(self.stand_in(entry, note), note)
        for place, note in found.places.items():
            if place.entry is None or place.entry in found.entries:
                holder = place.entry and self.stand_in(place.entry, found.entries[place.entry])
                own = self.places.setdefault(holder, {})
                own[place.path] = own.get(place.path) or note
        for entry in self.entries:  # such as the reference of a report, which no rule reads
            for key, field in self.inputs.find(entry.within).fields.items():
                self.places.setdefault(entry, {}).setdefault(key, OPTIONAL if field.type == "text" else "")
        for key, field in self.inputs.fields.items():
            if field.declared.required and field.type != "group":
                self.places[None][key] = ""
            elif field.type == "text":
                self.places[None].setdefault(key, OPTIONAL)
        if DECISIONS in self.inputs.fields:
            self.make_room(DECISIONS)

    def stand_in(self, entry: Entry, note: str) -> Entry:
        """Entries that hang on what is not known yet become one of each kind, its other keys left to fill."""
        by = self.inputs.find(entry.within).declared.by
        return Entry(entry.within, tuple(pair for pair in entry.keys if pair[0] == by)) if note else entry

    def make_room(self, path: str) -> None:
        field = self.inputs.find(path)
        leaves = [f"{path}.{inner}" for inner, f in field.walk() if not f.fields and not f.variants] or [path]
        for leaf in leaves:
            within, _, rest = leaf.partition(".")
            listing = self.inputs.fields[within]
            if listing.type != "list":
                self.places[None].setdefault(leaf, OPTIONAL)
                continue
            name, _, inner = rest.partition(".")
            keys = ((str(listing.declared.by), name),) if name in listing.variants else ()
            entries = [entry for entry in self.entries if entry.within == within and set(keys) <= set(entry.keys)]
            if not entries:
                entries = [Entry(within, keys)]
                self.entries[entries[0]] = OPTIONAL
                self.places[entries[0]] = dict.fromkeys(listing.fields, "")
            for entry in entries if inner or not keys else ():
                self.places[entry].setdefault(inner if keys else rest, OPTIONAL)

    def tree(self, given: dict[str, str]) -> Node:
        root = self.group(self.inputs, "", self.places[None], given)
        for entry, note in self.entries.items():
            own = self.places[entry]
            needed = {Place(entry, path): "" for path, when in own.items() if not when}
            for keys in [dict(entry.keys)] if note else self.trials.repeats(entry, needed):
                node = self.group(self.trials.entry_field(entry), "", own, keys)
                holder = root
                for key in entry.within.split("."):
                    holder.value = holder.value or {}
                    holder = holder.value.setdefault(key, Node(None))
                holder.value = [*(holder.value or ()), Offered(node.value, note) if note else node]
        return root

    def group(self, group: Field, prefix: str, blanks: dict[str, str], values: dict[str, str]) -> Node:
        made: dict[str, Node] = {}
        for field in sorted(group.fields.values(), key=lambda field: field.type == "group"):
            path = prefix + field.key
            if path in values:
                value = values[path]
                made[field.key] = Node([Node(name) for name in value.split(",")] if field.type in LISTS else value)
            elif field.type == "group":
                inner = self.group(field, path + ".", blanks, values)
                if inner.value:
                    made[field.key] = inner
            elif path in blanks and field.key != group.declared.shorthand:
                note = OPTIONAL if group.declared.shorthand else blanks[path]
                made[field.key] = Offered(None, note) if note else Node(None)
        return Node(made)
