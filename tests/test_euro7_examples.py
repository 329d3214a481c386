"""The sweeps of the passing examples, for Euro 7. Values that it shares with the WLTP pack are that pack's to guard."""

import re

import pytest
from conftest import EURO_7, EXAMPLES, changed, example_data, places
from test_sweeps import SWEEPS, inputs_of

import compliance
from compliance.authoring import blank_dossier

NOT_NEEDED = {
    r"format|id|information.*": "they only label the dossier or the approval",
    r"tests\.\d+:battery": "the declaration is what is due",
}
NOT_NEEDED_BY_ELECTRIC = {r"vehicle\.mass_in_running_order": "a car's limits do not depend on it"}
OWN = (
    r"stage|particle_counter|passport\..*|tests\.(brakes|battery|cold_range)\..*|vehicle\.(category|reagent|powertrain)"
)
HARMLESS = {
    r"stage = Euro 7A": "it is the standard that Euro 7 stands for on that day",
    r"vehicle\.category = N1": "the results meet the limits of a van too",
    r"tests\.(brakes\.pm10 = [15] mg/km|battery\.energy = 90 %|cold_range\.electric_range = 200 km)": "another result",
}


def passes(data):
    return compliance.check(data).verdict == "pass"


@pytest.mark.parametrize("name", EURO_7)
def test_removing_a_needed_input_ends_the_pass(name):
    data, reasons = example_data(name), NOT_NEEDED | (NOT_NEEDED_BY_ELECTRIC if "electric" in name else {})
    assert passes(data)
    for path, value in places(data):
        place = ".".join(map(str, path)) + (f":{value['test']}" if isinstance(value, dict) and "test" in value else "")
        assert any(re.fullmatch(pattern, place) for pattern in reasons) or not passes(changed(data, path)), place


@pytest.mark.parametrize("name", EURO_7)
@pytest.mark.parametrize("sweep", SWEEPS)
def test_a_change_without_a_reason_ends_the_pass(sweep, name):
    data = example_data(name)
    passing = [
        f"{place} = {new}"
        for path, place, field, text in inputs_of(name)
        for new in (SWEEPS[sweep][0](field, text) if re.fullmatch(OWN, place) else ())
        if passes(changed(data, path, new))
    ]
    assert [change for change in passing if not any(re.fullmatch(pattern, change) for pattern in HARMLESS)] == []


def test_the_failing_example_fails_on_particles_alone():
    result = compliance.check(EXAMPLES / "euro7/petrol-fails.yaml")
    assert [finding.id for finding in result.with_status("fail")] == ["limit/type1/E10/H/pn", "limit/brakes/pm10"]


def test_the_highest_values_of_the_plan_pass_and_no_higher_ones():
    data = example_data("euro7/petrol.yaml")
    [entry] = [entry for entry in compliance.plan(data).entries if entry.keys.get("test") == "type1"]
    highest = {limit.key: limit.highest.fraction for limit in entry.limits}
    assert (highest["nox"], highest["pn"]) == (33.75, 5.4e11)  # 0.9 × 60 / 1.6, and 0.9 × 6e11
    for nox, status in (("33.75", "pass"), ("33.76", "missing")):
        result = compliance.check(changed(data, ("tests", 0, "nox"), f"{nox} mg/km"))
        assert result.finding("limit/type1/E10/H/nox").status == status


@pytest.mark.parametrize("name", EURO_7)
def test_a_workbook_gives_the_same_findings(cli, tmp_path, name):
    assert cli("convert", str(EXAMPLES / name), "dossier.xlsx").code == 0
    results = [compliance.check(path) for path in (EXAMPLES / name, tmp_path / "dossier.xlsx")]
    from_yaml, from_workbook = ([(f.id, f.status, f.value) for f in result.findings] for result in results)
    assert from_workbook == from_yaml


@pytest.mark.parametrize("name", EURO_7)
def test_every_finding_cites_an_act_that_binds_first(name):
    cites = {finding.id: finding.cites[0] for finding in compliance.check(EXAMPLES / name).findings}
    assert [id for id, cite in cites.items() if cite.is_parallel] == []


def test_a_new_dossier_has_one_brake_test_and_no_fuel_for_it():
    settings = {"date": "2026-12-01", "stage": "Euro 7", "category": "M1", "powertrain": "electric"}
    tests = blank_dossier(settings | {"fuels": "electricity"}, compliance.load_rules()).plain()["tests"]
    assert [run for run in tests if run["test"] == "brakes"] == [{"test": "brakes", "report": None, "pm10": None}]
