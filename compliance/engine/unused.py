"""The inputs that the dossier gives and no rule used."""

from typing import NamedTuple

from compliance.errors import say
from compliance.translation import Language
from compliance.values.records import Record

IN_PART = say("Parts of a dossier that this one names, which is to be checked on its own")


class Unused(NamedTuple):
    """An input, or a whole group or entry, that the dossier gives and no rule used."""

    path: str
    label: str


def unused_inputs(record: Record, read: set[tuple[Record, str]], language: Language) -> list[Unused]:
    return [Unused(path, language(label)) for path, label in _unused(record, read)[0]]


def _unused(record: Record, read: set[tuple[Record, str]]) -> tuple[list[Unused], bool]:
    """Also whether any of the record was used. A group or entry of which nothing was is named as a whole."""
    found, is_used, fields, naming = [], False, record.field.fields, record.field.naming
    for key in record.values:
        field = fields[key]
        if key in naming or field.declared.reference or key in record.defaulted:
            continue
        if field.fields or field.type == "dossiers":
            for inner in record.inside(key):
                unused, has_use = _unused(inner, read)
                if unused and (not has_use or field.type == "dossiers"):
                    unused = [Unused(inner.path[:-1], IN_PART if has_use else inner.field.label)]
                found += unused
                is_used |= has_use
        elif (record, key) in read:
            is_used = True
        else:
            found.append(Unused(record.path + key, field.label))
    if record.passed_over:
        label = say("Columns that were passed over: {columns}", columns=", ".join(record.passed_over))
        found.append(Unused(record.path[:-1], label))
    return found, is_used
