"""No way of typing a figure, no decision and no parent gets a dossier past its own evidence."""

import json
import re
from decimal import Decimal
from itertools import pairwise

import pytest
from conftest import changed, example_data, places

import compliance

# 470 ppm × 51961 l × 1.25 g/l ÷ 11 km = 2775 mg/km of CO.
BAG = {"volume": "51961 l", "distance": "11 km", "co2": "1.43 %", "thc": "20 ppm", "co": "470 ppm"}
BAG["air"] = {"co": "0 ppm", "thc": "3 ppm"}
# Lambda is about 1.04.
GASES = {"co2": "14.5 %", "co_high_idle": "0.2 %", "o2": "1.1 %", "hc": "100 ppm", "k1": "0.0006"}


def accepting(data, *ids):
    decision = {"outcome": "accept", "by": "Example Authority", "date": "2025-06-03", "reason": "Made up."}
    return data | {"decisions": [decision | {"finding": id} for id in ids]}


@pytest.mark.parametrize(
    ("run", "key", "spellings", "id"),
    [
        ({"test": "type1", "bag": BAG}, "co", ["3000.0 mg/km", "3e3 mg/km", "3 g/km"], "plausibility/type1/E5/bag_co"),
        ({"test": "type1", "bag": BAG}, "co", ["0.0 mg/km", "0.0 g/km", "0 kg/km"], "plausibility/type1/E5/bag_co"),
        ({"test": "type2", **GASES}, "lambda", ["1.000", "1.0", "1"], "plausibility/type2/E5/lambda"),
        (
            {"test": "type1", "thc": "30 mg/km", "nox": "100 mg/km"},
            "thc_nox",
            ["100.0 mg/km", "1e2 mg/km", "0.1 g/km"],
            "plausibility/type1/E5/thc_nox",
        ),
        (
            {"test": "consumption", "charge_energy": "2640 Wh", "distance": "11 km", "fuel": "electricity"},
            "electric_energy",
            ["200.0 Wh/km", "2e2 Wh/km", "0.2 kWh/km"],
            "plausibility/consumption/electricity/electric_energy",
        ),
    ],
)
def test_fewer_digits_never_turn_a_review_into_a_pass_and_nor_does_a_decision(petrol, run, key, spellings, id):
    if "charge_energy" in run:
        petrol["vehicle"] = {"category": "M1", "powertrain": "electric", "fuels": ["electricity"]}
    for typed in spellings:
        petrol["tests"] = [{"fuel": "E5", **run, key: typed}]
        assert compliance.check(petrol).finding(id).status == "review"
        assert compliance.check(accepting(petrol, id)).finding(id).status == "review"


@pytest.mark.parametrize(
    ("name", "path", "value", "id"),
    [
        ("columns/03-natural-gas.yaml", ("vehicle", "petrol_tank"), "50 l", "petrol_tank"),
        ("columns/03-natural-gas.yaml", ("tests", 0, "hydrogen_share"), "20 %", "type1/G20/hydrogen_share"),
        ("columns/01-petrol.yaml", ("vehicle", "gas_system"), {"maker": "Example Gas"}, "gas_system"),
        ("plug-in-hybrid.yaml", ("vehicle", "powertrain"), "hybrid", "powertrain/states_of_charge"),
        ("plug-in-hybrid.yaml", ("declared", 0, "electric_energy_a"), "100 Wh/km", "declared/E5/electric_energy/A"),
        ("heavy-duty-hydrogen.yaml", ("vehicle", "turbocharged"), "no", "equipment/turbocharged"),
    ],
)
def test_no_decision_settles_a_contradiction(name, path, value, id):
    data = changed(example_data(name), path, value)
    under_review = [finding.id for finding in compliance.check(data | {"decisions": []}).with_status("review")]
    result = compliance.check(accepting(data, *under_review))
    assert result.finding(f"contradiction/{id}").status == "review"
    assert result.verdict != "pass"


@pytest.mark.parametrize(
    ("name", "path", "value", "id"),
    [
        ("columns/03-natural-gas.yaml", ("tests", 0, "pm"), "9 mg/km", "type1/G20/pm"),
        ("columns/03-natural-gas.yaml", ("vehicle", "catalyst"), "NOx trap", "regeneration"),
        ("plug-in-hybrid.yaml", ("information", "battery", "capacity"), "5 Ah", "consumption/E5/rangeA"),
    ],
)
def test_a_decision_settles_what_is_only_unlikely(name, path, value, id):
    data, id = changed(example_data(name), path, value), f"contradiction/{id}"
    assert compliance.check(data).finding(id).status == "review"
    assert compliance.check(accepting(data, id)).finding(id).status == "pass"


def test_no_decision_stands_in_for_a_result(petrol):
    petrol["tests"] = [{"test": "type1", "fuel": "E5", "bag": BAG | {"co": "1 ppm", "air": {"co": "5 ppm"}}}]
    result = compliance.check(accepting(petrol, "limit/type1/E5/co"))  # the bags give a negative mass
    assert result.finding("limit/type1/E5/co").status == "review"
    assert result.decisions[0].unused_because


# The findings of a parent that its type 1 results do not rest on.
APART_FROM_TYPE1 = re.compile(
    r"(.*/)?(type2|type3|obd|in_service|consumption|declared|information|daytime_lamps)\b.*"
    r"|identity|approval_character|stage"
    r"|test/type5/G20"  # with assigned factors, no result rests on this entry
)


def changes_to(parent):
    """Each value removed, switched, made a thousand times smaller or larger; and what could be added."""
    for path, value in places(parent):
        yield path, None
        if isinstance(value, str) and (number := re.fullmatch(r"([0-9.]+)( .*)?", value)):
            yield from ((path, f"{Decimal(number[1]):f}e{power}{number[2] or ''}") for power in (-3, 3))
        elif value in ("yes", "no"):
            yield path, "no" if value == "yes" else "yes"
    ageing = {"test": "type5", "fuel": "G20", "fresh": {"nox": "10 mg/km"}, "aged": {"nox": "30 mg/km"}}
    for method in ("assigned", "whole_vehicle"):
        yield ("tests", 6), ageing | {"method": method, "distance": "160000 km"}
    yield from ((("regeneration",), {"nox": ki}) for ki in ("0.5", "3"))
    yield ("deterioration",), dict.fromkeys(("co", "thc", "nmhc", "nox"), "1")
    yield from ((("vehicle", "powertrain"), word) for word in ("hybrid", "plug_in_hybrid", "electric", "fuel_cell"))
    yield ("vehicle", "petrol_tank"), "50 l"
    yield ("vehicle", "hydrogen_storage"), "liquefied"
    yield ("tests", 0, "hydrogen_share"), "20 %"
    yield ("tests", 0, "petrol_time"), "200 s"
    yield ("tests", 0, "thc_nox"), "20 mg/km"
    yield ("tests", 0, "pm"), "40 mg/km"
    yield ("tests", 0, "bag"), BAG


def test_what_opens_or_fails_in_a_parents_runs_factors_or_vehicle_ends_the_members_pass():
    member = example_data("h2ng-member.yaml")
    [parent], reached, unnoticed = member["family"]["parents"], 0, {}
    for path, value in changes_to(parent):
        new = changed(parent, path, value)
        found = [f.id for f in compliance.check(new).findings if f.status in ("fail", "missing", "review")]
        if bearing := [id for id in found if not APART_FROM_TYPE1.fullmatch(id)]:
            reached += 1
            if compliance.check(changed(member, ("family", "parents", 0), new)).verdict == "pass":
                unnoticed[path, str(value)] = bearing
    assert reached > 100
    assert unnoticed == {}


def test_the_g_of_an_off_road_category_survives_conversion(cli, tmp_path, petrol):
    petrol["vehicle"] |= {"category": "M1G", "off_road": "no"}
    (tmp_path / "0.json").write_text(json.dumps(petrol), encoding="utf-8")
    for source, target in pairwise(["0.json", "1.yaml", "2.xlsx", "3.json", "4.xlsx", "5.yaml"]):
        assert cli("convert", source, target).code == 0
        assert compliance.check(tmp_path / target).finding("contradiction/off_road").status == "review"
