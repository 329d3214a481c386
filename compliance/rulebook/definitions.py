"""Rules as they stand after a series of files has added, replaced, changed and repealed them."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import lru_cache
from keyword import iskeyword

from compliance.errors import InvalidInput, InvalidRules, Problem, suggestion
from compliance.reading.columns import read_columns
from compliance.reading.tree import Node
from compliance.rulebook.models import RULE_KINDS, Amendment, Listing, Rule, Tabular
from compliance.rulebook.source_files import SourceFile
from compliance.rulebook.spelling import Spelling
from compliance.rulebook.tables import Grid, Row, read_grid, repeal_rows, set_rows
from compliance.rulebook.validation import validated
from compliance.store import Packed
from compliance.values.series import Series

ROW_CHANGES = ("set_rows", "repeal_rows")
WITHOUT_FORMULAS = {"title", "cite", "source", "reading", "notes", "section", "purposes"}


@dataclass(frozen=True, eq=False)
class Definition:
    name: str
    rule: Rule
    written: Packed[Node]
    grid: Grid | None
    act: str | None  # of citations that name none
    section: str | None
    amendment: str | None  # the title of the amendment that inserted or last reworded it
    data: tuple[bytes, str] = (b"", "")  # of a rule that gives series: its CSV file, and that file's path
    purposes: tuple[str, ...] = ()  # of its file, or of the rule that it replaces
    is_inherited: bool = False  # its words were checked in its own pack, and some may not occur in this one
    inherited_grid: Grid | None = None  # as it was inherited, if rows have been changed since

    @property
    def node(self) -> Node:
        return self.written.value

    @property
    def own_section(self) -> str | None:
        """The one that the rule names, or else its file."""
        return getattr(self.rule, "section", None) or self.section

    @property
    def own_purposes(self) -> tuple[str, ...]:
        return tuple(getattr(self.rule, "purposes", ())) or self.purposes

    @property
    def table(self) -> Grid:
        """Of a rule that is known to be a table or a list."""
        assert self.grid is not None
        return self.grid

    @property
    def rows(self) -> tuple[Row, ...]:
        return self.grid.rows if self.grid else ()

    def problem(self, message: str) -> Problem:
        return self.node.problem(message)

    def place(self, key: str) -> Callable[[str], Problem]:
        return lambda message: self.node.at(key).problem(message)

    def columns(self) -> dict[str, Series]:
        try:
            return _columns(*self.data)[0]
        except InvalidInput as error:
            raise InvalidRules(error.problems) from None


_columns = lru_cache(maxsize=16)(read_columns)


def apply_files(
    before: dict[str, Definition], files: Iterable[SourceFile], amendment: Amendment | None, spelling: Spelling
) -> dict[str, Definition]:
    """A new set of rules; `before` is left intact. Additions come first, so the order of files does not matter."""
    rules, files = dict(before), list(files)
    problems: list[Problem] = []
    for action in ("rules", "replace", "change", "repeal"):
        for file in files:
            for position, name in enumerate(getattr(file.content, action)):
                node = file.node.at(action, position if action == "repeal" else name)
                try:
                    _apply(rules, action, name, node, file, amendment, spelling)
                except InvalidRules as error:
                    problems += error.problems
    if problems:
        raise InvalidRules(problems)
    return rules


def _apply(
    rules: dict[str, Definition],
    action: str,
    name: str,
    node: Node,
    file: SourceFile,
    by: Amendment | None,
    spelling: Spelling,
) -> None:
    old, amendment = rules.get(name), by.title if by else None
    if action == "rules" and old:
        place = old.node.problem("").place
        raise InvalidRules(node.problem(f"The rule '{name}' exists already ({place}). Use `replace` or `change`."))
    if not name.isidentifier() or iskeyword(name):
        raise InvalidRules(node.problem(f"'{name}' cannot name a rule. Use letters, digits and _."))
    if action != "rules" and not old:
        raise InvalidRules(node.problem(f"There is no rule '{name}' to {action}.{suggestion(name, rules)}"))
    if action == "repeal":
        del rules[name]
    elif action == "change" and old:
        rules[name] = _changed(old, node, by, spelling, rules)
    else:
        rule = _rule(node)
        section = file.content.section or (old.section if old else None)
        grid = _grid(rule, node)
        if grid and by:
            grid = spelling.grid(grid, rule, old.grid if old else None, _titles(rules))
        made = Definition(name, rule, Packed(node), grid, file.content.act, section, amendment)
        rules[name] = replace(made, purposes=tuple(file.content.purposes) or (old.own_purposes if old else ()))
    if action != "repeal" and "series" in node.value:
        rules[name] = replace(rules[name], data=file.attached[node.value["series"].value])


def _rule(node: Node) -> Rule:
    kinds = [kind for kind in RULE_KINDS if kind in node.value]
    if len(kinds) != 1:
        hints = "".join(suggestion(key, RULE_KINDS) for key in node.value if key not in ("title", "cite"))
        raise InvalidRules(node.problem(f"A rule needs exactly one of: {', '.join(RULE_KINDS)}.{hints}"))
    return validated(RULE_KINDS[kinds[0]], node)


def _grid(rule: Rule, node: Node) -> Grid | None:
    if not isinstance(rule, Tabular):
        return None
    is_list = isinstance(rule, Listing)
    text = node.at("list" if is_list else "table")
    grid = read_grid(text, rule.notes)
    if is_list == bool(grid.conditions):
        advice = "A list has no `||`." if is_list else "A table needs `||` between its conditions and its answers."
        raise InvalidRules(text.problem(advice))
    return grid


def _titles(rules: dict[str, Definition]) -> dict[str, str]:
    return {name: definition.rule.title for name, definition in rules.items()}


def _changed(
    old: Definition, changes: Node, by: Amendment | None, spelling: Spelling, rules: dict[str, Definition]
) -> Definition:
    amendment = by.title if by else None
    if type(changes.value) is not dict:
        raise InvalidRules(changes.problem(f"Give the keys of '{old.name}' to change."))
    given = {key: node for key, node in changes.value.items() if key not in ROW_CHANGES}
    for key in given.keys() & old.node.value.keys() & {"notes", "where"}:
        if type(given[key].value) is dict:
            given[key] = Node({**old.node.value[key].value, **given[key].value}, given[key].file, given[key].line)
    node = Node({**old.node.value, **given}, old.node.file, old.node.line)
    rule = _rule(node)
    grid = _grid(rule, node) if given.keys() & {"table", "list"} else old.grid
    if grid and grid is not old.grid:
        grid = spelling.grid(grid, rule, old.grid, _titles(rules))
    if given.keys() - {"notes", "where"} or ("where" in given and grid is None):
        old = replace(old, amendment=amendment)
    for key in ("repeal_rows", "set_rows"):
        if key in changes.value:
            if grid is None or not isinstance(rule, Tabular):
                raise InvalidRules(changes.at(key).problem(f"'{old.name}' is not a table or a list."))
            rows = read_grid(changes.at(key), rule.notes, amendment)
            if key == "set_rows":
                grid = set_rows(grid, spelling.grid(rows, rule, grid, _titles(rules)), bool(by and by.draft))
            else:
                grid = repeal_rows(grid, spelling.keys(rows, grid))
    if old.is_inherited and grid is not old.grid:
        old = replace(old, inherited_grid=old.inherited_grid or old.grid)
    reworded = (key for key in given.keys() - WITHOUT_FORMULAS if given[key].plain() != old.node.at(key).plain())
    is_inherited = old.is_inherited and not any(reworded)
    return replace(old, rule=rule, written=Packed(node), grid=grid, is_inherited=is_inherited)
