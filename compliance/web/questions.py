"""A page of the form: the boxes that a group's declaration gives, and the group that their answers give."""

import dataclasses
import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress

from compliance.authoring.form import LISTS, NUMBERS, is_blank
from compliance.authoring.spelling import split_number
from compliance.dossier.scalars import unit_for
from compliance.errors import Unreadable
from compliance.reading.tree import Node
from compliance.values.fields import Field
from compliance.web.draft import joined, member, text_of
from compliance.web.visit import VALUE

UNIT = "unit:"


@dataclasses.dataclass
class Box:
    """One input, or a group of them. What is not `is_asked` is folded away."""

    path: str
    field: Field
    is_asked: bool
    text: str = ""
    unit: str = ""
    units: dict[str, str] = dataclasses.field(default_factory=dict)  # each as it is written, with its symbol
    boxes: list["Box"] = dataclasses.field(default_factory=list)

    def leaves(self) -> Iterator["Box"]:
        if self.field.type != "group":
            yield self
        for box in self.boxes:
            yield from box.leaves()


def on_page(group: Field, path: str) -> list[Field]:
    """The top's groups and lists have pages of their own. The format's number needs no box."""
    fields = [each for each in group.fields.values() if path or each.type not in ("group", *LISTS)]
    return [each for each in fields if not (each.declared.reference and len(each.choices) == 1)]


def boxes_of(group: Field, node: Node | None, path: str, is_asked: Callable[[str], bool]) -> list[Box]:
    node, boxes = _spelt_out(group, node), []
    for declared in on_page(group, path):
        inner, child = joined(path, declared.key), member(node, declared.key)
        is_given = child is not None and not is_blank(child)
        box = Box(inner, declared, is_given or is_asked(inner) or bool(group.declared.shorthand))
        box.is_asked |= declared.type == "series"  # a recording saves typing its results
        if declared.type == "group":
            box.boxes = boxes_of(declared, child, inner, is_asked)
            box.is_asked |= any(each.is_asked for each in box.boxes)
        elif declared.type in NUMBERS:
            box.text, box.unit, box.units = _number_and_unit(text_of(child), declared)
        elif declared.type not in LISTS:
            box.text = " ".join(text_of(child).split())
        boxes.append(box)
    return boxes


def _spelt_out(group: Field, node: Node | None) -> Node | None:
    return Node({group.declared.shorthand: node}) if node and type(node.value) is str else node


def _number_and_unit(text: str, declared: Field) -> tuple[str, str, dict[str, str]]:
    """A value keeps the unit that it was typed in, and its digits. A wrong one stays whole in its box."""
    units = {unit.symbol: unit.symbol for unit in declared.units}
    parts = split_number(text) if text else None
    if parts is not None:
        sign, digits, typed = parts
        with suppress(Unreadable):
            symbol = unit_for(declared, typed.unit, text).symbol
            return sign + digits, typed.unit, {typed.unit: symbol} | {own: own for own in units if own != symbol}
    return text, declared.unit.symbol, units


def answered(group: Field, node: Node | None, path: str, sent: Mapping[str, str], drop_blanks: bool) -> Node:
    """The group with the answers that were sent. What was not changed stays as it was written."""
    node = _spelt_out(group, node)
    made: dict[str, Node] = dict(node.value or {}) if node else {}
    for declared in on_page(group, path):
        inner, old = joined(path, declared.key), member(node, declared.key)
        if declared.type == "group":
            new = answered(declared, old, inner, sent, drop_blanks)
        elif VALUE + inner in sent:
            new = Node(_typed(declared, sent[VALUE + inner].strip(), sent.get(UNIT + inner)) or None)
        else:
            continue
        if new.value and not (old and _is_same(declared, old, new)):
            made[declared.key] = new
        elif not new.value and old and (drop_blanks or not is_blank(old)):
            del made[declared.key]
    return Node(made)


def _typed(declared: Field, text: str, unit: str | None) -> str:
    """A bare number takes the unit that stood beside its box."""
    if declared.choices:  # an empty field goes before tick boxes, which send nothing when none is ticked
        return text.strip(", ")
    parts = split_number(text) if text and declared.type in NUMBERS else None
    return f"{text} {declared.unit.symbol if unit is None else unit}".strip() if parts and not parts[2].unit else text


def _is_same(declared: Field, old: Node, new: Node) -> bool:
    def plain(node: Node) -> object:
        if declared.type == "choices":
            return set(text_of(node).split(", "))
        return re.sub(r"\s+", "" if declared.type in NUMBERS else " ", text_of(node))

    return declared.type != "group" and plain(old) == plain(new)
