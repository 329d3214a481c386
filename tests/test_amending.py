"""Starting from a rule, typing what the book prints, and what must not give false comfort."""

import shutil
from datetime import date
from pathlib import Path

import pytest
from conftest import EXAMPLES, replace_in

from compliance.errors import InvalidRules
from compliance.rulebook.folders import Rulebook
from compliance.rulebook.source_files import read_rule_file
from compliance.workbench import drafting
from compliance.workbench.diff import changes_between
from compliance.workbench.lint import faults_in
from compliance.workbench.search import find_rules

RULEBOOK = Rulebook()
HEAD = "amendment: {title: Made up, pack: eu-692-2008, in_force: 2013-01-01, draft: yes}\n"
PETROL = EXAMPLES / "columns" / "01-petrol.yaml"


def rows(rule, *lines, key="set_rows"):
    return HEAD + f"change:\n  {rule}:\n    {key}: |\n" + "".join(f"      {line}\n" for line in lines)


def changes(text, pack="eu-692-2008", day=date(2013, 1, 1)):
    amended = RULEBOOK.with_draft(read_rule_file(Path("draft.yaml"), text.encode()))
    found = changes_between(pack, RULEBOOK.pack(pack).as_of(day), amended.pack(pack).as_of(day))
    return [(change.subject, change.old, change.new) for change in found if change.subject != "citation"]


@pytest.mark.parametrize(
    ("sought", "name"),
    [
        ("Euro 6 NOx", "euro6_limits"),
        ("Figure I.2.4", "figure"),
        ("715/2007 Annex I, Table 4", "cold_limit"),
        ("petrol e10", "petrol_e10"),
        ("condition/type1/G20/petrol_time", "petrol_time"),
    ],
)
def test_a_rule_is_found_by_words_citation_or_id(sought, name):
    assert find_rules(RULEBOOK.pack("eu-692-2008").as_of(date.max), sought)[0][1].name == name


@pytest.mark.parametrize("pack", RULEBOOK.pack_ids)
def test_every_table_restated_changes_nothing_and_cites_no_draft(pack):
    law, day = RULEBOOK.pack(pack).as_of(date.max), date(2099, 1, 1)
    tables = [each for each in law.rules.values() if each.grid and "also" not in each.node.value]
    change = {each.name: drafting.restated(each)["change"][each.name] for each in tables}
    text = drafting.as_yaml(drafting.head(law, "Made up", day) | {"change": change})
    assert changes(text, pack, day) == []
    amended = RULEBOOK.with_draft(read_rule_file(Path("draft.yaml"), text.encode())).pack(pack).as_of(day)
    cells = [cell for each in amended.rules.values() for row in each.rows for cell in row.answers.values()]
    assert [str(cell) for cell in cells if cell.amendment == "Made up"] == []


def test_a_new_row_of_an_inherited_table_is_still_checked():
    law, day = RULEBOOK.pack("eu-2024-1257").as_of(date.max), date(2099, 1, 1)
    text = drafting.as_yaml(drafting.head(law, "Made up", day) | drafting.restated(law.rules["cold_limit"]))
    assert " N2" in text
    with pytest.raises(InvalidRules, match="'N7' never occurs here"):
        changes(text.replace(" N2", " N7"), "eu-2024-1257", day)


def test_amend_writes_a_check_with_a_test_that_fails_until_it_is_filled_in(cli):
    assert cli("rules", "amend", "petrol_time", "-o", "d/a.yaml").code == 0
    replace_in(Path("d/a.yaml"), "at_most: 60 s", "at_most: 50 s")
    assert "at most: was 60 s, now 50 s" in cli("rules", "diff", "builtin", "d").out
    ran = cli("rules", "test", "--rules", "d")
    assert (ran.code, "Put in place of ?" in ran.out) == (1, True)
    assert (cli("rules", "amend", "figure", "-o", "d/a.yaml").code, "50 s" in Path("d/a.yaml").read_text()) == (2, True)


@pytest.mark.parametrize(("words", "said"), [("OBD threshold NOx Euro 6", "Several rules fit"), ("zzz", "No rule has")])
def test_amend_does_not_guess(cli, words, said):
    ran = cli("rules", "amend", words, "-o", "a.yaml")
    assert (ran.code, said in ran.err, Path("a.yaml").exists()) == (2, True, False)


CARS = "NOx for limit class M, N1 class I; engine compression ignition", "180 mg/km", "170 mg/km"


@pytest.mark.parametrize(
    ("draft", "expected"),
    [
        (rows("euro5_limits", "limit class | engine || NOx", "M, N1 class I | compression ignition || 170"), CARS),
        (rows("euro5_limits", "limit_class | engine || nox", "“M”, ‘N1 class I’ | diesel || 170"), CARS),
        (
            rows("euro5_limits", "limit_class | engine || nox", "N1 class I | diesel || 170"),
            ("NOx for limit class N1 class I; engine compression ignition", *CARS[1:]),
        ),
        (
            rows("figure", "row of Figure I.2.4 || bi-fuel petrol and LPG", "Type 6 test || both fuels"),
            ("bi-fuel petrol and LPG for row Type 6 test (low temperature)", "petrol", "both fuels"),
        ),
        (rows("petrol_e5", "Parameter | Max", "Sulphur | 5 mg/kg"), ("Sulphur, max", "10 mg/kg", "5 mg/kg")),
        (rows("petrol_e5", "parameter", "Lead", key="repeal_rows"), ("Lead, max", "5 mg/l", None)),
        (
            HEAD + "change:\n  petrol_time:\n    when: stage ≠ “Euro 5a”",
            ("applies if", "count(timed) > 0", "stage ≠ “Euro 5a”"),
        ),
    ],
)
def test_what_the_book_prints_can_be_typed(draft, expected):
    assert changes(draft) == [expected]


@pytest.mark.parametrize(
    ("draft", "line"),
    [
        (rows("euro5_limits", "limit_class | engine || nox", "N1 II | positive || 1", "N1 IV | positive || 1"), 7),
        (rows("euro5_limits", "limit_class | engine || nox", "N1 II | positive || 1", "N1 II | positive || 2"), 7),
        (rows("euro5_limits", "limit_class | engine", "N1 II | petrol", key="repeal_rows"), 6),
        (rows("euro5_limits", "limit_class | engine", "N1 II | positive", key="repeal_rows"), 6),
        (rows("petrol_e5", "parameter | max", "methanol | 1 %"), 6),
        (rows("figure", "row || diesel", "type7 || yes"), 6),
    ],
    ids=["class", "twice", "no such row", "gap", "substance", "test"],
)
def test_a_slip_gives_its_line_and_no_row_of_another_meaning(draft, line):
    history = RULEBOOK.with_draft(read_rule_file(Path("draft.yaml"), draft.encode())).pack("eu-692-2008")
    try:
        problems = list(faults_in(history.as_of(date(2013, 1, 1))))
    except InvalidRules as error:
        problems = error.problems
    assert {problem.place for problem in problems} == {f"draft.yaml, line {line}"}
    assert "Did you mean" not in str(problems)


def test_impact_says_which_dossiers_the_change_could_not_reach(cli):
    Path("draft.yaml").write_text(rows("euro5_limits", "limit_class | engine || nox", "M, N1 I | positive || 1"))
    late = cli("rules", "impact", "builtin", "draft.yaml", PETROL, "--as-of", "2019-01-01").out
    assert "Affected: 0 of 1" in late and "1 of 1 could not be judged" in late and "E10" in late
    assert (
        "could not"
        not in cli("rules", "impact", "builtin", "draft.yaml", PETROL, PETROL.with_name("11-diesel.yaml")).out
    )
    replace_in(Path("draft.yaml"), "2013-01-01", "2015-06-01")
    assert "The change starts on 2015-06-01" in cli("rules", "impact", "builtin", "draft.yaml", PETROL).out


@pytest.mark.parametrize(
    ("id", "code"), [("limit/type1/E5/nh4", 1), ("limit/type1/E6/nox", 1), ("limit/type1/B5/nox", 0)]
)
def test_absent_is_expected_only_of_an_id_that_a_rule_can_give(cli, id, code):
    Path("d").mkdir()
    Path("d/a.yaml").write_text(HEAD)
    test = f"dossier: {PETROL}\ntests: [{{test: A, expect: {{findings: {{{id}: absent}}}}}}]"
    Path("d/a.test.yaml").write_text(test)
    ran = cli("rules", "test", "--rules", "d")
    assert (ran.code, "No rule gives" in ran.out) == (code, bool(code))


def test_lint_notices_a_deleted_file_and_an_untranslated_cell(cli, rules_copy):
    (rules_copy / "un-r101" / "procedure.yaml").unlink()
    for pack in ("eu-2017-1151", "eu-2024-1257", "un-r49-05"):  # for speed
        shutil.rmtree(rules_copy / pack)
    replace_in(rules_copy / "shared" / "petrol-reserve.yaml", "      cold_co ", "      chilly  ")
    assert "The built-in pack has procedure.yaml" in cli("rules", "lint", "--rules", rules_copy).out
    replace_in(rules_copy / "un-r101" / "pack.yaml", "pack:\n", "pack:\n  without: [procedure.yaml]\n")
    out = cli("rules", "lint", "--strict", "--rules", rules_copy).out
    assert "The built-in pack has" not in out and "No translation (fr) of: chilly" in out
