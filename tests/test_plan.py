"""`compliance plan`. Every figure expected here is worked out by hand in the comment beside it."""

import json
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import compliance
from compliance.cli import run
from compliance.engine.plan import make_plan
from compliance.report.plan import plan_data, plan_needs, plan_rows, plan_summary, plan_text

MEMBER = Path(__file__).parent.parent / "examples" / "h2ng-member.yaml"
VEHICLE = {"category": "M1", "ignition": "positive", "direct_injection": "no", "fuels": ["ng"]}
CAR = {
    "regulation": "eu-692-2008",
    "date": "2013-05-14",
    "approval": "new_type",
    "stage": "Euro 5b",
    "vehicle": VEHICLE,
    "deterioration": "assigned",
    "regeneration": "none",
}


def type1(fuel, **results):
    return {"test": "type1", "fuel": fuel, **{key: f"{value} mg/km" for key, value in results.items()}}


def member_of(parent_runs):
    parent = CAR | {"family": {"role": "parent"}, "tests": parent_runs}
    return CAR | {"family": {"role": "member", "parents": [parent]}}


def planned(dossier):
    return make_plan(compliance.load_dossier(dossier), compliance.load_rules())


def type1_rows(plan):
    return {(row.fuel, row.measured): row for row in plan_rows(plan) if row.entry == "Type 1 test"}


def test_a_lone_gas_vehicle_needs_both_gases_and_a_blank_entry_is_no_run():
    plan = planned(CAR | {"tests": [type1("G20", co=100), type1("G20", co=110), type1("G25")]})
    present = {entry.keys["fuel"]: entry.present for entry in plan.entries if entry.keys.get("test") == "type1"}
    assert present == {"G20": 2, "G25": 0}
    row = type1_rows(plan)["G25", "NOx"]
    assert (row.status, row.limit, row.highest) == ("not yet", "60 mg/km", "26.25 mg/km")  # 0.7 × 60 / 1.6
    assert row.citation.startswith("Regulation (EC) No 715/2007") and "Annex I, Table 1" in row.citation


def test_a_members_highest_value_takes_r_and_the_factors():
    member = member_of([type1("G20", nox=16), type1("G25", nox=20)]) | {"regeneration": {"nox": "1.05"}}
    assert type1_rows(planned(member))["G20", "NOx"].highest == "20 mg/km"  # 0.7 × 60 / 1.6 / 1.05 / 1.25


def test_the_highest_value_is_cut_downward_and_really_passes():
    member = member_of([type1("G20", co=100), type1("G25", co=100)])
    plan = planned(member)
    assert type1_rows(plan)["G20", "CO"].highest == "466.66 mg/km"  # 0.7 × 1000 / 1.5 = 466.666…
    exact = plan_data(plan)["entries"][0]["limits"][0]["highest"]
    assert exact == Decimal("466.666666666")
    for value, status in (("466.66", "pass"), (exact, "pass"), ("466.67", "missing")):
        result = compliance.check(member | {"tests": [type1("G20", co=value)]})
        assert result.finding("limit/type1/G20/co").status == status


def test_without_its_parent_a_member_gets_limits_but_no_highest_value():
    plan = planned(CAR | {"family": {"role": "member"}})
    assert type1_rows(plan)["G20", "NOx"][4:6] == ("60 mg/km", "?")
    assert "Parent vehicles (family.parents)" in plan_needs(plan) and not plan_data(plan)["complete"]


def test_an_undescribed_vehicle_is_told_what_to_add():
    plan = planned(CAR | {"vehicle": {"category": "M1"}})
    assert plan.entries == [] and "does not say enough" in plan_summary(plan)
    assert "Fuels (vehicle.fuels)" in plan_text(plan)


def test_heavy_duty_engines_are_planned_too():
    vehicle = {"category": "N3", "ignition": "compression", "fuels": ["diesel"]}
    plan = planned({"regulation": "un-r49-05", "date": "2013-05-14", "stage": "B2", "vehicle": vehicle})
    limits = {(e.keys.get("test"), limit.key): limit.limit for e in plan.entries for limit in e.limits}
    assert limits["esc", "nox"].fraction == 2 and limits["elr", "smoke"].fraction == Fraction(1, 2)


def test_the_command_writes_text_and_json(tmp_path, capsys):
    assert run(["plan", str(MEMBER), "--steps"]) == 0
    assert "0.7 × 60 mg/km / 1.6 / 1 / 1.25 = 21 mg/km" in capsys.readouterr().out
    assert run(["plan", str(MEMBER), "-o", str(tmp_path / "plan.json"), "--as-of", "2013-06-01"]) == 0
    data = json.loads((tmp_path / "plan.json").read_text("utf-8"))
    first = data["entries"][0]
    assert (first["keys"], first["present"], data["complete"]) == ({"test": "type1", "fuel": "G20"}, 1, True)
    assert [(x["limit"], x["highest"], x["unit"]) for x in first["limits"] if x["key"] == "nox"] == [(60, 21, "mg/km")]
    assert data["rules"]["as_of"] == "2013-06-01" and all(entry["cites"] for entry in data["entries"])


def test_the_plan_never_replaces_its_dossier(tmp_path):
    path = tmp_path / "d.json"
    path.write_text(json.dumps(CAR))
    assert run(["plan", str(path), "-o", str(path)]) == 2
    assert json.loads(path.read_text()) == CAR
