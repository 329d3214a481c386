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
from compliance.rulebook.tables import OTHERWISE, Row
from compliance.translation import ENGLISH
from compliance.workbench.rule_text import answer_text, clauses, series_text, words_text
from compliance.workbench.versions import Version

Statements = dict[tuple[str, ...], tuple[str, str, Basis]]  # by what identifies each: its subject, text and basis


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
            for change in _changes(pack, _law(old, pack, day), _law(new, pack, day)):
                changes.setdefault(change, None if is_fixed or day == date.min else day)
    return changes


def _law(version: Version, pack: str, day: date) -> Law | None:
    history = version.rulebook.pack(pack) if pack in version.rulebook.pack_ids else None
    day = version.as_of or day
    return history.as_of(day) if history and day >= history.dates[0] else None


def _changes(pack: str, old: Law | None, new: Law | None) -> Iterator[Change]:
    if old and new and old.digest == new.digest:
        return
    for name in {**(new.rules if new else {}), **(old.rules if old else {})}:
        sides = [(law, law.rules[name]) if law and name in law.rules else None for law in (old, new)]
        before, after = (_statements(*side) if side else {} for side in sides)
        law, definition = next(filter(None, sides[::-1]))
        for key in {**after, **before}:
            was, now = before.get(key), after.get(key)
            if (was and was[1]) != (now and now[1]) and (all(sides) or key[0] != "about"):
                subject, _, basis = now or was or ("", "", law.citer.of_rule(definition))
                point = "; ".join(citation_text(cite, ENGLISH) for cite in basis.cites) or "No point of its own"
                yield Change(
                    pack, point, definition.rule.title, subject, was[1] if was else None, now[1] if now else None
                )
    inputs = [_inputs(law) if law else {} for law in (old, new)]
    for path in {**inputs[1], **inputs[0]} if old and new else ():
        if inputs[0].get(path) != inputs[1].get(path):
            yield Change(pack, "The dossier", "Input", path, inputs[0].get(path), inputs[1].get(path))


def _statements(law: Law, definition: Definition) -> Statements:
    basis = law.citer.of_rule(definition)
    found: Statements = {}
    seen: Counter[str] = Counter()
    for label, formula, message in clauses(definition):
        seen[label] += 1
        found["clause", label, str(seen[label])] = (label.lower(), formula or message, basis)
    about = {"citation": "; ".join(f"{cite.act}, {cite.point}" for cite in basis.cites), "source": basis.source}
    about |= {"reading": definition.rule.reading, "title": definition.rule.title}
    statements: Statements = {("about", key): (key, text, basis) for key, text in about.items() if text}
    statements.update(found)
    if isinstance(definition.rule, Columns):
        for name, series in definition.columns().items():
            statements["column", name] = (name, series_text(series, Program.of(law).wording(ENGLISH)), basis)
    for row in definition.rows:
        statements |= _cells(law, definition, row)
    return statements


def _cells(law: Law, definition: Definition, row: Row) -> Statements:
    grid, wording = definition.table, Program.of(law).wording(ENGLISH)
    tested = zip(grid.conditions, row.conditions, strict=True)
    conditions = [
        f"{_plain(head.text)} {words_text(cell.text, wording)}" for head, cell in tested if cell.text != "any"
    ]
    case = "in all other cases" if row.is_otherwise else "for " + "; ".join(conditions)
    found: Statements = {}
    for column in grid.columns if row.conditions else grid.columns[1:] or grid.columns:
        cell, is_only = row.answers[column], len(grid.columns) == 1
        text = answer_text(definition, column, cell, wording)
        if text != "–" or is_only:
            name = "" if is_only else wording.value(column).replace("_", " ") + " "
            subject = name + case if row.conditions else "item" if is_only else f"{wording.value(row.key[0])}, {column}"
            key = ("cell", "" if is_only else column, *((OTHERWISE,) if row.is_otherwise else row.key))
            found[key] = (subject, text, law.citer.of_cell(definition, row, cell, grid.headings[column]))
    return found


def _plain(name: str) -> str:
    return name.rpartition(".")[2].replace("_", " ") if name.replace(".", "_").isidentifier() else name


def _inputs(law: Law) -> dict[str, str]:
    return {
        path: ", ".join(filter(None, (field.label, *(unit.symbol for unit in field.units), " | ".join(field.choices))))
        for path, field in law.inputs.walk()
    }
