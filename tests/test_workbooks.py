"""Dossiers as workbooks: reading what people type, and converting without loss."""

import json
import shutil
import subprocess
from datetime import date
from io import BytesIO
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

import openpyxl
import pytest
import yaml

import compliance
from compliance.authoring import convert, write_dossier
from compliance.cli import run
from compliance.dossier.loading import Folder, read_tree
from compliance.errors import InvalidInput
from compliance.reading.cells import read_sheets
from compliance.reading.tree import tree_of

EXAMPLES = Path(__file__).parent.parent / "examples"
DOSSIERS = [path for path in sorted(EXAMPLES.rglob("*.yaml")) if "\nregulation:" in path.read_text("utf-8")]
RULES = compliance.load_rules()
RUN = {"test": "type1", "fuel": "E5", "co": "200 mg/km", "thc": "30 mg/km", "nmhc": "20 mg/km", "nox": "20 mg/km"}
CAR = {
    "id": "made-up",
    "regulation": "eu-692-2008",
    "date": "2013-05-14",
    "stage": "Euro 5b",
    "vehicle": {"category": "M1", "ignition": "positive", "direct_injection": "no", "fuels": ["petrol"]},
    "deterioration": "assigned",
    "regeneration": "none",
    "tests": [RUN, {"test": "type2", "fuel": "E5", "co_idle": "0.1 %", "lambda": "1.000"}],
}
NOX = "tests[test=type1].nox"


def written(data, format="xlsx"):
    return write_dossier(tree_of(data), format, RULES)


def checked(data, name="d.xlsx"):
    return compliance.check(name, files={name: data})


def outcome(result):
    assert result.errors == ()
    return [(f.id, f.status, f.value, f.message, f.steps) for f in result.findings], [
        (f.id, f.value) for f in result.figures
    ]


def saved(book):
    stream = BytesIO()
    book.save(stream)
    return stream.getvalue()


def cell_of(book, key, column="D"):
    return next(sheet[f"{column}{cell.row}"] for sheet in book for cell in sheet["B"] if cell.value == key)


def typed(book, key, value, format="General", column="D"):
    cell = cell_of(book, key, column)
    cell.value, cell.number_format = value, format
    return f"{cell.parent.title}!{cell.coordinate}"


def with_part_edited(data, part, old, new):
    stream = BytesIO()
    with ZipFile(BytesIO(data)) as source, ZipFile(stream, "w", ZIP_DEFLATED) as target:
        assert old in source.read(part)
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(old, new, 1) if name == part else source.read(name))
    return stream.getvalue()


@pytest.fixture
def book():
    return openpyxl.load_workbook(BytesIO(written(CAR)))


@pytest.mark.parametrize("path", DOSSIERS, ids=lambda path: path.stem)
def test_every_example_keeps_its_findings_through_every_format(path):
    expected, data, name = outcome(compliance.check(path)), path.read_bytes(), str(path)
    original = yaml.load(data, yaml.BaseLoader)
    trips = {trip.name: trip.read_bytes() for trip in path.parent.glob("*.csv")}  # they stay files of their own
    for format in ("xlsx", "yaml", "json"):
        data, name = convert(data, str(path.parent / name), format, RULES, Folder()), f"d.{format}"
        assert outcome(compliance.check(name, files={name: data, **trips})) == expected
    runs = [[(run["test"], run.get("fuel")) for run in each.get("tests", [])] for each in (json.loads(data), original)]
    assert runs[0] == runs[1]


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice (soffice) is not installed")
def test_workbooks_saved_again_by_libreoffice_give_the_same_result(tmp_path, book):
    member = EXAMPLES / "h2ng-member.yaml"
    odd = CAR | {"id": "=1+1", "tests": [RUN | {"pn": "6.0e11", "pm": "0.60 mg/km"}, CAR["tests"][1]]}
    typed(book, NOX, "=(0.1+0.2)*50")
    sources = {"member": convert(member.read_bytes(), str(member), "xlsx", RULES, Folder()), "odd": written(odd)}
    sources["formula"] = saved(book)
    typed(book, NOX, "=1/0")
    sources["error"] = saved(book)
    for name, data in sources.items():
        (tmp_path / f"{name}.xlsx").write_bytes(data)
    command = ["soffice", f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}", "--headless"]
    command += ["--convert-to", "xlsx", "--outdir", "again", *(f"{name}.xlsx" for name in sources)]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True, timeout=240)
    again = {name: (tmp_path / "again" / f"{name}.xlsx").read_bytes() for name in sources}
    assert outcome(checked(again["member"])) == outcome(compliance.check(member))
    assert read_tree(again["odd"], "d.xlsx").plain() == read_tree(sources["odd"], "d.xlsx").plain()
    assert checked(again["formula"]).finding("limit/type1/E5/nox").value == 24  # 15 × 1.6
    assert "#DIV/0!" in checked(again["error"]).errors[0].message


def test_a_workbook_gives_the_tree_of_the_yaml():
    vehicle = CAR["vehicle"] | {"fuels": "petrol"}
    assert read_tree(written(CAR), "d.xlsx").plain() == CAR | {"vehicle": vehicle}


def test_the_order_of_interleaved_runs_is_kept():
    runs = [RUN, CAR["tests"][1], RUN | {"nox": "0.031 g/km"}, {"test": "type5"}, {"fuel": "E5"}, RUN | {"fuel": "E10"}]
    assert read_tree(written(CAR | {"tests": runs}), "d.xlsx").plain()["tests"] == runs


def test_positions_cannot_reorder_the_runs_of_a_test():
    book = openpyxl.load_workbook(BytesIO(written(CAR | {"tests": [RUN, CAR["tests"][1], RUN]})))
    typed(book, "tests[test=type1].#", 9)
    assert "rise to the right" in checked(saved(book)).errors[0].message


@pytest.mark.parametrize("format", ["xlsx", "yaml", "json"])
def test_text_stays_as_typed(format):
    texts = [
        "=1+1",
        "+1",
        "-x",
        "@A1",
        "1.10",
        "007",
        "null",
        "no",
        "#N/A",
        "a: b, {c} #d",
        'é"\\\n\x07_x0041_\u2028😀',
    ]
    data = written(CAR | {"decisions": [{"reason": text} for text in texts]}, format)
    assert [entry["reason"] for entry in read_tree(data, f"d.{format}").plain()["decisions"]] == texts
    if format == "xlsx":
        cells = [cell for sheet in openpyxl.load_workbook(BytesIO(data)) for row in sheet for cell in row]
        assert {cell.data_type for cell in cells if cell.value in texts} == {"s"}


@pytest.mark.parametrize(
    "number", ["0.060", "12.3456789012345678901", "6.0e11", "6e11", "0.00000010", "0.0", "600000000000", "1.305"]
)
def test_no_digit_is_lost_or_gained(number):
    data = written(CAR | {"tests": [RUN | {"nox": f"{number} mg/km"}]})
    assert read_tree(data, "d.xlsx").plain()["tests"][0]["nox"] == f"{number} mg/km"


def test_decimal_commas_of_a_parent_do_not_make_the_member_ambiguous():
    parent = written(CAR, "yaml").replace(b"0.1 %", b'"0,1 %"').replace(b"1.000", b"1")
    member = written(CAR | {"family": {"parents": ["parent.yaml"]}}, "yaml")
    merged = convert(member, "m.yaml", "yaml", RULES, compliance.api.Uploads({"parent.yaml": parent}))
    assert b"0,1" not in merged and checked(merged, "d.yaml").errors == ()


def test_the_same_dossier_gives_the_same_bytes():
    data = written(CAR)
    assert data == written(CAR)
    assert {part.date_time for part in ZipFile(BytesIO(data)).infolist()} == {(1980, 1, 1, 0, 0, 0)}
    assert str(date.today().year).encode() + b"-" not in ZipFile(BytesIO(data)).read("docProps/core.xml")


def test_rows_carry_their_declaration(book):
    label, _, unit, value, *_, stage, _, citation, _ = (c.value for c in book["Tests"][cell_of(book, NOX).row])
    assert (label, unit, value) == ("NOx", "mg/km", 20)
    assert stage.startswith("as measured") and citation == "Regulation (EC) No 692/2008, Annex III"
    place = cell_of(book, "vehicle.ignition").coordinate
    [words] = [rule.formula1 for rule in book["Dossier"].data_validations.dataValidation if place in rule.sqref]
    assert words == '"positive,compression"' and book["Tests"].freeze_panes == "D4"


@pytest.mark.parametrize(
    ("value", "format"),
    [(12.5, "General"), ("12.5", "@"), (" 12,5 ", "@"), ("0,0125 g/km", "@"), (12.5, "0"), (0.0125, '0.00 "g/km"')],
)
def test_a_number_is_read_as_the_user_means_it(book, value, format):
    typed(book, NOX, value, format)
    assert checked(saved(book)).finding("limit/type1/E5/nox").value == 20  # 12.5 × 1.6


def test_percentages_dates_and_truth_values(book):
    typed(book, "tests[test=type2].co_idle", 0.0025, "0.0%")
    typed(book, "date", date(2013, 4, 3), "mm/dd/yy")
    typed(book, "vehicle.direct_injection", True)
    book.epoch = openpyxl.utils.datetime.CALENDAR_MAC_1904
    tree = read_tree(saved(book), "d.xlsx").plain()
    assert (tree["tests"][1]["co_idle"], tree["date"]) == ("0.25 %", "2013-04-03")
    assert tree["vehicle"]["direct_injection"] == "yes"


@pytest.mark.parametrize("blank", [None, "  "])
def test_a_blank_is_missing_and_not_zero(book, blank):
    typed(book, NOX, blank)
    assert checked(saved(book)).finding("limit/type1/E5/nox").status == "missing"


@pytest.mark.parametrize(
    ("value", "said"),
    [
        ("#DIV/0!", "shows the error #DIV/0!"),
        ("=A1*2", "no stored value"),
        ("1,305", "could mean 1305 or 1.305"),
        ("lots", "not a number"),
        ("20 kg", "one of these units"),
    ],
)
def test_a_faulty_cell_is_named(book, value, said):
    place = typed(book, NOX, value)
    [error] = checked(saved(book)).errors
    assert error.cell == place and place.startswith("Tests!D") and said in error.message


@pytest.mark.parametrize(("bound", "status"), [(">99.9", "pass"), ("≥ 98", "pass"), ("<97", "fail")])
def test_a_bound_takes_the_unit_of_its_row(bound, status):
    vehicle = CAR["vehicle"] | {"fuels": ["hydrogen"]}
    analysed = CAR | {"vehicle": vehicle, "fuel_analyses": [{"fuel": "H2", "purity": "99 %"}]}
    book = openpyxl.load_workbook(BytesIO(written(analysed)))
    typed(book, "fuel_analyses[fuel=H2].purity", bound)
    result = checked(saved(book))
    assert result.errors == ()
    assert result.finding("fuel/H2/purity").status == status  # the minimum is 98 %


def test_the_zero_that_stands_in_for_an_uncalculated_formula_is_refused():
    data = with_part_edited(written(CAR), "xl/worksheets/sheet2.xml", b"<v>200</v>", b"<f>2*100</f><v>0</v>")
    assert "out of date" in checked(data).errors[0].message


def test_beside_decimal_commas_only_text_is_ambiguous(book):
    typed(book, "tests[test=type1].thc", "30,5")
    typed(book, NOX, 1.305)
    assert checked(saved(book)).errors == ()
    place = typed(book, NOX, "1.305", "@")
    assert [error.cell for error in checked(saved(book)).errors] == [place]


def test_a_blank_date_names_its_cell(book):
    place = typed(book, "date", None)
    assert [error.cell for error in checked(saved(book)).errors] == [place]


def test_titles_case_notes_and_the_order_of_rows_do_not_matter(book):
    untidy = openpyxl.Workbook()
    for sheet in book:
        header, *rows = sheet.iter_rows(min_row=3)
        copy = untidy.create_sheet(f"My {sheet.title}")
        for row in (["", "Results", "", "", "May"], [], [None, *(cell.value.upper() for cell in header)]):
            copy.append(row)
        for row in reversed(rows):
            copy.append([])
            copy.append([None, row[0].value, (row[1].value or "").upper(), *(c.value for c in row[2:-1]), "seen"])
    untidy.create_sheet("Notes on the lab").append([1, 2])
    untidy.create_sheet("Cover", 0).append(["Made up for a test on", date(2013, 5, 14)])
    statuses = [{f.id: (f.status, f.value) for f in checked(saved(each)).findings} for each in (book, untidy)]
    assert statuses[0] == statuses[1] and statuses[0]["limit/type1/E5/nox"] == ("pass", 32)


def test_a_run_in_a_column_without_a_heading_counts(book):
    typed(book, "tests[test=type1].fuel", "E5", column="N")
    typed(book, NOX, 90, column="N")
    assert checked(saved(book)).finding("limit/type1/E5/nox").status == "fail"


def test_no_filled_cell_is_passed_over(book):
    book["Tests"]["D90"] = 7
    book["Tests"]["B91"], book["Tests"]["D91"] = NOX, 99
    book["Tests"]["B92"], book["Tests"]["D92"] = "tests[test=type1].nxo", 99
    book["Dossier"]["B90"], book["Dossier"]["D90"] = "deterioration.co", 1.2
    book.create_sheet("More runs")["C2"] = 90
    places = {"Tests!D90", "Tests!D91", "Tests!D92", "Dossier!D90", "'More runs'!C2"}
    places |= {typed(book, NOX, 55, column="G"), typed(book, "id", "second", column="K")}
    assert {error.cell for error in checked(saved(book)).errors} == places


def test_a_parent_is_a_file_or_sheets_whose_errors_name_them():
    data = written(CAR | {"family": {"parents": ["other.yaml", CAR | {"tests": [RUN | {"nox": "x"}]}]}})
    result = compliance.check("d.xlsx", files={"d.xlsx": data, "other.yaml": written(CAR, "yaml")})
    [error] = result.errors
    assert error.cell.startswith("'Parent 1 Tests'!D") and error.path == "family.parents[1].tests[0].nox"


def test_stated_dimensions_are_not_trusted():
    data = with_part_edited(
        written(CAR), "xl/worksheets/sheet2.xml", b'<dimension ref="A1:', b'<dimension ref="A1" x="'
    )
    assert outcome(checked(data)) == outcome(checked(written(CAR)))


def test_files_that_are_no_usable_workbook_are_refused():
    data, sheet, old_office = written(CAR), "xl/worksheets/sheet1.xml", b"\xd0\xcf\x11\xe0" + bytes(600)
    cases = {
        "compressed over": with_part_edited(data, sheet, b"<sheetData>", b"<sheetData>" + b" " * 5_000_000),
        "larger than": data + bytes(5_000_000),
        "old .xls": old_office,
        "protected by a password": old_office + "EncryptedPackage".encode("utf-16-le"),
        "not an .xlsx": b"Key,Value\n",
        "damaged": data[: len(data) // 2],
        "is damaged": with_part_edited(data, sheet, b"<worksheet", b'<!DOCTYPE a [<!ENTITY b "c">]><worksheet'),
        "not a dossier": saved(openpyxl.Workbook()),
    }
    for said, case in cases.items():
        assert said in checked(case).errors[0].message
    with pytest.raises(compliance.InvalidInput, match="cells"):
        [list(each.rows) for each in read_sheets(data, "d.xlsx", max_cells=150)]


def test_convert_overwrites_only_when_forced_and_never_an_input(tmp_path):
    source, parent, target = tmp_path / "d.yaml", tmp_path / "p.yaml", tmp_path / "d.json"
    parent.write_bytes(written(CAR, "yaml"))
    source.write_bytes(written(CAR | {"family": {"parents": ["p.yaml"]}}, "yaml"))
    target.write_text("mine")
    before = [path.read_bytes() for path in (source, parent, target)]
    for arguments in ([target], [source, "--force"], [parent, "--force"], [tmp_path / "d.csv"]):
        assert run(["convert", str(source), *map(str, arguments)]) == 2
    assert [path.read_bytes() for path in (source, parent, target)] == before
    assert run(["convert", str(source), str(target), "--force"]) == 0
    assert json.loads(target.read_text())["family"]["parents"][0]["tests"][1]["lambda"] == "1.000"


def test_convert_refuses_what_it_would_lose():
    with pytest.raises(compliance.InvalidInput, match="Unknown key 'nxo'"):
        convert(written(CAR, "yaml").replace(b"nox", b"nxo"), "d.yaml", "xlsx", RULES)


@pytest.mark.parametrize("format", ["xlsx", "yaml"])
def test_converting_does_not_turn_an_awaited_ki_into_none(format):
    def converted(**factors):
        return convert(json.dumps(CAR | {"tests": [RUN]} | factors).encode(), "car.json", format, RULES)

    with pytest.raises(InvalidInput, match="count as not applying"):
        converted(regeneration={"co": "1.05", "nox": None})
    parent = CAR | {"tests": [RUN], "regeneration": {"co": "1.05", "nox": None}}
    with pytest.raises(InvalidInput, match="count as not applying"):
        converted(regeneration="none", family={"role": "member", "parents": [parent]})
    # A deterioration factor that is left out is missing too, so nothing is lost.
    assert converted(regeneration="none", deterioration={"co": "1.1", "nox": None})
