"""The outcome as a table, one line for each row of the register: a CSV file or a workbook."""

import codecs
import csv
import re
from decimal import Decimal
from functools import lru_cache
from typing import Any, BinaryIO

from compliance.errors import InvalidInput, Problem, say
from compliance.report.view import citation_text
from compliance.screening.findings import ScreenedRow
from compliance.screening.screening import Screening
from compliance.screening.text import lines
from compliance.screening.view import View
from compliance.values.decimals import for_programs
from compliance.values.quantity import Quantity

MAX_SHEET_ROWS, MAX_CELL_TEXT = 1_048_576, 32_000
_NOT_IN_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")

Cell = str | int | Decimal | None


class _Table:
    def __init__(self, screening: Screening) -> None:
        self.screening, _, rules = screening, screening.language, screening.rules
        self.pollutants = [key for key in rules.pollutants if key in screening.units]
        self.headings = [_("Row"), _("Outcome"), _("Vehicle"), _("Fuel"), _("Stage"), _("Findings")]
        for key in self.pollutants:
            named = {"pollutant": screening.wording.value(key), "unit": rules.measures[key].field.unit.symbol}
            self.headings += ["{pollutant} [{unit}]".format(**named), _("{pollutant} limit [{unit}]", **named)]
        self.headings += [_("Citations"), _("Regulation")]
        self.cites = lru_cache(2000)(lambda grounds: [citation_text(cite, _) for cite in grounds.cites])

    def cells(self, row: ScreenedRow) -> list[Cell]:
        judged = {finding.pollutant: finding for finding in row.findings}
        is_open = row.outcome != "not_covered"
        told = [f for f in row.findings if f.status != "pass" and not (is_open and f.status == "not_applicable")]
        cells: list[Cell] = [row.number, row.outcome, row.name, row.fuel, row.stage, " ".join(f.message for f in told)]
        for key in self.pollutants:
            cells += [_number(judged[key].value), _number(judged[key].limit)] if key in judged else [None, None]
        cites = dict.fromkeys(cite for finding in told or row.findings for cite in self.cites(finding.grounds))
        return [*cells, "; ".join(cites), row.regulation]


def _number(quantity: Quantity | None) -> Decimal | None:
    return Decimal(for_programs(quantity.top, quantity.bottom)) if quantity else None


class CsvWriter(_Table):
    """With a byte-order mark and the language's decimal mark, so that a spreadsheet program opens it as it is."""

    def __init__(self, screening: Screening, stream: BinaryIO) -> None:
        super().__init__(screening)
        delimiter = ";" if screening.language.decimal_mark == "," else ","
        self.writer = csv.writer(codecs.getwriter("utf-8-sig")(stream, "replace"), delimiter=delimiter)
        self.writer.writerow(map(self._text, self.headings))

    def add(self, row: ScreenedRow) -> None:
        self.writer.writerow([self._text(cell) for cell in self.cells(row)])

    def close(self) -> None:
        pass

    def _text(self, cell: Cell) -> Cell:
        if type(cell) is Decimal:
            return self.screening.language.number(f"{cell:f}")
        if type(cell) is not str:
            return cell
        # A program that splits at another mark than ours must find no formula either.
        return re.sub(r'(^|[;,][\s"]*)(?=[=@]|[-+](?!\s))|^(?=[-+])', r"\1'", cell) if _SIGNS.search(cell) else cell


_SIGNS = re.compile(r"(?:^|[;,])[\s\"]*[-+=@]")


class WorkbookWriter(_Table):
    def __init__(self, screening: Screening, stream: BinaryIO) -> None:
        from openpyxl import Workbook
        from openpyxl.cell import WriteOnlyCell
        from openpyxl.styles import Font
        from openpyxl.utils import get_column_letter

        super().__init__(screening)
        self.stream, self.count, self.make_cell = stream, 1, WriteOnlyCell
        self.book = Workbook(write_only=True)
        self.sheet = self.book.create_sheet(screening.language("Rows"))
        self.sheet.freeze_panes = "D2"
        for index, width in enumerate([8, 13, 45, 16, 10, 70, *[21] * (2 * len(self.pollutants)), 70, 16], 1):
            self.sheet.column_dimensions[get_column_letter(index)].width = width
        self.last_column = get_column_letter(len(self.headings))
        headings = [self._text(heading) for heading in self.headings]
        for cell in headings:
            cell.font = Font(bold=True)
        self.sheet.append(headings)

    def add(self, row: ScreenedRow) -> None:
        self.count += 1
        if self.count > MAX_SHEET_ROWS:
            message = say("A workbook holds {limit} rows at most. Write a .csv file instead.", limit=MAX_SHEET_ROWS)
            raise InvalidInput(Problem(message, self.screening.name))
        self.sheet.append([self._text(cell) if cell and type(cell) is str else cell for cell in self.cells(row)])

    def close(self) -> None:
        self.sheet.auto_filter.ref = f"A1:{self.last_column}{self.count}"
        about = self.book.create_sheet(self.screening.language("Summary"))
        for line in lines(View(self.screening), rows_shown=0):
            about.append([self._text(line.strip("\n"))])
        self.book.save(self.stream)

    def _text(self, text: str) -> Any:
        cell = self.make_cell(self.sheet, _NOT_IN_XML.sub(" ", text[:MAX_CELL_TEXT]))
        cell.data_type = "s"  # or openpyxl would take =… for a formula and #N/A for an error
        return cell
