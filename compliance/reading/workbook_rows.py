"""The rows of a dossier's sheet: each a key with its filled cells."""

import re
from collections.abc import Iterator
from functools import cache

from compliance.errors import Problem, Unreadable, excerpt, say
from compliance.reading.areas import BLANK, SPANNED, Row, SheetCell
from compliance.reading.budget import MAX_VALUES, OverBudget
from compliance.reading.cells import NumberCell, Sheet, column_letters
from compliance.reading.tree import Node, fold
from compliance.reading.workbook_places import Place
from compliance.reading.workbook_shapes import EACH, is_block, turned, without_grids
from compliance.reading.workbook_shapes import KeyedRow as KeyedRow
from compliance.reading.workbook_shapes import Step as Step
from compliance.values.numbers import Typed, ambiguity, read_number, split_comparison
from compliance.values.units import find_unit

# The headings are part of the file format, so in another language they follow in brackets.
ITEM, KEY, UNIT = "Item", "Key", "Unit"
EXPLAINING = ("Stage of correction", "Hint", "Citation")
NOTES = "Notes"  # a column or sheet whose name begins so is the user's own, and is not read
NO_UNIT = "–"
POSITION = "#"  # the key of the row that gives each entry's place in its list

_STEP = re.compile(r"\s*([\w#+ -]+?|\*)\s*(?:\[\s*([0-9]{1,6}|[\w -]+=[^\]]+|)\s*\])?\s*(?:\.(?=.)|$)")
_DOTTED_KEY = re.compile(r"[a-z_]{4,}(\[[^\]]*\])?\.[a-z0-9_.]+")
_TRANSLATED = re.compile(rf"^[^()]{{1,40}} \(({'|'.join((ITEM, KEY, UNIT, *EXPLAINING))})\)$")
_REMARKS = ("note", "remark", "comment")  # passed over like notes, unless they hold results


def cell_name(sheet: str, column: int, row: int) -> str:
    name = sheet if sheet.isalnum() else "'" + sheet.replace("'", "''") + "'"
    return f"{name}!{column_letters(column)}{row}"


def is_own(name: str) -> bool:
    return name.strip().lower().startswith(NOTES.lower())


def steps_of(key: str) -> list[Step] | None:
    steps, at = [], 0
    while at < len(key) <= 200 and (match := _STEP.match(key, at)):
        steps.append(Step(match[1].lower(), match[2]))
        at = match.end()
    return steps if steps and at == len(key) and len(steps) <= 12 else None


class RowReader:
    """Reads the sheets of one workbook. No filled cell is passed over unless it only explains."""

    def __init__(self, file: str, problems: list[Problem]) -> None:
        self.file, self.problems = file, problems
        self.uses_decimal_commas = False
        self.places: list[Place] = []
        self.could_be_thousands: list[Node] = []

    def rows(self, sheet: Sheet) -> Iterator[KeyedRow]:
        if is_own(sheet.name):
            return
        self.sheet, rows = sheet, list(sheet.rows)
        self.lines: list[int] = []  # of a sheet that is read turned: the number of the row that each column was
        self.is_hidden_column = cache(lambda at: any(at in columns for columns in sheet.hidden_columns))
        header = next((row for row in rows if fold(KEY) in _folded(row[1])), None)
        if header is None:
            # Prose, such as a cover sheet, holds nothing to lose. Figures might be results.
            places = ((at, number) for number, cells in rows for at, cell in enumerate(cells) if _may_be_data(cell))
            if not fold(sheet.name).startswith(_REMARKS) and (place := next(places, None)):
                message = say(
                    "This sheet holds data but no column headed '{key}', so it cannot be read. "
                    "If it is a sheet of your own, begin its name with '{notes}'.",
                    key=KEY,
                    notes=NOTES,
                )
                self.complain(*place, message)
            return
        if any(is_block(steps_of((cell.text or "").strip())) for cell in header[1]):
            header, rows = self.turn(header, rows)
        self.take_headings(*header, rows)
        others = (row for row in rows if _folded(row[1]) != self.headings)
        keyed = [row for number, cells in others if (row := self.row(number, cells, number < header[0]))]
        self.places += [Place(row, bool(self.lines)) for row in keyed]
        headed = [at for at, heading in enumerate(self.headings) if heading]
        yield from without_grids(keyed, list(range(len(self.lines))) or headed, self.problems)

    def turn(self, keys: Row, rows: list[Row]) -> tuple[Row, list[Row]]:
        """With its keys along a row, a sheet has a row for each entry."""
        own = {at for number, cells in rows if number <= keys[0] for at, c in enumerate(cells) if is_own(c.text or "")}
        first = _folded(keys[1]).index(fold(KEY))
        filled = {at for _, cells in rows for at, cell in enumerate(cells) if cell is not BLANK}
        if len(filled) * len(rows) > 10 * MAX_VALUES:
            message = say("There are more than {limit} values, counting aliases and named files.", limit=MAX_VALUES)
            raise OverBudget(self.node(first, keys[0]).problem(message))
        self.lines = [number for number, _ in rows]
        return turned(rows, [first])[0], turned(rows, sorted(filled - own))

    def take_headings(self, number: int, cells: list[SheetCell], rows: list[Row]) -> None:
        self.headings = headings = _folded(cells)
        for name in (KEY, UNIT):
            if headings.count(fold(name)) > 1:
                self.complain(headings.index(fold(name)), number, say("Two columns are headed '{name}'.", name=name))
        self.key_column = headings.index(fold(KEY))
        self.unit_column = headings.index(fold(UNIT)) if fold(UNIT) in headings else None
        explaining = {fold(name) for name in (ITEM, *EXPLAINING)}
        self.explaining = {at for at, heading in enumerate(headings) if heading in explaining}
        own = {at for at, heading in enumerate(headings) if heading.startswith(_REMARKS)}
        self.not_values = {self.key_column, self.unit_column, *self.explaining, *own}
        with_numbers, with_words = self.like_results(own, rows)
        self.not_values -= {at for at in with_numbers if not is_own(headings[at])}
        for at in sorted(with_numbers & with_words & self.not_values):
            message = say("This column of notes looks like a column of results. Change its heading, or clear it.")
            self.complain(at, number, message)
        self.first_value = next(at for at in range(self.key_column, len(cells) + 1) if at not in self.not_values)

    def like_results(self, own: set[int], rows: list[Row]) -> tuple[set[int], set[int]]:
        """Of these columns, those with a number beside a key, and those that repeat a word of an entry."""
        with_numbers, with_words = set(), set()
        for _, cells in rows:
            texts = _folded(cells)
            if key := "".join(texts[self.key_column : self.key_column + 1]):
                words = {text for at, text in enumerate(texts) if at not in self.not_values and "[" in key}
                for at in (at for at, text in enumerate(texts) if text and at in own):
                    if _is_measure(cells[at]):
                        with_numbers.add(at)
                    elif texts[at] in words:
                        with_words.add(at)
        return with_numbers, with_words

    def row(self, number: int, cells: list[SheetCell], is_above_header: bool) -> KeyedRow | None:
        filled = {at: cell for at, cell in enumerate(cells) if cell is not BLANK}
        key = (filled.get(self.key_column, BLANK).text or "").strip()
        steps = steps_of(key)
        # A title or a single value may be merged across columns. In a block it would be unclear whose value it is.
        has_several = is_block(steps) or EACH in key
        given = {at: c for at, c in filled.items() if at not in self.not_values and (has_several or c is not SPANNED)}
        if is_above_header and not (given and steps and " " not in steps[0].name):
            return None  # a title
        for at in self.explaining & filled.keys():
            if _is_measure(filled[at]):
                message = say("Found '{found}' in a column that only explains.", found=excerpt(filled[at].text))
                self.complain(at, number, message)
        if steps is None:
            for at, cell in given.items():
                message = say(
                    "Found '{found}' in a row without a usable key. Give the row its key, or clear the cell.",
                    found=excerpt(cell.text or cell.fault),
                )
                self.complain(at, number, message)
            return None
        unit = BLANK if self.unit_column is None else filled.get(self.unit_column, BLANK)
        values = self.values(number, key, given, unit)
        blank = self.node(self.first_value, number)
        return None if values is None else KeyedRow(self.sheet.name, key, steps, values, blank)

    def values(self, number: int, key: str, given: dict[int, SheetCell], unit: SheetCell) -> dict[int, Node] | None:
        """Those of the cells that are not at fault. None if their unit is."""
        faults = {at: fault for at, cell in given.items() if (fault := self.fault(cell, at, number))}
        unit_fault = unit is not BLANK and self.fault(unit, self.unit_column or 0, number)
        if unit_fault and len(faults) < len(given):
            self.complain(self.unit_column or 0, number, unit_fault, key)
            return None
        for at, fault in faults.items():
            self.complain(at, number, fault, key)
        symbol = (unit.text or "").strip()
        return {at: self.value(self.node(at, number), cell, symbol) for at, cell in given.items() if at not in faults}

    def fault(self, cell: SheetCell, column: int, row: int) -> str | None:
        column, row = self.place(column, row)
        if self.sheet.hidden or row in self.sheet.hidden_rows or self.is_hidden_column(column):
            return say("The cell is in a hidden row, column or sheet. Show it, or clear it.")
        return cell.fault

    def value(self, node: Node, cell: SheetCell, unit: str) -> Node:
        node.value = (cell.text or "").strip()
        typed = _number(node.value) if unit else None  # only a row of numbers has something under Unit
        if typed:
            self.uses_decimal_commas |= typed.decimal_comma
            if typed.could_be_thousands and type(cell) is not NumberCell:
                self.could_be_thousands.append(node)
            if not typed.unit and unit not in (NO_UNIT, "-"):
                node.value += _after_number(unit)
        return node

    def refuse_ambiguous_numbers(self) -> None:
        for node in self.could_be_thousands if self.uses_decimal_commas else ():
            message = say("This file uses decimal commas. {ambiguity}", ambiguity=ambiguity(node.value))
            self.problems.append(node.problem(message))

    def place(self, column: int, row: int) -> tuple[int, int]:
        """Where the cell is on the sheet itself."""
        return (row, self.lines[min(column, len(self.lines) - 1)]) if self.lines else (column, row)

    def node(self, column: int, row: int) -> Node:
        column, row = self.place(column, row)
        return Node(None, self.file, row, cell_name(self.sheet.name, column, row))

    def complain(self, column: int, row: int, message: str, path: str = "") -> None:
        self.problems.append(self.node(column, row).problem(message, path))


def _folded(cells: list[SheetCell]) -> list[str]:
    return [fold(_TRANSLATED.sub(r"\1", text) if text[-1:] == ")" else text) for text in (c.text or "" for c in cells)]


def _after_number(unit: str) -> str:
    """Digits under Unit must not join the number as a group of thousands; brackets keep them apart."""
    return f" ({unit})" if unit[:3].isdigit() else f" {unit}"


def _number(text: str) -> Typed | None:
    try:
        return read_number(split_comparison(text.lstrip("= "))[1], decimal_comma=True)
    except Unreadable:
        return None


def _may_be_data(cell: SheetCell) -> bool:
    return bool(
        (cell.fault and cell is not SPANNED) or _is_measure(cell) or _DOTTED_KEY.fullmatch((cell.text or "")[:200])
    )


def _is_measure(cell: SheetCell) -> bool:
    typed = _number(cell.text or "")
    return typed is not None and find_unit(typed.unit[:40]) is not None
