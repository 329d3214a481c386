"""A dossier's purpose picks the rules that give output."""

import pytest
from made_up_pack import CITED, checked, figure, write_pack

import compliance
from compliance import InvalidRules

PURPOSE = "purpose: {label: Purpose, choices: [build, sail, scrap], default: build}\n"


def named(name, purposes):
    return f"{name}: {{title: F, figure: {name}, value: '1', purposes: {purposes}, {CITED}}}\n"


def figures(folder, **given):
    return [each.id for each in checked(folder, **given).figures]


def test_a_rule_is_for_the_default_purpose_unless_it_or_its_file_says_otherwise(tmp_path):
    write_pack(tmp_path, figure("1", "plain") + named("always", "[any]") + named("two", "[build, scrap]"), PURPOSE)
    rules = figure("1", "of_file") + named("own", "[scrap]")
    text = "section: all\npurposes: [sail]\nrules:\n" + "".join(f"  {line}\n" for line in rules.splitlines())
    (tmp_path / "trips" / "sail.yaml").write_text(text)
    assert figures(tmp_path) == figures(tmp_path, purpose="build") == ["plain", "always", "two"]
    assert figures(tmp_path, purpose="sail") == ["always", "of_file"]
    assert figures(tmp_path, purpose="scrap") == ["always", "two", "own"]


def test_a_replaced_rule_keeps_its_purposes(tmp_path):
    write_pack(tmp_path, named("f", "[sail]"), PURPOSE, more="replace:\n  " + figure("2"))
    assert figures(tmp_path) == []
    assert checked(tmp_path, purpose="sail").figure("f").value == 2


def test_an_input_of_that_name_switches_nothing_off_where_no_rule_names_a_purpose(tmp_path):
    assert figures(write_pack(tmp_path, figure("1"), PURPOSE), purpose="sail") == ["f"]


def test_a_misspelt_purpose_is_an_error(tmp_path):
    with pytest.raises(InvalidRules, match="unknown purpose, 'sale'"):
        checked(write_pack(tmp_path, named("f", "[sale]"), PURPOSE))


def test_the_plan_follows_the_purpose():
    vehicle = {"category": "M1", "powertrain": "combustion", "ignition": "positive", "fuels": ["petrol"]}
    dossier = {"regulation": "un-r101", "date": "2013-05-14", "vehicle": vehicle}
    assert compliance.plan(dossier).entries
    assert not compliance.plan(dossier | {"purpose": "in_service"}).entries
