"""The text of one Python function, as it is being written, and the objects that it refers to.

No text of a rule or a dossier gets into it: each word, key and number is an object under a name made here.
"""

import marshal
from collections.abc import Callable, Mapping
from functools import lru_cache
from types import FunctionType
from typing import Self

from compliance.errors import Unreadable
from compliance.formulas.evaluation import Value
from compliance.values.quantity import Unknown
from compliance.values.records import Record
from compliance.values.series import Series

Compiled = Callable[..., Value]
Bytecode = dict[str, bytes]  # by the text that it was compiled from

# All that the text can name besides its own objects.
_BUILT_IN = {each.__name__: each for each in (bool, len, list, str, tuple, type, Record, Series, Unknown, Unreadable)}


class Source:
    def __init__(self, bytecode: Bytecode) -> None:
        self.bytecode = bytecode
        self.depth = 1
        self.known: dict[object, str] = {}  # locals that surely hold a value by this line, and whose trail is left
        self._known_outside: list[dict[object, str]] = []
        self._lines: list[str] = []
        self._objects: dict[str, object] = {"__builtins__": _BUILT_IN}
        self._locals = 0

    def refer(self, value: object) -> str:
        name = f"k{len(self._objects)}"
        self._objects[name] = value
        return name

    def refer_later(self, make: Callable[[], Compiled]) -> str:
        """A function that is not made until it is called; for one vehicle most never are."""
        objects = self._objects

        def first_call(*arguments: object) -> Value:
            objects[name] = function = make()
            return function(*arguments)

        name = self.refer(first_call)
        return name

    def local(self) -> str:
        self._locals += 1
        return f"v{self._locals}"

    def line(self, text: str) -> None:
        self._lines.append(" " * self.depth + text)

    def let(self, expression: str) -> str:
        self.line(f"{(name := self.local())} = {expression}")
        return name

    def calling(self, function: Callable[..., object], *arguments: str) -> str:
        return f"{self.refer(function)}({', '.join(arguments)})"

    def call(self, function: Callable[..., object], *arguments: str) -> str:
        return self.let(self.calling(function, *arguments))

    def mapping(self, values: Mapping[str, str]) -> str:
        return "{" + ", ".join(f"{self.refer(key)}: {value}" for key, value in values.items()) + "}"

    def block(self, head: str) -> Self:
        """For a `with` statement, within which the lines are indented."""
        self.line(head + ":")
        return self

    def __enter__(self) -> None:
        self._known_outside.append(self.known)
        self.known = self.known.copy()
        self.depth += 1

    def __exit__(self, *_: object) -> None:
        self.known = self._known_outside.pop()
        self.depth -= 1

    def function(self, result: str, *parameters: str) -> Compiled:
        """Its first parameter is `cx`, the evaluation."""
        text = "\n".join([f"def formula({', '.join(('cx', *parameters))}):", *self._lines, f" return {result}"])
        if text not in self.bytecode:
            self.bytecode[text] = _compiled(text)
        return FunctionType(marshal.loads(self.bytecode[text]), self._objects)


@lru_cache(maxsize=4096)
def _compiled(text: str) -> bytes:
    try:
        return marshal.dumps(compile(text, "<rule>", "exec").co_consts[0])
    except SyntaxError:  # Python allows twenty loops within each other
        raise Unreadable("The rule is nested too deep. Name some of its parts.") from None


def listed(items: list[str]) -> str:
    return f"[{', '.join(items)}]"


def tupled(items: list[str]) -> str:
    return f"({''.join(item + ', ' for item in items)})"
