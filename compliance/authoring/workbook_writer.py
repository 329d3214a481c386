"""Draws a dossier's sheets as an .xlsx file."""

import re
from copy import copy
from datetime import datetime
from io import BytesIO
from itertools import product
from math import ceil
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.writer.excel import ExcelWriter

from compliance.authoring.cell_values import GENERAL, Stored, row_unit, stored
from compliance.authoring.form import NUMBERS, Form, is_blank, note_of, remark, sentence
from compliance.authoring.layout import Heading, Line, Page
from compliance.errors import say
from compliance.reading.cells import column_letters
from compliance.reading.workbook_rows import EXPLAINING, ITEM, KEY, NOTES, UNIT
from compliance.values.fields import Field

Cell = Any  # its stubs lack `_style`

HEADER_ROW = 3
FIRST_VALUE = 3
MAX_INLINE_LIST = 255  # characters; a longer drop-down must point to cells
LINE_HEIGHT = 13
MAX_ROWS = 3000  # that have drop-downs, on a sheet with a row for each entry
WORDS_SHEET = f"{NOTES} (drop-downs)"

GUIDE = say(
    "Fill in the yellow cells. Blue ones are alternatives: see their hints. "
    "A blank is never taken for zero. A bare number takes the unit of its row."
)
TURNED_GUIDE = say("One row for each entry. A blank is never taken for zero. A bare number takes the unit above it.")
_ABOVE = (ITEM, KEY, *EXPLAINING, UNIT)
_NEEDS_ESCAPE = re.compile(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9a-fA-F]{4}_)")
_EPOCH = datetime(1980, 1, 1)  # the earliest that a zip file can state
_EDGE = Side(style="thin", color="FFC8CDD2")
_BOX = Border(_EDGE, _EDGE, _EDGE, _EDGE)
_FONTS = {
    "plain": Font(name="Arial", size=10),
    "quiet": Font(name="Arial", size=8, color="FF59626B"),
    "strong": Font(name="Arial", size=10, bold=True),
    "header": Font(name="Arial", size=10, bold=True, color="FFFFFFFF"),
    "title": Font(name="Arial", size=13, bold=True),
}
_FILLS = {
    name: PatternFill("solid", fgColor=colour)
    for name, colour in {
        "header": "FF24425C",
        "band": "FFDDE6EE",
        "inner": "FFF0F3F6",
        "asked": "FFFFF8D6",
        "either": "FFD5ECFF",
    }.items()
}


def write_workbook(pages: list[Page], form: Form) -> bytes:
    book = Workbook()
    book.remove(book.worksheets[0])
    for page in pages:
        book.create_sheet(page.name)
    for page in pages:
        drawing = _Drawing(book, page, form)
        (drawing.draw_turned if page.is_turned else drawing.draw)()
    book.properties.creator, book.properties.created, book.properties.modified = "compliance", _EPOCH, _EPOCH
    drawn, dated = BytesIO(), BytesIO()
    ExcelWriter(book, ZipFile(drawn, "w")).save()
    with ZipFile(drawn) as source, ZipFile(dated, "w") as target:
        for name in source.namelist():  # without the time of writing, so that the bytes can be compared
            part = ZipInfo(name, _EPOCH.timetuple()[:6])
            part.create_system = 0
            target.writestr(part, source.read(name), ZIP_DEFLATED)
    return dated.getvalue()


def _store(cell: Cell, value: Stored) -> None:
    if value.format != GENERAL:
        cell.number_format = value.format
    if value.content:
        cell.value = _NEEDS_ESCAPE.sub(lambda match: f"_x{ord(match[0]):04X}_", value.content)
        cell.data_type = "n" if value.is_number else "s"  # never a formula or an error, whatever it begins with
        if not value.is_number and value.content[0] in "=+-@'":
            cell.quotePrefix = True  # nor once the user edits the cell


class _Drawing:
    def __init__(self, book: Workbook, page: Page, form: Form) -> None:
        self.book, self.sheet, self.page, self.form = book, book[page.name], page, form
        self.language = form.language
        self.lists: dict[tuple[str, ...], DataValidation] = {}
        self.styles: dict[object, object] = {}
        lines = [row for row in page.rows if isinstance(row, Line)]
        has_long_text = any(len(str(c.value)) > 40 for line in lines for c in line.cells if c)
        self.stride = page.stride
        value_width = (34 if self.stride == 1 else 24) if has_long_text or not page.is_list else 14
        key_width = min(38, 2 + ceil(0.65 * max((len(line.key) for line in lines), default=10)))
        stage_width = 20 if any(line.field.stage for line in lines) else 11
        self.widths = [
            36,
            key_width,
            10 if self.title(UNIT) == UNIT else 13,
            *[value_width] * (page.columns * self.stride),
            stage_width,
            46,
            40,
            20,
        ]

    def draw(self) -> None:
        sheet, page = self.sheet, self.page
        names = list(map(self.entry_name, range(page.columns))) if page.is_list else [self.language("Value")]
        values = [text for name in names for text in (name, *[""] * (self.stride - 1))]
        headings = [*map(self.title, (ITEM, KEY, UNIT)), *values, *map(self.title, EXPLAINING), self.notes()]
        for column, heading in enumerate(headings):
            self.put(HEADER_ROW, column, heading, "header", "header")
            sheet.column_dimensions[column_letters(column)].width = self.widths[column]
        self.fit(HEADER_ROW)
        for number, row in enumerate(page.rows, HEADER_ROW + 1):
            if isinstance(row, Heading):
                self.heading(number, row)
            else:
                self.line(number, row)
            self.fit(number)
        self.frame(GUIDE, f"{column_letters(FIRST_VALUE)}{HEADER_ROW + 1}")

    def draw_turned(self) -> None:
        """What explains an input stands above its column."""
        lines, first = [row for row in self.page.rows if isinstance(row, Line)], HEADER_ROW + len(_ABOVE)
        self.widths = [12, *[22] * len(lines), 24]
        above = [
            tuple(map(self.title, _ABOVE)),
            *((self.language(x.field.label), x.key, *self.help(x), row_unit(x.field, x.cells)) for x in lines),
        ]
        for column, texts in enumerate([*above, (self.notes(), *[""] * (len(_ABOVE) - 1))]):
            self.sheet.column_dimensions[column_letters(column)].width = self.widths[column]
            self.put(HEADER_ROW, column, texts[0], "header", "header")
            for number, text in enumerate(texts[1:], HEADER_ROW + 1):
                self.put(number, column, text, "plain" if number == first - 1 else "quiet", "inner")
        for number in range(HEADER_ROW, first):
            self.fit(number)
        for at in range(self.page.columns):
            self.put(first + at, 0, self.entry_name(at), "quiet", "inner")
        for column, line in enumerate(lines, 1):
            unit, letters = row_unit(line.field, line.cells), column_letters(column)
            for at in range(self.page.columns):
                self.value(first + at, column, line, at, unit)
            self.drop_downs(line.field, f"{letters}{first - 1}", f"{letters}{first}:{letters}{first + MAX_ROWS}")
        self.frame(TURNED_GUIDE, f"B{first}")

    def title(self, heading: str) -> str:
        """The English heading is part of the format, so it follows its translation."""
        own = self.language(heading)
        return heading if own == heading else f"{own} ({heading})"

    def entry_name(self, at: int) -> str:
        return self.language("Entry {number}", number=at + 1)

    def notes(self) -> str:
        return f"{NOTES} ({self.language('not read')})"

    def frame(self, guide: str, first_moving: str) -> None:
        sheet = self.sheet
        self.put(1, 0, self.page.title, "title", wraps=False)
        self.put(2, 0, f"{self.language(guide)} {self.language(self.page.hint)}".strip(), "quiet", wraps=False)
        sheet.freeze_panes = first_moving
        sheet.sheet_view.showGridLines = False
        sheet.print_title_rows = f"{HEADER_ROW}:{HEADER_ROW}"
        sheet.page_setup.orientation, sheet.page_setup.paperSize = "landscape", sheet.PAPERSIZE_A4
        sheet.page_setup.fitToHeight, sheet.sheet_properties.pageSetUpPr = 0, PageSetupProperties(fitToPage=True)

    def heading(self, number: int, row: Heading) -> None:
        field, fill = row.field, "inner" if row.depth else "band"
        _ = self.language
        name = _(field.label) + (_.colon + field.key if field.type == "variant" and not field.key.islower() else "")
        hint = f"{sentence(_(row.note))} {_(field.declared.hint or '') if field.type != 'list' else ''}".strip()
        texts = [name, *[""] * (len(self.widths) - 4), hint, self.form.citation(field), ""]
        for column, text in enumerate(texts):
            self.put(number, column, text, "quiet" if column else "strong", fill, indent=0 if column else row.depth)
        if row.key:
            self.put(number, 1, row.key, "quiet", fill)
            for entry, (at, word) in product(range(self.page.columns), enumerate(field.fields)):
                self.put(number, FIRST_VALUE + entry * self.stride + at, word, "strong", fill)

    def line(self, number: int, row: Line) -> None:
        field, unit, count = row.field, row_unit(row.field, row.cells), self.page.columns * self.stride
        self.put(number, 0, self.language(field.label), indent=row.depth)
        self.put(number, 1, row.key, "quiet")
        self.put(number, 2, unit)
        for column in range(count):
            entry, within = divmod(column, self.stride)
            if within < row.across:
                self.value(number, FIRST_VALUE + column, row, entry * row.across + within, unit)
            else:
                self.put(number, FIRST_VALUE + column, "", fill="inner", wraps=False)
        first, last = (f"{column_letters(FIRST_VALUE + at)}{number}" for at in (0, count - 1))
        self.drop_downs(field, f"{column_letters(2)}{number}", f"{first}:{last}")
        for at, text in enumerate((*self.help(row), "")):
            self.put(number, FIRST_VALUE + count + at, text, "quiet")

    def value(self, number: int, column: int, line: Line, at: int, unit: str) -> None:
        node = line.cells[at] if at < len(line.cells) else None
        is_asked = node and not note_of(node) and is_blank(node)
        cell = self.put(number, column, "", fill=("either" if line.alternative else "asked") if is_asked else None)
        _store(cell, stored(line.field, node, unit))

    def drop_downs(self, field: Field, unit_cell: str, value_cells: str) -> None:
        if len(field.units) > 1:
            self.drop_down(tuple(each.symbol for each in field.units)).add(unit_cell)
        if (words := self.form.words(field)) and field.type != "choices":
            self.drop_down(tuple(map(self.language, words)) if field.type == "yes/no" else words).add(value_cells)

    def help(self, row: Line) -> tuple[str, str, str]:
        """The texts of the columns that explain."""
        stage = row.field.stage if row.field.type in NUMBERS else ""
        return self.language(stage or ""), self.hint(row), self.form.citation(row.field)

    def hint(self, row: Line) -> str:
        field, notes = row.field, [note_of(cell) for cell in row.cells if cell]
        note = sentence(self.language(notes[0])) if notes and all(notes) and remark(field, notes[0]) else ""
        said = [row.alternative, note, row.hint or field.declared.hint]
        if field.type == "choices":
            said.append(say("Any of, with commas between them: {words}.", words=", ".join(field.choices)))
        if len(field.units) > 1:
            units = ", ".join(unit.symbol for unit in field.units)
            said.append(say("Pick the row's unit, or type one after each number: {units}.", units=units))
        if field.declared.default:
            said.append(say("A blank means {default}.", default=field.declared.default))
        return " ".join(map(self.language, filter(None, said)))

    def put(
        self,
        row: int,
        column: int,
        text: str,
        font: str = "plain",
        fill: str | None = None,
        *,
        indent: int = 0,
        wraps: bool = True,
    ) -> Cell:
        cell: Cell = self.sheet.cell(row, column + 1)
        look = (font, fill, indent, wraps)
        if look not in self.styles:  # openpyxl is slow to look a style up, so each is made once
            cell.font, cell.alignment = _FONTS[font], Alignment("left", "center", wrap_text=wraps, indent=indent)
            cell.border, cell.fill = _BOX if wraps else Border(), _FILLS[fill] if fill else PatternFill()
            self.styles[look] = cell._style
        cell._style = copy(self.styles[look])
        _store(cell, Stored(text, GENERAL))
        return cell

    def fit(self, row: int) -> None:
        """Not every program fits a row to its wrapped text on opening."""
        height = LINE_HEIGHT
        for column, width in enumerate(self.widths):
            cell = self.sheet.cell(row, column + 1)
            if not cell.value:
                continue
            scale = cell.font.sz / 10
            lines = sum(ceil(len(part) * scale / width) for part in str(cell.value).split("\n"))
            height = max(height, ceil(lines * LINE_HEIGHT * scale))
        self.sheet.row_dimensions[row].height = min(height + 4, 400)

    def drop_down(self, words: tuple[str, ...]) -> DataValidation:
        if words not in self.lists:
            inline = ",".join(words)
            is_simple = len(inline) <= MAX_INLINE_LIST and not any(mark in word for word in words for mark in ',"')
            source = f'"{inline}"' if is_simple else self.cells_with(words)
            self.lists[words] = DataValidation("list", source, allow_blank=True, showErrorMessage=True)
            self.sheet.add_data_validation(self.lists[words])
        return self.lists[words]

    def cells_with(self, words: tuple[str, ...]) -> str:
        sheet = self.book[WORDS_SHEET] if WORDS_SHEET in self.book else self.book.create_sheet(WORDS_SHEET)
        sheet.sheet_state, first = "hidden", sheet.max_row + 1
        for row, word in enumerate(words, first):
            _store(sheet.cell(row, 1), Stored(word, GENERAL))
        return f"'{WORDS_SHEET}'!$A${first}:$A${first + len(words) - 1}"
