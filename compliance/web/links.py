"""Where in the form an input stands, and which input an open finding is about."""

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple
from urllib.parse import parse_qsl, urlencode

from compliance.authoring.form import LISTS
from compliance.engine.result import Finding
from compliance.reading.tree import Node
from compliance.rulebook.law import Law
from compliance.values.fields import Field
from compliance.values.records import Record
from compliance.web.draft import Draft, member

NEXT = "[+]"  # in place of a position: one more entry
_PATH = re.compile(r"[a-z_]\w*(?:\.\w+|\[\d+\])*")
_BY_NAME = re.compile(r"(\w+)\[([^\]\d][^\]]*)\](.*)")  # an entry that is lacking has a name, not a position
_PROSE = ("title", "say", "says", "reading", "cite", "source", "section", "notes")


class Link(NamedTuple):
    """What a button sends to open a page."""

    page: str  # the path of a group or an entry; empty for the dossier's head
    seed: str = ""  # the keys of an entry that is not there yet, as a query
    box: str = ""
    beside: str = ""  # of a further entry: the one that it repeats

    @staticmethod
    def to_new(listing: str, keys: Mapping[str, str]) -> "Link":
        return Link(listing + NEXT, urlencode(keys))

    @staticmethod
    def read(text: str) -> "Link":
        return Link(*text.split("|")[:3])

    def __str__(self) -> str:
        return "|".join(self[:3])

    @property
    def is_new(self) -> bool:
        return self.page.endswith(NEXT)

    @property
    def keys(self) -> dict[str, str]:
        return dict(parse_qsl(self.seed))


TASK_LIST = Link("*")


class Entry(NamedTuple):
    link: Link
    listing: Field
    field: Field
    keys: dict[str, str]  # those that name it
    name: str
    is_started: bool

    @property
    def another(self) -> Link:
        keys = {key: word for key, word in self.keys.items() if self.field.fields[key].choices}
        return Link.to_new(self.link.page.rpartition("[")[0], keys)._replace(beside=self.link.page)

    @property
    def can_repeat(self) -> bool:
        return not self.listing.declared.unique or self.another.keys != self.keys or not self.keys


class Links:
    def __init__(self, draft: Draft, entries: list[Entry], law: Law | None) -> None:
        self.draft, self.entries, self.rules = draft, entries, law.rules if law else {}

    def to_path(self, path: str) -> Link | None:
        """A named dossier or a series is one box, whatever lies inside it."""
        if by_name := _BY_NAME.fullmatch(path):
            key, words, rest = by_name[1], set(re.split(r"[,/ ]+", by_name[2])), by_name[3]
            named = (each for each in self.entries if each.listing.key == key and words <= set(each.keys.values()))
            return next((each.link._replace(box=each.link.page + rest) for each in named), None)
        page, box = None, ""
        for box, field, _ in list(self.draft.along(path))[1:]:
            is_top = box == field.key
            if box.endswith("]") or (is_top and field.type == "group"):
                page = box
            elif is_top and page is None:
                page = TASK_LIST.page if field.type in LISTS else ""
            if field.type in ("dossiers", "series"):
                break
        return None if page is None else Link(page, box=box)

    def to_finding(self, finding: Finding) -> Link | None:
        """The surest clue that leads anywhere: what it lacks, a path that it quotes, its entry, what its rule reads."""
        quoted = [path for path in _PATH.findall(f"{finding.id} {finding.message}") if "." in path]
        for path in [*(absent.path for absent in finding.absent), *filter(self._is_input, quoted)]:
            if (link := self.to_path(path)) and link.page != TASK_LIST.page:
                return link
        words = finding.id.split("/")
        if entry := self._entry_of(finding, words):
            if finding.status == "missing" and entry.is_started and not entry.listing.declared.unique:
                return entry.another
            inner = sorted((path for path, _ in entry.field.walk()), key=lambda path: path.count("."))
            key = next((path for path in inner if path.rpartition(".")[2] in words[-2:]), None)
            return entry.link._replace(box=f"{entry.link.page}.{key}") if key else entry.link
        named = (words[0], *(absent.path for absent in finding.absent))
        if lists := [
            key for key, field in self.draft.form.inputs.fields.items() if key in named and field.type in LISTS
        ]:
            return TASK_LIST._replace(box=lists[0])
        is_clash = finding.rule in self.rules and "cross_check" in self.rules[finding.rule].node.value
        if finding.decidable and finding.status == "review" and not is_clash:
            return None  # no answer would settle it; it is the authority's
        read = [path for path in self._read_by(finding.rule) if self._is_input(path)]
        links = filter(None, map(self.to_path, sorted(read, key=lambda path: path.split(".")[-1] not in words)))
        return next((link for link in links if link.page != TASK_LIST.page), None)

    def _is_input(self, path: str) -> bool:
        *_, (reached, field, _node) = self.draft.along(path)
        return reached == path and not field.declared.reference

    def _entry_of(self, finding: Finding, words: list[str]) -> Entry | None:
        """An id holds the words that name its entry, and often starts like the name of that entry's list."""
        records = [value.path for value in finding.variables.values() if type(value) is Record]

        def fit(entry: Entry) -> float:
            if entry.link.page + "." in records:
                return 100
            declared, told = entry.listing.declared, {key for key, word in entry.keys.items() if word in words}
            needed = [key for key in entry.keys if key in (declared.by, *declared.numbered_by)]
            if not told or any(key not in told and not entry.field.fields[key].declared.default for key in needed):
                return 0
            is_given = not entry.link.is_new and member(self.draft.at(entry.link.page)[1], words[-1]) is not None
            is_its_list = entry.listing.key.startswith(tuple(words[:2]))
            return len(told) + 2 * is_its_list + 0.5 * (words[-1] in entry.field.fields) + 0.25 * is_given

        return max((entry for entry in self.entries if fit(entry) >= 2), key=fit, default=None)

    def _read_by(self, rule: str) -> list[str]:
        """The names in its formulas, then those in the rules that they name."""
        names = [rule]
        for name in names:
            if (own := name.partition(".")[0]) in self.rules and len(names) < 200:
                names += [found for found in dict.fromkeys(_names(self.rules[own].node)) if found not in names]
        return names


def _names(node: Node) -> Iterator[str]:
    if type(node.value) is dict:
        yield from (name for key, child in node.value.items() if key not in _PROSE for name in _names(child))
    elif type(node.value) is list:
        yield from (name for child in node.value for name in _names(child))
    else:
        yield from _PATH.findall(node.value or "")
