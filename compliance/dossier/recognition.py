"""Whether a named file is what it is named as. If not, it may be private, and no error may quote it."""

import re

from compliance.dossier.scalars import choice_in
from compliance.reading.files import encoding_of
from compliance.reading.tree import Node, fold
from compliance.values.fields import Field

DOSSIER_KEYS = ("regulation", "vehicle")


def telling_keys(field: Field) -> tuple[str, ...]:
    """The keys that mark an entry of a list, or else a dossier."""
    return (field.declared.by,) if field.declared.by else DOSSIER_KEYS


def is_recognised(tree: Node, field: Field) -> bool:
    given = {fold(key): node.value for key, node in tree.value.items()} if type(tree.value) is dict else {}
    keys = telling_keys(field)
    if all(fold(key) in given and _fits(field.fields[key], str(given[fold(key)])) for key in keys):
        return True
    known = given.keys() & {key for each in (field, *field.variants.values()) for key in each.by_spelling}
    if given.keys().isdisjoint(map(fold, keys)):  # a half-finished entry may lack even that key
        return bool(field.declared.by) and len(known) == len(given) and not known <= field.by_spelling.keys()
    return 2 * len(known) >= len(given)


def seems_recognised(data: bytes, field: Field) -> bool:
    """The same for a file that cannot be parsed: each telling key starts a line, or an item in braces."""
    text = data.decode(encoding_of(data) or "utf-8", "ignore")
    pattern = r"""(?im)(?:^|[{,])[ \t]{0,8}"?%s"? ?: *["']?([\w -]*)"""
    return all(
        any(_fits(field.fields[key], value) for value in re.findall(pattern % key, text)) for key in telling_keys(field)
    )


def _fits(field: Field, text: str) -> bool:
    return not field.choices or bool(choice_in(field, text.strip()))
