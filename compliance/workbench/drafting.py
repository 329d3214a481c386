"""A draft amendment that starts from a rule as it stands, and a test for it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from datetime import date, timedelta
from pathlib import Path

import yaml

from compliance.errors import printable
from compliance.report.view import citation_text
from compliance.rulebook.definitions import Definition
from compliance.rulebook.folders import Rulebook
from compliance.rulebook.history import PackHistory
from compliance.rulebook.law import Law, Layer, touched
from compliance.rulebook.models import Listing
from compliance.rulebook.tables import OTHERWISE, PROVENANCE, Cell, Grid, Row
from compliance.translation import ENGLISH
from compliance.values.fields import fold
from compliance.workbench.rule_tests import TO_FILL, filled
from compliance.workbench.worked_examples import WorkedExamples

Cells = Sequence[str]


class _Dumper(yaml.SafeDumper):
    """Every scalar is text to the rules, so none needs quotes for looking like a number or a yes."""

    yaml_implicit_resolvers = {}  # noqa: RUF012


def _text(dumper: _Dumper, text: str) -> yaml.ScalarNode:
    is_table = "\n" in text.strip()
    return dumper.represent_scalar(
        "tag:yaml.org,2002:str", text if is_table else text.strip(), "|" if is_table else None
    )


_Dumper.add_representer(str, _text)
_Dumper.add_representer(type(None), lambda dumper, _: dumper.represent_scalar("tag:yaml.org,2002:str", ""))


def as_yaml(data: Mapping[str, object]) -> str:
    return yaml.dump(data, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=110)


def table_text(lines: Sequence[Cells], conditions: int) -> str:
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    bars = ["", *(" || " if at == conditions else " | " for at in range(1, len(widths)))]
    padded = (
        "".join(bar + cell.ljust(width) for bar, cell, width in zip(bars, line, widths, strict=True)) for line in lines
    )
    return "".join(line.rstrip() + "\n" for line in padded)


def heading_cells(grid: Grid) -> list[str]:
    return [str(cell) for cell in (*grid.conditions, *grid.headings.values())]


def row_cells(grid: Grid, row: Row) -> list[str]:
    conditions = [str(cell) if at == 0 or cell.text != OTHERWISE else "" for at, cell in enumerate(row.conditions)]
    return conditions + [_cell_text(row.answers[name], heading) for name, heading in grid.headings.items()]


def _cell_text(cell: Cell, heading: Cell) -> str:
    return str(replace(cell, kind=None) if cell.kind == heading.kind else cell)


def later_amendments(history: PackHistory, name: str, start: date) -> list[Layer]:
    """Those that alter the rule again, and so may undo the draft."""
    return [layer for layer in history.amendments if layer.amendment.in_force > start and name in touched(layer)]


def first_day(history: PackHistory, name: str, day: date | None) -> date:
    """Without a day, today. Two amendments of one day may not alter one rule."""
    day = day or max(date.today(), history.dates[-1])
    while any(layer.amendment.in_force == day and name in touched(layer) for layer in history.amendments):
        day += timedelta(1)
    return day


def head(law: Law, title: str, start: date) -> dict[str, object]:
    return {"amendment": {"title": title, "pack": law.id, "in_force": str(start), "draft": "yes"}}


def has_keyed_rows(definition: Definition) -> bool:
    """It has a table whose rows an amendment can name."""
    return "also" not in definition.node.value and 0 < len({row.key for row in definition.rows}) == len(definition.rows)


def restated(definition: Definition) -> dict[str, object]:
    """The part of a rule file that says again what the rule says."""
    written, grid, name = definition.node.plain(), definition.grid, definition.name
    if grid is None or "also" in written:
        return ({"act": definition.act} if definition.act else {}) | {"replace": {name: written}}
    text = table_text([heading_cells(grid), *(row_cells(grid, row) for row in grid.rows)], len(grid.conditions))
    whole = "list" if isinstance(definition.rule, Listing) else "table"
    beside = {key: written[key] for key in ("where", "notes") if key in written}
    return {"change": {name: {"set_rows" if has_keyed_rows(definition) else whole: text, **beside}}}


def draft_text(law: Law, definition: Definition, start: date, title: str = "Draft amendment") -> str:
    cited = "; ".join(citation_text(cite, ENGLISH) for cite in law.citer.of_rule(definition).cites)
    advice = ["Give the amendment its title and its first day, then edit the rule."]
    if has_keyed_rows(definition):
        grid = definition.table
        advice += ["Edit cells, or add a row. A row deleted here stays in force; `repeal_rows` ends it."]
        cells = (cell for row in grid.rows for cell in (*row.conditions, *row.answers.values()))
        words = dict.fromkeys([*grid.columns, *(word.strip() for cell in cells for word in cell.text.split(","))])
        labels = {word: law.labels[word] for word in words if word not in PROVENANCE and word in law.labels}
        meanings = [f"  {word}: {label}" for word, label in labels.items() if fold(word) != fold(label)]
        advice += ["You may also write a word as the rule book prints it:", *meanings] if meanings else []
    body = as_yaml(head(law, title, start)) + "\n" + as_yaml(restated(definition))
    return _comment([definition.rule.title, *filter(None, [cited]), "", *advice]) + body


def test_text(rulebook: Rulebook, law: Law, definition: Definition, start: date) -> str:
    """It starts from an example of the rule's own tests, and leaves what must come out to be filled in."""
    case = WorkedExamples(rulebook, law, start).case(definition)
    dossier: dict[str, object] = {"regulation": law.id, "vehicle": {}}
    columns: dict[str, str] = {}
    subject = getattr(definition.rule, "check", definition.name)
    if case and case.expectation.kind not in ("sheets", "plots", "required"):
        dossier, subject = case.trial.dossier.tree.plain(), filled(case.expectation.subject, case.trial.variables)
        given = ((path, node.value) for path, node in case.example.settings if path not in ("date", "regulation"))
        columns = {path: text for path, text in given if type(text) is str and "|" not in text}
    days = [day for day in (start - timedelta(1), start) if day >= (law.pack.in_force or date.min)]
    lines = [["date", *columns, subject], *([str(day), *columns.values(), TO_FILL] for day in days)]
    tests = [{"test": definition.rule.title, "examples": table_text(lines, len(columns) + 1)}]
    advice = [
        "A made-up dossier, on the day before the amendment and on its first day. Each row is one example.",
        f"Set a case that your change bears on. Then put for each {TO_FILL} what the law gives:",
        "a value, or for a finding pass, fail, missing or review. Take it from the law, never from the program.",
    ]
    return _comment(advice) + as_yaml({"dossier": dossier | {"date": str(start)}}) + "\n" + as_yaml({"tests": tests})


def _comment(lines: Iterable[str]) -> str:
    return "".join(f"# {printable(line)}".rstrip() + "\n" for line in lines)


def draft_files(rulebook: Rulebook, law: Law, definition: Definition, start: date, path: Path) -> dict[Path, bytes]:
    files = {
        path: draft_text(law, definition, start).encode(),
        path.with_suffix(".test" + path.suffix): test_text(rulebook, law, definition, start).encode(),
    }
    data, source = definition.data
    return files | ({path.with_name(Path(source).name): data} if source else {})
