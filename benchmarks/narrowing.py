"""Runs an example on only the checks and figures that it asks about, as most are nothing to it.

What fails so also fails when all are worked out, so a change that is noticed here is noticed by `rules test`.
"""

from collections.abc import Callable
from typing import Any

from compliance.engine.program import Agenda, Program
from compliance.rulebook.folders import Rulebook
from compliance.rulebook.law import Law
from compliance.workbench.examples import Example
from compliance.workbench.ids import rules_giving
from compliance.workbench.rule_tests import Runner, Trial, filled, texts_in

Wanted = frozenset[str] | None  # the names of rules, or none for all
NEED_ALL = ("verdict", "sheets")


class NarrowProgram(Program):
    wanted: Wanted = None

    def agenda(self, purpose: str | None) -> Agenda:
        if self.wanted is None:
            return super().agenda(purpose)
        return self.agenda_of(each for each in self.law.outputs_for(purpose) if each.name in self.wanted)


class NarrowRunner(Runner):
    def __init__(self, rulebook: Rulebook, watch: Callable[[Any], None] | None = None) -> None:
        super().__init__(rulebook, watch)
        self.programs: dict[Law, NarrowProgram] = {}
        self.wanted: Wanted = None

    def program(self, law: Law) -> Program:
        if law not in self.programs:
            self.programs[law] = NarrowProgram(law, self.watch)
        self.programs[law].wanted = self.wanted
        return self.programs[law]

    def fails(self, example: Example, wanted: Wanted) -> bool:
        self.wanted = wanted
        return bool(self.run(example))


def asked_about(trial: Trial, example: Example) -> Wanted:
    """The rules that could give what the example expects, or expects to be absent."""
    if any(each.kind in NEED_ALL or each.subject == "verdict" for each in example.expectations):
        return None
    words = frozenset(texts_in(trial.dossier.tree))
    ids = (filled(each.subject, trial.variables) for each in example.expectations)
    return frozenset(definition.name for id in ids for definition in rules_giving(trial.law, id, words))
