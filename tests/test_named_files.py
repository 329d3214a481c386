"""The files that a dossier names: one budget covers them all, private ones are not quoted, and they stay in bounds."""

import json
from pathlib import Path

import pytest
import yaml
from conftest import PETROL

import compliance
from compliance.authoring import convert
from compliance.reading import workbook
from compliance.verification import read_result, verify

TEXT = yaml.safe_dump(PETROL, sort_keys=False)
SECRET = "hunter2"


def naming(*parents):
    return TEXT + f"family: {{role: member, parents: [{', '.join(parents)}]}}\n"


def errors_of(text, named=""):
    files = {"d.yaml": text.encode(), "p.yaml": named if type(named) is bytes else named.encode()}
    result = compliance.check("d.yaml", files=files)
    assert result.verdict == "invalid"
    return [str(error) for error in result.errors]


@pytest.mark.parametrize(
    ("text", "named", "expected"),
    [
        (f"[&a {'x' * 100_000}{', *a' * 60}]", "", "more than 5 MB"),
        (f"[&a {{? {'x' * 100_000} : 1}}{', *a' * 60}]", "", "more than 5 MB"),
        (naming(*["p.yaml"] * 6), TEXT + "#" * 1_000_000, "more than 5 MB"),
        (naming(*["p.yaml"] * 3), TEXT + f"declared: [{'~, ' * 70_000}]", "more than 200000 values"),
        (naming("&m {family: {parents: [p.yaml]}}", "*m", "*m"), TEXT + "#" * 2_000_000, "more than 5 MB"),
        (naming(*["p.yaml"] * 101), TEXT, "may name 100 files"),
        (naming("p.yaml", "p.yaml"), TEXT + f"decisions: [&d {{by: X}}{', *d' * 1500}]", "more than 3000 entries"),
        (naming(f"&p {json.dumps(PETROL)}", *["*p"] * 300), "", "more than 300 entries"),
    ],
    ids=["aliased text", "aliased key", "size", "values", "aliased name", "files", "entries", "parents"],
)
def test_one_budget_covers_aliases_and_named_files(text, named, expected):
    assert expected in errors_of(text, named)[0]


def test_named_workbooks_share_the_limit_on_what_is_unpacked(monkeypatch):
    monkeypatch.setattr(workbook, "MAX_VALUES", 10_000)
    book = convert(TEXT.encode(), "p.yaml", "xlsx", compliance.load_rules())
    assert not compliance.check("d.yaml", files={"d.yaml": naming("p.yaml").encode(), "p.yaml": book}).errors
    assert "too many cells" in errors_of(naming(*["p.yaml"] * 100), book)[0]


@pytest.mark.parametrize(
    "text",
    [
        naming(f"&p {{vehicle: {{fuels: '{', '.join(f'x{n}' for n in range(150))}'}}}}", *["*p"] * 150),
        TEXT + f"<<: [{', '.join(f'{{k{n}: 1}}' for n in range(1000))}]",
        TEXT + "id: again\n" * 1000,
    ],
    ids=["choices", "merge", "repeated"],
)
def test_reading_stops_after_200_errors(text):
    errors = errors_of(text + "\ndeclared: [never-looked-for.yaml]")
    assert len(errors) == 201
    assert "There are more errors" in errors[-1]


def test_of_merged_groups_the_first_counts():
    text = TEXT.partition("tests:")[0] + "tests:\n- <<: [{nox: 20 mg/km}, {test: type1, fuel: E5, nox: 30 mg/km}]\n"
    assert compliance.check("d.yaml", files={"d.yaml": text.encode()}).finding("limit/type1/E5/nox").value == 32


@pytest.mark.parametrize("dossier", [naming("p.yaml"), TEXT + "fuel_analyses: [p.yaml]"], ids=["parent", "analysis"])
@pytest.mark.parametrize(
    "private",
    [
        "{0}",
        "- {0}",
        "{0}: 1",
        "{0}: 1\n{0}: 2",
        "key: [{0}",
        "key: *{0}",
        "date: {0}\nid: 1",
        "certificate: [{0}]",
        "vehicle: {0}\nfuel: {0}\nuser: a\nhost: b",
    ],
)
def test_no_error_quotes_a_file_that_is_no_dossier_or_analysis(cli, dossier, private):
    Path("d.yaml").write_text(dossier)
    Path("p.yaml").write_text(private.format(SECRET))
    for ran in (cli("check", "d.yaml"), cli("plan", "d.yaml"), cli("convert", "d.yaml", "d.json")):
        assert ran.code == 2
        assert "'p.yaml' cannot be used" in ran.out + ran.err
        assert SECRET not in ran.out + ran.err


def test_the_faults_of_a_real_parent_or_analysis_are_quoted():
    analysed = TEXT + "fuel_analyses: [p.yaml]"
    assert "p.yaml, line 7" in errors_of(naming("p.yaml"), TEXT.replace("  category", "\tcategory"))[0]
    assert "Did you mean 'purity'" in errors_of(analysed, "fuel: H2\npurty: 99 %\nwatr: 1 ppm")[0]
    assert "not valid YAML" in errors_of(analysed, "fuel: H2\npurity: >99 %")[0]


@pytest.fixture
def folders(cli):
    for name in ("in", "inner"):
        Path(name).mkdir()
        Path(name, "p.yaml").write_text(TEXT)
    Path("in/link.yaml").symlink_to("../inner/p.yaml")


@pytest.mark.parametrize("name", ["../inner/p.yaml", "link.yaml"])
def test_a_file_outside_the_folder_is_warned_of_or_refused(cli, folders, name):
    Path("in/d.yaml").write_text(naming(name))
    warning = f"The dossier names files outside its own folder: {name}"
    assert json.loads(cli("check", "in/d.yaml", "--format", "json", "--confine", ".").out)["warnings"] == [warning]
    for format in ("text", "md", "html"):
        assert "outside its own folder" in cli("check", "in/d.yaml", "--format", format).out
    refused = cli("check", "in/d.yaml", "--confine", "in")
    assert (refused.code, "outside the folder given with --confine" in refused.out) == (2, True)


def test_confinement_allows_what_is_inside_and_hides_what_exists_outside(cli, folders):
    Path("in/d.yaml").write_text(naming("../in/p.yaml"))
    assert compliance.check("in/d.yaml", confine="in").warnings == []
    assert compliance.check("in/link.yaml", confine="in").verdict == "invalid"
    Path("in/d.yaml").write_text(naming("../absent.yaml"))
    assert "--confine" in compliance.check("in/d.yaml", confine="in").errors[0].message
    assert cli("check", "in/p.yaml", "--confine", "absent").code == 2


def test_a_result_verifies_wherever_its_files_lie(folders):
    Path("in/d.yaml").write_text(naming("../inner/p.yaml"))
    stored = read_result(compliance.render(compliance.check("in/d.yaml"), "json"), "r.json")
    assert verify(stored, "d.yaml", files={"d.yaml": Path("in/d.yaml").read_bytes(), "p.yaml": TEXT.encode()}).is_same


def test_an_analysis_that_many_dossiers_name_is_numbered_within_each():
    def analyses(*entries):
        text = yaml.safe_dump(PETROL | {"fuel_analyses": list(entries)})
        dossier = compliance.load_dossier("d.yaml", files={"d.yaml": text.encode(), "a.yaml": b"{fuel: H2}"})
        return dossier.record.inside("fuel_analyses")

    twice, once = analyses("a.yaml", "a.yaml"), analyses({"fuel": "G20"}, "a.yaml")
    assert [(each.path, each.number) for each in twice] == [("fuel_analyses[0].", 1), ("fuel_analyses[1].", 2)]
    assert [(each.path, each.number) for each in once] == [("fuel_analyses[0].", 1), ("fuel_analyses[1].", 1)]


def test_a_fault_in_a_named_analysis_is_told_to_every_dossier_that_names_it():
    text = yaml.safe_dump(PETROL | {"fuel_analyses": ["p.yaml"]})
    for _ in range(2):
        assert "not a number" in errors_of(text, "{fuel: H2, water: dry}")[0]
