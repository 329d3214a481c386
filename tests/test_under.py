"""A dossier under another pack, and the pack that `new` picks."""

import json

import pytest
from conftest import EXAMPLES, changed, example_data

import compliance
from compliance.authoring.skeleton import blank_with_remarks
from compliance.engine.transfer import _without
from compliance.reading.tree import tree_of

NEDC, WLTP, EURO_7 = "eu-692-2008", "eu-2017-1151", "eu-2024-1257"
PETROL = EXAMPLES / "wltp/petrol-family.yaml"


def under(data):
    return compliance.check(data, under=EURO_7)


def ids(findings):
    return {finding.id for finding in findings}


def test_it_says_what_carries_over_what_fails_and_what_is_new():
    data = example_data("wltp/petrol-family.yaml")
    type4 = next(at for at, run in enumerate(data["tests"]) if run["test"] == "type4")
    result = under(changed(data, ("tests", type4, "day1"), "1.0 g"))  # 0.08 + 1.0 + 0.27 + 2 × 0.12 = 1.59 g
    found = result.comparison
    assert (found.rules.pack, result.rules.pack, str(result.rules.as_of)) == (WLTP, EURO_7, "2026-11-29")
    assert "limit/type4/E10/thc" in ids(found.fails)
    assert {"limit/type1/E10/H/nox", "limit/type6/E10/co"} <= ids(found.carries_over)
    assert {"test/brakes", "declaration/obm", "passport/issued", "limit/type1/E10/H/pn"} <= ids(found.new)
    assert "test/type2/E10" in ids(found.dropped)
    assert not result.decisions


@pytest.mark.parametrize(("pn", "status"), [("1e11", "missing"), ("6.1e11", "fail")])
def test_a_count_from_23_nm_can_fail_but_not_pass(pn, status):
    result = under(changed(example_data("wltp/petrol-family.yaml"), ("tests", 0, "pn"), pn))
    assert result.finding("limit/type1/E10/H/pn").status == status
    assert not [id for id in ids(result.with_status("pass")) if id.startswith("limit/") and "/pn" in id]


def test_it_is_no_pass_even_if_nothing_is_open():
    assert compliance.check(EXAMPLES / "columns/12-electric.yaml").verdict == "pass"
    result = compliance.check(EXAMPLES / "columns/12-electric.yaml", under="un-r101")
    assert (result.verdict, result.findings[0].id, result.findings[0].status) == ("incomplete", "under", "missing")


def test_its_own_pack_gives_the_ordinary_check():
    assert compliance.check(EXAMPLES / "euro7/electric.yaml", under=EURO_7.upper()).verdict == "pass"


@pytest.mark.parametrize("format", ["text", "md", "html"])
def test_the_report_starts_with_the_comparison(format):
    report = compliance.render(compliance.check(PETROL, under=EURO_7), format).decode()
    places = [report.index(text) for text in ("This is a comparison", "Carries over (", "New (", "Still to supply")]
    assert places == sorted(places)


def test_the_result_names_the_file_and_can_be_verified(cli, tmp_path):
    cli("check", str(PETROL), "--under", EURO_7, "-o", "result.json")
    stored = json.loads((tmp_path / "result.json").read_text(encoding="utf-8"))
    assert stored["dossier"]["sha256"] == compliance.check(PETROL).sha256
    assert (stored["under"]["own"]["pack"], "test/brakes" in stored["under"]["new"]) == (WLTP, True)
    assert cli("verify", "result.json", str(PETROL)).code == 0


def test_an_unknown_pack_is_refused(cli):
    run = cli("check", str(PETROL), "--under", "euro7")
    assert (run.code, EURO_7 in run.err) == (2, True)


def test_keys_are_left_out_whatever_their_case():
    tree = tree_of({"Information": {"APPROVAL_NUMBER": "1", "fuels": "petrol"}})
    assert _without(tree, ["information", "approval_number"]).plain() == {"information": {"fuels": "petrol"}}


@pytest.mark.parametrize(
    ("settings", "pack"),
    [
        ({}, NEDC),
        ({"date": "2017-08-31"}, NEDC),
        ({"date": "2017-09-01"}, WLTP),
        ({"date": "2018-08-31", "approval": "extension"}, NEDC),
        ({"date": "2026-11-28"}, WLTP),
        ({"date": "2026-11-29"}, EURO_7),
        ({"date": "2026-11-29", "regulation": WLTP}, WLTP),
        ({"date": "2027-11-28", "approval": "extension"}, WLTP),
        ({"date": "2027-11-29", "approval": "extension"}, EURO_7),
        ({"date": "2028-05-28", "category": "n2g"}, WLTP),
        ({"date": "2028-05-29", "vehicle.category": "N2"}, EURO_7),
        ({"date": "2030-06-30", "small_volume": "true"}, WLTP),
        ({"date": "2030-07-01", "small_volume": "yes"}, EURO_7),
    ],
)
def test_new_picks_the_act_in_force_and_says_which(settings, pack):
    vehicle = {"powertrain": "electric", "fuels": "electricity"}
    tree, remarks = blank_with_remarks(settings | vehicle, compliance.load_rules())
    assert tree.plain()["regulation"] == pack
    assert any(pack in remark for remark in remarks) == ("regulation" not in settings)
