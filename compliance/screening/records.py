"""The small dossiers that stand for a row."""

from collections.abc import Mapping
from typing import Any

from compliance.dossier.model import Record
from compliance.dossier.scalars import read_measure, read_scalar
from compliance.errors import Unreadable
from compliance.rulebook.inputs import Field


def typed_value(field: Field, text: Any) -> Any:
    """What a dossier would hold for this text."""
    if field.type == "choices":
        return [_single(field, word) for word in (text if isinstance(text, list) else [text])]
    return _single(field, text)


def _single(field: Field, text: Any) -> Any:
    if not isinstance(text, str) or not text or field.fields:
        raise Unreadable(f"'{field.key}' needs a single value here.")
    return read_measure(field, text)[0] if field.type in ("number", "count") else read_scalar(field, text)


def defaults(group: Field) -> dict[str, Any]:
    return {f.key: typed_value(f, f.declared.default) for f in group.defaulted if f.declared.default}


def record_of(group: Field, by_path: Mapping[str, Any], path: str = "") -> Record:
    """From values by their path, such as `vehicle.category`. What is not among them is absent."""
    values = defaults(group)
    inner: dict[str, dict[str, Any]] = {}
    for key, value in by_path.items():
        head, _, rest = key.partition(".")
        if rest:
            inner.setdefault(head, {})[rest] = value
        else:
            values[head] = value
    values |= {key: record_of(group.fields[key], given, f"{path}{key}.") for key, given in inner.items()}
    return Record(group, path, values)
