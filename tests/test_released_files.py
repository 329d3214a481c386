"""Files made by or for release 1e71b64 keep opening. They are never edited to suit a later release.

The built-in rules move on, so what runs on them asserts only what the law fixes.
"""

import io
import json
import shutil
import subprocess
import tarfile
from fractions import Fraction

import pytest
import yaml
from conftest import ROOT

import compliance
from compliance.screening import Screening
from compliance.verification import read_result, verify

RELEASE = ROOT / "tests" / "released" / "format-1"
BOAT_RULES = RELEASE / "rules"
NOX, IDLE_SPEED = "limit/type1/G20/nox", "condition/type2/G20/high_idle_speed"
EXAMPLES = yaml.safe_load((RELEASE / "example-results.yaml").read_bytes())
STATUSES = {"p": "pass", "f": "fail", "m": "missing", "r": "review", "n": "not_applicable"}


def statuses(result):
    return {finding.id: finding.status for finding in result.findings}


def stored_result(name):
    return read_result((RELEASE / name).read_bytes(), name)


@pytest.mark.parametrize("name", ["dossier.yaml", "workbook.xlsx"])
def test_a_dossier_is_judged_with_its_parent(name):
    result = compliance.check(RELEASE / name)
    assert (result.errors, result.verdict) == ((), "fail")
    assert (result.finding(NOX).status, result.finding(NOX).value, result.finding(NOX).limit) == ("fail", 80, 60)
    assert result.finding(IDLE_SPEED).status == "fail"


def test_the_workbook_opens_whole(cli):
    ran = cli("compare", RELEASE / "dossier.yaml", RELEASE / "workbook.xlsx")
    assert "Inputs: none changed" in ran.out
    assert "Findings and figures: none changed" in ran.out


def test_a_result_still_belongs_to_its_dossier(cli):
    found = verify(stored_result("result.json"), RELEASE / "dossier.yaml")
    assert (found.dossier, found.verdict) == ([], "fail")
    assert cli("verify", RELEASE / "result.json", RELEASE / "dossier.yaml").code == (0 if found.is_same else 1)
    assert "Verdict: fail, as before" in cli("compare", RELEASE / "result.json", RELEASE / "dossier.yaml").out


def test_a_result_still_shows_that_a_parent_was_changed(tmp_path):
    shutil.copy(RELEASE / "dossier.yaml", tmp_path)
    (tmp_path / "parent.yaml").write_bytes((RELEASE / "parent.yaml").read_bytes().replace(b"20 mg", b"17 mg"))
    [difference] = verify(stored_result("result.json"), tmp_path / "dossier.yaml").dossier
    assert "parent.yaml" in difference[0]


def test_a_result_made_on_a_users_rules_keeps_its_values(cli):
    assert verify(stored_result("boat-result.json"), RELEASE / "boat.yaml", rules=BOAT_RULES).dossier == []
    ran = cli("compare", RELEASE / "boat-result.json", RELEASE / "boat.yaml", "--rules", BOAT_RULES)
    assert ran.out.splitlines() == ["Verdict: fail, as before", "Findings and figures: none changed"]


def test_a_result_in_json_keeps_its_keys():
    def keys(value, path=""):
        if isinstance(value, list):
            return {key for item in value for key in keys(item, path)}
        pairs = value.items() if isinstance(value, dict) else ()
        return {path}.union(*(keys(item, f"{path}/{key}") for key, item in pairs))

    now = json.loads(compliance.render(compliance.check(RELEASE / "boat.yaml", rules=BOAT_RULES), "json"))
    assert keys(stored_result("boat-result.json")) - keys(now) == set()


@pytest.mark.parametrize(("folder", "examples"), [("draft", 5), ("draft-with-include", 3), ("rules", 7)])
def test_rule_files_are_sound_and_pass_their_own_tests(cli, folder, examples):
    assert cli("rules", "test", "--rules", RELEASE / folder).out == f"{examples} passed, 0 failed\n"
    linted = cli("rules", "lint", "--rules", RELEASE / folder)
    assert linted.code == 0, linted.out


def test_a_draft_changes_the_built_in_rules_that_it_names():
    result = compliance.check(RELEASE / "dossier.yaml", rules=compliance.load_rules(drafts=[RELEASE / "draft"]))
    assert (result.finding(NOX).value, result.finding(NOX).limit) == (80, 120)
    assert "Made-up amendment" in [cite.amended_by for cite in result.finding(NOX).cites]
    assert (statuses(result)[IDLE_SPEED], statuses(result)["limit/type1/G20/made_up_gas"]) == ("pass", "missing")


def test_a_rules_folder_keeps_every_kind_of_rule_function_and_unit():
    result = compliance.check(RELEASE / "boat.yaml", rules=BOAT_RULES)
    passed = ("mass", "soot", "soot/2", "paint", "functions/unknown", "functions/numbers", "functions/lists", "units")
    assert statuses(result) == dict.fromkeys(passed, "pass") | {"limit/oil/smoke": "fail", "flag": "review"}
    # 0.4 × 7.5 + 0.73; and halfway between 12.3 and 32.3.
    assert (result.figure("tonnage").value, result.figure("freeboard").value) == (Fraction("3.73"), Fraction("22.3"))
    assert "Certificate" in compliance.render(result, "html").decode()


def test_a_rules_folder_keeps_its_translations_points_and_book(cli):
    result = compliance.check(RELEASE / "boat.yaml", rules=BOAT_RULES, lang="fr")
    assert result.finding("paint").title == "Peinture du bateau"
    assert "Made-up Boats Act: 3 points" in cli("rules", "coverage", "--summary", "--rules", BOAT_RULES).out
    assert "Highest mass" in cli("rules", "book", "--rules", BOAT_RULES).out


def test_a_rules_folder_screens_with_its_own_setup_and_profile():
    rows = Screening((RELEASE / "register.csv").read_bytes(), rules=BOAT_RULES).rows()
    assert [row.outcome for row in rows] == ["within", "over", "doubtful", "not_covered"]


@pytest.fixture(scope="module")
def exported(tmp_path_factory):
    """The release's examples, and its rules as `rules export` wrote them. Only editors read what it added."""
    commit, folder = EXAMPLES["commit"], tmp_path_factory.mktemp("exported")
    try:
        archive = subprocess.check_output(["git", "archive", commit, "rules", "examples"], cwd=ROOT)
    except (OSError, subprocess.CalledProcessError):
        pytest.skip(f"The rules of release {commit} come from the git history, which this copy does not have.")
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder, filter="data")
    (folder / "rules" / "schemas").mkdir()
    (folder / "rules" / "schemas" / "rules.schema.json").write_text("{}")
    return folder / "examples", compliance.load_rules(folder / "rules")


@pytest.mark.parametrize("place", range(len(EXAMPLES["verdicts"])), ids=[name for name, _ in EXAMPLES["verdicts"]])
def test_an_exported_folder_gives_the_verdicts_and_statuses_that_it_gave(exported, place):
    (examples, rules), (name, verdict) = exported, EXAMPLES["verdicts"][place]
    result = compliance.check(examples / name, rules=rules)
    assert (result.errors, result.verdict) == ((), verdict)
    assert statuses(result) == {
        finding: STATUSES[letters[place]]
        for letters, findings in EXAMPLES["statuses"].items()
        if letters[place] != "."
        for finding in findings
    }


@pytest.mark.parametrize(("name", "outcomes"), EXAMPLES["registers"].items(), ids=list(EXAMPLES["registers"]))
def test_an_exported_folder_screens_as_it_did(exported, name, outcomes):
    examples, rules = exported
    rows = Screening((examples / "registers" / name).read_bytes(), rules=rules).rows()
    assert [row.outcome for row in rows] == outcomes
