import json
import shutil
from pathlib import Path
from xml.etree import ElementTree

import pytest
from conftest import EXAMPLES

from compliance import batch

PASSES, FAILS, OPEN = (
    EXAMPLES / n for n in ("columns/12-electric.yaml", "fuel-cell-off-specification.yaml", "half-finished.yaml")
)


@pytest.mark.parametrize(
    ("dossiers", "code"),
    [
        ([PASSES], 0),
        ([FAILS], 1),
        (["none.yaml"], 2),
        ([OPEN], 3),
        ([PASSES, OPEN], 3),
        ([OPEN, FAILS], 1),
        ([FAILS, "none.yaml"], 2),
    ],
)
def test_exit_codes(cli, dossiers, code):
    ran = cli("check", *dossiers, "--format", "jsonl")
    assert ran.code == code
    assert [json.loads(line)["dossier"]["file"] for line in ran.out.splitlines()] == list(map(str, dossiers))


@pytest.mark.parametrize(
    "arguments",
    [
        ["-o", "r.doc"],
        ["--as-of", "soon"],
        ["--as-of", "1999-01-01"],
        ["--rules", "none"],
        ["--rules", "."],
        ["--lang", "xx"],
        ["-o", "no/r.html"],
        ["--nope"],
    ],
)
def test_an_invalid_call(cli, arguments):
    ran = cli("check", PASSES, *arguments)
    assert ran.code == 2
    assert ran.out + ran.err


def test_a_fault_of_the_program_is_not_a_verdict(cli, monkeypatch):
    monkeypatch.delenv("COMPLIANCE_TRACEBACK", raising=False)
    monkeypatch.setattr(batch, "check", lambda *_, **__: 1 / 0)
    ran = cli("check", PASSES, "--format", "json")
    assert (ran.code, json.loads(ran.out)["verdict"]) == (4, "error")


def test_the_ending_picks_the_format(cli):
    assert cli("check", PASSES, "-o", "r.html", "-o", "r.json").code == 0
    assert Path("r.html").read_text(encoding="utf-8").startswith("<!DOCTYPE")
    assert json.loads(Path("r.json").read_bytes())["verdict"] == "pass"


def test_inputs_and_earlier_reports_are_never_lost(cli, petrol):
    Path("p.json").write_text(json.dumps(petrol))
    Path("d.json").write_text(json.dumps(petrol | {"family": {"role": "member", "parents": ["p.json"]}}))
    Path("r.html").write_text("earlier")
    before = {path: path.read_bytes() for path in Path().iterdir()}
    assert cli("check", "d.json", "-o", "d.json").code == 2
    assert cli("check", "d.json", "-o", "p.json").code == 2
    assert cli("check", "none.yaml", "-o", "r.html").code == 2
    assert {path: path.read_bytes() for path in Path().iterdir()} == before


def test_several_dossiers_make_one_json_or_junit_document(cli):
    assert [result["verdict"] for result in json.loads(cli("check", PASSES, FAILS, "--format", "json").out)] == [
        "pass",
        "fail",
    ]
    assert [
        s.get("failures") for s in ElementTree.fromstring(cli("check", PASSES, FAILS, "--format", "junit").out)
    ] == ["0", "1"]


def test_a_folder_gives_one_report_each_and_an_index(cli):
    for name in ("a/x.yaml", "b/x.yaml", "index.yaml"):
        Path("in", name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(PASSES, Path("in", name))
    shutil.copy(EXAMPLES / "fuels" / "e5.yaml", "in")
    Path("in/bad.yaml").write_text("{")
    assert cli("check", "in", "-o", "out").code == 2
    assert sorted(path.name for path in Path("out").iterdir()) == [
        "bad.html",
        "index-2.html",
        "index.html",
        "x-2.html",
        "x.html",
    ]
    index = Path("out/index.html").read_text(encoding="utf-8")
    assert index.index("./bad.html") < index.index("./x.html")


def test_a_report_does_not_replace_another_dossier(cli, petrol):
    Path("other.json").write_text(json.dumps(petrol))
    assert cli("convert", "other.json", "other.xlsx").code == 0
    before = {path: path.read_bytes() for path in Path().iterdir()}
    assert cli("check", PASSES, "-o", "other.json").code == cli("plan", PASSES, "-o", "other.json").code == 2
    assert cli("screen", next((EXAMPLES / "registers").glob("*.csv")), "-o", "other.xlsx").code == 2
    assert {path: path.read_bytes() for path in Path().iterdir()} == before
    assert cli("check", PASSES, "-o", "result.json").code == cli("check", PASSES, "-o", "result.json").code == 0


def test_an_old_workbook_in_a_folder_is_refused_not_skipped(cli):
    shutil.copy(PASSES, ".")
    Path("old.xls").write_bytes(b"\xd0\xcf\x11\xe0" + bytes(600))
    assert cli("check", ".").code == 2


def test_errors_are_in_the_language_asked_for(cli):
    assert "There is no such file" not in cli("plan", "none.yaml", "--lang", "fr").err
    assert "There is no such file" in cli("plan", "none.yaml").err


def test_the_version_names_the_matcher(cli):
    assert "matcher: " in cli("--version").out
