"""Which rules and table rows the tests reach, and how each point of the legal texts is treated."""

from pathlib import Path
from typing import Any, NamedTuple

from compliance.errors import InvalidRules, Problem, suggestion
from compliance.reading.files import read_bytes
from compliance.reading.yaml_tree import read_yaml
from compliance.rulebook.definitions import Definition
from compliance.rulebook.folders import Rulebook
from compliance.rulebook.models import Model, Variable, key
from compliance.rulebook.source_files import yaml_files
from compliance.rulebook.tables import EMPTY, read_grid
from compliance.rulebook.validation import validated
from compliance.workbench.rule_tests import TestRun, run_tests
from compliance.workbench.versions import every_law

Place = tuple[str, int]
TREATMENTS = ("automated", "review", "editorial")


class PointsFile(Model):
    """A file under `points/`: every point of one legal text."""

    text: str = key("The name of the text.", ...)
    pack: str = key("The pack that implements it.", ...)
    points: str = key("A table with the columns point, treatment, rules and note.", ...)


class Point(NamedTuple):
    point: str
    treatment: str
    rules: list[str]
    note: str


class Coverage(NamedTuple):
    run: TestRun
    rules: int
    rows: int
    unreached_rules: list[Problem]
    unreached_rows: list[Problem]
    points: dict[str, list[Point]]  # by text


def place_of(part: Any) -> Place:
    """Of a rule or of a cell."""
    located = part.node if isinstance(part, Definition) else part
    return located.file, located.line or 0


def measure_coverage(rulebook: Rulebook) -> Coverage:
    reached: set[Place] = set()
    run = run_tests(rulebook, lambda part: reached.add(place_of(part)))
    rules: dict[Place, str] = {}
    rows: dict[Place, str] = {}
    for law in every_law(rulebook):
        for name, definition in law.rules.items():
            if not isinstance(definition.rule, Variable):
                rules[place_of(definition)] = name
            if grid := definition.grid:
                rows |= {place_of(row.answers[column]): name for row in grid.rows for column in grid.columns}
    if rulebook.drafts:  # only the drafts' tests were run
        own = {str(file.path) for layer in rulebook.draft_layers for file in layer.files}
        rules, rows = ({place: name for place, name in found.items() if place[0] in own} for found in (rules, rows))
    return Coverage(
        run,
        len(rules),
        len(rows),
        [Problem(f"No test reaches the rule '{name}'.", *at) for at, name in rules.items() if at not in reached],
        [Problem(f"No test reaches this row of '{name}'.", *at) for at, name in rows.items() if at not in reached],
        dict(_points(path, rulebook) for path in yaml_files(rulebook.folder / "points")),
    )


def _points(path: Path, rulebook: Rulebook) -> tuple[str, list[Point]]:
    root = read_yaml(read_bytes(path), str(path))
    content, grid = validated(PointsFile, root), read_grid(root.at("points"), ())
    if grid.columns != list(Point._fields):
        raise InvalidRules(root.at("points").problem(f"The columns must be: {' | '.join(Point._fields)}."))
    known = {name for law in every_law(rulebook, content.pack) for name in law.rules}
    points = []
    problems: list[Problem] = []
    for row in grid.rows:
        point, treatment, names, note = ("" if cell.text == EMPTY else cell.text for cell in row.answers.values())
        rules = [name.strip() for name in names.split(",") if name.strip()]
        faults = [f"There is no rule '{name}'.{suggestion(name, known)}" for name in rules if name not in known]
        if treatment not in TREATMENTS:
            faults.append(f"Found '{treatment}'. Allowed: {', '.join(TREATMENTS)}.")
        elif not (note if treatment == "editorial" else rules):
            faults.append("An editorial point needs a note; any other needs the rules that check it or raise it.")
        problems += map(row.first.problem, faults)
        points.append(Point(point, treatment, rules, note))
    if problems:
        raise InvalidRules(problems)
    return content.text, points
