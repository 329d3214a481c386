"""Every numeric input declares a usual range, and `check` and `screen` question a value outside it."""

import json
import re
from decimal import Decimal

import pytest
from conftest import changed, example_data

import compliance

RULES = compliance.load_rules()
STEP = Decimal("1e-6")


def filled(group, value_of, path=""):
    """The group with each of its numeric inputs set, and the paths of those that were."""
    data, paths = {}, []
    for key, field in group.fields.items():
        if field.type in ("number", "count"):
            if (value := value_of(field)) is not None:
                data[key] = f"{value:f}e0 {field.unit.symbol}" if field.type == "number" else f"{value:f}"
                paths.append(path + key)
        elif field.type == "text" and field.declared.required:
            data[key] = "made up"
        elif field.type == "list":
            for number, entry in enumerate(field.variants.values() or [field]):
                inner, named = filled(entry, value_of, f"{path}{key}[{number}].")
                data.setdefault(key, []).append(inner | ({field.declared.by: entry.key} if field.variants else {}))
                paths += named
        elif field.type == "group":
            inner, named = filled(field, value_of, f"{path}{key}.")
            data, paths = data | ({key: inner} if inner else {}), paths + named
    return data, paths


def ends(field):
    return [Decimal(end) for end in field.declared.usual.removeprefix("0 or ").split(" to ")]


def possible(field, value):
    """A value that cannot be at all is refused when it is read."""
    bounds = field.declared
    is_too_low = bounds.minimum != "none" and value < Decimal(bounds.minimum or 0)
    is_too_low |= bounds.above is not None and value <= Decimal(bounds.above)
    return None if is_too_low or (bounds.maximum is not None and value > Decimal(bounds.maximum)) else value


def questioned(result):
    assert not result.errors
    said = " ".join(finding.message for finding in result.with_status("review") if "usual range" in finding.message)
    return sorted(re.findall(r"\(([\w.\[\]]+)\) is ", said))


def check_filled(pack, value_of):
    data, paths = filled(RULES.pack(pack).inputs, value_of)
    day = max("2016-01-04", str(RULES.pack(pack).pack.in_force or ""))
    return questioned(compliance.check(data | {"regulation": pack, "date": day})), sorted(paths)


@pytest.mark.parametrize("pack", RULES.pack_ids)
def test_every_numeric_input_declares_a_usual_range(pack):
    inputs = RULES.pack(pack).inputs
    assert filled(inputs, lambda field: None if field.declared.usual else Decimal(1))[1] == []


@pytest.mark.parametrize("pack", RULES.pack_ids)
@pytest.mark.parametrize(("end", "sign"), [(0, -1), (1, 1)])
def test_each_end_is_usual_and_a_value_just_beyond_it_is_questioned(pack, end, sign):
    def beyond(field):
        return possible(field, ends(field)[end] + sign * (1 if field.type == "count" else STEP))

    assert check_filled(pack, lambda field: possible(field, ends(field)[end]))[0] == []
    found, paths = check_filled(pack, beyond)
    assert found == paths != []


@pytest.mark.parametrize(
    ("name", "test", "key", "value"),
    [
        ("columns/01-petrol.yaml", "type4", "thc", "0.9 mg/test"),
        ("columns/01-petrol.yaml", "type6", "co", "4.1 mg/km"),
        ("columns/01-petrol.yaml", "obd", "nox", "0.19 mg/km"),
        ("columns/04-hydrogen.yaml", "type1", "nox", "0.02 mg/km"),
        ("columns/11-diesel.yaml", "type1", "pn", "8.2 /km"),
        ("columns/11-diesel.yaml", "type1", "pm", "0 g/km"),  # may be 400 mg/km
        ("columns/13-fuel-cell.yaml", "consumption", "distance", "22 km"),
        ("heavy-duty-hydrogen.yaml", "etc", "nox", "1.1 mg/kWh"),
    ],
)
def test_a_slip_of_unit_exponent_or_distance_ends_the_pass(name, test, key, value):
    data = example_data(name)
    number = [run["test"] for run in data["tests"]].index(test)
    result = compliance.check(changed(data, ("tests", number, key), value))
    assert questioned(result) == [f"tests[{number}].{key}"]
    assert result.verdict == "incomplete"


@pytest.mark.parametrize(("zero", "paths"), [("0 mg/km", []), ("0.000 g/km", []), ("0.00 g/km", ["tests[0].pm"])])
def test_a_zero_counts_only_if_it_is_typed_finely_enough(petrol, zero, paths):
    assert questioned(compliance.check(changed(petrol, ("tests", 0, "pm"), zero))) == paths


def test_an_impossible_ki_ends_the_pass():
    result = compliance.check(example_data("columns/11-diesel.yaml") | {"regeneration": {"nox": "0.5"}})
    assert (result.verdict, questioned(result)) == ("incomplete", ["regeneration.nox"])


def test_the_range_follows_the_fuel(petrol):
    petrol["tests"] = [{"test": "type1", "fuel": fuel, "co": "0.1 mg/km"} for fuel in ("H2", "E5")]
    assert questioned(compliance.check(petrol)) == ["tests[1].co"]


@pytest.mark.parametrize("key", ["co", "thc", "nmhc", "nox", "thc_nox", "pm", "pn"])
def test_screen_uses_the_same_range(cli, tmp_path, key):
    field = RULES.pack("eu-692-2008").inputs.fields["tests"].variants["type1"].fields[key]
    low, high = ends(field)
    heading = "PN" if key == "pn" else f"{key.replace('_', '+')} [mg/km]"
    rows = [f"A,diesel,Euro 5,{value:f}e0" for value in (low - STEP, low, high, high + STEP)]
    (tmp_path / "register.csv").write_text("\n".join([f"Make,Fuel,Stage,{heading}", *rows]), encoding="utf-8")
    lines = cli("screen", "register.csv", "--format", "jsonl").out.splitlines()
    flagged = [any(f["id"] == f"plausibility/unit/{key}" for f in json.loads(line)["findings"]) for line in lines]
    assert flagged == [True, False, False, True]
