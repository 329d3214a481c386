"""The tree that every reader produces. Scalars stay text, so no reader decides what a number means."""

import re
from collections.abc import Iterable
from typing import Any

from compliance.errors import Problem
from compliance.values.fields import fold as fold

MAX_POSITION = 10_000  # beyond the entries that a dossier may have


class Node:
    """`value` is text, None (left empty), a list of nodes or a mapping to nodes."""

    __slots__ = ("cell", "file", "line", "value")

    def __init__(self, value: Any, file: str = "", line: int | None = None, cell: str | None = None) -> None:
        self.value = value
        self.file = file
        self.line = line
        self.cell = cell

    def problem(self, message: str, path: str = "") -> Problem:
        return Problem(message, self.file, self.line, self.cell, path)

    def plain(self) -> Any:
        value = self.value
        if type(value) is dict:
            return {key: node.plain() for key, node in value.items()}
        return [node.plain() for node in value] if type(value) is list else value

    def children(self) -> Iterable["Node"]:
        value = self.value
        return value.values() if type(value) is dict else value if type(value) is list else ()

    def at(self, *keys: str | int) -> "Node":
        """The node down that path, or the deepest one on the way that exists."""
        node = self
        for key in keys:
            try:
                node = node.value[key] if type(node.value) in (dict, list) else node
            except (KeyError, IndexError, TypeError):
                continue
        return node


def tree_of(data: object, file: str = "") -> Node:
    """Python data as a tree. A float is taken at its shortest spelling, which is what was typed."""
    if isinstance(data, dict):
        return Node({str(key): tree_of(value, file) for key, value in data.items()}, file)
    if isinstance(data, list | tuple):
        return Node([tree_of(value, file) for value in data], file)
    if isinstance(data, bool):
        return Node("yes" if data else "no", file)
    return Node(None if data is None else str(data), file)


def with_value(tree: Node, path: str, value: Node) -> Node:
    """A copy of the tree with the value at a path such as `tests[0].nox`."""
    steps = [int(step) if step.isdigit() else step for step in re.findall(r"[^.\[\]]+", path)]
    return _with_value(tree, steps, value)


def _with_value(tree: Node, steps: list[str | int], value: Node) -> Node:
    if not steps:
        return value
    step, blank = steps[0], Node(None, value.file, value.line)
    if isinstance(step, int):
        items = list(tree.value) if type(tree.value) is list else []
        items += [blank] * (min(step, MAX_POSITION) + 1 - len(items))
        items[min(step, MAX_POSITION)] = _with_value(items[min(step, MAX_POSITION)], steps[1:], value)
        return Node(items, tree.file, tree.line)
    group = tree.value if type(tree.value) is dict else {}
    return Node(group | {step: _with_value(group.get(step, blank), steps[1:], value)}, tree.file, tree.line)
