"""Rule tests as written in YAML, and the single examples that they stand for."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from compliance.errors import InvalidInput, InvalidRules, Problem
from compliance.reading.files import read_bytes
from compliance.reading.tree import Node
from compliance.reading.yaml_tree import read_yaml
from compliance.rulebook.folders import Rulebook
from compliance.rulebook.models import Model, key
from compliance.rulebook.source_files import ENDINGS, is_test_file
from compliance.rulebook.tables import Cell, read_grid
from compliance.rulebook.validation import validated


class Expectations(Model):
    verdict: str | None = key("pass, fail, incomplete or invalid.")
    findings: dict[str, str | dict[str, str]] = key(
        "By id: a status, `absent`, or any of `status`, `value`, `limit`, `minimum`, `cites`, `says`, `source`, "
        "and `under`, the point that leads.",
        {},
    )
    figures: dict[str, str | dict[str, str]] = key(
        "By id: a value, `absent`, or any of `value`, `reported`, `cites`, `under`.", {}
    )
    required: dict[str, str | list[str]] = key("By row: the fuels that it applies to.", {})
    values: dict[str, str | list[str]] = key("By formula, such as a rule's name: its value.", {})
    sheets: dict[str, str | list[str]] = key("By `title / line`: the line's cells, separated by `|`, or `absent`.", {})
    plots: dict[str, str] = key(
        "By `title / layer`: how many points it has. With `/ x` or `/ y` after it: `least to most`. "
        "With `/ 2`: that point, as `x | y | text`. Numbers are in the units of the axes, to six digits.",
        {},
    )
    plan: dict[str, str] = key(
        "By entry, as `type1/G20`: how many it has; as `type1/G20/nox`: its limits, with `|`.", {}
    )


class RuleTest(Model):
    test: str = key("What it shows.", ...)
    dossier: dict[str, Any] = key("Keys laid over the file's dossier. Groups are merged; lists are replaced.", {})
    set: dict[str, Any] = key("Single values by path, such as `tests[0].nox`. `-` removes one.", {})
    with_: dict[str, str] = key(
        "Variables for `values`: a word, a number, or a formula such as `item(tests, 1)`.", {}, alias="with"
    )
    expect: Expectations | None = key("What must come out.")
    examples: str | None = key("A table, an example to a row: paths and variables, `||`, ids and formulas.")
    across: str | None = key("In `examples`: the path or variable whose values head the columns right of `||`.")
    value: str | None = key("With `across`: the id or formula that the cells give.")


class RuleTestFile(Model):
    """A file named `*.test.yaml`, beside the rules that it tests."""

    dossier: dict[str, Any] | str = key("The dossier that every test starts from, or the path of its file.", {})
    tests: list[RuleTest] = key("The tests.", ..., min_length=1)


@dataclass(frozen=True)
class Expectation:
    kind: str  # a key of Expectations, or `either` for a table's column: an id or a formula
    subject: str
    wanted: Any
    place: Node | Cell


@dataclass(eq=False)
class Example:
    name: str
    place: Node | Cell
    dossier: Node
    settings: list[tuple[str, Node]] = field(default_factory=list)  # by path or variable
    expectations: list[Expectation] = field(default_factory=list)


def find_test_files(rulebook: Rulebook) -> list[Path]:
    """With drafts, theirs alone: the built-in tests describe the law without them."""
    folders = [draft if draft.is_dir() else draft.parent for draft in rulebook.drafts] or [rulebook.folder]
    found = (path for folder in folders for path in sorted(folder.rglob("*")) if path.suffix.lower() in ENDINGS)
    return [path for path in found if is_test_file(path)]


def read_examples(path: Path) -> list[Example]:
    try:
        root = read_yaml(read_bytes(path), str(path))
        content = validated(RuleTestFile, root)
        base = root.value.get("dossier", Node({}, root.file, 1))
        if isinstance(content.dossier, str):
            named = path.parent / content.dossier
            base = read_yaml(read_bytes(named), str(named))
    except InvalidInput as error:
        raise InvalidRules(error.problems) from None
    examples: list[Example] = []
    problems: list[Problem] = []
    for test, node in zip(content.tests, root.at("tests").value, strict=True):
        found = list(_examples(test, node, base))
        if not found or not all(example.expectations for example in found):
            problems.append(node.problem(f"The test '{test.test}' expects nothing. Give it `expect` or `examples`."))
        examples += found
    if problems:
        raise InvalidRules(problems)
    return examples


def _examples(test: RuleTest, node: Node, base: Node) -> Iterator[Example]:
    dossier = _merged(base, node.value["dossier"]) if test.dossier else base
    settings = [pair for part in ("set", "with") if part in node.value for pair in node.value[part].value.items()]
    common = list(_expectations(node.value["expect"])) if test.expect else []
    if not test.examples:
        yield Example(test.test, node, dossier, settings, common)
        return
    if bool(test.across) != bool(test.value):
        raise InvalidRules(node.problem("`across` and `value` go together."))
    grid = read_grid(node.at("examples"), ())
    for row in grid.rows:
        given = [(head.text, _node(cell)) for head, cell in zip(grid.conditions, row.conditions, strict=True)]
        name = f"{test.test} ({' | '.join(cell.text for cell in row.conditions)})"
        if test.across and test.value:
            for heading, cell in row.answers.items():
                column = (test.across, _node(grid.headings[heading]))
                wanted = Expectation("either", test.value, cell.text, cell)
                yield Example(f"{name} {heading}", cell, dossier, [*settings, *given, column], [*common, wanted])
        else:
            own = [Expectation("either", heading, cell.text, cell) for heading, cell in row.answers.items()]
            yield Example(name, row.first, dossier, [*settings, *given], [*common, *own])


def _expectations(node: Node) -> Iterator[Expectation]:
    for kind, group in node.value.items():
        if type(group.value) is dict:
            wanted = ((subject, item) for subject, item in group.value.items() if item.value != {})
            yield from (Expectation(kind, subject, item.plain(), item) for subject, item in wanted)
        elif group.value:
            yield Expectation(kind, kind, group.value, group)


def _node(cell: Cell) -> Node:
    return Node(cell.text, cell.file, cell.line)


def _merged(base: Node, changes: Node) -> Node:
    if type(base.value) is not dict or type(changes.value) is not dict:
        return changes
    merged = {key: _merged(base.value[key], node) if key in base.value else node for key, node in changes.value.items()}
    return Node(base.value | merged, changes.file, changes.line)
