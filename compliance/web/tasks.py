"""What the form has still to ask, and how far each of its parts has come."""

import re
from functools import cached_property
from typing import NamedTuple

from compliance.api import as_day
from compliance.authoring.form import LISTS, is_blank
from compliance.authoring.settings import as_answers, latest_law
from compliance.authoring.trials import Place, Trials
from compliance.dossier.decisions import KEY as DECISIONS
from compliance.engine.plan import make_plan
from compliance.engine.program import Program
from compliance.engine.result import OPEN_STATUSES, Result
from compliance.errors import InvalidInput, InvalidRules, say
from compliance.formulas.wording import Wording
from compliance.reading.tree import Node, tree_of
from compliance.values.fields import Field
from compliance.web.draft import Draft, all_words, entries_of, member, text_of
from compliance.web.links import TASK_LIST, Entry, Link, Links

HEAD = say("The application")
STATES = {
    "invalid": say("To correct"),
    "fail": say("Fails"),
    "missing": say("Needs more"),
    "review": say("Under review"),
    "new": say("Not started"),
    "waiting": say("Not checked yet"),
    "pass": say("Complete"),
    "optional": say("Only if it applies"),
}


class Task(NamedTuple):
    title: str
    link: Link
    state: str


class Progress:
    def __init__(self, draft: Draft, result: Result, as_of: str | None) -> None:
        self.draft, self.result, self.inputs, self.language = draft, result, draft.form.inputs, result.language
        rulebook, regulation = draft.rulebook, draft.form.regulation
        law = rulebook.pack(regulation).as_of(latest_law(rulebook, regulation)) if regulation else None
        self.wording = Program.of(law).wording(self.language) if law else Wording(all_words(rulebook), self.language)
        plan = make_plan(result.dossier, rulebook, as_day(as_of), with_limits=False) if result.dossier else None
        self.planned = plan.entries if plan else []
        self.open = [finding for status in OPEN_STATUSES for finding in result.with_status(status)]
        self.absent = {absent.path for finding in self.open for absent in finding.absent}
        self.lists = {key: field for key, field in self.inputs.fields.items() if field.type in LISTS}
        self.links = Links(draft, [entry for key in self.lists for entry in self.entries(key)], law)

    def entries(self, path: str) -> list[Entry]:
        """Those of a list, then those that the rules call for and it lacks."""
        listing, node = self.draft.at(path)
        found = [self._entry(listing, each, Link(f"{path}[{at}]")) for at, each in enumerate(entries_of(node))]
        for keys in (planned.keys for planned in self.planned if planned.within == path):
            wanted = self._entry(listing, tree_of(keys), Link.to_new(path, keys))
            found += [] if any(wanted.keys.items() <= entry.keys.items() for entry in found) else [wanted]
        return found

    def _entry(self, listing: Field, node: Node, link: Link) -> Entry:
        field = self.draft.form.entry_field(listing, node)
        kin = [each.keys for each in self.planned if each.within == listing.key and _is_of(each.keys, listing, field)]
        told_by = {listing.declared.by, *listing.declared.numbered_by, *(key for keys in kin for key in keys)}
        naming = [key for key in field.fields if key in told_by or f"{{{key}}}" in (field.shown or "")]
        keys = {key: text_of(member(node, key)) or field.fields[key].declared.default or "" for key in naming}
        is_started = any(key not in keys and not is_blank(member(node, key) or Node(None)) for key in field.fields)
        name = text_of(node) or text_of(member(node, "id"))
        return Entry(
            link, listing, field, {k: word for k, word in keys.items() if word}, name, is_started or bool(name)
        )

    def _title(self, entry: Entry) -> str:
        has_own_label = [each.label for each in entry.listing.variants.values()].count(entry.field.label) == 1
        keys = [key for key in entry.keys if key != entry.listing.declared.by or not has_own_label]
        words = dict.fromkeys(filter(None, [*(self.wording.value(entry.keys[key]) for key in keys), entry.name]))
        if not words and re.fullmatch(r"[^{]+\{number\}", entry.field.shown or ""):
            shown = self.language(str(entry.field.shown))
            return shown[0].upper() + shown[1:]
        return self.language(entry.field.label) + (f" – {', '.join(words)}" if words else "")

    def tasks_in(self, path: str) -> list[Task]:
        """Entries that are named alike stand together, and are numbered."""
        alike: dict[str, list[Entry]] = {}
        for entry in self.entries(path):
            alike.setdefault(self._title(entry), []).append(entry)
        return [
            Task(_numbered(title, number, len(group)), entry.link, self._state(entry.link, entry.is_started))
            for title, group in alike.items()
            for number, entry in enumerate(group, 1)
        ]

    def topics(self) -> list[Task]:
        """The head of the dossier, and its groups."""
        tasks = [Task(self.language(HEAD), Link(""), self._state(Link(""), True))]
        foreseen = [place for place in self._foreseen if not place.entry and self.result.verdict != "pass"]
        for key, field in self.inputs.fields.items():
            if field.type == "group":
                state = self._state(Link(key), self._is_started(key))
                is_asked = field.declared.required or any(place.path.partition(".")[0] == key for place in foreseen)
                state = "optional" if state == "new" and not is_asked and key not in self._open_pages else state
                tasks.append(Task(self.language(field.label), Link(key), state))
        return tasks

    def sections(self) -> list[tuple[str, Field, list[Task]]]:
        """Each list. Decisions are the authority's, so the form only shows those that an upload holds."""
        found = [(key, field, self.tasks_in(key)) for key, field in self.lists.items()]
        found.sort(
            key=lambda section: (section[0] == DECISIONS, not section[1].variants, section[1].declared.from_file)
        )
        return [section for section in found if section[2] or section[0] != DECISIONS]

    @cached_property
    def lacking(self) -> set[str]:
        """The lists that a finding wants more entries in, though no plan names them."""
        links = map(self.links.to_finding, self.result.with_status("missing"))
        return {link.box for link in links if link and link.page == TASK_LIST.page}

    def _is_started(self, key: str) -> bool:
        """Of a key at the top. One that is no group is always under way."""
        return self.inputs.fields[key].type != "group" or not is_blank(member(self.draft.tree, key) or Node(None))

    def to_do(self, status: str) -> list[tuple[Link | None, str, str]]:
        """The findings of a status, each with a link and what to say of it. Those that lack the same are one."""
        found: dict[object, tuple[Link | None, str, str]] = {}
        _ = self.language
        for finding in self.result.with_status(status):
            link, said = self.links.to_finding(finding), finding.message
            if finding.absent:
                said = _(
                    "Give: {inputs}.", inputs=_("; ").join(dict.fromkeys(_(each.label) for each in finding.absent))
                )
            elif link and link.is_new and not link.beside:
                said = ""  # it would tell how to add the entry to a file
            found.setdefault((finding.absent or finding.id), (link, finding.caption, said))
        return list(found.values())

    def _state(self, link: Link, is_started: bool) -> str:
        states = [state for page, own in self._open_pages.items() if _is_within(page, link.page) for state in own]
        if "invalid" not in states and not is_started:
            return "new" if not states or "missing" in states or link.is_new else states[0]
        return min(states, key=list(STATES).index, default="pass" if self.result.dossier else "waiting")

    @cached_property
    def _open_pages(self) -> dict[str, list[str]]:
        found = [(self.links.to_path(problem.path), "invalid") for problem in self.result.errors]
        found += [(self.links.to_path(path), "missing") for path in self.absent]
        found += [(self.links.to_finding(f), f.status) for f in self.open if not f.absent]
        pages: dict[str, list[str]] = {}
        for link, state in found:
            if link:
                pages.setdefault(link.beside or link.page, []).append(state)
        return pages

    def is_asked(self, path: str) -> bool:
        """By the rules as the dossier stands, or once what they ask for now has been answered."""
        within, _, inner = path.partition("].")
        if path in self.absent and self._is_started(path.partition(".")[0].partition("[")[0]):
            return True  # of a group that is still empty, they ask for more than they will need
        if not inner:
            return Place(None, path) in self._foreseen
        own = next(entry for entry in self.links.entries if entry.link.page == within + "]")
        places = [p for p in self._foreseen if p.entry and p.entry.within == own.listing.key]
        exact = [p for p in places if p.entry and set(p.entry.keys) <= own.keys.items()]
        kin = exact or [p for p in places if p.entry and own.field.key in dict(p.entry.keys).values()]
        return re.sub(r"\[\d+\]", "", inner) in (place.path for place in kin)

    @cached_property
    def _foreseen(self) -> set[Place]:
        faulty = {problem.path for problem in self.result.errors}
        given = {path: text for path, text in self.draft.description.items() if path not in faulty}
        if not self.draft.form.regulation:
            return set()
        trials = Trials(self.draft.form, self.draft.rulebook)
        try:
            trial = trials.completed(as_answers(given, self.draft.rulebook))
        except InvalidRules:
            raise
        except InvalidInput:  # the made-up answers contradict the real ones
            return set()
        # A group that one word can stand for is a question even where no value of it is lacking.
        return {*trial.absent, *(place for place in trial.read if trials.field(place).declared.shorthand)}


def _numbered(title: str, number: int, count: int) -> str:
    return title.replace("{number}", str(number)) if count == 1 or "{number}" in title else f"{title} ({number})"


def _is_of(keys: dict[str, str], listing: Field, variant: Field) -> bool:
    return not listing.declared.by or keys.get(listing.declared.by) == variant.key


def _is_within(page: str, topic: str) -> bool:
    return page == topic or page.startswith(topic + ".")
