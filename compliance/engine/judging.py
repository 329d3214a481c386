"""Judges one case of a check: from the rule's bounds and outcomes to a status and a message."""

from typing import Any, NamedTuple

from compliance.engine.evaluation import Evaluation, Formula
from compliance.engine.functions import mean
from compliance.engine.outputs import CompiledOutput
from compliance.engine.program import Template
from compliance.engine.result import OPEN_STATUSES, Finding
from compliance.language import Language
from compliance.rulebook.citations import Basis
from compliance.rulebook.definitions import Definition
from compliance.rulebook.models import Check, Outcome
from compliance.rulebook.output_checker import condition_of, outcomes_of
from compliance.values import arithmetic
from compliance.values.quantity import Quantity, Range, Unknown, merge_unknown


class CompiledOutcome(NamedTuple):
    status: str
    holds: Formula | None
    say: Template
    basis: Basis


class Judge:
    def __init__(self, output: CompiledOutput, rule: Check) -> None:
        self.output, self.wording = output, output.wording
        self.decimals, self.bar, self.tabulate = rule.decimals, rule.bar, rule.tabulate
        terms = map(output.own_term, ("value", "at_most", "at_least", "limit"))
        self.value, self.upper, self.lower, self.limit = terms
        self.against, self.within = output.own_term("against"), output.own_term("within")
        self.is_cross_check = rule.cross_check
        # In format 1 a rule had to say that no decision may stand in for its result.
        self.needs_result = rule.decidable is None and output.program.law.format > 1
        self.needs = output.formula(rule.needs, "needs")
        written = outcomes_of(output.definition, output.program.law.rules)
        outcomes = [self._outcome(owner, outcome) for owner, _, outcome in written]
        self.conditions = [
            (o, o.holds) for s in (*OPEN_STATUSES, "pass") for o in outcomes if o.holds and o.status == s
        ]
        self.otherwise = next((outcome for outcome in outcomes if outcome.holds is None), None)

    def _outcome(self, owner: Definition, outcome: Outcome) -> CompiledOutcome:
        status, condition = condition_of(outcome)
        program, scope = self.output.program, self.output.definition.name
        holds, say = program.formula(condition, scope) if condition else None, program.template(outcome.say, scope)
        return CompiledOutcome(status, holds, say, program.law.citer.of_rule(owner, outcome))

    def clashes(self, cx: Evaluation) -> bool:
        """Whether a cross-check has anything to say. What cannot be told is for other checks to ask about."""
        if self.against:
            return self._is_apart(cx) is True
        return bool(self._holding(cx, []) or self.otherwise)

    def _is_apart(self, cx: Evaluation) -> Any:
        assert self.value and self.against and self.within
        gap, within = arithmetic.subtract(self.value(cx), self.against(cx)), self.within(cx)
        above, below = arithmetic.above(gap, within), arithmetic.below(gap, arithmetic.multiply(Quantity(-1), within))
        return arithmetic.any_true((above, below))

    def _agreement(self, cx: Evaluation, finding: Finding) -> None:
        assert self.value and self.against and self.within
        is_apart, stated, _ = self._is_apart(cx), self.value(cx), cx.language
        if type(is_apart) is Unknown:
            leave_open(finding, is_apart, cx.language)
            return
        show = self.wording(cx.language).value
        computed, within = (show(_in_unit_of(formula(cx), stated)) for formula in (self.against, self.within))
        said = {"stated": show(stated), "computed": computed, "within": within}
        finding.status = "review" if is_apart else "pass"
        finding.message = (
            _("{stated} is stated, but the rest of the dossier gives {computed}. They may differ by {within}.", **said)
            if is_apart
            else _("{stated} is stated, and the rest of the dossier gives {computed}, within {within}.", **said)
        )

    def judge(self, cx: Evaluation, finding: Finding) -> None:
        lower, upper = self.lower and self.lower(cx), self.upper and self.upper(cx)
        shown = self.limit(cx) if self.limit else upper
        value = self.value(cx) if self.value else None
        finding.has_bar, finding.in_table = self.bar, self.tabulate
        items = value if type(value) is list else [value]
        if type(shown) is Quantity:
            finding.upper = shown
            finding.lower = lower.to(shown.unit) if type(lower) is Quantity else None
        elif type(lower) is Quantity:
            finding.lower = lower
        if (bound := finding.upper or finding.lower) and (type(value) is not Quantity or value.unit is not bound.unit):
            items = [_in_unit_of(item, bound) for item in items]
        is_bounded = upper is not None or lower is not None
        if value is not None and items and (is_bounded or type(value) is not list or type(items[0]) is Quantity):
            worst_is_lowest = shown is None or bool(finding.lower and finding.lower.top)
            self.output.show_value(cx, finding, mean(items), self.decimals, worst_is_lowest)
        if self.against:
            self._agreement(cx, finding)
            return
        unknown = []
        for item in items:
            if type(item) is Unknown:
                unknown.append(item)
        breach = self._breach(cx, items, upper, lower, unknown) if is_bounded else None
        if breach:
            finding.status, finding.message = "fail", breach
            return
        needed = self.needs(cx) if self.needs else []
        needed = needed if type(needed) is list else [needed]
        unknown += needed
        has_result = value is not None and Unknown not in map(type, (*items, *needed))
        has_result = has_result and not any(type(item) is Range and item.cause.doubts for item in items)
        outcome = self._holding(cx, unknown) if self.conditions else None
        doubt = merge_unknown(unknown) if unknown and not self.is_cross_check else None
        if doubt and self.needs_result and not has_result:
            finding.decidable = False
        if outcome is None or (
            outcome.status in ("review", "pass") and doubt and (doubt.absent or outcome.status == "pass")
        ):
            if doubt:
                leave_open(finding, doubt, cx.language)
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
        for item in items:
            if upper is not None and (is_above := arithmetic.above(item, upper)):
                if is_above is True:
                    show, _ = self.wording(cx.language).value, cx.language
                    return _("{value} is above the limit of {limit}.", value=show(item), limit=show(upper))
                unknown.append(is_above)
            if lower is not None and (is_below := arithmetic.below(item, lower)):
                if is_below is True:
                    show, _ = self.wording(cx.language).value, cx.language
                    return _("{value} is below the minimum of {limit}.", value=show(item), limit=show(lower))
                unknown.append(is_below)
        return None

    def _within(self, cx: Evaluation, finding: Finding, count: int) -> str:
        show, _ = self.wording(cx.language).value, cx.language
        value = finding.shown if count == 1 else _("Each of the {count} results", count=count)
        if finding.upper and finding.lower:
            if show(finding.lower) == show(finding.upper):
                return _("{value} is the value required.", value=value)
            return _(
                "{value} is between {low} and {high}.", value=value, low=show(finding.lower), high=show(finding.upper)
            )
        if finding.upper:
            return _("{value} is within the limit of {limit}.", value=value, limit=show(finding.upper))
        if finding.lower:
            return _("{value} meets the minimum of {limit}.", value=value, limit=show(finding.lower))
        return _("Stated: {value}.", value=value.rstrip(".")) if value else _("It is stated.")


def _in_unit_of(value: Any, bound: Quantity) -> Any:
    if type(value) is Quantity:
        return value.to(bound.unit)
    if type(value) is Range:
        return Range(_in_unit_of(value.low, bound), _in_unit_of(value.high, bound), value.cause, value.working)
    return value


def leave_open(finding: Finding, unknown: Unknown, language: Language) -> None:
    """Missing if any input is absent, so that no decision can stand in for it."""
    finding.absent = unknown.absent
    if unknown.absent:
        named = language("; ").join(f"{language(absent.label)} ({absent.path})" for absent in unknown.absent)
        finding.status, finding.message = "missing", language("Not in the dossier: {inputs}.", inputs=named)
    else:
        finding.status, finding.message = "review", " ".join(map(language, unknown.doubts))
