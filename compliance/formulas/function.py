"""What a function of the language is. Its one definition gives its signature, its description and its code."""

import ast
from collections.abc import Callable
from functools import reduce
from typing import NamedTuple, TypeVar

from compliance.formulas import kinds
from compliance.formulas.evaluation import Value
from compliance.formulas.kinds import Kind
from compliance.formulas.source import Source, listed
from compliance.values.fields import Field
from compliance.values.quantity import merge_unknown

MANY = 99
Typing = Callable[[list[Kind]], Kind]  # from the kinds of the arguments to that of the result
Code = TypeVar("Code", bound=Callable[..., object])


class Call(NamedTuple):
    """A call as it stands in a formula, for a function that decides how its arguments are evaluated."""

    nodes: list[ast.expr]
    named: dict[str, ast.expr]
    source: Source
    write: Callable[[ast.expr], str]  # what evaluates a node; gives the name that holds its value
    key_in: Callable[[ast.expr], str | None]  # the key, if the node is `owner.key` and names no rule
    inputs: Field

    def arguments(self) -> list[str]:
        return [self.write(node) for node in self.nodes]


class Function(NamedTuple):
    usage: str
    meaning: str
    arguments: tuple[int, int]
    kind: Typing
    code: Callable[..., Value]
    takes: str = "known values"  # or "values", unknown ones too; "items"; "the evaluation", then values; "the call"

    def write(self, call: Call) -> str:
        if self.takes == "the call":
            return str(self.code(call))
        source, arguments = call.source, call.arguments()
        if self.takes == "the evaluation":
            return source.call(self.code, "cx", *arguments)
        if self.takes == "values":
            return source.call(self.code, *arguments)
        first, each = arguments[0], listed(arguments)
        if self.takes == "items":  # several values, or one list of them
            return source.call(self.code, each if arguments[1:] else f"{first} if type({first}) is list else {each}")
        unknown = source.calling(merge_unknown, each) if arguments[1:] else first
        has_unknown = " or ".join(f"type({argument}) is Unknown" for argument in arguments)
        return source.let(f"{unknown} if {has_unknown} else {source.calling(self.code, *arguments)}")


class Functions(dict[str, Function]):
    def define(
        self, usage: str, meaning: str, kind: Typing, takes: str = "known values", arguments: tuple[int, int] = (0, 0)
    ) -> Callable[[Code], Code]:
        """Unless `arguments` says otherwise, a function takes as many as its usage shows; one on items, any number."""
        name, _, shown = usage.partition("(")
        count = shown.count(",") + 1 if shown != ")" else 0

        def register(code: Code) -> Code:
            counts = arguments if any(arguments) else (1, MANY) if takes == "items" else (count, count)
            self[name] = Function(usage, meaning, counts, kind, code, takes)  # type: ignore[arg-type]
            return code

        return register


def item_kinds(arguments: list[Kind]) -> list[Kind]:
    return [kind.item or kind for kind in arguments] if len(arguments) == 1 else arguments


def all_alike(wanted: Kind, sums_up_series: bool = False) -> Typing:
    """Values of one kind give one of that kind."""

    def kind(arguments: list[Kind]) -> Kind:
        items = item_kinds(arguments)
        found = kinds.expect(reduce(kinds.alike, items), wanted)
        return kinds.single(found) if sums_up_series and len(arguments) == 1 else kinds.spread(found, *items)

    return kind


def taking(*wanted: Kind, gives: Kind | None = None) -> Typing:
    """Gives `gives`, or else the kind of the first argument."""

    def kind(arguments: list[Kind]) -> Kind:
        checked = [kinds.expect(argument, want) for argument, want in zip(arguments, wanted, strict=False)]
        return gives or checked[0]

    return kind
