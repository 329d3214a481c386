"""Checks a whole set of rules as it loads: names, units, words, cycles, variables and citations."""

from compliance.errors import InvalidRules, Unreadable, suggestion
from compliance.formulas import kinds
from compliance.formulas.checking import FormulaChecker
from compliance.formulas.kinds import ANY, BARE, Kind
from compliance.formulas.syntax import parse, split_unit
from compliance.rulebook.citations import Citer
from compliance.rulebook.definitions import Definition
from compliance.rulebook.models import Check, Columns, Output, Table, Value, Variable
from compliance.rulebook.names import Names
from compliance.rulebook.output_checker import check_output
from compliance.rulebook.table_checker import check_list, check_table, declared_result
from compliance.rulebook.terms import Term
from compliance.values.fields import Field
from compliance.values.units import unit_named


class Checker(Names):
    """Raises InvalidRules with every fault; otherwise holds the checked terms."""

    def __init__(
        self, rules: dict[str, Definition], inputs: Field, citer: Citer, sections: dict[str, str], repealed: set[str]
    ) -> None:
        super().__init__(rules, inputs, citer, repealed)
        self.sections = sections
        self.variable_kinds: dict[str, Kind] = {}
        self._done: set[Term] = set()
        self._open: list[Term] = []
        for definition in rules.values():
            self._check(definition)
        for term in self.terms.values():
            self.resolve(term)
        if self.problems:
            raise InvalidRules(self.problems)

    def variable_kind(self, name: str) -> Kind:
        if name not in self.variable_kinds:
            definition = self.variables[name]
            text = str(definition.node.at("variable").value)
            self.variable_kinds[name] = ANY
            with self.at(definition.node.at("variable")):
                formula, unit = split_unit(text)
                if formula == "number":
                    self.variable_kinds[name] = kinds.number(unit) if unit else BARE
                elif text != "anything":
                    self.variable_kinds[name] = kinds.item_of(self.walker(definition).kind(parse(text)))
        return self.variable_kinds[name]

    def resolve(self, term: Term) -> None:
        if term in self._done:
            return
        if term in self._open:
            circle = self._open[self._open.index(term) :]
            steps = " → ".join(f"{each.name} ({each.definition.node.problem('').place})" for each in circle)
            raise Unreadable(f"These rules form a cycle: {steps} → {term.name}.")
        self._open.append(term)
        walker, node = self.walker(term.definition), term.definition.node
        owner = node.at("where") if term.local in term.definition.rule.where else node
        with self.at(owner.at(term.local or "formula")):
            term.kind = self._kind(term, walker)
        term.free, term.uses_series = tuple(name for name in self.variables if name in walker.free), walker.uses_series
        # Checks and brief rules add to what a dossier's report relies on, so they too are evaluated for each.
        term.reads_dossier = walker.reads_dossier or term.is_brief or isinstance(term.definition.rule, Check)
        self._done.add(self._open.pop())

    def _kind(self, term: Term, walker: FormulaChecker) -> Kind:
        rule = term.definition.rule
        if term.local and term.formula:
            formula, unit = split_unit(term.formula)
            kind = walker.kind(parse(formula))
            if unit:
                kinds.alike(kinds.number(unit), kind)
            return kinds.spread(BARE, kind) if unit else kind
        if isinstance(rule, Value):
            return declared_result(walker, parse(rule.formula), unit_named(rule.unit) if rule.unit else None)
        if isinstance(rule, Columns):
            return kinds.number(term.definition.columns()[str(term.column)].unit)._replace(is_series=True)
        if isinstance(rule, Check):
            check_output(self, term.definition)
            return kinds.list_of(kinds.ROW)
        return check_table(self, term, walker) if isinstance(rule, Table) else check_list(self, term, walker)

    def _check(self, definition: Definition) -> None:
        rule = definition.rule
        with self.at(definition.node.at("cite")):
            if not self.citer.of_rule(definition).cites and isinstance(rule, Output | Columns):
                raise Unreadable(f"'{definition.name}' needs `cite`: the point that it comes from.")
        with self.at(definition.node):
            if definition.name in self.inputs.fields:
                raise Unreadable(f"'{definition.name}' names an input, so it cannot name a rule.")
            if isinstance(rule, Variable):
                self.variable_kind(definition.name)
            if isinstance(rule, Output):
                section = definition.own_section or ""
                if section not in self.sections:
                    hint = f"{suggestion(section, self.sections)} Allowed: {', '.join(self.sections)}."
                    raise Unreadable(f"'{definition.name}' needs a known `section`.{hint}")
                if not isinstance(rule, Check):
                    check_output(self, definition)
