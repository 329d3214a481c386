"""Checks: from a rule's bounds and outcomes to findings."""

from collections.abc import Callable
from typing import Any, NamedTuple

from compliance.engine.decisions import settle
from compliance.engine.evaluation import Evaluation, Formula, Row
from compliance.engine.functions import mean
from compliance.engine.outputs import CompiledOutput, compiled
from compliance.engine.program import Program, Template
from compliance.engine.result import OPEN_STATUSES, Finding
from compliance.errors import InvalidRules, Unreadable
from compliance.language import Language
from compliance.rulebook.citations import Basis
from compliance.rulebook.definitions import Definition
from compliance.rulebook.models import Check, Outcome
from compliance.rulebook.output_checker import condition_of, outcomes_of
from compliance.values import arithmetic
from compliance.values.quantity import Quantity, Range, Unknown, merge_unknown

UNDECIDED = "applies"  # the id of a finding that stands for checks that cannot even be listed


class CompiledOutcome(NamedTuple):
    status: str
    holds: Formula | None
    say: Template
    basis: Basis


class CompiledCheck(CompiledOutput):
    def __init__(self, program: Program, definition: Definition) -> None:
        super().__init__(program, definition)
        rule = definition.rule
        assert isinstance(rule, Check)
        self.rule = rule
        self.id = program.identifier(rule.check, definition.name)
        self.value, self.upper, self.lower, self.limit = map(self.own_term, ("value", "at_most", "at_least", "limit"))
        self.needs = self.formula(rule.needs, "needs")
        outcomes = [self._outcome(owner, outcome) for owner, _, outcome in outcomes_of(definition, program.law.rules)]
        self.conditions = [
            (o, o.holds) for s in (*OPEN_STATUSES, "pass") for o in outcomes if o.holds and o.status == s
        ]
        self.otherwise = next((outcome for outcome in outcomes if outcome.holds is None), None)

    def _outcome(self, owner: Definition, outcome: Outcome) -> CompiledOutcome:
        status, condition = condition_of(outcome)
        program, scope = self.program, self.definition.name
        holds, say = program.formula(condition, scope) if condition else None, program.template(outcome.say, scope)
        return CompiledOutcome(status, holds, say, program.law.citer.of_rule(owner, outcome))

    def findings(self, cx: Evaluation) -> list[Finding]:
        if self not in cx.memo:
            outer = cx.env, cx.trail
            try:
                cx.memo[self] = [self._finding(cx, env is not None, unknown) for env, unknown in self.cases(cx)]
            except Unreadable as error:
                raise InvalidRules(self.definition.node.problem(error.message)) from None
            cx.env, cx.trail = outer
        return cx.memo[self]  # type: ignore[no-any-return]

    def as_rows(self, cx: Evaluation) -> list[Row]:
        """The findings as a value for other rules: rows with an `id`, a `status` and the check's variables."""
        rows = [{**finding.variables, "id": finding.id, "status": finding.status} for finding in self.findings(cx)]
        return [Row(row["id"], {key: (value, {}) for key, value in row.items()}, {}, {}) for row in rows]

    def _finding(self, cx: Evaluation, is_listed: bool, unknown: Unknown | None) -> Finding:
        title, name = cx.language(self.rule.title), self.definition.name
        if is_listed:
            context = self.wording(cx.language).context(self.variables, cx.env)
            finding = Finding(self.id(cx), title, name, self.section, context, variables=cx.env)
        else:
            finding = Finding(UNDECIDED, title, name, self.section, [])
            cx.trail = {self.basis: None}
        # Accepting a doubt about what applies would pass what was never checked.
        finding.decidable = self.rule.decidable and unknown is None
        if unknown:
            _leave_open(finding, unknown, cx.language)
        else:
            self._judge(cx, finding)
        self.write_up(cx, finding)
        if finding.status == "review":
            settle(cx, finding)
        return finding

    def _judge(self, cx: Evaluation, finding: Finding) -> None:
        lower, upper = self.lower and self.lower(cx), self.upper and self.upper(cx)
        shown = self.limit(cx) if self.limit else upper
        value = self.value(cx) if self.value else None
        finding.upper = shown if type(shown) is Quantity else None
        finding.lower = lower if type(lower) is Quantity else None
        finding.has_bar, finding.in_table = self.rule.bar, self.rule.tabulate
        items = value if type(value) is list else [value]
        if bound := finding.upper or finding.lower:
            items = [item if getattr(item, "unit", None) is bound.unit else _in_unit_of(item, bound) for item in items]
            finding.lower = finding.lower and finding.lower.to(bound.unit)
        is_bounded = upper is not None or lower is not None
        if items and (is_bounded or type(value) is not list or type(items[0]) is Quantity):
            self.show_value(cx, finding, mean(items), self.rule.decimals, worst_is_lowest=shown is None)
        unknown = [item for item in items if type(item) is Unknown]
        breach = self._breach(cx, items, upper, lower, unknown) if is_bounded else None
        if breach:
            finding.status, finding.message = "fail", breach
            return
        if self.needs:
            needed = self.needs(cx)
            unknown += needed if type(needed) is list else [needed]
        outcome = self._holding(cx, unknown) if self.conditions else None
        doubt = merge_unknown(unknown) if unknown else None
        if outcome is None or (
            outcome.status in ("review", "pass") and doubt and (doubt.absent or outcome.status == "pass")
        ):
            if doubt:
                _leave_open(finding, doubt, cx.language)
                return
            outcome = self.otherwise
        if outcome is None:
            finding.status, finding.message = "pass", self._within(cx, finding, len(items))
            return
        cx.trail[outcome.basis] = None
        finding.status, finding.message = outcome.status, outcome.say(cx)
        if doubt and doubt.absent and outcome.status == "missing":
            finding.absent = doubt.absent

    def _holding(self, cx: Evaluation, unknown: list[Any]) -> CompiledOutcome | None:
        """The gravest outcome that holds. Those that cannot be told yet are added to `unknown`."""
        for outcome, condition in self.conditions:
            holds = condition(cx)
            if holds is True:
                return outcome
            if holds is not False:
                unknown.append(holds if type(holds) is Unknown else arithmetic.truth(holds))
        return None

    def _breach(self, cx: Evaluation, items: list[Any], upper: Any, lower: Any, unknown: list[Any]) -> str | None:
        if not items:
            unknown.append(mean(items))
        tests: tuple[tuple[Any, Callable[[Any, Any], Any]], ...] = (
            (upper, arithmetic.above),
            (lower, arithmetic.below),
        )
        for item in items:
            for bound, beyond in tests:
                is_beyond = bound is not None and beyond(item, bound)
                if is_beyond is True:
                    show, _ = self.wording(cx.language).value, cx.language
                    if beyond is arithmetic.above:
                        return _("{value} is above the limit of {limit}.", value=show(item), limit=show(bound))
                    return _("{value} is below the minimum of {limit}.", value=show(item), limit=show(bound))
                if is_beyond:
                    unknown.append(is_beyond)
        return None

    def _within(self, cx: Evaluation, finding: Finding, count: int) -> str:
        show, _ = self.wording(cx.language).value, cx.language
        value = finding.shown if count == 1 else _("Each of the {count} results", count=count)
        if finding.upper and finding.lower:
            return _(
                "{value} is between {low} and {high}.", value=value, low=show(finding.lower), high=show(finding.upper)
            )
        if finding.upper:
            return _("{value} is within the limit of {limit}.", value=value, limit=show(finding.upper))
        if finding.lower:
            return _("{value} meets the minimum of {limit}.", value=value, limit=show(finding.lower))
        return _("Stated: {value}.", value=value.rstrip(".")) if value else _("It is stated.")


def compiled_check(program: Program, definition: Definition) -> CompiledCheck:
    return compiled(program, definition, CompiledCheck)


def _in_unit_of(value: Any, bound: Quantity) -> Any:
    if type(value) is Quantity:
        return value.to(bound.unit)
    if type(value) is Range:
        return Range(_in_unit_of(value.low, bound), _in_unit_of(value.high, bound), value.cause, value.working)
    return value


def _leave_open(finding: Finding, unknown: Unknown, language: Language) -> None:
    """Missing if any input is absent, so that no decision can stand in for it."""
    finding.absent = unknown.absent
    if unknown.absent:
        named = "; ".join(f"{language(absent.label)} ({absent.path})" for absent in unknown.absent)
        finding.status, finding.message = "missing", language("Not in the dossier: {inputs}.", inputs=named)
    else:
        finding.status, finding.message = "review", " ".join(map(language, unknown.doubts))
