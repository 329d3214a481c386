"""Compiles a checked formula, once, to closures."""

import ast
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from compliance.dossier.model import Record
from compliance.engine import access, constructs
from compliance.engine.evaluation import Evaluation, Formula
from compliance.engine.evidence import IN_DOSSIER
from compliance.engine.functions import FUNCTIONS
from compliance.rulebook.formula_checker import find_term
from compliance.rulebook.formulas import method_for, name_of
from compliance.values import arithmetic
from compliance.values.arithmetic import equal, negation, unequal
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


class Compiler:
    """`scope` is the rule whose `where` names are in reach."""

    def __init__(self, program: "Program", scope: str) -> None:
        self.program, self.scope = program, scope
        self.terms, self.inputs = program.law.checked.terms, program.law.inputs

    def compile(self, node: ast.expr) -> Formula:
        if term := find_term(self.terms, self.scope, node):
            return self.program.term(term)
        return getattr(self, method_for(type(node).__name__))(node)  # type: ignore[no-any-return]

    def _constant(self, node: ast.Constant) -> Formula:
        value = node.value
        return lambda cx: value

    def _name(self, node: ast.Name) -> Formula:
        name = node.id
        if name == "date":
            return lambda cx: cx.date
        if name in self.inputs.fields:
            return lambda cx: access.member(cx, cx.record, name)
        return lambda cx: cx.env[name]

    def _attribute(self, node: ast.Attribute) -> Formula:
        owner, key, inputs = self.compile(node.value), node.attr, self.inputs
        if key not in self.terms:
            if not isinstance(node.value, ast.Name) or find_term(self.terms, self.scope, node.value):
                return lambda cx: access.member(cx, owner(cx), key)
            name = node.value.id
            return access.key_of_input(name, key) if name in inputs.fields else access.key_of_variable(name, key)

        def rule_or_attribute(cx: Evaluation) -> Any:
            value = owner(cx)
            if type(value) is not Record or value.field is not inputs:
                return access.member(cx, value, key)
            other = cx.of(value)
            other.trail = cx.trail
            return other.within(cx.env, self.program.term(self.terms[key]))

        return rule_or_attribute

    def _subscript(self, node: ast.Subscript) -> Formula:
        return access.subscript(self.compile(node.value), self.compile(node.slice))

    def _binop(self, node: ast.BinOp) -> Formula:
        return self._operation(node.op, node.left, node.right)

    def _operation(self, operator: ast.AST, left_node: ast.expr, right_node: ast.expr) -> Formula:
        operate, left, right = _OPERATORS[type(operator)], self.compile(left_node), self.compile(right_node)
        if isinstance(right_node, ast.Constant):
            constant = right_node.value
            if operate in (equal, unequal) and not isinstance(constant, Quantity | list):
                return constructs.same_word(left, constant, wanted=operate is equal)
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
        return tests[0] if len(tests) == 1 else constructs.junction(tests, deciding=False)

    def _boolop(self, node: ast.BoolOp) -> Formula:
        return constructs.junction([self.compile(value) for value in node.values], deciding=isinstance(node.op, ast.Or))

    def _ifexp(self, node: ast.IfExp) -> Formula:
        return constructs.choice(self.compile(node.test), self.compile(node.body), self.compile(node.orelse))

    def _list(self, node: ast.List) -> Formula:
        constants = [item.value for item in node.elts if isinstance(item, ast.Constant)]
        if len(constants) == len(node.elts):
            return lambda cx: constants
        items = [self.compile(item) for item in node.elts]
        return lambda cx: [item(cx) for item in items]

    def _generatorexp(self, node: ast.GeneratorExp | ast.ListComp) -> Formula:
        formula = self.compile(node.elt)
        for depth, loop in enumerate(reversed(node.generators)):
            keep = constructs.junction([self.compile(test) for test in loop.ifs], deciding=False) if loop.ifs else None
            formula = constructs.loop(name_of(loop.target), self.compile(loop.iter), keep, formula, flatten=depth > 0)
        return formula

    _listcomp = _generatorexp

    def _call(self, node: ast.Call) -> Formula:
        named = {str(keyword.arg): self.compile(keyword.value) for keyword in node.keywords}
        if not node.args and (term := find_term(self.terms, self.scope, node.func)):
            return constructs.rebound(self.program.term(term), named)
        name = name_of(node.func)
        if name == "choices":
            words = list(self.inputs.find(name_of(node.args[0])).choices)
            return lambda cx: words
        arguments = [self.compile(argument) for argument in node.args]
        if name == "matching":
            return constructs.matching(arguments[0], named)
        if name == "entry":
            return constructs.entry(
                self.inputs.find(name_of(node.args[0])), constructs.matching(arguments[0], named), named
            )
        if name == "either":
            return constructs.either(arguments)
        if name == "each":
            is_loop = len(node.args) == 1 and isinstance(node.args[0], ast.GeneratorExp)
            return arguments[0] if is_loop else lambda cx: [argument(cx) for argument in arguments]
        if name == "given" and (given := self._given_key(node.args[0], arguments[0])):
            return given
        if in_dossier := IN_DOSSIER.get(name):
            return lambda cx: in_dossier(cx, *[argument(cx) for argument in arguments])
        function, first, last = FUNCTIONS[name], arguments[0], arguments[-1]
        if len(arguments) == 1:
            return lambda cx: function(first(cx))
        if len(arguments) == 2:
            return lambda cx: function(first(cx), last(cx))
        return lambda cx: function(*[argument(cx) for argument in arguments])

    def _given_key(self, node: ast.expr, whole: Formula) -> Formula | None:
        if not isinstance(node, ast.Attribute) or node.attr in self.terms or find_term(self.terms, self.scope, node):
            return None
        return access.given_key(self.compile(node.value), node.attr, whole)
