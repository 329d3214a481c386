"""A state of the law, compiled."""

from functools import cached_property
from threading import RLock

from compliance.engine.checks import CompiledCheck, compiled_check
from compliance.engine.figures import CompiledFigure
from compliance.engine.lookup import compile_tabular
from compliance.engine.outputs import compiled
from compliance.engine.terms import Terms, traced
from compliance.formulas.evaluation import Formula
from compliance.rulebook import models
from compliance.rulebook.law import Law
from compliance.rulebook.terms import Term
from compliance.values.units import unit_named

_lock = RLock()


class Program(Terms):
    @staticmethod
    def of(law: Law) -> "Program":
        with _lock:
            if not isinstance(law.compiled, Program):
                law.compiled = Program(law)
            return law.compiled

    @cached_property
    def in_order(self) -> list[CompiledCheck | CompiledFigure]:
        """The checks, figures and `required` rows."""
        return [
            compiled_check(self, each) if isinstance(each.rule, models.Check) else compiled(self, each, CompiledFigure)
            for each in self.law.outputs
            if isinstance(each.rule, models.Check | models.Figure | models.Requirement)
        ]

    def body(self, term: Term) -> Formula:
        definition, rule = term.definition, term.definition.rule
        if isinstance(rule, models.Check):
            return compiled_check(self, definition).as_rows
        if isinstance(rule, models.Tabular):
            return compile_tabular(self, term)
        basis = self.law.citer.of_rule(definition)
        if isinstance(rule, models.Value):
            formula, unit = self.formula(rule.formula, definition.name), unit_named(rule.unit) if rule.unit else None
            return traced(formula, definition.place("formula"), unit, basis, self.heading(term, rule.formula, basis))
        series = definition.columns()[str(term.column)]
        return traced(lambda cx: series, definition.problem, None, basis, self.heading(term, definition.name, basis))
