"""A cell is read as its user sees it, or it is refused."""

import random
import re
from datetime import date
from io import BytesIO

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.formatting.rule import Rule
from openpyxl.styles import Font
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.styles.numbers import NumberFormat
from python_calamine import CalamineWorkbook
from test_workbooks import CAR, NOX, cell_of, checked, saved, typed, with_part_edited, written

from compliance.reading import archive
from compliance.reading.cells import NumberCell, read_sheets

SHEET, FUEL = "xl/worksheets/sheet1.xml", "tests[test=type1].fuel"
ACCOUNTING = '_(* #,##0.00_);_(* \\(#,##0.00\\);_(* "-"??_);_(@_)'
TWO_UNITS = '[>=1000]0.0," g/km";0" mg/km"'


@pytest.fixture
def book():
    return openpyxl.load_workbook(BytesIO(written(CAR)))


def one_cell(value, **style):
    book = openpyxl.Workbook()
    book.active["A1"] = value
    for name, setting in style.items():
        setattr(book.active["A1"], name, setting)
    return saved(book)


def texts(data):
    """None for a cell that is refused."""
    return [[cell.text for cell in cells] for _, cells in next(read_sheets(data, "d.xlsx")).rows]


def places(book):
    return [error.cell for error in checked(saved(book)).errors]


def nox(book):
    return checked(saved(book)).finding("limit/type1/E5/nox")


@pytest.mark.parametrize(
    ("value", "format", "shown"),
    [
        (-0.9, "+0.0;-0.0", "-0.9"),
        (0.9, "+0.0;\\-0.0;0.0", "0.9"),
        (0, "+0.0;-0.0;0.00", "0.00"),
        (-0.9, "0.0;[Red]−0.0", "-0.9"),
        (-0.9, "0.0;0.0-", "-0.9"),
        (-0.9, '0.0" kPa";(0.0)" hPa"', "-0.9 hPa"),
        (-0.9, ACCOUNTING, "-0.90"),
        (-0.9, "0.0;0.0", None),
        (-0.9, "0.0;[Red]0.0", None),
        (0.9, '"-"0.0', None),
        (7, '"ID-"000', "ID-007"),
        (0, ACCOUNTING, None),
        (0, "0;-0;;@", None),
        (20, ";;;", None),
        (20, '"n/a"', None),
        (20, '0"."0', None),
        (20, '[<50]"<50";0', None),
        (1500, TWO_UNITS, "1.5 g/km"),
        (-95, TWO_UNITS, "-95 mg/km"),
        (95000, "0,", "95"),
        (95000, "0,.0", "95.0"),
        (1500, "#\\ ##0", "1500"),
        (0.25, "0%", "25 %"),
        (0.25, '0.00"%"', "0.25 %"),
        (0.5, '"<"0.0', "<0.5"),
        (0.095, "0.000 [$g/km]", "0.095 g/km"),
        ("0.095", '@" g/km"', "0.095 g/km"),
        ("0.095", '0.0" g/km"', "0.095"),
        ("E5", ";;;", None),
    ],
)
def test_number_formats(value, format, shown):
    assert texts(one_cell(value, number_format=format)) == [[shown]]


@pytest.mark.parametrize(
    ("plain", "run", "font", "shown"),
    [
        ("10", "12", {"vertAlign": "superscript"}, "10¹²"),
        ("4×10", "-3", {"vertAlign": "superscript"}, "4×10⁻³"),
        ("45", "1", {"vertAlign": "subscript"}, "45₁"),
        ("H", "2", {"vertAlign": "subscript"}, "H2"),
        ("1", "2", {"b": True, "strike": False, "vertAlign": "baseline"}, "12"),
        ("1", "2", {"strike": True}, None),
    ],
)
def test_runs_of_text(plain, run, font, shown):
    assert texts(one_cell(CellRichText(plain, TextBlock(InlineFont(**font), run)))) == [[shown]]


def test_a_raised_exponent_is_read_or_refused(book):
    raised = TextBlock(InlineFont(vertAlign="superscript"), "2")
    place = typed(book, NOX, CellRichText("10", raised))
    assert places(book) == [place]
    typed(book, NOX, CellRichText("2×10", raised))
    assert nox(book).value == 320  # 200 × 1.6


@pytest.mark.parametrize("font", [Font(strike=True), Font(vertAlign="superscript"), Font(vertAlign="subscript")])
@pytest.mark.parametrize("value", [12, "12"])
def test_a_struck_or_raised_cell_is_refused(value, font):
    assert texts(one_cell(value, font=font)) == [[None]]


@pytest.mark.parametrize("chunk", [archive.CHUNK, *range(40, 80)])
def test_plain_cells_among_others_wherever_a_chunk_ends(monkeypatch, chunk):
    cells = (
        b'<c r="B1" s="0"><f>A1+1</f><v>2</v></c><c r="C1" s="0"/><c r="D1"><v>4</v></c>'
        b'<c r="E1" t="inlineStr"><is><t>a&amp;b</t></is></c><c r="G1"><v>7</v></c><c r="H1" s="0"/></row>'
    )
    data = with_part_edited(one_cell(1), SHEET, b"</row>", cells)
    monkeypatch.setattr(archive, "CHUNK", chunk)
    data = with_part_edited(data, "xl/workbook.xml", b'fullCalcOnLoad="1"', b"")
    assert texts(data) == [["1", "2", None, "4", "a&b", None, "7"]]


def test_plain_cells_are_found_without_a_possessive_group():
    """Debian 12's Python 3.11.2 matches those wrongly, and the test above can only tell when it runs there."""
    assert not re.search(rb"\)[*+?]\+", archive._PLAIN_CELLS.pattern)


def test_phonetic_text_is_not_read():
    data = with_part_edited(one_cell("12"), SHEET, b"</is>", b'<rPh sb="0" eb="1"><t>34</t></rPh></is>')
    assert texts(data) == [["12"]]


def test_a_zero_that_the_sheet_hides_is_refused():
    assert texts(with_part_edited(one_cell(0), SHEET, b"<sheetView ", b'<sheetView showZeros="0" ')) == [[None]]


@pytest.mark.parametrize(
    ("setting", "shown"), [(b"", "17"), (b'fullCalcOnLoad="1"', None), (b'calcMode="manual" calcOnSave="0"', None)]
)
def test_a_formula_that_may_be_out_of_date_is_refused(setting, shown):
    data = with_part_edited(one_cell(17), SHEET, b"<v>", b"<f>95</f><v>")
    assert texts(with_part_edited(data, "xl/workbook.xml", b'fullCalcOnLoad="1"', setting)) == [[shown]]


@pytest.mark.parametrize(
    ("style", "is_refused"),
    [
        ({"numFmt": NumberFormat(200, '0" g/km"')}, True),
        ({"font": Font(strike=True)}, True),
        ({"font": Font(b=True)}, False),
    ],
)
def test_conditional_formats(book, style, is_refused):
    place = cell_of(book, NOX).coordinate
    book["Tests"].conditional_formatting.add(place, Rule("expression", formula=["1"], dxf=DifferentialStyle(**style)))
    assert places(book) == [f"Tests!{place}"] * is_refused


def test_a_merged_unit_holds_for_each_of_its_rows(book):
    row = cell_of(book, NOX).row
    book["Tests"][f"C{row - 1}"] = "g/km"
    book["Tests"].merged_cells.add(f"C{row - 1}:C{row}")  # keeps the mg/km under it
    assert places(book) == [f"Tests!C{row}"]
    book["Tests"][f"C{row}"] = None
    assert nox(book).value == 32_000  # 20 g/km × 1.6


def test_titles_may_be_merged_across_columns_but_not_results(book):
    row, single = cell_of(book, NOX).row, cell_of(book, "stage").row
    for area in ("A1:L1", "A4:H4"):
        book["Tests"].merge_cells(area)
    book["Dossier"].merge_cells(f"D{single}:E{single}")
    assert nox(book).value == 32
    book["Tests"].merge_cells(f"D{row}:E{row}")
    assert places(book) == [f"Tests!E{row}"]


def test_a_merge_reaches_rows_that_are_not_stored():
    merge = b'</sheetData><mergeCells><mergeCell ref="A1:A3"/></mergeCells>'
    assert texts(with_part_edited(one_cell(5), SHEET, b"</sheetData>", merge)) == [["5"]] * 3
    everything = with_part_edited(one_cell(5), SHEET, b"</sheetData>", merge.replace(b"A3", b"XFD1048576"))
    assert "cells allowed" in checked(everything).errors[0].message


@pytest.mark.parametrize("what", ["row", "column", "sheet"])
def test_a_hidden_value_is_refused(book, what):
    cell, sheet = cell_of(book, NOX), book["Tests"]
    sheet.column_dimensions["B"].hidden = sheet.row_dimensions[2].hidden = True
    assert places(book) == []
    sheet.row_dimensions[cell.row].hidden, sheet.column_dimensions["D"].hidden = what == "row", what == "column"
    sheet.sheet_state = "hidden" if what == "sheet" else "visible"
    assert f"Tests!{cell.coordinate}" in places(book)


@pytest.mark.parametrize("heading", ["Remarked run", "Comment", "Noted by the lab", "Notes on the retest"])
def test_no_column_of_results_is_skipped(book, heading):
    book["Tests"]["N3"] = heading
    typed(book, FUEL, "E5", column="N")
    typed(book, NOX, 90, column="N")
    if heading.startswith("Notes"):
        assert places(book) == ["Tests!N3"]
        typed(book, FUEL, "my sums", column="N")
        assert nox(book).value == 32
    else:
        assert nox(book).status == "fail"


def test_a_sheet_of_results_is_read_whatever_its_name(book):
    book["Tests"].title = "Remarked runs"
    book.create_sheet("Remarks").append(["Seen", 3])
    assert nox(book).value == 32


def test_the_reader_agrees_with_calamine():
    chance, book = random.Random(10), openpyxl.load_workbook(BytesIO(written(CAR)))
    sheet = book.create_sheet("Made up")
    for _ in range(400):
        number = float(f"{chance.randint(-(10**9), 10**9)}e{chance.randint(-20, 12)}")
        cell = sheet.cell(chance.randint(1, 60), chance.randint(1, 30))
        cell.value, cell.number_format = chance.choice(
            [
                (number, chance.choice(["General", "0.00", "0.0E+00", "+0.0;-0.0", "#,##0;(#,##0)"])),
                (date.fromordinal(chance.randint(730_000, 740_000)), "dd/mm/yyyy"),
                (chance.random() < 0.5, "General"),
                (chance.choice(["é <&> ü", " 12,5 ", "two\nlines", "007"]), "@"),
            ]
        )
    data = saved(book)
    other, compared = CalamineWorkbook.from_filelike(BytesIO(data)), 0
    for sheet in read_sheets(data, "d.xlsx"):
        table = other.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
        theirs = {(n, at): v for n, row in enumerate(table, 1) for at, v in enumerate(row) if v != ""}
        ours = {(n, at): cell for n, row in sheet.rows for at, cell in enumerate(row) if cell.text or cell.fault}
        assert ours.keys() == theirs.keys()
        for place, value in theirs.items():
            if type(value) is float:
                assert type(ours[place]) is NumberCell and float(ours[place].text) == value
            else:
                assert ours[place].text == (("no", "yes")[value] if type(value) is bool else str(value))
        compared += len(theirs)
    assert compared > 400
