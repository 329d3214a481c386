"""`compliance new`: a dossier to fill in, with only what applies."""

import re
from functools import cache
from pathlib import Path

import pytest

import compliance
from compliance.authoring import blank_dossier, convert, write_dossier
from compliance.cli import run
from compliance.dossier.loading import read_tree

EXAMPLES = Path(__file__).parent.parent / "examples"
RULES = compliance.load_rules()
CAR = {"date": "2013-05-14", "stage": "Euro 5b", "category": "M1", "powertrain": "combustion"}
VEHICLES = {
    "diesel": CAR | {"fuels": "diesel"},
    "member": CAR | {"fuels": "ng, h2ng", "role": "member"},
    "plug-in": CAR | {"fuels": "petrol, electricity", "powertrain": "plug_in_hybrid"},
    "electric": {"date": "2014-06-01", "fuels": "electricity"},
    "fuel cell": {"regulation": "un-r101", "date": "2014-06-01", "fuels": "hydrogen", "powertrain": "fuel_cell"},
    "heavy": {"regulation": "un-r49-05", "date": "2013-05-14", "stage": "B2", "category": "N3", "fuels": "diesel"},
}


@cache
def blank(name):
    return blank_dossier(VEHICLES[name], RULES)


def runs(name, test):
    return [entry for entry in blank(name).plain()["tests"] if entry["test"] == test]


@pytest.mark.parametrize("format", ["yaml", "xlsx", "json"])
@pytest.mark.parametrize("name", VEHICLES)
def test_a_new_dossier_is_incomplete_and_holds_no_result(name, format):
    file = f"d.{format}"
    result = compliance.check(file, files={file: write_dossier(blank(name), format, RULES)})
    assert result.verdict == "incomplete"
    assert {finding.status for finding in result.findings if finding.id.startswith("limit/")} <= {"missing"}


def test_a_diesel_gets_nothing_of_petrol_gas_or_batteries():
    tree = blank("diesel").plain()
    assert [entry["test"] for entry in tree["tests"]] == ["type1", "type5", "obd", "in_service", "smoke", "consumption"]
    [type1] = runs("diesel", "type1")
    assert type1["fuel"] == "B5" and {"co", "nox", "pm", "pn"} <= type1.keys() and "nmhc" not in type1
    assert not re.search("hydrogen|gas_system|family|battery|electric|petrol", str(tree))


def test_a_plug_in_hybrid_gets_both_states_of_charge():
    assert [entry["condition"] for entry in runs("plug-in", "consumption")] == ["A", "B"]


def test_a_heavy_duty_diesel_gets_its_three_cycles():
    assert {"esc", "elr", "etc"} <= {entry["test"] for entry in blank("heavy").plain()["tests"]}
    assert {"co", "thc", "nox", "pm"} <= runs("heavy", "esc")[0].keys()


def filled_from(form, example):
    """The example's values, but only where the form has room for them."""
    if isinstance(form, dict) and isinstance(example, dict):
        return {key: filled_from(room, example.get(key)) for key, room in form.items()}
    if isinstance(form, list) and isinstance(form[0], dict):
        names = ("test", "fuel", "condition")
        pairs = [(f, e) for f in form for e in example or () if all(f.get(key) == e.get(key) for key in names)]
        return [filled_from(*pair) for pair in pairs]
    return example


@pytest.mark.parametrize(
    ("name", "example"),
    [("member", "h2ng-member"), ("plug-in", "plug-in-hybrid"), ("electric", "columns/12-electric")],
)
def test_the_form_has_room_for_all_that_a_pass_needs(name, example):
    data = compliance.load_dossier(EXAMPLES / f"{example}.yaml").tree.plain()
    if name == "plug-in":  # the example gives gas readings in place of lambda
        data["tests"][1]["lambda"] = "1"
    if name == "electric":  # and the charge in place of the consumption
        data["tests"][0]["electric_energy"] = "150 Wh/km"  # 3.3 kWh / 22 km
    assert compliance.check(filled_from(blank(name).plain(), data)).verdict == "pass"


def test_the_yaml_explains_each_blank():
    text = write_dossier(blank("diesel"), "yaml", RULES).decode()
    assert re.search(r"nox: +# NOx \[mg/km\]", text) and "One of: positive, compression" in text
    assert "as measured, before r, Ki and deterioration" in text and "692/2008, Annex III" in text
    filled = text.replace("#co: ", "co: 1.2", 1).encode()
    assert read_tree(filled, "d.yaml").plain()["deterioration"] == {"co": "1.2"}


def test_without_options_only_the_date_is_needed(tmp_path, capsys):
    path = tmp_path / "d.yaml"
    assert run(["new", "-o", str(path)]) == 0
    assert "No date was given" in capsys.readouterr().err
    assert [error.path for error in compliance.check(path).errors] == ["date"]
    workbook = convert(path.read_bytes(), "d.yaml", "xlsx", RULES)
    assert [error.path for error in compliance.check("d.xlsx", files={"d.xlsx": workbook}).errors] == ["date"]
    path.write_text(path.read_text("utf-8").replace("\ndate: ", "\ndate: 2013-05-14"), "utf-8")
    assert compliance.check(path).verdict == "incomplete" and "test: type1" in path.read_text("utf-8")


def test_options_are_forgiving_and_never_overwrite_unasked(tmp_path):
    path = tmp_path / "d.xlsx"
    path.write_text("mine")
    call = ["new", "-o", str(path), "--regulation", "UN-R101", "--date", "14 May 2014", "--category", "m1"]
    call += ["--fuel", "petrol", "--fuel", "LPG", "--reference-mass", "1420", "--set", "power=80,5"]
    call += ["--with", "tests.consumption.bag"]
    assert run(call) == 2 and path.read_text() == "mine"
    assert run([*call, "--force"]) == 0
    tree = read_tree(path.read_bytes(), "d.xlsx").plain()
    vehicle = {key: value for key, value in tree["vehicle"].items() if isinstance(value, str)}
    assert (tree["regulation"], tree["date"]) == ("un-r101", "2014-05-14")
    assert vehicle == {"category": "M1", "reference_mass": "1420 kg", "fuels": "petrol, lpg", "power": "80.5 kW"}


@pytest.mark.parametrize(
    ("options", "said"),
    [
        (["--fuel", "petorl"], "Did you mean 'petrol'"),
        (["--regulation", "euro"], "eu-692-2008, un-r101"),
        (["--set", "vehicle.pwer=1"], "Did you mean 'vehicle.power'"),
        (["--set", "power"], "PATH=VALUE"),
        (["--set", "tests.type1.nox=1"], "cannot be set here"),
        (["--category", "M1", "--set", "vehicle.category=N1"], "M1 already"),
        (["--date", "2001-01-01"], "No rule applies"),
    ],
)
def test_a_wrong_option_is_explained_and_writes_nothing(tmp_path, capsys, options, said):
    assert run(["new", "-o", str(tmp_path / "d.yaml"), *options]) == 2
    assert said in capsys.readouterr().err and not list(tmp_path.iterdir())
