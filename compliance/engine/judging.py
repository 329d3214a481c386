"""Judges one case of a check: from the rule's bounds and outcomes to a status and a message."""

from collections.abc import Callable
from functools import cached_property
from typing import NamedTuple, cast

from compliance.engine.outputs import CompiledOutput, last_cited
from compliance.engine.result import OPEN_STATUSES, Finding
from compliance.engine.terms import Template
from compliance.formulas import constructs
from compliance.formulas.evaluation import Evaluation, Value, as_list
from compliance.formulas.on_numbers import mean
from compliance.formulas.source import Compiled, tupled
from compliance.formulas.syntax import parse
from compliance.rulebook.citations import Basis
from compliance.rulebook.definitions import Definition
from compliance.rulebook.models import Check, Outcome
from compliance.rulebook.output_checker import condition_of, outcomes_of
from compliance.rulebook.terms import CHECK_TERMS
from compliance.translation import Language
from compliance.values.arithmetic import above, any_true, below, subtract
from compliance.values.quantity import NO_VALUES, Quantity, Range, Unknown, merge_unknown


class CompiledOutcome(NamedTuple):
    status: str
    holds: str | None
    say: Template
    basis: Basis


Holding = Callable[[Evaluation, list[CompiledOutcome], list[Value]], CompiledOutcome | None]
Measures = Callable[[Evaluation], tuple[Value, Value, Value, Value, Basis | None]]


class Judge:
    def __init__(self, output: CompiledOutput, rule: Check) -> None:
        self.output, self.rule, self.wording = output, rule, output.program.wording
        self.has_value, self.compares = output.has_own("value"), output.has_own("against")
        self.measures_anything = any(map(output.has_own, CHECK_TERMS))
        self.needs = output.formula(rule.needs)
        # In format 1 a rule had to say that no decision may stand in for its result.
        self.needs_result = rule.decidable is None and output.program.law.format > 1
        written = outcomes_of(output.definition, output.program.law.rules)
        outcomes = [self._compiled(owner, outcome) for owner, _, outcome in written]
        gravest_first = (*OPEN_STATUSES, "pass")
        self._outcomes = [outcome for status in gravest_first for outcome in outcomes if outcome.status == status]
        self._holding = cast(
            Holding, output.program.stored.get(("holding", output.definition.name), self._write_holding)
        )
        self.otherwise = next((outcome for outcome in outcomes if outcome.holds is None), None)

    def _compiled(self, owner: Definition, outcome: Outcome) -> CompiledOutcome:
        (status, condition), program = condition_of(outcome), self.output.program
        say = program.template(outcome.say, self.output.definition.name)
        return CompiledOutcome(status, condition or None, say, program.law.citer.of_rule(owner, outcome))

    def _write_holding(self) -> Compiled:
        """Gives the first outcome that holds. Those that cannot be told yet are added to `unknown`."""
        compiler = self.output.program.compiler(self.output.definition.name)
        source = compiler.source
        for position, outcome in enumerate(self._outcomes):
            if outcome.holds:
                holds = compiler.write(parse(outcome.holds))
                source.line(f"if {holds} is True: return outcomes[{position}]")
                source.line(f"if {holds} is not False: unknown.append({source.calling(constructs.doubt, holds)})")
        return source.function("None", "outcomes", "unknown")

    @cached_property
    def _measures(self) -> Measures:
        name = "measures", self.output.definition.name
        return cast(Measures, self.output.program.stored.get(name, self._write_measures))

    def _write_measures(self) -> Compiled:
        """Gives the lower and upper bound, the limit shown, the value, and the provision that gave the bounds."""
        compiler, has_own = self.output.program.compiler(self.output.definition.name), self.output.has_own
        lower, upper, limit = (has_own(key) and compiler.write(parse(key)) for key in ("at_least", "at_most", "limit"))
        bound_leads = (lower or upper or limit) and not self.rule.cross_check
        setting = bound_leads and compiler.source.call(last_cited, "cx")
        value = has_own("value") and compiler.write(parse("value"))
        names = [name or "None" for name in (lower, upper, limit or upper, value, setting)]
        return compiler.source.function(tupled(names))

    def clashes(self, cx: Evaluation) -> bool:
        """Whether a cross-check has anything to say. What cannot be told is for other checks to ask about."""
        if self.compares:
            return _is_apart(*self._compared(cx)) is True
        return bool(self._holding(cx, self._outcomes, []) or self.otherwise)

    def judge(self, cx: Evaluation, finding: Finding) -> Basis | None:
        """Gives the provision that sets the requirement, unless that is the check itself."""
        finding.has_bar, finding.in_table = self.rule.bar, self.rule.tabulate
        if not self.measures_anything:
            return self._judge_outcomes(cx, finding, [None], [])
        lower, upper, limit, value, setting = self._measures(cx)
        items = self._measure(cx, finding, lower, upper, limit, value)
        unknown: list[Value] = [item for item in items if type(item) is Unknown] if Unknown in map(type, items) else []
        if self.compares:
            self._judge_agreement(cx, finding)
        elif (upper or lower) and (breach := self._breach(cx, items, upper, lower, unknown)):
            finding.status, finding.message = "fail", breach
        else:
            own = self._judge_outcomes(cx, finding, items, unknown)
            setting = setting or own
        return setting if finding.upper or finding.lower or not (lower or limit) else None

    def _measure(
        self, cx: Evaluation, finding: Finding, lower: Value, upper: Value, limit: Value, value: Value
    ) -> list[Value]:
        """Puts the bounds and the value into the finding. Gives what is judged, in the unit of the bounds."""
        finding.upper = limit if isinstance(limit, Quantity) else None
        if isinstance(lower, Quantity):
            finding.lower = lower.to(finding.upper.unit) if finding.upper else lower
        bound = finding.upper or finding.lower
        if type(value) is list:
            items = [_in_unit_of(item, bound) for item in value] if bound else value
        else:
            items = [_in_unit_of(value, bound) if bound else value]
        if (
            value is not None
            and items
            and (upper or lower or type(value) is not list or isinstance(items[0], Quantity))
        ):
            worst_is_lowest = limit is None or bool(finding.lower and finding.lower.top)
            shown = items[0] if len(items) == 1 and type(items[0]) is Quantity else mean(items)
            self.output.show_value(cx, finding, shown, self.rule.decimals, worst_is_lowest)
        return items

    def _breach(
        self, cx: Evaluation, items: list[Value], upper: Value, lower: Value, unknown: list[Value]
    ) -> str | None:
        """How the first item that is out of bounds is so. What cannot be told is added to `unknown`."""
        _ = cx.language
        unknown += [] if items else [NO_VALUES]
        for item in items:
            is_above, is_below = upper is not None and above(item, upper), lower is not None and below(item, lower)
            if is_above is True or is_below is True:
                said = {"value": item, "limit": upper if is_above is True else lower}
                said = {key: self.wording(_).value(value) for key, value in said.items()}
                if is_above is True:
                    return _("{value} is above the limit of {limit}.", **said)
                return _("{value} is below the minimum of {limit}.", **said)
            if is_above or is_below:
                unknown += [constructs.doubt(side) for side in (is_above, is_below) if side]
        return None

    def _judge_outcomes(
        self, cx: Evaluation, finding: Finding, items: list[Value], unknown: list[Value]
    ) -> Basis | None:
        """Gives the basis of the outcome, if it cites a point of its own."""
        needed = as_list(self.needs(cx)) if self.needs else ()
        unknown += needed
        outcome = self._holding(cx, self._outcomes, unknown) if self._outcomes else None
        doubt = merge_unknown(unknown) if unknown and not self.rule.cross_check else None
        if doubt and self.needs_result and not (self.has_value and all(map(_is_told, (*items, *needed)))):
            finding.decidable = False
        if doubt and (outcome is None or outcome.status == "pass" or (outcome.status == "review" and doubt.absent)):
            leave_open(finding, doubt, cx.language)
        elif outcome := outcome or self.otherwise:
            cx.trail[outcome.basis] = None
            finding.status, finding.message = outcome.status, outcome.say(cx)
            finding.absent = doubt.absent if doubt and outcome.status == "missing" else ()
            return outcome.basis if outcome.basis.cites else None
        else:
            finding.status, finding.message = "pass", self._how_met(cx.language, finding, len(items))
        return None

    def _compared(self, cx: Evaluation) -> list[Value]:
        """What is stated, what the rest of the dossier gives, and by how much they may differ."""
        return as_list(self.output.program.formula("[value, against, within]", self.output.definition.name)(cx))

    def _judge_agreement(self, cx: Evaluation, finding: Finding) -> None:
        stated, computed, within = self._compared(cx)
        is_apart, _ = _is_apart(stated, computed, within), cx.language
        if type(is_apart) is Unknown:
            leave_open(finding, is_apart, cx.language)
            return
        values = {"stated": stated, "computed": computed, "within": within}
        said = {key: self.wording(_).value(_in_unit_of(value, stated)) for key, value in values.items()}
        finding.status = "review" if is_apart else "pass"
        finding.message = (
            _("{stated} is stated, but the rest of the dossier gives {computed}. They may differ by {within}.", **said)
            if is_apart
            else _("{stated} is stated, and the rest of the dossier gives {computed}, within {within}.", **said)
        )

    def _how_met(self, _: Language, finding: Finding, count: int) -> str:
        value = finding.shown if count == 1 else _("Each of the {count} results", count=count)
        show = self.wording(_).value
        low, high = finding.lower and show(finding.lower), finding.upper and show(finding.upper)
        if low and low == high:
            return _("{value} is the value required.", value=value)
        if low and high:
            return _("{value} is between {low} and {high}.", value=value, low=low, high=high)
        if high:
            return _("{value} is within the limit of {limit}.", value=value, limit=high)
        if low:
            return _("{value} meets the minimum of {limit}.", value=value, limit=low)
        return _("Stated: {value}.", value=value.rstrip(".")) if value else _("It is stated.")


def _is_apart(stated: Value, computed: Value, within: Value) -> Value:
    return any_true((above(subtract(stated, computed), within), above(subtract(computed, stated), within)))


def _is_told(value: Value) -> bool:
    return type(value) is not Unknown and not (type(value) is Range and value.cause.doubts)


def _in_unit_of(value: Value, bound: Value) -> Value:
    if not isinstance(bound, Quantity) or (type(value) is Quantity and value.unit is bound.unit):
        return value
    if type(value) is Range:
        low, high = (end and end.to(bound.unit) for end in (value.low, value.high))
        return Range(low, high, value.cause, value.working)
    return value.to(bound.unit) if isinstance(value, Quantity) else value


def leave_open(finding: Finding, unknown: Unknown, language: Language) -> None:
    """Missing if any input is absent, so that no decision can stand in for it."""
    finding.absent = unknown.absent
    if unknown.absent:
        named = language("; ").join(f"{language(absent.label)} ({absent.path})" for absent in unknown.absent)
        finding.status, finding.message = "missing", language("Not in the dossier: {inputs}.", inputs=named)
    else:
        finding.status, finding.message = "review", " ".join(map(language, unknown.doubts))
