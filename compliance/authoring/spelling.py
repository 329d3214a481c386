"""A dossier's tree in the declared spelling. Digits and units stay as typed, for the last digit has a meaning."""

import re
from contextlib import suppress

from compliance.authoring.form import LISTS, NUMBERS, Form, Offered, children, is_blank
from compliance.dossier.scalars import read_scalar, spelling_in
from compliance.errors import InvalidInput, Unreadable, say
from compliance.reading.tree import Node
from compliance.reading.yaml_tree import repeated_key
from compliance.values.fields import Field
from compliance.values.numbers import Typed, read_number, split_comparison


def respelt(tree: Node, form: Form, *, keep_blanks: bool = True) -> Node:
    return _Speller(form, keep_blanks).value(form.inputs, tree)


def split_number(text: str) -> tuple[str, str, Typed] | None:
    """`<0.5 ppm` as its sign of comparison, its digits, and what they mean, with the unit."""
    sign, number = split_comparison(text)
    try:
        typed = read_number(number)
    except Unreadable:
        return None
    return sign, number[: len(number) - len(typed.unit)].strip(), typed


class _Speller:
    def __init__(self, form: Form, keep_blanks: bool) -> None:
        self.form, self.keep_blanks = form, keep_blanks

    def value(self, field: Field, node: Node) -> Node:
        value = (node.value.strip() or None) if type(node.value) is str else node.value
        if value is None:
            made = None
        elif field.type in LISTS:
            items = value if type(value) is list else [node]
            made = [self.entry(field, item) for item in items if self.keep_blanks or not is_blank(item)] or None
        elif field.type in ("group", "variant"):
            return self.group(field, node)
        elif field.type == "choices":
            items = value if type(value) is list else [node]
            words = [word.strip() for item in items if item.value for word in re.split(r"[,;+\n]", _text(item))]
            made = [Node(_scalar(field, word)) for word in words if word] or None
        else:
            return _like(node, _scalar(field, _text(node)))
        return _like(node, made)

    def entry(self, listing: Field, node: Node) -> Node:
        if type(node.value) is str:
            return Node(node.value.strip())  # the name of a file
        made, by = self.group(self.form.entry_field(listing, node), _like(node, node.value or {})), listing.declared.by
        return _like(node, {by: made.value[by], **made.value}) if by and by in made.value else made

    def group(self, field: Field, node: Node) -> Node:
        shorthand = field.declared.shorthand
        if type(node.value) is str and shorthand:
            return self.value(field.fields[shorthand], node)
        if type(node.value) is not dict:
            keys = ", ".join(list(field.fields)[:8])
            raise InvalidInput(node.problem(say("Expected a group of keys, such as: {keys}.", keys=keys), field.key))
        made: dict[str, Node] = {}
        for declared, child in children(field, node):
            if declared.key in made:
                raise InvalidInput(repeated_key(declared.key, made[declared.key], child))
            if self.keep_blanks or not is_blank(child):
                made[declared.key] = self.value(declared, child)
            elif declared.declared.required:
                made[declared.key] = _Speller(self.form, True).value(declared, child)
        if [key for key, child in made.items() if not is_blank(child)] == [shorthand]:
            return made[str(shorthand)]
        if field is self.form.inputs:
            made = {declared.key: made[declared.key] for declared in self.form.ordered(field) if declared.key in made}
        return _like(node, made)


def _like(node: Node, value: object) -> Node:
    return Offered(value, node.note) if isinstance(node, Offered) else Node(value, node.file, node.line, node.cell)


def _text(node: Node) -> str:
    if type(node.value) is not str:
        raise InvalidInput(node.problem(say("Found a list or a group where one value belongs.")))
    return node.value.strip()


def _scalar(field: Field, text: str) -> str:
    """What cannot be read stays as it is, for the check to report."""
    if field.type in NUMBERS:
        return _with_decimal_point(text)
    if field.declared.keep_spelling and (spelling := spelling_in(field, text)):
        return spelling
    if field.type != "text":
        with suppress(Unreadable):
            value = read_scalar(field, text)
            return ("yes" if value else "no") if type(value) is bool else str(value)
    return text


def _with_decimal_point(text: str) -> str:
    """One file's commas would make the points of another ambiguous, once both are written as one."""
    parts = split_number(text)
    if parts is None or not parts[2].decimal_comma:
        return text
    sign, digits, typed = parts
    return f"{sign}{digits.replace('.', '').replace(',', '.')} {typed.unit}".rstrip()
