"""The cell of a workbook in which an input that is absent belongs."""

import re
from typing import NamedTuple

from compliance.reading.tree import Node, fold
from compliance.reading.workbook_shapes import EACH, KeyedRow, Step, is_block


class Place(NamedTuple):
    row: KeyedRow  # filled or not
    is_turned: bool


class Sheets(Node):
    """A dossier that was read from a workbook."""

    __slots__ = ("places",)
    places: list[Place]


def cell_of(tree: Node, path: str) -> str | None:
    """Of a path such as `tests[0].nox`. None if it is no workbook, or has no row for it."""
    if type(tree) is not Sheets:
        return None
    wanted: list[tuple[str, int | None, Node]] = []  # each key with its position, and the node there
    node: Node = tree
    for name, position in re.findall(r"([^.\[]+)(?:\[(\d+)\])?", path):
        if type(node) is Sheets:
            tree, wanted = node, []
        node = _member(node, name)
        if position:
            node = node.value[int(position)] if type(node.value) is list and node.value[int(position) :] else Node(None)
        wanted.append((fold(name), int(position) if position else None, node))
    for row, is_turned in tree.places:
        if len(row.steps) == len(wanted) and all(
            _fits(step, *own) for step, own in zip(row.steps, wanted, strict=True)
        ):
            return _cell(tree, row, is_turned, wanted)
    return None


def _member(node: Node, name: str) -> Node:
    members = node.value.items() if type(node.value) is dict else ()
    return next((child for key, child in members if fold(key) == fold(name)), Node(None))


def _fits(step: Step, name: str, position: int | None, node: Node) -> bool:
    if step.name != EACH and fold(step.name) != name or (step.entry is None) != (position is None):
        return False
    if step.entry and step.entry.isdigit():
        return int(step.entry) - 1 == position
    by, _, variant = (step.entry or "").partition("=")
    return not variant or fold(str(_member(node, by).value)) == fold(variant)


def _cell(tree: Sheets, row: KeyedRow, is_turned: bool, wanted: list[tuple[str, int | None, Node]]) -> str | None:
    sheet, letters = _parts(row.blank)
    if is_block(row.steps):
        entry = next(node for step, (_, _, node) in zip(row.steps, wanted, strict=True) if is_block([step]))
        if not entry.cell:
            return None
        if is_turned:
            return f"{sheet}!{letters}{entry.line}"
        letters = _parts(entry)[1]
    if at := next((at for at, step in enumerate(row.steps) if step.name == EACH), 0):
        words = [
            word for other, _ in tree.places if other.steps == row.steps[: at + 1] for word in other.values.values()
        ]
        columns = [_parts(word)[1] for word in words if fold(word.value) == wanted[at][0]]
        letters = next((own for own in columns if (len(own), own) >= (len(letters), letters)), "")
    return f"{sheet}!{letters}{row.blank.line}" if letters else None


def _parts(node: Node) -> tuple[str, str]:
    sheet, _, cell = (node.cell or "").rpartition("!")
    return sheet, cell.rstrip("0123456789")
