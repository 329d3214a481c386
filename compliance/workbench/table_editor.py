"""A table as a form, and the draft that its edited cells make."""

import re
from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

from compliance.errors import InvalidInput, Problem, printable, say
from compliance.formulas.syntax import literal
from compliance.rulebook.tables import EMPTY, Cell
from compliance.values.fields import fold
from compliance.workbench.book_tables import table_of
from compliance.workbench.drafting import heading_cells, row_cells, table_text
from compliance.workbench.prose import Prose, plain
from compliance.workbench.rule_text import is_words

MAX_CELL = 400


class Box(NamedTuple):
    name: str  # none for a cell that says which row this is
    text: str
    label: str = ""
    is_edited: bool = False


class Editor:
    """`fields` has `cell:ROW:COLUMN` and `repeal:ROW`, counting from 0. The row after the last is a new one."""

    longest = MAX_CELL

    def __init__(self, prose: Prose, fields: Mapping[str, str]) -> None:
        self.prose, self.fields, self.grid = prose, fields, prose.definition.table
        grid, table = self.grid, table_of(prose)
        self.keys = len(grid.conditions) or 1  # the cells that name a row
        self.headings = [plain(heading) for heading in table.headings]
        names = [*("" for _ in grid.conditions), *grid.headings]
        places = [at for at, name in enumerate(names) if not name or name in grid.columns]
        self._names = [heading_cells(grid)[at] for at in places]
        self._written = [[row_cells(grid, row)[at] for at in places] for row in grid.rows]
        self.rows = []
        for at, (row, (printed, _)) in enumerate(zip(grid.rows, table.rows, strict=True)):
            cells = [*("" for _ in row.conditions), *grid.columns]
            texts = [plain(pieces) for pieces in printed]
            for column in range(self.keys, len(texts)):
                if not self._is_plain(cells[column], row.answers[cells[column]]):
                    texts[column] = self._written[at][column]
            self.rows.append(self._boxes(at, texts, self.keys))
        self.rows.append(self._boxes(len(grid.rows), [""] * len(places), 0))

    def _is_plain(self, column: str, cell: Cell) -> bool:
        """What the book prints of it can be typed back. A formula is edited as it is written."""
        return cell.text == EMPTY or is_words(self.prose.definition, column, cell) or bool(literal(cell.text))

    def _boxes(self, row: int, texts: list[str], fixed: int) -> list[Box]:
        boxes, which = (
            [Box("", text) for text in texts[:fixed]],
            ", ".join(texts[:fixed]) or self.prose.language("A new row"),
        )
        for column, text in list(enumerate(texts))[fixed:]:
            name = f"cell:{row}:{column}"
            typed = " ".join(printable(self.fields.get(name, text)).split())
            is_edited = typed != " ".join(text.split())
            boxes.append(Box(name, typed if is_edited else text, f"{self.headings[column]} ({which})", is_edited))
        return boxes

    def changes(self) -> dict[str, str]:
        """The keys of a `change`: only the rows and the columns that were edited."""
        edited = {at: boxes for at, boxes in enumerate(self.rows) if any(box.is_edited for box in boxes)}
        gone = [at for at in range(len(self._written)) if self.fields.get(f"repeal:{at}")]
        edited = {at: boxes for at, boxes in edited.items() if at not in gone}
        columns = [
            at for at in range(len(self._names)) if at < self.keys or any(row[at].is_edited for row in edited.values())
        ]
        columns += [self.keys] if self.grid.conditions and len(columns) == self.keys else []
        lines = [[self._typed(row, at, boxes[at]) for at in columns] for row, boxes in edited.items()]
        found = {}
        if gone:
            repealed = [self._names, *(self._written[at] for at in gone)]
            found["repeal_rows"] = table_text([line[: self.keys] for line in repealed], 0)
        if lines:
            found["set_rows"] = table_text([[self._names[at] for at in columns], *lines], len(self.grid.conditions))
        return found

    def retyped(self) -> dict[str, str]:
        """The fields with the edits alone, as a page in another language can take them."""
        edits = {box.name: self._in_english(box.text) for boxes in self.rows for box in boxes if box.is_edited}
        return {name: text for name, text in self.fields.items() if not name.startswith("cell:")} | edits

    def _typed(self, row: int, column: int, box: Box) -> str:
        is_new = row == len(self._written)
        if not (box.is_edited or is_new):
            return self._written[row][column]
        if "|" in box.text or len(box.text) > MAX_CELL or (column == 0 and box.text.startswith(("#", "---", "==="))):
            raise InvalidInput(Problem(say("{cell}: a cell holds one short value, without |.", cell=box.label)))
        if not box.text and (column < self.keys or not is_new):
            raise InvalidInput(
                Problem(
                    say("{cell}: this cell is blank. Write any for no condition, and - for no value.", cell=box.label)
                )
            )
        return self._in_english(box.text or EMPTY)

    def _in_english(self, text: str) -> str:
        """Rule files are in English, whatever the language of the page."""
        words = re.sub(r"( \(\w{1,2}\))+$", "", text)
        english = self._english.get(fold(words))
        each = [self._english.get(fold(word), word) for word in words.split(", ")]
        return (english or ", ".join(each)) + text.removeprefix(words)

    @cached_property
    def _english(self) -> dict[str, str]:
        """By its translation, each word that is beyond doubt."""
        _, found = self.prose.language, dict[str, set[str]]()
        for word, label in {**self.prose.law.labels, "any": "any", "yes": "yes", "no": "no"}.items():
            if _(label) != label:
                found.setdefault(fold(_(label)), set()).add(word)
        own = {word.strip() for line in self._written for cell in line for word in cell.partition(" (")[0].split(",")}
        return {typed: min(words & own or words) for typed, words in found.items() if len(words & own or words) == 1}
