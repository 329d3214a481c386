"""Tables written with `|` between cells and `||` between conditions and answers."""

import re
from collections.abc import Collection
from dataclasses import dataclass, replace
from functools import cached_property

from compliance.errors import InvalidRules, Problem, say
from compliance.reading.tree import Node

EMPTY = "-"
OTHERWISE = "otherwise"
PROVENANCE = ("cite", "source")
WORD_KINDS = ("word", "words", "text")
MAX_ROWS_NAMED = 30

_NOTE = re.compile(r"\s+\((\w{1,2})\)$")
_BRACKET = re.compile(r"\s+\[([^\[\]\"',]+)\]$")


@dataclass(slots=True, eq=False)
class Cell:
    """Never changed, but not frozen: the rules have thousands, and a frozen one is several times as slow to make."""

    text: str
    file: str
    line: int
    kind: str | None = None  # from a closing [unit] or [word]
    notes: tuple[str, ...] = ()
    amendment: str | None = None  # the title of the amendment that set this cell alone

    def __reduce__(self) -> tuple[object, ...]:
        """Comes out of the store faster than by the names of its slots."""
        return Cell, (self.text, self.file, self.line, self.kind, self.notes, self.amendment)

    def problem(self, message: str) -> Problem:
        return Problem(message, self.file, self.line)

    def __str__(self) -> str:
        return " ".join((self.text, *([f"[{self.kind}]"] if self.kind else []), *(f"({n})" for n in self.notes)))


@dataclass(slots=True, eq=False)
class Row:
    conditions: tuple[Cell, ...]
    answers: dict[str, Cell]  # by heading, `cite` and `source` among them

    @property
    def first(self) -> Cell:
        return self.conditions[0] if self.conditions else next(iter(self.answers.values()))

    @property
    def is_otherwise(self) -> bool:
        return bool(self.conditions) and self.first.text == OTHERWISE

    @property
    def key(self) -> tuple[str, ...]:
        """What identifies the row to an amendment: its conditions, or in a list its first cell."""
        return (OTHERWISE,) if self.is_otherwise else _key(self.conditions or (self.first,))


@dataclass(frozen=True, eq=False)
class Grid:
    conditions: tuple[Cell, ...]
    headings: dict[str, Cell]
    rows: tuple[Row, ...]
    repealed_at: Cell | None = None  # where a row was last taken out, which is where a gap is to be mended

    @cached_property
    def columns(self) -> list[str]:
        """The headings of the answers proper. A table that has none answers with its citations."""
        return [name for name in self.headings if name not in PROVENANCE] or list(self.headings.keys() & {"cite"})


def _key(cells: tuple[Cell, ...]) -> tuple[str, ...]:
    """`M, N1 I` and `N1 I, M` are one condition."""
    parts = (("not " * cell.text.startswith("not "), cell.text.removeprefix("not ").split(",")) for cell in cells)
    return tuple(negation + ", ".join(sorted(map(str.strip, words))) for negation, words in parts)


def read_grid(node: Node, notes: Collection[str], amendment: str | None = None) -> Grid:
    lines = [
        (number, line.strip())
        for number, line in enumerate(str(node.value).split("\n"), (node.line or 0) + 1)
        if line.strip() and not line.strip().startswith(("#", "---", "==="))
    ]
    if len(lines) < 2:
        raise InvalidRules(node.problem("A table needs a line of headings and a row. Start it with `|` after the key."))

    def cells(number: int, line: str) -> tuple[list[Cell], list[Cell]]:
        left, bars, right = line.rpartition("||")
        return (
            [_cell(text, node.file, number, notes, amendment) for text in left.split("|")] if bars else [],
            [_cell(text, node.file, number, notes, amendment) for text in right.split("|")],
        )

    conditions, headings = cells(*lines[0])
    names = [heading.text for heading in headings]
    problems = [headings[0].problem("Two columns have one heading.")] if len(set(names)) < len(names) else []
    rows = []
    for number, line in lines[1:]:
        left, right = cells(number, line)
        if left and left[0].text == OTHERWISE:
            left = left[:1] * len(conditions)
        if (len(left), len(right)) != (len(conditions), len(headings)):
            counts = f"{len(left)} conditions and {len(right)} answers; the headings have {len(conditions)} and"
            problems.append(right[0].problem(f"This row has {counts} {len(headings)}."))
            continue
        row = Row(tuple(left), dict(zip(names, right, strict=True)))
        if any(not cell.text for cell in (*left, *(row.answers[n] for n in names if n not in PROVENANCE))):
            problems.append(right[0].problem("A cell is blank. Write `any` for no condition and `-` for no value."))
        rows.append(row)
    if problems:
        raise InvalidRules(problems)
    return Grid(tuple(conditions), dict(zip(names, headings, strict=True)), tuple(rows))


def _cell(text: str, file: str, line: int, notes: Collection[str], amendment: str | None) -> Cell:
    text = " ".join(text.split())
    if not text.endswith((")", "]")):
        return Cell(text, file, line, None, (), amendment)
    marks: tuple[str, ...] = ()
    while text.endswith(")") and (note := _NOTE.search(text)) and note[1] in notes:
        text, marks = text[: note.start()], (note[1], *marks)
    if text.endswith("]") and (bracket := _BRACKET.search(text)):
        return Cell(text[: bracket.start()], file, line, bracket[1], marks, amendment)
    return Cell(text, file, line, None, marks, amendment)


def set_rows(grid: Grid, changes: Grid, is_draft: bool = False) -> Grid:
    """Rows with the same conditions take the new cells; other rows and columns are added.

    A draft restates a table to edit it, so its cells that say nothing new keep their citation.
    """
    _same_conditions(grid, changes)
    headings = {**changes.headings, **grid.headings}
    headings = {name: headings[name] for name in (*grid.headings, *changes.headings)}
    for rows_given in (grid.rows, changes.rows):
        first = {row.key: row for row in reversed(rows_given)}
        if again := next((row for row in rows_given if first[row.key] is not row), None):
            raise InvalidRules(again.first.problem(say("An earlier row has the same conditions.")))
    rows = {row.key: row for row in grid.rows}
    for row in changes.rows:
        rows = rows if row.key in rows else _with_part_of_a_row(rows, row)
        old = rows.get(row.key, Row(row.conditions, {}))
        given = {name: replace(c, kind=c.kind or changes.headings[name].kind) for name, c in row.answers.items()}
        if is_draft:
            given = {
                name: c for name, c in given.items() if not _says_the_same(c, old.answers.get(name), headings[name])
            }
        rows[row.key] = Row(old.conditions, {**old.answers, **given})
    return replace(grid, headings=headings, rows=tuple(_filled(row, headings) for row in rows.values()))


def _says_the_same(new: Cell, old: Cell | None, heading: Cell) -> bool:
    if old is None:
        return False
    return (new.text, new.notes, new.kind or heading.kind) == (old.text, old.notes, old.kind or heading.kind)


def is_part_of(part: tuple[str, ...], whole: tuple[str, ...]) -> bool:
    """Of the keys of two rows: they differ in one condition only, where `part` has some of the words of `whole`."""
    differing = [(own, other) for own, other in zip(part, whole, strict=False) if own != other]
    if len(part) != len(whole) or len(differing) != 1 or differing[0][1].startswith("not "):
        return False
    return set(differing[0][0].split(", ")) < set(differing[0][1].split(", "))


def _with_part_of_a_row(rows: dict[tuple[str, ...], Row], new: Row) -> dict[tuple[str, ...], Row]:
    """Setting `N1 I` where a row has `M, N1 I` parts that row in two."""
    parted = []
    for key, row in rows.items():
        if new.conditions and is_part_of(new.key, key):
            rest = (
                cell if own == other else replace(cell, text=_without(cell.text, own))
                for cell, own, other in zip(row.conditions, new.key, key, strict=True)
            )
            taken = (
                replace(own, notes=own.notes or cell.notes)
                for own, cell in zip(new.conditions, row.conditions, strict=True)
            )
            parted += [
                Row(tuple(rest), row.answers),
                Row(tuple(taken), {n: replace(c) for n, c in row.answers.items()}),
            ]
        else:
            parted.append(row)
    return {row.key: row for row in parted}


def _without(words: str, taken: str) -> str:
    return ", ".join(word for word in map(str.strip, words.split(",")) if word not in taken.split(", "))


def repeal_rows(grid: Grid, repealed: Grid) -> Grid:
    """The rows of `repealed` have the conditions alone (of a list, the first column)."""
    known = [row.key for row in grid.rows]
    for row in repealed.rows:
        if row.key not in known:  # the row that looks most like it may mean something else, so none is suggested
            listed = "; ".join(" | ".join(key) for key in known[:MAX_ROWS_NAMED]) + "; …" * (
                len(known) > MAX_ROWS_NAMED
            )
            raise InvalidRules(row.first.problem(f"The table has no such row to repeal. Its rows are: {listed}."))
    gone, here = {row.key for row in repealed.rows}, repealed.rows[0].first
    return replace(grid, rows=tuple(row for row in grid.rows if row.key not in gone), repealed_at=here)


def _filled(row: Row, headings: dict[str, Cell]) -> Row:
    here = row.first
    blank = {name: Cell("" if name in PROVENANCE else EMPTY, here.file, here.line) for name in headings}
    return Row(row.conditions, {**blank, **row.answers})


def _same_conditions(grid: Grid, changes: Grid) -> None:
    wanted = [cell.text for cell in grid.conditions]
    if [cell.text for cell in changes.conditions] != wanted:
        heading = next(iter(changes.headings.values()))
        raise InvalidRules(heading.problem(f"The conditions must be those of the table: {' | '.join(wanted)}."))
