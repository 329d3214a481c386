"""A register's table: its layout and its rows as text, from a CSV file or a workbook."""

import os
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import islice
from typing import BinaryIO, NamedTuple

from compliance.errors import InvalidInput, Problem, excerpt, say
from compliance.reading import cells as workbook
from compliance.reading.areas import SPANNED
from compliance.reading.delimited import DELIMITERS, read_rows, text_encoding
from compliance.reading.files import refuse_oversize
from compliance.screening.layout import Layout, layouts_of
from compliance.screening.models import FUEL, Profile
from compliance.screening.rules import ScreeningRules

ROWS_ABOVE_HEADINGS = 50
TOP_ROWS = 1200
_WORKBOOK_STARTS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")

Rows = Iterator[tuple[int, list[str]]]
# Marks at the start of a workbook cell's text. No file can hold the first character, so no user's text has one.
FAULT, STORED_NUMBER = "\0!", "\0#"
_SPANNED = f"{FAULT}{SPANNED.fault}"


class Table(NamedTuple):
    layout: Layout
    rows: Callable[[], Rows]  # from the top, each time that it is called
    sheet: str | None = None
    other_sheets: tuple[str, ...] = ()  # that look like registers too
    faults: dict[str, str] | None = None  # of a workbook: each marked text with its message


def shown(cell: str) -> str:
    return cell if cell[:1] != "\0" else cell[2:] if cell.startswith(STORED_NUMBER) else ""


def find_table(stream: BinaryIO, file: str, profiles: Sequence[Profile], rules: ScreeningRules) -> Table:
    if not stream.seek(0, os.SEEK_END):
        raise InvalidInput(Problem(say("The file is empty."), file))
    stream.seek(0)
    if stream.read(4) in _WORKBOOK_STARTS:
        stream.seek(0)
        data = stream.read(workbook.MAX_BYTES + 1)
        refuse_oversize(data, file, workbook.MAX_BYTES)
        faults: dict[str, str] = {}
        sheets = sorted(_sheets(data, file), key=lambda sheet: sheet.hidden)
        tables = []
        for sheet in sheets:
            again = partial(_sheet_rows, data, file, sheet.name, faults)
            rows = _read_once(_as_text(sheet, faults), again)
            if layout := _best_layout(rows(), profiles, rules):
                tables.append(Table(layout, rows, sheet.name, faults=faults))
        if complete := [table for table in tables if table.layout.is_complete(rules)]:
            _refuse_faulty_headings(complete[0], file)
            return complete[0]._replace(other_sheets=tuple(str(table.sheet) for table in complete[1:]))
    else:
        encoding = text_encoding(stream)
        readers = [partial(read_rows, stream, file, encoding, delimiter) for delimiter in DELIMITERS]
        tables = [Table(layout, rows) for rows in readers if (layout := _best_layout(rows(), profiles, rules))]
    best = max(tables, key=lambda table: _merit(table.layout, rules), default=None)
    if best and best.layout.is_complete(rules):
        return best
    raise InvalidInput(_unrecognised(best.layout if best else None, file, profiles, rules))


def _refuse_faulty_headings(table: Table, file: str) -> None:
    """The column below a heading that cannot be read would be passed over."""
    row = table.layout.row
    for at, cell in enumerate(next(cells for number, cells in table.rows() if number == row)):
        if table.faults and cell in table.faults and cell != _SPANNED:
            raise InvalidInput(Problem(table.faults[cell], file, row, cell=f"{workbook.column_letters(at)}{row}"))


def _read_once(first: Rows, again: Callable[[], Rows]) -> Callable[[], Rows]:
    """Opening a sheet is slow, and its top is looked at several times before it is gone through."""
    top: list[tuple[int, list[str]]] = []
    unused = [first]

    def rows() -> Rows:
        for at in range(TOP_ROWS):
            top.extend(islice(first, at == len(top)))
            if at == len(top):
                return
            yield top[at][0], list(top[at][1])
        yield from unused.pop() if unused else islice(again(), TOP_ROWS, None)

    return rows


def _sheet_rows(data: bytes, file: str, name: str, faults: dict[str, str]) -> Rows:
    return _as_text(next(sheet for sheet in _sheets(data, file) if sheet.name == name), faults)


def _sheets(data: bytes, file: str) -> Iterator[workbook.Sheet]:
    return workbook.read_sheets(data, file, number_mark=STORED_NUMBER)


def _as_text(sheet: workbook.Sheet, faults: dict[str, str]) -> Rows:
    def marked(fault: str) -> str:
        faults[FAULT + fault] = fault
        return FAULT + fault

    for number, cells in sheet.rows:
        is_title = cells[-1] is SPANNED and all(cell is SPANNED for cell in cells[1:])  # or a footnote
        cells = cells[:1] if is_title else cells
        yield number, [cell.text or (marked(cell.fault) if cell.fault else "") for cell in cells]


def _merit(layout: Layout, rules: ScreeningRules) -> tuple[bool, int]:
    return layout.is_complete(rules), len(layout.columns)


def _best_layout(rows: Rows, profiles: Sequence[Profile], rules: ScreeningRules) -> Layout | None:
    """Of the first row that can be the headings; failing that, the nearest miss."""
    layouts: list[Layout] = []
    for number, cells in islice((row for row in rows if any(row[1])), ROWS_ABOVE_HEADINGS):
        headings = list[str]()
        for cell in cells[:1000]:  # one that is merged across columns heads them all
            headings.append(headings[-1] if cell == _SPANNED else shown(cell))
        layouts += layouts_of(number, headings, profiles, rules)
        if any(layout.is_complete(rules) for layout in layouts[-len(profiles) :]):
            break
    return max(layouts, key=lambda layout: _merit(layout, rules), default=None)


def _unrecognised(nearest: Layout | None, file: str, profiles: Sequence[Profile], rules: ScreeningRules) -> Problem:
    if nearest is None or len(nearest.columns) < 2:
        message = say(
            "No row near the top has the headings of a known layout ({profiles}). Describe yours with --profile FILE.",
            profiles="; ".join(str(profile.title) for profile in profiles),
        )
        return Problem(message, file)
    columns, found = nearest.profile.columns, {column.key for column in nearest.columns}
    lacking = [FUEL] if FUEL in columns and FUEL not in found else [key for key in rules.pollutants if key in columns]
    message = say(
        "The headings look like the layout '{profile}', but none is one of: {headings}. "
        "Rename a column, or describe your layout with --profile FILE.",
        profile=nearest.profile.title,
        headings=", ".join(excerpt(heading) for key in lacking for heading in columns[key]),
    )
    return Problem(message, file, nearest.row)
