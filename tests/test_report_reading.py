"""What makes a report readable: its first page, its summary, its citations and its digits."""

import json
import re
from io import BytesIO
from pathlib import Path

import pytest
from openpyxl import load_workbook

import compliance
from compliance import authoring
from compliance.dossier.loading import Folder
from compliance.errors import InvalidInput
from compliance.report.digits import sensible

EXAMPLES = Path(__file__).parents[1] / "examples"
FAILING = EXAMPLES / "h2ng-member-fails-through-r.yaml"
CAR = {"category": "M1", "fuels": "petrol", "date": "2013-05-14", "stage": "Euro 5b", "powertrain": "combustion"}
CAR |= {"ignition": "positive", "direct_injection": "no", "reference_mass": "1400 kg", "approval": "new_type"}


@pytest.fixture(scope="module")
def failing():
    return compliance.check(FAILING)


@pytest.fixture(scope="module")
def blank():
    return authoring.blank_dossier(CAR, compliance.load_rules())


def checked(data):
    return compliance.check("car.xlsx", files={"car.xlsx": data})


def saved(book):
    book.save(data := BytesIO())
    return data.getvalue()


@pytest.mark.parametrize("format", ["text", "md", "html"])
def test_the_summary_is_short_and_enough_to_act_on(failing, format):
    report = compliance.render(failing, format, summary=True).decode()
    if format == "html":
        report = re.sub(r"<[^>]*>", " ", report.partition("<body>")[2])
    assert len(report.split()) <= 900
    for needed in ("34 mg/km × 1.25 × 1 × 1.6 = 68 mg/km", "Annex I, Table 1", "Assigned deterioration", "No lawyer"):
        assert needed in report


def test_the_summary_has_at_most_three_pages_and_links_to_the_act(failing):
    pytest.importorskip("typst")
    pdf = compliance.render(failing, "pdf", summary=True)
    assert 1 <= len(re.findall(rb"/Type\s*/Page\b", pdf)) <= 3
    assert b"https://eur-lex.europa.eu/eli/reg/2007/715/oj" in pdf


def test_the_summary_keeps_warnings():
    result = compliance.check(FAILING, as_of="2013-06-01")
    for format in ("text", "md", "html"):
        assert b"Judged as of 2013-06-01" in compliance.render(result, format, summary=True)


@pytest.mark.parametrize(
    ("example", "id", "act", "point"),
    [
        ("h2ng-member.yaml", "limit/type1/G20/nox", "715/2007", "Annex I, Table 1"),
        ("h2ng-member.yaml", "family/power", "692/2008", "Annex I, point 1.1.1.3"),
        ("heavy-duty-hydrogen.yaml", "limit/etc/H2/nox", "49", "paragraph 5.2.1, Table 2"),
        ("wltp/diesel.yaml", "limit/type1/B7", "715/2007", "Annex I, Table 2"),
        ("wltp/diesel.yaml", "limit/rde/B7", "2017/1151", "Annex IIIA, points 3.1 and 3.6"),
        ("trips/valid.yaml", "trip/B7/total/duration", "2017/1151", "Annex IIIA, point 6.3.3"),
    ],
)
def test_the_point_that_sets_the_requirement_leads(example, id, act, point):
    cite = next(f for f in compliance.check(EXAMPLES / example).findings if f.id.startswith(id)).leading_cite
    assert act in cite.act and cite.point == point


def test_each_step_has_its_own_citation_and_source(failing):
    [finding] = [f for f in json.loads(compliance.render(failing, "json"))["findings"] if f["status"] == "fail"]
    assert (finding["leading_cite"]["source"], finding["source"]) == ("read", "unverified")
    at = finding["steps"].index("Assigned deterioration factor (NOx): 1.6")
    assert [finding["cites"][cite]["point"] for cite in finding["step_cites"][at]] == ["Annex VII, point 1.4"]
    assert finding["step_sources"][at] == "unverified"


def test_no_citation_is_lost(failing):
    for finding in failing.findings:
        bases = (finding.grounds.leading, *finding.grounds.steps, *finding.grounds.others)
        assert {c[:2] for basis in bases if basis for c in basis.cites} >= {c[:2] for c in finding.cites}


def test_a_saved_report_links_to_a_rule_book_but_to_no_script(failing):
    assert b'href="book.html#eu-692-2008.euro5_limits"' in compliance.render(failing, "html", book="book.html")
    with pytest.raises(InvalidInput):
        compliance.render(failing, "html", book="javascript:alert(1)")


@pytest.mark.parametrize(
    ("text", "limit", "shown"),
    [
        ("211.96875 mg/km", "1000 mg/km", "212.0 mg/km"),
        ("0,9523809…", "", "0,9524"),
        ("60.000412 mg/km", "60 mg/km", "60.0004 mg/km"),
        ("59.999612 mg/km", "60 mg/km", "59.9996 mg/km"),
        ("60.00000… mg/km", "60 mg/km", "60.00000… mg/km"),
        ("6.000012e11 /km", "6e11 /km", "6.00001e11 /km"),
        ("66.00123 is above 66", "60", "66.001 is above 66"),
    ],
)
def test_rounding_never_hides_which_side_of_its_limit_a_value_is_on(text, limit, shown):
    assert sensible(text, [limit]) == shown


def test_every_long_number_of_a_text_is_kept_off_the_limit():
    assert sensible("12.345678 and 59.999987", iter(["60"])) == "12.35 and 59.99999"


def test_an_empty_entry_earns_no_pass(blank):
    result = checked(authoring.write_dossier(blank, "xlsx", compliance.load_rules()))
    assert {f.id for f in result.with_status("pass")} == {"applicability", "scope", "stage", "powertrain"}


def test_a_french_workbook_reads_back_and_names_the_cell_to_fill(blank):
    data = authoring.write_dossier(blank, "xlsx", compliance.load_rules(), lang="fr")
    findings = {f["id"]: f for f in json.loads(compliance.render(checked(data), "json"))["findings"]}
    [(sheet, cell)] = [place.split("!") for place in findings["limit/type4/E5/thc"]["missing_cells"]]
    book = load_workbook(BytesIO(data))
    assert sheet == "Essais" and book[sheet][cell].fill.fgColor.rgb == "FFFFF8D6"
    assert f"Essais!{cell}".encode() in compliance.render(checked(data))
    book[sheet][cell] = 1.5
    assert checked(saved(book)).finding("limit/type4/E5/thc").status == "pass"


def test_only_what_must_be_filled_is_yellow(blank):
    book = load_workbook(BytesIO(authoring.write_dossier(blank, "xlsx", compliance.load_rules())))
    fills = {row[1].value: row[3].fill.fgColor.rgb for sheet in book for row in sheet.iter_rows(min_col=1, max_col=4)}
    assert fills["vehicle.manufacturer"] == "FFFFF8D6"
    assert fills["deterioration"] == fills["deterioration.nox"] == fills["tests[test=type2].lambda"] == "FFD5ECFF"
    assert fills["vehicle.category"] == fills["id"] == "00000000"


@pytest.mark.parametrize("key", ["Parent 1 Tests", "Tests"])
def test_a_cleared_cell_is_named_in_the_dossier_and_in_its_parent(key):
    data = authoring.convert(FAILING.read_bytes(), str(FAILING), "xlsx", compliance.load_rules(), Folder())
    book = load_workbook(BytesIO(data))
    cell = next(row[3] for row in book[key].iter_rows() if row[1].value == "tests[test=type1].nox")
    cell.value = None
    report = compliance.render(checked(saved(book))).decode()
    assert re.search(rf"\('?{key}'?!{cell.coordinate}\)", " ".join(report.split())) and "parents[0]" not in report


@pytest.mark.parametrize(("printed", "status"), [("1a", "pass"), ("Class 1B", "pass"), ("2a", "fail")])
def test_the_copper_class_is_read_as_certificates_print_it(blank, printed, status):
    dossier = blank.plain() | {"fuel_analyses": [{"fuel": "E5", "copper_class": printed}]}
    assert compliance.check(dossier).finding("fuel/E5/copper_class").status == status


def test_a_pass_on_the_applicants_decisions_leaves_the_authority_something_to_do():
    page = compliance.render(compliance.check(EXAMPLES / "wltp/petrol-family.yaml"), "html", summary=True).decode()
    assert "The authority confirms or rejects each decision." in page and "Nothing is left to do." not in page
