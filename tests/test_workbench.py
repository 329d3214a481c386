import json
import re
import shlex
import shutil
from pathlib import Path

import jsonschema
import pytest
import yaml
from conftest import EXAMPLES, ROOT, replace_in

import compliance


def loaded(path):
    """As an editor sees it: typed scalars, but dates and keys as text."""
    return json.loads(json.dumps(yaml.safe_load(path.read_text(encoding="utf-8")), default=str))


def test_the_walk_through_an_amendment(cli):
    """Follows docs/amending.md: writes each file that it shows, and runs each command, expecting the lines shown."""
    shutil.copytree(EXAMPLES, "examples")
    blocks = re.findall(
        r"```(yaml|diff|console)\n(.*?)```", (ROOT / "docs" / "amending.md").read_text(encoding="utf-8"), re.S
    )
    commands = 0
    for kind, block in blocks:
        if kind == "yaml" and (named := re.match(r"# (\S+\.yaml)(, at its end)?\n", block)):
            Path(named[1]).parent.mkdir(exist_ok=True)
            with Path(named[1]).open("a" if named[2] else "w", encoding="utf-8") as file:
                file.write(block)
        elif kind == "diff":
            name, *lines = block.splitlines()
            path = Path(name.removeprefix("# "))
            for old, new in zip(lines[::2], lines[1::2], strict=True):
                assert old[1:] in path.read_text(encoding="utf-8")
                path.write_text(path.read_text(encoding="utf-8").replace(old[1:], new[1:]), encoding="utf-8")
        elif kind == "console":
            command, *expected = block.splitlines()
            ran = cli(*shlex.split(command.removeprefix("$ compliance ")))
            printed = " ".join((ran.out + ran.err).split())
            assert [line for line in expected if " ".join(line.split()).rstrip("…") not in printed] == [], printed
            commands += 1
    assert commands >= 12


def test_diff_of_two_folders(cli, rules_copy):
    assert "The law is the same" in cli("rules", "diff", "builtin", rules_copy).out
    replace_in(rules_copy / "shared" / "type1-limits.yaml", "| 68   | 60  |", "| 68   | 50  |")
    out = cli("rules", "diff", "builtin", rules_copy).out
    assert "Regulation (EC) No 715/2007, Annex I, Table 1" in out
    assert "NOx for limit class M, N1 class I; engine positive ignition: was 60 mg/km, now 50 mg/km" in out
    assert "Changes: 1" in out


def test_diff_and_impact_of_two_dates(cli):
    assert "was ZA, now ZD" in cli("rules", "diff", "2014-03-04", "2014-03-05").out
    out = cli("rules", "impact", "2014-03-04", "2014-03-05", EXAMPLES / "columns" / "11-diesel.yaml").out
    assert "pass → incomplete" in out and "test/engine_power/B5: absent → missing" in out
    assert (
        "Affected: 0 of 1"
        in cli("rules", "impact", "2013-01-01", "2013-06-01", EXAMPLES / "columns" / "11-diesel.yaml").out
    )


def test_lint_shows_file_line_and_source_text(cli, rules_copy):
    replace_in(rules_copy / "shared" / "gas-family.yaml", "at_most: 60 s", "at_most: 60 kg")
    ran = cli("rules", "lint", "--rules", rules_copy)
    assert ran.code == 2
    assert re.search(r"gas-family.yaml, line (\d+): The units do not match: s and kg.\n +\1 \| at_most: 60 kg", ran.out)


DRAFT = "amendment: {title: Made up, pack: eu-692-2008, in_force: 2013-01-01}\nrules: {a: {title: A, formula: '1'}}\n"
TESTS = "dossier: {regulation: eu-692-2008, date: 2013-05-14, vehicle: {category: N3}}\ntests:\n- test: Trucks\n"


@pytest.mark.parametrize(
    ("expectation", "code", "said"),
    [
        ("  expect: {findings: {scope: fail}}", 0, "1 passed, 0 failed"),
        ("  expect: {findings: {scope: pass}}", 1, "scope: status is fail, expected pass"),
        ("  expect: {findings: {scop: fail}}", 1, "Did you mean 'scope'?"),
        ("  expect: {values: {a: '2'}}", 1, "a is 1, expected 2"),
        ("", 2, "expects nothing"),
        ("  expect: {findings: {scope: {}}}", 2, "expects nothing"),
    ],
)
def test_rule_tests(cli, expectation, code, said):
    Path("draft").mkdir()
    Path("draft/a.yaml").write_text(DRAFT)
    Path("draft/a.test.yaml").write_text(TESTS + expectation)
    ran = cli("rules", "test", "--rules", "draft")
    assert (ran.code, said in ran.out + ran.err) == (code, True)


def test_coverage_names_what_no_test_reaches(cli):
    Path("draft").mkdir()
    Path("draft/a.yaml").write_text(DRAFT)
    Path("draft/a.test.yaml").write_text(TESTS + "  expect: {verdict: fail}")
    ran = cli("rules", "coverage", "--summary", "--rules", "draft")
    assert (ran.code, "No test reaches the rule 'a'" in ran.out) == (1, True)


def test_the_book_shows_the_law_of_its_date_and_every_link_leads_somewhere(cli):
    before, after = (
        cli("rules", "book", "--as-of", day, "--regulation", "eu-692-2008").out for day in ("2012-08-01", "2012-08-02")
    )
    assert "6.5759" not in before and "6.5759" in after
    assert "It is read as before minus after" in after and "Unverified: no text was found" in after
    assert set(re.findall(r'href="#([^"]+)"', after)) <= set(re.findall(r' id="([^"]+)"', after))


def test_export_gives_the_same_rules_and_schemas_that_fit_them(cli):
    assert cli("rules", "export", "copy").code == 0
    assert cli("rules", "export", "copy").code == 2
    assert "The law is the same" in cli("rules", "diff", "builtin", "copy").out
    schemas = {
        path.name: jsonschema.Draft202012Validator(json.loads(path.read_text()))
        for path in Path("copy/schemas").iterdir()
    }
    checked = 0
    for path in Path("copy").rglob("*.yaml"):
        if named := re.match(r"# yaml-language-server: \$schema=(.*)", path.read_text(encoding="utf-8")):
            assert (path.parent / named[1]).is_file()
            assert [error.message for error in schemas[Path(named[1]).name].iter_errors(loaded(path))] == [], path
            checked += 1
    assert checked > 50
    assert not schemas["rules.schema.json"].is_valid({"rules": {"a": {"title": "A", "formula": "1", "unti": "kg"}}})
    dossiers = schemas["dossier.schema.json"]
    for path in (*EXAMPLES.glob("*.yaml"), *EXAMPLES.glob("columns/*.yaml")):
        assert [error.message for error in dossiers.iter_errors(loaded(path))] == [], path
    member = loaded(EXAMPLES / "h2ng-member.yaml")
    assert not dossiers.is_valid(member | {"tests": [{"test": "type1", "nox": 17}]})
    assert not dossiers.is_valid(member | {"tests": [{"test": "type1", "nxo": "17 mg/km"}]})


def draft(change, start="2013-01-01"):
    head = f"amendment: {{title: Made up, pack: eu-692-2008, in_force: {start}}}\nchange:\n"
    Path("draft.yaml").write_text(head + "  {}:\n    {}: |\n      {}\n      {}\n".format(*change))
    return "--draft", "draft.yaml"


LOWER_NOX = ("euro5_limits", "set_rows", "limit_class | engine || nox", "N1 I, M | positive || 10")


def test_a_draft_is_cited_on_the_limit_that_it_sets(cli):
    result = json.loads(cli("check", EXAMPLES / "h2ng-member.yaml", "--format", "json", *draft(LOWER_NOX)).out)
    finding = next(finding for finding in result["findings"] if finding["id"] == "limit/type1/G20/nox")
    assert finding["limit"] == 10
    assert {"act": "Regulation (EC) No 715/2007", "point": "Annex I, Table 1", "amended_by": "Made up"} in finding[
        "cites"
    ]


@pytest.mark.parametrize(
    ("change", "start", "said"),
    [
        (LOWER_NOX, "2003-01-01", "draft.yaml, line 1: Found 2003-01-01, which is before the pack starts"),
        (
            (*LOWER_NOX[:2], "limit_class | engine || nxo", LOWER_NOX[3]),
            "2013-01-01",
            "draft.yaml, line 5: 'nxo' is not",
        ),
        (
            ("euro5_limits", "repeal_rows", "limit_class | engine", "M, N1 I | compression"),
            "2013-01-01",
            "Gap in 'euro5_limits'",
        ),
        (
            ("stage_closes", "set_rows", "stage | vehicle_class || new_type", "Euro 5b | M, N1 I || 01/03/2013"),
            "2013-01-01",
            "line 6: Found '01/03/2013'",
        ),
        (
            ("stage_closes", "set_rows", "stage | vehicle_class || new_type", "Euro 5b | M, N1 I || 2013"),
            "2013-01-01",
            "line 6: Expected a date",
        ),
    ],
    ids=["start", "column", "gap", "date", "year"],
)
def test_slips_in_a_draft_give_one_error(cli, change, start, said):
    ran = cli("rules", "lint", *draft(change, start))
    assert (ran.code, said in ran.out, ran.out.count("error: ")) == (2, True, 1), ran.out


def test_a_citation_knows_the_official_page_of_its_act():
    cites = compliance.check(EXAMPLES / "h2ng-member.yaml").finding("limit/type1/G20/nox").cites
    assert ("Regulation (EC) No 715/2007", "https://eur-lex.europa.eu/eli/reg/2007/715/oj") in {
        (cite.act, cite.url) for cite in cites
    }


def test_an_act_links_only_to_a_web_page(cli):
    Path("draft.yaml").write_text(DRAFT + "acts: {X: {title: X, url: 'javascript:alert(1)'}}")
    assert "Expected a web address" in cli("rules", "lint", "--draft", "draft.yaml").out
