"""A state of the law, compiled."""

from collections.abc import Iterable
from functools import cached_property
from threading import RLock
from typing import NamedTuple

from compliance.engine.checks import CompiledCheck, compiled_check
from compliance.engine.figures import CompiledFigure
from compliance.engine.lookup import write_tabular
from compliance.engine.outputs import compiled
from compliance.engine.terms import Terms, traced
from compliance.formulas.compiler import Compiler
from compliance.formulas.evaluation import Evaluation, Row
from compliance.formulas.syntax import parse
from compliance.rulebook import models
from compliance.rulebook.definitions import Definition
from compliance.rulebook.law import Law
from compliance.rulebook.terms import Term
from compliance.values.units import unit_named

_lock = RLock()


class Agenda(NamedTuple):
    """What is worked out for one purpose, in the order of the report."""

    first_pass: list[CompiledCheck | CompiledFigure]  # checks, figures and `required` rows, but no cross-checks
    checks: list[CompiledCheck]


class Program(Terms):
    @staticmethod
    def of(law: Law) -> "Program":
        with _lock:
            if not isinstance(law.compiled, Program):
                law.compiled = Program(law, key=law.key)
            return law.compiled

    @cached_property
    def _agendas(self) -> dict[str | None, Agenda]:
        return {}

    def agenda(self, purpose: str | None) -> Agenda:
        if purpose not in self._agendas:
            self._agendas[purpose] = self.agenda_of(self.law.outputs_for(purpose))
        return self._agendas[purpose]

    def agenda_of(self, outputs: Iterable[Definition]) -> Agenda:
        in_order = [
            compiled_check(self, d) if isinstance(d.rule, models.Check) else compiled(self, d, CompiledFigure)
            for d in outputs
            if isinstance(d.rule, models.Check | models.Figure | models.Requirement)
        ]
        return Agenda(
            [each for each in in_order if not (isinstance(each, CompiledCheck) and each.rule.cross_check)],
            [each for each in in_order if isinstance(each, CompiledCheck)],
        )

    def body(self, term: Term, compiler: Compiler) -> str:
        definition, rule, source = term.definition, term.definition.rule, compiler.source
        if isinstance(rule, models.Check):
            return source.call(_findings_as_rows, "cx", source.refer(self), source.refer(definition))
        if isinstance(rule, models.Tabular):
            return write_tabular(self, term, compiler)
        basis = self.law.citer.of_rule(definition)
        if isinstance(rule, models.Value):
            value, unit = compiler.write(parse(rule.formula)), unit_named(rule.unit) if rule.unit else None
            return traced(compiler, value, unit, basis, self.heading(term, rule.formula, basis))
        series = source.refer(definition.columns()[str(term.column)])
        return traced(compiler, series, None, basis, self.heading(term, definition.name, basis))


def _findings_as_rows(cx: Evaluation, program: Program, check: Definition) -> list[Row]:
    return compiled_check(program, check).as_rows(cx)
