"""Samples from production and from service: the plans' design, and the files around them."""

import random
from datetime import date
from math import exp, sqrt
from statistics import NormalDist

import pytest
from conftest import EXAMPLES, changed, example_data, places
from openpyxl import load_workbook

import compliance
from compliance.engine.assessment import law_for
from compliance.engine.program import Program
from compliance.formulas.evaluation import Evaluation
from compliance.formulas.on_dates import months_between
from compliance.translation import ENGLISH

RULES = compliance.load_rules()
LIMIT, SPREAD, LOTS, LARGEST_SAMPLE = 80, 0.2, 50, 32
DIESEL = {
    "regulation": "eu-692-2008",
    "date": "2015-03-02",
    "stage": "Euro 6b",
    "vehicle": {"category": "M1", "powertrain": "combustion", "ignition": "compression", "fuels": ["diesel"]},
    "deterioration": {"nox": "1"},
    "regeneration": "none",
}
IN_USE = {"odometer": "42000 km", "age": "20 months"}


def lognormal(chance, defective):
    return LIMIT * exp(chance.gauss(SPREAD * NormalDist().inv_cdf(defective), SPREAD))


def without_outliers(chance, defective):
    return LIMIT * (1.1 if chance.random() < defective else 0.9)


PLANS = {
    "production, accepted deviation": ({"purpose": "production", "standard_deviation": {"nox": SPREAD}}, {}, lognormal),
    "production, unknown deviation": ({"purpose": "production"}, {}, lognormal),
    "in service": ({"purpose": "in_service"}, IN_USE, without_outliers),
}


def decision(plan, defective, chance):
    """Only the plan's own rule is evaluated, a vehicle at a time, as a whole check of every lot would be slow."""
    head, vehicle, draw = PLANS[plan]
    sample = [
        {"id": f"V{number}", "test": "type1", "fuel": "B7", "nox": f"{draw(chance, defective):.2f} mg/km", **vehicle}
        for number in range(LARGEST_SAMPLE)
    ]
    dossier = compliance.load_dossier(DIESEL | head | {"sample": sample}, rules=RULES)
    program = Program.of(law_for(dossier, RULES))
    cx = Evaluation(dossier.record, dossier.date, ENGLISH)
    for size in program.formula("sample_sizes")(cx):
        cx.env = {"test": "type1", "lot": "diesel", "pollutant": "nox", "sample_size": size}
        if (decided := program.formula("plan_terms.decision")(cx)) != "undecided":
            break
    return decided


@pytest.mark.parametrize(
    ("plan", "defective", "designed"),
    [
        ("production, accepted deviation", 0.40, 0.95),
        ("production, accepted deviation", 0.65, 0.10),
        ("production, unknown deviation", 0.40, 0.95),
        ("production, unknown deviation", 0.65, 0.10),
        ("in service", 0.40, 0.95),
        ("in service", 0.75, 0.15),
    ],
)
def test_lots_pass_at_the_rate_that_the_plan_was_designed_for(plan, defective, designed):
    chance = random.Random(1)
    decisions = [decision(plan, defective, chance) for _ in range(LOTS)]
    assert set(decisions) == {"passed", "failed"}
    three_sigma = 3 * sqrt(designed * (1 - designed) / LOTS)
    assert decisions.count("passed") / LOTS == pytest.approx(designed, abs=three_sigma)


@pytest.mark.parametrize(
    ("name", "verdict", "still_open"),
    [("sample-in-service.yaml", "pass", []), ("sample-production.yaml", "incomplete", ["sample/type1/co2"])],
)
def test_the_examples(name, verdict, still_open):
    result = compliance.check(EXAMPLES / name)
    assert (result.verdict, [finding.id for finding in result.with_status("missing")]) == (verdict, still_open)


def test_no_value_of_a_vehicle_that_counts_can_be_left_out():
    data = example_data("sample-in-service.yaml")
    counted = [path for path, _ in places(data) if path[0] == "sample" and path[2:] and path[1] in (0, 1, 3)]
    assert [path for path in counted if compliance.check(changed(data, path)).verdict == "pass"] == []


def test_the_report_names_its_purpose_and_draws_the_path():
    page = compliance.render(compliance.check(EXAMPLES / "sample-in-service.yaml"), "html").decode()
    assert "Check: In-service conformity" in page and "Type-approval check</p>" not in page
    assert "Path of the sample" in page


@pytest.mark.parametrize(
    ("purpose", "wanted"), [("in_service", {"odometer", "age", "nox"}), ("production", {"nox", "co2", "declared_co2"})]
)
def test_a_new_workbook_has_a_row_for_each_vehicle(cli, tmp_path, purpose, wanted):
    vehicle = ("--category", "M1", "--ignition", "compression", "--fuel", "diesel", "--stage", "Euro 6e")
    law = ("--regulation", "eu-2017-1151", "--date", "2024-06-03", "--purpose", purpose)
    assert cli("new", "-o", "new.xlsx", *law, *vehicle).code == 0
    book = load_workbook(tmp_path / "new.xlsx")
    rows = [set(row) for row in book["Sample"].values]
    assert "Tests" not in book.sheetnames
    assert any("regeneration" in row for row in book["Dossier"].values)
    assert any({f"sample[].{key}" for key in wanted} <= row for row in rows)
    assert [name for row in rows for name in row & {"V1", "V2", "V3"}] == ["V1", "V2", "V3"]
    assert compliance.check(tmp_path / "new.xlsx").verdict == "incomplete"


def test_tests_with_other_units_keep_their_values_in_a_workbook(cli, tmp_path):
    text = (EXAMPLES / "sample-in-service.yaml").read_text(encoding="utf-8")
    text += "  - {id: V1, test: type4, fuel: B7, thc: 1.5 g/test}\n  - {id: V1, test: type6, fuel: B7, co: 12 g/km}\n"
    (tmp_path / "in.yaml").write_text(text, encoding="utf-8")
    assert cli("convert", "in.yaml", "mid.xlsx").code == cli("convert", "mid.xlsx", "out.yaml").code == 0
    written = (tmp_path / "out.yaml").read_text(encoding="utf-8")
    assert all(value in written for value in ("thc: 1.5 g/test", "co: 12 g/km", "co: 95 mg/km"))


@pytest.mark.parametrize(
    ("start", "end", "months"),
    [("2019-09-01", "2022-12-01", 39), ("2020-01-31", "2020-02-29", 0), ("2020-03-01", "2020-02-29", -1)],
)
def test_only_whole_months_count(start, end, months):
    assert months_between(date.fromisoformat(start), date.fromisoformat(end)).fraction == months
