"""Checks the rules that give findings, figures, sheets, plots and plans."""

import re

from compliance.errors import Unreadable, say, suggestion
from compliance.formulas import kinds
from compliance.formulas.kinds import ANY, NUMBER, TRUTH, Kind
from compliance.formulas.syntax import parse, split_template
from compliance.reading.tree import Node
from compliance.rulebook.definitions import Definition
from compliance.rulebook.models import Check, Figure, Outcome, Output, Planned, Plot, Requirement, Sheet
from compliance.rulebook.names import Names
from compliance.rulebook.terms import CHECK_TERMS, local_name
from compliance.values.units import PLAIN, unit_named

_PLACED_BY = {
    "line": [["x", "y"]],
    "points": [["x", "y"]],
    "band": [["x", "y", "up_to"], ["y", "up_to"]],
    "bound": [["x", "y"], ["y"], ["x"]],
}

ONE_VALUE = "This is a series, and one value is needed. Use `max`, `mean`, `count`, `all` or the like."
NO_LOOKUP = say("`point` must name a table or a rule that has a citation. Write a fixed point under `cite`.")


def condition_of(outcome: Outcome) -> tuple[str, str | None]:
    """An outcome's status, and its condition unless it is the `otherwise`."""
    given = {"fail": outcome.fail, "missing": outcome.missing, "review": outcome.review, "pass": outcome.pass_}
    found: list[tuple[str, str | None]] = [(status, formula) for status, formula in given.items() if formula]
    found += [(outcome.otherwise, None)] if outcome.otherwise else []
    if len(found) != 1:
        raise Unreadable("An outcome needs exactly one of: fail, missing, review, pass, otherwise.")
    return found[0]


def outcomes_of(definition: Definition, rules: dict[str, Definition]) -> list[tuple[Definition, int, Outcome]]:
    """A check's own outcomes and those that it shares, each with the rule and the position that it stands at."""
    rule = definition.rule
    assert isinstance(rule, Check)
    owners = [definition]
    if rule.outcomes_of:
        if not isinstance(getattr(rules.get(rule.outcomes_of), "rule", None), Check):
            raise Unreadable(f"There is no check '{rule.outcomes_of}'.{suggestion(rule.outcomes_of, rules)}")
        owners.append(rules[rule.outcomes_of])
    return [(owner, *numbered) for owner in owners for numbered in enumerate(getattr(owner.rule, "outcomes", []))]


def check_output(checker: Names, definition: Definition) -> None:
    rule, node = definition.rule, definition.node
    assert isinstance(rule, Output)
    output = _Output(checker, definition)
    for name, word in rule.with_.items():
        output.bind(node.at("with", name), name, kinds.word([word]))
    output.loops(node.at("for_each"))
    output.formula(node, "when", TRUTH)
    if isinstance(rule, Check | Figure | Requirement):
        output.template(next(node.at(key) for key in ("check", "figure", "requires") if key in node.value))
        output.compared([key for key in CHECK_TERMS if getattr(rule, key, None)])
        output.point(node)
    if isinstance(rule, Check):
        output.formula(node, "needs")
        output.outcomes(rule)
    if isinstance(rule, Planned):
        with checker.at(node.at("plan")):
            for key in rule.entry:
                if not any(key in variant.fields for variant in checker.inputs.find(rule.plan).variants.values()):
                    checker.inputs.find(f"{rule.plan}.{key}")
                output.formula(node.at("entry"), key)
        output.loops(node.at("across"), rule.across)
        output.formula(node, "limit")
        output.formula(node, "at_least", NUMBER)
        output.formula(node, "highest", NUMBER)
    if isinstance(rule, Sheet):
        output.sheet(rule)
    if isinstance(rule, Plot):
        output.plot(rule)


class _Output:
    def __init__(self, checker: Names, definition: Definition) -> None:
        self.checker, self.definition = checker, definition
        self.walker = checker.walker(definition)

    def bind(self, place: Node, name: str, kind: Kind) -> None:
        with self.checker.at(place):
            if name not in self.checker.variables:
                raise Unreadable(f"Unknown variable '{name}'.{suggestion(name, self.checker.variables)}")
            self.walker.bound[name] = ANY
            self.walker.bind(name, kind)

    def loops(self, node: Node, loops: dict[str, str] | None = None) -> None:
        for name in getattr(self.definition.rule, "for_each", {}) if loops is None else loops:
            self.bind(node.at(name), name, self.formula(node, name, kinds.LIST).item or ANY)

    def formula(self, owner: Node, key: str, wanted: Kind | None = None) -> Kind:
        node = owner.value.get(key)
        return ANY if node is None or node.value is None else self.text(node, node.value, wanted)

    def text(self, place: Node, formula: str, wanted: Kind | None = None) -> Kind:
        with self.checker.at(place):
            self.walker.free = set()
            kind = self.walker.kind(parse(formula))
            if self.walker.free:
                names = ", ".join(sorted(self.walker.free))
                raise Unreadable(f"This depends on {names}, which no `for_each` or `with` gives here.")
            if wanted == TRUTH and kind.is_series:
                raise Unreadable(ONE_VALUE)
            return kinds.expect(kind, wanted) if wanted else kind
        return ANY

    def point(self, owner: Node) -> None:
        """One that can find no citation would be passed over, and another point would lead."""
        self.formula(owner, "point")
        node, checker, own = owner.value.get("point"), self.checker, self.definition.name
        if node and node.value:
            words = re.findall(r"\w+", node.value)  # it may be no formula at all
            terms = (checker.terms.get(local_name(own, word)) or checker.terms.get(word) for word in words)
            used = (checker.rules[name] for name in checker.needed_by(term.definition.name for term in terms if term))
            if not any(each.rule.cite or each.grid for each in used):
                checker.problems.append(node.problem(NO_LOOKUP))

    def template(self, node: Node) -> None:
        for formula in split_template(node.value)[1::2]:
            self.text(node, formula)

    def compared(self, keys: list[str]) -> None:
        node, value = self.definition.node, ANY
        for key in keys:
            kind = self.text(node.at(key), key)
            with self.checker.at(node.at(key)):
                if (kind.item or kind).is_series:
                    raise Unreadable(ONE_VALUE)
                value = (kind.item or kind) if key == "value" else kinds.alike(value, kinds.expect(kind, NUMBER))

    def outcomes(self, rule: Check) -> None:
        outcomes = outcomes_of(self.definition, self.checker.rules)
        has_bound = bool(rule.at_most or rule.at_least)
        if has_bound and not rule.value:
            raise Unreadable("A bound needs a `value` to judge.")
        if bool(rule.against) != bool(rule.within) or (rule.against and not rule.value):
            raise Unreadable("`against` needs `within` and a `value`.")
        has_end = has_bound or rule.needs or rule.against or (rule.cross_check and outcomes)
        if not (has_end or any(outcome.otherwise for *_, outcome in outcomes)):
            raise Unreadable("A check needs `at_most`, `at_least`, `needs` or an outcome with `otherwise`.")
        if sum(bool(outcome.otherwise) for *_, outcome in outcomes) > 1:
            raise Unreadable("A check may have one `otherwise`.")
        for owner, position, outcome in outcomes:
            node = owner.node.at("outcomes", position)
            with self.checker.at(node):
                self.checker.citer.of_rule(owner, outcome)
                self.formula(node, condition_of(outcome)[0], TRUTH)
                self.template(node.at("say"))

    def sheet(self, rule: Sheet) -> None:
        node = self.definition.node
        if len(rule.across) != 1:
            self.checker.problems.append(node.at("across").problem("A sheet goes across one variable."))
        outer = dict(self.walker.bound)
        for position, line in enumerate(rule.sheet):
            place = node.at("sheet", position)
            self.walker.bound = dict(outer)
            self.loops(place.at("for_each"), line.for_each)
            self.formula(place, "when", TRUTH)
            self.template(place.at("label"))
            self.loops(node.at("across"), rule.across)
            self.formula(place, "show")
            self.formula(place, "decimals", NUMBER)
            if bool(line.show) == bool(line.status_of):
                self.checker.problems.append(place.problem("A line needs one of `show` and `status_of`."))
            elif line.status_of:
                self.template(place.at("status_of"))

    def plot(self, rule: Plot) -> None:
        node, outer = self.definition.node, dict(self.walker.bound)
        along, *upright = map(self.axis, (node.at("x_axis"), *node.at("y_axes").value))
        for layer, place in zip(rule.plot, node.at("plot").value, strict=True):
            self.walker.bound = dict(outer)
            self.template(place.at("label"))
            self.loops(place.at("for_each"), layer.for_each)
            self.formula(place, "when", TRUTH)
            only = self.formula(place, "only")  # unlike other conditions, it may be a series
            with self.checker.at(place.at("only")):
                kinds.expect(only.item or only, TRUTH)
            if layer.says:
                self.template(place.at("says"))
            with self.checker.at(place):
                if layer.panel > len(upright):
                    raise Unreadable(f"There is no panel {layer.panel}: `y_axes` has {len(upright)}.")
                given = [key for key in ("x", "y", "up_to") if getattr(layer, key)]
                if given not in (allowed := _PLACED_BY[layer.draw]):
                    raise Unreadable(f"To draw this, give: {'; or '.join(map(', '.join, allowed))}.")
                for key in given:
                    self.drawn(place, key, along if key == "x" else upright[layer.panel - 1])

    def axis(self, node: Node) -> Kind:
        kind, unit = ANY, node.at("unit").value if "unit" in node.value else None
        self.template(node.at("label"))
        with self.checker.at(node):
            kind = kinds.number(unit_named(unit) if unit else PLAIN)
        self.drawn(node, "reaches", kind)
        return kind

    def drawn(self, owner: Node, key: str, axis: Kind) -> None:
        """A bare number is taken to be in the unit of its axis."""
        kind = self.formula(owner, key)
        with self.checker.at(owner.at(key)):
            if (value := kinds.expect(kind.item or kind, NUMBER)).unit is not PLAIN:
                kinds.alike(axis, value)
