"""The form that changes a dossier's values, and the listing that shows its errors beside their lines."""

import re
from collections.abc import Iterator, Mapping
from itertools import islice
from pathlib import PurePath
from typing import NamedTuple

from compliance.api import load_dossier
from compliance.authoring import write_dossier
from compliance.engine.result import Result
from compliance.errors import InvalidInput, Problem
from compliance.reading.files import SERIES_ENDINGS, decode
from compliance.reading.tree import Node, with_value
from compliance.reading.yaml_tree import read_yaml
from compliance.rulebook.folders import Rulebook
from compliance.translation import Language
from compliance.values.fields import Field
from compliance.values.records import Record
from compliance.web.submission import MAX_SNIFFED, Submission, named_in

MAX_VALUES = 3000
MAX_LINES = 600  # of a longer file, only the lines near an error are shown
EDITED = "-edited"


class Editable(NamedTuple):
    path: str
    label: str
    text: str
    choices: tuple[str, ...] = ()


class Listing(NamedTuple):
    file: str
    lines: list[tuple[int, str, list[str]]]  # number, text, errors
    text: str


def _canonical(tree: Node, rulebook: Rulebook) -> Node:
    """With every key spelt as declared, so that a path leads to it."""
    return read_yaml(write_dossier(tree, "json", rulebook), "")


def editable_values(result: Result, rulebook: Rulebook) -> dict[str, list[Editable]]:
    """By heading: first what findings say is absent, then every value of the dossier."""
    _, record = result.language, result.dossier.record
    inputs = record.field
    absent = {a.path: a.label for f in result.findings for a in f.absent if not re.search(r"\[\D", a.path)}
    blanks = [Editable(path, _(label), "", _choices(_field_at(record, path))) for path, label in absent.items()]
    groups = {_("Still to supply"): blanks}
    values = _values(inputs, inputs, _canonical(result.dossier.tree, rulebook), "", _(inputs.label), _)
    for heading, value in islice(values, MAX_VALUES):
        if value.path not in absent:
            groups.setdefault(heading, []).append(value)
    return {heading: group for heading, group in groups.items() if group}


def _field_at(record: Record, path: str) -> Field | None:
    *above, key = re.findall(r"[^.\[\]]+", path)
    owner: object = record
    for step in above:
        if type(owner) is list:
            owner = next((each for each in owner if each.path.endswith(f"[{step}].")), None)
        elif type(owner) is Record:
            owner = owner.get(step)
    return owner.field.fields.get(key) if type(owner) is Record else None


def _choices(field: Field | None) -> tuple[str, ...]:
    kind = field.type if field else None
    return field.choices if field and kind == "choice" else ("yes", "no") if kind == "yes/no" else ()


def _values(
    root: Field, field: Field, node: Node, path: str, heading: str, _: Language
) -> Iterator[tuple[str, Editable]]:
    value = node.value
    if type(value) is dict:
        for key, child in value.items():
            if declared := field.fields.get(key):
                inner = f"{path}.{key}".lstrip(".")
                own = f"{_(declared.label)} [{inner}]" if type(child.value) is dict else heading
                yield from _values(root, declared, child, inner, own, _)
    elif type(value) is list and field.type != "choices":
        for position, entry in enumerate(value):
            named = entry.at(field.declared.by or "").value
            kind = root if field.type == "dossiers" else field.variants.get(named if type(named) is str else "", field)
            yield from _values(root, kind, entry, f"{path}[{position}]", f"{_(kind.label)} [{path}[{position}]]", _)
    else:
        text = ", ".join(node.plain()) if type(value) is list else " ".join((value or "").split())
        choices = _choices(field)
        text = {"true": "yes", "false": "no"}.get(text, text) if field.type == "yes/no" else text
        yield heading, Editable(path, _(field.label), text, choices if text in choices else ())


def with_changes(
    submission: Submission, values: Mapping[str, str], shown: list[Editable], rulebook: Rulebook
) -> Submission:
    """The same files if nothing was changed, so that their digests stay those of the originals."""
    changes = {
        old.path: values[old.path].strip() for old in shown if values.get(old.path, old.text).strip() != old.text
    }
    if not changes:
        return submission
    tree = _canonical(load_dossier(submission.main, rules=rulebook, files=submission.files).tree, rulebook)
    for path, text in changes.items():
        tree = with_value(tree, path, Node(text or None))
    name = PurePath(submission.main).stem.removesuffix(EDITED) + EDITED + ".yaml"
    named = named_in(tree)  # series, which cannot be written in place
    kept = {file: data for file, data in submission.files.items() if file.lower() in named and file != submission.main}
    return Submission(name, kept | {name: write_dossier(tree, "yaml", rulebook)})


def listings(submission: Submission, problems: tuple[Problem, ...], language: Language) -> list[Listing]:
    """Of each text file that has errors with a line."""
    found = []
    for name, data in submission.files.items():
        by_line: dict[int, list[str]] = {}
        for problem in problems:
            if problem.file.lower() == name.lower() and problem.line and not problem.cell:
                by_line.setdefault(problem.line, []).append(language(problem.message))
        try:
            if name.lower().endswith(SERIES_ENDINGS) and len(data) > MAX_SNIFFED:
                continue  # too long to correct in the page
            text = decode(data, name) if by_line else ""
        except InvalidInput:
            continue
        lines = list(enumerate(text.split("\n"), 1))
        near = {line + offset for line in by_line for offset in range(-3, 4)}
        shown = [(n, line[:500], by_line.get(n, [])) for n, line in lines if len(lines) <= MAX_LINES or n in near]
        found += [Listing(name, shown, text)] if by_line else []
    return found
