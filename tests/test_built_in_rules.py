import ast
import re
from datetime import date

import pytest
from conftest import ROOT, replace_in

import compliance
from compliance.workbench.coverage import every_law, measure_coverage
from compliance.workbench.examples import find_test_files, read_examples
from compliance.workbench.lint import lint
from compliance.workbench.rule_tests import Runner

RULES = compliance.load_rules()


@pytest.mark.parametrize("path", find_test_files(RULES), ids=lambda path: path.relative_to(RULES.folder).as_posix())
def test_the_yaml_tests(path):
    runner = Runner(RULES)
    assert [str(problem) for example in read_examples(path) for problem in runner.run(example)] == []


def test_lint_is_clean_and_everything_is_translated():
    found = lint(RULES)
    assert list(map(str, found.errors + found.warnings)) == []


def test_the_yaml_tests_reach_every_rule_and_row():
    found = measure_coverage(RULES)
    assert list(map(str, found.unreached_rules + found.unreached_rows)) == []
    assert len(found.points) == 5


def test_python_names_no_fuel_pollutant_stage_or_act():
    laws = list(every_law(RULES))
    fields = laws[0].inputs
    words = {
        w for path in ("tests.fuel", "vehicle.fuels", "stage", "vehicle.category") for w in fields.find(path).choices
    }
    words = {word for word in words if len(word) > 1} | {
        "co",
        "co2",
        "nox",
        "thc",
        "nmhc",
        "pm",
        "pn",
        "type1",
        *RULES.pack_ids,
    }
    found = [
        f"{path.name}: {node.value}"
        for path in (ROOT / "compliance").rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Constant) and node.value in words
    ]
    assert found == []


def test_an_edited_limit_changes_the_verdict_and_the_report_says_so(rules_copy, petrol):
    replace_in(rules_copy / "shared" / "type1-limits.yaml", "| 68   | 60  |", "| 68   | 20  |")
    result = compliance.check(petrol, rules=rules_copy)
    assert (result.verdict, result.finding("limit/type1/E5/nox").limit) == ("fail", 20)
    assert "may have been edited" in result.warnings[0]
    assert result.rules.sha256 != compliance.check(petrol).rules.sha256


def test_the_digest_ignores_comments_line_ends_and_encoding(rules_copy, petrol):
    for path in rules_copy.rglob("*.yaml"):
        text = "# checked\n" + re.sub(
            r"(?m)^( +)(.*\|\|.*)$", r"\1\2  \n\1# a remark", path.read_text(encoding="utf-8")
        )
        path.write_bytes(text.replace("\n", "\r\n").encode("utf-16"))
    assert compliance.check(petrol, rules=rules_copy).rules.sha256 == compliance.check(petrol).rules.sha256


def test_as_of_picks_the_law_and_is_announced(petrol):
    result = compliance.check(petrol, as_of="2014-03-05")
    assert "engine_power" in result.required
    assert "engine_power" not in compliance.check(petrol).required
    assert result.warnings == ["Judged as of 2014-03-05, not on the dossier's own date, 2013-05-14."]


def test_a_dossier_after_the_last_known_amendment_gets_a_notice(petrol):
    assert compliance.check(petrol | {"date": date(2017, 7, 27)}).warnings == []
    later = compliance.check(petrol | {"date": date(2017, 7, 28)})
    assert all(
        b"no amendment after 2017-07-27" in compliance.render(later, form) for form in ("text", "html", "json", "md")
    )


def test_dossiers_checked_before_leave_no_trace(petrol):
    """Values that depend only on the kind of vehicle are shared, which must never show."""
    fresh = compliance.render(compliance.check(petrol, rules=compliance.Rulebook()), "json")
    for path in sorted((ROOT / "examples").rglob("*.yaml")):
        compliance.check(path, lang="fr")
        compliance.check(path)
    assert compliance.render(compliance.check(petrol), "json") == fresh


@pytest.mark.parametrize("pack", RULES.pack_ids)
def test_no_test_is_named_after_another_input_that_has_its_key(pack):
    law = RULES.pack(pack).as_of(date.max)
    worded = {word for file in law.files for word in file.content.words}
    own = {key: test.label for key, test in law.inputs.fields["tests"].variants.items() if key not in worded}
    assert {key: law.labels[key] for key in own} == own
