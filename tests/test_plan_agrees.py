"""`plan` agrees with `check`: each highest value passes, and one step above it does not."""

import json
from decimal import Decimal

import pytest
from conftest import PASSING, WLTP, changed, example_data

import compliance

DIESEL_WITH_KI = example_data("columns/11-diesel.yaml") | {"regeneration": {"thc": "1.02", "nox": "1.15"}}
DOSSIERS = {name: example_data(name) for name in [*PASSING, *WLTP]} | {"THC+NOx with differing Ki": DIESEL_WITH_KI}
WITHOUT_LIMITS = ["columns/12-electric.yaml", "columns/13-fuel-cell.yaml", "wltp/electric.yaml"]


@pytest.fixture
def highest_values(cli, tmp_path):
    def of(data):
        (tmp_path / "dossier.json").write_text(json.dumps(data), encoding="utf-8")
        plan = json.loads(cli("plan", "dossier.json", "--format", "json").out, parse_float=Decimal, parse_int=Decimal)
        return {
            (entry["keys"]["test"], entry["keys"]["fuel"], limit["key"]): (limit["highest"], limit["unit"])
            for entry in plan["entries"]
            for limit in entry["limits"]
            if entry["list"] == "tests" and limit["highest"] is not None
        }

    return of


def status_with(data, test, fuel, key, value):
    id = f"limit/{test}/{fuel}/{key}"
    if data["regulation"] == "eu-2017-1151":  # the plan speaks of one run, here that of vehicle H
        id = f"limit/{test}/{fuel}/H/{key}"
        runs = [run for run in data["tests"] if (run["test"], run["fuel"]) == (test, fuel) and "cycles" not in run]
        data = data | {"tests": [run for run in data["tests"] if run not in runs[1:]]}
    for number, run in enumerate(data["tests"]):
        if (run["test"], run["fuel"]) == (test, fuel):
            data = changed(data, ("tests", number, key), value)
    return compliance.check(data).finding(id).status


@pytest.mark.parametrize("name", DOSSIERS)
def test_each_highest_value_passes_and_one_step_above_it_does_not(highest_values, name):
    data = DOSSIERS[name]
    values = highest_values(data)
    assert bool(values) == (name not in WITHOUT_LIMITS)
    for place, (highest, unit) in values.items():
        step = Decimal(1).scaleb(highest.adjusted() - 10)
        at, above = (status_with(data, *place, f"{value:f}e0 {unit}") for value in (highest, highest + step))
        assert (at, above != "pass") == ("pass", True), place


def test_regeneration_lowers_the_highest_value(highest_values):
    highest, unit = highest_values(DOSSIERS["heavy-duty-hydrogen.yaml"])["etc", "H2", "nox"]
    assert f"{highest:.4f} {unit}" == "1.7096 g/kWh"  # (2 ÷ 1.15 × 20 − 2.3) ÷ 19
