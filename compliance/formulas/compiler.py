"""Writes a checked formula as the statements of a Python function. A variable of the rules is a local of that function.

Each method writes what evaluates a construct, and gives the name that then holds its value.
"""

import ast
from collections.abc import Callable, Iterable
from contextlib import nullcontext
from typing import NamedTuple

from compliance.formulas import constructs
from compliance.formulas.constructs import member
from compliance.formulas.function import Call
from compliance.formulas.library import FUNCTIONS
from compliance.formulas.source import Source, listed
from compliance.formulas.syntax import constant_of, name_of, rule_named_by
from compliance.values import arithmetic
from compliance.values.arithmetic import contains, equal, negation
from compliance.values.fields import Field
from compliance.values.quantity import Quantity, merge_unknown
from compliance.watching import tick

MINUS_ONE = Quantity(-1)
MAX_DEPTH = 10  # of blocks. What lies deeper gets a function of its own, as Python limits them.

Use = Callable[["Compiler"], str]  # writes what gives a rule's value

OPERATORS: dict[type, Callable[[object, object], object]] = {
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
    ast.NotEq: equal,
    ast.In: contains,
    ast.NotIn: contains,
}


class Compiler(NamedTuple):
    source: Source
    variables: dict[str, str]  # the local that holds each; any other is in `cx.env`
    inputs: Field
    rule: Callable[[str], Use | None]  # by its name where the formula stands, `where` names included
    shared_rule: Callable[[str], Use | None]  # by the name that it has everywhere

    def binding(self, variables: dict[str, str]) -> "Compiler":
        return Compiler(self.source, self.variables | variables, self.inputs, self.rule, self.shared_rule)

    def variable(self, name: str) -> str:
        source = self.source
        if name not in self.variables and name not in source.known:
            source.known[name] = source.let(f"cx.env[{source.refer(name)}]")
        return self.variables.get(name) or source.known[name]

    def write(self, node: ast.expr) -> str:
        if isinstance(node, ast.Constant):
            return self.source.refer(constant_of(node))
        if use := self.rule(rule_named_by(node)):
            return use(self)
        return self._apart(node) if self.source.depth > MAX_DEPTH else self._construct(node)

    def _construct(self, node: ast.expr) -> str:
        match node:
            case ast.Name(id=name):
                return self._name(name)
            case ast.Call():
                return self._call(node)
            case ast.Attribute():
                return self._attribute(node)
            case ast.Subscript():
                return self._subscript(node)
            case ast.BinOp():
                return self._operation(node.op, node.left, node.right)
            case ast.UnaryOp(op=ast.Not()):
                return self._negation(self.write(node.operand))
            case ast.UnaryOp():
                return self.source.call(arithmetic.multiply, self.source.refer(MINUS_ONE), self.write(node.operand))
            case ast.Compare(ops=[operator]):
                return self._operation(operator, node.left, node.comparators[0])
            case ast.Compare():
                links = zip([node.left, *node.comparators], node.ops, node.comparators, strict=False)
                return self._junction((ast.Compare(left, [sign], [right]) for left, sign, right in links), False)
            case ast.BoolOp():
                return self._junction(node.values, isinstance(node.op, ast.Or))
            case ast.IfExp():
                return self._choice(node)
            case ast.List(elts=items) if _are_words(node):
                return self.source.refer(list(map(constant_of, items)))
            case ast.List():
                return self.source.let(listed([self.write(item) for item in node.elts]))
        assert isinstance(node, ast.GeneratorExp | ast.ListComp)
        return self._loops(node.elt, node.generators)

    def _apart(self, node: ast.expr) -> str:
        source = Source()
        inner = self._replace(source=source, variables={name: source.local() for name in self.variables})
        function = source.function(inner.write(node), *inner.variables.values())
        return self.source.call(function, "cx", *self.variables.values())

    def _name(self, name: str) -> str:
        if name == "date":
            return self.source.let("cx.date")
        if name not in self.inputs.fields:
            return self.variable(name)
        key = self.source.refer(name)
        if self.inputs.fields[name].fields:  # what counts as read is the keys within it
            return self.source.let(f"cx.record.values.get({key}) or cx.record.get({key})")
        return self.source.call(member, "cx", "cx.record", key)

    def _attribute(self, node: ast.Attribute) -> str:
        source, owner, use = self.source, self.write(node.value), self.shared_rule(node.attr)
        key = source.calling(member, "cx", owner, source.refer(node.attr))
        if use is None:
            return source.let(key)
        result = source.local()
        with source.block(f"if type({owner}) is Record and {owner}.field is cx.record.field"):
            own, source.known = source.let("cx"), {}
            source.line(f"cx = {own}.of({owner})")
            source.line(f"{result} = {use(self)}")
            source.line(f"cx = {own}")
        source.line(f"else: {result} = {key}")
        return result

    def _subscript(self, node: ast.Subscript) -> str:
        """`run[pollutant]`, or the values of a series where a condition holds."""
        source = self.source
        key = source.let(self.write(node.slice))
        with source.block(f"if type({key}) is str or type({key}) is Series or type({key}) is bool"):
            owner = self.write(node.value)
            by_key, where = source.calling(member, "cx", owner, key), source.calling(constructs.selected, owner, key)
            source.line(f"{key} = {by_key} if type({key}) is str else {where}")
        return key

    def _negation(self, value: str) -> str:
        if value in self.source.truths:
            return self.source.truth(f"not {value}")
        return self.source.let(f"not {value} if type({value}) is bool else {self.source.calling(negation, value)}")

    def _operation(self, operator: ast.AST, left_node: ast.expr, right_node: ast.expr) -> str:
        source, left, right = self.source, self.write(left_node), self.write(right_node)
        if isinstance(operator, ast.Eq | ast.NotEq) and _is_word(right_node):  # the commonest test needs no arithmetic
            sign = "==" if isinstance(operator, ast.Eq) else "!="
            return source.let(f"{left} if type({left}) is Unknown else {left} {sign} {right}")
        general = source.calling(OPERATORS[type(operator)], left, right)
        if isinstance(operator, ast.In | ast.NotIn) and _are_words(right_node):
            general = f"{left} in {right} if type({left}) is str else {general}"
        elif isinstance(operator, ast.Eq | ast.NotEq) and not isinstance(right_node, ast.Constant):
            general = f"{left} == {right} if type({left}) is str and type({right}) is str else {general}"
        result = source.let(general)
        return self._negation(result) if isinstance(operator, ast.NotEq | ast.NotIn) else result

    def _junction(self, parts: Iterable[ast.expr], deciding: bool) -> str:
        """`or` (one yes decides) or `and` (one no decides)."""
        source, (first, *others) = self.source, parts
        result = source.let(value := self.write(first))
        is_sure = value in source.truths
        with source.block(f"if {result} is not {deciding}"):
            for position, part in enumerate(others):
                is_open = f"{result} is not {deciding}"
                is_open += "" if is_sure else f" and (type({result}) is not tuple or {result}[-1] is not {deciding})"
                with source.block(f"if {is_open}") if position else nullcontext():
                    value = self.write(part)
                    pending = source.calling(constructs.pending, result, value, str(deciding))
                    source.line(
                        f"{result} = {value}" + ("" if is_sure else f" if {result} is {not deciding} else {pending}")
                    )
                is_sure &= value in source.truths
            if is_sure:
                source.truths.add(result)
            else:
                settled = source.calling(constructs.settled, result, str(deciding))
                source.line(f"if type({result}) is not bool: {result} = {settled}")
        return result

    def _choice(self, node: ast.IfExp) -> str:
        """A series of conditions needs both branches."""
        source, test = self.source, self.write(node.test)
        if test in source.truths:
            result = source.local()
            for head, branch in ((f"if {test}", node.body), ("else", node.orelse)):
                with source.block(head):
                    source.line(f"{result} = {self.write(branch)}")
            return result
        body, orelse = source.let("None"), source.let("None")
        for holds, result, branch in ((True, body, node.body), (False, orelse, node.orelse)):
            with source.block(f"if {test} is {holds} or type({test}) is Series"):
                source.line(f"{result} = {self.write(branch)}")
        chosen = source.calling(constructs.chosen, test, body, orelse)
        return source.let(f"{body} if {test} is True else {orelse} if {test} is False else {chosen}")

    def _loops(self, item: ast.expr, loops: list[ast.comprehension]) -> str:
        """`item for name in items if keep`. It is unknown if it cannot be told which items to keep."""
        source, (loop, *inner) = self.source, loops
        items, each = self.write(loop.iter), source.local()
        result, body = source.let(items), self.binding({name_of(loop.target): each})
        with source.block(f"if type({items}) is list and {items}"):
            source.line(f"{result} = []")
            unknown = source.let("[]") if loop.ifs else result
            with source.block(f"for {each} in {items}"):
                source.line(f"if type({each}) is Unknown: {unknown}.append({each}); continue")
                if loop.ifs:
                    body._keep(loop.ifs, unknown)
                source.line(f"{result}.append({body.write(ast.GeneratorExp(item, inner) if inner else item)})")
            source.line(f"if len({items}) > 100: {source.calling(tick)}")
            if loop.ifs:
                source.line(f"if {unknown}: {result} = {source.calling(merge_unknown, unknown)}")
        source.line(f"elif {items} is None: {result} = []")
        return source.call(constructs.flattened, result) if inner else result

    def _keep(self, tests: list[ast.expr], unknown: str) -> None:
        source, kept = self.source, self._junction(tests, False) if tests[1:] else self.write(tests[0])
        source.line(f"if {kept} is False: continue")
        source.line(f"if {kept} is not True: {unknown}.append({source.calling(constructs.doubt, kept)}); continue")

    def _call(self, node: ast.Call) -> str:
        named = {str(keyword.arg): keyword.value for keyword in node.keywords}
        if not node.args and (use := self.rule(rule_named_by(node.func))):
            return self._rebound(use, named)
        call = Call(node.args, named, self.source, self.write, self._key_in, self.inputs)
        return FUNCTIONS[name_of(node.func)].write(call)

    def _rebound(self, use: Use, named: dict[str, ast.expr]) -> str:
        """`rule(variable=value)`: a rule with other values for some variables."""
        source, values = self.source, {name: self.write(node) for name, node in named.items()}
        unsure = [values[name] for name, node in named.items() if not isinstance(node, ast.Constant)]
        if not unsure:
            return use(self.binding(values))
        result = source.local()
        with source.block("if " + " and ".join(f"type({value}) is not Unknown" for value in unsure)):
            source.line(f"{result} = {use(self.binding(values))}")
        source.line(f"else: {result} = {source.calling(merge_unknown, listed(unsure))}")
        return result

    def _key_in(self, node: ast.expr) -> str | None:
        """The key, if the node is `owner.key` and names no rule."""
        if isinstance(node, ast.Attribute) and not (self.rule(rule_named_by(node)) or self.shared_rule(node.attr)):
            return node.attr
        return None

    def leaves_no_trail(self, node: ast.expr) -> bool:
        """It is plainly a variable or an input."""
        while isinstance(node, ast.Attribute) and self._key_in(node):
            node = node.value
            if isinstance(node, ast.Name) and node.id not in self.inputs.fields:
                return False  # the cell of a row may have a citation
        return isinstance(node, ast.Name) and not self.rule(node.id)


def _is_word(node: ast.expr) -> bool:
    return isinstance(node, ast.Constant) and not isinstance(constant_of(node), Quantity | list)


def _are_words(node: ast.expr) -> bool:
    return isinstance(node, ast.List) and all(map(_is_word, node.elts))
