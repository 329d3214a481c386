"""A state of the law, compiled. Terms are compiled when first used, and evaluated once per set of variables."""

import ast
from collections.abc import Callable
from threading import RLock
from typing import Any

from compliance.dossier.model import Record
from compliance.engine.compiler import Compiler
from compliance.engine.evaluation import Evaluation, Formula
from compliance.engine.lookup import Lookups
from compliance.engine.steps import Heading, Wording
from compliance.engine.tracing import as_symbol, located, traced
from compliance.errors import InvalidRules, Unreadable
from compliance.language import Language
from compliance.rulebook.definitions import Definition
from compliance.rulebook.formulas import parse, split_template, split_unit
from compliance.rulebook.inputs import unit_named
from compliance.rulebook.law import Law
from compliance.rulebook.models import Check, Output, Value
from compliance.rulebook.terms import Term

Template = Callable[[Evaluation], str]

_lock = RLock()


class Program:
    """`watch`, if given, is told of each rule and cell that an evaluation reaches."""

    def __init__(self, law: Law, watch: Callable[[Any], None] | None = None) -> None:
        self.law, self.watch = law, watch
        self.lookups = Lookups(self)
        self.outputs: dict[str, Any] = {}
        self.in_order: list[Any] | None = None  # the compiled checks, figures and requirements
        self.merged_bases: dict[tuple[Any, ...], Any] = {}
        self._formulas: dict[tuple[str, str], Formula] = {}
        self._terms: dict[Term, Formula] = {}
        self._wordings: dict[Language, Wording] = {}

    @staticmethod
    def of(law: Law) -> "Program":
        with _lock:
            law.compiled = law.compiled or Program(law)
        program: Program = law.compiled
        return program

    def wording(self, language: Language) -> Wording:
        if language not in self._wordings:
            self._wordings[language] = Wording(self.law.labels, language)
        return self._wordings[language]

    def watched(self, formula: Formula, part: Any) -> Formula:
        watch = self.watch
        if watch is None:
            return formula

        def run(cx: Evaluation) -> Any:
            watch(part)
            return formula(cx)

        return run

    def formula(self, text: str, scope: str = "") -> Formula:
        if (text, scope) not in self._formulas:
            self._formulas[text, scope] = Compiler(self, scope).compile(parse(text))
        return self._formulas[text, scope]

    def template(self, text: str, scope: str) -> Template:
        """A message with its `{formulas}` filled in, in the evaluation's language."""
        by_language: dict[Language, tuple[str, list[tuple[Formula, str]], Wording]] = {}

        def fill(cx: Evaluation) -> str:
            if cx.language not in by_language:
                by_language[cx.language] = (*self._pieces(cx.language(text), scope), self.wording(cx.language))
            filled, pieces, wording = by_language[cx.language]
            for formula, after in pieces:
                filled = f"{filled}{wording.value(formula(cx))}{after}"
            return filled

        return fill

    def identifier(self, text: str, scope: str) -> Template:
        """An id. Its words are never translated."""
        start, pieces = self._pieces(text, scope)

        def fill(cx: Evaluation) -> str:
            filled = start
            for formula, after in pieces:
                word = formula(cx)
                filled = f"{filled}{word if type(word) is str else _in_id(word)}{after}"
            return filled

        return fill

    def _pieces(self, text: str, scope: str) -> tuple[str, list[tuple[Formula, str]]]:
        """The text before the first formula, and each formula with the text after it."""
        start, *rest = split_template(text)
        return start, [(self.formula(part, scope), after) for part, after in zip(rest[::2], rest[1::2], strict=True)]

    def heading(self, definition: Definition, variables: tuple[str, ...], column: str | None = None) -> Heading:
        rules = self.law.rules
        shown = tuple(name for name in variables if not getattr(rules[name].rule, "quiet", False))
        return Heading(definition.rule.title, column, shown)

    def term(self, term: Term) -> Formula:
        if term not in self._terms:
            self._terms[term] = self._direct(term) or self._remembered(term)
        return self._terms[term]

    def _direct(self, term: Term) -> Formula | None:
        """A rule's own name needs no memo if it stands for a constant, a key or another name, or is used once."""
        rule = term.definition.rule
        if not (term.local and term.formula) or split_unit(term.formula)[1]:
            return None
        tree = parse(term.formula)
        if isinstance(tree, ast.Constant | ast.Name):
            return self._value(term)
        is_key = isinstance(tree, ast.Attribute) and isinstance(tree.value, ast.Name)
        is_used_once = isinstance(rule, Check) and not (rule.outcomes or rule.outcomes_of or rule.where)
        return located(self._value(term), term.definition.node) if is_key or is_used_once else None

    def _remembered(self, term: Term) -> Formula:
        count, first, last = len(term.free), "".join(term.free[:1]), "".join(term.free[-1:])
        body: Formula | None = None

        def value_of(cx: Evaluation) -> Any:
            nonlocal body
            if count > 2:
                key: Any = (term, *map(cx.env.__getitem__, term.free))
            else:  # most terms; this is the engine's most travelled line
                key = (term, cx.env[first], cx.env[last]) if count else term
            known = cx.memo.get(key)
            if known is not None:
                value, trail = known
                if trail:
                    cx.trail |= trail
                return value
            body = body or self._body(term)
            outer, cx.trail = cx.trail, {}
            try:
                value = body(cx)
            except Unreadable as error:
                raise InvalidRules(term.definition.node.problem(error.message)) from None
            trail, cx.trail = cx.trail, outer
            cx.memo[key] = (value, trail)
            if trail:
                outer |= trail
            return value

        return value_of

    def _body(self, term: Term) -> Formula:
        definition = term.definition
        if isinstance(definition.rule, Check) and not term.local:
            from compliance.engine.checks import compiled_check

            return compiled_check(self, definition).as_rows
        body = self._value(term)
        return body if isinstance(definition.rule, Output) else self.watched(body, definition)

    def _value(self, term: Term) -> Formula:
        definition, rule = term.definition, term.definition.rule
        if term.local and term.formula:
            text, unit = split_unit(term.formula)
            formula = self.formula(text, definition.name)
            return as_symbol(formula, term.local, unit) if unit else formula
        if isinstance(rule, Value):
            heading = None if rule.quiet else self.heading(definition, term.free)
            unit = unit_named(rule.unit) if rule.unit else None
            basis = self.law.citer.of_rule(definition)
            formula = self.formula(rule.formula, definition.name)
            return traced(formula, definition, definition.node.at("formula"), rule.formula, unit, basis, heading)
        return self.lookups.compile(term)


def _in_id(value: Any) -> str:
    """A row by its first cell; an entry as nothing, or as /2, /3 if it repeats another."""
    if type(value) is Record:
        return f"/{value.number}" if value.number > 1 else ""
    return str(getattr(value, "key", "?"))
