"""A state of the law, compiled. Terms are compiled when first used, and evaluated once per set of variables."""

from collections.abc import Callable
from operator import itemgetter
from threading import RLock
from typing import Any

from compliance.dossier.model import Record
from compliance.engine.compiler import Compiler
from compliance.engine.evaluation import Evaluation, Formula
from compliance.engine.lookup import Lookups
from compliance.engine.sharing import is_shareable, shared
from compliance.engine.steps import Heading, Wording
from compliance.engine.tracing import as_symbol, traced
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

    def __init__(self, law: Law, watch: Callable[[Any], None] | None = None, remembers: bool = True) -> None:
        self.law, self.watch = law, watch
        self.remembers = remembers  # whether dossiers that agree in what an answer depends on share it
        self.lookups = Lookups(self)
        self.outputs: dict[str, Any] = {}
        self.merged_bases: dict[tuple[Any, ...], Any] = {}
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
        return Compiler(self, scope).compile(parse(text))

    def template(self, text: str, scope: str) -> Template:
        """A message with its `{formulas}` filled in, in the evaluation's language."""
        by_language: dict[Language, tuple[list[str], list[Formula], Wording]] = {}

        def fill(cx: Evaluation) -> str:
            if cx.language not in by_language:
                parts = split_template(cx.language(text))
                by_language[cx.language] = (
                    parts,
                    [self.formula(f, scope) for f in parts[1::2]],
                    self.wording(cx.language),
                )
            parts, formulas, wording = by_language[cx.language]
            filled = parts.copy()
            filled[1::2] = [wording.value(formula(cx)) for formula in formulas]
            return "".join(filled)

        return fill

    def identifier(self, text: str, scope: str) -> Template:
        """An id. Its words are never translated."""
        parts = split_template(text)
        pattern = "%s".join(part.replace("%", "%%") for part in parts[::2])
        formulas = [self.formula(formula, scope) for formula in parts[1::2]]

        def fill(cx: Evaluation) -> str:
            return pattern % tuple([word if type(word := formula(cx)) is str else _in_id(word) for formula in formulas])

        return fill if formulas else lambda cx: text

    def heading(self, definition: Definition, variables: tuple[str, ...], column: str | None = None) -> Heading:
        rules = self.law.rules
        shown = tuple(name for name in variables if not getattr(rules[name].rule, "quiet", False))
        return Heading(definition.rule.title, column, shown)

    def term(self, term: Term) -> Formula:
        if term not in self._terms:
            self._terms[term] = self._remembered(term)
        return self._terms[term]

    def _remembered(self, term: Term) -> Formula:
        variables = itemgetter(*term.free) if term.free else None
        body: Formula | None = None

        def value_of(cx: Evaluation) -> Any:
            nonlocal body
            key = (term, variables(cx.env)) if variables else term
            known = cx.memo.get(key)
            if known is None:
                body = body or self._body(term)
                outer, cx.trail = cx.trail, {}
                try:
                    known = cx.memo[key] = (body(cx), cx.trail)
                except Unreadable as error:
                    raise InvalidRules(term.definition.node.problem(error.message)) from None
                cx.trail = outer
            value, trail = known
            if trail:
                cx.trail |= trail
            return value

        return value_of

    def _body(self, term: Term) -> Formula:
        definition = term.definition
        if isinstance(definition.rule, Check) and not term.local:
            from compliance.engine.checks import compiled_check

            return compiled_check(self, definition).as_rows
        body = self._value(term)
        if self.watch:
            return body if isinstance(definition.rule, Output) else self.watched(body, definition)
        return shared(term, body) if self.remembers and is_shareable(term, self.law.inputs) else body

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
