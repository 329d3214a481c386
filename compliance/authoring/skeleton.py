"""A dossier to fill in, with only what applies to the vehicle described."""

from collections.abc import Iterable, Iterator, Mapping

from compliance.authoring.applicability import DEPENDS, OPTIONAL, Applicable, what_applies
from compliance.authoring.form import LISTS, Offered
from compliance.authoring.settings import as_answers, latest_law, pack_in_force, read_settings, resolve
from compliance.authoring.spelling import respelt
from compliance.authoring.trials import Entry, Place, Trials
from compliance.errors import InvalidInput, InvalidRules, say
from compliance.reading.tree import Node, fold
from compliance.rulebook.folders import Rulebook
from compliance.values.fields import Field

DECISIONS = "decisions"  # no rule asks for them: the engine itself reads them


def blank_dossier(settings: Mapping[str, str], rulebook: Rulebook, *, also: Iterable[str] = ()) -> Node:
    """`settings` maps paths (`vehicle.category`), or last keys (`category`), to values as typed; blanks are skipped.

    Without a regulation that of the date is taken, and without a date the latest law. `also` names further inputs or
    groups to give room for, such as `tests.type1.bag`. A value still to be filled in is None.
    """
    return blank_with_remarks(settings, rulebook, also)[0]


def remarks_on(settings: Mapping[str, str], rulebook: Rulebook) -> list[str]:
    """What `blank_dossier` had to presume or could not do with these settings."""
    return blank_with_remarks(settings, rulebook)[1]


def blank_with_remarks(
    settings: Mapping[str, str], rulebook: Rulebook, also: Iterable[str] = ()
) -> tuple[Node, list[str]]:
    form, given = read_settings(settings, rulebook)
    trials = Trials(form, rulebook)
    found = what_applies(trials, as_answers(given, rulebook))
    skeleton = _Skeleton(trials, found)
    for path in also:
        skeleton.make_room(resolve(path, form.inputs))
    return respelt(skeleton.tree(given | found.implied), form), list(_remarks(settings, given, found, rulebook))


def _remarks(settings: Mapping[str, str], given: dict[str, str], found: Applicable, rules: Rulebook) -> Iterator[str]:
    if not any(fold(name) == "regulation" and value.strip() for name, value in settings.items()):
        if name := pack_in_force(settings, rules):
            text = {"name": name, "day": given["date"]}
            yield say("No regulation was given, so it is made for {name}, which is in force on {day}.", **text)
        else:
            yield say("No regulation was given, so it is made for {name}.", name=given["regulation"])
    if "date" not in given:
        day = latest_law(rules, given["regulation"])
        yield say("No date was given, so it follows the law of {day}. Fill in the date first.", day=day)
    for path, word in found.implied.items():
        yield say("{path} is set to {word}, the only answer that fits the rest.", path=path, word=word)
    if not found.entries:
        yield say("The rules list no test for this vehicle on this date. 'compliance check' says why.")
    elif any(found.entries.values()):
        yield say("Which tests apply depends on more than was given. Say more of the vehicle to get a closer fit.")


def paths_that_apply(settings: Mapping[str, str], rulebook: Rulebook) -> frozenset[str]:
    """What the rules ask of such a vehicle, as paths like `tests.type1.nox`. Nothing if they cannot tell."""
    try:
        form, given = read_settings(settings, rulebook, lenient=True)
        trials = Trials(form, rulebook)
        found = what_applies(trials, as_answers(given, rulebook), with_optional=False)
    except InvalidRules:
        raise
    except InvalidInput:
        return frozenset()
    places = [*found.places, *(Place(entry, key) for entry in found.entries for key, _ in entry.keys)]
    decisions = form.inputs.fields[DECISIONS].fields if DECISIONS in form.inputs.fields else ()
    listed = (f"{path}.{inner}" for path in found.lists for inner, _ in form.inputs.find(path).walk())
    return frozenset(
        [*(_path(trials, place) for place in places), *listed, *(f"{DECISIONS}.{key}" for key in decisions)]
    )


def _path(trials: Trials, place: Place) -> str:
    group = trials.entry_field(place.entry)
    parts = (place.entry and place.entry.within, group.key if group.type == "variant" else "", place.path)
    return ".".join(filter(None, parts))


class _Skeleton:
    def __init__(self, trials: Trials, found: Applicable) -> None:
        self.trials, self.inputs = trials, trials.form.inputs
        self.entries: dict[Entry, str] = {}
        self.places: dict[Entry | None, dict[str, str]] = {None: {}}
        self.take(found)
        for path in found.lists:
            self.make_room(path)
        self.add_unasked()

    def take(self, found: Applicable) -> None:
        for entry, note in found.entries.items():
            self.entries.setdefault(self.stand_in(entry, note), note)
        for place, note in found.places.items():
            if place.entry is None or place.entry in found.entries:
                holder = place.entry and self.stand_in(place.entry, found.entries[place.entry])
                own = self.places.setdefault(holder, {})
                merged = [entry for entry, when in found.entries.items() if self.stand_in(entry, when) == holder]
                is_shared = all(Place(entry, place.path) in found.places for entry in merged)
                own[place.path] = own.get(place.path) or note or ("" if is_shared else DEPENDS)

    def add_unasked(self) -> None:
        """What no rule asks for, such as the reference of a report."""
        for entry, note in self.entries.items():
            listing, own = self.inputs.find(entry.within), self.places.setdefault(entry, {})
            for key, field in listing.fields.items():
                is_left_out = not note and field.choices and not field.declared.default  # or else the plan has set it
                if (key in listing.declared.numbered_by and not is_left_out) or field.type == "text":
                    own.setdefault(key, OPTIONAL if field.type == "text" else "")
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
        below = {path: self.inputs.find(path)} | dict(self.inputs.find(path).walk(path + "."))
        files = tuple(inner + "." for inner, field in below.items() if field.type == "series")
        leaves = [inner for inner, f in below.items() if f.type == "series" or not (f.fields or f.variants)]
        for leaf in (leaf for leaf in leaves if not leaf.startswith(files)):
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
        for field in sorted(group.fields.values(), key=lambda f: (f.type == "list", f.type == "group")):
            path = prefix + field.key
            if path in values:
                value = values[path]
                made[field.key] = Node([Node(name) for name in value.split(",")] if field.type in LISTS else value)
            elif field.type == "group":
                inner = self.group(field, path + ".", blanks, values)
                if inner.value:
                    made[field.key] = inner
            elif field.type == "list" and (item := self.group(field, path + ".", blanks, values)).value:
                made[field.key] = Node([item])
            elif path in blanks and field.key != group.declared.shorthand:
                note = "" if group.declared.shorthand else blanks[path]
                made[field.key] = Offered(None, note) if note else Node(None)
        return Node(made)
