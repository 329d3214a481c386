"""Compiles a checked formula, once, to closures."""

import ast
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from compliance.dossier.model import Record
from compliance.engine.evaluation import Evaluation, Formula, Row
from compliance.engine.functions import FUNCTIONS, is_given
from compliance.errors import Unreadable
from compliance.rulebook.formula_checker import find_term
from compliance.rulebook.inputs import Field
from compliance.values import arithmetic
from compliance.values.arithmetic import equal, negation, truth, unequal
from compliance.values.quantity import Quantity, Unknown, merge_unknown

if TYPE_CHECKING:
    from compliance.engine.program import Program


def _contains(item: Any, items: Any) -> Any:
    if type(item) is Unknown or type(items) is Unknown:
        return merge_unknown((item, items))
    return item in items or (Unknown in map(type, items) and merge_unknown(items))


_OPERATORS: dict[type, Callable[[Any, Any], Any]] = {
    ast.Add: arithmetic.add,
    ast.Sub: arithmetic.subtract,
    ast.Mult: arithmetic.multiply,
    ast.Div: arithmetic.divide,
    ast.Pow: arithmetic.power,
    ast.Lt: arithmetic.below,
    ast.LtE: arithmetic.at_most,
    ast.Gt: arithmetic.above,
    ast.GtE: arithmetic.at_least,
    ast.Eq: equal,
    ast.NotEq: unequal,
    ast.In: _contains,
    ast.NotIn: lambda item, items: negation(_contains(item, items)),
}


def member(cx: Evaluation, owner: Any, key: str) -> Any:
    kind = type(owner)
    if kind is Record:
        return owner.get(key)
    if kind is Row:
        if constant := owner.constants.get(key):
            cx.trail |= constant[1]
            return constant[0]
        cell = owner.cells.get(key)
        return cell and cx.within(owner.env, cell)
    if kind is Unknown:
        return owner
    raise Unreadable(f"There is nothing here to take '{key}' from.")


class Compiler:
    """`scope` is the rule whose `where` names are in reach."""

    def __init__(self, program: "Program", scope: str) -> None:
        self.program, self.scope = program, scope
        self.terms, self.inputs = program.law.checked.terms, program.law.inputs

    def compile(self, node: ast.expr) -> Formula:
        if term := find_term(self.terms, self.scope, node):
            return self.program.term(term)
        return getattr(self, "_" + type(node).__name__.lower())(node)  # type: ignore[no-any-return]

    def _constant(self, node: ast.Constant) -> Formula:
        value = node.value
        return lambda cx: value

    def _name(self, node: ast.Name) -> Formula:
        name = node.id
        if name == "date":
            return lambda cx: cx.date
        if name in self.inputs.fields:
            return lambda cx: cx.record.get(name)
        return lambda cx: cx.env[name]

    def _attribute(self, node: ast.Attribute) -> Formula:
        owner, key, inputs = self.compile(node.value), node.attr, self.inputs
        if key not in self.terms:
            variable = getattr(node.value, "id", None)
            if variable in inputs.fields or find_term(self.terms, self.scope, node.value):
                variable = None

            def attribute(cx: Evaluation) -> Any:
                value = cx.env[variable] if variable else owner(cx)
                if type(value) is Record:
                    found = value.values.get(key)
                    return value.get(key) if found is None else found
                return member(cx, value, key)

            return attribute

        def rule_or_attribute(cx: Evaluation) -> Any:
            value = owner(cx)
            if type(value) is not Record or value.field is not inputs:
                return member(cx, value, key)
            other = cx.of(value)
            other.trail = cx.trail
            return other.within(cx.env, self.program.term(self.terms[key]))

        return rule_or_attribute

    def _subscript(self, node: ast.Subscript) -> Formula:
        owner, key = self.compile(node.value), self.compile(node.slice)

        def subscript(cx: Evaluation) -> Any:
            name = key(cx)
            return member(cx, owner(cx), name) if type(name) is str else name

        return subscript

    def _binop(self, node: ast.BinOp) -> Formula:
        return self._operation(node.op, node.left, node.right)

    def _operation(self, operator: ast.AST, left_node: ast.expr, right_node: ast.expr) -> Formula:
        operate, left, right = _OPERATORS[type(operator)], self.compile(left_node), self.compile(right_node)
        if isinstance(right_node, ast.Constant):
            constant = right_node.value
            return lambda cx: operate(left(cx), constant)
        return lambda cx: operate(left(cx), right(cx))

    def _unaryop(self, node: ast.UnaryOp) -> Formula:
        operand, minus_one = self.compile(node.operand), Quantity(-1)
        if isinstance(node.op, ast.Not):
            return lambda cx: negation(operand(cx))
        return lambda cx: arithmetic.multiply(minus_one, operand(cx))

    def _compare(self, node: ast.Compare) -> Formula:
        sides = [node.left, *node.comparators]
        tests = [self._operation(operator, sides[at], sides[at + 1]) for at, operator in enumerate(node.ops)]
        return tests[0] if len(tests) == 1 else _junction(tests, deciding=False)

    def _boolop(self, node: ast.BoolOp) -> Formula:
        return _junction([self.compile(value) for value in node.values], deciding=isinstance(node.op, ast.Or))

    def _ifexp(self, node: ast.IfExp) -> Formula:
        test, body, orelse = self.compile(node.test), self.compile(node.body), self.compile(node.orelse)

        def choose(cx: Evaluation) -> Any:
            holds = test(cx)
            if holds is True:
                return body(cx)
            return holds if type(holds) is Unknown else truth(holds) or orelse(cx)

        return choose

    def _list(self, node: ast.List) -> Formula:
        items = [self.compile(item) for item in node.elts]
        return lambda cx: [item(cx) for item in items]

    def _generatorexp(self, node: ast.GeneratorExp | ast.ListComp) -> Formula:
        formula = self.compile(node.elt)
        for depth, loop in enumerate(reversed(node.generators)):
            keep = _junction([self.compile(test) for test in loop.ifs], deciding=False) if loop.ifs else None
            formula = _loop(ast.unparse(loop.target), self.compile(loop.iter), keep, formula, flatten=depth > 0)
        return formula

    _listcomp = _generatorexp

    def _call(self, node: ast.Call) -> Formula:
        named = {str(keyword.arg): self.compile(keyword.value) for keyword in node.keywords}
        if not node.args and (term := find_term(self.terms, self.scope, node.func)):
            return _rebound(self.program.term(term), named)
        name = ast.unparse(node.func)
        if name == "choices":
            words = list(self.inputs.find(ast.unparse(node.args[0])).choices)
            return lambda cx: words
        arguments = [self.compile(argument) for argument in node.args]
        if name == "matching":
            return _matching(arguments[0], named)
        if name == "entry":
            return _entry(self.inputs.find(ast.unparse(node.args[0])), _matching(arguments[0], named), named)
        if name == "either":
            return _either(arguments)
        if name == "each":
            is_loop = len(node.args) == 1 and isinstance(node.args[0], ast.GeneratorExp)
            return arguments[0] if is_loop else lambda cx: [argument(cx) for argument in arguments]
        function, only = FUNCTIONS[name], arguments[0]
        if name == "given" and isinstance(node.args[0], ast.Attribute) and node.args[0].attr not in self.terms:
            return _given(
                self.compile(node.args[0].value) if not find_term(self.terms, self.scope, node.args[0]) else None,
                node.args[0].attr,
                only,
            )
        if len(arguments) == 1:
            return lambda cx: function(only(cx))
        return lambda cx: function(*[argument(cx) for argument in arguments])


def _junction(parts: list[Formula], deciding: bool) -> Formula:
    """`or` (one yes decides) or `and` (one no decides). It is unknown only if no part decides it."""

    def junction(cx: Evaluation) -> Any:
        unknown = None
        for part in parts:
            value = part(cx)
            if value is deciding:
                return deciding
            if type(value) is not bool:
                unknown = merge_unknown((unknown, value if type(value) is Unknown else truth(value)))
        return unknown or not deciding

    return junction


def _loop(name: str, source: Formula, keep: Formula | None, body: Formula, flatten: bool) -> Formula:
    def loop(cx: Evaluation) -> Any:
        items = source(cx)
        if type(items) is not list:
            return [] if items is None else items
        outer, unknown = cx.env, []
        values: list[Any] = []
        for item in items:
            cx.env = {**outer, name: item}
            kept = item if type(item) is Unknown and keep else True if keep is None else keep(cx)
            if type(kept) is Unknown:
                unknown.append(kept)
            elif kept is True or truth(kept):
                values.append(item if type(item) is Unknown else body(cx))
        cx.env = outer
        if flatten:
            return merge_unknown(unknown + values) or [item for inner in values for item in inner]
        return merge_unknown(unknown) if unknown else values

    return loop


def _rebound(formula: Formula, named: dict[str, Formula]) -> Formula:
    def rebound(cx: Evaluation) -> Any:
        given = {name: value(cx) for name, value in named.items()}
        for value in given.values():
            if type(value) is Unknown:
                return merge_unknown(given.values())
        return cx.within(cx.env | given, formula)

    return rebound


def _matching(source: Formula, named: dict[str, Formula]) -> Formula:
    keys, wanted = tuple(named), list(named.values())

    def matching(cx: Evaluation) -> Any:
        entries, values = source(cx), tuple([value(cx) for value in wanted])
        if type(entries) is not list or not entries:
            return entries
        index = cx.memo.get((id(entries), keys))
        if index is None:  # the index holds the list too, which keeps its id from being used again
            index = cx.memo[id(entries), keys] = {None: entries}
            for entry in entries:
                index.setdefault(tuple(map(entry.values.get, keys)), []).append(entry)
        return index.get(values) or merge_unknown(values) or []

    return matching


def _given(owner: Formula | None, key: str, whole: Formula) -> Formula:
    """`given(run.nox)`, without making the unknown that an absent key gives."""

    def given(cx: Evaluation) -> bool:
        group = owner and owner(cx)
        return key in group.values if type(group) is Record else is_given(whole(cx))

    return given


def _entry(field: Field, matching: Formula, named: dict[str, Formula]) -> Formula:
    def entry(cx: Evaluation) -> Any:
        found = matching(cx)
        if found:
            return found[0] if type(found) is list else found
        keys = {key: value(cx) for key, value in named.items()}
        path = f"{cx.record.path}{field.key}[{', '.join(map(str, keys.values()))}]."
        return Record(field.variants.get(keys.get(field.declared.by or "", ""), field), path, {})

    return entry


def _either(options: list[Formula]) -> Formula:
    """Options passed over leave nothing in the trail."""

    def either(cx: Evaluation) -> Any:
        outer = cx.trail
        for option in options:
            cx.trail = {}
            value = option(cx)
            if is_given(value):
                break
        outer.update(cx.trail)
        cx.trail = outer
        return value

    return either
