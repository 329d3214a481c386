"""What the checks of a set of rules share: its terms and variables, and the faults found so far."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager

from compliance.errors import InvalidInput, Problem, Unreadable
from compliance.formulas.checking import FormulaChecker, Used
from compliance.formulas.kinds import ANY, ROW, Kind, list_of
from compliance.formulas.syntax import split_unit
from compliance.reading.tree import Node
from compliance.rulebook.citations import Citer
from compliance.rulebook.definitions import Definition
from compliance.rulebook.models import Listing, Variable
from compliance.rulebook.tables import Cell
from compliance.rulebook.terms import Term, local_name, terms_of
from compliance.values.fields import Field

# Of the rows that the engine makes: findings, and values outside their usual range.
ROW_KEYS = ("id", "status", "value", "applies", "name", "part", "entry", "is_low", "description")


class Names(ABC):
    def __init__(self, rules: dict[str, Definition], inputs: Field, citer: Citer, repealed: set[str]) -> None:
        self.repealed = repealed  # checks that rules may still name: they give no findings
        self.rules, self.inputs, self.citer = rules, inputs, citer
        self.terms = {term.name: term for definition in rules.values() for term in terms_of(definition, rules)}
        self.variables = {name: rule for name, rule in rules.items() if isinstance(rule.rule, Variable)}
        self.uses: dict[str, set[str]] = {name: set() for name in rules}
        listed = (each.grid.columns for each in rules.values() if isinstance(each.rule, Listing) and each.grid)
        self.row_keys = dict.fromkeys([*ROW_KEYS, *self.variables, *(key for keys in listed for key in keys)], ANY)
        self.problems: list[Problem] = []

    @abstractmethod
    def resolve(self, term: Term) -> None:
        """Works out its kind, and the variables that it depends on."""

    @abstractmethod
    def variable_kind(self, name: str) -> Kind: ...

    def walker(self, definition: Definition) -> FormulaChecker:
        """For formulas that stand in that rule."""
        return FormulaChecker(_Scope(self, definition))

    def needed_by(self, names: Iterable[str], leave_out: Collection[str] = ()) -> list[str]:
        """These rules, and all that they use however indirectly."""
        needed = [name for name in names if name not in leave_out]
        for name in needed:
            needed += self.uses[name].difference(needed, leave_out)
        return needed

    @contextmanager
    def at(self, place: Node | Cell) -> Iterator[None]:
        """Turns a fault into a problem at that place, and goes on."""
        try:
            yield
        except Unreadable as error:
            self.problems.append(place.problem(error.message))
        except InvalidInput as error:
            self.problems += error.problems


class _Scope:
    def __init__(self, names: Names, definition: Definition) -> None:
        self.all, self.definition, self.inputs = names, definition, names.inputs
        self.row_keys: Mapping[str, Kind] = names.row_keys
        self.checks_words = not definition.is_inherited

    def rule(self, name: str, is_shared: bool = False) -> Used | None:
        own = None if is_shared else self.all.terms.get(local_name(self.definition.name, name))
        term = own or self.all.terms.get(name)
        if term is None:
            return Used(name, list_of(ROW), (), False) if name in self.all.repealed else None
        self.all.uses[self.definition.name].add(term.definition.name)
        self.all.resolve(term)
        is_symbol = bool(term.local and split_unit(term.formula or "")[1])
        return Used(term.name, term.kind, term.free, is_symbol, term.reads_dossier)

    def variable(self, name: str) -> Kind | None:
        if name not in self.all.variables:
            return None
        self.all.uses[self.definition.name].add(name)
        return self.all.variable_kind(name)

    def names(self) -> Collection[str]:
        columns = (name for name, term in self.all.terms.items() if term.column)
        return dict.fromkeys([*self.all.rules, *columns, *self.definition.rule.where])
