"""A state of the law, compiled."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from threading import RLock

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

    @cached_property
    def checks(self) -> list[CompiledCheck]:
        return [output for output in self.in_order if isinstance(output, CompiledCheck)]

    @cached_property
    def first_pass(self) -> list[CompiledCheck | CompiledFigure]:
        """All but the cross-checks."""
        return [each for each in self.in_order if not (isinstance(each, CompiledCheck) and each.rule.cross_check)]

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
        if len(self.bytecode) > known:
            store.keep(key, self.bytecode.copy())
