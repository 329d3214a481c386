"""Walks one formula: allows only the language's constructs, and checks its names, words and units."""

import ast
from collections.abc import Collection, Iterable, Mapping
from typing import NamedTuple, Protocol

from compliance.errors import Unreadable, say, suggestion
from compliance.formulas import kinds
from compliance.formulas.kinds import ANY, DATE, DOSSIER, GROUP, NUMBER, ROW, TRUTH, WORD, Kind, expect, spread
from compliance.formulas.library import FUNCTIONS
from compliance.formulas.syntax import constant_of, name_of, rule_named_by
from compliance.values.arithmetic import power
from compliance.values.fields import Field
from compliance.values.quantity import Quantity
from compliance.values.units import PLAIN, product_unit


class Used(NamedTuple):
    """What a formula needs to know of a rule that it names."""

    name: str
    kind: Kind
    free: tuple[str, ...]  # the variables that its value depends on
    is_symbol: bool  # a `where` name taken as a bare number, as in the law's empirical formulas
    reads_dossier: bool = True


class Scope(Protocol):
    """The names in reach where a formula stands."""

    inputs: Field
    row_keys: Mapping[str, Kind]
    checks_words: bool

    def rule(self, name: str, is_shared: bool = False) -> Used | None: ...
    def variable(self, name: str) -> Kind | None: ...
    def names(self) -> Collection[str]: ...


class FormulaChecker:
    """`free` gathers the variables that the formulas seen so far depend on."""

    def __init__(self, scope: Scope) -> None:
        self.scope = scope
        self.free: set[str] = set()
        self.bound: dict[str, Kind] = {}
        self.uses_symbols = False
        self.uses_series = False
        self.reads_dossier = False  # or may do so

    def kind(self, node: ast.expr) -> Kind:
        rule = self.scope.rule(rule_named_by(node))
        kind = self._use(rule) if rule else self._construct(node)
        self.uses_series |= kind.is_series
        self.reads_dossier |= not rule and isinstance(node, ast.Attribute | ast.Subscript)
        return kind

    def _construct(self, node: ast.expr) -> Kind:
        match node:
            case ast.Constant():
                return kinds.of_constant(constant_of(node))
            case ast.Name(id=name):
                return self._name(name)
            case ast.Attribute():
                return self._attribute(node)
            case ast.Subscript():
                return self._subscript(self.kind(node.value), self.kind(node.slice))
            case ast.BinOp():
                return self._operation(node)
            case ast.UnaryOp(op=ast.Not() | ast.USub()):
                return expect(self.kind(node.operand), TRUTH if isinstance(node.op, ast.Not) else NUMBER)
            case ast.BoolOp():
                return _junction([expect(self.kind(value), TRUTH) for value in node.values])
            case ast.Compare():
                return self._comparison(node)
            case ast.IfExp():
                test, body, orelse = expect(self.kind(node.test), TRUTH), self.kind(node.body), self.kind(node.orelse)
                kinds.alike(body, orelse)
                return spread(kinds.either(body, orelse), test, body, orelse)
            case ast.List():
                return kinds.list_of(kinds.any_of(map(self.kind, node.elts)))
            case ast.GeneratorExp() | ast.ListComp():
                return self._loops(node.elt, node.generators)
            case ast.Call():
                return self._call(node)
        raise Unreadable("The formula holds something that the rule language does not have.")

    def _name(self, name: str) -> Kind:
        if name in self.bound:
            return self.bound[name]
        if variable := self.scope.variable(name):
            self.free.add(name)
            return variable
        return self._input(name)

    def _input(self, name: str) -> Kind:
        inputs, names = self.scope.inputs.fields, self.scope.names()
        if name in inputs:
            self.reads_dossier = True
            return kinds.of_field(inputs[name])
        if columns := [other for other in names if other.startswith(name + ".")]:
            raise Unreadable(f"'{name}' has several columns. Name one: {', '.join(columns)}.")
        raise Unreadable(f"Unknown name '{name}'.{suggestion(name, [*names, *inputs, *self.bound])}")

    def _use(self, rule: Used, given: Iterable[str] = ()) -> Kind:
        self.free.update(set(rule.free).difference(self.bound, given))
        self.uses_symbols |= rule.is_symbol
        self.reads_dossier |= rule.reads_dossier
        return rule.kind

    def _attribute(self, node: ast.Attribute) -> Kind:
        owner = self.kind(node.value)
        if owner.name == DOSSIER.name:
            rule = self.scope.rule(node.attr, is_shared=True)
            return self._use(rule) if rule else self._input(node.attr)
        known = kinds.members(owner.field) if owner.field else self.scope.row_keys
        if owner == ANY and node.attr not in known:
            known = {**known, **dict.fromkeys(self.scope.inputs.keys_below, ANY)}
        if owner.name not in (GROUP.name, ROW.name, ANY.name) or node.attr not in known:
            raise Unreadable(f"'{ast.unparse(node.value)}' has no '{node.attr}'.{suggestion(node.attr, known)}")
        return known[node.attr]

    def _subscript(self, owner: Kind, key: Kind) -> Kind:
        if owner.is_series or key.is_series:
            expect(key, TRUTH)
            return spread(owner, key)
        owner, key = expect(owner, GROUP), expect(key, WORD)
        if not owner.field or not (key.words or owner.field.declared.index):
            return ANY
        known = kinds.members(owner.field)
        return kinds.any_of(known[name] for name in sorted(key.words or known) if name in known)

    def _operation(self, node: ast.BinOp) -> Kind:
        left, right = expect(self.kind(node.left), NUMBER), expect(self.kind(node.right), NUMBER)
        if isinstance(node.op, ast.Add | ast.Sub):
            return spread(kinds.alike(left, right), left, right)
        if isinstance(node.op, ast.Mult | ast.Div):
            sign = 1 if isinstance(node.op, ast.Mult) else -1
            unit = product_unit(left.unit, right.unit, sign)[0] if left.unit and right.unit else None
            return spread(kinds.number(unit), left, right)
        if not isinstance(node.op, ast.Pow):
            raise Unreadable("The operators are + - * / and ^ with a whole number.")
        if right.is_series:
            raise Unreadable("A power cannot be a series. Use exp and ln.")
        if isinstance(node.right, ast.Constant) and left.unit:
            raised = power(Quantity(1, 1, left.unit), constant_of(node.right))
            return spread(kinds.of_constant(raised), left)
        if left.unit not in (PLAIN, None):
            raise Unreadable("A number with a unit can be raised only to a power that is written out.")
        return left

    def _comparison(self, node: ast.Compare) -> Kind:
        operands = [node.left, *node.comparators]
        sides = [self.kind(operand) for operand in operands]
        for at, operator in enumerate(node.ops):
            left, right = sides[at], sides[at + 1]
            if isinstance(operator, ast.Is | ast.IsNot):
                raise Unreadable("Compare with == or !=.")
            is_in = isinstance(operator, ast.In | ast.NotIn)
            right = kinds.item_of(right) if is_in else right
            both = kinds.alike(left, right)
            if (left.is_series or right.is_series) and (is_in or left.name == right.name == TRUTH.name):
                raise Unreadable("A series is compared only with numbers. Join conditions with `and`, `or` and `not`.")
            if isinstance(operator, ast.Lt | ast.LtE | ast.Gt | ast.GtE) and both.name != DATE.name:
                expect(both, NUMBER)
            if self.scope.checks_words:
                _known_words(operands[at], left, right)
                _known_words(operands[at + 1], right, left)
        return TRUTH if kinds.NOTHING in sides else spread(TRUTH, *sides)

    def _loops(self, item: ast.expr, loops: list[ast.comprehension]) -> Kind:
        outer = dict(self.bound)
        for loop in loops:
            if not isinstance(loop.target, ast.Name):
                raise Unreadable("Write `for` with one name.")
            self.bind(loop.target.id, kinds.item_of(self.kind(loop.iter)))
            for condition in loop.ifs:
                expect(self.kind(condition), TRUTH)
        kind, self.bound = self.kind(item), outer
        return kinds.list_of(kind)

    def bind(self, name: str, kind: Kind) -> None:
        if declared := self.scope.variable(name):
            kinds.alike(declared, kind)
            check_words(kind.words or (), declared)
            kind = kind if declared == ANY else declared
        elif name in self.scope.names() or name in self.scope.inputs.fields:
            raise Unreadable(f"'{name}' names a rule or an input, so it cannot be a variable.")
        self.bound[name] = kind

    def _call(self, node: ast.Call) -> Kind:
        named = {str(keyword.arg): self.kind(keyword.value) for keyword in node.keywords}
        if not node.args and (rule := self.scope.rule(rule_named_by(node.func))):
            return self._rule_with(rule, named)
        name = name_of(node.func)
        if name not in FUNCTIONS:
            raise Unreadable(f"Unknown function '{name}'.{suggestion(name, [*FUNCTIONS, *self.scope.names()])}")
        function = FUNCTIONS[name]
        self.reads_dossier |= function.takes == "the evaluation"
        fewest, most = function.arguments
        if not fewest <= len(node.args) <= most or bool(named) != ("=" in function.usage):
            raise Unreadable(f"Write it as {function.usage}.")
        if name == "choices":  # which takes the path of an input, not its value
            return kinds.list_of(kinds.word(self.scope.inputs.find(name_of(node.args[0])).choices))
        kind = function.kind([self.kind(argument) for argument in node.args])
        for key, value in named.items():
            known = kinds.members(self.scope.inputs.find(name_of(node.args[0])))
            if key not in known:
                raise Unreadable(f"The entries have no key '{key}'.{suggestion(key, known)}")
            check_words(value.words if value.words and len(value.words) == 1 else (), known[key])
        return kind

    def _rule_with(self, rule: Used, named: dict[str, Kind]) -> Kind:
        for name, value in named.items():
            if name not in rule.free:
                raise Unreadable(f"'{rule.name}' does not depend on '{name}'.{suggestion(name, rule.free)}")
            declared = self.scope.variable(name) or ANY
            kinds.alike(declared, value)
            check_words(value.words or (), declared)
        return self._use(rule, named)


def _junction(parts: list[Kind]) -> Kind:
    """A single condition in front could settle the whole, and leave no series to count or sum over."""
    if not parts[0].is_series and any(part.is_series for part in parts):
        raise Unreadable("Put the condition on a series first, and the single yes or no after it.")
    return spread(TRUTH, *parts)


def check_words(words: Iterable[str], kind: Kind, in_table: bool = False) -> None:
    """In a table only swapped letters get a suggestion: what looks alike there is another class, stage or substance."""
    if kind.words is not None and (strange := sorted(set(words) - kind.words)):
        word, allowed = strange[0], sorted(kind.words)
        hint = suggestion(word, (other for other in allowed if not in_table or sorted(other) == sorted(word)))
        said = {"word": word, "hint": hint, "allowed": ", ".join(allowed)}
        raise Unreadable(say("'{word}' never occurs here.{hint} Allowed: {allowed}.", **said))


def _known_words(node: ast.expr, written: Kind, other: Kind) -> None:
    """A misspelt word would make a comparison quietly false."""
    if isinstance(node, ast.Constant | ast.List):
        check_words((written.item or written).words or (), other.item or other)
