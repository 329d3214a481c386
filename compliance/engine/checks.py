"""Checks: a finding for each case that a rule applies to."""

from functools import cached_property

from compliance.engine.decisions import settle
from compliance.engine.evaluation import Evaluation, Row
from compliance.engine.judging import Judge, leave_open
from compliance.engine.outputs import CompiledOutput, compiled
from compliance.engine.program import Program
from compliance.engine.result import Finding
from compliance.errors import InvalidRules, Unreadable
from compliance.rulebook.definitions import Definition
from compliance.rulebook.models import Check
from compliance.values.quantity import Unknown
from compliance.watching import tick

UNDECIDED = "applies"  # the id of a finding that stands for checks that cannot even be listed


class CompiledCheck(CompiledOutput):
    def __init__(self, program: Program, definition: Definition) -> None:
        super().__init__(program, definition)
        rule = definition.rule
        assert isinstance(rule, Check)
        self.rule = rule
        self.decidable = not (rule.cross_check or rule.against) if rule.decidable is None else rule.decidable
        self.id = program.identifier(rule.check, definition.name)

    @cached_property
    def judge(self) -> Judge:
        """Compiled for the first case; for one vehicle most checks have none."""
        return Judge(self, self.rule)

    def findings(self, cx: Evaluation) -> list[Finding]:
        found: list[Finding] | None = cx.memo.get(self)
        if found is None:
            found, outer_env, outer_trail = [], cx.env, cx.trail
            try:
                for env, unknown in self.cases(cx):
                    tick()
                    if not (self.rule.cross_check and (unknown or not self.judge.clashes(cx))):
                        found.append(self._finding(cx, env is not None, unknown))
            except Unreadable as error:
                raise InvalidRules(self.definition.node.problem(error.message)) from None
            cx.memo[self], cx.env, cx.trail = found, outer_env, outer_trail
        return found

    def as_rows(self, cx: Evaluation) -> list[Row]:
        """The findings as a value for other rules: rows with an `id`, a `status` and the check's variables."""
        rows = [{**finding.variables, "id": finding.id, "status": finding.status} for finding in self.findings(cx)]
        return [Row(row["id"], {key: (value, {}) for key, value in row.items()}, {}, {}) for row in rows]

    def _finding(self, cx: Evaluation, is_listed: bool, unknown: Unknown | None) -> Finding:
        title, name = cx.language.texts.get(self.title, self.title), self.definition.name
        if is_listed:
            context = self.wording(cx.language).context(self.variables, cx.env) if self.variables else []
            finding = Finding(self.id(cx), title, name, self.section, context)
            finding.variables = cx.env
        else:
            finding = Finding(UNDECIDED, title, name, self.section, [])
            cx.trail = {self.basis: None}
        # Accepting a doubt about what applies would pass what was never checked.
        finding.decidable = self.decidable and unknown is None
        if unknown:
            leave_open(finding, unknown, cx.language)
        else:
            self.judge.judge(cx, finding)
        self.write_up(cx, finding)
        if finding.status == "review":
            settle(cx, finding)
        return finding


def compiled_check(program: Program, definition: Definition) -> CompiledCheck:
    return compiled(program, definition, CompiledCheck)
