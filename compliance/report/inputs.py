"""The dossier as it was read, in labels and values."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from compliance.formulas.wording import Wording
from compliance.values.records import Record

Pair = tuple[str, str]

MAX_COLUMNS = 6  # more entries than this have a row each


class InputTable(NamedTuple):
    title: str
    headings: list[str]
    rows: list[list[str]]


def tables_of(record: Record, wording: Wording, owner: str = "") -> Iterator[InputTable]:
    """A table for each group and each kind of entry, then those of the parents."""
    if owner:
        head = [key for key, value in record.values.items() if type(value) not in (list, Record)]
        yield InputTable(owner, [""], list(map(list, pairs_of(record, wording, head))))
    kinds: dict[int, list[Record]] = {}
    for key in record.values:
        for entry in record.inside(key) if key != "decisions" and (owner or key != "vehicle") else ():
            kinds.setdefault(id(entry.field), []).append(entry)
    for entries in kinds.values():
        title = ", ".join(filter(None, (owner, wording.language(entries[0].field.label))))
        yield _table(title, [e.path[len(record.path) : -1] for e in entries], [pairs_of(e, wording) for e in entries])
    for parent in _parents(record):
        yield from tables_of(parent, wording, parent.path[:-1])


def _table(title: str, names: list[str], entries: list[list[Pair]]) -> InputTable:
    if len(entries) == 1:
        return InputTable(title, names, list(map(list, entries[0])))
    rows: dict[tuple[str, int], list[str]] = {}
    for column, pairs in enumerate(entries, 1):
        seen: dict[str, int] = {}  # two inputs may share a label
        for label, value in pairs:
            seen[label] = turn = seen.get(label, 0) + 1
            if (label, turn) not in rows:
                rows[label, turn] = [label, *[""] * len(entries)]
            rows[label, turn][column] = value
    if len(entries) <= max(MAX_COLUMNS, len(rows)):
        return InputTable(title, names, list(rows.values()))
    (_, *labels), *turned = zip(["", *names], *rows.values(), strict=True)
    return InputTable(title, labels, list(map(list, turned)))


def groups_of(record: Record, wording: Wording, is_parent: bool) -> list[tuple[str, list[Pair]]]:
    """Each group and each entry under its heading, then those of the parents. A report shows its own vehicle apart."""
    apart = ("decisions",) if is_parent else ("decisions", "vehicle")
    shown = [inner for key in record.values if key not in apart for inner in record.inside(key)]
    groups = [(f"{wording.language(each.field.label)} [{each.path[:-1]}]", pairs_of(each, wording)) for each in shown]
    for parent in _parents(record):
        head = [key for key, value in parent.values.items() if type(value) not in (list, Record)]
        groups.append((f"{wording.value(parent)} [{parent.path[:-1]}]", pairs_of(parent, wording, head)))
        groups += groups_of(parent, wording, is_parent=True)
    return groups


def _parents(record: Record) -> list[Record]:
    groups = [group for group in record.values.values() if type(group) is Record]
    return [
        each for g in groups for key in g.values if g.field.fields[key].type == "dossiers" for each in g.inside(key)
    ]


def pairs_of(record: Record, wording: Wording, keys: Iterable[str] | None = None, within: str = "") -> list[Pair]:
    """Without the values that only repeat a default."""
    _, pairs = wording.language, []
    for key in record.values if keys is None else keys:
        if (value := record.values.get(key)) is None:
            continue
        field = record.field.fields[key]
        if type(value) is Record:
            # Groups of one shape hold the same labels, so theirs are told apart by the group's.
            siblings = (other for other in record.field.fields.values() if other.fields and other is not field)
            is_twin = record.path and any(other.fields.keys() & field.fields.keys() for other in siblings)
            pairs += pairs_of(value, wording, within=within + (_(field.label) + _.colon if is_twin else ""))
            continue
        shown, default = str(value) if field.type == "text" else wording.value(value), field.declared.default
        if default is None or shown != wording.value(False if default == "no" else default):
            pairs.append((within + _(field.label), shown))
    return pairs
