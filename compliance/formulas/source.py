"""The text of one Python function, as it is being written, and the objects that it refers to.

No text of a rule or a dossier gets into it: each word, key and number is an object under a name made here.
"""

from collections.abc import Callable, Mapping
from functools import lru_cache
from types import CodeType, FunctionType
from typing import Self

from compliance.errors import Unreadable
from compliance.formulas.evaluation import Value
from compliance.values.quantity import Unknown
from compliance.values.records import Record
from compliance.values.series import Series

Compiled = Callable[..., Value]

# All that the text can name besides its own objects.
BUILT_IN = {each.__name__: each for each in (bool, len, list, str, tuple, type, Record, Series, Unknown, Unreadable)}


class Later:
    """Stands among the `objects` for a function that is not made until it is called; for one vehicle most never are."""

    def __init__(self, objects: dict[str, object], name: str, make: Callable[..., Compiled], *of: object) -> None:
        self.objects, self.name, self.make, self.of = objects, name, make, of

    def __call__(self, *arguments: object) -> Value:
        self.objects[self.name] = function = self.make(*self.of)
        return function(*arguments)


class Source:
    def __init__(self) -> None:
        self.depth = 1
        self.known: dict[object, str] = {}  # locals that surely hold a value by this line, and whose trail is left
        self.truths: set[str] = set()  # locals that surely hold yes or no, and so nothing unknown
        self._known_outside: list[dict[object, str]] = []
        self._lines: list[str] = []
        self._objects: dict[str, object] = {"__builtins__": BUILT_IN}
        self._locals = 0

    def refer(self, value: object) -> str:
        name = f"k{len(self._objects)}"
        self._objects[name] = value
        return name

    def refer_later(self, make: Callable[..., Compiled], *of: object) -> str:
        name = self.refer(None)
        self._objects[name] = Later(self._objects, name, make, *of)
        return name

    def local(self) -> str:
        self._locals += 1
        return f"v{self._locals}"

    def line(self, text: str) -> None:
        self._lines.append(" " * self.depth + text)

    def let(self, expression: str) -> str:
        self.line(f"{(name := self.local())} = {expression}")
        return name

    def truth(self, expression: str) -> str:
        self.truths.add(name := self.let(expression))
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
        return FunctionType(_compiled(text).replace(), self._objects)  # Python tunes each copy to its own objects


@lru_cache(maxsize=4096)
def _compiled(text: str) -> CodeType:
    try:
        code: CodeType = compile(text, "<rule>", "exec").co_consts[0]
    except SyntaxError:  # Python allows twenty loops within each other
        raise Unreadable("The rule is nested too deep. Name some of its parts.") from None
    return code


def listed(items: list[str]) -> str:
    return f"[{', '.join(items)}]"


def tupled(items: list[str]) -> str:
    return f"({''.join(item + ', ' for item in items)})"
