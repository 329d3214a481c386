"""A dossier's tree as the bytes of a file."""

import re

from compliance.authoring.form import LISTS, Form, children, note_of
from compliance.authoring.spelling import respelt
from compliance.authoring.yaml_writer import quoted, write_yaml
from compliance.errors import InvalidInput, Problem, excerpt, say
from compliance.reading.tree import Node
from compliance.rulebook.folders import Rulebook
from compliance.translation import ENGLISH
from compliance.values.fields import Field

ENDINGS = {".yaml": "yaml", ".yml": "yaml", ".json": "json", ".xlsx": "xlsx"}


def write_dossier(
    tree: Node,
    format: str,
    rulebook: Rulebook,
    *,
    offered: frozenset[str] = frozenset(),
    missing: frozenset[str] = frozenset(),
    lang: str = "en",
) -> bytes:
    """`format` is yaml, json or xlsx. The same tree gives the same bytes.

    Keys without a value are written as blanks to fill. A workbook also gets a blank row for each path in `offered`;
    it marks the cells of the inputs that are `missing`, and is labelled in `lang`.
    """
    if format not in ENDINGS.values():
        allowed = ", ".join(dict.fromkeys(ENDINGS.values()))
        message = say("There is no format '{found}'. Allowed: {allowed}.", found=excerpt(format), allowed=allowed)
        raise InvalidInput(Problem(message))
    form = Form.of(tree, rulebook, rulebook.language(lang) if format == "xlsx" else ENGLISH)
    tree = respelt(tree, form)
    if format == "xlsx":
        from compliance.authoring.layout import Layout
        from compliance.authoring.workbook_writer import write_workbook

        return write_workbook(Layout(form, offered, missing).of(tree), form)
    text = write_yaml(tree, form) if format == "yaml" else _json(form.inputs, tree, form, "") + "\n"
    return text.encode()


def _json(field: Field, node: Node, form: Form, margin: str) -> str:
    """Decimals are strings: other programs would read a JSON number as a float."""
    value, inner = node.value, margin + "  "
    if type(value) is dict:
        group = form.entry_field(field, node) if field.type in LISTS else field
        pairs = [f"\n{inner}{quoted(f.key)}: {_json(f, child, form, inner)}" for f, child in children(group, node)]
        return "{" + ",".join(pairs) + f"\n{margin}}}"
    if type(value) is list:
        if field.type not in LISTS:
            return "[" + ", ".join(quoted(item.value) for item in value) + "]"
        entries = [f"\n{inner}{_json(field, entry, form, inner)}" for entry in value if not note_of(entry)]
        return "[" + ",".join(entries) + f"\n{margin}]" if entries else "[]"
    if value is None:
        return "null"
    if field.type == "yes/no" and value in ("yes", "no"):
        return "true" if value == "yes" else "false"
    is_whole = field.type not in ("text", *LISTS) and re.fullmatch("0|[1-9][0-9]{0,14}", value)
    return str(value) if is_whole else quoted(value)
