"""Checks: a finding for each case that a rule applies to."""

from functools import cached_property

from compliance.engine.decisions import settle
from compliance.engine.judging import Judge, leave_open
from compliance.engine.outputs import CompiledOutput, compiled
from compliance.engine.result import Finding
from compliance.engine.terms import Template, Terms
from compliance.formulas.evaluation import Evaluation, Row
from compliance.rulebook.definitions import Definition
from compliance.rulebook.models import Check
from compliance.values.quantity import Unknown
from compliance.watching import tick

UNDECIDED = "applies"  # the id of a finding that stands for checks that cannot even be listed


class CompiledCheck(CompiledOutput):
    """Its id and its judge are compiled for the first case; for one vehicle most checks have none."""

    def __init__(self, program: Terms, definition: Definition) -> None:
        super().__init__(program, definition)
        assert isinstance(definition.rule, Check)
        self.rule = rule = definition.rule
        self.decidable = not (rule.cross_check or rule.against) if rule.decidable is None else rule.decidable

    @cached_property
    def id(self) -> Template:
        return self.program.identifier(self.rule.check, self.definition.name)

    @cached_property
    def judge(self) -> Judge:
        return Judge(self, self.rule)

    def findings(self, cx: Evaluation) -> list[Finding]:
        found = cx.findings.get(self)
        if found is None:
            found = cx.findings[self] = []
            self.each_case(cx, self._visit)
            if self.printed:
                self.mark_unprinted([each for each in found if each.status == "pass" and not each.decision])
        return found

    def as_rows(self, cx: Evaluation) -> list[Row]:
        """The findings as a value for other rules: rows with an `id`, a `status` and the check's variables."""
        return [Row.of(f.id, {**f.variables, "id": f.id, "status": f.status}) for f in self.findings(cx)]

    def _visit(self, cx: Evaluation, is_listed: bool, unknown: Unknown | None) -> None:
        if self.rule.cross_check and (unknown or not self.judge.clashes(cx)):
            return
        tick()
        id, context = (self.id(cx), self.context(cx)) if is_listed else (UNDECIDED, [])
        finding = Finding(id, cx.language(self.title), self.definition.name, self.section, context, [], [])
        if is_listed:
            finding.variables = cx.env
        # Accepting a doubt about what applies would pass what was never checked.
        finding.decidable = self.decidable and unknown is None
        setting = None
        if unknown:
            finding.may_not_apply = True
            leave_open(finding, unknown, cx.language)
        else:
            setting = self.judge.judge(cx, finding)
        point = self.look_up(cx, self.rule.point) if is_listed else None
        self.write_up(cx, finding, point or setting)
        if finding.status == "review":
            settle(cx, finding)
        cx.findings[self].append(finding)


def compiled_check(program: Terms, definition: Definition) -> CompiledCheck:
    return compiled(program, definition, CompiledCheck)
