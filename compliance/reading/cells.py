"""The cells of a workbook, each as its user sees it.

The XML is read directly: openpyxl hands numbers over as floats, and needs a second pass to tell a formula
without a stored value from a blank.
"""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from compliance.errors import excerpt, say
from compliance.reading.archive import Archive, Attributes, LocalNames
from compliance.reading.cell_formats import BUILT_IN, GENERAL, NumberFormat, number_format, shown_number

MAX_BYTES = 50_000_000
MAX_CELLS = 10_000_000
TAGS_PER_CELL = 8

_ESCAPE = re.compile(r"_x((?![dD][89a-fA-F])[0-9a-fA-F]{4})_")
_TRUE = ("1", "true")


class SheetCell(NamedTuple):
    """A blank has neither. A cell at fault has no text, so that it is never taken for a value."""

    text: str | None
    fault: str | None


class NumberCell(SheetCell):
    """Stored as a number, so the point in its text is surely a decimal point."""

    __slots__ = ()


BLANK = SheetCell(None, None)
Row = tuple[int, list[SheetCell]]


class Sheet(NamedTuple):
    name: str
    rows: Iterator[Row]  # those that hold something, each from column A to its last filled cell
    hidden: bool = False


def read_sheets(data: bytes, file: str, *, max_bytes: int = MAX_BYTES, max_cells: int = MAX_CELLS) -> Iterator[Sheet]:
    """The sheets in order. Going through them, or through their rows, may raise InvalidInput."""
    book = _Book(Archive(data, file, max_bytes, max_cells * TAGS_PER_CELL), max_cells)
    return (Sheet(name, _SheetReader(book).rows(part), hidden) for name, part, hidden in book.sheets)


def column_letters(index: int) -> str:
    """A for 0, AA for 26."""
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


@cache
def _column_index(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(letters)
    return sum((ord(letter) - ord("A") + 1) * 26**at for at, letter in enumerate(reversed(letters))) - 1


def _text_cell(text: str) -> SheetCell:
    if "_x" in text:
        text = _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)
    return SheetCell(text, None) if text.strip() else BLANK


class _Book:
    def __init__(self, archive: Archive, max_cells: int) -> None:
        self.archive, self.max_cells, self.cells_read = archive, max_cells, 0
        main = dict(archive.related("").values()).get("officeDocument", "")
        elements = archive.elements(main) if main.lower().endswith(".xml") else []
        if not elements or elements[0][0] != "workbook":
            archive.refuse(say("This is not an .xlsx workbook. Open it in a spreadsheet program and save it as one."))
        self.from_1904 = any(name == "workbookPr" and given.get("date1904") in _TRUE for name, given in elements)
        # Programs that cannot calculate store 0 for every formula, and ask for a calculation on opening.
        self.is_uncalculated = any(given.get("fullCalcOnLoad") in _TRUE for _, given in elements)
        related = archive.related(main)
        self.sheets: list[tuple[str, str, bool]] = []
        for sheet in (given for name, given in elements if name == "sheet"):
            kind, part = related.get(sheet.get("id", "")) or archive.damaged()
            if kind == "worksheet":
                self.sheets.append((sheet.get("name", ""), part, sheet.get("state", "visible") != "visible"))
        parts = dict(related.values())
        self.formats = self._formats(parts["styles"]) if "styles" in parts else {}
        self.strings = _SheetReader(self).strings(parts["sharedStrings"]) if "sharedStrings" in parts else []

    def _formats(self, part: str) -> dict[str, NumberFormat]:
        """By the number of the style, as a cell gives it."""
        codes = {str(number): code for number, code in BUILT_IN.items()}
        styles: list[str] = []
        section = ""
        for name, given in self.archive.elements(part):
            if name in ("numFmts", "cellStyleXfs", "cellXfs", "dxfs"):
                section = name
            elif (section, name) == ("numFmts", "numFmt"):
                codes[given.get("numFmtId", "")] = given.get("formatCode", "")
            elif (section, name) == ("cellXfs", "xf"):
                styles.append(given.get("numFmtId", "0"))
        formats = {number: number_format(codes.get(number, "")) for number in set(styles)}
        return {str(at): formats[number] for at, number in enumerate(styles)}


class _SheetReader:
    """Handlers for the XML of one sheet, or of the strings that sheets share."""

    def __init__(self, book: _Book) -> None:
        self.book, self.local = book, LocalNames()
        self.done: list[Row] = []
        self.shared: list[SheetCell] = []
        self.number, self.column = 0, -1
        self.cells: list[SheetCell] = []
        self.attributes: Attributes = {}
        self.pieces: list[str] = []  # all the text met since the last value began
        self.stored: str | None = None
        self.has_formula = self.is_phonetic = False

    def rows(self, part: str) -> Iterator[Row]:
        for _ in self.book.archive.parse(part, self.start, self.end, self.pieces.append):
            done, self.done = self.done, []
            yield from done

    def strings(self, part: str) -> list[SheetCell]:
        for _ in self.rows(part):
            pass
        return self.shared

    def start(self, name: str, attributes: Attributes) -> None:
        name = self.local[name]
        if name == "c" or name == "si":
            self.attributes, self.stored, self.has_formula = attributes, None, False
        elif name == "v" or name == "t":
            self.pieces.clear()
        elif name == "row":
            self.number, self.column, self.cells = int(attributes.get("r") or self.number + 1), -1, []
        elif name == "f":
            self.has_formula = True
        elif name == "rPh":
            self.is_phonetic = True

    def end(self, name: str) -> None:
        name = self.local[name]
        if name == "v":
            self.stored = "".join(self.pieces)
        elif name == "c":
            place = self.attributes.get("r")
            self.column = _column_index(place.rstrip("0123456789")) if place else self.column + 1
            if (self.stored or self.has_formula) and (cell := self.cell()) is not BLANK:
                if self.column == len(self.cells):
                    self.cells.append(cell)
                else:
                    self.put_apart(cell)
        elif name == "t" and not self.is_phonetic:
            self.stored = (self.stored or "") + "".join(self.pieces)
        elif name == "si":
            self.shared.append(_text_cell(self.stored or ""))
        elif name == "rPh":
            self.is_phonetic = False
        elif name == "row" and self.cells:
            self.done.append((self.number, self.cells))
            self.book.cells_read += len(self.cells)
            if self.book.cells_read > self.book.max_cells:
                message = say("The workbook holds more than the {limit} cells allowed.", limit=self.book.max_cells)
                self.book.archive.refuse(message)

    def put_apart(self, cell: SheetCell) -> None:
        self.cells += [BLANK] * (self.column + 1 - len(self.cells))
        if self.cells[self.column] is not BLANK:
            self.book.archive.damaged()
        self.cells[self.column] = cell

    def cell(self) -> SheetCell:
        kind, stored, book = self.attributes.get("t", "n"), self.stored, self.book
        if stored is None or (
            self.has_formula and ((not stored and kind != "str") or (book.is_uncalculated and stored in ("", "0")))
        ):
            return SheetCell(None, say("The formula has no stored value. Recalculate the workbook and save it."))
        if kind == "s":
            return book.strings[int(stored)]
        if kind == "n":
            format = book.formats.get(self.attributes.get("s", "0"), GENERAL)
            try:
                return NumberCell(shown_number(stored, format, book.from_1904), None)
            except (ArithmeticError, ValueError):
                message = say("The cell holds '{found}', which its format cannot show.", found=excerpt(stored))
                return SheetCell(None, message)
        if kind == "e":
            return SheetCell(None, say("The cell shows the error {error}.", error=excerpt(stored)))
        if kind == "b":
            return SheetCell("yes" if stored in _TRUE else "no", None)
        return _text_cell(re.sub(r"T00:00:00[.0]*Z?$", "", stored) if kind == "d" else stored)
