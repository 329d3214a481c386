"""Each row of a register under the regulation of its stage. All rows are made up."""

import csv
import io
import json
import shutil
from pathlib import Path

import pytest

from compliance import InvalidInput, Rulebook
from compliance.screening import Screening, render

NEDC, WLTP = "eu-692-2008", "eu-2017-1151"
PLAIN = "Fuel;Stage;NOx [mg/km]"
VCA = (
    "Manufacturer,Fuel Type,Euro Standard,WLTP Metric Low,WLTP Metric Medium,WLTP Metric High,WLTP Metric Extra High,"
    "WLTP Metric Combined,WLTP Metric Combined (Weighted),WLTP CO2,Emissions NOx [mg/km],RDE NOx Urban,RDE NOx Combined"
)
SPELLINGS = {
    (WLTP, "Euro 6d-TEMP"): ["Euro 6d-TEMP", "6d(TEMP)", "EU6d temp", "Euro 6 AG", "715/2007*2017/1347EURO6AG"],
    (WLTP, "Euro 6d-TEMP-EVAP-ISC"): ["Euro 6d-TEMP-EVAP-ISC", "6DG", "Euro 6 CI"],
    (WLTP, "Euro 6d"): ["6d", "EURO6D", "e13*715/2007*2017/1151AJ*0017*00"],
    (WLTP, "Euro 6d-ISC-FCM"): ["EURO 6 AP", "AP", "Euro 6d (AP)", "715/2007*2018/1832AR"],
    (WLTP, "Euro 6e"): ["Euro 6e", "Euro 6 EA", "715/2007*2023/443EA"],
    (WLTP, "Euro 6e-bis"): ["6e bis", "Euro 6 EB"],
    (WLTP, "Euro 6c"): ["Euro 6 AD", "715/2007*2017/1151EURO6C"],
    (WLTP, "Euro 6"): ["Euro 6-WLTP (for BEVs only)", "715/2007*2018/1832EURO6"],
    (NEDC, "Euro 5b"): ["Euro 5 J", "5J", "715/2007*566/2011J", "5b"],
    (NEDC, "Euro 6b"): ["Euro 6b", "EURO 6 W", "715/2007*136/2014W"],
    (NEDC, "Euro 6c"): ["Euro 6c", "Euro 6 ZD"],
    (NEDC, "Euro 6d-TEMP"): ["Euro 6 ZG", "715/2007*692/2008ZG"],
    (NEDC, "Euro 6"): ["Euro 6"],
}


def screening(*lines, **options):
    return Screening("\n".join(lines).encode(), **options)


def flags(row):
    return [finding.id for finding in row.findings if finding.status == "review"]


def test_the_stage_picks_the_regulation_in_any_spelling():
    expected = {text: meaning for meaning, texts in SPELLINGS.items() for text in texts}
    rows = list(screening(PLAIN, *(f"petrol;{text};83" for text in expected)).rows())
    assert {text: (row.regulation, row.stage) for text, row in zip(expected, rows, strict=True)} == expected
    assert {row.outcome for row in rows} == {"over"}  # 82 mg/km is the highest limit


def test_a_layout_settles_a_stage_that_both_regulations_know():
    rows = screening(VCA, *(f"A,Petrol,{stage},,,,,,,,20,," for stage in ("Euro 6c", "6", "", "Euro 5", "Euro 6 W")))
    assert [row.regulation for row in rows.rows()] == [WLTP, WLTP, WLTP, NEDC, NEDC]


def test_a_regulation_is_not_used_before_it_starts():
    rows = screening(PLAIN, "petrol;Euro 6d;20", "petrol;Euro 6e;20", as_of="2017-01-01").rows()
    assert [(row.regulation, row.outcome) for row in rows] == [(NEDC, "within"), (NEDC, "doubtful")]


def test_every_output_names_the_regulation():
    written = render(screening(PLAIN, "diesel;5;300", "diesel;6d;300", "diesel;6d;9"), "jsonl", "csv", "text", "html")
    assert [json.loads(line)["regulation"] for line in written["jsonl"].splitlines()] == [NEDC, WLTP, WLTP]
    assert [row[-1] for row in csv.reader(io.StringIO(written["csv"].decode()))] == ["Regulation", NEDC, WLTP, WLTP]
    for shown in (" ".join(written[name].decode().split()) for name in ("text", "html")):
        assert f"({NEDC}). Rows: 1" in shown and f"({WLTP}). Rows: 2" in shown and f"Euro 6d, {WLTP}" in shown


# 9.0, 7.0, 6.0 and 8.0 over 3094.5, 4755.9, 7161.7 and 8254.1 m give 7.313 l/100 km.
# 162 g/km from E10 at 0.743 to 0.756 kg/l is 7.03 to 7.39 l/100 km, and 0.15 more is allowed on each side.
@pytest.mark.parametrize(
    ("cells", "flagged"),
    [
        ("9,7,6,8,7.22,,", []),
        ("9,7,6,8,7.21,,", ["phases/consumption"]),
        ("9,7,6,8,7.41,,", []),
        ("9,7,6,8,7.42,,", ["phases/consumption"]),
        ("0,0,0,0,7.4,1.5,162", []),
        (",,,,6.8,,162", ["consumption"]),
        (",,,,7.6,,162", ["consumption"]),
    ],
)
def test_consumption_against_its_phases_and_the_co2(cells, flagged):
    [row] = screening(VCA, f"A,Petrol,Euro 6d,{cells},20,,").rows()
    assert flags(row) == [f"plausibility/{flag}" for flag in flagged]
    assert row.outcome == ("doubtful" if flagged else "within")


def test_the_french_layout_whose_co2_heading_holds_co():
    phases = ";".join(f"CO2 {phase} vitesse Max" for phase in ("basse", "moyenne", "haute", "T-haute"))
    headings = f"Marque;Energie;Essai CO2 type 1;Essai Nox;{phases};CO2 vitesse mixte Max"
    # 200, 160, 150 and 190 g/km give 172.885.
    lines = [f"A;GAZ+ELEC HNR;0,234;0,07;200;160;150;190;{co2}" for co2 in ("171,88", "171,89", "173,88", "173,89")]
    rows = list(screening(headings, *lines, stage="Euro 6").rows())
    assert [flags(row) for row in rows] == [["plausibility/phases/co2"], [], [], ["plausibility/phases/co2"]]
    assert (rows[1].regulation, rows[1].fuel, rows[1].outcome) == (WLTP, "diesel hybrid", "within")
    assert {f.pollutant: f.value.fraction for f in rows[1].findings} == {"co": 234, "nox": 70}


def test_a_figure_from_the_road_is_never_over():
    # The limit of 80 mg/km times 2.1, 1.43 and 1.1; that of an N2, 125 mg/km, times 1.43.
    highest = {"6d-TEMP;": 168, "6d;": 115, "6e;": 88, "6d;N2": 179}
    lines = [f"diesel;{kind};20;{value + more}" for kind, value in highest.items() for more in (0, 1)]
    headings = "Fuel;Stage;Category;NOx [mg/km];RDE NOx urban [mg/km]"
    rows = screening(headings, *lines, "diesel;6d;M1;20;9000", "diesel;6c;M1;20;9000").rows()
    assert [row.outcome for row in rows] == ["within", "doubtful"] * 4 + ["doubtful", "within"]


def test_a_further_pack_needs_only_a_folder(tmp_path):
    folder = shutil.copytree(Path(__file__).parent.parent / "rules", tmp_path / "rules")
    (folder / "made-up").mkdir()
    (folder / "made-up" / "pack.yaml").write_text(
        "format: '2'\n"
        "pack: {title: Made up, acts: [715/2007], sections: {main: Main}, include: [inputs/format-1.yaml]}\n"
        "inputs: {stage: {add_choices: [Euro 9]}, tests.type1.nh3: {label: NH3, unit: mg/km}}\n"
        "rules:\n"
        '  pollutants: {title: Pollutants, formula: \'each("nox", "nh3")\'}\n'
        "  stages: {title: Stages, formula: 'each(\"Euro 9\")'}\n"
        "  published_limit: {title: Limit, formula: 10 mg/km, cite: Annex I, source: unverified}\n"
    )
    (folder / "screening" / "made-up").mkdir()
    (folder / "screening" / "made-up" / "screening.yaml").write_text(
        "pack: made-up\nzero_is_blank: []\nfacts: {stage: {outside: []}}\n"
    )
    profile = b"columns: {fuel: Fuel, stage: Stage, nox: NOx, nh3: NH3}\nunits: {nox: mg/km, nh3: mg/km}"
    lines = ["Fuel,Stage,NOx,NH3", "petrol,Euro 9,5,11", "petrol,Euro 6d,5,11"]
    rows = screening(*lines, rules=Rulebook(folder), profile=profile).rows()
    assert [(row.regulation, row.outcome) for row in rows] == [("made-up", "over"), (WLTP, "within")]


def test_a_profile_must_name_a_pack_that_is_screened():
    with pytest.raises(InvalidInput, match="There is no pack 'wltp'"):
        screening(PLAIN, "petrol;6;20", profile=b"pack: wltp\ncolumns: {fuel: Fuel, nox: NOx}")


@pytest.mark.parametrize(
    ("cells", "stage", "outcome"),
    [
        ("petrol;Euro 7;M1;;61;", "Euro 7", "over"),
        ("petrol;7;;;60;6e11", "Euro 7", "within"),
        ("petrol;Euro 7 FL;M1;;20;6.1e11", "Euro 7A", "over"),  # with or without direct injection
        ("petrol;TL;M1;;20;", "Euro 7-TEMP", "within"),
        ("diesel;e2*2025/1706*2025/1706MA*00003*00;N1;1305;90;", "Euro 7", "over"),  # 1280 kg in running order
        ("diesel;Euro 7BS;N1;1306;90;", "Euro 7B", "within"),
        ("diesel;Euro 7;N1;;90;", "Euro 7", "doubtful"),
        ("diesel;Euro 7;M2;;900;", "Euro 7", "not_covered"),
    ],
)
def test_euro_7(cells, stage, outcome):
    [row] = screening("Fuel;Stage;Category;Reference mass [kg];NOx [mg/km];PN [#/km]", cells).rows()
    assert (row.regulation, row.stage, row.outcome) == ("eu-2024-1257", stage, outcome)
