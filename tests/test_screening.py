"""Screening of registers. Limits are those of Regulation 715/2007, Annex I; consumptions are worked out by hand."""

import csv
import io
import json
import random
import re
import shutil
from pathlib import Path

import openpyxl
import pytest

import compliance
from compliance import InvalidInput, Rulebook
from compliance.cli import run
from compliance.engine import rows
from compliance.screening import Screening, lint_screening, reader, render, screening_texts

ROOT = Path(__file__).parent.parent
UK, FRANCE = (ROOT / "examples" / "registers" / f"made-up-{name}.csv" for name in ("uk", "france"))
PUBLISHED = ROOT.parent / "shared" / "registers"
UK_OUTCOMES = [
    "within",
    "doubtful",
    "within",
    "over",
    "doubtful",
    "doubtful",
    "doubtful",
    "doubtful",
    "within",
    "not_covered",
    "not_covered",
]
HEADINGS = {
    "make": "Make",
    "fuel": "Fuel",
    "stage": "Stage",
    "category": "Category",
    "mass": "Reference mass",
    "direct": "Direct injection",
    "co": "CO [mg/km]",
    "thc": "THC [mg/km]",
    "nox": "NOx [mg/km]",
    "thc_nox": "THC+NOx [mg/km]",
    "pm": "PM [mg/km]",
    "pn": "PN",
    "co2": "CO2",
    "litres": "Consumption",
}


def register(*vehicles):
    text = io.StringIO()
    cells = [
        [({"make": "A", "fuel": "diesel", "stage": "Euro 5"} | v).get(key, "") for key in HEADINGS] for v in vehicles
    ]
    csv.writer(text).writerows([HEADINGS.values(), *cells])
    return text.getvalue().encode()


def screened(data, **options):
    return [json.loads(line) for line in render(Screening(data, **options), "jsonl")["jsonl"].splitlines()]


def outcomes(data, **options):
    return [row["outcome"] for row in screened(data, **options)]


def open_findings(row):
    return {f["id"]: f for f in row["findings"] if f["status"] in ("fail", "missing", "review")}


def refusal(data, **options):
    with pytest.raises(InvalidInput) as caught:
        Screening(data, **options)
    return str(caught.value)


@pytest.fixture
def edited(tmp_path):
    def edit(path, old, new):
        folder = shutil.copytree(ROOT / "rules", tmp_path / "rules")
        text = (folder / path).read_text(encoding="utf-8")
        assert old in text
        (folder / path).write_text(text.replace(old, new), encoding="utf-8")
        return Rulebook(folder)

    return edit


CLASS = ["vehicle.category", "vehicle.reference_mass"]
LIMIT_CASES = [
    ({"nox": 180}, "within", None),
    ({"nox": "180.001"}, "doubtful", CLASS),
    ({"nox": 280}, "doubtful", CLASS),
    ({"nox": "280.001"}, "over", None),
    ({"nox": 181, "category": "M1"}, "over", None),
    ({"nox": 280, "category": "N2"}, "within", None),
    ({"nox": 200, "category": "N1"}, "doubtful", ["vehicle.reference_mass"]),
    ({"nox": 200, "mass": 1900}, "doubtful", ["vehicle.category"]),
    ({"nox": 200, "category": "N1", "mass": 1305}, "over", None),
    ({"nox": 200, "category": "N1", "mass": "1305.5"}, "within", None),
    ({"nox": 236, "category": "N1", "mass": 1500}, "over", None),
    ({"nox": 236, "category": "N1", "mass": 1761}, "within", None),
    ({"nox": 126, "stage": "6"}, "over", None),
    ({"pm": "4.8"}, "doubtful", ["stage"]),
    ({"pm": "4.8", "stage": "Euro 5a"}, "within", None),
    ({"pm": "4.8", "stage": "5b"}, "over", None),
    ({"pm": 6, "fuel": "petrol"}, "doubtful", ["vehicle.direct_injection"]),
    ({"pm": 6, "fuel": "petrol", "direct": "yes"}, "over", None),
    ({"pm": 6, "fuel": "petrol_lpg", "direct": "yes"}, "doubtful", ["tests.fuel"]),
    ({"pn": "7e11", "stage": "Euro 5b"}, "over", None),
    ({"pn": "7e11", "stage": "Euro 6", "fuel": "petrol", "direct": "yes"}, "doubtful", ["stage"]),
    ({"nox": 80, "stage": ""}, "within", None),
    ({"nox": 400, "stage": ""}, "doubtful", ["stage"]),
    ({"nox": 400, "fuel": ""}, "doubtful", ["vehicle.fuels"]),
    ({"nox": 400, "stage": "Euro 4"}, "not_covered", None),
    ({"nox": 400, "category": "N3"}, "not_covered", None),
    ({"nox": 400, "mass": 2841}, "not_covered", None),
    ({"fuel": "electric"}, "not_covered", None),
    ({"thc": 500}, "not_covered", None),  # a diesel has no THC limit, and nothing checked is never a pass
    ({}, "not_covered", None),
]


def test_outcomes_and_the_facts_that_they_depend_on():
    found = screened(register(*(vehicle for vehicle, *_ in LIMIT_CASES)))
    for row, (vehicle, outcome, facts) in zip(found, LIMIT_CASES, strict=True):
        named = next((finding["missing"] for finding in row["findings"] if "missing" in finding), None)
        assert (row["outcome"], named) == (outcome, facts), vehicle
        assert row["findings"] and all(finding["cites"] and finding["message"] for finding in row["findings"])


def test_a_finding_has_the_shape_and_the_verdict_of_a_check():
    [row] = screened(register({"nox": 106, "stage": "Euro 6b", "category": "N1", "mass": 1500}))
    [finding] = row["findings"]
    assert [finding[key] for key in ("status", "value", "limit", "unit")] == ["fail", 106, 105, "mg/km"]
    assert "Annex I, Table 2" in [cite["point"] for cite in finding["cites"]]
    vehicle = {"category": "N1", "reference_mass": "1500 kg", "ignition": "compression", "fuels": ["diesel"]}
    test = {"test": "type1", "fuel": "B5", "basis": "final", "nox": "106 mg/km"}
    head = {"regulation": "eu-692-2008", "date": "2014-06-01", "approval": "new_type", "stage": "Euro 6b"}
    checked = compliance.check(head | {"vehicle": vehicle, "tests": [test]}).finding("limit/type1/B5/nox")
    assert (checked.status, checked.limit) == ("fail", 105)


def test_options_supply_only_what_the_file_does_not_say():
    data = register({"nox": 200}, {"nox": 200, "category": "N2"}, {"nox": 100, "stage": ""}, {"nox": 100})
    assert outcomes(data, category="m1", stage="euro 6", unit="g/km") == ["over", "within", "over", "within"]
    assert "--category" in refusal(data, category="car")
    assert "mg/km" in refusal(data, unit="kg")


def test_a_file_without_unit_or_stage_is_refused_with_advice():
    data = b"Manufacturer,Fuel Type,Emissions CO,Emissions NOx\nA,Diesel,0.2,0.3\n"
    assert re.search(r'--unit mg/km.*\n.*--stage "Euro 5"', refusal(data))
    assert outcomes(data, unit="g/km", stage="Euro 5") == ["over"]


def test_an_edited_limit_changes_the_screening(edited):
    rulebook = edited("shared/type1-limits.yaml", "| 180 |", "| 170 |")
    assert outcomes(register({"nox": 175, "category": "M1"}), rules=rulebook) == ["over"]


def test_a_moved_class_bound_holds_for_a_known_mass(edited):
    rulebook = edited("shared/light-duty-scope.yaml", "1305 kg", "1400 kg")
    data = register(*({"nox": 200, "category": "N1", "mass": mass} for mass in (1400, 1401)))
    assert outcomes(data, rules=rulebook) == ["over", "within"]


def test_a_draft_applies_whatever_the_day_is_today(tmp_path):
    draft = tmp_path / "draft.yaml"
    draft.write_text(
        "amendment: {title: A made-up draft, pack: eu-692-2008, in_force: 2999-01-01}\n"
        "change:\n  euro6_limits:\n    set_rows: |\n"
        "      limit_class | engine      || nox\n"
        "      M, N1 I     | compression || 60\n"
    )
    data, rulebook = register({"nox": 70, "stage": "6", "category": "M1"}), Rulebook(drafts=[draft])
    assert outcomes(data, rules=rulebook) == ["over"]
    assert outcomes(data, rules=rulebook, as_of="2015-01-01") == ["within"]
    assert b"A made-up draft" in render(Screening(data, rules=rulebook), "html")["html"]


# Diesel at 130 g/km: least 0.116 / 0.837 × 0.273 × 129.5 − 0.15 = 4.75;
# most 0.116 / 0.833 × (0.861 × 0.2 + 0.429 × 2.3 + 0.273 × 130.5) + 0.15 = 5.27.
# 130 g/km from E85 at 0.785 kg/l takes 7.9 l.
FLAG_CASES = [
    ({"co2": 130, "litres": "4.7"}, "consumption"),
    ({"co2": 130, "litres": "4.8"}, None),
    ({"co2": 130, "litres": "5.2"}, None),
    ({"co2": 130, "litres": "5.3"}, "consumption"),
    ({"co2": 130, "litres": "7.9", "fuel": "petrol"}, "consumption"),
    ({"co2": 130, "litres": "7.9", "fuel": "petrol_e85"}, None),
    ({"co2": 130, "litres": "5.6", "fuel": "petrol_e85"}, None),
    ({"co2": 130, "litres": "7.3", "fuel": "petrol_ng"}, None),
    ({"litres": "44"}, None),
    ({"nox": 51, "thc_nox": 50}, "nox/thc_nox"),
    ({"nox": 50, "thc_nox": 50}, None),
    ({"co": "0.4"}, "unit/co"),
    ({"pm": 0}, None),
    ({"co": 0, "nox": 0}, "zeros"),
]


def test_flags():
    found = screened(register(*({"nox": 40} | vehicle for vehicle, _ in FLAG_CASES)))
    for row, (vehicle, flag) in zip(found, FLAG_CASES, strict=True):
        expected = ("doubtful", [f"plausibility/{flag}"]) if flag else ("within", [])
        assert (row["outcome"], list(open_findings(row))) == expected, vehicle
    assert "4.75 l/100 km to 5.27 l/100 km" in open_findings(found[0])["plausibility/consumption"]["message"]


def test_a_flag_never_hides_a_value_that_is_over():
    [row] = screened(register({"nox": "150 g/km"}))
    assert (row["outcome"], list(open_findings(row))) == ("over", ["limit/type1/diesel/nox", "plausibility/unit/nox"])
    summary = render(Screening(register({"nox": "150 g/km"})), "text")["text"].decode()
    assert re.search(r"1  ✗ Over\n +1  Flagged: Value that looks like the wrong unit", summary)


def test_consumption_follows_the_packs_formula_and_its_date(edited):
    data = register({"nox": 40, "co2": 130, "litres": "9.9"}, {"nox": 40, "co2": 130, "litres": "4.9"})
    assert outcomes(data, as_of="2010-01-01") == ["doubtful", "within"]
    rulebook = edited("shared/consumption.yaml", "0.116 / D", "0.232 / D")
    assert outcomes(data, rules=rulebook, as_of="2010-01-01") == ["within", "doubtful"]


def test_what_is_remembered_never_changes_an_answer(monkeypatch):
    chance = random.Random(6)
    values = {"nox": ["", 0, 50, 200], "thc_nox": ["", 40, 240], "co": ["", 0, "0.3", 300], "co2": ["", 130, 150]}
    values |= {"litres": ["", "4.9", "6.4"], "fuel": ["petrol", "diesel"], "category": ["M1"], "stage": ["5b"]}
    data = register(*({key: chance.choice(options) for key, options in values.items()} for _ in range(120)))
    remembered = screened(data)
    monkeypatch.setattr(rows, "ANSWERS_KEPT", 0)
    monkeypatch.setattr(reader, "CELLS_KEPT", 0)
    monkeypatch.setattr("compliance.screening.outcomes.FINDINGS_KEPT", 0)
    assert screened(data) == remembered
    assert len({row["outcome"] for row in remembered}) == 4


def test_a_flag_tells_an_empty_cell_from_a_filled_one_in_every_row(edited):
    rules = edited("screening/flags.yaml", "run.co == 0 mg/km and run.nox == 0 mg/km", "not given(run.nox)")
    data = register(*({"co": 300, "nox": nox} for nox in (20, "", 20, "")))
    flagged = [any(f["id"] == "plausibility/zeros" for f in row["findings"]) for row in screened(data, rules=rules)]
    assert flagged == [False, True, False, True]


@pytest.mark.parametrize("cell", ["abc", "#DIV/0!", "-5", "1,305", "12 kg", "<500", ">5", "1e999"])
def test_an_unreadable_cell_makes_only_its_row_doubtful(cell):
    found = screened(register({"nox": "40.5"}, {"nox": cell}, {"nox": cell, "co": 900}))
    assert [row["outcome"] for row in found] == ["within", "doubtful", "over"]
    [finding] = found[1]["findings"]
    assert finding["message"].startswith("Cell I3 ('NOx [mg/km]')") and "value" not in finding


def test_an_unknown_word_is_named_and_not_replaced_by_an_option():
    found = screened(register({"nox": 40, "fuel": "Diesle"}, {"nox": 200, "category": "X"}), category="M1")
    assert [row["outcome"] for row in found] == ["doubtful", "doubtful"]
    assert "Cell B2" in found[0]["findings"][0]["message"] and "'diesel'" in found[0]["findings"][0]["message"]


def test_a_damaged_row_loses_no_other():
    lines = register(*[{"nox": 40}] * 30).decode().splitlines()
    lines[2] = '"' + lines[2]
    lines[4] = lines[4].replace("40", "40,5")
    lines[6] = '"two\nlines"' + lines[6][1:]
    lines[8] = 'wheels of 16"' + lines[8][1:]
    lines[30] = "A,diesel,Euro 5,,,,12"
    found = screened("\n".join(lines).encode())
    assert [row["row"] for row in found] == list(range(2, 32))
    assert [row["row"] for row in found if row["outcome"] != "within"] == [3, 5, 31]


def _with_semicolons(text):
    cells = [[re.sub(r"^(\d+)\.(\d+)$", r"\1,\2", cell) for cell in row] for row in csv.reader(io.StringIO(text))]
    return "\n".join(";".join(row) for row in cells).encode()


AS_SAVED = {
    "clean": str.encode,
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "Windows-1252": lambda text: text.encode("cp1252"),
    "carriage returns": lambda text: text.replace("\n", "\r").encode(),
    "semicolons and decimal commas": _with_semicolons,
    "title and empty rows": lambda text: ("Cars; made up\n\n" + text.replace("\n", "\n,,,\n") + "A note").encode(),
    "capitals": lambda text: text.upper().encode(),
}


@pytest.mark.parametrize("way", AS_SAVED)
def test_files_as_saved(way):
    found = screened(AS_SAVED[way](UK.read_text(encoding="utf-8")))
    assert [row["outcome"] for row in found] == UK_OUTCOMES
    assert "coupé" in found[5]["vehicle"].lower()


def test_a_row_of_units_and_a_total_are_no_vehicles():
    data = b"Make,Fuel,Stage,NOx\n,,,g/km\nA,diesel,5,0.3\nTotal,,,0.3\n"
    assert [(row["row"], row["outcome"]) for row in screened(data, unit="mg/km")] == [(3, "over")]
    assert "notes or totals: 4." in render(Screening(data), "text")["text"].decode()
    assert "Column D" in refusal(data.replace(b"NOx", b"NOx [mg/km]"))


def test_the_french_layout_with_its_float_noise():
    found = screened(FRANCE.read_text(encoding="utf-8").encode("latin-1"))
    assert [row["outcome"] for row in found] == ["within", "within", "doubtful", "over", "within", "not_covered"]
    assert {f["id"]: f["value"] for f in found[1]["findings"]}["limit/type1/diesel/nox"] == 180


EARLIER = ["IV", "iii", "Euro IV", "EURO-4", "EU 3", "E4", "Euro 4 (2005)", "Pre-Euro", "70/220*2003/76EURO4", "98/69B"]
HEAVY = ['"2005/55*2008/74EURO5', "2005/55*2008/74EEV", "595/2009*64/2012EURO6", "Euro VI", "Directive 2005/55/EC"]


@pytest.mark.parametrize("headings", ["Fuel;Stage;NOx [g/km]", "Carburant;Champ V9;NOX (g/km)"])
def test_earlier_stages_and_heavy_duty_approvals_are_not_covered(headings):
    cells = [stage.replace('"', '""') for stage in (*EARLIER, *HEAVY, "Euro 4/5")]
    found = screened("\n".join([headings, *(f'diesel;"{cell}";1,8' for cell in cells)]).encode())
    assert [row["outcome"] for row in found] == ["not_covered"] * (len(cells) - 1) + ["doubtful"]
    said = [row["findings"][0]["message"] for row in found[:-1]]
    assert ["heavy-duty" in text for text in said] == [False] * len(EARLIER) + [True] * len(HEAVY)


def test_light_vehicles_are_not_taken_for_heavy_ones():
    assert outcomes(b"cod_cbr;champ_v9;nox\nGO;715/2007*595/2009EURO5;0,3\n") == ["over"]
    assert outcomes(b"Fuel Type,Euro Standard,Emissions NOx\nDiesel,V,0.3\n", unit="g/km") == ["over"]


def test_an_upper_bound_can_be_within_but_never_over():
    found = screened(register(*({"pm": cell, "stage": "5b"} for cell in ("<0.5", "≤ 4.5", "<4.6", "<0.004 g/km"))))
    assert [row["outcome"] for row in found] == ["within", "within", "doubtful", "within"]
    assert "<0.5 mg/km is within" in found[0]["findings"][0]["message"]


def test_a_zero_that_stands_for_a_blank_is_not_judged():
    found = screened(register({"fuel": "petrol", "nox": 36, "thc_nox": 0, "co2": 130, "litres": 0}, {"thc_nox": 0}))
    assert [row["outcome"] for row in found] == ["within", "not_covered"]
    assert [finding["id"] for finding in found[0]["findings"]] == ["limit/type1/petrol/nox"]


def test_the_french_headings_of_2013():
    data = "Marque;Carburant;CO type I (g/km);HC+NOX (g/km);Particules (g/km);Champ V9\nA;GO;0.2;0.19;0.003;EURO5\n"
    [row] = screened(data.encode())
    assert (row["outcome"], [finding["value"] for finding in row["findings"]]) == ("within", [200, 190, 3])


def test_a_column_of_results_that_is_not_read_is_named():
    data = b"Fuel,Stage,Doors,NOx [mg/km],Soot [mg/km],NOx retest\ndiesel,5,4,40,9,300\n"
    assert "read: 'Soot [mg/km]', 'NOx retest'." in " ".join(render(Screening(data), "text")["text"].decode().split())


def merged(table, *areas):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for cells in table:
        book.active.append(cells)
    for area in areas:
        book.active.merge_cells(area)
    book.save(stream)
    return stream.getvalue()


def test_a_merged_value_counts_in_each_of_its_rows():
    table = [["Cars"], ["Fuel", "Stage", "NOx", "CO"], [None, None, "mg/km", "mg/km"], ["diesel", 5, 300, 200]]
    table += [[None, 5, None, 210], ["diesel", 5, 40], ["A footnote"]]
    found = screened(merged(table, "A1:D1", "A2:A3", "B2:B3", "A4:A5", "C4:C5", "C6:D6", "A7:D7"))
    assert [(row["row"], row["outcome"]) for row in found] == [(4, "over"), (5, "over"), (6, "doubtful")]


def test_no_column_is_lost_below_a_merged_or_faulty_heading():
    row = ["diesel", 5, 40, 900]
    assert "hold the same thing" in refusal(merged([["Fuel", "Stage", "NOx [mg/km]"], row], "C1:D1"))
    assert "D1" in refusal(merged([["Fuel", "Stage", "NOx [mg/km]", "#REF!"], row]))


def test_a_workbook():
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Read me"])
    sheet = book.create_sheet("Cars")
    for cells in (["Cars"], [], ["Fuel", "Stage", "NOx [g/km]"], ["diesel", 5, 0.18], ["diesel", 5, "0,281"]):
        sheet.append(cells)
    sheet.append(["diesel", 5, "=1/0"])
    sheet.append(["diesel", 5])
    book.save(stream)
    found = screened(stream.getvalue())
    expected = [(4, "within"), (5, "over"), (6, "doubtful"), (7, "not_covered")]
    assert [(row["row"], row["outcome"]) for row in found] == expected
    assert re.match(r"Cell C6 .*no stored value", found[2]["findings"][0]["message"])


@pytest.mark.parametrize(
    ("data", "said"),
    [
        (b"", "empty"),
        (b"a,b\n1,2\n", "--profile"),
        (b"Fuel,Stage,NOx [mg/km]\n", "no row below"),
        (b"Make,Stage,NOx [mg/km]\nA,5,1\n", "none is one of: Fuel"),
        (b"Fuel,Stage,NOx [g/mile]\ndiesel,5,1\n", "Column C"),
        (b"Fuel,Stage,NOx [mg/km],NOx [g/km]\ndiesel,5,1,1\n", "columns C"),
        (b"%PDF\0\0\1", "not a text file"),
        (b"PK\x03\x04 cut short", "workbook"),
    ],
)
def test_what_is_no_register_is_refused(data, said):
    assert said in refusal(data)


def test_the_profile_in_the_manual():
    profile = re.search(r"```yaml\n(.*?)```", (ROOT / "docs" / "registers.md").read_text("utf-8"), re.DOTALL)[1]
    data = b"Hersteller;Kraftstoff;Abgasnorm;Bezugsmasse;Stickoxide;Partikelmasse\n"
    data += b"A;Super E10;Stufe 6;1300;0,070;k.A.\nA;Benzin;Stufe 6;1400;0,070;k.A.\nA;Diesel;EU5;1.400;0,2;0,001\n"
    assert outcomes(data, profile=profile.encode()) == ["over", "within", "doubtful"]
    faults = refusal(data, profile=profile.replace("  pm:", "  pmm:").replace("petrol:", "petrl:").encode())
    assert re.search(r"line 8: Unknown key 'pmm'. Did you mean 'pm'\?.*\n.*line 15: .*'petrol'", faults)


def test_users_text_stays_text():
    names = ["=1+1", "@SUM(A1)", "-2+3", "x;=1", "<script>x</script>\x1b[2J", "#N/A"]
    written = render(
        Screening(register(*({"make": name, "nox": 300} for name in names))), "csv", "xlsx", "html", "text"
    )
    table = list(csv.reader(io.StringIO(written["csv"].decode("utf-8-sig"))))
    assert [row[2] for row in table[1:5]] == ["'=1+1", "'@SUM(A1)", "'-2+3", "x;'=1"]
    sheet = openpyxl.load_workbook(io.BytesIO(written["xlsx"])).worksheets[0]
    assert {cell.data_type for cell in sheet["C"]} == {"s"} and sheet["C2"].value == "=1+1"
    assert {"over", 300, 280} <= {cell.value for cell in sheet[2]}
    assert b"<script" not in written["html"] and b"\x1b" not in written["text"]


def test_the_page_lists_the_worst_first_and_draws_every_value():
    data = register({"nox": 290}, {"nox": 190}, {"nox": 900}, {"nox": 270}, {"nox": 180}, {"nox": 172})
    page = render(Screening(data), "html")["html"].decode()
    assert re.findall(r'<th scope="row">(\d+)</th>', page) == ["4", "2", "5", "3"]
    assert re.findall(r'<text class="limit"[^>]*>(\d+)<', page) == ["180", "235", "280"]
    assert "171 to 180 mg/km: 2 (✓ Within)" in page and page.count("<rect") == 5 + 3  # the bars and the legend
    assert not re.search(r"https?:|<script|<link rel=.style", page)


@pytest.mark.parametrize(("values", "code"), [([300, 200], 1), ([200, 40], 3), ([""], 3), ([40, ""], 0)])
def test_exit_codes(tmp_path, values, code):
    path = tmp_path / "register.csv"
    path.write_bytes(register(*({"nox": value} for value in values)))
    assert run(["screen", str(path), "-o", str(tmp_path / "a.jsonl"), "-o", str(tmp_path / "a.txt")]) == code
    assert len((tmp_path / "a.jsonl").read_text().splitlines()) == len(values)


def test_nothing_is_lost_to_a_bad_call(tmp_path):
    path, earlier = tmp_path / "register.csv", tmp_path / "earlier.jsonl"
    data = register(*[{"nox": 40}] * 3000) + b"x" * 300_000
    path.write_bytes(data)
    earlier.write_text("earlier")
    assert run(["screen", str(path), "-o", str(path)]) == run(["screen", str(path), "-o", str(earlier)]) == 2
    assert (path.read_bytes(), earlier.read_text(), len(list(tmp_path.iterdir()))) == (data, "earlier", 2)


def test_the_built_in_rules_are_sound_and_their_texts_are_listed():
    rulebook = compliance.load_rules()
    assert lint_screening(rulebook) == []
    texts = dict(screening_texts(rulebook))
    assert texts["reference mass"].file.endswith("screening.yaml") and texts["reference mass"].line
    assert any(text.startswith("The stage is earlier") for text in texts)


@pytest.mark.parametrize(
    ("file", "old", "new", "said"),
    [
        ("screening.yaml", "limit: published_limit", "limit: publishd_limit", "Did you mean 'published_limit'"),
        ("screening.yaml", "[M1, M2, N1, N2]", "[M1, M9]", "Found 'M9'"),
        ("flags.yaml", "run.co == 0 mg/km", "run.co == 0 kg", "units do not match"),
        ("consumption.yaml", "co: 2.3 g/km", "co: 2.3 kg", "units do not match"),
        ("profiles/fr-ademe.yaml", "co2: g/km", "co2: kg", "Found 'kg'"),
    ],
)
def test_lint_locates_a_fault(edited, file, old, new, said):
    [problem] = lint_screening(edited(f"screening/{file}", old, new))
    assert said in problem.message and Path(problem.file).name == Path(file).name and problem.line


@pytest.mark.skipif(not PUBLISHED.is_dir(), reason="The published registers are not part of the project.")
def test_published_registers():
    must_be_flagged = {"2013": {1719}, "2015": {1293, 2356, 2358}, "2017": {2552}}
    for name, expected in json.loads((PUBLISHED / "expected.json").read_text()).items():
        data, year = (PUBLISHED / name).read_bytes(), "".join(re.findall(r"\d{4}", name)[:1])
        options = {"stage": "Euro 6"} if name.startswith("ademe-wltp") else {}
        if year == "2010":
            assert re.search(r"--unit.*\n.*--stage", refusal(data))
            options = {"unit": "mg/km", "stage": "Euro 5"}
        found = list(Screening(data, **options).rows())
        having = {
            key: [row.number for row in found if row.outcome == key] for key in ("over", "not_covered", "doubtful")
        }
        assert (len(found), having["over"]) == (expected["rows"], expected["over"])
        assert {row.regulation for row in found} == {"eu-2017-1151" if "wltp" in name else "eu-692-2008"}
        if "within_at_least" in expected:
            assert sum(row.outcome == "within" for row in found) >= expected["within_at_least"]
            continue
        assert having["not_covered"] == expected["not_covered"]
        assert set(having["doubtful"]) >= {*expected["doubtful_at_least"], *must_be_flagged.get(year, ())}
        assert 100 * (len(having["doubtful"]) - len(expected["doubtful_at_least"])) <= 3 * len(found)
