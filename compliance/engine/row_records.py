"""The small dossiers that stand for rows: values by their path, such as `vehicle.category`."""

from collections.abc import Mapping

from compliance.dossier.scalars import read_measure, read_scalar
from compliance.errors import Unreadable
from compliance.values.fields import Field
from compliance.values.records import Given, Record

Inputs = Mapping[str, Given]


def typed_value(field: Field, text: object) -> Given:
    """What a dossier would hold for this text."""
    if field.type == "choices":
        return [str(_single(field, word)) for word in (text if isinstance(text, list) else [text])]
    return _single(field, text)


def _single(field: Field, text: object) -> Given:
    if not isinstance(text, str) or not text or field.fields:
        raise Unreadable(f"'{field.key}' needs a single value here.")
    return read_measure(field, text)[0] if field.type in ("number", "count") else read_scalar(field, text)


def record_of(group: Field, inputs: Inputs, path: str = "") -> Record:
    """What is not among the inputs takes its default, or is absent."""
    values = {f.key: typed_value(f, f.declared.default) for f in group.defaulted if f.declared.default}
    inner: dict[str, dict[str, Given]] = {}
    for key, value in inputs.items():
        head, _, rest = key.partition(".")
        if rest:
            inner.setdefault(head, {})[rest] = value
        else:
            values[head] = value
    values |= {key: record_of(group.fields[key], given, f"{path}{key}.") for key, given in inner.items()}
    return Record(group, path, values)


def add_entry(dossier: Record, kind: str, inputs: Inputs) -> Record:
    """`kind` is a list, with its variant if it has any: `declared` or `tests.type1`."""
    entries, _, variant = kind.partition(".")
    by = dossier.field.find(entries).declared.by
    entry = record_of(dossier.field.find(kind), {by: variant, **inputs} if by else inputs, f"{entries}[0].")
    dossier.values[entries] = [*dossier.inside(entries), entry]
    return entry
