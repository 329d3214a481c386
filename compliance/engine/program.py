"""A state of the law, compiled."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from threading import RLock
from typing import NamedTuple

from compliance import store
from compliance.engine.checks import CompiledCheck, compiled_check
from compliance.engine.figures import CompiledFigure
from compliance.engine.lookup import write_tabular
from compliance.engine.outputs import compiled
from compliance.engine.terms import Terms, traced
from compliance.formulas.compiler import Compiler
from compliance.formulas.syntax import parse
from compliance.rulebook import models
from compliance.rulebook.law import Law
from compliance.rulebook.terms import Term
from compliance.values.units import unit_named

MAX_STORED = 3000  # functions; edited rules would add to them without end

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
                law.compiled = Program(law)
            return law.compiled

    @cached_property
    def _agendas(self) -> dict[str | None, Agenda]:
        return {}

    def agenda(self, purpose: str | None) -> Agenda:
        if purpose not in self._agendas:
            in_order = [
                compiled_check(self, d) if isinstance(d.rule, models.Check) else compiled(self, d, CompiledFigure)
                for d in self.law.outputs_for(purpose)
                if isinstance(d.rule, models.Check | models.Figure | models.Requirement)
            ]
            self._agendas[purpose] = Agenda(
                [each for each in in_order if not (isinstance(each, CompiledCheck) and each.rule.cross_check)],
                [each for each in in_order if isinstance(each, CompiledCheck)],
            )
        return self._agendas[purpose]

    def body(self, term: Term, compiler: Compiler) -> str:
        definition, rule, source = term.definition, term.definition.rule, compiler.source
        if isinstance(rule, models.Check):
            return source.call(compiled_check(self, definition).as_rows, "cx")
        if isinstance(rule, models.Tabular):
            return write_tabular(self, term, compiler)
        basis = self.law.citer.of_rule(definition)
        if isinstance(rule, models.Value):
            value, unit = compiler.write(parse(rule.formula)), unit_named(rule.unit) if rule.unit else None
            return traced(compiler, value, unit, basis, self.heading(term, rule.formula, basis))
        series = source.refer(definition.columns()[str(term.column)])
        return traced(compiler, series, None, basis, self.heading(term, definition.name, basis))

    @contextmanager
    def with_stored_bytecode(self) -> Iterator[None]:
        """Python takes longer to compile the rules that one dossier needs than to judge twenty."""
        key = f"bytecode {self.law.id}"  # what it holds is found by its text, so none of it can be stale
        if not self.bytecode and (stored := store.fetch(key, dict)) and len(stored) < MAX_STORED:
            self.bytecode.update(stored)
        known = len(self.bytecode)
        yield
        # Whoever tries drafts on a server must not fill its store.
        if len(self.bytecode) > known and not (self.watch or any(layer.is_overlay for layer in self.law.layers)):
            store.keep(key, self.bytecode.copy())
