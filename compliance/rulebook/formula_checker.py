"""Walks one formula: allows only the language's constructs, and checks its names, words and units."""

import ast
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from compliance.errors import Unreadable, suggestion
from compliance.rulebook import kinds
from compliance.rulebook.definitions import Definition
from compliance.rulebook.formulas import method_for, name_of, split_unit
from compliance.rulebook.inputs import Field
from compliance.rulebook.kinds import ANY, BARE, DATE, DOSSIER, GROUP, NUMBER, ROW, TRUTH, WORD, Kind, expect
from compliance.rulebook.signatures import SIGNATURES
from compliance.rulebook.terms import Term, local_name
from compliance.values.quantity import Quantity
from compliance.values.units import PLAIN, product_unit

if TYPE_CHECKING:
    from compliance.rulebook.checker import Checker

MAX_POWER = 6


class FormulaChecker:
    """`free` gathers the variables that the formulas seen so far depend on."""

    def __init__(self, checker: "Checker", definition: Definition) -> None:
        self.checker, self.definition = checker, definition
        self.free: set[str] = set()
        self.reads: frozenset[str] | None = frozenset()
        self.bound: dict[str, Kind] = {}
        self.uses_symbols = False  # a `where` name taken as a bare number, as in the law's empirical formulas

    def kind(self, node: ast.expr) -> Kind:
        method = getattr(self, method_for(type(node).__name__), None)
        if method is None:
            raise Unreadable("The formula holds something that the rule language does not have.")
        return method(node)  # type: ignore[no-any-return]

    def _constant(self, node: ast.Constant) -> Kind:
        return kinds.of_constant(node.value)

    def _name(self, node: ast.Name) -> Kind:
        if term := self._term(node):
            return self._use(term)
        if node.id in self.bound:
            return self.bound[node.id]
        if node.id in self.checker.variables:
            self.free.add(node.id)
            return self.checker.variable_kind(node.id, self.definition)
        self._read([node.id])
        return self._input(node.id)

    def _read(self, paths: Iterable[str] | None) -> None:
        if self.reads is not None:
            self.reads = None if paths is None else self.reads.union(paths) if paths else self.reads

    def _input(self, name: str) -> Kind:
        inputs = self.checker.inputs.fields
        if name in inputs:
            return kinds.of_field(inputs[name])
        if columns := [term for term in self.checker.terms if term.startswith(name + ".")]:
            raise Unreadable(f"'{name}' has several columns. Name one: {', '.join(columns)}.")
        known = [*self.checker.rules, *inputs, *self.bound, *self.definition.rule.where]
        raise Unreadable(f"Unknown name '{name}'.{suggestion(name, known)}")

    def _term(self, node: ast.expr) -> Term | None:
        return find_term(self.checker.terms, self.definition.name, node)

    def _use(self, term: Term, given: tuple[str, ...] = ()) -> Kind:
        self.checker.resolve(term, self.definition)
        if term.free:
            self.free.update(set(term.free).difference(self.bound, given))
        self._read(term.reads)
        self.uses_symbols |= bool(term.local and split_unit(term.formula or "")[1])
        return term.kind

    def _attribute(self, node: ast.Attribute) -> Kind:
        if term := self._term(node):
            return self._use(term)
        before, path = self.reads, input_path(self.checker.terms, self.checker.inputs, self.definition.name, node)
        owner = self.kind(node.value)
        if path:  # only this key is read, not its whole group
            self.reads = before
            self._read([path])
        if owner.name == DOSSIER.name:
            term = self.checker.terms.get(node.attr)
            return self._use(term) if term else self._input(node.attr)
        known = kinds.members(owner.field) if owner.field else self.checker.row_columns
        if owner is ANY and node.attr not in known:
            known = known | dict.fromkeys(self.checker.inputs.keys_below, ANY)
        if owner.name not in (GROUP.name, ROW.name, ANY.name) or node.attr not in known:
            raise Unreadable(f"'{ast.unparse(node.value)}' has no '{node.attr}'.{suggestion(node.attr, known)}")
        return known[node.attr]

    def _subscript(self, node: ast.Subscript) -> Kind:
        owner, key = expect(self.kind(node.value), GROUP), expect(self.kind(node.slice), WORD)
        if not owner.field or not key.words:
            return ANY
        known = kinds.members(owner.field)
        return kinds.any_of(known[name] for name in sorted(key.words) if name in known)

    def _binop(self, node: ast.BinOp) -> Kind:
        left, right = expect(self.kind(node.left), NUMBER), expect(self.kind(node.right), NUMBER)
        if isinstance(node.op, ast.Add | ast.Sub):
            return kinds.alike(left, right)
        if isinstance(node.op, ast.Mult | ast.Div):
            power = 1 if isinstance(node.op, ast.Mult) else -1
            return kinds.number(product_unit(left.unit, right.unit, power)[0] if left.unit and right.unit else None)
        exponent: Any = getattr(node.right, "value", None)
        if not (isinstance(node.op, ast.Pow) and isinstance(exponent, Quantity)):
            raise Unreadable("The operators are + - * / and ^ with a whole number.")
        if left.unit is not PLAIN or exponent.bottom != 1 or not 0 < exponent.top <= MAX_POWER:
            raise Unreadable(f"Only a bare number can be raised, to a whole power of at most {MAX_POWER}.")
        return BARE

    def _unaryop(self, node: ast.UnaryOp) -> Kind:
        if not isinstance(node.op, ast.Not | ast.USub):
            raise Unreadable("The only signs before a value are - and not.")
        return expect(self.kind(node.operand), TRUTH if isinstance(node.op, ast.Not) else NUMBER)

    def _boolop(self, node: ast.BoolOp) -> Kind:
        for value in node.values:
            expect(self.kind(value), TRUTH)
        return TRUTH

    def _compare(self, node: ast.Compare) -> Kind:
        operands = [node.left, *node.comparators]
        sides = [self.kind(operand) for operand in operands]
        for position, operator in enumerate(node.ops):
            left, right = sides[position], sides[position + 1]
            if isinstance(operator, ast.Is | ast.IsNot):
                raise Unreadable("Compare with == or !=.")
            if isinstance(operator, ast.In | ast.NotIn):
                right = kinds.item_of(right)
            both = kinds.alike(left, right)
            if isinstance(operator, ast.Lt | ast.LtE | ast.Gt | ast.GtE) and both.name != DATE.name:
                expect(both, NUMBER)
            _known_words(operands[position], left, right)
            _known_words(operands[position + 1], right, left)
        return TRUTH

    def _ifexp(self, node: ast.IfExp) -> Kind:
        expect(self.kind(node.test), TRUTH)
        branches = self.kind(node.body), self.kind(node.orelse)
        kinds.alike(*branches)
        return kinds.either(*branches)

    def _list(self, node: ast.List) -> Kind:
        return kinds.list_of(kinds.any_of(map(self.kind, node.elts)))

    def _generatorexp(self, node: ast.GeneratorExp | ast.ListComp) -> Kind:
        outer = dict(self.bound)
        for loop in node.generators:
            if not isinstance(loop.target, ast.Name):
                raise Unreadable("Write `for` with one name.")
            self.bind(loop.target.id, kinds.item_of(self.kind(loop.iter)))
            for condition in loop.ifs:
                expect(self.kind(condition), TRUTH)
        item = self.kind(node.elt)
        self.bound = outer
        return kinds.list_of(item)

    _listcomp = _generatorexp

    def bind(self, name: str, kind: Kind) -> None:
        if name in self.checker.variables:
            declared = self.checker.variable_kind(name, self.definition)
            kinds.alike(declared, kind)
            check_words(kind.words or (), declared)
            kind = kind if declared is ANY else declared
        elif name in self.checker.rules or name in self.checker.inputs.fields or name in self.definition.rule.where:
            raise Unreadable(f"'{name}' names a rule or an input, so it cannot be a variable.")
        self.bound[name] = kind

    def _call(self, node: ast.Call) -> Kind:
        named = {str(keyword.arg): self.kind(keyword.value) for keyword in node.keywords}
        if (term := self._term(node.func)) and not node.args:
            kind = self._use(term, tuple(named))
            for name, value in named.items():
                if name not in term.free:
                    raise Unreadable(f"'{term.name}' does not depend on '{name}'.{suggestion(name, term.free)}")
                declared = self.checker.variable_kind(name, self.definition)
                kinds.alike(declared, value)
                check_words(value.words or (), declared)
            return kind
        name = name_of(node.func)
        if name not in SIGNATURES:
            raise Unreadable(f"Unknown function '{name}'.{suggestion(name, [*SIGNATURES, *self.checker.rules])}")
        signature = SIGNATURES[name]
        fewest, most = signature.arguments
        if not fewest <= len(node.args) <= most or bool(named) != (name in ("matching", "entry")):
            raise Unreadable(f"Write it as {signature.usage}.")
        if name == "choices":
            return kinds.list_of(kinds.word(self.checker.inputs.find(ast.unparse(node.args[0])).choices))
        kind = signature.kind([self.kind(argument) for argument in node.args])
        for key, value in named.items():
            known = kinds.members(self.checker.inputs.find(ast.unparse(node.args[0])))
            if key not in known:
                raise Unreadable(f"The entries have no key '{key}'.{suggestion(key, known)}")
            check_words(value.words if value.words and len(value.words) == 1 else (), known[key])
        return kind


def find_term(terms: dict[str, Term], scope: str, node: ast.expr) -> Term | None:
    if isinstance(node, ast.Name):
        return terms.get(local_name(scope, node.id)) or terms.get(node.id)
    if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name):
        return terms.get(f"{node.value.id}.{node.attr}")
    return None


def input_path(terms: dict[str, Term], inputs: Field, scope: str, node: ast.expr) -> str | None:
    """`vehicle.fuels`, if the formula is just such a path into the dossier."""
    if isinstance(node, ast.Attribute):
        above = input_path(terms, inputs, scope, node.value)
        return f"{above}.{node.attr}" if above and node.attr in inputs.find(above).fields else None
    is_input = isinstance(node, ast.Name) and node.id in inputs.fields and not find_term(terms, scope, node)
    return getattr(node, "id", None) if is_input else None


def check_words(words: Any, kind: Kind) -> None:
    for word in sorted(words) if kind.words is not None else ():
        if kind.words is not None and word not in kind.words:
            allowed = sorted(kind.words)
            raise Unreadable(f"'{word}' never occurs here.{suggestion(word, allowed)} Allowed: {', '.join(allowed)}.")


def _known_words(node: ast.expr, written: Kind, other: Kind) -> None:
    """A misspelt word would make a comparison quietly false."""
    if isinstance(node, ast.Constant | ast.List):
        check_words((written.item or written).words or (), other.item or other)
