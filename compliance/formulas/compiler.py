"""Compiles a checked formula, once, to closures."""

import ast
from collections.abc import Callable
from typing import NamedTuple

from compliance.formulas import constructs
from compliance.formulas.constructs import member
from compliance.formulas.evaluation import Evaluation, Formula, Value
from compliance.formulas.function import Call
from compliance.formulas.library import FUNCTIONS
from compliance.formulas.syntax import constant_of, name_of, rule_named_by
from compliance.values import arithmetic
from compliance.values.arithmetic import equal, negation
from compliance.values.fields import Field
from compliance.values.quantity import Quantity, Unknown, merge_unknown
from compliance.values.records import Record

MINUS_ONE = Quantity(-1)


def _contains(item: object, items: object) -> Value:
    if type(item) is Unknown or type(items) is not list:
        return merge_unknown((item, items)) or False
    return item in items or (Unknown in map(type, items) and merge_unknown(items))


_OPERATORS: dict[type, Callable[[object, object], Value]] = {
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
    ast.NotEq: lambda left, right: negation(equal(left, right)),
    ast.In: _contains,
    ast.NotIn: lambda item, items: negation(_contains(item, items)),
}


class Compiler(NamedTuple):
    inputs: Field
    rule: Callable[[str], Formula | None]  # by its name where the formula stands, `where` names included
    shared_rule: Callable[[str], Formula | None]  # by the name that it has everywhere

    def compile(self, node: ast.expr) -> Formula:
        if rule := self.rule(rule_named_by(node)):
            return rule
        match node:
            case ast.Name(id=name):
                return self._name(name)
            case ast.Attribute():
                return self._attribute(node)
            case ast.Subscript():
                return constructs.subscript(self.compile(node.value), self.compile(node.slice))
            case ast.BinOp():
                return self._operation(node.op, node.left, node.right)
            case ast.UnaryOp():
                operand = self.compile(node.operand)
                if isinstance(node.op, ast.Not):
                    return lambda cx: negation(operand(cx))
                return lambda cx: arithmetic.multiply(MINUS_ONE, operand(cx))
            case ast.Compare():
                tests = list(map(self._operation, node.ops, [node.left, *node.comparators], node.comparators))
                return tests[0] if len(tests) == 1 else constructs.junction(tests, deciding=False)
            case ast.BoolOp():
                return constructs.junction(list(map(self.compile, node.values)), isinstance(node.op, ast.Or))
            case ast.IfExp():
                return constructs.choice(self.compile(node.test), self.compile(node.body), self.compile(node.orelse))
            case ast.List():
                items = list(map(self.compile, node.elts))
                return lambda cx: [item(cx) for item in items]
            case ast.GeneratorExp() | ast.ListComp():
                return self._loops(node.elt, node.generators)
            case ast.Call():
                return self._call(node)
        constant = constant_of(node)
        return lambda cx: constant

    def _name(self, name: str) -> Formula:
        if name == "date":
            return lambda cx: cx.date
        if name in self.inputs.fields:
            return lambda cx: member(cx, cx.record, name)
        return lambda cx: cx.env[name]

    def _attribute(self, node: ast.Attribute) -> Formula:
        owner, key, rule = self.compile(node.value), node.attr, self.shared_rule(node.attr)
        if rule is None:
            return lambda cx: member(cx, owner(cx), key)

        def rule_or_key(cx: Evaluation) -> Value:
            value = owner(cx)
            if type(value) is Record and value.field is cx.record.field:
                return cx.of(value).within(cx.env, rule)
            return member(cx, value, key)

        return rule_or_key

    def _operation(self, operator: ast.AST, left_node: ast.expr, right_node: ast.expr) -> Formula:
        operate, left, right = _OPERATORS[type(operator)], self.compile(left_node), self.compile(right_node)
        if isinstance(operator, ast.Eq | ast.NotEq) and isinstance(right_node, ast.Constant):
            word, wanted = constant_of(right_node), isinstance(operator, ast.Eq)
            if not isinstance(word, Quantity | list):  # the commonest test of all needs no arithmetic
                return lambda cx: value if type(value := left(cx)) is Unknown else (value == word) is wanted
        return lambda cx: operate(left(cx), right(cx))

    def _loops(self, item: ast.expr, loops: list[ast.comprehension]) -> Formula:
        outer, *inner = loops
        tests = list(map(self.compile, outer.ifs))
        keep = constructs.junction(tests, deciding=False) if tests[1:] else next(iter(tests), None)
        body = self._loops(item, inner) if inner else self.compile(item)
        formula = constructs.loop(name_of(outer.target), self.compile(outer.iter), keep, body)
        return constructs.flattened(formula) if inner else formula

    def _call(self, node: ast.Call) -> Formula:
        named = {str(keyword.arg): self.compile(keyword.value) for keyword in node.keywords}
        if not node.args and (rule := self.rule(rule_named_by(node.func))):
            return constructs.rebound(rule, named)
        return FUNCTIONS[name_of(node.func)].make(Call(node.args, named, self.compile, self._is_key, self.inputs))

    def _is_key(self, node: ast.Attribute) -> bool:
        return not self.rule(rule_named_by(node)) and not self.shared_rule(node.attr)
