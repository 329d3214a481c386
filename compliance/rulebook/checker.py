"""Checks a whole set of rules as it loads: names, units, words, cycles, variables and citations."""

from compliance.errors import InvalidRules, Problem, Unreadable, suggestion
from compliance.reading.tree import Node
from compliance.rulebook import kinds
from compliance.rulebook.citations import Citer
from compliance.rulebook.definitions import Definition
from compliance.rulebook.formula_checker import FormulaChecker
from compliance.rulebook.formulas import parse, split_unit
from compliance.rulebook.inputs import Field, unit_named
from compliance.rulebook.kinds import ANY, BARE, Kind
from compliance.rulebook.models import Check, Listing, Output, Table, Value, Variable
from compliance.rulebook.output_checker import check_output
from compliance.rulebook.table_checker import check_list, check_table, declared_result
from compliance.rulebook.tables import Cell
from compliance.rulebook.terms import Term, terms_of

ROW_KEYS = ("id", "status", "value", "applies", "name", "part", "entry", "is_low", "description")


class _Place:
    """A class, as it is entered thousands of times at every start and a `contextmanager` is slow."""

    def __init__(self, place: Node | Cell, problems: list[Problem]) -> None:
        self.place, self.problems = place, problems

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> bool:
        if error is None:
            return False
        if isinstance(error, Unreadable):
            self.problems.append(self.place.problem(error.message))
        elif isinstance(error, InvalidRules):
            self.problems += error.problems
        return isinstance(error, Unreadable | InvalidRules)


class Checker:
    """Raises InvalidRules with every fault; otherwise holds the checked terms."""

    def __init__(self, rules: dict[str, Definition], inputs: Field, citer: Citer, sections: dict[str, str]) -> None:
        self.rules, self.inputs, self.citer, self.sections = rules, inputs, citer, sections
        self.terms = {term.name: term for definition in rules.values() for term in terms_of(definition, rules)}
        self.variables = {name: rule for name, rule in rules.items() if isinstance(rule.rule, Variable)}
        self.uses: dict[str, set[str]] = {name: set() for name in rules}
        self.row_columns: dict[str, Kind] = dict.fromkeys((*ROW_KEYS, *self.variables), ANY)
        for definition in rules.values():
            if isinstance(definition.rule, Listing) and definition.grid:
                self.row_columns |= dict.fromkeys(definition.grid.columns, ANY)
        self.problems: list[Problem] = []
        self.variable_kinds: dict[str, Kind] = {}
        self._done: set[Term] = set()
        self._open: list[Term] = []
        for definition in rules.values():
            self._check(definition)
        for term in self.terms.values():
            self.resolve(term, term.definition)
        if self.problems:
            raise InvalidRules(self.problems)

    def at(self, place: Node | Cell) -> _Place:
        """For `with`: turns a fault into a problem at that place, and goes on."""
        return _Place(place, self.problems)

    def variable_kind(self, name: str, user: Definition) -> Kind:
        self.uses[user.name].add(name)
        if name not in self.variable_kinds:
            definition = self.variables[name]
            text = str(definition.node.at("variable").value)
            self.variable_kinds[name] = ANY
            with self.at(definition.node.at("variable")):
                formula, unit = split_unit(text)
                if formula == "number":
                    self.variable_kinds[name] = kinds.number(unit) if unit else BARE
                elif text != "anything":
                    self.variable_kinds[name] = kinds.item_of(FormulaChecker(self, definition).kind(parse(text)))
        return self.variable_kinds[name]

    def resolve(self, term: Term, user: Definition) -> None:
        self.uses[user.name].add(term.definition.name)
        if term in self._done:
            return
        if term in self._open:
            circle = [*self._open[self._open.index(term) :], term]
            steps = " → ".join(f"{each.name} ({each.definition.node.problem('').place})" for each in circle[:-1])
            raise Unreadable(f"These rules form a cycle: {steps} → {term.name}.")
        self._open.append(term)
        walker = FormulaChecker(self, term.definition)
        node = term.definition.node
        owner = node.at("where") if term.local in term.definition.rule.where else node
        with self.at(owner.at(term.local or "formula")):
            term.kind = self._kind(term, walker)
        term.free = tuple(name for name in self.variables if name in walker.free)
        term.reads = None if isinstance(term.definition.rule, Check) and not term.local else walker.reads
        self._open.pop()
        self._done.add(term)

    def _kind(self, term: Term, walker: FormulaChecker) -> Kind:
        rule = term.definition.rule
        if term.local and term.formula:
            formula, unit = split_unit(term.formula)
            kind = walker.kind(parse(formula))
            if unit:
                kinds.alike(kinds.number(unit), kind)
            return BARE if unit else kind
        if isinstance(rule, Value):
            return declared_result(walker, parse(rule.formula), unit_named(rule.unit) if rule.unit else None)
        if isinstance(rule, Check):
            check_output(self, term.definition)
            return kinds.list_of(kinds.ROW)
        return check_table(self, term, walker) if isinstance(rule, Table) else check_list(self, term, walker)

    def _check(self, definition: Definition) -> None:
        rule = definition.rule
        with self.at(definition.node.at("cite")):
            basis = self.citer.of_rule(definition)
            if isinstance(rule, Output) and not basis.cites:
                raise Unreadable(f"'{definition.name}' needs `cite`: the point that it comes from.")
        with self.at(definition.node):
            if definition.name in self.inputs.fields:
                raise Unreadable(f"'{definition.name}' names an input, so it cannot name a rule.")
            if isinstance(rule, Variable):
                self.variable_kind(definition.name, definition)
            if isinstance(rule, Output):
                section = rule.section or definition.section or ""
                if section not in self.sections:
                    hint = f"{suggestion(section, self.sections)} Allowed: {', '.join(self.sections)}."
                    raise Unreadable(f"'{definition.name}' needs a known `section`.{hint}")
                if not isinstance(rule, Check):
                    check_output(self, definition)
