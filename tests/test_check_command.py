import json
import multiprocessing
import os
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


@pytest.mark.skipif(
    multiprocessing.get_start_method() != "fork", reason="the stand-in for a crash reaches only forked workers"
)
def test_a_crashed_worker_loses_no_other_result(monkeypatch):
    real = batch.check
    monkeypatch.setattr(batch, "check", lambda file, **options: os._exit(9) if file == FAILS else real(file, **options))
    files = [PASSES] * 30 + [FAILS] + [OPEN] * 10
    verdicts = [checked.verdict for checked in batch.check_many(files, batch.Job(("jsonl",)), workers=2)]
    assert verdicts == ["pass"] * 30 + ["error"] + ["incomplete"] * 10


def test_the_version_names_the_matcher(cli):
    assert "matcher: " in cli("--version").out
