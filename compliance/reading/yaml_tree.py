"""YAML and JSON to a tree, built from the parser's events so that the limits hold before memory is spent."""

import json
import re
from collections.abc import Callable
from typing import Any

import yaml

from compliance.errors import InvalidInput, Problem, excerpt, say
from compliance.reading.budget import MAX_PROBLEMS, Budget
from compliance.reading.files import decode
from compliance.reading.tree import Node
from compliance.watching import tick

MAX_DEPTH = 40

Event = Any  # one of the parser's ten kinds, told apart by its type

_Parser = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_EMPTY = frozenset(("", "~", "null", "Null", "NULL"))
_SURROGATES = re.compile(r"(?<!\\)\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2}", re.IGNORECASE)


def read_yaml(data: bytes, file: str, problems: list[Problem] | None = None, budget: Budget | None = None) -> Node:
    """Repeated keys go to `problems` if given, so that they are reported along with the other faults."""
    text = decode(data, file)
    if text.lstrip().startswith("{"):  # JSON's escaped surrogate pairs and leading tabs are not YAML
        text = _SURROGATES.sub(lambda pair: json.loads(f'"{pair[0]}"'), text).replace("\t", " ")
    builder = _Builder(text, file, budget or Budget())
    try:
        root = builder.document()
    except yaml.YAMLError as error:
        raise InvalidInput([*builder.repeated, _syntax_problem(error, text, file)]) from None
    if problems is not None:
        problems.extend(builder.repeated)
    elif builder.repeated:
        raise InvalidInput(builder.repeated)
    return root


class _Builder:
    def __init__(self, text: str, file: str, budget: Budget) -> None:
        self.text, self.file, self.budget = text, file, budget
        self.anchors: dict[str, tuple[Node, int, int, int]] = {}  # each with its values, characters and height
        self.deepest = 0
        self.repeated: list[Problem] = []

    def document(self) -> Node:
        self.next: Callable[[], Event] = _Parser(self.text).get_event
        documents = []
        while type(event := self.next()) is not yaml.StreamEndEvent:
            if type(event) is yaml.DocumentStartEvent and (node := self.node(self.next(), 0)).value is not None:
                documents.append(node)
        if len(documents) > 1:
            raise InvalidInput(documents[1].problem(say("A second document starts here. Keep one to a file.")))
        return documents[0] if documents else Node(None, self.file, 1)

    def node(self, event: Event, depth: int) -> Node:
        kind, budget = type(event), self.budget
        node = Node(None, self.file, event.start_mark.line + 1)
        if kind is yaml.AliasEvent:
            return self.alias(event.anchor, node, depth)
        values, characters = budget.values, budget.characters
        budget.spend(node, values=1, characters=len(getattr(event, "value", "")))
        if kind is yaml.ScalarEvent:
            if event.style or event.value not in _EMPTY:
                node.value = event.value
        else:
            tick()
            self.descend(node, depth + 1)
            node.value = self.mapping(depth + 1) if kind is yaml.MappingStartEvent else self.sequence(depth + 1)
        if event.anchor:
            spent = (budget.values - values, budget.characters - characters)
            self.anchors[event.anchor] = (node, *spent, self.deepest - depth)
        return node

    def alias(self, name: str, here: Node, depth: int) -> Node:
        if name not in self.anchors:
            raise InvalidInput(here.problem(say("The alias *{name} has no anchor before it.", name=excerpt(name))))
        node, values, characters, height = self.anchors[name]
        self.descend(here, depth + height)
        self.budget.spend(here, values=values, characters=characters)
        return Node(node.value, node.file, node.line)

    def descend(self, here: Node, depth: int) -> None:
        self.deepest = max(self.deepest, depth)
        if depth > MAX_DEPTH:
            raise InvalidInput(here.problem(say("The nesting is deeper than {limit} levels.", limit=MAX_DEPTH)))

    def sequence(self, depth: int) -> list[Node]:
        items = []
        while type(event := self.next()) is not yaml.SequenceEndEvent:
            items.append(self.node(event, depth))
        return items

    def mapping(self, depth: int) -> dict[str, Node]:
        items: dict[str, Node] = {}
        last: Event = None
        last_key = ""
        while type(key := self.next()) is not yaml.MappingEndEvent:
            if not hasattr(key, "value"):
                raise InvalidInput(Problem(say("A key must be plain text."), self.file, key.start_mark.line + 1))
            event, name = self.next(), key.value
            kind = type(event)
            if kind is yaml.ScalarEvent and not event.anchor and (text := event.value) not in _EMPTY:
                node = Node(text, self.file, event.start_mark.line + 1)  # as `node` would, for most of a file
                self.budget.spend(node, 0, 1, len(name) + len(text))
            else:
                node = self.node(event, depth)
                node.line = node.line if type(node.value) is str else key.start_mark.line + 1
                self.budget.spend(node, characters=len(name))
            if node.value is None and _after_decimal_comma(last, key):
                items[last_key].value += "," + name
            elif name not in items:
                items[name] = node
                last, last_key = event, name
            elif len(self.repeated) <= MAX_PROBLEMS:
                self.repeated.append(repeated_key(name, items[name], node))
        return _merged(items) if "<<" in items else items


def repeated_key(key: str, first: Node, second: Node) -> Problem:
    place = first.cell or say("line {line}", line=first.line)
    return second.problem(say("The key '{key}' is given twice (also at {place}).", key=excerpt(key), place=place))


def _after_decimal_comma(value: Event, key: Event) -> bool:
    """Inside braces, YAML splits `{a: 12,5 g}` into `a: 12` and a key `5 g`."""
    return (
        hasattr(value, "value")
        and value.value[-1:].isdigit()
        and key.value[:1].isdigit()
        and key.start_mark.index == value.end_mark.index + 1
        and key.start_mark.line == value.end_mark.line
    )


def _merged(items: dict[str, Node]) -> dict[str, Node]:
    merge = items.pop("<<")
    merged: dict[str, Node] = {}
    for source in reversed(merge.value) if type(merge.value) is list else [merge]:
        if type(source.value) is not dict:
            raise InvalidInput(merge.problem(say("'<<' must name a group of keys.")))
        merged |= source.value
    return merged | items


def _syntax_problem(error: yaml.YAMLError, text: str, file: str) -> Problem:
    mark, opened = getattr(error, "problem_mark", None), getattr(error, "context_mark", None)
    lines = text.split("\n")
    before = text.encode()[: getattr(error, "position", 0)]
    line = min(mark.line + 1 if mark else before.count(b"\n") + 1, len(lines))
    first = opened.line if opened else line - 1
    hint = ""
    if "\t" in lines[line - 1]:
        hint = say(" Indent with spaces, not tabs.")
    elif any(re.search(r"\{[^}]* #", near) for near in lines[first:line]):
        hint = say(" Inside braces ' #' starts a comment: put the value in quotes.")
    elif "\u00a0" in lines[line - 1]:
        hint = say(" The line holds a non-breaking space; retype its spaces.")
    elif lines[line - 1].count(": ") > 1:
        hint = say(" Put text that holds a colon in quotes.")
    message = say(
        "This is not valid YAML ({reason}) near '{found}'.{hint}",
        reason=getattr(error, "problem", None) or getattr(error, "reason", ""),
        found=excerpt(lines[line - 1].strip()),
        hint=hint,
    )
    return Problem(message, file, line)
