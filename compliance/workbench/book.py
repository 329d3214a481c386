"""The law in force on a date, rule by rule."""

from collections.abc import Iterable, Iterator
from datetime import date
from functools import cached_property, lru_cache
from typing import NamedTuple

from compliance.errors import say
from compliance.report.templates import page
from compliance.rulebook.definitions import Definition
from compliance.rulebook.folders import Rulebook
from compliance.rulebook.law import Law
from compliance.rulebook.models import Amendment, Columns, Tabular, Variable
from compliance.rulebook.output_checker import outcomes_of
from compliance.translation import ENGLISH, Language
from compliance.workbench.book_tables import Cited, Table, bases_of, cited, table_of
from compliance.workbench.prose import Pieces, Prose
from compliance.workbench.rule_text import FORMULA_KEYS, REVIEW, clauses, series_text
from compliance.workbench.sentences import Sentence, what_it_requires, when_it_applies
from compliance.workbench.versions import laws_on
from compliance.workbench.worked_examples import Worked, examples_of

_ACTIONS = {
    "rules": say("Inserted by"),
    "replace": say("Replaced by"),
    "change": say("Amended by"),
    "repeal": say("Repealed by"),
}
_NOT_LAW = {"source", "reading", "quiet", "brief", "titles"}  # keys that say how a rule is known or shown


class Entry(NamedTuple):
    name: str
    title: str
    basis: Cited
    applies: list[Pieces]
    requires: list[Sentence]
    table: Table | None
    notes: list[tuple[str, str]]
    written: list[tuple[str, str]]  # its formulas, as they can be typed
    readings: list[str]
    is_unverified: bool
    history: list[tuple[str, Amendment, bool]]  # what each did, and whether it is in force on the book's date


class Chapter:
    """One pack."""

    def __init__(self, rulebook: Rulebook, law: Law, language: Language) -> None:
        self.rulebook, self.law, self.language = rulebook, law, language

    @cached_property
    def sections(self) -> list[tuple[str, str, list[Entry]]]:
        """A rule without a section of its own stands where it is first needed."""
        law, needed_in = self.law, dict[str, str]()
        for output in law.outputs:
            needed_in |= dict.fromkeys(law.checked.needed_by([output.name], needed_in), output.own_section or "")
        by_section: dict[str, list[Entry]] = {key: [] for key in law.sections}
        for definition in sorted(law.rules.values(), key=lambda each: isinstance(each.rule, Variable)):
            section = definition.own_section or needed_in.get(definition.name, "")
            by_section.get(section, next(iter(by_section.values()))).append(self.entry(definition))
        return [(key, self.language(law.sections[key]), found) for key, found in by_section.items() if found]

    @property
    def entries(self) -> list[Entry]:
        return [entry for _, _, entries in self.sections for entry in entries]

    def worked(self, name: str) -> Worked | None:
        return examples_of(self.rulebook, self.law).worked(self.law.rules[name], self.language)

    def entry(self, definition: Definition) -> Entry:
        law, rule, _ = self.law, definition.rule, self.language
        prose, own = Prose(law, definition, _), law.citer.of_rule(definition)
        bases = [own, *(basis for row in definition.rows for basis in bases_of(law, definition, row))]
        outcomes = outcomes_of(definition, law.rules) if getattr(rule, "outcomes", None) else ()
        bases += [law.citer.of_rule(owner, outcome) for owner, _at, outcome in outcomes]
        notes = rule.notes.items() if isinstance(rule, Tabular) else ()
        return Entry(
            definition.name,
            _(rule.title),
            cited([own], _),
            when_it_applies(prose),
            list(what_it_requires(prose)),
            table_of(prose) if definition.grid else None,
            [(mark, _(note.says or note.reading or "")) for mark, note in notes],
            self._written(prose),
            list(dict.fromkeys(_(reading) for basis in bases for reading in basis.readings)),
            any(basis.source == "unverified" and basis.cites for basis in bases),
            list(self._history(definition.name)),
        )

    def _written(self, prose: Prose) -> list[tuple[str, str]]:
        definition, rule, _ = prose.definition, prose.definition.rule, self.language
        if isinstance(rule, Columns):
            columns = [(name, series_text(series, prose.wording)) for name, series in definition.columns().items()]
            return [(_(FORMULA_KEYS["series"]), rule.series), *columns]
        found = clauses(
            definition, lambda text: REVIEW.sub(lambda call: f'review("{_(call[1])}")', " ".join(text.split()))
        )
        return [(_(label), text) for label, text, _message in found if text]

    def _history(self, name: str) -> Iterator[tuple[str, Amendment, bool]]:
        history = self.rulebook.pack(self.law.id)
        for layer in (layer for each in history.whole.line for layer in each.layers):
            for action, said in _ACTIONS.items():
                contents = [file.content for file in layer.files if name in getattr(file.content, action)]
                if any(action != "change" or each.change[name].keys() - _NOT_LAW for each in contents):
                    yield (
                        self.language(said),
                        layer.amendment,
                        layer in self.law.layers or layer not in history.amendments,
                    )
                    break


_chapter = lru_cache(maxsize=8)(Chapter)  # a server shows the same few again and again


def chapters(rulebook: Rulebook, as_of: date | None, packs: Iterable[str], language: Language) -> list[Chapter]:
    """Without a date, the latest state of the law. Without packs, all."""
    return [_chapter(rulebook, law, language) for law in laws_on(rulebook, as_of, packs)]


def write_book(
    rulebook: Rulebook, as_of: date | None = None, packs: Iterable[str] = (), language: Language = ENGLISH
) -> str:
    return page("book.html", language, chapters=chapters(rulebook, as_of, packs, language), as_of=as_of, rule_page=None)
