"""What would make the mapping of a message fail only once a file is read."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from compliance.errors import Problem
from compliance.reading.tree import Node
from compliance.reading.xml_tree import find


def unusable_parts(node: Node, key: str = "") -> Iterator[Problem]:
    try:
        if key in ("at", "exponent", "results"):
            find(Element(""), node.value)
        elif key == "say":
            node.value.format(found="")
        elif key == "codes":
            for pattern, value in node.plain().items():
                re.sub(pattern, value, "")
    except (SyntaxError, LookupError, TypeError, ValueError, AttributeError, re.error) as error:
        yield node.problem(f"'{key}' cannot be used: {error}.")
    for name, child in node.value.items() if type(node.value) is dict else (("", each) for each in node.children()):
        yield from unusable_parts(child, "" if key in ("read", "entries", "codes") else name)
