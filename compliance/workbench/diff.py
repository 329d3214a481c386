"""The change between two versions of the law: point, old value, new value."""

from collections import Counter
from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from compliance.engine.program import Program
from compliance.report.view import citation_text
from compliance.rulebook.citations import Basis
from compliance.rulebook.definitions import Definition
from compliance.rulebook.law import Law
from compliance.rulebook.models import Columns
from compliance.rulebook.tables import EMPTY, OTHERWISE, Cell, Row, is_part_of
from compliance.translation import ENGLISH, Language
from compliance.workbench.phrases import COLUMNS
from compliance.workbench.prose import Prose, plain
from compliance.workbench.rule_text import answer_text, clauses, series_text, words_text
from compliance.workbench.versions import Version


class Statement(NamedTuple):
    subject: str
    text: str
    basis: Basis
    cell: Cell | None = None


Key = tuple[str, ...]  # what identifies a statement
Statements = dict[Key, Statement]


class Change(NamedTuple):
    pack: str
    point: str
    title: str
    subject: str
    old: str | None  # None: it is new
    new: str | None  # None: it is repealed


def diff(old: Version, new: Version) -> dict[Change, date | None]:
    """Each change with the first day on which it shows, or None if the versions are of fixed dates."""
    changes: dict[Change, date | None] = {}
    for pack in sorted({*old.rulebook.pack_ids, *new.rulebook.pack_ids}):
        histories = [side.rulebook.pack(pack) for side in (old, new) if pack in side.rulebook.pack_ids]
        is_fixed = old.as_of or new.as_of
        for day in [date.max] if is_fixed else sorted({day for history in histories for day in history.dates}):
            for change in changes_between(pack, _law(old, pack, day), _law(new, pack, day)):
                changes.setdefault(change, None if is_fixed or day == date.min else day)
    return changes


def _law(version: Version, pack: str, day: date) -> Law | None:
    history = version.rulebook.pack(pack) if pack in version.rulebook.pack_ids else None
    day = version.as_of or day
    return history.as_of(day) if history and day >= history.dates[0] else None


def changed_parts(old: Law, new: Law) -> dict[Definition | Cell, str]:
    """The cells and rules of the new law that say something else, and the rules that are gone; each with its name."""
    found: dict[Definition | Cell, str] = {each: name for name, each in old.rules.items() if name not in new.rules}
    for name, definition in new.rules.items() if old.digest != new.digest else ():
        before, after = (
            _statements(old, old.rules[name], ENGLISH) if name in old.rules else {},
            _statements(new, definition, ENGLISH),
        )
        for key, _, now in _differing(before, after):
            if key[0] != "about":
                found[now.cell if now and now.cell else definition] = name
    return found


def _differing(before: Statements, after: Statements) -> Iterator[tuple[Key, Statement | None, Statement | None]]:
    """A row that was parted is compared with the whole that it came from."""
    gone = [key for key in before if key not in after]
    wholes = {
        key: whole
        for key in after.keys() - before.keys()
        for whole in gone
        if key[:2] == whole[:2] and is_part_of(key[2:], whole[2:])
    }
    for key in (*after, *(key for key in gone if list(wholes.values()).count(key) < 2)):
        was, now = before.get(wholes.get(key, key)), after.get(key)
        if (was and was.text) != (now and now.text):
            yield key, was, now


def changes_between(pack: str, old: Law | None, new: Law | None, language: Language = ENGLISH) -> Iterator[Change]:
    if old and new and old.digest == new.digest:
        return
    for name in {**(new.rules if new else {}), **(old.rules if old else {})}:
        sides = [(law, law.rules[name]) if law and name in law.rules else None for law in (old, new)]
        before, after = (_statements(*side, language) if side else {} for side in sides)
        _, definition = next(filter(None, sides[::-1]))
        for key, was, now in _differing(before, after):
            if (said := now or was) and (all(sides) or key[0] != "about"):
                point = language("; ").join(citation_text(cite, language) for cite in said.basis.cites)
                texts = was.text if was else None, now.text if now else None
                yield Change(
                    pack,
                    point or language("No point of its own"),
                    language(definition.rule.title),
                    said.subject,
                    *texts,
                )
    inputs = [_inputs(law) if law else {} for law in (old, new)]
    for path in {**inputs[1], **inputs[0]} if old and new else ():
        if inputs[0].get(path) != inputs[1].get(path):
            yield Change(pack, "The dossier", "Input", path, inputs[0].get(path), inputs[1].get(path))


def _statements(law: Law, definition: Definition, language: Language) -> Statements:
    basis = law.citer.of_rule(definition)
    found: Statements = {}
    seen: Counter[str] = Counter()
    for label, formula, message in clauses(definition):
        seen[label] += 1
        found["clause", label, str(seen[label])] = Statement(language(label).lower(), formula or message, basis)
    about = {"citation": "; ".join(f"{cite.act}, {cite.point}" for cite in basis.cites), "source": basis.source}
    about |= {"reading": definition.rule.reading, "title": definition.rule.title}
    statements: Statements = {("about", key): Statement(key, text, basis) for key, text in about.items() if text}
    statements.update(found)
    if isinstance(definition.rule, Columns):
        for name, series in definition.columns().items():
            statements["column", name] = Statement(name, series_text(series, Program.of(law).wording(ENGLISH)), basis)
    for row in definition.rows:
        statements |= _cells(law, definition, row, language)
    return statements


def _cells(law: Law, definition: Definition, row: Row, language: Language) -> Statements:
    grid, wording = definition.table, Program.of(law).wording(language)
    tested = zip(grid.conditions, row.conditions, strict=True)
    named = _plain if language is ENGLISH else lambda name: plain(Prose(law, definition, language).of(name))
    conditions = [f"{named(head.text)} {words_text(cell.text, wording)}" for head, cell in tested if cell.text != "any"]
    case = (
        language("in all other cases")
        if row.is_otherwise
        else language("for {case}", case=language("; ").join(conditions))
    )
    found: Statements = {}
    if (
        not row.conditions
        and len(grid.columns) > 1
        and all(row.answers[name].text == EMPTY for name in grid.columns[1:])
    ):
        basis = law.citer.of_cell(definition, row, row.first)
        found["cell", "", *row.key] = Statement(language("item"), wording.value(row.key[0]), basis)
    for column in grid.columns if row.conditions else grid.columns[1:] or grid.columns:
        cell, is_only = row.answers[column], len(grid.columns) == 1
        text = answer_text(definition, column, cell, wording)
        if text != "–" or is_only:
            name = "" if is_only else wording.value(column).replace("_", " ") + " "
            heading = column if language is ENGLISH else language(COLUMNS.get(column, column))
            subject = (
                name + case
                if row.conditions
                else language("item")
                if is_only
                else f"{wording.value(row.key[0])}, {heading}"
            )
            key = ("cell", "" if is_only else column, *((OTHERWISE,) if row.is_otherwise else row.key))
            found[key] = Statement(subject, text, law.citer.of_cell(definition, row, cell, grid.headings[column]), cell)
    return found


def _plain(name: str) -> str:
    return name.rpartition(".")[2].replace("_", " ") if name.replace(".", "_").isidentifier() else name


def _inputs(law: Law) -> dict[str, str]:
    return {
        path: ", ".join(filter(None, (field.label, *(unit.symbol for unit in field.units), " | ".join(field.choices))))
        for path, field in law.inputs.walk()
    }
