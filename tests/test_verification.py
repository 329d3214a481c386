import shutil
from pathlib import Path

import pytest
from conftest import EXAMPLES, replace_in

MEMBER = Path("examples/h2ng-member.yaml")


@pytest.fixture
def stored(cli):
    shutil.copytree(EXAMPLES, "examples")
    assert cli("check", MEMBER, "-o", "result.json").code == 0
    return Path("result.json")


def test_an_untouched_result_verifies_wherever_the_dossier_lies(cli, stored):
    assert cli("verify", stored, EXAMPLES / MEMBER.name)[:1] == (0,)


def test_its_language_and_date_are_taken_from_the_result(cli, stored):
    cli("check", MEMBER, "-o", stored, "--lang", "fr", "--as-of", "2014-04-01")
    assert cli("verify", stored, MEMBER).code == 0


def test_a_changed_parent_is_named_with_what_it_changes(cli, stored):
    replace_in(Path("examples/columns/09-h2ng.yaml"), "nox: 16 mg/km", "nox: 10 mg/km")
    ran = cli("verify", stored, MEMBER)
    assert ran.code == 1
    assert "sha256 of columns/09-h2ng.yaml" in ran.out and "ratio/r1/nox: 1.25 → 2" in ran.out
    assert "The rules: the same" in ran.out


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ('"verdict": "pass"', '"verdict": "fail"'),
        ('"value": 38,', '"value": 37,'),
        ("so one run is enough", "so it is fine"),
        ("1.1.4(a)", "1.1.4(b)"),
    ],
)
def test_a_changed_result_does_not_verify(cli, stored, old, new):
    replace_in(stored, old, new)
    ran = cli("verify", stored, MEMBER)
    assert ran.code == 1
    assert "that it names: the same" in ran.out


def test_changed_rules_do_not_verify(cli, stored, rules_copy):
    replace_in(rules_copy / "shared" / "type1-limits.yaml", "| 68   | 60  |", "| 68   | 61  |")
    assert "The rules: DIFFERENT" in cli("verify", stored, MEMBER, "--rules", rules_copy).out


@pytest.mark.parametrize(
    "text", ["", "[]", "{}", '{"format": 2}', '{"a": 1, "a": 2}', '{"a": 1e999999}', "[" * 100_000], ids=range(7)
)
def test_what_is_not_a_result(cli, text):
    Path("r.json").write_text(text)
    assert cli("verify", "r.json", EXAMPLES / MEMBER.name).code == 2


def test_compare_shows_inputs_findings_and_verdict(cli, stored):
    failing = EXAMPLES / "h2ng-member-fails-through-r.yaml"
    out = cli("compare", MEMBER, failing).out
    assert "Verdict: pass → fail" in out
    assert "tests[type1, G20].nox: 19 mg/km → 34 mg/km" in out
    assert "limit/type1/G20/nox: pass, 38 mg/km, limit 60 mg/km → fail, 68 mg/km, limit 60 mg/km" in out
    assert "Verdict: pass → fail" in cli("compare", stored, failing).out


def test_compare_goes_by_value_not_spelling(cli, stored):
    replace_in(MEMBER, "nox: 19 mg/km", "NOx: 0.019 g/km")
    assert "Inputs: none changed" in cli("compare", EXAMPLES / MEMBER.name, MEMBER).out
