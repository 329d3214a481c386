"""The dossier as it was read, in labels and values."""

from collections.abc import Iterable

from compliance.formulas.wording import Wording
from compliance.values.records import Record

Pair = tuple[str, str]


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
