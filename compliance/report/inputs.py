"""The dossier as it was read, in labels and values."""

from collections.abc import Iterable

from compliance.dossier.model import Record
from compliance.engine.steps import Wording

Pair = tuple[str, str]


def groups_of(record: Record, wording: Wording, is_parent: bool) -> list[tuple[str, list[Pair]]]:
    """Each group and each entry under its heading, then those of the parents. A report shows its own vehicle apart."""
    shown: list[Record] = []
    for key, value in record.values.items():
        if type(value) is list and key != "decisions":
            shown += value
        elif type(value) is Record and (is_parent or key != "vehicle"):
            shown.append(value)
    groups = [(f"{wording.language(each.field.label)} [{each.path[:-1]}]", pairs_of(each, wording)) for each in shown]
    for parent in _parents(record):
        head = [key for key, value in parent.values.items() if type(value) not in (list, Record)]
        groups.append((f"{wording.value(parent)} [{parent.path[:-1]}]", pairs_of(parent, wording, head)))
        groups += groups_of(parent, wording, is_parent=True)
    return groups


def _parents(record: Record) -> list[Record]:
    found: list[Record] = []
    for group in record.values.values():
        for key, value in group.values.items() if type(group) is Record else ():
            found += value if group.field.fields[key].type == "dossiers" else ()
    return found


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
