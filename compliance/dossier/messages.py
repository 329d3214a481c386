"""An XML message as a dossier's tree, by the mapping that the rules hold."""

import re
from collections.abc import Iterator
from decimal import Decimal
from typing import NoReturn
from xml.etree.ElementTree import Element

from compliance.errors import InvalidInput, Problem, excerpt, say
from compliance.reading.budget import Budget
from compliance.reading.tree import Node
from compliance.reading.xml_tree import XmlFile, find
from compliance.rulebook.messages import Message, Reading

MAX_CODE = 200  # characters; no code is longer, and patterns stay quick
MAX_NAMED = 20
_DECIMAL = re.compile(r"[0-9]{1,15}(\.[0-9]{1,9})?")


def read_message(
    data: bytes, file: str, messages: list[Message], problems: list[Problem], budget: Budget
) -> tuple[Node, list[str]]:
    """The tree, and what the report is to say of the file."""
    if not messages:
        raise InvalidInput(Problem(say("This is an XML file, and these rules hold no mapping to read one."), file))
    xml = XmlFile(data, file, budget)
    message = next((each for each in messages if next(xml.root.iter(each.root), None) is not None), None)
    reader = _Reader(xml, problems)
    if message is None:
        allowed = ", ".join(each.root for each in messages)
        reader.refuse(
            xml.root, say("Found <{found}>. Allowed: {allowed}.", found=excerpt(xml.root.tag), allowed=allowed)
        )
    subject = reader.subject(message)
    tree = reader.group(message.read, subject)
    unread = [each for each in find(subject, message.results) if each not in reader.read]
    names = ", ".join(f"{excerpt(each.tag)} ({xml.node(None, each).line})" for each in unread[:MAX_NAMED])
    passed_over = say("These elements were not judged (line in brackets): {names}", names=names)
    return tree, [*message.notices, *([passed_over] if unread else [])]


class _Reader:
    def __init__(self, xml: XmlFile, problems: list[Problem]) -> None:
        self.xml, self.problems = xml, problems
        self.read: set[Element] = set()
        self.pack = ""

    def refuse(self, element: Element, message: str) -> NoReturn:
        raise InvalidInput(self.xml.node(None, element).problem(message))

    def subject(self, message: Message) -> Element:
        root, subjects = self.xml.root, list(self.xml.root.iter(message.subject))
        if len(subjects) > 1:
            text = say("The file describes {count} vehicles. Give each a file of its own.", count=len(subjects))
            self.refuse(subjects[1], text)
        if root.tag != message.root:
            self.refuse(
                root, say("Found <{found}>. Allowed: {allowed}.", found=excerpt(root.tag), allowed=message.root)
            )
        for reading in message.requires:
            self.value(reading, root)
        if self.xml.namespace not in ("", message.namespace):
            found, own = excerpt(self.xml.namespace, MAX_CODE), message.namespace
            self.refuse(
                root, say("The namespace {found} is that of another version. Allowed: {own}.", found=found, own=own)
            )
        if not subjects:
            self.refuse(root, say("The element <{name}> is needed.", name=message.subject))
        return subjects[0]

    def group(self, readings: dict[str, Reading], within: Element) -> Node:
        tree = self.xml.node({}, within)
        for path, reading in readings.items():
            if reading.pack in (None, self.pack) and (node := self.value(reading, within)):
                *outer, last = path.split(".")
                group = tree
                for key in outer:
                    group = group.value.setdefault(key, Node({}, node.file, node.line))
                group.value[last] = node
                self.pack = node.value if path == "regulation" else self.pack
        return tree

    def value(self, reading: Reading, within: Element) -> Node | None:
        if reading.value is not None:
            return self.xml.node(reading.value, within)
        elements = find(within, reading.at)
        nodes = (
            (self.group(reading.entries, each) for each in elements)
            if reading.entries
            else self.scalars(reading, elements)
        )
        distinct: dict[str, Node] = {}
        for node in nodes:
            distinct.setdefault(repr(node.plain()), node)
        if not distinct:
            other = next(filter(None, (self.value(each, within) for each in reading.otherwise)), None)
            if other is None and reading.needed:
                self.refuse(within, say(reading.say or "{found}", found=say("nothing")))
            return other
        first, *others = distinct.values()
        if reading.all or reading.entries:
            return Node([first, *others], first.file, first.line)
        if others:
            message = say("This differs from line {line}, and only one value belongs here.", line=first.line)
            self.problems.append(others[0].problem(message, elements[0].tag))
        exponent = self.value(Reading(at=reading.exponent), within) if reading.exponent else None
        if exponent and first.value.strip("0."):  # zero has no power of ten
            first.value += f"e{exponent.value}"
        if reading.plus:
            if not _DECIMAL.fullmatch(first.value):
                return None
            first.value = str(Decimal(first.value) + reading.plus)
        first.value += f" {reading.unit}" if reading.unit else ""
        return first

    def scalars(self, reading: Reading, elements: list[Element]) -> Iterator[Node]:
        for element in elements:
            self.read.add(element)
            if len(element):
                self.refuse(element, say("Found a list or a group where one value belongs."))
            text = " ".join((element.text or "").split())
            if text and reading.codes:
                text = self.decoded(reading, text, element)
            if text:
                yield self.xml.node(text, element)

    def decoded(self, reading: Reading, code: str, element: Element) -> str:
        for pattern, value in reading.codes.items():
            if match := re.fullmatch(pattern, code[:MAX_CODE], re.IGNORECASE):
                return "" if value == "-" else match.expand(value)
        found, allowed = f"'{excerpt(code)}'", ", ".join(reading.codes).replace("|", ", ")
        if reading.say:
            self.refuse(element, say(reading.say, found=found))
        message = say("Found the code {found}. The rules can read: {allowed}.", found=found, allowed=allowed)
        raise InvalidInput(self.xml.node(None, element).problem(message, element.tag))
