"""The dossier as a whole: which values are outside their usual range, and which inputs no rule used."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from compliance.dossier.model import Record
from compliance.engine.evaluation import Evaluation, Row
from compliance.engine.steps import Wording
from compliance.errors import say
from compliance.rulebook.inputs import Field, Usual
from compliance.values.quantity import Quantity, Range

IN_PART = say("Parts of a dossier that this one names, which is to be checked on its own")


class Unused(NamedTuple):
    """An input, or a whole group or entry, that the dossier gives and no rule used."""

    path: str
    label: str


def _usual(field: Field, within: tuple[Record, ...]) -> Usual | None:
    """`within` holds the groups around the input, the innermost first and the dossier last."""
    for path, word, usual in field.usual_when:
        for record in within:
            value: Any = record
            for key in path:
                value = value.values.get(key) if type(value) is Record else None
            if value == word:
                return usual
    return field.usual


def _unusual(within: tuple[Record, ...]) -> Iterator[tuple[tuple[Record, ...], Field, Any, Usual]]:
    record = within[0]
    for key, value in record.values.items():
        field = record.field.fields[key]
        if type(value) in (Quantity, Range):
            if (usual := _usual(field, within)) and not usual.holds(value):
                yield within, field, value, usual
        elif type(value) is Record:
            yield from _unusual((value, *within))
        elif field.type == "list":
            for entry in value:
                yield from _unusual((entry, *within))


def _unusual_inputs(cx: Evaluation) -> list[Row]:
    rows, show = [], Wording({}, cx.language).value
    for within, field, value, usual in _unusual((cx.record,)):
        path, part = within[0].path + field.key, within[max(len(within) - 2, 0)]
        unit = value.unit if type(value) is Quantity else field.unit
        low, high = (Quantity(end.top, end.bottom, unit) for end in (usual.low, usual.high))
        named = {"label": cx.language(field.label), "path": path, "low": show(low), "high": show(high)}
        cells = {
            "name": field.key,
            "part": part.path[len(cx.record.path) :].replace("[", ".").partition(".")[0],
            "entry": part,
            "is_low": type(value) is Quantity and value.fraction < low.fraction,
            "description": cx.language("{label} ({path}) is {value}, not {low} to {high}", value=show(value), **named),
        }
        rows.append(Row(path[len(cx.record.path) :], {key: (cell, {}) for key, cell in cells.items()}, {}, {}))
    return rows


def _end_of_usual(end: str) -> Callable[[Evaluation, Record, str], Quantity | None]:
    def of(cx: Evaluation, group: Record, key: str) -> Quantity | None:
        field = group.field.fields.get(key)
        return getattr(field and _usual(field, (group, cx.record)), end, None)

    return of


def _left_out(cx: Evaluation, group: Any, key: str) -> bool:
    if type(group) is not Record:
        return False
    cx.read.add((group, group.field.declared.shorthand or key))
    return key not in group.values and key not in group.blank


IN_DOSSIER: dict[str, Callable[..., Any]] = {
    "left_out": _left_out,
    "unusual_inputs": _unusual_inputs,
    "lowest_usual": _end_of_usual("low"),
    "highest_usual": _end_of_usual("high"),
}


def unused_inputs(record: Record, read: set[tuple[Record, str]], wording: Wording) -> list[Unused]:
    return _unused(record, read, wording)[0]


def _unused(record: Record, read: set[tuple[Record, str]], wording: Wording) -> tuple[list[Unused], bool]:
    """Also whether any of the record was used. A group or entry of which nothing was is named as a whole."""
    found, is_used = [], False
    for key, value in record.values.items():
        field = record.field.fields[key]
        if field.declared.reference or key in record.field.naming or key in record.defaulted:
            continue
        if type(value) is Record or field.type in ("list", "dossiers"):
            for inner in [value] if type(value) is Record else value:
                unused, has_use = _unused(inner, read, wording)
                whole = Unused(inner.path[:-1], wording.language(inner.field.label))
                if field.type == "dossiers" and has_use:
                    unused = [Unused(whole.path, wording.language(IN_PART))] if unused else []
                found += unused if has_use or not unused else [whole]
                is_used |= has_use
        elif (record, key) in read:
            is_used = True
        else:
            found.append(Unused(record.path + key, wording.language(field.label)))
    return found, is_used
