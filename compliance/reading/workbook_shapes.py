"""Two further shapes of a dossier's sheet, brought back to rows that have a key and a cell for each entry."""

from collections.abc import Iterator
from typing import NamedTuple

from compliance.errors import Problem, say
from compliance.reading.areas import BLANK, Row
from compliance.reading.tree import Node, fold

EACH = "*"  # in a key, it stands for the word above the cell, such as a phase


class Step(NamedTuple):
    """One part of a key. `entry` is what stands in brackets: a number, nothing, or such as `test=type1`."""

    name: str
    entry: str | None


class KeyedRow(NamedTuple):
    sheet: str
    key: str
    steps: list[Step]
    values: dict[int, Node]  # the filled cells, by column
    blank: Node  # where a value would go


def is_block(steps: list[Step] | None) -> bool:
    """Whether the key takes a value for each entry of a list."""
    return any(step.entry is not None and not step.entry.isdigit() for step in steps or ())


def turned(rows: list[Row], columns: list[int]) -> list[Row]:
    """Those columns as rows."""
    return [(at, [cells[at] if at < len(cells) else BLANK for _, cells in rows]) for at in columns]


def without_grids(rows: list[KeyedRow], headed: list[int], problems: list[Problem]) -> Iterator[KeyedRow]:
    """On a sheet with grids an entry has several columns, of which the first is `headed`."""
    words = {_grid_of(row): row.values for row in rows if row.steps[-1].name == EACH}
    for row in rows:
        grid = _grid_of(row)
        if not grid and not (words and is_block(row.steps)):
            yield row
            continue
        for column, node in row.values.items() if row.steps[-1].name != EACH else ():
            word = words.get(grid, {}).get(column)
            if grid and word is None:
                message = say("No word above this cell says which part it is for. Move it under one.")
                problems.append(node.problem(message, row.key))
                continue
            name = word.value if word else EACH
            steps = [step._replace(name=name.lower()) if step.name == EACH else step for step in row.steps]
            entry = max((at for at in headed if at <= column), default=0)
            yield KeyedRow(row.sheet, row.key.replace(EACH, name), steps, {entry: node}, row.blank)


def _grid_of(row: KeyedRow) -> str:
    names = [step.name for step in row.steps]
    return fold(str(row.steps[: names.index(EACH) + 1])) if EACH in names else ""
