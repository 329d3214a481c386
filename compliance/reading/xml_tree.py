"""XML as elements that remember their line. Names lose their namespace, so any prefix will do."""

import re
from contextlib import suppress
from xml.etree.ElementTree import Element, ParseError, TreeBuilder

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import DefusedXMLParser

from compliance.errors import InvalidInput, Problem, say
from compliance.reading.budget import Budget
from compliance.reading.files import decode, encoding_of, unified
from compliance.reading.tree import Node

_DECLARED = re.compile(rb"""\s*<\?xml[^>]{0,80}?encoding\s*=\s*["']([\w.-]{1,40})["']""")


class XmlFile:
    """Raises InvalidInput unless the data is well-formed XML without a document type."""

    def __init__(self, data: bytes, file: str, budget: Budget) -> None:
        self.file, self.namespace = file, ""
        self._budget, self._builder, self._lines = budget, TreeBuilder(), dict[Element, int]()
        self.data, self.end, self.close = self._builder.data, self._builder.end, self._builder.close
        budget.spend(Node(None, file), size=len(data))
        text = _text_of(data, file)
        content = text.lstrip()  # the parser allows nothing before the declaration
        self._skipped = text.count("\n", 0, len(text) - len(content))
        parser = DefusedXMLParser(target=self, forbid_dtd=True)
        self._expat = parser.parser
        try:
            parser.feed(content)
            self.root: Element = parser.close()
        except DefusedXmlException:
            message = say("A document type (DOCTYPE) is not read, as it can bring in other content. Remove it.")
            raise InvalidInput(Problem(message, file, self._line())) from None
        except (ParseError, UnicodeError):
            message = say("The XML is damaged or cut short here. Check the tags, and write & as &amp; and < as &lt;.")
            raise InvalidInput(Problem(message, file, self._line())) from None

    def node(self, value: object, element: Element) -> Node:
        """A value that stands at the element's line."""
        return Node(value, self.file, self._lines[element])

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        """The parser calls this for each element."""
        namespace, _, name = tag.rpartition("}")
        if not self._lines:
            self.namespace = namespace[1:]
        line = self._lines[self._builder.start(name, attributes)] = self._line()
        self._budget.spend(Node(None, self.file, line), values=1 + len(attributes))

    def _line(self) -> int:
        return int(self._expat.CurrentLineNumber) + self._skipped


def _text_of(data: bytes, file: str) -> str:
    """In the declared encoding. A file that was saved again may no longer be in it, so its own bytes come first."""
    if not encoding_of(data) and (declared := _DECLARED.match(data)):
        with suppress(UnicodeError):
            return unified(data.decode("utf-8"))
        with suppress(LookupError, ValueError):
            if "<?xml".encode(name := declared[1].decode()) == b"<?xml":
                return unified(data.decode(name))
    return decode(data, file)


def find(within: Element, paths: str | None) -> list[Element]:
    """Each element once, however many of the paths lead to it."""
    found = (each for path in (paths.split("|") if paths else ()) for each in within.findall(path.strip()))
    return list(dict.fromkeys(found))
