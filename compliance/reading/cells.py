"""The cells of a workbook, each as its user sees it.

The XML is read directly: openpyxl hands numbers over as floats, and needs a second pass to tell a formula
without a stored value from a blank.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from compliance.errors import excerpt, say
from compliance.memo import Memo
from compliance.reading.archive import Archive, Attributes, LocalNames
from compliance.reading.areas import BLANK, Area, Row, SheetCell, area, as_shown, column_index
from compliance.reading.budget import Budget
from compliance.reading.cell_formats import GENERAL, shown_number, shown_text
from compliance.reading.cell_styles import LOWERED, RAISED, STRUCK, Style, read_styles, with_effect

MAX_BYTES = 50_000_000
MAX_CELLS = 10_000_000
TAGS_PER_CELL = 8
CELLS_KEPT = 20_000

_ESCAPE = re.compile(r"_x((?![dD][89a-fA-F])[0-9a-fA-F]{4})_")
_PLACE = re.compile(r'<c r="([A-Z]+)\d+"')
_AFTER_PLACE = re.compile(r'(?: s="(\d+)")?(?: t="(\w+)")?(?:>(?:<v>|<is><t>)([^<]*))?')
_TRUE = ("1", "true")
_FALSE = ("0", "false")
_SHIFTED = {RAISED: str.maketrans("-−–0123456789", "⁻⁻⁻⁰¹²³⁴⁵⁶⁷⁸⁹"), LOWERED: str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")}
_STRUCK_OUT = SheetCell(None, say("The cell is struck through. Clear it, or remove the line."))
_NO_STYLE = Style()


class NumberCell(SheetCell):
    """Stored as a number, so the point in its text is surely a decimal point."""

    __slots__ = ()


class Sheet(NamedTuple):
    name: str
    rows: Iterator[Row]  # those that hold something, each from column A to its last filled cell
    hidden: bool
    hidden_rows: set[int]  # known once the rows are read, like the columns
    hidden_columns: list[range]


def read_sheets(
    data: bytes,
    file: str,
    *,
    max_bytes: int = MAX_BYTES,
    max_cells: int = MAX_CELLS,
    budget: Budget | None = None,
    number_mark: str = "",
) -> Iterator[Sheet]:
    """The sheets in order. Going through them, or through their rows, may raise InvalidInput.

    `number_mark` is put before the text of each NumberCell, for a reader that keeps only the texts.
    """
    book = _Book(Archive(data, file, max_bytes, max_cells * TAGS_PER_CELL, budget), max_cells, number_mark)
    return (_SheetReader(book).sheet(*sheet) for sheet in book.sheets)


def column_letters(index: int) -> str:
    """A for 0, AA for 26."""
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


@lru_cache(maxsize=256)
def _columns(start: int, *letters: str) -> tuple[list[int], int]:
    """Their indexes, and how many of them follow on from `start` without a gap."""
    columns = list(map(column_index, letters))
    return columns, next((at for at, column in enumerate(columns) if column != start + at), len(columns))


def _is_hidden(given: Attributes, size: str) -> bool:
    return given.get("hidden") in _TRUE or float(given.get(size, 1)) < 0.5


def _is_stale(given: Attributes) -> bool:
    """Programs that cannot calculate store 0 or an old value for a formula, and ask for a calculation on opening."""
    is_manual = given.get("calcMode") == "manual" and given.get("calcOnSave") in _FALSE
    return is_manual or given.get("fullCalcOnLoad") in _TRUE or given.get("calcCompleted") in _FALSE


def _text_cell(text: str) -> SheetCell:
    if "_x" in text:
        text = _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text).replace("\0", " ")
    return SheetCell(text, None) if text.strip() else BLANK


class _Book:
    def __init__(self, archive: Archive, max_cells: int, number_mark: str) -> None:
        self.archive, self.max_cells, self.cells_read, self.number_mark = archive, max_cells, 0, number_mark
        main = dict(archive.related("").values()).get("officeDocument", "")
        elements = archive.elements(main) if main.lower().endswith(".xml") else []
        if not elements or elements[0][0] != "workbook":
            archive.refuse(say("This is not an .xlsx workbook. Open it in a spreadsheet program and save it as one."))
        self.from_1904 = any(name == "workbookPr" and given.get("date1904") in _TRUE for name, given in elements)
        self.is_stale = any(_is_stale(given) for _, given in elements)
        related = archive.related(main)
        self.sheets: list[tuple[str, str, bool]] = []
        for sheet in (given for name, given in elements if name == "sheet"):
            kind, part = related.get(sheet.get("id", "")) or archive.damaged()
            if kind == "worksheet":
                self.sheets.append((sheet.get("name", ""), part, sheet.get("state", "visible") != "visible"))
        parts = dict(related.values())
        self.styles, self.misleading = read_styles(archive.elements(parts["styles"]) if "styles" in parts else [])
        self.strings = _SheetReader(self).strings(parts["sharedStrings"]) if "sharedStrings" in parts else []

    def count(self, cells: int) -> None:
        self.cells_read += cells
        if self.cells_read > self.max_cells:
            self.archive.refuse(say("The workbook holds more than the {limit} cells allowed.", limit=self.max_cells))


class _SheetReader:
    """Handlers for the XML of one sheet, or of the strings that sheets share."""

    def __init__(self, book: _Book) -> None:
        self.book, self.local = book, LocalNames()
        self.done: list[Row] = []
        self.shared: list[SheetCell] = []
        self.known = Memo(self.plain_cell, CELLS_KEPT)  # a long sheet repeats its values
        self.number, self.column = 0, -1
        self.cells: list[SheetCell] = []
        self.attributes: Attributes = {}
        self.pieces: list[str] = []  # all the text met since the last value began
        self.stored: str | None = None
        self.has_formula = self.is_phonetic = self.hides_zeros = self.is_struck = False
        self.effect, self.is_stale = "", book.is_stale  # the effect is that of the run of text in hand
        self.hidden_rows: set[int] = set()
        self.hidden_columns: list[range] = []

    def sheet(self, name: str, part: str, is_hidden: bool) -> Sheet:
        return Sheet(name, self.shown_rows(part), is_hidden, self.hidden_rows, self.hidden_columns)

    def shown_rows(self, part: str) -> Iterator[Row]:
        areas: list[Area] = []
        references = ""
        try:
            for name, given in self.book.archive.elements(part, after_cells=True):
                self.is_stale |= _is_stale(given)
                if name == "mergeCell":
                    areas.append(area(given["ref"], is_merged=True))
                elif name == "conditionalFormatting":
                    references = given.get("sqref", "")
                elif name == "cfRule" and given.get("dxfId") in self.book.misleading:
                    self.book.count(references.count(" "))
                    areas += [area(reference, is_merged=False) for reference in references.split()]
        except (KeyError, ValueError):
            self.book.archive.damaged()
        yield from as_shown(self.rows(part), areas, self.book.count) if areas else self.rows(part)

    def rows(self, part: str) -> Iterator[Row]:
        for _ in self.book.archive.parse(part, self.start, self.end, self.pieces.append, plain_cells=self.plain_cells):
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
            self.is_struck = False
        elif name == "v" or name == "t":
            self.pieces.clear()
        elif name == "row":
            self.number, self.column, self.cells = int(attributes.get("r") or self.number + 1), -1, []
            if _is_hidden(attributes, "ht"):
                self.hidden_rows.add(self.number)
        elif name == "f":
            self.has_formula = True
        elif name == "rPh":
            self.is_phonetic = True
        elif name == "strike" or name == "vertAlign":
            self.effect = with_effect(self.effect, name, attributes)
        elif name == "col" and _is_hidden(attributes, "width"):
            self.hidden_columns.append(range(int(attributes["min"]) - 1, int(attributes["max"])))
        elif name == "sheetView":
            self.hides_zeros |= attributes.get("showZeros") in _FALSE

    def end(self, name: str) -> None:
        name = self.local[name]
        if name == "v":
            self.stored = "".join(self.pieces)
        elif name == "c":
            place = self.attributes.get("r")
            self.column = column_index(place.rstrip("0123456789")) if place else self.column + 1
            if (self.stored or self.has_formula) and (cell := self.cell()) is not BLANK:
                self.put(self.column, cell)
        elif name == "t" and not self.is_phonetic:
            self.add_run("".join(self.pieces))
        elif name == "r":
            self.effect = ""
        elif name == "si":
            self.shared.append(_STRUCK_OUT if self.is_struck else _text_cell(self.stored or ""))
        elif name == "rPh":
            self.is_phonetic = False
        elif name == "row" and self.cells:
            self.done.append((self.number, self.cells))
            self.book.count(len(self.cells))

    def add_run(self, text: str) -> None:
        """Raised and lowered digits stay so, or 10¹² would be 1012. The 2 of H₂ joins no number."""
        before = self.stored or ""
        self.is_struck |= self.effect == STRUCK and bool(text.strip())
        if self.effect == RAISED or (self.effect == LOWERED and not before[-1:].isalpha()):
            text = text.translate(_SHIFTED[self.effect])
        self.stored = before + text

    def put(self, column: int, cell: SheetCell) -> None:
        self.cells += [BLANK] * (column + 1 - len(self.cells))
        if self.cells[column] is not BLANK:
            self.book.archive.damaged()
        self.cells[column] = cell

    def plain_cells(self, xml: str) -> None:
        parts = _PLACE.split(xml)
        cells = list(map(self.known.__getitem__, parts[2::2]))
        columns, adjoining = _columns(len(self.cells), *parts[1::2])
        self.column, adjoining = columns[-1], 0 if cells[-1] is BLANK else adjoining
        self.cells += cells[:adjoining]
        for column, cell in zip(columns[adjoining:], cells[adjoining:], strict=True):
            if cell is not BLANK:
                self.put(column, cell)

    def plain_cell(self, xml: str) -> SheetCell:
        style, kind, self.stored = (_AFTER_PLACE.match(xml) or self.book.archive.damaged()).groups()
        self.attributes = {"s": style or "0", "t": kind or "n"}
        self.has_formula = self.is_struck = False
        return self.cell() if self.stored else BLANK

    def cell(self) -> SheetCell:
        kind, stored = self.attributes.get("t", "n"), self.stored
        if stored is None or (self.has_formula and not stored and kind != "str"):
            return SheetCell(None, say("The formula has no stored value. Recalculate the workbook and save it."))
        if self.has_formula and self.is_stale:
            return SheetCell(None, say("The formula's value may be out of date. Recalculate the workbook and save it."))
        format, effect = self.book.styles.get(self.attributes.get("s", "0"), _NO_STYLE)
        cell = NumberCell(stored, None) if kind == "n" else self.other_cell(kind, stored)
        if cell.text is None:
            return cell
        if effect == STRUCK or self.is_struck:
            return _STRUCK_OUT
        if effect and cell.text.lstrip(" <>≤≥=+-−.,")[:1].isdigit():
            return SheetCell(None, say("The number is raised or lowered. Type it on the line."))
        try:
            if kind != "n":
                return cell if format is GENERAL else SheetCell(shown_text(cell.text, format), None)
            if not self.hides_zeros or float(stored):
                return NumberCell(self.book.number_mark + shown_number(stored, format, self.book.from_1904), None)
        except (ArithmeticError, ValueError):
            pass
        return SheetCell(None, say("The cell holds '{found}', which its format cannot show.", found=excerpt(cell.text)))

    def other_cell(self, kind: str, stored: str) -> SheetCell:
        if kind == "s":
            return self.book.strings[int(stored)]
        if kind == "e":
            return SheetCell(None, say("The cell shows the error {error}.", error=excerpt(stored)))
        if kind == "b":
            return SheetCell("yes" if stored in _TRUE else "no", None)
        return _text_cell(re.sub(r"T00:00:00[.0]*Z?$", "", stored) if kind == "d" else stored)
