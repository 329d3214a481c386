"""Compiles the named values of the rules. Each is compiled when first used, and evaluated once per set of variables."""

import ast
import re
from abc import ABC, abstractmethod
from collections.abc import Callable
from functools import partial
from operator import itemgetter

from compliance.errors import InvalidRules, Problem, Unreadable
from compliance.formulas.compiler import Compiler
from compliance.formulas.evaluation import Evaluation, Formula, Trail, Value
from compliance.formulas.syntax import parse, printed, split_template, split_unit
from compliance.formulas.wording import Heading, Step, Wording, add_step
from compliance.rulebook.citations import SOURCES, Basis
from compliance.rulebook.definitions import Definition
from compliance.rulebook.law import Law
from compliance.rulebook.models import Check, Output
from compliance.rulebook.tables import Cell
from compliance.rulebook.terms import Term, local_name
from compliance.translation import Language
from compliance.values.quantity import Quantity, Range, in_unit
from compliance.values.records import Record
from compliance.values.series import Series
from compliance.values.units import PLAIN, Unit

Template = Callable[[Evaluation], str]
Watch = Callable[[Definition | Cell], None]
Place = Callable[[str], Problem]


class Terms(ABC):
    """`watch`, if given, is told of each rule and cell that an evaluation reaches."""

    def __init__(self, law: Law, watch: Watch | None = None) -> None:
        self.law, self.watch = law, watch
        self.outputs: dict[str, object] = {}  # the compiled checks, figures, sheets and plans
        self._formulas: dict[tuple[str, str], Formula] = {}
        self._templates: dict[tuple[str, str, Language | None], Template] = {}
        self._terms: dict[Term, Formula] = {}
        self._wordings: dict[Language, Wording] = {}

    @abstractmethod
    def body(self, term: Term) -> Formula:
        """What a rule of any kind evaluates."""

    def wording(self, language: Language) -> Wording:
        if language not in self._wordings:
            self._wordings[language] = Wording(self.law.labels, language)
        return self._wordings[language]

    def compiler(self, scope: str) -> Compiler:
        """`scope` is the rule whose `where` names are in reach."""
        return Compiler(
            self.law.inputs, lambda name: self.named(local_name(scope, name)) or self.named(name), self.named
        )

    def formula(self, text: str, scope: str = "") -> Formula:
        if (text, scope) not in self._formulas:
            self._formulas[text, scope] = self.compiler(scope).compile(parse(text))
        return self._formulas[text, scope]

    def named(self, name: str) -> Formula | None:
        term = self.law.checked.terms.get(name)
        if term is None:
            return (lambda cx: []) if name in self.law.checked.repealed else None
        return self.term(term)

    def term(self, term: Term) -> Formula:
        if term not in self._terms:
            self._terms[term] = self._local(term) if _needs_no_memo(term) else self._remembered(term)
        return self._terms[term]

    def _remembered(self, term: Term) -> Formula:
        variables = itemgetter(*term.free) if term.free else None
        is_brief = not term.local and getattr(term.definition.rule, "brief", False)
        body: Formula | None = None

        def value_of(cx: Evaluation) -> Value:
            nonlocal body
            key = (term, variables(cx.env)) if variables else term
            if known := cx.memo.get(key):
                value, trail = known
            else:
                body = body or self._body(term)
                outer, cx.trail = cx.trail, {}
                try:
                    value = body(cx)
                except Unreadable as error:
                    raise InvalidRules(term.definition.problem(error.message)) from None
                trail, cx.trail = _in_brief(cx, term) if is_brief else cx.trail, outer
                cx.memo[key] = (value, trail)
            if trail:
                cx.trail |= trail
            return value

        return value_of

    def _body(self, term: Term) -> Formula:
        body = self._local(term) if term.local else self.body(term)
        return body if isinstance(term.definition.rule, Output) else self.watched(body, term.definition)

    def _local(self, term: Term) -> Formula:
        text, unit = split_unit(str(term.formula))
        formula = self.formula(text, term.definition.name)
        return _as_symbol(formula, str(term.local), unit) if unit else formula

    def watched(self, formula: Formula, part: Definition | Cell) -> Formula:
        if (watch := self.watch) is None:
            return formula

        def run(cx: Evaluation) -> Value:
            watch(part)
            return formula(cx)

        return run

    def heading(self, term: Term, text: str, basis: Basis) -> Heading | None:
        """Of the step that the formula `text` of a term leaves, unless its rule is quiet."""
        rule, rules = term.definition.rule, self.law.rules
        if getattr(rule, "quiet", False):
            return None
        variables = tuple(name for name in term.free if not getattr(rules[name].rule, "quiet", False))
        symbols = {name for name, meaning in rule.where.items() if split_unit(meaning)[1]}
        is_shown = symbols.intersection(re.findall(r"\w+", text)) or (term.uses_series and "(" in text)
        formula = printed(text) if is_shown or (term.kind.is_series and not text.isidentifier()) else None
        return Heading(rule.title, term.name.partition(".")[2], variables, False, basis.source, formula)

    def template(self, text: str, scope: str) -> Template:
        """A message with its `{formulas}` filled in, in the evaluation's language."""
        return lambda cx: self._filled(text, scope, cx.language)(cx)

    def identifier(self, text: str, scope: str) -> Template:
        """An id. Its words are never translated."""
        return self._filled(text, scope, None)

    def _filled(self, text: str, scope: str, language: Language | None) -> Template:
        if known := self._templates.get((text, scope, language)):
            return known
        show: Callable[[Value], str] = self.wording(language).value if language else _in_id
        start, *rest = split_template(language(text) if language else text)
        pieces = list(zip(map(partial(self.formula, scope=scope), rest[::2]), rest[1::2], strict=True))

        def fill(cx: Evaluation) -> str:
            filled = start
            for formula, after in pieces:
                filled += show(formula(cx)) + after
            return filled

        return self._templates.setdefault((text, scope, language), fill)


def _in_brief(cx: Evaluation, term: Term) -> Trail:
    """Of the trail, the rule's own step and basis, and the basis with the weakest source."""
    title, bases = term.definition.rule.title, [item for item in cx.trail if type(item) is Basis]
    cx.relied_on |= dict.fromkeys(bases)
    weakest = sorted(bases, key=lambda basis: SOURCES.index(basis.source) if basis.source else -1)[-1:]
    own_steps = [item for item in cx.trail if type(item) is Step and item.heading.title == title]
    return dict.fromkeys([*weakest, *(basis for basis in bases if basis.title == title), *own_steps[-1:]])


def _needs_no_memo(term: Term) -> bool:
    """A rule's own name that stands for a constant, a key or another name, or that is used once."""
    rule = term.definition.rule
    if not (term.local and term.formula) or split_unit(term.formula)[1]:
        return False
    tree = parse(term.formula)
    is_used_once = isinstance(rule, Check) and not (rule.outcomes or rule.outcomes_of or rule.where or rule.against)
    return is_used_once or isinstance(tree.value if isinstance(tree, ast.Attribute) else tree, ast.Constant | ast.Name)


def traced(formula: Formula, place: Place, unit: Unit | None, basis: Basis, heading: Heading | None) -> Formula:
    """Leaves its step and its basis in the trail, and gives its faults a place."""
    has_basis = bool(basis.cites or basis.readings)
    if not (has_basis or unit or heading):
        return formula

    def run(cx: Evaluation) -> Value:
        try:
            value = formula(cx)
            if unit and isinstance(value, Quantity | Series) and value.unit is not unit:
                value = _in_unit(value, unit)
        except Unreadable as error:
            raise InvalidRules(place(error.message)) from None
        if has_basis:
            cx.trail[basis] = None
        return add_step(cx, heading, value) if heading else value

    return run


def _in_unit(value: Quantity | Series, unit: Unit) -> Quantity | Series:
    if isinstance(value, Quantity):
        return in_unit(value, unit)
    from compliance.values.columns import converted

    return value.with_unit(unit) if value.unit is PLAIN else converted(value, unit)


def _as_symbol(formula: Formula, name: str, unit: Unit) -> Formula:
    """`D: run.density in kg/l`: a step that gives the quantity, and the bare number to calculate with."""
    heading = Heading(name, is_symbol=True)

    def run(cx: Evaluation) -> Value:
        value = formula(cx)
        if not isinstance(value, Quantity | Series):
            return value.cause if type(value) is Range else value
        add_step(cx, heading, value := _in_unit(value, unit))
        return value.with_unit(PLAIN)

    return run


def _in_id(value: Value) -> str:
    """A row by its first cell; an entry as nothing, or as /2, /3 if it repeats another."""
    if type(value) is Record:
        return f"/{value.number}" if value.number > 1 else ""
    return value if type(value) is str else str(getattr(value, "key", "?"))
