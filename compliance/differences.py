"""What differs between two results. Impact, compare and verify all ask this."""

import json
from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Any, NamedTuple

from compliance.dossier.model import Dossier
from compliance.engine.result import Result
from compliance.report import render
from compliance.values.decimals import for_people
from compliance.values.records import Record

Stored = dict[str, Any]  # a result as its JSON holds it, with exact numbers
ABSENT = "absent"
_OUTCOME = ("status", "value", "reported", "limit", "minimum", "unit")


class Difference(NamedTuple):
    id: str
    before: str
    after: str


def as_stored(result: Result) -> Stored:
    stored: Stored = json.loads(render(result, "jsonl"), parse_float=Decimal)
    return stored


def differing(before: Mapping[str, object], after: Mapping[str, object]) -> list[Difference]:
    keys = [key for key in {**after, **before} if before.get(key) != after.get(key)]
    return [Difference(key, str(before.get(key, ABSENT)), str(after.get(key, ABSENT))) for key in keys]


def changed_entries(old: Stored, new: Stored, to_the_letter: bool = False) -> list[Difference]:
    """Findings and figures whose outcome differs; `to_the_letter`, also those whose wording or citations do."""
    before, after = ({e["id"]: e for e in (*side.get("findings", ()), *side.get("figures", ()))} for side in (old, new))
    found = []
    for id in {**after, **before}:
        was, now = before.get(id, {}), after.get(id, {})
        if not was or not now or any(was.get(key) != now.get(key) for key in _OUTCOME):
            found.append(Difference(id, _outcome(was), _outcome(now)))
        elif to_the_letter:
            found += [each._replace(id=f"{id} ({each.id})") for each in differing(was, now)]
    return found


def _outcome(entry: Stored) -> str:
    def amount(key: str) -> str:
        value = entry[key]
        digits = for_people(*value.as_integer_ratio()) if isinstance(value, int | Decimal) else str(value)
        return f"{digits} {entry.get('unit', '')}".strip()

    parts = [str(entry["status"])] if "status" in entry else []
    parts += [amount("value")] if "value" in entry else []
    parts += [f"{key} {amount(key)}" for key in ("reported", "minimum") if key in entry]
    parts += [f"limit {amount('limit')}"] if entry.get("limit", entry.get("minimum")) != entry.get("minimum") else []
    return ", ".join(parts) or ABSENT


def changed_inputs(old: Result, new: Result) -> list[Difference]:
    """By value, not by spelling: 0.041 g/km is 41 mg/km. An entry is known by its test, fuel and number."""
    before, after = (dict(_inputs(side, side.dossier)) if side.dossier else {} for side in (old, new))
    return differing(before, after)


def _inputs(result: Result, dossier: Dossier) -> Iterator[tuple[str, str]]:
    def walk(record: Record, path: str) -> Iterator[tuple[str, str]]:
        for key, value in record.values.items():
            field = record.field.fields[key]
            if type(value) is Record:
                yield from walk(value, f"{path}{key}.")
            elif field.type in ("list", "dossiers"):
                for entry in record.inside(key):
                    named = [str(entry.values[by]) for by in field.declared.numbered_by if by in entry.values]
                    name = ", ".join(named + [str(entry.number)] * (entry.number > 1 or not named))
                    yield from walk(entry, f"{path}{key}[{name}].")
            else:
                yield path + key, value if type(value) is str else result.wording.value(value)

    return walk(dossier.record, "")
