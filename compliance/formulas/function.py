"""What a function of the language is. Its one definition gives its signature, its description and its code."""

import ast
from collections.abc import Callable
from functools import reduce
from typing import NamedTuple, TypeVar, cast

from compliance.formulas import kinds
from compliance.formulas.evaluation import Evaluation, Formula, Value
from compliance.formulas.kinds import Kind
from compliance.values.fields import Field
from compliance.values.quantity import Unknown, merge_unknown

MANY = 99
Typing = Callable[[list[Kind]], Kind]  # from the kinds of the arguments to that of the result
Code = TypeVar("Code", bound=Callable[..., object])


class Call(NamedTuple):
    """A call as it is written, for a function that decides how its arguments are evaluated."""

    nodes: list[ast.expr]
    named: dict[str, Formula]
    compile: Callable[[ast.expr], Formula]
    is_key: Callable[[ast.Attribute], bool]  # of an input, rather than a rule
    inputs: Field

    def arguments(self) -> list[Formula]:
        return list(map(self.compile, self.nodes))


class Function(NamedTuple):
    usage: str
    meaning: str
    arguments: tuple[int, int]
    kind: Typing
    code: Callable[..., Value]
    takes: str = "known values"  # or "values", unknown ones too; "items"; "the evaluation", then values; "the call"

    def make(self, call: Call) -> Formula:
        if self.takes == "the call":
            return cast(Formula, self.code(call))
        code, arguments = self.code, call.arguments()
        if self.takes == "the evaluation":
            return lambda cx: code(cx, *[argument(cx) for argument in arguments])
        if self.takes == "items":
            return _on_items(code, arguments)
        if self.takes == "values":
            return lambda cx: code(*[argument(cx) for argument in arguments])
        return _on_known(code, arguments)


def _on_items(code: Callable[..., Value], arguments: list[Formula]) -> Formula:
    """Several values, or one list of them."""
    if len(arguments) > 1:
        return lambda cx: code([argument(cx) for argument in arguments])
    [only] = arguments
    return lambda cx: code(items if type(items := only(cx)) is list else [items])


def _on_known(code: Callable[..., Value], arguments: list[Formula]) -> Formula:
    if len(arguments) == 1:
        [only] = arguments
        return lambda cx: value if type(value := only(cx)) is Unknown else code(value)

    def run(cx: Evaluation) -> Value:
        values = [argument(cx) for argument in arguments]
        return merge_unknown(values) if Unknown in map(type, values) else code(*values)

    return run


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
